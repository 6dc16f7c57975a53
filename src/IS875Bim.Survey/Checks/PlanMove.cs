using IS875Bim.Geometry.Indexing;
using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;

namespace IS875Bim.Survey.Checks;

/// <summary>A turn about a pivot and then a shift, which bring one set of points in plan onto another.</summary>
/// <param name="Pivot">The middle of the points that are moved.</param>
/// <param name="Degrees">Anticlockwise.</param>
/// <param name="Shift">In m.</param>
internal sealed record PlanMove(Vec2 Pivot, double Degrees, Vec2 Shift)
{
    /// <summary>Fewer points fit anywhere by chance.</summary>
    private const int FewestPoints = 4;

    /// <summary>Only this many points vote for a shift, and only this many shifts are tried for each turn.</summary>
    private const int MostTried = 60;

    public static PlanMove None { get; } = new(default, 0, default);

    public double Distance => Shift.Length;

    /// <summary>Whether a move leaves no more than a third of the misses.</summary>
    public static bool Mends(int before, int after) => 3 * after <= before;

    /// <summary>
    /// The least move that brings most points to within a reach of a target. Null where four in five are there already,
    /// or where no move helps. The turns that are tried are those that bring the sides of the two outlines into line.
    /// </summary>
    public static PlanMove? Find(List<Vec2> points, List<Vec2> targets, double reach)
    {
        var misses = None.Misses(points, targets, reach);
        if (Math.Min(points.Count, targets.Count) < FewestPoints || 5 * misses < points.Count)
        {
            return null;
        }

        var index = IndexOf(targets);
        var pivot = points.Aggregate((sum, point) => sum + point) / points.Count;
        var best = Turns(points, targets)
            .SelectMany(degrees => new PlanMove(pivot, degrees, default).WithLikelyShifts(points, targets, reach))
            .MinBy(move => (move.Misses(points, index, reach), Math.Abs(move.Degrees), move.Distance))!;
        return Mends(misses, best.Misses(points, index, reach)) ? best : null;
    }

    /// <summary>How many of the points, once moved, have no target within reach.</summary>
    public int Misses(List<Vec2> points, List<Vec2> targets, double reach) => Misses(points, IndexOf(targets), reach);

    private static BoxIndex<Vec2> IndexOf(List<Vec2> points) =>
        new(points, point => new Box3(point.At(0), point.At(0)));

    private static IEnumerable<double> Turns(List<Vec2> points, List<Vec2> targets)
    {
        var own = AxisOf(points);
        var theirs = AxisOf(targets);
        var between = double.RadiansToDegrees(Math.Atan2(own.Cross(theirs), own.Dot(theirs)));
        double[] quarters = [0, 90, 180, 270];
        return quarters.Select(quarter => Math.Round(Math.IEEERemainder(between + quarter, 360), 1)).Append(0);

        static Vec2 AxisOf(List<Vec2> places) =>
            RegionShape.HullOf(places) is { IsEmpty: false } hull ? hull.MinimumRectangle().Axis : new(1, 0);
    }

    /// <summary>Each pair of a point and a target votes for the shift between them.</summary>
    private IEnumerable<PlanMove> WithLikelyShifts(List<Vec2> points, List<Vec2> targets, double reach)
    {
        var step = 1 + (points.Count / MostTried);
        var voters = points.Where((_, i) => i % step == 0).Select(Apply);
        return voters
            .SelectMany(point => targets.Select(target => target - point))
            .GroupBy(shift => (Math.Round(shift.X / reach / 2), Math.Round(shift.Y / reach / 2)))
            .OrderByDescending(votes => votes.Count())
            .Take(MostTried)
            .Select(votes => this with { Shift = votes.Aggregate((sum, shift) => sum + shift) / votes.Count() });
    }

    private int Misses(List<Vec2> points, BoxIndex<Vec2> targets, double reach) =>
        points
            .Select(Apply)
            .Count(point =>
                !targets
                    .Query(new Box3(point.At(0), point.At(0)).Grown(Tolerances.WithAccuracy(reach)))
                    .Any(target => (target - point).Length.AtMost(reach))
            );

    private Vec2 Apply(Vec2 point)
    {
        var (sine, cosine) = Math.SinCos(double.DegreesToRadians(Degrees));
        var arm = point - Pivot;
        return Pivot + (arm * cosine) + (arm.Left * sine) + Shift;
    }
}
