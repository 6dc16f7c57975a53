using IS875Bim.Geometry.Indexing;
using IS875Bim.Geometry.Regions;
using IS875Bim.Loads.Imposed;
using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Survey;

namespace IS875Bim.Loads.Dead;

/// <summary>
/// The finishes that an Indian building usually has, and the bare concrete and masonry that they go on. The unit
/// weights are those of Part 1; the thicknesses are ours. A finish counts as drawn where it is a layer of its wall or
/// slab, or an element of its own that lies against it.
/// </summary>
internal sealed class UsualFinishes(SiteSurvey survey, Building building)
{
    public static readonly FinishSettings[] All =
    [
        new()
        {
            Name = "Usual wall plaster",
            On = FinishSurface.Walls,
            Material = "plaster",
            Thickness = 0.015,
        },
        new()
        {
            Name = "Usual ceiling plaster",
            On = FinishSurface.Ceilings,
            Material = "plaster",
            Thickness = 0.006,
        },
        new()
        {
            Name = "Usual floor bedding",
            Material = "screed",
            Thickness = 0.04,
        },
        new() { Name = "Usual floor tiles", Material = "clay-floor-tile" },
        new()
        {
            Name = "Usual waterproofing",
            On = FinishSurface.Roofs,
            Material = "brickbat-coba",
            Thickness = 0.1,
        },
    ];

    private readonly BoxIndex<Element> _drawn = new(
        building.Elements.Where(element => IsFinish(survey.IdentityOf(element))),
        element => element.Bounds
    );

    /// <summary>The weight in kN of the finishes that the model draws as an element, or as its layers.</summary>
    public double DrawnOn(Element element)
    {
        var identity = survey.IdentityOf(element);
        return identity
            .BuildUp!.Layers.Where(layer =>
                IsFinish(identity) || layer.Match.Substance.Is(Traits.Finish | Traits.Lining)
            )
            .Sum(layer => layer.Weight);
    }

    /// <summary>The area in m² of a wall's faces that takes plaster and has none.</summary>
    public double BareArea(Element wall)
    {
        var identity = survey.IdentityOf(wall);
        if (!TakesFinishes(identity) || identity.IsCompoundWall)
        {
            return 0;
        }

        var (size, layers) = identity.BuildUp!;
        var solid = layers.Where(layer => !layer.Match.Substance.Is(Traits.Film)).DefaultIfEmpty(layers[0]).ToList();
        var bareFaces = new[] { solid[0], solid[^1] }.Count(IsBare);
        var coats = _drawn.Query(wall.Bounds.Grown(Tolerances.Touch)).Sum(coat => AreaAgainst(wall, coat));
        return Math.Max(0, (bareFaces * size.Area) - coats);
    }

    /// <summary>The part of a floor or terrace that takes a finish on this side, and has none.</summary>
    public Region BarePart(FloorZone zone, FinishSurface side)
    {
        var slab = zone.Floor.Element;
        var identity = survey.IdentityOf(slab);
        var isSlopingRoof = side == FinishSurface.Roofs && zone.Floor.Plane.Slope >= Sizes.FlatSlope;
        var isSunshade = side == FinishSurface.Roofs && zone.Roof?.Kind == RoofSurfaceKind.Canopy;
        if (
            !TakesFinishes(identity)
            || isSlopingRoof
            || isSunshade
            || identity.BuildUp!.Layers.Any(layer => IsFinish(layer, side))
        )
        {
            return Region.Empty;
        }

        var face = side == FinishSurface.Ceilings ? slab.Bounds.Min.Z : zone.Floor.Level;
        var drawn = _drawn
            .Query(zone.Plan.Bounds.Between(face - Tolerances.Touch, face + Tolerances.Touch))
            .Where(finish => finish.Bounds.Size.Z < Sizes.FloorBuildUp)
            .Where(finish => finish.Bounds.Centre.Z < slab.Bounds.Centre.Z == (side == FinishSurface.Ceilings));
        return zone.Plan.Subtract(Region.UnionOf(drawn.Select(finish => finish.Body.Footprint)));
    }

    private static bool TakesFinishes(ElementIdentity identity) =>
        identity.Family is MaterialFamily.Concrete or MaterialFamily.Masonry && !IsFinish(identity);

    private static bool IsFinish(ElementIdentity identity) =>
        identity.Kind == ElementKind.Covering
        || identity.BuildUp!.Carrying.Match.Substance.Is(Traits.Finish | Traits.Lining);

    /// <summary>On top of a slab, any layer but its structure and the plaster under it is a finish.</summary>
    private static bool IsFinish(MatchedLayer layer, FinishSurface side)
    {
        var substance = layer.Match.Substance;
        var isStructure = substance.CanCarry && layer.Thickness is null or >= Substance.ThinnestSolid;
        var isSheet = substance.Family == MaterialFamily.Steel || substance.Key is "foil" or "paint" or "air";
        return side == FinishSurface.Ceilings
            ? substance.Is(Traits.Lining)
            : !isStructure && !isSheet && !substance.Is(Traits.Lining) && !layer.IsQuantityAssumed;
    }

    private static bool IsBare(MatchedLayer face) =>
        face.Match.Substance is { CanCarry: true, Family: MaterialFamily.Concrete or MaterialFamily.Masonry };

    /// <summary>The area in m² by which an upright finish lies against a wall.</summary>
    private double AreaAgainst(Element wall, Element coat)
    {
        var plan = coat.Body.Footprint;
        var height = Math.Min(wall.Bounds.Max.Z, coat.Bounds.Max.Z) - Math.Max(wall.Bounds.Min.Z, coat.Bounds.Min.Z);
        if (plan.IsEmpty || height < Sizes.FloorBuildUp)
        {
            return 0;
        }

        var shareInPlan = plan.Intersect(wall.Body.Footprint.Offset(Tolerances.Touch)).Area / plan.Area;
        return survey.IdentityOf(coat).BuildUp!.Size.Area * shareInPlan * height / coat.Bounds.Size.Z;
    }
}
