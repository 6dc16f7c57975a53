using IS875Bim.Geometry.Indexing;
using IS875Bim.Geometry.Meshes;
using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;

namespace IS875Bim.Survey.Rooms;

/// <summary>
/// Puts back rooms that an exporter has drawn at the wrong height, such as a storey low or at the site's altitude. A
/// room's storey is only a claim: a gallery belongs to the storey below it. So a room is moved only where it cannot be
/// as drawn, or where another that is off its storey by as much cannot.
/// </summary>
internal sealed class RoomLevels(BuildingModel model, List<Space> rooms)
{
    /// <summary>In m. Rooms that are off their storeys by amounts within this have been moved by one fault.</summary>
    private const double SameFault = 0.25;

    /// <summary>In m. An element that is at least this broad, and no thicker, may be a floor.</summary>
    private const double FloorSize = 1;

    private readonly Lazy<BoxIndex<Element>> _floors = new(() =>
        new(model.Elements.Where(MayBeFloor), floor => floor.Bounds)
    );
    private readonly Lazy<Box3> _everything = new(() =>
        model.Elements.Aggregate(Box3.Empty, (box, element) => box.Including(element.Bounds))
    );

    /// <summary>All the rooms, in their order.</summary>
    public List<Space> OnTheirFloors(List<Diagnostic> diagnostics)
    {
        var off = OffTheirStoreys();
        if (off.Count == 0)
        {
            return rooms;
        }

        // A room that is put back may show that another, which is drawn in its place, cannot be there.
        var (moved, movable) = (new Dictionary<Space, double>(), new List<KeyValuePair<Space, double>>());
        for (var known = -1; known < moved.Count && moved.Count < off.Count; )
        {
            known = moved.Count;
            var settled = rooms.Where(room =>
                !room.Body.IsEmpty && (!off.ContainsKey(room) || moved.ContainsKey(room))
            );
            var inPlace = new BoxIndex<Space>(settled.Select(room => Lifted(room, moved)), room => room.Body.Bounds);
            movable =
            [
                .. off.Where(entry => !moved.ContainsKey(entry.Key) && CanStand(entry.Key, entry.Value, inPlace)),
            ];
            var faults = Faults(movable, inPlace);
            foreach (
                var (room, lift) in movable.Where(entry =>
                    faults.Exists(fault => Math.Abs(fault - entry.Value) < SameFault)
                )
            )
            {
                moved[room] = lift;
            }
        }

        if (moved.Count > 0)
        {
            diagnostics.Add(Moved(moved));
        }

        // No room of a storey lies a whole floor below it, but nothing shows whether its shape or its storey is wrong.
        if (movable.FindAll(entry => entry.Value > 0 && !moved.ContainsKey(entry.Key)) is [_, ..] doubtful)
        {
            var warning = Diagnostic.Raise(
                "rooms-off-storey",
                $"Rooms are drawn well below their own storeys, and load the floor that they are drawn on."
            );
            diagnostics.Add(warning with { Subjects = doubtful.ConvertAll(entry => entry.Key.Subject) });
        }

        return rooms.ConvertAll(room => Lifted(room, moved));
    }

    private static Space Lifted(Space room, Dictionary<Space, double> moved) =>
        moved.TryGetValue(room, out var lift)
            ? room with
            {
                Body = room.Body.Transformed(Transform.Translation(Vec3.UnitZ * lift)),
            }
            : room;

    private static bool MayBeFloor(Element element) =>
        element.Bounds.Size is var size && Math.Min(size.X, size.Y) >= Math.Max(FloorSize, size.Z);

    private static Diagnostic Moved(Dictionary<Space, double> moved)
    {
        var lift = moved.Values.MaxBy(Math.Abs);
        var way = lift > 0 ? "low" : "high";
        return Diagnostic.Raise(
            "rooms-displaced",
            $"Rooms are drawn up to {Math.Abs(lift):0.0#} m too {way}, and are put back on their own storeys."
        ) with
        {
            Subjects = [.. moved.Keys.Select(room => room.Subject)],
        };
    }

