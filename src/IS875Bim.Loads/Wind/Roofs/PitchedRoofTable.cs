using IS875Bim.Geometry.Regions;
using IS875Bim.Loads.Wind.Pressures;
using IS875Bim.Settings;
using IS875Bim.Standard;
using IS875Bim.Standard.Wind;
using IS875Bim.Standard.Wind.Pressures;
using IS875Bim.Survey;

namespace IS875Bim.Loads.Wind.Roofs;

/// <summary>
/// Table 6, plane by plane: flat, pitched, hipped and mixed roofs. Each plane is read at its own slope and by its own
/// fall.
/// </summary>
internal class PitchedRoofTable(WindWorksheet worksheet, RoofTier tier) : RoofTable(worksheet, tier)
{
    private readonly Dictionary<double, PitchedRoofCoefficients> rows = [];

    protected RoofEdges Edges { get; } =
        new(
            tier,
            PitchedRoofs.LocalStripWidth(worksheet.Site.Width, worksheet.Site.Height, worksheet.Site.Edition).Value
        );

    public override IEnumerable<RoofZone> Zones(RoofFacet facet, Heading heading)
    {
        var row = Row(facet);
        var (flat, crossesFall) = (SlopeOf(facet) == 0, facet.Uphill % 2 == heading.Index % 2);
        IEnumerable<RoofZone> zones =
            flat ? Bands(heading, [0], [heading.Theta == 0 ? row.EF : row.EG], [heading.Theta == 0 ? row.GH : row.FH])
            : crossesFall ? [Whole(heading, facet.Uphill == heading.Index ? row.EF : row.GH)]
            : Bands(heading, [0], [row.EG], [row.FH]);
        return zones.Select(zone => zone with { Cp = Relieved(facet, zone.Cp) });
    }

    public override IEnumerable<(Region Strip, Figure[] Cp)> Strips(RoofFacet facet)
    {
        var row = Row(facet);
        (Figure? Cp, Func<RoofFacet, Region> Strip)[] kinds =
        [
            (row.Ridge, Ridges),
            (row.Eaves, Edges.Eaves),
            (row.Gable, Edges.Gables),
        ];
        return kinds
            .Where(kind => kind.Cp is not null)
            .OrderByDescending(kind => kind.Cp!.Value)
            .Select(kind => (kind.Strip(facet), new[] { Relieved(facet, kind.Cp!) }));
    }

    protected virtual Region Ridges(RoofFacet facet) => Edges.Ridges(facet);

    protected virtual PitchedRoofCoefficients Read(double slope) => Site.RoofRow(slope);

    private double SlopeOf(RoofFacet facet) => Site.Block.Roof.Form.Given == RoofForm.Flat ? 0 : facet.Slope;

    private PitchedRoofCoefficients Row(RoofFacet facet) =>
        rows.TryGetValue(SlopeOf(facet), out var row) ? row : rows[SlopeOf(facet)] = Read(SlopeOf(facet));

    private Figure Relieved(RoofFacet facet, Figure cp) =>
        Site is { Settings.HipReduction: true, Rules.HasHipReduction: true, Block.Roof.Form.Value: RoofForm.Hipped }
        && facet.Slope > 0
        && !CrossesRidge(Worksheet.Headings[facet.Uphill])
            ? PitchedRoofs.OnHipSlope(cp, Site.Edition)
            : cp;
}

/// <summary>
/// Table 20: one coefficient over the roof of a round building. The table has no local values, so those of Table 6
/// stay.
/// </summary>
internal sealed class RoundRoofTable(WindWorksheet worksheet, RoofTier tier) : PitchedRoofTable(worksheet, tier)
{
    private readonly Figure cpe = Cylinders.Roof(
        worksheet.Site.Height,
        worksheet.Site.Width,
        worksheet.Site.Edition,
        worksheet.Site.Nearest
    );

    public override IEnumerable<RoofZone> Zones(RoofFacet facet, Heading heading) => [Whole(heading, cpe)];

    protected override Region Ridges(RoofFacet facet) => Region.Empty;
}

/// <summary>Table 18, with the local values of Table 6 at each facet's slope.</summary>
internal sealed class CurvedRoofTable : PitchedRoofTable
{
    private readonly CurvedRoofCoefficients row;
    private readonly double span;

    public CurvedRoofTable(WindWorksheet worksheet, RoofTier tier)
        : base(worksheet, tier)
    {
        var springing = tier
            .Facets.Where(facet => facet.Surface.Kind == RoofSurfaceKind.Roof)
            .Select(facet => facet.Surface.Bottom)
            .DefaultIfEmpty(tier.Top)
            .Min();
        span = WindSite.NotFlat(-2 * WindwardWall(worksheet.Headings[CrossesRidge(worksheet.Headings[0]) ? 0 : 1]));
        row = CurvedRoofs.External(
            WindSite.NotFlat(tier.Top - springing),
            span,
            springing - Site.Ground > Sizes.HighestPlinth,
            Site.Settings.CurvedRoofLeeward,
            Site.Edition,
            Site.Nearest
        );
        if (Site.Settings.CurvedRoofLeeward is null)
        {
            Site.Diagnostics.Add(
                Model.Diagnostic.Info(
                    "wind-curved-roof-leeward",
                    $"The leeward quarter of the curved roof takes the suction of its central half, {row.CentralHalf.Value:0.##}. The drawing of {row.CentralHalf.Clause} gives less."
                ) with
                {
                    Setting = "wind.curved_roof_leeward",
                }
            );
        }
    }

    public override IEnumerable<RoofZone> Zones(RoofFacet facet, Heading heading) =>
        CrossesRidge(heading)
            ? Bands(heading, [-span / 4, span / 4], row.WindwardQuarter, [row.CentralHalf], [row.LeewardQuarter])
            : Bands(heading, [WindwardWall(heading) + (span / 2)], [row.NearGable], [row.BeyondGable]);

    protected override Region Ridges(RoofFacet facet) => Region.Empty;

    /// <summary>The steep foot of an arch is no departure from a table that only lends its local values.</summary>
    protected override PitchedRoofCoefficients Read(double slope) => base.Read(Math.Min(slope, 60));
}
