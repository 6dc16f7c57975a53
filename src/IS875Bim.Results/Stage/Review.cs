using IS875Bim.Geometry;
using IS875Bim.Model;
using IS875Bim.Results.Checks;
using IS875Bim.Structure;
using IS875Bim.Survey;

namespace IS875Bim.Results.Stage;

/// <summary>Checks the results as a senior engineer would check a junior's, and raises what fails.</summary>
internal static class Review
{
    /// <summary>The checks that need no loads.</summary>
    public static AnalysisResults OfGeometry(BuildingModel model, SiteSurvey survey, AnalysisResults results)
    {
        return With(survey, results, ScaleChecks.Of(model), [SiteChecks.OfGround, EnvelopeChecks.OfWallArea]);
    }

    /// <summary>The rest, on results that have had <see cref="OfGeometry"/>.</summary>
    public static AnalysisResults OfLoads(SiteSurvey survey, AnalysisResults results)
    {
        List<CheckFinding> site = results.Site is { Vb: { } vb } ? [SiteChecks.OfWindSpeed(vb, results.Site)] : [];

        // The take-down has told of the missing floors again, with their loads.
        var told = results.Raised.Where(fault =>
            fault.Code != MissingFloors.Drawn.Code || fault.LoadAtStake is not null || fault.Severity == Severity.Info
        );
        return With(
            survey,
            results with
            {
                Raised = [.. told],
            },
            site,
            [WeightChecks.OfBodies, WeightChecks.OfStoreys, SupportChecks.Of, EnvelopeChecks.OfBaseShear]
        );
    }

    private static AnalysisResults With(
        SiteSurvey survey,
        AnalysisResults results,
        List<CheckFinding> ofProject,
        Func<CheckedBuilding, IEnumerable<CheckFinding>>[] checks
    )
    {
        List<CheckedBuilding> buildings =
        [
            .. survey.Buildings.Zip(results.Buildings, (building, result) =>
                new CheckedBuilding(building, result, survey, results.Elements)
            ),
        ];
        var reviews = InParallel.Map(buildings, building => Run(checks, building));
        List<BuildingResult> reviewed = [];
        List<Diagnostic> failed = [];
        foreach (var (building, review) in results.Buildings.Zip(reviews))
        {
            var found = review?.Findings ?? [];
            var result = building with
            {
                Checks = [.. building.Checks, .. ofProject.Concat(found).Select(finding => finding.Check)],
                Floors = review?.Floors.Areas,
                Account = building.Totals is null ? [] : [.. review?.Floors.Lines ?? [], .. building.Account],
            };
            var name = buildings.Count > 1 ? building.Name : null;
            var ofAccount = (review?.Floors.Lines ?? []).Select(line => line.Warning).OfType<Diagnostic>();
            List<Diagnostic> faults =
            [
                .. Failures(ofProject),
                .. Failures(found).Concat(ofAccount).Select(fault => In(name, fault)),
            ];
            failed.AddRange(AfterRootFault(faults, result));
            if (review is null)
            {
                failed.Add(Diagnostic.Raise("checks-not-run", $"Some checks could not be run on {building.Name}."));
            }

            reviewed.Add(result);
        }

        return results with
        {
            Buildings = reviewed,
            Raised = [.. failed, .. results.Raised],
        };
    }

    /// <summary>Null where the shapes defeat the checks.</summary>
    private static Reviewed? Run(Func<CheckedBuilding, IEnumerable<CheckFinding>>[] checks, CheckedBuilding building)
    {
        try
        {
            var (findings, floors) = InParallel.Both(
                () => InParallel.Map(checks, check => check(building).ToList()).SelectMany(some => some),
                () => new FloorAccount(building)
            );
            return new([.. findings.Where(finding => double.IsFinite(finding.Check.Value))], floors);
        }
        catch (GeometryException)
        {
            return null;
        }
    }

    /// <summary>One for each code that fails.</summary>
    private static IEnumerable<Diagnostic> Failures(List<CheckFinding> findings)
    {
        var failing = findings.Where(finding => finding is { Check.Holds: false, Advice: not null });
        foreach (var finding in failing.DistinctBy(finding => finding.Check.Code))
        {
            var check = finding.Check;
            var fault = Diagnostic.Raise(check.Code, $"{check.InWords()}. The likely cause is {check.LikelyCauses}.");
            yield return fault.About(finding.Elements) with
            {
                Setting = finding.Setting,
                LoadAtStake = finding.LoadAtStake,
                Advice = finding.Advice,
            };
        }
    }

    private static Diagnostic In(string? building, Diagnostic fault) =>
        building is null ? fault : fault with { Message = $"In {building}: {fault.Message}", Cause = building };

    /// <summary>After a fault that spoils every figure, the others are notes.</summary>
    private static IEnumerable<Diagnostic> AfterRootFault(List<Diagnostic> faults, BuildingResult building)
    {
        var root = building
            .Checks.Where(check => !check.Holds)
            .Select(check => WarningKind.Find(check.Code))
            .Where(kind => kind.Basis == WarningBasis.Root)
            .MinBy(kind => kind.Rank);
        return faults.Select(fault => root is null || root.Code == fault.Code ? fault : fault.WarningIf(false));
    }

    private sealed record Reviewed(List<CheckFinding> Findings, FloorAccount Floors);
}
