using IS875Bim.Geometry.Indexing;
using IS875Bim.Geometry.Meshes;
using IS875Bim.Geometry.Regions;
using IS875Bim.Model;
using IS875Bim.Survey.Classification;

namespace IS875Bim.Survey.Facades;

/// <summary>An opening as one facade sees it.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Owner">The door or window; the wall where there is none.</param>
/// <param name="Void">The void that the model cuts for it, if any.</param>
/// <param name="Patch">The hole.</param>
/// <param name="IsUncut">
/// True for a door or window whose wall has no hole for it; the patch is then its outline.
/// </param>
internal sealed record Hole(
    OpeningKind Kind,
    ClassifiedElement Owner,
    Opening? Void,
    Patch Patch,
    bool IsUncut = false
);

/// <summary>
/// Finds the openings of one facade. They do not overlap, so a window through several leaves counts once.
/// </summary>
internal sealed class Holes(
    Facade facade,
    List<Silhouette> silhouettes,
    BoxIndex<Silhouette> index,
    ILookup<(int File, long Id), ClassifiedElement> fillings
)
{
    /// <summary>
    /// A gap thinner than this is a beam, slab or column that the model leaves out, and counts as wall.
    /// </summary>
    private const double LeastGap = 0.65;

    /// <summary>A void is a hole if this much of it has no door or window in it.</summary>
    private const double EmptyShare = 0.3;

    /// <summary>In m. What is narrower in elevation is a door or window seen from its edge.</summary>
    private const double NarrowestWindow = 0.45;

    /// <summary>A door or window stands in a gap if this much of it does.</summary>
    private const double InGapShare = 0.4;

    /// <summary>It takes the whole of a gap that it fills this far; the rest is its frame.</summary>
    private const double FilledShare = 0.7;

    /// <summary>In m. A door further behind the face belongs to an inner wall.</summary>
    private const double DeepestUncut = 0.25;

    private readonly List<Hole> _found = [];

    /// <summary>
    /// The openings, and the thin gaps that are left. <paramref name="bare"/> is the part of the facade where nothing
    /// stands.
    /// </summary>
    public (List<Hole> Holes, Region Joints) Find(Region bare)
    {
        foreach (var host in silhouettes.Where(silhouette => silhouette.Owner.IsWall && silhouette.RunsAlong))
        {
            foreach (var opening in host.Owner.Element.Openings)
            {
                AddVoid(host, opening);
            }
        }

        var claimed = _found.Select(hole => IdOf(hole.Owner)).ToHashSet();
        var standing = silhouettes
            .Where(silhouette => silhouette.Owner.Role == EnvelopeRole.Filling)
            .GroupBy(silhouette => IdOf(silhouette.Owner))
            .ToList();
        var gaps = new BoxIndex<Region>(standing.Count == 0 ? [] : Unclaimed(bare).Pieces(), gap =>
            gap.Bounds.Between(0, 0)
        );
        standing.ForEach(parts => AddLoose([.. parts], gaps, hasVoid: claimed.Contains(parts.Key)));

        var left = Unclaimed(bare);
        foreach (var gap in left.Pieces().Where(gap => gap.Area >= Sizes.Chink))
        {
            AddBare(gap);
        }

        return (_found, left.IsEmpty ? left : Unclaimed(left));
    }

    public static (int File, long Id) IdOf(ClassifiedElement filling) =>
        (
            filling.Element.File,
            filling.Element.PartOf is { Class: "IfcDoor" or "IfcWindow" } whole ? whole.Id : filling.Element.Id
        );

    private static OpeningKind KindOf(ClassifiedElement filling) =>
        filling.Kind == ElementKind.Door ? OpeningKind.Door : OpeningKind.Window;

    private static ClassifiedElement Largest(IEnumerable<ClassifiedElement> parts) =>
        parts.MaxBy(part => Math.Round((part.Top - part.Bottom) * part.Plan.Length, 3))!;

    private Region Unclaimed(Region region) =>
        region.IsEmpty ? region : region.Subtract(Region.UnionOf(_found.Select(hole => hole.Patch.Region)));

    private Region Behind(Region region, Func<Silhouette, bool> hides) =>
        index
            .Query(region.Bounds.Grown(-0.001).Between(0, 0))
            .Where(hides)
            .Aggregate(region, (rest, silhouette) => rest.Subtract(silhouette.Outline));

    /// <summary>
    /// A void counts where daylight passes through its host. One with nothing in it must pass the other leaves and
    /// panels too.
    /// </summary>
    private void AddVoid(Silhouette host, Opening opening)
    {
        var reach = host.Owner.IsStraight ? double.PositiveInfinity : Facade.Depth;
        var hole = opening
            .Shape.Silhouette(facade.Frame, -reach, reach)
            .Clip(host.Outline.Bounds)
            .Intersect(facade.Outline)
            .Subtract(host.Outline);
        if (hole.Area < Sizes.Chink)
        {
            return;
        }

        var filled = opening
            .Fillings.Select(id => fillings[(host.Owner.Element.File, id)].ToList())
            .Where(parts => parts.Count > 0)
            .ToList();
        if (filled.Count == 0)
        {
            // A door or window that stands in it without being tied to it takes the hole later.
            var open = Behind(hole, other => other != host && other.Owner.Role == EnvelopeRole.Upright);
            if (
                Behind(open, other => other.Owner.Role == EnvelopeRole.Filling) is var empty
                && empty.Area > EmptyShare * open.Area
            )
            {
                Add(OpeningKind.Hole, host.Owner, opening, empty.Opened(Tolerances.Touch / 2));
            }

            return;
        }

        var seen = Behind(hole, other =>
            other != host && other.Owner.IsWall && other.RunsAlong && other.Front >= host.Front - 0.01
        );

        // An outer leaf that the exporter forgot to cut hides a window; a wall in front of a door is just that.
        if (seen.Area < 0.5 * hole.Area && (filled[0][0].Kind == ElementKind.Window || host.Front > -DeepestUncut))
        {
            seen = hole;
        }

        foreach (var parts in filled.Skip(1))
        {
            var outline = RegionShape.HullOf(
                parts.SelectMany(part => part.Element.Body.Vertices).Select(facade.Frame.Project)
            );
            Add(KindOf(parts[0]), Largest(parts), opening, seen.Intersect(outline));
        }

        Add(KindOf(filled[0][0]), Largest(filled[0]), opening, seen);
    }

    /// <summary>
    /// A door or window with no void takes the gap that it stands in, or its own outline where the wall was never cut.
    /// One with a void takes the rest of its gap too, for it may stand in two walls and be tied to one.
    /// </summary>
    private void AddLoose(List<Silhouette> parts, BoxIndex<Region> gaps, bool hasVoid)
    {
        var outline = Region.UnionOf(parts.Select(part => part.Outline)).ConvexHull().Intersect(facade.Outline);
        var around = gaps.Query(outline.Bounds.Between(0, 0))
            .Select(gap => (Gap: gap, Part: gap.Intersect(outline)))
            .ToList();
        var owner = Largest(parts.Select(part => part.Owner));
        var runsAlong = parts.Find(part => part.Owner == owner)!.RunsAlong;
        if (
            (hasVoid || around.Sum(gap => gap.Part.Area) >= InGapShare * outline.Area)
            && (runsAlong || outline.Bounds.Size.X > NarrowestWindow)
        )
        {
            Add(
                KindOf(owner),
                owner,
                null,
                Region.UnionOf(around.Select(gap => gap.Part.Area >= FilledShare * gap.Gap.Area ? gap.Gap : gap.Part))
            );
        }
        else if (
            !hasVoid
            && runsAlong
            && outline.Bounds.Size.X > NarrowestWindow
            && parts.Max(part => part.Front) > -DeepestUncut
        )
        {
            Add(KindOf(owner), owner, null, outline, isUncut: true);
        }
    }

    /// <summary>
    /// A gap within one wall is a hole of any size. One between elements must be wider than a missing beam.
    /// </summary>
    private void AddBare(Region gap)
    {
        var walls = index
            .Query(gap.Bounds.Grown(0.05).Between(0, 0))
            .Where(silhouette => silhouette.Owner.IsWall)
            .ToList();
        var point = gap.InteriorPoint();
        if (walls.Find(wall => wall.Outline.Rings.Count > 1 && wall.Outline.Filled().Contains(point)) is { } host)
        {
            Add(OpeningKind.Hole, host.Owner, null, gap.Opened(Tolerances.Touch / 2));
        }
        else if (
            facade.IsWallLine
            && Math.Min(gap.Bounds.Size.X, gap.Bounds.Size.Y) >= LeastGap
            && (walls.FirstOrDefault() ?? silhouettes.FirstOrDefault()) is { } beside
        )
        {
            var isNotch = walls.Exists(wall => gap.Subtract(Region.Rectangle(wall.Outline.Bounds)).Area < Sizes.Chink);
            Add(isNotch ? OpeningKind.Hole : OpeningKind.Gap, beside.Owner, null, gap.Opened(LeastGap / 2));
        }
    }

    private void Add(OpeningKind kind, ClassifiedElement owner, Opening? opening, Region region, bool isUncut = false)
    {
        foreach (var earlier in _found)
        {
            region = earlier.Patch.Region.Bounds.Overlaps(region.Bounds)
                ? region.Subtract(earlier.Patch.Region)
                : region;
        }

        if (region.Area >= Sizes.Chink)
        {
            _found.Add(new(kind, owner, opening, new(facade.Frame, region), isUncut));
        }
    }
}
