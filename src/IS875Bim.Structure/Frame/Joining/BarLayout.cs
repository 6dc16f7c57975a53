using IS875Bim.Geometry.Vectors;

namespace IS875Bim.Structure.Frame.Joining;

/// <summary>
/// The joints and bars of the members that are in the frame, numbered from the ground up, with their releases. Where
/// two members lie between the same joints, the one of lower rank or greater depth is the bar.
/// </summary>
internal sealed class BarLayout
{
    /// <summary>A depth axis that is within this sine of its bar no longer gives a direction across it.</summary>
    private const double AlongBar = 0.2;

    private readonly Dictionary<(int, int), int> _barBetween = [];
    private readonly List<CentreLine> _owners = [];
    private readonly List<Bar> _bars = [];
    private readonly List<Joint> _joints;

    public BarLayout(IReadOnlyList<Joint> junctions, IReadOnlyList<JoinedLine> lines)
    {
        var used = lines
            .SelectMany(line => line.Stops, (_, stop) => stop.Junction)
            .Distinct()
            .OrderBy(junction => Order(junctions[junction].At))
            .ToList();
        var numbers = used.Index().ToDictionary(pair => pair.Item, pair => pair.Index);
        _joints = [.. used.Select(junction => junctions[junction])];
        Lines =
        [
            .. lines.Select(line =>
                line with
                {
                    Stops = [.. line.Stops.Select(stop => stop with { Junction = numbers[stop.Junction] })],
                }
            ),
        ];

        var pieces = Lines
            .SelectMany(joined =>
                joined.Stops.Zip(joined.Stops.Skip(1), (from, to) => (joined.Line, From: from, To: to))
            )
            .GroupBy(piece => Key(piece.From.Junction, piece.To.Junction))
            .Select(same => same.MinBy(piece => (piece.Line.Rank, -Math.Round(piece.Line.Solid.Depth, 2))));
        foreach (var (line, from, to) in pieces.OrderBy(TidyOrder))
        {
            _barBetween[Key(from.Junction, to.Junction)] = _bars.Count;
            _bars.Add(BarOf(line, from, to));
            _owners.Add(line);
        }

        Frame = new(_joints, EndReleases.Apply(_joints, _bars, _owners));
    }

    /// <summary>With no diaphragms and no loads.</summary>
    public SpaceFrame Frame { get; }

    /// <summary>Their stops are at the frame's joints.</summary>
    public IReadOnlyList<JoinedLine> Lines { get; }

    public int BarBetween(int first, int second) => _barBetween[Key(first, second)];

    /// <summary>The centre line that a bar is a piece of.</summary>
    public CentreLine OwnerOf(int bar) => _owners[bar];

    private static (int, int) Key(int first, int second) => (Math.Min(first, second), Math.Max(first, second));

    /// <summary>By element, and the storeys of one element from the lowest up.</summary>
    private static (int, double) TidyOrder((CentreLine Line, Stop From, Stop To) piece) =>
        (piece.Line.Element.Index, piece.Line.Body.Bottom);

    private static (double, double, double) Order(Vec3 point) =>
        (Math.Round(point.Z, 2), Math.Round(point.Y, 2), Math.Round(point.X, 2));

    private Bar BarOf(CentreLine line, Stop from, Stop to)
    {
        var section = line.SectionAt(Math.Clamp((from.At + to.At) / 2 / line.Length, 0, 1));
        var along = (_joints[to.Junction].At - _joints[from.Junction].At).Unit();
        var drawn = line.DepthAxis ?? line.Solid.DepthAxis;
        var depth = along.Cross(drawn).Length > AlongBar ? drawn : line.Along;
        return new(from.Junction, to.Junction, section, line.Material, depth)
        {
            Role = line.Role,
            Element = line.Element,
        };
    }
}