    private static bool IsTaken(Space room, double lift, BoxIndex<Space> inPlace)
    {
        var (plan, level) = (room.Body.Footprint, room.Body.Bounds.Min.Z + lift);
        return inPlace
                .Query(plan.Bounds.Between(level - Sizes.FloorBuildUp, level + Sizes.FloorBuildUp))
                .Where(other => Math.Abs(other.Body.Bounds.Min.Z - level) < Sizes.FloorBuildUp)
                .Sum(other => other.Body.Footprint.Intersect(plan).Area)
            > plan.Area / 2;
    }

    /// <summary>
    /// The heights by which an exporter has surely erred: that of a room that cannot be where it is drawn, and one that
    /// all the rooms of several storeys share.
    /// </summary>
    private List<double> Faults(List<KeyValuePair<Space, double>> movable, BoxIndex<Space> inPlace)
    {
        var counts = rooms
            .Where(room => room is { Body.IsEmpty: false, Storey: not null })
            .CountBy(room => room.Storey!)
            .ToDictionary();
        return
        [
            .. from same in movable.GroupBy(entry => Math.Round(entry.Value, 1), entry => entry.Key)
            let wholeStoreys = same.CountBy(room => room.Storey!).Count(storey => storey.Value == counts[storey.Key])
            where wholeStoreys > 1 || same.Any(room => !CanStandAsDrawn(room, inPlace))
            select same.Key,
        ];
    }

    /// <summary>How far each room would have to rise to stand on its storey, for those that are well off it.</summary>
    private Dictionary<Space, double> OffTheirStoreys()
    {
        var shaped = rooms.FindAll(room => room is { Body.IsEmpty: false, Storey: not null });
        var suspects = shaped.FindAll(room => Math.Abs(room.Storey!.Level - room.Body.Bounds.Min.Z) > Sizes.Headroom);
        if (suspects.Count == 0)
        {
            return [];
        }

        var feet = model
            .Elements.Where(element => element.Bounds.Size.Z >= Sizes.LowestStorey)
            .ToLookup(element => element.Storey, element => element.Bounds.Min.Z);
        var levels = suspects
            .Select(room => room.Storey!)
            .Distinct()
            .ToDictionary(storey => storey, storey => LevelOf(storey, [.. feet[storey].Order()]));
        return suspects
            .Select(room => (Room: room, Lift: levels[room.Storey!] - room.Body.Bounds.Min.Z))
            .Where(one => Math.Abs(one.Lift) > Sizes.Headroom && !one.Room.Body.Footprint.IsEmpty)
            .ToDictionary();

        // The storey's placement may be what is wrong; then its walls tell where it is.
        static double LevelOf(Storey storey, List<double> feet) =>
            feet.Count == 0 || feet.Exists(foot => Math.Abs(foot - storey.Level) < Sizes.Headroom)
                ? storey.Level
                : feet[feet.Count / 2];
    }

    /// <summary>
    /// On its storey: no other room is there, and a floor is, unless the room is drawn outside the model.
    /// </summary>
    private bool CanStand(Space room, double lift, BoxIndex<Space> inPlace) =>
        !IsTaken(room, lift, inPlace) && (HasFloor(room, lift) || IsAboveOrBelowAll(room));

    /// <summary>
    /// A room well above its storey may be a loft whose floor is not drawn, so that alone proves nothing.
    /// </summary>
    private bool CanStandAsDrawn(Space room, BoxIndex<Space> inPlace) =>
        !IsAboveOrBelowAll(room)
        && !IsTaken(room, 0, inPlace)
        && (HasFloor(room, 0) || room.Body.Bounds.Min.Z > room.Storey!.Level);

    private bool IsAboveOrBelowAll(Space room) =>
        room.Body.Bounds.Min.Z < _everything.Value.Min.Z - Sizes.Headroom
        || room.Body.Bounds.Min.Z > _everything.Value.Max.Z + Sizes.Headroom;

    private bool HasFloor(Space room, double lift)
    {
        var (point, level) = (room.Body.Footprint.InteriorPoint(), room.Body.Bounds.Min.Z + lift);
        return _floors
            .Value.Query(new Box2(point, point).Between(level - Sizes.FloorBuildUp, level + Sizes.FloorBuildUp))
            .Any(floor => Math.Abs(floor.Bounds.Max.Z - level) < Sizes.FloorBuildUp);
    }
}
