using IS875Bim.Loads.Wind.Pressures;
using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Standard;
using IS875Bim.Standard.Imposed;
using IS875Bim.Standard.Places;
using IS875Bim.Standard.Wind;
using static System.FormattableString;
using static IS875Bim.Model.Diagnostic;

namespace IS875Bim.Loads.Wind.Notes;

/// <summary>What the engineer should know about the edition and the site data behind the wind.</summary>
internal static class SiteNotes
{
    private const string BeltCode = "wind-cyclone-belt";
    private const string ClassCode = "wind-structure-class";

    public static IEnumerable<Diagnostic> Of(WindClimate climate, ProjectSettings settings) =>
        [
            .. OfSpeed(climate, settings),
            .. OfBelt(climate, settings.Wind).OfType<Diagnostic>(),
            .. OfClass(climate, settings),
            .. OfHills(climate, settings.Wind),
        ];

    private static IEnumerable<Diagnostic> OfSpeed(WindClimate climate, ProjectSettings settings)
    {
        if (climate.Rules.Caveat is { } caveat)
        {
            yield return Warning("wind-draft-edition", $"{caveat}");
        }

        var isAmended = climate is { Rules.HasAmendedSpeeds: true, Location.City.ReportedSpeed: not null };
        if (isAmended && settings.Site.Vb is null)
        {
            yield return Raise("wind-speed-amended", $"The basic wind speed of {climate.Vb.Note}.");
        }

        var isBeltSettled =
            settings.Wind is { CycloneBelt: not null } or { K4: > 1 } or { Offshore: true }
            || !climate.Rules.HasCoastalFactors;
        foreach (var caution in climate.Location.Cautions)
        {
            if (!isBeltSettled || caution.Setting != WindLocation.BeltSetting)
            {
                yield return Warning(caution.Code, $"{caution.Message}").WarningIf(caution.IsWarning);
            }
        }
    }

    private static IEnumerable<Diagnostic?> OfBelt(WindClimate climate, WindSettings wind)
    {
        if (climate.Rules.HasCoastalFactors)
        {
            yield return wind.CycloneBelt is null ? AssumedBelt(climate) : DeniedBelt(climate, wind);
            yield return KdInBelt(climate, wind);
        }
        else if (climate.InCycloneBelt)
        {
            const string Rule = "Amendment 3 of the 1987 edition asks for the factors of IS 15498 in the cyclone belt";
            yield return Raise("wind-cyclone-1987", $"{Rule}. They are not applied.");
        }
    }

    private static Diagnostic? AssumedBelt(WindClimate climate)
    {
        if (climate.Location.City is { Belt: CycloneBelt.Borderline or CycloneBelt.Inside } city)
        {
            var isNearEdge = city.Belt == CycloneBelt.Borderline;
            var place = isNearEdge
                ? "near the edge of the cyclone belt, and taken as inside it"
                : "in the cyclone belt";
            return Raise(BeltCode, $"{city.Name} is {place}, so Kd is 1.").WarningIf(isNearEdge);
        }

        if (climate is not { Location: { City: null, Town: null }, InCycloneBelt: false })
        {
            return null;
        }

        var k4 = Importance.CycloneFactor(climate.Structure, inCycloneBelt: true, climate.Edition).Value;
        var gain = (k4 * k4 / 0.9) - 1;
        var inside = Invariant($"Inside it this class takes k4 = {k4} and Kd = 1, and {100 * gain:0} % more wind.");
        return Raise(BeltCode, $"The site is taken as outside the cyclone belt. {inside}").WarningIf(k4 > 1);
    }

    private static Diagnostic? DeniedBelt(WindClimate climate, WindSettings wind)
    {
        var place =
            climate.Location.City is { Belt: CycloneBelt.Inside } city ? city.Name
            : climate.Location.Town is { InCycloneBelt: true } town ? town.Name
            : null;
        return wind switch
        {
            { CycloneBelt: false, K4: > 1 } => Denied(
                Invariant($"k4 = {wind.K4} exists only in the belt. The site is taken as inside it, with Kd = 1"),
                "Remove one of the two."
            ),
            { CycloneBelt: false } when place is not null => Denied(
                $"{place} is in the cyclone belt. The setting is followed, so Kd is 0.9 and k4 is 1",
                "Keep it only if the site is over 60 km from the coast."
            ),
            _ => null,
        };

        static Diagnostic Denied(string conflict, string advice) =>
            Raise(BeltCode, $"wind.cyclone_belt is false, but {conflict}.") with
            {
                Advice = advice,
            };
    }

