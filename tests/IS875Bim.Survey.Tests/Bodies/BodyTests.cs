using IS875Bim.Fixtures;
using IS875Bim.Samples;
using IS875Bim.Settings;
using static IS875Bim.Samples.Outlines;

namespace IS875Bim.Survey.Tests.Bodies;

public class BodyTests
{
    [Theory]
    [InlineData(0, 1)]
    [InlineData(0.01, 1)]
    [InlineData(-0.1, 1)]
    [InlineData(0.025, 2)]
    public void Slabs_that_touch_are_one_plate_and_an_expansion_joint_parts_them(double gap, int plates)
    {
        var model = Walled();
        model.Slab(Rect(0, 0, 3, 6), 3.15).Named("Slab");
        model.Slab(Rect(3 + gap, 0, 8, 6), 3.15).Named("Slab");

        Assert.Equal(plates, Named("Slab", model).Count);
    }

    [Fact]
    public void A_sunken_slab_and_one_that_meets_only_a_corner_are_plates_of_their_own()
    {
        var model = Walled();
        model.Slab(Rect(0, 0, 4, 3), 3.15).Named("Slab");
        model.Slab(Rect(4, 3, 8, 6), 3.15).Named("Slab");
        model.Slab(Rect(4, 0, 8, 3), 3.05).Named("Slab");

        Assert.Equal(3, Named("Slab", model).Count);
    }

    [Fact]
    public void Precast_planks_stay_apart_but_each_is_whole_along_its_span()
    {
        var model = Walled();
        for (var i = 0; i < 5; i++)
        {
            model.Slab(Rect(0, 1.2 * i, 3.5, 1.2 * (i + 1)), 3.15).Named("Plank");
            model.Slab(Rect(3.5, 1.2 * i, 8, 1.2 * (i + 1)), 3.15).Named("Plank");
        }

        var planks = Named("Plank", model);

        Assert.Equal(5, planks.Count);
        Assert.All(planks, plank => Assert.Equal(8, plank.Shape.Length, 0.001));
    }

    [Fact]
    public void A_slab_that_the_settings_name_is_not_joined_to_one_that_they_do_not()
    {
        var model = Walled();
        model.Slab(Rect(0, 0, 3, 6)).Named("Over the sump");
        model.Slab(Rect(3, 0, 8, 6)).Named("On fill");
        var settings = new ProjectSettings { TakeDown = new() { SuspendedSlabs = ["Over the sump"] } };

        var bodies = Measured.Of(model, settings).Building.Bodies;

        Assert.Equal(5 * 6, bodies.Sum(body => body.OnSoil.Area), 0.001);
    }

    [Fact]
    public void Panels_courses_and_plaster_are_one_wall()
    {
        var model = Walled();
        model.Wall((1, 3), (4, 3), 1, 0.23).Named("Inner");
        model.Wall((4, 3), (7, 3), 1, 0.23).Named("Inner");
        model.Wall((1, 3), (7, 3), 2, 0.23, bottom: 1).Named("Inner");
        model.Wall((1, 3.121), (7, 3.121), 3, 0.012).Material("Cement plaster").Named("Inner");

        var wall = Assert.Single(Named("Inner", model));

        Assert.Equal(4, wall.Parts.Count);
        Assert.Equal(6, wall.Run, 0.001);
        Assert.Equal(0.242, wall.Thickness, 0.001);
    }

    [Fact]
    public void Party_walls_and_walls_of_two_heights_stay_two()
    {
        var model = Walled();
        model.Wall((1, 2), (7, 2), 3, 0.2).Named("Party");
        model.Wall((1, 2.2), (7, 2.2), 3, 0.2).Named("Party");
        model.Wall((1, 4), (4, 4), 3, 0.2).Named("Stepped");
        model.Wall((4, 4), (7, 4), 1, 0.2).Named("Stepped");

        Assert.Equal(2, Named("Party", model).Count);
        Assert.Equal(2, Named("Stepped", model).Count);
    }

    /// <summary>
    /// A wall 7 m high passes a 200 mm slab at 3 m, and a 400 mm column at 2 m of its 6 m. That leaves bays of 1.8 and
    /// 3.8 m, and storeys of 2.8 and 4 m of brickwork.
    /// </summary>
    [Fact]
    public void A_wall_is_cut_at_floors_and_columns_and_each_piece_has_its_own_weight()
    {
        var model = Walled();
        model.Slab(Rect(0, 0, 8, 6), 3, 0.2);
        model.Column((3, 3), 0, 7, 0.4, 0.4).Named("Column");
        model.Wall((1, 3), (7, 3), 7, 0.23).Named("Through");

        var shares = Named("Through", model).Select(wall => wall.Parts.Single().Share * 5.6 * 6.8).Order();

        Assert.Equal([1.8 * 2.8, 1.8 * 4, 3.8 * 2.8, 3.8 * 4], shares, (a, b) => Math.Abs(a - b) < 0.001);
        Assert.Equal([3, 7], Named("Column", model).Select(column => Math.Round(column.Top, 3)).Order());
    }

    [Theory]
    [InlineData(false, 1)]
    [InlineData(true, 2)]
    public void The_lengths_of_a_beam_are_one_member_unless_a_column_is_at_their_joint(bool hasColumn, int members)
    {
        var model = Walled();
        model.Beam(new(0, 3, 3), new(3, 3, 3)).Named("Beam");
        model.Beam(new(3, 3, 3), new(8, 3, 3)).Named("Beam");
        model.Column((hasColumn ? 3 : 6, 3), 0, 2.55);

        Assert.Equal(members, Named("Beam", model).Count);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(37)]
    public void Contacts_are_measured_between_plans_and_not_between_boxes(double degrees)
    {
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(degrees));
        Xy At(double x, double y) => ((x * cos) - (y * sin), (x * sin) + (y * cos));
        var model = new SampleModel();
        model.Wall(At(0, 0), At(6, 0), 3, 0.2).Named("Wall");
        model.Wall(At(6, 0), At(9, 0), 2, 0.2).Named("In line");
        model.Wall(At(2, 0.1), At(2, 3), 3, 0.2).Named("Cross wall");
        model.Wall(At(4, -1), At(4, 1), 3, 0.2).Named("Crossing");
        model.Wall(At(0, -0.5), At(3, -0.5), 3, 0.2).Named("Apart");
        model.Slab([At(0, -0.1), At(6, -0.1), At(6, 3), At(0, 3)], 3.15).Named("Slab");
        var building = Measured.Of(model).Building;

        var contacts = building.Contacts.Touching(building.Bodies.Single(body => body.Element.Name == "Wall"));

        Assert.Equal(
            ["Cross wall Beside", "Crossing Through", "In line EndTo", "Slab Under"],
            contacts.Select(contact => $"{contact.Other.Element.Name} {contact.Kind}").Order(StringComparer.Ordinal)
        );
    }

    private static SampleModel Walled()
    {
        var model = new SampleModel();
        model.Walls(Rect(0, 0, 8, 6));
        return model;
    }

    private static List<Body> Named(string name, SampleModel model) =>
        [.. Measured.Of(model).Building.Bodies.Where(body => body.Element.Name == name)];
}
