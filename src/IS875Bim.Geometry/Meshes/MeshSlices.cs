using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;

namespace IS875Bim.Geometry.Meshes;

/// <summary>Cuts a mesh by planes, without closing the cuts, and measures what is found there.</summary>
internal static class MeshSlices
{
    /// <summary>The faces that lie between two distances along a unit direction, measured from the origin.</summary>
    public static Mesh Between(this Mesh mesh, Vec3 direction, Stretch stretch)
    {
        List<Vec3> vertices = [];
        List<int> triangles = [];
        for (var i = 0; i < mesh.TriangleCount; i++)
        {
            var (a, b, c) = mesh.Triangle(i);
            var corners = Behind(Behind([a, b, c], direction, stretch.To), -direction, -stretch.From);
            for (var k = 2; k < corners.Count; k++)
            {
                triangles.AddRange([vertices.Count, vertices.Count + k - 1, vertices.Count + k]);
            }

            vertices.AddRange(corners.Count > 2 ? corners : []);
        }

        return new([.. vertices], [.. triangles], mesh.IsSheet);
    }

    /// <summary>
    /// The volume and centroid of a slice of a solid, by the divergence theorem along a unit direction that lies in
    /// every cut. The missing caps then add nothing.
    /// </summary>
    public static (double Volume, Vec3 Centroid) Bulk(this Mesh slice, Vec3 inTheCuts)
    {
        var origin = slice.Bounds.Centre;
        var volume = 0.0;
        var moment = default(Vec3);
        foreach (var facet in Facet.Of(slice))
        {
            Vec3[] corners = [facet.A - origin, facet.B - origin, facet.C - origin];
            var sum = corners[0] + corners[1] + corners[2];
            var area = facet.AreaVector.Dot(inTheCuts);
            volume += area * sum.Dot(inTheCuts) / 3;
            foreach (var point in corners.Append(sum))
            {
                var depth = point.Dot(inTheCuts);
                moment += (point - (inTheCuts * (depth / 2))) * (area * depth / 12);
            }
        }

        return (volume, volume > 1e-9 ? origin + (moment / volume) : origin);
    }

    /// <summary>The heights that it reaches in the upright plane through a point, square to a direction.</summary>
    public static Stretch? HeightsAcross(this Mesh mesh, Vec2 point, Vec2 direction)
    {
        var heights = new Stretch(double.PositiveInfinity, double.NegativeInfinity);
        for (var i = 0; i < mesh.Triangles.Length; i++)
        {
            var a = mesh.Vertices[mesh.Triangles[i]];
            var b = mesh.Vertices[mesh.Triangles[i % 3 == 2 ? i - 2 : i + 1]];
            var pastA = (a.XY - point).Dot(direction);
            var pastB = (b.XY - point).Dot(direction);
            if (pastA > 0 != pastB > 0)
            {
                heights = heights.Including(a.Z + ((b.Z - a.Z) * pastA / (pastA - pastB)));
            }
        }

        return heights.Length >= 0 ? heights : null;
    }

    /// <summary>The heights that it reaches straight over a point of the plan.</summary>
    public static Stretch? HeightsOver(this Mesh mesh, Vec2 point)
    {
        const double Edge = 1e-3;
        var heights = new Stretch(double.PositiveInfinity, double.NegativeInfinity);
        for (var i = 0; i < mesh.TriangleCount; i++)
        {
            var (a, b, c) = mesh.Triangle(i);
            var whole = (b - a).XY.Cross((c - a).XY);
            var u = (point - a.XY).Cross((c - a).XY) / whole;
            var v = (b - a).XY.Cross(point - a.XY) / whole;
            if (Math.Abs(whole) > 1e-7 && u >= -Edge && v >= -Edge && u + v <= 1 + Edge)
            {
                heights = heights.Including(a.Z + (u * (b.Z - a.Z)) + (v * (c.Z - a.Z)));
            }
        }

        return heights.Length >= 0 ? heights : null;
    }

    private static List<Vec3> Behind(List<Vec3> polygon, Vec3 direction, double limit)
    {
        List<Vec3> kept = [];
        for (var i = 0; i < polygon.Count; i++)
        {
            var from = polygon[i];
            var to = polygon[(i + 1) % polygon.Count];
            var pastFrom = from.Dot(direction) - limit;
            var pastTo = to.Dot(direction) - limit;
            if (pastFrom <= 0)
            {
                kept.Add(from);
            }

            if (pastFrom * pastTo < 0)
            {
                kept.Add(from + ((to - from) * (pastFrom / (pastFrom - pastTo))));
            }
        }

        return kept;
    }
}
