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

    private static readonly Cause ThinnerThanLayers = Cause.Raise(
        "body-thinner-than-layers",
        $"Elements are drawn thinner than their layers add up to, and are weighed by the layers."
    );

    private static readonly Cause Duplicate = Cause.Raise(
        "elements-duplicated",
        $"Elements that lie wholly within others are not weighed again."
    );

    private static readonly Cause FalseCeiling = Cause.Raise(
        "false-ceiling",
        $"False ceilings are carried with the dead load, but resist no uplift or sliding (Part 2, 3.1, note 9)."
    );

    private static readonly Cause FromStyles = Cause.Raise(
        "material-from-style",
        $"Elements whose materials are missing or incomplete are weighed by the names of their surface styles."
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
            findings.Add(FalseCeiling, element, kept * buildUp.Weight);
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
        if (AboutMaterial(kind, layer.Material.Trim(), match) is { } cause)
        {
            yield return cause;
        }

        if (
            size.Thickness is null
            && layer is { Assumed: true, Thickness: { } thickness, Match.Substance.Density: not null }
        )
        {
            yield return Cause.Raise(
                "thickness-assumed",
                $"Elements that are surfaces with no volume are weighed as {thickness * 1000:0.#} mm thick."
            );
        }

        if (IsTubeDrawnSolid(element, kind, size, match))
        {
            var metal = match.Substance.Name.ToLowerInvariant();
            yield return Cause.Raise(
                "section-drawn-solid",
                $"Members of {metal} that are most likely hollow are drawn solid, and weighed so."
            );
        }
    }

    /// <summary>Null for a sure match.</summary>
    private static Cause? AboutMaterial(ElementKind kind, string material, MaterialMatch match)
    {
        var taken = match.Substance.Name;
        return match.Origin switch
        {
            MatchOrigin.Default when kind is ElementKind.Door or ElementKind.Window => Cause.Raise(
                "filling-weight-assumed",
                $"Doors and windows are weighed by their outline: '{taken}'."
            ),
            MatchOrigin.Default when material.Length == 0 => Guess(
                "material-missing",
                $"Elements that name no material are weighed as '{taken}'."
            ),
            MatchOrigin.Default => Guess(
                "material-unknown",
                $"The material '{material}' is not recognised, and is weighed as '{taken}'."
            ),
            MatchOrigin.Style => FromStyles,
            _ when match.Doubt is null => null,
            MatchOrigin.TypeName => ByTypeName(),
            _ => Guess(
                "material-doubtful",
                $"The material '{material}' is weighed as '{taken}', which is doubtful: {match.Doubt}."
            ),
        };

        Cause Guess(string code, FormattableString facts) =>
            Cause.Raise(code, facts) with
            {
                Name = material.Length > 0 ? material : null,
                Assumed = taken,
            };

        Cause ByTypeName() =>
            Cause.Raise(
                "material-doubtful",
                $"Elements with no known material are weighed as '{taken}', which is doubtful: {match.Doubt}."
            ) with
            {
                Severity = Severity.Info,
                Assumed = taken,
                Setting = "dead.elements",
                Advice = "Give their materials in dead.elements.",
            };
    }
}
