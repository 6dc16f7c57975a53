using System.Text.Json.Serialization;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Loads.Dead;
using IS875Bim.Loads.Imposed;
using IS875Bim.Loads.Snow;
using IS875Bim.Loads.Wind;
using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Standard;
using IS875Bim.Structure;
using IS875Bim.Structure.Combinations;
using IS875Bim.Structure.Frame;
using IS875Bim.Structure.TakeDown;
using IS875Bim.Survey;

namespace IS875Bim.Results;

/// <summary>A finished run. Every output prints from this; the model and the survey supply shapes only.</summary>
internal sealed record Outcome(
    BuildingModel Model,
    SiteSurvey Survey,
    ProjectSettings Settings,
    AnalysisResults Results
);

/// <summary>The content of results.json. A load that does not apply, or was not asked for, is null.</summary>
internal sealed record AnalysisResults
{
    public int SchemaVersion { get; init; } = 1;

    public required string Project { get; init; }

    public required IReadOnlyList<SourceFile> Files { get; init; }

    /// <summary>The world position of the plan coordinates' zero. Heights are world heights.</summary>
    public Vec2 Origin { get; init; }

    /// <summary>True north, in degrees clockwise from the world's +Y axis.</summary>
    public double North { get; init; }

    /// <summary>The site data that the loads rest on.</summary>
    public SiteSettings? Site { get; init; }

    /// <summary>In the order of <see cref="SiteSurvey.Buildings"/>.</summary>
    public required IReadOnlyList<BuildingResult> Buildings { get; init; }

    /// <summary>In the order of <see cref="BuildingModel.Elements"/>.</summary>
    public required IReadOnlyList<ElementResult> Elements { get; init; }

    public IReadOnlyList<RoomLoad>? Rooms { get; init; }

    public IReadOnlyList<CombinationResult>? Combinations { get; init; }

    /// <summary>Only where a Cpi was given to be checked.</summary>
    public CpiCheck? CpiCheck { get; init; }

    /// <summary>The diagnostics as the stages raised them, before they are ranked and worded.</summary>
    [JsonIgnore]
    public IReadOnlyList<Diagnostic> Raised { get; init; } = [];

    public required IReadOnlyList<Diagnostic> Diagnostics { get; init; }

    /// <summary>The warning that a stage has failed and some results are missing; null if none has.</summary>
    [JsonIgnore]
    public Diagnostic? Fault => Diagnostics.FirstOrDefault(warning => warning.Kind.Basis == WarningBasis.Fault);
}

/// <summary>The Cpi that a design assumes, and whether it is enough for every building.</summary>
internal sealed record CpiCheck(double Assumed, bool Holds);

internal sealed record BuildingResult
{
    public required string Name { get; init; }

    public required double GroundLevel { get; init; }

    public required double Length { get; init; }

    public required double Width { get; init; }

    public required double EavesHeight { get; init; }

    public required double TopHeight { get; init; }

    public Enclosure Enclosure { get; init; }

    /// <summary>How the ground level was found, in words.</summary>
    public string GroundSource { get; init; } = "";

    public double HeightToWidth => Width > 0 ? EavesHeight / Width : 0;

    public double LengthToWidth => Width > 0 ? Length / Width : 0;

    /// <summary>The smallest rectangle round the outer wall faces, as measured.</summary>
    public Rectangle Plan { get; init; }

    /// <summary>The area within the outer wall faces.</summary>
    public double PlanArea { get; init; }

    /// <summary>The plan area over the area of the rectangle.</summary>
    public double FillRatio { get; init; }

    public bool IsRound { get; init; }

    public IReadOnlyList<Level> Levels { get; init; } = [];

    /// <summary>What was measured, for each value that the settings replace; null when they replace none.</summary>
    public MeasuredValues? Measured { get; init; }

    public required RoofResult Roof { get; init; }

    public required OpeningCheck Openings { get; init; }

    /// <summary>The sense checks; those of the model as a whole are repeated for each building.</summary>
    public IReadOnlyList<SenseCheck> Checks { get; init; } = [];

    /// <summary>Where the area of each floor went, from the lowest up.</summary>
    public IReadOnlyList<FloorAreas>? Floors { get; init; }

