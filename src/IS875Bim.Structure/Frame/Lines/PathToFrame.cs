using IS875Bim.Geometry.Vectors;
using IS875Bim.Structure.Members;
using IS875Bim.Survey;

namespace IS875Bim.Structure.Frame.Lines;

/// <summary>
/// Follows a load from a bearing, through slabs and masonry, until it reaches the frame or the ground.
/// </summary>
internal static class PathToFrame
{
    /// <summary>The body of the frame that it reaches, and where; null if it reaches the ground first.</summary>
    public static (Body Body, Vec3 At)? Follow(
        this LoadPaths paths,
        Bearing first,
        Vec2 from,
        Func<Body, bool> isInFrame
    )
    {
        var bearing = first;
        while (bearing?.Support is { } support)
        {
            from = bearing.Line.Nearest(from);
            if (isInFrame(support))
            {
                return (support, from.At(bearing.Z));
            }

            bearing = support.OnSoil.Contains(from) ? null : paths.Nearest(support, from).FirstOrDefault();
        }

        return null;
    }

    /// <summary>The bearings of a body that are nearest to a point: several, if they are equally near.</summary>
    public static List<Bearing> Nearest(this LoadPaths paths, Body body, Vec2 point)
    {
        double DistanceTo(Bearing bearing) => bearing.Bed?.DistanceTo(point) ?? bearing.Line.DistanceTo(point);
        var bearings = paths[body].Bearings.Where(bearing => !bearing.IsBackSpan).ToList();
        var least = bearings.Select(DistanceTo).DefaultIfEmpty().Min();
        return bearings.FindAll(bearing => DistanceTo(bearing).IsAbout(least));
    }
}
