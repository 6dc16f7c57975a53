using IS875Bim.Model;
using IS875Bim.Samples;
using IS875Bim.Settings;
using static IS875Bim.Fixtures.Measured;
using static IS875Bim.Samples.Outlines;

namespace IS875Bim.Survey.Tests.Openings;

/// <summary>The hall is 30 × 12 m with 5 m walls, so it has 420 m² of wall under a roof at 5.15 m.</summary>
public class InternalPressureTests
{
    [Theory]
    [InlineData(0, 3, 3, 0.2)]
    [InlineData(0, 4, 2.5, 0.5)]
    [InlineData(1, 4, 4, 0.5)]
    public void One_opening_of_ten_square_metres_rules_out_the_lowest_class(
        int wall,
        double width,
        double height,
        double cpi
    )
    {
        var (model, walls) = Hall();
        walls[wall].Door(2, width, height, name: "Shutter");
        var hall = Of(model);
        Assert.InRange(hall.Building.Openings.Percent, 2, 4);
        Assert.Equal(cpi, hall.Building.Openings.Cpi);
        Assert.Equal(cpi > 0.2, hall.Codes.Contains("cpi-large-opening"));
        Assert.Equal(
            0.2,
            Of(model, new ProjectSettings { Openings = new() { Sealed = ["Shutter"] } }).Building.Openings.Cpi
        );
    }

    /// <summary>4 m² in an 18 m² facade, and 4.2 % of all the walls. The next class is at 20 % of 96 m².</summary>
    [Fact]
    public void So_does_a_smaller_one_that_takes_over_a_fifth_of_its_facade()
    {
        var (model, walls) = Box();
        walls[1].Window(2, 2, 2, sill: 0.5);
        var check = Of(model).Building.Openings;
        Assert.Equal(0.5, check.Cpi);
        Assert.Equal(19.2 - 4, check.Readings[0].Margin!.Value, 0.01);
    }

    /// <summary>The throat is 26 m², and the edge of the hood 57.6 m long.</summary>
    [Theory]
    [InlineData(1.2, 26)]
    [InlineData(0.6, 26)]
    [InlineData(0.4, 23)]
    public void The_throat_of_an_open_ridge_is_open_area(double gap, double area)
    {
        var (model, _) = Hall(Rect(2, 5.5, 28, 6.5));
        model.Slab(Rect(1.6, 5, 28.4, 7), top: 5.15 + gap + 0.02, thickness: 0.02).Named("Hood");
        var hall = Of(model);
        Assert.Equal(
            ("Hood", area),
            hall.Building.Openings.Ventilators.Select(found => (found.Name, Math.Round(found.Area, 1))).Single()
        );
        Assert.Equal(100 * area / 420, hall.Building.Openings.Percent, 0.1);
        Assert.Equal(0.5, hall.Building.Openings.Cpi);
        Assert.Equal(
            Severity.Warning,
            hall.Survey.Diagnostics.Single(found => found.Code == "cpi-ventilators").Severity
        );
        Assert.Equal(
            0.2,
            Of(model, new ProjectSettings { Openings = new() { Sealed = ["Hood"] } }).Building.Openings.Cpi
        );
    }

    /// <summary>
    /// The throat is 26 × 0.6 m, and the two slopes of the hood miss each other by a hair or not at all.
    /// </summary>
    [Theory]
    [InlineData(0)]
    [InlineData(0.001)]
    public void A_ridge_hood_in_two_slopes_is_found_however_they_meet(double joint)
    {
        var (model, _) = Hall(Rect(2, 5.7, 28, 6.3));
        model.RoofSlab([(2, 5.2, 5.6), (28, 5.2, 5.6), (28, 6 - joint, 5.76), (2, 6 - joint, 5.76)], 0.02);
        model.RoofSlab([(2, 6, 5.76), (28, 6, 5.76), (28, 6.8, 5.6), (2, 6.8, 5.6)], 0.02);
        Assert.Equal(26 * 0.6, Of(model).Building.Openings.OpeningArea, 0.1);
    }

    [Fact]
    public void A_hood_that_is_drawn_in_one_piece_with_its_posts_is_a_hood()
    {
        var (model, _) = Hall(Rect(2, 5.7, 28, 6.3));
        var posts = Rect(1.9, 5.6, 28, 6.3)
            .Select(foot => SampleShape.Box((foot.X, foot.Y, 5.15), (foot.X + 0.05, foot.Y + 0.05, 5.6)));
        model.Add("IfcRoof", "Hood", [SampleShape.Box((1.9, 5.3, 5.6), (28.1, 6.7, 5.63)), .. posts]);
        Assert.Equal(26 * 0.6, Of(model).Building.Openings.OpeningArea, 0.1);
    }

