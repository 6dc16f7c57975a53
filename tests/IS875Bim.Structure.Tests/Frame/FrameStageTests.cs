using IS875Bim.Model;
using IS875Bim.Samples;
using IS875Bim.Structure.Frame;
using static IS875Bim.Samples.Outlines;

namespace IS875Bim.Structure.Tests.Frame;

public class FrameStageTests
{
    private static readonly Lazy<Framed> Office = new(() => Framed.Of(SampleOffice.Build()));
    private static readonly Lazy<Framed> Truss = new(() => Framed.Of(SampleTrussShed.Build()));

    public static TheoryData<string> Buildings => ["office", "truss"];

    [Fact]
    public void Beams_that_stop_at_faces_are_joined_on_the_columns_axes_at_the_tops_of_the_slabs()
    {
        var frame = Office.Value;
        var ends = frame
            .JointsOf("Beam A1-A2, First floor")
            .Select(joint => frame.Result.Joints[joint - 1])
            .OrderBy(joint => joint.Y)
            .ToList();
        var origin = frame.Wind.Context.Model.Origin;

        Assert.Equal(
            [(0, 0, 6.6), (0, 6, 6.6)],
            ends.Select(joint => (Round(joint.X + origin.X), Round(joint.Y + origin.Y), Round(joint.Z)))
        );
        Assert.Equal("230 x 600 M25", Assert.Single(frame.MembersOf("Beam A1-A2, First floor")).Section);
        Assert.Equal(2, frame.MembersOf("Beam B1-C1, First floor").Count);
        Assert.Empty(frame.Result.Moves);

        static double Round(double value) => Math.Round(value, 4) + 0.0;
    }

    [Fact]
    public void A_floating_column_splits_its_beam_and_has_no_support_and_a_column_on_a_pedestal_has_none_either()
    {
        var frame = Office.Value;

        Assert.Single(frame.JointsOf("Beam D1-D3, Ground floor").Intersect(frame.JointsOf("Column D2, First floor")));
        Assert.Equal(
            11,
            frame.Result.Columns.Count(column => column.Name.StartsWith("Pedestal", StringComparison.Ordinal))
        );
        Assert.Equal(11 + 3, frame.Result.Joints.Count(joint => joint.Support is Restraint.Fixed));
    }

    [Fact]
    public void The_walls_of_a_core_are_wide_columns_joined_at_their_corners_and_tied_by_each_floor()
    {
        var frame = Office.Value;
        var piers = frame.MembersOf("Lift wall north").Where(member => member.Role is BarRole.Wall).ToList();

        Assert.Equal(["200 x 2200 M25"], piers.Select(pier => pier.Section).Distinct());
        Assert.Equal(3, frame.JointsOf("Lift wall north").Intersect(frame.JointsOf("Lift wall west")).Count());
        Assert.Equal(3 * 6, frame.Result.Members.Count(member => member.Role is BarRole.Arm));
        Assert.Equal([3.3, 6.6, 9.9], frame.Result.HandedOn!.Diaphragms.Select(floor => Math.Round(floor.Level, 6)));
        Assert.All(piers, pier =>
            Assert.Contains(frame.Result.HandedOn.Diaphragms, floor => floor.Joints.Contains(pier.End - 1))
        );
    }

    [Theory]
    [MemberData(nameof(Buildings))]
    public void The_reactions_balance_the_loads_in_every_case_and_add_up_to_the_take_down_s(string building)
    {
        var result = (building == "office" ? Office : Truss).Value.Result;

        Assert.True(result.Stands, result.Verdict);
        Assert.Equal(2 + 8, result.Cases.Count);
        Assert.All(result.Cases, loads =>
        {
            var reactions = result.Reactions.Where(reaction => reaction.Case == loads.Name).ToList();
            Assert.Equal(-loads.Fx, reactions.Sum(reaction => reaction.Fx), 1e-4);
            Assert.Equal(-loads.Fy, reactions.Sum(reaction => reaction.Fy), 1e-4);
            Assert.Equal(-loads.Fz, reactions.Sum(reaction => reaction.Fz), 1e-4);
        });
        Assert.Equal(
            result.Columns.Sum(column => column.TakeDownDead),
            result.Columns.Sum(column => column.Dead),
            0.01
        );
        Assert.Equal(
            result.Columns.Sum(column => column.TakeDownImposed),
            result.Columns.Sum(column => column.Imposed),
            0.01
        );
    }

