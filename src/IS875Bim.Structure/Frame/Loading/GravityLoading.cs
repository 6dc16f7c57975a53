using IS875Bim.Geometry.Vectors;
using IS875Bim.Structure.Frame.Joining;
using IS875Bim.Structure.Frame.Lines;
using IS875Bim.Structure.Members;
using IS875Bim.Structure.TakeDown;
using IS875Bim.Survey;

namespace IS875Bim.Structure.Frame.Loading;

/// <summary>
/// Puts on the bars what the take-down brings to each member and concrete wall: its own weight, what slabs and masonry
/// lay on it, and the wind on the roofs. What a member outside the frame carries follows its bearings to the frame, or
/// to the ground; if nothing bears it, it goes to the nearest bar. So no load is lost.
/// </summary>
internal sealed class GravityLoading
{
    /// <summary>
    /// A load along a bent member, or along a wall, is cut into lengths of this in m, each for its nearest piece.
    /// </summary>
    private const double Parcel = 0.5;

    /// <summary>The frame's case for each of the take-down's, in the order of <see cref="GravityCase"/>.</summary>
    private static readonly (string Name, string Title, FrameLoadKind Kind)[] Kinds =
    [
        ("Slabs", "Slabs, roofs and stairs", FrameLoadKind.Slabs),
        ("Finishes", "Finishes, fills and fittings", FrameLoadKind.Finishes),
        ("Walls", "Walls, and members that are outside the frame", FrameLoadKind.Walls),
        ("Imposed", "Imposed load on floors, up to 3 kN/m²", FrameLoadKind.FloorImposed),
        ("Heavy imposed", "Imposed load on floors, over 3 kN/m²", FrameLoadKind.HeavyFloorImposed),
        ("Roof imposed", "Imposed load on roofs", FrameLoadKind.RoofImposed),
        ("Snow", "Snow", FrameLoadKind.Snow),
    ];

    private readonly BarLayout _layout;
    private readonly NearestBars _nearest;
    private readonly ILookup<Body, JoinedLine> _lines;
    private readonly LoadPaths _paths;
    private readonly CaseLoads _own;
    private readonly CaseLoads[] _gravity;
    private readonly IReadOnlyList<CaseLoads[]> _wind;

    /// <param name="wind">For each of the take-down's wind cases, the frame's cases that take it.</param>
    public GravityLoading(LoadPaths paths, BarLayout layout, NearestBars nearest, IReadOnlyList<CaseLoads[]> wind)
    {
        (_layout, _nearest, _wind) = (layout, nearest, wind);
        _paths = paths;
        _lines = layout.Lines.ToLookup(joined => joined.Line.Body);
        _own = new(layout);
        _gravity = [.. Kinds.Select(_ => new CaseLoads(layout))];
    }

    /// <summary>The frame's own weight, and the other cases of gravity.</summary>
    public IEnumerable<FrameLoadCase> Cases =>
        Kinds
            .Select((kind, i) => _gravity[i].ToCase(kind.Name, kind.Title, kind.Kind))
            .Prepend(_own.ToCase("Self weight", "The frame's own weight", FrameLoadKind.SelfWeight));

    public void Add(Body body, FrameLoads loads, bool isLoose)
    {
        if (_lines.Contains(body))
        {
            AddOwnWeight(body, loads.OwnWeight);
            foreach (var load in loads.Applied)
            {
                Lay(body, load, 1);
            }
        }
        else
        {
            var gravity = new double[Kinds.Length];
            gravity[(int)GravityCase.Walls] = loads.OwnWeight;
            var centre = body.Shape.Centre.At(body.Extent.Middle);
            foreach (var load in loads.Applied.Append(new(centre, centre, 1, gravity, null)))
            {
                PassOn(body, load, isLoose);
            }
        }
    }

    private static Vec3 Down(double weight) => new(0, 0, -weight);

    /// <summary>A vertical load is placed by its plan, since it comes on above the centre line.</summary>
    private static double DistanceOf(CentreLine line, Vec3 point) =>
        line.Along.XY is var run && run.Length > Math.Abs(line.Along.Z) / 2
            ? (point - line.Start).XY.Dot(run) / run.Dot(run)
            : line.DistanceOf(point);

