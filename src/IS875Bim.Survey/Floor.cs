namespace IS875Bim.Survey;

/// <summary>A level at which a building has, or should have, a floor or a roof.</summary>
/// <param name="Name">That of the storey at its level, where the model has one.</param>
/// <param name="Level">The top of its largest slab or beams; the mean height of a pitched roof.</param>
internal sealed record Floor(string Name, double Level)
{
    /// <summary>True for a roof that slopes. Weight is lumped there, but it has no one height to take wind at.</summary>
    public bool IsPitched { get; init; }
}

/// <summary>Says which floor a height belongs to. The floors run from the lowest up, and there is at least one.</summary>
internal static class FloorList
{
    /// <summary>Without the pitched roofs, unless there is nothing else.</summary>
    public static List<Level> Levels(this IReadOnlyList<Floor> floors) =>
        [.. floors.Where((floor, i) => !floor.IsPitched || i == 0).Select(floor => new Level(floor.Name, floor.Level))];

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
