using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Loads;

namespace IS875Bim.Reports.Staad;

/// <summary>A pressure in kN/m² on a part of a level, in the building's axes.</summary>
internal sealed record LoadPatch(double Intensity, Region Plan)
{
    public double Force => Intensity * Plan.Area;
}

/// <summary>
/// How the areas of one load on one level become rows of FLOOR LOAD. A row loads whole panels, and without a range of X
/// and Z every panel of the level. So only a load that covers the level is given to all of it, at the intensity that
/// prevails. More is added to the bays that it fills, and what fills no bay is left for the engineer.
/// </summary>
/// <param name="Throughout">On the whole level; 0 for a load that does not cover it.</param>
/// <param name="OnBays">Besides that.</param>
/// <param name="Left">What neither applies.</param>
internal sealed record FloorRows(double Throughout, IReadOnlyList<LoadPatch> OnBays, IReadOnlyList<LoadPatch> Left)
{
    /// <summary>The share of a level that a load must lie on to cover it.</summary>
    private const double Covers = 0.9;

    /// <summary>The share of a bay that a heavier load must lie on to fill it.</summary>
    private const double Fills = 0.75;

    /// <summary>In kN/m², and in m². Less is rounding.</summary>
    private const double Least = 0.005;

    /// <param name="areas">In the building's axes.</param>
    /// <param name="levelArea">Of the whole level.</param>
    /// <param name="bays">Its closed rectangular panels, found only if they are needed.</param>
    public static FloorRows Of(IEnumerable<AreaLoad> areas, double levelArea, Func<IReadOnlyList<Region>> bays)
    {
        var patches = Summed(areas);
        var covered = patches.Sum(patch => patch.Plan.Area) >= Covers * levelArea;
        var throughout = covered
            ? patches.MaxBy(patch => (Math.Round(patch.Plan.Area, 2), patch.Intensity))!.Intensity
            : 0;
        var heavier = patches
            .Select(patch => patch with { Intensity = patch.Intensity - throughout })
            .Where(patch => patch.Intensity > Least)
            .ToList();
        var onBays = new List<LoadPatch>();
        foreach (var bay in heavier.Count > 0 ? bays() : [])
        {
            var within = heavier.ConvertAll(patch => patch with { Plan = patch.Plan.Intersect(bay) });
            if (within.Sum(patch => patch.Plan.Area) >= Fills * bay.Area)
            {
                onBays.Add(new(within.Sum(patch => patch.Force) / bay.Area, bay));
            }
        }

        var filled = Region.UnionOf(onBays.Select(patch => patch.Plan));
        var left = heavier
            .Select(patch => patch with { Plan = patch.Plan.Subtract(filled) })
            .Where(patch => patch.Plan.Area > Least);
        return new(throughout, onBays, [.. left]);
    }

    /// <summary>The smallest box round a plan, in STAAD's X and Z.</summary>
    public static Box2 RangeOf(Region plan) =>
        new(new(plan.Bounds.Min.X, -plan.Bounds.Max.Y), new(plan.Bounds.Max.X, -plan.Bounds.Min.Y));

    /// <summary>
    /// One patch for each intensity. Where areas lie over each other, as partitions over rooms, they add.
    /// </summary>
    private static List<LoadPatch> Summed(IEnumerable<AreaLoad> areas)
    {
        var patches = new List<LoadPatch>();
        foreach (var alike in areas.GroupBy(area => (Intensity: Math.Round(area.Intensity.Value, 3), area.Name)))
        {
            var (plan, more) = (Region.UnionOf(alike.Select(area => area.Plan)), alike.Key.Intensity);
            var parts = patches
                .SelectMany(patch =>
                    new LoadPatch[]
                    {
                        new(patch.Intensity, patch.Plan.Subtract(plan)),
                        new(patch.Intensity + more, patch.Plan.Intersect(plan)),
                    }
                )
                .Append(new(more, patches.Aggregate(plan, (rest, patch) => rest.Subtract(patch.Plan))));
            patches =
            [
                .. parts
                    .Where(part => part.Plan.Area > Least)
                    .GroupBy(part => Math.Round(part.Intensity, 3), part => part.Plan)
                    .Select(same => new LoadPatch(same.Key, Region.UnionOf(same))),
            ];
        }

        return patches;
    }
}
