using IS875Bim.Geometry;
using IS875Bim.Model;
using IS875Bim.Results.Checks;
using IS875Bim.Survey;

namespace IS875Bim.Results.Stage;

/// <summary>Checks the results as a senior engineer would check a junior's, and raises what fails.</summary>
internal static class Review
{
    /// <summary>The checks that need no loads.</summary>
    public static AnalysisResults OfGeometry(BuildingModel model, SiteSurvey survey, AnalysisResults results)
    {
        return With(
            survey,
            results,
            ScaleChecks.Of(model),
            [SiteChecks.OfGround, EnvelopeChecks.OfWallArea, FloorChecks.OfStoreys]
        );
    }

    /// <summary>The rest, on results that have had <see cref="OfGeometry"/>.</summary>
    public static AnalysisResults OfLoads(SiteSurvey survey, AnalysisResults results)
    {
        List<CheckFinding> site = results.Site is { Vb: { } vb } ? [SiteChecks.OfWindSpeed(vb, results.Site)] : [];
        return With(
            survey,
            results,
            site,
            [
                FloorChecks.OfLoadedArea,
                WeightChecks.OfBodies,
                WeightChecks.OfStoreys,
                SupportChecks.Of,
                EnvelopeChecks.OfBaseShear,
            ]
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
        var found = InParallel.Map(buildings, building => Run(checks, building));
        List<BuildingResult> reviewed =
        [
            .. results.Buildings.Select(
                (building, i) =>
                    building with
                    {
                        Checks =
                        [
                            .. building.Checks,
                            .. ofProject.Concat(found[i] ?? []).Select(finding => finding.Check),
                        ],
                    }
            ),
        ];
        List<Diagnostic> failed =
        [
            .. Failures(ofProject, reviewed[0], null),
            .. reviewed.SelectMany(
                (building, i) => Failures(found[i] ?? [], building, reviewed.Count > 1 ? building.Name : null)
            ),
            .. reviewed
                .Where((_, i) => found[i] is null)
                .Select(building =>
                    Diagnostic.Raise("checks-not-run", $"Some sense checks could not be run on {building.Name}.")
                ),
        ];
        return results with { Buildings = reviewed, Raised = [.. failed, .. results.Raised] };
    }

    /// <summary>Null where the shapes defeat the checks.</summary>
    private static List<CheckFinding>? Run(
        Func<CheckedBuilding, IEnumerable<CheckFinding>>[] checks,
        CheckedBuilding building
    )
    {
        try
        {
            var findings = InParallel.Map(checks, check => check(building).ToList());
            return [.. findings.SelectMany(some => some).Where(finding => double.IsFinite(finding.Check.Value))];
        }
        catch (GeometryException)
        {
            return null;
        }
    }

    /// <summary>One for each code that fails. After a fault that spoils every figure, the others are notes.</summary>
    private static IEnumerable<Diagnostic> Failures(List<CheckFinding> findings, BuildingResult building, string? name)
    {
        var root = building
            .Checks.Where(check => !check.Holds)
            .Select(check => WarningKind.Find(check.Code))
            .Where(kind => kind.Basis == WarningBasis.Root)
            .MinBy(kind => kind.Rank);
        foreach (
            var finding in findings
                .Where(finding => finding is { Check.Holds: false, Advice: not null })
                .DistinctBy(finding => finding.Check.Code)
        )
        {
            var check = finding.Check;
            var isSymptom = root is not null && root.Code != check.Code;
            var where = name is null ? "" : $"In {name}: ";
            var message = $"{where}{check.InWords()}. The likely cause is {check.LikelyCauses}.";
            var diagnostic = new Diagnostic(isSymptom ? Severity.Info : Severity.Warning, check.Code, message)
            {
                Setting = finding.Setting,
                LoadAtStake = finding.LoadAtStake,
                Cause = name,
                Advice = finding.Advice,
            };
            yield return diagnostic.About(finding.Elements);
        }
    }
}
