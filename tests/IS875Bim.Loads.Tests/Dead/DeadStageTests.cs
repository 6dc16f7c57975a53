using IS875Bim.Fixtures;
using IS875Bim.Loads.Dead;
using IS875Bim.Samples;
using static IS875Bim.Fixtures.Blown;
using static IS875Bim.Samples.Outlines;

namespace IS875Bim.Loads.Tests.Dead;

public class DeadStageTests
{
    /// <summary>The face of the sample house's west wall, in m². It is 0.2 m thick.</summary>
    private const double Face = 8 * 2.85;

    [Theory]
    [InlineData("RCC M25", 25)]
    [InlineData("Concrete, Cast-in-Place gray", 25)]
    [InlineData("Stahlbeton", 25)]
    [InlineData("P.C.C. 1:4:8", 23.5)]
    [InlineData("230 BBM", 18.85)]
    [InlineData("Fly Ash Brick", 18.85)]
    [InlineData("Кирпич керамический", 18.85)]
    [InlineData("AAC Block", 7.45)]
    [InlineData("Porenbeton", 7.45)]
    [InlineData("Teak wood", 6.28)]
    public void A_material_is_matched_as_offices_and_templates_name_it(string name, double unitWeight)
    {
        var wall = WestWall(wall => wall.Material(name));
        Near(Face * 0.2 * unitWeight, wall.Weight);
        Assert.False(wall.Assumed);
    }

    [Fact]
    public void An_unknown_material_takes_a_heavy_default_and_is_marked()
    {
        var wall = WestWall(wall => wall.Material("Xyzzy"));
        Assert.True(wall.Assumed);
        Assert.InRange(wall.Weight, Face * 0.2 * 18.85 * 0.999, Face * 0.2 * 25 * 1.001);
    }

    [Theory]
    [InlineData("CONCRETE/XYZZY", true)]
    [InlineData("CONCRETE/M25", false)]
    [InlineData("CONCRETE/BETON", false)]
    [InlineData("Concrete C25/30", false)]
    public void A_trade_name_filed_under_concrete_is_weighed_as_concrete_and_doubted(string name, bool doubted)
    {
        var model = SampleHouse.Build();
        model["West wall"].Material(name);
        var house = Weighed.Of(model);

        Near(Face * 0.2 * 25, house.DeadOn("West wall").Weight);
        Assert.Equal(doubted, house.Codes.Contains("material-doubtful"));
    }

    [Fact]
    public void Layers_are_weighed_one_by_one_and_an_air_gap_weighs_nothing() =>
        Near(
            Face * ((0.1 * 18.85) + (0.05 * 25)),
            WestWall(wall => wall.Layers(("Brick", 0.1), ("Air gap", 0.05), ("RCC", 0.05))).Weight,
            0.002
        );

    [Theory]
    [InlineData("Layer 2")]
    [InlineData("Layer 2", "RCC")]
    public void The_flag_of_an_air_gap_empties_a_nameless_layer_but_not_concrete(params string[] flagged)
    {
        var model = SampleHouse.Build();
        model.AirGaps = flagged;
        model["West wall"].Layers(("Brick", 0.1), ("Layer 2", 0.05), ("RCC", 0.05));

        Near(Face * ((0.1 * 18.85) + (0.05 * 25)), Weighed.Of(model).DeadOn("West wall").Weight, 0.002);
    }

    [Fact]
    public void A_flag_on_every_layer_marks_no_air_gap()
    {
        var model = SampleHouse.Build();
        model["West wall"].Layers(("Brick", 0.18), ("Cement plaster", 0.02));
        model.AirGaps = ["Brick", "Cement plaster"];

        Near(Face * ((0.18 * 18.85) + (0.02 * 20.4)), Weighed.Of(model).DeadOn("West wall").Weight, 0.002);
    }

    [Fact]
    public void A_stud_layer_is_not_solid_steel() =>
        Assert.InRange(WestWall(wall => wall.Layers(("Metal - Stud Layer", 0.2))).Weight, 0.1, Face * 0.2 * 77 / 10);

    [Fact]
    public void The_upper_end_of_a_range_acts_downwards_and_the_lower_resists_uplift() =>
        Near(Face * 0.2 * 22, WestWall(wall => wall.Material("PCC")).LeastWeight);

    [Theory]
    [InlineData(2200, 2200 * 0.00981)]
    [InlineData(1500, 18.85)]
    public void The_heavier_of_the_model_s_density_and_Part_1_is_taken(double density, double unitWeight)
    {
        var model = SampleHouse.Build();
        model.Density("Brick masonry", density);
        Near(Face * 0.2 * unitWeight, Weighed.Of(model).DeadOn("West wall").Weight);
    }

    [Theory]
    [InlineData("[dead.materials]\n'Brick*' = 'aac'", 0.2 * 7.45)]
    [InlineData("[dead.unit_weights]\n'brick masonry' = 20", 0.2 * 20)]
    [InlineData("[dead.elements]\n'West wall' = 'rcc'", 0.2 * 25)]
    [InlineData("[[dead.finishes]]\non = 'walls'\nload = 0.25", (0.2 * 18.85) + (2 * 0.25))]
    public void The_settings_replace_or_add_to_a_wall_s_weight(string settings, double perArea) =>
        Near(Face * perArea, Weighed.Of(SampleHouse.Build(), settings).DeadOn("West wall").Weight, 0.005);

    [Fact]
    public void Waterproofing_and_a_tank_lie_on_the_roof() =>
        Near(
            (112 * (3.75 + 2)) + (5 * 9.81) + 3,
            Weighed
                .Of(
                    SampleHouse.Build(),
                    "[[dead.finishes]]\non = 'roofs'\nload = 2\n[[dead.tanks]]\nlitres = 5000\nempty_weight = 3"
                )
                .DeadOn("Roof")
                .Weight
        );

    [Fact]
    public void What_a_column_shares_with_a_wall_and_a_slab_is_weighed_once_for_the_column()
    {
        var model = SampleHouse.Build();
        model.Column((0.15, 4), top: 3);
        var house = Weighed.Of(model);

        Near(0.09 * 3 * 25, house.DeadOn("Column").Weight);
        Near((8 - 0.3) * 2.85 * 0.2 * 18.85, house.DeadOn("West wall").Weight);
        Near((112 - 0.09) * 3.75, house.DeadOn("Roof").Weight, 1e-5);
        Near(Face * 0.2, house["West wall"].Volume);
    }

    [Fact]
    public void A_hollow_section_that_is_drawn_solid_is_flagged()
    {
        var model = SampleHouse.Build();
        model.Add("IfcColumn", "SHS 200x200x6", SampleShape.Prism(Rect(5, 4, 5.2, 4.2), 0, 2.85)).Material("Steel");
        Assert.Contains("section-drawn-solid", Weighed.Of(model).Codes);
    }

    private static DeadLoad WestWall(Action<SampleElement> change)
    {
        var model = SampleHouse.Build();
        change(model["West wall"]);
        return Weighed.Of(model).DeadOn("West wall");
    }
}
