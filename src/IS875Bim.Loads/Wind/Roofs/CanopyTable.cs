using IS875Bim.Geometry.Regions;
using IS875Bim.Loads.Wind.Pressures;
using IS875Bim.Standard;
using IS875Bim.Standard.Wind.Pressures;
using IS875Bim.Survey;

namespace IS875Bim.Loads.Wind.Roofs;

/// <summary>Tables 8 and 9: a roof or floor with no walls. Each facet has a downward and an upward case.</summary>
internal sealed class CanopyTable(WindWorksheet worksheet, RoofTier tier) : RoofTable(worksheet, tier)
{
    /// <summary>
    /// The factor on the windward half of a monopitch canopy. With the rest on the leeward half, whose middle is at
    /// 0.75 w, the resultant lies at the centre of pressure: 1.8 and 0.2 put it at 0.3 w.
    /// </summary>
    private const double WindwardHalf = 2 * (0.75 - Canopies.CentreOfPressure) / 0.5;

    private readonly Dictionary<double, CanopyCoefficients> rows = [];
    private readonly Dictionary<Heading, (Figure Windward, Figure Leeward)> halves = [];

    /// <summary>The heading that crosses the eaves, and one that runs along them.</summary>
    private (Heading Crossing, Heading Running) Axes =>
        (Worksheet.Headings[Tier.Uphill], Worksheet.Headings[(Tier.Uphill + 1) % 4]);

    public override IEnumerable<RoofZone> Zones(RoofFacet facet, Heading heading)
    {
        var cases = Both(Row(facet).Overall);
        if (Tier.FallsBothWays)
        {
            return cases.Select(cp => Whole(heading, cp));
        }

        var (windward, leeward) = halves.TryGetValue(heading, out var known)
            ? known
            : halves[heading] = Halves(heading);
        Figure[] On(Figure half) => Array.ConvertAll(cases, cp => Shared(cp, half));
        return Bands(heading, [Tier.Extent.Centre.Dot(heading.Local)], On(windward), On(leeward));
    }

    public override IEnumerable<(Region Strip, Figure[] Cp)> Strips(RoofFacet facet)
    {
        var row = Row(facet);
        var (near, far) = Axes.Crossing.Along(Tier.Extent);
        var (middle, width) = ((near + far) / 2, Canopies.StripShare * (far - near));
        var ridge = row.Ridge is null
            ? Region.Empty
            : facet.Plan.Clip(Axes.Crossing.Band(middle - width, middle + width));
        var (verges, eaves) = (Ends(facet, Axes.Running), Ends(facet, Axes.Crossing));
        yield return (facet.Plan.Subtract(Region.UnionOf([verges, eaves, ridge])), Both(row.Field));
        yield return (verges, Both(row.Verge));
        yield return (eaves, Both(row.Eaves));
        if (row.Ridge is { } range)
        {
            yield return (ridge, Both(range));
        }
    }

    private static Figure[] Both(NetRange range) => [range.Down, range.Up];

    private static Figure Shared(Figure cp, Figure half) =>
        new($"{cp.Symbol}, {half.Symbol}", cp.Value * half.Value, "", cp.Clause)
        {
            Formula = $"({cp.Symbol}) ({half.Symbol})",
            Inputs = [cp, half],
        };

    /// <summary>
    /// On a plan whose halves differ in area, both factors are scaled so that the force stays the table's.
    /// </summary>
    private (Figure Windward, Figure Leeward) Halves(Heading heading)
    {
        var (near, far) = heading.Along(Tier.Extent);
        var windward = Tier.Facets.Sum(facet => facet.Plan.Clip(heading.Band(-Far, (near + far) / 2)).Area);
        var scale = Tier.Area / ((WindwardHalf * windward) + ((2 - WindwardHalf) * (Tier.Area - windward)));
        var table = Site.Cite("Table 8", "Table 7");
        var centre = new Figure("centre of pressure", Canopies.CentreOfPressure * (far - near), "m", table)
        {
            Formula = "0.3 w",
            Inputs = [new("w", far - near, "m", Clause.Measured)],
            Note = "from the windward edge",
        };
        Figure Half(string name, double factor) => new(name, factor * scale, "", table) { Inputs = [centre] };
        return (Half("windward half", WindwardHalf), Half("leeward half", 2 - WindwardHalf));
    }

