using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Loads.Wind.Pressures;
using IS875Bim.Survey;

namespace IS875Bim.Loads.Wind.Roofs;

/// <summary>A roof surface in the local coordinates of the plan rectangle.</summary>
internal sealed record RoofFacet(RoofSurface Surface, Region Plan, Vec2 Gradient)
{
    /// <summary>In degrees, to a hundredth, so that the pieces of one plane share one reading of a table.</summary>
    public double Slope { get; } = Math.Round(Surface.Plane.Slope, 2) is >= Sizes.FlatSlope and var slope ? slope : 0;

    /// <summary>The heading that blows up it. For a flat facet it is one across the building.</summary>
    public int Uphill => Slope == 0 ? 0 : Heading.SideOf(-Gradient);
}

/// <summary>
/// The facets that make one roof: they run on from one another in height. A terrace or a porch below it is another.
/// </summary>
internal sealed class RoofTier
{
    /// <summary>In m. A facet that starts this much above all the lower ones belongs to another roof.</summary>
    private const double Step = 0.3;

    /// <summary>The share of the plan that must fall one way to make a monoslope, dormers and gutters apart.</summary>
    private const double NearlyAll = 0.9;

    /// <summary>The share of the plan that must fall the other way to make a second slope.</summary>
    private const double SecondSlope = 0.1;

    private RoofTier(List<RoofFacet> facets, double top)
    {
        (Facets, Top) = (facets, top);
        Extent = facets.Aggregate(Box2.Empty, (box, facet) => box.Including(facet.Plan.Bounds));
        Area = facets.Sum(facet => facet.Plan.Area);
        var sloping = facets.Where(facet => facet.Slope > 0).ToLookup(facet => facet.Uphill, facet => facet.Plan.Area);
        var byUphill = Enumerable.Range(0, 4).Select(side => sloping[side].Sum()).ToList();
        Uphill = byUphill.IndexOf(byUphill.Max());
        FallsOneWay = byUphill[Uphill] > NearlyAll * Area;
        FallsBothWays = byUphill[(Uphill + 2) % 4] > SecondSlope * Area;
    }

    public IReadOnlyList<RoofFacet> Facets { get; }

    /// <summary>The model's z of its highest point.</summary>
    public double Top { get; }

    public Box2 Extent { get; }

    /// <summary>In plan.</summary>
    public double Area { get; }

    /// <summary>The heading that blows up most of it.</summary>
    public int Uphill { get; }

    public bool FallsOneWay { get; }

    public bool FallsBothWays { get; }

    /// <summary>Its lesser side, overhangs included.</summary>
    public double Width => WindSite.NotFlat(Math.Min(Extent.Size.X, Extent.Size.Y));

    public static List<RoofTier> Of(IEnumerable<RoofSurface> surfaces, WindWorksheet worksheet)
    {
        List<RoofTier> tiers = [];
        List<RoofFacet> facets = [];
        var top = double.NegativeInfinity;
        var inTheWind = surfaces.Where(surface =>
            surface.Plan.Area > WindWorksheet.Sliver && surface.Top > worksheet.Site.Ground
        );
        foreach (var surface in inTheWind.OrderBy(surface => surface.Bottom))
        {
            if (facets.Count > 0 && surface.Bottom > top + Step)
            {
                tiers.Add(new(facets, top));
                facets = [];
            }

            facets.Add(
                new(surface, surface.Plan.Map(worksheet.Plan.Local), worksheet.LocalDirection(surface.Plane.Gradient))
            );
            top = Math.Max(top, surface.Top);
        }

        return facets.Count > 0 ? [.. tiers, new(facets, top)] : tiers;
    }
}
