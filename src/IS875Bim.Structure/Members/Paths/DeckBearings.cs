using IS875Bim.Geometry.Regions;
using IS875Bim.Model;
using IS875Bim.Survey;

namespace IS875Bim.Structure.Members.Paths;

/// <summary>
/// What slabs, roofs, sheets and finishes rest on: a bed under them, else the beams, bearing walls and columns that
/// reach them. Where these do not hold a slab, it takes the slabs beside it, and then any wall. No slab's choice reads
/// another's. When all have chosen, cantilevers find their back spans, and stairs their ends.
/// </summary>
internal sealed class DeckBearings(Contacts contacts, Soil soil, LoadPaths settled)
{
    /// <summary>In m. A partition this far from every support must be carrying.</summary>
    private const double FurthestFromSupport = 6;

    /// <summary>In m: how far behind a cantilever the supports of its back span are looked for.</summary>
    private const double LongestBackSpan = 12;

    /// <summary>A slab of which this share lies on beds needs no other support.</summary>
    private const double Bedded = 0.8;

    /// <summary>In m². A smaller piece, such as a tread, is not divided into panels.</summary>
    private const double SmallestSlab = 0.5;

    /// <summary>In m². A larger slab under another is a bed, and no drop panel.</summary>
    private const double LargestDrop = 17;

    public static LoadPaths AddTo(LoadPaths paths, List<Body> all, Building building)
    {
        var decks = all.FindAll(deck => !StairBearings.IsFlight(deck));
        var stairs = new StairBearings(all.FindAll(StairBearings.IsFlight), building, paths);
        var search = new DeckBearings(building.Contacts, building.Soil, paths);
        var own = paths.With(InParallel.Map(decks, deck => search.PathOf(deck, stairs.IsLanding(deck))));
        var levered = own.With(InParallel.Map(decks, deck => search.WithBackSpans(own[deck], own)));
        return levered.With(stairs.Settle(levered));
    }

    private static bool OnBeam(Extent own, Extent beam) =>
        (own.Bottom - beam.Top).AtMost(Tolerances.Packing) && !beam.Bottom.AtLeast(own.Top);

    private static bool UnderUpstand(Extent own, Extent beam) => own.Meets(beam, Tolerances.Touch);

    private static bool OnWall(Extent own, Extent wall) => wall.RisesTo(own, Tolerances.Upright);

    private static bool OnAnythingBelow(Extent own, Extent other) => other.RisesTo(own, Tolerances.ThroughFloor);

    /// <summary>Whether a slab is a small, squarish one under another: a drop panel, or a thickening.</summary>
    private static bool IsSmallUnder(Body under, Body slab) =>
        slab is { Role: StructuralRole.Deck, OnSoil.IsEmpty: true }
        && under is { Role: StructuralRole.Deck, OnSoil.IsEmpty: true }
        && under.Bottom < slab.Bottom
        && under.Plan.Area <= Math.Min(LargestDrop, slab.Plan.Area / 4);

    private static void AddWeakerSupports(Body deck, List<Body> near, DeckSupports supports, Func<bool> isHeld)
    {
        var byRole = near.ToLookup(other => other.Role);
        var slabs = byRole[StructuralRole.Deck].Where(other => !other.IsStair).ToList();
        Action[] choices =
        [
            () => supports.AddLines(byRole[StructuralRole.Beam], UnderUpstand),
            () => supports.AddEdges(slabs.Where(other => Math.Round(other.Plan.Area / deck.Plan.Area, 2) > 1)),
            () => supports.AddLines(byRole[StructuralRole.Wall], OnWall),
            () => supports.AddLines(near, OnAnythingBelow),
            () => supports.AddPoints(byRole[StructuralRole.Column], Tolerances.ThroughFloor),
            () => supports.AddEdges(supports.IsEmpty ? slabs : []),
        ];
        foreach (var choice in choices.TakeWhile(_ => !isHeld()))
        {
            choice();
        }
    }

    private LoadPath PathOf(Body deck, bool isLanding) =>
        new(deck, BearingsOf(deck, isLanding), deck.Plan.Area < SmallestSlab ? Spanning.Rigid : Spanning.ByPanels);

