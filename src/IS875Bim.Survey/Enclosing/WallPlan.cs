using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;

namespace IS875Bim.Survey.Enclosing;

/// <summary>The walls of one band in plan, and the areas that they surround.</summary>
internal sealed class WallPlan
{
    /// <summary>Half the widest break in a wall that still leaves a room a room.</summary>
    public const double Breach = 1.25;

    /// <summary>In m. Thinner than a pane of glass, so that a rim round a room lies within its walls.</summary>
    private const double Rim = 0.004;

    /// <summary>In m². What is smaller is a cavity or a flue.</summary>
    private const double SmallestArea = 0.5;

    /// <summary>The share of its outline that walls close, for a room with a break in its wall.</summary>
    public const double BreachedShare = 0.85;

    /// <summary>In m. The widest bay of an ordinary frame.</summary>
    private const double WidestBay = 8;

    /// <summary>The same where the wall of a bay is missing: three sides of a square room, less a little.</summary>
    private const double BayShare = 0.7;

    /// <summary>
    /// The same for a shed with an open side: three sides of a plan twice as long as wide, less a little.
    /// </summary>
    private const double OpenSidedShare = 0.5;

    public WallPlan(IReadOnlyList<Region> footprints)
    {
        var walls = Joined(Region.UnionOf(footprints));
        Filled = walls.Filled();
        List<Region> areas = [.. Filled.Subtract(walls).Pieces().Where(piece => piece.Area >= SmallestArea)];
        Areas =
        [
            .. areas.Select(walled => new WalledArea(walled, Walling.AllRound)),
            .. Pockets(areas.Sum(walled => walled.Area)),
        ];
    }

    /// <summary>The walls and all that they close in.</summary>
    public Region Filled { get; }

    /// <summary>The areas that may be rooms.</summary>
    public IReadOnlyList<WalledArea> Areas { get; }

    public WalledArea? AreaAt(Vec2 point) =>
        Areas.FirstOrDefault(walled => walled.Plan.Bounds.Contains(point) && walled.Plan.Contains(point));

    /// <summary>
    /// Closes the joints. Two thin panes that miss each other at a corner are still apart after a plain closing, so
    /// each area that the grown walls shut in gets a rim.
    /// </summary>
    private static Region Joined(Region walls)
    {
        var grown = walls.Offset(Tolerances.Joint);
        var joined = walls.Union(grown.Offset(-Tolerances.Joint));
        if (grown.Holes().Count <= joined.Holes().Count)
        {
            return joined;
        }

        var areas = grown.Filled().Subtract(grown).Pieces().Select(piece => piece.Offset(Tolerances.Joint));
        return Region.UnionOf([joined, .. areas.Select(area => area.Offset(Rim).Subtract(area))]);
    }

    /// <summary>
    /// Areas that the walls nearly close, from the smallest break to the largest: a room with a break in its wall, a
    /// storey that lacks the wall of a bay, and one with an open side. The last two count only where they are most of
    /// the storey, for a porch or loggia has the same shape but is small beside the rooms.
    /// </summary>
    private List<WalledArea> Pockets(double closedArea)
    {
        var hull = Filled.IsEmpty ? Filled : Filled.ConvexHull();
        if (hull.Area - Filled.Area < Sizes.SmallestRoom)
        {
            return [];
        }

        var breached = PocketsWithin(Filled.Closed(Breach), Filled, BreachedShare);
        var enclosed = closedArea + breached.Sum(pocket => pocket.Area);
        List<Region> openSided = [];
        if (hull.Area - Filled.Area > enclosed)
        {
            var taken = Region.UnionOf([Filled, .. breached]);
            openSided = PocketsWithin(Filled.Closed(WidestBay / 2), taken, BayShare);
            openSided.AddRange(PocketsWithin(hull, Region.UnionOf([taken, .. openSided]), OpenSidedShare));
        }

        var isMostOfStorey = openSided.Sum(pocket => pocket.Area) > Math.Max(Sizes.SmallestRoom, enclosed);
        return
        [
            .. breached.Select(pocket => new WalledArea(pocket, Walling.Breached)),
            .. isMostOfStorey ? openSided.Select(pocket => new WalledArea(pocket, Walling.OpenSided)) : [],
        ];
    }

    /// <summary>The areas within an outline that have walls along this share of their edge, columns apart.</summary>
    private List<Region> PocketsWithin(Region outline, Region taken, double walledShare)
    {
        var pockets = outline.Filled().Subtract(taken).Opened(Tolerances.Touch).Pieces();
        return [.. pockets.Where(pocket => pocket.Area >= Sizes.SmallestRoom && IsWalled(pocket.Filled()))];

        bool IsWalled(Region pocket) =>
            pocket.Offset(Rim).Subtract(pocket).Intersect(Filled).Area / Rim >= walledShare * pocket.Perimeter;
    }
}

internal enum Walling
{
    AllRound,
    Breached,
    OpenSided,
}

/// <summary>An area between walls: a room, a courtyard, a terrace behind its parapet or a garden.</summary>
internal sealed record WalledArea(Region Plan, Walling Walling)
{
    private const int Grid = 4;

    private Vec2[]? _samples;

    public bool IsWalledRound => Walling == Walling.AllRound;

    /// <summary>Points spread over it, the first of them well inside.</summary>
    public Vec2[] Samples => _samples ??= Spread();

    private Vec2[] Spread()
    {
        var box = Plan.MinimumRectangle();
        var steps =
            Plan.Area < 30 ? 2
            : Plan.Area < 200 ? Grid
            : 2 * Grid;
        var grid = Enumerable
            .Range(0, steps * steps)
            .Select(i => box.PointAt(new(box.Length * Station(i % steps), box.Width * Station(i / steps))))
            .Where(Plan.Contains)
            .ToList();
        var first =
            Plan.Contains(Plan.Centroid) && (Plan.Centroid - Plan.NearestOnEdge(Plan.Centroid)).Length > 0.3
                ? Plan.Centroid
            : grid.Count == 0 ? Plan.InteriorPoint()
            : grid.MaxBy(point => (point - Plan.NearestOnEdge(point)).Length - (0.01 * (point - Plan.Centroid).Length));
        return [first, .. grid];

        // Symmetric, so that turning or mirroring changes nothing, and a little off the round figures where slabs meet.
        double Station(int i) => 0.973 * (((i + 0.5) / steps) - 0.5);
    }
}
