using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;
using IS875Bim.Survey;

namespace IS875Bim.Structure.Frame;

/// <summary>
/// A linear elastic space frame with its load cases: what is solved, and what the analysis programs are given. Joints
/// and bars are referred to by their places in these lists. Units are kN and m, in model coordinates.
/// </summary>
internal sealed record SpaceFrame(IReadOnlyList<Joint> Joints, IReadOnlyList<Bar> Bars)
{
    /// <summary>In m.</summary>
    private const double Rounding = 3e-4;

    public IReadOnlyList<Diaphragm> Diaphragms { get; init; } = [];

    public IReadOnlyList<FrameLoadCase> Cases { get; init; } = [];

    /// <summary>The weight that an analysis program finds: whole sections on centre lines, so overlaps twice.</summary>
    public double CentreLineWeight => Bars.Sum(bar => bar.WeightPerLength * LengthOf(bar));

    public double Height => Joints.Max(joint => joint.At.Z) - Joints.Min(joint => joint.At.Z);

    public Vec3 SpanOf(Bar bar) => Joints[bar.End].At - Joints[bar.Start].At;

    public double LengthOf(Bar bar) => SpanOf(bar).Length;

    /// <summary>For each joint, the bars that end at it.</summary>
    public ILookup<int, int> BarsAtJoints() =>
        Bars.Index()
            .SelectMany(bar => bar.Item.Ends, (bar, joint) => (Joint: joint, Bar: bar.Index))
            .ToLookup(end => end.Joint, end => end.Bar);

    /// <summary>Whether a load runs from end to end of its bar, but for the rounding of coordinates.</summary>
    public bool Covers(BarLineLoad load) => load.To - load.From > LengthOf(Bars[load.Bar]) - Rounding;
}

/// <summary>How the ground, or masonry that is outside the frame, holds a joint.</summary>
internal enum Restraint
{
    None,

    /// <summary>Held up and down only, as a beam that bears on masonry.</summary>
    Vertical,

    /// <summary>Held in place and against turning in plan, as a base plate on its bolts.</summary>
    Pinned,

    Fixed,
}

internal sealed record Joint(Vec3 At, Restraint Restraint = Restraint.None)
{
    /// <summary>At a support, the bodies whose reaction it is: the lowest columns or walls.</summary>
    public IReadOnlyList<Body> Supported { get; init; } = [];

    /// <summary>Whether the support holds a freedom: 0 to 2 along x, y and z, and 3 to 5 about them.</summary>
    public bool Holds(int freedom) =>
        Restraint switch
        {
            Restraint.Vertical => freedom == 2,
            Restraint.Pinned => freedom is not (3 or 4),
            _ => Restraint is Restraint.Fixed,
        };
}

/// <summary>The bending moments that the end of a bar does not pass on. Torsion is always passed on.</summary>
internal enum Release
{
    None,

    /// <summary>Free to turn in the plane of the section's depth.</summary>
    Major,

    Pinned,
}

internal enum BarRole
{
    Column,
    Beam,
    Purlin,

    /// <summary>A brace or the bar of a truss.</summary>
    Brace,

    /// <summary>A concrete wall, as a wide column on its centre line.</summary>
    Wall,

    /// <summary>A stiff and weightless arm, from the centre of a wall to its ends.</summary>
    Arm,
}

/// <summary>A straight prismatic piece of a member, between two joints.</summary>
/// <param name="Start">Its first joint.</param>
/// <param name="End">Its second joint.</param>
/// <param name="Section">Its cross-section.</param>
/// <param name="Material">What it is made of.</param>
/// <param name="DepthAxis">The direction of the section's depth. Only its part across the bar counts.</param>
internal sealed record Bar(int Start, int End, BarSection Section, BarMaterial Material, Vec3 DepthAxis)
{
    public BarRole Role { get; init; } = BarRole.Beam;

    /// <summary>The architect's element that it is a piece of.</summary>
    public Element? Element { get; init; }

    public Release AtStart { get; init; }

    public Release AtEnd { get; init; }

    public int[] Ends => [Start, End];

    public double WeightPerLength => Section.Area * Material.UnitWeight;
}

/// <summary>Joints at one level that a floor makes move together in plan. None of them is a support.</summary>
internal sealed record Diaphragm(double Level, IReadOnlyList<int> Joints);
