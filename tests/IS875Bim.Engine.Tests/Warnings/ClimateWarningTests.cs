using IS875Bim.Samples;
using static IS875Bim.Engine.Tests.Warnings.WarnedModel;
using static IS875Bim.Samples.Outlines;

namespace IS875Bim.Engine.Tests.Warnings;

/// <summary>Raises the codes of wind, snow and soil.</summary>
public class ClimateWarningTests
{
    [Theory]
    [InlineData("site.city = \"Nellore\"\nsite.edition = \"1987\"", "wind-cyclone-1987")]
    [InlineData("wind.hill = { rise = 40, upwind_length = 200 }", "wind-topography-substitute")]
    [InlineData("geometry.roof_form = \"multispan\"", "wind-roof-form")]
    public void Settings_that_leave_something_to_check(string settings, string code) =>
        Run(SampleHouse.Build(SampleRoof.Pitched), settings).Warns(code);

    [Fact]
    public void A_town_on_the_coast_is_taken_as_in_the_belt() =>
        Run(SampleHouse.Build(), "site.city = \"Kakinada\"\nsite.vb = 50").Tells("wind-belt-assumed");

    [Fact]
    public void A_larger_force_coefficient_is_a_warning_until_the_method_is_chosen()
    {
        Run(SampleHouse.Build(), "wind.cf = 2").Warns("wind-cf-larger");
        Run(SampleHouse.Build(), "wind.cf = 2\nwind.method = \"pressures\"").Notes("wind-cf-larger");
    }

    [Fact]
    public void A_tower_on_a_podium_is_two_blocks_and_is_sensitive_until_its_frequency_is_given()
    {
        Run(SampleMassing.TowerOnPodium()).Notes("wind-blocks", "wind-friction-texture").Warns("wind-sensitive");
        Run(SampleMassing.TowerOnPodium(), "wind.frequency = 0.9").Notes("wind-sensitive");
    }

    [Fact]
    public void An_open_frame_is_not_shielded() => Run(SampleCanopy.Build()).Notes("wind-members-unshielded");

    [Fact]
    public void A_curved_roof_takes_what_the_drawings_would_give() =>
        Run(SampleHouse.Build(SampleRoof.Curved), "site.ground_snow = 1")
            .Warns("snow-curved-assumed")
            .Notes("wind-curved-roof-leeward", "snow-shelter");

    [Fact]
    public void Unbalanced_snow_is_not_taken_down() =>
        Run(SampleHouse.Build(SampleRoof.Pitched), "site.ground_snow = 1").Notes("snow-unbalanced");

    [Fact]
    public void The_draft_loads_each_span_by_its_worse_face() =>
        Run(SampleHouse.Build(SampleRoof.Sawtooth), "site.edition = \"iitk-draft\"").Notes("wind-draft-spans");

    [Fact]
    public void A_lift_pit_has_no_soil_on_it()
    {
        var model = SampleHouse.Build().Remove(element => element.Name == "Floor");
        model.Slab(Rect(0, 0, 14, 8), 0, 0.15, Rect(4, 3, 6.4, 5.4));
        model.Walls(Rect(4, 3, 6.4, 5.4), height: 1.8, bottom: -1.8);
        model.Slab(Rect(4, 3, 6.4, 5.4), top: -1.8);

        Run(model, "geometry.ground_level = 0").Notes("pit-without-soil");
    }

    [Fact]
    public void A_basement_in_dry_and_in_wet_soil()
    {
        const string Soil = "geometry.ground_level = 0\n[special]\nsoil_unit_weight = 18\nfriction_angle = 30\n";
        var model = new SampleModel().Stack(Rect(0, 0, 10, 8), -6, 3, storey: 3);
        model.Slab(Rect(0, 0, 10, 8), top: -6);

        // The water lifts 80 m² × 6.15 m × 9.8 = 4,800 kN. The slabs weigh 1,200 kN and the walls under 1,200.
        Run(model, Soil).Notes("ground-dry");
        Run(model, Soil + "water_table_depth = 0").Warns("soil-saturated-assumed", "stability-flotation");
    }

    /// <summary>A sheeted hut, 3 m square and 9 m high, weighs under 10 kN and takes over 30 kN of wind.</summary>
    [Fact]
    public void A_light_hut_overturns_and_slides()
    {
        var model = new SampleModel();
        Array.ForEach(model.Walls(Rect(0, 0, 3, 3), height: 9, thickness: 0.1), wall => wall.Material("Sheet"));
        model.Slab(Rect(0, 0, 3, 3), top: 9.1, thickness: 0.1).Material("Sheet");

        Run(model, "dead.area_weights.Sheet = 0.08\nspecial.base_friction = 0.4")
            .Warns("stability-overturning", "stability-sliding");
    }
}
