using System.Diagnostics.CodeAnalysis;
using IS875Bim.Model;

namespace IS875Bim.Settings;

/// <summary>
/// Looks a thing up in a table of the settings whose keys are selectors. Of several keys that match, the most specific
/// wins.
/// </summary>
internal static class NamedEntries
{
    public static bool Names<T>(
        this IReadOnlyDictionary<string, T> table,
        Element element,
        [MaybeNullWhen(false)] out T value
    ) => Find(table, element, Selector.Matches, out value);

    public static bool Names<T>(
        this IReadOnlyDictionary<string, T> table,
        Space space,
        [MaybeNullWhen(false)] out T value
    ) => Find(table, space, Selector.Matches, out value);

    public static bool Names<T>(
        this IReadOnlyDictionary<string, T> table,
        string name,
        [MaybeNullWhen(false)] out T value
    ) => table.TryGetValue(name, out value) || Find(table, name, Selector.MatchesName, out value);

    /// <summary>A warning for each pattern that names none of the things.</summary>
    public static IEnumerable<Diagnostic> Unused<TThing>(
        string setting,
        IEnumerable<string> patterns,
        IEnumerable<TThing> things,
        Func<string, TThing, bool> matches
    ) =>
        patterns
            .Where(pattern => !things.Any(thing => matches(pattern, thing)))
            .Select(pattern => Selector.Unused(setting, pattern));

    private static bool Find<TThing, T>(
        IReadOnlyDictionary<string, T> table,
        TThing thing,
        Func<string, TThing, bool> matches,
        [MaybeNullWhen(false)] out T value
    )
    {
        string? best = null;
        foreach (var pattern in table.Count == 0 ? [] : table.Keys)
        {
            if (matches(pattern, thing) && (best is null || Beats(pattern, best)))
            {
                best = pattern;
            }
        }

        value = best is null ? default : table[best];
        return best is not null;
    }

    private static bool Beats(string pattern, string other) =>
        Rank(pattern) != Rank(other)
            ? Rank(pattern).CompareTo(Rank(other)) > 0
            : string.CompareOrdinal(pattern, other) < 0;

    /// <summary>An id beats a whole name, which beats a wildcard, which beats a class; then the longer wins.</summary>
    private static (int Kind, int Length) Rank(string pattern)
    {
        var kind = pattern switch
        {
            ['#', ..] => 4,
            [>= '0' and <= '3', ..] when pattern.Length == 22 && !pattern.AsSpan().ContainsAny(" *?") => 4,
            "*" => 0,
            _ when pattern.StartsWith("Ifc", StringComparison.OrdinalIgnoreCase) => 1,
            _ => pattern.AsSpan().ContainsAny('*', '?') ? 2 : 3,
        };
        return (kind, pattern.Length);
    }
}
