using System.Text;
using IS875Bim.Standard;

namespace IS875Bim.Reports.Tables;

/// <summary>
/// A figure as a calculation sheet sets it out: what it is, its formula, the numbers in it, and its source.
/// </summary>
internal static class FigureWords
{
    /// <summary>The symbols of the wind calculation, which a reader should not have to look up.</summary>
    private static readonly Dictionary<string, string> WindMeanings = new()
    {
        ["Vb"] = "Basic wind speed",
        ["k1"] = "Risk coefficient",
        ["k2"] = "Terrain and height factor",
        ["k3"] = "Topography factor",
        ["k4"] = "Cyclone importance factor",
        ["Vz"] = "Design wind speed",
        ["pz"] = "Wind pressure",
        ["Kd"] = "Directionality factor",
        ["Ka"] = "Area averaging factor",
        ["Kc"] = "Combination factor",
        ["IF"] = "Interference factor",
        ["pd"] = "Design wind pressure",
        ["Cpi"] = "Internal pressure coefficient",
        ["Cf"] = "Force coefficient",
        ["T"] = "Fundamental period",
        ["f"] = "Natural frequency",
        ["Iz"] = "Turbulence intensity",
        ["Ih"] = "Turbulence intensity at the top",
        ["r"] = "Roughness factor",
        ["gv"] = "Peak factor of the wind",
        ["gR"] = "Peak factor of the resonance",
        ["Lh"] = "Turbulence length scale",
        ["Bs"] = "Background factor",
        ["Hs"] = "Height factor",
        ["z0"] = "Roughness height",
        ["k2,hourly"] = "Hourly mean speed factor",
        ["Vz,hourly"] = "Hourly mean wind speed",
        ["S"] = "Size reduction factor",
        ["E"] = "Spectrum of turbulence",
        ["β"] = "Damping ratio",
        ["G"] = "Gust factor",
        ["Cdyn"] = "Dynamic response factor",
        ["Ae"] = "Frontal area",
        ["Mc"] = "Across-wind base moment",
        ["C′f"] = "Drag coefficient",
        ["h/w"] = "Height to width",
        ["l/w"] = "Length to width",
        ["φ"] = "Second-order turbulence factor",
        ["N"] = "Reduced frequency",
        ["St"] = "Strouhal number",
        ["fs"] = "Frequency of vortex shedding",
        ["gh"] = "Across-wind peak factor",
        ["Cfs"] = "Across-wind force spectrum",
        ["F′"] = "Frictional drag",
    };

    /// <summary>The figures of the wind calculation whose titles take the place of their symbols.</summary>
    private static readonly Dictionary<string, string> WindTitles = new()
    {
        ["V"] = "Shear at the foot",
        ["V pressures"] = "Base shear from the pressures",
        ["V own"] = "Shear from this block alone",
        ["V force coefficient"] = "Base shear by the force coefficient",
        ["V gust factor"] = "Base shear by the gust factor",
        ["V stiff building"] = "Base shear with the dynamic response factor",
        ["F′ roof"] = "Frictional drag F′ on the roof",
        ["F′ walls"] = "Frictional drag F′ on the walls",
        ["F′ canopy"] = "Frictional drag F′ on the canopy",
    };

    /// <summary>
    /// What only the settings can supply. The standard's functions call every plain argument "given", a measured
    /// height too.
    /// </summary>
    private static readonly HashSet<string> OnlyFromSettings =
    [
        .. "Vb k1 k3 k4 Kd Ka Cpi Cf Cfs IF G f β η μ K s0".Split(' '),
    ];

    private static readonly string[] Functions = ["ln", "min", "max", "floor", "sin", "cos", "tan", "exp", "√"];

    /// <summary>The symbol, with a capital if it is in words.</summary>
    public static string Title(Figure figure) =>
        figure.Symbol.Length > 4 && figure.Symbol[..4].All(char.IsAsciiLetterLower)
            ? Wording.Capital(figure.Symbol)
            : Symbol(figure);

    /// <summary>Such as "Design wind speed Vz". The other Parts use the same letters for other things.</summary>
    public static string WindTitle(Figure figure) =>
        figure.Title
        ?? WindTitles.GetValueOrDefault(figure.Symbol)
        ?? (WindMeanings.TryGetValue(figure.Symbol, out var meaning) ? $"{meaning} {figure.Symbol}" : Title(figure));

    /// <summary>The symbol, with the name of a wind zone put into words.</summary>
    public static string Symbol(Figure figure) =>
        figure.Notation is (("Cpe" or "Cp") and var coefficient, { } zone) && ZoneNames.IsLabel(zone)
            ? $"{coefficient}: {ZoneNames.Of(zone)}"
            : figure.Symbol;

    /// <summary>
    /// A number handed to a formula: a measured size, or one whose source the figure does not know. It needs no line of
    /// its own.
    /// </summary>
    public static bool IsPlainInput(Figure figure) =>
        IsOfUnknownSource(figure)
        || (figure.Clause == Clause.Measured && figure is { Unit: "m" or "storeys", Note: null });

    public static string Source(Figure figure) => IsOfUnknownSource(figure) ? "input" : figure.Clause.ToString();

    private static bool IsOfUnknownSource(Figure figure) =>
        figure.Clause == Clause.Given && figure.Note is null && !OnlyFromSettings.Contains(figure.Symbol);

