using IS875Bim.Geometry.Regions;
using IS875Bim.Model;
using IS875Bim.Settings;

namespace IS875Bim.Survey.Materials;

/// <summary>
/// Decides once what each element is made of. It measures the element, matches each layer to a substance, and takes the
/// family of the layer that carries. It needs only the element and its kind, and serves any number of threads.
/// </summary>
internal sealed class MaterialFinder
{
    private readonly LayerFinder _layers;

    /// <summary>Refuses settings that name a material or a family that is not known.</summary>
    public MaterialFinder(DeadSettings settings)
    {
        SettingValue.Checked("dead.materials", () => settings.Materials.Values.Select(Substances.Named).ToList());
        SettingValue.Checked("dead.elements", () => settings.Elements.Values.Select(Substances.Named).ToList());
        SettingValue.Checked("dead.families", () => settings.Families.Values.Select(MaterialMatcher.Family).ToList());
        _layers = new(settings);
    }

    /// <summary>
    /// The identity with its build-up and family, and as a fitting if its material can carry nothing.
    /// </summary>
    public ElementIdentity AddTo(ElementIdentity identity, Element element)
    {
        var body = new SizedElement(element, identity, Dimensions.Of(element, identity));
        var buildUp = BuildUpOf(body);
        var carrying = _layers.IsWeightGiven(element)
            ? new BuildUp(body.Size, _layers.ByMaterials(body)).Carrying
            : buildUp.Carrying;

        // A wall that may or may not be concrete is no shear wall.
        var family = carrying.Match.Substance.Family;
        var isAssumed = carrying.Match is { Origin: MatchOrigin.Default, IsFamilyGiven: false };
        var isDoubtfulWall = isAssumed && identity.Role == StructuralRole.Wall && family == MaterialFamily.Concrete;
        return identity with
        {
            BuildUp = buildUp,
            Family = isDoubtfulWall ? MaterialFamily.Masonry : family,
            IsFamilyAssumed = isAssumed,
            Role = IsFiller(body, carrying) ? StructuralRole.Fitting : identity.Role,
        };
    }

    /// <summary>
    /// A strip of foam, or a thin post of grout or trim, carries nothing. Detailers export them as beams and columns,
    /// and only the material tells them from a steel flat or a batten.
    /// </summary>
    private static bool IsFiller(SizedElement body, MatchedLayer layer)
    {
        var role = body.Identity.Role;
        if (role is not (StructuralRole.Beam or StructuralRole.Column) || layer.Assumed)
        {
            return false;
        }

        var substance = layer.Match.Substance;
        var isFoam = substance is { Family: MaterialFamily.Other, Density: < Substance.LightestSolid };
        var isStony = substance.Family is MaterialFamily.Concrete or MaterialFamily.Masonry;
        var isThinPost =
            role == StructuralRole.Column
            && isStony
            && body.Element.Body.Footprint is { IsConvex: true } plan
            && plan.MinimumRectangle().Width < Substance.ThinnestSolid;
        var isBedding = role == StructuralRole.Beam && isStony && body.Element.Bounds.Size.Z < Substance.ThinnestSolid;
        return isFoam || isThinPost || isBedding;
    }

    /// <summary>
    /// Where the stated layers are thicker than the body, they act downwards, and the body resists uplift.
    /// </summary>
    private BuildUp BuildUpOf(SizedElement body)
    {
        var drawn = _layers.Find(body);
        var factor = StatedSize.OverBody(body.Element, body.Identity, body.Size);
        var stated =
            factor > 1
                ? _layers.Find(body with { Size = body.Size with { Thickness = body.Size.Thickness * factor } })
                : drawn;
        var undrawn = stated.Sum(layer => layer.Weight) - drawn.Sum(layer => layer.Weight);
        return undrawn > 0 ? new(body.Size, stated.ConvertAll(Doubted)) { Undrawn = undrawn } : new(body.Size, drawn);

        MatchedLayer Doubted(MatchedLayer layer) =>
            layer with
            {
                IsQuantityAssumed = true,
                LeastWeight = layer.LeastWeight / factor,
            };
    }
}
