using IS875Bim.Samples;
using static IS875Bim.Engine.Tests.Warnings.WarnedModel;
using static IS875Bim.Samples.Outlines;

namespace IS875Bim.Engine.Tests.Warnings;

/// <summary>Raises the codes of the take-down and of the frame.</summary>
public class StructureWarningTests
{
    private const string WithFrame = "frame.solve = true\n";

    [Fact]
    public void That_a_masonry_house_has_no_frame_is_a_note() =>
        Run(SampleHouse.Build(), WithFrame).Notes("frame-none");

    [Fact]
    public void A_slab_that_hangs_in_the_air()
    {
        var model = Portal();
        model.Slab(Rect(7.5, 0, 10, 4), top: 8);

        Run(model, "geometry.one_block = true").Warns("element-unsupported");
    }

    [Fact]
    public void A_pitched_roof_of_20_m_on_its_outer_walls_alone()
    {
        var model = new SampleModel();
        model.Wall((0, 0.1), (20, 0.1));
        model.Wall((0, 19.9), (20, 19.9), height: 8);
        model.Wall((0.1, 0), (0.1, 20), [(0, 0), (20, 0), (20, 8), (0, 3)]);
        model.Wall((19.9, 0), (19.9, 20), [(0, 0), (20, 0), (20, 8), (0, 3)]);
        model.RoofSlab([(0, 0, 3.15), (20, 0, 3.15), (20, 20, 8.15), (0, 20, 8.15)]);

        Run(model).Tells("span-long");
    }

    [Fact]
    public void A_frame_of_unnamed_concrete_or_of_timber()
    {
        Run(Portal("RCC"), WithFrame).Notes("frame-grade-assumed");
        Run(Portal("Teak"), WithFrame).Warns("frame-material");
    }

    /// <summary>Four columns of 150 mm and 10 m give 4 × 12 E I / h³ = 50 kN/m, and take over 15 kN of wind.</summary>
    [Fact]
    public void A_frame_on_columns_that_are_far_too_thin() =>
        Run(Portal(column: 0.15, height: 10), WithFrame).Warns("frame-displacement");

    [Fact]
    public void A_beam_that_stops_short_of_its_columns()
    {
        var model = Portal().Remove(element => element.Name == "South beam");
        model.Beam((0.25, 0, 3), (5.75, 0, 3));

        Run(model, WithFrame).Tells("frame-moved");
    }

    [Fact]
    public void A_frame_on_a_storey_of_masonry_is_held_above_the_ground_and_lacks_that_storey_s_loads()
    {
        var model = new SampleModel();
        var corners = Rect(0, 0, 6, 4);
        var outline = Rect(-0.15, -0.15, 6.15, 4.15);
        model.Walls(outline, height: 2.85, thickness: 0.3);
        model.Slab(outline, top: 3);
        foreach (var (index, corner) in corners.Index())
        {
            model.Column(corner, bottom: 3, top: 6);
            model.Beam(corner.At(6), corners[(index + 1) % corners.Length].At(6));
        }

        model.Slab(outline, top: 6);

        Run(model, WithFrame).Warns("frame-support-aloft", "frame-unbalanced");
    }

    /// <summary>A beam over spans of 1.5 and 9 m lifts the column at the short end. A take-down does not.</summary>
    [Fact]
    public void Continuity_that_moves_much_load_between_columns()
    {
        var model = new SampleModel();
        foreach (var y in new[] { 0.0, 4 })
        {
            Array.ForEach([0, 1.5, 10.5], x => model.Column((x, y)));
            model.Beam((0, y, 3), (10.5, y, 3));
        }

        Array.ForEach([0, 1.5, 10.5], x => model.Beam((x, 0, 3), (x, 4, 3)));
        model.Slab(Rect(-0.15, -0.15, 10.65, 4.15), top: 3);

        Run(model, WithFrame).Warns("frame-differs");
    }

    [Fact]
    public void A_floor_with_no_frame_under_it_is_the_first_warning_and_is_not_handed_on()
    {
        var model = Portal().Remove(element => element.Name == "Slab");
        model.Slab(Rect(-0.15, -0.15, 20, 4.15), top: 3).Material("Zorbex");

        var run = Run(model, WithFrame).Warns("frame-missing", "material-unknown").Tells("frame-not-whole");

        Assert.Equal(Model.WarningBasis.Absence, run.All[0].Kind.Basis);
    }

    /// <summary>Four columns on a grid of 6 × 4 m, with beams and a slab.</summary>
    private static SampleModel Portal(string material = "RCC M25", double column = 0.3, double height = 3)
    {
        var model = new SampleModel();
        var corners = Rect(0, 0, 6, 4);
        foreach (var (index, corner) in corners.Index())
        {
            var next = corners[(index + 1) % corners.Length];
            model.Column(corner, top: height, width: column, depth: column).Material(material);
            model.Beam(corner.At(height), next.At(height)).Named(index == 0 ? "South beam" : "Beam").Material(material);
        }

        model.Slab(Rect(-0.15, -0.15, 6.15, 4.15), top: height);
        return model;
    }
}
