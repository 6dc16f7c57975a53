using IS875Bim.Fixtures;
using IS875Bim.Samples;
using static IS875Bim.Samples.Outlines;

namespace IS875Bim.Survey.Tests.Checks;

/// <summary>Two storeys on a grid of 3 × 2 bays, in an architect's file and an engineer's.</summary>
public class FileAlignmentTests
{
    private static readonly double[] Xs = [0, 4, 7.5, 12];
    private static readonly double[] Ys = [0, 5, 8];

    [Theory]
    [InlineData(true, 1.8, 0, 0, "1.8 m out of place")]
    [InlineData(false, 1.8, 0, 0, "m out of place")]
    [InlineData(true, 0.3, 0, 0, "0.3 m out of place")]
    [InlineData(true, 250, 0, 0, "250.0 m out of place")]
    [InlineData(true, 0, 0, 25, "turned by 25°")]
    [InlineData(false, 0, 0, 90, "turned by 90°")]
    [InlineData(true, 0, 0.6, 0, "0.6 m too high")]
    [InlineData(false, 0, -100, 0, "100.0 m too low")]
    public void A_structural_file_out_of_place_is_told_with_the_amount(
        bool bothDrawColumns,
        double east,
        double up,
        double turn,
        string words
    )
    {
        var moved = new SampleOptions { Move = (east, 0, up), Turn = turn };
        var site = Measured.Together(null, (Architecture(bothDrawColumns), null), (Structure(), moved));
        Assert.Contains(words, Assert.Single(Faults(site)), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Files_that_line_up_are_not_told(bool bothDrawColumns)
    {
        var underFinishes = new SampleOptions { Move = (0.01, 0, -0.05) };
        Assert.Empty(
            Faults(Measured.Together(null, (Architecture(bothDrawColumns), null), (Structure(), underFinishes)))
        );
    }

    [Fact]
    public void Footings_far_from_the_building_lie_wholly_apart()
    {
        var footings = new SampleModel("Footings");
        Array.ForEach(Rect(100, 0, 112, 8), corner => footings.Footing(corner));
        var site = Measured.Together(null, (Architecture(true), null), (footings, null));
        Assert.Contains("wholly apart", Assert.Single(Faults(site)), StringComparison.Ordinal);
    }

    [Fact]
    public void Two_revisions_are_told_and_two_like_blocks_are_not()
    {
        var revised = Architecture(true, "Revision B");
        revised.Wall((2, 0), (2, 5));
        var both = Measured.Together(null, (Architecture(true), null), (revised, null));
        Assert.Contains("another revision", Assert.Single(Faults(both)), StringComparison.Ordinal);

        var beside = new SampleOptions { Move = (30, 0, 0) };
        Assert.Empty(Faults(Measured.Together(null, (Architecture(true), null), (revised, beside))));
    }

    private static IEnumerable<string> Faults(Measured site) =>
        site.Survey.Diagnostics.Where(told => told.Code == "files-misaligned").Select(told => told.Message);

    private static SampleModel Architecture(bool withColumns, string name = "Architecture")
    {
        var model = new SampleModel(name);
        foreach (var level in new[] { 0, 3.15, 6.3 })
        {
            foreach (var y in Ys)
            {
                for (var bay = 1; bay < Xs.Length; bay++)
                {
                    model.Wall((Xs[bay - 1] + 0.15, y), (Xs[bay] - 0.15, y), level < 6 ? 3 : 1, bottom: level);
                }
            }
        }

        return withColumns ? WithColumns(model) : model;
    }

    private static SampleModel Structure()
    {
        var model = new SampleModel("Structure");
        model.Slab(Rect(0, 0, 12, 8));
        model.Slab(Rect(0, 0, 12, 8), 3.15);
        model.Slab(Rect(0, 0, 12, 8), 6.3);
        return WithColumns(model);
    }

    private static SampleModel WithColumns(SampleModel model)
    {
        foreach (var x in Xs)
        {
            Array.ForEach(Ys, y => model.Column((x, y), 0, 6.15));
        }

        return model;
    }
}
