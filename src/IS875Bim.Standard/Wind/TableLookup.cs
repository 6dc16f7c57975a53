using static System.FormattableString;

namespace IS875Bim.Standard.Wind;

/// <summary>
/// One reading of a coefficient table: checks the keys against its range, and stamps them and the clause on each figure
/// that is read.
/// </summary>
internal sealed class TableLookup(WindEdition edition, string in2015, string in1987, NearestRows? nearest = null)
{
    private readonly List<Figure> _keys = [];
    private readonly List<string> _notes = [];

    public Clause Clause { get; } = WindClause.Of(edition, in2015, in1987);

    /// <summary>
    /// The key to read the table at. It is rounded so that 4.5 ÷ 3 falls on the edge of a band and not beside it.
    /// </summary>
    public double Key(string symbol, double value, double least, double most, string unit = "")
    {
        var key = Math.Round(Guard.Finite(value, symbol), 6);
        _keys.Add(new(symbol, key, unit, Clause));
        if (key >= least && key <= most)
        {
            return key;
        }

        var range = double.IsInfinity(most)
            ? Invariant($"{least:0.##} or more")
            : Invariant($"{least:0.##} to {most:0.##}");
        var row = Math.Clamp(key, least, most);
        Outside(
            Invariant($"{symbol} is {key:0.###}, but the range is {range}"),
            Invariant($"read at {row:0.##}"),
            symbol
        );
        return row;
    }

    /// <summary>An input that has no upper limit.</summary>
    public double Input(string symbol, double value, string unit = "") =>
        Key(symbol, Guard.NotNegative(value, Clause, symbol), 0, double.PositiveInfinity, unit);

    /// <summary>The ratio of two lengths, as a key.</summary>
    public double Ratio(
        string top,
        double numerator,
        string bottom,
        double denominator,
        double least = 0,
        double most = double.PositiveInfinity
    ) =>
        Key(
            $"{top}/{bottom}",
            Guard.Positive(numerator, Clause, top) / Guard.Positive(denominator, Clause, bottom),
            least,
            most
        );

    /// <summary>The position of a wind angle among those that the table prints. No other angle is accepted.</summary>
    public int Heading(string symbol, int angle, params int[] printed)
    {
        _keys.Add(new(symbol, angle, "°", Clause));
        if (Array.IndexOf(printed, angle) is var index and >= 0)
        {
            return index;
        }

        var angles = Invariant($"{string.Join(", ", printed[..^1])} or {printed[^1]}");
        throw new OutsideStandardException(Invariant($"{symbol} is {angle}, but must be {angles} for {Clause}."));
    }

    /// <summary>Refuses, or notes what was done instead where the caller allows it.</summary>
    public void Outside(string fault, string instead, string? symbol = null)
    {
        if (nearest is null)
        {
            throw new OutsideStandardException($"{fault} for {Clause}.");
        }

        Substitute(fault, instead, symbol);
    }

    /// <summary>Notes a safe reading where the table has a gap inside its range.</summary>
    public void Substitute(string gap, string instead, string? symbol = null)
    {
        _notes.Add($"{gap}: {instead}");
        nearest?.Add($"{Clause}: {gap}; {instead}.", $"{Clause} {symbol ?? gap}");
    }

    public Figure Figure(string symbol, double value, string? note = null, string unit = "", string? formula = null) =>
        new(symbol, Math.Round(value, 10), unit, Clause)
        {
            Formula = formula,
            Inputs = [.. _keys],
            Note =
                note is null && _notes.Count == 0
                    ? null
                    : string.Join("; ", note is null ? _notes : _notes.Prepend(note)),
        };
}
