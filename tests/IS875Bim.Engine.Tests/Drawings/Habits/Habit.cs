using IS875Bim.Engine.Tests.Drawings.Buildings;

namespace IS875Bim.Engine.Tests.Drawings.Habits;

/// <summary>
/// A way of drawing that leaves the same material in the same place. Where bodies overlap, the stronger holds the
/// volume. Each habit has its own dice, so that it makes like choices in any mix.
/// </summary>
internal sealed record Habit(string Name, Func<Drawing, Dice, Drawing> Apply)
{
    /// <summary>In the order in which they are applied: bodies are joined before they are cut and copied.</summary>
    public static IReadOnlyList<Habit> All { get; } =
    [.. JoiningHabits.All, .. CuttingHabits.All, .. LabellingHabits.All, .. ExportHabits.All];

    /// <summary>The habits that find something to change in a design.</summary>
    public static List<Habit> Suiting(Design design)
    {
        var plain = new Drawing(design);
        return [.. All.Where(habit => Draw(design, [habit], seed: 0) != plain)];
    }

    public static Drawing Draw(Design design, IReadOnlyCollection<Habit> habits, int seed)
    {
        var drawing = new Drawing(design);
        foreach (var habit in All.Where(habits.Contains))
        {
            drawing = habit.Apply(drawing, new Dice(seed, habit.Name));
        }

        return drawing;
    }

    /// <summary>Takes about a third of the parts that a habit could act on, and always the first of them.</summary>
    public static Func<Part, bool> Some(Dice dice, Func<Part, bool> which)
    {
        var seen = 0;
        return part => which(part) && (seen++ == 0 || dice.Chance(1 / 3.0));
    }

    public override string ToString() => Name;
}
