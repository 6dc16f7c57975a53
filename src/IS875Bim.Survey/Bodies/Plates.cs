using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;

namespace IS875Bim.Survey.Bodies;

/// <summary>
/// Joins the slabs that touch in one plane, and the slopes and facets of one roof: a joint in the drawing is none in the
/// building. A gap, such as an expansion joint, parts them.
/// Precast planks that lie side by side stay apart too, since each spans by itself.
/// The boards over and under a floor's joists are joined as one build-up, which the joists carry.
/// </summary>
internal sealed class Plates(Contacts contacts)
{
    /// <summary>In m: the width of a hollow-core unit.</summary>
    private const double WidestPlank = 1.2;

    /// <summary>What is less than this share as thick as the slab beside it is a screed or a finish.</summary>
    private const double LeastThickness = 0.4;

    public static List<Body> Join(List<Body> decks, Contacts contacts, Joiner joiner)
    {
        var rules = new Plates(contacts);
        var planks = decks.Where(rules.IsPrecast).ToHashSet();
        return joiner.Join(decks, deck =>
            RunningOnFrom(deck).Concat(rules.LayersUnder(deck)).Concat(rules.CeilingsUnder(deck))
        );

        IEnumerable<Body> RunningOnFrom(Body deck) =>
            contacts
                .Near(deck, 0)
                .Where(other => other.Role == StructuralRole.Deck && !other.IsStair && !deck.IsStair)
                .Where(other => planks.Contains(deck) == planks.Contains(other))
                .Where(other => !(planks.Contains(deck) && LieSideBySide(deck, other)))
                .Where(other => MayRunOn(deck, other) && AreAlike(deck, other) && MeetAlongAnEdge(deck, other));
    }

    /// <summary>
    /// A floor runs on only at its own level. A ramp or a roof that starts from it is a body of its own.
    /// </summary>
    private static bool MayRunOn(Body deck, Body other) =>
        (deck.IsLevel && other.IsLevel && deck.Top.IsAbout(other.Top)) || (IsFacet(deck) && IsFacet(other));

    /// <summary>It slopes, or it is a strip that is nearly level, as those along the crown of a vault are.</summary>
    private static bool IsFacet(Body deck) =>
        !deck.IsLevel || (deck.Identity.IsRoof && deck.Shape.Width.AtMost(WidestPlank));

    private static bool AreAlike(Body deck, Body other)
    {
        var own = deck.ExtentAt(deck.Shape.Centre).Depth;
        var theirs = other.ExtentAt(other.Shape.Centre).Depth;
        return deck.Family == other.Family && Math.Min(own, theirs).AtLeast(LeastThickness * Math.Max(own, theirs));
    }

    /// <summary>Their upper faces must meet all along it. Slabs that meet only at a corner are two.</summary>
    private static bool MeetAlongAnEdge(Body deck, Body other)
    {
        var (small, large) = deck.Plan.Area < other.Plan.Area ? (deck, other) : (other, deck);
        var common = small.Plan.Offset(Tolerances.Touch).Intersect(large.Plan);
        if (common.Perimeter <= 2 * Tolerances.SameSupport)
        {
            return false;
        }

        var edge = PlanLine.Through(common.MinimumRectangle());
        Vec2[] places = [edge.PointAt(edge.Length / 4), edge.PointAt(3 * edge.Length / 4)];
        return places.All(place =>
            Math.Abs(deck.ExtentAt(place).Top - other.ExtentAt(place).Top).AtMost(Tolerances.Packing)
        );
    }

    private static bool HasShapeOfPlank(Body deck) =>
        deck is { Role: StructuralRole.Deck, Family: MaterialFamily.Concrete, IsLevel: true, IsStair: false }
        && deck.Shape.Width.AtMost(WidestPlank)
        && deck.Shape.Length > 2 * deck.Shape.Width;

    private static bool LieSideBySide(Body plank, Body other) =>
        Math.Abs(plank.Shape.Local(other.Shape.Centre).Y) > plank.Shape.Width / 2;

    private bool IsPrecast(Body deck) =>
        HasShapeOfPlank(deck)
        && contacts
            .Near(deck, Tolerances.Touch)
            .Exists(other =>
                HasShapeOfPlank(other)
                && other.Top.IsAbout(deck.Top)
                && PlanLine.Through(other.Shape).IsParallelTo(PlanLine.Through(deck.Shape))
                && LieSideBySide(deck, other)
            );

    /// <summary>Concrete that lies on concrete of the same plan is one slab, drawn in layers.</summary>
    private IEnumerable<Body> LayersUnder(Body deck)
    {
        const double SamePlan = 0.9;
        bool IsSlab(Body body) =>
            body is { Role: StructuralRole.Deck, Family: MaterialFamily.Concrete, IsLevel: true, IsStair: false };
        return !IsSlab(deck)
            ? []
            : contacts
                .Near(deck, 0)
                .Where(lower => IsSlab(lower) && lower.Top.IsAbout(deck.Bottom))
                .Where(lower =>
                    lower.Plan.Intersect(deck.Plan).Area >= SamePlan * Math.Max(lower.Plan.Area, deck.Plan.Area)
                );
    }

    /// <summary>
    /// The lighter decks close under one, with joists between them. Battens on concrete are no joists.
    /// </summary>
    private IEnumerable<Body> CeilingsUnder(Body deck)
    {
        const int FewestJoists = 3;
        if (deck.IsStair || deck.Family == MaterialFamily.Concrete)
        {
            yield break;
        }

        var under = contacts.Near(deck, 0, Tolerances.Upright, 0);
        foreach (var lower in under.Where(other => other is { Role: StructuralRole.Deck, IsStair: false }))
        {
            var common = lower.Plan.Intersect(deck.Plan);
            if (lower.Family == MaterialFamily.Concrete || common.Area < Math.Max(deck.Plan.Area, lower.Plan.Area) / 2)
            {
                continue;
            }

            bool LiesBetween(Body joist) =>
                common.Contains(joist.Shape.Centre)
                && joist.ExtentAt(joist.Shape.Centre).Middle is var z
                && z > lower.ExtentAt(joist.Shape.Centre).Bottom
                && z < deck.ExtentAt(joist.Shape.Centre).Top;
            if (under.Count(other => other.Role == StructuralRole.Beam && LiesBetween(other)) >= FewestJoists)
            {
                yield return lower;
            }
        }
    }
}
