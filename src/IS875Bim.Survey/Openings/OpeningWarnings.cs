using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Standard.Wind;

namespace IS875Bim.Survey.Openings;

/// <summary>
/// What an engineer should know about the openings of a clad building, and the Cpi that they give. A doubt is a warning
/// where it could change Cpi, and a note where it could not.
/// </summary>
internal static class OpeningWarnings
{
    /// <summary>In percentage points. One more window would cross a limit from this near.</summary>
    private const double NearLimit = 0.5;

    private const string CpiSetting = "geometry.cpi";

    public static IEnumerable<Diagnostic> Of(Building building) =>
        [
            .. OfModel(building.Name, building.Openings),
            .. OfClass(building.Name, building.Openings),
            .. OfOtherReadings(building.Name, building.Openings),
        ];

    private static double CpiOf(double opening, double wall) =>
        OpeningRatios.ClassOf(OpeningRatios.Percent(opening, wall)).Value;

    private static Severity WarningIf(bool matters) => matters ? Severity.Warning : Severity.Info;

    /// <summary>What the architect's model lacks.</summary>
    private static IEnumerable<Diagnostic> OfModel(string name, OpeningCheck check)
    {
        var gaps = check.Items.Where(item => item.Kind == OpeningKind.Gap && !item.Sealed).ToList();
        if (gaps.Count > 0)
        {
            var area = gaps.Sum(gap => gap.Area);
            var closed = CpiOf(Math.Max(0, check.OpeningArea + check.UncutArea - area), check.WallArea);
            var effect =
                closed < check.MeasuredCpi
                    ? FormattableString.Invariant($"Closed, they would give Cpi ±{closed} for ±{check.MeasuredCpi}")
                    : "Cpi is the same without them";
            yield return Diagnostic.Warning(
                "facade-gap",
                $"{area:0.0} m² of the facades of {name} have no wall in the model, such as beside '{gaps.MaxBy(gap => gap.Area)!.Name}', and count as openings. {effect}. Add the walls, or mark the gaps as sealed."
            ) with
            {
                Severity = WarningIf(closed < check.MeasuredCpi || area >= OpeningRatios.LargeArea),
                Subjects = SubjectsOf(gaps),
                Setting = "openings.sealed",
                ForArchitect = true,
            };
        }

        var uncut = check.Items.Where(item => item is { Uncut: true, Sealed: false }).ToList();
        if (uncut.Count > 0)
        {
            var withUncut = OpeningRatios.Percent(check.OpeningArea + check.UncutArea, check.WallArea);
            yield return Diagnostic.Warning(
                "opening-not-cut",
                $"{check.UncutArea:0.0} m² of the doors and windows of {name}, such as '{uncut[0].Name}', have no hole in their wall, and are not in the opening area. With them it is {withUncut:0.0} % open, and Cpi is found from that. Their walls weigh too much: cut the holes."
            ) with
            {
                Subjects = SubjectsOf(uncut),
                Setting = "openings.open",
                ForArchitect = true,
            };
        }
    }

    /// <summary>Why Cpi is not simply that of the walls' percentage.</summary>
    private static IEnumerable<Diagnostic> OfClass(string name, OpeningCheck check)
    {
        if (check.Cpi < check.MeasuredCpi)
        {
            yield return Diagnostic.Warning(
                "cpi-below-measured",
                $"The settings give {name} Cpi ±{check.Cpi}, but its openings give ±{check.MeasuredCpi}, so walls and roof may be loaded too lightly. Remove the setting, or mark the openings that stay shut as sealed."
            ) with
            {
                Setting = CpiSetting,
            };
        }

        if (check.OpenSides.Count > 0)
        {
            yield return Diagnostic.Warning(
                "open-side",
                $"The side of {name} that looks towards {check.OpenSides[0]:0}° is at least {OpeningRatios.OpenSide} % open, which we read as one open side: Cpi ±{check.MeasuredCpi}. The standard's figure for such buildings may give more: read it, and give Cpi."
            ) with
            {
                Setting = CpiSetting,
            };
            yield break;
        }

        var opening = check.OpeningArea + check.UncutArea;
        var percent = check.Readings.First(reading => reading.Reading == check.Reading).Percent;
        if (
            check.LargeOpening is { } large
            && percent <= InternalPressure.ClassLimits[0]
            && CpiOf(opening, check.WallArea) < check.MeasuredCpi
        )
        {
            yield return Diagnostic.Warning(
                "cpi-large-opening",
                $"'{large.Name}' in {name} is {large.Area:0.0} m², {large.Percent:0} % of its facade, so Cpi is ±{check.MeasuredCpi} though all the walls are only {check.Percent:0.0} % open. ±0.2 needs no large opening; the clause gives no size, and ours is {OpeningRatios.LargeArea} m², or over {OpeningRatios.LargePercent} % of a facade. Mark it as sealed if it stays shut in a storm."
            ) with
            {
                Subjects = [new(large.File, large.Id, large.GlobalId)],
                Setting = "openings.sealed",
            };
        }

        var hooded = check.Ventilators.Where(ventilator => ventilator.Counted).ToList();
        if (hooded is [var first, ..])
        {
            var area = hooded.Sum(ventilator => ventilator.Area);
            var matters = CpiOf(opening - area, check.WallArea) < CpiOf(opening, check.WallArea);
            yield return Diagnostic.Warning(
                "cpi-ventilators",
                $"Cpi of {name} counts {area:0.0} m² of open roof as ventilators, such as at '{first.Name}'. {(matters ? "They raise it" : "It is the same without them")}. Mark them as sealed if they are closed."
            ) with
            {
                Severity = WarningIf(matters),
                Subjects = [.. hooded.Select(each => new Subject(each.File, each.Id, each.GlobalId)).Distinct()],
                Setting = "openings.sealed",
            };
        }

        var closed = check.Rooftop.Where(box => !box.Counted).ToList();
        if (
            closed.Count > 0
            && CpiOf(opening, check.WallArea + closed.Sum(box => box.WallArea)) < CpiOf(opening, check.WallArea)
        )
        {
            yield return Diagnostic.Info(
                "cpi-closed-boxes",
                $"{closed.Sum(box => box.WallArea):0.0} m² of wall on the roof of {name}, such as '{closed[0].Name}', encloses a tank or another closed box, and is not wall area. With it Cpi would be lower."
            ) with
            {
                Setting = CpiSetting,
            };
        }
    }

