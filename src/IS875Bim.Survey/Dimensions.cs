using IS875Bim.Geometry.Meshes;
using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;

namespace IS875Bim.Survey;

/// <summary>The sizes of an element that its weight is worked from.</summary>
/// <param name="IsPanel">True for a wall, floor, roof or other element that is a face with a thickness.</param>
/// <param name="Area">In m²: one face of a panel, net of openings; half the surface of anything else.</param>
/// <param name="Thickness">The volume over that area, in m; null for a single surface.</param>
/// <param name="SideArea">The area of its upright faces, in m².</param>
internal readonly record struct Dimensions(bool IsPanel, double Area, double? Thickness, double SideArea)
{
    /// <summary>The sine of 10°: a face whose normal rises less is upright.</summary>
    public const double Upright = 0.17;

    /// <summary>In m. Two faces nearer than this are one surface drawn twice.</summary>
    private const double ThinnestPanel = 0.002;

    /// <summary>So many of the largest triangles decide a thickness, and so many faces a direction.</summary>
    private const int Soundings = 16;

    /// <summary>
    /// A plate thinner than this in m, or with more surface than this in m², is a sheet and no gusset.
    /// </summary>
    private const double ThickestSheet = 0.025,
        LargestGusset = 4;

    /// <summary>In m: of a member, or of a wall from end to end.</summary>
    public double? Length { get; init; }

    /// <summary>In m: the mean height of a wall, were it without openings or notches.</summary>
    public double? Height { get; init; }

    public static Dimensions Of(Element element, ElementIdentity identity)
    {
        var kind = identity.Kind;
        var faces = FaceAreas.Of(
            element.Body,
            uprightOnly: kind is ElementKind.Wall or ElementKind.Door or ElementKind.Window
        );
        var size = element.Volume is > 0 and var volume
            ? OfSolid(element, identity, faces, volume)
            : OfSurface(element, kind, faces);
        return size with
        {
            Length = Run(element.Body, kind, faces),
            Height = kind == ElementKind.Wall && faces.IsUpright ? HeightOfWall(element.Body, faces) : null,
        };
    }

    /// <summary>The way that a panel faces, and its depth in m that way.</summary>
    public static (double Depth, Vec3 Normal) Overall(Element panel, ElementKind kind)
    {
        var normal = FaceAreas.Of(panel.Body, uprightOnly: kind == ElementKind.Wall).Normal;
        return (Across(panel.Body, normal), normal);
    }

    /// <summary>The area in m² that a door or window covers, seen square on.</summary>
    public static double Outline(Element element)
    {
        var faces = FaceAreas.Of(element.Body, uprightOnly: false);
        var normal = faces.Normal;
        var across = normal.XY.Length < Upright ? faces.Axis : Vec3.UnitZ.Cross(normal).Unit();
        var (width, height) = (Across(element.Body, across), Across(element.Body, normal.Cross(across)));

        // The largest face of a bare frame may be the side of a jamb.
        return Math.Max(
            width * height,
            Math.Abs(normal.Z) < Upright
                ? Across(element.Body, normal) * height
                : Math.Max(width, height) * Across(element.Body, normal)
        );
    }

    /// <summary>The length in m of any element in plan, round its corners. It is slow.</summary>
    public static double PlanRun(Element element) =>
        element.Body.Footprint.Closed(0.1) switch
        {
            { IsEmpty: true } => element.Bounds.Size.XY.Length,
            var plan when plan.MinimumRectangle() is var box && (box.Width < 0.3 || plan.IsConvex) => box.Length,
            var plan => plan.Perimeter / 2,
        };

    private static Dimensions OfSolid(Element element, ElementIdentity identity, FaceAreas faces, double volume)
    {
        var kind = identity.Kind;
        var isWholeFilling = kind is ElementKind.Door or ElementKind.Window && !identity.InDoorOrWindow;
        if (isWholeFilling && Outline(element) is > 0 and var outline)
        {
            return new(true, outline, volume / outline, faces.Sides);
        }

        var isPanel = IsFlat(kind) && (kind != ElementKind.Plate || identity.InCurtainWall || IsSheet(element, faces));
        var area = isPanel ? FaceOfPanel(element, kind, faces, volume) : faces.Surface / 2;
        return new(isPanel, area, volume / area, faces.Sides);
    }

    private static Dimensions OfSurface(Element element, ElementKind kind, FaceAreas faces)
    {
        // A shell with a gap in it has no volume, but it still has two faces and a thickness.
        if (IsFlat(kind) && Depth(element.Body, faces) is > ThinnestPanel and < Sizes.ThickestWall and var depth)
        {
            return new(true, faces.Surface / 2, depth, faces.Sides);
        }

        var area = element.Body.IsSheet ? faces.Surface : faces.Surface / 2;
        return new(IsFlat(kind) || kind == ElementKind.Other, area, null, 2 * faces.Sides);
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

    private static double? Run(Mesh body, ElementKind kind, FaceAreas faces)
    {
        Vec3[] axes = [faces.Axis, faces.Normal, faces.Axis.Cross(faces.Normal), Vec3.UnitZ];
        return kind switch
        {
            ElementKind.Wall when faces.IsUpright => Across(body, faces.Normal.XY.Unit().Left.At(0)),
            ElementKind.Beam or ElementKind.Column or ElementKind.Member or ElementKind.Pile => axes.Max(axis =>
                Across(body, axis)
            ),
            _ => null,
        };
    }

    private static double? HeightOfWall(Mesh wall, FaceAreas faces)
    {
        var along = faces.Normal.XY.Unit().Left;
        var elevation = RegionShape.HullOf(wall.Vertices.Select(corner => new Vec2(corner.XY.Dot(along), corner.Z)));
        return elevation.IsEmpty ? null : elevation.Area / elevation.Bounds.Size.X;
    }

    private static double Across(Mesh body, Vec3 direction)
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
    /// The thickness behind the main face: the median, by area, so that no pier or recess decides it. It is 0 where
    /// nothing is behind.
    /// </summary>
    private static double Depth(Mesh body, FaceAreas faces)
    {
        var soundings = Facet
            .Of(body)
            .Where(facet => FaceAreas.AreParallel(facet.AreaVector.Unit(), faces.Normal))
            .OrderByDescending(facet => facet.AreaVector.Length)
            .Take(Soundings)
            .Select(facet => (Area: facet.AreaVector.Length, Depth: DepthThrough(body, facet)))
            .OrderBy(sounding => sounding.Depth)
            .ToList();
        var areaLeft = soundings.Sum(sounding => sounding.Area) / 2;
        foreach (var (area, depth) in soundings)
        {
            areaLeft -= area;
            if (areaLeft <= 0)
            {
                return depth;
            }
        }

        return 0;
    }

    /// <summary>The thickness through the middle of a triangle, which may lie between two layers.</summary>
    private static double DepthThrough(Mesh body, Facet facet)
    {
        var centre = (facet.A + facet.B + facet.C) / 3;
        var outwards = facet.AreaVector.Unit();
        var (nearest, depth, before) = (double.PositiveInfinity, 0.0, 0.0);
        for (var i = 0; i < body.TriangleCount; i++)
        {
            var (a, b, c) = body.Triangle(i);
            var normal = (b - a).Cross(c - a);
            var facing = normal.Dot(outwards);
            if (Math.Abs(facing) < 1e-12)
            {
                continue;
            }

            var distance = (centre - a).Dot(normal) / facing;
            var hit = centre - (outwards * distance);
            var slack = -1e-9 * normal.Dot(normal);
            if (
                (b - a).Cross(hit - a).Dot(normal) < slack
                || (c - b).Cross(hit - b).Dot(normal) < slack
                || (a - c).Cross(hit - c).Dot(normal) < slack
            )
            {
                continue;
            }

            if (facing > 0 && distance is < 0 and > -Sizes.ThickestWall)
            {
                before = Math.Max(before, -distance);
            }
            else if (facing < 0 && distance > 1e-6)
            {
                nearest = Math.Min(nearest, distance);
                depth = distance < Sizes.ThickestWall ? Math.Max(depth, distance) : depth;
            }
        }

        return depth > 0 ? depth + before
            : double.IsInfinity(nearest) ? 0
            : nearest;
    }

    /// <summary>
    /// The areas of a body by the way they face. They do not depend on how it is cut into triangles.
    /// </summary>
    /// <param name="Surface">Of all its faces.</param>
    /// <param name="Upward">Of those that look up.</param>
    /// <param name="Sides">Of those that are upright.</param>
    /// <param name="Normal">The way that most of its surface faces, to either side.</param>
    /// <param name="Axis">The edge between those faces and the next largest: the line of a straight member.</param>
    private readonly record struct FaceAreas(double Surface, double Upward, double Sides, Vec3 Normal, Vec3 Axis)
    {
        public bool IsUpright => Normal.XY.Length > Math.Abs(Normal.Z);

        public static bool AreParallel(Vec3 one, Vec3 other) => Math.Abs(one.Dot(other)) > 1 - 1e-5;

        public static FaceAreas Of(Mesh body, bool uprightOnly)
        {
            double surface = 0,
                upward = 0,
                sides = 0;
            List<(Vec3 Normal, double Area)> directions = [];
            foreach (
                var vector in Facet
                    .Of(body)
                    .Select(facet => facet.AreaVector)
                    .OrderByDescending(vector => vector.Length)
            )
            {
                var area = vector.Length;
                var isSide = Math.Abs(vector.Z) <= Upright * area;
                surface += area;
                sides += isSide ? area : 0;
                upward += !isSide && vector.Z > 0 ? area : 0;
                var normal = vector.Unit();
                var place = directions.FindIndex(known => AreParallel(known.Normal, normal));
                if (place >= 0)
                {
                    directions[place] = (directions[place].Normal, directions[place].Area + area);
                }
                else if (area > 0 && directions.Count < Soundings)
                {
                    directions.Add((normal, area));
                }
            }

            var ranked = directions
                .OrderBy(direction => uprightOnly && Math.Abs(direction.Normal.Z) > Upright)
                .ThenByDescending(direction => direction.Area)
                .Select(direction => direction.Normal)
                .Concat([Vec3.UnitZ, Vec3.UnitY])
                .ToList();
            var edge = ranked.Select(normal => normal.Cross(ranked[0])).First(edge => edge.Length > Upright);
            return new(surface, upward, sides, ranked[0], edge.Unit());
        }
    }
}
