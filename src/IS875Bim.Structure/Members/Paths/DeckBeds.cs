using IS875Bim.Geometry.Regions;
using IS875Bim.Survey;

namespace IS875Bim.Structure.Members.Paths;

/// <summary>
/// Finds the areas over which a slab or finish lies on another slab, on a raft or on the soil, or hangs under a slab.
/// Load goes straight through such a bed.
/// </summary>
internal sealed class DeckBeds(Body deck)
{
    /// <summary>In m: how far a ceiling may hang.</summary>
    public const double CeilingDrop = 2.5;

    private readonly List<Bearing> _beds = [];
    private Region _free = deck.Plan;

    public static Bearing OnGround(Body deck) =>
        Bearing.At(null, deck.Plan.Centroid, deck.Bottom) with
        {
            Bed = deck.Plan,
        };

    /// <summary>It lies on the highest slab under it, and on the soil where there is none.</summary>
    public List<Bearing> Under(IEnumerable<Body> slabs)
    {
        foreach (var slab in slabs.OrderByDescending(slab => Math.Round(slab.Top, 3)))
        {
            Lay(slab, (own, other) =>
                other.Bottom < own.Bottom - (Tolerances.Accuracy / 3) && own.Meets(other, Tolerances.SameSupport)
            );
        }

        if (_free.Intersect(deck.OnSoil) is { IsEmpty: false } onSoil)
        {
            _beds.Add(OnGround(deck) with { Bed = onSoil });
        }

        return _beds;
    }

    /// <summary>It hangs from the lowest slab over it.</summary>
    public List<Bearing> Over(IEnumerable<Body> slabs, double drop)
    {
        foreach (var slab in slabs.OrderBy(slab => Math.Round(slab.Bottom, 3)))
        {
            Lay(slab, (own, other) => other.Top.AtLeast(own.Top) && own.Meets(other, drop));
        }

        return _beds;
    }

    private void Lay(Body slab, Func<Extent, Extent, bool> lies)
    {
        if (deck.IsLevel && slab.IsLevel && !lies(deck.Extent, slab.Extent))
        {
            return;
        }

        // A narrow lap is a slab's edge on its neighbour, and no bed.
        var bed = _free.Intersect(slab.Plan);
        var isNarrow = bed.IsEmpty || (2 * bed.Area / bed.Perimeter).AtMost(Tolerances.SameSupport);
        if (isNarrow && bed.Area < deck.Plan.Area / 2)
        {
            return;
        }

        var point = bed.InteriorPoint();
        if (lies(deck.ExtentAt(point), slab.ExtentAt(point)))
        {
            _beds.Add(Bearing.At(slab, point, deck.ExtentAt(point).Bottom) with { Bed = bed });
            _free = _free.Subtract(slab.Plan);
        }
    }
}
