using IS875Bim.Geometry;
using IS875Bim.Geometry.Indexing;
using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;
using IS875Bim.Survey;

namespace IS875Bim.Loads.Imposed;

internal enum ZoneKind
{
    Room,

    /// <summary>Floor that lies in no room.</summary>
    Open,
    Stair,
    Balcony,
    Roof,

    /// <summary>The narrow rest between the others: under walls and parapets, and in doorways.</summary>
    Strip,

    /// <summary>A slab on the ground outside the building.</summary>
    Paving,
}

/// <summary>A part of a floor with one use.</summary>
internal sealed record FloorZone(
    LoadedSurface Floor,
    ZoneKind Kind,
    Region Plan,
    Space? Room = null,
    RoofSurface? Roof = null
)
{
    public Box3 Bounds => LoadedSurface.BoundsOf(Floor.Plane, Plan);
}

/// <summary>A space with its plan and its use.</summary>
internal sealed record Room(Space Space, Region Plan, RoomMatch Match);

/// <summary>Divides a building's floors and roofs into zones that do not overlap.</summary>
internal sealed class FloorLayout
{
    /// <summary>Half the width in m of the thickest wall that is taken as a strip between rooms.</summary>
    public const double StripReach = 0.35;

    /// <summary>In m. A slab whose top is less than this above the ground lies on it.</summary>
    private const double OnTheGround = 0.5;

    /// <summary>A slab with more than this share outside the walls is paving throughout.</summary>
    private const double MostlyOutside = 0.9;

    private readonly SiteSurvey _survey;
    private readonly Building _building;
    private readonly BoxIndex<Room> _rooms;
    private readonly ILookup<Element, ImpliedFill> _tanks;
    private readonly BoxIndex<RoofSurface> _roofs;
    private readonly Lazy<Region> _builtOn;

    public FloorLayout(SiteSurvey survey, Building building, RoomMatcher matcher)
    {
        (_survey, _building) = (survey, building);
        var tanks = building.Fills.Where(fill => fill.Kind == FillKind.Water).ToList();
        _tanks = tanks.ToLookup(tank => tank.Floor);
        Rooms =
        [
            .. building
                .Spaces.Except(tanks.Select(tank => tank.Room).OfType<Space>())
                .Select(space => new Room(
                    space,
                    space.Body.IsEmpty ? Region.Empty : space.Body.Footprint,
                    matcher.Match(space)
                )),
        ];
        _rooms = new(Rooms.Where(room => !room.Plan.IsEmpty), room => room.Space.Body.Bounds);
        Overlaps = new(Rooms, _rooms);
        _roofs = new(building.Roof.Surfaces.Where(surface => !surface.Plan.IsEmpty), surface =>
            LoadedSurface.BoundsOf(surface.Plane, surface.Plan)
        );
        _builtOn = new(() =>
            Region.UnionOf(
                building
                    .Inside.Where(prism => prism.Bottom < building.GroundLevel.Value)
                    .Select(prism => prism.Plan)
                    .Concat([building.Footprint, building.BareFloors])
            )
        );
        Zones = [.. SurfaceClaims.Settle(SurfaceFinder.Find(survey, building)).SelectMany(DivideOrKeepWhole)];
    }

    public IReadOnlyList<Room> Rooms { get; }

    public RoomOverlaps Overlaps { get; }

    /// <summary>The floors that could not be cut into zones, and are each one zone.</summary>
    public List<LoadedSurface> Undivided { get; } = [];

    public IReadOnlyList<FloorZone> Zones { get; }

    private static FloorZone OnRoof(LoadedSurface floor, RoofSurface surface, Region plan) =>
        new(floor, surface.Kind == RoofSurfaceKind.Balcony ? ZoneKind.Balcony : ZoneKind.Roof, plan, Roof: surface);

    private List<FloorZone> DivideOrKeepWhole(LoadedSurface floor)
    {
        try
        {
            return Divide(floor);
        }
        catch (GeometryException)
        {
            Undivided.Add(floor);
            return
            [
                floor.Surface is { } roof ? OnRoof(floor, roof, floor.Plan) : new(floor, ZoneKind.Open, floor.Plan),
            ];
        }
    }

    private List<FloorZone> Divide(LoadedSurface floor)
    {
        if (floor.Kind == SurfaceUse.Stair)
        {
            return [new(floor, ZoneKind.Stair, floor.Plan)];
        }

        // The water is all that the base of a tank takes.
        foreach (
            var tank in _tanks[floor.Element]
                .Where(tank =>
                    Math.Abs(tank.Level - floor.Plane.HeightAt(tank.Plan.Bounds.Centre)) < LoadedSurface.BuildUp
                )
        )
        {
            floor = floor with { Plan = floor.Plan.Subtract(tank.Plan.Offset(StripReach)) };
        }

        List<FloorZone> zones = [];
        foreach (var claim in floor.Plan.IsEmpty ? [] : Claims(floor))
        {
            var inner = claim.Plan.Bounds.Grown(-0.001);
            var plan = claim
                .Plan.Intersect(floor.Plan)
                .Subtract(
                    Region.UnionOf(zones.Where(zone => zone.Plan.Bounds.Overlaps(inner)).Select(zone => zone.Plan))
                );
            if (plan.Area > LoadedSurface.Sliver)
            {
                zones.Add(claim with { Plan = plan });
            }
        }

        if (floor.Kind is not (SurfaceUse.Footing or SurfaceUse.Roofing))
        {
            zones.AddRange([.. Rest(floor, zones).Where(zone => zone.Plan.Area > LoadedSurface.Sliver)]);
        }

        return zones;
    }

