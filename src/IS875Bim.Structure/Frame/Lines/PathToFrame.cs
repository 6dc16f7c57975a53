using IS875Bim.Geometry.Vectors;
using IS875Bim.Structure.Members;
using IS875Bim.Survey;

namespace IS875Bim.Structure.Frame.Lines;

/// <summary>
/// Follows a load from a bearing, through slabs and masonry, until it reaches the frame or the ground.
/// </summary>
internal static class PathToFrame
{
    /// <summary>More steps than the walls of any building are stacked.</summary>
    private const int LongestPath = 400;

    /// <summary>The element of the frame that it reaches, and where; null if it reaches the ground first.</summary>
    public static (Body Body, Vec3 At)? Follow(
        this LoadPaths paths,
        Bearing first,
        Vec2 from,
        Func<Body, bool> isInFrame
    )
    {
        var bearing = first;
        for (var step = 0; step < LongestPath && bearing?.Support is { } support; step++)
        {
            from = bearing.Line.Nearest(from);
            if (isInFrame(support))
            {
                return (support, from.At(bearing.Z));
            }

            bearing = support.OnSoil.Contains(from) ? null : paths.Nearest(support, from);
        }

        return null;
    }

    public static Bearing? Nearest(this LoadPaths paths, Body body, Vec2 point) =>
        paths[body]
            .Bearings.Where(bearing => !bearing.IsBackSpan)
            .MinBy(bearing => bearing.Bed?.DistanceTo(point) ?? bearing.Line.DistanceTo(point));
}
