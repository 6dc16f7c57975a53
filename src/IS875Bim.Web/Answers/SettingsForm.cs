using IS875Bim.Ifc.Step;
using IS875Bim.Loads.Imposed;
using IS875Bim.Settings;
using IS875Bim.Settings.Files;
using IS875Bim.Standard.Imposed;
using IS875Bim.Survey;
using static IS875Bim.Reports.Wording;

namespace IS875Bim.Web.Answers;

/// <summary>A value that a key may take, its words in a list, and what messages call it.</summary>
internal sealed record OfferedValue(string Value, string Label, string? Meaning = null);

/// <summary>A key of the settings file: the Key of Page/answers.d.ts.</summary>
internal sealed record FormKey(
    string Name,
    string About,
    string Shape,
    string Type,
    OfferedValue[] Choices,
    FormKey[] Keys
)
{
    public string? Usual { get; init; }

    public string? Example { get; init; }
}

/// <summary>The form of all the settings, made from the same records as the manual.</summary>
internal sealed record SettingsForm(FormKey[] Tables, long LargestFile)
{
    private static readonly Dictionary<Occupancy, string> OccupancyWords = new()
    {
        [Occupancy.Dwelling] = "Dwelling: houses and flats",
        [Occupancy.Hotel] = "Hotel: also hostels and dormitories",
        [Occupancy.Educational] = "Educational: schools and colleges",
        [Occupancy.Institutional] = "Institutional: hospitals",
        [Occupancy.Assembly] = "Assembly: halls and theatres",
        [Occupancy.Office] = "Office: business and banks",
        [Occupancy.Mercantile] = "Mercantile: shops and markets",
        [Occupancy.Industrial] = "Industrial: factories and workshops",
        [Occupancy.Storage] = "Storage: warehouses",
    };

    /// <summary>The uses of rooms are offered with the loads that they have in these settings' occupancy.</summary>
    public static SettingsForm For(ProjectSettings settings)
    {
        var (materials, uses) = (Materials(), Uses(settings.Site.Occupancy ?? Occupancy.Dwelling));
        Dictionary<string, OfferedValue[]> offers = new()
        {
            ["site.occupancy"] = [.. OccupancyWords.Select(use => new OfferedValue(Spelling.Of(use.Key), use.Value))],
            ["dead.materials"] = materials,
            ["dead.elements"] = materials,
            ["dead.finishes.material"] = materials,
            ["imposed.general"] = uses,
            ["imposed.rooms"] = [.. uses, .. RoofUses],
            ["imposed.elements"] = [.. uses, .. RoofUses],
        };
        return new(KeysOf(typeof(ProjectSettings), "", offers), Limits.FileBytes);
    }

    private static OfferedValue[] RoofUses =>
        [
            new(RoomUses.Roof, "Roof with access"),
            new(RoomUses.RoofWithoutAccess, "Roof without access"),
            new(RoomUses.None, "No imposed load"),
        ];

    private static FormKey[] KeysOf(Type table, string prefix, Dictionary<string, OfferedValue[]> offers)
    {
        var defaults = Activator.CreateInstance(table);
        return
        [
            .. from key in SettingKey.Of(table)
            let shape = ShapeOf(key)
            select new FormKey(
                key.Name,
                key.About.Description,
                shape,
                TypeOf(key.ValueType),
                offers.GetValueOrDefault(prefix + key.Name) ?? ChoicesOf(key.ValueType),
                key.TableType is { } inner ? KeysOf(inner, $"{prefix}{key.Name}.", offers) : []
            )
            {
                Usual = shape == "value" ? SettingValues.NodeOf(key.Property.GetValue(defaults))?.ToString() : null,
                Example = key.About.Example?.Trim('"'),
            },
        ];
    }

    private static string ShapeOf(SettingKey key) =>
        key switch
        {
            { TableType: not null, IsList: true } => "tables",
            { TableType: not null } => "table",
            { IsList: true } => "list",
            { IsDictionary: true } => "names",
            _ => "value",
        };

    private static string TypeOf(Type type) =>
        type switch
        {
            { IsEnum: true } => "choice",
            _ when type == typeof(bool) => "flag",
            _ when type == typeof(double) || type == typeof(int) => "number",
            _ => "text",
        };

    private static OfferedValue[] ChoicesOf(Type type) =>
        type.IsEnum ? [.. Spelling.Choices(type).Select(choice => new OfferedValue(choice, InWords(choice)))] : [];

    private static OfferedValue[] Materials() =>
        [
            .. from key in Substances.Keys
            let substance = Substances.Named(key)
            let weight = substance.Density is { } density ? $"{Short(density, 2)} kN/m³" : "by area"
            orderby substance.Name
            select new OfferedValue(key, $"{substance.Name} ({weight})", substance.Name),
        ];

    /// <summary>The everyday words, then every row of Table 1.</summary>
    private static OfferedValue[] Uses(Occupancy occupancy) =>
        [
            .. from use in RoomUses.Tabulated.Order(StringComparer.Ordinal)
            select new OfferedValue(use, $"{InWords(use)} ({LoadOf(RoomUses.RowOf(use, occupancy))})"),
            .. FloorUse.All.Select(row => new OfferedValue(
                row.Key,
                $"Table 1: {row.Description} ({LoadOf(row)})",
                row.Description
            )),
        ];

    private static string LoadOf(FloorUse row) =>
        row.NeedsStorageHeight ? "by its height" : $"{Short(row.Distributed().Value)} kN/m²";

    private static string InWords(string key) => char.ToUpperInvariant(key[0]) + key[1..].Replace('-', ' ');
}
