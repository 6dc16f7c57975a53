using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Loads.Wind.Pressures;
using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Standard;
using IS875Bim.Standard.Wind.Pressures;
using IS875Bim.Survey;

namespace IS875Bim.Loads.Wind.Roofs;

/// <summary>
/// Picks the table for each roof, cuts its facets into that table's zones, and adds them to the elements and the
/// totals.
/// </summary>
/// <param name="worksheet">The building.</param>
/// <param name="walls">Null for a structure without walls.</param>
internal sealed class RoofLoading(WindWorksheet worksheet, WallTable? walls)
{
    /// <summary>In m². Less than this beyond the limit is the corner of an ordinary overhang.</summary>
    private const double LeastCanopy = 0.5;

    /// <summary>
    /// In m. Further out than this an overhang has air flowing over and under it, and is checked as a canopy too.
    /// </summary>
    private const double DeepOverhang = 2;

    private readonly WindSite site = worksheet.Site;
    private readonly OverhangSides? overhangs = walls is null ? null : new(worksheet, walls);
    private readonly HashSet<(int, string, double)> shown = [];

    /// <summary>Returns the roofs and floors that have no walls under them.</summary>
    public IReadOnlyList<RoofTier> Load()
    {
        var surfaces = site.Block.Roof.Surfaces.ToLookup(surface =>
            site.IsClad && surface.Kind is RoofSurfaceKind.Roof or RoofSurfaceKind.Overhang
        );
        var roofs =
            site.Building.Roof.Form.Given == RoofForm.None ? [] : RoofTier.Of(OverWallHeads(surfaces[true]), worksheet);
        var main = roofs.MaxBy(tier => tier.Area);
        roofs.ForEach(tier => Load(tier, TableFor(tier, tier == main)));

        // A roof that stands clear above all the rooms projects from no wall.
        var overRooms = site.IsClad
            ? site.Block.Inside.Max(prism => prism.Top) + Sizes.Headroom
            : double.NegativeInfinity;
        var open = RoofTier.Of(surfaces[false], worksheet);
        var canopies = open.FindAll(tier => tier.Facets[0].Surface.Bottom > overRooms);
        open.ForEach(tier =>
            Load(
                tier,
                canopies.Contains(tier) ? new CanopyTable(worksheet, tier) : new ProjectionTable(worksheet, tier)
            )
        );
        if (!site.IsClad && open.MaxBy(tier => tier.Area) is { } canopy)
        {
            CheckCanopy(canopy);
        }

        return canopies;
    }

    /// <summary>
    /// A flat roof reaches the outer wall faces, even where its slabs are drawn between the beams and walls. Each slab
    /// takes the narrow strips beside it that nothing else roofs.
    /// </summary>
    private IEnumerable<RoofSurface> OverWallHeads(IEnumerable<RoofSurface> roof)
    {
        Dictionary<Prism, Region> strips = [];
        foreach (var surface in roof.OrderByDescending(surface => surface.Plan.Area))
        {
            var isFlat = surface is { Kind: RoofSurfaceKind.Roof, IsCurved: false, Plane.Slope: < Sizes.FlatSlope };
            if (!isFlat || worksheet.PrismAt(surface.Bottom - Tolerances.Touch) is not { } rooms)
            {
                yield return surface;
                continue;
            }

            if (!strips.TryGetValue(rooms, out var free))
            {
                var above = site.Building.Inside.PlanAt(rooms.Top + Tolerances.Touch);
                var bare = rooms.Plan.Subtract(Region.UnionOf([above, .. roof.Select(part => part.Plan)]));
                free = bare.Subtract(bare.Opened(Sizes.ThickestWall / 2));
            }

            var taken = free.IsEmpty ? free : free.Intersect(surface.Plan.Offset(Sizes.ThickestWall));
            strips[rooms] = free.Subtract(taken);
            yield return surface with
            {
                Plan = surface.Plan.Union(taken),
            };
        }
    }

