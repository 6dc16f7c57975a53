using IS875Bim.Geometry.Indexing;
using IS875Bim.Survey;

namespace IS875Bim.Structure.Frame.Joining;

/// <summary>A place on a centre line that needs a joint.</summary>
/// <param name="Line">Which centre line.</param>
/// <param name="At">The distance along it.</param>
/// <param name="Reach">Another station as near as this is within the same junction.</param>
internal sealed record Station(int Line, double At, double Reach)
{
    /// <summary>The centre line that meets it here, if any.</summary>
    public CentreLine? Meets { get; init; }

    /// <summary>The gap between the two bodies.</summary>
    public double Gap { get; init; }

    /// <summary>The level that its joint must have, if any.</summary>
    public double? Level { get; init; }

    public LineSupport? Support { get; init; }
}

/// <summary>A junction on a centre line, at a distance along it.</summary>
internal readonly record struct Stop(int Junction, double At);

/// <summary>
/// Marks on every centre line where it meets others, passes a floor, is supported or ends free, and gathers the marks
/// that belong together into junctions.
/// </summary>
internal sealed class Stations
{
    /// <summary>No two joints of a member are nearer than this, in m: a shorter bar only harms the equations.</summary>
    private const double LeastReach = 0.06;

    /// <summary>A member that runs on past its last joint by less than this, in m, ends at that joint.</summary>
    private const double Stub = 0.35;

    /// <summary>A tapered member is at least this many prismatic pieces.</summary>
    private const int TaperedPieces = 4;

    private readonly IReadOnlyList<CentreLine> _lines;
    private readonly List<Station> _all = [];
    private readonly List<int>[] _onLine;

    public Stations(IReadOnlyList<CentreLine> lines, IReadOnlyList<Meeting> meetings)
    {
        _lines = lines;
        _onLine = [.. lines.Select(_ => new List<int>())];
        foreach (var meeting in meetings)
        {
            AddMeeting(meeting.First, meeting.AlongFirst, lines[meeting.Second], meeting.Gap);
            AddMeeting(meeting.Second, meeting.AlongSecond, lines[meeting.First], meeting.Gap);
        }

        for (var line = 0; line < lines.Count; line++)
        {
            AddOwn(line);
        }

        var together = new DisjointSets(_all.Count);
        for (var pair = 0; pair < meetings.Count; pair++)
        {
            together.Union(2 * pair, (2 * pair) + 1);
        }

        Array.ForEach(_onLine, stations => UniteNeighbours(stations, together));
        var groups = together.Groups();
        Junctions = [.. groups.Select(group => group.Select(station => _all[station]).ToList())];
        var numbers = groups.Index().ToDictionary(pair => pair.Item[0], pair => pair.Index);
        Stops = [.. _onLine.Select(stations => StopsOf(stations, station => numbers[together.Find(station)]))];
    }

    /// <summary>The stations of each junction.</summary>
    public IReadOnlyList<IReadOnlyList<Station>> Junctions { get; }

    /// <summary>For each centre line, its junctions from its start to its end.</summary>
    public IReadOnlyList<IReadOnlyList<Stop>> Stops { get; }

    private void Add(Station station)
    {
        _onLine[station.Line].Add(_all.Count);
        _all.Add(station);
    }

    private void AddMeeting(int line, double at, CentreLine other, double gap)
    {
        var reach = other.Solid.SectionReach(_lines[line].Along);
        Add(
            new(line, at, Math.Max(LeastReach, reach))
            {
                Meets = other,
                Gap = gap,
                Level = other.IsAtLevel ? other.Start.Z : null,
            }
        );
    }

    private void AddOwn(int index)
    {
        var line = _lines[index];
        foreach (var support in line.Supports.Where(support => !IsHeldByFrame(index, support)))
        {
            Add(new(index, support.At, line.IsUpright ? Stub : LeastReach) { Support = support });
        }

        foreach (var level in line.Floors)
        {
            Add(new(index, line.DistanceAtHeight(level), Stub) { Level = level });
        }

        var marks = _onLine[index].Select(station => _all[station]).ToList();
        bool Ends(Station mark, double stub) =>
            stub < line.Length / 2 && stub.AtMost(Math.Max(Stub, mark.Reach + LeastReach));
        if (!marks.Exists(mark => Ends(mark, mark.At)))
        {
            Add(new(index, 0, 0));
        }

        if (!marks.Exists(mark => Ends(mark, line.Length - mark.At)))
        {
            Add(new(index, line.Length, 0));
        }

        var step = line.Length / TaperedPieces;
        for (var piece = 1; line.IsTapered && step > Stub && piece < TaperedPieces; piece++)
        {
            if (!marks.Exists(mark => Math.Abs(mark.At - (piece * step)) < step / 2))
            {
                Add(new(index, piece * step, 0));
            }
        }
    }

    /// <summary>
    /// A foot is held by an upright that goes on below it, and a beam's bearing by any junction near it.
    /// </summary>
    private bool IsHeldByFrame(int index, LineSupport support)
    {
        var line = _lines[index];
        var near = _onLine[index]
            .Select(station => _all[station])
            .Where(station => Math.Abs(station.At - support.At).AtMost(Meeting.HeldNear))
            .Select(station => station.Meets)
            .OfType<CentreLine>();
        return line.IsUpright
            ? near.Any(other => other.IsUpright && !(line.Start.Z - other.Start.Z).AtMost(Stub))
            : near.Any(other => other.IsUpright || (other.Rank < line.Rank && support.Restraint is Restraint.Vertical));
    }

    /// <summary>
    /// The stations that reach furthest lead, and each of the others joins the nearest leader that it is within. So a
    /// close row of members is not drawn into one, and it does not matter which way the line runs.
    /// </summary>
    private void UniteNeighbours(List<int> stations, DisjointSets together)
    {
        List<int> leaders = [];
        foreach (var station in stations.OrderByDescending(station => Math.Round(_all[station].Reach, 3)))
        {
            double DistanceTo(int leader) => Math.Abs(_all[leader].At - _all[station].At);
            var within = leaders.FindAll(leader => DistanceTo(leader).AtMost(_all[leader].Reach));
            if (within.Count > 0)
            {
                together.Union(within.MinBy(DistanceTo), station);
            }
            else
            {
                leaders.Add(station);
            }
        }
    }

    /// <summary>A junction is where the member that moves least meets the line.</summary>
    private List<Stop> StopsOf(List<int> stations, Func<int, int> junctionOf) =>
        [
            .. stations
                .GroupBy(junctionOf, station => _all[station])
                .Select(junction => new Stop(junction.Key, junction.MinBy(Precedence)!.At))
                .OrderBy(stop => stop.At),
        ];

    /// <summary>A beam decides a joint's height on a column, and a column decides its place on a beam.</summary>
    private (bool, int, double) Precedence(Station station)
    {
        var rank = station.Meets switch
        {
            null => 10,
            { IsUpright: true } when _lines[station.Line].IsUpright => 9,
            var other => other.Rank,
        };
        return (
            _lines[station.Line].IsUpright && station.Level is null,
            rank,
            -Math.Round(station.Meets?.Solid.Depth ?? 0, 2)
        );
    }
}