    /// <summary>What must be true of any building, with what was found in this one.</summary>
    public IReadOnlyList<AccountLine> Account { get; init; } = [];

    /// <summary>The codes of the lines of the account that fail.</summary>
    [JsonIgnore]
    public IReadOnlyList<string> AccountFaults =>
        [.. Account.Where(line => line.Result == AccountResult.Fails).Select(line => line.Code).Distinct()];

    public BuildingWind? Wind { get; init; }

    /// <summary>Its podium and towers, each after the one that it stands on. A plain building is one block.</summary>
    public IReadOnlyList<BlockResult> Blocks { get; init; } = [];

    public Totals? Totals { get; init; }

    public IReadOnlyList<StoreyTotals>? Storeys { get; init; }

    public IReadOnlyList<Support>? Supports { get; init; }

    public SeismicWeight? SeismicWeight { get; init; }

    /// <summary>The take-down's plan of each floor, for drawing.</summary>
    [JsonIgnore]
    public Lazy<IReadOnlyList<TakeDownPlan>>? Plans { get; init; }

    public IReadOnlyList<StabilityCheck>? Stability { get; init; }

    /// <summary>Only where the frame was asked for.</summary>
    public FrameResult? Frame { get; init; }

    /// <summary>Part 5 figures for the whole building, such as the uplift on its base.</summary>
    public IReadOnlyList<Figure>? Special { get; init; }
}

internal sealed record MeasuredValues(
    double? GroundLevel,
    double? Length,
    double? Width,
    double? EavesHeight,
    RoofForm? RoofForm,
    double? Cpi
);

internal sealed record RoofResult(RoofForm Form, double Slope)
{
    /// <summary>The direction of the main ridge, or of a monoslope's eaves, from 0 up to 180.</summary>
    public double? RidgeAzimuth { get; init; }

    public double Overhang { get; init; }

    public IReadOnlyList<RoofSpan> Spans { get; init; } = [];

    /// <summary>The largest first.</summary>
    public IReadOnlyList<RoofPlane> Planes { get; init; } = [];
}

/// <summary>
/// All the surfaces of one kind in one plane: the azimuth that it falls towards (null when level), its true area, and
/// its heights above the ground.
/// </summary>
internal sealed record RoofPlane(
    RoofSurfaceKind Kind,
    double Slope,
    double? Azimuth,
    double Area,
    double Bottom,
    double Top
);

/// <summary>In kN, unfactored and unreduced, with the part of each that rests on assumptions.</summary>
internal sealed record Totals(double Dead, double Imposed, double? Snow, double AssumedDead, double AssumedImposed);

internal sealed record ElementResult
{
    public required int File { get; init; }

    public required long Id { get; init; }

    public required string GlobalId { get; init; }

    public required string Type { get; init; }

    public required string Name { get; init; }

    /// <summary>The authoring program's own id.</summary>
    public string? Tag { get; init; }

    /// <summary>The GlobalId of the element that it is a part of.</summary>
    public string? PartOf { get; init; }

    public required ElementKind Kind { get; init; }

    /// <summary>The evidence for its kind, in words that follow "because".</summary>
    public string? KindBecause { get; init; }

    /// <summary>What its class says that it is, where it is taken for something else.</summary>
    public ElementKind? ClassKind { get; init; }

    /// <summary>How it passes load on; null for an element that is left out.</summary>
    public StructuralRole? Role { get; init; }

    /// <summary>Its place in the list of buildings; null for an element that is left out.</summary>
    public int? Building { get; init; }

    public string? LeftOutBecause { get; init; }

    public string? Storey { get; init; }

    public double? Volume { get; init; }

    public required bool Exterior { get; init; }

    /// <summary>What was measured, where the settings replace it.</summary>
    public bool? MeasuredExterior { get; init; }

    public DeadLoad? Dead { get; init; }

    public ImposedLoad? Imposed { get; init; }

    public WindLoad? Wind { get; init; }

    public SnowLoad? Snow { get; init; }

    /// <summary>Part 5 figures: soil and water pressure, uplift, temperature.</summary>
    public IReadOnlyList<Figure>? Special { get; init; }

    public CarriedLoad? Carried { get; init; }

    public IReadOnlyList<CombinedLoad>? Governing { get; init; }
}
