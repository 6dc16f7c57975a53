using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;
using IS875Bim.Survey.Classification;

namespace IS875Bim.Survey.Site;

/// <summary>A measured ground level.</summary>
/// <param name="Z">Its height.</param>
/// <param name="Source">How it was found, in words.</param>
internal sealed record MeasuredGround(double Z, string Source)
{
    /// <summary>How much the terrain falls along the walls, in m.</summary>
    public double Fall { get; init; }

    /// <summary>How far the lowest terrain along the walls lies below <see cref="Z"/>, in m.</summary>
    public double Dip { get; init; }

    /// <summary>The level that the model suggests, where the building's own shape speaks against it.</summary>
    public double? Overruled { get; init; }
}

/// <summary>
/// Finds the ground: the terrain round the walls; else the level that the storeys or the origin suggest, unless the
/// building would then be buried. Lengths are m.
/// </summary>
internal sealed class GroundLevel(BuildingModel model, GroundSurface terrain)
{
    /// <summary>
    /// The terrain is sampled this far from the walls and this often: off the round figures of a grid.
    /// </summary>
    private const double SampleStep = 0.47;

    /// <summary>Terrain further than this below a building's underside is not its ground.</summary>
    private const double TallestMissingBase = 3;

    /// <summary>No ground floor stands higher above the ground.</summary>
    private const double TallestPlinth = 1.5;

    /// <summary>Levels closer than this are one floor.</summary>
    private const double SameFloor = 0.5;

    /// <summary>Columns go no deeper than this below the plinth to reach their footings.</summary>
    private const double DeepestFooting = 3.2;

    private const double DeepestBasementStorey = 4.5;

    private readonly ILookup<Facility?, Storey> _storeys = model.Storeys.ToLookup(storey => storey.Facility);

    public MeasuredGround Of(Region footprint, IReadOnlyList<ClassifiedElement> elements)
    {
        var (bottom, top) = (elements.Min(one => one.Bottom), elements.Max(one => one.Top));
        return FromTerrain(footprint, bottom, top) ?? WithoutTerrain(elements, bottom, top);
    }

    private MeasuredGround WithoutTerrain(IReadOnlyList<ClassifiedElement> elements, double bottom, double top)
    {
        // A storey far below the building, or at its very top, is a survey datum or a stray level.
        var storeys = elements
            .Select(one => one.Element.Storey)
            .OfType<Storey>()
            .Select(storey => storey.Facility)
            .Distinct()
            .SelectMany(facility => _storeys[facility])
            .Where(storey => storey.Level > bottom - TallestPlinth)
            .Where(storey => storey.Level < Math.Max(top - TallestPlinth, bottom + SameFloor))
            .ToList();
        if (FromNames(storeys) is { } named)
        {
            return named;
        }

        MeasuredGround? suggested =
            NearestToZero(storeys) is { } nearest
                ? new(nearest.Level, $"the storey '{nearest.Name}', the nearest to project zero")
            : model.Datum > bottom && model.Datum < top - TallestPlinth ? new(model.Datum, "project zero")
            : null;
        if (suggested is null)
        {
            var lowest = elements
                .Where(one => one.Identity.Role != StructuralRole.Footing)
                .Min(one => (double?)one.Bottom);
            return new(lowest ?? bottom, "the underside of the lowest element above the foundations");
        }

        var hasFloors = storeys.Exists(storey => Math.Abs(storey.Level - suggested.Z) > SameFloor);
        return FootOfBuriedFrame(elements, suggested.Z, top, hasFloors) is { } foot
            ? new(foot, "the feet of the columns and walls") { Overruled = suggested.Z }
            : suggested;
    }

    /// <summary>
    /// A detailer's origin may be anywhere. Where most columns and walls start further below it than footings or a
    /// basement explain, they start at the ground.
    /// </summary>
    private static double? FootOfBuriedFrame(
        IReadOnlyList<ClassifiedElement> elements,
        double zero,
        double top,
        bool hasFloors
    )
    {
        var uprights = elements
            .Where(one => one.Body.IsUpright && one.Top - one.Bottom >= TallestPlinth && one.Bottom < zero + SameFloor)
            .ToList();
        if (uprights.Count == 0)
        {
            return null;
        }

        // A lift pit or a lone deep column does not count: a quarter of all that stands at one level must.
        var feet = uprights
            .GroupBy(one => Math.Round((one.Bottom - zero) / SameFloor))
            .OrderBy(level => level.Key)
            .ToList();
        var most = feet.Max(level => level.Count());
        var lowest = feet.First(level => 4 * level.Count() >= most).ToList();
        var foot = lowest.Select(one => one.Bottom).Order().ElementAt(lowest.Count / 2);

        var (below, above) = (zero - foot, top - zero);
        var isWalled = 2 * lowest.Count(one => one.IsWall) >= lowest.Count;
        var explained =
            above < Sizes.LowestStorey ? SameFloor
            : hasFloors ? Math.Max(2 * DeepestBasementStorey, above)
            : isWalled ? Math.Max(DeepestBasementStorey, above / 2)
            : DeepestFooting;
        return below > explained ? foot : null;
    }

