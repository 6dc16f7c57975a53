using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;

namespace IS875Bim.Survey;

/// <summary>Cuts through a stack of prisms that stand one above another.</summary>
internal static class PrismStack
{
    public static Region PlanAt(this IReadOnlyList<Prism> prisms, double z) =>
        prisms.Between(z, z).FirstOrDefault()?.Plan ?? Region.Empty;

    public static IEnumerable<Prism> Between(this IReadOnlyList<Prism> prisms, double bottom, double top)
    {
        var (low, high) = (0, prisms.Count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = prisms[middle].Top <= bottom ? (middle + 1, high) : (low, middle);
        }

        for (; low < prisms.Count && prisms[low].Bottom <= top; low++)
        {
            yield return prisms[low];
        }
    }

    /// <summary>The prisms between two heights that hold a plan point, or have it on their outer face.</summary>
    public static IEnumerable<Prism> Around(this IReadOnlyList<Prism> prisms, Vec2 point, double bottom, double top) =>
        prisms.Between(bottom, top).Where(prism => prism.Plan.DistanceTo(point).AtMost(Tolerances.Packing));

    /// <summary>
    /// The rectangles in which a vertical plane, this far in front of the frame, passes through the prisms.
    /// </summary>
    public static IEnumerable<Box2> Cut(
        this IReadOnlyList<Prism> prisms,
        PlaneFrame frame,
        double depth,
        Box2 window
    ) =>
        from prism in prisms.Between(window.Min.Y + 0.001, window.Max.Y)
        from run in Crossings(prism.Plan, frame, depth)
        where run.To > window.Min.X && run.From < window.Max.X
        select new Box2(new(run.From, prism.Bottom), new(run.To, prism.Top));

    /// <summary>The stretches of the frame's first axis, this far in front of it, that lie in a plan region.</summary>
    public static IEnumerable<(double From, double To)> Crossings(Region plan, PlaneFrame frame, double depth)
    {
        var (origin, along, normal) = (frame.Origin.XY, frame.U.XY, frame.Normal.XY);
        List<double> crossings = [];
        foreach (var (from, to) in plan.Edges())
        {
            var (a, b) = ((from - origin).Dot(normal) - depth, (to - origin).Dot(normal) - depth);
            if (a > 0 != b > 0)
            {
                crossings.Add((from + ((to - from) * (a / (a - b))) - origin).Dot(along));
            }
        }

        crossings.Sort();
        return crossings.Chunk(2).Select(pair => (pair[0], pair[1]));
    }
}
