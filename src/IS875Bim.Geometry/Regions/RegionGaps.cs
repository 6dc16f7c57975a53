using IS875Bim.Geometry.Vectors;

namespace IS875Bim.Geometry.Regions;

internal static class RegionGaps
{
    /// <summary>Whether two regions overlap, or the shortest way between them is no longer than a gap.</summary>
    public static bool ComesWithin(this Region region, Region other, double gap)
    {
        var common = region.Bounds.Within(other.Bounds).Size;
        var betweenBoxes = new Vec2(Math.Min(0, common.X), Math.Min(0, common.Y)).Length;
        if (region.IsEmpty || other.IsEmpty || betweenBoxes > gap)
        {
            return false;
        }

        if ((FillsItsBox(region) && FillsItsBox(other)) || HasRingIn(region, other) || HasRingIn(other, region))
        {
            return true;
        }

        var theirs = EdgesNear(other, region.Bounds.Grown(gap));
        return EdgesNear(region, other.Bounds.Grown(gap))
            .Exists(edge => theirs.Exists(their => edge.DistanceTo(their) <= gap));
    }

    private static bool FillsItsBox(Region region) =>
        region.Area >= (1 - 1e-6) * region.Bounds.Size.X * region.Bounds.Size.Y;

    private static bool HasRingIn(Region region, Region other)
    {
        for (var i = 0; i < region.Rings.Count; i++)
        {
            if (other.Contains(region.Rings[i][0]))
            {
                return true;
            }
        }

        return false;
    }

    private static List<PlanLine> EdgesNear(Region region, Box2 box)
    {
        List<PlanLine> near = [];
        foreach (var ring in region.Rings)
        {
            var from = ring[^1];
            foreach (var to in ring)
            {
                if (box.Overlaps(new Box2(from, from).Including(to)))
                {
                    near.Add(new(from, to));
                }

                from = to;
            }
        }

        return near;
    }
}
