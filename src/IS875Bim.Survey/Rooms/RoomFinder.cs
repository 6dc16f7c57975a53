using IS875Bim.Geometry.Meshes;
using IS875Bim.Geometry.Solids;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;
using IS875Bim.Settings;

namespace IS875Bim.Survey.Rooms;

/// <summary>A model's rooms where they really are, and what was corrected on the way.</summary>
internal sealed record FoundRooms(IReadOnlyList<Space> Rooms, IReadOnlyList<Diagnostic> Diagnostics);

/// <summary>Decides which spaces are rooms, which floor each is on, and how high it is.</summary>
internal static class RoomFinder
{
    /// <summary>In m: the height of a room that has no storey above it.</summary>
    private const double UsualHeight = 3;

    /// <summary>In m: the floor that lies between the top of a room and the next level.</summary>
    private const double FloorAbove = 0.15;

    public static FoundRooms Find(BuildingModel model, ImposedSettings settings)
    {
        var isArea = model.Spaces.ToLookup(space => AreaEvidence.IsArea(space) && !IsNamedIn(settings, space));
        List<Diagnostic> diagnostics = [];
        if (isArea.Contains(true))
        {
            var areas = Diagnostic.Raise("areas-left-out", $"Areas of an area plan give no use to a floor.");
            diagnostics.Add(areas with { Subjects = [.. isArea[true].Select(space => space.Subject)] });
        }

        var placed = new RoomLevels(model, [.. isArea[false]]).OnTheirFloors(diagnostics);
        return new(placed.ConvertAll(room => WithHeight(room, model.Storeys)), diagnostics);
    }

    private static bool IsNamedIn(ImposedSettings settings, Space space) =>
        settings
            .Rooms.Keys.Concat(settings.RoomLoads.Keys)
            .Any(pattern => pattern != "*" && Selector.Matches(pattern, space));

    /// <summary>A room that is only an outline reaches up to the next floor.</summary>
    private static Space WithHeight(Space room, IReadOnlyList<Storey> storeys)
    {
        if (room.Body.IsEmpty || room.Body.Bounds.Size.Z >= Tolerances.Upright || room.Body.Footprint.IsEmpty)
        {
            return room;
        }

        var floor = room.Body.Bounds.Min.Z;
        var next = storeys.FirstOrDefault(storey => storey.Level > floor + Sizes.LowestStorey);
        var prism = Sweeps.Extrude(room.Body.Footprint, Vec3.UnitZ * (next?.Level - floor - FloorAbove ?? UsualHeight));
        return room with { Body = prism.Transformed(Transform.Translation(Vec3.UnitZ * floor)) };
    }
}
