using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Standard;
using IS875Bim.Survey;

namespace IS875Bim.Loads.Dead;

/// <summary>
/// Weighs the water in a building's tanks and the fill on its sunken slabs. Neither resists uplift: a tank may be
/// empty, and a fill lighter than is assumed.
/// </summary>
internal static class FillWeights
{
    private static readonly Cause WaterAssumed = Cause.Raise(
        "tank-water-assumed",
        $"Tanks or pools built of walls and slabs are weighed full of water, to the lid or rim."
    );

    /// <summary>Null where the settings give it no depth.</summary>
    public static Addition? Of(ImpliedFill fill, DeadSettings settings, Findings findings)
    {
        var isGiven = settings.FillDepths.Names(fill.Floor, out var given);
        var depth = isGiven ? given : Math.Round(fill.Depth, 3);
        if (depth <= 0)
        {
            return null;
        }

        var isWater = fill.Kind == FillKind.Water;
        var (name, substance) = isWater
            ? ("Water in a tank", Substances.Named("water"))
            : ("Sunken fill", Substances.Named(settings.SunkenFill));
        var intensity = Intensity(substance, depth, isGiven);
        var area = new AreaLoad(name, fill.Plan, intensity, Assumed: !isGiven);
        if (!isGiven)
        {
            findings.Add(isWater ? WaterAssumed : FillAssumed(substance), fill.Floor, area.Force);
        }

        return new(
            new(name, substance.Name, depth, area.Area, intensity, area.Force, area.Assumed, Doubtful: false),
            0,
            area
        );
    }

    private static Figure Intensity(Substance substance, double depth, bool isGiven)
    {
        var figure = substance.PerArea(depth).Upper;
        return !isGiven && figure.Inputs is [var unitWeight, { Symbol: "t" }]
            ? figure with
            {
                Inputs = [unitWeight, new("t", depth, "m", Clause.Measured)],
            }
            : figure;
    }

    private static Cause FillAssumed(Substance fill) =>
        Cause.Raise(
            "sunken-fill-assumed",
            $"Sunken slabs are taken as filled to the floor with {fill.Name.ToLowerInvariant()}, which is not drawn."
        );
}
