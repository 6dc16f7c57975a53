using IS875Bim.Geometry.Meshes;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;

namespace IS875Bim.Survey.Bodies;

/// <summary>
/// Joins the slabs, decks and roofs that touch in one plane: a joint in the drawing is none in the building. A gap, such
/// as an expansion joint, parts them. Precast planks that lie side by side stay apart too, since each spans by itself.
/// The boards over and under a floor's joists are joined as one build-up, which the joists carry.
/// </summary>
internal sealed class Plates(Contacts contacts)
{
    /// <summary>In m: the width of a hollow-core unit.</summary>
    private const double WidestPlank = 1.2;

    /// <summary>What is less than this share as thick as the slab beside it is a screed or a finish.</summary>
    private const double LeastThickness = 0.4;

    /// <summary>Planes whose gradients differ by less are parallel. It is about half a degree.</summary>
    private const double SameGradient = 0.01;

    public static List<Body> Join(List<Body> decks, Contacts contacts, Joiner joiner)
    {
        var rules = new Plates(contacts);
        var planes = decks.Zip(InParallel.Map(decks, PlaneOf)).ToDictionary();
        var planks = decks.Where(deck => planes[deck] is not null && rules.IsPrecast(deck)).ToHashSet();
        return joiner.Join(decks, deck => RunningOnFrom(deck).Concat(rules.CeilingsUnder(deck)));

        IEnumerable<Body> RunningOnFrom(Body deck) =>
            planes[deck] is not { } plane
                ? []
                : contacts
                    .Near(deck, 0)
                    .Where(other => planes.GetValueOrDefault(other) is { } theirs && IsInPlane(plane, theirs))
                    .Where(other => planks.Contains(deck) == planks.Contains(other))
                    .Where(other => !(planks.Contains(deck) && LieSideBySide(deck, other)))
                    .Where(other => AreAlike(deck, other) && ShareAnEdge(deck, other));
    }

    /// <summary>Its upper face; null for a stair, and for a roof that is folded or curved.</summary>
    private static Incline? PlaneOf(Body deck)
    {
        const double SteepestRoof = 80;
        const double NearlyAll = 0.9;
        if (deck.IsStair)
        {
            return null;
        }

        if (deck.IsLevel)
        {
            return new(deck.Shape.Centre.At(deck.Top), default);
        }

        var faces = deck.Mesh.UpwardFaces(SteepestRoof).Where(face => face.Plan.Area >= NearlyAll * deck.Plan.Area);
        return faces.Select(face => (Incline?)face.Plane).FirstOrDefault();
    }

    private static bool IsInPlane(Incline plane, Incline other) =>
        (plane.Gradient - other.Gradient).Length < SameGradient
        && plane.HeightAt(other.Point.XY).IsAbout(other.Point.Z);

    private static bool AreAlike(Body deck, Body other)
    {
        var own = deck.ExtentAt(deck.Shape.Centre).Depth;
        var theirs = other.ExtentAt(other.Shape.Centre).Depth;
        return deck.Family == other.Family && Math.Min(own, theirs).AtLeast(LeastThickness * Math.Max(own, theirs));
    }

    /// <summary>Slabs that meet only at a corner are two.</summary>
    private static bool ShareAnEdge(Body deck, Body other)
    {
        var (small, large) = deck.Plan.Area < other.Plan.Area ? (deck, other) : (other, deck);
        var common = small.Plan.Offset(Tolerances.Touch).Intersect(large.Plan);
        return common.Perimeter > 2 * Tolerances.SameSupport;
    }

    private static bool HasShapeOfPlank(Body deck) =>
        deck is { Role: StructuralRole.Deck, Family: MaterialFamily.Concrete }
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
                && Math.Abs(other.Shape.Axis.Cross(deck.Shape.Axis)) < SameGradient
                && LieSideBySide(deck, other)
            );

    /// <summary>The lighter decks close under one, with joists between them. Battens on concrete are no joists.</summary>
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
