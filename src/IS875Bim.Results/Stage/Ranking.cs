using IS875Bim.Model;
using IS875Bim.Settings;

namespace IS875Bim.Results.Stage;

/// <summary>
/// Turns the diagnostics as the stages raised them into those that the engineer reads.
/// 1. Each is weighed by the load at stake, and so becomes a warning or a note.
/// 2. The symptoms of a warning, and choices that the settings have made, become notes.
/// 3. The warnings of one cause become one, with a row for each.
/// 4. The engineer's acceptances are marked, and the sentences are finished.
/// A diagnostic that has no load at stake cannot be weighed, and stays as it was raised.
/// </summary>
internal sealed class Ranking(BuildingModel model, ProjectSettings settings, AnalysisResults results)
{
    /// <summary>A warning that concerns less than this share of its load, and governs no member, is a note.</summary>
    private const double Trifling = 0.01;

    /// <summary>A guess on which this share of a load rests is a warning. Guesses are near the mark.</summary>
    private const double Weighty = 0.05;

    private readonly Stakes _stakes = new(results);

    public AnalysisResults Rank()
    {
        var staked = DiagnosticList.Merge(results.Raised).Select(_stakes.WithStake);
        var weighed = ByCause(staked).SelectMany(Weigh).ToList();
        var warnedOf = weighed.Where(IsWarning).Select(warning => warning.Code).ToHashSet();
        var rows = weighed.ConvertAll(row =>
            row.WarningIf(IsWarning(row) && !row.Kind.SymptomOf.Any(warnedOf.Contains) && !IsChosen(row))
        );

        var acceptances = new Acceptances(settings.Accepted, model);
        var joined = ByCause(acceptances.AcceptRows(rows)).SelectMany(Join);
        var all = acceptances.AcceptWholes([.. joined]);

        // Before the loads are known, most warnings are still to come, and nothing can be said of an acceptance.
        all.AddRange(results.Site is null ? [] : DiagnosticList.Merge(acceptances.Notes));
        var sentence = new WarningSentence(model, _stakes);
        return results with { Diagnostics = [.. DiagnosticList.InOrder(all).Select(sentence.Finish)] };
    }

    private static bool IsWarning(Diagnostic diagnostic) => diagnostic.Severity == Severity.Warning;

    private static IEnumerable<List<Diagnostic>> ByCause(IEnumerable<Diagnostic> diagnostics) =>
        diagnostics.GroupBy(diagnostic => diagnostic.Kind.Group).Select(group => group.ToList());

    /// <summary>Where there is a warning, the smaller loads of the same cause are rows of it too.</summary>
    private static List<Diagnostic> Join(List<Diagnostic> ofOneCause)
    {
        var isRow = ofOneCause.ToLookup(row => row.IsOpen || row is { Accepted: null, LoadAtStake: not null });
        return ofOneCause.Exists(row => row.IsOpen) && isRow[true].Count() > 1
            ? [.. DiagnosticList.Join(isRow[true]), .. isRow[false]]
            : ofOneCause;
    }

    /// <summary>Doubts that are each too small to matter are warnings if they matter together.</summary>
    private List<Diagnostic> Weigh(List<Diagnostic> ofOneCause)
    {
        var isDoubt = ofOneCause.ToLookup(IsWeighed);
        var doubts = isDoubt[true].Select(doubt => doubt.WarningIf(Matters(doubt))).ToList();
        if (doubts.Count > 1 && !doubts.Exists(IsWarning))
        {
            var together = _stakes.Share(DiagnosticList.Sum(doubts[0], doubts));
            doubts = doubts.ConvertAll(doubt => doubt.WarningIf(together >= Trifling));
        }

        return [.. doubts, .. isDoubt[false]];
    }

    /// <summary>A default or a guess is a decision once its setting is given, even with the same value.</summary>
    private bool IsChosen(Diagnostic diagnostic) =>
        diagnostic.Kind.Basis is WarningBasis.Default or WarningBasis.Guess or WarningBasis.LocalGuess
        && diagnostic.SettledBy.Any(settings.GivenKeys.Contains);

    private bool IsWeighed(Diagnostic diagnostic) =>
        diagnostic.LoadAtStake is not null
        && diagnostic.Kind.Basis switch
        {
            WarningBasis.Root or WarningBasis.Absence => false,
            WarningBasis.LocalGuess => true,
            WarningBasis.Guess => IsWarning(diagnostic) || _stakes.Share(diagnostic) >= Weighty,
            _ => IsWarning(diagnostic),
        };

    private bool Matters(Diagnostic doubt) => _stakes.Share(doubt) >= Trifling || _stakes.GovernsAMember(doubt);
}