    [Fact]
    public void The_floors_take_all_the_storey_forces_but_the_ground_s_and_a_shed_takes_its_whole_base_shear()
    {
        var (office, shed) = (Office.Value.Wind.From(180), Truss.Value.Wind.From(180));

        Assert.Equal(office.BaseShear - office.Storeys[0].Force, Office.Value.Result.Cases.First(IsFromSouth).Fy, 0.01);
        Assert.Equal(shed.BaseShear, Truss.Value.Result.Cases.First(IsFromSouth).Fy, 0.01);

        static bool IsFromSouth(FrameCase loads) => loads.Name.StartsWith("wind 180", StringComparison.Ordinal);
    }

    [Fact]
    public void The_across_wind_force_acts_with_the_along_wind_one_to_each_side()
    {
        var frame = Framed.Of(SampleOffice.Build(), "[wind]\ncfs = 0.003\nfrequency = 0.5");
        var south = frame.Wind.From(180);
        var cases = frame
            .Result.Cases.Where(loads => loads.Name.StartsWith("wind 180", StringComparison.Ordinal))
            .ToList();
        var across = south.AcrossShear!.Value - (south.Storeys[0].AcrossForce ?? 0);

        Assert.Equal([-1, 1, -1, 1], cases.Select(loads => Math.Round(loads.Fx / across, 3)));
        Assert.All(cases, loads => Assert.Equal(south.BaseShear - south.Storeys[0].Force, loads.Fy, 0.01));
    }

    [Fact]
    public void A_braced_truss_shed_stands_on_pins_and_its_braces_cross_without_a_joint()
    {
        var frame = Truss.Value;

        Assert.Empty(frame.Result.Mechanisms);
        Assert.Equal(8, frame.Result.Joints.Count(joint => joint.Support is Restraint.Pinned));
        Assert.Equal(8, frame.MembersOf("Wall brace").Count + frame.MembersOf("Roof brace").Count);
        Assert.All(frame.MembersOf("Diagonal").Concat(frame.MembersOf("Purlin")), member =>
            Assert.Equal((Release.Pinned, Release.Pinned), (member.StartRelease, member.EndRelease))
        );
        Assert.Equal(4 * 4, frame.MembersOf("Bottom chord").Count);

        // Pinned purlins give an inner truss a whole bay, and an end one half.
        Assert.Equal(2, frame.Column("Column A2").Imposed / frame.Column("Column A1").Imposed, 0.03);
    }

    [Fact]
    public void Without_its_bracing_it_is_a_mechanism_which_is_named_and_held_at_the_feet_that_were_assumed()
    {
        var frame = Framed.Of(SampleTrussShed.Build(braced: false));

        Assert.True(frame.Result.Stands);
        Assert.Contains("weak axes", frame.Said("frame-mechanism-held").Message, StringComparison.Ordinal);
        Assert.StartsWith(frame.Said("frame-mechanism-held").Message, frame.Result.ToMend[0], StringComparison.Ordinal);
        Assert.Equal(Release.Major, frame.MembersOf("Column A2")[0].StartRelease);
    }

