using IS875Bim.Geometry.Meshes;
using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;
using IS875Bim.Survey.Classification;

namespace IS875Bim.Survey.Enclosing;

/// <summary>
/// A cluster's indoor volume as a stack of prisms. Walls give the rooms of each band. A room then runs on upwards,
/// walls or no walls, until it meets the top of a cover: that takes in slab edges, attics and gaps under the roof.
/// Under a sloping roof the prism reaches the ridge, and the facades cut it down to the true outline.
/// </summary>
internal sealed record IndoorVolume(IReadOnlyList<Prism> Prisms, Region Unroofed)
{
    /// <summary>In m².</summary>
    private const double LargestHatch = 12;

    /// <summary>In m across its plan. A larger window in a roof is a glazed roof.</summary>
    private const double LargestRoofLight = 4;

    /// <summary>In m. A roof that rises less above its floor holds no room.</summary>
    private const double LowestRidge = 2.5;

    /// <summary>Two sides of a squarish plan are this share of its outline.</summary>
    private const double EavesShare = 0.4;

    /// <summary>In m.</summary>
    private const double ThickestWall = 0.5;

    public static IndoorVolume Of(IReadOnlyList<ClassifiedElement> elements)
    {
        // The outlines are kept, and finding them first shares that work among the cores.
        InParallel.Map([.. elements.Where(one => one.Role == EnvelopeRole.Upright)], wall => wall.Footprint);
        InParallel.Map([.. elements.Where(one => one.Role == EnvelopeRole.Cover)], cover => cover.Faces);

        // A roof light stands proud of its roof, but makes no storey of its own.
        var covers = new Covers(
            elements.Where(one => one.Kind != ElementKind.Window || !one.Plan.Length.AtMost(LargestRoofLight))
        );
        var bands = Band.Of(elements, covers);
        var finder = new IndoorAreas(
            bands,
            covers,
            new(elements.Where(one => one is { Role: EnvelopeRole.Filling, Kind: ElementKind.Window }), one =>
                one.Bounds
            ),
            new(elements.Where(IsRafter), one => one.Bounds)
        );
        var rooms = finder.Find();
        var covered = CoveredAbove(bands, covers);
        List<Prism> prisms = [];
        var below = Region.Empty;
        if (bands.Count > 0)
        {
            rooms[0] = rooms[0].Union(UnderLowRoofs(covered[0], bands[0].Bottom, covers));
        }

        for (var k = 0; k < bands.Count; k++)
        {
            var inside = rooms[k];
            if (
                !below.IsEmpty
                && below.Subtract(inside) is { Area: > Sizes.SmallestSurface } rest
                && RunsOn(rest, bands[k - 1], covers, covered[k]) is { IsEmpty: false } more
            )
            {
                inside = inside.Union(more).Closed(0.01).Opened(IndoorAreas.Stub);
            }

            if (IsSame(inside, below) && !inside.IsEmpty)
            {
                prisms[^1] = prisms[^1] with { Top = bands[k].Top };
                continue;
            }

            if (!inside.IsEmpty)
            {
                prisms.Add(new(bands[k].Bottom, bands[k].Top, inside) { Walled = rooms[k] });
            }

            below = inside;
        }

        return new(prisms, finder.Unroofed);
    }

    /// <summary>
    /// A roof that comes down to the floor on two sides is its own walls, as in an A-frame or a model of an attic
    /// alone.
    /// </summary>
    private static Region UnderLowRoofs(Region covered, double floor, Covers covers) =>
        !covers.Faces.Any(face => !face.IsFlat && face.Bottom <= floor + Sizes.SameFloor)
            ? Region.Empty
            : Region.UnionOf(
                covered
                    .Closed(0.1)
                    .Filled()
                    .Pieces()
                    .Where(piece =>
                        covers
                            .Within(piece.Bounds.Between(floor + LowestRidge, double.MaxValue))
                            .Any(face => !face.IsFlat)
                        && piece
                            .Edges()
                            .Where(edge =>
                                IsEaves(
                                    ((edge.From + edge.To) / 2) + ((edge.To - edge.From).Unit().Left * 0.1),
                                    floor,
                                    covers
                                )
                            )
                            .Sum(edge => (edge.To - edge.From).Length)
                            >= EavesShare * piece.Perimeter
                    )
            );

