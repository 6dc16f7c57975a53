using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;

namespace IS875Bim.Survey.Bodies;

/// <summary>
/// Joins the lengths of one beam or column: members of one material that run on from each other in one straight line,
/// with the same section at the joint. A joint at a support or at a floor is the end of a member, and stays.
/// </summary>
internal sealed class Splices(IReadOnlyList<Floor> floors, Contacts contacts)
{
    public List<Body> Join(List<Body> members, Joiner joiner) =>
        joiner.Join(members, member =>
            contacts
                .Near(member, 0)
                .Where(other => other.Role == member.Role && other.Kind == member.Kind && other.Family == member.Family)
                .Where(other => member.Role == StructuralRole.Column ? IsOn(member, other) : RunsOnAs(member, other))
        );

    /// <summary>Whether a point lies on the straight line between two others.</summary>
    private static bool IsStraight(Vec3 start, Vec3 point, Vec3 end) =>
        (point - start).Cross((end - start).Unit()).Length.AtMost(0);

    private bool IsOn(Body upper, Body lower)
    {
        var z = upper.Bottom;
        var isAtFloor = floors.Any(floor => Math.Abs(floor.Level - z).AtMost(Sizes.FloorBuildUp));
        var isStub = !upper.Extent.Depth.AtLeast(Sizes.ShortestColumn);
        if (!z.IsAbout(lower.Top) || (isAtFloor && !isStub))
        {
            return false;
        }

        var foot = upper.Foot.MinimumRectangle();
        var head = lower.Head.MinimumRectangle();
        var gap = upper.IsLevel && lower.IsLevel ? 0 : Tolerances.Packing;
        return (foot.Centre - head.Centre).Length.AtMost(gap)
            && Math.Abs(foot.Length - head.Length).AtMost(gap)
            && Math.Abs(foot.Width - head.Width).AtMost(0)
            && upper.IsLevel == lower.IsLevel;
    }

    private bool RunsOnAs(Body beam, Body other)
    {
        if (beam.Lines is not [var line] || other.Lines is not [var next] || !beam.Thickness.IsAbout(other.Thickness))
        {
            return false;
        }

        // The plans of sloping lengths overlap, by the slant of their square ends.
        var shared = line.Beside(next).Within(0, line.Length);
        var isInLine = line.Across(next.From).IsAbout(0) && line.Across(next.To).IsAbout(0);
        if (!isInLine || !shared.Length.AtMost(beam.IsLevel ? 0 : Tolerances.SameSupport))
        {
            return false;
        }

        var joint = line.PointAt(shared.Middle);
        Vec3 Middle(Body length, Vec2 point) => point.At(length.ExtentAt(point).Middle);
        Vec2 Near(PlanLine along) => joint + ((along.Middle - joint) / 2);
        var isStraight =
            IsStraight(Middle(beam, line.Middle), Middle(beam, Near(line)), Middle(other, next.Middle))
            && IsStraight(Middle(beam, line.Middle), Middle(other, Near(next)), Middle(other, next.Middle));
        var isAsDeep = beam.ExtentAt(Near(line)).Depth.IsAbout(other.ExtentAt(Near(next)).Depth);
        return isStraight && isAsDeep && !IsHeldAt(joint, beam, line);
    }

    /// <summary>Whether a column, a cross wall or a beam that is no shallower is at the joint.</summary>
    private bool IsHeldAt(Vec2 joint, Body beam, PlanLine line)
    {
        var own = beam.ExtentAt(joint);
        return contacts
            .Near(joint.At(own.Bottom), Tolerances.SameSupport)
            .Where(other => other.Role != StructuralRole.Deck && !other.Lines.Any(line.IsParallelTo))
            .Any(other => other.ExtentAt(joint).Bottom.AtMost(own.Bottom));
    }
}
