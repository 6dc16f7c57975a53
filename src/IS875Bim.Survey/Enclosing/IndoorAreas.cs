using IS875Bim.Geometry.Indexing;
using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;
using IS875Bim.Survey.Classification;

namespace IS875Bim.Survey.Enclosing;

/// <summary>
/// Tells which areas of each band are indoors. An area is indoors if it is covered and its walls rise to head height
/// or to the cover. An uncovered area with such walls is a courtyard, unless the whole roof is missing.
/// </summary>
internal sealed class IndoorAreas(
    IReadOnlyList<Band> bands,
    Covers covers,
    BoxIndex<ClassifiedElement> windows,
    BoxIndex<ClassifiedElement> rafters
)
{
    /// <summary>Half the thickness of the stoutest wall, fin or pier that is not part of the building's body.</summary>
    public const double Stub = 0.3;

    /// <summary>In m. Walls that rise this far above a floor make a room; those of a balcony do not.</summary>
    private const double HeadHeight = 1.9;

    /// <summary>In m. A shorter edge is a jog round a column, and makes no corner.</summary>
    private const double ShortestSide = 0.4;

    /// <summary>Walls round less than this share of the slab that they stand on are a screen on a roof.</summary>
    private const double ScreenShare = 0.3;

    /// <summary>An area with a break in its walls is roofed only if this much of it is.</summary>
    private const double RoofedShare = 0.8;

    private readonly double[] _bottoms = [.. bands.Select(band => band.Bottom)];

    /// <summary>The plan of all that was taken as indoors without a roof.</summary>
    public Region Unroofed { get; private set; } = Region.Empty;

    /// <summary>
    /// For each band, its rooms together with their walls. Works downwards, since a missing roof shows at the top.
    /// </summary>
    public Region[] Find()
    {
        var found = new Region[bands.Count];
        bool[] previous = [];
        for (var k = bands.Count - 1; k >= 0; k--)
        {
            var indoors = Indoors(k);
            var isRepeat = k + 1 < bands.Count && bands[k].Plan == bands[k + 1].Plan && indoors.SequenceEqual(previous);
            found[k] = isRepeat ? found[k + 1] : Body(bands[k].Plan, indoors);
            previous = indoors;
        }

        return found;
    }

    /// <summary>Points just inside a region's corners, where a sloping roof comes lowest.</summary>
    public static IEnumerable<Vec2> Corners(Region region) =>
        region
            .Edges()
            .Where(edge => (edge.To - edge.From).Length > ShortestSide)
            .Select(edge =>
                edge.From + ((edge.To - edge.From).Unit() * 0.15) + ((edge.To - edge.From).Unit().Left * 0.1)
            );

    private static Region Body(WallPlan plan, bool[] indoors)
    {
        var rooms = plan.Areas.Where((_, i) => indoors[i]).ToList();
        if (rooms.Count == 0)
        {
            return Region.Empty;
        }

        var outdoors = plan.Areas.Where(
            (walled, i) =>
                !indoors[i]
                && walled.IsWalledRound
                && (walled.Plan.Area >= Sizes.SmallestRoom || !IsAmongRooms(walled, plan))
        );
        var body = Region
            .UnionOf([plan.Filled, .. rooms.Where(room => !room.IsWalledRound).Select(room => room.Plan.Offset(0.001))])
            .Subtract(Region.UnionOf(outdoors.Select(walled => walled.Plan)));
        return Region.UnionOf(
            body.Opened(Stub).Pieces().Where(piece => rooms.Exists(room => piece.Contains(room.Samples[0])))
        );
    }

    private static bool IsAmongRooms(WalledArea walled, WallPlan plan) =>
        walled.Plan.Offset(2 * Stub).Subtract(plan.Filled).Area < 0.01;

    private bool[] Indoors(int k)
    {
        var areas = bands[k].Plan.Areas;
        var covered = areas.Select(walled => IsCovered(walled, k)).ToArray();
        var indoors = areas
            .Select(
                (walled, i) =>
                    covered[i]
                        ? IsWalledHigh(walled, k, covered: true)
                        : Unroofed.Contains(walled.Samples[0]) && walled.Walling != Walling.OpenSided
            )
            .ToArray();
        var open = Enumerable
            .Range(0, areas.Count)
            .Where(i => !covered[i] && !indoors[i] && IsWalledHigh(areas[i], k, covered: false))
            .ToList();
        if (open.Count == 0)
        {
            return indoors;
        }

        foreach (var block in bands[k].Plan.Filled.Closed(WallPlan.Breach).Filled().Pieces())
        {
            var here = open.FindAll(i => block.Contains(areas[i].Samples[0]));
            var lit = here.FindAll(i => HasWindowToOutside(areas[i], bands[k]) || HasRafters(areas[i], bands[k]));
            here.RemoveAll(i => areas[i].Walling == Walling.OpenSided);
            var roofed = areas
                .Where((walled, i) => indoors[i] && block.Contains(walled.Samples[0]))
                .Sum(walled => walled.Plan.Area);
            List<int> bare =
            [
                .. here.Count > 0 && LacksRoof([.. here.Select(i => areas[i])], roofed, k) ? here.Union(lit) : lit,
            ];
            bare.ForEach(i => indoors[i] = true);
            Unroofed = Region.UnionOf([Unroofed, .. bare.Select(i => areas[i].Plan.Filled().Offset(Stub))]);
        }

        return indoors;
    }

    /// <summary>
    /// Sloping beams over a walled area are a roof whose covering is not modelled. A pergola is level.
    /// </summary>
    private bool HasRafters(WalledArea area, Band band)
    {
        const double TallestRoof = 6,
            LeastRafters = 3;
        var over = rafters
            .Query(area.Plan.Bounds.Between(band.Bottom, band.Top + TallestRoof))
            .Select(rafter => rafter.Footprint.Intersect(area.Plan))
            .Where(plan => !plan.IsEmpty)
            .ToList();
        return area.Walling != Walling.OpenSided
            && over.Count >= LeastRafters
            && Region.UnionOf(over).ConvexHull().Area > area.Plan.Area / 2;
    }

    /// <summary>
    /// An uncovered area with a window to the open air is a room. A garden wall has none, and those of a courtyard have
    /// rooms behind them.
    /// </summary>
    private bool HasWindowToOutside(WalledArea walled, Band band) =>
        walled.Walling != Walling.OpenSided
        && windows
            .Query(walled.Plan.Bounds.Grown(0.5).Between(band.Bottom - 3, band.Top))
            .Any(window =>
            {
                var across = window.Plan.Axis.Left * Sizes.ThickestWall;
                var (one, other) = (window.Plan.Centre + across, window.Plan.Centre - across);
                var floor = covers.Below(walled.Samples[0], band.Bottom + (2 * Tolerances.Accuracy))?.Top
                    ?? double.NegativeInfinity;
                return window.Bottom > floor - 0.1
                    && (
                        (walled.Plan.Contains(one) && IsOutside(other))
                        || (walled.Plan.Contains(other) && IsOutside(one))
                    );

                bool IsOutside(Vec2 point) =>
                    !band.Plan.Filled.Contains(point) && covers.Above(point, window.Top) is null;
            });

    /// <summary>
    /// Uncovered areas are rooms that lack their roof where no more than a porch or a stair beside them has one.
    /// </summary>
    private bool LacksRoof(List<WalledArea> open, double roofedArea, int k)
    {
        var area = open.Sum(walled => walled.Plan.Area);
        var floor = covers
            .Below(open.MaxBy(walled => walled.Plan.Area)!.Samples[0], bands[k].Bottom + Tolerances.Accuracy)
            ?.Owner;
        var isScreenOnRoof =
            floor is not null && (floor.Kind == ElementKind.Roof || area < ScreenShare * floor.Footprint.Area);
        return !isScreenOnRoof && roofedArea < Math.Min(Sizes.LargestLanding, StairHead.LargestShare * area);
    }

    /// <summary>
    /// The top of the cover over most of an area, or its lowest corner where it slopes. A hatch or roof light must not
    /// decide it.
    /// </summary>
    private double Ceiling(WalledArea walled, double z)
    {
        var heights = walled
            .Samples.Select(point => covers.Above(point, z)?.Plane.HeightAt(point))
            .OfType<double>()
            .Order()
            .ToList();
        var eaves = Corners(walled.Plan)
            .Select(corner =>
                covers.Above(corner, z) is { IsFlat: false } slope
                    ? slope.Plane.HeightAt(corner)
                    : double.PositiveInfinity
            );
        return eaves.Append(heights[heights.Count / 2]).Min();
    }

    private bool IsCovered(WalledArea walled, int k)
    {
        var covered = walled.Samples.Count(point =>
            covers.Above(point, bands[k].Bottom + (2 * Tolerances.Accuracy)) is not null
        );
        return covered >= (walled.IsWalledRound ? 0.5 : RoofedShare) * walled.Samples.Length;
    }

    /// <summary>
    /// Whether the area is still an area of its kind at head height, or as high as its cover allows. A balcony is not.
    /// </summary>
    private bool IsWalledHigh(WalledArea walled, int k, bool covered)
    {
        var (band, point) = (bands[k], walled.Samples[0]);
        if (band.Top - band.Bottom >= HeadHeight + (2 * Tolerances.Accuracy))
        {
            return true;
        }

        var lowest = k;
        while (
            lowest > 0
            && band.Bottom - bands[lowest].Bottom < HeadHeight
            && bands[lowest - 1].Plan.AreaAt(point) is not null
        )
        {
            lowest--;
        }

        var floor = covers.Below(point, band.Bottom + (2 * Tolerances.Accuracy))?.Plane.HeightAt(point)
            ?? double.NegativeInfinity;
        var needed = Math.Max(floor, bands[lowest].Bottom) + HeadHeight;
        if (covered && needed > band.Top && walled.Walling != Walling.OpenSided)
        {
            needed = Math.Min(needed, Ceiling(walled, band.Bottom + (2 * Tolerances.Accuracy)) - Sizes.FloorDepth);
        }

        var at = Array.BinarySearch(_bottoms, needed);
        at = at < 0 ? ~at - 1 : at;
        return needed <= band.Top
            || (needed < bands[^1].Top && bands[at].Plan.AreaAt(point) is { } above && IsCovered(above, at) == covered);
    }
}
