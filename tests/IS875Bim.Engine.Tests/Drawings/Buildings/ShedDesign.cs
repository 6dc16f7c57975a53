namespace IS875Bim.Engine.Tests.Drawings.Buildings;

/// <summary>
/// Steel portals on pads, braced in the first bay. Purlins and side rails, one to a bay, carry sheeting of 1 mm that
/// is drawn 20 mm deep over its corrugations.
/// </summary>
internal static class ShedDesign
{
    private const double Sheet = 0.02;
    private const double SlabDepth = 0.15;

    /// <summary>A workshop with light machinery (Part 2, Table 1), in kN/m².</summary>
    private const double Workshop = 5;

    private static readonly RolledSection Stanchion = new(0.2, 0.3, 0.008, 0.012);
    private static readonly RolledSection Rafter = new(0.2, 0.4, 0.008, 0.012);
    private static readonly RolledSection Purlin = new(0.08, 0.15, 0.005, 0.006);
    private static readonly RolledSection Rail = new(0.1, 0.1, 0.005, 0.006);
    private static readonly RolledSection Brace = new(0.075, 0.075, 0.005, 0.006);

    public static Design Shed(int seed)
    {
        var dice = new Dice(seed, "shed");
        var design = new Design(BuildingKind.Shed, seed)
        {
            Occupancy = "industrial",
            GridX = dice.Grid(dice.Count(4, 6), 4.5, 6),
            GridY = dice.Grid(1, 10, 16),
            Levels = [0, dice.Size(5, 6.5)],
            SmallLoad = 0.5,
        };
        var degrees = dice.Count(12, 22);
        var pitch = new Pitch(design.GridY[1] / 2, double.TanPi(degrees / 180.0));
        var eaves = design.Levels[1];
        var inside = new Box(
            new Extent(0, design.GridX[^1]).Widened(Stanchion.Width / 2),
            new Extent(0, design.GridY[1]).Widened((Stanchion.Depth / 2) + Rail.Width),
            new(0, eaves + (Purlin.Depth * pitch.Stretch))
        );
        var floor = new Box(inside.X.Widened(Sheet), inside.Y.Widened(Sheet), new(-SlabDepth, 0));
        design.Parts.Add(new Part(Trade.GroundSlab, "ground slab", Stuff.Concrete, floor));
        design.AddRoom("Workshop", inside with { Z = new(0, eaves) });
        AddPortals(design, pitch);
        AddBracing(design, pitch);
        AddPurlinsAndRails(design, pitch, inside);
        AddWalls(design, pitch, inside, dice.Size(2.2, 3));
        foreach (var slope in floor.Y.CutAt([pitch.Ridge]))
        {
            var box = new Box(floor.X, slope, new(inside.Z.High, inside.Z.High + Sheet));
            design.Parts.Add(new Part(Trade.Roof, "roof", Stuff.Sheeting, box) { Pitch = pitch });
        }

        // Part 2, Table 2: a roof that slopes over 10°.
        design.Imposed = floor.PlanArea * (Workshop + 0.75 - (0.02 * (degrees - 10)));
        return design;
    }

    private static Part Member(Trade trade, string name, string place, RolledSection section, Box box) =>
        new(trade, place, Stuff.Steel, box) { Name = name, Section = section };

    private static void AddPortals(Design design, Pitch pitch)
    {
        var eaves = design.Levels[1];
        var clear = new Extent(0, design.GridY[1]).Widened(-Stanchion.Depth / 2);
        foreach (var (i, x) in design.GridX.Index())
        {
            foreach (var (j, y) in design.GridY.Index())
            {
                var place = Design.ColumnPlace(i, j);
                var pad = new Box(Extent.About(x, 1.2), Extent.About(y, 1.2), new(-0.9, -SlabDepth));
                var shaft = new Box(Extent.About(x, Stanchion.Width), Extent.About(y, Stanchion.Depth), new(0, eaves));
                design.Parts.Add(new Part(Trade.Footing, place, Stuff.Concrete, pad));
                design.Parts.Add(Member(Trade.Column, "Column", place, Stanchion, shaft) with { Along = Axis.Z });
            }

            foreach (var half in clear.CutAt([pitch.Ridge]))
            {
                var box = new Box(Extent.About(x, Rafter.Width), half, new(eaves - Rafter.Depth, eaves));
                var rafter = Member(Trade.Beam, "Rafter", $"rafter {i + 1}", Rafter, box);
                design.Parts.Add(rafter with { Along = Axis.Y, Pitch = pitch });
            }
        }
    }

