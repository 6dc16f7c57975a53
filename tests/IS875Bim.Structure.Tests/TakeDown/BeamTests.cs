using IS875Bim.Fixtures;
using IS875Bim.Samples;
using static IS875Bim.Fixtures.Blown;
using static IS875Bim.Samples.Outlines;
using static IS875Bim.Structure.Tests.TakeDown.Frames;

namespace IS875Bim.Structure.Tests.TakeDown;

public class BeamTests
{
    [Theory]
    [InlineData(0.15)]
    [InlineData(0.19)]
    [InlineData(0.28)]
    public void A_secondary_beam_is_a_point_load_on_its_primaries_even_if_it_stops_short(double shortBy)
    {
        var model = Bay(Rect(0, 0, 8, 5));
        model.Span((2, 0), (2, 5), shortBy: shortBy).Named("Secondary");
        var bay = Weighed.Of(model);

        var point = Assert.Single(bay.CarriedBy("Side 0").Line!.Points!);
        Assert.Equal("Secondary", point.From);
        Near(2, point.At);
        Near((2.5 - shortBy) * Beam, point.Dead);
        Near(5, bay.CarriedBy("Secondary").Line!.Span);
        Near(point.Dead * (0.75 - 0.25), bay.CarriedBy("0,0,3").Dead - bay.CarriedBy("8,0,3").Dead);
    }

    [Fact]
    public void A_beam_drawn_in_one_piece_is_simply_supported_from_column_to_column()
    {
        var model = new SampleModel();
        Array.ForEach([0, 4, 10, 13], x => model.Column((x, 0), top: 2.6).Named($"{x}"));
        model.Beam((0, 0, 3), (13, 0, 3), 0.3, 0.4).Named("Beam");
        var row = Weighed.Of(model);

        Near((5 * Beam) + (0.09 * 2.6 * 25), row.CarriedBy("4").Dead, 0.001);
        Assert.Equal([0, 4, 10, 13], row.CarriedBy("Beam").Line!.Supports);
    }

    /// <summary>The edge beam runs past the tips in one piece, so the cantilevers seem to frame into it.</summary>
    [Fact]
    public void Cantilevers_carry_the_edge_beam_on_their_tips()
    {
        var model = Bay(Rect(0, 0, 4, 4));
        model.Span((0, 4), (0, 6));
        model.Span((4, 4), (4, 6));
        model.Beam((-1, 6, 2.85), (5, 6, 2.85), 0.3, 0.4);
        var bay = Weighed.Of(model);

        const double Plain = Column + (3.7 * Beam);
        Near(Plain + (1.7 * Beam * 5 / 4) + (3 * Beam * 6 / 4), bay.CarriedBy("0,4,3").Dead, 0.001);
        Near(Plain - (1.7 * Beam * 1 / 4) - (3 * Beam * 2 / 4), bay.CarriedBy("0,0,3").Dead, 0.001);
    }

    [Fact]
    public void A_girder_in_pieces_spans_as_one()
    {
        var model = new SampleModel();
        model.Columns([(0, 0), (9, 0)]);
        model.Beam((0.15, 0, 2.85), (3, 0, 2.85), 0.3, 0.4);
        model.Beam((3, 0, 2.85), (6, 0, 2.85), 0.3, 0.4);
        model.Beam((6, 0, 2.85), (8.85, 0, 2.85), 0.3, 0.4);
        model.Column((4, 0), 2.85, 5.7);

        Near(Column + (4.35 * Beam) + (Column * 5 / 9), Weighed.Of(model).CarriedBy("0,0,3").Dead, 0.001);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    public void A_truss_of_separate_bars_brings_its_roof_to_its_columns(int piecesOfTie)
    {
        var model = new SampleModel();
        foreach (var y in new double[] { 0, 5 })
        {
            model.Column((0, y), top: 3.95).Named($"West {y}");
            model.Column((12, y), top: 3.95).Named($"East {y}");
            AddTruss(model, y, piecesOfTie);
        }

        // Purlins and a roof on the west slope alone.
        foreach (var x in new[] { 0.2, 3, 5.8 })
        {
            Bar(model, (x, 0, 4.105 + (x / 3)), (x, 5, 4.105 + (x / 3)));
        }

        model.RoofSlab([(0, 0, 4.22), (6, 0, 6.22), (6, 5, 6.22), (0, 5, 4.22)], 0.05);
        var shed = Weighed.Of(model);

        Assert.Equal(4, shed.TakeDown.Supports.Count);
        Near(shed.Imposed.Total * 0.75 / 2, shed.CarriedBy("West 0").Imposed, 0.01);
        Near(shed.Imposed.Total * 0.25 / 2, shed.CarriedBy("East 5").Imposed, 0.02);
    }

    [Fact]
    public void Infill_drawn_through_three_storeys_stands_on_the_beam_of_each()
    {
        var model = new SampleModel();
        Xy[] corners = Rect(0, 0, 5, 4);
        foreach (var level in new double[] { 3, 6, 9 })
        {
            model.Columns(corners, level);
            model.Span((0, 0), (5, 0), level).Named($"Beam {level}");
            model.Slab(Rect(-0.15, -0.15, 5.15, 4.15), level);
        }

        model.Wall((0.15, 0), (4.85, 0), 8.45, 0.23).Named("Infill");
        var frame = Weighed.Of(model);

        var onBeam = frame.CarriedBy("Beam 3").Line!.Sources.Wall!.Max(corner => corner.Y);

        // Each storey has 2.45 m of brickwork, clear of its 550 mm of beam and slab.
        Near(2.45 * 0.23 * 18.85, onBeam, 0.001);
    }

    /// <summary>
    /// The landing's beam is at y = 0 and the floor's at y = 4. Only the upper flight reaches the floor.
    /// </summary>
    [Fact]
    public void A_flight_spans_with_its_landing_from_beam_to_beam()
    {
        var model = new SampleModel();
        model.Columns(Grid([0, 3], [0, 4]));
        model.Span((0, 0), (3, 0), level: 1.5);
        model.Span((0, 4), (3, 4)).Named("Head");
        model.Slab(Rect(0.15, -0.15, 2.85, 1.35), 1.5).Named("Landing");
        model.Stair((0.8, 3.85, 0), (0.8, 1.35, 1.5));
        model.Stair((2.2, 1.35, 1.5), (2.2, 3.85, 3)).Named("Upper");
        var stair = Weighed.Of(model);

        var fromStair = (stair.DeadOn("Upper").Weight * 2.6 / 4) + (stair.DeadOn("Landing").Weight / 2 * 0.6 / 4);
        Near((2.7 * Beam) + fromStair, stair.CarriedBy("Head").Dead, 0.02);
    }

    private static void AddTruss(SampleModel model, double y, int piecesOfTie)
    {
        for (var i = 0; i < piecesOfTie; i++)
        {
            Bar(model, (12.0 * i / piecesOfTie, y, 4), (12.0 * (i + 1) / piecesOfTie, y, 4));
        }

        Bar(model, (0, y, 4), (6, y, 6));
        Bar(model, (6, y, 6), (12, y, 4));
        Bar(model, (6, y, 4), (6, y, 6));
        Bar(model, (3, y, 4), (3, y, 5));
        Bar(model, (9, y, 4), (9, y, 5));
        Bar(model, (3, y, 5), (6, y, 4));
        Bar(model, (9, y, 5), (6, y, 4));
    }

    private static void Bar(SampleModel model, Xyz from, Xyz to) =>
        model.Add("IfcMember", "Bar", SampleShape.Bar(from, to, ISection(0.1, 0.1, 0.006, 0.008))).Material("Steel");
}
