using IS875Bim.Model;
using IS875Bim.Standard;
using IS875Bim.Standard.Imposed;

namespace IS875Bim.Loads.Imposed;

/// <summary>The uses that a room's name holds, and how plainly it says them.</summary>
internal sealed record NamedUses(List<string> Uses, Clarity Clarity);

internal enum Clarity
{
    /// <summary>By a weak word, or by one that describes something else, as in "Kitchen appliances".</summary>
    Hinted,

    /// <summary>The name ends in the use, as "Paint kitchen" does.</summary>
    Likely,

    /// <summary>The name holds nothing else but numbers and words that say whose it is or where.</summary>
    Plain,
}

/// <summary>
/// The uses of rooms: the words that name them, and the row of Table 1 that each takes in an occupancy.
/// </summary>
internal static class RoomUses
{
    public const string General = "general";
    public const string Roof = "roof";
    public const string RoofWithoutAccess = "roof-no-access";
    public const string None = "none";
    public const string LiftMachine = "lift-machine";

    /// <summary>Words that say whose a room is or where, and nothing of its use.</summary>
    private static readonly HashSet<string> Neutral =
    [
        .. """
            area block zone unit no nr new existing main common public private general shared attached att combined
            male female men mens women womens boys girls unisex visitor visitors customer customers worker workers
            employee executive vip ph disabled handicap handicapped accessible herren damen indian european western
            north south east west left right front rear back upper lower big small large ground first second third
            floor level wing gf ff sf and with cum of for the s fire emergency exit service internal external open
            """.Split((char[])[' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries),
    ];

    private static readonly Dictionary<string, EmbeddedTable.Row> Rows = EmbeddedTable
        .Read("room-uses.csv", row => row, typeof(RoomUses).Assembly)
        .ToDictionary(row => row["use"]);

    private static readonly Lazy<Vocabulary<(string Use, bool IsWeak)>> Words = new(() =>
        new(
            EmbeddedTable.Read(
                "room-words.csv",
                row => ((row["use"], row["flags"] == "weak"), row["terms"]),
                typeof(RoomUses).Assembly
            )
        )
    );

    /// <summary>The uses that have a row of Table 1.</summary>
    public static IEnumerable<string> Tabulated => Rows.Keys;

    public static IEnumerable<string> Names => [.. Tabulated, "room", "shaft", Roof, RoofWithoutAccess, None];

    /// <summary>
    /// The uses that a room's names hold. Its type is the category of its zone, such as "Office", which whole floors
    /// share. That speaks only where the room's own names say no more than "room".
    /// </summary>
    public static NamedUses In(Space room)
    {
        var own = In(room.LongName, room.Name);
        return own.Uses is [] or ["room"] && In(room.TypeName) is { Uses.Count: > 0 } category ? category : own;
    }

    /// <summary>The row for a use or a key of Table 1. Refuses any other word, and offers the nearest.</summary>
    public static FloorUse RowOf(string use, Occupancy occupancy)
    {
        if (Rows.TryGetValue(use, out var row))
        {
            return FloorUse.Named(
                row[occupancy.ToString().ToLowerInvariant()] is { Length: > 0 } key ? key : row["else"]
            );
        }

        return FloorUse.Find(use)
            ?? throw new OutsideStandardException(
                $"'{use}' is not a use of a floor. The nearest are {string.Join(", ", NearestNames.To(use, Names.Concat(FloorUse.All.Select(one => one.Key))))}; 'is875 calc floor-uses' lists the rows of Table 1."
            );
    }

    /// <summary>The uses that the first telling one of these names holds.</summary>
    private static NamedUses In(params ReadOnlySpan<string> names)
    {
        List<string> weak = [];
        foreach (var name in names)
        {
            var found = Words.Value.Read(name);
            if (found.Exists(word => !word.IsWeak))
            {
                return new([.. found.Where(word => !word.IsWeak).Select(word => word.Use).Distinct()], ClarityOf(name));
            }

            weak = weak.Count == 0 && found.Count > 0 ? [found[0].Use] : weak;
        }

        return new(weak, Clarity.Hinted);
    }

    private static Clarity ClarityOf(string name)
    {
        var telling = Words.Value.Words(name).Where(one => one.IsKnown || IsTelling(one.Word)).ToList();
        if (telling.TrueForAll(one => one.IsKnown))
        {
            return Clarity.Plain;
        }

        return telling[^1].IsKnown ? Clarity.Likely : Clarity.Hinted;

        static bool IsTelling(string word) => word.Length > 2 && !char.IsDigit(word[0]) && !Neutral.Contains(word);
    }
}
