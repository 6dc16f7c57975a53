using IS875Bim.Geometry.Indexing;
using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;

namespace IS875Bim.Survey.Rooms;

/// <summary>
/// Finds tanks and pools that are built of walls and slabs: by the name of the space in them, of their base or of their
/// walls; or, with no name, as a closed box with no way in that stands on a base of its own above the roof.
/// </summary>
internal sealed class TankFinder(
    Building building,
    BoxIndex<FloorFace> floors,
    BoxIndex<Space> rooms,
    BoxIndex<Element> walls
)
{
    /// <summary>In m. A shallower box is a kerb or a planter. A higher one with no name may be a room.</summary>
    private const double Shallowest = 0.6,
        DeepestUnnamed = 2.5;

    /// <summary>In m². No tank is smaller; a larger box with no name is a storey or a roof void.</summary>
    private const double Smallest = 0.8,
        LargestUnnamed = 60;

    /// <summary>
    /// An earlier entry wins the text, so that a tank room or a pool deck is not taken for what it serves.
    /// </summary>
    private static readonly Lazy<Vocabulary<bool>> Names = new(() =>
        new([
            (
                false,
                "room|deck|side|pump*|plant|filter*|lobby|terrace|access|platform|"
                    + "stand|lid|cover|table|car|motor|oil|fuel|diesel"
            ),
            (
                true,
                "tank|tanks|oht|o h t|ohwt|ugt|u g t|ugwt|sump|cistern|reservoir|pool|"
                    + "swimming|wassertank|zisterne|schwimmbecken|टंकी"
            ),
        ])
    );

    private readonly Dictionary<string, bool> _said = [];

    public List<ImpliedFill> Find(List<FloorFace> faces)
    {
        List<ImpliedFill> tanks =
        [
            .. building.Spaces.Where(room => !room.Body.IsEmpty && SaysTank(room.Title)).SelectMany(InSpace),
        ];
        var namedWalls = building
            .Elements.Where(element => element.Bounds.Size.Z >= Shallowest && IsNamed(element))
            .ToHashSet();
        var roof = faces
            .Where(face => face.Plan.Area > Math.Min(LargestUnnamed, building.Footprint.Area / 2))
            .Max(face => (double?)face.Level);
        foreach (var face in faces.Where(face => face.Kind != FloorKind.Flooring))
        {
            var standsAboveRoof = face.Level > roof + Tolerances.Upright;
            if (standsAboveRoof || namedWalls.Count > 0 || IsNamed(face.Element))
            {
                tanks.AddRange([
                    .. Cells(face, namedWalls, standsAboveRoof)
                        .Where(cell => !tanks.Exists(known => Coincide(known, cell))),
                ]);
            }
        }

        return tanks;
    }

    private static bool Coincide(ImpliedFill a, ImpliedFill b) =>
        a.Level < b.Level + b.Depth
        && b.Level < a.Level + a.Depth
        && a.Plan.Intersect(b.Plan).Area > Math.Min(a.Plan.Area, b.Plan.Area) / 2;

    private bool SaysTank(string name)
    {
        if (!_said.TryGetValue(name, out var says))
        {
            _said[name] = says = Names.Value.Read(name) is [true, ..];
        }

        return says;
    }

    /// <summary>Revit ends each element's name with its own number, which would defeat the memory of names.</summary>
    private bool IsNamed(Element element) =>
        SaysTank(element.TypeName) || SaysTank(element.Name.TrimEnd("0123456789".ToCharArray()));

    /// <summary>
    /// A space is often drawn to a standard height, through the lid or above the rim. A pool's may be drawn on the
    /// deck, over its basin. So the water lies on the highest floor under the space, up to the rim.
    /// </summary>
    private IEnumerable<ImpliedFill> InSpace(Space space)
    {
        var (rest, box) = (space.Body.Footprint, space.Body.Bounds);
        var under = floors.Query(box.Plan.Between(box.Min.Z - DeepestUnnamed, box.Min.Z + Tolerances.Upright));
        foreach (var face in under.OrderByDescending(face => face.Level))
        {
            var plan = rest.Intersect(face.Plan);
            if (plan.Area < Smallest)
            {
                continue;
            }

            rest = rest.Subtract(plan);
            var top =
                face.Level < box.Min.Z - Shallowest
                    ? box.Min.Z
                    : Math.Min(box.Max.Z, Rim(plan, face.Level) ?? face.Level);
            if (top - face.Level >= Shallowest)
            {
                yield return new(FillKind.Water, face.Element, plan, face.Level, top - face.Level, space);
            }
        }
    }

    /// <summary>
    /// The underside of the lid, or the top of the lowest side; null where nothing stands round the plan.
    /// </summary>
    private double? Rim(Region plan, double level)
    {
        var reach = plan.Offset(Tolerances.Upright);
        var sides = WallsOn(reach.Bounds, level).FindAll(wall => !wall.Body.Footprint.Intersect(reach).IsEmpty);
        var deck = floors
            .Query(reach.Bounds.Between(level + Shallowest, level + DeepestUnnamed))
            .Where(face => !face.Plan.Intersect(reach).IsEmpty);
        if (
            (sides.Count > 0 ? sides.Min(wall => wall.Bounds.Max.Z) : deck.Min(face => (double?)face.Level))
            is not { } top
        )
        {
            return null;
        }

        return Math.Min(top, Lid(plan, level, top)?.Element.Bounds.Min.Z ?? top);
    }

    private FloorFace? Lid(Region plan, double level, double top) =>
        floors
            .Query(plan.Bounds.Between(level + Shallowest, top + Tolerances.Upright))
            .Where(face => face.Element.Bounds.Min.Z > level && face.Plan.Intersect(plan).Area > plan.Area / 2)
            .MinBy(face => face.Level);

    private List<Element> WallsOn(Box2 plan, double level) =>
        [
            .. walls
                .Query(plan.Between(level, level + Tolerances.Upright))
                .Where(wall => wall.Bounds.Max.Z >= level + Shallowest),
        ];

    /// <summary>The tanks among the cells that walls close in on a floor.</summary>
    private IEnumerable<ImpliedFill> Cells(FloorFace face, HashSet<Element> namedWalls, bool standsAboveRoof)
    {
        var standing = WallsOn(face.Plan.Bounds.Grown(Tolerances.Upright), face.Level);
        var isBase = IsNamed(face.Element);
        if (!standsAboveRoof && !isBase && !standing.Exists(namedWalls.Contains))
        {
            yield break;
        }

        foreach (
            var cell in Region
                .UnionOf(standing.Select(wall => wall.Body.Footprint))
                .Closed(Tolerances.Touch / 2)
                .Holes()
        )
        {
            var (plan, reach) = (cell.Intersect(face.Plan), cell.Offset(Tolerances.Touch));
            var sides = standing.FindAll(wall => !wall.Body.Footprint.Intersect(reach).IsEmpty);
            if (
                plan.Area < Smallest
                || sides.Count == 0
                || HoldsRoom(plan, face.Level)
                || sides.Exists(wall => HasDoorway(wall, face.Level))
            )
            {
                continue;
            }

            var top = sides.Min(wall => wall.Bounds.Max.Z);
            var lid = Lid(plan, face.Level, top);
            var depth = Math.Min(top, lid?.Element.Bounds.Min.Z ?? top) - face.Level;
            var isNamed = isBase || 2 * sides.Count(namedWalls.Contains) >= sides.Count;
            var isSealedBox =
                standsAboveRoof
                && lid is not null
                && depth <= DeepestUnnamed
                && sides.TrueForAll(wall => wall.Openings.Count == 0);
            if (depth >= Shallowest && (isNamed || isSealedBox))
            {
                yield return new(FillKind.Water, face.Element, plan, face.Level, depth, null);
            }
        }
    }

    private static bool HasDoorway(Element wall, double level) =>
        wall.Openings.Any(opening =>
            opening.Shape.Bounds.Min.Z < level + Tolerances.Upright && opening.Shape.Bounds.Size.Z > 2 * Shallowest
        );

    private bool HoldsRoom(Region plan, double level) =>
        rooms
            .Query(plan.Bounds.Between(level + Tolerances.Upright, level + Shallowest))
            .Any(room =>
                Math.Abs(room.Body.Bounds.Min.Z - level) < Tolerances.Upright
                && room.Body.Footprint.Intersect(plan).Area > plan.Area / 2
            );
}
