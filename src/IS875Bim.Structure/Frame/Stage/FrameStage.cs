using IS875Bim.Geometry.Vectors;
using IS875Bim.Loads;
using IS875Bim.Loads.Wind;
using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Structure.Frame.Joining;
using IS875Bim.Structure.Frame.Lines;
using IS875Bim.Structure.Frame.Loading;
using IS875Bim.Structure.Frame.Solving;
using IS875Bim.Structure.Members;
using IS875Bim.Structure.TakeDown;
using IS875Bim.Survey;

namespace IS875Bim.Structure.Frame.Stage;

/// <summary>
/// Builds one building's frame from its structural model, loads it from the take-down and the wind, and solves it. A
/// frame that cannot be made whole costs no other result.
/// </summary>
internal sealed class FrameStage
{
    /// <summary>
    /// A frame that carries less than this share of the load is a few posts beside masonry.
    /// </summary>
    private const double LeastShare = 0.2;

    /// <summary>
    /// Of all that is on the frame. Members that carry more are never merely a load, whatever they rest on.
    /// </summary>
    private const double MostCarriedOutside = 0.05;

    private readonly FrameSettings _settings;
    private readonly Building _building;
    private readonly TakeDownResult _takeDown;
    private readonly LoadPaths _paths;
    private readonly FrameParts _parts;

    private FrameStage(FrameSettings settings, Building building, TakeDownResult takeDown)
    {
        (_settings, _building, _takeDown) = (settings, building, takeDown);
        _paths = takeDown.Paths;
        _parts = new(_paths, settings, building.GroundLevel.Value);
    }

    public static FramedBuilding Apply(
        LoadContext context,
        Building building,
        TakeDownResult takeDown,
        WindResult wind
    ) => new FrameStage(context.Settings.Frame, building, takeDown).Run(wind, context.Model.Origin);

    public static IEnumerable<Diagnostic> CheckSettings(LoadContext context)
    {
        var frame = context.Settings.Frame;
        (string Key, IReadOnlyList<string> Patterns)[] lists =
        [
            ("fixed_feet", frame.FixedFeet),
            ("pinned_feet", frame.PinnedFeet),
            ("pinned_members", frame.PinnedMembers),
            ("rigid_members", frame.RigidMembers),
            ("leave_out", frame.LeaveOut),
        ];
        return from list in lists
            from pattern in list.Patterns
            where !context.Model.Elements.Any(element => Selector.Matches(pattern, element))
            select Selector.Unused($"frame.{list.Key}", pattern);
    }

    private FramedBuilding Run(WindResult wind, Vec2 origin)
    {
        var floors = new Floors(_building.Bodies);
        var joined = new JoinedLines(
            FrameLines.Of(_parts, floors, _settings, _building.GroundLevel.Value),
            _settings.Gap
        );
        var assemblages = joined.Assemblages();
        var inFrame = assemblages.Where(each => each.IsSupported).SelectMany(each => each.Lines).ToList();
        var bodies = inFrame.Select(line => line.Line.Body).ToHashSet();
        var loose = Loose(assemblages, bodies);
        if (NoFrame(inFrame, bodies, loose) is { } reason)
        {
            return FrameWarnings.NoFrame(
                _building,
                reason,
                floats: inFrame.Count == 0 && loose.Exists(line => line.Role is BarRole.Column)
            );
        }

        var layout = new BarLayout(joined.Joints, inFrame);
        var tied = _settings.Diaphragms ? floors.Tie(layout.Frame) : [];
        var frame = layout.Frame with
        {
            Diaphragms = [.. tied.Select(floor => floor.Diaphragm)],
            Cases = Cases(layout, tied, wind, [.. loose.Select(line => line.Body)]),
        };
        var standing = new Standing(
            element => _settings.HoldAssumedPins && !Selector.MatchesAny(_settings.PinnedMembers, element),
            element => _settings.HoldAssumedPins && !Selector.MatchesAny(_settings.PinnedFeet, element)
        ).Solve(frame);
        var result = FrameAccount.Of(standing, _takeDown) with
        {
            Loose = [.. loose.Select(Describe)],
            Moves = [.. joined.LargeMoves(line => bodies.Contains(line.Body))],
        };
        var missing = _takeDown.Diagnostics.FirstOrDefault(diagnostic => diagnostic.Code is "frame-missing");
        return new FrameWarnings(
            _building,
            _settings,
            standing,
            result,
            _building.Bodies.DistinctBy(body => body.Element).ToDictionary(body => body.Element)
        )
        {
            Missing = missing,
            Origin = origin,
        }.Conclude();
    }

    private List<FrameLoadCase> Cases(BarLayout layout, List<TiedFloor> tied, WindResult wind, HashSet<Body> loose)
    {
        var nearest = new NearestBars(layout.Frame);
        var lateral = new WindLoading(layout, wind.Wind, _building.GroundLevel.Value, _building.Openings.Cpi);
        var gravity = new GravityLoading(_paths, layout, nearest, lateral.Loads);
        foreach (var body in _paths.InModelOrder.Where(part => part.IsMember || part.IsShearWall))
        {
            gravity.Add(body, _takeDown.ForFrame[body], loose.Contains(body));
        }

        var blocks = _building.Blocks.Zip(wind.Blocks, (block, own) =>
            new BlockWind(own, block.Plan, block.Footprint.Area)
        );
        lateral.AddWalls([.. blocks], tied, wind.Elements, nearest);
        return
        [
            .. gravity
                .Cases.Concat(lateral.Cases)
                .Where(loads => loads.Kind is FrameLoadKind.SelfWeight || !loads.IsEmpty),
        ];
    }

