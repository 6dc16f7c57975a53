using IS875Bim.Fixtures;
using IS875Bim.Loads.Wind;
using IS875Bim.Loads.Wind.Stage;
using IS875Bim.Model;
using IS875Bim.Samples;
using static IS875Bim.Fixtures.Blown;
using static IS875Bim.Samples.Outlines;
using static IS875Bim.Samples.SampleMassing;

namespace IS875Bim.Loads.Tests.Wind;

/// <summary>
/// Storeys are 5 m high. At 10, 15 … 40 m k2 is 1, 1.05, 1.07, 1.095, 1.12, 1.1325 and 1.145, whose squares sum to
/// 8.2944, and to 3.2474 up to 20 m. The podium has h/w = 0.25 and l/w = 1.5. That is a step of Table 5,
/// and the row above it gives 0.7 + 0.25.
/// </summary>
public class BlockWindTests
{
    private const double To40 = 5 * 8.2944 * Pd,
        To20 = 5 * 3.2474 * Pd,
        OnPodium = 0.95 * 30 * 5 * Pd;

    /// <summary>With G = 1 the static pressures govern.</summary>
    private const string Static = "[wind]\ngust_factor = 1\n";

    /// <summary>h/w = 40 / 6 and l/w = 1 give 0.95 + 1.25. Each band's force acts at its middle.</summary>
    [Fact]
    public void A_tower_takes_the_row_of_its_own_plan_and_its_podium_carries_it()
    {
        const double Tower = 2.2 * 6 * To40;
        const double Levers =
            2.5
            + (7.5 * 1.1025)
            + (12.5 * 1.1449)
            + (17.5 * 1.199)
            + (22.5 * 1.2544)
            + (27.5 * 1.2826)
            + (32.5 * 1.311);
        const double AboutFoot = 2.2 * 6 * 5 * Pd * Levers;
        var wind = On(TowerOnPodium(), Static);
        Near(Tower, Block(wind, 1).BaseShear);
        Near(AboutFoot, Block(wind, 1).OverturningMoment);
        Near(OnPodium, Block(wind, 0).Storeys.Sum(storey => storey.Force));
        Near(OnPodium + Tower, Block(wind, 0).BaseShear);
        Near(OnPodium + Tower, wind.From(South).BaseShear);
        Near(AboutFoot + (5 * Tower) + (2.5 * OnPodium), wind.From(South).OverturningMoment);
        Assert.Equal(
            [0, 5, 10, 15, 20, 25, 30, 35, 40],
            wind.From(South).Storeys.Select(storey => Math.Round(storey.Height, 2))
        );
        Near(wind.From(South).BaseShear, wind.From(South).Storeys.Sum(storey => storey.Force));
    }

    [Fact]
    public void A_tower_is_screened_by_its_own_width_whatever_its_frequency()
    {
        var wind = On(TowerOnPodium(), "[wind]\nfrequency = 2");
        Assert.True(wind.Result.Wind.WindSensitive);
        Near(40 / 6.0, wind.Result.Wind.Working.Single(figure => figure.Symbol == "slenderness").Value);
        Assert.Single(wind.Codes, code => code == "wind-sensitive");
        Assert.False(
            On(TowerOnPodium(), "[geometry]\none_block = true\n[wind]\nfrequency = 2").Result.Wind.WindSensitive
        );
    }

    [Fact]
    public void A_podium_takes_nothing_off_its_tower()
    {
        var alone = On(new SampleModel().Stack(Centred(6, 6), 0, 40), "[wind]\nfrequency = 0.5").From(South);
        var carried = On(TowerOnPodium(), "[wind]\nfrequency = 0.5").From(South);
        Assert.All([2, 5, 8], level => Near(alone.Storeys[level].Shear, carried.Storeys[level].Shear));
    }

    /// <summary>h/w is 5 and 2.5, so both take 0.8 + 0.25. The force at the top acts on the western tower.</summary>
    [Fact]
    public void Towers_of_different_heights_have_forces_of_their_own()
    {
        var wind = On(TwoTowers(), Static + "frequency = 2");
        Near(1.05 * 8 * To40, Block(wind, 1).BaseShear);
        Near(1.05 * 8 * To20, Block(wind, 2).BaseShear);
        Near(OnPodium + (1.05 * 8 * (To40 + To20)), wind.From(South).BaseShear);
        Assert.Equal(-9, wind.From(South).Storeys[^1].At.X, 0.01);
        Assert.Equal(0, wind.From(South).Storeys[2].At.X, 0.01);
    }

