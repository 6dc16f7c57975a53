using IS875Bim.Model;
using static System.FormattableString;

namespace IS875Bim.Structure.Combinations;

/// <summary>
/// What the stability checks found, once for the project: each note names the worst building and counts the others.
/// </summary>
internal static class StabilityNotes
{
    /// <summary>
    /// Even clay gives about this much. A building that needs more gets a warning where none is given.
    /// </summary>
    private const double ModestFriction = 0.3;

    public static IReadOnlyList<Diagnostic> Of(IReadOnlyList<CombinedResult> buildings) =>
        [
            .. from building in buildings.Index()
            from check in building.Item.Stability
            where !check.Holds
            group (building.Index, Name: building.Item.Building, Check: check) by check.Name into failed
            let worst = failed.MinBy(entry => entry.Check.Ratio.Value)
            select Failure(worst.Name, worst.Check, failed.DistinctBy(entry => entry.Index).Count() - 1),
            .. RestingOnGuesses(buildings),
            .. Sliding([.. buildings.Where(building => building.FrictionNeeded is not null)]),
            .. WithoutSoil([.. buildings.Where(building => building.RetainsSoil)]),
        ];

    private static Diagnostic Failure(string building, StabilityCheck check, int others) =>
        Diagnostic.Raise(
            "stability-" + check.Name,
            $"The weight of '{building}' does not hold it against {check.Name}: {Verdict(check)}.{Others(others)}"
        );

    /// <summary>A check that holds only if the materials that are assumed are right.</summary>
    private static IEnumerable<Diagnostic> RestingOnGuesses(IReadOnlyList<CombinedResult> buildings) =>
        from building in buildings
        where building.Stability.All(check => check.Holds)
        let worst = building
            .Stability.Where(check => check.LeastRatio < check.Required)
            .MinBy(check => check.LeastRatio)
        where worst is not null
        select Diagnostic.Raise(
            "stability-assumed",
            $"'{building.Building}' holds against {worst.Name} if it is as heavy as assumed: {Verdict(worst)}."
        );

    private static string Verdict(StabilityCheck check)
    {
        var range = check.LeastRatio is { } least
            ? Invariant($" with the materials that are assumed, and {RoundedDown(least):0.00} if they are far lighter")
            : "";
        return Invariant(
            $"the ratio is {RoundedDown(check.Ratio.Value):0.00}{range}; Part 5, 8.1 asks for {check.Required:0.0}"
        );

        static double RoundedDown(double ratio) => Math.Floor(ratio * 100) / 100;
    }

    private static IEnumerable<Diagnostic> Sliding(List<CombinedResult> buildings)
    {
        var lifted = buildings.FindAll(building => double.IsInfinity(building.FrictionNeeded!.Value));
        if (lifted is [var first, ..])
        {
            yield return Diagnostic.Warning(
                "stability-sliding",
                $"Uplift outweighs what is modelled of '{first.Building}', so no friction keeps it from sliding. Its foundations or anchors must.{Others(lifted.Count - 1)}"
            );
        }

        if (buildings.Except(lifted).MaxBy(building => building.FrictionNeeded) is { FrictionNeeded: { } needed } worst)
        {
            var rest = buildings.Count - lifted.Count > 1 ? " No other building needs more." : "";
            yield return Diagnostic.Info(
                "sliding-unchecked",
                $"No friction under the base is given. '{worst.Building}' is safe against sliding if the coefficient is at least {Math.Ceiling(needed * 100) / 100:0.00}.{rest} Give the coefficient of the soil."
            ) with
            {
                Severity = needed > ModestFriction ? Severity.Warning : Severity.Info,
                Setting = "special.base_friction",
            };
        }
    }

    private static IEnumerable<Diagnostic> WithoutSoil(List<CombinedResult> buildings)
    {
        // Round a basement in level ground the thrusts balance, so that is only a note.
        if (buildings.MaxBy(building => building.OnSlope) is { } first)
        {
            var rest = buildings.Count > 1 ? Invariant($" and {buildings.Count - 1} more") : "";
            yield return Diagnostic.Warning(
                "stability-without-soil",
                $"Overturning and sliding of '{first.Building}'{rest} are checked under wind, without soil pressure. Where the soil stands higher on one side, check them with its thrust too."
            ) with
            {
                Severity = first.OnSlope ? Severity.Warning : Severity.Info,
            };
        }
    }

    private static string Others(int count) =>
        count switch
        {
            0 => "",
            1 => " One more building fails this check.",
            _ => Invariant($" {count} more buildings fail this check."),
        };
}
