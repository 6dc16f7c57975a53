using IS875Bim.Fixtures;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Loads.Dead;
using IS875Bim.Loads.Imposed;
using IS875Bim.Model;
using IS875Bim.Samples;
using IS875Bim.Structure.Combinations.Stage;
using IS875Bim.Structure.TakeDown;
using IS875Bim.Structure.TakeDown.Stage;
using static IS875Bim.Fixtures.Blown;
using static IS875Bim.Samples.Outlines;

namespace IS875Bim.Structure.Tests.TakeDown;

/// <summary>
/// A closed box of 6 × 4 × 3 m with a flat steel roof, at 40 m/s: pd = 0.9 × 0.6 × 40² = 0.864 kN/m². For
/// h/w = 0.75 and the wind along it, Table 6 gives -1.0 on the windward half and -0.6 on the other. Cpi is ±0.2.
/// </summary>
public class ScheduleTests
{
    private const double Pd = 0.864;

    [Fact]
    public void The_wind_on_a_roof_reaches_the_columns_by_the_lever_rule()
    {
        var (takeDown, schedule) = Box(0.01);
        var column = schedule.First(support => support.Type == "IfcColumn");

        // Three quarters of -1.0 and a quarter of -0.6, less Cpi, on a quarter of the roof.
        Near(1.1 * Pd * 6, column.Wind!.MaxUplift, 0.02);
        Assert.Equal(0, column.Wind.MaxDown);
        Assert.All(takeDown.Elements.Values.Where(load => load.Line is not null), beam =>
            Assert.True(beam.Line!.WindUp!.Peak() < 0)
        );
    }

    [Theory]
    [InlineData(0.001, true)]
    [InlineData(0.02, false)]
    public void A_support_shows_a_net_uplift_only_where_the_wind_outweighs_it(double sheet, bool isLifted)
    {
        var column = Box(sheet).Schedule.First(support => support.Type == "IfcColumn");
        var uplift = column.Governing!.SingleOrDefault(load => load.Effect == "uplift");

        Near(1.5 * (column.Dead + column.Imposed), column.Governing![0].Result.Value);
        Assert.Equal(isLifted, uplift is not null);
        if (uplift is not null)
        {
            Near((1.5 * column.Wind!.MaxUplift) - (0.9 * column.LeastDead), uplift.Result.Value);
        }
    }

    [Fact]
    public void A_support_is_named_by_the_grid_lines_that_it_stands_on()
    {
        var bodies = Weighed
            .Of(Frames.Roofed(5, 4))
            .TakeDown.Paths.All.Select(path => path.Body)
            .OrderBy(body => body.Element.Index);
        var column = bodies.First(body => body.Kind == ElementKind.Column);
        var grid = new GridNames([
            new("1", [new(-9, 0.2), new(9, 0.2)], 0, 0),
            new("2", [new(-9, 4), new(9, 4)], 0, 0),
            new("A", [new(0, -9), new(0, 9)], 1, 0),
        ]);

        Assert.Equal(
            ["A/1", "A", null],
            new Vec2[] { new(0, 0), new(0, 2), new(3, 2) }.Select(at => grid.Of(column, at))
        );
    }

    private static (TakeDownResult TakeDown, IReadOnlyList<Support> Schedule) Box(double sheet)
    {
        var (model, corners) = (new SampleModel(), Rect(0, 0, 6, 4));
        for (var i = 0; i < 4; i++)
        {
            var (from, to) = (corners[i], corners[(i + 1) % 4]);
            model.Column(from, 0, 3, 0.03, 0.03).Material("Steel");
            model.Beam(from.At(3), to.At(3), 0.02, 0.05).Material("Steel");
            model.Wall(from, to, 3, 0.01).Material("Plywood");
        }

        model.Slab(corners, 3 + sheet, sheet).Predefined("ROOF").Material("Steel");
        var blown = On(model, site: "vb = 40\nterrain = 2\noccupancy = 'dwelling'");
        var (context, building, wind) = (blown.Context, blown.Building, blown.Result);
        var dead = DeadStage.Apply(context, building, new Dictionary<Element, Overlap>()).Elements;
        var imposed = ImposedStage.Apply(context, building).Elements;
        var loads = new SurfaceLoads(dead, imposed, null) { Wind = wind.Elements, Directions = wind.Wind.Directions };
        var takeDown = TakeDownStage.Apply(context, building, loads);
        var combined = CombinationStage.Apply(
            context,
            building,
            new(
                dead,
                imposed,
                wind.Elements,
                new Dictionary<Element, Loads.Snow.SnowLoad>(),
                takeDown.Elements,
                wind.Wind.Directions,
                null
            )
            {
                Supports = takeDown.Supports,
            }
        );
        return (takeDown, combined.Supports);
    }
}
