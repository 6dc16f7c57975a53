using IS875Bim.Geometry.Indexing;
using IS875Bim.Geometry.Regions;
using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Survey;

namespace IS875Bim.Structure.Members.Paths;

/// <summary>
/// Says what stands on the ground: what starts no higher than a plinth, and has nothing built under it.
/// </summary>
internal sealed class Soil(Building building, IReadOnlyList<Carrier> carriers, BoxIndex<Carrier> structure)
{
    /// <summary>In m above the ground. The fill under a ground floor is seldom modelled.</summary>
    private const double HighestPlinth = 1.253;

    /// <summary>
    /// In m. No storey fits under what starts lower than this, so only a plinth can be missing there.
    /// </summary>
    private const double LowestStorey = 2.03;

    /// <summary>In m. A floor that is this far under another is a basement's or a pit's.</summary>
    private const double LowestCellar = 1.49;

    /// <summary>
    /// In m. Concrete beams on columns that go this far down are a floor's, and not plinth beams in fill.
    /// </summary>
    private const double DeepestFill = 2.53;

    /// <summary>In m². A footing this large is a raft, which is a floor too.</summary>
    private const double SmallestRaft = 20;

    /// <summary>In m: half the width of the rim by which a floor lies on a basement's walls.</summary>
    private const double Rim = 0.5;

    /// <summary>In m: half the width by which a deck may run on past its last joist.</summary>
    private const double JoistRim = 1.26;

    private readonly double plinth = building.GroundLevel.Value + HighestPlinth;

    private readonly double lowestFoot = Math.Max(
        building.GroundLevel.Value,
        carriers
            .Where(carrier => carrier.Role is StructuralRole.Wall or StructuralRole.Column)
            .Min(carrier => (double?)carrier.Bottom)
            ?? double.NegativeInfinity
    );

    public static bool IsRaft(Carrier carrier) =>
        carrier.Role == StructuralRole.Footing && carrier.Plan.Area >= SmallestRaft && carrier.Shape.Width > 4 * Rim;

    public bool Reaches(double z) => z <= plinth;

    /// <summary>
    /// Whether all of it is near enough to the ground to lie on fill. A roof that comes down to it is not.
    /// </summary>
    public bool IsLow(Carrier slab) => slab.Top <= plinth + 1;

    public bool IsUnder(Carrier carrier) => Reaches(carrier.Bottom) && HasNoFloorUnder(carrier);

    /// <summary>Whether it starts above the ground, on a plinth or podium that the model leaves out.</summary>
    public bool LacksPlinth(Carrier carrier) => carrier.Bottom <= lowestFoot + LowestStorey && HasNoFloorUnder(carrier);

    /// <summary>Sets <see cref="Carrier.OnSoil"/> for the slabs that are neither on piles nor suspended.</summary>
    public void MarkSlabs(TakeDownSettings settings)
    {
        // From the lowest up, since a slab on a slab on the soil is on the soil too.
        var slabs = carriers.Where(carrier => carrier.Role is StructuralRole.Deck or StructuralRole.Finish);
        foreach (var slab in slabs.OrderBy(slab => slab.Bottom))
        {
            if (Selector.MatchesAny(settings.SuspendedSlabs, slab.Element))
            {
                continue;
            }

            if (Selector.MatchesAny(settings.GroundSlabs, slab.Element))
            {
                slab.OnSoil = slab.Plan;
            }
            else if (!slab.IsStair && Reaches(slab.Bottom) && IsLow(slab) && !IsOnPiles(slab))
            {
                var framing = FramingUnder(slab);
                var open = slab.Plan.Subtract(FloorsUnder(slab)).Subtract(framing).Subtract(CellarUnder(slab));
                slab.OnSoil =
                    open.Area >= 0.99 * slab.Plan.Area ? slab.Plan : open.Opened(framing.IsEmpty ? Rim : JoistRim);
            }
        }
    }

    private bool IsOnPiles(Carrier slab) =>
        structure
            .Query(slab.Element.Bounds.Grown(Reach.Touch))
            .Any(other =>
                other.Kind == ElementKind.Pile && slab.Plan.DistanceTo(other.Shape.Centre) <= other.Shape.Length
            );

    private bool HasNoFloorUnder(Carrier carrier) =>
        carrier.Plan.Intersect(FloorsUnder(carrier)).Area <= 0.5 * carrier.Plan.Area;

    private Region FloorsUnder(Carrier carrier) =>
        Region.UnionOf(
            from other in structure.Query(carrier.Element.Bounds.Plan.Between(double.NegativeInfinity, carrier.Bottom))
            let gap = carrier.Bottom - other.Top
            where other.Bottom < carrier.Bottom - 0.005 && other.Top < carrier.Top
            where
                other.Role == StructuralRole.Deck
                    ? !other.IsStair && gap is <= Reach.SameSupport or > LowestCellar
                    : gap > LowestStorey && IsRaft(other)
            select gap > Reach.SameSupport ? other.Plan : other.Plan.Subtract(other.OnSoil)
        );

    /// <summary>A basement whose own floor is not drawn is still known by its rooms.</summary>
    private Region CellarUnder(Carrier slab) =>
        Region.UnionOf(
            from room in building.Spaces
            let box = room.Body.Bounds
            where box.Min.Z < slab.Bottom - LowestCellar && box.Plan.Overlaps(slab.Plan.Bounds)
            select room.Body.Footprint
        );

    /// <summary>Nobody buries steel or timber beams, so a floor on them is clear of the soil.</summary>
    private Region FramingUnder(Carrier slab)
    {
        var beams = structure
            .Query(slab.Plan.Bounds.Between(slab.Bottom - Reach.Packing, slab.Bottom + Reach.Packing))
            .Where(beam => beam is { Role: StructuralRole.Beam, IsLevel: true } && beam.Bottom < slab.Bottom)
            .Where(beam => beam.Family is MaterialFamily.Steel or MaterialFamily.Timber || IsOnTallColumns(beam));
        return RegionShape.HullOf(beams.SelectMany(beam => beam.Plan.Rings).SelectMany(ring => ring));
    }

    private bool IsOnTallColumns(Carrier beam) =>
        structure
            .Query(beam.Element.Bounds.Grown(Reach.BeamEnd))
            .Where(column => column.Role == StructuralRole.Column && column.Bottom < beam.Bottom - DeepestFill)
            .Count(column => !column.PlanAt(beam.Bottom).Offset(Reach.BeamEnd).Intersect(beam.Plan).IsEmpty) >= 2;
}
