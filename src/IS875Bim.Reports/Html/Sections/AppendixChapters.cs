using IS875Bim.Reports.Html.Document;
using IS875Bim.Reports.Html.Drawings;
using IS875Bim.Reports.Tables;
using IS875Bim.Results;
using IS875Bim.Standard;
using static IS875Bim.Reports.Wording;

namespace IS875Bim.Reports.Html.Sections;

/// <summary>
/// What a checker looks up: the notes, what each element was taken to be, and the working not shown before.
/// </summary>
internal static class AppendixChapters
{
    /// <summary>A page.</summary>
    private const int MostRows = 50;

    private static readonly Layout<Figure> Steps = new Layout<Figure>()
        .Text("Figure", FigureWords.Title)
        .Text("Formula and numbers", FigureWords.WorkingAndNote)
        .Number("Result", "", null, figure => figure.Value)
        .Text("Unit", figure => figure.Unit)
        .Text("Clause", FigureWords.Source);

    private static readonly Layout<ElementResult[]> Readings = new Layout<ElementResult[]>()
        .Text("Taken as", like => like[0].LeftOutBecause is null ? Capital(Words(like[0].Kind)) : "Left out")
        .Text("Exported as", like => like[0].ClassKind is { } kind ? Words(kind) : null)
        .Text("Because", like => like[0].LeftOutBecause ?? like[0].KindBecause)
        .Text("Such as", like => Some(like.Select(element => element.Name), 2))
        .Sum("Elements", "", 0, like => like.Length)
        .Sum("Volume", "m³", 1, like => like.Sum(element => element.Volume))
        .Sum("Dead", "kN", 1, like => like[0].Dead is null ? null : like.Sum(element => element.Dead?.Weight));

    public static IEnumerable<Chapter> Of(Outcome outcome, IReadOnlyList<ReportedBuilding> buildings)
    {
        IReadOnlyList<Passage> ForEach(Func<ReportedBuilding, IEnumerable<Exhibit>> exhibitsOf) =>
            [.. buildings.SelectMany(building => Headed(building, buildings.Count, exhibitsOf(building)))];

        var isLong = buildings.Count > 1;
        return
        [
            new("notes", "Further assumptions and notes", [Notes(outcome)]),
            new("readings", "What the elements were taken to be", [ElementReadings(outcome)]),
            new("imposed", "Imposed loads, floor by floor", ForEach(Imposed), isLong),
            new("figures", "Further working", ForEach(FurtherWorking), isLong),
        ];
    }

    private static IEnumerable<Passage> Headed(ReportedBuilding building, int buildings, IEnumerable<Exhibit> exhibits)
    {
        List<Passage> passages = [.. exhibits.Where(exhibit => !exhibit.IsEmpty)];
        return buildings > 1 && passages.Count > 0 ? passages.Prepend(new Subheading(building.Title)) : passages;
    }

    private static Exhibit Notes(Outcome outcome)
    {
        var diagnostics = outcome.Results.Diagnostics;
        var listed = Overview.ToDecide(diagnostics).ToHashSet();
        var notes = DiagnosticList.InOrder(diagnostics.Where((_, index) => !listed.Contains(index)));
        var table = ProjectTables.Notices.Table("Notes, by the load that rests on them", notes);
        string[] unwanted =
        [
            "Severity",
            "Code",
            "Ids",
            "For the architect",
            "Taken as",
            "Accepted because",
            "Acceptance",
        ];
        return Exhibit.Of(ShownTable.Of(table.Without(unwanted)));
    }

    /// <summary>First what was taken for something else than its class says, then what was left out.</summary>
    private static Exhibit ElementReadings(Outcome outcome)
    {
        var groups = outcome
            .Results.Elements.GroupBy(element =>
                (element.Kind, element.ClassKind, element.LeftOutBecause ?? element.KindBecause)
            )
            .Select(like => like.ToArray())
            .OrderByDescending(like => (like[0].ClassKind is not null, like[0].LeftOutBecause is not null))
            .ThenByDescending(like => Math.Round(like.Sum(element => element.Dead?.Weight ?? 0), 3));
        return Exhibit.Of(ShownTable.Of(Readings.Table("Elements by kind, with the evidence", groups), MostRows));
    }

    private static IEnumerable<Exhibit> Imposed(ReportedBuilding building)
    {
        var checks = building.Elements.SelectMany(element => element.Loads.Imposed?.Checks ?? []).Distinct();
        yield return Listed(
            "To be checked beside the distributed loads, and not added to them",
            checks.DistinctBy(check => check.ToString())
        );
        yield return Exhibit.Gallery(FloorPlans.Imposed(building));
    }

    private static IEnumerable<Exhibit> FurtherWorking(ReportedBuilding building)
    {
        var coefficients = WindPart.Of(building).SelectMany(part => new WindSteps(part.Wind).Coefficients());
        yield return Listed(
            "How the wind coefficients were looked up",
            coefficients.DistinctBy(figure => figure + FigureWords.Working(figure))
        );
        if (building.Result.Stability is { Count: > 1 } checks)
        {
            yield return Exhibit.Of(
                ShownTable.Of(BuildingTables.Stability.Table("Stability in each direction", checks))
            );
        }

        var snow = building
            .Elements.SelectMany(element => element.Loads.Snow?.Areas ?? [])
            .Select(area => area.Intensity);
        yield return Listed("Snow coefficients", Unfolded(snow.Distinct().SelectMany(load => load.Inputs)));
        yield return Listed("Soil, water and temperature (Part 5)", Unfolded(building.Result.Special ?? []));
    }

    private static IEnumerable<Figure> Unfolded(IEnumerable<Figure> figures) =>
        BuildingTables.Unfolded(figures).Where(figure => !FigureWords.IsPlainInput(figure));

    private static Exhibit Listed(string title, IEnumerable<Figure> figures) =>
        Exhibit.Of(ShownTable.Of(Steps.Table(title, figures), MostRows, rest: "results.json"));
}
