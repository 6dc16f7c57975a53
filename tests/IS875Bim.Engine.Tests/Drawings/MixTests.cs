using IS875Bim.Engine.Tests.Drawings.Buildings;
using IS875Bim.Engine.Tests.Drawings.Figures;
using IS875Bim.Engine.Tests.Drawings.Habits;
using IS875Bim.Samples;

namespace IS875Bim.Engine.Tests.Drawings;

/// <summary>What <see cref="DrawingTests"/> relies on: a difference that it reports is the program's fault.</summary>
public class MixTests
{
    [Theory]
    [InlineData(BuildingKind.Flats)]
    [InlineData(BuildingKind.School)]
    [InlineData(BuildingKind.Shed)]
    [InlineData(BuildingKind.Tower)]
    public void Habits_leave_the_same_material_in_the_same_place(BuildingKind kind)
    {
        for (var seed = 0; seed < 12; seed++)
        {
            var design = Design.Generate(kind, seed);
            var dice = new Dice(seed, "probes");

            // A nudge is the one habit that moves a face, and by less than any drawing's accuracy.
            var exact = Habit.All.Where(habit => !habit.Name.StartsWith("nudged", StringComparison.Ordinal));
            var mix = new Mix(design, seed, [.. exact.Where(_ => dice.Chance(0.4))]);
            var drawn = mix.Drawing.Parts;
            var probed = dice.Shuffled(drawn).Take(200).Concat(dice.Shuffled(design.Parts).Take(200));
            foreach (var point in probed.Select(part => PointIn(part, dice)))
            {
                Assert.True(StuffAt(design.Parts, point) == StuffAt(drawn, point), $"{mix} differs at {point}.");
            }
        }
    }

    [Fact]
    public void Every_habit_suits_some_building()
    {
        var designs = Enum.GetValues<BuildingKind>().Select(kind => Design.Generate(kind, seed: 0));

        Assert.Empty(Habit.All.Except(designs.SelectMany(Habit.Suiting)));
    }

    [Theory]
    [InlineData("turned")]
    [InlineData("walls-doubled", "meshed")]
    [InlineData("beams-continuous", "one-storey", "mirrored")]
    public void A_failure_shrinks_to_the_habits_that_cause_it(params string[] causes)
    {
        var everything = new Mix(Design.Generate(BuildingKind.Flats, seed: 0), Seed: 0, Habit.All);

        var smallest = everything.Shrink(mix => causes.All(cause => mix.Habits.Any(habit => habit.Name == cause)));

        Assert.Equal(causes, smallest.Habits.Select(habit => habit.Name));
    }

    [Theory]
    [InlineData(200, 205.9, 0)]
    [InlineData(200, 206.1, 1)]
    [InlineData(10, 8.1, 0)]
    [InlineData(10, 7.9, 1)]
    [InlineData(10, double.NaN, 1)]
    public void A_member_may_move_by_3_percent_or_a_small_load(double plain, double drawn, int differences)
    {
        var expected = new FigureSheet();
        var actual = new FigureSheet();
        expected.Add("beam", plain, Tolerance.Member);
        actual.Add("beam", drawn, Tolerance.Member);

        Assert.Equal(differences, expected.DifferencesIn(actual, smallLoad: 2).Count);
    }

    private static Stuff StuffAt(IEnumerable<Part> parts, Xyz point) => parts.Min(part => part.StuffAt(point));

    /// <summary>Points gather near the faces, since that is where habits join and cut.</summary>
    private static Xyz PointIn(Part part, Dice dice)
    {
        double Within(Extent extent)
        {
            var depth = dice.Between(0, dice.Pick(extent.Size, Math.Min(extent.Size, 0.2)));
            return dice.Pick(extent.Low + depth, extent.High - depth);
        }

        var y = Within(part.Box.Y);
        return new(Within(part.Box.X), y, Within(part.Box.Z) + (part.Pitch?.RiseAt(y) ?? 0));
    }
}
