using IS875Bim.Fixtures;
using IS875Bim.Loads.Dead;
using IS875Bim.Loads.Imposed;
using IS875Bim.Loads.Snow;
using IS875Bim.Loads.Special;
using IS875Bim.Loads.Wind.Stage;
using IS875Bim.Model;
using IS875Bim.Samples;
using IS875Bim.Settings;
using IS875Bim.Standard.Combinations;
using IS875Bim.Structure.Combinations;
using IS875Bim.Structure.Combinations.Stage;
using IS875Bim.Structure.TakeDown;
using static IS875Bim.Samples.Outlines;

namespace IS875Bim.Structure.Tests.Combinations;

/// <summary>
/// A box of 10 × 6 × 3 m without openings, under pd = 0.9 × 0.6 × 50² = 1.35 kN/m². At h/w = 0.5 it takes the worse of
/// two rows, so its roof has Cpe of −0.8 and −0.6 across it and up to −1.0 along it. Cpi is ±0.2.
/// </summary>
public class CombinationStageTests
{
    [Theory]
    [InlineData(null, "1.5 DL + 1.5 IL", 1.5 * (3.75 + 1.5))]
    [InlineData(1.5, "1.5 DL + 1.5 IL", 1.5 * (3.75 + 1.5))]
    [InlineData(3.0, "1.5 DL + 1.5 SL", 1.5 * (3.75 + 2.4))]
    public void A_roof_takes_snow_or_its_imposed_load_whichever_is_worse(double? groundSnow, string name, double load)
    {
        var site = SampleSite.Of(Box(), groundSnow);
        var downward = Combine(site, new()).Elements[site["Roof"]].Single(found => found.Effect == "downward");
        Assert.Equal(name, downward.Combination);
        Assert.Equal(load, downward.Result.Value, 3);
    }

    [Fact]
    public void A_light_roof_lifts_and_a_heavy_one_does_not()
    {
        var site = SampleSite.Of(Box());
        Assert.DoesNotContain(Combine(site, new()).Elements[site["Roof"]], found => found.Effect == "uplift");
        var light = SampleSite.Of(
            Box(),
            dead: new() { ElementAreaWeights = new Dictionary<string, double> { ["Roof"] = 0.2 } }
        );
        var uplift = Combine(light, new()).Elements[light["Roof"]].Single(found => found.Effect == "uplift");
        Assert.Equal(("0.9 DL + 1.5 WL", "0.9 × (-0.2) + 1.5 × 1.62"), (uplift.Combination, uplift.Result.Formula));
        Assert.Equal((1.5 * 1.62) - (0.9 * 0.2), uplift.Result.Value, 3);
    }

    [Theory]
    [InlineData(CombinationCode.Is456, 1.5, "IS 456:2000")]
    [InlineData(CombinationCode.Is800, 1.5, "IS 800:2007")]
    [InlineData(CombinationCode.Is875, 1, "IS 875-5:1987")]
    public void A_wall_takes_its_largest_net_wind_under_the_chosen_code(
        CombinationCode code,
        double factor,
        string source
    )
    {
        var site = SampleSite.Of(Box());
        var wind = Combine(site, new() { Combinations = code })
            .Elements[site["South wall"]]
            .Single(found => found.Effect == "wind")
            .Result;
        Assert.Equal(factor * 0.9 * 1.35, wind.Value, 3);
        Assert.Equal(source, wind.Clause.Document);
    }

    [Fact]
    public void No_governing_combination_names_a_crane_load()
    {
        var site = SampleSite.Of(Box());
        var governing = Combine(site, new() { Combinations = CombinationCode.Is800 }).Elements[site["Roof"]];
        Assert.Equal("1.5 DL + 1.5 IL", governing.Single(found => found.Effect == "downward").Combination);
    }

    [Fact]
    public void Snow_replaces_the_imposed_load_of_the_roof_and_not_that_of_the_floors()
    {
        var site = SampleSite.Of(Box(), 3);
        var carried = new Dictionary<Element, CarriedLoad>
        {
            [site["South wall"]] = new(100, 50, 30) { ImposedUnderSnow = 10 },
        };
        Assert.Equal(
            1.5 * (100 + 40 + 30),
            Combine(site, new(), carried)
                .Elements[site["South wall"]]
                .Single(found => found.Effect == "carried")
                .Result.Value,
            6
        );
    }

