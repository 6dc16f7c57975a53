namespace IS875Bim.Engine.Tests.Drawings.Buildings;

/// <summary>The part of a grid between two lines each way.</summary>
internal sealed record Bays(int FirstX, int LastX, int FirstY, int LastY)
{
    public int First(Axis axis) => axis == Axis.X ? FirstX : FirstY;

    public int Last(Axis axis) => axis == Axis.X ? LastX : LastY;

    public IEnumerable<int> Lines(Axis axis) => Enumerable.Range(First(axis), Last(axis) - First(axis) + 1);
}

/// <summary>
/// Adds the storeys of a frame to a design. Columns and beams stop under the slab, beams and walls at the columns'
/// faces, and walls under the beams. The columns on the edge of each tier are flush with its walls.
/// </summary>
internal sealed class ConcreteFrame(Design design, Bays[] tiers)
{
    /// <summary>The width of beams and outer walls: one brick.</summary>
    private const double Width = 0.23;

    private const double GroundSlabDepth = 0.15;

    public required double ColumnX { get; init; }

    public required double ColumnY { get; init; }

    /// <summary>With the slab.</summary>
    public required double BeamDepth { get; init; }

    public required double SlabDepth { get; init; }

    /// <summary>The width of a window over that of its wall. It keeps the openings well between 5 and 20 %.</summary>
    public required double WindowShare { get; init; }

    public bool IsPlastered { get; init; }

    /// <summary>Adds the ground slab, and returns its box.</summary>
    public Box AddGround(Bays bays, bool withFootings)
    {
        var slab = Plan(bays, Width / 2, new(-GroundSlabDepth, 0));
        design.Parts.Add(new Part(Trade.GroundSlab, "ground slab", Stuff.Concrete, slab));
        if (withFootings)
        {
            foreach (var column in Columns(bays, new(-1.2, -GroundSlabDepth)))
            {
                var pad = new Box(column.Box.X.Widened(0.6), column.Box.Y.Widened(0.6), new(-1.7, -1.2));
                design.Parts.Add(column);
                design.Parts.Add(new Part(Trade.Footing, column.Place, Stuff.Concrete, pad));
            }
        }

        return slab;
    }

    /// <summary>Adds the columns that stand on a level, and the beams and slab over them. Returns the slab.</summary>
    public Box AddStorey(Bays bays, int level)
    {
        var top = design.Levels[level + 1];
        var slab = Plan(bays, Width / 2, new(top - SlabDepth, top));
        var trade = level + 2 == design.Levels.Length ? Trade.Roof : Trade.Floor;
        design.Parts.Add(new Part(trade, $"slab {level + 1}", Stuff.Concrete, slab));
        design.Parts.AddRange(Columns(bays, new(design.Levels[level], slab.Z.Low)));
        foreach (var along in new[] { Axis.X, Axis.Y })
        {
            foreach (var line in bays.Lines(Other(along)))
            {
                var place = $"beam {Design.LineName(along, line)} of level {level + 1}";
                var spans = Spans(bays, along, line, Width, new(top - BeamDepth, slab.Z.Low));
                design.Parts.AddRange(
                    spans.Select(box => new Part(Trade.Beam, place, Stuff.Concrete, box) { Along = along })
                );
            }
        }

        return slab;
    }

    /// <summary>Fills each outer bay with a wall and a window. One bay on the south may have a door instead.</summary>
    public void AddOuterWalls(Bays bays, int level, int? doorBay = null)
    {
        var floor = design.Levels[level];
        foreach (var along in new[] { Axis.X, Axis.Y })
        {
            foreach (var line in new[] { bays.First(Other(along)), bays.Last(Other(along)) })
            {
                foreach (var (bay, wall) in Infill(bays, level, along, line, Width).Index())
                {
                    var length = wall.Box[along];
                    var window = Extent.About(length.Middle, Math.Round(length.Size * WindowShare, 2));
                    design.Parts.Add(
                        along == Axis.X && line == 0 && bay == doorBay
                            ? design.Pierce(wall, Trade.Door, Extent.About(length.Middle, 0.9), new(floor, floor + 2.1))
                            : design.Pierce(wall, Trade.Window, window, new(floor + 0.9, floor + 2.1))
                    );
                }
            }
        }
    }

    /// <summary>Adds half-brick walls with doors, on one of the lines along Y.</summary>
    public void AddPartitions(Bays bays, int level, int line)
    {
        foreach (var wall in Infill(bays, level, Axis.Y, line, 0.139))
        {
            var door = Extent.About(wall.Box.Y.Low + 0.75, 0.9);
            var height = new Extent(wall.Box.Z.Low, wall.Box.Z.Low + 2.1);
            design.Parts.Add(design.Pierce(wall with { Name = "Partition" }, Trade.Door, door, height));
        }
    }

    public Box Inside(Bays bays, int level) =>
        Plan(bays, -Width / 2, new(design.Levels[level], design.Levels[level + 1] - SlabDepth));

    private static Axis Other(Axis axis) => axis == Axis.X ? Axis.Y : Axis.X;

    private Box Plan(Bays bays, double margin, Extent height) =>
        new(
            new Extent(design.GridX[bays.FirstX], design.GridX[bays.LastX]).Widened(margin),
            new Extent(design.GridY[bays.FirstY], design.GridY[bays.LastY]).Widened(margin),
            height
        );

    private IEnumerable<Part> Columns(Bays bays, Extent height) =>
        from i in bays.Lines(Axis.X)
        from j in bays.Lines(Axis.Y)
        let box = new Box(ColumnSide(Axis.X, i), ColumnSide(Axis.Y, j), height)
        select new Part(Trade.Column, Design.ColumnPlace(i, j), Stuff.Concrete, box) { Along = Axis.Z };

    private Extent ColumnSide(Axis axis, int line)
    {
        var size = axis == Axis.X ? ColumnX : ColumnY;
        var centred = Extent.About(design.Grid(axis)[line], size);
        if (tiers.Any(tier => tier.First(axis) == line))
        {
            return centred.Moved((size - Width) / 2);
        }

        return tiers.Any(tier => tier.Last(axis) == line) ? centred.Moved((Width - size) / 2) : centred;
    }

    private IEnumerable<Box> Spans(Bays bays, Axis along, int line, double width, Extent height) =>
        from bay in bays.Lines(along).SkipLast(1)
        let clear = new Extent(ColumnSide(along, bay).High, ColumnSide(along, bay + 1).Low)
        select Box.Running(along, clear, Extent.About(design.Grid(Other(along))[line], width), height);

    private IEnumerable<Part> Infill(Bays bays, int level, Axis along, int line, double thickness)
    {
        var height = new Extent(design.Levels[level], design.Levels[level + 1] - BeamDepth);
        var place = $"wall {Design.LineName(along, line)}";
        return Spans(bays, along, line, thickness, height)
            .Select(box => new Part(Trade.Wall, place, Stuff.Brick, box) { Along = along, IsPlastered = IsPlastered });
    }
}
