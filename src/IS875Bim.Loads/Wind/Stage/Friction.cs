using IS875Bim.Loads.Wind.Pressures;
using IS875Bim.Loads.Wind.Roofs;
using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Standard;
using IS875Bim.Standard.Wind.Forces;
using IS875Bim.Standard.Wind.Pressures;
using IS875Bim.Survey;

namespace IS875Bim.Loads.Wind.Stage;

/// <summary>
/// The along-wind forces that no pressure on an element gives: frictional drag (7.4.1), and the wind on a canopy's edge
/// (7.3.3.3).
/// </summary>
internal sealed class Friction(WindWorksheet worksheet)
{
    private static readonly string[] SheetWords = ["sheet", "corrugat", "profiled", "trapez"];

    private readonly WindSite site = worksheet.Site;

    private SurfaceTexture RoofTexture =>
        site.Settings.RoofTexture
        ?? (site.Block.Roof.Slope >= Sizes.FlatSlope ? SurfaceTexture.Corrugated : SurfaceTexture.Smooth);

    public void OnBuilding()
    {
        var roof = site.Block.Roof;
        var wallTexture = site.Settings.WallTexture
            ?? (IsSheeted() ? SurfaceTexture.Corrugated : SurfaceTexture.Smooth);
        var isMultispan = roof is { Form.Value: RoofForm.Multispan or RoofForm.Sawtooth, Spans.Count: > 1 };
        var (foot, most) = (site.Block.Base, 0.0);
        foreach (var tally in worksheet.Tallies)
        {
            var (heading, height) = (tally.Heading, Math.Min(site.Height, site.Top));
            var (onRoof, onWalls) = FrictionalDrag.OnBuilding(
                heading.Depth,
                heading.Breadth,
                site.Height,
                heading.FramePressure(site.Top).Value,
                RoofTexture,
                wallTexture,
                site.Edition
            );
            if (onWalls.Value == 0)
            {
                continue;
            }

            // The multispan tables hold the roof's drag in their coefficients for wind across the ridges.
            var crossesRidges = roof.RidgeDirection is { } ridge && Math.Abs(ridge.Dot(heading.Towards)) < 0.5;
            if (!(isMultispan && crossesRidges))
            {
                tally.Forces.Add(onRoof.Value, height, 0);
                tally.Working.Add(onRoof);
            }

            foreach (var (_, from, to) in worksheet.Bands.SlicesBetween(foot, height))
            {
                tally.Forces.Add(onWalls.Value * (to - from) / (height - foot), (from + to) / 2, 0);
            }

            tally.Working.Add(onWalls);
            most = Math.Max(most, onRoof.Value + onWalls.Value);
        }

        if (most > 0 && (site.Settings.RoofTexture is null || site.Settings.WallTexture is null))
        {
            site.Diagnostics.Add(
                Diagnostic.Info(
                    "wind-friction-texture",
                    $"Frictional drag takes the roof as {Word(RoofTexture)} and the walls as {Word(wallTexture)}. Ribs across the wind give up to four times as much."
                ) with
                {
                    Setting = "wind.roof_texture",
                    LoadAtStake = most,
                }
            );
        }
    }

    /// <summary>
    /// Each open roof or floor takes the greater of the force on its edge and the friction on its two faces.
    /// </summary>
    public void OnCanopy(RoofTier tier)
    {
        var depth = tier
            .Facets.GroupBy(facet => facet.Surface.Element)
            .Max(facets => ThicknessOf(facets.Key, isFlat: facets.All(facet => facet.Slope == 0)));
        var (fascia, friction) = (Canopies.Fascia(site.Edition), FrictionalDrag.Coefficient(RoofTexture, site.Edition));
        var surface = new Figure("A", 2 * tier.Facets.Sum(facet => facet.Surface.Area), "m²", Clause.Measured);
        var height = tier.Top - site.Ground;
        foreach (var tally in worksheet.Tallies)
        {
            var (least, most) = tally.Heading.Across(tier.Extent);
            var edge = new Figure("A", (most - least) * depth, "m²", Clause.Measured);
            var (coefficient, area, symbol) =
                fascia.Value * edge.Value > friction.Value * surface.Value
                    ? (fascia, edge, "F fascia")
                    : (friction, surface, "F′ canopy");
            var before = tally.Forces.Total;
            tally.PushInTheOpen(coefficient.Value * area.Value, height - HeightBands.Tolerance, (least + most) / 2);
            tally.Working.Add(
                new(symbol, tally.Forces.Total - before, "kN", fascia.Clause)
                {
                    Formula = $"{coefficient.Symbol} A pd",
                    Inputs = [coefficient, area],
                }
            );
        }
    }

    private static string Word(SurfaceTexture texture) => texture.ToString().ToLowerInvariant();

    /// <summary>The plumb depth of an element under the plane of its top.</summary>
    private static double ThicknessOf(Element element, bool isFlat) =>
        isFlat ? element.Bounds.Size.Z : (element.Volume ?? 0) / WindSite.NotFlat(element.Body.Footprint.Area);

    private bool IsSheeted()
    {
        var areas = site
            .Block.Walls.Where(wall => wall.Kind == WallSurfaceKind.Wall)
            .GroupBy(wall => wall.Element.Layers is [var outer, ..] ? outer.Material.Name : wall.Element.TypeName)
            .ToLookup(
                walls => SheetWords.Any(word => walls.Key.Contains(word, StringComparison.OrdinalIgnoreCase)),
                walls => walls.Sum(wall => wall.Patch.Area)
            );
        return areas[true].Sum() > areas[false].Sum();
    }
}
