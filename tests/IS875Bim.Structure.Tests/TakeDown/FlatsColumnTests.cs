using IS875Bim.Fixtures;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;
using IS875Bim.Samples;
using IS875Bim.Structure.TakeDown;
using static IS875Bim.Fixtures.Blown;

namespace IS875Bim.Structure.Tests.TakeDown;

/// <summary>
/// Three columns of the sample flats by hand, as docs/take-down.md sets them out. Each takes half of every beam and
/// wall that meets it.
/// </summary>
public class FlatsColumnTests
{
    private const double Slab = 0.15 * 25,
        Beam = 0.09 * 3.7 * 25,
        Column = 0.09 * 2.85 * 25,
        Parapet = 0.23 * 18.85;
    private const double OuterWall = (((3.7 * 2.55) - 1.8) * 0.23 * 18.85) + (1.8 * 0.154);
    private const double Partition = (((3.7 * 2.55) - 2.1) * 0.115 * 7.45) + (2.1 * 0.04 * 6.28);
    private static readonly Lazy<Weighed> Flats = new(() => Weighed.Of(SampleFlats.Build()));

    [Theory]
    [InlineData(0, 0, 2.15 * 2.15, 2, 0, 4.07)]
    [InlineData(0, 4, 2.15 * 4, 2, 1, 4)]
    [InlineData(4, 8, 4 * 4, 0, 4, 0)]
    public void A_corner_an_edge_and_an_inner_column_at_every_storey(
        double x,
        double y,
        double area,
        int outerWalls,
        int partitions,
        double parapet
    )
    {
        var flats = Flats.Value;
        var stack = flats
            .Building.Elements.Where(element => element.Kind is ElementKind.Column or ElementKind.Footing)
            .Where(element =>
                (element.Bounds.Centre.XY - flats["Pedestal"].Bounds.Centre.XY - new Vec2(x, y)).Length < 0.1
            )
            .OrderByDescending(element => element.Bounds.Min.Z)
            .ToList();
        var frame = (area * Slab) + ((outerWalls + partitions) * Beam / 2) + Column;
        var (dead, imposed) = (frame + (parapet * Parapet), 1.5 * area);
        double[] kept = [1, 0.9, 0.8, 0.7, 0.6];

        Assert.Equal(7, stack.Count);
        for (var storey = 0; storey < 5; storey++)
        {
            if (storey > 0)
            {
                (dead, imposed) = (
                    dead + frame + (((outerWalls * OuterWall) + (partitions * Partition)) / 2),
                    imposed + (2.0 * area)
                );
            }

            var carried = flats.TakeDown.Elements[stack[storey]];
            Near(dead, carried.Dead, 0.005);
            Near(imposed, carried.Imposed, 0.005);
            Near(imposed * kept[storey], carried.ImposedReduced, 0.005);
        }

        var support = flats.TakeDown.Supports.Single(support => support.Id == stack[^1].Id);
        Near(dead + (0.09 * 25) + (2 * 25), support.Dead, 0.005);
        Near(imposed, support.Imposed, 0.005);
    }

    [Fact]
    public void An_inner_beam_peaks_under_its_two_triangles()
    {
        var line = Flats.Value.TakeDown.Elements[At(ElementKind.Beam, 2, 8, 2.7)].Line!;

        Near((Beam / 4) + (Partition / 3.7) + (4 * Slab), line.Dead.Peak(), 0.005);
        Near(4 * 2.0, line.Imposed.Peak(), 0.005);
    }

    [Fact]
    public void The_balconies_relieve_the_columns_behind_them()
    {
        var column = Flats.Value.TakeDown.Elements[At(ElementKind.Column, 4, 4, 1.425)];

        // On each floor, 18 kN of balcony at 0.9 m, and 1.2 kN on the rim of the floor at 0.075 m.
        Near(4 * ((18 * 0.9) + (1.2 * 0.075)) / 4 / 2, column.ImposedRelief, 0.005);
        Near(152, column.Imposed + column.ImposedRelief, 0.005);
    }

    [Fact]
    public void The_roof_has_half_of_the_top_storey_as_seismic_weight()
    {
        const double Storey = (24 * Column) + (16 * OuterWall) + (22 * Partition);
        var roof = Flats.Value.TakeDown.SeismicWeight!.Floors[^1];

        Near((20.3 * 12.3 * Slab) + (38 * Beam) + (64.28 * Parapet) + (Storey / 2), roof.Weight, 0.005);
    }

    [Fact]
    public void The_plans_start_at_the_ground_floor_and_show_the_parapet()
    {
        var plans = Flats.Value.TakeDown.Plans.Value;

        Assert.Equal([0, 3, 6, 9, 12, 15], plans.Select(plan => plan.Level));
        Assert.Equal(4, plans[^1].Walls.Count(wall => wall.Element.Name == "Parapet"));
    }

    [Fact]
    public void The_supports_and_the_storeys_each_add_up_to_the_applied_loads()
    {
        var flats = Flats.Value;
        Near(flats.Dead.Total, flats.TakeDown.Supports.Sum(support => support.Dead), 1e-9);
        Near(flats.Imposed.Total, flats.TakeDown.Supports.Sum(support => support.Imposed), 1e-9);
        Near(flats.Dead.Total, flats.TakeDown.Storeys.Sum(storey => storey.Dead), 1e-9);
        Assert.DoesNotContain(flats.TakeDown.Supports, support => support.Unsupported);
    }

    private static Element At(ElementKind kind, double x, double y, double z)
    {
        var centre = (Flats.Value["Pedestal"].Bounds.Centre.XY + new Vec2(x, y)).At(z);
        return Flats.Value.Building.Elements.Single(element =>
            element.Kind == kind && (element.Bounds.Centre - centre).Length < 0.1
        );
    }
}