    /// <summary>A beam that rises more than its depth explains, and less steeply than a brace.</summary>
    private static bool IsRafter(ClassifiedElement beam)
    {
        const double LeastRise = 0.35,
            ShortestRun = 1.5;
        var size = beam.Bounds.Size;
        return beam.Identity.Role == StructuralRole.Beam
            && size.XY.Length >= Math.Max(ShortestRun, size.Z / 2)
            && size.Z >= LeastRise
            && beam.Element.Body.UpwardFaces(60) is [_, ..] faces
            && faces.MaxBy(face => face.Plan.Area).Plane.Slope >= Sizes.FlatSlope;
    }

    private static bool IsEaves(Vec2 point, double floor, Covers covers) =>
        covers.Above(point, floor + Tolerances.Accuracy) is { IsFlat: false } roof
        && roof.Plane.HeightAt(point) - floor <= Sizes.SameFloor;

    /// <summary>Fills the holes for roof lights, flues and stairs, which are no courtyards.</summary>
    private static Region WithoutHatches(Region plan) =>
        plan.Rings.Count == 1 ? plan : Region.UnionOf([plan, .. plan.Holes().Where(hole => hole.Area < LargestHatch)]);

    private static bool IsSame(Region a, Region b) =>
        a == b || (Math.Abs(a.Area - b.Area) < 0.01 && a.Subtract(b).Area < 0.01);

    /// <summary>For each band, the plan that has a cover somewhere above its bottom.</summary>
    private static Region[] CoveredAbove(List<Band> bands, Covers covers)
    {
        var faces = new Queue<CoverFace>(covers.Faces.OrderByDescending(face => face.Top));
        var covered = new Region[bands.Count];
        var above = Region.Empty;
        for (var k = bands.Count - 1; k >= 0; k--)
        {
            List<Region> passed = [above];
            while (faces.TryPeek(out var face) && face.Top > bands[k].Bottom + Tolerances.Accuracy)
            {
                passed.Add(faces.Dequeue().Plan);
            }

            covered[k] = above = passed.Count == 1 ? above : WithoutHatches(Region.UnionOf(passed));
        }

        return covered;
    }

    /// <summary>
    /// The part of <paramref name="rest"/>, indoors in the band below, that stays indoors above that band.
    /// </summary>
    private static Region RunsOn(Region rest, Band below, Covers covers, Region covered)
    {
        var sheltered = rest.Intersect(covered);
        if (sheltered.Area < Sizes.SmallestSurface)
        {
            return Region.Empty;
        }

        var (from, to) = (below.Bottom + Tolerances.Accuracy, below.Top + Tolerances.Accuracy);
        var lids = WithoutHatches(
            Region.UnionOf(
                covers
                    .Within(rest.Bounds.Between(from, to))
                    .Where(face => face.Top > from && face.Top <= to)
                    .Select(face => face.Plan)
            )
        );
        var capped = sheltered.Intersect(lids).Closed(Tolerances.Accuracy).Opened(IndoorAreas.Stub).Pieces();
        var open = Region
            .UnionOf([sheltered.Subtract(lids), .. capped.Select(piece => Attic(piece, to, covers))])
            .Closed(Tolerances.Accuracy)
            .Opened(IndoorAreas.Stub);

        // A slab often stops at the inner face of its walls; the strip over the walls goes with it.
        return open.IsEmpty
            ? open
            : open.Offset(ThickestWall).Intersect(rest.Subtract(lids.Subtract(open).Opened(IndoorAreas.Stub)));
    }

    private static Region Attic(Region piece, double floor, Covers covers)
    {
        return IndoorAreas.Corners(piece).Any(corner => IsEaves(corner, floor, covers))
            ? piece
            : piece.Intersect(
                Region.UnionOf(
                    covers
                        .Within(piece.Bounds.Between(floor, floor + Sizes.FloorBuildUp))
                        .Where(face => face.IsFlat && face.Top > floor)
                        .Select(face => face.Plan)
                )
            );
    }
}
