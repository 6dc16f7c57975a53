using IS875Bim.Geometry.Indexing;
using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;
using IS875Bim.Survey.Classification;
using IS875Bim.Survey.Enclosing;
using IS875Bim.Survey.Site;

namespace IS875Bim.Survey.Roofs;

/// <summary>Finds the upward faces that are out of doors, and tells roof from overhang, canopy and balcony.</summary>
internal sealed class RoofSurfaces(DetachedBuilding detached, double ground, IReadOnlyList<Level> levels)
{
    /// <summary>In m. A balcony or veranda is between these in depth.</summary>
    private const double NarrowestBalcony = 0.6,
        DeepestBalcony = 4;

    /// <summary>In m. Likewise below the foot of a slope.</summary>
    private const double SlopeDepth = 0.3;

    /// <summary>In m. Half the width of the widest sill or string course.</summary>
    private const double WidestSill = 0.2;

    /// <summary>In m. From a balcony to its door's sill.</summary>
    private const double TallestThreshold = 0.45;

    private readonly Covers _covers = new(detached.Elements);
    private readonly BoxIndex<ClassifiedElement> _doors = new(
        detached.Elements.Where(one => one.Kind == ElementKind.Door),
        one => one.Bounds
    );

    /// <summary>The plan of the floors above the ground that have a floor over them but no walls round them.</summary>
    public Region BareFloors { get; private set; } = Region.Empty;

    public List<RoofSurface> Find()
    {
        var exposed = InParallel
            .Map([.. _covers.Faces.Where(face => face.Top > ground + Sizes.HighestPlinth)], Exposed)
            .Where(part => !part.Sky.IsEmpty || !part.Sheltered.IsEmpty)
            .ToList();
        if (detached.Enclosure != Enclosure.Clad)
        {
            // The sheltered slabs of a frame are its floors.
            return [.. exposed.SelectMany(part => Surfaces(part.Face, RoofSurfaceKind.Canopy, part.Sky, true))];
        }

        var parts = WithoutBareFloors(exposed)
            .ConvertAll(part => (part.Face, part.Sky, part.Sheltered, Rooms: RoomsUnder(part.Face)));
        var roofs = parts
            .Where(part => part.Sky.Intersect(part.Rooms).Opened(Tolerances.Packing).Area > Sizes.SmallestSurface)
            .Select(part => part.Face)
            .ToHashSet();
        var roofElements = roofs.Select(face => face.Owner).ToHashSet();
        List<RoofSurface> surfaces = [];
        foreach (var (face, sky, sheltered, rooms) in parts)
        {
            var isRoof = roofs.Contains(face) || (!face.IsFlat && roofElements.Contains(face.Owner));
            var balconies = face.IsFlat
                ? Region.UnionOf(sky.Union(sheltered).Subtract(rooms).Pieces().Where(piece => IsBalcony(face, piece)))
                : Region.Empty;
            foreach (var (plan, isOpen) in new[] { (sky, true), (sheltered, false) })
            {
                var overRooms = plan.Intersect(rooms);
                overRooms = face.IsFlat && !isRoof ? overRooms.Opened(Tolerances.Packing) : overRooms;
                surfaces.AddRange(Surfaces(face, RoofSurfaceKind.Roof, overRooms, isOpen));
                surfaces.AddRange(Outside(face, plan.Subtract(rooms), balconies, isRoof, isOpen));
            }
        }

        return surfaces;
    }

    /// <summary>
    /// Level slab that lies under another for the width of a room is the floor of a storey without walls, and neither
    /// roof nor balcony. The slabs of one level are taken together, however they are jointed.
    /// </summary>
    private List<Exposure> WithoutBareFloors(List<Exposure> exposed)
    {
        var candidates = exposed.FindAll(part => !part.UnderFloor.IsEmpty);
        Dictionary<double, Region> floors = [];
        return exposed.ConvertAll(part =>
        {
            if (part.UnderFloor.IsEmpty)
            {
                return part;
            }

            if (!floors.TryGetValue(part.Face.Top, out var floor))
            {
                var level = candidates.Where(other => Math.Abs(other.Face.Top - part.Face.Top) < Sizes.FloorBuildUp);
                floor = Region
                    .UnionOf(level.Select(other => other.UnderFloor))
                    .Closed(WidestSill)
                    .Opened(Tolerances.WithAccuracy(DeepestBalcony) / 2);
                floors[part.Face.Top] = floor;
                BareFloors = BareFloors.Union(floor);
            }

            return part with
            {
                Sheltered = part.Sheltered.Subtract(floor),
            };
        });
    }

    private static IEnumerable<RoofSurface> Surfaces(CoverFace face, RoofSurfaceKind kind, Region plan, bool isOpen) =>
        (face.IsCurved && plan.Area > face.Plan.Area / 2)
        || (plan.Area >= Sizes.Chink && plan.Area > 0.01 * plan.Perimeter)
            ? [face.ToSurface(kind, plan, isOpen)]
            : [];

