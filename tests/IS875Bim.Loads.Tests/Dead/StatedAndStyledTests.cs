using IS875Bim.Fixtures;
using IS875Bim.Geometry.Solids;
using IS875Bim.Model;
using IS875Bim.Samples;
using IS875Bim.Survey;
using IS875Bim.Survey.Materials;
using static IS875Bim.Samples.Outlines;

namespace IS875Bim.Loads.Tests.Dead;

public class StatedAndStyledTests
{
    [Theory]
    [InlineData(0.05, 0.15, true)]
    [InlineData(0.14, 0.14, false)]
    [InlineData(0.3, 0.3, false)]
    public void A_body_far_thinner_than_its_layers_is_weighed_by_them(double drawn, double weighed, bool isWarned)
    {
        var model = SampleHouse.Build().Remove(element => element.Name == "Floor");
        model.Slab(Rect(0, 0, 14, 8), 0, drawn).Named("Floor").Layers(("RCC", 0.15));
        var result = Weighed.Of(model);

        Assert.Equal(112 * weighed * 25, result.DeadOn("Floor").Weight, 3);
        Assert.True(result.DeadOn("Floor").LeastWeight < 112 * drawn * 25);
        Assert.Equal(isWarned, result.Codes.Contains("body-thinner-than-layers"));
    }

    [Theory]
    [InlineData(null, "Brick", 18.85)]
    [InlineData("Default", "Brick", 18.85)]
    [InlineData("RCC", "Brick", 25)]
    [InlineData(null, "Colour 12", 25)]
    [InlineData(null, "White plaster", 25)]
    [InlineData("Brick", "Brick|RCC", (18.85 + 25) / 2)]
    [InlineData("Brick", "Granite|Timber", 18.85)]
    public void Styles_name_the_materials_only_where_the_model_does_not(
        string? material,
        string styles,
        double unitWeight
    )
    {
        var names = styles.Split('|');
        var wall = new Element
        {
            Index = 0,
            Id = 1,
            Class = "IfcWall",
            Kind = ElementKind.Wall,
            Body = Sweeps.Box(new(default, new(2, 0.2, 2.5))),
            Volume = 1,
            Layers = material is null ? [] : [new(new(material), null, 1)],
            Styles = new([.. names.Select(name => new Layer(new(name), null, 1.0 / names.Length))]),
        };
        var identity = ElementIdentity.Claimed(wall);

        var layers = new MaterialFinder(new()).AddTo(identity, wall).BuildUp!.Layers;

        Assert.Equal(unitWeight, layers.Sum(layer => layer.Weight), 3);
    }

    [Fact]
    public void A_false_ceiling_is_carried_but_holds_nothing_down()
    {
        var model = SampleHouse.Build();
        model.Covering(Rect(0.2, 0.2, 13.8, 7.8), 2.5).Predefined("CEILING").Named("Ceiling").Material("Board");
        var ceiling = Weighed.Of(model, "[dead]\narea_weights = { Board = 0.5 }").DeadOn("Ceiling");

        Assert.Equal(13.6 * 7.6 * 0.5, ceiling.Weight, 3);
        Assert.Equal(0, ceiling.LeastWeight);
    }

    [Theory]
    [InlineData("on = 'ceilings'\nname = 'Services'", 0)]
    [InlineData("on = 'roofs'\nname = 'False ceiling'", 0)]
    [InlineData("on = 'ceilings'\nname = 'Plaster'", 112 * 0.25)]
    public void Of_the_finishes_on_a_ceiling_only_plaster_holds_anything_down(string finish, double restoring)
    {
        var (bare, finished) = (
            Weighed.Of(SampleHouse.Build()).Dead,
            Weighed.Of(SampleHouse.Build(), $"[[dead.finishes]]\nload = 0.25\n{finish}").Dead
        );

        Assert.Equal(112 * 0.25, finished.Total - bare.Total, 3);
        Assert.Equal(
            restoring,
            finished.Elements.Values.Sum(load => load.LeastWeight) - bare.Elements.Values.Sum(load => load.LeastWeight),
            3
        );
    }
}
