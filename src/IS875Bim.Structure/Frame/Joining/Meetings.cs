using IS875Bim.Geometry.Indexing;

namespace IS875Bim.Structure.Frame.Joining;

/// <summary>
/// Two centre lines that are to share a joint, each with the distance along it, and the gap that is closed.
/// </summary>
internal readonly record struct Meeting(int First, double AlongFirst, int Second, double AlongSecond, double Gap);

/// <summary>
/// Finds which members meet: those whose bodies touch. A gap is closed only for a member that nothing as stout holds
/// there, so the two sides of an expansion joint stay apart. A brace that only crosses another member, and members that
/// lie side by side, are joined only if one of them would otherwise hang free.
/// </summary>
internal static class Meetings
{
    /// <summary>
    /// The sine of 5°. Lines nearer to parallel than this cross too far from where their bodies touch.
    /// </summary>
    private const double Parallel = 0.087;

    /// <summary>How far a centre line may run on beyond its body to cross another, besides their sizes, in m.</summary>
    private const double LongestRunOn = 0.5;

    /// <summary>Meetings nearer than this along a member, in m, hold it at one place.</summary>
    private const double OnePlace = 0.3;

    /// <summary>A gap of up to this, in m, is the play of a connection. An expansion joint is wider.</summary>
    public const double Play = 0.02;

    /// <summary>A member that is held within this of a gap, in m, does not need the gap closed.</summary>
    private const double HeldNear = 0.6;

    public static List<Meeting> Find(IReadOnlyList<CentreLine> lines, double widestGap)
    {
        var found = Candidates(lines, widestGap).ToList();
        var touching = found
            .Where(each => each is { IsFirm: true, Meeting.Gap: <= Play })
            .Select(each => each.Meeting)
            .ToList();
        var holds = Holds(lines, touching);
        var acrossGaps =
            from each in found
            let meeting = each.Meeting
            where each.IsFirm && meeting.Gap > Play
            where
                Needs(meeting.First, meeting.AlongFirst, meeting.Second)
                || Needs(meeting.Second, meeting.AlongSecond, meeting.First)
            select meeting;
        List<Meeting> firm = [.. touching, .. acrossGaps];

        var places = Holds(lines, firm);
        var isHeld = lines
            .Select((_, i) => places[i].Any(hold => Math.Abs(hold.At - places[i].First().At) > OnePlace))
            .ToArray();
        var incidental = found
            .Where(each => each is { IsFirm: false, Meeting.Gap: <= Play })
            .Select(each => each.Meeting);
        return [.. firm, .. incidental.Where(meeting => isHeld[meeting.First] != isHeld[meeting.Second])];

        bool Needs(int line, double at, int other) =>
            !holds[line].Any(hold => Math.Abs(hold.At - at) <= HeldNear && hold.Rank <= lines[other].Rank);
    }

    private static IEnumerable<(Meeting Meeting, bool IsFirm)> Candidates(
        IReadOnlyList<CentreLine> lines,
        double widestGap
    )
    {
        var index = new BoxIndex<int>(Enumerable.Range(0, lines.Count), i => lines[i].Solid.Bounds);
        return from i in Enumerable.Range(0, lines.Count)
            from j in index.Query(lines[i].Solid.Bounds.Grown(widestGap + 1e-6)).Where(j => j > i).Order()
            let gap = lines[i].Solid.GapTo(lines[j].Solid) - 1e-6
            where gap <= widestGap
            from place in Places(lines[i], lines[j], widestGap)
            select (new Meeting(i, place.OnFirst, j, place.OnSecond, gap), place.IsFirm);
    }

    /// <summary>For each centre line, where it is held, and the rank of what holds it there.</summary>
    private static ILookup<int, (double At, int Rank)> Holds(IReadOnlyList<CentreLine> lines, List<Meeting> meetings)
    {
        var first = meetings.Select(meeting =>
            (Line: meeting.First, At: meeting.AlongFirst, lines[meeting.Second].Rank)
        );
        var second = meetings.Select(meeting =>
            (Line: meeting.Second, At: meeting.AlongSecond, lines[meeting.First].Rank)
        );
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
        if (first.Along.Cross(second.Along).Length < Parallel)
        {
            return AlongParallels(first, second, gap);
        }

        var (onFirst, onSecond) = Crossing(first, second);
        var reach = first.Solid.Radius + second.Solid.Radius + gap;
        var atAnEnd = IsNearAnEnd(first, onFirst, reach) || IsNearAnEnd(second, onSecond, reach);
        return [(onFirst, onSecond, atAnEnd || (first.Role is not BarRole.Brace && second.Role is not BarRole.Brace))];
    }

    private static bool IsNearAnEnd(CentreLine line, double distance, double reach) =>
        Math.Min(distance, line.Length - distance) <= reach;

    /// <summary>Where the lines come nearest; or the members themselves, if that is far beyond an end.</summary>
    private static (double OnFirst, double OnSecond) Crossing(CentreLine first, CentreLine second)
    {
        var (cosine, between) = (first.Along.Dot(second.Along), second.Start - first.Start);
        var onFirst = (between.Dot(first.Along) - (cosine * between.Dot(second.Along))) / (1 - (cosine * cosine));
        var onSecond = second.DistanceOf(first.PointAt(onFirst));
        var limit = LongestRunOn + first.Solid.Radius + second.Solid.Radius;
        if (Beyond(first, onFirst) <= limit && Beyond(second, onSecond) <= limit)
        {
            return (onFirst, onSecond);
        }

        var point = second.NearestTo(first.PointAt(Math.Clamp(onFirst, 0, first.Length)));
        return (first.DistanceOf(first.NearestTo(point)), second.DistanceOf(point));
    }

    private static double Beyond(CentreLine line, double distance) => Math.Max(-distance, distance - line.Length);

    /// <summary>
    /// End to end they meet once. Side by side they are tied at both ends of the length that they share.
    /// </summary>
    private static IEnumerable<(double OnFirst, double OnSecond, bool IsFirm)> AlongParallels(
        CentreLine first,
        CentreLine second,
        double gap
    )
    {
        var (start, end) = (first.DistanceOf(second.Start), first.DistanceOf(second.End));
        var (from, to) = (Math.Max(0, Math.Min(start, end)), Math.Min(first.Length, Math.Max(start, end)));
        var lap = Math.Min(first.Solid.Radius + second.Solid.Radius + gap, Math.Min(first.Length, second.Length) / 2);
        if (to - from <= lap)
        {
            // An upright's joint is at the upper one's foot, which is a floor level.
            var upper = first.Start.Z > second.Start.Z ? first : second;
            var point = first.IsUpright && second.IsUpright ? upper.Start : first.PointAt((from + to) / 2);
            return [(first.DistanceOf(point), second.DistanceOf(point), true)];
        }

        var areOneUpright = first.IsUpright && second.IsUpright && first.Solid.GapTo(second.Solid) <= Play;
        var isFirm = areOneUpright || first.Role is BarRole.Arm || second.Role is BarRole.Arm;
        return new[] { from, to }.Select(at => (at, second.DistanceOf(first.PointAt(at)), isFirm));
    }
}
