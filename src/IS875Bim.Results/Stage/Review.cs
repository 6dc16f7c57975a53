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
    public static AnalysisResults OfGeometry(BuildingModel model, SiteSurvey survey, AnalysisResults results) =>
        With(survey, results, ScaleChecks.Of(model), building =>
        {
            var floors = MissingFloors.Check(building.Building.Floors, usualImposed: null);
            var faults = floors.Result == AccountResult.Fails ? floors.Warning : null;
            return new(
                building.Result,
                [.. SiteChecks.OfGround(building), .. EnvelopeChecks.OfWallArea(building)],
                [faults]
            );
        });

    /// <summary>The rest and the account, on results that have had <see cref="OfGeometry"/>.</summary>
    public static AnalysisResults OfLoads(SiteSurvey survey, AnalysisResults results)
    {
        // The take-down has told of the missing floors again, with their loads.
        static bool IsToldAgain(Diagnostic fault) =>
            fault is { Severity: Severity.Warning, LoadAtStake: null } && fault.Code == MissingFloors.Drawn.Code;
        var once = results with { Raised = [.. results.Raised.Where(fault => !IsToldAgain(fault))] };
        List<CheckFinding> site = results.Site is { Vb: { } vb } ? [SiteChecks.OfWindSpeed(vb, results.Site)] : [];
        return With(survey, once, site, building => WithLoads(building, WholeAccount.Files(results)));
    }

    private static Reviewed WithLoads(CheckedBuilding building, AccountLine files)
    {
        Func<CheckedBuilding, IEnumerable<CheckFinding>>[] checks =
        [
            WeightChecks.OfBodies,
            WeightChecks.OfStoreys,
            SupportChecks.Of,
            EnvelopeChecks.OfBaseShear,
        ];
        var findings = InParallel.Map(checks, check => check(building).ToList());
        var floors = InParallel.Map(building.Building.Floors, floor => new FloorAccount(building, floor));
        List<AccountLine> lines = [.. FloorAccount.Lines(floors), WholeAccount.OuterSurface(building.Building)];
        AccountLine[] all = [.. lines, .. building.Result.Account, WholeAccount.Frame(building.Result.Frame), files];
        var result = building.Result with
        {
            Floors = [.. floors.Select(floor => floor.Areas)],
            Account = [.. all.OrderBy(line => line.Where is null && line.Code != MissingFloors.Drawn.Code)],
        };
        return new(result, [.. findings.SelectMany(some => some)], [.. lines.Select(line => line.Warning)]);
    }

    private static AnalysisResults With(
        SiteSurvey survey,
        AnalysisResults results,
        List<CheckFinding> ofProject,
        Func<CheckedBuilding, Reviewed> review
    )
    {
        var buildings = survey.Buildings.Zip(results.Buildings, (building, result) =>
            new CheckedBuilding(building, result, survey, results.Elements)
        );
        List<BuildingResult> reviewed = [];
        List<Diagnostic> failed = [];
        foreach (var (building, findings, ofAccount) in InParallel.Map([.. buildings], one => Attempt(review, one)))
        {
            var found = findings.FindAll(finding => double.IsFinite(finding.Check.Value));
            var checks = ofProject.Concat(found).Select(finding => finding.Check);
            reviewed.Add(building with { Checks = [.. building.Checks, .. checks] });
            var name = results.Buildings.Count > 1 ? building.Name : null;
            var own = Failures(found).Concat(ofAccount.OfType<Diagnostic>()).Select(fault => In(name, fault));
            failed.AddRange(AfterRootFault([.. Failures(ofProject), .. own], reviewed[^1]));
        }

        return results with
        {
            Buildings = reviewed,
            Raised = [.. failed, .. results.Raised],
        };
    }

    private static Reviewed Attempt(Func<CheckedBuilding, Reviewed> review, CheckedBuilding building)
    {
        try
        {
            return review(building);
        }
        catch (GeometryException)
        {
            return new(building.Result, [], [Diagnostic.Raise("checks-not-run", $"Some checks could not be run.")]);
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

    private sealed record Reviewed(BuildingResult Building, List<CheckFinding> Findings, List<Diagnostic?> OfAccount);
}
