using IS875Bim.Loads.Wind;
using IS875Bim.Samples;
using static IS875Bim.Fixtures.Blown;
using static IS875Bim.Samples.Outlines;

namespace IS875Bim.Loads.Tests.Wind;

public class WallTests
{
    [Fact]
    public void The_edge_of_a_roof_slab_under_a_parapet_does_not_set_the_roof_s_pressure() =>
        Assert.Null(On(SampleFlats.Build())["Roof slab"].MaxPressure);

    [Fact]
    public void A_wall_takes_Table_5_with_both_signs_of_Cpi_and_Kd_of_1_in_its_strips()
    {
        var wall = On(SampleHouse.Build(), "[geometry]\ncpi = 0.2")["West wall"];
        Near((0.7 + 0.2) * Pd, wall.MaxPressure);
        Near((-0.6 - 0.2) * Pd, wall.MaxSuction);
        Near((-1.0 - 0.2) * Pz, wall.LocalSuction);
        Near(
            2 * 2 * 2.85,
            wall.Zones.Where(zone => zone.IsLocal && zone.Cases[0].From is North or South).Sum(zone => zone.Area)
        );
    }

    [Fact]
    public void A_window_away_from_the_corners_has_its_own_pressure_and_no_local_one()
    {
        var windows = On(SampleHouse.Build(), "[geometry]\ncpi = 0.2")
            .Result.Elements.Where(entry => entry.Key.Kind == Model.ElementKind.Window)
            .ToList();
        Assert.Equal(3, windows.Count);
        Assert.All(windows, window =>
        {
            Near(1.8 * 0.9 * Pd, window.Value.Zones.Single().Cases.Max(each => each.Force.Max()));
            Assert.Null(window.Value.LocalSuction);
        });
    }

    [Fact]
    public void The_outer_corners_of_a_wing_have_strips_and_the_inner_corner_has_none()
    {
        var wind = On(Block([(0, 0), (20, 0), (20, 8), (10, 8), (10, 16), (0, 16)]));
        Near(
            10 * 4 * 3,
            wind.AreaOf(North, "local", -0.8)
                + wind.AreaOf(South, "local", -0.8)
                + wind.AreaOf(90, "local", -0.8)
                + wind.AreaOf(West, "local", -0.8)
        );
    }

    [Fact]
    public void A_skew_wall_counts_in_the_base_shear_by_its_projection() =>
        Near(
            ((0.9 * 16 * 3) + (0.01 * (20 - 12) * (16 + 6))) * Pd,
            On(Block([(0, 0), (20, 0), (20, 10), (10, 16), (0, 16)])).From(90).BaseShear
        );

    /// <summary>b/h = 20 gives Cf = 1.3 on the windward and on the leeward parapet.</summary>
    [Fact]
    public void A_parapet_takes_Table_26_and_no_Cpi()
    {
        var model = Block(Rect(0, 0, 20, 16));
        Array.ForEach(model.Walls(Rect(0, 0, 20, 16), height: 1, bottom: 3), wall => wall.Named("Parapet"));
        var wind = On(model);
        Near(((0.9 * 60) + (2 * 1.3 * 20)) * Pd, wind.From(South).BaseShear, 0.01);
        Assert.All(wind["Parapet"].Zones.SelectMany(zone => zone.Cases), each => Assert.Null(each.Cpi));
        Assert.Equal(wind["Parapet"].MaxPressure, -wind["Parapet"].MaxSuction);
    }

    [Fact]
    public void A_lone_wall_is_a_hoarding_with_an_oblique_case()
    {
        var model = new SampleModel();
        model.Wall((0, 0), (10, 0), height: 2).Named("Wall");
        var wind = On(model);
        Near(1.2 * 20 * Pd, wind.From(South).BaseShear);
        Near(-1.7 * 1.2 * Pz, wind["Wall"].LocalSuction);
        Assert.False(wind.Result.Wind.WindSensitive);
    }

    /// <summary>
    /// h/D = 1: Table 19 runs from +1.0 to -1.7, Table 20 gives -1.0 and Table 25 gives 0.7. Kd is 1.
    /// </summary>
    [Fact]
    public void A_round_building_takes_the_worst_of_Table_19_all_round()
    {
        var wind = On(
            Block(Circle((0, 0), 5), height: 10),
            "[geometry]\ncpi = 0.2\n[wind]\nmethod = \"force-coefficient\""
        );
        Assert.All(wind.Result.Elements.Where(entry => entry.Key.Kind == Model.ElementKind.Wall), wall =>
        {
            Near(1.2 * Pz, wall.Value.MaxPressure);
            Near(-1.9 * Pz, wall.Value.MaxSuction, 0.005);
        });
        var direction = wind.Result.Wind.Directions[0];
        Near(1.2 * 78.04 * Pz, direction.RoofUplift);
        Near(0.7 * 100 * Pz, direction.BaseShear, 0.01);
        Assert.Equal(ShearMethod.ForceCoefficient, direction.Method);
    }

