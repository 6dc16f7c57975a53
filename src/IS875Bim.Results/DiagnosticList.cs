using IS875Bim.Model;

namespace IS875Bim.Results;

/// <summary>Puts the diagnostics of all stages and buildings into one list.</summary>
internal static class DiagnosticList
{
    /// <summary>A warning of several rows tells the facts of so many, and of the first of each other code.</summary>
    private const int RowsTold = 3;

    /// <summary>One for each code and message, in order.</summary>
    public static Diagnostic[] Merge(IEnumerable<Diagnostic> diagnostics)
    {
        var alike = diagnostics.GroupBy(diagnostic => (diagnostic.Code, diagnostic.Message));
        return [.. InOrder(alike.Select(same => Sum(same.First(), [.. same])))];
    }

    /// <summary>Open warnings, accepted ones, notes: the basic faults first, and then by the load at stake.</summary>
    public static IEnumerable<Diagnostic> InOrder(IEnumerable<Diagnostic> diagnostics) =>
        diagnostics
            .OrderByDescending(diagnostic => diagnostic.Severity)
            .ThenByDescending(diagnostic => diagnostic.IsOpen)
            .ThenBy(diagnostic => diagnostic.Kind.Rank ?? int.MaxValue)
            .ThenByDescending(diagnostic => Math.Round(Math.Abs(diagnostic.LoadAtStake ?? 0), 3));

    /// <summary>
    /// One warning for several of one cause, and then each of them as a row of it. Its code is the first in the table
    /// of kinds among the warnings, so that it does not change with their loads.
    /// </summary>
    public static List<Diagnostic> Join(IEnumerable<Diagnostic> ofOneCause)
    {
        var rows = InOrder(ofOneCause).ToList();
        var warnings = rows.FindAll(row => row.Severity == Severity.Warning);
        var lead = warnings.MinBy(row => WarningKind.All.TakeWhile(kind => kind.Code != row.Code).Count())!;
        var told = warnings.Take(RowsTold).Union(warnings.DistinctBy(row => row.Code)).ToList();
        var advice = told.Select(row => row.Advice).OfType<string>().Distinct().ToList();
        var whole = Sum(lead, rows) with
        {
            Message = string.Join(' ', told.Select(row => row.Message)) + Untold(rows.Count - told.Count),
            Advice = advice.Count == 0 ? null : string.Join(' ', advice),
            Cause = null,
            Assumed = null,
            HasRows = true,
        };
        return [whole, .. rows.Select(row => row with { Severity = Severity.Info, PartOf = whole.Code })];
    }

    /// <summary>The first, with the subjects and the load of all.</summary>
    public static Diagnostic Sum(Diagnostic first, List<Diagnostic> all) =>
        first with
        {
            Severity = all.Max(diagnostic => diagnostic.Severity),
            Subjects = [.. all.SelectMany(diagnostic => diagnostic.Subjects).Distinct()],
            LoadAtStake = all.Exists(diagnostic => diagnostic.LoadAtStake is not null)
                ? all.Sum(diagnostic => diagnostic.LoadAtStake)
                : null,
        };

    private static string Untold(int count) =>
        count == 0 ? "" : FormattableString.Invariant($" The report lists {count} more.");
}
