using IS875Bim.Fixtures;
using IS875Bim.Loads.Wind;
using IS875Bim.Samples;
using static IS875Bim.Fixtures.Blown;

namespace IS875Bim.Loads.Tests.Wind;

/// <summary>
/// A hand calculation for a tower of 30 × 20 × 100 m in 25 storeys, with Vb = 44 m/s in category 2. It lies on the step
/// of Table 5 at l/w = 1.5, and 0.7 + 0.4 above that is more than 0.8 + 0.25 below it. Over the bands that end at 10,
/// 12, 16 … 100 m, Σ pd Δh = 138.74 kN/m with a moment of 7,414.1 kN, and the hourly mean pressure sums to 80.140 kN/m.
/// </summary>
public class TowerTests
{
    private const double Drag = 1.1 * 30,
        Static = Drag * 138.7435,
        Hourly = Drag * 80.1401;

    [Fact]
    public void A_model_that_is_kilometres_high_is_loaded_with_a_warning()
    {
        var model = new SampleModel();
        model.Walls(Outlines.Rect(0, 0, 14, 8), height: 9000);
        Assert.Contains(On(model).Result.Diagnostics, warning =>
            warning.Message.Contains("9000 m high", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_stiff_tower_takes_the_static_pressures()
    {
        var wind = Tower("[wind]\nfrequency = 1.2");
        Assert.False(wind.Result.Wind.WindSensitive);
        Near(Static, wind.From(South).BaseShear);
        Near(Drag * 7414.09, wind.From(South).OverturningMoment);
        Near(Drag * 4 * 1.04544, wind.From(South).Storeys.Single(storey => storey.Height == 4).Force);
        Near(Drag * 2 * 0.9 * 0.6e-3 * Math.Pow(44 * 1.24, 2), wind.From(South).Storeys[^1].Force);
    }

    /// <summary>
    /// T = 0.1 × 25 is longer than 0.09 × 100 / √20. At 0.4 Hz, Bs = 0.7336, φ = 0.1525, S = 0.1025, E = 0.0687 and G =
    /// 1.8851.
    /// </summary>
    [Fact]
    public void The_gust_factor_governs_with_the_estimated_frequency()
    {
        var wind = Tower();
        var direction = wind.From(South);
        Assert.Equal(ShearMethod.GustFactor, direction.Method);
        Near(1.8851, direction.Storeys[0].GustFactor);
        Near(1.8851 * Hourly, direction.BaseShear);
        Near(Static, direction.Storeys.Sum(storey => storey.PressureForce));
        Assert.Superset(
            new HashSet<string> { "wind-sensitive", "wind-cf-assumed", "wind-across-due" },
            wind.Codes.ToHashSet()
        );
    }

    /// <summary>
    /// At s = 96 m, Bs = 0.8808, φ = 0.1671 and Hs = 1.9216, so with r = 0.2374 G is 2.0788. The top level takes 2 m of
    /// the last band, and this one 2 m of that and 2 m of the next, whose hourly k2 are 0.9195 and 0.9151.
    /// </summary>
    [Fact]
    public void A_storey_shear_takes_the_gust_factor_of_its_level_and_the_forces_add_up_to_it()
    {
        var storeys = Tower().From(South).Storeys;
        var under96 = storeys.Single(storey => storey.Height == 96);
        Near(2.0788, under96.GustFactor);
        Near(2.0788 * Drag * 0.6e-3 * 44 * 44 * ((4 * 0.9195 * 0.9195) + (2 * 0.9151 * 0.9151)), under96.Shear);
        Assert.All(storeys.Index(), entry =>
            Near(entry.Item.Shear, storeys.Skip(entry.Index).Sum(storey => storey.Force))
        );
    }

    /// <summary>
    /// At 0.2 Hz G = 2.1875. The across-wind moment is 385,683 kN·m at 0.4 Hz, and a triangle of load has 1.5 M / h in
    /// all.
    /// </summary>
    [Fact]
    public void Values_for_one_direction_also_serve_its_opposite()
    {
        var wind = Tower(
            "[wind]\nfrequency = 0.4\nmode_exponent = 1\n[[wind.direction]]\nfrom = 10\nfrequency = 0.2\ncf = 1.3\ncfs = 0.003"
        );
        Near(2.1875 * Hourly * 1.3 / 1.1, wind.From(South).BaseShear);
        Near(Static * 1.3 / 1.1, wind.From(South).Storeys.Sum(storey => storey.CfForce));
        Near(1.5 * 3856.83, wind.From(South).Storeys.Sum(storey => storey.AcrossForce));
        Assert.Null(wind.From(West).Storeys[0].AcrossForce);
    }

    [Fact]
    public void The_1987_edition_asks_for_its_graphs_and_takes_class_C()
    {
        var wind = Tower("edition = 1987");
        Assert.Contains(
            "Fig. 8",
            wind.Result.Diagnostics.First(diagnostic => diagnostic.Code == "wind-gust-factor-due").Message,
            StringComparison.Ordinal
        );
        Near(0.6e-3 * Math.Pow(44 * 1.17, 2), wind.From(South).Profile[^1].Pd);
        Near(
            -(1.2 + 0.2) * 0.6e-3 * Math.Pow(44 * 1.24, 2),
            wind.Result.Elements.Where(entry => entry.Key.Kind == Model.ElementKind.Wall)
                .Min(wall => wall.Value.LocalSuction)
        );
    }

    private static Blown Tower(string settings = "") => On(SampleTower.Simple(), settings, "vb = 44\nterrain = 2");
}