    /// <summary>One diagonal in each side wall and in each slope.</summary>
    private static void AddBracing(Design design, Pitch pitch)
    {
        var eaves = design.Levels[1];
        var bay = new Extent(0, design.GridX[1]).Widened(-Stanchion.Width / 2);
        foreach (var slope in new Extent(0, design.GridY[1]).CutAt([pitch.Ridge]))
        {
            var box = new Box(bay, slope.Widened(-0.25), Extent.About(eaves - (Rafter.Depth / 2), Brace.Depth));
            design.Parts.Add(Member(Trade.Brace, "Brace", "brace", Brace, box) with { Pitch = pitch });
        }

        foreach (var y in design.GridY)
        {
            var box = new Box(bay, Extent.About(y, Brace.Width), new(0.1, eaves - 0.2));
            design.Parts.Add(Member(Trade.Brace, "Brace", "brace", Brace, box));
        }
    }

    private static void AddPurlinsAndRails(Design design, Pitch pitch, Box inside)
    {
        var rows = (int)Math.Ceiling(pitch.Ridge / 1.4);
        var south = Enumerable.Range(0, rows + 1).Select(row => 0.25 + (row * (pitch.Ridge - 0.5) / rows)).ToList();
        var purlins = south.Concat(south.Select(y => design.GridY[1] - y)).Order().ToList();
        Extent[] sides = [new(inside.Y.Low, inside.Y.Low + Rail.Width), new(inside.Y.High - Rail.Width, inside.Y.High)];
        foreach (var bay in inside.X.CutAt(design.GridX[1..^1]))
        {
            foreach (var (row, y) in purlins.Index())
            {
                var box = new Box(bay, Extent.About(y, Purlin.Width), new(design.Levels[1], inside.Z.High));
                design.Parts.Add(Member(Trade.Beam, "Purlin", $"purlin {row + 1}", Purlin, box) with { Pitch = pitch });
            }

            foreach (var (line, side) in sides.Index())
            {
                foreach (var (row, z) in new[] { 1.7, 3.6 }.Index())
                {
                    var box = new Box(bay, side, Extent.About(z, Rail.Depth));
                    var place = $"rail {Design.LineName(Axis.X, line)}{row + 1}";
                    design.Parts.Add(Member(Trade.Beam, "Side rail", place, Rail, box));
                }
            }
        }
    }

    private static void AddWalls(Design design, Pitch pitch, Box inside, double window)
    {
        Extent[] Skins(Extent room) => [new(room.Low - Sheet, room.Low), new(room.High, room.High + Sheet)];

        var width = inside.Y.Widened(Sheet);
        foreach (var (line, skin) in Skins(inside.Y).Index())
        {
            var box = new Box(inside.X, skin, new(0, inside.Z.High + pitch.RiseAt(width.Low)));
            var wall = new Part(Trade.Wall, $"wall {Design.LineName(Axis.X, line)}", Stuff.Sheeting, box);
            foreach (var bay in inside.X.CutAt(design.GridX[1..^1]))
            {
                wall = design.Pierce(wall, Trade.Window, Extent.About(bay.Middle, window), new(1.9, 3.4));
            }

            design.Parts.Add(wall);
        }

        foreach (var (end, skin) in Skins(inside.X).Index())
        {
            var box = new Box(skin, width, inside.Z);
            var gable = new Part(Trade.Wall, $"gable {end + 1}", Stuff.Sheeting, box) { Along = Axis.Y, Pitch = pitch };
            design.Parts.Add(design.Pierce(gable, Trade.Door, Extent.About(pitch.Ridge, 3), new(0, 3)));
        }
    }
}
