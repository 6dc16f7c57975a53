namespace IS875Bim.Engine.Tests.Drawings.Buildings;

/// <summary>
/// A row of classrooms beside a corridor, with concrete slabs on brick walls and strip footings. Even seeds have a
/// concrete band on each wall, under the slab.
/// </summary>
internal static class SchoolDesign
{
    private const double Brick = 0.23;
    private const double SlabDepth = 0.15;

    // Part 2, Tables 1 and 2, in kN/m².
    private const double Classroom = 3;
    private const double Corridor = 4;
    private const double Terrace = 1.5;

    public static Design School(int seed)
    {
        var dice = new Dice(seed, "school");
        var storey = dice.Size(3.2, 3.6);
        var corridor = dice.Size(2, 2.4);
        var design = new Design(BuildingKind.School, seed)
        {
            Occupancy = "educational",
            GridX = dice.Grid(dice.Count(3, 4), 4.5, 6),
            GridY = [0, corridor, corridor + dice.Size(5, 6.5)],
            Levels = [.. Enumerable.Range(0, dice.Count(3, 4)).Select(level => level * storey)],
        };
        var bandDepth = seed % 2 == 0 ? 0.15 : 0;
        var window = dice.Size(1.4, 1.9);

        var slab = AddGround(design);
        for (var level = 0; level < design.Levels.Length - 1; level++)
        {
            var clear = new Extent(design.Levels[level], design.Levels[level + 1] - SlabDepth);
            AddRooms(design, slab, clear);
            foreach (var wall in Walls(design, clear with { High = clear.High - bandDepth }))
            {
                design.Parts.Add(WithOpenings(design, wall, window));
                if (bandDepth > 0)
                {
                    var band = wall.Box with { Z = new(wall.Box.Z.High, clear.High) };
                    var place = $"band on {wall.Place} of level {level + 1}";
                    design.Parts.Add(new Part(Trade.Beam, place, Stuff.Concrete, band) { Along = wall.Along });
                }
            }

            slab = Plan(design, Brick / 2, new(clear.High, design.Levels[level + 1]));
            var trade = level + 2 == design.Levels.Length ? Trade.Roof : Trade.Floor;
            design.Parts.Add(new Part(trade, $"slab {level + 1}", Stuff.Concrete, slab));
        }

        design.Imposed += slab.PlanArea * Terrace;
        design.AddParapet(slab, dice.Size(0.6, 1), Brick);
        return design;
    }

    private static Box Plan(Design design, double margin, Extent height) =>
        new(new Extent(0, design.GridX[^1]).Widened(margin), new Extent(0, design.GridY[^1]).Widened(margin), height);

    /// <summary>The slab lies between the outer footings, and over the inner ones. Returns its box.</summary>
    private static Box AddGround(Design design)
    {
        var slab = Plan(design, -Brick / 2, new(-SlabDepth, 0));
        design.Parts.Add(new Part(Trade.GroundSlab, "ground slab", Stuff.Concrete, slab));
        foreach (var wall in Walls(design, new(-0.9, 0)))
        {
            var box = wall.Box.Overlaps(slab) ? wall.Box with { Z = new(-0.9, -SlabDepth) } : wall.Box;
            design.Parts.Add(new Part(Trade.Footing, wall.Place, Stuff.Concrete, box) { Along = wall.Along });
        }

        return slab;
    }

    /// <summary>The strip under the corridor's wall takes the corridor's load, which is the heavier.</summary>
    private static void AddRooms(Design design, Box slab, Extent height)
    {
        var inside = Plan(design, -Brick / 2, height);
        var wall = Extent.About(design.GridY[1], Brick);
        design.AddRoom("Corridor", inside with { Y = new(inside.Y.Low, wall.Low) });
        foreach (var bay in new Extent(0, design.GridX[^1]).CutAt(design.GridX))
        {
            design.AddRoom("Classroom", new(bay.Widened(-Brick / 2), new(wall.High, inside.Y.High), height));
        }

        design.Imposed +=
            slab.X.Size * (((wall.High - slab.Y.Low) * Corridor) + ((slab.Y.High - wall.High) * Classroom));
    }

    /// <summary>
    /// The outer walls along X take the corners, and each inner wall stops at the faces that it meets.
    /// </summary>
    private static IEnumerable<Part> Walls(Design design, Extent height)
    {
        Part Wall(Axis along, int line, double at, Extent length)
        {
            var box = Box.Running(along, length, Extent.About(at, Brick), height);
            return new Part(Trade.Wall, $"wall {Design.LineName(along, line)}", Stuff.Brick, box) { Along = along };
        }

        var outside = Plan(design, Brick / 2, height);
        var inside = Plan(design, -Brick / 2, height);
        foreach (var (line, y) in design.GridY.Index())
        {
            yield return Wall(Axis.X, line, y, line == 1 ? inside.X : outside.X);
        }

        var classrooms = inside.Y with { Low = design.GridY[1] + (Brick / 2) };
        foreach (var (line, x) in design.GridX.Index())
        {
            yield return Wall(Axis.Y, line, x, inside.X.Surrounds(x) ? classrooms : inside.Y);
        }
    }

    /// <summary>Each bay has a window on both sides of the building, and a door from the corridor.</summary>
    private static Part WithOpenings(Design design, Part wall, double window)
    {
        if (wall.Along == Axis.Y)
        {
            return wall;
        }

        var floor = wall.Box.Z.Low;
        foreach (var bay in new Extent(0, design.GridX[^1]).CutAt(design.GridX))
        {
            wall = wall.Box.Y.Surrounds(design.GridY[1])
                ? design.Pierce(wall, Trade.Door, Extent.About(bay.Low + 1, 1), new(floor, floor + 2.1))
                : design.Pierce(wall, Trade.Window, Extent.About(bay.Middle, window), new(floor + 0.75, floor + 2.4));
        }

        return wall;
    }
}
