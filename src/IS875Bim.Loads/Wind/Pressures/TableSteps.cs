using IS875Bim.Model;
using IS875Bim.Standard;
using IS875Bim.Standard.Wind;
using IS875Bim.Standard.Wind.Pressures;
using IS875Bim.Survey;

namespace IS875Bim.Loads.Wind.Pressures;

/// <summary>
/// Reads Tables 5 and 6, whose rows change in steps of h/w and l/w. Where a drawing cannot tell on which side of a step
/// a block lies, each surface takes the worse of the two rows' coefficients, the storey forces take the row that gives
/// them more, and a note says so.
/// </summary>
internal static class TableSteps
{
    public static WallCoefficients WallRow(this WindSite site, int theta)
    {
        var worse = WallRows(site, theta);
        return new(
            worse.At(row => row.A)!,
            worse.At(row => row.B)!,
            worse.At(row => row.C)!,
            worse.At(row => row.D)!,
            worse.At(row => row.Local)!
        );
    }

    public static FacadeCoefficients DragRow(this WindSite site, int theta) =>
        WallRows(site, theta)
            .All.Select(row =>
                theta == 0
                    ? new FacadeCoefficients(row.A.Value, row.C.Value, row.B.Value)
                    : new(row.C.Value, row.A.Value, row.D.Value)
            )
            .MaxBy(row => Math.Round(row.Windward - row.Leeward, 3))!;

    public static PitchedRoofCoefficients RoofRow(this WindSite site, double slope)
    {
        var worse = new Rows<PitchedRoofCoefficients>(site, (_, height, nearest) =>
            PitchedRoofs.External(site.Width, height, slope, site.Edition, nearest)
        );
        return new(
            worse.At(row => row.EF)!,
            worse.At(row => row.GH)!,
            worse.At(row => row.EG)!,
            worse.At(row => row.FH)!,
            worse.At(row => row.Gable),
            worse.At(row => row.Eaves),
            worse.At(row => row.Ridge)
        );
    }

    private static Rows<WallCoefficients> WallRows(WindSite site, int theta) =>
        new(site, (length, height, nearest) =>
            Walls.External(length, site.Width, height, theta, site.Edition, nearest)
        );

    /// <summary>
    /// The row for the block as it is drawn, and those for a little more and less of its length and height.
    /// </summary>
    private sealed class Rows<TRow>(WindSite site, Func<double, double, NearestRows, TRow> read)
    {
        private readonly TRow _asDrawn = read(site.Length, site.Height, site.Nearest);
        private readonly TRow[] _neighbours =
        [
            .. from length in Range(site.Length)
            from height in Range(site.Height)
            select read(Math.Max(length, site.Width), height, new()),
        ];

        public IEnumerable<TRow> All => _neighbours.Append(_asDrawn);

        public Figure? At(Func<TRow, Figure?> cell)
        {
            var own = cell(_asDrawn);
            var worst = _neighbours.Select(cell).MaxBy(Size);
            if (Size(worst) <= Size(own))
            {
                return own;
            }

            site.Diagnostics.Add(
                Diagnostic.Info(
                    "wind-on-a-step",
                    $"With h/w = {site.Height / site.Width:0.00} and l/w = {site.Length / site.Width:0.00}, {site.Title} lies on a step between two rows of {worst!.Clause}. It takes the worse of the two."
                )
            );
            return (own ?? worst) with { Value = worst.Value, Note = "on a step, so the worse of two rows" };
        }

        private static double Size(Figure? coefficient) => Math.Abs(coefficient?.Value ?? 0);

        private static double[] Range(double size) => [size * (1 - Accuracy.Share), size.AtItsMost()];
    }
}
