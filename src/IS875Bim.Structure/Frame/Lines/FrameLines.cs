using IS875Bim.Settings;
using IS875Bim.Structure.Frame.Joining;
using IS875Bim.Survey;

namespace IS875Bim.Structure.Frame.Lines;

/// <summary>All the centre lines that a building's frame may be made of.</summary>
internal static class FrameLines
{
    /// <summary>The width of the arm that carries a column from a slab to a beam, in m.</summary>
    private const double LinkWidth = 0.2;

    public static List<CentreLine> Draw(FrameParts parts, FloorSlabs slabs, FrameSettings settings)
    {
        var members = new MemberLines(parts, slabs, settings);
        var walls = new WallLines(parts, members, settings);
        List<CentreLine> lines = [.. parts.Members.Select(members.Draw), .. parts.Walls.SelectMany(walls.Draw)];
        var ofBody = lines.ToLookup(line => line.Body);
        var floating = lines.Where(line => line is { Role: BarRole.Column, Supports: [] });
        return [.. lines, .. floating.SelectMany(column => Links(column, parts, ofBody))];
    }

    /// <summary>
    /// The frame has no slabs, so a column that stands on one needs an arm to the member that takes its load. One that
    /// stands half way between two gets an arm to each.
    /// </summary>
    private static IEnumerable<CentreLine> Links(CentreLine column, FrameParts parts, ILookup<Body, CentreLine> ofBody)
    {
        var foot = column.Start;
        if (parts.Paths.Nearest(column.Body, foot.XY) is not [{ IsAssumed: false, Support: { } slab }, ..])
        {
            yield break;
        }

        var level = column.Floors.FirstOrDefault(floor => FloorSlabs.AreOneLevel(floor, foot.Z), foot.Z);
        foreach (var bearing in parts.Includes(slab) ? [] : parts.Paths.Nearest(slab, foot.XY))
        {
            var member = parts.Paths.Follow(bearing, foot.XY, ofBody.Contains)?.Body;
            var places = member is null ? [] : ofBody[member].Select(line => line.NearestTo(foot));
            var target = places.DefaultIfEmpty(foot).MinBy(point => (point - foot).Length);
            if (!(target - foot).XY.Length.AtMost(Tolerances.SameSupport) && FloorSlabs.AreOneLevel(target.Z, foot.Z))
            {
                var arm = WallLines.Arm(column.Body, new(target.XY, foot.XY), level, LinkWidth, column.Material);
                yield return arm with
                {
                    ReachesTo = member,
                };
            }
        }
    }
}
