using IS875Bim.Loads.Wind;
using IS875Bim.Model;
using IS875Bim.Results;
using IS875Bim.Settings;
using IS875Bim.Structure.TakeDown;
using IS875Bim.Survey;
using static System.FormattableString;

namespace IS875Bim.Cli.Presentation;

/// <summary>One building in a few labelled lines.</summary>
internal static class BuildingFacts
{
    private static readonly string[] Points = ["N", "NE", "E", "SE", "S", "SW", "W", "NW"];

    public static IEnumerable<(string Label, string Text)> Of(Outcome outcome, int index)
    {
        var building = outcome.Results.Buildings[index];
        List<ElementResult> elements = [.. outcome.Results.Elements.Where(element => element.Building == index)];
        return
        [
            .. Shape(building),
            .. building.Wind is { } wind ? Wind(wind, outcome.Survey.Buildings[index].Roof, elements) : [],
            .. building.Totals is { } totals ? Gravity(building, totals, elements) : [],
            .. Account(building),
            .. SenseChecks(building.Checks),
        ];
    }

    public static string Bearing(double azimuth) =>
        Invariant($"{Points[(int)Math.Round(azimuth / 45) % 8]} {Math.Round(azimuth) % 360:0}°");

    public static string Openings(BuildingResult building)
    {
        var check = building.Openings;
        var cpi = Invariant(
            $"Cpi ±{check.Cpi} ({check.CpiWorking.Clause}{(check.OpenSides.Count > 0 ? "; one open side" : "")}){Was(building.Measured?.Cpi)}"
        );
        if (check.WallArea <= 0)
        {
            return $"no outer walls; {cpi}";
        }

        var used = check.Readings.FirstOrDefault(reading => reading.Reading == check.Reading);
        var reading =
            check.Reading is OpeningReading.AllWalls || used is null
                ? ""
                : Invariant($"; {used.Percent:0.0} % by the reading {Spelling.Of(check.Reading)}");
        var margin =
            used?.Margin is { } area && used.Cpi == check.Cpi ? Invariant($"; {area:0.0} m² more raises it") : "";
        return Invariant(
            $"{check.Percent:0.0} % ({check.OpeningArea:0.0} of {check.WallArea:0.0} m²){reading}, {cpi}{margin}"
        );
    }

    private static IEnumerable<(string, string)> Account(BuildingResult building)
    {
        if (building.Floors is { } floors)
        {
            var loaded = floors.Sum(floor => floor.Loaded);
            var voids = floors.Sum(floor => floor.Voids);
            var undrawn = floors.Sum(floor => floor.Undrawn);
            var verdict = building.AccountFaults is []
                ? "holds"
                : "fails: " + string.Join(", ", building.AccountFaults);
            yield return (
                "Account",
                Invariant($"{loaded:0} m² loaded, {voids:0} void, {undrawn:0} not drawn; {verdict}")
            );
        }
    }

    private static IEnumerable<(string, string)> SenseChecks(IReadOnlyList<SenseCheck> checks)
    {
        var failed = checks.Where(check => !check.Holds).Select(check => check.Code).ToList();
        var outcome =
            failed.Count == 0
                ? Invariant($"all {checks.Count} hold")
                : Invariant($"{failed.Count} of {checks.Count} fail: {string.Join(", ", failed.Distinct())}");
        return checks.Count == 0 ? [] : [("Sense checks", outcome)];
    }

    private static IEnumerable<(string, string)> Shape(BuildingResult building)
    {
        var (was, roof) = (building.Measured, building.Roof);
        var enclosure = building.Enclosure is Enclosure.Clad ? "" : $"; taken as a {Spelling.Of(building.Enclosure)}";
        yield return (
            "Plan",
            Invariant(
                $"{building.Length:0.00}{Was(was?.Length)} × {building.Width:0.00}{Was(was?.Width)} m, l/w {building.LengthToWidth:0.00}, h/w {building.HeightToWidth:0.00}{enclosure}"
            )
        );
        yield return (
            "Height",
            Invariant(
                $"eaves {building.EavesHeight:0.00} m{Was(was?.EavesHeight)}, top {building.TopHeight:0.00} m, above ground at {Math.Round(building.GroundLevel, 2) + 0.0:0.00} m ({building.GroundSource}){Was(was?.GroundLevel)}"
            )
        );
        yield return (
            "Roof",
            Spelling.Of(roof.Form)
                + (was?.RoofForm is { } form ? $" (measured: {Spelling.Of(form)})" : "")
                + (roof.Form is RoofForm.None or RoofForm.Flat ? "" : Invariant($", {roof.Slope:0.#}°"))
                + (roof.Overhang >= 0.05 ? Invariant($", overhang {roof.Overhang:0.00} m") : "")
        );
        yield return ("Openings", Openings(building));
    }

