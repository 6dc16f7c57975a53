using IS875Bim.Samples;
using IS875Bim.Structure;
using IS875Bim.Structure.Members;
using IS875Bim.Structure.Members.Paths;
using IS875Bim.Structure.TakeDown;
using IS875Bim.Structure.TakeDown.Flow;
using IS875Bim.Structure.TakeDown.Stage;
using IS875Bim.Survey;
using static IS875Bim.Samples.Outlines;

namespace IS875Bim.Engine.Tests.Account;

/// <summary>The lines of the account that concern load paths.</summary>
public class PathAccountTests
{
    /// <summary>150 mm allows 26 × 2 × 0.15 = 7.8 m.</summary>
    [Theory]
    [InlineData(7.6, false)]
    [InlineData(8.0, true)]
    public void A_slab_is_held_against_the_span_that_its_thickness_allows(double span, bool fails)
    {
        var model = new SampleModel();
        model.Walls(Rect(-0.1, -0.1, span + 0.1, 20), 2.85);
        model.Slab(Rect(-0.1, -0.1, span + 0.1, 20), 3);

        var line = model.Analysed().Line("beams-missing");

        Assert.Equal(fails, line.Result == AccountResult.Fails);
        Assert.Contains(FormattableString.Invariant($"spans {span:0.0} m"), line.Found, StringComparison.Ordinal);
    }

    /// <summary>The 100 mm of sand would raise the limit from 7.8 m to 13 m.</summary>
    [Fact]
    public void Fill_on_a_slab_is_no_part_of_its_depth()
    {
        var model = new SampleModel();
        model.Walls(Rect(-0.1, -0.1, 9.1, 20), 2.75);
        model.Slab(Rect(-0.1, -0.1, 9.1, 20), 3, thickness: 0.25).Layers(("Sand", 0.1), ("RCC", 0.15));

        var line = model.Analysed().Line("beams-missing");

        Assert.Equal(AccountResult.Fails, line.Result);
        Assert.Contains("allows 7.8 m", line.Found, StringComparison.Ordinal);
    }

    /// <summary>Each floor lacks 85 m of beam, of 230 × 325 mm below the slab: 159 kN.</summary>
    [Fact]
    public void A_thin_slab_on_small_columns_with_masonry_on_it_lacks_its_beams()
    {
        var first = WithoutBeams(slab: 0.125, column: 0.23, hasWalls: true).Analysed().Warnings()[0];

        Assert.Equal("beams-missing", first.Code);
        Assert.InRange(first.LoadAtStake!.Value, 0.65 * 3 * 159, 1.35 * 3 * 159);
    }

    [Theory]
    [InlineData(0.2, 0.3, true)]
    [InlineData(0.175, 0.45, true)]
    [InlineData(0.175, 0.3, false)]
    public void A_flat_slab_that_could_be_built_holds(double slab, double column, bool hasWalls) =>
        Assert.Equal(AccountResult.Holds, WithoutBeams(slab, column, hasWalls).Analysed().Line("beams-missing").Result);

    [Fact]
    public void A_column_that_skips_a_storey_is_the_first_warning()
    {
        var first = PlainFrame.Build().Without("Column 1 1/1").Analysed().Warnings()[0];

        Assert.Equal("column-missing", first.Code);
        Assert.Contains("'Column 2 1/1'", first.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_column_that_is_classed_as_a_member_leaves_no_gap()
    {
        var model = PlainFrame.Build();
        model["Column 1 1/1"].As("IfcMember");

        Assert.Equal(AccountResult.Holds, model.Analysed().Line("column-missing").Result);
    }

    [Fact]
    public void A_column_on_a_transfer_beam_floats_but_skips_no_storey()
    {
        var outcome = PlainFrame.Build().Without("Column 0 1/1").Analysed();

        Assert.Equal(AccountResult.Holds, outcome.Line("column-missing").Result);
        Assert.Contains(outcome.Warnings(), warning => warning.Code == "column-floating");
    }

    [Fact]
    public void A_line_with_nothing_to_measure_says_so() =>
        Assert.Equal(
            AccountResult.NothingToMeasure,
            WithoutBeams(0.25, 0.45, hasWalls: false).Analysed().Line("members-bypassed").Result
        );

    [Fact]
    public void Floors_with_nothing_under_them_fail_for_lack_of_supports() =>
        Assert.Equal(
            AccountResult.Fails,
            PlainFrame.Build().Without("Column").Analysed().Line("supports-missing").Result
        );

    [Fact]
    public void Beams_that_take_none_of_their_slab_fail() =>
        Assert.Contains(
            "members-bypassed",
            Faults(PlainFrame.Build(), path => new(path, 1, path.Body.Role == StructuralRole.Beam ? 0 : 1, []))
        );

    [Fact]
    public void Columns_whose_load_is_lost_in_the_ground_slab_fail()
    {
        Body? slab = null;
        Outflow OnSlab(LoadPath path) =>
            new(path.Body.IsColumn ? path with { Bearings = [Bearing.At(slab, default, 0)] } : path, 1, 1, []);

        Assert.Contains(
            "supports-missing",
            Faults(PlainFrame.Build(), OnSlab, building => slab = building.Floors[0].Decks[0])
        );
    }

    /// <summary>A corner column has a quarter of a bay of the six, and so about 6 % of the load.</summary>
    [Fact]
    public void A_corner_column_that_carries_the_whole_building_fails() =>
        Assert.Contains(
            "support-load-implausible",
            Faults(PlainFrame.Build(), path => new(path, path.Body.Element.Name == "Column 0 0/0" ? 3000 : 1, 1, []))
        );

    [Fact]
    public void Two_columns_in_one_place_fail()
    {
        var model = PlainFrame.Build();
        model.Column((5.1, 5), 0, 2.55, 0.3, 0.32).Named("Second");

        Assert.Equal(AccountResult.Fails, model.Analysed().Line("supports-doubled").Result);
    }

    private static SampleModel WithoutBeams(double slab, double column, bool hasWalls)
    {
        var model = PlainFrame.Build(3, slab, column).Without("Beam");
        if (hasWalls)
        {
            model.Wall((1, 2), (4, 2), 2.4, 0.115, 3).Material("Brick");
        }

        return model;
    }

    /// <summary>The lines that fail where the take-down is made to give each body a wrong load or path.</summary>
    private static IEnumerable<string> Faults(
        SampleModel model,
        Func<LoadPath, Outflow> flow,
        Action<Building>? first = null
    )
    {
        var (_, survey, settings, results) = model.Analysed();
        var building = survey.Buildings[0];
        first?.Invoke(building);
        var loads = new SurfaceLoads(
            building.Elements.ToDictionary(element => element, element => results.Elements[element.Index].Dead!),
            new Dictionary<Model.Element, Loads.Imposed.ImposedLoad>(),
            null
        );
        List<Outflow> flows = [.. PathFinder.Find(building).All.Select(flow)];
        return PathAccount
            .Draw(settings, building, loads, flows, new(settings.TakeDown, survey.North))
            .Where(line => line.Result == AccountResult.Fails)
            .Select(line => line.Code);
    }
}
