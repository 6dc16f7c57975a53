using IS875Bim.Geometry.Regions;
using IS875Bim.Model;
using IS875Bim.Settings;

namespace IS875Bim.Survey.Bodies;

/// <summary>
/// Finds the part of each low slab that lies on the soil: all that is not over a basement, on piles or on a frame. The
/// settings may name a slab as either.
/// </summary>
internal sealed class GroundSlabs(Contacts contacts, Soil soil, IReadOnlyList<Floor> floors, IReadOnlyList<Space> rooms)
{
    /// <summary>
    /// In m. Concrete beams on columns that go this far down are a floor's, and not plinth beams in fill.
    /// </summary>
    private const double DeepestFill = 2.5;

    /// <summary>In m: half the width of the rim by which a floor lies on a basement's walls.</summary>
    private const double Rim = 0.5;

    private readonly Dictionary<Body, Region> _onSoil = [];

    public static Body[] Mark(
        Body[] bodies,
        Contacts contacts,
        IReadOnlyList<Floor> floors,
        IReadOnlyList<Space> rooms,
        double ground,
        TakeDownSettings settings
    )
    {
        var search = new GroundSlabs(contacts, new(bodies, contacts, ground), floors, rooms);
        var slabs = bodies.Where(body =>
            body.Role is StructuralRole.Deck or StructuralRole.Finish
            && !Selector.MatchesAny(settings.SuspendedSlabs, body.Element)
        );

        // From the lowest up, since a slab on a slab on the soil is on the soil too.
        foreach (var slab in slabs.OrderBy(slab => slab.Bottom))
        {
            var isNamed = Selector.MatchesAny(settings.GroundSlabs, slab.Element);
            search._onSoil[slab] = isNamed ? slab.Plan : search.PartOnSoil(slab);
        }

        return Array.ConvertAll(bodies, body =>
            search.OnSoil(body) is { IsEmpty: false } part ? body.With(onSoil: part) : body
        );
    }

    private Region OnSoil(Body slab) => _onSoil.GetValueOrDefault(slab, Region.Empty);

    private Region PartOnSoil(Body slab)
    {
        if (slab.IsStair || !soil.Reaches(slab.Bottom) || !soil.IsLow(slab) || IsOnPiles(slab))
        {
            return Region.Empty;
        }

        var framing = FramingUnder(slab);
        var open = slab.Plan.Subtract(soil.FloorsUnder(slab, OnSoil)).Subtract(framing).Subtract(CellarUnder(slab));

        // A deck runs on past its last joist by up to their spacing.
        return open.Area >= 0.99 * slab.Plan.Area ? slab.Plan : open.Opened(framing.IsEmpty ? Rim : DeepestFill / 2);
    }

    private bool IsOnPiles(Body slab) =>
        contacts.Near(slab, Tolerances.Touch).Exists(other => other.Kind == ElementKind.Pile);

    /// <summary>
    /// A basement whose own slab is not drawn is still known by its rooms, or by the walls on its floor.
    /// </summary>
    private Region CellarUnder(Body slab)
    {
        var cellars = rooms
            .Select(room => room.Body)
            .Where(room => room.Bounds.Plan.Overlaps(slab.Plan.Bounds))
            .Where(room => (slab.Bottom - room.Bounds.Min.Z).AtLeast(Sizes.Headroom))
            .Select(room => room.Footprint);
        var lower = floors.LastOrDefault(floor => (slab.Bottom - floor.Level).AtLeast(Sizes.LowestStorey));
        if (lower is null)
        {
            return Region.UnionOf(cellars);
        }

        var headHeight = lower.Level + Sizes.Headroom;
        var walls = contacts
            .Near(slab.Plan, Sizes.ThickestWall, new(headHeight, headHeight))
            .Where(wall => wall.IsUpright && Math.Abs(wall.Bottom - lower.Level).AtMost(Sizes.FloorBuildUp));
        var walled = Region.UnionOf(walls.Select(wall => wall.Plan)).Closed(Tolerances.Touch).Filled();
        return Region.UnionOf([.. cellars, walled.Opened(Rim)]);
    }

    /// <summary>A floor on steel or timber beams is clear of the soil, since these are never buried.</summary>
    private Region FramingUnder(Body slab)
    {
        var underside = new Extent(slab.Bottom - Tolerances.Packing, slab.Bottom + Tolerances.Packing);
        var beams = contacts
            .Near(slab.Plan, Tolerances.Touch, underside)
            .Where(beam => beam is { Role: StructuralRole.Beam, IsLevel: true } && !beam.Bottom.AtLeast(slab.Bottom))
            .Where(beam => beam.Family is MaterialFamily.Steel or MaterialFamily.Timber || IsOnTallColumns(beam));
        return RegionShape.HullOf(beams.SelectMany(beam => beam.Plan.Rings).SelectMany(ring => ring));
    }

    private bool IsOnTallColumns(Body beam) =>
        contacts
            .Near(beam, Tolerances.BeamEnd)
            .Count(column => column.Role == StructuralRole.Column && !(beam.Bottom - column.Bottom).AtMost(DeepestFill))
        >= 2;
}
