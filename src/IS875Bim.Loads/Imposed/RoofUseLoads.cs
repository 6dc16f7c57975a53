using IS875Bim.Geometry.Indexing;
using IS875Bim.Geometry.Regions;
using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Standard;
using IS875Bim.Standard.Imposed;
using IS875Bim.Survey;

namespace IS875Bim.Loads.Imposed;

/// <summary>Table 2 on one building's roofs, with the rain and dust of the settings.</summary>
internal sealed class RoofUseLoads
{
    /// <summary>In m. A canopy that is no wider is a chajja.</summary>
    private const double WidestChajja = 1;

    /// <summary>In kN/m²: 3 mm of steel. A heavier deck may be walked on, unless it is of sheets or glass.</summary>
    private const double HeaviestSheeting = 0.25;

    private static readonly Cause AccessAssumed = Cause.Raise(
        "roof-access-assumed",
        $"Flat roofs are taken to have access (1.5 kN/m²; 0.75 without)."
    );

    private readonly ImposedSettings _settings;
    private readonly SiteSurvey _survey;
    private readonly BoxIndex<Element> _slabs;
    private readonly Dictionary<(double Slope, bool? Access), UseLoad> _planes = [];
    private readonly UseLoad? _curved;
    private readonly double _springing;

    public RoofUseLoads(LoadContext context, Roof roof)
    {
        var settings = _settings = context.Settings.Imposed;
        _survey = context.Survey;
        _slabs = new(roof.Surfaces.Select(surface => surface.Element).Distinct(), slab => slab.Bounds);
        if (
            roof.Form.Value == RoofForm.Curved
            && roof.Spans.Where(span => span.To > span.From).MinBy(span => span.Rise / (span.To - span.From))
                is { } flattest
        )
        {
            _curved = Of(
                "Curved roof",
                RoofLoads.Curved(flattest.Rise, flattest.To - flattest.From, settings.RoofAccess == true),
                [RoofLoads.OnCovering, RoofLoads.OnPurlin()],
                ponds: false,
                null
            );
            _springing = roof
                .Surfaces.Where(surface => surface.Plane.Slope >= Sizes.FlatSlope)
                .Select(surface => surface.Bottom)
                .DefaultIfEmpty()
                .Min();
        }
    }

    /// <summary>The load on a zone, with the access that the settings give to this part of the roof, if any.</summary>
    public UseLoad On(FloorZone zone, bool? access)
    {
        var slope = Math.Round((zone.Roof?.Plane ?? zone.Floor.Plane).Slope, 3);

        // The facets at the crown of a vault are flat, but narrow.
        var onVault =
            zone.Roof is { Kind: RoofSurfaceKind.Roof or RoofSurfaceKind.Overhang } surface
            && (
                surface.IsCurved
                || slope >= Sizes.FlatSlope
                || (surface.Top > _springing && surface.Plan.Area < surface.Plan.Perimeter)
            );
        return _curved is not null && onVault && access is null
            ? _curved
            : OnPlane(slope, access ?? _settings.RoofAccess ?? (IsOutOfReach(zone) ? false : null));
    }

    public UseLoad OnPlane(double slope, bool? access)
    {
        if (!_planes.TryGetValue((slope, access), out var loading))
        {
            _planes[(slope, access)] = loading = slope > RoofLoads.FlatLimit ? Sloping(slope) : Flat(slope, access);
        }

        return loading;
    }

    /// <summary>A chajja and a sheeted canopy have no access (Part 2, Table 2, i b), though they are flat.</summary>
    private bool IsOutOfReach(FloorZone zone)
    {
        if (zone.Roof is not { Kind: RoofSurfaceKind.Canopy } canopy)
        {
            return false;
        }

        var identity = _survey.IdentityOf(canopy.Element);
        var buildUp = identity.BuildUp!;
        var isLight = buildUp.Weight < HeaviestSheeting * buildUp.Size.Area;
        var isSheeting = isLight || buildUp.Carrying is { Rate.IsByArea: true, Match.Origin: not MatchOrigin.Settings };
        var mayBeWalkway = identity.Family == MaterialFamily.Timber || identity.Floor == FloorKind.Plate;
        if (isSheeting && !mayBeWalkway && !buildUp.Carrying.Assumed)
        {
            return true;
        }

        // A broad roof may be drawn in narrow pieces, so those that are flush are taken together.
        var own = canopy.Element.Bounds;
        var flush = _slabs
            .Query(own.Grown(WidestChajja))
            .Where(slab => Math.Abs(slab.Bounds.Max.Z - own.Max.Z) < Tolerances.Touch);
        var whole = Region.UnionOf(flush.Select(slab => slab.Body.Footprint)).Closed(Tolerances.Touch);
        var broad = whole.Opened((WidestChajja + Tolerances.Touch) / 2);
        return broad.Intersect(zone.Plan).Area < zone.Plan.Area / 2;
    }

    private UseLoad Sloping(double slope)
    {
        Figure[] checks = [RoofLoads.OnTruss(slope), RoofLoads.OnCovering, RoofLoads.OnPurlin()];
        return Of("Sloping roof", RoofLoads.Distributed(slope), checks, ponds: false, null);
    }

    private UseLoad Flat(double slope, bool? access)
    {
        var used = access ?? slope < Sizes.FlatSlope;
        var name = used ? "Roof with access" : "Roof without access";
        Figure[] checks =
        [
            RoofLoads.MinimumOnSlab(used),
            RoofLoads.MinimumOnBeam(used),
            RoofLoads.OnCovering,
            RoofLoads.OnPurlin(),
        ];
        return Of(
            name,
            RoofLoads.Distributed(slope, used),
            checks,
            ponds: true,
            access is null && used ? AccessAssumed : null
        );
    }

    private UseLoad Of(string name, Figure load, IReadOnlyList<Figure> checks, bool ponds, Cause? assumption)
    {
        load = ponds && _settings.RainDepth is { } depth ? RoofLoads.WithRain(load, depth) : load;
        return new(
            name,
            _settings.Dust is { } dust ? RoofLoads.WithDust(load, Figure.Given("dust", dust, "kN/m²")) : load,
            checks,
            null,
            assumption
        );
    }
}
