using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;
using IS875Bim.Structure.Members;
using IS875Bim.Survey;

namespace IS875Bim.Structure.TakeDown.Stage;

/// <summary>Names columns, footings and walls by the architect's grid: "B/2" at a crossing, "B" along a line.</summary>
internal sealed class GridNames(IReadOnlyList<GridAxis> axes)
{
    /// <summary>In m. A column that is flush with a wall's face stands this far off its grid line, at most.</summary>
    private const double OffGrid = 0.6;

    public string? Of(Body body, Vec2 at)
    {
        if (axes.Count == 0 || body.Role > StructuralRole.Wall)
        {
            return null;
        }

        // A wall or a strip footing is named only by the line that it runs along.
        var isLong = body.Shape.Length > Math.Max(3 * body.Shape.Width, 4 * OffGrid);
        var own = PlanLine.Through(body.Shape);
        var near =
            from axis in axes
            from line in axis.Points.Zip(axis.Points.Skip(1), (a, b) => new PlanLine(a, b))
            let distance = line.DistanceTo(at)
            where distance.AtMost(OffGrid) && (!isLong || line.IsParallelTo(own))
            orderby distance
            select axis;

        // Letters come before numbers, as drawings have them.
        var names = near.DistinctBy(axis => axis.Family)
            .OrderBy(axis => axis.Name is [>= '0' and <= '9', ..])
            .ThenBy(axis => axis.Family);
        return string.Join("/", names.Select(axis => axis.Name).Where(name => name.Length > 0)) is { Length: > 0 } name
            ? name
            : null;
    }
}
