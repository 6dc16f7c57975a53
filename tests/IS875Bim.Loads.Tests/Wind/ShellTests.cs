using IS875Bim.Fixtures;
using IS875Bim.Loads.Imposed;
using IS875Bim.Samples;
using IS875Bim.Settings;
using static IS875Bim.Fixtures.Blown;
using static IS875Bim.Samples.Outlines;

namespace IS875Bim.Loads.Tests.Wind;

/// <summary>Curved roofs take the same loads however finely they are meshed.</summary>
public class ShellTests
{
    private const string Site = "vb = 40\nterrain = 2\noccupancy = \"dwelling\"";

    /// <summary>
    /// A half sphere 20 m across on a drum 6 m high. Table 20 gives -0.65 over its 314 m² of plan, and with no
    /// opening Cpi is 0.2; k2 at its top of 16 m is 1.054, and Kd is 1.
    /// </summary>
    [Theory]
    [InlineData(8)]
    [InlineData(32)]
    public void A_dome_springs_from_its_drum_and_is_lifted_over_its_whole_plan(int rows)
    {
        var model = new SampleModel();
        static Xy Polar(double radius, double turn) =>
            (radius * Math.Cos(Math.Tau * turn), radius * Math.Sin(Math.Tau * turn));
        model.Walls([.. Enumerable.Range(0, 48).Select(i => Polar(10, i / 48.0))], height: 6);
        model.Add("IfcRoof", "Dome", Facets(rows, 48 * (rows / 8), (up, round) =>
            {
                var (x, y) = Polar(10 * Math.Cos(1.565 * up), round);
                return (x, y, 6 + (10 * Math.Sin(1.565 * up)));
            }));
        var wind = On(model);
        Assert.Equal(RoofForm.Curved, wind.Building.Roof.Form.Value);
        Assert.Equal(6, wind.Building.EavesHeight.Value, 0.02);

        Near((0.2 + 0.65) * 314.16 * Pz * 1.054 * 1.054, wind.Result.Wind.Directions[0].RoofUplift, 0.01);
    }

    /// <summary>
    /// A shell that rises 2.5 m from the edge of a slab 12 m square, and is level at its corners and its crown. Its
    /// imposed load is that of a curved roof: 0.75 - 0.52 × (2.5 / 12)².
    /// </summary>
    [Theory]
    [InlineData(10)]
    [InlineData(30)]
    [InlineData(110)]
    public void A_shell_over_a_flat_slab_is_the_roof_and_is_loaded_all_over(int divisions)
    {
        var model = new SampleModel();
        Measured.Storey(model, Rect(0, 0, 12, 12));
        model.Add(
            "IfcRoof",
            "Shell",
            Facets(divisions, divisions, (x, y) =>
                (12 * x, 12 * y, 3.25 + (2.5 * Math.Sin(Math.PI * x) * Math.Sin(Math.PI * y)))
            )
        );
        var wind = On(model, site: Site);
        Assert.DoesNotContain(wind.Context.Survey.Diagnostics, found => found.Code == "roof-missing");
        Assert.Equal(3.25, wind.Building.EavesHeight.Value, 0.02);
        var imposed = ImposedStage.Apply(wind.Context, wind.Building).Elements.Single(load => load.Key.Name == "Shell");
        Near(144 * (0.75 - (0.52 * 2.5 * 2.5 / 144)), imposed.Value.Total, 0.015);
    }

    /// <summary>A sheet of triangles through the points of a surface, whose two parameters run from 0 to 1.</summary>
    private static SampleShape Facets(int rows, int columns, Func<double, double, Xyz> surface)
    {
        Xyz At(int row, int column) => surface((double)row / rows, (double)column / columns);
        List<Xyz[]> triangles = [];
        for (var i = 0; i < rows; i++)
        {
            for (var j = 0; j < columns; j++)
            {
                triangles.Add([At(i, j), At(i + 1, j), At(i + 1, j + 1)]);
                triangles.Add([At(i, j), At(i + 1, j + 1), At(i, j + 1)]);
            }
        }

        return SampleShape.Sheet([.. triangles]);
    }
}
