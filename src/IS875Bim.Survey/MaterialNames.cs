using IS875Bim.Model;
using IS875Bim.Standard;

namespace IS875Bim.Survey;

/// <summary>Reads a substance out of a name, by the words of material-words.csv.</summary>
internal static class MaterialNames
{
    /// <summary>
    /// Two substances in one name make it doubtful when one is this many times as heavy as the other.
    /// </summary>
    private const double RivalRatio = 1.5;

    private static readonly Vocabulary<Word> Words = new(
        EmbeddedTable.Read(
            "material-words.csv",
            row =>
                (
                    new Word(
                        row["substance"],
                        row["flags"].Contains("vague", StringComparison.Ordinal),
                        row["flags"].Contains("material", StringComparison.Ordinal)
                    ),
                    row["terms"]
                ),
            typeof(MaterialNames).Assembly
        )
    );

    public static MaterialMatch? OfMaterial(string name)
    {
        var words = Words.Read(name);
        if (words.Count == 0)
        {
            return null;
        }

        var best = words[0].Substance;
        var rival = words.Skip(1).FirstOrDefault(word => !word.IsVague && Rivals(best, word.Substance));
        var doubt =
            words[0].IsVague ? "the name does not say which kind"
            : rival is not null ? $"the name also suggests {rival.Key}"
            : EndsInUnknownProduct(name) ? "what follows the / may be a product with another weight"
            : null;
        return new(best, MatchOrigin.Name, doubt);
    }

    /// <summary>
    /// The name of a type may list a whole build-up, or something else altogether, so the heaviest substance in it is
    /// taken.
    /// </summary>
    public static MaterialMatch? OfType(string name)
    {
        var words = Words.Read(name).FindAll(word => !word.MaterialOnly);
        var heaviest = words
            .OrderBy(word => word.IsVague && word.Substance.Is(Traits.Metal))
            .ThenByDescending(word => word.Substance.Density ?? 0)
            .FirstOrDefault();
        return heaviest is null
            ? null
            : new(heaviest.Substance, MatchOrigin.TypeName, "read from the name of the type or element");
    }

    /// <summary>
    /// Some exporters write "family/grade", and file panels and pads under the nearest family. A grade has a digit; a
    /// trade name has none.
    /// </summary>
    private static bool EndsInUnknownProduct(string name) =>
        name.Split('/', StringSplitOptions.TrimEntries) is [_, { Length: > 0 } product]
        && product.All(char.IsLetter)
        && Words.Read(product).Count == 0;

    private static bool Rivals(Substance best, Substance other) =>
        !other.Is(Traits.Film)
        && (best.Density, other.Density) switch
        {
            ({ } one, { } two) => Math.Max(one, two) > RivalRatio * Math.Min(one, two)
                && !(best.Family == MaterialFamily.Timber && other.Family == MaterialFamily.Timber)
                && (two > one || one > 5),
            (null, { } two) => two > 15,
            _ => false,
        };

    private sealed record Word(string Key, bool IsVague, bool MaterialOnly)
    {
        public Substance Substance => Substances.Named(Key);
    }
}
