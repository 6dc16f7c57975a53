using IS875Bim.Loads.Wind;
using IS875Bim.Reports.Html.Document;
using IS875Bim.Reports.Html.Drawings;
using IS875Bim.Reports.Tables;
using IS875Bim.Results;
using static IS875Bim.Reports.Wording;

namespace IS875Bim.Reports.Html.Sections;

/// <summary>
/// A building's wind calculation in a textbook's order: speed, pressure, coefficients, forces, stability.
/// </summary>
internal static class WindChapter
{
    /// <summary>A chart of fewer levels than this shows nothing that its table does not.</summary>
    private const int FewestLevelsCharted = 8;

    private const string Moments =
        "In kN·m about the edge that it would tip over: Mr restores, from the dead load; Md overturns, from the dead load; Mi "
        + "overturns, from the wind and its uplift.";

    public static IEnumerable<Passage> Of(ReportedBuilding building)
    {
        var parts = WindPart.Of(building);
        if (parts.Count == 0)
        {
            return [];
        }

        if (parts is [{ Name: null } whole])
        {
            return [.. Of(building, whole, first: whole), Stability(building)];
        }

        return
        [
            new Paragraph(
                "The building steps, so each block has its own proportions, coefficients and response. A block's storey "
                    + "forces are its own; its shears and moments take in the blocks that stand on it."
            ),
            Exhibit.Beside(ShownTable.Of(Blocks(building)), BlockViews.Draw(building)),
            .. parts.SelectMany(part => Of(building, part, parts[0]).Prepend(new Subheading(Clipped(part.Name!, 60)))),
            new Subheading("All blocks together"),
            StoreyForces(building.Result.Wind!, "Storey forces on the whole building"),
            Stability(building),
        ];
    }

    private static Table Blocks(ReportedBuilding building) =>
        new Layout<BlockResult>()
            .Text("Block", block => block.Name)
            .Text("Stands on", block => block.StandsOn is { } under ? building.Result.Blocks[under].Name : "the ground")
            .Number("Foot", "m", 1, block => block.Base)
            .Number("Top", "m", 1, block => block.Top)
            .Number("l", "m", 1, block => block.Length)
            .Number("w", "m", 1, block => block.Width)
            .Number("Shear at foot", "kN", 1, block =>
                block.Wind?.Directions.Max(direction => (double?)direction.BaseShear)
            )
            .Table("Blocks, with heights above the ground", building.Result.Blocks.Reverse());

    /// <summary>What is the same for every block is said of the <paramref name="first"/> only.</summary>
    private static IEnumerable<Passage> Of(ReportedBuilding building, WindPart part, WindPart first)
    {
        var (wind, steps) = (part.Wind, new WindSteps(part.Wind));
        var stated = part == first ? [] : new WindSteps(first.Wind).SiteFactors();
        yield return Exhibit.Of(steps.Pressure("Design wind speed and pressure at the top", stated));
        foreach (var passage in Profiles(wind))
        {
            yield return passage;
        }

        yield return Exhibit.Of(
            steps.Screening("Proportions, internal pressure and dynamic screening", part.Name) with
            {
                Note = wind.WindSensitive
                    ? "The building is slender or flexible enough to respond dynamically."
                    : "It is neither slender nor flexible enough to need a dynamic analysis.",
            }
        );
        if (part == first)
        {
            yield return new Paragraph(
                "The net pressure is p = (Cpe − Cpi) pd, given here at the top of each surface. Where the wind reaches both "
                    + "faces, Cpe is the net coefficient and there is no Cpi. Cladding values are for sheets, glass and "
                    + "fixings, and enter no total."
            );
        }

        foreach (var passage in WindSurfaces.Of(building, part))
        {
            yield return passage;
        }

        yield return Exhibit.Of(steps.Forces("Base shear"));
        yield return StoreyForces(wind, "Storey forces");
    }

    private static IEnumerable<Passage> Profiles(BuildingWind wind)
    {
        var groups = LikeDirections.Of(wind, direction => direction.Profile.Select(band => band.Pd));

        // One band is the pressure at the top over again.
        foreach (var like in groups.Where(like => like.First.Profile.Count > 1))
        {
            var title = "Speed and pressure over the height" + (groups.Count > 1 ? $", wind from {like.Names}" : "");
            var isCharted = like == groups[0] && like.First.Profile.Count >= FewestLevelsCharted;
            yield return Exhibit.Beside(
                ShownTable.Of(BuildingTables.Profile.Table(title, like.First.Profile.Reverse())),
                isCharted ? HeightCharts.Pressure(wind) : null
            );
        }
    }

    /// <summary>The directions side by side, from the top down.</summary>
    private static Exhibit StoreyForces(BuildingWind wind, string title)
    {
        var groups = LikeDirections.Of(wind, direction => direction.Storeys.Select(storey => storey.Force));
        var layout = new Layout<StoreyForce>()
            .Text("Level", level => level.Name)
            .Number("Height", "m", 2, level => level.Height);
        foreach (var like in groups)
        {
            var storeys = like.First.Storeys.ToLookup(storey => storey.Height);
            StoreyForce? At(StoreyForce level) => storeys[level.Height].FirstOrDefault();

            layout = layout
                .Sum(like.Heading, "force, kN", 1, level => At(level)?.Force)
                .Number("", "shear, kN", 1, level => At(level)?.Shear)
                .Sum("", "across, kN", 1, level => At(level)?.AcrossForce)
                .Sum("", "once clad, kN", 1, level => At(level)?.ForceOnceClad);
        }

        var levels = wind
            .Directions.SelectMany(direction => direction.Storeys)
            .DistinctBy(level => level.Height)
            .ToList();
        var table = ShownTable.Of(
            layout.Table(title, levels.OrderByDescending(level => level.Height)),
            note: Outcomes(wind)
        );
        var isCharted = levels.Count >= FewestLevelsCharted && table.Heads.Count <= 6;
        return Exhibit.Beside(table, isCharted ? HeightCharts.Shear(wind) : null);
    }

    private static string Outcomes(BuildingWind wind)
    {
        static string Describe(LikeDirections like)
        {
            var method =
                like.First.Method == ShearMethod.Pressures ? "pressures govern" : $"{Words(like.First.Method)} governs";
            var uplift = like.First.RoofUplift is > 0 and var force ? $", roof uplift {Fixed(force, 1)} kN" : "";
            var across = like.First.AcrossMoment is { } moment ? $", across-wind moment {Fixed(moment, 0)} kN·m" : "";
            var overturning = $"overturning {Fixed(like.First.OverturningMoment, 0)} kN·m";
            return $"{like.Heading}: the {method}; {overturning}{across}{uplift}.";
        }

        var groups = LikeDirections.Of(wind, direction => [direction.OverturningMoment, direction.RoofUplift ?? 0]);
        var hasAcross = wind.Directions.Any(direction =>
            direction.Storeys.Any(storey => storey.AcrossForce is not null)
        );
        return string.Join(' ', groups.Select(Describe))
            + (hasAcross ? " The across-wind force acts together with the along-wind one, to either side." : "");
    }

    /// <summary>The worst direction of each check. The rest are in the appendices.</summary>
    private static Exhibit Stability(ReportedBuilding building)
    {
        var worst = (building.Result.Stability ?? [])
            .GroupBy(check => check.Name)
            .Select(checks => checks.MinBy(check => Math.Round(check.Ratio.Value / check.Required, 3))!);
        return Exhibit.Of(
            ShownTable.Of(
                BuildingTables.Stability.Table("Stability in the worst direction (Part 5)", worst),
                note: Moments
            )
        );
    }
}
