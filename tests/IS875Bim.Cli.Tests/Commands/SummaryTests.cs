using IS875Bim.Samples;

namespace IS875Bim.Cli.Tests.Commands;

public class SummaryTests : CommandTest
{
    /// <summary>
    /// The roof is 6.3 × 6.3 × 0.15 × 25 = 148.8 kN on four columns of 0.3 × 0.3 × 2.85 × 25 = 6.4 kN. One pad is
    /// 2 × 2 × 0.5 × 25 = 50 kN, and so takes 37.2 + 6.4 + 50 = 93.6 kN.
    /// </summary>
    [Fact]
    public void The_heaviest_support_may_be_a_pad_that_is_classed_as_a_slab()
    {
        var model = new SampleModel("Pavilion");
        var corners = Outlines.Rect(0, 0, 6, 6);
        model.Slab(Outlines.Rect(-0.15, -0.15, 6.15, 6.15), top: 3);
        Array.ForEach(corners, corner => model.Column(corner, top: 2.85));
        Array.ForEach(corners[1..], corner => model.Footing(corner));
        model.Footing(corners[0], size: 2).As("IfcSlab").Predefined("BASESLAB");

        var printed = Analyze(Save(model)).Output;

        Assert.Matches(@"4; the most on IfcSlab #\d+: dead 93\.6 kN", printed);
    }
}
