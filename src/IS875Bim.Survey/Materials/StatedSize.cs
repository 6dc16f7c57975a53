using IS875Bim.Model;

namespace IS875Bim.Survey.Materials;

/// <summary>
/// Holds a body against the layers or profiles that the model states for it. Exporters write a floor's core alone, a
/// roof as a skin, and a filled tube without its fill.
/// </summary>
internal static class StatedSize
{
    /// <summary>A body under this share of its stated size is not that size drawn roughly.</summary>
    private const double Short = 0.75;

    /// <summary>A body with this share of its stated size is drawn to that size.</summary>
    private const double Exact = 0.97;

    /// <summary>In m. Layers that add up to more are in the wrong unit.</summary>
    private const double ThickestLayers = 1.2;

    /// <summary>How many times its body an element is said to be; 1 unless the body falls well short.</summary>
    public static double OverBody(Element element, ElementIdentity identity, Dimensions size)
    {
        if (element.Layers.Count == 0 || identity.IsLayer || element.Volume is not > 0)
        {
            return 1;
        }

        // A part may have been given the layers or profiles of its whole.
        var isWhole = element.PartOf is null;
        if (
            isWhole
            && element.Section is { Area: > 0 } section
            && element.Layers.Sum(layer => layer.SectionArea ?? 0) is > 0 and var area
        )
        {
            return section.Area < Short * area && area < ThickestLayers * ThickestLayers ? area / section.Area : 1;
        }

        var stated = element.Layers.Sum(layer => layer.Thickness ?? 0);
        var isLayered =
            identity.Kind is ElementKind.Wall or ElementKind.Slab or ElementKind.Roof or ElementKind.Covering;
        if (!isLayered || stated > ThickestLayers || !(size.Thickness < Exact * stated) || size.Length < 2 * stated)
        {
            return 1;
        }

        // A ribbed, hollow or tapered body is thin on average, but as deep overall as its layers.
        var (overall, normal) = Dimensions.Overall(element, identity.Kind);
        var isFloorOnEdge =
            identity.Kind is ElementKind.Slab or ElementKind.Roof && Math.Abs(normal.Z) < Dimensions.Upright;

        // Layers are measured square to the face, but a slope may be drawn with their thickness upright.
        var upright = overall / Math.Abs(normal.Z);
        var isDrawnUpright = overall < Exact * stated && upright > Exact * stated && Exact * upright < stated;
        var isDrawnShort = isWhole && overall > 0 && overall < Short * stated;
        return !isFloorOnEdge && (isDrawnShort || isDrawnUpright) ? stated / overall : 1;
    }
}
