using IS875Bim.Model;
using IS875Bim.Results;
using IS875Bim.Results.Checks;
using IS875Bim.Results.Stage;
using IS875Bim.Samples;
using IS875Bim.Structure;
using static IS875Bim.Samples.Outlines;

namespace IS875Bim.Engine.Tests.Account;

/// <summary>Every square metre of a floor is loaded, void or not drawn.</summary>
public class FloorAccountTests
{
    [Fact]
    public void A_whole_frame_is_all_loaded_and_every_line_holds()
    {
        var building = PlainFrame.Build().Analysed().Results.Buildings[0];

        Assert.Equal(4, building.Floors!.Count);
        Assert.All(building.Floors, floor => Assert.Equal(PlainFrame.Plan, floor.Loaded, 0.5));
        Assert.All(building.Floors, floor => Assert.Equal(floor.Loaded, floor.Area, 0.01));
        Assert.Empty(building.AccountFaults);
    }

    /// <summary>Two floors at 2 kN/m² and a terrace at 1.5, with 125 mm of concrete at 25 kN/m³ on each.</summary>
    [Fact]
    public void A_frame_with_no_slabs_is_first_told_what_they_would_weigh()
    {
        var outcome = PlainFrame.Build().Without("Slab", "Ground").Analysed();

        var first = outcome.Warnings()[0];
        Assert.Equal("floor-missing", first.Code);
        Assert.Equal(PlainFrame.Plan * (2 + 2 + 1.5 + (3 * 3.125)), first.LoadAtStake!.Value, 25.0);
        Assert.Equal(PlainFrame.Plan, outcome.FloorAt(6).Undrawn, 2.0);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_whole_level_of_beams_with_no_slab_is_not_drawn(int floor) =>
        Assert.Equal(
            PlainFrame.Plan,
            PlainFrame.Build().Without($"Slab {floor}").Analysed().FloorAt(3 * floor).Undrawn,
            2.0
        );

    [Fact]
    public void A_bay_with_a_room_on_it_is_not_drawn()
    {
        var model = PlainFrame.Build().Without("Slab 1 1/0");
        model.Space("Bedroom", Rect(0, 0, 15, 10), 3);

        var outcome = model.Analysed();

        Assert.Equal(25.75, outcome.FloorAt(3).Undrawn, 1.0);
        Assert.Contains(outcome.Warnings(), warning => warning.Code == "floor-missing");
    }

    [Fact]
    public void A_bay_with_a_partition_on_it_is_not_drawn()
    {
        var model = PlainFrame.Build().Without("Slab 1 1/0");
        model.Wall((5.2, 2.5), (9.8, 2.5), 2.5, 0.115, 3);

        Assert.Equal(25.75, model.Analysed().FloorAt(3).Undrawn, 1.0);
    }

    [Fact]
    public void A_bay_that_one_upper_floor_alone_lacks_is_not_drawn() =>
        Assert.Equal(25.75, PlainFrame.Build().Without("Slab 2 1/0").Analysed().FloorAt(6).Undrawn, 1.0);

    [Theory]
    [InlineData("stair")]
    [InlineData("tall room")]
    [InlineData("railing")]
    [InlineData("light well")]
    public void A_bay_that_the_building_explains_is_a_void(string reason)
    {
        var model = PlainFrame.Build().Without("Slab 2 1/0");
        switch (reason)
        {
            case "stair":
                model.Stair((5.5, 1.3, 3), (9.5, 1.3, 4.5), 2);
                model.Stair((9.5, 3.6, 4.5), (5.5, 3.6, 6), 2);
                break;
            case "tall room":
                model.Space("Living", Rect(5.2, 0.2, 9.8, 4.8), 3, 5.8);
                break;
            case "railing":
                model.Railing((5, 5.05), (10, 5.05), 6);
                break;
            default:
                model.Without("Slab 1 1/0", "Slab 3 1/0");
                break;
        }

        var outcome = model.Analysed();

        Assert.Equal(25.75, outcome.FloorAt(6).Voids, 1.0);
        Assert.Equal(AccountResult.Holds, outcome.Line("floor-missing").Result);
    }

    [Fact]
    public void A_pergola_on_a_part_of_a_terrace_is_a_void()
    {
        var model = PlainFrame.Build();
        var corners = Rect(0, 0, 5, 5);
        foreach (var (index, corner) in corners.Index())
        {
            model.Column(corner, 9, 12);
            model.Beam(corner.At(12), corners[(index + 1) % 4].At(12));
        }

        var top = model.Analysed().FloorAt(12);

        Assert.Equal(5.3 * 5.3, top.Voids, 1.0);
        Assert.Equal(0, top.Undrawn);
    }

    [Fact]
    public void Tie_beams_half_way_up_a_hall_are_a_void()
    {
        var model = PlainFrame
            .Build(storeys: 2)
            .Without("Slab 1", "Column 0 1/1", "Column 0 2/1", "Column 1 1/1", "Column 1 2/1");

        var ties = model.Analysed().FloorAt(3);

        Assert.Equal(PlainFrame.Plan, ties.Voids, 2.0);
        Assert.Equal(0, ties.Undrawn);
    }

    [Fact]
    public void The_wall_between_two_halls_may_be_built_in_lifts()
    {
        var model = new SampleModel();
        model.Slab(Rect(0, 0, 12, 10));
        model.Slab(Rect(0, 0, 12, 10), 6.15);
        foreach (var bottom in new double[] { 0, 3 })
        {
            model.Walls(Rect(0, 0, 12, 10), 3, 0.2, bottom);
            model.Wall((6, 0.2), (6, 9.8), 3, 0.2, bottom);
        }

        Assert.Equal(AccountResult.Holds, model.Analysed().Line("floor-missing").Result);
    }

    /// <summary>Walls of 36 × 3 m and a roof of 10 × 8 m.</summary>
    [Theory]
    [InlineData(0, false)]
    [InlineData(30, true)]
    [InlineData(-30, true)]
    public void A_wall_that_is_lost_or_doubled_fails_the_outer_surface(double lost, bool fails)
    {
        var building = new SampleModel().Stack(Rect(0, 0, 10, 8), 0, 3, storey: 3).Analysed().Survey.Buildings[0];
        var surface = building.OuterSurface;

        var line = WholeAccount.OuterSurface(
            building with
            {
                OuterSurface = surface with { Wall = surface.Wall - lost },
            }
        );

        Assert.Equal(108 + 80, surface.Whole, 6.0);
        Assert.Equal(fails, line.Result == AccountResult.Fails);
    }

    [Fact]
    public void A_ground_floor_that_is_not_drawn_is_only_a_note()
    {
        var model = new SampleModel();
        model.Walls(Rect(0, 0, 6, 5), 2.85);
        model.Wall((0.2, 2.5), (5.8, 2.5), 2.85);
        model.Slab(Rect(0, 0, 6, 5), 3);

        var outcome = model.Analysed();

        Assert.Equal(30, outcome.FloorAt(0).Undrawn, 0.5);
        Assert.Equal(Severity.Info, outcome.Results.Diagnostics.Single(one => one.Code == "floor-missing").Severity);
    }

    [Fact]
    public void A_floor_that_is_loaded_as_a_roof_fails() =>
        Assert.Equal(
            ["floor-loaded-as-roof"],
            FaultsWhereFirstFloor(element =>
                element with
                {
                    Imposed = element.Imposed! with
                    {
                        Areas = [.. element.Imposed.Areas.Select(area => area with { OnRoof = true })],
                    },
                }
            )
        );

    [Fact]
    public void A_slab_that_has_lost_its_load_fails() =>
        Assert.Equal(["floor-area-implausible"], FaultsWhereFirstFloor(element => element with { Imposed = null }));

    private static IReadOnlyList<string> FaultsWhereFirstFloor(Func<ElementResult, ElementResult> spoil)
    {
        var (_, survey, _, results) = PlainFrame.Build().Analysed();
        var spoilt = results with
        {
            Buildings = [results.Buildings[0] with { Account = [] }],
            Elements =
            [
                .. results.Elements.Select(element =>
                    element.Name.StartsWith("Slab 1", StringComparison.Ordinal) ? spoil(element) : element
                ),
            ],
        };
        return Review.OfLoads(survey, spoilt).Buildings[0].AccountFaults;
    }
}
