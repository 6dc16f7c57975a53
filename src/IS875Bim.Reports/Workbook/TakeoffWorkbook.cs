using IS875Bim.Loads.Wind;
using IS875Bim.Reports.Tables;
using IS875Bim.Results;
using IS875Bim.Standard;

namespace IS875Bim.Reports.Workbook;

/// <summary>Writes takeoff.xlsx.</summary>
internal static class TakeoffWorkbook
{
    private static readonly Layout<ReportedBuilding> Building = new Layout<ReportedBuilding>().Number(
        "Building",
        "",
        0,
        building => building.Number
    );

    public static void Write(Outcome outcome, Stream output) => SheetWriter.Write(Sheets(outcome), output);

    private static IEnumerable<Table> Sheets(Outcome outcome)
    {
        var (buildings, elements) = (ReportedBuilding.AllOf(outcome), outcome.Results.Elements);
        yield return Summary(outcome, buildings);
        yield return BuildingTables.Storeys.Table("Storeys", Building, buildings, building => building.Result.Storeys);
        yield return ElementTables.ElementsWithReasons(outcome);
        yield return ElementTables.Layers.Table("Layers", ElementTables.Identity, elements, element =>
            element.Dead?.Layers
        );
        yield return ProjectTables.Rooms(outcome.Results);
        yield return BuildingTables.Openings.Table("Openings", Building, buildings, building =>
            building.Result.Openings.Items
        );
        yield return ElementTables.WindCasesByCode.Table(
            "Wind",
            ElementTables.Identity,
            elements,
            ElementTables.CasesOf
        );
        foreach (var sheet in WindSheets.Of(buildings))
        {
            yield return sheet;
        }

        yield return TakeDownTables.Supports.Table("Supports", Building, buildings, MarkedSupport.Of);
        yield return ElementTables.ByStorey.Table("Columns and walls", ElementTables.Identity, elements, element =>
            element.Carried?.ByStorey
        );
        yield return TakeDownTables.BeamLoads.Table("Beam loads", ElementTables.Identity, elements, element =>
            TakeDownTables.LoadsOn(element.Carried?.Line)
        );
        yield return TakeDownTables.SeismicFloors.Table("Seismic weight", Building, buildings, building =>
            building.Result.SeismicWeight?.Floors.Reverse()
        );
        if (buildings.Any(building => building.Result.Frame is not null))
        {
            yield return FrameTables.Reactions.Table("Frame reactions", Building, buildings, building =>
                building.Result.Frame?.Reactions
            );
        }

        yield return AccountTables.Floors.Table("Floors", Building, buildings, building => building.Result.Floors);
        yield return AccountTables.Lines.Table("Account", Building, buildings, building => building.Result.Account);
        yield return BuildingTables.Checks.Table("Checks", Building, buildings, building => building.Result.Checks);
        yield return ProjectTables.Combinations(outcome.Results);
        yield return BuildingTables.Working.Table("Working", Topic, buildings.SelectMany(Topics), topic =>
            BuildingTables.Unfolded(topic.Figures)
        );
        yield return ProjectTables.Notices.Table("Assumptions", DiagnosticList.InOrder(outcome.Results.Diagnostics));
    }

    private static Layout<WorkingTopic> Topic =>
        new Layout<WorkingTopic>()
            .Number("Building", "", 0, topic => topic.Building)
            .Text("Topic", topic => topic.Name);

    private static Table Summary(Outcome outcome, IReadOnlyList<ReportedBuilding> buildings) =>
        DesignBasis.Facts.Table(
            "Summary",
            new Layout<ReportedBuilding?>().Number("Building", "", 0, building => building?.Number),
            [null, .. buildings],
            building =>
                building is null
                    ? DesignBasis.Project(outcome)
                    :
                    [
                        new("Name", Cell.Of(building.Result.Name)),
                        .. DesignBasis.Geometry(building),
                        .. DesignBasis.Loads(building),
                    ]
        );

    private static IEnumerable<WorkingTopic> Topics(ReportedBuilding building) =>
        [
            .. WindTopics(building, "Wind", building.Result.Wind),
            .. building
                .Result.Blocks.Where(_ => building.Result.Blocks.Count > 1)
                .SelectMany(block => WindTopics(building, $"{block.Name}: wind", block.Wind)),
            new(building.Number, "Special loads", building.Result.Special ?? []),
            .. (building.Result.Stability ?? []).Select(check => new WorkingTopic(
                building.Number,
                check.From is { } from ? $"{check.Name}, wind from {Wording.Bearing(from)}" : check.Name,
                [check.Ratio]
            )),
        ];

    private static IEnumerable<WorkingTopic> WindTopics(ReportedBuilding building, string name, BuildingWind? wind) =>
        [
            new(building.Number, name, wind?.Working ?? []),
            .. (wind?.Directions ?? []).Select(direction => new WorkingTopic(
                building.Number,
                $"{name} from {Wording.Bearing(direction.From)}",
                direction.Working
            )),
        ];

    private sealed record WorkingTopic(int Building, string Name, IReadOnlyList<Figure> Figures);
}
