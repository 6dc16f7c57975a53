using IS875Bim.Model;
using IS875Bim.Survey.Classification;

namespace IS875Bim.Survey.Site;

/// <summary>Finds the walls and piers that stand on the ground outside, and hold nothing up. Lengths are m.</summary>
internal sealed class CompoundWalls(Contacts contacts, GroundSurface terrain)
{
    /// <summary>A wall with nothing on it that is lower than this closes no room, whatever lies behind it.</summary>
    private const double LowestRoomWall = 2.45;

    private const double TallestCompoundWall = 4;

    /// <summary>
    /// A slab that only butts against a wall covers less than this share of the wall and its surround.
    /// </summary>
    private const double HeldShare = 0.12;

    /// <summary>Whether it looks like one before any building is known. A high one needs its name.</summary>
    /// <param name="wall">Any body.</param>
    /// <param name="ground">A first estimate of the ground level.</param>
    /// <param name="highestCover">The top of the highest slab or roof of its cluster.</param>
    public bool MayBeOne(Body wall, double ground, double highestCover)
    {
        var isLow = wall.Top < Math.Max(ground, wall.Bottom) + LowestRoomWall;
        var isNamed = NameEvidence.CompoundWall.Describe(wall.Element) || NameEvidence.Fence.Describe(wall.Element);
        return highestCover > wall.Top + Tolerances.SameSupport
            && (isLow || (isNamed && wall.Kind == ElementKind.Wall))
            && StartsAtGround(wall, ground)
            && IsLoose(wall, ground)
            && (isNamed || contacts.IsUnderTheSky(wall));
    }

    public bool IsOne(Body wall, Plot plot)
    {
        if (!StartsAtGround(wall, plot.Ground) && !FollowsTheSlope(wall, plot.Ground))
        {
            return false;
        }

        // A leaf of cladding lies outside the rooms too, but all along them.
        var built = plot
            .BuiltOn.Clip(wall.Bounds.Plan.Grown(2 * Tolerances.SameSupport))
            .Offset(Tolerances.SameSupport);
        return wall.Plan.Intersect(built).Area < ContactQuestions.Most * wall.Plan.Area && IsLoose(wall, plot.Ground);
    }

    private bool StartsAtGround(Body wall, double ground) =>
        IsWallOrPier(wall)
        && wall.Bottom > ground - (TallestCompoundWall / 2)
        && wall.Top > ground + Tolerances.SameSupport
        && (wall.Top - Math.Max(ground, wall.Bottom)).AtMost(TallestCompoundWall)
        && ((wall.Bottom - ground).AtMost(Sizes.FloorBuildUp) || terrain.Meets(wall));

    private static bool IsWallOrPier(Body wall) =>
        wall is { Kind: ElementKind.Wall or ElementKind.Column, Identity.InCurtainWall: false, Mesh.IsEmpty: false };

    /// <summary>
    /// A boundary steps up and down a sloping plot, often past the edge of the terrain that is drawn. So it has the
    /// terrain at its foot, or starts within a storey above the ground on nothing but a footing or a yard.
    /// </summary>
    private bool FollowsTheSlope(Body wall, double ground)
    {
        if (!IsWallOrPier(wall) || !wall.Extent.Depth.AtMost(TallestCompoundWall))
        {
            return false;
        }

        var isRaised = wall.Bottom > ground && (wall.Bottom - ground).AtMost(Sizes.LowestStorey);
        var under = contacts
            .Between(wall, double.NegativeInfinity, wall.Bottom)
            .Where(other => other.Extent.StartsBelow(wall.Extent) && other.Role != StructuralRole.Footing)
            .Where(other => !MayBeYard(other));
        return (isRaised || terrain.IsAtFootOf(wall)) && wall.Plan.ShareUnder(under) < ContactQuestions.Most;
    }

    /// <summary>Broader than a balcony, open to the sky, and with no beam or storey under it.</summary>
    private bool MayBeYard(Body slab) =>
        slab.Kind == ElementKind.Slab
        && slab.Plan.MeanWidth() > Sizes.LongestCantilever
        && contacts.IsUnderTheSky(slab)
        && !contacts
            .Carrying(slab)
            .Any(other => other.Role == StructuralRole.Beam || (slab.Bottom - other.Bottom).AtLeast(Sizes.Headroom));

    /// <summary>It has no window, and has nothing on it.</summary>
    private bool IsLoose(Body wall, double ground)
    {
        if (contacts.Near(wall, 0).Exists(IsWindowInIt))
        {
            return false;
        }

        var roomTop = Math.Max(ground, wall.Bottom) + LowestRoomWall;
        var head = new Extent(wall.Top - Tolerances.SameSupport, wall.Top + Tolerances.SameSupport);
        return !contacts.Near(wall.Plan, Tolerances.Packing, head).Exists(RestsOnIt);

        bool IsWindowInIt(Body other) =>
            other.Kind == ElementKind.Window && wall.Plan.DistanceTo(other.Shape.Centre).AtMost(Tolerances.Packing);

        // A coping or a fence on a compound wall is neither broad nor high.
        bool RestsOnIt(Body other)
        {
            if (other.IsCover)
            {
                var share = wall.Plan.Offset(Tolerances.Packing).ShareUnder([other]);
                return other.Plan.MeanWidth() > Sizes.FloorBuildUp
                    && share > (wall.Kind == ElementKind.Wall ? HeldShare : 0);
            }

            var isOnTop = other.Bottom > head.Bottom && other.Top > wall.Top + Sizes.FloorBuildUp;
            return other.Top > roomTop && (other.Role == StructuralRole.Beam || (isOnTop && !other.IsStair));
        }
    }
}