    /// <summary>The taller one meets a neighbour of half its height: 1 + 0.35 × (0.5 - 1/3) / (2/3).</summary>
    [Fact]
    public void Each_tower_is_warned_of_the_other_until_a_factor_is_given()
    {
        var warnings = On(TwoTowers(), Static + "frequency = 2")
            .Result.Diagnostics.Where(found => found.Code == "wind-interference")
            .ToList();
        Assert.All(warnings, warning =>
            Assert.Equal((Severity.Warning, "wind.interference"), (warning.Severity, warning.Setting))
        );
        Near(0.0875 * 1.05 * 8 * To40, warnings[0].LoadAtStake);
        Near(0.35 * 1.05 * 8 * To20, warnings[1].LoadAtStake);
        Assert.DoesNotContain("wind-interference", On(TwoTowers(), "[wind]\ninterference = 1").Codes);
        Assert.DoesNotContain("wind-interference", On(TowerOnPodium()).Codes);
    }

    [Fact]
    public void A_tall_neighbour_may_be_another_building()
    {
        var model = new SampleModel().Stack(Centred(10, 10), 0, 25).Stack(Rect(30, 0, 39, 9), 0, 25);
        Assert.Contains(On(model).Result.Diagnostics, found =>
            found is { Code: "wind-interference", Severity: Severity.Warning }
        );
    }

    [Fact]
    public void Settings_can_name_a_block_and_a_wrong_name_is_reported()
    {
        var wind = On(
            TwoTowers(),
            Static
                + """
                frequency = 2
                [[wind.block]]
                name = "tower 2"
                from = 180
                interference = 1.25
                [[wind.block]]
                name = "Tower 1"
                frequency = 0.6
                [[wind.block]]
                name = "Tower 3"
                """
        );
        Near(1.25 * 1.05 * 8 * To20, Block(wind, 2).BaseShear);
        Near(1.05 * 8 * To20, Block(wind, 2, North).BaseShear);
        Assert.Equal([true, true, false], wind.Result.Blocks.Select(block => block.WindSensitive));
        Assert.Contains(
            "'Podium', 'Tower 1', 'Tower 2'",
            Assert.Single(WindStage.CheckSettings(wind.Context)).Message,
            StringComparison.Ordinal
        );
    }

    /// <summary>10 × 5 m, turned by 36.87°: h/w = 4 and l/w = 2 give 0.7 + 0.4 on the long face.</summary>
    [Fact]
    public void A_turned_tower_meets_its_own_winds_and_adds_in_full_to_the_nearest()
    {
        var wind = On(Podium().Stack([(0, -5), (8, 1), (5, 5), (-3, -1)], 5, 20), Static);
        Near(1.1 * 10 * To20, Block(wind, 1, 180 - 36.87).BaseShear);
        Near(OnPodium + (1.1 * 10 * To20), wind.From(South).BaseShear);
        Assert.Equal(
            [0, 90, 180, 270],
            wind.Zones.SelectMany(zone => zone.Cases).Select(each => each.From).Distinct().Order()
        );
    }

    /// <summary>The load grows linearly to 3 Mc / h², so the part above 5 m sums to 1.5 Mc / h × (1 - 1/64).</summary>
    [Fact]
    public void The_across_wind_load_of_a_tower_passes_through_its_podium()
    {
        var wind = On(TowerOnPodium(), "[wind]\nfrequency = 0.5\ncfs = 0.003\nmode_exponent = 1");
        var hourly = 40 * 0.1423 * Math.Log(40 / 0.02) * Math.Pow(0.02, 0.0706);
        var moment =
            0.5
            * Math.Sqrt(2 * Math.Log(1800))
            * 0.6e-3
            * hourly
            * hourly
            * 6
            * 1600
            * Math.Sqrt(Math.PI * 0.003 / 0.02);
        var (onTower, onPodium) = (1.5 * moment / 40 * 63 / 64, 30 / 6.0 * 1.5 * moment / 40 / 64);
        Near(onTower, Block(wind, 1).AcrossShear);
        Near(onTower + onPodium, wind.From(South).AcrossShear);
        Near(onTower + onPodium, wind.From(South).Storeys.Sum(storey => storey.AcrossForce));
    }

    [Fact]
    public void Torsion_is_raised_for_a_tall_building_that_is_not_symmetrical()
    {
        Xy[] wings = [(0, 0), (30, 0), (30, 12), (12, 12), (12, 30), (0, 30)];
        Assert.Contains("wind-torsion", On(new SampleModel().Stack(wings, 0, 50, storey: 10)).Codes);
        Assert.Contains("wind-torsion", On(Podium().Stack(Rect(9, -3, 15, 3), 5, 40)).Codes);
        Assert.DoesNotContain("wind-torsion", On(new SampleModel().Stack(wings, 0, 40, storey: 10)).Codes);
        Assert.DoesNotContain("wind-torsion", On(TowerOnPodium()).Codes);
    }

    private static WindDirection Block(Blown wind, int index, double from = South) =>
        wind.Result.Blocks[index].Directions.Single(direction => Math.Abs(direction.From - from) < 0.1);
}
