using IS875Bim.Results;
using IS875Bim.Settings;
using IS875Bim.Standard.Wind;
using IS875Bim.Survey;

namespace IS875Bim.Reports.Tables;

/// <summary>One fact of the design basis.</summary>
internal sealed record Fact(string Item, Cell Value, string Unit = "", string Source = "");

/// <summary>What the loads rest on, and what they come to.</summary>
internal static class DesignBasis
{
    public static Layout<Fact> Facts { get; } =
        new Layout<Fact>()
            .Text("Item", fact => fact.Item)
            .With(new("Value", IsNumeric: true), fact => fact.Value)
            .Text("Unit", fact => fact.Unit)
            .Text("Source", fact => fact.Source);

    /// <summary>The same for a narrow table: each fact is one phrase.</summary>
    public static Layout<Fact> Statements { get; } =
        new Layout<Fact>().Text("Item", fact => fact.Item).Text("Value", Phrase);

    /// <summary>The standards that the loads follow, and the others that the results cite.</summary>
    public static IEnumerable<Fact> Codes(Outcome outcome)
    {
        var factors = (outcome.Results.Combinations ?? []).Select(combination => combination.Clause.Document);
        var hasSeismicWeight = outcome.Results.Buildings.Any(building => building.SeismicWeight is not null);
        var hasSnow = outcome.Results.Buildings.Any(building => building.Totals?.Snow is not null);
        return Known([
            new("Dead load", Cell.Of("IS 875 (Part 1):1987")),
            new("Imposed load", Cell.Of("IS 875 (Part 2):1987")),
            new("Wind load", Cell.Of(EditionRules.Of(outcome.Settings.Site.Edition).Title)),
            new("Snow load", Cell.Of(hasSnow ? "IS 875 (Part 4):1987" : "none is applied")),
            new("Special loads", Cell.Of("IS 875 (Part 5):1987")),
            new("Seismic weight", Cell.Of(hasSeismicWeight ? "IS 1893 (Part 1):2016" : null)),
            new("Combinations", Cell.Of(string.Join(", ", factors.Distinct()))),
        ]);
    }

    /// <summary>The project's facts without those that a report states elsewhere.</summary>
    public static IEnumerable<Fact> Site(Outcome outcome) =>
        Project(outcome)
            .Where(fact =>
                fact.Item is not ("Notice" or "Incomplete" or "Project" or "Edition of Part 3" or "Calculated by")
            );

    public static IEnumerable<Fact> Project(Outcome outcome)
    {
        var site = outcome.Settings.Site;
        Fact[] facts =
        [
            new("Notice", Cell.Of(EditionRules.Of(site.Edition).Caveat)),
            new("Incomplete", Cell.Of(outcome.Results.Fault?.Message)),
            new("Project", Cell.Of(outcome.Results.Project)),
            .. outcome.Results.Files.Select(file => new Fact(
                "Model",
                Cell.Of(file.Name),
                "",
                $"{file.Schema}, {file.Exporter}".TrimEnd(',', ' ')
            )),
            new("City", Cell.Of(site.City), "", "given"),
            new(
                "Basic wind speed",
                Cell.Of(outcome.Results.Buildings.Select(building => building.Wind?.Vb).FirstOrDefault()),
                "m/s",
                site.Vb is null ? "for the city" : "given"
            ),
            new("Terrain category", Cell.Of(site.Terrain), "", "given"),
            new("Occupancy", Cell.Of(site.Occupancy is { } occupancy ? Wording.Words(occupancy) : null), "", "given"),
            new("Ground snow load", Cell.Of(site.GroundSnow), "kN/m²", "given"),
            new(
                "Edition of Part 3",
                Cell.Of(site.Edition is WindEdition.IitkDraft ? "IITK draft" : Wording.Fixed((int)site.Edition, 0))
            ),
            new("Calculated by", Cell.Of(Wording.Product)),
        ];
        return Known(facts);
    }

    public static IEnumerable<Fact> Geometry(ReportedBuilding building)
    {
        var (shape, result) = (building.Shape, building.Result);
        return Known([
            new("Enclosure", Cell.Of(Wording.Words(shape.Enclosure)), "", "measured"),
            new(
                "Ground level",
                Cell.Of(result.GroundLevel),
                "m",
                shape.GroundLevel.Given is null ? shape.GroundSource : Source(shape.GroundLevel)
            ),
            new("Length l", Cell.Of(result.Length), "m", Source(shape.Length)),
            new("Width w", Cell.Of(result.Width), "m", Source(shape.Width)),
            new("Height h, to the eaves or parapet", Cell.Of(result.EavesHeight), "m", Source(shape.EavesHeight)),
            new("Height to the top", Cell.Of(result.TopHeight), "m", "measured"),
            new(
                "Roof form",
                Cell.Of(Wording.Words(result.Roof.Form)),
                "",
                shape.Roof.Form.Given is null
                    ? "measured"
                    : $"given; measured {Wording.Words(shape.Roof.Form.Measured)}"
            ),
            new(
                "Roof slope",
                Cell.Of(result.Roof.Form is RoofForm.None or RoofForm.Flat ? null : Math.Round(result.Roof.Slope, 1)),
                "°",
                "measured"
            ),
        ]);
    }

    public static IEnumerable<Fact> Loads(ReportedBuilding building)
    {
        var (openings, totals, directions) = (
            building.Result.Openings,
            building.Result.Totals,
            building.Result.Wind?.Directions ?? []
        );
        return Known([
            new("Openings", Cell.Of(openings.WallArea > 0 ? openings.Percent : null), "%", "of the gross outer wall"),
            new(
                "Cpi, with both signs",
                Cell.Of(openings.WallArea > 0 ? openings.Cpi : null),
                "",
                openings.CpiWorking.Clause.ToString()
            ),
            new(
                "Largest design wind pressure pd",
                Cell.Of(directions.SelectMany(direction => direction.Profile).Max(band => (double?)band.Pd)),
                "kN/m²"
            ),
            new("Largest wind base shear", Cell.Of(directions.Max(direction => (double?)direction.BaseShear)), "kN"),
            new("Largest roof uplift", Cell.Of(directions.Max(direction => direction.RoofUplift)), "kN"),
            new("Dead load", Cell.Of(totals?.Dead), "kN", "unfactored"),
            new("Dead load on assumed materials", Cell.Of(totals?.AssumedDead), "kN"),
            new("Imposed load", Cell.Of(totals?.Imposed), "kN", "unfactored, unreduced"),
            new("Imposed load on assumed uses", Cell.Of(totals?.AssumedImposed), "kN"),
            new("Snow load", Cell.Of(totals?.Snow), "kN", "unfactored"),
            new("Seismic weight", Cell.Of(building.Result.SeismicWeight?.Total), "kN", "IS 1893-1:2016, 7.4"),
        ]);
    }

    private static string Phrase(Fact fact)
    {
        var value = fact.Value.Number is { } number ? Wording.WithMinus(Wording.Short(number, 2)) : fact.Value.Text;
        var phrase = Wording.WithUnit(value ?? "", fact.Unit);
        return fact.Source.Length == 0 ? phrase : $"{phrase} ({fact.Source})";
    }

    private static IEnumerable<Fact> Known(Fact[] facts) => facts.Where(fact => !fact.Value.IsEmpty);

    private static string Source(Derived<double> value) =>
        value.Given is null ? "measured" : $"given; measured {Wording.Short(value.Measured)}";
}
