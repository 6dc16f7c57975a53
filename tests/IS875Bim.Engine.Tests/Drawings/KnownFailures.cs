using IS875Bim.Engine.Tests.Drawings.Buildings;
using IS875Bim.Engine.Tests.Drawings.Habits;
using static IS875Bim.Engine.Tests.Drawings.Buildings.BuildingKind;

namespace IS875Bim.Engine.Tests.Drawings;

/// <summary>
/// Habits that alone still change a figure of a kind of building. Each is a fault of the program, and the list
/// should be empty. They are left out of the mixes unless IS875_DRAWINGS_ALL=1.
/// </summary>
internal static class KnownFailures
{
    private static readonly Dictionary<string, BuildingKind[]> Kinds = new()
    {
        // The bands take a few kN more or less of the slab, and the roof's uplift reaches another column.
        ["beams-through-slabs"] = [School],
        ["slabs-stop-at-centres"] = [School],
        ["slabs-stop-at-faces"] = [Flats, School, Tower],

        // The part of the slab that lies within the walls takes imposed load.
        ["ground-slab-laps-walls"] = [School],

        // The floor's level is that of its concrete, and no longer that of its screed.
        ["slabs-in-layers"] = [Flats],
    };

    public static bool Lists(Habit habit, BuildingKind kind) => Kinds.GetValueOrDefault(habit.Name, []).Contains(kind);
}
