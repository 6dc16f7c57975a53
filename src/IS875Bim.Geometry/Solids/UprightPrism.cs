using IS875Bim.Geometry.Regions;

namespace IS875Bim.Geometry.Solids;

/// <summary>A plan between two heights.</summary>
internal readonly record struct UprightPrism(Region Plan, double Bottom, double Top)
{
    /// <summary>The volume of it that lies within any of the others.</summary>
    public double VolumeWithin(IEnumerable<UprightPrism> others)
    {
        List<UprightPrism> parts = [];
        foreach (var other in others)
        {
            var bottom = Math.Max(Bottom, other.Bottom);
            var top = Math.Min(Top, other.Top);
            if (top - bottom >= Ring.Tolerance)
            {
                parts.Add(new(other.Plan.Intersect(Plan), bottom, top));
            }
        }

        var levels = parts.SelectMany(part => new[] { part.Bottom, part.Top }).Distinct().Order().ToList();
        return levels.Zip(levels.Skip(1), VolumeBetween).Sum();

        double VolumeBetween(double low, double high)
        {
            var passing = parts.Where(part => part.Bottom <= low && part.Top >= high).Select(part => part.Plan);
            return high - low < Ring.Tolerance ? 0 : (high - low) * Region.UnionOf(passing).Area;
        }
    }
}
