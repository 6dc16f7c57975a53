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
        _parts = new(building, _paths, settings);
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
        return lists.SelectMany(list =>
            NamedEntries.Unused($"frame.{list.Key}", list.Patterns, context.Model.Elements, Selector.Matches)
        );
    }

    private FramedBuilding Run(WindResult wind, Vec2 origin)
    {
        var slabs = new FloorSlabs(_building, _parts);
        var lines = FrameLines.Draw(_parts, slabs, _settings);
        var joined = new JoinedLines(lines, Meetings.Find(lines, _parts, _settings.Gap));
        var assemblages = joined.Assemblages();
        var inFrame = assemblages.Where(each => each.IsSupported).SelectMany(each => each.Lines).ToList();
        var bodies = inFrame.Select(line => line.Line.Body).ToHashSet();
        var loose = Loose(assemblages, bodies);
        if (NoFrame(inFrame, bodies, loose) is { } none)
        {
            return none;
        }

        var layout = new BarLayout(joined.Joints, inFrame);
        var tied = _settings.Diaphragms ? slabs.Tie(layout) : [];
        var lateral = new WindLoading(layout, wind.Wind, _parts.Ground, _building.Openings.Cpi);
        var frame = layout.Frame with
        {
            Diaphragms = [.. tied.Select(floor => floor.Diaphragm)],
            Cases = Cases(layout, tied, lateral, wind, [.. loose.Select(line => line.Body)]),
        };
        var standing = new Standing(
            element => _settings.HoldAssumedPins && !Selector.MatchesAny(_settings.PinnedMembers, element),
            element => _settings.HoldAssumedPins && !Selector.MatchesAny(_settings.PinnedFeet, element)
        ).Solve(frame);

        var columns = new ColumnReactions(frame, bodies, _takeDown);
        var aloft = frame.Joints.Where(IsAloft).OrderBy(IsOnMasonry).ToList();
        var result = FrameListing.Describe(standing, columns) with
        {
            Loose = [.. loose.Select(Describe)],
            Moves = [.. joined.LargeMoves(line => bodies.Contains(line.Body))],
            Balance = Balance(frame, columns.TakeDownLoad + loose.Sum(line => LoadOn(line.Body)), lateral, aloft),
        };
        return new FrameWarnings(_building, _settings, standing.Frame, result)
        {
            Absences = [.. _takeDown.Diagnostics.Where(IsAbsence)],
            Aloft = aloft,
            Origin = origin,
        }.Conclude();
    }

    private static bool IsAbsence(Diagnostic diagnostic) =>
        diagnostic is { Severity: Severity.Warning, Kind.Basis: WarningBasis.Absence };

    private List<FrameLoadCase> Cases(
        BarLayout layout,
        List<TiedFloor> tied,
        WindLoading lateral,
        WindResult wind,
        HashSet<Body> loose
    )
    {
        var nearest = new NearestBars(layout.Frame);
        var gravity = new GravityLoading(_paths, layout, nearest, lateral.Loads);
        foreach (var body in _building.Bodies.Where(part => part.IsMember || part.IsShearWall))
        {
            gravity.Add(body, _takeDown.ForFrame[body], loose.Contains(body));
        }

        var blocks = _building.Blocks.Zip(wind.Blocks, (block, own) =>
            new BlockWind(own, block.Plan, block.Footprint.Area)
        );
        lateral.AddWalls([.. blocks], tied, wind.Elements, nearest);
        var cases = gravity.Cases.Concat(lateral.Cases);
        return [.. cases.Where(loads => loads.Kind is FrameLoadKind.SelfWeight || !loads.IsEmpty)];
    }

    private FrameBalance Balance(SpaceFrame frame, double takeDownLoad, WindLoading lateral, List<Joint> aloft)
    {
        var (storeyForces, wind) = lateral.LeastTaken();
        var load = -frame.Cases.Where(loads => loads.IsDead || loads.IsImposed).Sum(loads => loads.Total.Z);
        var mass = -frame.Cases.Sum(loads => loads.SeismicShare * loads.Total.Z);
        return new(takeDownLoad, load, storeyForces, wind, _takeDown.SeismicWeight?.Total ?? 0, mass)
        {
            SupportsOnMasonry = aloft.Count(IsOnMasonry),
            SupportsInAir = aloft.Count(joint => !IsOnMasonry(joint)),
        };
    }

    /// <summary>
    /// A support with room for a storey under it. A footing is on the ground, however high up a slope.
    /// </summary>
    private bool IsAloft(Joint joint) =>
        joint.Restraint is not Restraint.None
        && !(joint.At.Z - _parts.Ground).AtMost(Sizes.LowestStorey)
        && !BuiltUnder(joint).Any(body => body.Role is StructuralRole.Footing);

    private bool IsOnMasonry(Joint support) => BuiltUnder(support).Any(body => !_parts.Includes(body));

    private IEnumerable<Body> BuiltUnder(Joint joint) =>
        _building.Contacts.Near(joint.At, Tolerances.ThroughFloor).Where(body => body.Bottom < joint.At.Z);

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
    private FramedBuilding? NoFrame(List<JoinedLine> lines, HashSet<Body> inFrame, List<CentreLine> loose)
    {
        if (inFrame.Count == 0)
        {
            var hasColumns = loose.Exists(line => line.Body.IsColumn);
            return FrameWarnings.NoFrame(_building, $"no column or concrete wall reaches the ground", hasColumns);
        }

        var height = inFrame.Max(body => body.Top) - _parts.Ground;
        if (!lines.Exists(joined => joined.Line.Role is BarRole.Column) && height < _building.EavesHeight.Value / 2)
        {
            return FrameWarnings.NoFrame(_building, $"it has no columns, and concrete walls only near the ground");
        }

        var share = ShareCarried([.. inFrame, .. loose.Select(line => line.Body)]);
        return share < LeastShare
            ? FrameWarnings.NoFrame(_building, $"its columns and concrete walls carry {100 * share:0} % of its load")
            : null;
    }

    /// <summary>
    /// Of the load that does not lie on the soil: the greater of its share of the whole, and its share of the imposed
    /// load. Steel portals between brick walls carry little of the weight, and a bare frame has no imposed load.
    /// </summary>
    private double ShareCarried(HashSet<Body> frame)
    {
        var slabs = _building.Bodies.Where(body => body.Role is StructuralRole.Deck or StructuralRole.Finish);
        var onSoil = slabs
            .SelectMany(slab => slab.Parts, (_, part) => (part.Element.File, part.Element.Id))
            .ToHashSet();
        var supports = _takeDown.Supports.Where(support => !onSoil.Contains((support.File, support.Id))).ToList();
        var imposed = frame.Sum(body => _takeDown.ForFrame[body].Applied.Sum(Imposed));
        var allImposed = supports.Sum(support => support.Imposed);
        var all = allImposed + supports.Sum(support => support.Dead);
        return Math.Max(allImposed > 0 ? imposed / allImposed : 0, all > 0 ? frame.Sum(LoadOn) / all : 1);
    }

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
