using IS875Bim.Model;
using IS875Bim.Results;
using IS875Bim.Web.Session;
using static IS875Bim.Reports.Wording;

namespace IS875Bim.Web.Answers;

/// <summary>What the last change did, in words, and the elements whose own loads it moved.</summary>
internal sealed record MovedAnswer(string Change, string Effect, int[] Elements)
{
    /// <summary>Null where there is nothing to tell.</summary>
    public static MovedAnswer? Of(ProjectState state, AnalysisResults results) =>
        state.LastChange switch
        {
            { OpenedFiles: true } when state.IsSample || state.Text.Length == 0 => null,
            { OpenedFiles: true, Label: var label } => new(
                label,
                $"The site and the decisions {(state.GivenName is { } file ? $"of {file}" : "made so far")} apply. "
                    + "For another building, start a new project.",
                []
            ),
            { Before: { } before, Label: var label } => Between(label, before, results),
            _ => null,
        };

    /// <summary>Both are of one model, so their elements match one for one.</summary>
    private static MovedAnswer Between(string change, AnalysisResults before, AnalysisResults after)
    {
        if (before.Site is null || after.Site is null)
        {
            return new(change, "", []);
        }

        int[] moved =
        [
            .. Enumerable
                .Range(0, after.Elements.Count)
                .Where(i => OwnLoads(before.Elements[i]) != OwnLoads(after.Elements[i])),
        ];
        var (was, now) = (before.Buildings.Max(CpiOf), after.Buildings.Max(CpiOf));
        var (settled, raised) = (WarningsOnlyIn(before, after), WarningsOnlyIn(after, before));
        string?[] effects =
        [
            was == now ? null : $"Cpi went from ±{Short(was ?? 0)} to ±{Short(now ?? 0)}.",
            moved.Length == 0
                ? "No element's own load changed."
                : $"Loads changed on {Count(moved.Length, "element")}.",
            settled == 0 ? null : $"{Count(settled, "warning")} settled.",
            raised == 0 ? null : $"{Count(raised, "new warning")}.",
        ];
        return new(change, string.Join(' ', effects.OfType<string>()), moved);
    }

    private static double? CpiOf(BuildingResult building) => building.Openings.Cpi;

    private static (double?, double?, double?, double?, double?) OwnLoads(ElementResult element) =>
        (
            element.Dead?.Weight,
            element.Imposed?.Total,
            element.Wind?.MaxPressure,
            element.Wind?.MaxSuction,
            element.Snow?.Total
        );

    /// <summary>By code, since a warning that stays may change its figures.</summary>
    private static int WarningsOnlyIn(AnalysisResults these, AnalysisResults others)
    {
        var elsewhere = WarningsOf(others);
        return WarningsOf(these).Sum(alike => Math.Max(0, alike.Count() - elsewhere[alike.Key].Count()));
    }

    private static ILookup<string, Diagnostic> WarningsOf(AnalysisResults results) =>
        results.Diagnostics.Where(diagnostic => diagnostic.IsOpen).ToLookup(warning => warning.Code);
}
