using IS875Bim.Model;
using IS875Bim.Samples;
using IS875Bim.Structure.Frame.Stage;
using static IS875Bim.Samples.Outlines;
using static IS875Bim.Structure.Tests.Frame.FrameStageTests;

namespace IS875Bim.Structure.Tests.Frame;

/// <summary>The frame follows the building, however that is drawn, and accounts for its loads.</summary>
public class SameFrameTests
{
    private const string Concrete = "RCC M25";

    [Fact]
    public void Party_walls_back_to_back_are_two_members_with_equal_reactions()
    {
        var model = new SampleModel();
        foreach (var x in new[] { 0, 0.2 - 4, 0.2, 4 })
        {
            model.Wall((x, 0), (x, 6)).Material(Concrete).Named(Math.Abs(x) < 1 ? "Party wall" : "Outer wall");
        }

        model.Slab(Rect(-3.9, 0, 4.1, 6), top: 3.15);

        var result = Framed.Of(model).Result;
        var party = result.Columns.Where(column => column.Name == "Party wall").ToList();

        // Four walls of 6 × 0.2 m, from the ground to the top of the slab.
        Assert.Equal(4 * 6 * 0.2 * 3.15 * 25, result.SelfWeight!.CentreLines, 0.01);
        Assert.Equal(2, party.Count);
        Assert.Equal(party[0].Dead, party[1].Dead, 0.5);
    }

    [Fact]
    public void Two_columns_on_one_support_share_its_reaction_and_the_rows_add_up_to_the_load()
    {
        var model = Table();
        model.Column((-0.3, 0)).Named("Twin");

        var frame = Framed.Of(model);
        var twin = frame.Column("Twin");
        var other = frame.Result.Columns.Single(column => column.Joint == twin.Joint && column != twin);

        Assert.Equal(twin.Dead, other.Dead, 0.01);
        Assert.Equal(frame.Reaction("dead"), frame.Result.Columns.Sum(column => column.Dead), 0.01);
    }

    [Fact]
    public void The_panels_of_one_wall_share_its_reaction_by_their_lengths()
    {
        var model = new SampleModel();
        model.Wall((0, 0), (0, 6)).Material(Concrete).Named("Whole");
        model.Wall((4, 0), (4, 2)).Material(Concrete).Named("Short");
        model.Wall((4, 2), (4, 6)).Material(Concrete).Named("Long");
        model.Slab(Rect(-0.1, 0, 4.1, 6), top: 3.15);

        var frame = Framed.Of(model);

        // A wall of 6 × 0.2 × 3 m and half a slab of 4.2 × 6 × 0.15 m.
        const double Each = (3.6 + 1.89) * 25;
        Assert.Equal(Each, frame.Column("Whole").Dead, 0.1);
        Assert.Equal(Each / 3, frame.Column("Short").Dead, 0.1);
        Assert.Equal(2 * Each / 3, frame.Column("Long").Dead, 0.1);
    }

    [Fact]
    public void A_beam_that_the_take_down_rests_on_columns_is_joined_to_them_across_more_than_the_gap()
    {
        var model = Table();
        model.Beam((0.29, 0, 1.8), (4.71, 0, 1.8)).Named("Short of both");

        var frame = Framed.Of(model);

        Assert.Empty(frame.Result.Loose);
        Assert.Equal(2, frame.JointsOf("Short of both").Intersect(frame.JointsOf("Column")).Count());
    }

    [Fact]
    public void A_column_half_way_between_two_beams_loads_both_alike()
    {
        var model = Table();
        model.Column((2.5, 2), 3.15, 5).Named("Post");

        var reactions = Framed.Of(model).Result.Columns.Select(column => column.Dead).ToList();

        Assert.Equal(reactions.Min(), reactions.Max(), 0.01);
    }

    [Fact]
    public void A_ramp_in_fine_facets_that_touches_a_column_moves_no_joint()
    {
        const int Facets = 36;
        var model = Table();
        var facets = Enumerable
            .Range(0, Facets)
            .Select(i => (From: (double)i / Facets, To: (i + 1.0) / Facets))
            .Select(part =>
                SampleShape.Swept(
                    [
                        (5.15 + (9 * part.From), -1, 3 * part.From),
                        (5.15 + (9 * part.To), -1, 3 * part.To),
                        (5.15 + (9 * part.To), 1, 3 * part.To),
                        (5.15 + (9 * part.From), 1, 3 * part.From),
                    ],
                    (0, 0, 0.15)
                )
            );
        model.Add("IfcSlab", "Ramp", [.. facets]).Material(Concrete);

        var joints = Framed.Of(model).Result.Joints;

        Assert.Equal([0, 0, 0, 0, 3.15, 3.15, 3.15, 3.15], joints.Select(joint => Math.Round(joint.Z, 3)));
    }

