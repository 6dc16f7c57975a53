using IS875Bim.Geometry.Vectors;
using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;
using NetTopologySuite.Simplify;

namespace IS875Bim.Geometry.Regions;

/// <summary>Simpler shapes that stand for a region, by NetTopologySuite.</summary>
internal static class RegionShape
{
    public static Region ConvexHull(this Region region) =>
        region.IsConvex ? region : HullOf(region.Rings.SelectMany(ring => ring));

    public static Region HullOf(IEnumerable<Vec2> points) =>
        Region.Of(
            new ConvexHull([.. points.Select(ToCoordinate)], GeometryFactory.Default)
                .GetConvexHull()
                .Coordinates.Select(ToPoint)
        );

    /// <summary>
    /// The rectangle of least area round it. Its length is not less than its width, and its axis points to +x, or else
    /// to +y.
    /// </summary>
    public static Rectangle MinimumRectangle(this Region region)
    {
        var (best, least) = (new Rectangle(default, new(1, 0), 0, 0), double.PositiveInfinity);
        var hull = region.ConvexHull();
        foreach (var (from, to) in hull.Edges())
        {
            var edge = new Rectangle(from, (to - from).Unit(), 0, 0);
            var box = Box2.Empty;
            foreach (var point in hull.Rings[0])
            {
                box = box.Including(edge.Local(point));
            }

            if (box.Size.X * box.Size.Y < least * (1 - 1e-9))
            {
                (best, least) = (
                    new(edge.PointAt(box.Centre), edge.Axis, box.Size.X, box.Size.Y),
                    box.Size.X * box.Size.Y
                );
            }
        }

        best = best.Length < best.Width ? new(best.Centre, best.Axis.Left, best.Width, best.Length) : best;
        return (Math.Abs(best.Axis.X) > 1e-9 ? best.Axis.X : best.Axis.Y) < 0 ? best with { Axis = -best.Axis } : best;
    }

    /// <summary>Its outline in equal stretches of each edge, none longer than the spacing.</summary>
    public static IEnumerable<(Vec2 Middle, Vec2 Inward, double Length)> AlongEdges(this Region region, double spacing)
    {
        foreach (var (from, to) in region.Edges())
        {
            var edge = to - from;
            var steps = (int)Math.Ceiling(edge.Length / spacing);
            for (var i = 0; i < steps; i++)
            {
                yield return (from + (edge * ((i + 0.5) / steps)), edge.Unit().Left, edge.Length / steps);
            }
        }
    }

    /// <summary>A point well inside its largest piece.</summary>
    public static Vec2 InteriorPoint(this Region region) =>
        region.IsConvex || region.Pieces().MaxBy(piece => piece.Area) is not { } largest
            ? region.Centroid
            : ToPoint(InteriorPointArea.GetInteriorPoint(ToPolygon(largest.Rings)));

    /// <summary>Without the corners that stand less than the tolerance off its outline.</summary>
    public static Region Simplified(this Region region, double tolerance) =>
        Region.FromWoundRings([
            .. region.Rings.Select(ring =>
            {
                // The first point always stays, so it must be a true corner.
                var first = Array.IndexOf(ring, ring.MaxBy(point => (point - region.Bounds.Centre).Length));
                var line = ToLine([.. ring[first..], .. ring[..first]]);
                return Array.ConvertAll(DouglasPeuckerLineSimplifier.Simplify(line, tolerance, true), ToPoint);
            }),
        ]);

    /// <summary>An outer ring and its holes.</summary>
    public static Polygon ToPolygon(IReadOnlyList<Vec2[]> rings) =>
        new(new LinearRing(ToLine(rings[0])), [.. rings.Skip(1).Select(ring => new LinearRing(ToLine(ring)))]);

    public static Vec2 ToPoint(Coordinate coordinate) => new(coordinate.X, coordinate.Y);

    private static Coordinate ToCoordinate(Vec2 point) => new(point.X, point.Y);

    private static Coordinate[] ToLine(Vec2[] ring) => [.. ring.Select(ToCoordinate), ToCoordinate(ring[0])];
}
