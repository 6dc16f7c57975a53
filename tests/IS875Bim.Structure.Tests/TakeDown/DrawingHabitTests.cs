using IS875Bim.Fixtures;
using IS875Bim.Samples;
using static IS875Bim.Fixtures.Blown;
using static IS875Bim.Samples.Outlines;
using static IS875Bim.Structure.Tests.TakeDown.Frames;

namespace IS875Bim.Structure.Tests.TakeDown;

/// <summary>Ways of drawing that once moved a load, each held to the load that statics gives.</summary>
public class DrawingHabitTests
{
    /// <summary>A 4 m square panel gives each beam a triangle of 4 m², wherever the joint is.</summary>
    [Theory]
    [InlineData(0.5)]
    [InlineData(2.9)]
    public void A_joint_in_a_slab_is_no_free_edge(double joint)
    {
        var model = Bay(Rect(0, 0, 4, 4));
        model.Slab(Rect(0, 0, joint, 4), 3).Named("West");
        model.Slab(Rect(joint, 0, 4, 4), 3).Named("East");
        var bay = Weighed.Of(model);

        Assert.All([0, 1, 2, 3], side => Near((4 * Slab) + (3.7 * Beam), bay.CarriedBy($"Side {side}").Dead));
        Near(joint * 4 * Slab, bay.CarriedBy("West").Dead);
    }

    [Fact]
    public void Each_piece_of_a_slab_carries_the_wall_that_stands_on_it()
    {
        var model = Bay(Rect(0, 0, 4, 4));
        model.Slab(Rect(0, 0, 2, 4), 3).Named("West");
        model.Slab(Rect(2, 0, 4, 4), 3).Named("East");
        model.Wall((1, 2), (2.5, 2), 1, 0.1, bottom: 3).Named("Dwarf wall");
        var bay = Weighed.Of(model);

        var wall = bay.DeadOn("Dwarf wall").Weight;
        Near((8 * Slab) + (wall * 2 / 3), bay.CarriedBy("West").Dead, 0.005);
        Near((8 * Slab) + (wall / 3), bay.CarriedBy("East").Dead, 0.005);
    }

    /// <summary>The thickening weighs 8.44 kN, and acts 1.75 m along a 6 m side and 0.6 m along the other.</summary>
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_small_slab_under_a_large_one_hangs_from_it_in_either_order(bool isLargeFirst)
    {
        var model = new SampleModel();
        model.Columns(Grid([0, 6], [0, 6]));
        Action[] slabs =
        [
            () => model.Slab(Rect(-0.15, -0.15, 6.15, 6.15), 3),
            () => model.Slab(Rect(1, -0.15, 2.5, 1.35), 2.85).Named("Thickening"),
        ];
        Array.ForEach(isLargeFirst ? slabs : [slabs[1], slabs[0]], draw => draw());
        var table = Weighed.Of(model);

        var half = (6.3 * 6.3 * Slab / 2) + (2 * Column);
        Near(half + (2.25 * Slab * 5.4 / 6), table.CarriedBy("0,0,3").Dead + table.CarriedBy("6,0,3").Dead, 0.005);
        Near(half + (2.25 * Slab * 4.25 / 6), table.CarriedBy("0,0,3").Dead + table.CarriedBy("0,6,3").Dead, 0.005);
    }

    [Theory]
    [InlineData(0.02)]
    [InlineData(0.1)]
    public void Walls_that_lap_the_ground_slab_are_still_supports(double lap)
    {
        var model = new SampleModel();
        model.Walls(Rect(0, 0, 8, 5), 2.85, 0.23);
        model.Slab(Rect(0, 0, 8, 5), 3).Named("Roof");
        model.Slab(Rect(0.23 - lap, 0.23 - lap, 7.77 + lap, 4.77 + lap)).Named("Ground slab");
        var house = Weighed.Of(model);

        var walls = house.TakeDown.Supports.Where(support => support.Name != "Ground slab").ToList();
        Assert.Equal(4, walls.Count);
        Near(8 * 5 * Roof, walls.Sum(wall => wall.Imposed));
    }

    [Fact]
    public void A_wall_drawn_in_two_panels_shares_its_footing_load_by_their_lengths()
    {
        var model = new SampleModel();
        model.Wall((0, 0), (2, 0), 2.85, 0.23).Named("Short");
        model.Wall((2, 0), (8, 0), 2.85, 0.23).Named("Long");
        model.Wall((0, 3), (8, 3), 2.85, 0.23);
        model.Slab(Rect(0, 0, 8, 3), 3);
        var supports = Weighed.Of(model).TakeDown.Supports.ToDictionary(support => support.Name);

        Near(2 * 1.5 * Roof, supports["Short"].Imposed, 0.01);
        Near(6 * 1.5 * Roof, supports["Long"].Imposed, 0.01);
    }

    [Fact]
    public void Each_length_of_a_spliced_beam_has_its_own_diagram()
    {
        var model = Roofed(4, 4).Remove(element => element.Name == "Side 0");
        model.Beam(new(0.15, 0, 2.85), new(1, 0, 2.85), 0.3, 0.4).Named("Short");
        model.Beam(new(1, 0, 2.85), new(3.85, 0, 2.85), 0.3, 0.4).Named("Long");
        var bay = Weighed.Of(model);

        Near(1, bay.CarriedBy("Short").Line!.Span);
        Near(1 * Roof, bay.CarriedBy("Short").Line!.Imposed.Max(corner => corner.Y), 0.01);
        Near(2 * Roof, bay.CarriedBy("Long").Line!.Imposed.Max(corner => corner.Y), 0.01);
        Near(4 * Roof, bay.CarriedBy("0,0,3").Imposed);
    }

