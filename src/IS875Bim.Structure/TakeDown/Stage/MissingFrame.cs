using IS875Bim.Model;
using IS875Bim.Structure.Members;
using IS875Bim.Structure.TakeDown.Flow;
using IS875Bim.Structure.TakeDown.Panels;
using IS875Bim.Structure.TakeDown.Statics;
using IS875Bim.Survey;

namespace IS875Bim.Structure.TakeDown.Stage;

/// <summary>
/// Tells when a model lacks a frame that the building needs. Architects draw what they need, and a column load that is
/// a quarter of the truth must not pass for a result.
/// </summary>
internal static class MissingFrame
{
    /// <summary>
    /// A fault that touches this share of all the load above the ground is the building's, not a detail's.
    /// </summary>
    private const double Significant = 0.15;

    /// <summary>Brick walls seldom bear more floors than this, the roof included.</summary>
    private const int MostFloorsOnMasonry = 6;

    /// <summary>A slab that rises by more than this share of its width is a pitched roof.</summary>
    private const double LeastPitch = 0.15;

    private const string Remedy =
        "The loads on single columns, walls and footings cannot be trusted, and the totals lack the frame's weight. "
        + "Add the structural model as a second file.";

    public static IEnumerable<Diagnostic> Of(IReadOnlyList<Outflow> flows, SlabLayouts layouts, Building building)
    {
        var total = AboveSoil(flows).Sum(load => load.Dead + load.Imposed);
        var finding = ColumnsStop(flows, building, total) ?? FloorsUnheld(flows, layouts, total) ?? TallMasonry(flows);
        if (finding is var (concerned, what))
        {
            var warning = new Diagnostic(Severity.Warning, "frame-missing", $"{what} {Remedy}")
            {
                ForArchitect = true,
                LoadAtStake = total,
            };
            yield return warning.About(concerned.Select(flow => flow.Body.Element).Distinct());
        }
    }

    /// <summary>What reaches the ground by any way but a slab on the soil.</summary>
    private static IEnumerable<Load> AboveSoil(IReadOnlyList<Outflow> flows) =>
        flows
            .Where(flow => flow.Body.OnSoil.IsEmpty)
            .SelectMany(flow => flow.Shares)
            .Select(share => share.Grounded?.Value ?? default);

    /// <summary>Masonry that carries whole floors stands on the beams or slab of a framed storey.</summary>
    private static (List<Outflow>, string)? ColumnsStop(IReadOnlyList<Outflow> flows, Building building, double total)
    {
        var lowest = building.GroundLevel.Value + Sizes.LowestStorey;
        var walls = flows
            .Where(flow =>
                flow.Body is { IsBearingWall: true, IsShearWall: false }
                && flow.Body.Bottom > lowest
                && StandsOnFloor(flow.Path)
            )
            .ToList();
        var imposed = AboveSoil(flows).Sum(load => load.Imposed);
        if (
            walls.Sum(flow => flow.Total) < Significant * total
            || walls.Sum(flow => flow.Imposed) < Significant * imposed
        )
        {
            return null;
        }

        var level = walls.MaxBy(flow => Math.Round(flow.Total, 2))?.Body.Bottom ?? 0;
        var columns = flows
            .Where(flow =>
                flow.Body is { Role: StructuralRole.Column, Kind: ElementKind.Column }
                && flow.Body.Extent.RisesTo(new(level, level), Tolerances.ThroughFloor)
            )
            .ToList();
        var carrying = flows
            .Where(flow => flow.Body.Role == StructuralRole.Column)
            .SelectMany(flow => flow.Path.Bearings)
            .Select(bearing => bearing.Support)
            .ToHashSet();
        var stopping = columns.FindAll(flow =>
            flow.Body.Top < level + Sizes.SameFloor && !carrying.Contains(flow.Body)
        );
        var storey = building.Floors[building.Floors.Under(level)].Name;
        return stopping.Count == 0 || stopping.Sum(flow => flow.Total) < Significant * total
            ? null
            : (
                stopping,
                $"The frame stops at {storey}: {Naming.Counted(stopping, "column")} go no higher, and the "
                    + "floors above rest on masonry alone."
            );
    }

    /// <summary>
    /// A pitched roof is often drawn without its trusses, and its walls take the same load with them.
    /// </summary>
    private static bool IsPitched(Body deck) => !deck.IsLevel && deck.Extent.Depth > LeastPitch * deck.Shape.Width;

    private static bool StandsOnFloor(LoadPath wall) =>
        wall.Bearings.Where(bearing => bearing.Support is { Role: StructuralRole.Beam or StructuralRole.Deck })
            .Sum(bearing => bearing.Line.Length)
        > wall.Body.Run / 2;

    /// <summary>Floors hang far out from what holds them, rest on partitions, or rest on nothing.</summary>
    private static (List<Outflow>, string)? FloorsUnheld(
        IReadOnlyList<Outflow> flows,
        SlabLayouts layouts,
        double total
    )
    {
        double UnheldShare(LoadPath slab)
        {
            var onPartitions = slab.Bearings.Count(bearing =>
                bearing.IsAssumed && bearing.Support is not null
                || bearing.Support is { Role: StructuralRole.Wall, IsBearingWall: false }
            );
            return slab.Bearings.Count == 0
                ? 1
                : Math.Max(
                    PathWarnings.ShareOnLongSpans(slab, layouts),
                    onPartitions > 0.75 * slab.Bearings.Count ? 1 : 0
                );
        }

        var unheld = flows
            .Where(flow => flow.Body is { Role: StructuralRole.Deck, IsStair: false } deck && !IsPitched(deck))
            .Select(flow => (Flow: flow, Share: UnheldShare(flow.Path)))
            .Where(slab => slab.Share > Significant)
            .ToList();
        var slabs = unheld.ConvertAll(slab => slab.Flow);
        return slabs.Count == 0 || unheld.Sum(slab => slab.Share * slab.Flow.Total) < Significant * total
            ? null
            : (
                slabs,
                "The frame is missing: no columns, beams or bearing walls are drawn under much of "
                    + $"{Naming.Counted(slabs, "slab")} which cannot span so far."
            );
    }

    private static (List<Outflow>, string)? TallMasonry(IReadOnlyList<Outflow> flows)
    {
        // How many floors stand on each wall, by way of the walls above it.
        var floors = new int[flows.Count];
        var walls = flows
            .Where(flow => flow.Body is { IsBearingWall: true, IsShearWall: false } && flow.FloorLoad > 0)
            .ToList();
        foreach (var flow in walls.OrderByDescending(flow => flow.Body.Bottom))
        {
            floors[flow.Body.Number] += flow.Body.Extent.Depth < Sizes.LowestStorey ? 0 : 1;
            foreach (var under in flow.Path.Bearings.Select(bearing => bearing.Support).OfType<Body>())
            {
                floors[under.Number] = Math.Max(floors[under.Number], floors[flow.Body.Number]);
            }
        }

        var overloaded = walls.FindAll(flow => floors[flow.Body.Number] > MostFloorsOnMasonry);
        var bearing = flows.Sum(flow => flow.Body.IsMember || flow.Body.IsShearWall ? 0 : flow.FloorLoad);
        var floorLoads = flows.Sum(flow =>
            flow.Body is { Role: StructuralRole.Deck, OnSoil.IsEmpty: true } ? flow.Total : 0
        );
        return overloaded.Count == 0 || bearing < floorLoads / 2
            ? null
            : (
                overloaded,
                "The frame is missing: with no columns drawn, more than six floors rest on "
                    + $"{Naming.Counted(overloaded, "wall")} not known to be of concrete."
            );
    }
}
