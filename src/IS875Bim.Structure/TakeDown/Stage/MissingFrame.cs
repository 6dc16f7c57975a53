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

    public static IEnumerable<Diagnostic> Find(IReadOnlyList<Outflow> flows, SlabLayouts layouts, Building building)
    {
        var total = AboveSoil(flows).Sum(load => load.Dead + load.Imposed);
        var fault = ColumnsStop(flows, building, total) ?? FloorsUnheld(flows, layouts, total) ?? TallMasonry(flows);
        return fault is null ? [] : [fault with { LoadAtStake = total }];
    }

    private static Diagnostic? Raise(List<Outflow> concerned, string facts) =>
        concerned.Count == 0
            ? null
            : Diagnostic
                .Raise("frame-missing", $"{facts} The loads on single columns, walls and footings cannot be trusted.")
                .About(concerned.Select(flow => flow.Body.Element).Distinct());

    /// <summary>What reaches the ground by any way but a slab on the soil.</summary>
    private static IEnumerable<Load> AboveSoil(IReadOnlyList<Outflow> flows) =>
        flows
            .Where(flow => flow.Body.OnSoil.IsEmpty)
            .SelectMany(flow => flow.Shares)
            .Select(share => share.Grounded?.Value ?? default);

    /// <summary>Masonry that carries whole floors stands on the beams or slab of a framed storey.</summary>
    private static Diagnostic? ColumnsStop(IReadOnlyList<Outflow> flows, Building building, double total)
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
        return stopping.Sum(flow => flow.Total) < Significant * total
            ? null
            : Raise(stopping, $"The frame stops at {storey}, and the floors above rest on masonry alone.");
    }

    /// <summary>
    /// A pitched roof is often drawn without its trusses, and its walls take the same load with them.
    /// </summary>
    private static bool IsPitched(Body deck) => !deck.IsLevel && deck.Extent.Depth > LeastPitch * deck.Shape.Width;

    private static bool StandsOnFloor(LoadPath wall) =>
        wall.Bearings.Where(bearing => bearing.Support is { Role: StructuralRole.Beam or StructuralRole.Deck })
            .Sum(bearing => bearing.Line.Length)
        > wall.Body.Run / 2;

    /// <summary>Floors lie further from what holds them than any slab can span, or rest on nothing.</summary>
    private static Diagnostic? FloorsUnheld(IReadOnlyList<Outflow> flows, SlabLayouts layouts, double total)
    {
        double UnheldShare(Outflow slab) =>
            slab.Path.Bearings.All(bearing => bearing is { IsAssumed: true, Support: not null })
                ? 1
                : PathWarnings.ShareOnLongSpans(slab.Path, layouts);

        var slabs = flows
            .Where(flow => flow.Body is { Role: StructuralRole.Deck, IsStair: false } deck && !IsPitched(deck))
            .Where(slab => UnheldShare(slab) > Significant)
            .ToList();
        return slabs.Sum(slab => UnheldShare(slab) * slab.Total) < Significant * total
            ? null
            : Raise(
                slabs,
                "The frame is missing: no columns, beams or bearing walls are drawn under much of the floors."
            );
    }

    private static Diagnostic? TallMasonry(IReadOnlyList<Outflow> flows)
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
        return bearing < floorLoads / 2
            ? null
            : Raise(
                overloaded,
                "The frame is missing: more than six floors rest on walls not known to be of concrete."
            );
    }
}
