using IS875Bim.Geometry.Indexing;
using IS875Bim.Survey;

namespace IS875Bim.Loads.Imposed;

/// <summary>Finds the rooms of a building that are drawn over one another on one floor.</summary>
internal sealed class RoomOverlaps
{
    /// <summary>In m². Rooms that have less in common are only drawn to the middle of a wall.</summary>
    private const double Least = 1;

    /// <summary>A space that holds this many rooms, which cover this share of it, is a flat or a department.</summary>
    private const double FewestInGroup = 3,
        CoveredInGroup = 0.6;

    /// <summary>A room lies in another when this share of it does.</summary>
    private const double Within = 0.9;

    private readonly Dictionary<Room, List<(Room Other, double Area)>> _shared = new(
        ReferenceEqualityComparer.Instance
    );
    private readonly HashSet<Room> _groups = new(ReferenceEqualityComparer.Instance);

    public RoomOverlaps(IEnumerable<Room> rooms, BoxIndex<Room> index)
    {
        foreach (var room in rooms.Where(room => !room.Plan.IsEmpty))
        {
            var level = room.Space.Body.Bounds.Min.Z;
            List<(Room Other, double Area)> shared =
            [
                .. from other in index.Query(room.Plan.Bounds.Grown(-0.1).Between(level, level + Sizes.FloorBuildUp))
                where
                    !ReferenceEquals(other, room)
                    && Math.Abs(other.Space.Body.Bounds.Min.Z - level) < Sizes.FloorBuildUp
                let area = other.Plan.Intersect(room.Plan).Area
                where area >= Least
                select (other, area),
            ];
            _shared[room] = shared;
            var held = shared.FindAll(one => one.Area >= Within * one.Other.Plan.Area);
            if (held.Count >= FewestInGroup && held.Sum(one => one.Area) >= CoveredInGroup * room.Plan.Area)
            {
                _groups.Add(room);
            }
        }
    }

    /// <summary>
    /// True for a space that is drawn round its rooms. It gives its use only to what lies between them.
    /// </summary>
    public bool IsGroup(Room room) => _groups.Contains(room);

    /// <summary>
    /// The load in kN by which a room's floor would be lighter, were it not under a room of a heavier use.
    /// </summary>
    public double Contested(Room room)
    {
        if (!Claims(room) || !_shared.TryGetValue(room, out var shared))
        {
            return 0;
        }

        return shared
            .Where(one => Claims(one.Other))
            .Sum(one => one.Area * Math.Max(0, one.Other.Match.UsualLoad - room.Match.UsualLoad));
    }

    private bool Claims(Room room) =>
        room.Match is { Assumed: false, Given: false, YieldsToRoof: false } && !IsGroup(room);
}
