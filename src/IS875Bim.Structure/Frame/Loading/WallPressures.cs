using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Loads.Wind;
using IS875Bim.Model;

namespace IS875Bim.Structure.Frame.Loading;

/// <summary>
/// Takes the wind on walls and exposed members above a level to the nearest bars. Each bar gets one linear load with
/// the resultant and the moment of all that is nearest to it.
/// </summary>
internal sealed class WallPressures(SpaceFrame frame, NearestBars nearest, BuildingWind wind, double above)
{
    /// <summary>The side of the cells that a wall is cut into, in m.</summary>
    private const double Cell = 0.5;

    /// <summary>The most cells along one side of a zone.</summary>
    private const int MostCells = 200;

    /// <summary>A surface whose normal rises by more than this is a roof, which the take-down has brought.</summary>
    private const double Upright = 0.1;

    private readonly SortedDictionary<(int Case, int Bar), (Vec3 Force, Vec3 Moment)> _sums = [];

    public void AddTo(IReadOnlyList<CaseLoads[]> cases, IReadOnlyDictionary<Element, WindLoad> elements)
    {
        foreach (
            var (element, load) in elements.OrderBy(pair => pair.Key.Index).Where(pair => pair.Key.Bounds.Max.Z > above)
        )
        {
            foreach (var zone in load.Zones.Where(zone => !zone.IsLocal))
            {
                Add(element, zone);
            }
        }

        foreach (var ((index, bar), (force, moment)) in _sums)
        {
            var length = frame.LengthOf(frame.Bars[bar]);
            var atEnd = (moment * (6 / length)) - (force * 2);
            Array.ForEach(cases[index], loads => loads.OnBar(bar, 0, length, (force * 2) - atEnd, atEnd));
        }
    }

    /// <summary>Newell's normal of an outer ring, which points outwards.</summary>
    private static Vec3 NormalOf(IReadOnlyList<Vec3[]> rings) =>
        rings
            .SelectMany(ring =>
                ring.Select((point, i) => (point - ring[0]).Cross(ring[(i + 1) % ring.Length] - ring[0]))
            )
            .Aggregate(default(Vec3), (sum, part) => sum + part);

    private static List<(Vec3 At, double Area)> Cells(IReadOnlyList<Vec3[]> rings, Vec3 normal)
    {
        var plane = PlaneFrame.Facing(rings[0][0], normal);
        var region = Region.FromRings(rings.Select(ring => Array.ConvertAll(ring, plane.Project)));
        var (corner, size) = (region.Bounds.Min, region.Bounds.Size);
        var (columns, rows) = (Count(size.X), Count(size.Y));
        var step = new Vec2(size.X / columns, size.Y / rows);
        return
        [
            .. from column in Enumerable.Range(0, region.IsEmpty ? 0 : columns)
            from row in Enumerable.Range(0, rows)
            let low = corner + new Vec2(column * step.X, row * step.Y)
            let part = region.Clip(new(low, low + step))
            where part.Area > 0
            select (plane.PointAt(part.Centroid), part.Area),
        ];

        static int Count(double length) => (int)Math.Clamp(Math.Ceiling(length / Cell), 1, MostCells);
    }

    private void Add(Element element, WindZone zone)
    {
        var normal = NormalOf(zone.Outline);
        normal = normal.Length > 0 ? normal.Unit() : normal;
        if (Math.Abs(normal.Z) > Upright)
        {
            return;
        }

        var cells = normal == default ? [(element.Bounds.Centre, 1)] : Cells(zone.Outline, normal);
        var area = cells.Sum(cell => cell.Area);
        var places = cells
            .Where(cell => cell.At.Z > above)
            .SelectMany(cell => nearest.To(cell.At), (cell, to) => (to.Bar, to.At, to.Share * cell.Area / area))
            .ToList();
        foreach (var (index, direction) in wind.Directions.Index())
        {
            // A member has no outline, and its force is along the wind.
            var push = normal == default ? direction.Towards.At(0) : -normal;
            var cases = zone.Cases.Where(load => load.From == direction.From).ToList();
            foreach (var (bar, at, share) in cases.Count > 0 ? places : [])
            {
                Add(2 * index, bar, at, push * (cases.Min(load => load.Force[0]) * share));
                Add((2 * index) + 1, bar, at, push * (cases.Max(load => load.Force[^1]) * share));
            }
        }
    }

    private void Add(int index, int bar, double at, Vec3 force)
    {
        var sum = _sums.GetValueOrDefault((index, bar));
        _sums[(index, bar)] = (sum.Force + force, sum.Moment + (force * at));
    }
}
