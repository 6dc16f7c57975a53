using IS875Bim.Samples;
using IS875Bim.Settings;
using static IS875Bim.Fixtures.Measured;
using static IS875Bim.Samples.Outlines;

namespace IS875Bim.Survey.Tests;

public class OpeningTests
{
    [Theory]
    [InlineData(2.38, 0.2, 0.04)]
    [InlineData(2.395, 0.5, 14.41)]
    [InlineData(2.40, 0.5, 14.4)]
    [InlineData(2.41, 0.5, 14.38)]
    [InlineData(5.00, 0.5, 9.2)]
    [InlineData(9.50, 0.5, 0.2)]
    [InlineData(9.60, 0.7, null)]
    [InlineData(9.61, 0.7, null)]
    public void The_class_changes_at_5_and_20_percent_and_one_on_the_limit_takes_the_higher(
        double width,
        double cpi,
        double? margin
    )
    {
        var (model, walls) = Box();
        walls[0].Window(0.1, width, height: 2, sill: 0.5);
        var check = Of(model).Building.Openings;
        Assert.Equal(cpi, check.Cpi);
        Assert.Equal(margin, check.Readings[0].Margin is { } found ? Math.Round(found, 2) : null);
    }

    [Fact]
    public void The_stricter_readings_are_reported_and_can_be_chosen()
    {
        var (model, walls) = Box();
        walls[0].Window(2, 0.5, 1.2);
        walls[1].Window(1, 1, 2, sill: 0.5);
        walls[1].Window(4, 1, 2, sill: 0.5);
        var house = Of(model);
        Assert.Equal(
            [(4.792, 0.2), (9.583, 0.5), (22.222, 0.7)],
            house.Building.Openings.Readings.Select(reading => (reading.Percent, reading.Cpi))
        );
        Assert.Equal(
            [(0, 0), (90, 4), (180, 0.6), (270, 0)],
            house.Building.Openings.Facades.Select(facade => (facade.Azimuth, Math.Round(facade.OpeningArea, 3)))
        );
        Assert.Superset(new HashSet<string> { "cpi-stricter-reading", "cpi-near-limit" }, house.Codes.ToHashSet());
        Assert.Equal(
            0.7,
            Of(
                model,
                new ProjectSettings { Openings = new() { Reading = OpeningReading.WorstFacade } }
            ).Building.Openings.Cpi
        );
    }

