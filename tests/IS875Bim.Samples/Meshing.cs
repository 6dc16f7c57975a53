using NetTopologySuite.Geometries;
using NetTopologySuite.Triangulate.Polygon;

namespace IS875Bim.Samples;

/// <summary>Turns a body into triangles. Every edge is halved alike, so a closed body stays closed.</summary>
internal static class Meshing
{
    public static SampleShape Triangulate(SampleShape shape, int halvings)
    {
        var facets = shape as Facets ?? ((Extrusion)shape).Faceted();
        var triangles = facets.Faces.SelectMany(Triangles);
        for (var i = 0; i < halvings; i++)
        {
            triangles = triangles.SelectMany(Quarters);
        }

        return facets with
        {
            Faces = [.. triangles.Select(triangle => new[] { triangle })],
            IsMesh = true,
        };
    }

    private static IEnumerable<Xyz[]> Triangles(Xyz[][] face)
    {
        var origin = face[0][0];
        var normal = SampleShape.NormalOf(face[0]);
        var u = (face[0][1] - origin).Unit;
        var v = normal.Cross(u);
        Coordinate Flat(Xyz p) => new(Math.Round((p - origin).Dot(u), 9), Math.Round((p - origin).Dot(v), 9));
        LinearRing Ring(Xyz[] loop) => new([.. loop.Append(loop[0]).Select(Flat)]);

        var corners = face.SelectMany(loop => loop).DistinctBy(Flat).ToDictionary(Flat);
        var polygon = new Polygon(Ring(face[0]), [.. face.Skip(1).Select(Ring)]);
        var pieces = (GeometryCollection)ConstrainedDelaunayTriangulator.Triangulate(polygon);
        foreach (var piece in pieces.Geometries)
        {
            Xyz[] triangle = [.. piece.Coordinates.Take(3).Select(corner => corners[corner])];
            var facesOut = (triangle[1] - triangle[0]).Cross(triangle[2] - triangle[0]).Dot(normal) > 0;
            yield return facesOut ? triangle : [triangle[0], triangle[2], triangle[1]];
        }
    }

    private static Xyz[][] Quarters(Xyz[] triangle)
    {
        var ab = (triangle[0] + triangle[1]) * 0.5;
        var bc = (triangle[1] + triangle[2]) * 0.5;
        var ca = (triangle[2] + triangle[0]) * 0.5;
        return
        [
            [triangle[0], ab, ca],
            [ab, triangle[1], bc],
            [ca, bc, triangle[2]],
            [ab, bc, ca],
        ];
    }
}
