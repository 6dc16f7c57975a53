using IS875Bim.Geometry.Indexing;
using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Survey;

namespace IS875Bim.Structure.Members.Paths;

/// <summary>
/// Decides, wall by wall, which carry floors. Concrete walls do. Masonry does too, unless it is a partition or a frame
/// stands round it. The model's LoadBearing marks count only if they differ from wall to wall, since authoring programs
/// write one value by default.
/// </summary>
internal sealed class BearingWalls
{
    /// <summary>In m. A half-brick wall is a partition.</summary>
    private const double ThinnestBearingWall = 0.139;

    /// <summary>In m. Nobody fills a frame with two bricks' thickness, unless a beam lies on it.</summary>
    private const double ThickestInfill = 0.453;

    /// <summary>In m. A thinner wall of a building that has columns is sheeting, glass or board.</summary>
    private const double ThickestCladding = 0.089;

    /// <summary>In m. Columns further from a wall than this are no part of the frame round it.</summary>
    private const double FrameReach = 9.1;

    /// <summary>In m. Columns that fit a narrower strip are a row, such as a verandah's, and no frame.</summary>
    private const double NarrowestFrame = 1.9;

    /// <summary>
    /// In m: how far outside the columns' centres a wall in their line, and one on a cantilever, may lie.
    /// </summary>
    private const double InLine = 0.6,
        OnCantilever = 3.1;

    /// <summary>In m. What is shorter is a pedestal or a post.</summary>
    private const double ShortestColumn = 1.1;

    /// <summary>
    /// Where less than this share of the walls is thick, the thin ones are all that there is to bear.
    /// </summary>
    private const double LeastThickShare = 0.3;

    private readonly BoxIndex<Carrier> structure;
    private readonly BoxIndex<Carrier> frameColumns;
    private readonly Soil soil;
    private readonly bool hasColumns;
    private readonly bool marksDiffer;
    private readonly bool hasThickWalls;

    private BearingWalls(List<Carrier> walls, IReadOnlyList<Carrier> carriers, BoxIndex<Carrier> structure, Soil soil)
    {
        (this.structure, this.soil) = (structure, soil);
        var columns = carriers.Where(IsColumn).ToList();
        var inFrame = InParallel.Map(columns, IsInFrame);
        frameColumns = new(columns.Where((_, i) => inFrame[i]), column => column.Element.Bounds);
        hasColumns = columns.Count > 0;
        marksDiffer = walls.Exists(IsMarked) && !walls.TrueForAll(IsMarked);
        hasThickWalls =
            walls.Where(IsThick).Sum(wall => wall.Shape.Length)
            >= LeastThickShare * walls.Sum(wall => wall.Shape.Length);
    }

    public static void Mark(
        IReadOnlyList<Carrier> carriers,
        BoxIndex<Carrier> structure,
        Soil soil,
        TakeDownSettings settings
    )
    {
        var walls = carriers.Where(carrier => carrier.Role == StructuralRole.Wall).ToList();
        var rule = new BearingWalls(walls, carriers, structure, soil);

        // From the ground up, since a wall on a cantilever is known by having no bearing wall under it.
        foreach (var storey in walls.GroupBy(wall => Math.Floor(wall.Bottom)).OrderBy(storey => storey.Key))
        {
            var together = storey.ToList();
            var bears = InParallel.Map(together, wall =>
                !Selector.MatchesAny(settings.NonBearingWalls, wall.Element)
                && (Selector.MatchesAny(settings.BearingWalls, wall.Element) || rule.Bears(wall))
            );
            for (var i = 0; i < bears.Length; i++)
            {
                together[i].IsBearingWall = bears[i];
            }
        }
    }

    private static bool IsColumn(Carrier carrier) =>
        carrier is { Role: StructuralRole.Column, Kind: ElementKind.Column } && carrier.Extent.Depth >= ShortestColumn;

    private static bool IsMarked(Carrier wall) => wall.Element.Properties.Find("LoadBearing") is true;

    private static bool IsThick(Carrier wall) => wall.Thickness >= ThinnestBearingWall;

