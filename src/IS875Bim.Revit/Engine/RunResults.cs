using System.Runtime.Serialization;
using System.Runtime.Serialization.Json;
using IS875Bim.Revit.Host;

namespace IS875Bim.Revit.Engine;

/// <summary>
/// The part of results.json that the add-in uses. The reader is the one that every Revit runtime has built in.
/// </summary>
[DataContract]
internal sealed class RunResults
{
    private const int KnownSchema = 1;

    [DataMember(Name = "schemaVersion", IsRequired = true)]
    public int SchemaVersion { get; set; }

    [DataMember(Name = "buildings", IsRequired = true)]
    public BuildingJson[] Buildings { get; set; } = [];

    [DataMember(Name = "elements", IsRequired = true)]
    public ElementJson[] Elements { get; set; } = [];

    [DataMember(Name = "diagnostics", IsRequired = true)]
    public DiagnosticJson[] Diagnostics { get; set; } = [];

    public IEnumerable<string> Warnings =>
        Diagnostics
            .Where(diagnostic => diagnostic.Severity != "info" && diagnostic.Accepted is null)
            .Select(diagnostic => diagnostic.Message);

    public static RunResults Read(Stream json)
    {
        try
        {
            return
                new DataContractJsonSerializer(typeof(RunResults)).ReadObject(json)
                    is RunResults { SchemaVersion: KnownSchema } results
                ? results
                : throw new CommandException(
                    "The engine is of another version than the add-in. Install the add-in again."
                );
        }
        catch (SerializationException failure)
        {
            throw new CommandException($"The engine's results cannot be read: {failure.Message}", failure);
        }
    }
}

[DataContract]
internal sealed class DiagnosticJson
{
    [DataMember(Name = "severity")]
    public string Severity { get; set; } = "";

    [DataMember(Name = "accepted")]
    public string? Accepted { get; set; }

    [DataMember(Name = "message")]
    public string Message { get; set; } = "";
}

[DataContract]
internal sealed class BuildingJson
{
    [DataMember(Name = "name")]
    public string Name { get; set; } = "";

    [DataMember(Name = "length")]
    public double Length { get; set; }

    [DataMember(Name = "width")]
    public double Width { get; set; }

    [DataMember(Name = "eavesHeight")]
    public double EavesHeight { get; set; }

    [DataMember(Name = "openings", IsRequired = true)]
    public OpeningsJson Openings { get; set; } = new();

    [DataMember(Name = "totals")]
    public TotalsJson? Totals { get; set; }
}

[DataContract]
internal sealed class TotalsJson
{
    [DataMember(Name = "dead")]
    public double Dead { get; set; }

    [DataMember(Name = "imposed")]
    public double Imposed { get; set; }

    [DataMember(Name = "assumedDead")]
    public double AssumedDead { get; set; }
}

[DataContract]
internal class WallJson
{
    [DataMember(Name = "wallArea")]
    public double WallArea { get; set; }

    [DataMember(Name = "openingArea")]
    public double OpeningArea { get; set; }

    [DataMember(Name = "percent")]
    public double Percent { get; set; }
}

[DataContract]
internal sealed class OpeningsJson : WallJson
{
    [DataMember(Name = "cpi")]
    public double Cpi { get; set; }

    [DataMember(Name = "facades")]
    public FacadeJson[] Facades { get; set; } = [];
}

[DataContract]
internal sealed class FacadeJson : WallJson
{
    [DataMember(Name = "azimuth")]
    public double Azimuth { get; set; }
}
