using IS875Bim.Model;
using IS875Bim.Survey;

namespace IS875Bim.Loads.Dead;

/// <summary>Turns what was assumed or doubted in weighing into one diagnostic for each cause.</summary>
internal static class DeadFindings
{
    /// <summary>
    /// A metal member that is on average thicker than this, in m, is most likely a tube drawn solid: a bar of 40 mm.
    /// </summary>
    private const double ThickestSolidMetal = 0.02;

    private const string NameTheMaterial = "Say what it is in dead.materials, or give its weight in dead.unit_weights.";
    private const string NameTheElements = "Give their materials in dead.elements.";

    private static Cause ThinnerThanLayers { get; } =
        new(
            Severity.Warning,
            "body-thinner-than-layers",
            "Elements are drawn much thinner than their layers add up to, and are weighed by the layers.",
            "dead.element_area_weights",
            true
        )
        {
            Advice = "If the shapes are right, give their weights in dead.element_area_weights.",
        };

    private static Cause Duplicate { get; } =
        new(
            Severity.Info,
            "elements-duplicated",
            "Elements that lie wholly within others are not weighed again.",
            null,
            true
        )
        {
            Advice = "The architect can delete them.",
        };

    private static Cause FalseCeiling { get; } =
        new(
            Severity.Info,
            "false-ceiling",
            "False ceilings are carried in full with the dead load, but as imposed load (Part 2, "
                + "3.1, note 9) they resist no uplift, overturning or sliding.",
            null
        );

    public static void Note(Findings findings, Element element, ElementIdentity identity, double kept)
    {
        var buildUp = identity.BuildUp!;
        if (buildUp.Undrawn > 0 && kept > 0)
        {
            findings.Add(ThinnerThanLayers, element, kept * buildUp.Undrawn);
        }

        foreach (var layer in buildUp.Layers)
        {
            foreach (var cause in Causes(element, identity.Kind, buildUp.Size, layer))
            {
                findings.Add(cause, element, kept * layer.Weight);
            }
        }

        if (kept == 0)
        {
            findings.Add(Duplicate, element, null);
        }

        if (identity.IsCeiling)
        {
            findings.Add(FalseCeiling, element, kept * buildUp.Layers.Sum(layer => layer.Weight));
        }
    }

    private static bool IsTubeDrawnSolid(Element element, ElementKind kind, Dimensions size, MaterialMatch match)
    {
        if (
            !match.Substance.Is(Traits.Metal)
            || kind is not (ElementKind.Beam or ElementKind.Column or ElementKind.Member or ElementKind.Railing)
            || element.Section?.IsHollow == true
            || element.Layers is [{ SectionArea: not null }, _, ..]
        )
        {
            return false;
        }

        // The flanges of a heavy rolled section are thick too, but it does not fill its outline as a bar does.
        var solid = size.Length is not { } length || element.Volume / length < 8 * size.Thickness * size.Thickness;
        return size.Thickness > (kind == ElementKind.Railing ? ThickestSolidMetal * 0.75 : ThickestSolidMetal) && solid;
    }

    private static IEnumerable<Cause> Causes(Element element, ElementKind kind, Dimensions size, MatchedLayer layer)
    {
        var match = layer.Match;
        var material = layer.Material.Trim();
        var taken = match.Substance.Name;
        if (match.Origin == MatchOrigin.Default)
        {
            yield return Unknown(kind, material, taken);
        }
        else if (match.Origin == MatchOrigin.Style)
        {
            yield return FromStyles;
        }
        else if (match.Doubt is { } doubt)
        {
            yield return Doubtful(match.Origin, material, taken, doubt);
        }

        if (
            size.Thickness is null
            && layer is { Assumed: true, Thickness: { } thickness }
            && match.Substance.Density is not null
        )
        {
            var message = FormattableString.Invariant(
                $"Elements that are surfaces with no volume are weighed as {thickness * 1000:0.#} mm thick."
            );
            yield return new(Severity.Warning, "thickness-assumed", message, "dead.thicknesses", true)
            {
                Advice = "Give their thicknesses in dead.thicknesses.",
            };
        }

        if (IsTubeDrawnSolid(element, kind, size, match))
        {
            var message =
                $"Members of {taken.ToLowerInvariant()} that are most likely hollow are drawn solid, and weighed so.";
            yield return new(Severity.Warning, "section-drawn-solid", message, "dead.element_line_weights", true)
            {
                Advice = "Give their weights per metre in dead.element_line_weights.",
            };
        }
    }

    private static Cause FromStyles =>
        new(
            Severity.Info,
            "material-from-style",
            "Elements whose materials are missing or incomplete are weighed by the names of their surface styles.",
            "dead.elements",
            true
        )
        {
            Advice = "If a style is only a colour, give the material in dead.elements.",
        };

    private static Cause Doubtful(MatchOrigin origin, string material, string taken, string doubt) =>
        origin == MatchOrigin.TypeName
            ? new(
                Severity.Info,
                "material-doubtful",
                $"Elements with no known material are weighed as '{taken}', which is doubtful: {doubt}.",
                "dead.elements",
                true
            )
            {
                Assumed = taken,
                Advice = NameTheElements,
            }
            : new(
                Severity.Warning,
                "material-doubtful",
                $"The material '{material}' is weighed as '{taken}', which is doubtful: {doubt}.",
                "dead.materials",
                true
            )
            {
                Name = material,
                Assumed = taken,
                Advice = NameTheMaterial,
            };

    private static Cause Unknown(ElementKind kind, string material, string taken) =>
        kind switch
        {
            ElementKind.Door or ElementKind.Window => new(
                Severity.Info,
                "filling-weight-assumed",
                $"Doors and windows are weighed by their outline: '{taken}'.",
                "dead.element_area_weights"
            )
            {
                Advice = "Give other weights in dead.element_area_weights.",
            },
            _ when material.Length == 0 => new(
                Severity.Warning,
                "material-missing",
                $"Elements that name no material are weighed as '{taken}'.",
                "dead.elements",
                true
            )
            {
                Assumed = taken,
                Advice = NameTheElements,
            },
            _ => new(
                Severity.Warning,
                "material-unknown",
                $"The material '{material}' is not recognised, and is weighed as '{taken}'.",
                "dead.materials",
                true
            )
            {
                Name = material,
                Assumed = taken,
                Advice = NameTheMaterial,
            },
        };
}
