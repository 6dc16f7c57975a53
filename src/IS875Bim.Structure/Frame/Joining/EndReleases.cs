namespace IS875Bim.Structure.Frame.Joining;

/// <summary>
/// Pins the members that are to be pinned: at their own ends, and a purlin also over each rafter. Two pins are never
/// written, because an analysis program would only call them unstable: that at the root of an overhang, and the last
/// one at a joint whose bars are all pinned, where it changes no force.
/// </summary>
internal static class EndReleases
{
    public static List<Bar> Apply(IReadOnlyList<Joint> joints, List<Bar> bars, List<CentreLine> owners)
    {
        var meeting = new SpaceFrame(joints, bars).BarsAtJoints();
        var overhangs = Overhangs(joints, bars, meeting);
        var released = new List<Bar>(bars);
        foreach (var atJoint in meeting)
        {
            var pinned = atJoint.Where(bar => IsPinnedAt(bar, atJoint)).ToList();
            if (pinned.Count == atJoint.Count() && joints[atJoint.Key].Restraint is not Restraint.Fixed)
            {
                pinned.Remove(pinned.MaxBy(bar => bars[bar].Section.Major));
            }

            foreach (var bar in pinned)
            {
                var atStart = bars[bar].Start == atJoint.Key ? Release.Pinned : released[bar].AtStart;
                var atEnd = bars[bar].End == atJoint.Key ? Release.Pinned : released[bar].AtEnd;
                released[bar] = released[bar] with { AtStart = atStart, AtEnd = atEnd };
            }
        }

        return released;

        bool IsPinnedAt(int bar, IEnumerable<int> atJoint)
        {
            var ofMember = atJoint.Where(other => owners[other].Body == owners[bar].Body).ToList();
            if (!owners[bar].IsPinned || ofMember.Exists(overhangs.Contains))
            {
                return false;
            }

            var overRafter =
                bars[bar].Role is BarRole.Purlin && atJoint.Any(other => owners[other].Rank < owners[bar].Rank);
            return ofMember.Count == 1 || overRafter;
        }
    }

    /// <summary>The bars that lead only to a free end, found by cutting back from every free end.</summary>
    private static HashSet<int> Overhangs(IReadOnlyList<Joint> joints, List<Bar> bars, ILookup<int, int> meeting)
    {
        var overhangs = new HashSet<int>();
        var tips = new Queue<int>(meeting.Select(atJoint => atJoint.Key));
        while (tips.TryDequeue(out var tip))
        {
            if (
                joints[tip].Restraint is Restraint.None
                && meeting[tip].Where(bar => !overhangs.Contains(bar)).ToList() is [var only]
            )
            {
                overhangs.Add(only);
                tips.Enqueue(bars[only].Start == tip ? bars[only].End : bars[only].Start);
            }
        }

        return overhangs;
    }
}
