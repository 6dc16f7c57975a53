using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;
using IS875Bim.Survey.Site;

namespace IS875Bim.Survey.Openings;

/// <summary>
/// The walls of the small enclosures on a roof. Only cladding round the building's own air is wall area (7.3.2), so a
/// box with no opening and no room in it, such as a tank, is left out. A stair head stays in.
/// </summary>
internal sealed class RooftopWalls
{
    private readonly List<RooftopEnclosure> enclosures = [];

    public RooftopWalls(
        DetachedBuilding building,
        IReadOnlyList<Space> spaces,
        List<WallSurface> walls,
        IReadOnlyList<WallOpening> openings
    )
    {
        Cladding = walls;
        foreach (var (plan, foot, top) in Boxes(building))
        {
            var near = plan.Offset(Tolerances.Packing);
            var own = Cladding
                .Where(wall => Touches(wall.Patch, near, foot))
                .Select(wall => (Wall: wall, Area: wall.Patch.Above(foot).Area))
                .ToList();
            if (own.Count == 0)
            {
                continue;
            }

            var holes = openings.Where(opening => opening.Outline.Any(patch => Touches(patch, near, foot))).ToList();
            var holdsRoom = spaces.Any(space => !space.Body.IsEmpty && IsIn(space.Body.Bounds.Centre, plan, foot, top));
            var isCounted = holes.Count > 0 || holdsRoom;
            var openArea = holes.Where(hole => hole is { Sealed: false, Uncut: false }).Sum(hole => hole.Area);
            enclosures.Add(
                new(
                    own.MaxBy(part => Math.Round(part.Area, 3)).Wall.Element.Name,
                    own.Sum(part => part.Area),
                    openArea,
                    isCounted
                )
            );
            if (!isCounted)
            {
                Cladding =
                [
                    .. Cladding
                        .Select(wall =>
                            Touches(wall.Patch, near, foot) ? wall with { Patch = wall.Patch.Below(foot) } : wall
                        )
                        .Where(wall => wall.Patch.Area > 0),
                ];
            }
        }
    }

    /// <summary>The walls without those of the closed boxes.</summary>
    public List<WallSurface> Cladding { get; }

    public IReadOnlyList<RooftopEnclosure> Enclosures => enclosures;

    /// <summary>
    /// From the top down, each small piece of the indoor volume grows until it joins something larger.
    /// </summary>
    private static List<(Region Plan, double Foot, double Top)> Boxes(DetachedBuilding building)
    {
        var largest = Math.Min(StairHead.LargestPlan, StairHead.LargestShare * building.Footprint.Area);
        List<(Region Plan, double Foot, double Top)> growing = [],
            standing = [];
        var (above, bodies) = (Region.Empty, Region.Empty);
        foreach (var prism in building.Inside.Reverse())
        {
            if (above.IsSameAs(bodies) && prism.Plan.Pieces().All(piece => piece.Area > largest))
            {
                // Nothing small is here or above. One plan stands for all that rises, which keeps a tower quick.
                above = bodies = prism.Plan;
                continue;
            }

            above = above.Union(prism.Plan);
            var pieces = above.Pieces().ToLookup(piece => piece.Area <= largest);
            bodies = Region.UnionOf(pieces[false]);
            standing.AddRange(growing.Where(box => !box.Plan.Intersect(bodies).IsEmpty));
            double TopOf(Region piece) =>
                growing.Where(box => !box.Plan.Intersect(piece).IsEmpty).Select(box => box.Top).Append(prism.Top).Max();
            growing = [.. pieces[true].Select(piece => (piece, prism.Bottom, TopOf(piece)))];
        }

        return standing.FindAll(box =>
            box.Top - box.Foot <= StairHead.Tallest && box.Foot >= building.Ground + Sizes.LowestStorey
        );
    }

    private static bool IsIn(Vec3 point, Region plan, double foot, double top) =>
        point.Z > foot && point.Z < top && plan.Contains(point.XY);

    private static bool Touches(Patch patch, Region plan, double foot) =>
        patch.Region.Bounds.Max.Y > foot + Tolerances.Packing
        && plan.Contains(patch.Frame.PointAt(patch.Above(foot).Region.Bounds.Centre).XY);
}