    /// <summary>
    /// By the volume of each piece. The weight of a piece that is no bar of its own goes with the walls, since a
    /// program's self-weight would not find it.
    /// </summary>
    private void AddOwnWeight(Body body, double weight)
    {
        var lines = _lines[body].Where(joined => joined.Line.Role is not BarRole.Arm).ToList();
        var pieces = (
            from joined in lines
            from pair in joined.Stops.Zip(joined.Stops.Skip(1))
            let bar = _layout.BarBetween(pair.First.Junction, pair.Second.Junction)
            let area = joined
                .Line.SectionAt(Math.Clamp((pair.First.At + pair.Second.At) / 2 / joined.Line.Length, 0, 1))
                .Area
            select (
                Bar: bar,
                IsOwn: ReferenceEquals(_layout.OwnerOf(bar), joined.Line),
                Volume: area * _layout.Frame.LengthOf(_layout.Frame.Bars[bar])
            )
        ).ToList();
        var (others, volume) = (_gravity[(int)GravityCase.Walls], pieces.Sum(piece => piece.Volume));
        if (pieces.Count == 0)
        {
            others.OnJoint(_lines[body].First().Stops[0].Junction, Down(weight));
        }

        foreach (var piece in pieces)
        {
            (piece.IsOwn ? _own : others).OverBar(piece.Bar, Down(weight * piece.Volume / volume));
        }
    }

    private void Lay(Body body, AppliedLoad load, double share)
    {
        // A wall takes its load through its arms, which keeps where along it the load is.
        var lines = _lines[body].ToList();
        if (lines.Count > 1)
        {
            var role = lines.Exists(joined => joined.Line.Role is BarRole.Wall) ? BarRole.Wall : BarRole.Arm;
            lines = lines.FindAll(joined => joined.Line.Role != role) is [_, ..] rest ? rest : lines;
        }

        var (first, last) = (NearestOf(lines, load.From), NearestOf(lines, load.To));
        var count = ReferenceEquals(first, last)
            ? 1
            : (int)Math.Clamp(Math.Ceiling((load.To - load.From).Length / Parcel), 1, 1000);
        for (var i = 0; i < count; i++)
        {
            var from = load.From + ((load.To - load.From) * i / count);
            var to = load.From + ((load.To - load.From) * (i + 1) / count);
            var atFrom = double.Lerp(load.StartWeight, load.EndWeight, (double)i / count);
            var mean = double.Lerp(load.StartWeight, load.EndWeight, (i + 0.5) / count);
            var member = count == 1 ? first : NearestOf(lines, (from + to) / 2);
            var (start, end) = (DistanceOf(member.Line, from), DistanceOf(member.Line, to));
            if (member.Line.IsUpright)
            {
                var joint = member.Stops.MinBy(stop => Math.Abs(stop.At - ((start + end) / 2))).Junction;
                Each(load, share * mean / count, (loads, force) => loads.OnJoint(joint, force));
            }
            else
            {
                Each(load, share * mean / count, (loads, force) =>
                    loads.Along(member, start, end, atFrom / mean, force)
                );
            }
        }
    }

    private static JoinedLine NearestOf(List<JoinedLine> lines, Vec3 point) =>
        lines.Count == 1 ? lines[0] : lines.MinBy(joined => (joined.Line.NearestTo(point) - point).Length)!;

    /// <summary>A load on a member outside the frame is shared among its bearings, the nearer taking more.</summary>
    private void PassOn(Body body, AppliedLoad load, bool isLoose)
    {
        var centre = load.From + ((load.To - load.From) * ((2 + load.EndWeight) / 6));
        var bearings = _paths[body].Bearings.Where(bearing => !bearing.IsBackSpan).ToList();
        if (isLoose || bearings.Count == 0)
        {
            foreach (var (bar, at, share) in _nearest.To(centre))
            {
                Each(load, share, (loads, force) => loads.OnBar(bar, at, at, force, force));
            }

            return;
        }

        var nearness = bearings.ConvertAll(bearing => 1 / (bearing.Line.DistanceTo(centre.XY) + 0.01));
        var sum = nearness.Sum();
        foreach (var (bearing, share) in bearings.Zip(nearness, (bearing, near) => (bearing, near / sum)))
        {
            if (_paths.Follow(bearing, centre.XY, part => _lines.Contains(part)) is var (support, at))
            {
                Lay(support, load with { From = at, To = at, StartWeight = 1 }, share);
            }
        }
    }

    private void Each(AppliedLoad load, double share, Action<CaseLoads, Vec3> put)
    {
        for (var kind = 0; kind < _gravity.Length; kind++)
        {
            if (load.Gravity[kind] != 0)
            {
                put(_gravity[kind], Down(load.Gravity[kind] * share));
            }
        }

        for (var wind = 0; wind < Math.Min(_wind.Count, load.Wind?.Count ?? 0); wind++)
        {
            foreach (var loads in _wind[wind])
            {
                put(loads, load.Wind![wind] * share);
            }
        }
    }
}
