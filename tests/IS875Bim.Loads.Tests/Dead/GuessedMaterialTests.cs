using IS875Bim.Fixtures;
using IS875Bim.Loads.Dead;
using IS875Bim.Samples;
using static IS875Bim.Fixtures.Blown;

namespace IS875Bim.Loads.Tests.Dead;

/// <summary>In kN/m³, from Part 1: brick masonry 18.85, cement plaster 20.4, screed 21. Concrete is 25.</summary>
public class GuessedMaterialTests
{
    [Theory]
    [InlineData(0.115, "Wall", 18.85)]
    [InlineData(0.2286, "Wall", 18.85)]
    [InlineData(0.23, "Wall", 18.85)]
    [InlineData(0.254, "Wall", 18.85)]
    [InlineData(0.15, "Wall", 25)]
    [InlineData(0.2, "Wall", 25)]
    [InlineData(0.3, "Wall", 25)]
    [InlineData(0.23, "Shear wall", 25)]
    public void A_wall_as_thick_as_brickwork_is_brick(double thickness, string type, double unitWeight)
    {
        var wall = Partition(thickness, wall => wall.Typed(type).Material("Default Wall"));

        Near(thickness * unitWeight, wall.PerArea);
        Assert.True(wall.Assumed);
    }

    [Fact]
    public void Thin_unknown_layers_on_a_wall_are_its_plaster() =>
        Near(
            (0.23 * 18.85) + (0.03 * 20.4),
            Partition(0.26, wall => wall.Layers(("Qq", 0.015), ("Xyzzy", 0.23), ("Qq", 0.015))).PerArea
        );

    [Fact]
    public void An_unknown_layer_between_two_leaves_is_insulation()
    {
        var wall = Partition(0.26, wall => wall.Layers(("Xyzzy", 0.1), ("Qq", 0.06), ("Xyzzy", 0.1)));

        Assert.Equal(["Brick masonry", "Mineral wool", "Brick masonry"], wall.Layers.Select(layer => layer.MatchedTo));
    }

    [Fact]
    public void An_unknown_layer_on_a_concrete_slab_is_a_screed() =>
        Near((0.05 * 21) + (0.1 * 25), Roof(("Xyzzy", 0.05), ("RCC", 0.1)).PerArea);

    /// <summary>The sheet is taken as 1.6 mm of galvanized steel, 0.131 kN/m².</summary>
    [Fact]
    public void Concrete_fills_half_the_ribs_of_a_steel_deck() =>
        Near(((0.1 + 0.025) * 25) + 0.131, Roof(("RCC", 0.1), ("Metal deck", 0.05)).PerArea, 0.002);

    /// <summary>The sample's slopes are 150 mm deep measured plumb, which is 130 mm square to them.</summary>
    [Fact]
    public void A_slope_that_is_drawn_with_its_layers_upright_is_weighed_by_the_layers()
    {
        var model = SampleHouse.Build(SampleRoof.Pitched);
        model["Roof"].Layers(("RCC", 0.15));
        var house = Weighed.Of(model);

        Near(14 * 4 / Math.Cos(Math.PI / 6) * 0.15 * 25, house.DeadOn("Roof").Weight, 0.002);
        Assert.Contains("body-thinner-than-layers", house.Codes);
    }

    /// <summary>It is drawn up through the roof slab, so 2.85 m of its 3 m are wall.</summary>
    [Fact]
    public void A_metre_of_wall_is_no_lighter_for_its_door_or_the_column_in_it()
    {
        var model = SampleHouse.Build();
        model.Wall((7, 0.2), (7, 7.8), 3, 0.23).Named("Inner").Material("Brick").Door(1);
        model.Column((7, 5), top: 2.85, width: 0.23, depth: 0.9);

        Near(18.85 * 0.23 * 2.85, Weighed.Of(model).DeadOn("Inner").PerLength);
    }

    private static DeadLoad Partition(double thickness, Action<SampleElement> change)
    {
        var model = SampleHouse.Build();
        change(model.Wall((7, 0.2), (7, 7.8), 2.85, thickness).Named("Inner"));
        return Weighed.Of(model).DeadOn("Inner");
    }

    private static DeadLoad Roof(params (string Material, double Thickness)[] layers)
    {
        var model = SampleHouse.Build();
        model["Roof"].Layers(layers);
        return Weighed.Of(model).DeadOn("Roof");
    }
}
