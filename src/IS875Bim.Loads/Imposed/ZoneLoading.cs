using IS875Bim.Geometry.Indexing;
using IS875Bim.Geometry.Regions;
using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Standard;
using IS875Bim.Standard.Imposed;
using IS875Bim.Survey;

namespace IS875Bim.Loads.Imposed;

/// <summary>Gives each room and zone of one building its loads. Like loads share their figures.</summary>
internal sealed class ZoneLoading
{
    /// <summary>A room is served by a corridor or balcony that comes this near to it, in m.</summary>
    private const double Beside = 0.5;

    private static readonly Cause HeightAssumed = Cause.Raise(
        "storage-height-assumed",
        $"Goods and books are taken to be stored up to the ceiling or roof."
    );

    private readonly ImposedSettings _settings;
    private readonly Building _building;
    private readonly RoomMatcher _matcher;
    private readonly RoofUseLoads _roofs;
    private readonly Dictionary<Space, Room> _rooms = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Room, UseLoad?> _ofRooms = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<(RoomMatch Match, double? Height, double? Served, double? Given), UseLoad> _loadings =
    [];
    private readonly BoxIndex<Room> _served;
    private readonly Lazy<BoxIndex<Element>> _covers;

    public ZoneLoading(LoadContext context, Building building, RoomMatcher matcher, IReadOnlyList<Room> rooms)
    {
        _settings = context.Settings.Imposed;
        _building = building;
        _matcher = matcher;
        _roofs = new(context, building.Roof);
        _covers = new(() => new(building.Elements.Where(IsCover), cover => cover.Bounds));
        foreach (var room in rooms)
        {
            _rooms[room.Space] = room;
        }

        _served = new(
            rooms.Where(room => !room.Plan.IsEmpty && room.Match is { Row: not null, IsWay: false, IsBalcony: false }),
            room => room.Space.Body.Bounds
        );

        bool IsCover(Element element) =>
            context.Survey.IdentityOf(element).Role is StructuralRole.Deck or StructuralRole.Finish;
    }

    /// <summary>Null for a room that the settings leave unloaded.</summary>
    public UseLoad? Of(Room room)
    {
        if (!_ofRooms.TryGetValue(room, out var loading))
        {
            _ofRooms[room] = loading = Load(room);
        }

        return loading;
    }

    /// <summary>
    /// Null for paving, and for floor that the settings leave unloaded. A strip is loaded here as floor in no room.
    /// </summary>
    public UseLoad? Of(FloorZone zone)
    {
        if (_settings.Elements.Names(zone.Floor.Element, out var use))
        {
            var match = _matcher.Given(use);
            return match.Use == RoomUses.None ? null
                : match.Row is null ? _roofs.On(zone, AccessOf(match))
                : Floor(match, zone);
        }

        return zone.Kind switch
        {
            ZoneKind.Room => Of(_rooms[zone.Room!]),
            ZoneKind.Roof => _roofs.On(zone, null),
            ZoneKind.Balcony => Floor(_matcher.Of("balcony"), zone),
            ZoneKind.Stair => Floor(_matcher.Of("stair"), zone),
            ZoneKind.Paving => null,
            _ => Floor(_matcher.General, zone),
        };
    }

    private UseLoad? Load(Room room)
    {
        var (box, match) = (room.Space.Body.Bounds, room.Match);
        double? given = _settings.RoomLoads.Names(room.Space, out var load) ? load : null;
        if (match.Use == RoomUses.None)
        {
            return null;
        }

        if (match.Row is null)
        {
            return given is null
                ? _roofs.OnPlane(0, AccessOf(match))
                : Floor(_matcher.General with { Assumed = false }, room.Plan, box.Min.Z, null, given);
        }

        return room.Plan.IsEmpty
            ? Floor(match, room.Plan, room.Space.Storey?.Level ?? _building.GroundLevel.Value, null, given)
            : Floor(match, room.Plan, box.Min.Z, box.Size.Z, given);
    }

    private bool? AccessOf(RoomMatch roof) => roof.Given ? roof.Use == RoomUses.Roof : _settings.RoofAccess;

    private UseLoad Floor(RoomMatch match, FloorZone zone) => Floor(match, zone.Plan, zone.Floor.Level, null, null);

    private UseLoad Floor(RoomMatch match, Region plan, double level, double? roomHeight, double? given)
    {
        var row = match.Row!;
        double? height = row.NeedsStorageHeight
            ? _settings.StorageHeight ?? Math.Round(StorageHeight(plan, level, roomHeight), 2)
            : null;
        var served = row.FollowsRooms ? Served(row, plan, level) : null;
        var key = (match, height, served, given);
        if (!_loadings.TryGetValue(key, out var loading))
        {
            var udl = row.Distributed(height, served, _settings.FreeAssembly);
            if (given > udl.Value)
            {
                udl = Figure.Given("q", given.Value, udl.Unit) with { Note = $"above {row.Clause}" };
            }

            var assumption =
                height is not null && _settings.StorageHeight is null && given is null ? HeightAssumed : (Cause?)null;
            _loadings[key] = loading = new(
                row.Description,
                udl,
                [.. new[] { row.Concentrated, row.EdgeLoad }.OfType<Figure>()],
                match,
                assumption
            );
        }

        return loading;
    }

    /// <summary>
    /// The height of the room. One that stops a person's height short of what is over it has kept the default height of
    /// its authoring program, and then goods reach to the ceiling, floor or roof that covers half of it.
    /// </summary>
    private double StorageHeight(Region plan, double level, double? roomHeight)
    {
        var clear = _building.GroundLevel.Value + _building.EavesHeight.Value - level;
        var covers = plan.IsEmpty ? [] : _covers.Value.Query(plan.Bounds.Between(level, double.PositiveInfinity));
        var open = plan;
        foreach (var cover in covers.OrderBy(cover => cover.Bounds.Min.Z))
        {
            var height = cover.Bounds.Min.Z - level;
            open = height > Sizes.Headroom ? open.Subtract(cover.Body.Footprint) : open;
            if (open.Area < plan.Area / 2)
            {
                clear = height;
                break;
            }
        }

        var isDrawnToHeight = roomHeight > Sizes.Headroom && roomHeight > clear - Sizes.Headroom;
        return isDrawnToHeight ? roomHeight!.Value : Math.Max(clear, Sizes.LowestStorey);
    }

    /// <summary>
    /// The heaviest load of the rooms beside a corridor, stair or balcony; null when none is heavier than its own.
    /// </summary>
    private double? Served(FloorUse row, Region plan, double level)
    {
        var own = row.Distributed().Value;
        var heavier = plan.IsEmpty
            ? []
            : _served
                .Query(plan.Bounds.Grown(Beside).Between(level + Sizes.FloorBuildUp, level + Sizes.Headroom))
                .Where(room => row.Follows(room.Match.Row!) && Of(room)!.Udl.Value > own)
                .ToList();
        if (heavier.Count > 0)
        {
            var reach = plan.Offset(Beside);
            return heavier
                .Where(room => room.Plan.Intersect(reach).Area > 0.01)
                .Max(room => (double?)Of(room)!.Udl.Value);
        }

        // With no rooms drawn, what it serves is the general floor.
        var general =
            _rooms.Count == 0 && row.Follows(_matcher.General.Row!) && !_matcher.General.Row!.FollowsRooms
                ? Floor(_matcher.General, plan, level, null, null).Udl.Value
                : 0;
        return general > own ? general : null;
    }
}