    /// <summary>
    /// The part of a plan over which <paramref name="upper"/> is more than this far above <paramref name="lower"/>.
    /// </summary>
    private static Region Higher(Region plan, Incline upper, Incline lower, double by)
    {
        var (rise, centre) = (upper.Gradient - lower.Gradient, plan.Bounds.Centre);
        var lead = upper.HeightAt(centre) - lower.HeightAt(centre) - by;
        return Math.Abs(lead) >= rise.Length * plan.Bounds.Size.Length
            ? lead > 0
                ? plan
                : Region.Empty
            : plan.ClipToHalfPlane(centre - (rise * (lead / rise.Dot(rise))), rise.Unit());
    }

    private Exposure Exposed(CoverFace face)
    {
        var indoors = detached.Inside.PlanAt(face.Top + (2 * Tolerances.Accuracy));
        var sky = face.IsFlat ? face.Plan.Subtract(indoors) : face.Plan;
        var sheltered = Region.Empty;
        var underFloor = Region.Empty;
        var above = _covers.Within(sky.Bounds.Grown(-0.001).Between(face.Bottom - 0.002, double.MaxValue));
        foreach (var other in above.Where(other => !IsOneSurface(face, other)).OrderBy(other => other.Bottom))
        {
            if (sky.IsEmpty || !other.Plan.Bounds.Overlaps(sky.Bounds))
            {
                continue;
            }

            var lid = Higher(other.Plan, other.Plane, face.Plane, LeadToHide(other, face));
            var shelter = sky.Intersect(Higher(lid, other.Plane, face.Plane, Sizes.SameFloor));
            sheltered = sheltered.Union(shelter);
            underFloor = face.IsFlat && other.IsFlat ? underFloor.Union(shelter) : underFloor;
            sky = sky.Subtract(lid);
        }

        return new(
            face,
            sky,
            (face.IsFlat ? sheltered : sheltered.Subtract(indoors)).Opened(Tolerances.Packing),
            underFloor
        );
    }

    private static bool IsOneSurface(CoverFace face, CoverFace other) =>
        other == face || (face.IsCurved && other.IsCurved && other.Owner == face.Owner && other.Bottom < face.Top);

    /// <summary>
    /// How far a face must lie above another to hide it. Of two in one plane the larger is the roof, and of two that
    /// are equal the one whose GlobalId sorts first.
    /// </summary>
    private static double LeadToHide(CoverFace upper, CoverFace lower)
    {
        if ((upper.Plane.Gradient - lower.Plane.Gradient).Length >= 1e-4)
        {
            return 0;
        }

        var (first, second) = (upper.Owner.Element, lower.Owner.Element);
        var order = Math.Round(lower.Plan.Area - upper.Plan.Area, 1).CompareTo(0);
        order = order != 0 ? order : string.CompareOrdinal(first.GlobalId, second.GlobalId);
        return order < 0 || (order == 0 && first.Index < second.Index) ? -0.001 : 0.001;
    }

    private Region RoomsUnder(CoverFace face) =>
        Region.UnionOf(
            detached
                .Inside.Between(
                    face.Bottom - (face.IsFlat ? Sizes.FloorDepth : SlopeDepth),
                    face.Top - (2 * Tolerances.Accuracy)
                )
                .Select(prism => prism.Plan.Clip(face.Plan.Bounds.Grown(NarrowestBalcony)))
        );

    private static IEnumerable<RoofSurface> Outside(
        CoverFace face,
        Region plan,
        Region balconies,
        bool isRoof,
        bool isOpen
    )
    {
        if (plan.Area < Sizes.Chink)
        {
            return [];
        }

        if (isRoof && isOpen)
        {
            return Surfaces(face, RoofSurfaceKind.Overhang, plan, true);
        }

        // Copings, sills and string courses are too narrow to be anything.
        var canopies = plan.Subtract(balconies)
            .Pieces()
            .Where(piece => !face.IsFlat || !piece.Opened(WidestSill).IsEmpty);
        return Surfaces(face, RoofSurfaceKind.Balcony, plan.Intersect(balconies), isOpen)
            .Concat(canopies.SelectMany(piece => Surfaces(face, RoofSurfaceKind.Canopy, piece, isOpen)));
    }

    /// <summary>
    /// A slab that people can step onto: wide enough, and at a door's sill or at a floor with rooms beside it.
    /// </summary>
    private bool IsBalcony(CoverFace face, Region plan) =>
        face.IsFlat
        && face.Owner.Kind is not (ElementKind.Window or ElementKind.Shading or ElementKind.Plate)
        && !plan.Opened((NarrowestBalcony / 2) - 0.001).IsEmpty
        && (
            _doors
                .Query(plan.Bounds.Grown(Sizes.ThickestWall).Between(face.Top, face.Top + 0.5))
                .Any(door =>
                    Math.Abs(door.Bottom - face.Top).AtMost(TallestThreshold)
                    && plan.DistanceTo(door.Plan.Centre).AtMost(Sizes.ThickestWall)
                )
            || (
                face.Owner.Kind != ElementKind.Roof
                && levels.Any(level => Math.Abs(level.Z - face.Top) < TallestThreshold)
                && !plan.Offset(0.5).Intersect(detached.Inside.PlanAt(face.Top + 1.5)).IsEmpty
            )
        );

    /// <summary>
    /// What of a face is out of doors: under the sky, or sheltered, and that perhaps by a level slab.
    /// </summary>
    private sealed record Exposure(CoverFace Face, Region Sky, Region Sheltered, Region UnderFloor);
}