    /// <summary>Such as "0.6 Vz² / 1000 = 0.6 × 38.14² / 1000", or the arguments of a look-up.</summary>
    public static string Working(Figure figure)
    {
        var inputs = string.Join(
            ", ",
            figure.Inputs.Select(input => $"{Symbol(input)} = {Wording.WithUnit(Value(input.Value), input.Unit)}")
        );
        if (figure.Formula is not { } formula)
        {
            return inputs;
        }

        return figure.Inputs.Count == 0 ? formula
            : Numbers(figure) is { } numbers ? $"{formula} = {numbers}"
            : $"{formula}, with {inputs}";
    }

    /// <summary>
    /// The figure with the symbols of its formula that it leaves to be understood, such as the height h within a gust
    /// factor, taken from the result that it is a step of.
    /// </summary>
    public static Figure Within(Figure figure, Figure result)
    {
        if (figure.Formula is null || Numbers(figure) is not null)
        {
            return figure;
        }

        var completed = figure with
        {
            Inputs =
            [
                .. figure.Inputs,
                .. WithOneValue(result.Working()).Where(other => other.Symbol != figure.Symbol),
            ],
        };
        return Numbers(completed) is null ? figure : completed;
    }

    /// <summary>The working and then the note.</summary>
    public static string WorkingAndNote(Figure figure) =>
        string.Join("; ", new[] { Working(figure), figure.Note }.Where(words => !string.IsNullOrEmpty(words)));

    /// <summary>
    /// The formula with a number in the place of each symbol. Null where that cannot be done beyond doubt: for a sum
    /// over many parts, an unknown symbol, or a product under a division sign.
    /// </summary>
    public static string? Numbers(Figure figure)
    {
        var (formula, values) = (figure.Formula ?? "", ValuesIn(figure));
        var text = new StringBuilder();
        var (afterOperand, afterDivision) = (false, false);
        for (var at = 0; at < formula.Length; )
        {
            var (length, shown, kind) = TokenAt(formula, at, values);
            var isProduct = afterOperand && kind is Token.Operand or Token.Opening;
            if (kind is Token.Unknown || (isProduct && afterDivision))
            {
                return null;
            }

            text.Append(isProduct ? (text[^1] == ' ' ? "× " : " × ") : "").Append(shown);
            afterOperand = kind is Token.Space ? afterOperand : kind is Token.Operand or Token.Closing;
            afterDivision = shown == "/" || (afterDivision && kind is not Token.Operator && shown is not ("(" or ")"));
            at += length;
        }

        return text.ToString();
    }

    /// <summary>Four significant figures or more: enough to follow on a calculator.</summary>
    private static string Value(double value) =>
        Wording.WithMinus(
            Wording.Short(
                value,
                Math.Abs(value) switch
                {
                    >= 1000 => 0,
                    >= 100 => 1,
                    >= 10 => 2,
                    >= 1 => 3,
                    >= 0.01 => 4,
                    _ => 7,
                }
            )
        );

    /// <summary>
    /// The figure's inputs, and those further back that have one value only. The longest symbol comes first, so that
    /// "Vz,hourly" is not read as "Vz".
    /// </summary>
    private static List<Figure> ValuesIn(Figure figure)
    {
        var further = WithOneValue(figure.Inputs.SelectMany(input => input.Working()));
        return [.. figure.Inputs.Concat(further).OrderByDescending(input => input.Symbol.Length)];
    }

    private static IEnumerable<Figure> WithOneValue(IEnumerable<Figure> figures) =>
        figures
            .GroupBy(figure => figure.Symbol)
            .Where(same => same.DistinctBy(figure => figure.Value).Count() == 1)
            .Select(same => same.First());

    private static (int Length, string Shown, Token Kind) TokenAt(string formula, int at, List<Figure> values)
    {
        bool IsHere(string word) =>
            formula.AsSpan(at).StartsWith(word)
            && (word == "√" || at + word.Length == formula.Length || !char.IsLetterOrDigit(formula[at + word.Length]));

        if (values.Find(input => IsHere(input.Symbol)) is { } found)
        {
            return (
                found.Symbol.Length,
                found.Value < 0 ? $"({Value(found.Value)})" : Value(found.Value),
                Token.Operand
            );
        }

        if (Array.Find(Functions, IsHere) is { } function)
        {
            return (function.Length, function, Token.Opening);
        }

        if (char.IsAsciiDigit(formula[at]))
        {
            var number = string.Concat(formula.Skip(at).TakeWhile(letter => letter is '.' or (>= '0' and <= '9')));
            return (number.Length, number, Token.Operand);
        }

        var kind = formula[at] switch
        {
            ' ' => Token.Space,
            'π' => Token.Operand,
            '(' => Token.Opening,
            ')' or '²' or '³' => Token.Closing,
            '+' or '-' or '−' or '/' or '×' or '^' or ',' => Token.Operator,
            _ => Token.Unknown,
        };
        return (1, formula[at] == '-' ? "−" : formula[at].ToString(), kind);
    }

    private enum Token
    {
        Unknown,
        Space,
        Operand,
        Operator,

        /// <summary>A bracket or a function: an operand follows.</summary>
        Opening,

        /// <summary>A bracket or a power: it ends an operand.</summary>
        Closing,
    }
}
