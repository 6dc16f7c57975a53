using IS875Bim.Geometry.Indexing;
using IS875Bim.Geometry.Meshes;
using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Survey.Classification;

namespace IS875Bim.Survey.Facades;

/// <summary>
/// Shares one facade among the elements that stand in it. Openings are taken first; then each element, the outermost
/// first, takes what is left of its silhouette. So an area has one owner however many leaves stand behind it.
/// </summary>
internal sealed class FacadePainter
{
    private const double LeastPatch = 0.002;
    private const double TallestParapet = 10;

    /// <summary>In m. A roof that stops further behind the wall's face shows no edge.</summary>
    private const double RoofSetBack = 0.3;

    /// <summary>In m. A parapet may start this far above the facade, on the slab.</summary>
    private const double ParapetGap = 0.2;

    private readonly Facade _facade;
    private readonly Region _aboveRoof;
    private readonly List<Silhouette> _silhouettes;
    private readonly BoxIndex<Silhouette> _index;
    private readonly List<WallSurface> _surfaces = [];

    private FacadePainter(Facade facade, IReadOnlyList<Prism> prisms, BoxIndex<ClassifiedElement> elements)
    {
        _facade = facade;
        _aboveRoof = facade.IsWallLine ? AboveRoof(facade, prisms) : Region.Empty;
        // What stands just over it is seen too, for a gap may take the whole of a facade.
        var window = facade.Outline.Bounds.Including(_aboveRoof.Bounds);
        window = window.Including(facade.Outline.Bounds.Max + new Vec2(0, Sizes.SameFloor));
        _silhouettes = Silhouette.In(facade.Frame, window, elements);
        _index = new(_silhouettes, silhouette => silhouette.Bounds);
    }

    private double Floor => _facade.Outline.Bounds.Min.Y - 1;

    public static (List<WallSurface> Surfaces, List<Hole> Holes) Paint(
        Facade facade,
        IReadOnlyList<Prism> prisms,
        BoxIndex<ClassifiedElement> elements,
        ILookup<(int File, long Id), ClassifiedElement> fillings
    ) => new FacadePainter(facade, prisms, elements).Paint(fillings);

    /// <summary>The air over each top edge of the facade, up to where the building starts again.</summary>
    private static Region AboveRoof(Facade facade, IReadOnlyList<Prism> prisms) =>
        Region.UnionOf(
            from edge in facade.Outline.Edges()
            where edge.To.X < edge.From.X - 0.01
            let air = new Box2(edge.To, edge.From + new Vec2(0, TallestParapet))
            let blocked = prisms
                .Cut(facade.Frame, -Facade.Depth - 0.05, air)
                .Concat(prisms.Cut(facade.Frame, -0.1, air))
            select Region
                .Rectangle(air)
                .Subtract(
                    Region.UnionOf(
                        blocked.Select(box =>
                            Region.Rectangle(new(box.Min, box.Max with { Y = Math.Max(box.Max.Y, air.Max.Y) }))
                        )
                    )
                )
        );

    private (List<WallSurface>, List<Hole>) Paint(ILookup<(int File, long Id), ClassifiedElement> fillings)
    {
        var (holes, joints) = new Holes(_facade, _silhouettes, _index, fillings).Find(Bare());
        foreach (var hole in holes)
        {
            _surfaces.Add(
                new(
                    hole.Owner.Element,
                    hole.Owner.Role == EnvelopeRole.Filling ? WallSurfaceKind.Filling : WallSurfaceKind.Hole,
                    hole.Patch
                )
            );
        }

        var holeIndex = new BoxIndex<Hole>(holes, hole => hole.Patch.Region.Bounds.Between(0, 0));
        var (parapet, aboveSlopes) = (Parapet(), AboveSlopes());
        var underWalls = new Lazy<Region>(() =>
            Shadows
                .Below(Region.UnionOf(_surfaces.Select(surface => surface.Patch.Region)).Filled(), Floor)
                .Closed(Tolerances.Joint)
        );
        foreach (var silhouette in _silhouettes.Where(silhouette => silhouette.Owner.Role != EnvelopeRole.Filling))
        {
            var own = Unhidden(silhouette, holeIndex);
            var within = own.Intersect(_facade.Outline);
            if (silhouette.IsWallArea)
            {
                Add(silhouette, WallSurfaceKind.Wall, within.Subtract(aboveSlopes));
                Add(
                    silhouette,
                    WallSurfaceKind.Parapet,
                    silhouette.Owner.Role == EnvelopeRole.Upright
                        ? own.Intersect(parapet).Union(within.Intersect(aboveSlopes))
                        : Region.Empty
                );
            }
            else if (!within.IsEmpty)
            {
                Add(silhouette, WallSurfaceKind.Wall, within.Intersect(underWalls.Value));
                Add(silhouette, WallSurfaceKind.RoofEdge, EdgeOfRoof(silhouette, within).Subtract(underWalls.Value));
            }
        }

        foreach (var joint in joints.IsEmpty || !_facade.IsWallLine ? [] : joints.Intersect(underWalls.Value).Pieces())
        {
            if (
                _index
                    .Query(joint.Bounds.Grown(0.05).Between(0, 0))
                    .FirstOrDefault(silhouette => silhouette.IsWallArea) is
                { } beside
            )
            {
                Add(beside, WallSurfaceKind.Wall, joint);
            }
        }

        return (_surfaces, holes);
    }

