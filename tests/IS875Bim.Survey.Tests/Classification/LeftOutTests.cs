using IS875Bim.Fixtures;
using IS875Bim.Model;
using IS875Bim.Samples;
using IS875Bim.Settings;
using static IS875Bim.Fixtures.Measured;
using static IS875Bim.Samples.Outlines;

namespace IS875Bim.Survey.Tests.Classification;

/// <summary>What is in the model but not in the building.</summary>
public class LeftOutTests
{
    [Theory]
    [InlineData("Pset_WallCommon", "Status", "DEMOLISH", true)]
    [InlineData("Pset_WallCommon", "Status", "TEMPORARY", true)]
    [InlineData("Pset_WallCommon", "Status", "EXISTING", false)]
    [InlineData("AC_Pset_RenovationAndPhasing", "Renovation Status", "To Be Demolished", true)]
    [InlineData("ArchiCADProperties", "Umbau-Status", "Abbruch", true)]
    [InlineData("Phasing", "Phase Demolished", "New Construction", true)]
    [InlineData("Phasing", "Phase Demolished", "None", false)]
    [InlineData("Phasing", "Phase Created", "Demolition", false)]
    [InlineData("Other", "Status", "Not to be demolished", false)]
    public void A_demolished_wall_goes_with_its_door(string set, string name, string value, bool isGone)
    {
        var (model, _) = Box();
        var wall = model.Wall((5, 0.2), (5, 5.8)).Door(1).Property(set, name, value);
        var house = Of(model);
        Assert.All([wall, wall.LastInsert], one => Assert.Equal(isGone, house.PlacingOf(one).Building is null));
    }

    [Fact]
    public void Provisions_are_empty_space()
    {
        var (model, _) = Box();
        var typed = model.Proxy("Box", (1, 1, 0), (3, 1.4, 2.8)).Predefined("PROVISIONFORVOID");
        var named = model.Proxy("Box", (4, 1, 0), (5, 2, 2)).Typed("ProvisionForVoid");
        var tank = model.Proxy("Box", (6, 1, 0), (7, 2, 1));
        var house = Of(model);
        Assert.All([typed, named], one =>
            Assert.Contains("provision", house.PlacingOf(one).LeftOutBecause, StringComparison.Ordinal)
        );
        Assert.Equal(0, house.PlacingOf(tank).Building);
    }

    [Theory]
    [InlineData("Generic", 78)]
    [InlineData("Generic", 3)]
    [InlineData("Electrical riser", 78)]
    public void Risers_make_no_tower(string name, double pieceHeight)
    {
        var (model, _) = Box();
        for (var z = 0.0; z < 78; z += pieceHeight)
        {
            model.Add(
                "IfcBuildingElementProxy",
                name,
                SampleShape.Prism(Rect(2, 2, 5, 4), z, z + pieceHeight, Rect(2.1, 2.1, 4.9, 3.9))
            );
            model.Proxy(name, (6, 2, z), (8, 2.4, z + pieceHeight));
        }

        var house = Of(model);
        house.AssertSize(10, 6, 3.15, 3.15);
        house.AssertAreas(96, 0);
    }

    [Fact]
    public void Paving_is_left_out_and_the_floors_of_a_veranda_and_a_porch_are_not()
    {
        var (model, _) = Box();
        var floor = model.Slab(Rect(0, 0, 10, 6), 0.45);
        var plot = model.Slab(Rect(-10, -10, 20, 16));
        var veranda = model.Slab(Rect(0, 6, 10, 8), 0.45);
        model.Slab(Rect(0, 6, 10, 8), 3.15);
        var path = model.Slab(Rect(10, 2, 18, 3), 0.05, 0.05);
        var house = Of(model);
        Assert.All([plot, path], slab => Assert.Null(house.PlacingOf(slab).Building));
        Assert.All([floor, veranda], slab => Assert.Equal(0, house.PlacingOf(slab).Building));
    }

