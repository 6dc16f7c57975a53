using IS875Bim.Geometry.Regions;

namespace IS875Bim.Survey;

/// <summary>A level at which a building has, or should have, a floor or a roof.</summary>
/// <param name="Name">That of the storey at its level, where the model has one.</param>
/// <param name="Level">The top of its largest slab or beams; the mean height of a pitched roof.</param>
internal sealed record Floor(string Name, double Level)
{
    /// <summary>
    /// True for a roof that slopes. Weight is lumped there, but it has no one height to take wind at.
    /// </summary>
    public bool IsPitched { get; init; }

    /// <summary>The slabs, sheets and finishes that make it.</summary>
    public IReadOnlyList<Body> Decks { get; init; } = [];

    /// <summary>All that should be floor or roof at its level. It is drawn up on first use.</summary>
    public Lazy<IReadOnlyList<FloorPatch>> Patches { get; init; } = new(() => []);

    /// <summary>In m²: what is not drawn, and would not lie on the soil.</summary>
    public double MissingArea => AreaWhere(patch => patch is { IsUndrawn: true, IsOnSoil: false });

    public double AreaWhere(Func<FloorPatch, bool> which) => Patches.Value.Where(which).Sum(patch => patch.Plan.Area);
}

/// <summary>
/// Says which floor a height belongs to. The floors run from the lowest up, and there is at least one.
/// </summary>
internal static class FloorList
{
    /// <summary>Without the pitched roofs, unless there is nothing else.</summary>
    public static List<Level> Levels(this IReadOnlyList<Floor> floors) =>
        [.. floors.Where((floor, i) => !floor.IsPitched || i == 0).Select(floor => new Level(floor.Name, floor.Level))];

    public static Region Plan(this IEnumerable<Body> decks) => Region.UnionOf(decks.Select(deck => deck.Plan));

    /// <summary>For a message: the name of one floor, or the count and range of several.</summary>
    public static string Names(this IReadOnlyList<Floor> floors) =>
        floors is [var only] ? $"'{only.Name}'" : $"{floors.Count} floors, '{floors[0].Name}' to '{floors[^1].Name}'";

    /// <summary>The place of the floor that is nearest to a height; the upper, if it lies half way.</summary>
    public static int Nearest(this IReadOnlyList<Floor> floors, double z)
    {
        var index = 0;
        while (index + 1 < floors.Count && (floors[index + 1].Level - z).AtMost(z - floors[index].Level))
        {
            index++;
        }

        return index;
    }

    /// <summary>
    /// The place of the floor that something at this height is part of or stands on. A foot may be sunk into its floor.
    /// </summary>
    public static int Under(this IReadOnlyList<Floor> floors, double z) =>
        Math.Max(0, floors.Count(floor => (floor.Level - z).AtMost(Sizes.FloorBuildUp)) - 1);
}
