using IS875Bim.Geometry.Vectors;
using IS875Bim.Settings;
using IS875Bim.Structure.Frame.Joining;
using IS875Bim.Structure.Members;
using IS875Bim.Survey;

namespace IS875Bim.Structure.Frame.Lines;

/// <summary>All the centre lines that a building's frame may be made of.</summary>
internal static class FrameLines
{
    /// <summary>A column that stands this near to a beam's axis, in m, stands on the beam.</summary>
    private const double OnBeam = 0.25;

    /// <summary>The width of the arm that carries a column from a slab to a beam, in m.</summary>
    private const double LinkWidth = 0.2;

    public static List<CentreLine> Of(FrameParts parts, Floors floors, FrameSettings settings, double ground)
    {
        var members = new MemberLines(parts, floors, settings, ground);
        var walls = new WallLines(parts, members, settings);
        List<CentreLine> lines = [.. parts.Members.Select(members.Of), .. parts.Walls.SelectMany(walls.Of)];
        var ofBody = lines.ToLookup(line => line.Body);
        var links =
            from column in parts.Members.Select(member => member.Body).Distinct()
            from line in ofBody[column]
            where line is { Role: BarRole.Column, Supports: [] }
            select Link(column, line, parts, ofBody);
        return [.. lines, .. links.OfType<CentreLine>()];
    }

    /// <summary>
    /// The frame has no slabs, so a column that stands on one needs an arm to the member that takes its load.
    /// </summary>
    private static CentreLine? Link(Body column, CentreLine line, FrameParts parts, ILookup<Body, CentreLine> ofBody)
    {
        var foot = line.Start;
        if (
            parts.Paths.Nearest(column, foot.XY) is not { IsAssumed: false, Support: { } under } bearing
            || parts.Includes(under)
            || parts.Paths.Follow(bearing, foot.XY, parts.Includes) is not var (body, _)
        )
        {
            return null;
        }

        Vec3[] near = [.. ofBody[body].Select(other => other.NearestTo(foot)).OrderBy(point => (point - foot).Length)];
        return
            near is [var target, ..]
            && (target - foot).XY.Length > OnBeam
            && Math.Abs(target.Z - foot.Z) <= Floors.OneLevel
            ? WallLines.Arm(
                column,
                new(target.XY, foot.XY),
                line.Floors.FirstOrDefault(IsAtFoot, foot.Z),
                LinkWidth,
                line.Material
            )
            : null;

        bool IsAtFoot(double level) => Math.Abs(level - foot.Z) <= Floors.OneLevel;
    }
}