    [Fact]
    public void A_slab_named_as_terrain_is_the_ground_only_if_it_runs_on_past_the_building()
    {
        var (model, _) = Box();
        var floor = model.Slab(Rect(0, 0, 10, 6), 0.15).Named("Floor at terrain level");
        var ground = model.Slab(Rect(-10, -10, 20, 16), -0.3).Named("Terrain");
        model.Slab(Rect(-10, -10, 20, 16), -0.2, 0.1).Named("Paving");
        var house = Of(model);
        Assert.Equal(0, house.PlacingOf(floor).Building);
        Assert.Equal("terrain", house.PlacingOf(ground).LeftOutBecause);
    }

    [Theory]
    [InlineData("Driveway", false)]
    [InlineData("Floor", true)]
    public void A_drive_up_the_hill_is_no_canopy(string name, bool hasTerrain)
    {
        var (model, _) = Box();
        var drive = model.Slab(Rect(12, -10, 32, 20), 2.6).Named(name);
        model.Slab(Rect(10, 0, 12, 6), 0);
        if (hasTerrain)
        {
            model.Terrain(
                [(-5, -10, 0), (11.5, -10, 0), (11.5, 20, 0), (-5, 20, 0)],
                [(12, -10, 2.4), (40, -10, 2.4), (40, 20, 2.4), (12, 20, 2.4)]
            );
        }

        var house = Of(model);
        Assert.Null(house.PlacingOf(drive).Building);
        house.AssertSize(10, 6, 3.15, 3.15);
        Assert.Equal(0, house.RoofPlan(RoofSurfaceKind.Canopy));
    }

    [Theory]
    [InlineData(0.55, 2.1, 0.5, "Wall")]
    [InlineData(0.9, 2.1, 0.8, "Wall")]
    [InlineData(0.9, 2.4, 0.8, "Wall")]
    [InlineData(1, 2.7, 0.9, "Compound wall")]
    public void A_compound_wall_close_to_the_house_is_not_in_its_plan(
        double gap,
        double height,
        double eaves,
        string name
    )
    {
        var model = new SampleModel();
        model.Walls(Rect(0, 0, 10, 6));
        model.Slab(Rect(-eaves, -eaves, 10 + eaves, 6 + eaves), 3.15);
        var reach = gap + 0.2;
        var boundary = model.Walls(Rect(-reach, -reach, 10 + reach, 6 + reach), height);
        Array.ForEach(boundary, wall => wall.Named(name));
        var house = Of(model);
        house.AssertSize(10, 6, 3.15, 3.15);
        house.AssertAreas(96, 0);
        Assert.Contains("compound-walls", house.Codes);
        Assert.True(house.WallArea(WallSurfaceKind.FreeStanding) > 0.9 * 32 * height);
    }

    [Fact]
    public void A_compound_wall_with_piers_is_not_in_the_plan_of_a_bare_frame()
    {
        var model = new SampleModel();
        Array.ForEach(Rect(0.15, 0.15, 9.85, 5.85), corner => model.Column(corner));
        model.Slab(Rect(0, 0, 10, 6), 3.15);
        Array.ForEach(Rect(-0.8, -0.8, 14, 9), corner => model.Column(corner, top: 2));
        model.Walls(Rect(-0.9, -0.9, 14.1, 9.1), 1.8);
        Of(model).AssertSize(10, 6, 3.15, 3.15);
    }

