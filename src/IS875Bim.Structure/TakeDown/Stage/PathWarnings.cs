using IS875Bim.Model;
using IS875Bim.Structure.Members;
using IS875Bim.Structure.TakeDown.Flow;
using IS875Bim.Structure.TakeDown.Panels;
using IS875Bim.Survey;

namespace IS875Bim.Structure.TakeDown.Stage;

/// <summary>What the engineer should know of the load paths that were found, and of those that were guessed.</summary>
internal static class PathWarnings
{
    /// <summary>In kN. A partition or post with less floor load on it only touches a floor.</summary>
    private const double LeastFloorLoad = 2;

    /// <summary>A slab is named if more than this share of it lies far from any support.</summary>
    private const double LongShare = 0.1;

    public static IEnumerable<Diagnostic> Find(IReadOnlyList<Outflow> flows, SlabLayouts layouts)
    {
        Diagnostic? Tell(string code, Func<Outflow, bool> concerns, FormattableString facts) =>
            flows.Where(concerns).ToList() is [_, ..] concerned
                ? About(concerned, Diagnostic.Raise(code, facts))
                : null;

        Diagnostic?[] found =
        [
            Tell(
                "element-unsupported",
                flow => flow.Path.Bearings.Count == 0,
                $"Nothing holds some elements. They are listed as unsupported, and their load reaches no footing."
            ),
            Tell(
                "support-assumed",
                flow => flow.Path.Bearings.Any(bearing => bearing is { IsAssumed: true, Support: not null }),
                $"No proper support is drawn under some elements, so their load was passed to what is nearest."
            ),
            Tell(
                "plinth-missing",
                flow => flow.Path.Bearings.Any(bearing => bearing is { IsAssumed: true, Support: null }),
                $"Elements start well above the ground. Each was taken to stand on a plinth, which is not weighed."
            ),
            Tell(
                "span-long",
                flow => ShareOnLongSpans(flow.Path, layouts) > LongShare,
                $"Slabs span over 12 m or overhang by over 3.6 m, so a beam, truss or wall may not be drawn."
            ),
            Tell(
                "partition-loaded",
                IsLoadedPartition,
                $"A floor, roof or stair that nothing else holds rests on walls that were taken as partitions."
            ),
            Tell(
                "column-floating",
                flow => IsFloatingColumn(flow, flows),
                $"A beam or slab is all that stands under some columns, so it takes their whole load."
            ),
            Tell(
                "bearing-walls",
                flow => flow.Body.IsBearingWall && flow.Imposed > 0,
                $"Floors or roofs were taken to bear on some walls. The rest carry only their own weight."
            ),
            Tell(
                "slab-on-ground",
                flow => flow.Body is { Role: StructuralRole.Deck, OnSoil.IsEmpty: false },
                $"The soil was taken to carry some slabs, so their load reaches neither plinth beams nor footings."
            ),
        ];
        return found.OfType<Diagnostic>();
    }

    public static bool IsLoadedPartition(Outflow flow) =>
        flow.Body is { Role: StructuralRole.Wall, IsBearingWall: false } && flow.FloorLoad > LeastFloorLoad;

    public static double ShareOnLongSpans(LoadPath slab, SlabLayouts layouts) =>
        slab is { Body.Role: StructuralRole.Deck, Spanning: Spanning.ByPanels }
        && slab.Bearings.Any(bearing => bearing.Bed is null)
            ? layouts.Of(slab).ShareOnLongSpans * (1 - (slab.Body.OnSoil.Area / slab.Body.Plan.Area))
            : 0;

    /// <summary>A slab on piles is a raft, and columns are meant to stand on it.</summary>
    private static bool IsFloatingColumn(Outflow flow, IReadOnlyList<Outflow> flows) =>
        flow is { Body.IsColumn: true, Path.Bearings.Count: > 0, Total: >= LeastFloorLoad }
        && flow.Path.Bearings.All(bearing =>
            bearing.Support is { Role: StructuralRole.Beam or StructuralRole.Deck } under
            && !flows[under.Number].Path.Supports.Any(pile => pile.Kind == ElementKind.Pile)
        );

    /// <summary>A load that passes from one of the bodies to another is at stake once.</summary>
    private static Diagnostic About(List<Outflow> concerned, Diagnostic diagnostic)
    {
        var bodies = concerned.Select(flow => flow.Body).ToHashSet();
        double Leaving(Outflow flow) =>
            flow.Path.Supports.Any(bodies.Contains)
                ? flow.Shares.Sum(share => share.Grounded?.Value is { } load ? load.Dead + load.Imposed : 0)
                : flow.Total;
        var elements = concerned.SelectMany(flow => flow.Shares).Select(share => share.Element).Distinct();
        return diagnostic.About(elements.OrderBy(element => element.Index)) with
        {
            LoadAtStake = concerned.Sum(flow => Math.Abs(Leaving(flow))),
        };
    }
}
