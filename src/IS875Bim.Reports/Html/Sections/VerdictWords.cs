using IS875Bim.Model;
using IS875Bim.Results;
using IS875Bim.Settings;
using static IS875Bim.Reports.Wording;

namespace IS875Bim.Reports.Html.Sections;

/// <summary>The opening paragraph: what was measured, whether its checks hold, and what is still open.</summary>
internal static class VerdictWords
{
    public static string Of(AnalysisResults results)
    {
        string?[] sentences =
        [
            results.Fault is null ? null : "These results are INCOMPLETE: see the first warning.",
            WhatItIs(results.Buildings),
            Stability(results.Buildings),
            Account(results.Buildings),
            SenseChecks(results.Buildings),
            Open(results.Diagnostics),
            Accepted(results.Diagnostics),
        ];
        return Line(string.Join(' ', sentences.OfType<string>()));
    }

    private static string WhatItIs(IReadOnlyList<BuildingResult> buildings) =>
        buildings switch
        {
            [] => "No building was found in the model.",
            [var only] => $"The model holds one building, {Describe(only)}.",
            _ => $"The model holds {Count(buildings.Count, "building")}. The largest is {Describe(buildings[0])}.",
        };

    private static string Describe(BuildingResult building)
    {
        var floors = building.Storeys?.Count(storey => storey.FloorArea > 0) ?? 0;
        var roof = building.Roof.Form is RoofForm.None ? "no roof" : $"a {Words(building.Roof.Form)} roof";
        var blocks = building.Blocks.Count > 1 ? $", in {Count(building.Blocks.Count, "block")}" : "";
        var dynamic = building.Wind is { WindSensitive: true } ? "; it responds dynamically to wind" : "";
        return $"{Fixed(building.Length, 1)} by {Fixed(building.Width, 1)} m and {Fixed(building.TopHeight, 1)} m "
            + $"high, with {(floors > 0 ? Count(floors, "floor") + " and " : "")}{roof}{blocks}{dynamic}";
    }

    private static string? Stability(IReadOnlyList<BuildingResult> buildings)
    {
        var checks = buildings.SelectMany(building => building.Stability ?? []).ToList();
        var failed = checks.Where(check => !check.Holds).Select(check => check.Name).Distinct().ToList();
        if (failed.Count > 0)
        {
            return $"Stability FAILS against {string.Join(" and ", failed)}.";
        }

        var names = checks.Select(check => check.Name).Distinct();
        return checks.Count == 0 ? null : $"Stability holds against {string.Join(" and ", names)}.";
    }

    private static string? Account(IReadOnlyList<BuildingResult> buildings) =>
        buildings.Any(building => building.AccountFaults.Count > 0) ? "The account FAILS: see its table." : null;

    private static string? SenseChecks(IReadOnlyList<BuildingResult> buildings)
    {
        var checks = buildings.SelectMany(building => building.Checks).ToList();
        var failed = checks.FindAll(check => !check.Holds);
        return failed switch
        {
            [] => checks.Count == 0 ? null : $"All {Count(checks.Count, "sense check")} hold.",
            [var only] => $"One sense check FAILS. {only.InWords()}.",
            _ => $"{Fixed(failed.Count, 0)} of {Count(checks.Count, "sense check")} FAIL. {failed[0].InWords()}.",
        };
    }

    private static string? Accepted(IReadOnlyList<Diagnostic> diagnostics) =>
        diagnostics.Count(diagnostic => diagnostic.Accepted is not null) switch
        {
            0 => null,
            1 => "One warning is accepted, with its reason.",
            var count => $"{Fixed(count, 0)} warnings are accepted, each with its reason.",
        };

    private static string Open(IReadOnlyList<Diagnostic> diagnostics) =>
        diagnostics.Count(diagnostic => diagnostic.IsOpen) switch
        {
            0 => "No warning is open.",
            1 => "One warning needs a decision before these loads are used.",
            var count => $"{Fixed(count, 0)} warnings need a decision before these loads are used.",
        };
}
