using IS875Bim.Fixtures;
using IS875Bim.Model;
using IS875Bim.Samples;
using IS875Bim.Settings;
using static IS875Bim.Fixtures.Measured;
using static IS875Bim.Samples.Outlines;

namespace IS875Bim.Survey.Tests.Classification;

/// <summary>What is drawn twice, in one file or in two, carries once.</summary>
public class CopyTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(37)]
    public void One_of_three_exact_copies_carries_and_takes_the_wind(double turn)
    {
        var model = new SampleModel();
        model.Slab(Rect(0, 0, 5, 5), 3.15);
        for (var copy = 0; copy < 3; copy++)
        {
            Array.ForEach(Rect(0, 0, 5, 5), corner => model.Column(corner));
            model.Beam((0.15, 0, 3), (4.85, 0, 3));
            model.Beam((0.15, 5, 0.5), (4.85, 5, 2.5));
            model.Footing((0, 0));
        }

        var frame = Of(model, options: new() { Turn = turn }).Building;
        Assert.Equal(4, frame.Bodies.Count(body => body.Role == StructuralRole.Column));
        Assert.Equal(2, frame.Bodies.Count(body => body.Role == StructuralRole.Beam));
        Assert.Equal(1, frame.Bodies.Count(body => body.Role == StructuralRole.Footing));
        Assert.Equal(6, frame.ExposedMembers.Count);
    }

    [Fact]
    public void A_copy_of_some_spans_does_not_remove_the_whole_beam()
    {
        var (model, _) = Box();
        var whole = model.Beam((0, 3, 3), (10, 3, 3));
        SampleElement[] spans = [model.Beam((0, 3, 3), (4, 3, 3)), model.Beam((4, 3, 3), (8, 3, 3))];
        var crossing = model.Beam((5, 0, 3), (5, 6, 3));
        var house = Of(model);
        Assert.All([whole, crossing], beam => Assert.Equal(StructuralRole.Beam, RoleOf(house, beam)));
        Assert.All(spans, span => Assert.Equal(StructuralRole.Fitting, RoleOf(house, span)));
    }

    [Fact]
    public void A_casing_in_the_open_takes_the_wind_of_its_column()
    {
        var model = new SampleModel();
        model.Slab(Rect(0, 0, 5, 5), 3.15);
        Array.ForEach(Rect(0, 0, 5, 5), corner => model.Column(corner));
        var casing = model.Column((0, 0), width: 0.6, depth: 0.6);
        var exposed = Of(model).Building.ExposedMembers;
        Assert.Equal(4, exposed.Count);
        Assert.Contains(exposed, member => member.GlobalId == casing.GlobalId);
    }

    [Theory]
    [InlineData(0.23, false)]
    [InlineData(0.325, false)]
    [InlineData(0.45, false)]
    [InlineData(0.45, true)]
    public void The_structural_file_carries_whether_its_members_are_larger_or_smaller(double size, bool isFirst)
    {
        var architect = Architecture();
        SampleElement[] sketched = [architect.Column((5, 3)), architect.Beam((0.2, 3, 3), (4.85, 3, 3))];
        var engineer = new SampleModel("Structure");
        SampleElement[] designed =
        [
            engineer.Column((5, 3), width: size, depth: size),
            engineer.Beam((0.2, 3, 2.95), (4.8, 3, 2.95), size),
        ];
        var house = isFirst
            ? Together(null, (engineer, null), (architect, null))
            : Together(null, (architect, null), (engineer, null));
        Assert.All(sketched, member => Assert.Equal(StructuralRole.Fitting, RoleOf(house, member)));
        Assert.Equal([StructuralRole.Column, StructuralRole.Beam], designed.Select(member => RoleOf(house, member)));
        Assert.Equal(2, house.Survey.Diagnostics.Single(told => told.Code == "files-differ").Subjects.Count);
    }

    [Fact]
    public void The_settings_say_which_file_is_structural()
    {
        var architect = Architecture();
        var wanted = architect.Column((5, 3), width: 0.45, depth: 0.45);
        var sketch = new SampleModel("Sketch");
        var other = sketch.Column((5, 3));
        var parts = new Dictionary<string, FilePart> { ["*"] = FilePart.Architecture, ["Arch*"] = FilePart.Structure };
        var house = Together(new() { Geometry = new() { Files = parts } }, (architect, null), (sketch, null));
        Assert.Equal(StructuralRole.Column, RoleOf(house, wanted));
        Assert.Equal(StructuralRole.Fitting, RoleOf(house, other));
    }

    [Fact]
    public void The_engineers_thinner_slab_and_wall_carry_and_the_architects_do_not()
    {
        var architect = Architecture();
        var drawnWall = architect.Wall((5, 0.2), (5, 5.8), thickness: 0.25);
        var engineer = new SampleModel("Structure");
        engineer.Column((2, 3));
        var slab = engineer.Slab(Rect(0, 0, 10, 6), 3.11, 0.11);
        var wall = engineer.Wall((5, 0.2), (5, 5.8), thickness: 0.16).Property("Pset_WallCommon", "LoadBearing", true);
        var house = Together(null, (architect, null), (engineer, null));
        Assert.Equal(StructuralRole.Finish, RoleOf(house, architect.Elements[0]));
        Assert.Equal(StructuralRole.Fitting, RoleOf(house, drawnWall));
        Assert.Equal(
            [StructuralRole.Deck, StructuralRole.Wall],
            new[] { slab, wall }.Select(one => RoleOf(house, one))
        );
        house.AssertAreas(96, 0);
    }

    [Theory]
    [InlineData("South wall (fence side)")]
    [InlineData("Wall near compound wall")]
    public void A_word_in_its_name_does_not_take_a_wall_from_the_house(string name)
    {
        var (model, walls) = Box();
        walls[0].Named(name);
        Of(model).AssertAreas(96, 0);
    }

    private static SampleModel Architecture()
    {
        var model = new SampleModel("Architecture");
        Storey(model, Rect(0, 0, 10, 6));
        return model;
    }

    private static StructuralRole RoleOf(Measured site, SampleElement element) => site.PlacingOf(element).Identity.Role;
}
