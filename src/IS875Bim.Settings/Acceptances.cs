using IS875Bim.Model;
using static System.FormattableString;

namespace IS875Bim.Settings;

/// <summary>
/// Lays the [[accepted]] entries over the warnings of one run. It marks them, and moves no load.
/// 1. An entry that is narrowed accepts single rows, before the rows of one cause are joined.
/// 2. Any other entry accepts the whole warning of its code.
/// 3. An entry that has lapsed, has no load or found no warning gets a note.
/// </summary>
internal sealed class Acceptances(IReadOnlyList<Acceptance> entries, BuildingModel model)
{
    /// <summary>An acceptance lapses when the load at stake has grown by this share.</summary>
    private const double LapsingGrowth = 0.1;

    /// <summary>Loads are compared in kN to the decimals that a message prints.</summary>
    private const int Decimals = 1;

    private readonly List<Diagnostic> _notes = [];

    public IReadOnlyList<Diagnostic> Notes => _notes;

    public List<Diagnostic> AcceptRows(List<Diagnostic> rows) =>
        entries.Where(entry => entry.IsNarrowed).Aggregate(rows, Apply);

    /// <summary>An entry with a load goes first, so that a blanket one takes only what is left.</summary>
    public List<Diagnostic> AcceptWholes(List<Diagnostic> warnings) =>
        entries.Where(entry => !entry.IsNarrowed).OrderByDescending(entry => entry.Load).Aggregate(warnings, Apply);

    private static bool HasLapsed(double accepted, double now) =>
        Math.Round(now, Decimals) > Math.Round(accepted, Decimals)
        && Math.Round(now / accepted, 9) >= 1 + LapsingGrowth;

    private List<Diagnostic> Apply(List<Diagnostic> diagnostics, Acceptance entry)
    {
        var code = entry.Kind!.Code;
        var named = diagnostics.FindAll(diagnostic => diagnostic.IsOpen && Names(entry, diagnostic));
        var stake = named.Sum(warning => Math.Abs(warning.LoadAtStake ?? 0));
        if (named.Count == 0)
        {
            Note(
                "acceptance-unused",
                code,
                $"The acceptance of {code} accepts nothing: {WhyIdle(entry, diagnostics)}."
            );
            return diagnostics;
        }

        if (entry.Load is { } load && HasLapsed(load, stake))
        {
            Note(
                "acceptance-lapsed",
                code,
                $"The acceptance of {code} has lapsed: the load at stake has grown from {load:0.#} to {stake:0.#} kN."
            );
            return diagnostics;
        }

        // Where no load is at stake, none can grow.
        var accepted = named.Exists(warning => warning.LoadAtStake is not null) ? entry.Load : null;
        if (accepted is null)
        {
            var blanket = Diagnostic.Raise(
                "acceptance-blanket",
                $"{code} has a blanket acceptance, which never lapses."
            );
            _notes.Add(
                blanket with
                {
                    Cause = code,
                    Advice = stake > 0 ? Invariant($"Give it load = {stake:0.#}.") : "",
                }
            );
        }

        return diagnostics.ConvertAll(diagnostic =>
            named.Contains(diagnostic)
                ? diagnostic with
                {
                    Accepted = entry.Reason,
                    AcceptedLoad = accepted,
                }
                : diagnostic
        );
    }

    private static string WhyIdle(Acceptance entry, List<Diagnostic> diagnostics)
    {
        var ofCode = diagnostics.FindAll(diagnostic => diagnostic.Kind == entry.Kind);
        if (entry.IsNarrowed && ofCode.Exists(diagnostic => diagnostic.IsOpen))
        {
            return "its cause or its elements are not those of the warning";
        }

        var whole = ofCode.Find(row => row.PartOf is not null && row.PartOf != row.Code)?.PartOf;
        return whole is null ? "this run has no open warning of that code" : $"that is told as part of {whole}";
    }

    private bool Names(Acceptance entry, Diagnostic warning)
    {
        if (!entry.IsNarrowed)
        {
            return warning.Kind == entry.Kind;
        }

        // A row is seen under the code of its whole, so any code of its group names it.
        return warning.Kind.Group == entry.Kind!.Group
            && (entry.Cause is null || Selector.MatchesName(entry.Cause, warning.Cause ?? ""))
            && (
                entry.On.Count == 0 || (warning.Subjects.Count > 0 && NamedBy(entry.On).IsSupersetOf(warning.Subjects))
            );
    }

    private HashSet<Subject> NamedBy(IReadOnlyList<string> patterns)
    {
        var elements = model.Elements.Where(element => Selector.MatchesAny(patterns, element));
        var rooms = model.Spaces.Where(room => patterns.Any(pattern => Selector.Matches(pattern, room)));
        return
        [
            .. elements.Select(element => new Subject(element.File, element.Id, element.GlobalId)),
            .. rooms.Select(room => room.Subject),
        ];
    }

    private void Note(string code, string accepted, FormattableString facts) =>
        _notes.Add(Diagnostic.Raise(code, facts) with { Cause = accepted });
}
