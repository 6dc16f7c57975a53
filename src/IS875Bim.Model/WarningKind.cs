using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace IS875Bim.Model;

/// <summary>The part of the work that a kind of warning comes from.</summary>
internal enum WarningTopic
{
    Model,
    Reading,
    Elements,
    Envelope,
    Openings,
    Dead,
    Imposed,
    Wind,
    Special,
    Paths,
    Frame,
    Accepted,
}

/// <summary>The load that a kind of warning concerns, of which its load at stake is a share.</summary>
internal enum LoadConcerned
{
    None,
    Dead,
    Imposed,

    /// <summary>Dead and imposed load together, as a member carries them.</summary>
    Gravity,
    Wind,
    Snow,
}

/// <summary>What sort of doubt a kind of warning is. That decides when it is a warning, and when a note.</summary>
internal enum WarningBasis
{
    /// <summary>It is as it was raised, but a warning with a trifling load at stake becomes a note.</summary>
    Plain,

    /// <summary>A fault in the program, which has cost some results. It cannot be accepted.</summary>
    Fault,

    /// <summary>A fault that spoils every figure. The sense checks that fail after it are its symptoms.</summary>
    Root,

    /// <summary>Part of the structure is absent or misplaced. It stays a warning, however small its load.</summary>
    Absence,

    /// <summary>A guess at a load. As a note, it becomes a warning when much of the load rests on it.</summary>
    Guess,

    /// <summary>A guess that is small in a building, and becomes a warning where it governs a member.</summary>
    LocalGuess,

    /// <summary>It is raised before any weighing, and its load at stake is the weight of its own elements.</summary>
    OwnWeight,

    /// <summary>It asks for a choice. Any value for one of its settings makes it a note, even the default.</summary>
    Default,
}

/// <summary>What holds for every diagnostic of one code: a line of warning-kinds.csv.</summary>
/// <param name="Code">A stable name, such as "roof-missing".</param>
internal sealed record WarningKind(string Code)
{
    /// <summary>In the order of the table.</summary>
    public static IReadOnlyList<WarningKind> All { get; } = ReadTable();

    private static readonly Dictionary<string, WarningKind> ByCode = All.ToDictionary(kind => kind.Code);

    public WarningTopic Topic { get; init; }

    /// <summary>How it is usually raised.</summary>
    public Severity Level { get; init; } = Severity.Warning;

    public LoadConcerned Load { get; init; }

    public WarningBasis Basis { get; init; }

    /// <summary>Its place among the basic faults, which are listed first. The others have none.</summary>
    public int? Rank { get; init; }

    /// <summary>Kinds of one group have one cause, and are told as one warning. By default it is the code.</summary>
    public string Group { get; init; } = Code;

    /// <summary>The codes that explain it. While one of them is a warning, this is a note.</summary>
    public IReadOnlyList<string> SymptomOf { get; init; } = [];

    /// <summary>True when a change to the model would remove it.</summary>
    public bool ForArchitect { get; init; }

    /// <summary>What its subjects are called, such as "wall".</summary>
    public string Noun { get; init; } = "element";

    /// <summary>The keys of the settings that settle it, the most direct first.</summary>
    public IReadOnlyList<string> Settings { get; init; } = [];

    public string Meaning { get; init; } = "";

    /// <summary>What to do. It is empty for a note that only states a fact.</summary>
    public string Remedy { get; init; } = "";

    public static bool IsKnown(string code) => ByCode.ContainsKey(code);

    /// <summary>A code that the table lacks gets a plain kind, so that the slip costs a test and not a run.</summary>
    public static WarningKind Find(string code) => ByCode.GetValueOrDefault(code) ?? new(code);

    private static List<WarningKind> ReadTable()
    {
        using var stream = typeof(WarningKind).Assembly.GetManifestResourceStream("warning-kinds.csv")!;
        var format = new CsvConfiguration(CultureInfo.InvariantCulture) { AllowComments = true };
        using var parser = new CsvParser(new StreamReader(stream), format);
        parser.Read();
        var header = parser.Record!;
        List<WarningKind> kinds = [];
        while (parser.Read())
        {
            kinds.Add(FromCells(column => parser[Array.IndexOf(header, column)]));
        }

        return kinds;
    }

    private static WarningKind FromCells(Func<string, string> cell)
    {
        string? Optional(string column) => cell(column).Length == 0 ? null : cell(column);
        string[] Words(string column) => cell(column).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        T Choice<T>(string column)
            where T : struct =>
            Enum.Parse<T>(Optional(column)?.Replace("-", "", StringComparison.Ordinal) ?? "0", ignoreCase: true);

        return new(cell("code"))
        {
            Topic = Choice<WarningTopic>("topic"),
            Level = cell("level") == "note" ? Severity.Info : Severity.Warning,
            Load = Choice<LoadConcerned>("load"),
            Basis = Choice<WarningBasis>("basis"),
            Rank = Optional("rank") is { } rank ? int.Parse(rank, CultureInfo.InvariantCulture) : null,
            Group = Optional("group") ?? cell("code"),
            SymptomOf = Words("symptom_of"),
            ForArchitect = cell("architect") == "yes",
            Noun = Optional("noun") ?? "element",
            Settings = Words("settings"),
            Meaning = cell("meaning"),
            Remedy = cell("remedy"),
        };
    }
}
