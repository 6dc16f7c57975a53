using IS875Bim.Fixtures;
using IS875Bim.Model;
using IS875Bim.Samples;
using static IS875Bim.Fixtures.Blown;
using static IS875Bim.Samples.Outlines;

namespace IS875Bim.Loads.Tests.Dead;

/// <summary>The sample house is 14 × 8 m, and its walls are 2.85 m high.</summary>
public class UsualFinishesTests
{
    private const string Usual = "[dead]\nusual_finishes = true";

    /// <summary>
    /// In kN/m². Part 1 has plaster at 20.4 kN/m³, screed at 21, coba at 21.2, and tiles at 0.2 kN/m².
    /// </summary>
    private const double WallPlaster = 0.015 * 20.4,
        CeilingPlaster = 0.006 * 20.4,
        FloorFinish = (0.04 * 21) + 0.2,
        Waterproofing = 0.1 * 21.2;

    private const double WestFace = 8 * 2.85;

    [Fact]
    public void Bare_walls_floors_and_terraces_get_the_usual_finishes()
    {
        var house = Weighed.Of(SampleHouse.Build(), Usual);

        Near(2 * WestFace * WallPlaster, Added(house, "West wall"));
        Near(112 * FloorFinish, Added(house, "Floor"));
        Near(112 * (Waterproofing + CeilingPlaster), Added(house, "Roof"));
        Assert.DoesNotContain("finishes-none", house.Codes);
    }

    [Fact]
    public void Without_a_decision_their_weight_is_at_stake_and_not_added()
    {
        var house = Weighed.Of(SampleHouse.Build());
        var warning = Assert.Single(house.Dead.Diagnostics, diagnostic => diagnostic.Code == "finishes-none");

        var faces = 2 * ((2 * (8 + 13.6) * 2.85) - 7.5);
        Assert.Equal(Severity.Warning, warning.Severity);
        Near((faces * WallPlaster) + (112 * (FloorFinish + Waterproofing + CeilingPlaster)), warning.LoadAtStake);
        Assert.Equal(0, Added(house, "Roof"));
    }

    [Fact]
    public void False_settles_the_warning_and_adds_nothing()
    {
        var house = Weighed.Of(SampleHouse.Build(), "[dead]\nusual_finishes = false");

        Assert.DoesNotContain("finishes-none", house.Codes);
        Assert.Equal(0, Added(house, "Floor"));
    }

    [Fact]
    public void A_finish_that_is_a_layer_is_not_added_again()
    {
        var model = SampleHouse.Build();
        model["West wall"].Layers(("Plaster", 0.02), ("Brick", 0.18));
        model["Floor"].Layers(("Marble", 0.02), ("RCC", 0.13));
        model["Roof"].Layers(("Brickbat coba", 0.05), ("RCC", 0.1));
        var house = Weighed.Of(model, Usual);

        Near(WestFace * WallPlaster, Added(house, "West wall"));
        Assert.Equal(0, Added(house, "Floor"));
        Near(112 * CeilingPlaster, Added(house, "Roof"));
    }

    [Fact]
    public void A_finish_that_is_an_element_is_not_added_again_where_it_lies()
    {
        var model = SampleHouse.Build();
        model.Covering(Rect(1, 1, 5, 6), top: 0.02).Material("Ceramic tile");
        model.Wall((0.21, 1), (0.21, 7), 2.85, 0.02).As("IfcCovering").Material("Plaster");
        var house = Weighed.Of(model, Usual);

        Near((112 - 20) * FloorFinish, Added(house, "Floor"));
        Near(((2 * WestFace) - (6 * 2.85)) * WallPlaster, Added(house, "West wall"));
    }

    [Fact]
    public void Sheeting_takes_no_finish()
    {
        var model = SampleHouse.Build();
        model["Roof"].Material("GI sheet");
        model["West wall"].Material("GI sheet");
        var house = Weighed.Of(model, Usual);

        Assert.Equal(0, Added(house, "Roof") + Added(house, "West wall"));
    }

    private static double Added(Weighed house, string name) =>
        house
            .DeadOn(name)
            .Layers.Where(layer => layer.Material.StartsWith("Usual", StringComparison.Ordinal))
            .Sum(layer => layer.Weight);
}
