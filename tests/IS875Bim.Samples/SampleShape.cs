namespace IS875Bim.Samples;

/// <summary>The body of a sample element, in the building's coordinates.</summary>
public abstract record SampleShape
{
    internal abstract double Bottom { get; }

    /// <summary>The upright box between two opposite corners.</summary>
    public static SampleShape Box(Xyz min, Xyz max) => Prism(Outlines.Rect(min.X, min.Y, max.X, max.Y), min.Z, max.Z);

    /// <summary>A plan outline between two levels.</summary>
    public static SampleShape Prism(Xy[] outline, double bottom, double top, params Xy[][] holes) =>
        new Extrusion((0, 0, bottom), Xyz.East, Xyz.North, [outline, .. holes], (0, 0, top - bottom));

    /// <summary>A planar polygon swept along any vector out of its plane.</summary>
    public static SampleShape Swept(Xyz[] polygon, Xyz along)
    {
        var u = (polygon[1] - polygon[0]).Unit;
        var v = NormalOf(polygon).Cross(u);
        return new Extrusion(
            polygon[0],
            u,
            v,
            [
                [.. polygon.Select(p => new Xy((p - polygon[0]).Dot(u), (p - polygon[0]).Dot(v)))],
            ],
            along
        );
    }

    /// <summary>
    /// A straight member with square ends. The section's Y axis leans towards <paramref name="up"/>: by default +Z, or
    /// +Y for an upright member.
    /// </summary>
    public static SampleShape Bar(Xyz from, Xyz to, Xy[] section, Xyz? up = null, string? sectionName = null)
    {
        var axis = (to - from).Unit;
        var u = (up ?? (Math.Abs(axis.Z) > 0.999 ? Xyz.North : Xyz.Up)).Cross(axis).Unit;
        return new Extrusion(from, u, axis.Cross(u), [section], to - from, sectionName);
    }

    /// <summary>A closed faceted body. Each face lists its corners anticlockwise, seen from outside.</summary>
    public static SampleShape Mesh(Xyz[] points, params int[][] faces) =>
        new Facets([.. faces.Select(face => new[] { face.Select(i => points[i]).ToArray() })], Closed: true);

    /// <summary>Faces that enclose nothing.</summary>
    public static SampleShape Sheet(params Xyz[][] faces) =>
        new Facets([.. faces.Select(face => new[] { face })], Closed: false);

    internal static Xyz NormalOf(Xyz[] polygon) =>
        polygon
            .Skip(1)
            .Zip(polygon.Skip(2), (a, b) => (a - polygon[0]).Cross(b - polygon[0]))
            .Aggregate((a, b) => a + b)
            .Unit;

    /// <summary>The mirror image in the plane x = 0.</summary>
    internal abstract SampleShape Mirrored();

    private protected static Xyz Mirror(Xyz p) => p with { X = -p.X };
}

/// <summary>An outline and its holes, drawn on the axes U and V and swept along a vector.</summary>
internal sealed record Extrusion(Xyz Origin, Xyz U, Xyz V, Xy[][] Rings, Xyz Along, string? SectionName = null)
    : SampleShape
{
    internal override double Bottom => Rings[0].Min(p => At(p).Z) + Math.Min(0, Along.Z);

    /// <summary>The same solid with anticlockwise rings, swept to the side that U × V points to.</summary>
    public Extrusion RightHanded()
    {
        var sign = Math.Sign(U.Cross(V).Dot(Along));
        return this with
        {
            V = V * sign,
            Rings = [.. Rings.Select(ring => Outlines.Anticlockwise([.. ring.Select(p => p with { Y = p.Y * sign })]))],
        };
    }

    public Facets Faceted()
    {
        var solid = RightHanded();
        var near = solid
            .Rings.Select((ring, i) => (i == 0 ? ring : Enumerable.Reverse(ring)).Select(solid.At).ToArray())
            .ToArray();
        var sides = near.SelectMany(ring =>
            ring.Zip([.. ring[1..], ring[0]], (a, b) => new Xyz[][] { [a, b, b + Along, a + Along] })
        );
        return new Facets(
            [
                [.. near.Select(ring => Enumerable.Reverse(ring).ToArray())],
                [.. near.Select(ring => ring.Select(p => p + Along).ToArray())],
                .. sides,
            ],
            Closed: true
        );
    }

    internal override SampleShape Mirrored() =>
        this with
        {
            Origin = Mirror(Origin),
            U = Mirror(U),
            V = Mirror(V),
            Along = Mirror(Along),
        };

    private Xyz At(Xy p) => Origin + (U * p.X) + (V * p.Y);
}

/// <summary>Planar faces, each an outer loop followed by its holes.</summary>
internal sealed record Facets(Xyz[][][] Faces, bool Closed) : SampleShape
{
    /// <summary>Whether it is written as a set of triangles, in the schemas that have one.</summary>
    public bool IsMesh { get; init; }

    internal override double Bottom => Faces.Min(face => face[0].Min(p => p.Z));

    internal override SampleShape Mirrored() =>
        this with
        {
            Faces = [.. Faces.Select(face => face.Select(loop => loop.Select(Mirror).Reverse().ToArray()).ToArray())],
        };
}
