using IS875Bim.Geometry.Indexing;
using IS875Bim.Geometry.Regions;
using IS875Bim.Model;
using IS875Bim.Survey.Classification;

namespace IS875Bim.Survey.Enclosing;

/// <summary>A horizontal slice in which the plan of the walls does not change.</summary>
internal sealed record Band(double Bottom, double Top, WallPlan Plan)
{
    /// <summary>In m. A door or window this high may take the whole height of its wall.</summary>
    public const double GlazedWall = 2.45;

    /// <summary>In m² of plan. A smaller cover is a ledge, and starts no band.</summary>
    private const double SmallestFloor = 2;

    /// <summary>In m across its plan. A shorter cover is a coping or a hood.</summary>
    private const double ShortestRoof = 2;

    private static readonly EqualityComparer<Region[]> SameWalls = EqualityComparer<Region[]>.Create(
        (some, others) =>
            some!.Length == others!.Length && some.Zip(others).All(pair => pair.First.IsSameAs(pair.Second)),
        walls => HashCode.Combine(walls.Length, walls.Sum(wall => wall.Area + wall.Bounds.Min.X + wall.Bounds.Max.Y))
    );

    /// <summary>
    /// Cuts a cluster at every height where a wall starts or ends or a cover has its top. A wall stands in a band
    /// with its whole footprint, which closes its openings, cut or baked.
    /// </summary>
    public static List<Band> Of(IReadOnlyList<ClassifiedElement> elements, Covers covers)
    {
        var barriers = Barriers(elements).OrderBy(barrier => barrier.Bottom).ToList();
        var levels = Levels(
            barriers
                .Where(barrier => barrier.SetsLevels)
                .SelectMany(barrier => new[] { barrier.Bottom, barrier.Top })
                .Concat(
                    covers.Faces.Where(face => face.IsFlat && face.Plan.Area >= SmallestFloor).Select(face => face.Top)
                )
                .Concat(
                    elements
                        .Where(one => one.Role == EnvelopeRole.Cover && one.Plan.Length.AtLeast(ShortestRoof))
                        .Select(one => one.Top)
                )
        );
        List<(double Bottom, double Top, int Plan)> bands = [];
        List<Region[]> footprints =
        [
            [],
        ];
        List<Barrier> standing = [];
        var next = 0;
        foreach (var (bottom, top) in levels.Zip(levels.Skip(1)))
        {
            var (middle, entered) = ((bottom + top) / 2, next);
            for (; next < barriers.Count && barriers[next].Bottom <= middle; next++)
            {
                standing.Add(barriers[next]);
            }

            if (standing.RemoveAll(barrier => barrier.Top <= middle) > 0 || next > entered)
            {
                footprints.Add([.. standing.Select(barrier => barrier.Footprint)]);
            }

            bands.Add((bottom, top, footprints.Count - 1));
        }

        // The typical floors of a tall building share their plans.
        var distinct = footprints.Distinct(SameWalls).ToList();
        var plans = distinct.Zip(InParallel.Map(distinct, walls => new WallPlan(walls))).ToDictionary(SameWalls);
        return bands.ConvertAll(band => new Band(band.Bottom, band.Top, plans[footprints[band.Plan]]));
    }

    private static List<double> Levels(IEnumerable<double> heights)
    {
        List<double> levels = [];
        foreach (var z in heights.Order().Where(z => levels.Count == 0 || z > levels[^1] + Tolerances.Accuracy))
        {
            levels.Add(z);
        }

        return levels;
    }

    private static List<Barrier> Barriers(IReadOnlyList<ClassifiedElement> elements)
    {
        // A wall stands for the doors and windows in it, unless they leave little or nothing of it.
        var hosted = elements
            .Where(host => host.Element.Openings.Count > 0 && host.Role != EnvelopeRole.None && !host.Footprint.IsEmpty)
            .SelectMany(host =>
                host.Element.Openings.SelectMany(opening => opening.Fillings).Select(id => (host.Element.File, id))
            )
            .ToHashSet();
        bool StandsAlone(ClassifiedElement filling) =>
            filling.Identity.InCurtainWall
            || filling.Top - filling.Bottom >= GlazedWall
            || !hosted.Contains((filling.Element.File, filling.Element.PartOf?.Id ?? filling.Element.Id));

        var standing = elements
            .Where(one => one.Role == EnvelopeRole.Upright || (one.Role == EnvelopeRole.Filling && StandsAlone(one)))
            .ToLookup(one => one.Identity.InCurtainWall ? one.Element.PartOf : null);
        var panes = new BoxIndex<ClassifiedElement>(standing[null].Where(IsPane), pane => pane.Bounds);
        List<Barrier> barriers =
        [
            .. InParallel.Map([.. standing[null]], one => new Barrier(
                FootOf(one, panes),
                one.Top,
                FootprintOf(one),
                one.IsWall
            )),
            .. standing.Where(parts => parts.Key is not null).Select(CurtainWall),
        ];
        return barriers.Exists(barrier => barrier.SetsLevels) || !standing[null].Any(IsPane)
            ? barriers
            : barriers.ConvertAll(barrier => barrier with { SetsLevels = true });
    }

    private static bool IsPane(ClassifiedElement one) =>
        one.Role == EnvelopeRole.Filling
        || one.Kind is ElementKind.Plate or ElementKind.Covering
        || one.Element.Class == "IfcCurtainWall";

    /// <summary>A pane reaches down to the one below it, over the transom or the joint between them.</summary>
    private static double FootOf(ClassifiedElement one, BoxIndex<ClassifiedElement> panes) =>
        !IsPane(one)
            ? one.Bottom
            : panes
                .Query(one.Bounds.Plan.Between(one.Bottom - Tolerances.Joint, one.Bottom))
                .Select(below => below.Top)
                .Where(top => top < one.Bottom)
                .DefaultIfEmpty(one.Bottom)
                .Max();

    /// <summary>
    /// A curtain wall stands as one, along its panels where it has any: its mullions would make the facade a comb.
    /// </summary>
    private static Barrier CurtainWall(IGrouping<Whole?, ClassifiedElement> parts)
    {
        var panels = parts.Where(part => part.Kind != ElementKind.Member).ToList();
        var footprint = Region.UnionOf((panels.Count > 0 ? panels : [.. parts]).Select(FootprintOf));
        return new(parts.Min(part => part.Bottom), parts.Max(part => part.Top), footprint, SetsLevels: true);
    }

    private static Region FootprintOf(ClassifiedElement one)
    {
        if (one.Role == EnvelopeRole.Filling)
        {
            return one.Footprint.ConvexHull();
        }

        // An opening as high as the wall parts its footprint.
        var isParted =
            one.Element.Openings.Count > 0
            && one.Footprint.Rings.Count > 1
            && one.Plan.Width <= ClassifiedElement.ThickestWall;
        return isParted ? one.Footprint.ConvexHull() : one.Footprint;
    }

    private sealed record Barrier(double Bottom, double Top, Region Footprint, bool SetsLevels);
}