    /// <summary>An object without a class stands on a hole of 2 × 1 m: two kerbs and a cap, or a closed box.</summary>
    [Theory]
    [InlineData(true, 2)]
    [InlineData(false, 0)]
    public void An_object_over_a_hole_is_a_ventilator_if_its_sides_are_open(bool isOpen, double area)
    {
        var (model, _) = Hall(Rect(4, 5, 6, 6));
        SampleShape[] cowl =
        [
            SampleShape.Box((3.9, 4.9, 5.15), (6.1, 5, 5.4)),
            SampleShape.Box((3.9, 6, 5.15), (6.1, 6.1, 5.4)),
            SampleShape.Box((3.9, 4.7, 5.75), (6.1, 6.3, 5.77)),
        ];
        model.Add(
            "IfcBuildingElementProxy",
            "Unit",
            isOpen ? cowl : [SampleShape.Box((3.9, 4.9, 5.15), (6.1, 6.1, 5.77))]
        );
        Assert.Equal(area, Of(model).Building.Openings.OpeningArea, 0.01);
    }

    [Fact]
    public void A_raised_roof_on_its_own_walls_is_no_ventilator()
    {
        var (model, _) = Hall(Rect(2, 5, 28, 7));
        model.Walls(Rect(1.8, 4.8, 28.2, 7.2), height: 0.8, bottom: 5.15);
        model.Slab(Rect(1.5, 4.5, 28.5, 7.5), top: 6.1);
        Assert.Empty(Of(model).Building.Openings.Ventilators);
    }

    /// <summary>Six holes of 3.61 m² would be 5.2 % of the walls.</summary>
    [Fact]
    public void Bare_holes_are_taken_as_lost_roof_lights_and_reported_where_they_would_raise_the_class()
    {
        var hall = Of(Hall([.. Enumerable.Range(0, 6).Select(i => Rect(2 + (4 * i), 3, 3.9 + (4 * i), 4.9))]).Model);
        Assert.Equal((0, 0.2), (hall.Building.Openings.OpeningArea, hall.Building.Openings.Cpi));
        Assert.Contains("cpi-roof-holes", hall.Codes);
    }

    [Fact]
    public void A_bare_hole_is_listed_but_a_flue_a_roof_light_and_a_shade_roof_are_not()
    {
        var (model, _) = Hall(Rect(3, 3, 4, 4), Rect(8, 3, 9, 4), Rect(13, 3, 14, 4));
        model.Walls(Rect(7.8, 2.8, 9.2, 4.2), height: 6.5);
        model.Add("IfcWindow", "Roof light", SampleShape.Box((12.9, 2.9, 5.15), (14.1, 4.1, 5.25)));
        model.Slab(Rect(20, 2, 26, 8), top: 7.6, thickness: 0.02);
        Assert.Equal(1, Of(model).Building.Openings.Ventilators.Sum(found => found.Area), 0.01);
    }

    /// <summary>
    /// 20.4 of 96 m² is 21.3 %. A 3 m square box on the roof has 24 m² of wall, and a door of 1.6 m².
    /// </summary>
    [Theory]
    [InlineData(false, 96, 0.7, "cpi-closed-boxes")]
    [InlineData(true, 121.8, 0.5, "cpi-without-stair-heads")]
    public void A_tank_is_no_wall_area_and_a_stair_head_that_lowers_the_class_is_reported(
        bool hasDoor,
        double wallArea,
        double cpi,
        string code
    )
    {
        var (model, walls) = Box();
        foreach (var (wall, at) in new[] { (0, 1.0), (0, 4), (0, 7), (2, 1), (2, 4), (2, 7), (1, 2), (3, 2) })
        {
            walls[wall].Window(at, 1.7, 1.5);
        }

        var box = model.Walls(Rect(3, 1.5, 6, 4.5), height: 2, bottom: 3.15);
        model.Slab(Rect(3, 1.5, 6, 4.5), top: 5.3);
        if (hasDoor)
        {
            box[0].Door(1, 0.8, 2);
        }

        var house = Of(model);
        Assert.Equal(wallArea, house.Building.Openings.WallArea, 2.0);
        Assert.Equal(cpi, house.Building.Openings.Cpi);
        Assert.Contains(code, house.Codes);
    }

    private static (SampleModel Model, SampleElement[] Walls) Hall(params Xy[][] holes)
    {
        var model = new SampleModel();
        model.Slab(Rect(0, 0, 30, 12), 5.15, 0.15, holes);
        return (model, model.Walls(Rect(0, 0, 30, 12), height: 5));
    }
}
