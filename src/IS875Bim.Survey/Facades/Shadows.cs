using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;

namespace IS875Bim.Survey.Facades;

/// <summary>A region of an elevation together with all that lies straight below or above it.</summary>
internal static class Shadows
{
    public static Region Below(Region region, double floor) =>
        Region.UnionOf(
            region.Edges().Where(edge => edge.To.X < edge.From.X).Select(edge => Swept(edge, floor, Math.Max))
        );

    public static Region Above(Region region, double ceiling) =>
        Region.UnionOf(
            region.Edges().Where(edge => edge.To.X > edge.From.X).Select(edge => Swept(edge, ceiling, Math.Min))
        );

    private static Region Swept((Vec2 From, Vec2 To) edge, double limit, Func<double, double, double> clamp)
    {
        var (from, to) = edge;
        return Region.Of([
            new(from.X, clamp(from.Y, limit)),
            new(to.X, clamp(to.Y, limit)),
            new(to.X, limit),
            new(from.X, limit),
        ]);
    }
}