    /// <summary>Readings that the text allows, and that would give a higher Cpi.</summary>
    private static IEnumerable<Diagnostic> OfOtherReadings(string name, OpeningCheck check)
    {
        var cpi = Math.Max(check.Cpi, check.MeasuredCpi);
        if (check.Readings.FirstOrDefault(reading => reading.Cpi > cpi) is { } stricter)
        {
            var words =
                stricter.Reading == OpeningReading.WorstFacade
                    ? "the worst facade alone"
                    : "only the walls that have openings";
            yield return Diagnostic.Warning(
                "cpi-stricter-reading",
                $"Counting {words}, {name} is {stricter.Percent:0.0} % open, which gives Cpi ±{stricter.Cpi} and not ±{cpi}. Choose the reading."
            ) with
            {
                Setting = "openings.reading",
            };
        }

        var heads = check.Rooftop.Where(box => box.Counted).ToList();
        var (headWalls, headOpenings) = (heads.Sum(box => box.WallArea), heads.Sum(box => box.OpeningArea));
        if (Without(check.ParapetArea, 0, "cpi-without-parapets", "parapet") is { } parapets)
        {
            yield return parapets;
        }
        else if (
            heads.Count > 0
            && Without(
                headWalls + check.ParapetArea,
                headOpenings,
                "cpi-without-stair-heads",
                $"stair heads, ducts and parapets on the roof, such as '{heads[0].Name}',"
            )
                is { } rooftop
        )
        {
            yield return rooftop;
        }

        var bare = check.Ventilators.Where(ventilator => !ventilator.Counted).ToList();
        var withHoles = CpiOf(check.OpeningArea + check.UncutArea + bare.Sum(hole => hole.Area), check.WallArea);
        if (bare.Count > 0 && withHoles > cpi)
        {
            yield return Diagnostic.Warning(
                "cpi-roof-holes",
                $"Cpi of {name} would be ±{withHoles} and not ±{cpi} if the {bare.Sum(hole => hole.Area):0.0} m² of empty holes in its roof, such as in '{bare[0].Name}', are ventilators. They are taken as roof lights that the model lacks. Give Cpi if they are open."
            ) with
            {
                Subjects = [.. bare.Select(hole => new Subject(hole.File, hole.Id, hole.GlobalId)).Distinct()],
                Setting = CpiSetting,
            };
        }

        var percent = check.Readings.First(reading => reading.Reading == check.Reading).Percent;
        foreach (var limit in InternalPressure.ClassLimits.Where(limit => Math.Abs(percent - limit) <= NearLimit))
        {
            yield return Diagnostic.Warning(
                "cpi-near-limit",
                $"{name} is {percent:0.00} % open, within half a point of the {limit} % limit, and takes Cpi ±{cpi}. A small change to a door or window would change that: design for the higher class, or check again when the openings are final."
            ) with
            {
                Severity = WarningIf(InternalPressure.Coefficient(limit + NearLimit).Value > cpi),
                Setting = CpiSetting,
            };
        }

        Diagnostic? Without(double walls, double openings, string code, string what)
        {
            var share = OpeningRatios.Percent(Math.Max(0, check.OpeningArea - openings), check.WallArea - walls);
            var higher = OpeningRatios.ClassOf(share).Value;
            return higher > cpi
                ? Diagnostic.Warning(
                    code,
                    $"Cpi of {name} would be ±{higher} and not ±{cpi} without its {walls:0.0} m² of {what} in the wall area: it is then {share:0.0} % open. The clause does not decide. Give Cpi to take the higher."
                ) with
                {
                    Setting = CpiSetting,
                }
                : null;
        }
    }

    private static List<Subject> SubjectsOf(IEnumerable<WallOpening> items) =>
        [.. items.Select(item => new Subject(item.File, item.Id, item.GlobalId)).Distinct()];
}
