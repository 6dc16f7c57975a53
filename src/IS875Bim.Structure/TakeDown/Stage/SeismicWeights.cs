using IS875Bim.Geometry.Meshes;
using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;
using IS875Bim.Structure.Members;
using IS875Bim.Structure.TakeDown.Statics;
using IS875Bim.Survey;

namespace IS875Bim.Structure.TakeDown.Stage;

/// <summary>
/// Lumps the weight of a building at its floors, by IS 1893 (Part 1):2016, 7.3 and 7.4: all the dead load, and a share
/// of the imposed load on floors. The walls and columns of a storey go half to the floor above and half to that below.
/// </summary>
internal sealed class SeismicWeights
{
    /// <summary>
    /// What rises through no more than this share of a storey, such as a parapet, goes to the nearer floor.
    /// </summary>
    private const double LeastRise = 0.5;

    /// <summary>The base, and then the floors above it.</summary>
    private readonly List<Floor> levels;
    private readonly (double Dead, double Imposed, Vec2 Moment)[] sums;

    private SeismicWeights(List<Floor> levels) =>
        (this.levels, sums) = (levels, new (double, double, Vec2)[levels.Count]);

    public static SeismicWeight? Of(Building building, LoadPaths paths, SurfaceLoads loads)
    {
        var start = BaseOf(building);
        var weights = new SeismicWeights([
            new("", start),
            .. building.Floors.Where(floor => !(floor.Level - start).AtMost(Sizes.SameFloor)),
        ]);
        foreach (
            var path in paths.All.Where(path =>
                path.Body is { Role: not StructuralRole.Footing, Identity.IsCompoundWall: false }
            )
        )
        {
            foreach (var part in path.Body.Parts)
            {
                weights.Add(path, part, loads);
            }
        }

        List<SeismicFloor> lumped =
        [
            .. from floor in weights.levels.Zip(weights.sums).Skip(1)
            let weight = floor.Second.Dead + floor.Second.Imposed
            where weight > 0
            select new SeismicFloor(
                floor.First.Name,
                floor.First.Level,
                weight,
                floor.Second.Dead,
                floor.Second.Imposed,
                floor.Second.Moment / weight
            ),
        ];
        return lumped.Count == 0 ? null : new(lumped.Sum(floor => floor.Weight), start, lumped);
    }

    /// <summary>
    /// The top of the largest slab on the soil. Without one, the ground, or the feet under a suspended floor.
    /// </summary>
    private static double BaseOf(Building building)
    {
        var ground = building.GroundLevel.Value;
        var feet = building.Bodies.Where(body => body.IsUpright).Min(body => (double?)body.Bottom) ?? ground;
        var slabs = building.Bodies.Where(body => body is { Role: StructuralRole.Deck, IsStair: false }).ToList();
        double AreaOnSoil(Body slab) => slab.OnSoil.Intersect(building.Footprint).Area;
        var onSoil = slabs
            .GroupBy(slab => building.Floors.Nearest(slab.Level))
            .MaxBy(floor => Math.Round(floor.Sum(AreaOnSoil), 1));
        if (onSoil is not null && onSoil.Sum(AreaOnSoil) >= building.Footprint.Area / 4)
        {
            return onSoil.MaxBy(slab => Math.Round(AreaOnSoil(slab), 1))!.Top;
        }

        var suspended = slabs.Where(slab => (slab.Level - ground).AtMost(Sizes.SameFloor));
        var hasLowFloor = suspended.Sum(slab => slab.Plan.Area - slab.OnSoil.Area) >= building.Footprint.Area / 4;
        return hasLowFloor ? feet : Math.Max(ground, feet);
    }

    private void Add(LoadPath path, BodyPart part, SurfaceLoads loads)
    {
        // A door or window goes with its wall.
        var body = path.Body;
        var isFilling = body.Kind is ElementKind.Door or ElementKind.Window;
        var placed = isFilling && path.Bearings is [{ Support: { Role: StructuralRole.Wall } host }] ? host : body;
        var centre = body.Role == StructuralRole.Fitting ? body.Bounds.Plan.Centre : part.Centroid.XY;
        var offSoil =
            body.OnSoil.IsEmpty || part.Plan.IsEmpty ? 1 : part.Plan.Subtract(body.OnSoil).Area / part.Plan.Area;
        var dead = loads.WeightOf(part);
        var imposed = 0.0;
        var moment = centre * dead;
        foreach (var area in loads.Dead.GetValueOrDefault(part.Element)?.Superimposed ?? [])
        {
            dead += part.Share * area.Force;
            moment += area.Plan.Centroid * (part.Share * area.Force);
        }

        foreach (
            var area in loads.Imposed.GetValueOrDefault(part.Element) is { IsRoof: false } floor ? floor.Areas : []
        )
        {
            var counted = area.OnRoof ? 0 : part.Share * area.Force * SeismicShare.Of(area.Intensity.Value);
            imposed += counted;
            moment += area.Plan.Centroid * counted;
        }

        foreach (var (level, share) in SharesOf(placed))
        {
            var sum = sums[level];
            var taken = share * offSoil;
            sums[level] = (sum.Dead + (dead * taken), sum.Imposed + (imposed * taken), sum.Moment + (moment * taken));
        }
    }

    private IEnumerable<(int Level, double Share)> SharesOf(Body body)
    {
        var rises = body.Role is StructuralRole.Column or StructuralRole.Wall or StructuralRole.Fitting || body.IsStair;
        if (!rises || body.Extent.Depth < Tolerances.SameSupport)
        {
            yield return (levels.Nearest(body.Level), 1);
            yield break;
        }

        for (var above = levels.Nearest(body.Bottom); above <= levels.Count; above++)
        {
            var storey = new Stretch(
                above == 0 ? double.NegativeInfinity : levels[above - 1].Level,
                above == levels.Count ? double.PositiveInfinity : levels[above].Level
            );
            var part = storey.Within(body.Bottom, body.Top);
            var share = part.Length / body.Extent.Depth;
            if (storey.From >= body.Top)
            {
                break;
            }

            if (!part.Length.AtMost(LeastRise * storey.Length))
            {
                yield return (above - 1, share / 2);
                yield return (above, share / 2);
            }
            else if (share > 0)
            {
                yield return (levels.Nearest(part.Middle), share);
            }
        }
    }
}