    private RoofTable TableFor(RoofTier tier, bool isMain)
    {
        var roof = site.Block.Roof;
        var form = isMain ? roof.Form.Value : RoofForm.Mixed;
        if (form is RoofForm.Multispan or RoofForm.Sawtooth && roof.Spans.Count < 2)
        {
            site.Diagnostics.Add(
                Diagnostic.Warning(
                    "wind-roof-form",
                    $"The roof of {site.Title} has no two spans that a multispan table could load, so each plane takes the coefficients of a pitched roof. Check the form that the settings give it."
                ) with
                {
                    Setting = "geometry.roof_form",
                }
            );
            form = RoofForm.Pitched;
        }

        return form switch
        {
            _ when isMain && site.Block.IsRound && roof.Form.Given is null => new RoundRoofTable(worksheet, tier),
            RoofForm.Multispan or RoofForm.Sawtooth => new MultispanRoofTable(worksheet, tier),
            RoofForm.Curved => new CurvedRoofTable(worksheet, tier),
            RoofForm.Monoslope => new MonoslopeRoofTable(worksheet, tier, site.Height),
            RoofForm.Mixed when tier.FallsOneWay => new MonoslopeRoofTable(
                worksheet,
                tier,
                WindSite.NotFlat(tier.Facets.Min(facet => facet.Surface.Bottom) - site.Ground)
            ),
            _ => new PitchedRoofTable(worksheet, tier),
        };
    }

    private void CheckCanopy(RoofTier canopy)
    {
        Canopies.CheckProportions(
            Math.Max(canopy.Width, Math.Max(canopy.Extent.Size.X, canopy.Extent.Size.Y)),
            canopy.Width,
            site.Height,
            site.Edition,
            site.Nearest
        );
        if (site.Settings.CanopyBlockage is null)
        {
            site.Diagnostics.Add(
                Diagnostic.Warning(
                    "wind-canopy-blockage",
                    $"The space under {site.Title} is taken as fully blocked by vehicles or goods, which gives the most uplift. Give the share that can be blocked."
                ) with
                {
                    Setting = "wind.canopy_blockage",
                }
            );
        }
    }

    private void Load(RoofTier tier, RoofTable table)
    {
        var height = tier.Top - site.Ground;
        foreach (var facet in tier.Facets)
        {
            if (facet.Surface.Kind == RoofSurfaceKind.Overhang && overhangs is not null)
            {
                LoadOverhang(facet, table, height, overhangs);
            }
            else
            {
                var cpi = site.IsClad && facet.Surface.Kind == RoofSurfaceKind.Roof ? worksheet.Cpi : (double?)null;
                Load(facet, table, height, (heading, cp) => new(heading, cp, cpi));
            }
        }
    }

    /// <summary>7.3.3.5 has no limit of depth: the roof's coefficient on top, and the wall's underneath.</summary>
    private void LoadOverhang(RoofFacet facet, RoofTable table, double height, OverhangSides sides)
    {
        var nearWalls = sides.WallsUnder(facet).Offset(DeepOverhang);
        foreach (var (side, part) in sides.Parts(facet))
        {
            Effect Net(Heading heading, Figure top) =>
                new(heading, OverhangSides.Net(top, sides.Underside(facet, side, heading), site), null);

            if (part.Subtract(nearWalls) is not { Area: > LeastCanopy } deep)
            {
                Load(facet with { Plan = part }, table, height, Net);
                continue;
            }

            var canopy = Canopies.Monoslope(facet.Slope, 1, site.Edition, site.Nearest);
            Effect[] Always(params Figure[] cases) =>
                [.. from heading in worksheet.Headings from cp in cases select new Effect(heading, cp, null)];
            Load(facet with { Plan = part.Intersect(nearWalls) }, table, height, Net);
            Load(facet with { Plan = deep }, table, height, Net, Always(canopy.Overall.Down, canopy.Overall.Up));
            Add(facet, deep, height, Always(canopy.Verge.Down, canopy.Eaves.Up), isLocal: true);
        }
    }

