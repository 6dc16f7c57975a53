using IS875Bim.Model;
using IS875Bim.Settings;

namespace IS875Bim.Survey.Materials;

/// <summary>An element with the sizes that its weight is worked from.</summary>
internal readonly record struct SizedElement(Element Element, ElementIdentity Identity, Dimensions Size)
{
    public ElementKind Kind => Identity.Kind;

    public string MaterialNames => string.Join(", ", Element.Layers.Select(layer => layer.Material.Name).Distinct());

    public SizedElement AtOutline() =>
        Kind is ElementKind.Door or ElementKind.Window or ElementKind.Railing
            ? this with
            {
                Size = Size with { Area = Dimensions.Outline(Element) },
            }
            : this;
}

/// <summary>
/// Chooses the substance of each layer: what its name says, if a body of this shape can be made of that.
/// </summary>
internal sealed class LayerChoice(DeadSettings settings)
{
    /// <summary>In m. A thicker wall or floor that is all foam or wool has lost its core.</summary>
    private const double ThickestLightPanel = 0.1;

    /// <summary>In m. Membranes are drawn up to this thick so that they show in a section.</summary>
    private const double ThickestDrawnFilm = 0.02;

    /// <summary>In m. A layer within this of its material's limit is not over it.</summary>
    private const double Rounding = 0.0005;

    private readonly MaterialMatcher _matcher = new(settings);

    public static MaterialMatch Given(string key, SizedElement body)
    {
        var match = new MaterialMatch(Substances.Named(key), MatchOrigin.Settings);
        return Fit(match, body, 1, "") ?? match;
    }

    public MaterialMatch? Match(Material material) => _matcher.Match(material);

    /// <summary>
    /// The styles of an element's solids as its layers, where they say more than its materials do: it has no known
    /// material, or only one of the several that its solids are named after. Null otherwise.
    /// </summary>
    public IReadOnlyList<Layer>? ByStyles(SizedElement body)
    {
        var element = body.Element;
        var own = element.Layers is [var only] ? Match(only.Material) : null;
        if (
            element.Layers.Count > 1
            || own?.Origin == MatchOrigin.Settings
            || element.Styles.Value is not [_, ..] styles
        )
        {
            return null;
        }

        var matches = styles.Select(style => Match(style.Material)).ToList();
        if (matches.Contains(null) || styles.Any(style => style.Share is null))
        {
            return null;
        }

        if (own is not null)
        {
            var keys = matches.Select(match => match!.Substance.Key).Distinct().ToList();
            return keys.Count > 1 && keys.Contains(own.Substance.Key) ? styles : null;
        }

        // Paint, plaster or tiles are what an element looks like, and say nothing of its core. A type's name says more.
        var core = matches[styles.Index().MaxBy(style => style.Item.Share).Index]!;
        var isLook =
            core.Substance.Is(Traits.Film) || (core.Substance.Is(Traits.Finish) && body.Kind != ElementKind.Covering);
        var typeSpeaks = styles.Count == 1 && _matcher.MatchType(element) is not null;
        return core.Origin != MatchOrigin.Settings && (isLook || typeSpeaks) ? null : styles;
    }

    /// <param name="body">The element.</param>
    /// <param name="layer">Null when the element names no material.</param>
    /// <param name="share">The layer's share of the volume.</param>
    /// <param name="useType">Whether the name of the element's type may speak for the layer.</param>
    /// <param name="guess">What its neighbours suggest, should nothing else be known.</param>
    public MaterialMatch Decide(
        SizedElement body,
        Layer? layer,
        double share,
        bool useType,
        MaterialMatch? guess = null
    )
    {
        var match = layer is null ? null : Match(layer.Material);
        if (layer is { IsVoid: true } && !OutweighsAirGap(match) && body.Element.Layers.Any(other => !other.IsVoid))
        {
            return new(Substances.Named("air"), MatchOrigin.Name);
        }

        var material = layer?.Material.Name ?? "";
        var fitted = Fit(match, body, share, material)
            ?? (useType ? Fit(_matcher.MatchType(body.Element), body, share, body.Element.TypeName) : Grid(body))
            ?? Fit(guess ?? DefaultMaterial.For(body), body, share, "")!;
        return _matcher.WithGivenFamily(fitted, material);
    }

    /// <summary>Revit marks a layer of studs as an air gap too, and some exporters mark every layer.</summary>
    private static bool OutweighsAirGap(MaterialMatch? match) =>
        match
            is { Origin: MatchOrigin.Settings }
                or { Substance.AsMember.Length: > 0 }
                or { Substance.Family: MaterialFamily.Concrete or MaterialFamily.Masonry };

    /// <summary>In a ceiling of tiles on a grid, the layer that has no material is the grid.</summary>
    private MaterialMatch? Grid(SizedElement body) =>
        body.Kind == ElementKind.Covering && _matcher.MatchType(body.Element) is { Substance.Key: "ceiling-tile" } type
            ? type with
            {
                Substance = Substances.Named("metal-studs"),
            }
            : null;

    /// <summary>What a match means on a body of this shape; null when the body cannot be made of it.</summary>
    private static MaterialMatch? Fit(MaterialMatch? match, SizedElement body, double share, string name)
    {
        if (match is null || (share == 1 && IsTooSlightToBear(match, body.Kind)))
        {
            return null;
        }

        if (body.Size.IsPanel)
        {
            return FitToPanel(match, body, share, name);
        }

        var asMember = match.Substance.AsMember;
        return asMember.Length > 0 ? match with { Substance = Substances.Named(asMember) } : match;
    }

    private static bool IsTooSlightToBear(MaterialMatch match, ElementKind kind)
    {
        var bears =
            kind
            is ElementKind.Beam
                or ElementKind.Column
                or ElementKind.Footing
                or ElementKind.Pile
                or ElementKind.Stair;
        var isLightByHearsay = match.Origin != MatchOrigin.Name && match.Substance.Density < Substance.LightestSolid;
        return bears && match.Origin != MatchOrigin.Settings && (match.Substance.Is(Traits.Film) || isLightByHearsay);
    }

    private static MaterialMatch? FitToPanel(MaterialMatch match, SizedElement body, double share, string name)
    {
        var (substance, thickness) = (match.Substance, body.Size.Thickness * share);
        var isGiven = match.Origin == MatchOrigin.Settings;
        var isTooThick = thickness > substance.Limit + Rounding;
        var isDrawnSheet = (isTooThick || thickness is null) && substance.IfThick is "metal-sheeting" or "built-up";
        if (isDrawnSheet && StatedThickness.InName(name) is { } gauge && gauge <= substance.Limit)
        {
            return match with { Gauge = gauge };
        }

        if (isTooThick)
        {
            var isExcused = isGiven || (substance.Is(Traits.Film) && thickness < ThickestDrawnFilm);
            var doubt = isExcused ? match.Doubt : $"it is drawn too thick to be {substance.Key}";
            return substance.IfThick.Length == 0
                ? null
                : match with
                {
                    Substance = Substances.Named(substance.IfThick),
                    Doubt = doubt,
                };
        }

        var isWholePanel = share == 1 && body.Kind != ElementKind.Covering && !body.Identity.IsLayer;
        var isTooLight = substance.Density is null or < Substance.LightestSolid && thickness > ThickestLightPanel;
        const string TooLight = "it is too light to be the whole of a wall, floor or roof";
        return isWholePanel && isTooLight && !isGiven && match.Origin != MatchOrigin.Default
            ? match with
            {
                Doubt = match.Doubt ?? TooLight,
            }
            : match;
    }
}
