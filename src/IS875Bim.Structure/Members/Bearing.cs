using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Survey;

namespace IS875Bim.Structure.Members;

/// <summary>The rule by which a bearing was chosen.</summary>
internal enum BearingRule
{
    /// <summary>The body lies on its support, or is fixed to it.</summary>
    Touches,

    /// <summary>It is a support of the span behind a cantilever, and takes no load but the lever's.</summary>
    BackSpan,

    /// <summary>Nothing proper touches the body, and the nearest structure or the ground stands in.</summary>
    Assumed,
}

/// <summary>A place where a body rests on another: a point, a line or an area of the plan.</summary>
/// <param name="Support">What it rests on; null for the ground.</param>
/// <param name="Line">Where, in plan. A point has no length.</param>
/// <param name="Z">The level at which the load goes over.</param>
internal sealed record Bearing(Body? Support, PlanLine Line, double Z)
{
    /// <summary>The outline of a bed, such as the soil under a slab. Load over it goes straight down.</summary>
    public Region? Bed { get; init; }

    public BearingRule Rule { get; init; }

    public bool IsBackSpan => Rule == BearingRule.BackSpan;

    public bool IsAssumed => Rule == BearingRule.Assumed;

    public static Bearing At(Body? support, Vec2 point, double z) => new(support, PlanLine.At(point), z);

    public Bearing AsAssumed(bool isAssumed = true) => isAssumed ? this with { Rule = BearingRule.Assumed } : this;
}
