using IS875Bim.Fixtures;
using IS875Bim.Samples;
using static IS875Bim.Fixtures.Blown;
using static IS875Bim.Samples.Outlines;

namespace IS875Bim.Loads.Tests.Imposed;

/// <summary>The loads are those of Part 2, Tables 1 and 2.</summary>
public class GuessedUseTests
{
    [Theory]
    [InlineData("Cellar", "Living", 3)]
    [InlineData("Bedroom", "Circulation", 2)]
    [InlineData("Room 4", "Circulation", 3)]
    [InlineData("Xyzzy", "Circulation", 3)]
    public void A_rooms_own_name_outranks_the_category_of_its_zone(string name, string category, double load)
    {
        var model = SampleHouse.Build();
        model["Living Room"].Typed(category).Named(name);

        Assert.Equal(load, Weighed.Of(model).ImposedOn("Floor").Udl);
    }

    [Theory]
    [InlineData(0.6, "RCC", 0.075, 0.75)]
    [InlineData(3, "RCC", 0.075, 1.5)]
    [InlineData(3, "GI sheet", 0.03, 0.75)]
    [InlineData(3, "Glass", 0.012, 0.75)]
    [InlineData(3, "Steel", 0.01, 1.5)]
    public void A_chajja_and_a_sheeted_canopy_have_no_access(
        double reach,
        string material,
        double thickness,
        double load
    )
    {
        var model = SampleHouse.Build();
        model.Slab(Rect(4, -reach, 10, 0), top: 2.3, thickness).Named("Shade").Material(material);

        Assert.Equal(load, Weighed.Of(model).ImposedOn("Shade").Udl);
    }

    /// <summary>2.4 kN/m² for each metre of storage, under a roof slab whose underside is at 5.85 m.</summary>
    [Theory]
    [InlineData(2.44, 5.85)]
    [InlineData(5, 5)]
    public void Goods_reach_the_roof_where_the_room_stops_far_short_of_it(double drawn, double stored)
    {
        var model = Godown();
        model.Space("Godown", Rect(0.2, 0.2, 19.8, 9.8), height: drawn);

        Near(2.4 * stored, Weighed.Of(model, occupancy: "storage").ImposedOn("Floor").Udl);
    }

    [Fact]
    public void A_tall_room_that_laps_the_edge_of_a_mezzanine_does_not_load_it()
    {
        var model = Godown();
        model.Slab(Rect(0.2, 0.2, 6, 9.8), top: 3).Named("Mezzanine");
        model.Space("Toilet", Rect(0.2, 0.2, 5.8, 9.8), bottom: 3);
        model.Space("Godown", Rect(5.9, 0.2, 19.8, 9.8), height: 5.85);

        Assert.Equal(2, Weighed.Of(model, occupancy: "storage").ImposedOn("Mezzanine").Udl);
    }

    [Theory]
    [InlineData("Gantry girder", true)]
    [InlineData("Tie beam", false)]
    public void The_loads_of_a_crane_that_is_drawn_are_asked_for(string name, bool isAsked)
    {
        var model = Godown();
        model.Beam((0.2, 1, 5), (19.8, 1, 5)).Named(name);

        Assert.Equal(isAsked, Weighed.Of(model).Codes.Contains("crane-loads-missing"));
    }

    private static SampleModel Godown()
    {
        var model = new SampleModel();
        model.Slab(Rect(0, 0, 20, 10)).Named("Floor");
        model.Walls(Rect(0, 0, 20, 10), height: 5.85);
        model.Slab(Rect(0, 0, 20, 10), top: 6);
        return model;
    }
}
