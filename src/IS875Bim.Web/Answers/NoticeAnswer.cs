using IS875Bim.Model;
using IS875Bim.Reports;
using IS875Bim.Results;
using IS875Bim.Web.Session;
using static IS875Bim.Reports.Wording;

namespace IS875Bim.Web.Answers;

/// <summary>The elements of one type among those that a notice concerns.</summary>
internal sealed record ElementGroup(string Name, int[] Elements);

/// <summary>A warning, an assumption or a note, with what its control needs: the Notice of Page/answers.d.ts.</summary>
internal sealed record NoticeAnswer(string Code, bool IsWarning, string Message, string? Stake, bool ForArchitect)
{
    public int[] Elements { get; init; } = [];

    public string Subjects { get; init; } = "";

    public string[] Settings { get; init; } = [];

    public string[]? Names { get; init; }

    /// <summary>The largest first. A footing and a stair may share a warning, and need different answers.</summary>
    public ElementGroup[] Groups { get; init; } = [];

    public string? Assumed { get; init; }

    /// <summary>True where its name is taken as something else too, so that confirming it would move loads.</summary>
    public bool IsNameShared { get; init; }

    /// <summary>The colouring of the 3D view in which its elements are best seen; empty for the usual one.</summary>
    public string Colouring { get; init; } = "";

    /// <summary>Where a warning has several rows, such as materials, each with its own control.</summary>
    public NoticeAnswer[] Rows { get; init; } = [];

    /// <summary>True where giving its setting settles it, even at the default.</summary>
    public bool AsksForChoice { get; init; }

    public bool CanBeAccepted { get; init; }

    public bool IsAccepted { get; init; }

    public string? Acceptance { get; init; }

    /// <summary>The load at stake in kN, as an acceptance is to record it.</summary>
    public double? Load { get; init; }

    /// <summary>The places in [[accepted]] of the entries for the whole of this warning.</summary>
    public int[] Entries { get; init; } = [];

    /// <summary>The warnings as the results rank them, then the notes by the load that rests on them.</summary>
    public static NoticeAnswer[] AllOf(ProjectRun run)
    {
        var byWhole = run.Outcome.Results.Diagnostics.ToLookup(diagnostic => diagnostic.PartOf);
        var warnings = byWhole[null]
            .Where(diagnostic => diagnostic.Severity == Severity.Warning)
            .Select(warning => ForWarning(warning, warning.HasRows ? byWhole[warning.Code] : [], run));
        var notes = byWhole[null]
            .Where(diagnostic => diagnostic.Severity == Severity.Info)
            .OrderByDescending(note => note.LoadAtStake ?? 0);
        return [.. warnings, .. notes.Select(note => Of(note, run))];
    }

    private static NoticeAnswer ForWarning(Diagnostic warning, IEnumerable<Diagnostic> rows, ProjectRun run)
    {
        var entries = run
            .Outcome.Settings.Accepted.Index()
            .Where(entry => !entry.Item.IsNarrowed && entry.Item.Kind == warning.Kind);
        return Of(warning, run) with
        {
            Rows = [.. rows.Select(row => Of(row, run))],
            IsAccepted = warning.Accepted is not null,
            CanBeAccepted = warning.IsOpen && warning.Kind.Basis != WarningBasis.Fault,
            Acceptance = AcceptanceWords.For(warning, run.Outcome.Results.Diagnostics),
            Load = warning.LoadAtStake is { } load ? Math.Round(Math.Abs(load), 1) : null,
            Entries = [.. entries.Select(entry => entry.Index)],
        };
    }

    private static NoticeAnswer Of(Diagnostic diagnostic, ProjectRun run)
    {
        int[] parts = [.. run.Model.Parts.Of(diagnostic.Subjects)];
        var model = run.Outcome.Model;
        var areRooms = parts.All(part => part >= model.Elements.Count);
        var stake = diagnostic.LoadAtStake is > 0 and var load ? $"{Fixed(load, load < 10 ? 1 : 0)} kN" : null;
        return new(diagnostic.Code, diagnostic.IsOpen, Line(diagnostic.Message), stake, diagnostic.ForArchitect)
        {
            Elements = parts,
            Subjects = Count(parts.Length, areRooms ? "room" : "element"),
            Settings = [.. diagnostic.SettledBy],
            Assumed = diagnostic.Assumed,
            IsNameShared = IsTakenInSeveralWays(diagnostic, run.Outcome.Results),
            Colouring = diagnostic.Kind.Topic == WarningTopic.Frame ? "frame" : "",
            AsksForChoice = diagnostic.Kind.Basis == WarningBasis.Default,
            Groups = diagnostic.Setting is null ? [] : GroupsOf(parts, model),
            Names = diagnostic.Setting switch
            {
                "dead.materials" or "dead.unit_weights" or "dead.area_weights" => MaterialsOf(
                    diagnostic,
                    parts,
                    run.Outcome.Results
                ),
                "imposed.rooms" or "imposed.room_loads" => RoomsOf(parts, model),
                _ => null,
            },
        };
    }

    /// <summary>A material called "Unknown" is taken as brick in a wall, and as concrete in a slab.</summary>
    private static bool IsTakenInSeveralWays(Diagnostic diagnostic, AnalysisResults results) =>
        diagnostic is { Cause: not null, Assumed: not null }
        && results.Diagnostics.Any(other =>
            other.Cause == diagnostic.Cause
            && other.Setting == diagnostic.Setting
            && other.Assumed != diagnostic.Assumed
        );

    private static ElementGroup[] GroupsOf(int[] parts, BuildingModel model) =>
        [
            .. from part in parts
            where part < model.Elements.Count
            group part by NameAnswer.TypeOf(model.Elements[part]) into type
            orderby type.Count() descending
            select new ElementGroup(Clipped(type.Key, 60), [.. type]),
        ];

    /// <summary>Its own material, or else those in doubt in its elements.</summary>
    private static string[] MaterialsOf(Diagnostic diagnostic, int[] parts, AnalysisResults results)
    {
        if (diagnostic.Cause is { Length: > 0 } own)
        {
            return [own.Trim()];
        }

        return
        [
            .. from part in parts
            from layer in results.Elements.ElementAtOrDefault(part)?.Dead?.Layers ?? []
            where layer.Assumed || layer.Doubtful
            group layer.Weight by layer.Material.Trim() into material
            where material.Key.Length > 0
            orderby material.Sum() descending
            select material.Key,
        ];
    }

    private static string[] RoomsOf(int[] parts, BuildingModel model) =>
        [
            .. parts
                .Where(part => part >= model.Elements.Count)
                .Select(part => NameAnswer.NameOf(model.Spaces[part - model.Elements.Count]))
                .Where(name => name.Length > 0)
                .Distinct(),
        ];
}
