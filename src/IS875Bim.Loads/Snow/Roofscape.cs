using IS875Bim.Geometry.Indexing;
using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Survey;

namespace IS875Bim.Loads.Snow;

/// <summary>All the roof in one plane, whichever elements it is made of. Pitches are compared by identity.</summary>
internal sealed class Pitch
{
    public Pitch(IReadOnlyList<RoofSurface> surfaces)
    {
        Surfaces = surfaces;
        Plane = surfaces[0].Plane;
        Plan = Region.UnionOf(surfaces.Select(surface => surface.Plan)).Closed(0.02);
        (Bottom, Top) = (surfaces.Min(surface => surface.Bottom), surfaces.Max(surface => surface.Top));
    }

    public IReadOnlyList<RoofSurface> Surfaces { get; }

    public Incline Plane { get; }

    public Region Plan { get; }

    public double Bottom { get; }

    public double Top { get; }

    /// <summary>The slope, without the noise that would put 15° just over 15°.</summary>
    public double Slope => Math.Round(Plane.Slope, 2);

    /// <summary>Whether it climbs in this plan direction more steeply than a flat roof may.</summary>
    public bool Rises(Vec2 direction) =>
        Plane.Gradient.Dot(direction) > Math.Tan(double.DegreesToRadians(Sizes.FlatSlope));
}

/// <summary>A straight line in plan, and the side of it that snow gathers on.</summary>
/// <param name="Start">One end.</param>
/// <param name="Ahead">
/// The unit direction at right angles to it, towards the snow. The line runs to the left of that.
/// </param>
/// <param name="Length">In m.</param>
internal readonly record struct Front(Vec2 Start, Vec2 Ahead, double Length)
{
    public Front Reversed => new(PointAt(Length, 0), -Ahead, Length);

    /// <summary>An edge of a region, looking out of it.</summary>
    public static Front Outward((Vec2 From, Vec2 To) edge) =>
        new(edge.From, -(edge.To - edge.From).Unit().Left, (edge.To - edge.From).Length);

    public Vec2 PointAt(double along, double ahead) => Start + (Ahead.Left * along) + (Ahead * ahead);

    public Region Strip(double near, double far) =>
        Region.Of([PointAt(0, near), PointAt(0, far), PointAt(Length, far), PointAt(Length, near)]);

    /// <summary>How far a region reaches along the line (X) and ahead of it (Y).</summary>
    public Box2 Extent(Region region)
    {
        var (start, ahead) = (Start, Ahead);
        return Box2.Around(
            region
                .Rings.SelectMany(ring => ring)
                .Select(point => new Vec2((point - start).Dot(ahead.Left), (point - start).Dot(ahead)))
        );
    }
}

/// <summary>The surfaces of a building that snow falls on, and how they lie to each other.</summary>
internal sealed class Roofscape
{
    /// <summary>
    /// The widest gutter, coping or wall that may part two surfaces which still count as neighbours, in m.
    /// </summary>
    private const double Gap = 0.6;

    /// <summary>Farther than any roof reaches, in m.</summary>
    private const double Far = 2000;

    private readonly BoxIndex<Pitch> _index;

    public Roofscape(Building building)
    {
        var underSky = building.Roof.Surfaces.Where(surface => surface.OpenToSky && !surface.Plan.IsEmpty);
        Pitches = RoofSurface.ByPlane(underSky).ConvertAll(plane => new Pitch(plane));
        _index = new(Pitches, pitch => pitch.Plan.Bounds.Between(0, 0));
    }

    public IReadOnlyList<Pitch> Pitches { get; }

    public IReadOnlyList<Pitch> Near(Region region) => _index.Query(region.Bounds.Between(0, 0));

    /// <summary>
    /// The pitches just ahead of a line, each with the stretch of the line that it lies along, moved up to its edge.
    /// </summary>
    public IEnumerable<(Pitch Pitch, Front Front)> Beside(Front front)
    {
        var strip = front.Strip(0.002, Gap);
        foreach (var pitch in Near(strip))
        {
            var extents = pitch.Plan.Intersect(strip).Pieces().Select(front.Extent);
            foreach (var extent in extents.Where(extent => extent.Size is { X: > Tolerances.Packing, Y: > 0.01 }))
            {
                var start = front.PointAt(extent.Min.X, extent.Min.Y < 0.005 ? 0 : extent.Min.Y);
                yield return (pitch, new(start, front.Ahead, extent.Size.X));
            }
        }
    }

    /// <summary>Whether a pitch that passes the test covers a point.</summary>
    public bool Covers(Vec2 point, Func<Pitch, bool> test) => At(point).Any(test);

    /// <summary>How far ahead of a line the pitches that pass the test reach.</summary>
    public double Reach(Front front, Func<Pitch, bool> test)
    {
        var strip = front.Strip(0, Far);
        return Near(strip)
            .Where(test)
            .Select(pitch => pitch.Plan.Intersect(strip))
            .Where(part => !part.IsEmpty)
            .Select(part => front.Extent(part).Max.Y)
            .DefaultIfEmpty(0)
            .Max();
    }

    /// <summary>
    /// How far in plan the roof climbs ahead of a line at the foot of a pitch, over any number of facets.
    /// </summary>
    public double Run(Front foot, Pitch first)
    {
        var run = 0.0;
        for (var pitch = first; pitch is not null; )
        {
            var (strip, from) = (foot.Strip(run, Far), pitch);
            var end = pitch
                .Plan.Intersect(strip)
                .Pieces()
                .Select(foot.Extent)
                .OrderBy(extent => Math.Round(extent.Min.Y, 2))
                .Select(extent => extent.Max.Y)
                .FirstOrDefault();
            if (end <= run + 0.001)
            {
                break;
            }

            run = end;
            var beyond = foot.PointAt(foot.Length / 2, run + 0.02);
            pitch = At(beyond)
                .FirstOrDefault(next =>
                    next.Rises(foot.Ahead) && Math.Abs(next.Plane.HeightAt(beyond) - from.Plane.HeightAt(beyond)) < 0.1
                );
        }

        return run;
    }

    private IEnumerable<Pitch> At(Vec2 point) =>
        _index.Query(new Box2(point, point).Between(0, 0)).Where(pitch => pitch.Plan.Contains(point));
}
