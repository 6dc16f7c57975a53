using IS875Bim.Geometry.Indexing;
using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;
using IS875Bim.Structure.TakeDown;
using IS875Bim.Survey;

namespace IS875Bim.Structure.Members.Paths;

/// <summary>What columns and footings stand on. Each takes the first of its choices that is there.</summary>
internal sealed class ColumnBearings(BoxIndex<Carrier> structure, Soil soil)
{
    /// <summary>A cap on no more piles than this is stiff. A larger one gives each pile the area round it.</summary>
    private const int MostPilesOfCap = 9;

    /// <summary>In m: how far a column may be sunk into the footing, beam or slab that it stands on.</summary>
    private const double Embedded = 0.603;

    public List<Bearing> OfFooting(Carrier footing)
    {
        var piles = Near(footing, Reach.Touch)
            .Where(other => other.Role == StructuralRole.Footing && other.Top < footing.Extent.Middle)
            .Where(other => other.Extent.RisesTo(footing.Extent, Reach.Touch))
            .Select(other => (Support: other, Contact: other.Plan.Intersect(footing.Plan)))
            .Where(under => under.Contact.Area >= 0.5 * Math.Min(under.Support.Plan.Area, footing.Plan.Area))
            .Select(under => Bearing.At(under.Support, under.Contact.Centroid, footing.Bottom))
            .ToList();
        footing.Spanning = piles.Count > MostPilesOfCap ? Spanning.ByPanels : Spanning.Rigid;
        return piles.Count > 0 ? piles : [Bearing.At(null, footing.Shape.Centre, footing.Bottom)];
    }

    public List<Bearing> OfColumn(Carrier column) =>
        Choices(column, Near(column, Reach.ThroughFloor)).FirstOrDefault(choice => choice.Count > 0) ?? [];

    /// <summary>Whether something can stand on another that is under it or that it is sunk into.</summary>
    public static bool CanStandOn(Extent own, Extent other, double gap) =>
        other.RisesTo(own, gap)
        || (
            other.Top >= own.Bottom - gap
            && other.Bottom <= own.Bottom + Reach.Touch
            && other.Top < Math.Min(own.Middle, own.Bottom + Embedded)
        );

    private static List<Bearing> Beneath(Carrier column, List<Carrier> near, Func<Carrier, bool> which, double gap)
    {
        var (foot, found) = (column.CentreAt(column.Bottom), new List<(Carrier Support, double Gap)>());
        foreach (var other in near.Where(which))
        {
            var extent = other.ExtentAt(foot);
            var plan = other.Role == StructuralRole.Column ? other.PlanAt(column.Bottom) : other.Plan;
            if (CanStandOn(column.Extent, extent, gap) && Overlap(column.Foot, foot, plan))
            {
                found.Add((other, Math.Abs(column.Bottom - extent.Top)));
            }
        }

        var least = found.Count == 0 ? 0 : found.Min(each => each.Gap);
        return
        [
            .. found.Where(each => each.Gap <= least + 0.001).Select(each => On(each.Support, foot, column.Bottom)),
        ];
    }

    /// <summary>The outlines are filled, since one hollow section may stand on a larger one.</summary>
    private static bool Overlap(Region foot, Vec2 centre, Region plan) =>
        plan.Contains(centre)
        || foot.ConvexHull().Intersect(plan.Area < 1 ? plan.ConvexHull() : plan).Area > 0.05 * foot.Area;

    private static Bearing On(Carrier support, Vec2 point, double z) =>
        Bearing.At(support.OnSoil.Contains(point) ? null : support, point, z);

    private IEnumerable<List<Bearing>> Choices(Carrier column, List<Carrier> near)
    {
        var foot = column.CentreAt(column.Bottom);
        var ground = Bearing.At(null, foot, column.Bottom);
        yield return Beneath(column, near, other => other.Role <= StructuralRole.Column, Reach.ThroughFloor);
        yield return Beneath(column, near, other => other.IsBearingWall, Reach.ThroughFloor);

        // A concrete beam at the ground is a plinth beam, which the column passes through to its footing.
        var decks = Beneath(column, near, other => other.Role == StructuralRole.Deck, Reach.Upright);
        var beams = Beneath(column, near, other => other.Role == StructuralRole.Beam, Embedded);
        var isOnSoil = decks.Exists(deck => deck.Support is null) || (decks.Count == 0 && soil.IsUnder(column));
        yield return isOnSoil && !beams.Exists(beam => beam.Support!.Family == MaterialFamily.Steel) ? [ground] : [];
        yield return beams;
        yield return decks;
        yield return Beneath(column, near, other => other.Role == StructuralRole.Wall, Reach.Upright);
        yield return column.Kind == ElementKind.Column && soil.LacksPlinth(column)
            ? [ground with { IsAssumed = true }]
            : [];

        // A hanger or a post beside a beam.
        var touching = near.FindAll(other =>
            other.ExtentAt(foot).Meets(column.Extent, Reach.Touch)
            && other.Plan.DistanceTo(foot) <= (column.Shape.Length / 2) + Reach.Touch
        );
        yield return [.. touching.Where(other => other.Role != StructuralRole.Deck).Select(Hung)];
        yield return touching.ConvertAll(Hung);

        Bearing Hung(Carrier other) => Bearing.At(other, foot, Math.Min(column.Top, other.Top));
    }

    private List<Carrier> Near(Carrier carrier, double below) =>
        [
            .. structure
                .Query(
                    carrier
                        .Element.Bounds.Plan.Grown(Reach.Touch)
                        .Between(carrier.Bottom - below, carrier.Top + Reach.Touch)
                )
                .Where(other => other != carrier),
        ];
}