    [Fact]
    public void A_missing_side_is_one_open_side()
    {
        var (model, walls) = Box();
        model.Remove(element => element == walls[1]);
        var shed = Of(model);
        Assert.Equal([90], shed.Building.Openings.OpenSides);
        Assert.Equal(0.7, shed.Building.Openings.Cpi);
        Assert.Equal(Enclosure.Clad, shed.Building.Enclosure);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Doors_windows_and_bare_holes_count_whether_cut_or_baked(bool baked)
    {
        var (model, walls) = Box();
        walls[0].Door(1).Window(3).Hole(6, 0.4, 0.3, sill: 2.2).Hole(8, 1, 2);
        var house = Of(model, options: new() { BakeOpenings = baked });
        house.AssertAreas(96, 2.1 + 1.8 + 0.12 + 2);
        Assert.Equal(
            [OpeningKind.Door, OpeningKind.Window, OpeningKind.Hole, OpeningKind.Hole],
            house.Building.Openings.Items.Select(item => item.Kind).Order()
        );
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_window_counts_once_through_two_leaves_even_if_the_outer_was_never_cut(bool outerIsCut)
    {
        var (model, walls) = Box();
        var inner = model.Wall((0.2, 0.3), (9.8, 0.3), thickness: 0.1).Window(2.8);
        if (outerIsCut)
        {
            walls[0].Hole(3, 1.5, 1.2, sill: 0.9);
        }

        var house = Of(model);
        house.AssertAreas(96, 1.8);
        Assert.Equal(inner.LastInsert.GlobalId, Assert.Single(house.Building.Openings.Items).GlobalId);
    }

    [Fact]
    public void A_recess_and_a_void_that_misses_its_wall_are_not_openings()
    {
        var (model, walls) = Box();
        walls[0].Cut(SampleShape.Box((2, -0.1, 1), (3, 0.1, 2))).Cut(SampleShape.Box((12, -0.1, 1), (13, 0.3, 2)));
        Of(model).AssertAreas(96, 0);
    }

    [Fact]
    public void A_wall_made_of_parts_is_one_facade_area()
    {
        var (model, walls) = Box();
        model.Remove(element => element == walls[0]);
        var whole = model.Add("IfcWall", "Layered").Cut(SampleShape.Box((2, -1, 1), (3, 1, 2)));
        model.Add("IfcBuildingElementPart", "Render", SampleShape.Box((0, 0, 0), (9.8, 0.02, 3))).PartOf(whole);
        model.Add("IfcBuildingElementPart", "Core", SampleShape.Box((0, 0.02, 0), (9.8, 0.2, 3))).PartOf(whole);
        Of(model).AssertAreas(96, 1);
    }

    [Fact]
    public void Curtain_wall_panels_are_wall_and_its_door_is_an_opening()
    {
        var (model, walls) = Box();
        model.Remove(element => element == walls[0]);
        var curtain = model.Add("IfcCurtainWall", "Shopfront");
        for (var bay = 0; bay < 7; bay++)
        {
            var x = 1.4 * bay;
            model.Add("IfcMember", "Mullion", SampleShape.Box((x, -0.1, 0), (x + 0.05, 0.2, 3))).PartOf(curtain);
            model
                .Add(bay == 3 ? "IfcDoor" : "IfcPlate", "Panel", SampleShape.Box((x + 0.05, 0, 0), (x + 1.4, 0.02, 3)))
                .PartOf(curtain);
        }

        var shop = Of(model);
        shop.AssertSize(10, 6, 3.15, 3.15);
        shop.AssertAreas(96, 1.35 * 3);
    }

    /// <summary>
    /// The pane is 1.5 × 1.2 m, or 4 × 2.6 m, which is a storey's glazing unless it is called a window.
    /// </summary>
    [Theory]
    [InlineData("Curtain wall", 1.5, 1.2, 1.8)]
    [InlineData("Sliding window", 4, 2.6, 10.4)]
    [InlineData("Curtain wall", 4, 2.6, 0)]
    public void A_window_made_with_the_curtain_wall_tool_is_a_window(
        string name,
        double width,
        double height,
        double open
    )
    {
        var (model, walls) = Box();
        walls[0].Hole(2, width, height, sill: 0.2);
        model.Plate((2, 0.1), (2 + width, 0.1), height, bottom: 0.2).PartOf(model.Add("IfcCurtainWall", name));
        Of(model).AssertAreas(96, open);
    }

    [Fact]
    public void A_shutter_that_stands_in_a_dado_and_the_sheet_above_it_is_one_opening()
    {
        var (model, walls) = Box();
        model.Remove(element => element == walls[0]);
        var shutter = model.Add("IfcDoor", "Shutter", SampleShape.Box((2, 0.09, 0), (6, 0.11, 2.7)));
        model.Wall((0, 0.1), (9.8, 0.1), height: 1.5).Cut(SampleShape.Box((2, -1, 0), (6, 1, 2.7)), shutter);
        model.Wall((0, 0.1), (9.8, 0.1), height: 1.5, bottom: 1.5).Cut(SampleShape.Box((2, -1, 0), (6, 1, 2.7)));
        var opening = Assert.Single(Of(model).Building.Openings.Items);
        Assert.Equal("Shutter", opening.Name);
        Assert.Equal(4 * 2.7, opening.Area, 0.01);
    }

    [Fact]
    public void A_gap_as_thin_as_a_missing_beam_is_wall_and_a_wider_one_is_open()
    {
        Assert.Equal(0, OpeningArea(gap: 0.6), 0.01);
        Assert.Equal(9.6 * 0.7, OpeningArea(gap: 0.7), 0.01);

        static double OpeningArea(double gap)
        {
            var (model, walls) = Box();
            model.Remove(element => element == walls[0]).Wall((0, 0.1), (9.8, 0.1), height: 3 - gap);
            return Of(model).Building.Openings.OpeningArea;
        }
    }

    [Fact]
    public void A_roof_light_is_listed_apart()
    {
        var (model, _) = Box();
        model["Slab"]
            .Cut(
                SampleShape.Box((2, 2, 2.9), (3, 4, 3.3)),
                model.Add("IfcWindow", "Skylight", SampleShape.Box((2, 2, 3.1), (3, 4, 3.2)))
            );
        var house = Of(model);
        house.AssertAreas(96, 0);
        Assert.Equal(2, Assert.Single(house.Building.Openings.RoofLights).Area, 0.01);
    }

    [Fact]
    public void Openings_are_divided_by_storey()
    {
        var (model, walls) = Box();
        model.Storey("Ground", 0);
        model.Storey("First", 3.15);
        walls[0].Door(1);
        Storey(model, Rect(0, 0, 10, 6), bottom: 3.15)[2].Window(1);
        Assert.Equal(
            [("Ground", 100.8, 2.1), ("First", 96, 1.8)],
            Of(model)
                .Building.Openings.Storeys.Select(storey =>
                    (storey.Name, Math.Round(storey.WallArea, 2), Math.Round(storey.OpeningArea, 2))
                )
        );
    }

    [Fact]
    public void A_parapet_that_dilutes_the_percentage_into_a_lower_class_is_reported()
    {
        var (model, walls) = Box();
        walls[0].Window(1, 3, 2, sill: 0.5);
        model.Walls(Rect(0, 0, 10, 6), height: 1, bottom: 3.15);
        var house = Of(model);
        house.AssertAreas(32 * 4.15, 6);
        Assert.Contains("cpi-without-parapets", house.Codes);
    }
}
