using IS875Bim.Fixtures;
using IS875Bim.Loads.Imposed;
using IS875Bim.Samples;
using IS875Bim.Settings;
using IS875Bim.Survey;
using static IS875Bim.Fixtures.Blown;
using static IS875Bim.Samples.Outlines;

namespace IS875Bim.Loads.Tests.Wind;

/// <summary>
/// Three storeys of 3 m on 4 × 2 bays of 5 m, so 20.3 × 10.3 m over the columns. Clad, Table 5 gives 0.7 + 0.3 on the
/// long side. Its floors take 2 kN/m² and its roof 1.5.
/// </summary>
public class PartlyCladTests
{
    private const double Plan = 20.3 * 10.3,
        Clad = 20.3 * 9 * Pd;

    [Fact]
    public void A_bare_frame_has_beside_its_own_wind_what_it_would_take_once_clad()
    {
        var wind = Load(Frame((_, _) => false));
        Near(Clad, wind.From(South).BaseShearOnceClad);
        Near(Clad / 3, wind.From(South).Storeys[1].ForceOnceClad);
        Assert.Null(Load(Frame((_, _) => true)).From(South).BaseShearOnceClad);
    }

    /// <summary>
    /// Each of three frames shows five columns of 0.3 × 2.85 m to the storey, and its floor one edge.
    /// </summary>
    [Fact]
    public void The_edge_of_a_bare_floor_takes_wind() =>
        Near(
            2.05 * Pd * ((15 * 0.3 * 2.85) + (20.3 * 0.15)),
            Load(Frame((_, _) => false)).From(South).Storeys[1].Force
        );

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void A_storey_that_lacks_the_wall_of_one_bay_is_clad_and_has_a_gap(int storey)
    {
        var wind = Load(Frame((level, middle) => level != storey || middle != new Xy(7.5, 0)));
        Near(Clad, wind.From(South).BaseShear);
        Near(4.7 * 2.85, wind.Building.Openings.OpeningArea);
    }

    [Fact]
    public void A_top_storey_without_walls_has_a_floor_under_it_and_the_roof_over_it()
    {
        var wind = Load(Frame((level, _) => level < 2));
        Assert.Equal(RoofForm.Flat, wind.Building.Roof.Form.Value);
        Assert.Equal(9, wind.Building.TopHeight, 0.01);
        Near(Plan * ((3 * 2) + 1.5), ImposedStage.Apply(wind.Context, wind.Building).Total);
        Near(Clad, wind.From(South).BaseShearOnceClad);
        Assert.Contains(wind.Context.Survey.Diagnostics, found => found.Code == "walls-missing");
    }

    /// <summary>The porch is a roof, and so is the floor under the hole in the roof.</summary>
    [Fact]
    public void A_floor_is_roof_only_where_it_is_under_the_sky()
    {
        var model = Frame((_, _) => false).Remove(element => element.Name is "Slab 1" or "Slab 3");
        model.Slab(
            [
                (-0.15, -0.15),
                (5, -0.15),
                (5, -1.65),
                (10, -1.65),
                (10, -0.15),
                (20.15, -0.15),
                (20.15, 10.15),
                (-0.15, 10.15),
            ],
            3
        );
        model.Slab(Rect(-0.15, -0.15, 20.15, 10.15), 9, 0.15, Rect(1, 1, 4, 4));
        var wind = Load(model);
        var loads = ImposedStage.Apply(wind.Context, wind.Building).Elements;
        Near((Plan * 2) + (7.5 * 1.5), loads.Single(load => load.Key.Bounds.Max.Z == 3).Value.Total);
        Near(((Plan - 9) * 2) + (9 * 1.5), loads.Single(load => load.Key.Name == "Slab 2").Value.Total);
    }

    /// <summary>The core's windward wall takes 0.7 of Table 5 with Cpi = 0.2, and not the 1.2 of a free wall.</summary>
    [Fact]
    public void The_core_of_a_bare_frame_is_loaded_as_clad()
    {
        var model = Frame((_, _) => false);
        model.Walls(Rect(6, 1, 9, 4), height: 8.85)[0].Named("Core");
        var wind = Load(model);
        Assert.Equal(Enclosure.Frame, wind.Building.Enclosure);
        Near((0.7 + 0.2) * Pd, wind["Core"].MaxPressure);
    }

    /// <summary>Table 6 gives 0.8 and 0.6 on the two halves, and Cpi is 0.2.</summary>
    [Fact]
    public void A_roof_that_is_drawn_between_its_walls_is_lifted_to_their_outer_faces()
    {
        var model = new SampleModel();
        model.Walls(Rect(0, 0, 10, 6), height: 4);
        model.Slab(Rect(0.2, 0.2, 9.8, 5.8), 4);
        Near((0.7 + 0.2) * 60 * Pd, Load(model).From(South).RoofUplift);
    }

    private static Blown Load(SampleModel model) => On(model, site: "vb = 40\nterrain = 2\noccupancy = \"dwelling\"");

    /// <summary>An outer bay has a wall where the test says so of its storey and its middle.</summary>
    private static SampleModel Frame(Func<int, Xy, bool> hasWall)
    {
        var model = new SampleModel();
        model.Slab(Rect(-0.15, -0.15, 20.15, 10.15));
        for (var level = 0; level < 3; level++)
        {
            model.Slab(Rect(-0.15, -0.15, 20.15, 10.15), 3 * (level + 1)).Named($"Slab {level + 1}");
            foreach (
                var (x, y) in from i in Enumerable.Range(0, 5)
                from j in Enumerable.Range(0, 3)
                select (5.0 * i, 5.0 * j)
            )
            {
                model.Column((x, y), 3 * level, (3 * level) + 2.85);
                if (x < 20 && y != 5 && hasWall(level, (x + 2.5, y)))
                {
                    model.Wall((x + 0.15, y), (x + 4.85, y), 2.85, 0.3, 3 * level);
                }

                if (y < 10 && x is 0 or 20 && hasWall(level, (x, y + 2.5)))
                {
                    model.Wall((x, y + 0.15), (x, y + 4.85), 2.85, 0.3, 3 * level);
                }
            }
        }

        return model;
    }
}