    private Region Ends(RoofFacet facet, Heading heading)
    {
        var (near, far) = heading.Along(Tier.Extent);
        var width = Canopies.StripShare * (far - near);
        return facet.Plan.Clip(heading.Band(-Far, near + width)).Union(facet.Plan.Clip(heading.Band(far - width, Far)));
    }

    /// <summary>
    /// A slope that rises towards the middle belongs to a ridge, and one that falls to it to a trough.
    /// </summary>
    private CanopyCoefficients Row(RoofFacet facet)
    {
        var slope =
            Tier.FallsBothWays && facet.Gradient.Dot(Tier.Extent.Centre - facet.Plan.Centroid) < 0
                ? -facet.Slope
                : facet.Slope;
        var blockage = Site.Settings.CanopyBlockage ?? 1;
        return rows.TryGetValue(slope, out var row)
            ? row
            : rows[slope] =
                Tier.FallsBothWays && slope != 0
                    ? Canopies.DoubleSlope(slope, blockage, Site.Edition, Site.Nearest)
                    : Canopies.Monoslope(slope, blockage, Site.Edition, Site.Nearest);
    }
}

/// <summary>
/// A porch, sunshade or balcony on a clad building, for which the standard has no table. It is a blocked monoslope
/// canopy (Table 8), and in the wind that strikes its wall an overhang (7.3.3.5) where that lifts it more.
/// </summary>
internal sealed class ProjectionTable(WindWorksheet worksheet, RoofTier tier) : RoofTable(worksheet, tier)
{
    private readonly Dictionary<double, (CanopyCoefficients Canopy, Figure Windward)> rows = [];

    public override IEnumerable<RoofZone> Zones(RoofFacet facet, Heading heading)
    {
        var (canopy, windward) = Row(facet);
        return
        [
            Whole(heading, canopy.Overall.Down),
            Whole(heading, SideOf(facet) == heading.Index ? windward : canopy.Overall.Up),
        ];
    }

    /// <summary>Most are narrower than the strips would be, so the worst of them covers the whole.</summary>
    public override IEnumerable<(Region Strip, Figure[] Cp)> Strips(RoofFacet facet) =>
        facet.Surface.Kind == RoofSurfaceKind.Canopy && Row(facet).Canopy is var row
            ? [(facet.Plan, [row.Verge.Down, row.Eaves.Up])]
            : [];

    private int SideOf(RoofFacet facet)
    {
        var centre = facet.Surface.Plan.Centroid;
        var wall = (Worksheet.PrismAt(facet.Surface.Bottom)?.Plan ?? Site.Block.Footprint).NearestOnEdge(centre);
        return Heading.SideOf(Worksheet.LocalDirection(centre - wall));
    }

    private (CanopyCoefficients Canopy, Figure Windward) Row(RoofFacet facet)
    {
        if (!rows.TryGetValue(facet.Slope, out var row))
        {
            var canopy = Canopies.Monoslope(facet.Slope, 1, Site.Edition, Site.Nearest);
            var top = Site.RoofRow(facet.Slope).EF;
            var overhang = OverhangSides.Net(
                top,
                Overhangs.WindwardUnderside(
                    facet.Slope == 0 ? OverhangSlope.Horizontal : OverhangSlope.Downwards,
                    Site.Edition
                ),
                Site
            );
            rows[facet.Slope] = row = (canopy, overhang.Value < canopy.Overall.Up.Value ? overhang : canopy.Overall.Up);
        }

        return row;
    }
}
