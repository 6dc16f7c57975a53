using IS875Bim.Geometry.Meshes;
using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;

namespace IS875Bim.Survey.Classification;

/// <summary>One plane of the upper side of a slab or roof.</summary>
internal sealed class CoverFace(ClassifiedElement owner, UpperFace face, bool isCurved)
{
    /// <summary>In degrees. A steeper plane is a wall.</summary>
    private const double SteepestRoof = 80;

    /// <summary>In m. Of a profiled sheet or of tiles.</summary>
    private const double DeepestRib = 0.17;

    /// <summary>Fewer faces are the planes of a roof, and not ribs.</summary>
    private const double FewestRibFaces = 6;

    /// <summary>In m² of plan. A smaller surface is the head of a bolt or the like.</summary>
    private const double SmallestSurface = 0.004;

    public ClassifiedElement Owner => owner;

    public Incline Plane => face.Plane;

    public Region Plan => face.Plan;

    public double Bottom => face.Bottom;

    public double Top => face.Top;

    /// <summary>True for a part of a vault, dome or shell, even for a level one at its crown.</summary>
    public bool IsCurved => isCurved;

    public bool IsFlat { get; } = !isCurved && face.Plane.Slope < Sizes.FlatSlope;

    public bool IsLevel => Top - Bottom < 1e-4;

    public Box3 Bounds => Plan.Bounds.Between(Bottom, Top);

    /// <summary>The faces of a cover, from the largest.</summary>
    public static List<CoverFace> Find(ClassifiedElement cover)
    {
        var surfaces = UpperSurface.Find(cover.Element.Body, SteepestRoof);
        if (PlaneOfCrests([.. surfaces.SelectMany(surface => surface.Faces)]) is { } crests)
        {
            return [new(cover, UpperFace.InPlane(crests, ClassifiedElement.Outline(cover.Element)), isCurved: false)];
        }

        return
        [
            .. from surface in surfaces
            where surface.Faces.Sum(face => face.Plan.Area) > SmallestSurface
            let isCurved = surface.Faces.Count > 1 && surface.Slope >= Sizes.FlatSlope
            from face in surface.Faces
            where isCurved || face.Plane.Slope <= SteepestRoof
            orderby face.Plan.Area descending
            select new CoverFace(cover, face, isCurved),
        ];
    }

    /// <summary>A part of this face as a part of the roof.</summary>
    public RoofSurface ToSurface(RoofSurfaceKind kind, Region part, bool isOpenToSky)
    {
        var inPlane = isCurved ? UpperFace.InPlane(Plane, Plan) : face;
        return new(owner.Element, kind, Plane, part, isOpenToSky)
        {
            IsCurved = isCurved,
            OffPlane = (Bottom - inPlane.Bottom, Top - inPlane.Top),
        };
    }

    /// <summary>Corrugations, ribs and tiles make one face, in the plane that touches their crests.</summary>
    private static Incline? PlaneOfCrests(List<UpperFace> faces)
    {
        if (faces.Count < FewestRibFaces)
        {
            return null;
        }

        var gradient =
            faces.Aggregate(default(Vec2), (sum, face) => sum + (face.Plane.Gradient * face.Plan.Area))
            / faces.Sum(face => face.Plan.Area);
        var main = faces.MinBy(face => (face.Plane.Gradient - gradient).Length)!.Plane.Gradient;
        gradient = (main - gradient).Length < 0.03 ? main : gradient;
        var heights = (
            from face in faces
            from point in face.Plan.Rings.SelectMany(ring => ring)
            select face.Plane.HeightAt(point) - gradient.Dot(point)
        ).ToList();
        return heights.Max() - heights.Min() <= DeepestRib ? new(new(0, 0, heights.Max()), gradient) : null;
    }
}
