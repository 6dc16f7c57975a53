using IS875Bim.Geometry.Indexing;
using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Standard;
using IS875Bim.Standard.Imposed;
using IS875Bim.Survey;

namespace IS875Bim.Loads.Imposed;

/// <summary>Finds the parapets and balustrades of a building, and gives each its row of Table 3.</summary>
internal sealed class Barriers
{
    /// <summary>
    /// A free-standing wall up to this height in m, and this far above the ground, guards the edge of a floor.
    /// </summary>
    private const double TallestGuard = 1.8,
        LowestEdge = 1;

    /// <summary>A dwelling with more levels than this is taken as flats, whose stairs are not private.</summary>
    private const int LevelsOfAHouse = 4;

    /// <summary>In m. A barrier guards what comes this near to it.</summary>
    private const double Reach = 0.1;

    private static readonly Dictionary<BarrierUse, Figure> Loads = Enum.GetValues<BarrierUse>()
        .ToDictionary(use => use, BarrierLoads.OnParapet);

    private static readonly Vocabulary<bool> Shared = new([
        (true, "common|shared|public|flat|flats|apartment*|lift lobby|fire"),
    ]);

    private readonly LoadContext _context;
    private readonly Building _building;
    private readonly HashSet<Element> _parapets;
    private readonly Lazy<BoxIndex<FloorZone>> _zones;
    private readonly Dictionary<Space, RoomMatch> _uses = new(ReferenceEqualityComparer.Instance);
    private readonly bool _isOneHouse;

    public Barriers(LoadContext context, Building building, FloorLayout layout)
    {
        (_context, _building) = (context, building);
        _parapets =
        [
            .. building.Walls.Where(wall => wall.Kind == WallSurfaceKind.Parapet).Select(wall => wall.Element),
        ];
        _zones = new(() => new(layout.Zones, zone => zone.Bounds));
        foreach (var room in layout.Rooms)
        {
            _uses[room.Space] = room.Match;
        }

        // Nothing but its one kitchen shows that a building is one household's.
        _isOneHouse =
            building.Levels.Count <= LevelsOfAHouse
            && layout.Rooms.Count(room => room.Match.Use == "kitchen") == 1
            && !layout.Rooms.Any(room => Shared.Read(room.Space.Title).Count > 0 && room.Match.Use != "toilet");
    }

    public IEnumerable<(Element Element, Figure Load)> Find()
    {
        var guards = _building.Walls.Where(IsGuard).Select(wall => wall.Element).Concat(_parapets).ToHashSet();
        foreach (var element in _building.Elements)
        {
            var identity = _context.Survey.IdentityOf(element);
            if (_context.Settings.Imposed.Barriers.Names(element, out var given))
            {
                yield return (element, Loads[given]);
            }
            else if (
                identity.Kind == ElementKind.Railing
                || identity.IsRailing
                || (identity.Kind == ElementKind.Wall && guards.Contains(element))
            )
            {
                yield return (element, Loads[UseOf(element)]);
            }
        }
    }

    private bool IsGuard(WallSurface wall) =>
        wall.Kind == WallSurfaceKind.FreeStanding
        && wall.Element.Bounds.Size.Z <= TallestGuard
        && wall.Element.Bounds.Min.Z > _building.GroundLevel.Value + LowestEdge;

    private BarrierUse UseOf(Element barrier) =>
        _context.Settings.Site.Occupancy switch
        {
            Occupancy.Assembly or Occupancy.Educational => BarrierUse.Crowded,
            Occupancy.Dwelling when IsPrivate(barrier) => BarrierUse.Private,
            _ => BarrierUse.General,
        };

    /// <summary>
    /// The lighter row is only for what is known to be private: all within one house, and a flat's own balcony.
    /// </summary>
    private bool IsPrivate(Element barrier)
    {
        var near = _zones.Value.Query(barrier.Bounds.Grown(Reach));
        if (_parapets.Contains(barrier) || near.Any(zone => zone.Kind == ZoneKind.Roof))
        {
            return false;
        }

        return _isOneHouse || (near.Any(IsBalcony) && !near.Any(IsWay));

        bool IsBalcony(FloorZone zone) =>
            zone.Kind == ZoneKind.Balcony || (zone.Room is { } room && _uses[room].IsBalcony);

        bool IsWay(FloorZone zone) => zone.Kind == ZoneKind.Stair || (zone.Room is { } room && _uses[room].IsWay);
    }
}