    /// <summary>
    /// What may lie on a floor, the strongest claim first: rooms that stand on it, the open sky, rooms with a name that
    /// the roof may have too, and tall rooms that it passes through.
    /// </summary>
    private IEnumerable<FloorZone> Claims(LoadedSurface floor)
    {
        var bounds = floor.Bounds;
        var near = bounds.Plan.Between(bounds.Min.Z - LoadedSurface.Flush, bounds.Max.Z + LoadedSurface.BuildUp);
        var roofs = floor.Surface is { } own
            ? [own]
            : _roofs
                .Query(near)
                .Where(surface =>
                    floor.GapTo(surface.Plane, surface.Plan) is > -LoadedSurface.Flush and < LoadedSurface.BuildUp
                )
                .ToList();
        if (floor.Plane.Slope >= SurfaceFinder.Flat && roofs.Count > 0)
        {
            return roofs.Select(surface => OnRoof(floor, surface, surface.Plan));
        }

        var rooms = (
            from room in _rooms.Query(near)
            let height = floor.Plane.HeightAt(room.Plan.Bounds.Within(bounds.Plan).Centre)
            let box = room.Space.Body.Bounds
            let stands = Math.Abs(height - box.Min.Z) < LoadedSurface.BuildUp
            where stands || (height > box.Min.Z && height < box.Max.Z - LoadedSurface.Headroom)
            // A tall room that only laps the edge of a mezzanine does not give it its use.
            where stands || !room.Plan.Intersect(floor.Plan).Opened(StripReach).IsEmpty
            orderby stands descending, Precedence(room)
            select (
                First: stands && !room.Match.YieldsToRoof,
                Zone: new FloorZone(floor, ZoneKind.Room, room.Plan, room.Space)
            )
        ).ToLookup(claim => claim.First, claim => claim.Zone);
        return [.. rooms[true], .. roofs.Select(surface => OnRoof(floor, surface, surface.Plan)), .. rooms[false]];
    }

    /// <summary>
    /// Of rooms that overlap, the lowest comes first: one that the settings name, then the heaviest known use, then a
    /// flat drawn round its rooms, then one whose use is not known.
    /// </summary>
    private (bool, bool, bool, double, double) Precedence(Room room) =>
        (
            room.Match.Assumed,
            Overlaps.IsGroup(room),
            !room.Match.Given,
            room.Match.Given ? 0 : -room.Match.UsualLoad,
            room.Plan.Area
        );

    private IEnumerable<FloorZone> Rest(LoadedSurface floor, List<FloorZone> zones)
    {
        var rest = floor.Plan.Subtract(Region.UnionOf(zones.Select(zone => zone.Plan)));
        var roof = zones.Find(zone => zone.Kind == ZoneKind.Roof)?.Roof;
        if (rest.Area <= LoadedSurface.Sliver || (floor.Plane.Slope >= SurfaceFinder.Flat && roof is not null))
        {
            yield break;
        }

        if (floor.Bounds.Max.Z < _building.GroundLevel.Value + OnTheGround && floor.Plane.Slope < SurfaceFinder.Flat)
        {
            // A slab may run a little past the walls and still be the building's floor.
            var outside = rest.Subtract(_builtOn.Value);
            var paving =
                outside.Area > MostlyOutside * floor.Plan.Area && zones.Count == 0 ? rest : outside.Opened(StripReach);
            yield return new(floor, ZoneKind.Paving, paving);
            rest = rest.Subtract(paving);
        }

        var wide = zones.Count == 0 && 2 * rest.Area > 2 * StripReach * rest.Perimeter ? rest : rest.Opened(StripReach);
        var isRoof = _survey.IdentityOf(floor.Element).IsRoof;
        yield return new(
            floor,
            isRoof && zones.Count == 0 ? ZoneKind.Roof : ZoneKind.Strip,
            wide == rest ? Region.Empty : rest.Subtract(wide)
        );
        foreach (var piece in wide.Pieces())
        {
            var use = floor.Plane.Slope >= SurfaceFinder.Flat ? ZoneKind.Stair : ZoneKind.Open;
            var mayBeRoof =
                (isRoof || roof is not null) && !_building.Encloses(piece.InteriorPoint().At(floor.Level + 1));
            var underSky = mayBeRoof ? piece.Subtract(Overhead(floor)).Opened(StripReach) : Region.Empty;
            yield return new(floor, ZoneKind.Roof, underSky);
            yield return new(floor, use, piece.Subtract(underSky));
        }
    }

    /// <summary>The plan of the roofs that stand over a floor with headroom to spare.</summary>
    private Region Overhead(LoadedSurface floor) =>
        Region.UnionOf(
            _roofs
                .Query(floor.Plan.Bounds.Between(floor.Level + Sizes.Headroom, double.MaxValue))
                .Select(surface => surface.Plan)
        );
}
