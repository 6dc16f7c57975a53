using IS875Bim.Geometry.Indexing;
using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;

namespace IS875Bim.Survey.Classification;

/// <summary>Where a building stands.</summary>
/// <param name="BuiltOn">The plan of its rooms, basements included; of its frame or roof where it has no walls.</param>
/// <param name="Ground">Its ground level.</param>
internal sealed record Plot(Region BuiltOn, double Ground);

/// <summary>
/// Tells the site's works from the building: paving, compound walls, earth and strays. Lengths are m.
/// </summary>
internal sealed class SiteEvidence(
    IEnumerable<ClassifiedElement> elements,
    GroundSurface terrain,
    BoxIndex<Space> rooms
)
{
    /// <summary>A proxy further than this from every building is site furniture or a neighbour.</summary>
    private const double ProxyReach = 2;

    /// <summary>What starts no higher than this above the ground or the terrain lies on it.</summary>
    private const double OnGround = 0.6;

    /// <summary>A wall with nothing on it that is lower than this closes no room, whatever lies behind it.</summary>
    private const double LowestRoomWall = 2.45;

    private const double TallestCompoundWall = 4;

    /// <summary>A slab, beam or wall that starts this close above a wall's top may rest on it.</summary>
    private const double BearingGap = 0.3;

    /// <summary>What has less than this share of its plan within the walls lies outside them.</summary>
    private const double Outside = 0.1;

    private readonly Neighbours _neighbours = new(elements);

    /// <summary>
    /// Whether it looks like paving or a compound wall before any building is known. Buildings are then looked for
    /// without it, so that a drive is no canopy and a passage beside the house no room.
    /// </summary>
    /// <param name="one">The element.</param>
    /// <param name="ground">A first estimate of the ground level.</param>
    /// <param name="highestCover">The top of the highest slab or roof of its cluster.</param>
    public bool MayBeSiteWork(ClassifiedElement one, double ground, double highestCover)
    {
        if (one.Identity.IsGiven)
        {
            return false;
        }

        if (one.Role == EnvelopeRole.Cover)
        {
            return one.Top > ground + OnGround && IsPavingOffTheGround(one) && IsUnderTheSky(one);
        }

        var isLow = one.Top < Math.Max(ground, one.Bottom) + LowestRoomWall;
        return highestCover > one.Top + BearingGap
            && (isLow || one.Kind == ElementKind.Wall)
            && IsLooseWall(one, ground)
            && (
                NameEvidence.CompoundWall.Describe(one.Element)
                || NameEvidence.Fence.Describe(one.Element)
                || (isLow && IsUnderTheSky(one))
            );
    }

    /// <summary>Why it is no part of the nearest building; else null.</summary>
    public Exclusion? ExclusionOf(ClassifiedElement one, Plot plot)
    {
        if (one.Identity.IsGiven || one.Element.Body.IsEmpty)
        {
            return null;
        }

        if (MayBePaving(one) && IsPaving(one, plot))
        {
            return Exclusion.Paving;
        }

        if (one is not { Kind: ElementKind.Other, Element.PartOf: null } || !one.Element.IsProxy())
        {
            return null;
        }

        return IsEarth(one, plot) ? Exclusion.Earth
            : IsApart(one, plot) ? Exclusion.Apart
            : null;
    }

    /// <summary>Whether it is a wall on the ground, outside the building, that holds nothing up.</summary>
    public bool IsCompoundWall(ClassifiedElement wall, Plot plot)
    {
        // A leaf of cladding lies outside the rooms too, but all along them.
        const double Leaf = 0.3;

        if (wall.Kind is not (ElementKind.Wall or ElementKind.Column) || wall.Element.Body.IsEmpty)
        {
            return false;
        }

        var isWithin = wall.IsStraight && plot.BuiltOn.Contains(wall.Bounds.Plan.Centre);
        if (isWithin || !IsLooseWall(wall, plot.Ground))
        {
            return false;
        }

        var built = plot.BuiltOn.Clip(wall.Bounds.Plan.Grown(2 * Leaf)).Offset(Leaf);
        return wall.Footprint.Intersect(built).Area < wall.Footprint.Area / 2;
    }

    private static bool MayBePaving(ClassifiedElement one) =>
        IsCalledPaving(one, byName: false)
        || (one.Kind == ElementKind.Slab && one.Element.PredefinedType != "BASESLAB" && !one.Identity.IsLanding)
        || (one.Kind is ElementKind.Covering && one.Role == EnvelopeRole.Cover)
        || (one.Kind is ElementKind.Roof && one.Element.Kind == ElementKind.Other)
        || one.Kind == ElementKind.Ramp;

    private static bool IsCalledPaving(ClassifiedElement one, bool byName = true) =>
        one.Element.Class is "IfcPavement" or "IfcKerb" or "IfcCourse"
        || one.Element.PredefinedType is "PAVING" or "SIDEWALK" or "WEARING"
        || (byName && NameEvidence.Paving.Describe(one.Element));

    private static bool IsEarth(ClassifiedElement proxy, Plot plot)
    {
        const double Proud = 0.3,
            LeastVolume = 2;
        return proxy.Top < plot.Ground + Proud
            && proxy.Element.Volume > LeastVolume
            && plot.BuiltOn.DistanceTo(proxy.Bounds.Plan.Centre) > Proud;
    }

    private static bool IsApart(ClassifiedElement proxy, Plot plot) =>
        plot.BuiltOn.DistanceTo(proxy.Element.Body.Vertices[0].XY) > ProxyReach
        && proxy.Element.PlanHull().Offset(ProxyReach).Intersect(plot.BuiltOn).IsEmpty;

    /// <summary>A wall or pier that starts at the ground, is no higher than a storey, and has nothing on it.</summary>
    private bool IsLooseWall(ClassifiedElement wall, double ground)
    {
        // A slab that only butts against the wall covers this much of the wall and its surround.
        const double HeldShare = 0.12;

        var foot = Math.Max(ground, wall.Bottom);
        var startsAtGround =
            wall is { Kind: ElementKind.Wall or ElementKind.Column, Identity.InCurtainWall: false }
            && wall.Bottom > ground - TallestCompoundWall / 2
            && wall.Top > ground + BearingGap
            && wall.Top <= foot + TallestCompoundWall
            && (wall.Bottom <= ground + OnGround || LiesOnTerrain(wall));
        if (!startsAtGround || wall.Footprint.IsEmpty || HasWindow(wall))
        {
            return false;
        }

        var surround = wall.Footprint.Offset(Neighbours.Contact);
        return !_neighbours
            .Between(wall, wall.Top - BearingGap, wall.Top + BearingGap, Neighbours.Contact)
            .Where(other => MayRestOn(other, wall))
            .Any(other => Neighbours.Share(surround, [other]) > (TouchesLittle(other) ? 0 : HeldShare));

        // A beam or a sheet of cladding touches little of the wall that it stands on.
        bool TouchesLittle(ClassifiedElement other) =>
            wall.Kind == ElementKind.Column || other.Role != EnvelopeRole.Cover;

        // A coping or a fence on a compound wall is neither broad nor high.
        bool MayRestOn(ClassifiedElement other, ClassifiedElement wall) =>
            (other.Role == EnvelopeRole.Cover && other.Footprint.MeanWidth() > OnGround)
            || (other.Identity.Role == StructuralRole.Beam && other.Top > foot + LowestRoomWall)
            || (
                other.Role is EnvelopeRole.Upright or EnvelopeRole.Filling
                && other.Bottom > wall.Top - BearingGap
                && other.Top > Math.Max(foot + LowestRoomWall, wall.Top + OnGround)
            );
    }

    private bool HasWindow(ClassifiedElement wall) =>
        _neighbours
            .Between(wall, wall.Bottom, wall.Top)
            .Any(other =>
                other.Kind == ElementKind.Window
                && wall.Footprint.DistanceTo(other.Bounds.Plan.Centre) < Neighbours.Contact
            );

    private bool IsPaving(ClassifiedElement slab, Plot plot)
    {
        // A slab that starts at the plinth may be a cantilever, and a ramp that climbs higher is a structure.
        const double ThickestBedding = 0.3,
            HighestTerrace = 1.5,
            LeastOfBuilding = 0.25;

        var isLow = slab.Bottom <= plot.Ground + ThickestBedding && Math.Abs(slab.Top - plot.Ground) <= HighestTerrace;
        if ((!isLow && !IsPavingOffTheGround(slab)) || slab.Footprint.IsEmpty)
        {
            return false;
        }

        var within = slab.Footprint.Intersect(plot.BuiltOn);
        var isOutside = within.Area < Math.Min(Outside * slab.Footprint.Area, LeastOfBuilding * plot.BuiltOn.Area);
        if (!isOutside && !RunsUnderAFloor(slab, within))
        {
            return false;
        }

        var beyond = slab.Footprint.Subtract(plot.BuiltOn.Offset(BearingGap));
        bool IsFrameBeyond(ClassifiedElement one) =>
            !IsCompoundWall(one, plot) && beyond.Intersect(one.Footprint).Area > one.Footprint.Area / 2;

        // A veranda is roofed or has a room, and a porch or a deck has a frame of its own.
        return (!isOutside || IsCalledPaving(slab) || (IsUnderTheSky(slab) && !HasRoomOn(slab)))
            && !_neighbours
                .StandingOn(slab)
                .Any(one => one.Top > slab.Top + Proportions.RoomHeight && IsFrameBeyond(one))
            && !_neighbours.Carrying(slab).Any(IsFrameBeyond);
    }

    private bool HasRoomOn(ClassifiedElement slab) =>
        rooms
            .Query(slab.Bounds.Plan.Between(slab.Top, slab.Top + BearingGap))
            .Any(room => room.Body.Footprint.Intersect(slab.Footprint).Area > slab.Footprint.Area / 2);

    /// <summary>A slab that is drawn over the whole plot, with the house and its own floor on top.</summary>
    private bool RunsUnderAFloor(ClassifiedElement slab, Region within)
    {
        const double MostWithin = 0.5,
            TallestPlinth = 1.25,
            Floored = 0.7;
        if (within.Area > MostWithin * slab.Footprint.Area)
        {
            return false;
        }

        var floors = _neighbours
            .Between(slab, slab.Top - Neighbours.Contact, slab.Top + TallestPlinth)
            .Where(other => other.Kind == ElementKind.Slab && other.Footprint.Area < MostWithin * slab.Footprint.Area);
        return Neighbours.Share(within, floors) > Floored;
    }

    /// <summary>On a sloping site a drive may lie well above or below the ground level of the house.</summary>
    private bool IsPavingOffTheGround(ClassifiedElement slab) =>
        (IsCalledPaving(slab) || LiesOnTerrain(slab))
        && !_neighbours.Carrying(slab).Any(other => other.Bottom < slab.Bottom - Proportions.RoomHeight)
        && Neighbours.Share(
            slab.Footprint,
            _neighbours
                .Between(slab, double.NegativeInfinity, slab.Bottom)
                .Where(other => Neighbours.IsFloorOrRoof(other) && !IsCalledPaving(other))
        ) < 0.5;

    private bool LiesOnTerrain(ClassifiedElement one) =>
        terrain.Reaches(one.Bounds.Plan.Between(one.Bottom - OnGround, one.Top + OnGround))
        && !one.Footprint.IsEmpty
        && terrain.HeightAt(one.Footprint.InteriorPoint()) is { } z
        && z >= one.Bottom - OnGround
        && z <= one.Top + OnGround;

    /// <summary>Eaves and sunshades cover a part of what lies beside a house.</summary>
    private bool IsUnderTheSky(ClassifiedElement one)
    {
        const double MostCovered = 0.5,
            TallestHall = 40;
        var covers = _neighbours
            .Between(one, one.Top + Neighbours.Contact, one.Top + TallestHall)
            .Where(other => other.Role == EnvelopeRole.Cover && other.Top > one.Top + BearingGap);
        return Neighbours.Share(one.Footprint, covers) <= MostCovered;
    }
}
