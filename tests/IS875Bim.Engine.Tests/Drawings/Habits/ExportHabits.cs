using IS875Bim.Engine.Tests.Drawings.Buildings;
using IS875Bim.Samples;

namespace IS875Bim.Engine.Tests.Drawings.Habits;

/// <summary>Habits of the export: storeys, files, meshes, order, position and accuracy.</summary>
internal static class ExportHabits
{
    public static Habit[] All =>
        [
            new("sill-storeys", (drawing, _) => SillStoreys(drawing)),
            new("one-storey", (drawing, _) => drawing with { Storeys = [0] }),
            new("filed-by-head", (drawing, _) => drawing with { FiledByHead = true }),
            new("two-files", (drawing, _) => drawing with { Federation = Federation.Divided }),
            new("both-files-draw-frame", (drawing, _) => drawing with { Federation = Federation.Repeated }),
            new("meshed", (drawing, _) =>
                drawing.Change(part => part.Trade != Trade.Room, part => part with { MeshHalvings = 0 })
            ),
            new("meshed-finely", (drawing, _) =>
                drawing.Change(part => part.IsSlab || part.Trade == Trade.Wall, MeshFinely)
            ),
            Export("openings-baked", (options, _) => options with { BakeOpenings = true }),
            Export("ifc2x3-in-mm", (options, _) =>
                options with
                {
                    Schema = SampleSchema.Ifc2X3,
                    Unit = SampleUnit.Millimetre,
                }
            ),
            new("shuffled", Shuffle),
            Export("turned", (options, dice) => options with { Turn = dice.Between(1, 359) }),
            Export("moved-far", (options, dice) =>
                options with
                {
                    Move = (dice.Between(2e5, 8e5), dice.Between(1e6, 3e6), 0),
                }
            ),
            Export("mirrored", (options, _) => options with { Mirror = true }),
            new("nudged-in-plan", (drawing, dice) => Nudge(drawing, () => (Error(dice), Error(dice), 0))),
            new("nudged-in-height", (drawing, dice) => Nudge(drawing, () => (0, 0, Error(dice)))),
        ];

    private static Habit Export(string name, Func<SampleOptions, Dice, SampleOptions> change) =>
        new(name, (drawing, dice) => drawing with { Options = change(drawing.Options, dice) });

    private static Drawing SillStoreys(Drawing drawing) =>
        drawing with
        {
            Storeys = [.. drawing.Storeys.Concat(drawing.Storeys.SkipLast(1).Select(level => level + 0.9)).Order()],
        };

    /// <summary>
    /// A roof gets facets of about a tenth of a square metre. Other parts get fewer, to keep it quick.
    /// </summary>
    private static Part MeshFinely(Part part)
    {
        var halvings = (int)Math.Round(Math.Log(part.Box.PlanArea / 2 / 0.1, 4));
        return part with { MeshHalvings = part.Trade == Trade.Roof ? Math.Clamp(halvings, 1, 5) : 1 };
    }

    /// <summary>The elements get other GlobalIds, and the records other numbers.</summary>
    private static Drawing Shuffle(Drawing drawing, Dice dice) =>
        drawing with
        {
            Parts = dice.Shuffled(drawing.Parts),
            Options = drawing.Options with { ShuffleSeed = dice.Count(1, 1_000_000) },
        };

    /// <summary>Up to 1 mm each way, so that neighbours gape or overlap by up to 2 mm.</summary>
    private static double Error(Dice dice) => dice.Between(-0.001, 0.001);

    private static Drawing Nudge(Drawing drawing, Func<Xyz> error) =>
        drawing.Change(
            part => part.Trade != Trade.Room,
            part =>
            {
                var by = error();
                return part with
                {
                    Box = part.Box.Moved(by),
                    Balcony = part.Balcony?.Moved(by),
                    Openings = [.. part.Openings.Select(opening => opening.Moved(by))],
                    Pitch = part.Pitch is { } pitch ? pitch with { Ridge = pitch.Ridge + by.Y } : null,
                };
            }
        );
}
