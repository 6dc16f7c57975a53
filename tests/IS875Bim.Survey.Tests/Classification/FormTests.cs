using IS875Bim.Fixtures;
using IS875Bim.Model;
using IS875Bim.Samples;
using static IS875Bim.Fixtures.Measured;
using static IS875Bim.Samples.Outlines;

namespace IS875Bim.Survey.Tests.Classification;

/// <summary>Forms are measured in a body's own axes, and the frame is told by its form and its place.</summary>
public class FormTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(37)]
    public void A_form_has_its_own_sizes_however_the_model_is_turned(double turn)
    {
        var (model, walls) = Box();
        var column = model.Column((5, 3), width: 0.23, depth: 0.6);
        var rafter = model.Beam((1, 1, 4), (5, 1, 7));
        var ring = model.Add(
            "IfcWall",
            "Ring",
            SampleShape.Prism(Rect(0, 0, 10, 6), 3.15, 5.15, Rect(0.2, 0.2, 9.8, 5.8))
        );
        var house = Of(model, options: new() { Turn = turn });

        AssertForm(house, column, FormShape.Bar, Attitude.Upright, [3, 0.6, 0.23]);
        AssertForm(house, rafter, FormShape.Bar, Attitude.Sloping, [5, 0.45, 0.3]);
        AssertForm(house, model.Elements[0], FormShape.Plate, Attitude.Level, [10, 6, 0.15]);

        // Its centre line is 2 × (9.8 + 5.8) m long.
        AssertForm(house, ring, FormShape.Plate, Attitude.Upright, [31.2, 2, 0.2]);
        Assert.Equal(Attitude.Upright, FormOf(house, walls[0]).Attitude);
    }

    [Theory]
    [InlineData("IfcMember")]
    [InlineData("IfcBuildingElementProxy")]
    public void Nameless_members_among_classed_ones_are_the_frame_and_a_brace_is_not(string ifcClass)
    {
        var model = new SampleModel();
        var columns = Rect(0, 0, 5, 5).Select(corner => model.Column(corner)).ToList();
        model.Beam((0.15, 5, 3), (4.85, 5, 3));
        var beam = model.Beam((0.15, 0, 3), (4.85, 0, 3));
        var brace = model.Beam((0, 0.15, 0.2), (0, 4.85, 2.8), 0.075, 0.075);
        model.Slab(Rect(-0.15, -0.15, 5.15, 5.15), 3.15);
        SampleElement[] unsaid = [columns[0], beam, brace];
        Array.ForEach(unsaid, bar => bar.As(ifcClass).Predefined("NOTDEFINED").Named("Type 1").Material("Concrete"));
        var frame = Of(model);
        Assert.Equal(ElementKind.Column, frame.PlacingOf(columns[0]).Kind);
        Assert.Equal(ElementKind.Beam, frame.PlacingOf(beam).Kind);
        Assert.NotEqual(ElementKind.Beam, frame.PlacingOf(brace).Kind);
    }

    [Theory]
    [InlineData("Rectangular mullion", "Steel", true)]
    [InlineData("Profile", "Aluminium", true)]
    [InlineData("Stud", "Timber", false)]
    public void A_mullion_outside_a_curtain_wall_is_no_structure(string name, string material, bool isMullion)
    {
        var (model, _) = Box();
        var post = model
            .Column((5, 3), width: 0.05, depth: 0.15)
            .As("IfcMember")
            .Predefined("NOTDEFINED")
            .Named(name)
            .Material(material);
        Assert.Equal(
            isMullion ? StructuralRole.Fitting : StructuralRole.Column,
            Of(model).PlacingOf(post).Identity.Role
        );
    }

    [Theory]
    [InlineData("IfcBeam", "EOT crane 10T")]
    [InlineData("IfcBeam", "Crane bridge girder")]
    [InlineData("IfcBuildingElementProxy", "EOT crane 10T")]
    public void A_crane_is_no_part_of_the_frame_and_its_gantry_is(string ifcClass, string name)
    {
        var (model, _) = Box();
        Array.ForEach(Rect(1, 1, 9, 5), corner => model.Column(corner, top: 1.5));
        var gantry = model.Beam((1, 1, 1.95), (9, 1, 1.95)).Named("Crane girder");
        model.Beam((1, 5, 1.95), (9, 5, 1.95)).Named("Gantry girder");
        var crane = model
            .Beam((5, 1, 2.4), (5, 5, 2.4))
            .As(ifcClass)
            .Predefined("NOTDEFINED")
            .Named(name)
            .Material("Steel");
        var shed = Of(model);
        Assert.Equal(StructuralRole.Fitting, shed.PlacingOf(crane).Identity.Role);
        Assert.Equal(StructuralRole.Beam, shed.PlacingOf(gantry).Identity.Role);
    }

    [Fact]
    public void A_base_slab_on_piles_is_a_footing_and_a_floor()
    {
        var (model, _) = Box();
        var raft = model.Slab(Rect(0, 0, 10, 6), 0, 0.6).Predefined("BASESLAB");
        Array.ForEach(Rect(1, 1, 9, 5), corner =>
            model.Column(corner, -10, -0.6).As("IfcPile").Predefined("NOTDEFINED")
        );
        var identity = Of(model).PlacingOf(raft).Identity;
        Assert.Equal(StructuralRole.Footing, identity.Role);
        Assert.Equal(FloorKind.Slab, identity.Floor);
    }

    [Theory]
    [InlineData(1.23, true)]
    [InlineData(1.6, false)]
    public void A_beam_that_is_only_just_as_deep_as_a_wall_is_a_close_call(double depth, bool isClose)
    {
        var (model, _) = Box();
        var panel = model.Beam((0.2, 3, 3), (9.8, 3, 3), 0.2, depth);
        var house = Of(model);
        Assert.Equal(ElementKind.Wall, house.PlacingOf(panel).Kind);
        Assert.Equal(isClose, house.Codes.Contains("elements-close-call"));
    }

    private static BodyForm FormOf(Measured site, SampleElement sample)
    {
        var element = site.Model.Elements.Single(read => read.GlobalId == sample.GlobalId);
        return BodyForm.Measure(element.Body, element.Volume);
    }

    private static void AssertForm(
        Measured site,
        SampleElement sample,
        FormShape shape,
        Attitude attitude,
        double[] sizes
    )
    {
        var form = FormOf(site, sample);
        Assert.Equal(shape, form.Shape);
        Assert.Equal(attitude, form.Attitude);
        Assert.Equal(sizes[0], form.Length, 0.005);
        Assert.Equal(sizes[1], form.Width, 0.005);
        Assert.Equal(sizes[2], form.Thickness, 0.005);
    }
}
