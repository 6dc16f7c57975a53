using IS875Bim.Geometry.Regions;
using IS875Bim.Structure.Frame.Joining;
using IS875Bim.Survey;

namespace IS875Bim.Structure.Frame.Lines;

/// <summary>
/// Decides which of the members that the survey finds in contact share a joint.
/// <list type="number">
/// <item>Members that touch are joined.</item>
/// <item>A gap is closed for a member that nothing as stout holds there, so an expansion joint stays open. It may be as
/// wide as the settings allow, or wider where the take-down rests one member on the other.</item>
/// <item>A meeting that is not firm is kept only if one of the two would otherwise hang free.</item>
/// </list>
/// </summary>
internal static class Meetings
{
    /// <summary>
    /// The sine of 5°. Lines nearer to parallel than this cross too far from where their bodies touch.
    /// </summary>
    private const double Parallel = 0.087;

    public static List<Meeting> Find(IReadOnlyList<CentreLine> lines, FrameParts parts, double widestGap)
    {
        var found = InContact(lines, parts, widestGap);
        var firm = found.FindAll(meeting => meeting is { IsFirm: true, Touches: true });
        var holds = Holds(lines, firm);
        firm.AddRange(found.Where(meeting => meeting is { IsFirm: true, Touches: false } && IsNeeded(meeting)));

        holds = Holds(lines, firm);
        var incidental = found.Where(meeting => meeting is { IsFirm: false, Touches: true });
        return [.. firm, .. incidental.Where(meeting => IsHeld(meeting.First) != IsHeld(meeting.Second))];

        bool IsNeeded(Meeting meeting) =>
            Needs(meeting.First, meeting.AlongFirst, meeting.Second)
            || Needs(meeting.Second, meeting.AlongSecond, meeting.First);

        bool Needs(int line, double at, int other) =>
            !holds[line].Any(hold => Math.Abs(hold.At - at).AtMost(Meeting.HeldNear) && hold.Rank <= lines[other].Rank);

        bool IsHeld(int line) =>
            holds.Contains(line)
            && !(holds[line].Max(hold => hold.At) - holds[line].Min(hold => hold.At)).AtMost(Tolerances.SameSupport);
    }

    private static List<Meeting> InContact(IReadOnlyList<CentreLine> lines, FrameParts parts, double widestGap)
    {
        var ofBody = Enumerable.Range(0, lines.Count).ToLookup(line => lines[line].Body);
        var pairs =
            from line in Enumerable.Range(0, lines.Count)
            let body = lines[line].Body
            from near in parts.Near(body).Append(body).Append(lines[line].ReachesTo ?? body)
            from other in ofBody[near]
            where other != line && MayMeet(lines[line], lines[other]) && MayMeet(lines[other], lines[line])
            select (First: Math.Min(line, other), Second: Math.Max(line, other));
        var gaps = pairs.Distinct().Order().Select(pair => (pair.First, pair.Second, Gap: GapIn(pair)));

        List<Meeting> found = [];
        foreach (var ofBodies in gaps.GroupBy(pair => (First: lines[pair.First].Body, Second: lines[pair.Second].Body)))
        {
            var (body, other) = ofBodies.Key;
            var isBorne = parts.RestsOn(body, other) || parts.RestsOn(other, body);
            var least = isBorne ? Math.Min(Tolerances.ThroughFloor, ofBodies.Min(pair => pair.Gap)) : 0;
            foreach (var (first, second, gap) in ofBodies.Where(pair => pair.Gap.AtMost(Math.Max(widestGap, least))))
            {
                var places = Places(lines[first], lines[second], Math.Max(widestGap, gap));
                found.AddRange(
                    places.Select(at => new Meeting(first, at.OnFirst, second, at.OnSecond, gap, at.IsFirm))
                );
            }
        }

        return found;

        double GapIn((int First, int Second) pair) => lines[pair.First].Solid.GapTo(lines[pair.Second].Solid);
    }