    [Fact]
    public void A_slab_over_the_whole_plot_stays_where_it_is_the_only_floor()
    {
        var (model, _) = Box();
        var plot = model.Slab(Rect(-20, -20, 30, 26));
        Assert.Equal(0, Of(model).PlacingOf(plot).Building);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_slab_over_the_whole_plot_stays_where_it_spans_a_basement(bool hasBasementFloor)
    {
        var (model, _) = Box();
        model.Walls(Rect(0, 0, 10, 6), 2.6, bottom: -2.8);
        if (hasBasementFloor)
        {
            model.Slab(Rect(0, 0, 10, 6), -2.8);
        }

        var plot = model.Slab(Rect(-10, -10, 20, 16), -0.05);
        model.Slab(Rect(0, 0, 10, 6), 0, 0.05);
        Assert.Equal(0, Of(model).PlacingOf(plot).Building);
    }

    [Fact]
    public void Paving_that_only_laps_a_basements_wall_is_left_out()
    {
        var (model, _) = Box();
        model.Walls(Rect(0, 0, 10, 6), 2.85, bottom: -3);
        model.Slab(Rect(0, 0, 10, 6), -3);
        model.Slab(Rect(0.1, 0.1, 9.9, 5.9));
        var paving = model.Slab(Rect(-5, -5, 15, 11), 0, 0.15, Rect(0.1, 0.1, 9.9, 5.9));
        Assert.Null(Of(model).PlacingOf(paving).Building);
    }

    [Fact]
    public void A_yard_at_the_plinth_is_paving_and_a_cantilever_and_a_framed_deck_are_not()
    {
        var (model, _) = Box();
        var yard = model.Slab(Rect(0, -12, 10, 0), 1);
        var onYard = model.Wall((0, -11.9), (10, -11.9), 2.7, bottom: 1);
        var cantilever = model.Slab(Rect(10, 0, 11.5, 6), 1);
        var deck = model.Slab(Rect(0, 6, 10, 12), 1);
        model.Beam((0, 12.15, 0.8), (10, 12.15, 0.8));
        var house = Of(model);
        Assert.Null(house.PlacingOf(yard).Building);
        Assert.True(house.PlacingOf(onYard).Identity.IsCompoundWall);
        Assert.All([cantilever, deck], slab => Assert.Equal(0, house.PlacingOf(slab).Building));
    }

    [Fact]
    public void A_compound_wall_steps_down_the_slope_and_runs_past_the_terrain()
    {
        var (model, _) = Box();
        model.Terrain(
            [(-5, -5, 0), (15, -5, 0), (15, 11, 0), (-5, 11, 0)],
            [(15, -5, 0), (30, -5, -3), (30, 11, -3), (15, 11, 0)]
        );
        var downhill = model.Wall((30.2, -5), (30.2, 11), 2.7, bottom: -3.2);
        var uphill = model.Wall((-12, -5), (-12, 11), 2.7, bottom: 1.5);
        var house = Of(model);
        Assert.All([downhill, uphill], wall => Assert.True(house.PlacingOf(wall).Identity.IsCompoundWall));
    }

    [Fact]
    public void An_escape_route_is_no_wall_but_a_wall_along_it_is()
    {
        var (model, _) = Box();
        var route = model.Proxy("EscapeRoute3D_Room 1", (1, 1, 0), (8, 1.5, 2.4));
        var wall = model.Proxy("Escape route wall", (1, 3, 0), (8, 3.2, 3));
        var house = Of(model);
        Assert.Null(house.PlacingOf(route).Building);
        Assert.Equal(ElementKind.Wall, house.PlacingOf(wall).Kind);
    }

    [Fact]
    public void An_open_slab_with_a_room_on_it_and_a_ramp_to_the_roof_are_building()
    {
        var (model, _) = Box();
        var sitOut = model.Slab(Rect(0, -3, 4, 0));
        model.Space("Sit-out", Rect(0, -3, 4, 0));
        var ramp = model
            .RoofSlab([(10, 0, 3.15), (35, 0, 0), (35, 4, 0), (10, 4, 3.15)])
            .As("IfcRampFlight")
            .Predefined("NOTDEFINED");
        var house = Of(model);
        Assert.All([sitOut, ramp], one => Assert.Equal(0, house.PlacingOf(one).Building));
    }

    [Fact]
    public void The_dado_wall_under_a_sheds_sheeting_is_no_compound_wall()
    {
        var model = new SampleModel();
        model.Walls(Rect(0, 0, 10, 6), 2);
        Array.ForEach(model.Walls(Rect(0, 0, 10, 6), 4, 0.001, 2), sheet => sheet.As("IfcCovering"));
        model.Slab(Rect(0.2, 0.2, 9.8, 5.8), 6, 0.05);
        var shed = Of(model);
        shed.AssertAreas(32 * 6, 0);
        Assert.DoesNotContain("compound-walls", shed.Codes);
    }
}
