using System.Text.Json.Serialization;
using IS875Bim.Geometry.Vectors;

namespace IS875Bim.Structure.Frame;

/// <summary>
/// One building's frame. Joints and members are numbered from 1, as in the files for analysis programs. An element is
/// given by its STEP number and its file. Coordinates are those of the rest of the results.
/// </summary>
internal sealed record FrameResult
{
    /// <summary>Whether there is a frame, whether it stands and what is wrong with it, in a sentence or two.</summary>
    public required string Verdict { get; init; }

    /// <summary>True when the frame is whole and was solved.</summary>
    public bool Stands { get; init; }

    public IReadOnlyList<FrameJoint> Joints { get; init; } = [];

    public IReadOnlyList<FrameMember> Members { get; init; } = [];

    /// <summary>Dead, imposed (unreduced), snow, and each wind case; none where it was not solved.</summary>
    public IReadOnlyList<FrameCase> Cases { get; init; } = [];

    public IReadOnlyList<FrameReaction> Reactions { get; init; } = [];

    /// <summary>Each supported column or wall beside its take-down figure.</summary>
    public IReadOnlyList<FrameColumn> Columns { get; init; } = [];

    /// <summary>Members that are joined to nothing that reaches a support. They are not among the members.</summary>
    public IReadOnlyList<LooseMember> Loose { get; init; } = [];

    public IReadOnlyList<Mechanism> Mechanisms { get; init; } = [];

    /// <summary>Ends of members that had to leave their own bodies and their neighbours' to reach a joint.</summary>
    public IReadOnlyList<LargeMove> Moves { get; init; } = [];

    public FrameWeight? SelfWeight { get; init; }

    /// <summary>Its line of the building's account; null where there is no frame.</summary>
    [JsonIgnore]
    public FrameBalance? Balance { get; init; }

    /// <summary>What the files for analysis programs are written from; null where none is to be written.</summary>
    [JsonIgnore]
    public SpaceFrame? HandedOn { get; init; }

    /// <summary>What an engineer must mend or confirm in those files, which open with these lines.</summary>
    [JsonIgnore]
    public IReadOnlyList<string> ToMend { get; init; } = [];
}

/// <summary>A joint, with its support if it has one.</summary>
internal sealed record FrameJoint(int Id, double X, double Y, double Z, Restraint? Support);

/// <summary>A prismatic piece of an element between two joints.</summary>
internal sealed record FrameMember(int Id, long Element, int File, int Start, int End, BarRole Role)
{
    /// <summary>In words, such as "230 x 450 M25".</summary>
    public required string Section { get; init; }

    public Release? StartRelease { get; init; }

    public Release? EndRelease { get; init; }
}

/// <summary>
/// A solved case: the sum of its loads in kN, which the reactions balance, and its largest displacement.
/// </summary>
/// <param name="Name">As in the reactions.</param>
/// <param name="Title">In words.</param>
/// <param name="Fx">Along x.</param>
/// <param name="Fy">Along y.</param>
/// <param name="Fz">Upwards, so negative for a weight.</param>
/// <param name="Displacement">Of the joint that moves most, in m.</param>
/// <param name="Joint">That joint.</param>
internal sealed record FrameCase(
    string Name,
    string Title,
    double Fx,
    double Fy,
    double Fz,
    double Displacement,
    int Joint
);

/// <summary>What a support applies to the frame, in kN and kN·m. The element is the lowest column or wall.</summary>
internal sealed record FrameReaction(int Joint, long Element, int File, string Case, double Fx, double Fy, double Fz)
{
    public double Mx { get; init; }

    public double My { get; init; }

    public double Mz { get; init; }
}

/// <summary>The vertical reactions of a column or wall in kN, unfactored and unreduced.</summary>
internal sealed record FrameColumn(long Element, int File, string Name, int Joint, double Dead, double Imposed)
{
    /// <summary>What the take-down brings to the same support, with the beams that end on its footing.</summary>
    public double TakeDownDead { get; init; }

    public double TakeDownImposed { get; init; }

    /// <summary>Dead and imposed together: the frame's over the take-down's, less one, in per cent.</summary>
    public double? DifferencePercent { get; init; }

    /// <summary>From wind alone; positive.</summary>
    public double WindUplift { get; init; }

    public double WindDown { get; init; }
}

/// <summary>A loose member's centre line, and the dead and imposed load on it in kN.</summary>
internal sealed record LooseMember(long Element, int File, string Name, Vec3 Start, Vec3 End, double Load);

/// <summary>A part of the frame that can move with nothing to resist it.</summary>
/// <param name="At">The joint that moves most.</param>
/// <param name="Joints">All that move.</param>
/// <param name="Members">The members at those joints.</param>
/// <param name="HeldBy">What was changed so that it stands, in words; null where it still moves.</param>
internal sealed record Mechanism(Vec3 At, IReadOnlyList<int> Joints, IReadOnlyList<int> Members, string? HeldBy);

/// <summary>The end of a member as drawn, and the joint that it was taken to.</summary>
internal sealed record LargeMove(long Element, int File, string Name, Vec3 From, Vec3 To)
{
    public double Distance => (To - From).Length;
}

/// <summary>The frame's own weight in kN.</summary>
/// <param name="TakeOff">From the net volumes. The reactions here rest on this.</param>
/// <param name="CentreLines">From whole sections on centre lines, as STAAD will find it.</param>
internal sealed record FrameWeight(double TakeOff, double CentreLines);