    /// <summary>
    /// A wall meets the walls and columns beside it by its arms alone, so that each keeps its own centre.
    /// </summary>
    private static bool MayMeet(CentreLine line, CentreLine other) =>
        !line.HasArms || !other.Body.IsUpright || other.Body.Plan.DistanceTo(line.Start.XY).AtMost(0);

    /// <summary>For each centre line, where it is held, and the rank of what holds it there.</summary>
    private static ILookup<int, (double At, int Rank)> Holds(IReadOnlyList<CentreLine> lines, List<Meeting> meetings)
    {
        var first = meetings.Select(met => (Line: met.First, At: met.AlongFirst, lines[met.Second].Rank));
        var second = meetings.Select(met => (Line: met.Second, At: met.AlongSecond, lines[met.First].Rank));
        var feet = lines.SelectMany(
            (line, i) => line.Supports.Select(support => (Line: i, support.At, Rank: line.IsUpright ? 0 : line.Rank))
        );
        return first.Concat(second).Concat(feet).ToLookup(hold => hold.Line, hold => (hold.At, hold.Rank));
    }

    private static IEnumerable<(double OnFirst, double OnSecond, bool IsFirm)> Places(
        CentreLine first,
        CentreLine second,
        double gap
    )
    {
        var reach = first.Solid.Radius + second.Solid.Radius + gap;
        if (first.Along.Cross(second.Along).Length < Parallel)
        {
            return AlongParallels(first, second, reach);
        }

        var (onFirst, onSecond) = Crossing(first, second, reach + Tolerances.Upright);
        var isAtAnEnd = Math.Max(Beyond(first, onFirst), Beyond(second, onSecond)) >= -reach;
        return
        [
            (onFirst, onSecond, isAtAnEnd || (first.Role is not BarRole.Brace && second.Role is not BarRole.Brace)),
        ];
    }

    /// <summary>Where the lines come nearest; or the members themselves, if that is far beyond an end.</summary>
    private static (double OnFirst, double OnSecond) Crossing(CentreLine first, CentreLine second, double longestRunOn)
    {
        var cosine = first.Along.Dot(second.Along);
        var between = second.Start - first.Start;
        var onFirst = (between.Dot(first.Along) - (cosine * between.Dot(second.Along))) / (1 - (cosine * cosine));
        var onSecond = second.DistanceOf(first.PointAt(onFirst));
        if (Math.Max(Beyond(first, onFirst), Beyond(second, onSecond)) <= longestRunOn)
        {
            return (onFirst, onSecond);
        }

        var point = second.NearestTo(first.PointAt(Math.Clamp(onFirst, 0, first.Length)));
        return (first.DistanceOf(first.NearestTo(point)), second.DistanceOf(point));
    }

    /// <summary>How far a place lies beyond the nearer end of a line; negative within it.</summary>
    private static double Beyond(CentreLine line, double distance) => Math.Max(-distance, distance - line.Length);

    /// <summary>
    /// End to end they meet once. Side by side they are tied at both ends of the length that they share.
    /// </summary>
    private static IEnumerable<(double OnFirst, double OnSecond, bool IsFirm)> AlongParallels(
        CentreLine first,
        CentreLine second,
        double reach
    )
    {
        var beside = Stretch.Between(first.DistanceOf(second.Start), first.DistanceOf(second.End));
        var from = Math.Max(0, beside.From);
        var to = Math.Min(first.Length, beside.To);
        var areUpright = first.IsUpright && second.IsUpright;
        if (to - from <= Math.Min(reach, Math.Min(first.Length, second.Length) / 2))
        {
            // An upright's joint is at the upper one's foot, which is a floor level.
            var upper = first.Start.Z > second.Start.Z ? first : second;
            var point = areUpright ? upper.Start : first.PointAt((from + to) / 2);
            return [(first.DistanceOf(point), second.DistanceOf(point), true)];
        }

        var areOneUpright = areUpright && first.Solid.GapTo(second.Solid).AtMost(0);
        var isFirm = areOneUpright || first.Role is BarRole.Arm || second.Role is BarRole.Arm;
        return new[] { from, to }.Select(at => (at, second.DistanceOf(first.PointAt(at)), isFirm));
    }
}
