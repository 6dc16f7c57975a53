using IS875Bim.Standard.Dead;
using IS875Bim.Structure.Members;
using IS875Bim.Structure.TakeDown.Flow;
using IS875Bim.Structure.TakeDown.Panels;
using IS875Bim.Survey;
using static System.FormattableString;

namespace IS875Bim.Structure.TakeDown.Stage;

/// <summary>
/// Holds each level concrete slab against the span that its thickness allows. The span of a tributary area is found
/// from its furthest point. The limits are the most that IS 456:2000 could allow, taken on the overall depth: a slab
/// that keeps to them may still be too thin, and one that does not has beams that are not drawn, or is prestressed.
/// </summary>
internal static class SlabSpans
{
    /// <summary>26 for a continuous span (23.2.1 a), times the 2 that light steel may give (Fig. 4).</summary>
    private const double SpanToDepth = 26 * 2;

    /// <summary>On a flat slab without drops (31.2.1).</summary>
    private const double WithoutDrops = 0.9;

    /// <summary>
    /// In m. A thinner slab that carries masonry would be punched by a column of less than the second.
    /// </summary>
    private const double ThinnestUnderMasonry = 0.2,
        NarrowestColumn = 0.4;

    /// <summary>In m: the beam by which the weight of missing beams is judged, below a thin slab.</summary>
    private const double BeamWidth = 0.23,
        BeamDrop = 0.325;

    private static readonly AccountLine Held = new(
        "beams-missing",
        "Each slab is held within a span that its thickness allows"
    );

    public static AccountLine Check(IReadOnlyList<Outflow> flows, SlabLayouts layouts)
    {
        var slabs = flows.Select(flow => flow.Path).Where(IsSpanningSlab).ToList();
        var bays = slabs.SelectMany(slab => BaysOf(slab, layouts.Of(slab))).ToList();
        if (bays.Count == 0)
        {
            return Held.HasNothingToMeasure("No level concrete slab spans between supports.");
        }

        var underMasonry = flows
            .Where(flow => flow.Body is { Role: StructuralRole.Wall, IsShearWall: false })
            .Where(flow => flow.Body.Family is MaterialFamily.Masonry or MaterialFamily.Concrete)
            .Where(flow => flow.Body.Extent.Depth.AtLeast(Sizes.LowestStorey))
            .SelectMany(flow => flow.Path.Supports)
            .ToHashSet();
        var tooLong = Weighty(bays.Where(bay => !bay.Span.AtMost(bay.Allowed)));
        var tooThin = Weighty(bays.Where(bay => bay.IsThinOnColumn));
        if (tooThin.Exists(bay => underMasonry.Contains(bay.Slab)))
        {
            var usual = tooThin.MaxBy(bay => Math.Round(bay.Area, 2))!;
            var slab = Invariant($"A slab of {1000 * usual.Depth:0} mm with masonry on it");
            var columns = Invariant($"columns {1000 * usual.Column:0} mm wide");
            List<Bay> all = [.. tooThin, .. tooLong.Where(bay => !bay.IsThinOnColumn)];
            return Fails($"No beams are drawn between columns. {slab} cannot be a flat slab on {columns}.", all);
        }

        var worst = (tooLong.Count > 0 ? tooLong : bays).MaxBy(bay => Math.Round(bay.Span / bay.Allowed, 3))!;
        var span = Invariant($"A slab of {1000 * worst.Depth:0} mm spans {worst.Span:0.0} m");
        var limit = Invariant($"where IS 456 allows {worst.Allowed:0.0} m at most");
        var local = worst.Span.AtMost(worst.Allowed) ? "" : " That is over no more than a landing's area.";
        return tooLong.Count > 0 ? Fails($"{span}, {limit}.", tooLong) : Held.Holds($"{span}, {limit}.{local}");
    }

    private static bool IsSpanningSlab(LoadPath path) =>
        path is { Spanning: Spanning.ByPanels, Body: { Role: StructuralRole.Deck, IsStair: false, IsLevel: true } }
        && path.Body is { Family: MaterialFamily.Concrete, OnSoil.IsEmpty: true }
        && path.Bearings.Any(bearing => bearing.Bed is null);

    /// <summary>Those of slabs that have more than a landing's area of them.</summary>
    private static List<Bay> Weighty(IEnumerable<Bay> bays) =>
        [
            .. bays.GroupBy(bay => bay.Slab)
                .Where(slab => slab.Sum(bay => bay.Area) > Sizes.LargestLanding)
                .SelectMany(slab => slab),
        ];

    /// <summary>At stake is a grid of beams at the spacing of the supports.</summary>
    private static AccountLine Fails(FormattableString found, List<Bay> bays)
    {
        var length = bays.Sum(bay => 2 * bay.Area / Math.Min(bay.Span, bay.Allowed));
        var weight = length * BeamWidth * BeamDrop * UnitWeights.ReinforcedConcrete.Value;
        var slabs = bays.Select(bay => bay.Slab).Distinct();
        return Held.Fails(found, slabs.SelectMany(slab => slab.Parts).Select(part => part.Element), weight);
    }

    /// <summary>The furthest point from a beam is half a span away, and from a column half a diagonal.</summary>
    private static IEnumerable<Bay> BaysOf(LoadPath slab, SlabLayout layout)
    {
        foreach (var side in layout.Panels.SelectMany(panel => panel.Sides))
        {
            var line = side.Catchment.Support.Line;
            var corners = Tributary.Clipped(side.Catchment, side.Part).SelectMany(ring => ring);
            var reach = corners.Select(line.DistanceTo).DefaultIfEmpty().Max();
            var support = slab.Bearings[side.Catchment.Support.Bearing].Support;
            var column =
                line.IsPoint && support is { Role: StructuralRole.Column } ? support.Shape.Width : (double?)null;
            yield return new(slab.Body, side.Whole.Area, (line.IsPoint ? Math.Sqrt(2) : 2) * reach, column);
        }
    }

    /// <summary>What one side of a support takes of a slab, in m² and m.</summary>
    /// <param name="Slab">The slab.</param>
    /// <param name="Area">The tributary area.</param>
    /// <param name="Span">That of the bay that it is a part of.</param>
    /// <param name="Column">The width of the support, if that is a column.</param>
    private sealed record Bay(Body Slab, double Area, double Span, double? Column)
    {
        /// <summary>Without the fill, screed and insulation that its layers name.</summary>
        public double Depth => Math.Max(Slab.Extent.Depth - Fill, Tolerances.Touch);

        private double Fill =>
            Slab.Identity.BuildUp is { Layers: [_, _, ..] layers }
                ? layers.Where(layer => !layer.Match.Substance.CanCarry).Sum(layer => layer.Thickness ?? 0)
                : 0;

        public double Allowed => SpanToDepth * Depth * (Column is null ? 1 : WithoutDrops);

        public bool IsThinOnColumn => Column?.AtLeast(NarrowestColumn) == false && !Depth.AtLeast(ThinnestUnderMasonry);
    }
}