    /// <param name="facet">What is loaded.</param>
    /// <param name="table">Gives its zones and strips.</param>
    /// <param name="height">Where pd is taken.</param>
    /// <param name="effectOf">Makes a net effect of a coefficient on top.</param>
    /// <param name="otherCases">Cases that each zone is examined for beside the table's.</param>
    private void Load(
        RoofFacet facet,
        RoofTable table,
        double height,
        Func<Heading, Figure, Effect> effectOf,
        params Effect[] otherCases
    )
    {
        var bounds = facet.Plan.Bounds;
        var allZones = worksheet.Headings.SelectMany(heading => table.Zones(facet, heading));
        foreach (var zones in allZones.GroupBy(zone => Cover(zone.Band, bounds)))
        {
            if (facet.Plan.Clip(zones.Key) is { Area: > WindWorksheet.Sliver } piece)
            {
                Effect[] effects =
                [
                    .. zones.Select(zone => effectOf(zone.Heading, zone.Cp) with { SkewFrom = zone.SkewFrom }),
                    .. otherCases.Where(other =>
                        zones.Any(zone => zone.Heading == other.Heading && zone.SkewFrom is null)
                    ),
                ];
                Add(facet, piece, height, effects, isLocal: false);
                Tally(facet, piece, height, effects);
            }
        }

        foreach (
            var (strip, coefficients) in table.Strips(facet).Where(found => found.Strip.Area > WindWorksheet.Sliver)
        )
        {
            Add(
                facet,
                strip,
                height,
                [.. worksheet.Headings.SelectMany(heading => coefficients.Select(cp => effectOf(heading, cp)))],
                isLocal: true
            );
        }
    }

    /// <summary>
    /// A band with its limits removed where they lie outside a facet, so that bands which cut it alike are equal.
    /// </summary>
    private static Box2 Cover(Box2 band, Box2 facet)
    {
        static double From(double limit, double edge) =>
            limit <= edge + HeightBands.Tolerance ? double.NegativeInfinity : limit + 0;
        return new(
            new(From(band.Min.X, facet.Min.X), From(band.Min.Y, facet.Min.Y)),
            new(-From(-band.Max.X, -facet.Max.X), -From(-band.Max.Y, -facet.Max.Y))
        );
    }

    private void Add(RoofFacet facet, Region piece, double height, Effect[] effects, bool isLocal)
    {
        var plane = facet.Surface.Plane;
        var outline = piece.Rings.Select(ring =>
            Array.ConvertAll(ring, point =>
                worksheet.Plan.PointAt(point).At(plane.HeightAt(worksheet.Plan.PointAt(point)))
            )
        );
        worksheet.Elements.Add(facet.Surface.Element, outline, piece.Area * plane.Stretch, height, effects, isLocal);
        foreach (var (heading, cp, _) in effects.Where(effect => effect.SkewFrom is null))
        {
            if (shown.Add((heading.Index, cp.Symbol, Math.Round(cp.Value, 2))))
            {
                worksheet.Tallies[heading.Index].Working.Add(cp);
            }
        }
    }

    /// <summary>
    /// Where a wind has two cases on a zone, the shear takes the one that adds most to it, and the uplift likewise.
    /// </summary>
    private void Tally(RoofFacet facet, Region piece, double height, Effect[] effects)
    {
        var surface = facet.Surface;
        var centre = piece.Centroid;
        var level = surface.Plane.HeightAt(worksheet.Plan.PointAt(centre)) - site.Ground;
        foreach (var cases in effects.Where(effect => effect.SkewFrom is null).GroupBy(effect => effect.Heading))
        {
            var (heading, tally) = (cases.Key, worksheet.Tallies[cases.Key.Index]);
            var (pd, rise) = (heading.FramePressure(height).Value, facet.Gradient.Dot(heading.Local));
            tally.Forces.Add(
                cases.Max(effect => effect.Cp.Value * rise) * piece.Area * pd,
                level,
                centre.Dot(heading.Local.Left)
            );
            if (rise > 1e-9 && surface.Kind == RoofSurfaceKind.Roof)
            {
                Face(tally, facet, piece, rise);
            }

            if (surface.OpenToSky && surface.Kind != RoofSurfaceKind.Balcony)
            {
                tally.Uplift =
                    (tally.Uplift ?? 0) + (cases.Max(effect => (effect.Cpi ?? 0) - effect.Cp.Value) * piece.Area * pd);
            }
        }
    }

    /// <summary>A slope that looks towards the wind is part of the frontal area.</summary>
    private void Face(DragTally tally, RoofFacet facet, Region piece, double rise)
    {
        var (bottom, top) = (facet.Surface.Bottom - site.Ground, facet.Surface.Top - site.Ground);
        foreach (var (slice, from, to) in top > bottom ? worksheet.Bands.SlicesBetween(bottom, top) : [])
        {
            tally.Face(slice, rise * piece.Area * (to - from) / (top - bottom), tally.Heading.Across(piece.Bounds));
        }
    }
}
