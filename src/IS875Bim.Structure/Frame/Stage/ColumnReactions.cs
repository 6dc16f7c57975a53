using IS875Bim.Model;
using IS875Bim.Structure.Frame.Lines;
using IS875Bim.Structure.TakeDown;
using IS875Bim.Survey;

namespace IS875Bim.Structure.Frame.Stage;

/// <summary>
/// The reaction of each supported column and concrete wall, beside what the take-down brings to the same support. In
/// the frame, a plinth beam that sits on a footing shares the joint of the column there, so the figure to compare is
/// the column's load with the ends of those beams. Bodies on one support, and the elements at the foot of one body,
/// share by their plan areas.
/// </summary>
internal sealed class ColumnReactions
{
    /// <summary>In kN. A difference from a smaller take-down figure is no use as a percentage.</summary>
    private const double LeastCompared = 1;

    private readonly SpaceFrame _frame;
    private readonly HashSet<Body> _inFrame;
    private readonly List<(Element Element, double Dead, double Imposed)> _byTakeDown = [];

    public ColumnReactions(SpaceFrame frame, HashSet<Body> inFrame, TakeDownResult takeDown)
    {
        _frame = frame;
        _inFrame = inFrame;
        var supports = frame.Joints.Where(joint => joint.Restraint is not Restraint.None).ToList();
        var founded = supports.SelectMany(joint => joint.Supported).Where(body => body.IsUpright).ToHashSet();
        foreach (var body in inFrame)
        {
            foreach (var (bearing, at, dead, imposed) in takeDown.ForFrame[body].Passed)
            {
                if (takeDown.Paths.Follow(bearing, at, inFrame.Contains) is null)
                {
                    var takers = founded.Contains(body)
                        ? [body]
                        : supports.MinBy(joint => Math.Round((joint.At - at.At(bearing.Z)).Length, 3))!.Supported;
                    _byTakeDown.AddRange(
                        Shares(takers).Select(part => (part.Element, part.Share * dead, part.Share * imposed))
                    );
                }
            }
        }
    }

    /// <summary>
    /// All the dead and imposed load that leaves the frame's members for the ground in the take-down.
    /// </summary>
    public double TakeDownLoad => _byTakeDown.Sum(load => load.Dead + load.Imposed);

    /// <summary>One row for each element, in the order of the joints.</summary>
    public IEnumerable<FrameColumn> Rows(IEnumerable<FrameReaction> reactions)
    {
        var carried = _byTakeDown.ToLookup(load => load.Element);
        var shared =
            from atJoint in reactions.GroupBy(reaction => reaction.Joint)
            let bodies = _frame.Joints[atJoint.Key - 1].Supported
            where bodies[0].IsUpright && _inFrame.Contains(bodies[0])
            from part in Shares(bodies)
            from reaction in atJoint
            group (reaction.Joint, reaction.Case, Force: part.Share * reaction.Fz) by part.Element;
        foreach (var forces in shared)
        {
            var element = forces.Key;
            var sums = forces.AggregateBy(each => each.Case, 0.0, (sum, each) => sum + each.Force).ToDictionary();
            sums.Remove(FrameListing.Dead, out var dead);
            sums.Remove(FrameListing.Imposed, out var imposed);
            sums.Remove(FrameListing.Snow);
            var theirs = carried[element].Sum(load => load.Dead + load.Imposed);
            yield return new(element.Id, element.File, element.Name, forces.First().Joint, dead, imposed)
            {
                TakeDownDead = carried[element].Sum(load => load.Dead),
                TakeDownImposed = carried[element].Sum(load => load.Imposed),
                DifferencePercent = theirs > LeastCompared ? 100 * (((dead + imposed) / theirs) - 1) : null,
                WindUplift = Math.Abs(sums.Values.Append(0).Min()),
                WindDown = sums.Values.Append(0).Max(),
            };
        }
    }

    private static IEnumerable<(Element Element, double Share)> Shares(IReadOnlyList<Body> bodies) =>
        from body in bodies
        let feet = PartsAtFoot(body)
        let ofBody = body.Plan.Area / bodies.Sum(other => other.Plan.Area)
        from part in feet
        select (part.Element, ofBody * (feet.Count == 1 ? 1 : part.Plan.Area / feet.Sum(foot => foot.Plan.Area)));

    /// <summary>Of the layers of a wall, or the plates of a column, the main one stands for the whole.</summary>
    private static List<BodyPart> PartsAtFoot(Body body) =>
        [
            .. body
                .Parts.Where(part => (part.Extent.Bottom - body.Bottom).AtMost(Tolerances.Packing))
                .DistinctBy(part => (part.Element.File, part.Element.PartOf?.Id ?? part.Element.Id)),
        ];
}
