using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Loads.Wind.Pressures;
using IS875Bim.Survey;

namespace IS875Bim.Loads.Wind.Facades;

/// <summary>
/// The parapets round courts and shafts, and other walls that stand well inside a roof's outline. They add to the drag
/// only what they add to the frontal area: the part that shows above the outer parapets, once.
/// </summary>
internal sealed class InnerParapets
{
    /// <summary>In m. A wall that stands further than this inside the roof's outline is not its edge.</summary>
    private const double Inset = 1;

    /// <summary>In m. The roof under a wall is looked for this far below its foot.</summary>
    private const double UnderFoot = 0.3;

    private readonly Dictionary<WallSurface, double[]> shares = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Prism, Region> cores = new(ReferenceEqualityComparer.Instance);
    private readonly WindWorksheet worksheet;

    public InnerParapets(WindWorksheet worksheet, IReadOnlyList<WallSurface> walls)
    {
        this.worksheet = worksheet;
        var byPlace = walls.ToLookup(IsInner);
        if (!byPlace[true].Any())
        {
            return;
        }

        for (var axis = 0; axis < 2; axis++)
        {
            var heading = worksheet.Headings[axis];
            var outer = byPlace[false].Where(wall => wall.Kind == WallSurfaceKind.Parapet);
            var hidden = Region.UnionOf(outer.Select(wall => SeenFromUpwind(wall, heading)));
            foreach (var wall in byPlace[true])
            {
                var seen = SeenFromUpwind(wall, heading);
                shares.TryAdd(wall, [1, 1]);
                if (seen.Area > WindWorksheet.Sliver)
                {
                    shares[wall][axis] = seen.Subtract(hidden).Area / seen.Area;
                    hidden = hidden.Union(seen);
                }
            }
        }
    }

    /// <summary>The share of a wall, from 0 to 1, that adds to the drag in a wind.</summary>
    public double ExposedShare(WallSurface wall, Heading heading) =>
        shares.TryGetValue(wall, out var byAxis) ? byAxis[heading.Index % 2] : 1;

    public bool Holds(WallSurface wall) => shares.ContainsKey(wall);

    private static Region SeenFromUpwind(WallSurface wall, Heading heading) =>
        Math.Abs(wall.Normal.Dot(heading.Towards)) < 0.01
            ? Region.Empty
            : wall.Patch.Region.Map(point => new Vec2(
                wall.Patch.Frame.PointAt(point).XY.Dot(heading.Towards.Left),
                point.Y
            ));

    private bool IsInner(WallSurface wall)
    {
        var region = wall.Patch.Region;
        if (!worksheet.Site.IsClad || worksheet.PrismAt(region.Bounds.Min.Y - UnderFoot) is not { } under)
        {
            return false;
        }

        if (!cores.TryGetValue(under, out var core))
        {
            cores[under] = core = under.Plan.Filled().Closed(FacingWalls.WidestLightWell / 2).Offset(-Inset);
        }

        return core.Contains(wall.Patch.Frame.PointAt(region.Centroid).XY);
    }
}