    /// <summary>
    /// Joists at 600 mm between a floor's boards and its ceiling each take a strip 0.6 m wide, less the triangle of
    /// 0.09 m² that the wall takes at each end.
    /// </summary>
    [Fact]
    public void Joists_inside_a_floor_carry_it()
    {
        var model = new SampleModel();
        model.Wall((0, 0), (6, 0), 2.8, 0.23);
        model.Wall((0, 4), (6, 4), 2.8, 0.23);
        model.Slab(Rect(0, 0, 6, 4), 2.83, 0.03).Material("Timber");
        model.Slab(Rect(0, 0, 6, 4), 3.06, 0.03).Material("Timber");
        for (var i = 0; i <= 10; i++)
        {
            model.Beam(new(0.6 * i, 0, 3.03), new(0.6 * i, 4, 3.03), 0.05, 0.2).Material("Timber").Named($"Joist {i}");
        }

        Near(((0.6 * 4) - 0.18) * Roof, Weighed.Of(model).CarriedBy("Joist 5").Imposed, 0.02);
    }

    /// <summary>The outer joist takes half a bay of 2 m and an overhang of 1 m, whose lever adds 0.25 m more.</summary>
    [Fact]
    public void A_deck_on_joists_does_not_rest_on_the_columns_that_pass_its_edge()
    {
        var model = new SampleModel();
        foreach (var x in new double[] { 0, 6 })
        {
            model.Column((x, 0), 0, 3.5);
            model.Column((x, 6), 0, 3.5);
            model.Beam(new(x, 0.15, 2.6), new(x, 5.85, 2.6), 0.3, 0.4);
        }

        foreach (var y in new double[] { 1, 3, 5 })
        {
            model.Beam(new(0, y, 2.85), new(6, y, 2.85), 0.15, 0.25).Named($"Joist {y}");
        }

        model.Slab(Rect(0, 0, 6, 6), 3);

        Near(6 * 2.25 * Roof, Weighed.Of(model).CarriedBy("Joist 1").Imposed, 0.01);
    }

    [Fact]
    public void A_floor_over_a_basement_that_has_no_slab_is_not_on_the_soil()
    {
        var model = new SampleModel();
        model.Storey("Ground floor", 0);
        foreach (var bottom in new[] { -2.8, 0 })
        {
            model.Walls(Rect(0, 0, 8, 6), 2.65, 0.23, bottom);
            model.Wall((4, 0.23), (4, 5.77), 2.65, 0.23, bottom);
        }

        model.Slab(Rect(0, 0, 8, 6)).Named("Floor");
        model.Slab(Rect(0, 0, 8, 6), 2.8);
        var supports = Weighed.Of(model).TakeDown.Supports;

        Assert.All(supports, support => Near(-2.8, support.At.Z));
        Near(8 * 6 * (2 + Roof), supports.Sum(support => support.Imposed));
    }

    /// <summary>
    /// The panel spans one way, so an end beam has only the 4 m² of balcony beside it, and that at its corners.
    /// </summary>
    [Fact]
    public void A_balcony_all_round_a_long_slab_loads_the_end_beams_too()
    {
        var model = Bay(Rect(0, 0, 12, 4));
        model.Slab(Rect(-1, -1, 13, 5), 3);

        Assert.InRange(Weighed.Of(model).CarriedBy("Side 1").Imposed!.Value, 4 * Roof, 5.5 * Roof);
    }

    /// <summary>The middle pile of three takes half of the beam and its wall.</summary>
    [Fact]
    public void A_beam_rests_on_hollow_piles()
    {
        var model = new SampleModel();
        foreach (var x in new double[] { 0, 3, 6 })
        {
            Xy[] bore = Rect(x - 0.114, -0.114, x + 0.114, 0.114);
            model.Slab(Rect(x - 0.12, -0.12, x + 0.12, 0.12), -0.4, 8, bore).As("IfcPile").Named($"Pile {x}");
        }

        model.Beam(new(0, 0, 0), new(6, 0, 0), 0.2, 0.4).Named("Beam");
        model.Wall((0, 0), (6, 0));
        var row = Weighed.Of(model);

        Near(row.CarriedBy("Beam").Dead / 2, row.CarriedBy("Pile 3").Dead - row.DeadOn("Pile 3").Weight);
    }

    [Fact]
    public void A_column_on_a_raft_on_piles_does_not_float()
    {
        var model = Roofed(4, 4);
        model.Slab(Rect(-1, -1, 5, 5), 0, 0.6).Predefined("BASESLAB");
        foreach (var at in Grid([-0.5, 2, 4.5], [-0.5, 2, 4.5]))
        {
            model.Column(at, -8, -0.6).As("IfcPile");
        }

        var raft = Weighed.Of(model);

        Assert.Equal(9, raft.TakeDown.Supports.Count);
        Assert.DoesNotContain("column-floating", raft.Codes);
    }
}
