using IS875Bim.Geometry.Indexing;
using IS875Bim.Geometry.Regions;
using IS875Bim.Model;

namespace IS875Bim.Survey.Rooms;

/// <summary>
/// Finds slabs that are sunk below the floor beside them to take pipes, and are filled up to it. The fill is implied
/// where a room starts above the slab, and on a small slab indoors that has a wet room on it or no room at all.
/// </summary>
internal sealed class SunkenSlabFinder(
    Building building,
    BoxIndex<FloorFace> floors,
    BoxIndex<Space> rooms,
    BoxIndex<Element> walls,
    BoxIndex<Element> stairs
)
{
    /// <summary>
    /// In m. A smaller drop only keeps water in, and is made up by the finish; a greater one is a pit or a level.
    /// </summary>
    private const double LeastDrop = 0.14,
        GreatestDrop = 0.75;

    /// <summary>In m: the beam or wall that may lie between a sunken slab and the floor beside it.</summary>
    private const double Beside = 0.5;

    /// <summary>In m². A larger slab with no room on it is a split level.</summary>
    private const double LargestWithoutRoom = 12;

    private static readonly Lazy<Vocabulary<bool>> WetRooms = new(() =>
        new([(true, "toilet*|toil|toi|wc|w c|bath*|washroom*|wash|shower*|powder|utility|restroom*|lavatory|sunk*")])
    );

    public IEnumerable<ImpliedFill> On(FloorFace face)
    {
        if (
            face.Kind is not (FloorKind.Slab or FloorKind.Roof)
            || FloorBeside(face) is not { } floor
            || IsLanding(face)
        )
        {
            return [];
        }

        // A finish or a second slab that is drawn over it is weighed itself, and only what is under it is fill.
        var over = floors
            .Query(face.Plan.Bounds.Between(face.Level + 0.005, floor + LeastDrop))
            .Where(other => other.Plan.Intersect(face.Plan).Area > face.Plan.Area / 2)
            .ToList();
        var depth = floor - face.Level - over.Sum(other => other.Element.Volume / other.Plan.Area ?? 0);
        if (depth < LeastDrop)
        {
            return [];
        }

        var on = rooms
            .Query(face.Plan.Bounds.Between(face.Level, floor + LeastDrop))
            .Where(room => room.Body.Bounds.Min.Z > face.Level - LeastDrop)
            .Select(room => (Room: room, Plan: room.Body.Footprint.Intersect(face.Plan)))
            .Where(part => part.Plan.Area >= FloorFace.Smallest)
            .ToList();
        return on.Count == 0 ? WithoutRoom(face, depth) : UnderRooms(face, depth, on);
    }

    private static IEnumerable<ImpliedFill> UnderRooms(FloorFace face, double depth, List<(Space Room, Region Plan)> on)
    {
        var filled = Region.Empty;
        foreach (var (room, plan) in on.OrderBy(part => part.Plan.Area))
        {
            var gap = room.Body.Bounds.Min.Z - face.Level;
            var own = plan.Subtract(filled);
            if (own.Area >= FloorFace.Smallest && (gap >= LeastDrop || WetRooms.Value.Read(room.Title).Count > 0))
            {
                filled = filled.Union(own);
                yield return new(
                    FillKind.SunkenSlab,
                    face.Element,
                    own,
                    face.Level,
                    gap >= LeastDrop ? Math.Min(gap, depth) : depth,
                    room
                );
            }
        }
    }

    /// <summary>A slab that a flight starts from or arrives at is walked on as it is.</summary>
    private bool IsLanding(FloorFace face) =>
        stairs
            .Query(face.Bounds.Grown(LeastDrop))
            .Any(stair => !stair.Body.Footprint.Intersect(face.Plan.Offset(LeastDrop / 2)).IsEmpty);

    private ImpliedFill[] WithoutRoom(FloorFace face, double depth)
    {
        var isSaid = WetRooms.Value.Read($"{face.Element.Name} {face.Element.TypeName}").Count > 0;
        var isLikely =
            face.Plan.Area <= LargestWithoutRoom
            && face.Level > building.GroundLevel.Value + Sizes.HighestPlinth
            && building.Encloses(face.Plan.InteriorPoint().At(face.Level + depth + 1));
        if (!isSaid && !isLikely)
        {
            return [];
        }

        var standing = walls
            .Query(face.Plan.Bounds.Between(face.Level + depth, face.Level + depth + 1))
            .Where(wall => wall.Bounds.Max.Z > face.Level + depth + LeastDrop);
        var plan = face.Plan.Subtract(Region.UnionOf(standing.Select(wall => wall.Body.Footprint)));
        return plan.Area < FloorFace.Smallest
            ? []
            : [new(FillKind.SunkenSlab, face.Element, plan, face.Level, depth, null)];
    }

    /// <summary>
    /// The level of the largest slab that adjoins this one a drop higher, if that is larger than itself: otherwise this
    /// is the floor, and the other is a platform.
    /// </summary>
    private double? FloorBeside(FloorFace face)
    {
        var higher = floors
            .Query(face.Plan.Bounds.Grown(Beside).Between(face.Level + LeastDrop, face.Level + GreatestDrop))
            .Where(other => other.Kind is FloorKind.Slab or FloorKind.Plank)
            .ToList();
        if (higher.Sum(other => other.Plan.Area) <= face.Plan.Area)
        {
            return null;
        }

        var reach = face.Plan.Offset(Beside);
        var beside = higher.FindAll(other =>
            other.Plan.Intersect(face.Plan).Area < face.Plan.Area / 2 && !other.Plan.Intersect(reach).IsEmpty
        );
        return beside.Sum(other => other.Plan.Area) > face.Plan.Area
            ? beside.MaxBy(other => other.Plan.Area)!.Level
            : null;
    }
}
