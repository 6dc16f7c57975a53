using System.Text.RegularExpressions;
using IS875Bim.Samples;
using static IS875Bim.Engine.Tests.Warnings.WarnedModel;
using static IS875Bim.Samples.Outlines;

namespace IS875Bim.Engine.Tests.Warnings;

/// <summary>Raises the codes of the reader and of the survey, on the sample house: 14 × 8 m and 3 m high.</summary>
public class ModelWarningTests
{
    [Fact]
    public void A_file_with_no_length_unit() =>
        RunFiles(SampleHouse.Build().ToIfc().Replace(".LENGTHUNIT.", ".TIMEUNIT.", StringComparison.Ordinal))
            .Warns("unit-missing");

    [Fact]
    public void A_file_with_no_north() =>
        RunFiles(
                Regex.Replace(
                    SampleHouse.Build().ToIfc(),
                    @"(IFCGEOMETRICREPRESENTATIONCONTEXT\([^;]*,)#\d+\);",
                    "$1$$);"
                )
            )
            .Notes("north-missing");

    [Fact]
    public void A_storey_whose_placement_is_no_placement() =>
        RunFiles(Regex.Replace(SampleHouse.Build().ToIfc(), @"(IFCBUILDINGSTOREY\([^;]*?,\$,\$,)#\d+", "$1#1"))
            .Warns("storey-unplaced");

    [Fact]
    public void A_second_file_that_is_empty_and_a_third_that_repeats_the_first()
    {
        var empty = new SampleModel("Rooms");
        empty.Space("Store", Rect(1, 1, 2, 2));

        RunFiles(SampleHouse.Build().ToIfc(), empty.ToIfc(), SampleHouse.Build().ToIfc() + "\n")
            .Warns("file-without-elements")
            .Notes("elements-in-several-files");
    }

    [Fact]
    public void Shapes_that_are_not_whole_solids()
    {
        var model = SampleHouse.Build();
        model.Column((3, 3), top: 2.85).Cut(SampleShape.Box((2, 2, -1), (4, 4, 4)));

        // A box that lacks a bent strip: the last 0.3 m of its top, and the upper 0.3 m of its east face.
        Xyz[] corners = [(5, 3, 0), (7, 3, 0), (7, 5, 0), (5, 5, 0), (5, 3, 2), (7, 3, 2), (7, 5, 2), (5, 5, 2)];
        Xyz[] edges = [(6.7, 3, 2), (6.7, 5, 2), (7, 3, 1.7), (7, 5, 1.7)];
        int[][] whole =
        [
            [0, 3, 2, 1],
            [0, 1, 10, 5, 8, 4],
            [2, 3, 7, 9, 6, 11],
            [3, 0, 4, 7],
        ];
        int[][] cutShort =
        [
            [4, 8, 9, 7],
            [1, 2, 11, 10],
        ];
        model.Add("IfcWall", "Open", SampleShape.Mesh([.. corners, .. edges], [.. whole, .. cutShort])).Material("RCC");
        var fin = SampleShape.Sheet([(9, 3, 0), (10, 3, 0), (10, 3, 2), (9, 3, 2)]);
        model.Add("IfcWall", "Finned", SampleShape.Box((8, 3, 0), (9, 3.5, 2)), fin).Material("RCC");

        Run(model).Warns("element-cut-away", "shell-not-closed", "faces-without-thickness");
    }

    [Fact]
    public void Elements_that_are_not_what_they_claim()
    {
        var model = SampleHouse.Build();
        model.Add("IfcChiller", "Chiller", SampleShape.Box((2, 2, 3), (4, 3, 4)));
        model["West wall"].As("IfcBuildingElementProxy");
        model["East wall"].Property("Qto_WallBaseQuantities", "NetVolume", 1.0);
        model.Column((7, 4), top: 2.85);
        model.Column((7, 4), top: 2.85, width: 0.45, depth: 0.45).Material("Brick");

        Run(model).Notes("plant-not-weighed", "elements-reclassed", "quantity-differs", "column-casings");
    }

    [Fact]
    public void A_ground_level_that_is_an_altitude() =>
        Run(SampleHouse.Build(), "geometry.ground_level = -560").Warns("ground-level-implausible");

    [Fact]
    public void A_ground_level_well_above_the_door() =>
        Run(SampleHouse.Build(), "geometry.ground_level = 1.5").Warns("ground-level-above-door");

    [Fact]
    public void A_wall_that_is_not_drawn_is_a_gap_and_an_open_side_until_Cpi_is_given()
    {
        var model = SampleHouse.Build().Remove(element => element.Name == "East wall");

        Run(model).Warns("facade-gap", "open-side");
        Run(model, "geometry.cpi = 0.7").Warns("facade-gap").Notes("open-side");
    }

    /// <summary>The house is 7.5 / 125.4 = 6 % open, which gives ±0.5.</summary>
    [Fact]
    public void A_Cpi_below_that_of_the_openings() =>
        Run(SampleHouse.Build(), "geometry.cpi = 0.2").Warns("cpi-below-measured");
}
