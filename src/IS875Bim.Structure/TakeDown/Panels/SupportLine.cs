using IS875Bim.Geometry.Regions;
using IS875Bim.Structure.Members;
using IS875Bim.Survey;

namespace IS875Bim.Structure.TakeDown.Panels;

/// <summary>One bearing of a slab, as the panels see it.</summary>
/// <param name="Bearing">Its place among the slab's bearings.</param>
/// <param name="Line">Its centre line, or the centre of a column.</param>
/// <param name="Reach">In m: how far from that it still touches the slab.</param>
/// <param name="IsBackSpan">True where it only holds down a cantilever.</param>
internal readonly record struct SupportLine(int Bearing, PlanLine Line, double Reach, bool IsBackSpan)
{
    /// <summary>In m. A line that stops at the face of a column is run on this far to meet the next.</summary>
    public const double LongestGap = 0.45 + Tolerances.Accuracy;

    public bool IsWall { get; init; }

    public static SupportLine[] Of(LoadPath slab) =>
        [
            .. from entry in slab.Bearings.Index()
            let bearing = entry.Item
            where bearing.Bed is null
            let size = bearing.Line.IsPoint ? bearing.Support?.Shape.Length : bearing.Support?.Thickness
            select new SupportLine(
                entry.Index,
                bearing.Line,
                (Math.Min(2, size ?? 0) / 2) + Tolerances.WithAccuracy(Tolerances.Packing),
                bearing.IsBackSpan
            )
            {
                IsWall = bearing.Support?.Role == StructuralRole.Wall,
            },
        ];

    /// <summary>With each end moved to the centre line that it stops short of, or that it just passes.</summary>
    public SupportLine JoinedTo(SupportLine[] others)
    {
        if (Line.IsPoint || IsBackSpan)
        {
            return this;
        }

        var (near, start, end) = (Line.Bounds.Grown(1.5), double.PositiveInfinity, double.PositiveInfinity);
        foreach (var other in others)
        {
            if (
                other.IsBackSpan
                || other.Line.IsPoint
                || !near.Overlaps(other.Line.Bounds)
                || Line.IsParallelTo(other.Line)
            )
            {
                continue;
            }

            var place = Line.Crossing(other.Line);
            if (other.Line.DistanceTo(Line.PointAt(place)) <= LongestGap)
            {
                start = Nearer(start, -place, other.Reach);
                end = Nearer(end, place - Line.Length, other.Reach);
            }
        }

        var joined = new Stretch(double.IsFinite(start) ? -start : 0, Line.Length + (double.IsFinite(end) ? end : 0));
        return joined.Length > Line.Length / 2 ? this with { Line = Line.Part(joined) } : this;

        static double Nearer(double best, double gap, double reach) =>
            gap >= -reach && gap <= LongestGap && Math.Abs(gap) < Math.Abs(best) - 1e-6 ? gap : best;
    }

    /// <summary>Whether a panel lies along it, and does not merely touch its end.</summary>
    public bool Borders(Region panel)
    {
        if (IsBackSpan || !panel.Bounds.Grown(Reach).Overlaps(Line.Bounds))
        {
            return false;
        }

        if (Line.IsPoint)
        {
            return panel.DistanceTo(Line.From) <= Reach;
        }

        var shortest = Math.Min(Tolerances.SameSupport, Line.Length / 2);
        return Line.Within(panel, 0.002).Sum(stretch => stretch.Length) >= shortest
            || Line.Within(panel, Reach).Sum(stretch => stretch.Length) >= shortest;
    }
}
