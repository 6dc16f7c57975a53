using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;
using IS875Bim.Survey;

namespace IS875Bim.Structure.Frame.Joining;

/// <summary>A straight member on its way into the frame.</summary>
internal sealed record CentreLine
{
    /// <summary>The sine of 2°. A member that rises less is level.</summary>
    public const double LevelSlope = 0.035;

    public required Body Body { get; init; }

    public Element Element => Body.Element;

    public required BarRole Role { get; init; }

    /// <summary>Where it starts, once it is at its floor's level. A column or wall starts at its foot.</summary>
    public required Vec3 Start { get; init; }

    public required Vec3 End { get; init; }

    /// <summary>The space that it takes up, with the slab that it is cast into.</summary>
    public required OrientedBox Solid { get; init; }

    /// <summary>The direction of its section's depth, where that is not its body's.</summary>
    public Vec3? DepthAxis { get; init; }

    /// <summary>The section at a share of its length.</summary>
    public required Func<double, BarSection> SectionAt { get; init; }

    public required BarMaterial Material { get; init; }

    public bool IsTapered { get; init; }

    /// <summary>True for a beam or arm that lies at a level which its joints must keep.</summary>
    public bool IsAtLevel { get; init; }

    public bool IsPinned { get; init; }

    /// <summary>True for the centre of a long wall.</summary>
    public bool HasArms { get; init; }

    /// <summary>The member that the arm of a column on a slab leads to.</summary>
    public Body? ReachesTo { get; init; }

    /// <summary>The levels of the floors that a column or wall passes or reaches.</summary>
    public IReadOnlyList<double> Floors { get; init; } = [];

    /// <summary>Where the ground or masonry would hold it, unless the frame does.</summary>
    public IReadOnlyList<LineSupport> Supports { get; init; } = [];

    public double Length => (End - Start).Length;

    public Vec3 Along => (End - Start).Unit();

    public bool IsUpright => Role is BarRole.Column or BarRole.Wall;

    /// <summary>Of two that meet, the one of lower rank stays where it is.</summary>
    public int Rank =>
        Role switch
        {
            BarRole.Column => 0,
            BarRole.Wall => 1,
            BarRole.Arm => 2,
            BarRole.Beam => 3,
            BarRole.Purlin => 4,
            _ => 5,
        };

    public Vec3 PointAt(double distance) => Start + (Along * distance);

    /// <summary>How far along it a point is. That may be beyond either end.</summary>
    public double DistanceOf(Vec3 point) => (point - Start).Dot(Along);

    public double DistanceAtHeight(double z) => (z - Start.Z) / Along.Z;

    public Vec3 NearestTo(Vec3 point) => PointAt(Math.Clamp(DistanceOf(point), 0, Length));
}

/// <summary>A support at a distance along a centre line, and the body whose reaction it is.</summary>
internal readonly record struct LineSupport(double At, Restraint Restraint, Body Supported);
