namespace IS875Bim.Reports.Programs;

/// <summary>A level at a height above the ground, with a name that no other level of its building has.</summary>
internal sealed record NamedLevel(string Name, double Height)
{
    /// <summary>ETABS's name for its lowest level.</summary>
    public const string Base = "Base";

    private const int LongestName = 30;

    /// <summary>The ground, floors and eaves that take storey forces, from the ground up.</summary>
    public static IReadOnlyList<NamedLevel> AllOf(ReportedBuilding building)
    {
        var storeys = building.Result.Wind?.Directions is [var first, ..] ? first.Storeys : [];
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase) { Base };
        return [.. storeys.Select(storey => new NamedLevel(Unique(storey.Name, taken), storey.Height))];
    }

    /// <summary>A name in plain letters that is not yet taken, and takes it.</summary>
    public static string Unique(string name, ISet<string> taken)
    {
        var words = string.Concat(
                name.Select(letter =>
                    char.IsAsciiLetterOrDigit(letter) || letter is '.' or '-' or '+' or '_' ? letter : ' '
                )
            )
            .Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var plain = string.Join(' ', words);
        plain = plain[..Math.Min(plain.Length, LongestName)].TrimEnd();

        // A name that starts with a sign would be a formula to a spreadsheet.
        plain = plain is [var start, ..] && char.IsAsciiLetter(start) ? plain : $"Level {plain}".TrimEnd();
        var unique = plain;
        for (var count = 2; !taken.Add(unique); count++)
        {
            unique = $"{plain}-{ProgramText.Whole(count)}";
        }

        return unique;
    }
}