    private MeasuredGround? FromTerrain(Region footprint, double bottom, double top)
    {
        var around = footprint.Filled().Offset(SampleStep);
        var samples = Samples(around, bottom - TallestMissingBase, top - TallestPlinth).ToList();
        if (samples.Sum(sample => sample.Length) <= around.Perimeter / 2)
        {
            return null;
        }

        var usual = samples.Select(sample => sample.Z).Order().ElementAt(samples.Count / 2);
        if (samples.Exists(sample => sample.Z < usual - TallestPlinth))
        {
            var pads = PadsAt(footprint, bottom);
            samples.RemoveAll(sample =>
                sample.Z < usual - TallestPlinth && (pads.Contains(sample.At) || IsInAPit(sample, usual))
            );
        }

        var mean = samples.Sum(sample => sample.Z * sample.Length) / samples.Sum(sample => sample.Length);
        var (low, high) = (samples.Min(sample => sample.Z), samples.Max(sample => sample.Z));
        return new(Math.Round(mean, 3), "the mean of the terrain round the walls")
        {
            Fall = high - low,
            Dip = mean - low,
        };
    }

    private IEnumerable<TerrainSample> Samples(Region around, double lowest, double highest)
    {
        const int MostAlongAWall = 100;
        foreach (var (from, to) in around.Edges())
        {
            var run = to - from;
            var steps = (int)Math.Clamp(Math.Round(run.Length / SampleStep), 1, MostAlongAWall);
            for (var i = 0; i < steps; i++)
            {
                var point = from + (run * ((i + 0.5) / steps));
                if (terrain.HeightAt(point, lowest, highest) is { } z)
                {
                    yield return new(point, -run.Unit().Left, z, run.Length / steps);
                }
            }
        }
    }

    /// <summary>
    /// The terrain is cut down under a basement's floor, which may run on past the walls. Beyond such a pit it is at
    /// its usual level again; down a hillside it is not.
    /// </summary>
    private bool IsInAPit(TerrainSample sample, double usual)
    {
        double[] distances = [1, 2, 4, 6, 8];
        return distances.Any(distance =>
            terrain.HeightAt(sample.At + (sample.Outwards * distance)) > usual - SameFloor
        );
    }

    /// <summary>The plan of the lowest floor and of the building pads beside it, which cut the terrain down.</summary>
    private Region PadsAt(Region footprint, double bottom) =>
        Region.UnionOf(
            model
                .Elements.Where(slab => slab.Kind is ElementKind.Slab or ElementKind.Footing)
                .Where(slab =>
                    Math.Abs(slab.Bounds.Min.Z - bottom) < SameFloor
                    && slab.Bounds.Plan.Overlaps(footprint.Bounds.Grown(SampleStep))
                )
                .Where(slab =>
                    NameEvidence.Footing.Describe(slab)
                    || slab.Body.Footprint.Intersect(footprint).Area > slab.Body.Footprint.Area / 2
                )
                .Select(slab => slab.Body.Footprint)
        );

    private Storey? NearestToZero(List<Storey> storeys) =>
        storeys.MinBy(storey => Math.Round(Math.Abs(storey.Level - model.Datum), 3));

    /// <summary>The ground that the storeys state; null where the one nearest to project zero is as good.</summary>
    private MeasuredGround? FromNames(List<Storey> storeys)
    {
        if (NearestToZero(storeys) is not { } nearest)
        {
            return null;
        }

        var entrance = storeys.Find(storey => storey.IsEntrance);
        var named = storeys.Find(storey =>
            NameEvidence.GroundFloor.AreIn(storey.Name) && !NameEvidence.Basement.AreIn(storey.Name)
        );
        var isZeroElsewhere =
            Math.Abs(nearest.Level - model.Datum) > TallestPlinth
            || NameEvidence.Basement.AreIn(nearest.Name)
            || (named?.Level < nearest.Level - TallestPlinth && !NameEvidence.GroundFloor.AreIn(nearest.Name));
        var floor = entrance ?? (isZeroElsewhere ? named : null);

        var level = (floor ?? nearest).Level;
        var natural = storeys.Find(storey =>
            storey.Level < level
            && storey.Level >= level - TallestPlinth
            && NameEvidence.NaturalGround.AreIn(storey.Name)
        );
        if ((natural ?? floor) is not { } storey)
        {
            return null;
        }

        return new(
            storey.Level,
            storey == entrance ? $"the entrance storey '{storey.Name}'" : $"the storey '{storey.Name}', by its name"
        );
    }

    /// <summary>The level of the terrain beside one stretch of wall.</summary>
    private readonly record struct TerrainSample(Vec2 At, Vec2 Outwards, double Z, double Length);
}
