using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;

namespace IS875Bim.Survey.Blocks;

/// <summary>Where a block starts.</summary>
/// <param name="StandsOn">The place in the list of the one under it; null on the ground.</param>
/// <param name="Z">The model's height of its foot.</param>
/// <param name="Footprint">The plan of all that rises from there.</param>
/// <param name="Plan">The rectangle round that.</param>
internal sealed record BlockFoot(int? StandsOn, double Z, Region Footprint, Rectangle Plan);

/// <summary>
/// Finds the levels at which a building parts into towers, or steps in by enough to be another shape to the wind. It
/// follows the plan of all that lies above each level, so stilt floors and jetties make no block, and towers that a
/// bridge joins are one up to the bridge. The standard gives no limits for any of this: they are ours.
/// </summary>
internal sealed class SetBacks
{
    /// <summary>In m. Two storeys are a penthouse or the upper floors of a house, and no tower.</summary>
    private const double LeastRise = 6.5;

    /// <summary>In m². A smaller shaft is a flue or a mast, however high it rises.</summary>
    private const double LeastPlan = 9;

    /// <summary>A set-back that leaves more than this share of both the length and the width is a small one.</summary>
    private const double SmallSetBack = 0.75;

    /// <summary>A rectangle on the building's own axes is kept unless it is this much larger than the least.</summary>
    private const double SameAxes = 1.02;

    /// <summary>
    /// Height over width: past 5 a block is wind-sensitive (9.1), and from 6 it has other rows of Table 5.
    /// </summary>
    private static readonly double[] SlendernessLimits = [5, 6];

    private readonly Building building;
    private readonly List<(double Z, Region Above)> levels = [];
    private readonly List<BlockFoot> feet;

    private SetBacks(Building building)
    {
        this.building = building;
        feet = [new(null, building.GroundLevel.Value, building.Footprint, building.Plan)];
    }

    /// <summary>The one on the ground first; each of the others comes after the one that it stands on.</summary>
    public static IReadOnlyList<BlockFoot> Of(Building building)
    {
        var search = new SetBacks(building);
        if (building.Enclosure == Enclosure.Clad && building.TopHeight > Sizes.LowestStorey + LeastRise)
        {
            search.FindLevels();
            search.Climb(0);
        }

        return search.feet;
    }

    private void FindLevels()
    {
        var above = Region.Empty;
        foreach (var prism in building.Inside.Reverse().TakeWhile(prism => prism.Bottom > feet[0].Z))
        {
            above = above.Union(prism.Plan);
            levels.Add((prism.Bottom, above));
        }

        levels.Reverse();
    }

    private void Climb(int index)
    {
        var foot = feet[index];
        foreach (var (z, plan) in ChangesAbove(foot))
        {
            var rising = plan.Pieces()
                .Where(piece => piece.Area >= LeastPlan)
                .Select(piece => (Foot: new BlockFoot(index, z, piece, RectangleRound(piece)), Eaves: EavesOver(piece)))
                .Where(part => !IsOnTheRoof(part.Foot, part.Eaves, foot))
                .OrderByDescending(part => (Math.Round(part.Eaves, 1), -Math.Round(part.Foot.Plan.Centre.X, 1)))
                .ToList();
            if (rising is [var only] && IsSmall(only.Foot, only.Eaves, foot))
            {
                continue;
            }

            foreach (var (tower, _) in rising)
            {
                feet.Add(tower);
                Climb(feet.Count - 1);
            }

            return;
        }
    }

    /// <summary>
    /// Each level at which the plan over a foot shrinks, with the plan that lasts for a storey from there.
    /// </summary>
    private List<(double Z, Region Plan)> ChangesAbove(BlockFoot foot)
    {
        List<(double Z, Region Plan)> changes = [];
        var area = foot.Footprint.Area;
        foreach (var (z, above) in levels.Where(level => level.Z >= foot.Z + Sizes.LowestStorey))
        {
            var plan = above.Intersect(foot.Footprint);
            if (plan.Area > area - LeastPlan)
            {
                continue;
            }

            area = plan.Area;
            if (changes.Count > 0 && z < changes[^1].Z + Sizes.LowestStorey)
            {
                changes[^1] = (changes[^1].Z, plan);
            }
            else
            {
                changes.Add((z, plan));
            }
        }

        return changes;
    }

    /// <summary>The model's height of the highest eaves over a plan: a steep roof makes no tower of a house.</summary>
    private double EavesOver(Region plan)
    {
        bool IsOver(Region other) =>
            other.Bounds.Overlaps(plan.Bounds) && other.Intersect(plan).Area > 0.5 * Math.Min(other.Area, plan.Area);

        var top = building.Inside.LastOrDefault(prism => prism.Plan.Intersect(plan).Area > 1)?.Top ?? feet[0].Z;
        var roofs = building.Roof.Surfaces.Where(surface => surface.Kind == RoofSurfaceKind.Roof && surface.OpenToSky);
        var highest = roofs.Where(surface => surface.Top > top - Sizes.LowestStorey && IsOver(surface.Plan));
        return highest.Select(surface => surface.Bottom).DefaultIfEmpty(top).Max();
    }

    private bool IsOnTheRoof(BlockFoot part, double eaves, BlockFoot under)
    {
        var rise = eaves - part.Z;
        var isPlant =
            part.Footprint.Area < StairHead.LargestShare * under.Footprint.Area && 2 * rise < part.Z - feet[0].Z;
        return rise < LeastRise
            || (rise < StairHead.Tallest && (isPlant || part.Footprint.Area < StairHead.LargestPlan));
    }

    /// <summary>
    /// Even a small set-back counts where most of the height stands on it and is slender because of it.
    /// </summary>
    private bool IsSmall(BlockFoot part, double eaves, BlockFoot under)
    {
        var (upper, lower, height) = (part.Plan, under.Plan, eaves - feet[0].Z);
        var makesSlender = SlendernessLimits.Any(limit =>
            height > limit * upper.Width && height <= limit * lower.Width
        );
        return upper.Length > SmallSetBack * lower.Length
            && upper.Width > SmallSetBack * lower.Width
            && !(makesSlender && eaves - part.Z > height / 2);
    }

    private Rectangle RectangleRound(Region footprint)
    {
        var (axes, least) = (building.Plan, footprint.MinimumRectangle());
        var box = Box2.Around(footprint.Rings.SelectMany(ring => ring).Select(axes.Local));
        var (centre, size) = (axes.PointAt(box.Centre), box.Size);
        if (size.X * size.Y > SameAxes * least.Length * least.Width)
        {
            return least;
        }

        return size.X > size.Y - 0.001
            ? new(centre, axes.Axis, size.X, size.Y)
            : new(centre, axes.Axis.Left, size.Y, size.X);
    }
}
