using IS875Bim.Geometry.Indexing;
using IS875Bim.Geometry.Meshes;
using IS875Bim.Geometry.Regions;
using IS875Bim.Model;

namespace IS875Bim.Survey.Classification;

/// <summary>
/// Tells what is in the model and is no part of any building: terrain, planting, ducts, masses and strays.
/// </summary>
internal static class Exclusions
{
    /// <summary>In m³. A smaller solid block may be a tank.</summary>
    private const double SmallestMass = 50;

    /// <summary>
    /// In m. No riser is wider, and no stair head, tank or chimney stands higher above the building near it.
    /// </summary>
    private const double RiserReach = 6;

    /// <summary>
    /// The ground runs on past a building. A slab with this share of its plan at other floors does not.
    /// </summary>
    private const double WithinBuilding = 0.7;

    /// <summary>Why an element is left out, from what it says of itself and from its form; else null.</summary>
    public static Exclusion? ByItself(Element element, BodyForm form, IReadOnlyList<Element> all)
    {
        if (element.Kind is ElementKind.Other or ElementKind.Slab && NameEvidence.Terrain.Describe(element))
        {
            return IsWithinBuilding(element, all) ? null : Exclusion.Terrain;
        }

        if (element.Kind != ElementKind.Other || element.Class == "IfcDiscreteAccessory")
        {
            return null;
        }

        // Pset_ProvisionForVoid says nothing: Revit gives it to every proxy.
        var isBare = element.Layers.Count == 0;
        if (
            element.PredefinedType.StartsWith("PROVISIONFOR", StringComparison.Ordinal)
            || (isBare && NameEvidence.EmptySpace.Describe(element))
        )
        {
            return Exclusion.EmptySpace;
        }

        if (isBare && NameEvidence.Route.Describe(element) && !KindTable.IsSurelyBuilt(element, form))
        {
            return Exclusion.Route;
        }

        var isEntourage = NameEvidence.Entourage.Describe(element);
        if (
            (isEntourage || (isBare && NameEvidence.Services.Describe(element)))
            && !KindTable.IsSurelyBuilt(element, form)
        )
        {
            return isEntourage ? Exclusion.Entourage : Exclusion.Services;
        }

        var isMass =
            element.Volume >= SmallestMass && 2 * element.Volume > Sizes.ThickestWall * element.Body.SurfaceArea();
        return isMass && !NameEvidence.Footing.Describe(element) ? Exclusion.Mass : null;
    }

    /// <summary>The slim proxies that end in the air, far above all near them that is broad or has a class.</summary>
    public static List<ClassifiedElement> Risers(IReadOnlyList<ClassifiedElement> elements)
    {
        var slim = elements.ToLookup(IsSlimProxy);
        var building = new BoxIndex<ClassifiedElement>(slim[true].Any() ? slim[false] : [], one => one.Bounds);
        return [.. slim[true].Where(EndsInTheAir)];

        bool EndsInTheAir(ClassifiedElement proxy)
        {
            var around = proxy.Bounds.Plan.Grown(RiserReach).Between(double.NegativeInfinity, double.PositiveInfinity);
            return building.Query(around).Max(one => (double?)one.Top) < proxy.Top - RiserReach;
        }
    }

    private static bool IsSlimProxy(ClassifiedElement one) =>
        one is { Kind: ElementKind.Other or ElementKind.Wall, Element.IsProxy: true, Identity.IsGiven: false }
        && (
            one.Form.Plan.Length <= Math.Max(RiserReach, one.Form.Height / 3)
            || NameEvidence.Services.Describe(one.Element)
        );

    /// <summary>A floor may be only named after the ground, as "Slab at terrain level" is.</summary>
    private static bool IsWithinBuilding(Element slab, IReadOnlyList<Element> all)
    {
        if (slab.Kind != ElementKind.Slab || !slab.Bounds.Size.Z.AtMost(Sizes.SameFloor))
        {
            return false;
        }

        var plan = slab.Body.Footprint;
        var others = all.Where(other =>
            other.Kind is ElementKind.Slab or ElementKind.Roof
            && Math.Abs(other.Bounds.Centre.Z - slab.Bounds.Centre.Z) > Sizes.SameFloor
            && !NameEvidence.Terrain.Describe(other)
        );
        return Region.UnionOf(others.Select(other => other.Body.Footprint.Intersect(plan))).Area
            > WithinBuilding * plan.Area;
    }
}
