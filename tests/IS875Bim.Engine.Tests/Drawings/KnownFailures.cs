using IS875Bim.Engine.Tests.Drawings.Buildings;
using IS875Bim.Engine.Tests.Drawings.Habits;
using static IS875Bim.Engine.Tests.Drawings.Buildings.BuildingKind;

namespace IS875Bim.Engine.Tests.Drawings;

/// <summary>
/// Habits that still change the loads of a kind of building. Each is a fault of the program, and the list should be
/// empty. They are left out of the mixes unless IS875_DRAWINGS_ALL=1.
/// </summary>
internal static class KnownFailures
{
    private static readonly Dictionary<string, BuildingKind[]> Kinds = new()
    {
        ["beams-centre-to-centre"] = [Flats],
        ["beams-continuous"] = [Flats],
        ["beams-doubled"] = [Flats],
        ["beams-in-two"] = [School, Shed],
        ["beams-through-slabs"] = [Flats, School, Tower],
        ["columns-doubled"] = [Flats],
        ["columns-full-height"] = [Flats],
        ["columns-in-two"] = [Flats, Tower],
        ["columns-through-slabs"] = [Flats],
        ["floors-as-coverings"] = [Flats],
        ["footings-as-slabs"] = [School],
        ["frame-as-members"] = [Flats, Shed, Tower],
        ["frame-as-proxies"] = [Flats, Shed, Tower],
        ["ground-slab-laps-walls"] = [School],
        ["meshed"] = [Shed],
        ["meshed-finely"] = [Shed],
        ["names-mislead"] = [Flats, School, Tower],
        ["one-storey"] = [Flats, School, Shed, Tower],
        ["sheeting-in-strips"] = [Shed],
        ["sill-storeys"] = [Flats, School, Shed, Tower],
        ["slabs-in-bays"] = [Flats, School, Shed],
        ["slabs-in-layers"] = [Tower],
        ["slabs-in-two"] = [Flats, School, Shed, Tower],
        ["slabs-stop-at-centres"] = [Flats, School, Tower],
        ["slabs-stop-at-faces"] = [Flats, School, Tower],
        ["walls-as-slabs"] = [School],
        ["walls-centre-to-centre"] = [Flats, School, Tower],
        ["walls-full-height"] = [Flats, School, Tower],
        ["walls-full-length"] = [Flats, Tower],
        ["walls-in-courses"] = [Flats, School, Shed, Tower],
        ["walls-in-panels"] = [Flats, School, Tower],
        ["walls-through-slabs"] = [School],
        ["weight-restated"] = [Flats, Tower],
    };

    public static bool Lists(Habit habit, BuildingKind kind) => Kinds.GetValueOrDefault(habit.Name, []).Contains(kind);
}
