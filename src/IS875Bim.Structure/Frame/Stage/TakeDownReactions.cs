using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;
using IS875Bim.Structure.Frame.Lines;
using IS875Bim.Structure.TakeDown;
using IS875Bim.Survey;

namespace IS875Bim.Structure.Frame.Stage;

/// <summary>
/// What the take-down brings to each support of a frame. In the frame, a plinth beam that sits on a footing shares the
/// joint of the column there, so the figure to compare is the column's load with the ends of those beams.
/// </summary>
internal static class TakeDownReactions
{
    /// <summary>In kN, by <see cref="Joint.Supported"/>.</summary>
    public static Dictionary<Element, (double Dead, double Imposed)> Of(SpaceFrame frame, TakeDownResult takeDown)
    {
        var supports = frame.Joints.Where(joint => joint.Restraint is not Restraint.None).ToList();
        var inFrame = frame.Bars.Select(bar => bar.Element).ToHashSet();
        var sums = supports
            .Select(joint => joint.Supported!)
            .Distinct()
            .ToDictionary(foot => foot, _ => (Dead: 0.0, Imposed: 0.0));
        foreach (var body in takeDown.ForFrame.Keys.Where(body => inFrame.Contains(body.Element)))
        {
            var isFounded = body.Role is not StructuralRole.Beam && sums.ContainsKey(body.Element);
            foreach (var (bearing, at, dead, imposed) in takeDown.ForFrame[body].Passed)
            {
                if (takeDown.Paths.Follow(bearing, at, part => inFrame.Contains(part.Element)) is null)
                {
                    var taker = isFounded ? body.Element : Nearest(supports, at.At(bearing.Z));
                    sums[taker] = (sums[taker].Dead + dead, sums[taker].Imposed + imposed);
                }
            }
        }

        return sums;
    }

    private static Element Nearest(List<Joint> supports, Vec3 point) =>
        supports.MinBy(joint => Math.Round((joint.At - point).Length, 3))!.Supported!;
}
