using IS875Bim.Model;
using IS875Bim.Structure.Members;
using IS875Bim.Structure.TakeDown.Flow;
using IS875Bim.Structure.TakeDown.Panels;
using IS875Bim.Survey;

namespace IS875Bim.Structure.TakeDown.Stage;

/// <summary>What the engineer should know of the load paths that were found, and of those that were guessed.</summary>
internal sealed class PathWarnings(IReadOnlyList<Outflow> flows)
{
    /// <summary>In kN. A partition or post with less floor load on it only touches a floor.</summary>
    private const double LeastFloorLoad = 2;

    /// <summary>A slab is named if more than this share of it lies far from any support.</summary>
    private const double LongShare = 0.1;

    private readonly List<Diagnostic> found = [];

    public static List<Diagnostic> Of(IReadOnlyList<Outflow> flows, SlabLayouts layouts)
    {
        var warnings = new PathWarnings(flows);
        warnings.AddGuesses(layouts);
        warnings.AddChoices();
        return warnings.found;
    }

    public static bool IsLoadedPartition(Outflow flow) =>
        flow.Body is { Role: StructuralRole.Wall, IsBearingWall: false } && flow.FloorLoad > LeastFloorLoad;

    public static double ShareOnLongSpans(LoadPath slab, SlabLayouts layouts) =>
        slab is { Body.Role: StructuralRole.Deck, Spanning: Spanning.ByPanels }
        && slab.Bearings.Any(bearing => bearing.Bed is null)
            ? layouts.Of(slab).ShareOnLongSpans * (1 - (slab.Body.OnSoil.Area / slab.Body.Plan.Area))
            : 0;

    /// <summary>A slab on piles is a raft, and columns are meant to stand on it.</summary>
    private bool IsFloatingColumn(Outflow flow) =>
        flow is { Body.IsColumn: true, Path.Bearings.Count: > 0, Total: >= LeastFloorLoad }
        && flow.Path.Bearings.All(bearing =>
            bearing.Support is { Role: StructuralRole.Beam or StructuralRole.Deck } under
            && !flows[under.Number].Path.Supports.Any(pile => pile.Kind == ElementKind.Pile)
        );

    private void AddGuesses(SlabLayouts layouts)
    {
        Warn(
            "element-unsupported",
            "element",
            flow => flow.Path.Bearings.Count == 0,
            null,
            which =>
                $"Nothing in the model holds {which} so that load reaches no footing. It stands in the list of "
                + "supports as unsupported. Draw what holds it, or add the structural model as a second file."
        );
        Warn(
            "support-assumed",
            "element",
            flow => flow.Path.Bearings.Any(bearing => bearing is { IsAssumed: true, Support: not null }),
            null,
            which =>
                $"No proper support is drawn under {which} so that load was passed to what is nearest. "
                + "The path is a guess. Check it on the floor plan, or draw the floor or beam that is lacking."
        );
        Warn(
            "plinth-missing",
            "element",
            flow => flow.Path.Bearings.Any(bearing => bearing is { IsAssumed: true, Support: null }),
            "geometry.ground_level",
            which =>
                $"Nothing is drawn under {which} well above the ground. Each was taken to stand on a plinth of "
                + "its own, whose weight is not counted. Draw the plinth, or correct the ground level."
        );
        Warn(
            "span-long",
            "slab",
            flow => ShareOnLongSpans(flow.Path, layouts) > LongShare,
            "take_down.bearing_walls",
            which =>
                $"A span of over 12 m or an overhang of over 3.6 m was found in {which} so a beam, truss or "
                + "wall may not be drawn. The supports round it may be given too much. Check the floor plan, "
                + "and name any walls that bear."
        );
        Warn("partition-loaded", "wall", IsLoadedPartition, "take_down.bearing_walls", which =>
            $"A floor, roof or stair that nothing else holds rests on {which} taken as partitions. Its "
            + "load goes down them to what they stand on. Name them as bearing walls if they are, or draw "
            + "the beams that carry it."
        );
    }

    private void AddChoices()
    {
        Add(Severity.Warning, "column-floating", "column", IsFloatingColumn, null, which =>
            $"A beam or slab is all that stands under {which} so it takes the whole load. It must be "
            + "designed as a transfer member. If a column should run on below, mend the model."
        );
        Add(
            Severity.Info,
            "bearing-walls",
            "wall",
            flow => flow.Body.IsBearingWall && flow.Imposed > 0,
            "take_down.non_bearing_walls",
            which =>
                $"Floors or roofs were taken to bear on {which} and all other walls carry only their own "
                + "weight and what is fixed to them."
        );
        Add(
            Severity.Info,
            "slab-on-ground",
            "slab",
            flow => flow.Body is { Role: StructuralRole.Deck, OnSoil.IsEmpty: false },
            "take_down.suspended_slabs",
            which => $"The soil was taken to carry {which} so that load reaches neither plinth beams nor footings."
        );
    }

    private void Warn(
        string code,
        string noun,
        Func<Outflow, bool> concerns,
        string? setting,
        Func<string, string> message
    ) => Add(Severity.Warning, code, noun, concerns, setting, message, forArchitect: setting is null);

    private void Add(
        Severity severity,
        string code,
        string noun,
        Func<Outflow, bool> concerns,
        string? setting,
        Func<string, string> message,
        bool forArchitect = false
    )
    {
        if (flows.Where(concerns).ToList() is { Count: > 0 } concerned)
        {
            var diagnostic = new Diagnostic(severity, code, message(Naming.Counted(concerned, noun)))
            {
                Setting = setting,
                ForArchitect = forArchitect,
                LoadAtStake = Naming.LoadOf(concerned),
            };
            found.Add(
                diagnostic.About(
                    concerned
                        .SelectMany(flow => flow.Shares)
                        .Select(share => share.Element)
                        .Distinct()
                        .OrderBy(element => element.Index)
                )
            );
        }
    }
}
