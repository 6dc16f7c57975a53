using IS875Bim.Engine.Tests.Drawings.Buildings;

namespace IS875Bim.Engine.Tests.Drawings.Habits;

/// <summary>Habits that divide the same material among other elements: pieces, layers or copies.</summary>
internal static class CuttingHabits
{
    public static Habit[] All =>
        [
            new("slabs-in-two", SlabsInTwo),
            new("slabs-in-bays", (drawing, _) => SlabsInBays(drawing)),
            new("sheeting-in-strips", (drawing, _) => SheetingInStrips(drawing)),
            new("walls-in-panels", WallsInPanels),
            new("walls-in-courses", WallsInCourses),
            new("beams-in-two", (drawing, dice) => MembersInTwo(drawing, dice, Trade.Beam)),
            new("columns-in-two", (drawing, dice) => MembersInTwo(drawing, dice, Trade.Column)),
            new("walls-in-layers", (drawing, _) => drawing.Redraw(IsBrickWall, WallLayers)),
            new("slabs-in-layers", (drawing, _) => drawing.Redraw(IsConcreteSlab, SlabLayers)),
            new("balconies-in-floors", (drawing, _) => BalconiesInFloors(drawing)),
            new("columns-doubled", (drawing, dice) => Double(drawing, dice, part => part.Trade == Trade.Column)),
            new("beams-doubled", (drawing, dice) => Double(drawing, dice, part => part.Trade == Trade.Beam)),
            new("walls-doubled", (drawing, dice) => Double(drawing, dice, part => part.Trade == Trade.Wall)),
            new("slabs-doubled", (drawing, dice) => Double(drawing, dice, part => part.IsSlab)),
        ];

    private static bool IsBrickWall(Part part) => part is { Trade: Trade.Wall, Stuff: Stuff.Brick };

    private static bool IsConcreteSlab(Part part) => part is { IsSlab: true, Stuff: Stuff.Concrete };

    /// <summary>Each piece keeps the openings that reach it. Only the top piece of a gable keeps the pitch.</summary>
    private static IEnumerable<Part> Cut(Part part, Axis axis, IEnumerable<double> cuts)
    {
        var extents = part.Box[axis].CutAt(cuts).ToList();
        if (extents.Count == 1)
        {
            return [part];
        }

        return extents.Select(extent =>
            part.With(axis, extent) with
            {
                Openings = [.. part.Openings.Where(opening => opening[axis].Overlaps(extent))],
                Pitch = axis == Axis.Z && extent != extents[^1] ? null : part.Pitch,
            }
        );
    }

    private static double Somewhere(Dice dice, Extent extent) =>
        Math.Round(extent.Low + (extent.Size * dice.Between(0.3, 0.7)), 2);

    private static IEnumerable<double> Every(double step, Extent extent) =>
        Enumerable.Range(1, Math.Max(0, (int)Math.Round(extent.Size / step) - 1)).Select(i => extent.Low + (i * step));

    private static Drawing SlabsInTwo(Drawing drawing, Dice dice) =>
        drawing.Redraw(part => part.IsSlab, slab => Cut(slab, Axis.X, [Somewhere(dice, slab.Box.X)]));

    private static Drawing SlabsInBays(Drawing drawing)
    {
        IEnumerable<Part> AtGrid(Part slab, Axis axis) =>
            Cut(slab, axis, drawing.Design.Grid(axis).Where(slab.Box[axis].Widened(-0.5).Surrounds));
        return drawing.Redraw(
            part => part.IsSlab,
            slab => AtGrid(slab, Axis.X).SelectMany(strip => AtGrid(strip, Axis.Y))
        );
    }

    private static Drawing SheetingInStrips(Drawing drawing) =>
        drawing.Redraw(
            part => part.Stuff == Stuff.Sheeting,
            sheet => Cut(sheet, sheet.Along, Every(1.05, sheet.Box[sheet.Along]))
        );

    /// <summary>The joints miss the openings.</summary>
    private static Drawing WallsInPanels(Drawing drawing, Dice dice)
    {
        var width = dice.Size(0.8, 1.5);
        bool IsClear(Part wall, double joint) =>
            !wall.Openings.Any(hole => hole[wall.Along].Widened(0.1).Surrounds(joint));
        return drawing.Redraw(
            part => part.Trade == Trade.Wall,
            wall => Cut(wall, wall.Along, Every(width, wall.Box[wall.Along]).Where(joint => IsClear(wall, joint)))
        );
    }

    /// <summary>The joints run through the openings.</summary>
    private static Drawing WallsInCourses(Drawing drawing, Dice dice)
    {
        var height = dice.Pick(0.6, 0.9, 1.2);
        return drawing.Redraw(part => part.Trade == Trade.Wall, wall => Cut(wall, Axis.Z, Every(height, wall.Box.Z)));
    }

    /// <summary>As where a member is spliced, or cast in two pours.</summary>
    private static Drawing MembersInTwo(Drawing drawing, Dice dice, Trade trade) =>
        drawing.Redraw(Habit.Some(dice, part => part.Trade == trade), member =>
            Cut(member, member.Along, [Somewhere(dice, member.Box[member.Along])])
        );

    /// <summary>Each coat of plaster is a wall of its own. A bare wall of one brick is drawn as two leaves.</summary>
    private static IEnumerable<Part> WallLayers(Part wall)
    {
        var width = wall.Box[wall.Across];
        if (!wall.IsPlastered)
        {
            return width.Size > 0.2 ? Cut(wall, wall.Across, [width.Middle]) : [wall];
        }

        var core = width.Widened(-Part.Coat);
        var bare = wall with { IsPlastered = false };
        var coat = bare with { Stuff = Stuff.Plaster };
        return
        [
            coat.With(wall.Across, new(width.Low, core.Low)),
            bare.With(wall.Across, core),
            coat.With(wall.Across, new(core.High, width.High)),
        ];
    }

    /// <summary>The top 50 mm is a slab of its own.</summary>
    private static IEnumerable<Part> SlabLayers(Part slab) => Cut(slab, Axis.Z, [slab.Box.Z.High - 0.05]);

    /// <summary>Each balcony joins the piece of floor that it springs from, if one piece holds all its root.</summary>
    private static Drawing BalconiesInFloors(Drawing drawing)
    {
        foreach (var balcony in drawing.Parts.Where(part => part is { IsSlab: true, Place: "balcony" }))
        {
            var root = balcony.Box with { Y = new(balcony.Box.Y.High, balcony.Box.Y.High + 0.01) };
            var floor = drawing.Parts.FirstOrDefault(part => part.Trade == Trade.Floor && root.IsFilledBy([part.Box]));
            if (floor is { Balcony: null })
            {
                drawing = drawing.Change(floor.Equals, _ => floor with { Balcony = balcony.Box });
                drawing = drawing.Redraw(balcony.Equals, _ => []);
            }
        }

        return drawing;
    }

    private static Drawing Double(Drawing drawing, Dice dice, Func<Part, bool> which) =>
        drawing.Redraw(Habit.Some(dice, which), part => [part, part]);
}