    private static IEnumerable<(string, string)> Wind(BuildingWind wind, Roof roof, List<ElementResult> elements)
    {
        var pd = wind.Directions.SelectMany(direction => direction.Profile).Max(band => (double?)band.Pd);
        if (pd is not null)
        {
            yield return (
                "Wind",
                Invariant($"pd up to {pd:0.00} kN/m²")
                    + (wind.WindSensitive ? "; wind-sensitive, so the gust factor method was run" : "")
            );
        }

        // Only a surface with a room behind it has a Cpi.
        var roofs = roof.Surfaces.Select(surface => (surface.Element.File, surface.Element.Id)).ToHashSet();
        var groups = elements
            .Where(element => element.Wind?.Zones.Any(zone => !zone.IsEdge) == true)
            .ToLookup(
                element =>
                    !element.Wind!.Zones.Any(zone => zone.Cases[0].Cpi is not null && !zone.IsEdge) ? "In the open"
                    : roofs.Contains((element.File, element.Id)) ? "On the roof"
                    : "On walls",
                element => element.Wind!
            );
        foreach (var group in groups.OrderByDescending(group => group.Key, StringComparer.Ordinal))
        {
            string?[] pressures =
            [
                Net("pressure", group.Max(load => load.MaxPressure)),
                Net("suction", group.Min(load => load.MaxSuction)),
                Net("local suction", group.Min(load => load.LocalSuction)),
            ];
            yield return (group.Key, $"net {string.Join(", ", pressures.OfType<string>())} kN/m²");
        }

        yield return (
            "Base shear",
            string.Join(
                ", ",
                wind.Directions.Select(direction =>
                    Invariant($"{direction.BaseShear:0.0} kN from {Bearing(direction.From)}")
                )
            )
        );
        if (wind.Directions.Max(direction => direction.BaseShearOnceClad) is { } onceClad)
        {
            yield return ("Once clad", Invariant($"base shear up to {onceClad:0.0} kN"));
        }
    }

    private static IEnumerable<(string, string)> Gravity(
        BuildingResult building,
        Totals totals,
        List<ElementResult> elements
    )
    {
        var hasFinishes = elements.Any(element => element.Dead?.Superimposed.Count > 0);
        yield return (
            "Dead",
            Load(totals.Dead, totals.AssumedDead, "materials") + (hasFinishes ? "" : "; no floor finishes added")
        );
        yield return ("Imposed", Load(totals.Imposed, totals.AssumedImposed, "uses"));
        if (totals.Snow is { } snow)
        {
            yield return (
                "Snow",
                Invariant($"{snow:0.0} kN, up to {elements.Max(element => element.Snow?.Max) ?? 0:0.00} kN/m²")
            );
        }

        if (building.Supports is [_, ..] supports)
        {
            yield return ("Supports", HeaviestSupport(supports, elements));
        }
    }

    /// <summary>A slab on the soil needs no footing. Its kind tells it, since many pads are classed as slabs.</summary>
    private static string HeaviestSupport(IReadOnlyList<Support> supports, IEnumerable<ElementResult> elements)
    {
        var slabs = elements
            .Where(element => element.Kind is ElementKind.Slab)
            .Select(element => (element.File, element.Id))
            .ToHashSet();
        var others = supports.Where(support => !slabs.Contains((support.File, support.Id))).ToList();
        var most = (others.Count > 0 ? others : supports).MaxBy(support => support.Dead + support.Imposed)!;
        var aside = others.Count > 0 && others.Count < supports.Count ? ", ground slabs aside," : "";
        var load = Invariant($"dead {most.Dead:0.0} kN, imposed {most.Imposed:0.0} kN");
        return Invariant($"{supports.Count}; the most{aside} on {most.Type} #{most.Id}: {load}");
    }

    private static string Load(double total, double assumed, string what) =>
        Invariant($"{total:0.0} kN")
        + (assumed > 0 ? Invariant($"; {Math.Max(0.1, 100 * assumed / total):0.#} % rests on assumed {what}") : "");

    private static string? Net(string name, double? pressure) =>
        pressure is null ? null : Invariant($"{name} {pressure:+0.00;-0.00}");

    private static string Was(double? measured) =>
        measured is { } value ? Invariant($" (measured: {Math.Round(value, 2) + 0.0:0.0#})") : "";
}