    [Fact]
    public void A_girder_of_three_plates_is_one_member_with_the_section_of_all_three()
    {
        var model = Table();
        var girder = model.Add("IfcElementAssembly", "Girder");
        Plate("IfcBeam", "Web", 0.008, 2.612, 2.988);
        Plate("IfcPlate", "Top flange", 0.2, 2.988, 3);
        Plate("IfcPlate", "Bottom flange", 0.2, 2.6, 2.612);

        Assert.StartsWith(
            "I 200 x 400",
            Assert.Single(Framed.Of(model).MembersOf("Web")).Section,
            StringComparison.Ordinal
        );

        void Plate(string ifcClass, string name, double width, double bottom, double top)
        {
            var plan = Rect(2.5 - (width / 2), 0.15, 2.5 + (width / 2), 3.85);
            var shape = SampleShape.Swept([.. plan.Select(corner => corner.At(bottom))], (0, 0, top - bottom));
            model.Add(ifcClass, name, shape).Material("Steel").PartOf(girder);
        }
    }

    [Fact]
    public void A_plastic_handrail_is_only_a_load()
    {
        var model = Table();
        model.Beam((0.15, 0, 1), (4.85, 0, 1), 0.05, 0.05).Named("Handrail").Material("UPVC");

        var frame = Framed.Of(model);

        Assert.Empty(frame.MembersOf("Handrail"));
        Assert.True(frame.Result.Stands);
    }

    [Fact]
    public void A_slab_on_joists_over_girders_is_no_flat_slab()
    {
        var model = new SampleModel();
        foreach (var y in new[] { 0, 4 })
        {
            model.Column((0, y), top: 3.5);
            model.Column((6, y), top: 3.5);
            model.Beam((0.15, y, 3), (5.85, y, 3)).Material("Steel");
        }

        foreach (var x in new[] { 1, 3, 5 })
        {
            model.Beam((x, -0.15, 3.5), (x, 4.15, 3.5), 0.1, 0.5).Material("Steel");
        }

        model.Slab(Rect(-0.15, -0.15, 6.15, 4.15), top: 3.65);

        var frame = Framed.Of(model);

        Assert.Single(frame.Result.HandedOn!.Diaphragms);
        Assert.DoesNotContain("frame-flat-slab", frame.Codes);
    }

    [Fact]
    public void A_plain_frame_has_the_loads_and_the_mass_of_its_building_and_is_held_on_the_ground()
    {
        var balance = Framed.Of(Table()).Result.Balance!;

        // Columns of 4 × 0.09 × 3, beams of 0.135 × 16.8, a slab of 5.3 × 4.3 × 0.15, and 1.5 kN/m² on the roof.
        const double Dead = (1.08 + 2.268 + 3.4185) * 25;
        Assert.Equal(Dead, balance.Mass, 0.01);
        Assert.Equal(Dead + (1.5 * 5.3 * 4.3), balance.Load, 0.01);
        Assert.Equal(balance.Load, balance.TakeDownLoad, 0.01);
        Assert.True(balance is { CarriesLoad: true, CarriesWind: true, HasMass: true, IsOnGround: true });
    }

    [Fact]
    public void A_hole_in_one_wall_of_a_shed_leaves_it_one_shear_for_both_signs_of_Cpi()
    {
        var model = SampleShed.Build();
        model["South wall"].Hole(at: 2, width: 12, height: 2, sill: 0.3);

        var frame = Framed.Of(model);

        Assert.Equal(2 + 8, frame.Result.Cases.Count);
        Assert.All(frame.Result.Cases.Skip(2).Chunk(2).Zip(frame.Wind.Result.Wind.Directions), wind =>
        {
            var shears = wind.First.Select(loads => wind.Second.Towards.Dot(new(loads.Fx, loads.Fy))).ToList();
            Assert.Equal(shears[0], shears[1], 0.01);
            Assert.True(shears[0] > wind.Second.BaseShear - 0.01);
        });
    }

    [Fact]
    public void The_office_takes_the_storey_forces_of_its_floors()
    {
        var frame = Framed.Of(SampleOffice.Build());

        Assert.True(frame.Result.Balance!.StoreyForces > 0);
        Assert.Equal(frame.Result.Balance.StoreyForces, frame.Result.Balance.Wind, 0.01);
        Assert.DoesNotContain("frame-unbalanced", frame.Codes);
    }

    [Theory]
    [InlineData("beams-missing", "", false)]
    [InlineData("floor-missing", "", false)]
    [InlineData("floor-missing", "[frame]\nwrite_anyway = true", true)]
    public void The_frame_of_a_building_that_lacks_beams_or_floors_does_not_stand(
        string code,
        string settings,
        bool isHandedOn
    )
    {
        var whole = Framed.Of(Table(), settings);
        var takeDown = whole.TakeDown with { Diagnostics = [Diagnostic.Raise(code, $"It is not drawn.")] };

        var result = FrameStage.Apply(whole.Wind.Context, whole.Wind.Building, takeDown, whole.Wind.Result).Result;

        Assert.False(result.Stands);
        Assert.Equal(isHandedOn, result.HandedOn is not null);
    }
}
