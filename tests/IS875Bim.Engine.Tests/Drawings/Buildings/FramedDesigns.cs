namespace IS875Bim.Engine.Tests.Drawings.Buildings;

/// <summary>Concrete frames with brick infill. Odd seeds have footings; the others stand on the ground slab.</summary>
internal static class FramedDesigns
{
    // Part 2, Tables 1 and 2, in kN/m².
    private const double Dwelling = 2;
    private const double Balcony = 3;
    private const double Parking = 2.5;
    private const double OfficeWithFiles = 4;
    private const double Terrace = 1.5;

    /// <summary>Two to four floors of flats over open parking, with partitions, balconies and a parapet.</summary>
    public static Design Flats(int seed)
    {
        var dice = new Dice(seed, "flats");
        var storey = dice.Size(2.9, 3.2);
        var design = new Design(BuildingKind.Flats, seed)
        {
            Occupancy = "dwelling",
            GridX = dice.Grid(dice.Count(3, 4), 3.2, 4.6),
            GridY = dice.Grid(dice.Count(2, 3), 3.2, 4.6),
            Levels = [.. Enumerable.Range(0, dice.Count(4, 6)).Select(level => level * storey)],
        };
        var all = new Bays(0, design.GridX.Length - 1, 0, design.GridY.Length - 1);
        var frame = new ConcreteFrame(design, [all])
        {
            ColumnX = dice.Pick(0.3, 0.35),
            ColumnY = dice.Pick(0.35, 0.45),
            BeamDepth = dice.Size(0.4, 0.5),
            SlabDepth = dice.Pick(0.125, 0.15),
            WindowShare = dice.Between(0.25, 0.36),
            IsPlastered = true,
        };
        int? balcony = dice.Chance(0.75) ? dice.Count(0, all.LastX - 1) : null;
        var reach = dice.Size(1, 1.4);
        var partitionLine = dice.Count(1, all.LastX - 1);

        var slab = frame.AddGround(all, withFootings: seed % 2 == 1);
        design.AddRoom("Car parking", frame.Inside(all, 0));
        design.Imposed += slab.PlanArea * Parking;
        slab = frame.AddStorey(all, 0);
        for (var level = 1; level < design.Levels.Length - 1; level++)
        {
            design.Imposed += slab.PlanArea * Dwelling;
            design.AddRoom("Bedroom", frame.Inside(all with { LastX = partitionLine }, level));
            design.AddRoom("Living room", frame.Inside(all with { FirstX = partitionLine }, level));
            frame.AddOuterWalls(all, level, doorBay: balcony);
            frame.AddPartitions(all, level, partitionLine);
            if (balcony is { } bay)
            {
                AddBalcony(design, slab with { X = new(design.GridX[bay], design.GridX[bay + 1]) }, reach);
            }

            slab = frame.AddStorey(all, level);
        }

        design.Imposed += slab.PlanArea * Terrace;
        design.AddParapet(slab, dice.Size(0.9, 1.2), dice.Pick(0.115, 0.23));
        return design;
    }

    /// <summary>An office tower of two bays each way, on a podium of four. The podium's roof is a terrace.</summary>
    public static Design Tower(int seed)
    {
        var dice = new Dice(seed, "tower");
        var storey = dice.Size(3.2, 3.6);
        var podiumStoreys = dice.Count(1, 2);
        var design = new Design(BuildingKind.Tower, seed)
        {
            Occupancy = "office",
            GridX = dice.Grid(4, 5, 6.5),
            GridY = dice.Grid(4, 4.5, 5.5),
            Levels = [.. Enumerable.Range(0, podiumStoreys + dice.Count(5, 7)).Select(level => level * storey)],
        };
        var podium = new Bays(0, 4, 0, 4);
        var tower = new Bays(1, 3, 1, 3);
        var frame = new ConcreteFrame(design, [podium, tower])
        {
            ColumnX = dice.Pick(0.45, 0.5),
            ColumnY = dice.Pick(0.45, 0.6),
            BeamDepth = dice.Size(0.5, 0.6),
            SlabDepth = dice.Pick(0.15, 0.175),
            WindowShare = dice.Between(0.3, 0.45),
        };

        var slab = frame.AddGround(podium, withFootings: seed % 2 == 1);
        for (var level = 0; level < design.Levels.Length - 1; level++)
        {
            var bays = level < podiumStoreys ? podium : tower;
            design.AddRoom("Office", frame.Inside(bays, level));
            frame.AddOuterWalls(bays, level);
            if (level == podiumStoreys)
            {
                design.AddParapet(slab, 1, 0.23);
            }

            var below = slab;
            slab = frame.AddStorey(bays, level);
            design.Imposed += (slab.PlanArea * OfficeWithFiles) + ((below.PlanArea - slab.PlanArea) * Terrace);
        }

        design.Imposed += slab.PlanArea * Terrace;
        design.AddParapet(slab, dice.Size(0.9, 1.2), 0.23);
        return design;
    }

    /// <summary>A slab that cantilevers from the south edge of a floor, with a low wall along its tip.</summary>
    private static void AddBalcony(Design design, Box floor, double reach)
    {
        var slab = floor with { Y = new(floor.Y.Low - reach, floor.Y.Low) };
        var guard = new Box(slab.X, new(slab.Y.Low, slab.Y.Low + 0.115), new(slab.Z.High, slab.Z.High + 1));
        design.Parts.Add(new Part(Trade.Floor, "balcony", Stuff.Concrete, slab) { Name = "Balcony slab" });
        design.Parts.Add(new Part(Trade.Wall, "balcony", Stuff.Brick, guard) { Name = "Balcony wall" });
        design.AddRoom("Balcony", new(slab.X, new(guard.Y.High, slab.Y.High), new(slab.Z.High, slab.Z.High + 2.4)));
        design.Imposed += slab.PlanArea * Balcony;
    }
}
