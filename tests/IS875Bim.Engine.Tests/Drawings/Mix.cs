using IS875Bim.Engine.Tests.Drawings.Buildings;
using IS875Bim.Engine.Tests.Drawings.Habits;

namespace IS875Bim.Engine.Tests.Drawings;

/// <summary>A design and the habits that it is drawn with. A kind and a seed fix both.</summary>
internal sealed record Mix(Design Design, int Seed, IReadOnlyList<Habit> Habits)
{
    /// <summary>So many seeds in a row draw one design, so that its plain drawing is analysed once for them.</summary>
    public const int SeedsPerDesign = 3;

    public Drawing Drawing => Habit.Draw(Design, Habits, Seed);

    public static Mix Generate(BuildingKind kind, int seed)
    {
        var design = Design.Generate(kind, seed / SeedsPerDesign);
        var dice = new Dice(seed, $"habits of {kind}");
        var chosen = dice.Shuffled(Habit.Suiting(design)).Take(dice.Count(3, 8)).ToList();
        return new(design, seed, [.. Habit.All.Where(chosen.Contains)]);
    }

    public Mix Without(Func<Habit, bool> which) => this with { Habits = [.. Habits.Where(habit => !which(habit))] };

    /// <summary>One habit that fails alone, or else a set that fails and from which no habit can be spared.</summary>
    public Mix Shrink(Func<Mix, bool> fails)
    {
        var alone = Habits.Select(habit => this with { Habits = [habit] }).FirstOrDefault(fails);
        if (alone is not null)
        {
            return alone;
        }

        var smallest = this;
        while (smallest.LessOne().FirstOrDefault(fails) is { } smaller)
        {
            smallest = smaller;
        }

        return smallest;
    }

    public override string ToString() => $"{Design.Kind}, seed {Seed}, drawn with {string.Join(" + ", Habits)}";

    private IEnumerable<Mix> LessOne() =>
        Habits.Count > 2 ? Habits.Select(spared => Without(habit => habit == spared)) : [];
}
