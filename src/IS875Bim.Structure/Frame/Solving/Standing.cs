using IS875Bim.Model;

namespace IS875Bim.Structure.Frame.Solving;

/// <summary>The frame as it was last tried, its solution if it has one, and every mechanism that was met.</summary>
internal sealed record StandingFrame(
    SpaceFrame Frame,
    IReadOnlyList<CaseSolution> Cases,
    IReadOnlyList<Mechanism> Mechanisms
);

/// <summary>
/// Solves a frame whose pins were partly assumed. An architect draws no connections and seldom any bracing, so the
/// assumed pins may make a mechanism. Each such mechanism is recorded, and the least of those pins that can hold it are
/// taken back: a foot about its weak axis, then the ends of members, then a foot about both axes. No stiffness is added
/// that the members do not have, and the files show the joints as they were solved.
/// </summary>
/// <param name="pinsAreAssumed">Whether the pinned ends of an element may be taken back.</param>
/// <param name="footIsAssumed">Whether its pinned foot may.</param>
internal sealed class Standing(Func<Element, bool> pinsAreAssumed, Func<Element, bool> footIsAssumed)
{
    public const string FeetHeldSideways = "its feet are held about their weak axes";
    public const string EndsMadeRigid = "its pinned ends are made rigid";
    public const string FeetFixed = "its feet are fixed";

    /// <summary>Holding one mechanism can bare another within it. Each remedy gets two turns.</summary>
    private const int MostRounds = 6;

    /// <summary>Of the frame's height. A frame that sways further is as good as hinged.</summary>
    private const double FarShare = 1.0 / 20;

    /// <summary>The least that is far, in m, however low the frame.</summary>
    private const double LeastFar = 0.3;

    /// <summary>A part that still moves this many times "far", once nothing more can be held, does not stand.</summary>
    private const double Collapse = 5;

    /// <summary>A joint that moves by this share of "far" belongs to the part that sways.</summary>
    private const double MovesWith = 0.25;

    public StandingFrame Solve(SpaceFrame frame)
    {
        var met = new List<Mechanism>();
        for (var round = 0; ; round++)
        {
            var solution = FrameSolver.Solve(frame);
            var falling =
                solution.Mechanisms.Count > 0 ? solution.Mechanisms : Moving(frame, solution, Collapse * Far(frame));
            var (joints, bars, barsAt) = (frame.Joints.ToList(), frame.Bars.ToList(), frame.BarsAtJoints());
            var held = new List<Mechanism>();

            // A frame that only sways far keeps the pins of its members, which decide how they share their loads.
            foreach (
                var part in round == MostRounds ? []
                : falling.Count > 0 ? falling
                : Moving(frame, solution, Far(frame))
            )
            {
                var moving = part.Joints.SelectMany(joint => barsAt[joint]).Distinct().ToList();
                var feet = FeetUnder(moving, frame);
                var remedy = HoldSideways(feet, joints, bars)
                    ?? (falling.Count > 0 ? MakeRigid(moving, bars) ?? Fix(feet, bars) : null);
                held.AddRange(remedy is null ? [] : [Describe(frame, part, barsAt, remedy)]);
            }

            if (held.Count == 0)
            {
                return new(
                    frame,
                    solution.Cases,
                    [.. met, .. falling.Select(part => Describe(frame, part, barsAt, null))]
                );
            }

            met.AddRange(held);
            frame = frame with { Joints = joints, Bars = bars };
        }
    }

    private static double Far(SpaceFrame frame) => Math.Max(LeastFar, FarShare * frame.Height);

    private static Mechanism Describe(SpaceFrame frame, MovingPart part, ILookup<int, int> barsAt, string? heldBy) =>
        new(
            frame.Joints[part.Joints[0]].At,
            [.. part.Joints.Select(joint => joint + 1)],
            [.. part.Joints.SelectMany(joint => barsAt[joint]).Distinct().Select(bar => bar + 1)],
            heldBy
        );

    /// <summary>
    /// What moves further than a limit in some case: a mechanism that only a trace of stiffness hides.
    /// </summary>
    private static IReadOnlyList<MovingPart> Moving(SpaceFrame frame, FrameSolution solution, double limit)
    {
        var most = frame
            .Joints.Select(
                (_, joint) =>
                    solution.Cases.Select(each => each.Displacements[joint].Along.Length).DefaultIfEmpty().Max()
            )
            .ToArray();
        var least = MovesWith * Far(frame);
        var parts = MovingPart.Linked(frame, joint => most[joint] > least, joint => most[joint]);
        return [.. parts.Where(part => most[part.Joints[0]] > limit)];
    }

    private static string? HoldSideways(List<int> feet, List<Joint> joints, List<Bar> bars)
    {
        var pinned = feet.FindAll(bar => joints[bars[bar].Start].Restraint is Restraint.Pinned);
        foreach (var bar in pinned)
        {
            joints[bars[bar].Start] = joints[bars[bar].Start] with { Restraint = Restraint.Fixed };
            bars[bar] = bars[bar] with { AtStart = Release.Major };
        }

        return pinned.Count > 0 ? FeetHeldSideways : null;
    }

    private static string? Fix(List<int> feet, List<Bar> bars)
    {
        var rocking = feet.FindAll(bar => bars[bar].AtStart is Release.Major);
        rocking.ForEach(bar => bars[bar] = bars[bar] with { AtStart = Release.None });
        return rocking.Count > 0 ? FeetFixed : null;
    }

    private string? MakeRigid(List<int> moving, List<Bar> bars)
    {
        var hinged = moving.FindAll(bar =>
            (bars[bar].AtStart is Release.Pinned || bars[bar].AtEnd is Release.Pinned)
            && pinsAreAssumed(bars[bar].Element!)
        );
        hinged.ForEach(bar => bars[bar] = bars[bar] with { AtStart = Release.None, AtEnd = Release.None });
        return hinged.Count > 0 ? EndsMadeRigid : null;
    }

    /// <summary>The lowest bars of the columns that move, where their feet were assumed.</summary>
    private List<int> FeetUnder(List<int> moving, SpaceFrame frame)
    {
        var columns = moving
            .Select(bar => frame.Bars[bar])
            .Where(bar => bar.Role is BarRole.Column)
            .Select(bar => bar.Element)
            .ToHashSet();
        return
        [
            .. from pair in frame.Bars.Index()
            where pair.Item.Role is BarRole.Column && columns.Contains(pair.Item.Element)
            where frame.Joints[pair.Item.Start].Restraint > Restraint.Vertical && footIsAssumed(pair.Item.Element!)
            select pair.Index,
        ];
    }
}