    [Fact]
    public void Stilt_columns_add_to_the_base_shear()
    {
        var model = new SampleModel();
        model.Slab(Rect(0, 0, 12, 10), top: 3.15);
        model.Walls(Rect(0, 0, 12, 10), height: 2.7, bottom: 3.15);
        model.Slab(Rect(0, 0, 12, 10), top: 6);
        Array.ForEach(Rect(1, 1, 11, 9), foot => model.Column(foot).Named("Stilt"));
        var wind = On(model, "[geometry]\nground_level = 0");
        Near(2.05 * Pd, wind["Stilt"].MaxPressure);
        Near(((0.95 * 12 * 3) + (4 * 2.05 * 0.3 * 3)) * Pd, wind.From(South).BaseShear, 0.05);
    }

    [Fact]
    public void No_wind_acts_below_the_ground() =>
        Near(0.95 * 14 * 2 * Pd, On(SampleHouse.Build(), "[geometry]\nground_level = 1").From(South).BaseShear);

    /// <summary>The beams that run along the wind end against the columns, and show it nothing.</summary>
    [Theory]
    [InlineData("", 2)]
    [InlineData("[wind]\nshielding = 0.5", 1.5)]
    public void Members_behind_the_windward_frame_are_shielded_only_when_asked(string settings, double frames) =>
        Near(frames * 0.3 * (6 + 6 + 3.7) * 2.05 * Pd, On(Trestle(), settings).From(South).BaseShear);

    [Fact]
    public void Members_that_are_drawn_twice_or_through_each_other_take_their_wind_once()
    {
        var model = Trestle();
        model.Column((0, 0), top: 6);
        model.Add("IfcBeam", "Beam", SampleShape.Box((0, -0.15, 5.7), (4, 0.15, 6)));
        Near(2 * 0.3 * (6 + 6 + 3.7) * 2.05 * Pd, On(model).From(South).BaseShear);
    }

    /// <summary>
    /// At 15 × 10 m, l/w is on a step of Table 5: 0.7 + 0.2 below it and 0.7 + 0.25 above. At 14.8 m it is clear of it.
    /// </summary>
    [Theory]
    [InlineData(14.8, 0.9)]
    [InlineData(14.995, 0.95)]
    [InlineData(15, 0.95)]
    [InlineData(15.005, 0.95)]
    public void A_plan_on_a_step_of_the_table_takes_the_worse_row_and_says_so(double length, double drag)
    {
        var wind = On(Block(Rect(0, 0, length, 10)));
        Near(drag * length * 3 * Pd, wind.From(South).BaseShear);
        Assert.True(length > 15 || wind.Codes.Contains("wind-on-a-step") == length > 14.9);
    }

    /// <summary>At h/w = 0.5, Table 6 steps from -0.4 to -0.6 on the leeward half of a flat roof.</summary>
    [Theory]
    [InlineData(2.9, -0.4)]
    [InlineData(3, -0.6)]
    public void A_height_on_a_step_of_the_table_takes_the_worse_row(double height, double leeward) =>
        Near(10 * 3, On(Block(Rect(0, 0, 10, 6), height)).AreaOf(South, "GH", leeward));

    /// <summary>Table 33 gives 3.3 at a solidity of 0.2, and wind onto a corner 1.2 times that.</summary>
    [Fact]
    public void A_lattice_tower_is_chosen_in_the_settings() =>
        Near(
            1.2 * 3.3 * 0.2 * 4.3 * 6 * Pd,
            On(Trestle(), "[wind]\nlattice_tower = \"square\"\nsolidity = 0.2").From(South).BaseShear
        );

    private static SampleModel Block(Xy[] outline, double height = 3)
    {
        var model = new SampleModel();
        model.Slab(outline);
        model.Walls(outline, height - 0.15);
        model.Slab(outline, height);
        return model;
    }

    /// <summary>Four columns of 0.3 m on a square of 4 m, joined at the top by beams of 0.3 m.</summary>
    private static SampleModel Trestle()
    {
        var model = new SampleModel();
        Array.ForEach(Rect(0, 0, 4, 4), foot => model.Column(foot, top: 6));
        foreach (var at in (double[])[0, 4])
        {
            model.Add("IfcBeam", "Beam", SampleShape.Box((0.15, at - 0.15, 5.7), (3.85, at + 0.15, 6)));
            model.Add("IfcBeam", "Beam", SampleShape.Box((at - 0.15, 0.15, 5.7), (at + 0.15, 3.85, 6)));
        }

        return model;
    }
}
