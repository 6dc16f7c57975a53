using IS875Bim.Geometry.Indexing;
using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;

namespace IS875Bim.Survey;

/// <summary>How a body meets another.</summary>
internal enum ContactKind
{
    /// <summary>It lies or stands on the other.</summary>
    On,

    /// <summary>The other lies or stands on it.</summary>
    Under,

    /// <summary>They touch side to side, or one ends on the other's side.</summary>
    Beside,

    /// <summary>One runs on from the other, in the same line.</summary>
    EndTo,

    /// <summary>They fill some of the same space.</summary>
    Through,
}

/// <summary>Two bodies that touch.</summary>
/// <param name="Other">The body that is touched.</param>
/// <param name="Kind">How.</param>
/// <param name="Shared">Where: the plan that they have in common. Empty for most that lie side by side.</param>
internal readonly record struct Contact(Body Other, ContactKind Kind, Region Shared);

/// <summary>
/// The one search for what touches what. Gaps are measured between the bodies' own plans and between their heights, so
/// turning a model changes no answer. Answers come in the order in which the bodies were given. A sloping body counts
/// over its whole height: compare <see cref="Body.ExtentAt"/> at the place that matters.
/// </summary>
internal sealed class Contacts(IEnumerable<Body> bodies)
{
    private readonly BoxIndex<Body> _index = new(bodies, body => body.Bounds);

    public static bool Touch(Body body, Body other, double gap = Tolerances.Touch) =>
        body.Extent.Meets(other.Extent, gap) && body.Plan.ComesWithin(other.Plan, Tolerances.WithAccuracy(gap));

    /// <summary>The bodies that touch one, and how.</summary>
    public List<Contact> Touching(Body body) => Near(body, Tolerances.Touch).ConvertAll(other => Between(body, other));

    /// <summary>The other bodies that come within a gap of one, every way.</summary>
    public List<Body> Near(Body body, double gap) => Near(body, gap, gap, gap);

    /// <summary>The other bodies that come within these gaps of one: across the plan, below it and above it.</summary>
    public List<Body> Near(Body body, double across, double below, double above)
    {
        var found = Near(body.Plan, across, new(body.Bottom - below, body.Top + above));
        found.Remove(body);
        return found;
    }

    /// <summary>The bodies that come within a gap of a plan, and reach between two heights.</summary>
    public List<Body> Near(Region plan, double across, Extent heights)
    {
        var reach = Tolerances.WithAccuracy(across);
        var box = plan.Bounds.Grown(across).Between(heights.Bottom, heights.Top).Grown(Tolerances.Accuracy);
        var found = new List<Body>();
        foreach (var other in _index.Query(box))
        {
            if (plan.ComesWithin(other.Plan, reach))
            {
                found.Add(other);
            }
        }

        return found;
    }

    /// <summary>The bodies that come within a distance of a point, across the plan and in height.</summary>
    public IEnumerable<Body> Near(Vec3 point, double distance) =>
        _index
            .Query(new Box3(point, point).Grown(Tolerances.WithAccuracy(distance)))
            .Where(body => body.Plan.DistanceTo(point.XY).AtMost(distance));

    private static Contact Between(Body body, Body other)
    {
        var shared = body.Plan.Intersect(other.Plan);
        var sharesPlan = !shared.IsEmpty && !(2 * shared.Area / shared.Perimeter).AtMost(0);
        if (body.Extent.SharedWith(other.Extent).AtMost(0))
        {
            return new(other, body.Extent.Middle > other.Extent.Middle ? ContactKind.On : ContactKind.Under, shared);
        }

        if (sharesPlan)
        {
            return new(other, ContactKind.Through, shared);
        }

        var isInLine =
            body.Lines is [var line]
            && other.Lines is [var next]
            && line.IsParallelTo(next)
            && Math.Abs(line.Across(next.Middle)).AtMost(Tolerances.Touch);
        return new(other, isInLine ? ContactKind.EndTo : ContactKind.Beside, shared);
    }
}
