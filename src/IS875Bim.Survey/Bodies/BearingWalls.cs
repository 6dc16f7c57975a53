using IS875Bim.Geometry.Regions;
using IS875Bim.Model;
using IS875Bim.Settings;

namespace IS875Bim.Survey.Bodies;

/// <summary>
/// Decides, wall by wall and from the ground up, which carry floors. Concrete walls do. Masonry does too, unless it is a
/// partition or a frame stands round it. The model's LoadBearing marks count only if they differ from wall to wall, since
/// authoring programs write one value by default. The settings have the last word.
/// </summary>
internal sealed class BearingWalls
{
    /// <summary>In m. A half-brick wall with 12 mm of plaster on each face is a partition.</summary>
    private const double ThinnestBearingWall = 0.14;

    /// <summary>In m. A frame is not filled with two bricks' thickness, unless a beam lies on it.</summary>
    private const double ThickestInfill = 0.45;

    /// <summary>In m. A thinner wall of a building that has columns is sheeting, glass or board.</summary>
    private const double ThinnestMasonry = 0.1;

    /// <summary>In m. Columns further from a wall than this are no part of the frame round it.</summary>
    private const double FrameReach = 9;

    /// <summary>In m: how far from the columns' centres a wall in their line may lie.</summary>
    private const double InLine = 0.6;

    /// <summary>
    /// Where less than this share of the walls is thick, the thin ones are all that there is to bear.
    /// </summary>
    private const double LeastThickShare = 0.3;

    private readonly HashSet<Body> _bearing = [];
    private readonly Contacts _contacts;
    private readonly Contacts _frameColumns;
    private readonly Soil _soil;
    private readonly bool _hasColumns;
    private readonly bool _marksDiffer;
    private readonly bool _hasThickWalls;

    private BearingWalls(Body[] walls, Body[] columns, Contacts contacts, Soil soil)
    {
        _contacts = contacts;
        _soil = soil;
        var inFrame = InParallel.Map(columns, IsInFrame);
        _frameColumns = new(columns.Where((_, i) => inFrame[i]));
        _hasColumns = columns.Length > 0;
        _marksDiffer = walls.Any(IsMarked) && !walls.All(IsMarked);
        _hasThickWalls = walls.Where(IsThick).Sum(wall => wall.Run) >= LeastThickShare * walls.Sum(wall => wall.Run);
    }

    public static Body[] Mark(Body[] bodies, Contacts contacts, Soil soil, TakeDownSettings settings)
    {
        var walls = Array.FindAll(bodies, body => body.Role == StructuralRole.Wall);
        var rule = new BearingWalls(walls, Array.FindAll(bodies, body => body.IsColumn), contacts, soil);

        // A wall on a cantilever is known by having no bearing wall under it, so those below are settled first.
        var verdicts = InParallel.Map(walls, wall => Selector.MatchesAny(settings.NonBearingWalls, wall.Element)
                ? Verdict.Partition
            : Selector.MatchesAny(settings.BearingWalls, wall.Element) ? Verdict.Bears
            : rule.Judge(wall));
        foreach (var (wall, verdict) in walls.Zip(verdicts).OrderBy(judged => judged.First.Bottom))
        {
            if (verdict == Verdict.Bears || (verdict == Verdict.BearsIfFounded && rule.IsFounded(wall)))
            {
                rule._bearing.Add(wall);
            }
        }

        return Array.ConvertAll(bodies, body => rule._bearing.Contains(body) ? body.With(isBearingWall: true) : body);
    }

    public static bool IsMarked(Body wall) => wall.Element.Properties.Find("LoadBearing") is true;

    /// <summary>A thickness is typed and not placed, so only its rounding is allowed for.</summary>
    public static bool IsThick(Body wall) => Math.Round(wall.Thickness, 3) >= ThinnestBearingWall;

