using IS875Bim.Geometry.Indexing;
using IS875Bim.Geometry.Meshes;
using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Survey.Classification;
using IS875Bim.Survey.Site;

namespace IS875Bim.Survey.Facades;

/// <summary>
/// All of a building's vertical surfaces that face the air or the soil, and the openings above ground. The area,
/// in m², is that of the facades which rise out of roof slopes.
/// </summary>
internal sealed record OuterWalls(
    IReadOnlyList<WallSurface> Surfaces,
    IReadOnlyList<Hole> Holes,
    double AreaAboveSlopes
)
{
    /// <summary>In m². What is smaller is rounding.</summary>
    private const double Sliver = 0.001;

    /// <summary>The cosine of 11°.</summary>
    private const double Parallel = 0.98;

    public static OuterWalls Of(DetachedBuilding detached, double ground)
    {
        var index = new BoxIndex<ClassifiedElement>(
            detached.Elements.Where(one => one.Role != EnvelopeRole.None),
            one => one.Bounds
        );
        var fillings = detached.Elements.Where(one => one.Role == EnvelopeRole.Filling).ToLookup(Facades.Holes.IdOf);
        List<Facade> aboveSlopes =
            detached.Inside.Count == 0 ? [] : [.. Facade.AboveSlopes(detached.Elements, detached.Inside, index)];
        var painted = InParallel.Map([.. Facade.Round(detached.Inside), .. aboveSlopes], facade =>
            FacadePainter.Paint(facade, detached.Inside, index, fillings)
        );
        List<WallSurface> surfaces =
        [
            .. painted.SelectMany(facade => facade.Surfaces).SelectMany(surface => SplitAtGround(surface, ground)),
        ];
        surfaces.AddRange(FreeStanding(detached, ground, surfaces));
        var holes = painted
            .SelectMany(facade => facade.Holes)
            .Select(hole => hole with { Patch = hole.Patch.Above(ground) });
        return new(
            surfaces,
            [.. holes.Where(hole => hole.Patch.Area >= Sizes.Chink)],
            aboveSlopes.Sum(facade => facade.Outline.Area)
        );
    }

    /// <summary>
    /// Drops what the settings call interior, and adds the walls that they call exterior, looking away from the centre.
    /// </summary>
    public OuterWalls As(GeometrySettings settings, DetachedBuilding detached, double ground)
    {
        if (settings.Interior.Count + settings.Exterior.Count == 0)
        {
            return this;
        }

        var found = Surfaces.Select(surface => surface.Element).ToHashSet();
        var added =
            from one in detached.Elements
            where one.IsWall && !found.Contains(one.Element) && Selector.MatchesAny(settings.Exterior, one.Element)
            select new WallSurface(
                one.Element,
                WallSurfaceKind.Wall,
                Elevation(one, detached.Footprint.Centroid).Above(ground)
            );
        return new(
            [
                .. Surfaces.Where(surface => !Selector.MatchesAny(settings.Interior, surface.Element)),
                .. added.Where(surface => surface.Patch.Area > 0),
            ],
            [.. Holes.Where(hole => !Selector.MatchesAny(settings.Interior, hole.Owner.Element))],
            AreaAboveSlopes
        );
    }

    private static IEnumerable<WallSurface> SplitAtGround(WallSurface surface, double ground)
    {
        WallSurface[] parts =
        [
            surface with
            {
                Patch = surface.Patch.Above(ground),
            },
            new(surface.Element, WallSurfaceKind.Buried, surface.Patch.Below(ground)),
        ];
        return parts.Where(part => part.Patch.Area > Sliver);
    }

    /// <summary>The face of a wall that looks away from a centre.</summary>
    private static Patch Elevation(ClassifiedElement wall, Vec2 centre)
    {
        var side = wall.Plan.Axis.Left;
        var normal = side.Dot(wall.Plan.Centre - centre) < 0 ? -side : side;
        var frame = PlaneFrame.Upright(
            wall.Plan.Centre + (normal * Math.Min(wall.Plan.Width, Sizes.ThickestWall) / 2),
            normal
        );
        return new(frame, wall.Element.Body.Silhouette(frame, double.NegativeInfinity, double.PositiveInfinity));
    }

    /// <summary>
    /// The parts of walls that are neither indoors nor in a facade. Each area counts once, whatever its leaves.
    /// </summary>
    private static List<WallSurface> FreeStanding(DetachedBuilding detached, double ground, List<WallSurface> facades)
    {
        var taken = new BoxIndex<WallSurface>(
            facades.Where(surface => surface.Kind != WallSurfaceKind.Buried),
            BoundsOf
        );
        List<WallSurface> found = [];
        var centre = detached.Footprint.Centroid;
        var largestFirst = detached
            .Elements.Where(wall =>
                wall.IsWall
                && !wall.Top.AtMost(ground + Tolerances.Packing)
                && !IsIndoors(wall, detached.Inside, ground)
            )
            .OrderByDescending(wall => Math.Round(wall.Plan.Length * (wall.Top - wall.Bottom), 1))
            .ThenByDescending(wall => (wall.Plan.Centre - centre).Length);
        foreach (var wall in largestFirst)
        {
            var side = wall.Plan.Axis.Left;
            var (frame, region) = Elevation(wall, centre).Above(ground);
            var near = wall.Bounds.Grown(Facade.Depth);
            var indoors = wall.IsStraight
                ? new[] { 0.1, -wall.Plan.Width / 2, -wall.Plan.Width - 0.1 }.SelectMany(depth =>
                    detached.Inside.Cut(frame, depth, region.Bounds)
                )
                : from prism in detached.Inside.Between(wall.Bottom, wall.Top)
                where wall.Footprint.Intersect(prism.Plan.Offset(0.1)).Area > wall.Footprint.Area / 2
                select new Box2(new(region.Bounds.Min.X, prism.Bottom), new(region.Bounds.Max.X, prism.Top));
            var counted = taken
                .Query(near)
                .Concat(found.Where(other => BoundsOf(other).Overlaps(near)))
                .Where(other =>
                    other.Element == wall.Element
                    || (
                        Math.Abs(other.Normal.Dot(side)) > Parallel
                        && Math.Abs(other.Patch.Frame.Depth(wall.Plan.Centre.At(0))) < Facade.Depth
                    )
                )
                .Select(other => other.Patch.Region.Map(point => frame.Project(other.Patch.Frame.PointAt(point))));
            region = region.Subtract(Region.UnionOf(indoors.Select(Region.Rectangle).Concat(counted)));
            region = Region.UnionOf(
                region
                    .Opened(0.05)
                    .Pieces()
                    .Where(piece => piece.Area >= Sizes.SmallestSurface && piece.Bounds.Size.X > Sizes.ThickestWall / 2)
            );
            if (!region.IsEmpty)
            {
                found.Add(new(wall.Element, WallSurfaceKind.FreeStanding, new(frame, region)));
            }
        }

        return found;
    }

    private static bool IsIndoors(ClassifiedElement wall, IReadOnlyList<Prism> inside, double ground)
    {
        var (reach, z) = (wall.Plan.Axis * Math.Max(0, (wall.Plan.Length / 2) - 0.1), Math.Max(wall.Bottom, ground));
        foreach (var prism in inside.Between(z + Tolerances.Touch, wall.Top - Tolerances.Touch))
        {
            if (
                prism.Bottom > z + Tolerances.Touch
                || !prism.Plan.Contains(wall.Plan.Centre)
                || !prism.Plan.Contains(wall.Plan.Centre + reach)
                || !prism.Plan.Contains(wall.Plan.Centre - reach)
            )
            {
                return false;
            }

            z = prism.Top;
        }

        return z >= wall.Top - Tolerances.Touch;
    }

    private static Box3 BoundsOf(WallSurface surface) =>
        Facade.Reach(surface.Patch.Frame, surface.Patch.Region.Bounds, 0, 0);
}
