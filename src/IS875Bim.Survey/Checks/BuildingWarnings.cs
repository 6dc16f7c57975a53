using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Standard.Wind;
using IS875Bim.Survey.Openings;
using IS875Bim.Survey.Site;

namespace IS875Bim.Survey.Checks;

/// <summary>What an engineer should know about how one building was measured.</summary>
internal static class BuildingWarnings
{
    /// <summary>In m². A smaller hole in a wall is for a pipe or a duct.</summary>
    private const double SmallestWindow = 0.3;

    /// <summary>A plan that fills less of its rectangle than this is an L, a T or a U.</summary>
    private const double Rectangular = 0.9;

    /// <summary>A plan that fills less than this has wings that shelter each other, as no table foresees.</summary>
    private const double NearlyRectangular = 0.6;

    /// <summary>Wall below the mean ground matters when it is more than this share of the height.</summary>
    private const double TrivialDip = 0.1;

    public static IEnumerable<Diagnostic> Of(Building building, MeasuredGround ground, double unroofedArea)
    {
        var isClad = building.Enclosure == Enclosure.Clad;
        Diagnostic?[] found =
        [
            isClad ? OfRoof(building, unroofedArea) : null,
            building.LacksWalls ? WallsMissing(building) : null,
            .. building.Blocks.Select(block => isClad ? OfPlan(block, building) : null),
            building.GroundLevel.Given is null ? OfGround(building, ground) : null,
            isClad ? OpeningsMissing(building) : null,
            .. isClad ? OpeningWarnings.Of(building) : [],
        ];
        return found.OfType<Diagnostic>();
    }

    private static Diagnostic WallsMissing(Building building)
    {
        var form = building.Enclosure switch
        {
            Enclosure.Canopy => "a canopy",
            Enclosure.Frame => "an unclad frame",
            _ => FormattableString.Invariant($"an unclad frame on {building.BareFloors.Area:0} m² of its plan"),
        };
        return MissingPart(
            "walls-missing",
            Message.Of(
                $"{building.Name} is not enclosed by walls, and is taken as {form}. If it will be clad, its",
                $"dead load is far too low, and its wind is the one marked 'once clad'.",
                $"Add the architect's model as a second file."
            )
        );
    }

    private static Diagnostic? OfRoof(Building building, double unroofedArea)
    {
        const string Effect =
            "dead, imposed, wind and snow loads are missing. Have it modelled, or give the kind of what stands for it.";
        if (building.Roof.Form.Measured == RoofForm.None)
        {
            return MissingPart("roof-missing", $"{building.Name} has no roof in the model. The roof's {Effect}");
        }

        return unroofedArea > Sizes.SmallestRoom
            ? MissingPart(
                "roof-incomplete",
                $"{unroofedArea:0} m² of the rooms of {building.Name} have no roof in the model. That roof's {Effect}"
            )
            : null;
    }

    private static Diagnostic MissingPart(string code, FormattableString message) =>
        Diagnostic.Warning(code, message) with
        {
            Setting = "geometry.kinds",
            ForArchitect = true,
        };

    private static Diagnostic? OfPlan(Block block, Building building) =>
        block.FillRatio >= Rectangular || block.IsRound
            ? null
            : Diagnostic.Info(
                "plan-not-rectangular",
                Message.Of(
                    $"The plan of {block.TitleIn(building)} fills {100 * block.FillRatio:0} % of its",
                    $"{block.Plan.Length:0.0#} × {block.Plan.Width:0.0#} m rectangle. Each wall takes the",
                    $"coefficient of the side that it looks towards, which may be low at inner corners."
                )
            ) with
            {
                Severity = block.FillRatio < NearlyRectangular ? Severity.Warning : Severity.Info,
                Setting = "geometry.length",
            };

    private static Diagnostic OfGround(Building building, MeasuredGround ground)
    {
        var name = building.Name;
        var note = Diagnostic.Info(
            "ground-level",
            $"The ground level of {name} is taken as {ground.Z:0.00} m: {ground.Source}."
        );
        if (ground.Overruled is { } zero)
        {
            note = Diagnostic.Warning(
                "ground-level",
                Message.Of(
                    $"The columns and walls of {name} start {zero - ground.Z:0.0} m below the model's zero, so",
                    $"the ground level is taken at their feet, {ground.Z:0.00} m. If they are buried, the height",
                    $"and the wind are too great. Give the ground level."
                )
            );
        }
        else if (building.OnSlope)
        {
            note = Diagnostic.Info(
                "ground-sloping",
                Message.Of(
                    $"The terrain falls {ground.Fall:0.0} m along the walls of {name}. Its mean, {ground.Z:0.00} m,",
                    $"is taken as the ground level, so {ground.Dip:0.0} m of wall on the low side get no wind. For",
                    $"a safe wind load give {ground.Z - ground.Dip:0.00} m."
                )
            ) with
            {
                Severity = ground.Dip > TrivialDip * building.TopHeight ? Severity.Warning : Severity.Info,
            };
        }

        return note with
        {
            Setting = "geometry.ground_level",
        };
    }

    /// <summary>
    /// No building is without a door. Bare holes show that only the leaves were left out of the export.
    /// </summary>
    private static Diagnostic? OpeningsMissing(Building building)
    {
        var check = building.Openings;
        var hasNone = !check.Items.Any(item => item.Kind != OpeningKind.Gap && item.Area >= SmallestWindow);
        return hasNone && check.Cpi == check.MeasuredCpi && check.Cpi < InternalPressure.Coefficient(100).Value
            ? Diagnostic.Warning(
                "openings-missing",
                Message.Of(
                    $"{building.Name} has no door or window in its outer walls, so they were most likely",
                    $"not exported. Cpi ±{check.Cpi} rests on that, and the wind on walls and roof may",
                    $"be too low. Export them, or give Cpi."
                )
            ) with
            {
                Setting = "geometry.cpi",
                ForArchitect = true,
            }
            : null;
    }
}
