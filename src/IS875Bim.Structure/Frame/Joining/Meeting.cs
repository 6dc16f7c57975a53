using IS875Bim.Survey;

namespace IS875Bim.Structure.Frame.Joining;

/// <summary>Two centre lines that are to share a joint, each with the distance along it.</summary>
/// <param name="Gap">The gap that is closed; negative where they overlap.</param>
/// <param name="IsFirm">False for a brace that only crosses a member, and for members that lie side by side.</param>
internal readonly record struct Meeting(
    int First,
    double AlongFirst,
    int Second,
    double AlongSecond,
    double Gap,
    bool IsFirm
)
{
    /// <summary>A member that is held within this of a place, in m, needs no other hold there.</summary>
    public const double HeldNear = 0.6;

    public bool Touches => Gap.AtMost(0);
}
