using IS875Bim.Geometry.Regions;
using IS875Bim.Model;
using IS875Bim.Survey.Classification;
using IS875Bim.Survey.Enclosing;

namespace IS875Bim.Survey.Site;

/// <summary>A detached building that has been told from its neighbours but not yet measured.</summary>
/// <param name="Enclosure">Whether it has walls.</param>
/// <param name="Footprint">Its plan above ground.</param>
/// <param name="Inside">Its indoor volume.</param>
/// <param name="Unroofed">The rooms of its cluster that have no roof.</param>
internal sealed record DetachedBuilding(
    Enclosure Enclosure,
    Region Footprint,
    IReadOnlyList<Prism> Inside,
    Region Unroofed
)
{
    private const double LeastCanopy = 15;

    /// <summary>In m. A roof this close to the walls belongs to them.</summary>
    private const double Adjoining = 0.5;

    /// <summary>Rooms under less than this share of the roofs and floors are the core of an unclad frame.</summary>
    private const double CladShare = 0.3;

    /// <summary>A structure is a canopy if its roof covers this share of it.</summary>
    private const double RoofedShare = 0.7;

    /// <summary>A lower slab of this share of the roof is a floor, and a canopy has none.</summary>
    private const double FloorShare = 0.2;

    /// <summary>In m above the ground. Lower walls by a bare frame are compound walls.</summary>
    private const double LowestCladding = 2.5;

    /// <summary>The ground level of its cluster.</summary>
    public double Ground { get; init; } = double.NegativeInfinity;

    public List<ClassifiedElement> Elements { get; } = [];

    /// <summary>
    /// The buildings in a cluster. Blocks that share only a basement, a canopy or a garden wall are separate.
    /// </summary>
    public static List<DetachedBuilding> In(Cluster cluster, GroundLevel grounds, double? givenGround)
    {
        var volume = IndoorVolume.Of(cluster.Elements);
        var all = Region.UnionOf(volume.Prisms.Select(prism => prism.Plan));
        var ground = givenGround ?? grounds.Of(all.IsEmpty ? cluster.Plan : all, cluster.Elements).Z;
        var above = volume.Prisms.Where(prism => prism.Top > ground + Sizes.HighestPlinth).ToList();
        var clad =
            above.Count == 0 || above.Count == volume.Prisms.Count
                ? all
                : Region.UnionOf(above.Select(prism => prism.Plan));
        var footprints = clad.Pieces().Where(piece => piece.Area >= Sizes.SmallestRoom).ToList();

        var beside = clad.Offset(Adjoining);
        var overhead = cluster.Elements.FindAll(piece =>
            piece.Role is EnvelopeRole.Cover or EnvelopeRole.Beam
            && piece.Top > ground + Sizes.LowestStorey
            && ReachesOut(piece, beside)
        );
        var decks = Region
            .UnionOf(overhead.Select(piece => piece.Footprint))
            .Union(clad)
            .Closed(Tolerances.Joint)
            .Filled();
        if (footprints.Sum(footprint => footprint.Filled().Area) < CladShare * decks.Area || footprints.Count == 0)
        {
            return Open(cluster.Elements, ground, volume) is { } open ? [open with { Ground = ground }] : [];
        }

        List<DetachedBuilding> blocks =
        [
            .. footprints.Zip(Share(volume.Prisms, footprints), (footprint, inside) =>
                new DetachedBuilding(Enclosure.Clad, footprint, inside, volume.Unroofed)
            ),
        ];
        var detached = decks.Pieces().Where(deck => deck.Area >= LeastCanopy && deck.Intersect(beside).IsEmpty);
        blocks.AddRange(detached.Select(deck => new DetachedBuilding(Enclosure.Canopy, deck, [], Region.Empty)));
        return blocks.ConvertAll(block => block with { Ground = ground });
    }

    /// <summary>
    /// Stands for a model that holds no structure at all, so that its elements still get their loads.
    /// </summary>
    public static DetachedBuilding OfLoose(IEnumerable<ClassifiedElement> pieces) =>
        new(Enclosure.Frame, Hull(pieces), [], Region.Empty);

    /// <summary>Where it stands, basements included.</summary>
    public Plot Plot() =>
        new(
            Region.UnionOf([Footprint, .. Inside.Where(prism => prism.Bottom < Ground).Select(prism => prism.Plan)]),
            Ground
        );

    private static bool ReachesOut(ClassifiedElement one, Region body)
    {
        var vertices = one.Element.Body.Vertices;
        var step = Math.Max(1, vertices.Length / 8);
        return Enumerable.Range(0, vertices.Length / step).Any(i => !body.Contains(vertices[i * step].XY));
    }

    private static DetachedBuilding? Open(List<ClassifiedElement> pieces, double ground, IndoorVolume volume)
    {
        var structure = pieces.FindAll(one =>
            one.Top > ground + Sizes.HighestPlinth
            && (
                one.Role is EnvelopeRole.Cover or EnvelopeRole.Beam
                || one.Kind is ElementKind.Column or ElementKind.Member
            )
        );
        if (
            !structure.Exists(one => one.Top > ground + Sizes.LowestStorey && one.Kind != ElementKind.Column)
            || Hull(structure) is not { Area: >= LeastCanopy } hull
        )
        {
            return null;
        }

        // A canopy has one lid and no floor under it.
        var lids = structure.FindAll(one => one.Role == EnvelopeRole.Cover);
        var roof = Region.UnionOf(lids.Select(one => one.Footprint));
        var isCanopy =
            roof.Area >= RoofedShare * hull.Area
            && !lids.Exists(one =>
                one.Footprint.Area > FloorShare * roof.Area
                && lids.Exists(other =>
                    other.Bottom > one.Top + Sizes.LowestStorey
                    && other.Footprint.Intersect(one.Footprint).Area > 0.5 * one.Footprint.Area
                )
            );
        if (isCanopy)
        {
            return new(Enclosure.Canopy, roof.Closed(Tolerances.Joint), volume.Prisms, volume.Unroofed);
        }

        // The plan is that of the floors and roofs, with what reaches out from them, so that an L stays an L. Where
        // they leave most of the frame out, it is the outline of the whole.
        structure.AddRange(pieces.Where(one => one.IsWall && one.Top > ground + LowestCladding));
        var floors = roof.Closed(Tolerances.Joint).Filled();
        var outlying = structure.Where(one => one.Role != EnvelopeRole.Cover && ReachesOut(one, floors));
        var plan =
            floors.Area > hull.Area / 2
                ? Region
                    .UnionOf([floors, .. outlying.Select(one => one.Element.PlanHull())])
                    .Closed(Tolerances.Joint)
                    .Filled()
                : Hull(structure);
        return new(Enclosure.Frame, plan, volume.Prisms, volume.Unroofed);
    }

    private static Region Hull(IEnumerable<ClassifiedElement> pieces) =>
        RegionShape.HullOf(pieces.SelectMany(one => one.Element.Body.Vertices).Select(vertex => vertex.XY));

    /// <summary>
    /// Gives each piece of each prism to the footprint that it overlaps most. A shared basement goes to the largest.
    /// </summary>
    private static List<Prism>[] Share(IReadOnlyList<Prism> prisms, List<Region> footprints)
    {
        var shares = footprints.Select(_ => new List<Prism>()).ToArray();
        var largest = footprints.IndexOf(footprints.MaxBy(footprint => footprint.Area)!);
        foreach (var prism in prisms)
        {
            foreach (var pieces in prism.Plan.Pieces().GroupBy(OwnerOf).Where(pieces => pieces.Key >= 0))
            {
                shares[pieces.Key].Add(prism with { Plan = Region.UnionOf(pieces) });
            }
        }

        return shares;

        int OwnerOf(Region piece)
        {
            var (area, index) = footprints.Select((footprint, i) => (footprint.Intersect(piece).Area, i)).Max();
            return area > 0 ? index
                : piece.Area >= Sizes.SmallestRoom ? largest
                : -1;
        }
    }
}