    [Theory]
    [InlineData("hold_assumed_pins = false")]
    [InlineData("pinned_feet = ['IfcColumn']\npinned_members = ['IfcMember']")]
    public void Pins_that_the_engineer_insists_on_are_never_taken_back_and_the_mechanism_is_not_handed_on(
        string setting
    )
    {
        var frame = Framed.Of(SampleTrussShed.Build(braced: false), "[frame]\n" + setting);

        Assert.False(frame.Result.Stands);
        Assert.Null(frame.Result.HandedOn);
        Assert.Empty(frame.Result.Reactions);
        Assert.Null(Assert.Single(frame.Result.Mechanisms).HeldBy);
        Assert.Matches(@"^Ifc\w+ #\d+ '.+' at x = ", frame.Said("frame-mechanism").Example);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_loose_beam_is_named_and_its_weight_kept_and_the_frame_is_handed_on_only_when_asked(bool anyway)
    {
        var model = Table();
        model.Beam((1, 2, 1.8), (4, 2, 1.8)).Named("Adrift");

        var frame = Framed.Of(model, anyway ? "[frame]\nwrite_anyway = true" : "");

        Assert.Equal(
            ("Adrift", 10.125),
            (Assert.Single(frame.Result.Loose).Name, Math.Round(frame.Result.Loose[0].Load, 3))
        );
        Assert.Contains("'Adrift' at x = 2.5, y = 2.0", frame.Said("frame-loose").Example, StringComparison.Ordinal);
        Assert.Equal(Framed.Of(Table()).Reaction("dead") + 10.125, frame.Reaction("dead"), 0.001);
        Assert.Equal((false, anyway), (frame.Result.Stands, frame.Result.HandedOn is not null));
        Assert.StartsWith("THIS FRAME DOES NOT STAND", frame.Result.ToMend[0], StringComparison.Ordinal);
    }

    [Fact]
    public void A_lintel_on_infill_is_a_load_and_a_beam_that_ends_on_masonry_is_held_up_there()
    {
        var model = Table();
        model.Wall((0.15, 0), (4.85, 0), height: 1, bottom: 3.15);
        model.Beam((1, 0, 4.35), (3, 0, 4.35), 0.2, 0.2).Named("Lintel");
        model.Wall((8, -1), (8, 5), height: 2.55).Named("Masonry");
        model.Beam((5.15, 0, 3), (8.1, 0, 3)).Named("Tie");

        var frame = Framed.Of(model, "[take_down]\nbearing_walls = ['Masonry']");

        Assert.Empty(frame.Result.Loose);
        Assert.Empty(frame.MembersOf("Lintel"));
        Assert.Contains(frame.JointsOf("Tie"), joint => frame.Result.Joints[joint - 1].Support is Restraint.Vertical);

        // The wall, the lintel of 2 kN and the tie of 9.96 kN are all on the frame.
        var wall = frame.TakeDown.Elements.Single(carried => carried.Key.Name == "Wall").Value.Dead - 2;
        Assert.Equal(Framed.Of(Table()).Reaction("dead") + wall + 2 + 9.956, frame.Reaction("dead"), 0.01);
    }

    [Fact]
    public void A_plinth_beam_on_two_footings_is_in_the_take_down_figure_that_their_columns_are_compared_with()
    {
        var model = Table();
        foreach (var corner in Rect(0, 0, 5, 4))
        {
            model.Footing(corner);
        }

        model.Beam((0.15, 0, 0.45), (4.85, 0, 0.45)).Named("Plinth beam");

        var figures = Framed.Of(model).Result.Columns.Select(column => column.TakeDownDead).Order().ToList();

        // Half of 4.7 × 0.3 × 0.45 m at 25 kN/m³ goes to each end.
        Assert.Equal(figures[0], figures[1], 0.01);
        Assert.All(figures[2..], figure => Assert.Equal(figures[0] + 7.931, figure, 0.01));
    }

    [Fact]
    public void A_column_on_a_slab_is_carried_to_a_beam_and_gets_no_support_in_the_air()
    {
        var model = Table();
        model.Column((2.5, 1), 3.15, 5).Named("Post");

        var frame = Framed.Of(model);

        Assert.True(frame.Result.Stands);
        Assert.Equal(4, frame.Result.Joints.Count(joint => joint.Support is not null));
        Assert.Equal(Framed.Of(Table()).Reaction("dead") + (0.09 * 1.85 * 25), frame.Reaction("dead"), 0.001);
    }

    [Fact]
    public void A_gap_is_closed_and_listed_up_to_the_width_that_the_settings_allow()
    {
        var model = Table();
        model.Beam((5.4, 0, 3), (7, 0, 3)).Named("Short");

        var (usual, wide) = (Framed.Of(model), Framed.Of(model, "[frame]\ngap = 0.3"));

        Assert.Empty(usual.MembersOf("Short"));
        Assert.Equal("Short", Assert.Single(wide.Result.Moves).Name);
        Assert.Single(wide.MembersOf("Short"));
    }

    [Fact]
    public void The_two_sides_of_an_expansion_joint_stay_two_frames_of_8_joints_and_8_members()
    {
        var model = Table();
        AddBay(model, 5.35);

        var result = Framed.Of(model).Result;

        Assert.Equal((16, 16), (result.Joints.Count, result.Members.Count));
        Assert.Equal(2, result.HandedOn!.Diaphragms.Count);
    }

    [Fact]
    public void A_close_row_of_pergola_beams_is_not_drawn_into_one()
    {
        var model = Table().Remove(element => element.Class == "IfcSlab");
        for (var i = 0; i < 10; i++)
        {
            model.Beam((1 + (0.25 * i), 0.15, 3), (1 + (0.25 * i), 3.85, 3), 0.2, 0.3).Named("Pergola");
        }

        var frame = Framed.Of(model);

        Assert.Equal((10, 20), (frame.MembersOf("Pergola").Count, frame.JointsOf("Pergola").Count));
        Assert.Empty(frame.Result.Moves);
    }

    [Fact]
    public void A_flat_slab_is_warned_of()
    {
        var frame = Framed.Of(Table().Remove(element => element.Class == "IfcBeam"));

        Assert.Equal(4, frame.Said("frame-flat-slab").Subjects.Count);
    }

    [Fact]
    public void A_masonry_house_gets_one_sentence()
    {
        var frame = Framed.Of(SampleHouse.Build(SampleRoof.Pitched));

        Assert.Equal(["frame-none"], frame.Codes);
        Assert.Equal(Severity.Info, frame.Said("frame-none").Severity);
        Assert.Contains("has no frame", frame.Result.Verdict, StringComparison.Ordinal);
        Assert.Empty(frame.Result.Joints);
    }

    [Theory]
    [InlineData("", "M30", 27_386_128)]
    [InlineData("[frame]\nconcrete_grade = 40", "M40", 31_622_777)]
    public void The_modulus_is_5000_root_fck_of_the_grade_in_the_settings_or_else_in_the_name(
        string settings,
        string name,
        double modulus
    )
    {
        var model = Table();
        model["Column"].Material("Concrete M-30");

        var material = Framed.Of(model, settings).Result.HandedOn!.Bars[0].Material;

        Assert.Equal((name, modulus), (material.Name, Math.Round(material.Modulus)));
    }

    [Theory]
    [MemberData(nameof(Buildings))]
    public void Moving_and_turning_the_site_changes_no_member_and_no_reaction(string building)
    {
        var (plain, model) =
            building == "office" ? (Office.Value, SampleOffice.Build()) : (Truss.Value, SampleTrussShed.Build());

        var turned = Framed.Of(model, options: new() { Move = (700, -300, 0), Turn = 37 });

        Assert.Equal(
            (plain.Result.Joints.Count, plain.Result.Members.Count),
            (turned.Result.Joints.Count, turned.Result.Members.Count)
        );
        Assert.All(plain.Result.Columns, column =>
        {
            Assert.Equal(column.Dead, turned.Column(column.Name).Dead, 0.002 * column.Dead);
            Assert.Equal(column.WindUplift, turned.Column(column.Name).WindUplift, 0.01 * column.WindUplift);
        });
    }

    /// <summary>One bay of 5 × 4 m: four columns 3 m high, four beams, and a slab on top.</summary>
    internal static SampleModel Table()
    {
        var model = new SampleModel("Table");
        model.Storey("Ground", 0);
        AddBay(model, 0);
        return model;
    }

    private static void AddBay(SampleModel model, double x)
    {
        var corners = Rect(x, 0, x + 5, 4);
        foreach (var (i, corner) in corners.Index())
        {
            var (from, to) = (corner.At(3), corners[(i + 1) % 4].At(3));
            var face = (to - from) * (0.15 / (i % 2 == 0 ? 5 : 4));
            model.Column(corner);
            model.Beam(from + face, to - face);
        }

        model.Slab(Rect(x - 0.15, -0.15, x + 5.15, 4.15), top: 3.15);
    }
}
