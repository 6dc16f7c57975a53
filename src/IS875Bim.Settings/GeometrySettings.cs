namespace IS875Bim.Settings;

/// <summary>What can be given in place of a measurement, for every building or for one.</summary>
internal record BuildingOverrides
{
    [Setting("The ground level in m, in the model's world coordinates.", Example = "0.0")]
    public double? GroundLevel { get; init; }

    [Setting("The length l in m.", Min = 0.1, Max = 5000, Example = "24.0")]
    public double? Length { get; init; }

    [Setting("The width w in m.", Min = 0.1, Max = 5000, Example = "12.0")]
    public double? Width { get; init; }

    [Setting(
        "The height h in m, from the ground to the eaves or the top of the parapet.",
        Min = 0.1,
        Max = 1000,
        Example = "6.0"
    )]
    public double? Height { get; init; }

    [Setting("The form of the roof.", Example = "\"pitched\"")]
    public RoofForm? RoofForm { get; init; }

    [Setting("The size of Cpi. It acts with both signs.", Min = 0, Max = 2, Example = "0.5")]
    public double? Cpi { get; init; }

    [Setting("Whether the building takes the wind as one box, whatever podium and towers it has.", Example = "true")]
    public bool? OneBlock { get; init; }
}

internal sealed record NumberedBuildingOverrides : BuildingOverrides
{
    [Setting("Which building, as the results number them: 1 has the largest plan.", Min = 1, Example = "2")]
    public int Number { get; init; } = 1;
}

/// <summary>What one file of several draws.</summary>
internal enum FilePart
{
    Architecture,
    Structure,
}

internal sealed record GeometrySettings : BuildingOverrides
{
    [Setting(
        "The direction of true north, in degrees clockwise from the world's +Y axis.",
        Min = -360,
        Max = 360,
        Example = "0.0"
    )]
    public double? North { get; init; }

    [Setting("Elements to leave out of everything.", Example = "[\"Compound wall*\"]")]
    public IReadOnlyList<string> Exclude { get; init; } = [];

    [Setting("Elements that face the outside, whatever was measured.", Example = "[\"#1234\"]")]
    public IReadOnlyList<string> Exterior { get; init; } = [];

    [Setting("Elements that do not face the outside, whatever was measured.", Example = "[\"#1234\"]")]
    public IReadOnlyList<string> Interior { get; init; } = [];

    [Setting("What proxies and wrongly classed elements really are.", Example = "{ \"Sheeting*\" = \"roof\" }")]
    public IReadOnlyDictionary<string, Model.ElementKind> Kinds { get; init; } =
        new Dictionary<string, Model.ElementKind>();

    [Setting(
        "The part of each of several files, by its name. Where two draw one member, the structural file's carries.",
        Example = "{ \"*-STR.ifc\" = \"structure\" }"
    )]
    public IReadOnlyDictionary<string, FilePart> Files { get; init; } = new Dictionary<string, FilePart>();

    [Setting("Values for one building of several.")]
    public IReadOnlyList<NumberedBuildingOverrides> Building { get; init; } = [];

    /// <summary>The values for one building: its own over those for all.</summary>
    public BuildingOverrides For(int number) =>
        Building
            .Where(own => own.Number == number)
            .Aggregate((BuildingOverrides)this, (all, own) => new BuildingOverrides
                {
                    GroundLevel = own.GroundLevel ?? all.GroundLevel,
                    Length = own.Length ?? all.Length,
                    Width = own.Width ?? all.Width,
                    Height = own.Height ?? all.Height,
                    RoofForm = own.RoofForm ?? all.RoofForm,
                    Cpi = own.Cpi ?? all.Cpi,
                    OneBlock = own.OneBlock ?? all.OneBlock,
                });
}
