using IS875Bim.Model;
using IS875Bim.Results;
using IS875Bim.Standard.Wind;
using static IS875Bim.Reports.Wording;

namespace IS875Bim.Reports.Html.Sections;

/// <summary>
/// A warning or assumption on the first screen. <paramref name="Index"/> is its place among the results' diagnostics.
/// </summary>
internal sealed record Decision(
    int Index,
    bool IsWarning,
    string Message,
    string? Setting,
    string? AtStake,
    string? Elements,
    bool ForArchitect,
    IReadOnlyList<DecisionRow> Rows
)
{
    /// <summary>On what terms a warning is accepted, and why; or that its acceptance has lapsed.</summary>
    public string? Acceptance { get; init; }

    public bool IsAccepted { get; init; }
}

/// <summary>One row of a warning that has several, such as a material with what it is taken as.</summary>
internal sealed record DecisionRow(string Name, string Assumed, string? AtStake);

/// <summary>The first screen, and the first page in print.</summary>
/// <param name="Project">Its name.</param>
/// <param name="Site">The site data in one line.</param>
/// <param name="Caveat">What must be said of a wind edition that is no standard.</param>
/// <param name="Verdict">What the building is, and what stands between these loads and a signature.</param>
/// <param name="Figures">The totals.</param>
/// <param name="Decisions">The warnings, and then the weightiest assumptions.</param>
internal sealed record Overview(
    string Project,
    string Site,
    string? Caveat,
    string Verdict,
    IReadOnlyList<KeyFigure> Figures,
    IReadOnlyList<Decision> Decisions
)
{
    /// <summary>More assumptions than this would bury the warnings. The rest are in the appendices.</summary>
    private const int MostAssumptions = 4;

    public static Overview Of(Outcome outcome)
    {
        var results = outcome.Results;
        var name =
            results.Project.Length > 0 ? results.Project : string.Join(", ", results.Files.Select(file => file.Name));
        return new(
            Clipped(name, 120),
            SiteLine(outcome),
            EditionRules.Of(outcome.Settings.Site.Edition).Caveat,
            VerdictWords.Of(results),
            KeyFigures.Of(results.Buildings),
            [.. ToDecide(results.Diagnostics).Select(index => Decide(index, results.Diagnostics))]
        );
    }

    /// <summary>The places among the diagnostics of every warning, and of the notes on which most load rests.</summary>
    public static IEnumerable<int> ToDecide(IReadOnlyList<Diagnostic> diagnostics)
    {
        var places = diagnostics
            .Index()
            .ToDictionary(pair => (object)pair.Item, pair => pair.Index, ReferenceEqualityComparer.Instance);
        var ranked = DiagnosticList.InOrder(diagnostics).ToList();
        var warnings = ranked.Where(diagnostic => diagnostic.Severity is Severity.Warning);
        var assumptions = ranked.Where(note => note is { Severity: Severity.Info, LoadAtStake: > 0, PartOf: null });
        return warnings.Concat(assumptions.Take(MostAssumptions)).Select(diagnostic => places[diagnostic]);
    }

    private static Decision Decide(int index, IReadOnlyList<Diagnostic> diagnostics)
    {
        var decision = diagnostics[index];
        var isWarning = decision.Severity is Severity.Warning;
        var rows = diagnostics.Where(row => decision.HasRows && row.PartOf == decision.Code && row.Assumed is not null);
        return new(
            index,
            isWarning,
            Line(decision.Message),
            decision.Setting,
            AtStake(decision),
            decision.Subjects.Count == 0 ? null : Count(decision.Subjects.Count, "element"),
            decision.ForArchitect,
            [.. rows.Select(row => new DecisionRow(Line(row.Cause ?? "No name"), Line(row.Assumed!), AtStake(row)))]
        )
        {
            IsAccepted = decision.Accepted is not null,
            Acceptance = AcceptanceWords.For(decision, diagnostics),
        };
    }

    private static string? AtStake(Diagnostic diagnostic) =>
        diagnostic.LoadAtStake is { } load ? $"{Fixed(load, load < 10 ? 1 : 0)} kN" : null;

    private static string SiteLine(Outcome outcome)
    {
        var site = outcome.Settings.Site;
        string?[] parts =
        [
            site.City,
            outcome.Results.Buildings is [{ Wind: { } wind }, ..] ? $"Vb {Short(wind.Vb)} m/s" : null,
            site.Terrain is { } terrain ? $"terrain category {Fixed(terrain, 0)}" : null,
            site.Occupancy is { } occupancy ? Words(occupancy) : null,
            $"wind to {EditionRules.Of(site.Edition).Document}",
        ];
        return Line(string.Join(" · ", parts.OfType<string>()));
    }
}