    private bool Bears(Carrier wall)
    {
        if (wall.Kind == ElementKind.Chimney || (wall.Thickness < ThickestCladding && hasColumns))
        {
            return false;
        }

        var marked = marksDiffer && IsMarked(wall);
        if (wall.Family == MaterialFamily.Concrete && (marked || IsThick(wall)))
        {
            return true;
        }

        if (!(marked || IsThick(wall) || !(hasThickWalls || marksDiffer)))
        {
            return false;
        }

        var beams = BeamsOver(wall);
        if (beams.Exists(beam => ColumnsOn(beam) >= 2))
        {
            return false;
        }

        if (!marked && !IsThick(wall) && ColumnsIn(wall) >= 2)
        {
            return false;
        }

        var outside = wall.Thickness >= ThickestInfill ? double.PositiveInfinity : DistanceOutsideFrame(wall);
        if (outside <= InLine)
        {
            return marked && beams.Count == 0;
        }

        return outside > OnCantilever || marked || IsFounded(wall);
    }

    /// <summary>A column that stands free under one line of beams is a verandah's.</summary>
    private bool IsInFrame(Carrier column)
    {
        var beams = new List<PlanLine>();
        var upperHalf = column.Element.Bounds.Plan.Grown(Reach.BeamEnd);
        foreach (var other in structure.Query(upperHalf.Between(column.Extent.Middle, column.Top + Reach.Upright)))
        {
            if (other.Plan.DistanceTo(column.Shape.Centre) > column.Shape.Length + Reach.BeamEnd)
            {
                continue;
            }

            if (other.Role == StructuralRole.Wall && other.Extent.Meets(column.Extent, -ShortestColumn / 2))
            {
                return true;
            }

            beams.AddRange(other.Role == StructuralRole.Beam ? other.Lines : []);
        }

        return beams.Count == 0 || !beams.TrueForAll(beams[0].IsParallelTo);
    }

    /// <summary>The beams along its top, if they cover most of it.</summary>
    private List<Carrier> BeamsOver(Carrier wall)
    {
        var (beams, covered) = (new List<Carrier>(), 0.0);
        var top = wall.Element.Bounds.Plan.Between(wall.Top - Reach.Upright, wall.Top + Reach.Upright);
        foreach (var beam in structure.Query(top).Where(other => other.Role == StructuralRole.Beam))
        {
            var offset = (wall.Thickness + beam.Thickness) / 2;
            var shared = wall.Lines.Sum(line => beam.Lines.Sum(over => line.SharedWith(over, offset)?.Length ?? 0));
            if (shared > Reach.SameSupport)
            {
                beams.Add(beam);
                covered += shared;
            }
        }

        return covered >= 0.4 * wall.Lines.Sum(line => line.Length) ? beams : [];
    }

    private int ColumnsOn(Carrier beam) =>
        frameColumns
            .Query(beam.Element.Bounds.Grown(Reach.BeamEnd))
            .Count(column =>
                column.Extent.RisesTo(beam.Extent, Reach.Upright)
                && beam.Lines.Any(line => column.Head.DistanceTo(line.Nearest(column.CentreAt(column.Top))) < InLine)
            );

    private int ColumnsIn(Carrier wall) =>
        frameColumns
            .Query(wall.Element.Bounds.Plan.Grown(InLine).Between(wall.Bottom + Reach.Upright, wall.Extent.Middle))
            .Count(column => wall.Plan.DistanceTo(column.CentreAt(wall.Bottom)) < InLine);

    private double DistanceOutsideFrame(Carrier wall)
    {
        var (middle, z) = (wall.Shape.Centre, Math.Min(wall.Bottom + ShortestColumn, wall.Extent.Middle));
        var centres = frameColumns
            .Query(new Box2(middle, middle).Grown(FrameReach).Between(z, z))
            .Select(column => column.CentreAt(z))
            .Where(centre => (centre - middle).Length <= FrameReach)
            .ToList();
        if (centres.Count < 3)
        {
            return double.PositiveInfinity;
        }

        var frame = RegionShape.HullOf(centres);
        return frame.MinimumRectangle().Width < NarrowestFrame ? double.PositiveInfinity : frame.DistanceTo(middle);
    }

    /// <summary>Whether it stands on the ground, on a footing or on another bearing wall.</summary>
    private bool IsFounded(Carrier wall) =>
        soil.IsUnder(wall)
        || structure
            .Query(wall.Element.Bounds.Plan.Between(wall.Bottom - Reach.ThroughFloor, wall.Bottom))
            .Any(other =>
                (other.IsBearingWall || other.Role == StructuralRole.Footing)
                && other.Bottom < wall.Bottom - Reach.Lower
                && other.Plan.Intersect(wall.Plan).Area > 0.3 * wall.Plan.Area
            );
}