    /// <summary>
    /// Members that reach no support are loose, unless something else bears them, as masonry does a lintel and a slab
    /// a pergola. Those are a load, like the masonry.
    /// </summary>
    private List<CentreLine> Loose(IReadOnlyList<Assemblage> assemblages, HashSet<Body> inFrame)
    {
        var onFrame = inFrame.Sum(LoadOn);
        var loose = new List<CentreLine>();
        foreach (var assemblage in assemblages.Where(each => !each.IsSupported))
        {
            var lines = assemblage
                .Lines.Select(joined => joined.Line)
                .Where(line => !inFrame.Contains(line.Body))
                .ToList();
            var own = lines.Select(line => line.Body).ToHashSet();
            var seats = own.SelectMany(body => _paths[body].Bearings)
                .Where(bearing => !bearing.IsAssumed && (bearing.Support is null || !own.Contains(bearing.Support)))
                .ToList();
            var isOnFrame = seats.Exists(seat => _paths.Follow(seat, seat.Line.Middle, inFrame.Contains) is not null);
            var hasColumns = lines.Exists(line => line.Role is BarRole.Column);
            if (seats.Count == 0 || (isOnFrame && hasColumns && own.Sum(LoadOn) > MostCarriedOutside * onFrame))
            {
                loose.AddRange(lines.Where(line => line.Role is not BarRole.Arm).DistinctBy(line => line.Body));
            }
        }

        return loose;
    }

    /// <summary>Why the building has no frame to solve; null where it has one.</summary>
    private string? NoFrame(List<JoinedLine> lines, HashSet<Body> inFrame, List<CentreLine> loose)
    {
        if (_parts.Members.Count + _parts.Walls.Count == 0)
        {
            return "the model has no columns, beams or concrete walls";
        }

        if (inFrame.Count == 0)
        {
            return "no column or concrete wall of the model reaches the ground";
        }

        var height =
            lines.Max(joined => Math.Max(joined.Line.Start.Z, joined.Line.End.Z)) - _building.GroundLevel.Value;
        if (!lines.Exists(joined => joined.Line.Role is BarRole.Column) && height < _building.EavesHeight.Value / 2)
        {
            return "it has no columns, and its concrete walls are only a basement or a plinth";
        }

        var share = ShareCarried([.. inFrame, .. loose.Select(line => line.Body)]);
        return share < LeastShare
            ? FormattableString.Invariant($"its columns and concrete walls carry only {100 * share:0} % of its load")
            : null;
    }

    /// <summary>
    /// Of the load that does not lie on the soil: the greater of its share of the whole, and its share of the imposed
    /// load. Steel portals between brick walls carry little of the weight, and a bare frame has no imposed load.
    /// </summary>
    private double ShareCarried(HashSet<Body> frame)
    {
        var slabs = _building.Bodies.Where(part => part.Role is StructuralRole.Deck or StructuralRole.Finish);
        var onSoil = slabs
            .SelectMany(slab => slab.Parts)
            .Select(part => (part.Element.File, part.Element.Id))
            .ToHashSet();
        var supports = _takeDown.Supports.Where(support => !onSoil.Contains((support.File, support.Id))).ToList();
        var outside = _parts.Members.Select(member => member.Body).Where(body => ReachesFrame(body, frame));
        var carrying = frame.Union(outside).ToList();
        var imposed = carrying.Sum(body => _takeDown.ForFrame[body].Applied.Sum(Imposed));
        var (allImposed, all) = (
            supports.Sum(support => support.Imposed),
            supports.Sum(support => support.Dead + support.Imposed)
        );
        return Math.Max(allImposed > 0 ? imposed / allImposed : 0, all > 0 ? carrying.Sum(LoadOn) / all : 1);
    }

    private bool ReachesFrame(Body member, HashSet<Body> inFrame) =>
        _paths[member].Bearings.All(seat => _paths.Follow(seat, seat.Line.Middle, inFrame.Contains) is not null);

    private static double Imposed(AppliedLoad load) =>
        load.Gravity[(int)GravityCase.LightFloorImposed]
        + load.Gravity[(int)GravityCase.HeavyFloorImposed]
        + load.Gravity[(int)GravityCase.RoofImposed];

    private double LoadOn(Body body) =>
        _takeDown.ForFrame[body].OwnWeight
        + _takeDown.ForFrame[body].Applied.Sum(load => load.Gravity.Sum() - load.Gravity[(int)GravityCase.Snow]);

    private LooseMember Describe(CentreLine line) =>
        new(line.Element.Id, line.Element.File, line.Element.Name, line.Solid.Start, line.Solid.End, LoadOn(line.Body));
}
