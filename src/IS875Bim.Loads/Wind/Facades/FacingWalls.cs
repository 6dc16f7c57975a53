using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Loads.Wind.Pressures;
using IS875Bim.Survey;

namespace IS875Bim.Loads.Wind.Facades;

/// <summary>
/// Walls that face each other across an inner court, a shaft or a narrow light well. The wind passes over the gap, so
/// both stand in the same air and their forces cancel: the building's drag is that of its frontal area (7.4). Each is
/// still designed for Table 5. The standard gives no limits for the gap: they are ours.
/// </summary>
internal sealed class FacingWalls(WindWorksheet worksheet)
{
    /// <summary>
    /// In wall heights. The flow that a windward edge throws up has come down again by here, as 7.4.1 has it for
    /// friction. Across a longer court the walls take a growing share, and at twice the length all.
    /// </summary>
    private const double LongestCourt = 4;

    /// <summary>In m. Wind enters a wider recess from its open side.</summary>
    public const double WidestLightWell = 6;

    /// <summary>In m. A wall is tried this often along its length, since only part of it may face another.</summary>
    private const double Spacing = 1;

    private readonly double height = WindSite.NotFlat(worksheet.Site.Height - worksheet.Site.Block.Base);
    private readonly Dictionary<Prism, ((Vec2 From, Vec2 To)[] Edges, Region Outline)> plans = new(
        ReferenceEqualityComparer.Instance
    );

    /// <summary>The share of a slice, from 0 to 1, that adds to the drag in a wind and in its opposite.</summary>
    public double ExposedShare(WallSlice slice, Heading heading)
    {
        if (worksheet.PrismAt(slice.Centre.Z) is not { Plan.IsConvex: false } prism)
        {
            return 1;
        }

        if (!plans.TryGetValue(prism, out var plan))
        {
            plans[prism] = plan = ([.. prism.Plan.Edges()], prism.Plan.Filled());
        }

        var (frame, bounds) = (slice.Patch.Frame, slice.Patch.Region.Bounds);
        var outwards = heading.Towards * Math.Sign(frame.Normal.XY.Dot(heading.Towards));
        var count = (int)Math.Ceiling(Math.Clamp(bounds.Size.X / Spacing, 1, 50));
        return Enumerable
            .Range(0, count)
            .Average(i => ShareAt(frame.PointAt(new(bounds.Min.X + (bounds.Size.X * (i + 0.5) / count), 0)).XY));

        double ShareAt(Vec2 point)
        {
            var gap = GapAhead(point, outwards, plan.Edges);
            if (gap <= Math.Min(WidestLightWell, height))
            {
                return 0;
            }

            var isInCourt = double.IsFinite(gap) && plan.Outline.Contains(point + (outwards * (gap / 2)));
            return isInCourt ? Math.Clamp((gap / (LongestCourt * height)) - 1, 0, 1) : 1;
        }
    }

    /// <summary>How far a ray goes before it enters the plan again; infinite where it does not.</summary>
    private static double GapAhead(Vec2 point, Vec2 direction, (Vec2 From, Vec2 To)[] edges)
    {
        var gap = double.PositiveInfinity;
        foreach (var (from, to) in edges)
        {
            // The indoors lie to the left of an edge, so one that the ray enters runs from its left to its right.
            var (left, right) = (direction.Cross(from - point), direction.Cross(to - point));
            if (left > 0 && right <= 0)
            {
                var distance = (from + ((to - from) * (left / (left - right))) - point).Dot(direction);
                gap = distance > Tolerances.Touch ? Math.Min(gap, distance) : gap;
            }
        }

        return gap;
    }
}
