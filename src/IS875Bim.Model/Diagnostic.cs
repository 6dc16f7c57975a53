using System.Text.Json.Serialization;

namespace IS875Bim.Model;

internal enum Severity
{
    Info,
    Warning,
}

/// <summary>
/// Something that the engineer should know about the model or about an assumption. A stage raises it with its code and
/// the facts. Its <see cref="WarningKind"/> supplies the rest, and the results finish its sentence.
/// </summary>
/// <param name="Severity">A warning needs a decision.</param>
/// <param name="Code">A stable name, such as "roof-missing".</param>
/// <param name="Message">The cause and what was done about it. It is for people: no code reads it.</param>
internal sealed record Diagnostic(Severity Severity, string Code, string Message)
{
    [JsonIgnore]
    public WarningKind Kind => WarningKind.Find(Code);

    /// <summary>What it concerns. One diagnostic serves all the entities that share a cause.</summary>
    public IReadOnlyList<Subject> Subjects { get; init; } = [];

    /// <summary>The key of the setting that settles it most directly, such as "geometry.ground_level".</summary>
    public string? Setting
    {
        get => field ?? (Kind.Settings is [var first, ..] ? first : null);
        init;
    }

    /// <summary>The keys of all the settings that settle it, <see cref="Setting"/> first.</summary>
    public IReadOnlyList<string> SettledBy =>
        Setting is not { } setting ? []
        : Kind.Settings.Contains(setting) ? [.. Kind.Settings.Prepend(setting).Distinct()]
        : [setting];

    /// <summary>
    /// The name of the material, room or building that it is about, where one code serves several. With the code, it
    /// identifies the matter from one revision of a model to the next.
    /// </summary>
    public string? Cause { get; init; }

    /// <summary>What was taken for lack of better, such as the name of a material or of a room's use.</summary>
    public string? Assumed { get; init; }

    /// <summary>
    /// What to do. The results add the count of the subjects, an example and the load to the message, and then this.
    /// It is null where the message already has its own example and remedy.
    /// </summary>
    [JsonIgnore]
    public string? Advice { get; init; }

    /// <summary>The example to name, where the subjects are neither elements nor rooms of the model.</summary>
    [JsonIgnore]
    public string? Example { get; init; }

    /// <summary>How much load rests on it, in kN.</summary>
    public double? LoadAtStake { get; init; }

    /// <summary>True when a change to the model would remove it.</summary>
    public bool ForArchitect { get; init; } = WarningKind.Find(Code).ForArchitect;

    /// <summary>On a note that is one row of a warning with several, the code of that warning.</summary>
    public string? PartOf { get; init; }

    /// <summary>True for the warning that the rows with its code in <see cref="PartOf"/> belong to.</summary>
    [JsonIgnore]
    public bool HasRows { get; init; }

    /// <summary>The reason for which the engineer has accepted this warning.</summary>
    public string? Accepted { get; init; }

    /// <summary>The load at stake that was accepted, in kN. A blanket acceptance has none.</summary>
    public double? AcceptedLoad { get; init; }

    /// <summary>True for a warning that still needs a decision.</summary>
    [JsonIgnore]
    public bool IsOpen => Severity == Severity.Warning && Accepted is null;

    /// <summary>A diagnostic of the facts alone. Its level, setting and remedy come from the table of kinds.</summary>
    public static Diagnostic Raise(string code, FormattableString facts)
    {
        var kind = WarningKind.Find(code);
        return new(kind.Level, code, FormattableString.Invariant(facts)) { Advice = kind.Remedy };
    }

    /// <summary>A warning whose message is whole, with its own example and remedy.</summary>
    public static Diagnostic Warning(string code, FormattableString message) =>
        new(Severity.Warning, code, FormattableString.Invariant(message));

    /// <summary>A note whose message is whole.</summary>
    public static Diagnostic Info(string code, FormattableString message) =>
        new(Severity.Info, code, FormattableString.Invariant(message));

    /// <summary>A warning where the doubt matters, and a note where it does not.</summary>
    public Diagnostic WarningIf(bool matters) => this with { Severity = matters ? Severity.Warning : Severity.Info };

    public Diagnostic About(params IEnumerable<Element> elements) =>
        this with
        {
            Subjects = [.. elements.Select(element => new Subject(element.File, element.Id, element.GlobalId))],
        };
}

/// <summary>An entity of the model, by file, STEP number and GlobalId.</summary>
internal readonly record struct Subject(int File, long Id, string GlobalId);
