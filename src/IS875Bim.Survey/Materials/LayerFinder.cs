using System.Collections.Concurrent;
using IS875Bim.Model;
using IS875Bim.Settings;

namespace IS875Bim.Survey.Materials;

/// <summary>
/// Finds the layers of an element and measures each. The settings come first; then a door or window goes by its
/// outline; then come the styles of the solids, the layers with their shares, and last the heaviest of a bare list.
/// </summary>
internal sealed class LayerFinder(DeadSettings settings)
{
    /// <summary>In m. A metal door that is thicker than this on average is a frame or a hollow leaf.</summary>
    private const double ThickestMetalLeaf = 0.01;

    /// <summary>
    /// Materials whose weights are within this ratio need no shares: any mix of them weighs much the same.
    /// </summary>
    private const double AlikeInWeight = 0.8;

    /// <summary>A stated thickness within this share of the measured one is borne out by the body.</summary>
    private const double BorneOut = 0.25;

    private readonly LayerChoice _choice = new(settings);
    private readonly ConcurrentDictionary<(IReadOnlyList<Rate> Rates, double Thickness), Rate> _rates = [];

    public List<MatchedLayer> Find(SizedElement body) => GivenWeight(body) is { } given ? [given] : ByMaterials(body);

    public bool IsWeightGiven(Element element) =>
        settings.ElementLineWeights.Names(element, out _) || settings.ElementAreaWeights.Names(element, out _);

    /// <summary>Its layers, whether or not the settings give a weight to the whole element.</summary>
    public List<MatchedLayer> ByMaterials(SizedElement body)
    {
        var element = body.Element;
        if (settings.Elements.Names(element, out var key))
        {
            return [Measured(body, body.MaterialNames, LayerChoice.Given(key, body), 1, null)];
        }

        if (body.Kind is ElementKind.Door or ElementKind.Window && !IsPlainLeaf(body))
        {
            return [Filling(body)];
        }

        if (_choice.ByStyles(body) is { } styled)
        {
            return [.. styled.Select(layer => Styled(OfLayer(body, layer, layer.Share!.Value, useType: false)))];
        }

        var layers = StatedThickness.SharedByTypeName(element, body.Size) ?? element.Layers;
        var anyKnown = layers.Any(layer => !layer.IsVoid && _choice.Match(layer.Material) is not null);
        if (layers.Count > 1 && layers.All(layer => layer.Share is not null))
        {
            return LayerByLayer(body, layers, useType: !anyKnown);
        }

        return layers.Count switch
        {
            0 => [Measured(body, "", _choice.Decide(body, null, 1, useType: true), 1, null)],
            1 => [OfLayer(body, layers[0], 1, useType: true)],
            _ => [Heaviest(body, anyKnown)],
        };
    }

    private static MatchedLayer Styled(MatchedLayer layer) =>
        layer.Match.Origin is MatchOrigin.Name
            ? layer with
            {
                Match = layer.Match with { Origin = MatchOrigin.Style },
            }
            : layer;

    /// <summary>What is assumed heavy must not be counted on against uplift.</summary>
    private static double LeastRate(Rate rate, MaterialMatch match)
    {
        var isUnknownSolid = match.Origin == MatchOrigin.Default && !rate.IsByArea;
        return isUnknownSolid ? Math.Min(rate.Lower, Substances.Named("softwood").Rates[0].Lower) : rate.Lower;
    }

    private MatchedLayer OfLayer(SizedElement body, Layer layer, double share, bool useType) =>
        Measured(body, layer.Material.Name, _choice.Decide(body, layer, share, useType), share, layer.Thickness);

    private List<MatchedLayer> LayerByLayer(SizedElement body, IReadOnlyList<Layer> layers, bool useType)
    {
        var isBuildUp =
            body.Kind is ElementKind.Wall or ElementKind.Slab or ElementKind.Roof && body.Size.Thickness > 0;
        var stack = layers
            .Select(layer => (Thickness: body.Size.Thickness * layer.Share ?? 0, Known: Known(layer)))
            .ToArray();
        List<MatchedLayer> matched = [];
        foreach (var (place, layer) in layers.Index())
        {
            var guess = isBuildUp && stack[place].Known is null ? DefaultMaterial.InBuildUp(body, stack, place) : null;
            var match = _choice.Decide(body, layer, layer.Share!.Value, useType, guess);
            matched.Add(Measured(body, layer.Material.Name, match, layer.Share.Value, layer.Thickness));
        }

        return isBuildUp && body.Kind != ElementKind.Wall
            ? [.. matched, .. ConcreteInRibs(body, layers, matched)]
            : matched;

        Substance? Known(Layer layer) =>
            _choice.Match(layer.Material)?.Substance ?? (layer.IsVoid ? Substances.Named("air") : null);
    }

    /// <summary>
    /// A steel sheet that is drawn thick beside a floor's concrete is a composite deck, as deep as its ribs. The
    /// concrete fills half of that depth.
    /// </summary>
    private IEnumerable<MatchedLayer> ConcreteInRibs(
        SizedElement body,
        IReadOnlyList<Layer> layers,
        List<MatchedLayer> matched
    )
    {
        foreach (var (place, deck) in matched.Index())
        {
            var share = layers[place].Share!.Value;
            var sheet = deck.Match.Substance;
            var isSheet = deck.Match.Gauge is not null || sheet.Density is null;
            var concrete = matched
                .Where((layer, other) => Math.Abs(other - place) == 1)
                .FirstOrDefault(layer => layer.Match.Substance.Family == MaterialFamily.Concrete);
            if (isSheet && sheet.Family == MaterialFamily.Steel && concrete is not null)
            {
                yield return Measured(body, concrete.Material, concrete.Match, share / 2, null) with
                {
                    IsQuantityAssumed = true,
                };
            }
        }
    }

