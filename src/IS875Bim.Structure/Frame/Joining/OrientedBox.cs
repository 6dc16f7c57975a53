using IS875Bim.Geometry.Vectors;

namespace IS875Bim.Structure.Frame.Joining;

/// <summary>
/// The box round a straight member: its axis, the unit direction of its depth, and its section's size.
/// </summary>
internal readonly record struct OrientedBox(Vec3 Start, Vec3 End, Vec3 DepthAxis, double Depth, double Width)
{
    public Vec3 Along { get; } = (End - Start).Unit();

    public Vec3 WidthAxis => Along.Cross(DepthAxis);

    /// <summary>Half the diagonal of its section.</summary>
    public double Radius => Math.Sqrt((Depth * Depth) + (Width * Width)) / 2;

    private Vec3 Centre => (Start + End) / 2;

    /// <summary>How far its section reaches from its axis in a unit direction.</summary>
    public double SectionReach(Vec3 direction) =>
        ((Depth * Math.Abs(direction.Dot(DepthAxis))) + (Width * Math.Abs(direction.Dot(WidthAxis)))) / 2;

    /// <summary>The clear gap along the axis that parts two boxes best; negative where they overlap.</summary>
    public double GapTo(OrientedBox other)
    {
        ReadOnlySpan<Vec3> ours = [Along, DepthAxis, WidthAxis];
        ReadOnlySpan<Vec3> theirs = [other.Along, other.DepthAxis, other.WidthAxis];
        var gap = double.NegativeInfinity;
        for (var i = 0; i < 3; i++)
        {
            gap = Math.Max(gap, Math.Max(GapAlong(ours[i], other), GapAlong(theirs[i], other)));
            foreach (var edge in theirs)
            {
                var across = ours[i].Cross(edge);
                gap = across.Length > 1e-3 ? Math.Max(gap, GapAlong(across.Unit(), other)) : gap;
            }
        }

        return gap;
    }

    private double HalfSize(Vec3 direction) => (Math.Abs((End - Start).Dot(direction)) / 2) + SectionReach(direction);

    private double GapAlong(Vec3 axis, OrientedBox other) =>
        Math.Abs((other.Centre - Centre).Dot(axis)) - HalfSize(axis) - other.HalfSize(axis);
}
