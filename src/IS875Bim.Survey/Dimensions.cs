using IS875Bim.Geometry.Meshes;
using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;

namespace IS875Bim.Survey;

/// <summary>The sizes of an element that its weight is worked from.</summary>
/// <param name="IsPanel">True for a wall, floor, roof or other element that is a face with a thickness.</param>
/// <param name="Area">In m²: one face of a panel, net of openings; half the surface of anything else.</param>
/// <param name="Thickness">The volume over that area, in m; null for a single surface.</param>
/// <param name="Length">The run in m of a wall or member.</param>
/// <param name="SideArea">The area of its upright faces, in m².</param>
internal readonly record struct Dimensions(
    bool IsPanel,
    double Area,
    double? Thickness,
    double? Length,
    double SideArea
)
{
    /// <summary>The sine of 10°: a face whose normal rises less is upright.</summary>
    private const double Upright = 0.17;

    /// <summary>
    /// In m. Two faces further apart than this belong to different stretches of a wall, not to one leaf.
    /// </summary>
    private const double ThickestPanel = 0.8;

    /// <summary>In m. Two faces nearer than this are one surface drawn twice.</summary>
    private const double ThinnestPanel = 0.002;

    /// <summary>
    /// A plate thinner than this in m, or with more surface than this in m², is a sheet and no gusset.
    /// </summary>
    private const double ThickestSheet = 0.025,
        LargestGusset = 4;

    /// <summary>
    /// In m. A wall that strays further than this beyond twice its thickness is curved or turns a corner.
    /// </summary>
    private const double Straight = 0.1;

    public static Dimensions Of(Element element, ElementIdentity identity)
    {
        var kind = identity.Kind;
        var faces = FaceAreas.Of(
            element.Body,
            uprightOnly: kind is ElementKind.Wall or ElementKind.Door or ElementKind.Window
        );
        if (element.Volume is not (> 0 and var volume))
        {
            return OfSurface(element, kind, faces);
        }

        var isWholeFilling = kind is ElementKind.Door or ElementKind.Window && !identity.InDoorOrWindow;
        if (isWholeFilling && Outline(element) is > 0 and var outline)
        {
            return new(true, outline, volume / outline, null, faces.Sides);
        }

        var isPanel = IsFlat(kind) && (kind != ElementKind.Plate || identity.InCurtainWall || IsSheet(element, faces));
        var faceArea = isPanel ? FaceOfPanel(element, kind, faces, volume) : faces.Surface / 2;
        return new(isPanel, faceArea, volume / faceArea, Run(element, kind, faces, volume / faceArea), faces.Sides);
    }

    /// <summary>
    /// A panel's depth in m across its largest face; null for a strip of floor that is narrower than it is deep.
    /// </summary>
    public static double? Overall(Element panel, ElementKind kind)
    {
        var normal = FaceAreas.Of(panel.Body, uprightOnly: kind == ElementKind.Wall).Normal;
        return kind is ElementKind.Slab or ElementKind.Roof && Math.Abs(normal.Z) < Upright
            ? null
            : Extent(panel.Body, normal);
    }

    /// <summary>The area in m² that a door or window covers, seen square on.</summary>
    public static double Outline(Element element)
    {
        var normal = FaceAreas.Of(element.Body, uprightOnly: false).Normal;
        var across = Math.Abs(normal.Z) > 0.99 ? Vec3.UnitX : Vec3.UnitZ.Cross(normal).Unit();
        var (width, height) = (Extent(element.Body, across), Extent(element.Body, normal.Cross(across)));

        // The largest face of a bare frame may be the side of a jamb.
        return Math.Max(
            width * height,
            Math.Abs(normal.Z) < Upright
                ? Extent(element.Body, normal) * height
                : Math.Max(width, height) * Extent(element.Body, normal)
        );
    }

    /// <summary>
    /// The length in m of any element in plan, round its corners. It is slow, and serves those that have no
    /// <see cref="Length"/>.
    /// </summary>
    public static double PlanRun(Element element) =>
        element.Body.Footprint.Closed(0.1) switch
        {
            { IsEmpty: true } => element.Bounds.Size.XY.Length,
            var plan when plan.MinimumRectangle() is var box && (box.Width < 0.3 || plan.IsConvex) => box.Length,
            var plan => plan.Perimeter / 2,
        };

    private static Dimensions OfSurface(Element element, ElementKind kind, FaceAreas faces)
    {
        var run = Run(element, kind, faces, null);

        // A shell with a gap in it has no volume, but it still has two faces and a thickness.
        if (IsFlat(kind) && Depth(element.Body, faces) is > ThinnestPanel and < ThickestPanel and var depth)
        {
            return new(true, faces.Surface / 2, depth, run, faces.Sides);
        }

        var area = element.Body.IsSheet ? faces.Surface : faces.Surface / 2;
        return new(IsFlat(kind) || kind == ElementKind.Other, area, null, run, 2 * faces.Sides);
    }

    private static bool IsSheet(Element plate, FaceAreas faces) =>
        Depth(plate.Body, faces) < ThickestSheet || faces.Surface > LargestGusset;

    /// <summary>The top of a floor or roof that lies; else the volume over the thickness.</summary>
    private static double FaceOfPanel(Element panel, ElementKind kind, FaceAreas faces, double volume)
    {
        var lies = kind is ElementKind.Slab or ElementKind.Roof && faces.Upward > faces.Surface / 8;
        return lies ? faces.Upward / Stacked(panel) : Math.Min(faces.Surface / 2, volume / Depth(panel.Body, faces));
    }

    /// <summary>How many solids lie one on another, where each layer of a floor is a solid of its own.</summary>
    private static double Stacked(Element element) =>
        element.Layers.Count > 1 && element.Body.Footprint.Area is > 0 and var plan
            ? Math.Max(1, Math.Round(Facet.Of(element.Body).Sum(facet => Math.Max(0, facet.AreaVector.Z)) / plan, 2))
            : 1;

    private static bool IsFlat(ElementKind kind) =>
        kind
            is ElementKind.Wall
                or ElementKind.Slab
                or ElementKind.Roof
                or ElementKind.Covering
                or ElementKind.Plate
                or ElementKind.Shading
                or ElementKind.Door
                or ElementKind.Window;

    private static double? Run(Element element, ElementKind kind, FaceAreas faces, double? thickness)
    {
        var size = element.Bounds.Size;
        switch (kind)
        {
            case ElementKind.Wall when faces.Normal.XY.Length > 0.5:
                return RunOfWall(element, faces, thickness);
            case ElementKind.Beam or ElementKind.Column or ElementKind.Member or ElementKind.Pile:
                return Math.Max(Extent(element.Body, faces.Axis), Math.Max(size.Z, Math.Max(size.X, size.Y)));
            default:
                return null;
        }
    }

    private static double RunOfWall(Element wall, FaceAreas faces, double? thickness)
    {
        var normal = faces.Normal.XY.Unit();
        var chord = Extent(wall.Body, normal.Left.At(0));
        if (thickness is not { } across || Extent(wall.Body, normal.At(0)) < (2 * across) + Straight)
        {
            return chord;
        }

        var (byTop, byVolume) = (faces.Upward / across, wall.Volume!.Value / across / wall.Bounds.Size.Z);
        return Math.Max(chord, Math.Max(byTop, byVolume));
    }

    private static double Extent(Mesh body, Vec3 direction)
    {
        var (least, most) = (double.PositiveInfinity, double.NegativeInfinity);
        foreach (var vertex in body.Vertices)
        {
            var along = vertex.Dot(direction);
            (least, most) = (Math.Min(least, along), Math.Max(most, along));
        }

        return Math.Max(0, most - least);
    }

    /// <summary>
    /// The thickness through the middle of the largest face, which may lie between two layers; 0 when nothing is behind
    /// it.
    /// </summary>
    private static double Depth(Mesh body, FaceAreas faces)
    {
        var (nearest, depth, before) = (double.PositiveInfinity, 0.0, 0.0);
        for (var i = 0; i < body.TriangleCount; i++)
        {
            var (a, b, c) = body.Triangle(i);
            var normal = (b - a).Cross(c - a);
            var facing = normal.Dot(faces.Normal);
            if (Math.Abs(facing) < 1e-12)
            {
                continue;
            }

            var distance = (faces.Centre - a).Dot(normal) / facing;
            var hit = faces.Centre - (faces.Normal * distance);
            var slack = -1e-9 * normal.Dot(normal);
            if (
                (b - a).Cross(hit - a).Dot(normal) < slack
                || (c - b).Cross(hit - b).Dot(normal) < slack
                || (a - c).Cross(hit - c).Dot(normal) < slack
            )
            {
                continue;
            }

            if (facing > 0 && distance is < 0 and > -ThickestPanel)
            {
                before = Math.Max(before, -distance);
            }
            else if (facing < 0 && distance > 1e-6)
            {
                nearest = Math.Min(nearest, distance);
                depth = distance < ThickestPanel ? Math.Max(depth, distance) : depth;
            }
        }

        return depth > 0 ? depth + before
            : double.IsInfinity(nearest) ? 0
            : nearest;
    }

    /// <summary>
    /// The areas of a body by the way they face, and the centre, normal and long direction of its largest triangle.
    /// </summary>
    private readonly record struct FaceAreas(
        double Surface,
        double Upward,
        double Sides,
        Vec3 Centre,
        Vec3 Normal,
        Vec3 Axis
    )
    {
        public static FaceAreas Of(Mesh body, bool uprightOnly)
        {
            var (surface, upward, sides, best, largest) = (0.0, 0.0, 0.0, 0.0, -1);
            for (var i = 0; i < body.TriangleCount; i++)
            {
                var (a, b, c) = body.Triangle(i);
                var normal = (b - a).Cross(c - a) / 2;
                var area = normal.Length;
                var isSide = Math.Abs(normal.Z) <= Upright * area;
                surface += area;
                sides += isSide ? area : 0;
                upward += !isSide && normal.Z > 0 ? area : 0;
                var score = uprightOnly && !isSide ? area / 1000 : area;
                (best, largest) = score > best * (1 + 1e-9) ? (score, i) : (best, largest);
            }

            if (largest < 0)
            {
                return new(0, 0, 0, default, Vec3.UnitZ, Vec3.UnitX);
            }

            var (p, q, r) = body.Triangle(largest);
            return new(
                surface,
                upward,
                sides,
                (p + q + r) / 3,
                (q - p).Cross(r - p).Unit(),
                MiddleEdge(q - p, r - q, p - r).Unit()
            );
        }

        /// <summary>In half of a long rectangle, the edge of middle length is the rectangle's long side.</summary>
        private static Vec3 MiddleEdge(Vec3 a, Vec3 b, Vec3 c) =>
            (a.Length - b.Length) * (a.Length - c.Length) <= 0 ? a
            : (b.Length - a.Length) * (b.Length - c.Length) <= 0 ? b
            : c;
    }
}
