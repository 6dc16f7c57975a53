using IS875Bim.Geometry.Indexing;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Survey;

namespace IS875Bim.Structure.Frame.Joining;

/// <summary>
/// A centre line with the joints on it. The bar between two stops may belong to another member that lies in the same
/// place, and may run the other way.
/// </summary>
internal sealed record JoinedLine(CentreLine Line, IReadOnlyList<Stop> Stops);

/// <summary>
/// Members that are joined to each other. They are a frame if a column, wall or strut of theirs has a foot.
/// </summary>
internal sealed record Assemblage(IReadOnlyList<JoinedLine> Lines, bool IsSupported);

/// <summary>Centre lines joined at their junctions, before anything is left out or released.</summary>
internal sealed class JoinedLines
{
    /// <summary>Junctions of a member that end up nearer than this, in m, are one.</summary>
    private const double ShortestBar = 0.03;

    private readonly Stations _stations;
    private readonly Vec3[] _places;
    private readonly DisjointSets _same;

    public JoinedLines(IReadOnlyList<CentreLine> lines, IReadOnlyList<Meeting> meetings)
    {
        _stations = new(lines, meetings);
        _places = JointPlacing.Of(lines, _stations);
        _same = Coincident();
        Lines = [.. lines.Zip(_stations.Stops, (line, stops) => new JoinedLine(line, Merged(stops)))];
        var supports = _stations
            .Junctions.SelectMany(
                (stations, i) => stations.Select(station => (Junction: _same.Find(i), station.Support))
            )
            .Where(pair => pair.Support is not null)
            .ToLookup(pair => pair.Junction, pair => pair.Support!.Value);
        Joints = [.. _places.Select((place, i) => JointAt(place, [.. supports[i]]))];
    }

    public IReadOnlyList<JoinedLine> Lines { get; }

    /// <summary>One for each junction, used or not.</summary>
    public IReadOnlyList<Joint> Joints { get; }

    public IReadOnlyList<Assemblage> Assemblages()
    {
        var joined = new DisjointSets(Joints.Count);
        foreach (var (line, stop) in Lines.SelectMany(line => line.Stops, (line, stop) => (line, stop)))
        {
            joined.Union(line.Stops[0].Junction, stop.Junction);
        }

        return
        [
            .. Lines
                .GroupBy(line => joined.Find(line.Stops[0].Junction))
                .Select(lines => new Assemblage([.. lines], lines.Any(HasFoot))),
        ];
    }

    /// <summary>The ends that reach their joints across a gap, or from beyond the bodies that meet there.</summary>
    public IEnumerable<LargeMove> LargeMoves(Func<CentreLine, bool> isInFrame)
    {
        foreach (
            var (index, (line, _)) in Lines
                .Index()
                .Where(pair => pair.Item.Line.Role is not BarRole.Arm && isInFrame(pair.Item.Line))
        )
        {
            var stops = _stations.Stops[index];
            foreach (var (stop, drawn) in new[] { (stops[0], line.Solid.Start), (stops[^1], line.Solid.End) })
            {
                var met = _stations
                    .Junctions[stop.Junction]
                    .Where(station => station.Line == index && station.Meets is not null)
                    .ToList();
                var joint = _places[stop.Junction];
                if (met.Count > 0 && IsLarge(line, joint - drawn, met))
                {
                    yield return new(line.Element.Id, line.Element.File, line.Element.Name, drawn, joint);
                }
            }
        }
    }

    private static bool IsLarge(CentreLine line, Vec3 move, List<Station> met)
    {
        // Only what is across the member counts: along it, it is merely trimmed or run on.
        var counted = move - (line.Along * move.Dot(line.Along));
        var bodies = line.Solid.Radius + met.Max(station => station.Meets!.Solid.Radius);
        return !counted.Length.AtMost(bodies) || !Math.Min(met.Min(station => station.Gap), move.Length).AtMost(0);
    }

    /// <summary>A support is that of the columns and walls on it, and only without those that of a beam.</summary>
    private static Joint JointAt(Vec3 place, List<LineSupport> supports)
    {
        var restraint = supports.Select(support => support.Restraint).DefaultIfEmpty().Max();
        var feet = supports.FindAll(foot => foot is { Restraint: > Restraint.Vertical, Supported.IsUpright: true });
        var supported = (feet.Count > 0 ? feet : supports).Select(support => support.Supported);
        return new(place, restraint) { Supported = [.. supported.Distinct()] };
    }

    private List<Stop> Merged(IEnumerable<Stop> stops) =>
        [.. stops.Select(stop => stop with { Junction = _same.Find(stop.Junction) }).DistinctBy(stop => stop.Junction)];

    private bool HasFoot(JoinedLine joined) =>
        joined is { Line.IsAtLevel: false, Stops.Count: > 1 }
        && Math.Abs(joined.Line.Along.Z) > Math.Abs(joined.Line.Along.XY.Length) / 4
        && joined.Stops.Any(stop => Joints[stop.Junction].Restraint > Restraint.Vertical);

    private DisjointSets Coincident()
    {
        var same = new DisjointSets(_places.Length);
        var index = new BoxIndex<int>(Enumerable.Range(0, _places.Length), i => new(_places[i], _places[i]));
        foreach (var (i, place) in _places.Index())
        {
            foreach (var other in index.Query(new Box3(place, place).Grown(ShortestBar)))
            {
                same.Union(i, other);
            }
        }

        return same;
    }
}
