using System.Collections.ObjectModel;

namespace IS875Bim.Settings;

internal sealed record DeadSettings
{
    [Setting(
        "The model's material names, each with what it is: a short name such as rcc, brick or aac, or a key from 'is875 calc material'.",
        Example = "{ \"Default Wall\" = \"brick\" }"
    )]
    public IReadOnlyDictionary<string, string> Materials { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    [Setting(
        "The model's material names, each with its weight in kN/m³.",
        Min = 0,
        Max = 250,
        Example = "{ \"AAC*\" = 6.5 }"
    )]
    public IReadOnlyDictionary<string, double> UnitWeights { get; init; } = ReadOnlyDictionary<string, double>.Empty;

    [Setting(
        "The model's material names, each with its weight in kN/m², whatever its thickness.",
        Min = 0,
        Max = 100,
        Example = "{ \"Roof sheet\" = 0.06 }"
    )]
    public IReadOnlyDictionary<string, double> AreaWeights { get; init; } = ReadOnlyDictionary<string, double>.Empty;

    [Setting(
        "The model's material names, each with its family where the name and weight mislead: concrete, steel, timber, masonry or other. It decides the load path and the frame, and changes no weight.",
        Example = "{ \"Mix A\" = \"concrete\" }"
    )]
    public IReadOnlyDictionary<string, string> Families { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    [Setting(
        "Elements, each with the one material that it is made of, in place of the model's.",
        Example = "{ \"IfcStair\" = \"rcc\" }"
    )]
    public IReadOnlyDictionary<string, string> Elements { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    [Setting(
        "Elements, each with its own weight in kN per m² of its face: doors, windows, panels, ribbed floors.",
        Min = 0,
        Max = 100,
        Example = "{ \"IfcDoor\" = 0.3 }"
    )]
    public IReadOnlyDictionary<string, double> ElementAreaWeights { get; init; } =
        ReadOnlyDictionary<string, double>.Empty;

    [Setting(
        "Elements, each with its own weight in kN per metre run: railings, hollow sections drawn solid.",
        Min = 0,
        Max = 500,
        Example = "{ \"IfcRailing\" = 0.25 }"
    )]
    public IReadOnlyDictionary<string, double> ElementLineWeights { get; init; } =
        ReadOnlyDictionary<string, double>.Empty;

    [Setting(
        "Elements that are drawn as surfaces, each with its thickness in m.",
        Min = 0.0001,
        Max = 5,
        Example = "{ \"IfcRoof\" = 0.125 }"
    )]
    public IReadOnlyDictionary<string, double> Thicknesses { get; init; } = ReadOnlyDictionary<string, double>.Empty;

    [Setting(
        "Whether to add India's usual plaster, floor finish and terrace waterproofing where the model draws none. They come on top of dead.finishes.",
        Example = "true"
    )]
    public bool? UsualFinishes { get; init; }

    [Setting("What the model leaves out: plaster, floor finishes, waterproofing, sunken fills, ceilings and services.")]
    public IReadOnlyList<FinishSettings> Finishes { get; init; } = [];

    [Setting("What sunken slabs are filled with, named as in dead.materials.", Example = "\"cinder\"")]
    public string SunkenFill { get; init; } = "brickbat-coba";

    [Setting(
        "The bases of tanks and the sunken slabs that are found in the model, each with the depth in m of its water or fill; 0 for none.",
        Min = 0,
        Max = 30,
        Example = "{ \"Tank base\" = 1.7 }"
    )]
    public IReadOnlyDictionary<string, double> FillDepths { get; init; } = ReadOnlyDictionary<string, double>.Empty;

    [Setting("Water tanks that the model does not build of walls and slabs.")]
    public IReadOnlyList<TankSettings> Tanks { get; init; } = [];
}

internal enum FinishSurface
{
    /// <summary>Floors, balconies, stairs and ramps.</summary>
    Floors,
    Roofs,

    /// <summary>The undersides of roofs and of floors above the lowest.</summary>
    Ceilings,
    Walls,
}

internal sealed record FinishSettings
{
    [Setting("What reports call it.", Example = "\"Floor finish\"")]
    public string Name { get; init; } = "Finish";

    [Setting(
        "Where it lies. Floors include balconies and stairs; ceilings are under roofs and floors above the ground."
    )]
    public FinishSurface On { get; init; } = FinishSurface.Floors;

    [Setting(
        "Only on these elements. With on = \"walls\", columns and beams may be named too.",
        Example = "[\"IfcSlab\"]"
    )]
    public IReadOnlyList<string> Elements { get; init; } = [];

    [Setting("Only on the floors of these rooms, by name or by use.", Example = "[\"toilet\"]")]
    public IReadOnlyList<string> Rooms { get; init; } = [];

    [Setting("Its weight in kN/m², in place of a material and a thickness.", Min = 0, Max = 100, Example = "1.0")]
    public double? Load { get; init; }

    [Setting("What it is made of, named as in dead.materials.", Example = "\"plaster\"")]
    public string? Material { get; init; }

    [Setting("Its thickness in m.", Min = 0.0001, Max = 3, Example = "0.012")]
    public double? Thickness { get; init; }

    [Setting("How many faces of a wall it covers.", Min = 1, Max = 2)]
    public int Faces { get; init; } = 2;
}

internal sealed record TankSettings
{
    [Setting("What reports call it.", Example = "\"Overhead tank\"")]
    public string Name { get; init; } = "Water tank";

    [Setting(
        "The elements that it stands on; by default the highest flat roof of the largest building.",
        Example = "[\"Stair cabin roof\"]"
    )]
    public IReadOnlyList<string> On { get; init; } = [];

    [Setting("The water that it holds, in litres.", Min = 0, Max = 1e8, Example = "5000")]
    public double Litres { get; init; }

    [Setting("Its weight when empty, in kN, unless the model holds the tank.", Min = 0, Max = 1e6)]
    public double EmptyWeight { get; init; }
}
