using IS875Bim.Geometry.Regions;

namespace IS875Bim.Survey;

/// <summary>
/// Says what stands on the ground: what starts no higher than a plinth, and has nothing built under it. The fill under a
/// ground floor is seldom modelled.
/// </summary>
internal sealed class Soil(IReadOnlyList<Body> bodies, Contacts contacts, double ground)
{
    /// <summary>In m². A footing this large is a raft, which is a floor too.</summary>
    private const double SmallestRaft = 20;

    private readonly double _lowestFoot = Math.Max(
        ground,
        bodies.Where(body => body.IsUpright).Min(body => (double?)body.Bottom) ?? ground
    );

    public static bool IsRaft(Body body) =>
        body.Role == StructuralRole.Footing && body.Plan.Area >= SmallestRaft && body.Shape.Width > Sizes.LowestStorey;

    public bool Reaches(double z) => (z - ground).AtMost(Sizes.HighestPlinth);

    /// <summary>
    /// Whether all of it is near enough to the ground to lie on fill. A roof that comes down to it is not.
    /// </summary>
    public bool IsLow(Body slab) => Reaches(slab.Top - Sizes.SameFloor);

    public bool IsUnder(Body body) => Reaches(body.Bottom) && HasNoFloorUnder(body);

    /// <summary>
    /// Whether it starts above the ground, on a plinth that the model leaves out: no storey fits under it.
    /// </summary>
    public bool LacksPlinth(Body body) =>
        (body.Bottom - _lowestFoot).AtMost(Sizes.LowestStorey) && HasNoFloorUnder(body);

    /// <summary>
    /// The plan of the floors that keep a body off the soil: a basement's or a pit's, and a suspended slab that it lies
    /// on. A slab a little way down, such as blinding or paving, has fill on it.
    /// </summary>
    public Region FloorsUnder(Body body, Func<Body, Region> onSoil)
    {
        List<Region> floors = [];
        foreach (var other in contacts.Near(body.Plan, 0, new(double.NegativeInfinity, body.Bottom)))
        {
            var gap = body.Bottom - other.Top;
            var isSlab = other is { Role: StructuralRole.Deck, IsStair: false };
            if (other.Bottom.AtLeast(body.Bottom) || other.Top >= body.Top)
            {
                continue;
            }

            if (isSlab && gap.AtMost(Tolerances.SameSupport))
            {
                floors.Add(other.Plan.Subtract(onSoil(other)));
            }
            else if (isSlab ? gap.AtLeast(Sizes.Headroom) : IsRaft(other) && !gap.AtMost(Sizes.LowestStorey))
            {
                floors.Add(other.Plan);
            }
        }

        return Region.UnionOf(floors);
    }

    private bool HasNoFloorUnder(Body body) =>
        body.Plan.Intersect(FloorsUnder(body, slab => slab.OnSoil)).Area <= body.Plan.Area / 2;
}
