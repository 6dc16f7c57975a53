using System.Text.RegularExpressions;
using IS875Bim.Samples;
using IS875Bim.Standard.Imposed;
using static IS875Bim.Engine.Tests.Warnings.WarnedModel;
using static IS875Bim.Samples.Outlines;

namespace IS875Bim.Engine.Tests.Warnings;

/// <summary>Raises the codes of the dead and imposed loads, on the sample house: 14 × 8 m and 3 m high.</summary>
public class GravityWarningTests
{
    [Fact]
    public void A_plain_house_tells_what_it_assumes()
    {
        var model = SampleHouse.Build();
        model["West wall"].Door(2).LastInsert.Material(null);

        Run(model)
            .Tells("finishes-none")
            .Notes("filling-weight-assumed", "roof-access-assumed", "bearing-walls", "slab-on-ground");
    }

    [Fact]
    public void Unknown_doubtful_and_missing_materials_are_the_rows_of_one_warning()
    {
        var model = SampleHouse.Build();
        model["Floor"].Material("Zorbex");
        model["Roof"].Material(null);
        model.Slab(Rect(2, 2, 12, 6), top: 3.1, thickness: 0.1).Material(null).Typed("Timber floor");

        var run = Run(model).Warns("material-unknown", "material-missing", "material-doubtful");

        var whole = Assert.Single(run.All, warning => warning is { IsOpen: true, Kind.Group: "materials" });
        var rows = run.All.Where(row => row.PartOf == whole.Code).ToList();
        Assert.Equal(("material-unknown", 3), (whole.Code, rows.Count));
        Assert.Equal(rows.Sum(row => row.LoadAtStake!.Value), whole.LoadAtStake!.Value, 6);
        Assert.Equal(14 * 8 * 0.15 * 25, rows.Single(row => row.Cause == "Zorbex").LoadAtStake!.Value, 6);
        Assert.All(rows, row => Assert.NotNull(row.Assumed));
    }

    [Fact]
    public void A_wall_that_has_only_a_surface_style()
    {
        var model = SampleHouse.Build();
        model.Add("IfcWall", "Styled", SampleShape.Box((3, 3, 0), (3.15, 7, 2.345)));
        var text = model.ToIfc();
        var solid = Regex.Match(text, @"(#\d+)\s*=\s*IFCEXTRUDEDAREASOLID\([^;]*2\.345");
        var style =
            $"#9001=IFCSTYLEDITEM({solid.Groups[1]},(#9002),$);#9002=IFCSURFACESTYLE('Granite',.BOTH.,());\nENDSEC;";

        RunFiles(text[..text.LastIndexOf("ENDSEC;", StringComparison.Ordinal)] + style + "\nEND-ISO-10303-21;")
            .Tells("material-from-style");
    }

    [Fact]
    public void A_wall_that_is_only_a_surface_and_a_false_ceiling()
    {
        var model = SampleHouse.Build();
        var face = SampleShape.Sheet([(3, 1, 0), (3, 7, 0), (3, 7, 2.85), (3, 1, 2.85)]);
        model.Add("IfcWall", "Face", face).Material("Brick");
        model
            .Covering(Rect(4, 1, 12, 7), top: 2.5)
            .Named("False ceiling")
            .Predefined("CEILING")
            .Material("Gypsum board");

        Run(model).Warns("thickness-assumed").Notes("false-ceiling");
    }

    [Fact]
    public void A_sunken_slab_is_taken_as_filled_until_its_fill_is_given()
    {
        var model = new SampleModel().Stack(Rect(0, 0, 10, 8), 0, 6, storey: 3);
        model.Remove(element => element.Name == "Slab");
        model.Slab(Rect(0, 0, 10, 8), top: 6);
        model.Slab(Rect(0, 0, 10, 8), 3, 0.15, Rect(0.2, 0.2, 2.2, 3.2));
        model.Slab(Rect(0.2, 0.2, 2.2, 3.2), top: 2.6);
        model.Space("Toilet", Rect(0.2, 0.2, 2.2, 3.2), bottom: 3);

        Run(model).Warns("sunken-fill-assumed");
        Run(model, $"dead.sunken_fill = \"{new Settings.DeadSettings().SunkenFill}\"")
            .DoesNotWarn("sunken-fill-assumed");
    }

    [Fact]
    public void Floor_in_no_room_is_a_warning_until_its_use_is_given()
    {
        var model = WithoutRooms();
        model.Remove(element => element.Name == "Floor").Slab(Rect(0, 0, 20, 8));

        var run = Run(model).Warns("floor-use-assumed").Notes("paving-not-loaded");

        Assert.NotNull(run.All.Single(warning => warning.Code == "floor-use-assumed").Assumed);
        Run(model, "imposed.general = \"bedroom\"").DoesNotWarn("floor-use-assumed");
    }

    [Fact]
    public void Rooms_whose_names_or_shapes_leave_a_doubt()
    {
        var model = WithoutRooms();
        model.Space("Xq 12", Rect(0.2, 0.2, 7, 7.8));
        model.Space("Hall", Rect(7, 0.2, 13.8, 7.8));
        model.Space("Carpet area", Rect(0.2, 0.2, 13.8, 7.8));
        model.Add("IfcSpace", "Kitchen");

        Run(model, occupancy: Occupancy.Educational)
            .Warns("room-unknown", "room-doubtful", "room-without-shape")
            .Notes("areas-left-out");
    }

    [Fact]
    public void A_room_that_is_drawn_a_storey_too_low()
    {
        var model = new SampleModel();
        model.Storey("Ground", 0);
        var first = model.Storey("First", 3);
        model.Stack(Rect(0, 0, 10, 8), 0, 6, storey: 3).Slab(Rect(0, 0, 10, 8));
        model.Space("Bedroom", Rect(0.2, 0.2, 9.8, 7.8)).On(first);

        Run(model).Warns("rooms-off-storey");
    }

    [Fact]
    public void Offices_and_their_stores()
    {
        var model = WithoutRooms();
        model.Space("Office", Rect(0.2, 0.2, 9, 7.8));
        model.Space("Strong room", Rect(9, 0.2, 13.8, 7.8));

        Run(model, occupancy: Occupancy.Office).Tells("office-storage-assumed", "load-to-be-calculated");
    }

    [Fact]
    public void A_warehouse_is_taken_as_full_until_the_height_of_storage_is_given()
    {
        var model = WithoutRooms();
        model.Space("Warehouse", Rect(0.2, 0.2, 13.8, 7.8));

        Run(model, occupancy: Occupancy.Storage).Warns("storage-height-assumed");
        Run(model, "imposed.storage_height = 2.85", Occupancy.Storage).DoesNotWarn("storage-height-assumed");
    }

    [Fact]
    public void An_upper_floor_that_gets_no_imposed_load()
    {
        var model = new SampleModel().Stack(Rect(0, 0, 10, 8), 0, 9, storey: 3);

        Run(model, "imposed.elements.Slab = \"none\"").Tells("floor-area-implausible");
    }

    private static SampleModel WithoutRooms() => SampleHouse.Build().Remove(element => element.Class == "IfcSpace");
}
