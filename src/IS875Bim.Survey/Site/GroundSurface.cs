using IS875Bim.Geometry.Indexing;
using IS875Bim.Geometry.Meshes;
using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;

namespace IS875Bim.Survey.Site;

/// <summary>The model's ground surface, which may be missing or cover only a part of the site.</summary>
internal sealed class GroundSurface(IEnumerable<Mesh> meshes)
{
    private const double Rounding = 1e-9;

    private readonly BoxIndex<(Vec3 A, Vec3 B, Vec3 C)> _triangles = new(
        meshes.SelectMany(mesh => Enumerable.Range(0, mesh.TriangleCount).Select(mesh.Triangle)),
        triangle => new Box3(triangle.A, triangle.A).Including(triangle.B).Including(triangle.C)
    );

    /// <summary>Whether the ground comes to within a floor's build-up of a body, under the middle of its plan.</summary>
    public bool Meets(Body body)
    {
        var heights = body.Bounds.Plan.Between(body.Bottom - Sizes.FloorBuildUp, body.Top + Sizes.FloorBuildUp);
        return _triangles.Query(heights).Count > 0
            && HeightAt(body.Plan.InteriorPoint()) is { } z
            && body.Extent.Meets(new(z, z), Sizes.FloorBuildUp);
    }

    /// <summary>
    /// Whether the ground on some side of a wall comes to its lower half. A boundary wall stands on the terrain's edge.
    /// </summary>
    public bool IsAtFootOf(Body wall)
    {
        var foot = new Extent(wall.Bottom - Sizes.FloorBuildUp, wall.Extent.Middle);
        var around = wall.Bounds.Plan.Grown(Sizes.ThickestWall).Between(foot.Bottom, foot.Top);
        return _triangles.Query(around).Count > 0
            && wall.Plan.Offset(Sizes.ThickestWall)
                .Edges()
                .Any(edge => HeightAt((edge.From + edge.To) * 0.5) is { } z && z >= foot.Bottom && z <= foot.Top);
    }

    /// <summary>Its highest level over a point, of the faces that reach between these levels; else null.</summary>
    public double? HeightAt(
        Vec2 point,
        double lowest = double.NegativeInfinity,
        double highest = double.PositiveInfinity
    )
    {
        double? found = null;
        foreach (var (a, b, c) in _triangles.Query(new Box2(point, point).Between(lowest, Math.Max(lowest, highest))))
        {
            var area = (b - a).XY.Cross((c - a).XY);
            var (s, t) = ((point - a.XY).Cross((c - a).XY) / area, (b - a).XY.Cross(point - a.XY) / area);
            if (Math.Abs(area) > Rounding && s >= -Rounding && t >= -Rounding && s + t <= 1 + Rounding)
            {
                found = Math.Max(found ?? double.NegativeInfinity, a.Z + (s * (b.Z - a.Z)) + (t * (c.Z - a.Z)));
            }
        }

        return found;
    }
}
