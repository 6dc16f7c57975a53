using IS875Bim.Fixtures;
using IS875Bim.Loads.Dead;
using IS875Bim.Loads.Imposed;
using IS875Bim.Loads.Snow;
using IS875Bim.Loads.Wind;
using IS875Bim.Model;
using IS875Bim.Samples;
using IS875Bim.Standard;
using IS875Bim.Structure.Combinations;
using IS875Bim.Structure.Stability;
using IS875Bim.Structure.TakeDown.Stage;
using static IS875Bim.Samples.Outlines;

namespace IS875Bim.Structure.Tests.Stability;

/// <summary>A box 10 m along x and 6 m along y, pushed towards +y by 30 kN with a moment of 60 kN·m.</summary>
public class StabilityChecksTests
{
    private static readonly WindDirection Along = new()
    {
        From = 180,
        Theta = 0,
        Towards = new(0, 1),
        BaseShear = 30,
        OverturningMoment = 60,
        Profile = [],
        Storeys = [],
        Working = [],
    };

    [Fact]
    public void Sliding_takes_the_resultant_of_the_along_wind_and_across_wind_shears()
    {
        var (checks, weight) = Check(Box(), Along with { AcrossShear = 40, AcrossMoment = 80 });
        Assert.Equal(0.4 * 0.9 * weight / 50, checks["sliding"].Value, 3);
    }

    /// <summary>The weight restores with a lever of 3 m about the leeward edge, and of 5 m about a side edge.</summary>
    [Theory]
    [InlineData(80, 3 / 60.0)]
    [InlineData(200, 5 / 200.0)]
    public void Overturning_is_about_the_worst_edge(double acrossMoment, double leverOverMoment)
    {
        var (checks, weight) = Check(Box(), Along with { AcrossShear = 40, AcrossMoment = acrossMoment });
        Assert.Equal(0.9 * weight * leverOverMoment / 1.4, checks["overturning"].Value, 3);
    }

    /// <summary>The roof runs 1.5 m past the leeward wall, with 1.5 kN/m² on 15 m² at a lever of 0.75 m.</summary>
    [Fact]
    public void Imposed_load_beyond_the_edge_helps_to_overturn()
    {
        var model = new SampleModel();
        model.Walls(Rect(0, 0, 10, 6), height: 2.85);
        model.Slab(Rect(0, 0, 10, 7.5), top: 3);
        var moment = Check(model, Along).Checks["overturning"].Inputs.Single(input => input.Symbol == "Mi");
        Assert.Equal(60 + (1.5 * 15 * 0.75), moment.Value, 2);
    }

    [Fact]
    public void Neither_a_compound_wall_nor_a_false_ceiling_holds_the_building()
    {
        var model = Box();
        Array.ForEach(model.Walls(Rect(-3, -3, 13, 9), height: 1.5), wall => wall.Named("Compound wall"));
        model
            .Covering(Rect(0.2, 0.2, 9.8, 5.8), top: 2.6)
            .Named("False ceiling")
            .Predefined("CEILING")
            .Material("Gypsum board");
        var (bare, _) = Check(Box(), Along);
        var (checks, _) = Check(model, Along);
        Assert.Equal(bare["sliding"].Value, checks["sliding"].Value, 3);
        Assert.Equal(bare["overturning"].Value, checks["overturning"].Value, 3);
    }

    /// <summary>Its weight is 0.15 × 10 × 6 m at 22.75 kN/m³, the lower end of reinforced concrete.</summary>
    [Fact]
    public void A_ground_slab_holds_nothing_down_but_slides_with_the_walls_on_it()
    {
        var (bare, weight) = Check(Hut(), Along);
        var model = Hut();
        model.Slab(Rect(0, 0, 10, 6)).Material("RCC");
        var (checks, _) = Check(model, Along);

        Assert.Equal(0.9 * weight * 3 / (1.4 * 60), checks["overturning"].Value, 3);
        Assert.Equal(bare["sliding"].Value + (0.4 * 0.9 * 9 * 22.75 / 30), checks["sliding"].Value, 3);
    }

    /// <summary>Concrete of unstated kind weighs at least 22 kN/m³, and the lightest timber, fir, 4.41.</summary>
    [Fact]
    public void A_verdict_that_rests_on_an_assumed_material_is_a_range()
    {
        var model = Hut();
        model.Elements.ToList().ForEach(element => element.Material(null));
        var check = Run(model, Along with { OverturningMoment = 400 }).Checks[0];

        var volume = (0.15 * 60) + ((60 - (9.6 * 5.6)) * 2.85);
        Assert.Equal(0.9 * volume * 22 * 3 / (1.4 * 400), check.Ratio.Value, 3);
        Assert.Equal(0.9 * volume * 4.41 * 3 / (1.4 * 400), check.LeastRatio!.Value, 3);
        var note = Assert.Single(
            new CombinedResult("Hut", new Dictionary<Element, IReadOnlyList<CombinedLoad>>(), [check], null).Diagnostics
        );
        Assert.Equal(("stability-assumed", Severity.Info), (note.Code, note.Severity));
    }

    [Fact]
    public void A_porch_on_columns_of_its_own_does_not_tip_the_building()
    {
        var model = Hut();
        model.Slab(Rect(3, 6, 7, 10), top: 3);
        model.Column((3.15, 9.85), top: 2.85);
        model.Column((6.85, 9.85), top: 2.85);

        var moments = Check(model, Along).Checks["overturning"].Inputs.ToDictionary(input => input.Symbol);
        Assert.Equal(0, moments["Md"].Value, 3);
        Assert.Equal(60, moments["Mi"].Value, 3);
    }

    private static SampleModel Box() => new SampleModel().Stack(Rect(0, 0, 10, 6), 0, 3);

    private static SampleModel Hut()
    {
        var model = new SampleModel();
        model.Walls(Rect(0, 0, 10, 6), height: 2.85);
        model.Slab(Rect(0, 0, 10, 6), top: 3);
        return model;
    }

    private static (Dictionary<string, Figure> Checks, double Weight) Check(SampleModel model, WindDirection wind)
    {
        var (checks, weight) = Run(model, wind);
        return (checks.ToDictionary(check => check.Name, check => check.Ratio), weight);
    }

    private static (List<StabilityCheck> Checks, double Weight) Run(SampleModel model, WindDirection wind)
    {
        var site = SampleSite.Of(model);
        var dead = DeadStage.Apply(site.Context, site.Building, new Dictionary<Element, Overlap>()).Elements;
        var imposed = ImposedStage.Apply(site.Context, site.Building).Elements;
        var takeDown = TakeDownStage.Apply(site.Context, site.Building, new(dead, imposed, null));
        var loads = new BuildingLoads(
            dead,
            imposed,
            new Dictionary<Element, WindLoad>(),
            new Dictionary<Element, SnowLoad>(),
            takeDown.Elements,
            [wind],
            null
        )
        {
            Supports = takeDown.Supports,
        };
        var (checks, _) = new StabilityChecks(site.Context.Survey, site.Building, loads, baseFriction: 0.4).Run();
        return (checks, dead.Values.Sum(load => load.LeastWeight));
    }
}