    /// <summary>The weight that the settings give to the whole element, if they give one.</summary>
    private MatchedLayer? GivenWeight(SizedElement body)
    {
        if (settings.ElementLineWeights.Names(body.Element, out var perMetre))
        {
            var byLength = Substance.Given(perMetre, Rate.PerLength);
            var run =
                body.Kind != ElementKind.Wall && body.Size.Length is { } length
                    ? length
                    : Dimensions.PlanRun(body.Element);
            return new(body.MaterialNames, new(byLength, MatchOrigin.Settings), null, run, byLength.Rates[0]);
        }

        if (settings.ElementAreaWeights.Names(body.Element, out var perArea))
        {
            var byArea = new MaterialMatch(Substance.Given(perArea, Rate.PerArea), MatchOrigin.Settings);
            return Measured(body.AtOutline(), body.MaterialNames, byArea, 1, null);
        }

        return null;
    }

    /// <summary>
    /// Whether a door or window, or a part of one, is of one known material and as thick as that material could be.
    /// </summary>
    private bool IsPlainLeaf(SizedElement body)
    {
        if (body.Element is not { Volume: > 0, Layers: [var only] } || _choice.Match(only.Material) is not { } match)
        {
            return false;
        }

        var (substance, thickness) = (match.Substance, body.Size.Thickness);
        var isPane = substance.Is(Traits.Glass) && thickness <= substance.Limit;
        var isSolidLeaf =
            substance.Family == MaterialFamily.Timber || (substance.Is(Traits.Metal) && thickness <= ThickestMetalLeaf);
        return body.Identity.InDoorOrWindow || isPane || (body.Kind == ElementKind.Door && isSolidLeaf);
    }

    /// <summary>
    /// A door or window is drawn for looks, with solid frames and unshared materials, so it goes by its outline.
    /// </summary>
    private MatchedLayer Filling(SizedElement body)
    {
        var glazed = body.Element.Layers.Any(layer =>
            _choice.Match(layer.Material)?.Substance.Is(Traits.Glass) == true
        );
        var match = DefaultMaterial.For(
            glazed ? body with { Identity = body.Identity with { Kind = ElementKind.Window } } : body
        );
        return Measured(body.AtOutline(), body.MaterialNames, match, 1, null);
    }

    /// <summary>
    /// The model lists materials and not their shares: the heaviest that is not a finish acts downwards, and the
    /// lightest resists uplift.
    /// </summary>
    private MatchedLayer Heaviest(SizedElement body, bool anyKnown)
    {
        var each = body
            .Element.Layers.Select(layer =>
                Measured(body, layer.Material.Name, _choice.Decide(body, layer, 1, useType: !anyKnown), 1, null)
            )
            .ToList();
        var known = each.FindAll(one =>
            !one.Match.Substance.Is(Traits.Film) && one.Match.Origin != MatchOrigin.Default
        );
        var solid = known.Count > 0 ? known : each;
        var unfinished = solid.FindAll(one => !one.Match.Substance.Is(Traits.Finish));
        var core = unfinished.Exists(one => one.Match.Substance.Density > Substance.LightestSolid) ? unfinished : solid;
        var heaviest = core.MaxBy(one => one.Weight)! with { LeastWeight = solid.Min(one => one.LeastWeight) };
        if (solid.Count == each.Count && solid.Min(one => one.Weight) > AlikeInWeight * heaviest.Weight)
        {
            return heaviest;
        }

        const string Doubt = "it is the heaviest of several materials whose shares are not given";
        return heaviest with { IsQuantityAssumed = true, Match = heaviest.Match with { Doubt = Doubt } };
    }

    private MatchedLayer Measured(
        SizedElement body,
        string material,
        MaterialMatch match,
        double share,
        double? statedThickness
    )
    {
        var substance = match.Substance;
        var (thickness, area, guessed) = Measure(body, match, share, statedThickness);
        var rate = RateOf(substance, thickness);
        var quantity = rate.IsByArea ? area : area * thickness;
        return new(material, match, body.Size.IsPanel ? thickness : null, quantity, rate)
        {
            IsQuantityAssumed = guessed,
            LeastWeight = guessed ? 0 : quantity * LeastRate(rate, match),
        };
    }

    /// <summary>A layer's thickness and area, and whether the thickness is a guess.</summary>
    private (double Thickness, double Area, bool Guessed) Measure(
        SizedElement body,
        MaterialMatch match,
        double share,
        double? stated
    )
    {
        var (area, byAreaAlone) = (body.Size.Area, match.Substance.Density is null);
        if (match.Gauge is { } gauge)
        {
            return (gauge, area, false);
        }

        if (body.Element.Volume is not > 0 && settings.Thicknesses.Names(body.Element, out var given))
        {
            return (given * share, area, false);
        }

        if (body.Size.Thickness * share is not { } mean)
        {
            return stated > 0
                ? (stated.Value, area, false)
                : (share * DefaultMaterial.ThicknessOfSurface(body.Kind, match.Substance), area, !byAreaAlone);
        }

        // A stated thickness is kept where the body bears it out, so that like layers share one figure. The volume
        // stays the body's.
        var thickness =
            stated > 0 && Math.Abs(stated.Value - mean) < BorneOut * mean
                ? stated.Value
                : Math.Max(1e-5, Math.Round(mean, 5));
        return (thickness, byAreaAlone ? area : area * mean / thickness, false);
    }

    /// <summary>Like layers share one figure.</summary>
    private Rate RateOf(Substance substance, double thickness) =>
        substance.Rates[0].Thickness is null
            ? substance.Rates[0]
            : _rates.GetOrAdd((substance.Rates, thickness), _ => substance.At(thickness));
}
