using IS875Bim.Geometry.Indexing;
using IS875Bim.Geometry.Regions;
using IS875Bim.Model;
using IS875Bim.Survey.Classification;

namespace IS875Bim.Survey.Site;

/// <summary>
/// Finds paving: slabs on the ground outside the walls, with no frame on or under them. A veranda is roofed or has a
/// room on it, and stays. So does all of a slab that is a suspended floor anywhere.
/// </summary>
internal sealed class Paving(
    Contacts contacts,
    GroundSurface terrain,
    BoxIndex<Space> rooms,
    CompoundWalls compoundWalls
)
{
    /// <summary>What has less than this share of its plan within the walls lies outside them.</summary>
    private const double Outside = 0.1;

    /// <summary>What lies under more than this share of the building is its floor, however far it runs on.</summary>
    private const double LeastOfBuilding = 0.25;

    /// <summary>Whether it looks like a drive up a hill, before any building is known.</summary>
    public bool MayBeDrive(ClassifiedElement one, double ground) =>
        one.Role == EnvelopeRole.Cover
        && !(one.Top - ground).AtMost(Sizes.FloorBuildUp)
        && LiesOnSlope(one.Body)
        && contacts.IsUnderTheSky(one.Body);

    public bool IsPaving(ClassifiedElement one, Plot plot)
    {
        // A slab that starts at the plinth may be a cantilever, and a ramp that climbs higher is a structure.
        var slab = one.Body;
        var isLow =
            (slab.Bottom - plot.Ground).AtMost(Tolerances.SameSupport)
            && Math.Abs(slab.Top - plot.Ground).AtMost(Sizes.Headroom);
        if (!MayBePaving(one) || !(isLow || LiesOnSlope(slab) || LiesOnFill(slab, plot)))
        {
            return false;
        }

        var within = slab.Plan.Intersect(plot.BuiltOn);
        var isOutside = within.Area < Math.Min(Outside * slab.Plan.Area, LeastOfBuilding * plot.BuiltOn.Area);
        var isOpen = isOutside && (IsCalledPaving(slab) || (contacts.IsUnderTheSky(slab) && !HasRoomOn(slab)));
        if (!isOpen && (isOutside || !RunsUnderAFloor(slab, within)))
        {
            return false;
        }

        // A porch or a deck has a frame of its own.
        var beyond = slab.Plan.Subtract(plot.BuiltOn.Offset(Tolerances.SameSupport));
        var standing = contacts.StandingOn(slab).Where(other => other.Top > slab.Top + Sizes.LowestStorey);
        var hasFrame = standing
            .Concat(contacts.Carrying(slab))
            .Any(other =>
                beyond.Intersect(other.Plan).Area > ContactQuestions.Most * other.Plan.Area
                && !compoundWalls.IsOne(other, plot)
            );
        return !hasFrame && !IsSuspended(slab, plot);
    }

    /// <summary>
    /// Whether a room's worth of it spans between the walls of a storey below, or lies over a floor of the building. To
    /// weigh a yard is safer than to lose a floor. Paving that only laps a basement's wall spans nothing.
    /// </summary>
    private bool IsSuspended(Body slab, Plot plot)
    {
        var walls = contacts
            .Carrying(slab)
            .Where(other => other.Role == StructuralRole.Wall && (slab.Bottom - other.Bottom).AtLeast(Sizes.Headroom))
            .Where(wall => !compoundWalls.IsOne(wall, plot));
        var bearing = Region.UnionOf(walls.Select(wall => wall.Plan.Intersect(slab.Plan)));
        var spanned = bearing.IsEmpty ? bearing : bearing.ConvexHull().Subtract(bearing);
        var overFloors = FloorsBelow(slab).Intersect(plot.BuiltOn);
        return spanned.Union(overFloors).Intersect(slab.Plan).Area >= Sizes.SmallestRoom;
    }

    private Region FloorsBelow(Body slab) =>
        Region.UnionOf(
            contacts
                .Between(slab, double.NegativeInfinity, slab.Bottom)
                .Where(other => other.IsFloorOrRoof && (slab.Bottom - other.Top).AtLeast(Sizes.Headroom))
                .Select(other => other.Plan)
        );

    /// <summary>
    /// A yard may be made up to the plinth. It runs on further than a cantilever could, has no floor under it, and has
    /// no beams but the building's along its edge.
    /// </summary>
    private bool LiesOnFill(Body slab, Plot plot)
    {
        var ground = terrain.HeightAt(slab.Plan.InteriorPoint()) ?? plot.Ground;
        if (
            !slab.Extent.Depth.AtMost(Sizes.FloorBuildUp) || !Math.Abs(slab.Bottom - ground).AtMost(Sizes.HighestPlinth)
        )
        {
            return false;
        }

        var far = slab.Plan.Subtract(plot.BuiltOn.Offset(Sizes.LongestCantilever));
        var heights = new Extent(slab.Bottom - Tolerances.Packing, slab.Top);
        return far.Area > Sizes.Chink
            && FloorsBelow(slab).Intersect(slab.Plan).Area < Sizes.SmallestRoom
            && !contacts.Near(far, Tolerances.Packing, heights).Exists(other => other.Role == StructuralRole.Beam);
    }

    private static bool MayBePaving(ClassifiedElement one) =>
        IsClassedAsPaving(one.Element)
        || (one.Kind == ElementKind.Slab && one.Element.PredefinedType != "BASESLAB" && !one.Identity.IsLanding)
        || one is { Kind: ElementKind.Covering, Role: EnvelopeRole.Cover }
        || one is { Kind: ElementKind.Roof, Element.Kind: ElementKind.Other }
        || one.Kind == ElementKind.Ramp;

    private static bool IsClassedAsPaving(Element element) =>
        element.Class is "IfcPavement" or "IfcKerb" or "IfcCourse"
        || element.PredefinedType is "PAVING" or "SIDEWALK" or "WEARING";

    private static bool IsCalledPaving(Body slab) =>
        IsClassedAsPaving(slab.Element) || NameEvidence.Paving.Describe(slab.Element);

    private bool HasRoomOn(Body slab) =>
        rooms
            .Query(slab.Bounds.Plan.Between(slab.Top, slab.Top + Tolerances.SameSupport))
            .Any(room => room.Body.Footprint.Intersect(slab.Plan).Area > ContactQuestions.Most * slab.Plan.Area);

    /// <summary>A slab that is drawn over the whole plot, with the house and its own floor on top.</summary>
    private bool RunsUnderAFloor(Body slab, Region within)
    {
        var half = ContactQuestions.Most * slab.Plan.Area;
        var floors = contacts
            .Between(slab, slab.Top - Tolerances.Packing, slab.Top + Sizes.HighestPlinth)
            .Where(other => other.Kind == ElementKind.Slab && other.Plan.Area < half);
        return within.Area <= half && within.ShareUnder(floors) > 1 - LeastOfBuilding;
    }

    /// <summary>
    /// On a sloping site a drive lies well above or below the house's ground. What a beam holds, or a storey's walls,
    /// or what lies over a floor, is no drive, whatever it is called.
    /// </summary>
    private bool LiesOnSlope(Body slab)
    {
        var floors = contacts.Between(slab, double.NegativeInfinity, slab.Bottom);
        return (IsCalledPaving(slab) || terrain.Meets(slab))
            && !contacts.Near(slab, 0).Exists(other => other.Role == StructuralRole.Beam)
            && !contacts.Carrying(slab).Any(other => other.Bottom < slab.Bottom - Sizes.LowestStorey)
            && slab.Plan.ShareUnder(floors.Where(other => other.IsFloorOrRoof && !IsCalledPaving(other)))
                < ContactQuestions.Most;
    }
}
