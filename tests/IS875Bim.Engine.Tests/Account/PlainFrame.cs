using IS875Bim.Model;
using IS875Bim.Results;
using IS875Bim.Samples;
using IS875Bim.Structure;
using static IS875Bim.Samples.Outlines;

namespace IS875Bim.Engine.Tests.Account;

/// <summary>
/// A concrete frame of 3 × 2 bays of 5 m, with storeys of 3 m and a slab for each bay. Its plan is 15.3 × 10.3 m over
/// the beams. Elements are named by floor and bay, or by storey and grid point: "Slab 1 2/0", "Column 0 1/1".
/// </summary>
internal static class PlainFrame
{
    public const double Plan = 15.3 * 10.3;

    public static SampleModel Build(int storeys = 3, double slab = 0.15, double column = 0.3)
    {
        var model = new SampleModel();
        model.Slab(Rect(-0.15, -0.15, 15.15, 10.15)).Named("Ground");
        for (var floor = 1; floor <= storeys; floor++)
        {
            var level = 3.0 * floor;
            for (var x = 0; x <= 3; x++)
            {
                for (var y = 0; y <= 2; y++)
                {
                    model.Column((5 * x, 5 * y), level - 3, level, column, column).Named($"Column {floor - 1} {x}/{y}");
                    if (x < 3)
                    {
                        model.Beam((5 * x, 5 * y, level), (5 * (x + 1), 5 * y, level)).Named($"Beam {floor}");
                    }

                    if (y < 2)
                    {
                        model.Beam((5 * x, 5 * y, level), (5 * x, 5 * (y + 1), level)).Named($"Beam {floor}");
                    }

                    if (x < 3 && y < 2)
                    {
                        model.Slab(Bay(x, y), level, slab).Named($"Slab {floor} {x}/{y}");
                    }
                }
            }
        }

        return model;
    }

    public static Xy[] Bay(int x, int y) =>
        Rect(x == 0 ? -0.15 : 5 * x, y == 0 ? -0.15 : 5, x == 2 ? 15.15 : 5 * (x + 1), y == 1 ? 10.15 : 5);

    public static SampleModel Without(this SampleModel model, params string[] starts) =>
        model.Remove(element => starts.Any(start => element.Name.StartsWith(start, StringComparison.Ordinal)));

    public static Outcome Analysed(this SampleModel model) => new SpoiltModel(model.ToIfc()).Analysed();

    public static FloorAreas FloorAt(this Outcome outcome, double level) =>
        outcome.Results.Buildings[0].Floors!.Single(floor => Math.Abs(floor.Level - level) < 0.5);

    public static AccountLine Line(this Outcome outcome, string code) =>
        outcome.Results.Buildings[0].Account.Single(line => line.Code == code && line.Where is null);

    public static List<Diagnostic> Warnings(this Outcome outcome) =>
        [.. outcome.Results.Diagnostics.Where(diagnostic => diagnostic.Severity == Severity.Warning)];
}
