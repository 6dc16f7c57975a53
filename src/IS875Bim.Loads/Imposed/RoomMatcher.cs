using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Standard.Imposed;

namespace IS875Bim.Loads.Imposed;

/// <summary>What a room or a floor is used for.</summary>
/// <param name="Use">A word of room-uses.csv, or a key of Table 1.</param>
/// <param name="Row">Null for a roof, and for floor that takes no load.</param>
internal sealed record RoomMatch(string Use, FloorUse? Row)
{
    /// <summary>True when nothing says what it is used for.</summary>
    public bool Assumed { get; init; }

    public bool Given { get; init; }

    public string? Doubt { get; init; }

    /// <summary>
    /// True for a name that people also give to a part of the roof, which then takes the roof's load.
    /// </summary>
    public bool YieldsToRoof => !Given && Use is RoomUses.Roof or "terrace" or "shaft";

    public bool IsWay =>
        Row?.Key.EndsWith(".corridor", StringComparison.Ordinal) == true
        && Use is not ("store" or "attic" or "utility" or "workshop");

    public bool IsBalcony => Row?.EdgeLoad is not null;

    /// <summary>In kN/m², with goods stored 3 m high. It serves only to compare two uses.</summary>
    public double UsualLoad => Row?.Distributed(3).Value ?? 0;
}

/// <summary>Decides the uses of one building's rooms. It remembers its answers, and serves one thread.</summary>
internal sealed class RoomMatcher
{
    private readonly ImposedSettings _settings;
    private readonly Occupancy _occupancy;
    private readonly Dictionary<(string, string, string), NamedUses> _uses = [];
    private readonly Dictionary<string, RoomMatch> _matches = [];

    public RoomMatcher(ImposedSettings settings, Occupancy occupancy, IEnumerable<Space> spaces)
    {
        (_settings, _occupancy) = (settings, occupancy);
        SeparateStorage = settings.SeparateStorage
            ?? spaces.Any(space =>
                !settings.Rooms.Names(space, out var use) ? HoldsStore(space) : use is "store" or "records"
            );
        General = Of(RoomUses.General) with { Assumed = settings.General is null };
    }

    /// <summary>Whether offices keep their files in other rooms.</summary>
    public bool SeparateStorage { get; }

    /// <summary>The use of floor in no recognised room.</summary>
    public RoomMatch General { get; }

    public RoomMatch Match(Space space)
    {
        if (_settings.Rooms.Names(space, out var given))
        {
            return Given(given);
        }

        var named = UsesOf(space);
        var match = named.Uses switch
        {
            [] => General,
            ["room"] => Of("room") with
            {
                Assumed = General.Assumed && _occupancy is not (Occupancy.Dwelling or Occupancy.Hotel),
            },
            ["hall"] when _occupancy != Occupancy.Dwelling => Of("hall") with
            {
                Doubt = "a hall may be a passage or a place of assembly",
            },
            [var only] => Of(only),
            var several => Heaviest(several),
        };
        match = LowersOnAHint(match, named.Clarity) ? General : match;
        return _settings.RoomLoads.Names(space, out _)
            ? match with
            {
                Assumed = false,
                Doubt = null,
                Given = true,
            }
            : match;
    }

    public RoomMatch Given(string use) => Of(use.Trim().ToLowerInvariant()) with { Given = true };

    public RoomMatch Of(string use)
    {
        if (!_matches.TryGetValue(use, out var match))
        {
            _matches[use] = match = new(use, RowOf(use));
        }

        return match;
    }

    /// <summary>An attic or a cellar is loaded as a store, but does not show that files are kept there.</summary>
    private bool HoldsStore(Space space) =>
        UsesOf(space).Uses.Exists(use => use is "store" or "records" or "stationery");

    /// <summary>
    /// A name lowers a floor below the general load only when it clearly means the lighter use. Shops, factories and
    /// godowns name their floors after the goods, so there it must say nothing else.
    /// </summary>
    private bool LowersOnAHint(RoomMatch match, Clarity clarity)
    {
        var needed = _occupancy is Occupancy.Mercantile or Occupancy.Industrial or Occupancy.Storage
            ? Clarity.Plain
            : Clarity.Likely;
        var isOwnUse = _occupancy == Occupancy.Office && match.Use == "office";
        return clarity < needed
            && match.Row is not null
            && !match.YieldsToRoof
            && !isOwnUse
            && match.UsualLoad < General.UsualLoad;
    }

    private NamedUses UsesOf(Space space)
    {
        var names = (space.LongName, space.Name, space.TypeName);
        if (!_uses.TryGetValue(names, out var uses))
        {
            _uses[names] = uses = RoomUses.In(space);
        }

        return uses;
    }

    private RoomMatch Heaviest(List<string> uses)
    {
        var matches = uses.ConvertAll(Of);
        var heaviest = matches.MaxBy(match => match.UsualLoad)!;
        return matches.Find(match => match.UsualLoad < heaviest.UsualLoad) is { } lighter
            ? heaviest with
            {
                Doubt = $"the name also suggests {lighter.Use}",
            }
            : heaviest;
    }

    private FloorUse? RowOf(string use)
    {
        if (use is RoomUses.Roof or RoomUses.RoofWithoutAccess or RoomUses.None)
        {
            return null;
        }

        var general = use is RoomUses.General or "room" or "shaft";
        var word = general ? _settings.General?.Trim().ToLowerInvariant() ?? RoomUses.General : use;
        var row = RoomUses.RowOf(word, _occupancy);
        return row.Key switch
        {
            _ when word.Contains('.', StringComparison.Ordinal) => row,
            "office.room" when !SeparateStorage => FloorUse.Named("office.room-with-storage"),
            "office.room-with-storage" when general && _settings.SeparateStorage == true => FloorUse.Named(
                "office.room"
            ),
            "dwelling.room" or "dwelling.toilet" when _settings.LowIncomeHousing => FloorUse.Named("low-income.room"),
            "dwelling.corridor" when _settings.LowIncomeHousing && use is "corridor" or "stair" => FloorUse.Named(
                "low-income.corridor"
            ),
            "dwelling.balcony" when _settings.LowIncomeHousing => FloorUse.Named("low-income.balcony"),
            _ => row,
        };
    }
}
