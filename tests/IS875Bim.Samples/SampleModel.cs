using IS875Bim.Samples.Writing;

namespace IS875Bim.Samples;

/// <summary>
/// Builds a model and writes it as IFC. Lengths are metres, and levels are absolute, not relative to a storey.
/// Each element comes with a usual material, which <see cref="SampleElement.Material"/> replaces.
/// </summary>
/// <param name="name">Names the building and seeds the GlobalIds: two models of the same name share them.</param>
public sealed class SampleModel(string name = "Sample")
{
    private const string Concrete = "RCC M25";
    private readonly List<SampleElement> elements = [];
    private int identities;

    public string Name => name;

    /// <summary>The direction of true north, in degrees clockwise from +Y.</summary>
    public double TrueNorth { get; set; }

    /// <summary>The materials whose layers are flagged as air gaps.</summary>
    public IReadOnlyList<string> AirGaps { get; set; } = [];

    /// <summary>Elements, wholes and spaces, in the order in which they were added.</summary>
    public IReadOnlyList<SampleElement> Elements => elements;

    internal List<SampleStorey> Storeys { get; } = [];

    internal Dictionary<string, double> Densities { get; } = [];

    internal SampleShape? Ground { get; private set; }

    /// <summary>The first element of this name.</summary>
    public SampleElement this[string elementName] => elements.First(element => element.Name == elementName);

    /// <summary>Adds a storey. A model without any gets one at level 0.</summary>
    public SampleStorey Storey(string storeyName, double elevation)
    {
        Storeys.Add(new SampleStorey(storeyName, elevation));
        return Storeys[^1];
    }

    /// <summary>
    /// Adds an element of any class, without a material. With no shape it is a whole for
    /// <see cref="SampleElement.PartOf"/>.
    /// </summary>
    public SampleElement Add(string ifcClass, string elementName, params SampleShape[] shapes)
    {
        elements.Add(new SampleElement(this, ifcClass, elementName, NextGlobalId(), shapes));
        return elements[^1];
    }

    /// <summary>Takes elements out, with the doors and windows in them.</summary>
    public SampleModel Remove(Func<SampleElement, bool> which)
    {
        var gone = elements
            .Where(which)
            .SelectMany(element => element.Voids.Select(v => v.Filling).Append(element))
            .ToHashSet();
        elements.RemoveAll(gone.Contains);
        return this;
    }

    /// <summary>A brick wall on the centre line between two points.</summary>
    public SampleElement Wall(Xy from, Xy to, double height = 3, double thickness = 0.2, double bottom = 0)
    {
        var run = to.At(0) - from.At(0);
        var plan = new Extrusion(
            from.At(bottom),
            run.Unit,
            Xyz.Up.Cross(run.Unit),
            [Outlines.Rect(0, -thickness / 2, run.Length, thickness / 2)],
            (0, 0, height)
        );
        return AddWall(
            new WallElevation(from.At(bottom), run.Unit, thickness, Outlines.Rect(0, 0, run.Length, height)),
            plan
        );
    }

    /// <summary>
    /// A brick wall with any elevation, such as a gable: X along the centre line from its start, Y up from its base.
    /// </summary>
    public SampleElement Wall(Xy from, Xy to, Xy[] elevation, double thickness = 0.2, double bottom = 0)
    {
        var wall = new WallElevation(from.At(bottom), (to.At(0) - from.At(0)).Unit, thickness, elevation);
        return AddWall(wall, wall.Through(elevation, thickness));
    }

    /// <summary>
    /// Walls whose outer faces follow an outline with square corners, anticlockwise. Each takes the corner at its
    /// start; none overlap.
    /// </summary>
    public SampleElement[] Walls(Xy[] outline, double height = 3, double thickness = 0.2, double bottom = 0)
    {
        var ring = Outlines.Anticlockwise(outline).Select(p => p.At(0)).ToArray();
        return
        [
            .. ring.Select(
                (a, i) =>
                {
                    var (b, c) = (ring[(i + 1) % ring.Length], ring[(i + 2) % ring.Length]);
                    var along = (b - a).Unit;
                    var inwards = Xyz.Up.Cross(along) * (thickness / 2);
                    var (start, end) = (a + inwards, b + inwards - (along * (thickness * along.Cross((c - b).Unit).Z)));
                    return Wall((start.X, start.Y), (end.X, end.Y), height, thickness, bottom);
                }
            ),
        ];
    }

    /// <summary>A level concrete slab below the level <paramref name="top"/>.</summary>
    public SampleElement Slab(Xy[] outline, double top = 0, double thickness = 0.15, params Xy[][] holes) =>
        Add("IfcSlab", "Slab", SampleShape.Prism(outline, top - thickness, top, holes))
            .Predefined("FLOOR")
            .Material(Concrete);

    /// <summary>
    /// A concrete roof slab below its upper face, with plumb edges. The thickness is square to the face.
    /// </summary>
    public SampleElement RoofSlab(Xyz[] upperFace, double thickness = 0.15) =>
        Add(
                "IfcSlab",
                "Roof",
                SampleShape.Swept(upperFace, (0, 0, -thickness / Math.Abs(SampleShape.NormalOf(upperFace).Z)))
            )
            .Predefined("ROOF")
            .Material(Concrete);

