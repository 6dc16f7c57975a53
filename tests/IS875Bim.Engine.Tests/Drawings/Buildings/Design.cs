namespace IS875Bim.Engine.Tests.Drawings.Buildings;

public enum BuildingKind
{
    Flats,
    School,
    Shed,
    Tower,
}

/// <summary>A building as its engineer would draw it: every part has its own class, and no two overlap.</summary>
internal sealed class Design(BuildingKind kind, int seed)
{
    public BuildingKind Kind => kind;

    public int Seed => seed;

    public required string Occupancy { get; init; }

    public required double[] GridX { get; init; }

    public required double[] GridY { get; init; }

    /// <summary>The tops of the floors, and of the roof or its eaves.</summary>
    public required double[] Levels { get; init; }

    /// <summary>A load in kN that would change the design of no member of this building.</summary>
    public double SmallLoad { get; init; } = 2;

    public List<Part> Parts { get; } = [];

    /// <summary>The whole imposed load in kN, summed from Tables 1 and 2 of Part 2 as the floors are laid.</summary>
    public double Imposed { get; set; }

    public static Design Generate(BuildingKind kind, int seed) =>
        kind switch
        {
            BuildingKind.Flats => FramedDesigns.Flats(seed),
            BuildingKind.School => SchoolDesign.School(seed),
            BuildingKind.Shed => ShedDesign.Shed(seed),
            _ => FramedDesigns.Tower(seed),
        };

    public double[] Grid(Axis axis) => axis == Axis.X ? GridX : GridY;

    /// <summary>Lines that run along X have letters, and the others numbers.</summary>
    public static string LineName(Axis along, int index) => along == Axis.X ? $"{(char)('A' + index)}" : $"{index + 1}";

    public static string ColumnPlace(int i, int j) => $"column {LineName(Axis.X, j)}{LineName(Axis.Y, i)}";

    /// <summary>Cuts an opening in a wall that is not yet added, and adds the door or window that fills it.</summary>
    public Part Pierce(Part wall, Trade filling, Extent along, Extent height)
    {
        var opening = wall.Box.With(wall.Along, along).With(Axis.Z, height);
        var thickness = filling == Trade.Door ? 0.04 : 0.006;
        var leaf = opening.With(wall.Across, Extent.About(opening[wall.Across].Middle, thickness));
        var stuff = filling == Trade.Door ? Stuff.Teak : Stuff.Glass;
        Parts.Add(new Part(filling, wall.Place, stuff, leaf) { Along = wall.Along });
        return wall with { Openings = [.. wall.Openings, opening] };
    }

    public void AddRoom(string name, Box box) =>
        Parts.Add(new Part(Trade.Room, "room", Stuff.Air, box) { Name = name });

    /// <summary>Adds brick walls round the edge of a roof. The two along X take the corners.</summary>
    public void AddParapet(Box roof, double height, double thickness)
    {
        var z = new Extent(roof.Z.High, roof.Z.High + height);
        foreach (var along in new[] { Axis.X, Axis.Y })
        {
            var length = along == Axis.X ? roof.X : roof.Y.Widened(-thickness);
            var sides = along == Axis.X ? roof.Y : roof.X;
            foreach (
                var width in new Extent[]
                {
                    new(sides.Low, sides.Low + thickness),
                    new(sides.High - thickness, sides.High),
                }
            )
            {
                var box = Box.Running(along, length, width, z);
                Parts.Add(new Part(Trade.Wall, "parapet", Stuff.Brick, box) { Name = "Parapet", Along = along });
            }
        }
    }
}
