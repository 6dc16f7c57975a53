using System.Text;
using IS875Bim.Ifc.Writing;
using IS875Bim.Model;
using IS875Bim.Reports.PropertySets;
using IS875Bim.Results;
using IS875Bim.Results.Stage;
using IS875Bim.Samples;
using IS875Bim.Testing;
using static IS875Bim.Samples.Outlines;

namespace IS875Bim.Engine.Tests;

/// <summary>The sense checks and the ranking of warnings, on the sample house: 112 m², and about 1,300 kN.</summary>
public class ReviewTests
{
    [Fact]
    public void A_sound_house_passes_every_kind_of_check()
    {
        var checks = Analysed(SampleHouse.Build()).Results.Buildings[0].Checks;

        Assert.All(checks, check => Assert.True(check.Holds, check.InWords()));
        Assert.Equal(9, checks.Select(check => check.Code).Distinct().Count());
    }

    [Fact]
    public void A_roof_drawn_as_a_solid_mass_fails_by_its_layers_and_by_its_weight()
    {
        var model = SampleHouse.Build();
        model.Slab(Rect(0, 0, 14, 8), 4.45, 1.45).Layers(("RCC", 0.3)).Named("Mass");

        var warnings = Warnings(Analysed(model));

        Assert.Contains(
            "'Mass'",
            warnings.Single(warning => warning.Code == "body-implausible").Message,
            StringComparison.Ordinal
        );
        Assert.Contains(warnings, warning => warning.Code == "storey-weight-implausible");
    }

    [Fact]
    public void A_storey_that_is_much_heavier_than_its_neighbours_is_named()
    {
        var model = new SampleModel();
        model.Slab(Rect(0, 0, 14, 8));
        for (var i = 0; i < 6; i++)
        {
            model.Storey($"Level {i}", 3 * i);
            model.Walls(Rect(0, 0, 14, 8), 2.85, i == 2 ? 0.8 : 0.2, 3 * i);
            model.Slab(Rect(0, 0, 14, 8), 3 * (i + 1));
        }

        var warning = Warnings(Analysed(model)).Single(warning => warning.Code == "storey-weight-implausible");
        Assert.Contains("'Level 2' over that of the storey beside it", warning.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Columns_too_small_for_their_load_are_warned_of()
    {
        var model = new SampleModel();
        model.Slab(Rect(0, 0, 10, 10), 3.2, 0.2);
        Array.ForEach(Rect(1, 1, 9, 9), corner => model.Column(corner, 0, 3, 0.06, 0.06));

        var check = Analysed(model)
            .Results.Buildings[0]
            .Checks.Single(check => check.Code == "support-stress-implausible");

        // A quarter of 100 m² at 5 kN/m², and of 0.75 to 1.5 imposed, on 3,600 mm².
        Assert.InRange(check.Value, 39.9, 45.3);
        Assert.False(check.Holds);
    }

    [Theory]
    [InlineData(0.2, 1, "base-shear-implausible")]
    [InlineData(3, 1, "base-shear-implausible")]
    [InlineData(1, 0.5, "wall-area-implausible")]
    public void A_wrong_base_shear_or_wall_area_fails_by_the_second_route(double shear, double wallArea, string code)
    {
        var (model, survey, _, results) = Analysed(SampleHouse.Build());
        var building = results.Buildings[0];
        building = building with
        {
            Checks = [],
            Openings = building.Openings with { WallArea = building.Openings.WallArea * wallArea },
            Wind = building.Wind! with
            {
                Directions =
                [
                    .. building.Wind.Directions.Select(one => one with { BaseShear = one.BaseShear * shear }),
                ],
            },
        };

        var reviewed = Review.OfLoads(
            survey,
            Review.OfGeometry(model, survey, results with { Buildings = [building] })
        );

        Assert.Equal(code, Assert.Single(reviewed.Buildings[0].Checks, check => !check.Holds).Code);
    }

    [Theory]
    [InlineData(0.2, false)]
    [InlineData(0.9, true)]
    public void An_unknown_material_is_a_warning_only_if_it_weighs_enough(double side, bool isWarning)
    {
        var model = SampleHouse.Build();
        model.Wall((3, 4), (3 + side, 4), 2.85, 0.25).Named("Pier").Material("Xyzzy");

        var found = Analysed(model).Results.Diagnostics.Single(one => one.Code == "material-unknown");

        Assert.Equal((isWarning, "Xyzzy"), (found.Severity == Severity.Warning, found.Cause));
        Assert.Contains("It concerns 1 element: 'Pier'. At stake is ", found.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Many_small_doubts_that_matter_together_are_one_warning()
    {
        var model = SampleHouse.Build();
        for (var i = 0; i < 10; i++)
        {
            model.Wall((2 + i, 4), (2.3 + i, 4), 2.85).Material($"Xyzzy {i}");
        }

        var warning = Assert.Single(Warnings(Analysed(model)), warning => warning.Code == "material-unknown");
        Assert.Equal(10 * 0.3 * 0.2 * 2.85 * 25, warning.LoadAtStake!.Value, 3);
    }

    [Fact]
    public void A_guess_that_much_of_the_load_rests_on_becomes_a_warning()
    {
        var model = SampleHouse.Build();
        model["Floor"].Material(null).Typed("Timber floor");
        Assert.Contains(Warnings(Analysed(model)), warning => warning.Code == "material-doubtful");
    }

    [Theory]
    [InlineData("flats")]
    [InlineData("shed")]
    public void Every_property_that_is_written_is_known_as_ours_for_the_next_run(string sample)
    {
        using var folder = new ScratchFolder();
        File.WriteAllText(
            folder.PathOf("site.toml"),
            """
            [site]
            vb = 44
            terrain = 2
            occupancy = "dwelling"
            ground_snow = 1
            edition = "iitk-draft"
            [geometry]
            ground_level = 1.5
            [special]
            soil_unit_weight = 18
            friction_angle = 30
            water_table_depth = 0
            highest_temperature = 45
            lowest_temperature = 5
            """,
            new UTF8Encoding(false)
        );
        var options = new AnalysisOptions { SettingsFile = folder.PathOf("site.toml"), Formats = [] };
        var outcome = new Job([Repository.PathOf($"models/{sample}.ifc")], options, new()).Analyze().Outcome;

        var written = LoadPropertySets
            .For(outcome, 0)
            .SelectMany(one => one.Set.Properties.Select(property => (Set: one.Set.Name, property.Name)))
            .ToHashSet();

        Assert.Contains(("IS875_Special", "ΔTRise_degC"), written);
        Assert.All(written, one => Assert.True(OwnProperties.Has(one.Set, one.Name), $"Add {one} to OwnProperties."));
    }

    private static Outcome Analysed(SampleModel model) => new SpoiltModel(model.ToIfc()).Analysed();

    private static List<Diagnostic> Warnings(Outcome outcome) =>
        [.. outcome.Results.Diagnostics.Where(diagnostic => diagnostic.Severity == Severity.Warning)];
}
