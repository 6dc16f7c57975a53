using System.Collections.Concurrent;
using IS875Bim.Standard;
using IS875Bim.Standard.Dead;

namespace IS875Bim.Survey;

/// <summary>
/// The substances of substances.csv, and behind them every row of Part 1 that goes by volume or by area.
/// </summary>
internal static class Substances
{
    /// <summary>In kN/m³: the lower end of plain concrete (Part 1, Table 1, item 20).</summary>
    public const double LightestConcrete = 22;

    private static readonly Dictionary<string, EmbeddedTable.Row> Rows = EmbeddedTable
        .Read("substances.csv", row => row, typeof(Substances).Assembly)
        .ToDictionary(row => row["key"], StringComparer.OrdinalIgnoreCase);

    private static readonly ConcurrentDictionary<string, Substance?> Made = new(StringComparer.OrdinalIgnoreCase);

    public static IEnumerable<string> Keys => Rows.Keys;

    public static Substance? Find(string key) => Made.GetOrAdd(key, Make);

    public static Substance Named(string key) =>
        Find(key)
        ?? throw new OutsideStandardException(
            $"'{key}' is not a material that goes by volume or area. The nearest are "
                + $"{string.Join(", ", NearestNames.To(key, Keys.Union(UnitWeights.OfBuildingMaterials.Select(row => row.Key))))}; 'is875 calc material' searches for more."
        );

    private static Substance? Make(string key)
    {
        if (Rows.TryGetValue(key, out var row))
        {
            var traits = row["traits"]
                .Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Aggregate(Traits.None, (all, name) => all | Enum.Parse<Traits>(name, ignoreCase: true));
            return new(row["key"], row["name"], RatesOf(row, traits.HasFlag(Traits.Area)))
            {
                Traits = traits,
                Limit = row.OptionalNumber("limit") / 1000 ?? double.PositiveInfinity,
                IfThick = row["if_thick"],
                AsMember = row["as_member"],
                Family = row["family"] is "" ? MaterialFamily.Other : Enum.Parse<MaterialFamily>(row["family"], true),
            };
        }

        if (UnitWeights.Find(key) is not { Basis: WeightBasis.Volume or WeightBasis.Area } tabulated)
        {
            return null;
        }

        // The keys of Part 1 are made of the words of material-words.csv. Light concretes are blocks and screeds.
        var rate = Rate.Of(tabulated);
        var family = MaterialNames.OfMaterial(tabulated.Key)?.Substance.Family ?? MaterialFamily.Other;
        var isLightConcrete = family == MaterialFamily.Concrete && rate.Density < LightestConcrete;
        return new(tabulated.Key, tabulated.Name, [rate])
        {
            Family = isLightConcrete ? MaterialFamily.Masonry : family,
        };
    }

    private static Rate[] RatesOf(EmbeddedTable.Row row, bool byArea)
    {
        var key = row["row"];
        if (key.EndsWith('*'))
        {
            var series = key[..^1];
            return
            [
                .. UnitWeights
                    .OfBuildingMaterials.Where(one => one.Key.StartsWith(series, StringComparison.Ordinal))
                    .Select(Rate.Of),
            ];
        }

        var rate = key switch
        {
            "IS 456" => new Rate(UnitWeights.ReinforcedConcrete, 0),
            "" => new Rate(new("γ", 0, Rate.PerVolume, Clause.Measured) { Note = "a gap" }, 0),
            _ => Rate.Of(UnitWeights.Named(key)),
        };
        var upper = rate.Upper;
        if (row.OptionalNumber("share") is { } share)
        {
            upper = new("w", upper.Value * share, byArea ? Rate.PerArea : upper.Unit, upper.Clause)
            {
                Formula = FormattableString.Invariant($"{share} {upper.Symbol}0"),
                Inputs = [upper with { Symbol = upper.Symbol + "0" }],
                Note = "an allowance",
            };
        }

        var lower = row["least"] switch
        {
            "" => rate.Lower,
            "none" => 0,
            var least => UnitWeights.Named(least).Lower.Value,
        };
        return [new(upper, lower, byArea ? null : rate.Thickness)];
    }
}
