using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;
using IS875Bim.Structure.Frame.Solving;

namespace IS875Bim.Structure.Frame.Stage;

/// <summary>The results of a frame: its joints and members, and its reactions beside the take-down's figures.</summary>
internal static class FrameListing
{
    public const string Dead = "dead";
    public const string Imposed = "imposed";
    public const string Snow = "snow";

    public static FrameResult Describe(StandingFrame standing, ColumnReactions columns)
    {
        var frame = standing.Frame;
        var solved = frame.Cases.Zip(standing.Cases).GroupBy(pair => NameOf(pair.First)).ToList();
        var supports = frame.Joints.Index().Where(pair => pair.Item.Restraint is not Restraint.None).ToList();
        var reactions = (
            from parts in solved
            from support in supports
            let sum = Sum(parts.Select(part => part.Second.Reactions[support.Index]))
            select Reaction(support.Index, support.Item.Supported[0].Element, parts.Key, sum)
        ).ToList();
        return new()
        {
            Verdict = "",
            Joints = [.. frame.Joints.Select(Joint)],
            Members = [.. frame.Bars.Select(Member)],
            Cases = [.. solved.Select(parts => Case(parts.Key, [.. parts], frame.Joints.Count))],
            Reactions = reactions,
            Columns = [.. columns.Rows(reactions)],
            Mechanisms = standing.Mechanisms,
            SelfWeight = new(
                -frame.Cases.Single(loads => loads.Kind is FrameLoadKind.SelfWeight).Total.Z,
                frame.CentreLineWeight
            ),
        };
    }

    private static string NameOf(FrameLoadCase loads) =>
        loads.IsDead ? Dead
        : loads.IsImposed ? Imposed
        : loads.Name.ToLowerInvariant();

    private static SixComponents Sum(IEnumerable<SixComponents> parts) => parts.Aggregate((sum, part) => sum + part);

    private static FrameJoint Joint(Joint joint, int index) =>
        new(index + 1, joint.At.X, joint.At.Y, joint.At.Z, joint.Restraint is Restraint.None ? null : joint.Restraint);

    private static FrameMember Member(Bar bar, int index) =>
        new(index + 1, bar.Element!.Id, bar.Element.File, bar.Start + 1, bar.End + 1, bar.Role)
        {
            Section = bar.Role is BarRole.Arm ? "stiff arm" : $"{bar.Section.Describe()} {bar.Material.Name}",
            StartRelease = bar.AtStart is Release.None ? null : bar.AtStart,
            EndRelease = bar.AtEnd is Release.None ? null : bar.AtEnd,
        };

    private static FrameReaction Reaction(int joint, Element element, string name, SixComponents sum) =>
        new(joint + 1, element.Id, element.File, name, sum.Along.X, sum.Along.Y, sum.Along.Z)
        {
            Mx = sum.About.X,
            My = sum.About.Y,
            Mz = sum.About.Z,
        };

    private static FrameCase Case(string name, List<(FrameLoadCase First, CaseSolution Second)> parts, int joints)
    {
        var total = parts.Aggregate(default(Vec3), (sum, part) => sum + part.First.Total);
        var (joint, most) = Enumerable
            .Range(0, joints)
            .Select(joint => (joint, Sum(parts.Select(part => part.Second.Displacements[joint])).Along.Length))
            .MaxBy(pair => Math.Round(pair.Length, 9));
        var title = name switch
        {
            Dead => "Dead load",
            Imposed => "Imposed load, unreduced",
            _ => parts[0].First.Title,
        };
        return new(name, title, total.X, total.Y, total.Z, most, joint + 1);
    }
}