    /// <summary>Where nothing stands, though something stands above. The air over a roof slope is not a gap.</summary>
    private Region Bare()
    {
        var solid = Region.UnionOf(
            _silhouettes
                .Where(silhouette => silhouette.Owner.Role != EnvelopeRole.Filling)
                .Select(silhouette => silhouette.Outline)
        );
        var bare = _facade.Outline.Subtract(solid);
        if (bare.IsEmpty)
        {
            return bare;
        }

        var fillings = Region.UnionOf(
            _silhouettes
                .Where(silhouette => silhouette.Owner.Role == EnvelopeRole.Filling)
                .Select(silhouette => silhouette.Outline)
        );
        var slopes = Region.UnionOf(
            _silhouettes.Where(IsSlope).Select(slope => slope.Owner.Element.Body.Silhouette(_facade.Frame, -0.4, -0.3))
        );
        var air = slopes.IsEmpty
            ? slopes
            : Shadows
                .Above(slopes, _facade.Outline.Bounds.Max.Y + 1)
                .Subtract(
                    Region.UnionOf([
                        fillings,
                        .. _silhouettes
                            .Where(silhouette => silhouette.Owner.IsWall && silhouette.RunsAlong)
                            .Select(silhouette => silhouette.Outline.Filled()),
                    ])
                );
        return bare.Intersect(Shadows.Below(solid.Filled().Union(fillings), Floor).Closed(Tolerances.Joint))
            .Subtract(air);
    }

    /// <summary>
    /// A sloping roof shows only its section at the wall line, since the slope behind that takes wind as a roof. A
    /// shell shows nothing: it may rise flush with the wall, and is roof all over.
    /// </summary>
    private Region EdgeOfRoof(Silhouette silhouette, Region within)
    {
        var (roof, _, front, _) = silhouette;
        if (front <= -RoofSetBack || roof.Role != EnvelopeRole.Cover || roof.Faces.Any(face => face.IsCurved))
        {
            return Region.Empty;
        }

        if (roof.Faces.All(face => face.IsFlat))
        {
            return within;
        }

        var section = roof.Element.Body.Silhouette(_facade.Frame, front - 2e-5, front - 1e-5);
        return section.Intersect(_facade.Outline);
    }

    private static bool IsSlope(Silhouette silhouette) =>
        silhouette.Owner.Role == EnvelopeRole.Cover
        && silhouette.Owner.Faces.Any(face => !face.IsFlat && face.Plan.Area > Sizes.SmallestSurface);

    private Region Unhidden(Silhouette silhouette, BoxIndex<Hole> holes)
    {
        var box = silhouette.Outline.Bounds.Grown(-0.001).Between(0, 0);
        List<Region> hiding =
        [
            .. _index
                .Query(box)
                .TakeWhile(other => !ReferenceEquals(other, silhouette))
                .Where(other => other.Owner.Role != EnvelopeRole.Filling)
                .Select(other => other.Outline),
            .. holes.Query(box).Select(hole => hole.Patch.Region),
        ];
        return hiding.Count == 0 ? silhouette.Outline : silhouette.Outline.Subtract(Region.UnionOf(hiding));
    }

    /// <summary>
    /// The walls that run on upwards from the facade's top. The end of a cross wall is too narrow to be one.
    /// </summary>
    private Region Parapet()
    {
        var walls = Region
            .UnionOf(
                _silhouettes
                    .Where(silhouette =>
                        silhouette.Owner.IsWall
                        && silhouette.RunsAlong
                        && silhouette.Outline.Bounds.Overlaps(_aboveRoof.Bounds)
                    )
                    .Select(silhouette => silhouette.Outline)
            )
            .Intersect(_aboveRoof);
        var standing = walls
            .Pieces()
            .Where(piece =>
                piece.Area > Sizes.Chink
                && !Region.Rectangle(piece.Bounds.Grown(ParapetGap)).Intersect(_facade.Outline).IsEmpty
            );

        // Grown sideways, to take in the corners and the columns that break it.
        return Region
            .UnionOf(
                standing.Select(piece =>
                    Region.Rectangle(
                        new(piece.Bounds.Min - new Vec2(Facade.Depth, 0), piece.Bounds.Max + new Vec2(Facade.Depth, 0))
                    )
                )
            )
            .Intersect(_aboveRoof);
    }

    /// <summary>The part of the facade that stands clear of the sloping roofs behind it.</summary>
    private Region AboveSlopes()
    {
        var covers = _silhouettes.FindAll(silhouette => silhouette.Owner.Role == EnvelopeRole.Cover);
        var slopes = Region.UnionOf(covers.Where(IsSlope).Select(cover => cover.Outline));
        return slopes.IsEmpty
            ? slopes
            : Shadows
                .Above(slopes, _facade.Outline.Bounds.Max.Y + 1)
                .Subtract(Shadows.Below(Region.UnionOf(covers.Select(cover => cover.Outline)), Floor));
    }

    private void Add(Silhouette silhouette, WallSurfaceKind kind, Region region)
    {
        if (region.Area >= LeastPatch)
        {
            _surfaces.Add(new(silhouette.Owner.Element, kind, new(_facade.Frame, region)));
        }
    }
}
