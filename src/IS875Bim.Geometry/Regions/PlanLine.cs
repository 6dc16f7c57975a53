using IS875Bim.Geometry.Vectors;

namespace IS875Bim.Geometry.Regions;

/// <summary>A straight line of the plan between two points, or one point. Distances run from its start, in m.</summary>
internal readonly record struct PlanLine(Vec2 From, Vec2 To)
{
    /// <summary>The sine of the angle, about 6°, within which two lines run the same way.</summary>
    private const double ParallelSine = 0.1;

    public Vec2 From { get; } = From;

    public Vec2 To { get; } = To;

    public double Length { get; } = (To - From).Length;

    public bool IsPoint => Length <= Ring.Tolerance;

    /// <summary>Its unit direction; that of +X for a point.</summary>
    public Vec2 Axis => IsPoint ? new(1, 0) : (To - From) / Length;

    public Vec2 Middle => (From + To) / 2;

    public Box2 Bounds => new Box2(From, From).Including(To);

    public static PlanLine At(Vec2 point) => new(point, point);

    /// <summary>The centre line of a rectangle, along its length.</summary>
    public static PlanLine Through(Rectangle shape) =>
        new(shape.PointAt(new(-shape.Length / 2, 0)), shape.PointAt(new(shape.Length / 2, 0)));

    public double Along(Vec2 point) => (point - From).Dot(Axis);

    /// <summary>How far a point lies to its left.</summary>
    public double Across(Vec2 point) => Axis.Cross(point - From);

    public Vec2 PointAt(double distance) => From + (Axis * distance);

    public PlanLine Part(Stretch stretch) => new(PointAt(stretch.From), PointAt(stretch.To));

    public PlanLine Extended(double by) => Part(new(-by, Length + by));

    public Vec2 Nearest(Vec2 point) => PointAt(Math.Clamp(Along(point), 0, Length));

    public double DistanceTo(Vec2 point) => (Nearest(point) - point).Length;

    public double DistanceTo(PlanLine other) =>
        Across(other.From) * Across(other.To) < 0 && other.Across(From) * other.Across(To) < 0
            ? 0
            : Math.Min(
                Math.Min(DistanceTo(other.From), DistanceTo(other.To)),
                Math.Min(other.DistanceTo(From), other.DistanceTo(To))
            );

    public bool IsParallelTo(PlanLine other) => Math.Abs(Axis.Cross(other.Axis)) < ParallelSine;

    /// <summary>Where another line, which is not parallel, would cross it if both ran on.</summary>
    public double Crossing(PlanLine other) => (other.From - From).Cross(other.Axis) / Axis.Cross(other.Axis);

    /// <summary>The stretch that another line lies beside. It may run past the ends.</summary>
    public Stretch Beside(PlanLine other) => Stretch.Between(Along(other.From), Along(other.To));

    /// <summary>The stretch of it that a parallel line runs along, no further off than this; else null.</summary>
    public Stretch? SharedWith(PlanLine other, double offset)
    {
        var shared = Beside(other).Within(0, Length);
        var isShared = IsParallelTo(other) && shared.Length > Ring.Tolerance;
        return isShared && Math.Abs(other.Across(PointAt(shared.Middle))) < offset ? shared : null;
    }

    /// <summary>The box round a region, with X along this line and Y to its left.</summary>
    public Box2 BoxOf(Region region) => BoxOf(region.Rings.SelectMany(ring => ring));

    public Box2 BoxOf(IEnumerable<Vec2> points)
    {
        var box = Box2.Empty;
        foreach (var point in points)
        {
            box = box.Including(new Vec2(Along(point), Across(point)));
        }

        return box;
    }

    /// <summary>The strip that reaches this far to each side of it.</summary>
    public Region Strip(double halfWidth)
    {
        var side = Axis.Left * halfWidth;
        return Region.Of([From - side, To - side, To + side, From + side]);
    }

    /// <summary>The stretches along which a region covers it, or covers a line this far to either side.</summary>
    public List<Stretch> Within(Region region, double halfWidth)
    {
        var (found, crossings) = (new List<Stretch>(), new List<double>());
        foreach (var offset in (ReadOnlySpan<double>)[0, -halfWidth, halfWidth])
        {
            FindCrossings(region, offset, crossings);
            for (var i = 1; i < crossings.Count; i += 2)
            {
                var stretch = new Stretch(crossings[i - 1], crossings[i]).Within(0, Length);
                if (stretch.Length >= Length)
                {
                    return [stretch];
                }

                if (stretch.Length > Ring.Tolerance)
                {
                    found.Add(stretch);
                }
            }
        }

        return Stretch.Joined(found);
    }

    private void FindCrossings(Region region, double offset, List<double> crossings)
    {
        var axis = Axis;
        crossings.Clear();
        foreach (var ring in region.Rings)
        {
            var a = ring[^1] - From;
            foreach (var corner in ring)
            {
                var b = corner - From;
                var (leftOfA, leftOfB) = (axis.Cross(a) - offset, axis.Cross(b) - offset);
                if (leftOfA > 0 != leftOfB > 0)
                {
                    crossings.Add(axis.Dot(a + ((b - a) * (leftOfA / (leftOfA - leftOfB)))));
                }

                a = b;
            }
        }

        crossings.Sort();
    }
}
