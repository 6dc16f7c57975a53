using System.Globalization;

namespace IS875Bim.Standard;

/// <summary>
/// A number with all that is needed to check it: its clause, its formula and the figures that went in.
/// </summary>
/// <param name="Symbol">The standard's symbol or a short name, such as "pd".</param>
/// <param name="Value">The value, in <paramref name="Unit"/>.</param>
/// <param name="Unit">Such as "kN/m²"; empty for a pure number.</param>
/// <param name="Clause">Where the value or its formula comes from.</param>
public sealed record Figure(string Symbol, double Value, string Unit, Clause Clause)
{
    /// <summary>
    /// The right-hand side in the symbols of <see cref="Inputs"/>, such as "0.6 Vz²"; null for a value that was looked
    /// up.
    /// </summary>
    public string? Formula { get; init; }

    /// <summary>The figures that the formula or the look-up used.</summary>
    public IReadOnlyList<Figure> Inputs { get; init; } = [];

    /// <summary>What a checker should know: a limit that governed, a reading of the text, an assumption.</summary>
    public string? Note { get; init; }

    /// <summary>True for a pressure or force coefficient, whether or not its symbol names a zone.</summary>
    internal bool IsCoefficient => Notation.Quantity is "Cpe" or "Cp" or "Cf";

    /// <summary>The tables write a coefficient as its quantity and then its zone, such as "Cpe EF".</summary>
    internal (string Quantity, string? Zone) Notation =>
        Symbol.Split(' ', 2) is [("Cpe" or "Cp" or "Cf") and var quantity, var zone]
            ? (quantity, zone)
            : (Symbol, null);

    /// <summary>What a report calls it, where its symbol holds a name from the model.</summary>
    internal string? Title { get; init; }

    /// <summary>A value that the user gave.</summary>
    public static Figure Given(string symbol, double value, string unit = "") => new(symbol, value, unit, Clause.Given);

    /// <summary>This figure and every figure behind it, inputs first, each once.</summary>
    public IReadOnlyList<Figure> Working() =>
        [.. Inputs.SelectMany(input => input.Working()).Append(this).DistinctBy(figure => figure.ToString())];

    /// <summary>One line of working, such as "pz = 0.6 Vz² = 1.162 kN/m² (IS 875-3:2015, 7.2)".</summary>
    public override string ToString() =>
        string.Create(
            CultureInfo.InvariantCulture,
            $"{Symbol} = "
                + $"{(Formula is null ? "" : Formula + " = ")}{Value:0.####}{(Unit.Length == 0 ? "" : " " + Unit)} "
                + $"({Clause}{(Note is null ? "" : "; " + Note)})"
        );
}
