using IS875Bim.Loads.Imposed;
using IS875Bim.Model;
using IS875Bim.Results;
using IS875Bim.Structure;
using IS875Bim.Structure.Combinations;

namespace IS875Bim.Reports.Tables;

/// <summary>The tables that cover the whole project.</summary>
internal static class ProjectTables
{
    private const int IdsListed = 50;

    private static readonly string[] CombinedLoads = ["Dead", "Imposed", "Wind", "Snow", "Earthquake", "Temperature"];

    public static Table Rooms(AnalysisResults results) =>
        new Layout<RoomLoad>()
            .Number("Id", "", 0, room => room.Id)
            .Text("GlobalId", room => room.GlobalId)
            .Text("Room", room => room.Name)
            .Text("Storey", room => room.Storey)
            .Text("Taken as", room => room.Use)
            .Sum("Area", "m²", 1, room => room.Area)
            .Number("UDL", "kN/m²", 2, room => room.Udl.Value)
            .Number("Concentrated", "kN", 1, room => room.Concentrated?.Value)
            .Flag("Assumed", room => room.Assumed)
            .Text("Source", room => room.Udl.Clause.ToString())
            .Table("Rooms", results.Rooms ?? []);

    public static Table Combinations(AnalysisResults results) =>
        CombinedLoads
            .Aggregate(
                new Layout<CombinationResult>().Text("Combination", combination => combination.Name),
                (layout, load) =>
                    layout.Number(load, "", 2, combination =>
                        combination.Factors.TryGetValue(load.ToLowerInvariant(), out var factor) ? factor : null
                    )
            )
            .Text("Worked out here", combination => combination.Computed ? "yes" : "no")
            .Text("Source", combination => combination.Clause.ToString())
            .Table("Combinations", results.Combinations ?? []);

    public static Layout<Diagnostic> Notices { get; } =
        new Layout<Diagnostic>()
            .Text("Severity", diagnostic => Wording.Words(diagnostic.Severity))
            .Text("Code", diagnostic => diagnostic.Code)
            .Text("Message", diagnostic => diagnostic.Message)
            .Number("Load at stake", "kN", 1, diagnostic => diagnostic.LoadAtStake)
            .Text("Setting", diagnostic => diagnostic.Setting)
            .Flag("For the architect", diagnostic => diagnostic.ForArchitect)
            .Number("Elements", "", 0, diagnostic => diagnostic.Subjects.Count == 0 ? null : diagnostic.Subjects.Count)
            .Text("Ids", Ids)
            .Text("Taken as", diagnostic => diagnostic.Assumed)
            .Text("Part of", diagnostic => diagnostic.PartOf)
            .Text("Accepted because", diagnostic => diagnostic.Accepted)
            .Text("Acceptance", AcceptanceWords.Terms);

    private static string Ids(Diagnostic diagnostic) =>
        string.Join(" ", diagnostic.Subjects.Take(IdsListed).Select(subject => "#" + Wording.Fixed(subject.Id, 0)))
        + (diagnostic.Subjects.Count > IdsListed ? " …" : "");
}
