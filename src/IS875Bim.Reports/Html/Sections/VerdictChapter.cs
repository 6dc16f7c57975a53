using IS875Bim.Loads.Wind;
using IS875Bim.Reports.Html.Document;
using IS875Bim.Reports.Tables;
using IS875Bim.Results;
using static IS875Bim.Reports.Wording;

namespace IS875Bim.Reports.Html.Sections;

/// <summary>
/// What a signer looks at first: the building as it was measured, the worst of each load, and the checks.
/// </summary>
internal static class VerdictChapter
{
    private static readonly Layout<ReportedBuilding> Buildings = new Layout<ReportedBuilding>()
        .Text("No.", building => Fixed(building.Number, 0))
        .Text("Name", building => building.Result.Name)
        .Number("l", "m", 2, building => building.Result.Length)
        .Number("w", "m", 2, building => building.Result.Width)
        .Number("h", "m", 2, building => building.Result.EavesHeight)
        .Text("Roof", building => Words(building.Result.Roof.Form))
        .Number("Openings", "%", 1, building =>
            building.Result.Openings.WallArea > 0 ? building.Result.Openings.Percent : null
        )
        .Number("Base shear", "kN", 1, building =>
            building.Result.Wind?.Directions.Max(direction => (double?)direction.BaseShear)
        )
        .Sum("Dead", "kN", 0, building => building.Result.Totals?.Dead)
        .Sum("Imposed", "kN", 0, building => building.Result.Totals?.Imposed)
        .Sum("Snow", "kN", 0, building => building.Result.Totals?.Snow)
        .Text("Checks", building => AllChecksHold(building.Result) ? "hold" : BuildingTables.Fails);

    private static readonly Layout<Worst> Governing = new Layout<Worst>()
        .Text("Figure", worst => worst.Name)
        .With(new("Value", IsNumeric: true), worst =>
            Cell.Of(WithMinus(Fixed(worst.Value, worst.Unit == "kN/m²" ? 2 : 0)) + " " + worst.Unit)
        )
        .Text("Where", worst => worst.Where);

    public static IEnumerable<Passage> Of(IReadOnlyList<ReportedBuilding> buildings) =>
        [Exhibit.Of(ShownTable.Of(Buildings.Table("Size and loads of each building", buildings), int.MaxValue))];

    public static IEnumerable<Passage> Of(ReportedBuilding building)
    {
        yield return Exhibit.SideBySide(
            ShownTable.Of(DesignBasis.Statements.Table("The building", DesignBasis.Geometry(building))),
            ShownTable.Of(Governing.Table("Governing figures, unfactored", WorstOf(building).OfType<Worst>()))
        );
        yield return Exhibit.Of(
            ShownTable.Of(AccountTables.Account(building.Result.Account), note: AccountTables.Note)
        );
        var checks = building.Result.Checks.OrderBy(check => check.Holds).Select(Rounded);
        yield return Exhibit.Of(
            ShownTable.Of(
                BuildingTables.Checks.Table("Sense checks", checks),
                note: "Rough estimates by a second route. The ranges are this program's, and not the standard's."
            )
        );
    }

    /// <summary>Three figures are all that a rough check has.</summary>
    private static SenseCheck Rounded(SenseCheck check)
    {
        static double Rough(double value) =>
            Math.Round(
                value,
                Math.Abs(value) >= 100 ? 0
                    : Math.Abs(value) >= 0.1 ? 2
                    : 4
            );

        var rounded = check with
        {
            Value = Rough(check.Value),
            Low = check.Low is { } low ? Rough(low) : null,
            High = check.High is { } high ? Rough(high) : null,
        };
        return rounded.Holds == check.Holds ? rounded : check;
    }

    private static IEnumerable<Worst?> WorstOf(ReportedBuilding building)
    {
        var elements = building.Elements.Select(element => element.Loads).ToList();
        var surfaces = elements.FindAll(element => element.Wind?.Zones.Any(zone => zone.Outline.Count > 0) == true);
        var directions = building.Result.Wind?.Directions ?? [];
        var supports = MarkedSupport.Of(building).Where(marked => !marked.Support.Unsupported);
        string From(WindDirection direction) => "wind from " + CompassPoint(direction.From);

        return
        [
            Largest("Wind overturning", "kN·m", directions, direction => direction.OverturningMoment, From),
            Largest(
                "Roof uplift",
                "kN",
                directions,
                direction => direction.RoofUplift > 0 ? direction.RoofUplift : null,
                From
            ),
            Largest("Wind pressure, net", "kN/m²", surfaces, element => element.Wind?.MaxPressure, Place),
            Largest("Wind suction, net", "kN/m²", surfaces, element => element.Wind?.MaxSuction, Place),
            Largest("Suction on cladding", "kN/m²", elements, element => element.Wind?.LocalSuction, Place),
            Largest("Imposed load", "kN/m²", elements, element => element.Imposed?.Udl, Place),
            Largest("Snow load", "kN/m²", elements, element => element.Snow?.Max, Place),
            Largest(
                "Support, DL + IL",
                "kN",
                supports.Where(marked => !marked.IsSlab),
                marked => marked.Support.Dead + marked.Support.Imposed,
                marked => marked.Mark
            ),
            building.Result.SeismicWeight is { Total: > 0 } seismic
                ? new("Seismic weight", seismic.Total, "kN", "all floors")
                : null,
        ];
    }

    private static bool AllChecksHold(BuildingResult building) =>
        building.AccountFaults.Count == 0
        && building.Checks.All(check => check.Holds)
        && (building.Stability ?? []).All(check => check.Holds);

    private static string Place(ElementResult element) =>
        string.Join(
            ", ",
            new[] { Clipped(element.Name, 24), element.Storey is { } storey ? Clipped(storey, 18) : "" }.Where(name =>
                name.Length > 0
            )
        );

    /// <summary>The first of the largest in size, so that round-off does not choose among equals.</summary>
    private static Worst? Largest<T>(
        string name,
        string unit,
        IEnumerable<T> items,
        Func<T, double?> value,
        Func<T, string> place
    )
        where T : class =>
        items.Where(item => value(item) is not null).MaxBy(item => Math.Round(Math.Abs(value(item)!.Value), 3))
            is { } worst
            ? new(name, value(worst)!.Value, unit, place(worst))
            : null;

    private sealed record Worst(string Name, double Value, string Unit, string Where);
}
