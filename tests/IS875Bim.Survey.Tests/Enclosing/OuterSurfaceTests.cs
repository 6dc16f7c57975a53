using IS875Bim.Samples;
using static IS875Bim.Fixtures.Measured;
using static IS875Bim.Samples.Outlines;

namespace IS875Bim.Survey.Tests.Enclosing;

public class OuterSurfaceTests
{
    /// <summary>The box is 10 × 6 × 3.15 m. 2 m of its north wall are missing.</summary>
    [Fact]
    public void Wall_roof_openings_and_gaps_make_up_the_outer_surface()
    {
        var (model, walls) = Box();
        walls[0].Window(2, 1.5, 1.2);
        model.Remove(element => element == walls[2]);
        model.Wall((0, 5.9), (4, 5.9));
        model.Wall((6, 5.9), (10, 5.9));
        var surface = Of(model).Building.OuterSurface;
        Assert.Equal((32 * 3.15) + 60, surface.Whole, 0.1);
        Assert.Equal(60, surface.Roof, 0.1);
        Assert.Equal(1.8, surface.Openings, 0.01);
        Assert.Equal(2 * 3, surface.Gaps, 0.1);
        Assert.Equal((32 * 3.15) - 1.8 - 6, surface.Wall, 0.1);
    }

    /// <summary>The house is 14 × 8 m with eaves at 3 m, and its two slopes are at 30°.</summary>
    [Fact]
    public void A_pitched_roof_counts_along_its_slope_and_its_gables_up_to_it()
    {
        var surface = Of(SampleHouse.Build(SampleRoof.Pitched, overhang: 0.5)).Building.OuterSurface;
        var roof = 14 * 8 / Math.Cos(Math.PI / 6);
        Assert.Equal(roof, surface.Roof, 0.1);
        Assert.Equal((44 * 3) + (8 * 2.3094) + roof, surface.Whole, 0.2);
        Assert.Equal(0, surface.Unaccounted, 0.2);
    }

    [Fact]
    public void A_missing_roof_is_a_gap()
    {
        var model = new SampleModel();
        model.Walls(Rect(0, 0, 10, 6));
        var surface = Of(model).Building.OuterSurface;
        Assert.Equal(0, surface.Roof, 0.01);
        Assert.Equal(60, surface.Gaps, 0.01);
    }
}