    private static Diagnostic? KdInBelt(WindClimate climate, WindSettings wind)
    {
        if (!climate.InCycloneBelt || wind.Kd is not (< 1 and var kd))
        {
            return null;
        }

        var rule = $"the site is in the cyclone belt, where {WindClause.Of(climate.Edition, "7.2.1")} asks for Kd = 1";
        var warning = Raise(BeltCode, $"wind.kd is {kd}, but {rule}. Wind loads are {100 * (1 - kd):0} % too low.");
        return warning with { Setting = "wind.kd", Advice = "Remove the setting." };
    }

    private static IEnumerable<Diagnostic> OfClass(WindClimate climate, ProjectSettings settings)
    {
        var wind = settings.Wind;
        Figure[] factors = [climate.K1, .. climate.CoastalFactors.Take(1)];
        var raised = Array.FindAll(factors, factor => factor.Clause != Clause.Given && factor.Value > 1);
        if (wind.StructureClass is null && raised.Length > 0)
        {
            var use = settings.Site.Occupancy switch
            {
                Occupancy.Industrial => "an industrial structure",
                Occupancy.Educational => "a school",
                _ => "a hospital",
            };
            var values = string.Join(" and ", raised.Select(k => Invariant($"{k.Symbol} = {k.Value:0.###}")));
            var gain = raised.Aggregate(1.0, (product, factor) => product * factor.Value * factor.Value) - 1;
            var effect = Invariant($"with {values}: {100 * gain:0} % more wind than a general building");
            yield return Raise(ClassCode, $"From its occupancy the building is taken as {use}, {effect}.");
        }
        else if (
            wind is { StructureClass: null, K4: null }
            && climate is { InCycloneBelt: true, Rules.HasCoastalFactors: true }
            && settings.Site.Occupancy is Occupancy.Storage or Occupancy.Assembly
        )
        {
            const string Others = "The store of a factory takes 1.15, and a hall that serves as a cyclone shelter 1.30";
            yield return Info(ClassCode, $"The building is taken as a general one, with k4 = 1. {Others}.");
        }

        var (least, most) = Importance.SpeedRange;
        if (wind.K1 is null && climate.K1.Value != 1 && (climate.Vb.Value < least || climate.Vb.Value > most))
        {
            var range = Invariant($"{climate.K1.Clause} runs from {least} to {most} m/s");
            var nearest = Raise("wind-outside-table", $"{range}, so k1 is that of the nearest zone.");
            yield return nearest with
            {
                Setting = "wind.k1",
            };
        }
    }

    private static IEnumerable<Diagnostic> OfHills(WindClimate climate, WindSettings wind)
    {
        var hills = wind
            .Direction.Append<DirectionalSettings>(wind)
            .Where(entry => entry is { K3: null, Hill.Rise: not null })
            .ToList();
        if (hills.Exists(entry => entry.Hill.S is null))
        {
            var cliff = WindClause.Of(climate.Edition, "Fig. 14").Place;
            var hill = WindClause.Of(climate.Edition, "Fig. 15").Place;
            yield return Raise(
                "wind-topography-substitute",
                $"k3 rests on the formulas of EN 1991-1-4, A.3, in place of {cliff} and {hill}."
            );
        }

        var offCrest = hills.Where(entry => entry.Hill is { S: not null, Form: Landform.Hill, Distance: not 0 });
        if (!offCrest.All(HasOpposite))
        {
            const string Opposite =
                "In the opposite wind the site lies on the other side of the crest, where s differs";
            yield return Raise("wind-hill-opposite", $"{Opposite}. The given s serves both.");
        }

        bool HasOpposite(DirectionalSettings entry) =>
            entry is WindFromSettings one
            && hills
                .OfType<WindFromSettings>()
                .Any(other => Math.Abs(Math.IEEERemainder(other.From - one.From, 360)) >= 135);
    }
}
