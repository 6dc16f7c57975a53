using IS875Bim.Fixtures;
using IS875Bim.Model;
using IS875Bim.Samples;
using IS875Bim.Structure.Members;
using IS875Bim.Structure.Tests.TakeDown;
using IS875Bim.Survey;
using static IS875Bim.Fixtures.Blown;
using static IS875Bim.Samples.Outlines;

namespace IS875Bim.Structure.Tests.Members;

public class MemberTests
{
    [Fact]
    public void A_concrete_beam_lies_on_the_centre_of_its_own_body()
    {
        var beam = Assert.Single(MembersOf(Frames.Roofed(5, 4), "Side 0"));

        Assert.Equal(
            (MaterialFamily.Concrete, SectionShape.Rectangle, false),
            (beam.Body.Family, beam.AtStart.Shape, beam.IsTapered)
        );
        Near(4.7, beam.Length);
        Near(2.65, beam.Start.Z);
        Near(0.4, beam.AtStart.Depth);
        Near(0.3, beam.AtStart.Width);
    }

    [Fact]
    public void A_sloping_steel_section_is_measured_square_to_its_axis()
    {
        var model = Frames.Roofed(5, 4);
        model
            .Add("IfcBeam", "Rafter", SampleShape.Bar((0, 2, 3.2), (4, 2, 6.2), ISection(0.15, 0.3, 0.008, 0.012)))
            .Material("Steel");
        var section = Assert.Single(MembersOf(model, "Rafter")).AtStart;

        Assert.Equal(SectionShape.I, section.Shape);
        Near(0.3, section.Depth, 0.01);
        Near(0.008, section.WebThickness, 0.01);
        Near(0.012, section.FlangeThickness, 0.02);
    }

    [Fact]
    public void A_meshed_purlin_that_is_tilted_with_its_roof_is_measured_along_its_web()
    {
        var (sine, cosine) = Math.SinCos(double.DegreesToRadians(20));
        var outline = ISection(0.08, 0.15, 0.006, 0.008)
            .Select(corner => new Xyz(
                0,
                2 + (corner.X * cosine) - (corner.Y * sine),
                3.2 + (corner.X * sine) + (corner.Y * cosine)
            ));
        var model = Frames.Roofed(5, 4);
        model.Add("IfcBeam", "Purlin", SampleShape.Swept([.. outline], (5, 0, 0))).Material("Steel").Meshed();

        var purlin = Assert.Single(MembersOf(model, "Purlin"));

        Assert.Equal(SectionShape.I, purlin.AtStart.Shape);
        Near(0.15, purlin.AtStart.Depth, 0.01);
        Near(cosine, purlin.DepthDirection.Z, 0.001);
    }

    [Fact]
    public void A_tapered_column_has_a_section_at_each_end()
    {
        var model = Frames.Roofed(5, 4);
        model.Add(
            "IfcColumn",
            "Tapered",
            SampleShape.Swept([(2, 2, 0), (2.3, 2, 0), (2.7, 2, 2.85), (2, 2, 2.85)], (0, 0.2, 0))
        );
        var column = Assert.Single(MembersOf(model, "Tapered"));

        Near(0.3, column.AtStart.Depth, 0.02);
        Near(0.7, column.AtEnd.Depth, 0.02);
    }

    [Fact]
    public void Two_rafters_in_one_piece_are_two_members_that_meet_at_the_ridge()
    {
        var model = Frames.Roofed(8, 4);
        Xyz[] side = [(0, 2, 3), (4, 2, 5), (8, 2, 3), (8, 2, 3.3), (4, 2, 5.3), (0, 2, 3.3)];
        model.Add("IfcBeam", "Cranked", SampleShape.Swept(side, (0, 0.2, 0)));
        var rafters = MembersOf(model, "Cranked");

        Assert.Equal(2, rafters.Count);
        Near(5.15, rafters[0].End.Z, 0.01);
        Assert.InRange((rafters[0].End - rafters[1].Start).Length, 0, 0.02);
    }

    private static List<Member> MembersOf(SampleModel model, string name) =>
        MemberMeasure.Of(Weighed.Of(model).TakeDown.Paths.All.Single(path => path.Body.Element.Name == name).Body);
}
