using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Structure.Members;

namespace IS875Bim.Structure.TakeDown.Statics;

/// <summary>How a load lies along a line of the plan, or that it acts at a point.</summary>
internal sealed class Spread
{
    private Spread(PlanLine line, Vec2[] corners, Vec2 centroid) =>
        (Line, Corners, Centroid) = (line, corners, centroid);

    public PlanLine Line { get; }

    /// <summary>Distances along the line, and the share of the load per m at each. A point has none.</summary>
    public Vec2[] Corners { get; }

    public Vec2 Centroid { get; }

    public bool IsPoint => Corners.Length == 0;

    public static Spread At(Vec2 point) => new(PlanLine.At(point), [], point);

    /// <summary>
    /// Varying evenly, from this many times the mean at its start: 1 is uniform, 2 and 0 are triangles.
    /// </summary>
    public static Spread Linear(PlanLine line, double startWeight = 1) =>
        line.IsPoint
            ? At(line.From)
            : new(
                line,
                [new(0, startWeight / line.Length), new(line.Length, (2 - startWeight) / line.Length)],
                line.PointAt(line.Length * (4 - startWeight) / 6)
            );

    /// <summary>Varying evenly, with its centroid as near to a point as it can be without lifting at one end.</summary>
    public static Spread Through(PlanLine line, Vec2 point)
    {
        var place = line.IsPoint ? 0.5 : line.Along(point) / line.Length;
        return Linear(line, Math.Abs(place - 0.5) < 1e-9 ? 1 : Math.Clamp(4 - (6 * place), 0, 2));
    }

    /// <summary>In the shape of a polyline of any size, whose corners are in order along the line.</summary>
    public static Spread Of(PlanLine line, IReadOnlyList<Vec2> corners)
    {
        var (area, moment) = Integral(corners, double.NegativeInfinity, double.PositiveInfinity);
        var start = corners[0].X;
        return new(
            line.Part(new(start, corners[^1].X)),
            [.. corners.Select(corner => new Vec2(corner.X - start, corner.Y / area))],
            line.PointAt(moment / area)
        );
    }

    /// <summary>The share of it that lies beside a stretch of another line, and where on that line it acts.</summary>
    public (double Share, double Place) Beside(PlanLine other, Stretch stretch)
    {
        var (start, pace) = (other.Along(Line.From), other.Axis.Dot(Line.Axis));
        var own = Stretch.Between((stretch.From - start) / pace, (stretch.To - start) / pace);
        var (share, moment) = Integral(Corners, own.From, own.To);
        return Math.Abs(share) < 1e-12 ? default : (share, start + (pace * moment / share));
    }

    private static (double Area, double Moment) Integral(IReadOnlyList<Vec2> corners, double from, double to)
    {
        var (area, moment) = (0.0, 0.0);
        for (var i = 1; i < corners.Count; i++)
        {
            var (a, b) = (corners[i - 1], corners[i]);
            var (start, end) = (Math.Max(from, a.X), Math.Min(to, b.X));
            if (end > start)
            {
                var slope = (b.Y - a.Y) / (b.X - a.X);
                var (first, last) = (a.Y + (slope * (start - a.X)), a.Y + (slope * (end - a.X)));
                area += (end - start) * (first + last) / 2;
                moment += (end - start) * ((first * ((2 * start) + end)) + (last * (start + (2 * end)))) / 6;
            }
        }

        return (area, moment);
    }
}
