using IS875Bim.Standard;
using IS875Bim.Standard.Dead;

namespace IS875Bim.Survey;

/// <summary>A unit weight per m³ or per m², with the lower end of its range.</summary>
/// <param name="Upper">The weight that acts downwards.</param>
/// <param name="Lower">The weight that resists uplift, in the same unit.</param>
/// <param name="Thickness">In m, when a weight per m² is for one thickness and is to be scaled to others.</param>
internal sealed record Rate(Figure Upper, double Lower, double? Thickness = null)
{
    public const string PerVolume = "kN/m³";
    public const string PerArea = "kN/m²";
    public const string PerLength = "kN/m";

    public bool IsByArea => Upper.Unit == PerArea;

    /// <summary>In kN/m³; null for a sheet whose weight does not depend on its thickness.</summary>
    public double? Density => IsByArea ? Upper.Value / Thickness : Upper.Value;

    public static Rate Of(UnitWeight row) => new(row.Upper, row.Lower.Value, row.Thickness);
}

[Flags]
internal enum Traits
{
    None = 0,
    Metal = 1,
    Glass = 2,

    /// <summary>A coat, a membrane or a gap: never the body of an element.</summary>
    Film = 4,

    /// <summary>Weighed by area, whatever thickness it is drawn with.</summary>
    Area = 8,

    /// <summary>Its weight is our allowance, so it counts as an assumption.</summary>
    Guess = 16,

    /// <summary>Laid on something else, as plaster is.</summary>
    Finish = 32,

    /// <summary>Plaster, or a board that takes its place.</summary>
    Lining = 64,
}

/// <summary>What a layer is taken to be made of.</summary>
/// <param name="Key">The name that the settings take for it.</param>
/// <param name="Name">What reports call it.</param>
/// <param name="Rates">One rate, or one for each tabulated thickness.</param>
internal sealed record Substance(string Key, string Name, IReadOnlyList<Rate> Rates)
{
    /// <summary>In kN/m³. What is lighter is foam or wool: no structure is made of it.</summary>
    public const double LightestSolid = 3.5;

    /// <summary>
    /// In m. What is thinner is a coat, a board or a steel part: it has no room for a bar or a brick.
    /// </summary>
    public const double ThinnestSolid = 0.05;

    public Traits Traits { get; init; }

    public MaterialFamily Family { get; init; }

    /// <summary>The thickest in m that a layer of a wall, floor or roof can be and still be this.</summary>
    public double Limit { get; init; } = double.PositiveInfinity;

    /// <summary>The key of what a thicker layer is taken as; empty when it is unknown.</summary>
    public string IfThick { get; init; } = "";

    /// <summary>The key of what the same name means on a beam or column; empty when it means the same.</summary>
    public string AsMember { get; init; } = "";

    public double? Density => Rates[0].Density;

    /// <summary>A weight that the settings give as a number.</summary>
    public static Substance Given(double weight, string unit) =>
        new("given", "As given", [new(Figure.Given(unit == Rate.PerVolume ? "γ" : "w", weight, unit), weight)]);

    /// <summary>Whether a wall or floor can be built of it.</summary>
    public bool CanCarry => Family != MaterialFamily.Other && !Is(Traits.Finish);

    public bool Is(Traits any) => (Traits & any) != 0;

    /// <summary>
    /// The weight per m² of a layer whose thickness in m the user gives. Only a sheet that goes by area needs none.
    /// </summary>
    public Rate PerArea(double? thickness)
    {
        if (Density is null)
        {
            return Rates[0];
        }

        var depth = thickness ?? throw new OutsideStandardException($"'{Key}' needs a thickness.");
        var rate = At(depth);
        return rate.IsByArea
            ? rate
            : new(
                new("w", rate.Upper.Value * depth, Rate.PerArea, rate.Upper.Clause)
                {
                    Formula = $"{rate.Upper.Symbol} t",
                    Inputs = [rate.Upper, Figure.Given("t", depth, "m")],
                },
                rate.Lower * depth
            );
    }

    /// <summary>The rate for a layer of this thickness in m: that of the nearest tabulated thickness, scaled.</summary>
    public Rate At(double thickness)
    {
        var nearest = Rates.MinBy(rate => Math.Abs((rate.Thickness ?? 0) - thickness))!;
        if (nearest.Thickness is not { } tabulated || Math.Abs(tabulated - thickness) < 1e-9)
        {
            return nearest;
        }

        var scaled = new Figure("w", nearest.Upper.Value * thickness / tabulated, Rate.PerArea, nearest.Upper.Clause)
        {
            Formula = FormattableString.Invariant($"w0 t / {tabulated * 1000:0.##}"),
            Inputs = [nearest.Upper with { Symbol = "w0" }, new("t", thickness * 1000, "mm", Clause.Measured)],
        };
        return new(scaled, nearest.Lower * thickness / tabulated, thickness);
    }
}