    [Fact]
    public void Overturning_and_sliding_are_as_by_hand()
    {
        // Across the box: (0.7 + 0.3) × 1.35 × 30 m² of shear, and (0.7 + 0.2) × 1.35 × 60 m² of uplift at 0.7 × 6 m.
        const double Shear = 40.5,
            Uplift = 72.9;
        var site = SampleSite.Of(Box());
        var weight = DeadStage
            .Apply(site.Context, site.Building, new Dictionary<Element, Overlap>())
            .Elements.Values.Sum(load => load.LeastWeight);
        var checks = Combine(site, new() { BaseFriction = 0.4 })
            .Stability.Where(check => check.From == 180)
            .ToDictionary(check => check.Name, check => check.Ratio.Value);
        Assert.Equal(0.9 * weight * 3 / (1.4 * ((Shear * 1.5) + (Uplift * 4.2))), checks["overturning"], 2);
        Assert.Equal(0.4 * ((0.9 * weight) - Uplift) / Shear, checks["sliding"], 2);
    }

    [Fact]
    public void Without_a_friction_coefficient_the_one_that_is_needed_is_named()
    {
        var result = Combine(SampleSite.Of(Box()), new());
        Assert.DoesNotContain(result.Stability, check => check.Name == "sliding");
        Assert.Equal(
            ("sliding-unchecked", Severity.Info),
            (Assert.Single(result.Diagnostics).Code, result.Diagnostics[0].Severity)
        );
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(2.5, true)]
    public void A_cellar_floats_under_a_high_water_table(double depth, bool holds)
    {
        // It weighs about 1,500 kN, and displaces 589 kN a metre of the 3.3 m that it reaches down.
        var result = Combine(SampleSite.Of(SampleSite.Basement()), new() { WaterTableDepth = depth });
        Assert.Equal(holds, result.Stability.Single(check => check.Name == "flotation").Holds);
        Assert.Equal(!holds, result.Diagnostics.Any(diagnostic => diagnostic.Code == "stability-flotation"));
    }

    [Fact]
    public void A_building_with_a_cellar_is_told_that_its_stability_leaves_out_the_soil()
    {
        var cellar = Combine(
            SampleSite.Of(SampleSite.Basement()),
            new()
            {
                SoilUnitWeight = 18,
                FrictionAngle = 30,
                BaseFriction = 0.4,
            }
        );
        Assert.Equal(
            Severity.Info,
            Assert.Single(cellar.Diagnostics, diagnostic => diagnostic.Code == "stability-without-soil").Severity
        );
        Assert.Empty(Combine(SampleSite.Of(Box()), new() { BaseFriction = 0.4 }).Diagnostics);
    }

    [Fact]
    public void A_building_on_a_slope_is_warned_that_its_stability_leaves_out_the_soil()
    {
        // The ground falls 1.5 m along the box, and its mean buries only 0.5 m of wall.
        var model = Box();
        model.Terrain([(-5, -5, -1), (15, -5, 2), (15, 11, 2), (-5, 11, -1)]);
        Assert.Contains(Combine(SampleSite.Of(model), new()).Diagnostics, diagnostic =>
            diagnostic is { Code: "stability-without-soil", Severity: Severity.Warning }
        );
    }

    [Fact]
    public void Earthquake_keeps_its_place_in_the_lists_and_is_never_computed()
    {
        var seismic = CombinationStage.Lists(new()).Where(line => line.Factors.ContainsKey("earthquake")).ToList();
        Assert.Equal(3, seismic.DistinctBy(line => line.Clause).Count());
        Assert.All(seismic, line => Assert.False(line.Computed));
    }

    private static SampleModel Box()
    {
        var model = new SampleModel();
        model.Walls(Rect(0, 0, 10, 6), height: 2.85)[0].Named("South wall");
        model.Slab(Rect(0, 0, 10, 6), top: 3).Named("Roof");
        return model;
    }

    private static CombinedResult Combine(
        SampleSite site,
        SpecialSettings special,
        Dictionary<Element, CarriedLoad>? carried = null
    )
    {
        var (context, building) = (site.With(settings => settings with { Special = special }), site.Building);
        var wind = WindStage.Apply(context, building);
        return CombinationStage.Apply(
            context,
            building,
            new(
                DeadStage.Apply(context, building, new Dictionary<Element, Overlap>()).Elements,
                ImposedStage.Apply(context, building).Elements,
                wind.Elements,
                SnowStage.Apply(context, building).Elements,
                carried ?? [],
                wind.Wind.Directions,
                SpecialStage.Apply(context, building).Buoyancy
            )
        );
    }
}