    /// <summary>A concrete column, <paramref name="width"/> along X.</summary>
    public SampleElement Column(Xy centre, double bottom = 0, double top = 3, double width = 0.3, double depth = 0.3) =>
        Add("IfcColumn", "Column", SampleShape.Bar(centre.At(bottom), centre.At(top), Outlines.Centred(width, depth)))
            .Material(Concrete);

    /// <summary>A concrete beam that hangs below the centre line of its upper face.</summary>
    public SampleElement Beam(Xyz from, Xyz to, double width = 0.3, double depth = 0.45) =>
        Add("IfcBeam", "Beam", SampleShape.Bar(from, to, Outlines.Rect(-width / 2, -depth, width / 2, 0)))
            .Material(Concrete);

    /// <summary>A square concrete pad below the level <paramref name="top"/>.</summary>
    public SampleElement Footing(Xy centre, double top = 0, double size = 1.5, double depth = 0.5) =>
        Add(
                "IfcFooting",
                "Footing",
                SampleShape.Bar(centre.At(top - depth), centre.At(top), Outlines.Centred(size, size))
            )
            .Predefined("PAD_FOOTING")
            .Material(Concrete);

    /// <summary>
    /// A concrete flight from the middle of the first riser's foot to the middle of the last tread's far edge. The
    /// waist is measured plumb.
    /// </summary>
    public SampleElement Stair(Xyz from, Xyz to, double width = 1.2, int steps = 10, double waist = 0.15)
    {
        var run = (to - from) with { Z = 0 };
        var (going, riser) = (run.Length / steps, (to.Z - from.Z) / steps);
        var nosings = Enumerable
            .Range(0, steps)
            .SelectMany(i => new Xy[] { (i * going, i * riser), (i * going, (i + 1) * riser) });
        Xy[] side =
        [
            .. nosings,
            (run.Length, steps * riser),
            (run.Length, (steps * riser) - waist),
            (waist * going / riser, 0),
        ];
        return Add("IfcStairFlight", "Flight", new WallElevation(from, run.Unit, width, side).Through(side, width))
            .Material(Concrete);
    }

    /// <summary>A steel railing: a 40 mm square top rail on a 40 mm square post at each end.</summary>
    public SampleElement Railing(Xy from, Xy to, double bottom = 0, double height = 1)
    {
        const double Bar = 0.04;
        var run = to.At(0) - from.At(0);
        var (end, under) = (run.Length, height - Bar);
        Xy[] side =
        [
            (0, 0),
            (Bar, 0),
            (Bar, under),
            (end - Bar, under),
            (end - Bar, 0),
            (end, 0),
            (end, height),
            (0, height),
        ];
        return Add("IfcRailing", "Railing", new WallElevation(from.At(bottom), run.Unit, Bar, side).Through(side, Bar))
            .Material("Mild steel");
    }

    /// <summary>An upright glass panel on the centre line between two points.</summary>
    public SampleElement Plate(Xy from, Xy to, double height = 3, double thickness = 0.012, double bottom = 0) =>
        Wall(from, to, height, thickness, bottom).As("IfcPlate").Named("Panel").Material("Glass");

    /// <summary>A floor finish below the level <paramref name="top"/>.</summary>
    public SampleElement Covering(Xy[] outline, double top, double thickness = 0.02) =>
        Slab(outline, top, thickness).As("IfcCovering").Named("Flooring").Predefined("FLOORING").Material("Kota stone");

    /// <summary>A box that says nothing of its job or its material.</summary>
    public SampleElement Proxy(string elementName, Xyz min, Xyz max) =>
        Add("IfcBuildingElementProxy", elementName, SampleShape.Box(min, max));

    /// <summary>A room.</summary>
    public SampleElement Space(string roomName, Xy[] outline, double bottom = 0, double height = 2.85) =>
        Add("IfcSpace", roomName, SampleShape.Prism(outline, bottom, bottom + height));

    /// <summary>Gives the site a ground surface of planar faces.</summary>
    public void Terrain(params Xyz[][] faces) => Ground = SampleShape.Sheet(faces);

    /// <summary>Gives a material a MassDensity, in kg/m³.</summary>
    public void Density(string material, double density) => Densities[material] = density;

    public string ToIfc(SampleOptions? options = null) => new ModelWriter(this, options ?? new SampleOptions()).Write();

    /// <summary>Writes the file and returns its path.</summary>
    public string Save(string path, SampleOptions? options = null)
    {
        File.WriteAllText(path, ToIfc(options));
        return path;
    }

    internal SampleElement Opening(SampleShape shape) =>
        new(this, "IfcOpeningElement", "Opening", NextGlobalId(), [shape]);

    private string NextGlobalId() => StepFile.GlobalId(FormattableString.Invariant($"{name}/{identities++}"));

    private SampleElement AddWall(WallElevation elevation, SampleShape shape)
    {
        var wall = Add("IfcWall", "Wall", shape).Material("Brick masonry");
        wall.Elevation = elevation;
        return wall;
    }
}