    private List<Bearing> BearingsOf(Body deck, bool isLanding)
    {
        var isFinish = deck.Role == StructuralRole.Finish;
        var above = isFinish ? DeckBeds.CeilingDrop : Tolerances.Touch;

        // Of supports in one place, the highest and then the stoutest is taken.
        var near = contacts
            .Near(deck, Tolerances.Packing, Tolerances.ThroughFloor, above)
            .OrderByDescending(other => other.Role == StructuralRole.Beam ? Math.Round(other.Top, 3) : 0)
            .ThenByDescending(other => Math.Round(other.Thickness, 3))
            .ToList();
        var slabs = near.FindAll(other =>
            (other.Role == StructuralRole.Deck && (!other.IsStair || deck.IsStair || isFinish)) || Soil.IsRaft(other)
        );
        var beds = new DeckBeds(deck).Under(slabs.Where(other => !IsSmallUnder(other, deck)));
        if (isFinish && beds.Count == 0)
        {
            beds = new DeckBeds(deck).Over(slabs, DeckBeds.CeilingDrop);
        }

        var covered = beds.Sum(bed => bed.Bed!.Area) / deck.Plan.Area;
        if (covered >= (deck.OnSoil.IsEmpty ? Bedded : 0.999))
        {
            return beds;
        }

        var supports = new DeckSupports(deck, settled);
        var walls = near.FindAll(other => other.Role == StructuralRole.Wall);
        var drops = slabs.Where(other => IsSmallUnder(other, deck) && IsDropPanel(other, deck));
        supports.AddLines(near.Where(other => other.Role == StructuralRole.Beam), OnBeam);
        supports.AddLines(walls.Where(wall => wall.IsBearingWall), OnWall);
        supports.AddPoints(
            [.. near.Where(other => other.Role is StructuralRole.Footing or StructuralRole.Column), .. drops],
            Tolerances.Upright
        );
        if (isLanding)
        {
            supports.AddLines(supports.IsEmpty ? walls : [], OnWall);
            return supports.Bearings;
        }

        // The middle of a slab may lie outside its supports, as that of a balcony does.
        var middle = deck.Plan.Subtract(deck.OnSoil).Centroid;
        bool IsHeld() => covered >= 0.5 || supports.DistanceOutside()(middle).AtMost(Sizes.LongestCantilever / 2);
        if (!IsHeld() && deck.OnSoil.IsEmpty && beds.Count == 0)
        {
            if (soil.IsUnder(deck))
            {
                return soil.IsLow(deck) ? [DeckBeds.OnGround(deck)] : [.. supports.Bearings, .. EdgesOnGround(deck)];
            }

            var thickened = slabs.Where(other => IsSmallUnder(deck, other));
            if (supports.IsEmpty && new DeckBeds(deck).Over(thickened, Tolerances.Touch) is [_, ..] hung)
            {
                return hung;
            }
        }

        AddWeakerSupports(deck, near, supports, IsHeld);
        if (supports.IsEmpty && beds.Count == 0 && soil.LacksPlinth(deck))
        {
            return [DeckBeds.OnGround(deck).AsAssumed()];
        }

        var outside = supports.DistanceOutside();
        bool MustCarry(Body wall) =>
            !wall.IsBearingWall
            && OnWall(deck.ExtentAt(wall.Shape.Centre), wall.ExtentAt(wall.Shape.Centre))
            && !(
                outside(wall.Shape.Centre).AtMost(Sizes.LongestCantilever)
                && supports.DistanceTo(wall.Shape.Centre).AtMost(FurthestFromSupport)
            );
        supports.AddLines(deck.OnSoil.IsEmpty ? walls.FindAll(MustCarry) : [], OnWall);
        return [.. beds, .. supports.Bearings];
    }

    /// <summary>
    /// A drop panel thickens a flat slab over a column, and takes the area round it as the column would.
    /// </summary>
    private bool IsDropPanel(Body under, Body slab) =>
        under.Extent.Meets(slab.Extent, Tolerances.Touch)
        && contacts
            .Near(under, Tolerances.Touch)
            .Exists(column => column.Role == StructuralRole.Column && column.Extent.StartsBelow(under.Extent));

    /// <summary>The edges at which a ramp or a roof comes down to the ground.</summary>
    private IEnumerable<Bearing> EdgesOnGround(Body deck) =>
        deck
            .Plan.Edges()
            .Where(edge => soil.Reaches(deck.ExtentAt(edge.From).Bottom) && soil.Reaches(deck.ExtentAt(edge.To).Bottom))
            .Select(edge => new Bearing(null, new(edge.From, edge.To), deck.Bottom));

    /// <summary>
    /// A balcony that is a slab of its own, as a dropped one is, is held down by the floor that it runs on from.
    /// </summary>
    private LoadPath WithBackSpans(LoadPath path, LoadPaths all)
    {
        var deck = path.Body;
        if (
            path.Spanning == Spanning.Rigid
            || path.Bearings.Count == 0
            || path.Bearings.Any(own => own.Bed is not null)
        )
        {
            return path;
        }

        var held = RegionShape.HullOf(path.Bearings.SelectMany(own => new[] { own.Line.From, own.Line.To }));
        var corners = deck.Plan.Rings.SelectMany(ring => ring);
        if (corners.All(corner => held.DistanceTo(corner).AtMost(2 * Tolerances.SameSupport)))
        {
            return path;
        }

        var supports = path.Bearings.Select(own => own.Support).ToHashSet();
        bool IsOwn(Bearing bearing) =>
            path.Bearings.Any(own =>
                own.Support == bearing.Support && own.Line.DistanceTo(bearing.Line).AtMost(Tolerances.Touch)
            );
        var behind = contacts
            .Near(deck, Tolerances.Upright)
            .Where(other => other is { Role: StructuralRole.Deck, IsStair: false })
            .Where(other => supports.Contains(other) || all[other].Bearings.Any(its => supports.Contains(its.Support)))
            .SelectMany(other => all[other].Bearings)
            .Where(bearing => bearing is { Bed: null, Support.Role: not StructuralRole.Deck } && !IsOwn(bearing))
            .Where(bearing => bearing.Line.DistanceTo(deck.Shape.Centre) <= LongestBackSpan + (deck.Shape.Length / 2))
            .Select(bearing => bearing with { Rule = BearingRule.BackSpan });
        return path with { Bearings = [.. path.Bearings, .. behind] };
    }
}
