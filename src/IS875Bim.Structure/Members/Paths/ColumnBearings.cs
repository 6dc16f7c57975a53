using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;
using IS875Bim.Survey;

namespace IS875Bim.Structure.Members.Paths;

/// <summary>What columns and footings stand on. Each takes the first of its choices that is there.</summary>
internal sealed class ColumnBearings(Contacts contacts, Soil soil)
{
    /// <summary>A cap on no more piles than this is stiff. A larger one gives each pile the area round it.</summary>
    private const int MostPilesOfCap = 9;

    /// <summary>
    /// Whether something can stand on another that is under it, or that it is sunk into by a floor's depth.
    /// </summary>
    public static bool CanStandOn(Extent own, Extent other, double gap) =>
        other.RisesTo(own, gap)
        || (
            (own.Bottom - other.Top).AtMost(gap)
            && (other.Bottom - own.Bottom).AtMost(Tolerances.Touch)
            && other.Top < own.Middle
            && (other.Top - own.Bottom).AtMost(Sizes.FloorBuildUp)
        );

    public LoadPath OfFooting(Body footing)
    {
        var piles = contacts
            .Touching(footing)
            .Where(contact => contact.Other.Role == StructuralRole.Footing && contact.Other.Top < footing.Extent.Middle)
            .Where(contact => contact.Shared.Area >= Math.Min(contact.Other.Plan.Area, footing.Plan.Area) / 2)
            .Select(contact => Bearing.At(contact.Other, contact.Shared.Centroid, footing.Bottom))
            .ToList();
        return new(
            footing,
            piles.Count > 0 ? piles : [Bearing.At(null, footing.Shape.Centre, footing.Bottom)],
            piles.Count > MostPilesOfCap ? Spanning.ByPanels : Spanning.Rigid
        );
    }

    public LoadPath OfColumn(Body column)
    {
        var near = contacts.Near(column, Tolerances.Touch, Tolerances.ThroughFloor, Tolerances.Touch);
        return new(column, Choices(column, near).FirstOrDefault(choice => choice.Count > 0) ?? [], Spanning.Rigid);
    }

    /// <summary>Bearings on the highest of some bodies that are under a column's foot.</summary>
    private static List<Bearing> Beneath(Body column, IEnumerable<Body> candidates, double gap)
    {
        var foot = column.CentreAt(column.Bottom);
        double GapTo(Body other) => Math.Abs(column.Bottom - other.ExtentAt(foot).Top);
        var under = candidates
            .Where(other => CanStandOn(column.Extent, other.ExtentAt(foot), gap) && IsUnderFoot(other, column, foot))
            .ToList();
        return
        [
            .. under
                .Where(other => GapTo(other).IsAbout(under.Min(GapTo)))
                .Select(other => Bearing.At(IsOnSoilAt(other, foot, column) ? null : other, foot, column.Bottom)),
        ];
    }

    private static bool IsOnSoilAt(Body slab, Vec2 foot, Body column) =>
        !slab.OnSoil.IsEmpty && slab.OnSoil.DistanceTo(foot).AtMost(column.Shape.Length / 2);

    /// <summary>
    /// The outlines are filled, since one hollow section may stand on a larger one. A lap is no seat.
    /// </summary>
    private static bool IsUnderFoot(Body other, Body column, Vec2 foot)
    {
        var plan = other.Role == StructuralRole.Column ? other.PlanAt(column.Bottom).ConvexHull() : other.Plan;
        if (plan.Contains(foot))
        {
            return true;
        }

        var seat = column.Foot.ConvexHull().Intersect(plan.Area < 1 ? plan.ConvexHull() : plan);
        return !seat.IsEmpty && !seat.MinimumRectangle().Width.AtMost(0);
    }

    private IEnumerable<List<Bearing>> Choices(Body column, List<Body> near)
    {
        var foot = column.CentreAt(column.Bottom);
        var ground = Bearing.At(null, foot, column.Bottom);
        var byRole = near.ToLookup(other => other.Role);
        yield return Beneath(
            column,
            [.. byRole[StructuralRole.Footing], .. byRole[StructuralRole.Column]],
            Tolerances.ThroughFloor
        );
        yield return Beneath(column, near.Where(other => other.IsBearingWall), Tolerances.ThroughFloor);

        // A concrete beam at the ground is a plinth beam, which the column passes through to its footing.
        var decks = Beneath(column, byRole[StructuralRole.Deck], Tolerances.Upright);
        var beams = Beneath(column, byRole[StructuralRole.Beam], Sizes.FloorBuildUp);
        var isOnSoil = decks.Exists(deck => deck.Support is null) || (decks.Count == 0 && soil.IsUnder(column));
        yield return isOnSoil && !beams.Exists(beam => beam.Support!.Family == MaterialFamily.Steel) ? [ground] : [];
        yield return beams;
        yield return decks;
        yield return Beneath(column, byRole[StructuralRole.Wall], Tolerances.Upright);
        yield return column.Kind == ElementKind.Column && soil.LacksPlinth(column) ? [ground.AsAssumed()] : [];

        // A hanger or a post beside a beam.
        var touching = near.FindAll(other =>
            other.ExtentAt(foot).Meets(column.Extent, Tolerances.Touch)
            && other.Plan.DistanceTo(foot).AtMost((column.Shape.Length / 2) + Tolerances.Touch)
        );
        yield return [.. touching.Where(other => other.Role != StructuralRole.Deck).Select(Hung)];
        yield return touching.ConvertAll(Hung);

        Bearing Hung(Body other) => Bearing.At(other, foot, Math.Min(column.Top, other.Top));
    }
}