    private Verdict Judge(Body wall)
    {
        if (wall.Kind == ElementKind.Chimney || (_hasColumns && !wall.Thickness.AtLeast(ThinnestMasonry)))
        {
            return Verdict.Partition;
        }

        var isMarked = _marksDiffer && IsMarked(wall);
        var isSlight = !isMarked && !IsThick(wall);
        if (wall.Family == MaterialFamily.Concrete && !isSlight)
        {
            return Verdict.Bears;
        }

        // A thin, unmarked wall is a partition, unless the model has no better walls to bear on.
        var hasBetterWalls = _hasThickWalls || _marksDiffer;
        if (isSlight && (hasBetterWalls || ColumnsIn(wall) >= 2))
        {
            return Verdict.Partition;
        }

        var beams = BeamsOver(wall);
        if (beams.Exists(beam => ColumnsUnder(beam) >= 2))
        {
            return Verdict.Partition;
        }

        var outside = wall.Thickness.AtMost(ThickestInfill) ? DistanceOutsideFrame(wall) : double.PositiveInfinity;
        if (outside.AtMost(InLine))
        {
            return isMarked && beams.Count == 0 ? Verdict.Bears : Verdict.Partition;
        }

        return isMarked || !outside.AtMost(Sizes.LongestCantilever) ? Verdict.Bears : Verdict.BearsIfFounded;
    }

    /// <summary>A column that stands free under one line of beams is a verandah's.</summary>
    private bool IsInFrame(Body column)
    {
        var upperHalf = new Extent(column.Extent.Middle, column.Top + Tolerances.Upright);
        var near = _contacts.Near(column.Plan, Tolerances.SameSupport, upperHalf);
        var standsInWall = near.Exists(other =>
            other.Role == StructuralRole.Wall && other.Extent.SharedWith(column.Extent) > Sizes.ShortestColumn / 2
        );
        var beams = near.Where(other => other.Role == StructuralRole.Beam).SelectMany(beam => beam.Lines).ToList();
        return standsInWall || beams.Count == 0 || !beams.TrueForAll(beams[0].IsParallelTo);
    }

    /// <summary>The beams along its top, if they cover much of it.</summary>
    private List<Body> BeamsOver(Body wall)
    {
        const double LeastCovered = 0.4;
        List<Body> beams = [];
        var covered = 0.0;
        var head = new Extent(wall.Top - Tolerances.Upright, wall.Top + Tolerances.Upright);
        foreach (var beam in _contacts.Near(wall.Plan, 0, head).Where(other => other.Role == StructuralRole.Beam))
        {
            var offset = ((wall.Thickness + beam.Thickness) / 2) - Tolerances.Accuracy;
            var shared = wall.Lines.Sum(line => beam.Lines.Sum(over => line.SharedWith(over, offset)?.Length ?? 0));
            if (!shared.AtMost(Tolerances.SameSupport))
            {
                beams.Add(beam);
                covered += shared;
            }
        }

        return covered >= LeastCovered * wall.Run ? beams : [];
    }

    private int ColumnsUnder(Body beam) =>
        _frameColumns
            .Near(beam, Tolerances.SameSupport, Tolerances.Upright, 0)
            .Count(column => column.Extent.RisesTo(beam.Extent, Tolerances.Upright));

    private int ColumnsIn(Body wall) =>
        _frameColumns.Near(wall.Plan, Tolerances.Upright, new(wall.Extent.Middle, wall.Extent.Middle)).Count;

    /// <summary>
    /// Columns that fit a strip no wider than a passage are a row, such as a verandah's, and no frame.
    /// </summary>
    private double DistanceOutsideFrame(Body wall)
    {
        var z = Math.Min(wall.Bottom + Sizes.ShortestColumn, wall.Extent.Middle);
        var columns = _frameColumns.Near(wall.Plan, FrameReach, new(z, z));
        var frame = RegionShape.HullOf(columns.Select(column => column.CentreAt(z)));
        var isFrame = !frame.IsEmpty && frame.MinimumRectangle().Width.AtLeast(Sizes.LowestStorey);
        return isFrame ? frame.DistanceTo(wall.Shape.Centre) : double.PositiveInfinity;
    }

    /// <summary>Whether it stands on the ground, on a footing or on another bearing wall.</summary>
    private bool IsFounded(Body wall)
    {
        const double LeastHeld = 0.3;
        var under = _contacts
            .Near(wall.Plan, 0, new(wall.Bottom - Tolerances.ThroughFloor, wall.Bottom))
            .Where(other => _bearing.Contains(other) || other.Role == StructuralRole.Footing)
            .Where(other => other.Extent.StartsBelow(wall.Extent));
        var held = Region.UnionOf(under.Select(other => other.Plan)).Intersect(wall.Plan);
        return held.Area > LeastHeld * wall.Plan.Area || _soil.IsUnder(wall);
    }

    private enum Verdict
    {
        Partition,
        Bears,

        /// <summary>It stands just outside a frame, where a cantilever may carry it.</summary>
        BearsIfFounded,
    }
}
