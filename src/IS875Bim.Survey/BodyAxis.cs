using IS875Bim.Geometry.Meshes;
using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;

namespace IS875Bim.Survey;

/// <summary>How a body lies: whether it slopes, the centre lines of a wall or beam, and the ends of a column.</summary>
internal sealed class BodyAxis
{
    /// <summary>
    /// A plan that is thicker than any wall is still straight if it fills this share of its rectangle.
    /// </summary>
    private const double StraightFill = 0.6;

    /// <summary>The sine of about 1°. A face that leans less from the upright is upright.</summary>
    private const double LeastLean = 0.02;

    public BodyAxis(Mesh mesh, ElementIdentity identity, Func<Region> plan, Func<Rectangle> shape)
    {
        var role = identity.Role;
        IsLevel = role == StructuralRole.Fitting || (identity.Kind != ElementKind.Stair && !Slopes(mesh));
        if (role is StructuralRole.Beam or StructuralRole.Wall)
        {
            (Lines, Thickness) = CentreLines(plan(), shape());
            IsLevel |= role == StructuralRole.Beam && Lines is [var line] && IsEvenAlong(mesh, line);
        }
        else if (role == StructuralRole.Column)
        {
            Foot = IsLevel ? plan() : EndOfColumn(mesh, mesh.Bounds.Min.Z, shape());
            Head = IsLevel ? plan() : EndOfColumn(mesh, mesh.Bounds.Max.Z, shape());
            FootCentre = Foot.Centroid;
            HeadCentre = Head.Centroid;
        }
    }

    public bool IsLevel { get; }

    public IReadOnlyList<PlanLine> Lines { get; } = [];

    public double Thickness { get; }

    public Region Foot { get; } = Region.Empty;

    public Region Head { get; } = Region.Empty;

    public Vec2 FootCentre { get; }

    public Vec2 HeadCentre { get; }

    /// <summary>The heights of a body in the upright cut at a distance along a line, kept clear of its ends.</summary>
    public static Extent ExtentAcross(Mesh mesh, PlanLine line, double distance)
    {
        var inset = Math.Min(Tolerances.Touch, line.Length / 4);
        var origin = line.PointAt(Math.Clamp(distance, inset, line.Length - inset));
        return mesh.HeightsAcross(origin, line.Axis) is { } heights
            ? new(heights.From, heights.To)
            : new(mesh.Bounds.Min.Z, mesh.Bounds.Max.Z);
    }

    /// <summary>A plan round corners that may lie in one line.</summary>
    public static Region Round(IEnumerable<Vec3> corners)
    {
        const double Half = Tolerances.Accuracy / 3;
        Vec2[] around = [new(Half, 0), new(0, Half), new(-Half, 0), new(0, -Half)];
        return RegionShape.HullOf(corners.SelectMany(corner => around.Select(step => corner.XY + step)));
    }

    /// <summary>
    /// Whether its sloping faces, those that look up or those that look down, together rise by more than a chamfer or
    /// a rib. They are taken together so that the size of the facets does not matter.
    /// </summary>
    private static bool Slopes(Mesh mesh)
    {
        var upward = Box3.Empty;
        var downward = Box3.Empty;
        for (var i = 0; i < mesh.TriangleCount; i++)
        {
            var (a, b, c) = mesh.Triangle(i);
            var normal = (b - a).Cross(c - a);
            var isSliver = normal.Length < Tolerances.Accuracy * Tolerances.Accuracy;
            var isLevel = Math.Abs(a.Z - b.Z) + Math.Abs(a.Z - c.Z) < Ring.Tolerance;
            if (!isSliver && !isLevel && Math.Abs(normal.Z) > LeastLean * normal.Length)
            {
                ref var faces = ref normal.Z > 0 ? ref upward : ref downward;
                faces = faces.Including(a).Including(b).Including(c);
            }
        }

        return !Math.Max(upward.Size.Z, downward.Size.Z).AtMost(Tolerances.Packing);
    }

    /// <summary>A level purlin is tilted about its own axis, and still has one height all along.</summary>
    private static bool IsEvenAlong(Mesh mesh, PlanLine line)
    {
        double[] places = [0, line.Length / 2, line.Length];
        return places.All(place => ExtentAcross(mesh, line, place).Depth > mesh.Bounds.Size.Z - Tolerances.Touch);
    }

    /// <summary>
    /// The corners within a hand's breadth of the end, or within its width where the end is cut aslant.
    /// </summary>
    private static Region EndOfColumn(Mesh mesh, double z, Rectangle shape)
    {
        var depth = Math.Min(mesh.Bounds.Size.Z / 3, Math.Max(Tolerances.Packing, shape.Width));
        var corners = Array.FindAll(mesh.Vertices, vertex => Math.Abs(vertex.Z - z) <= depth);
        return RegionShape.HullOf(corners.Select(corner => corner.XY)) is { Area: > 1e-5 } end ? end : Round(corners);
    }

    private static (IReadOnlyList<PlanLine> Lines, double Thickness) CentreLines(Region plan, Rectangle shape)
    {
        if (shape.Width.AtMost(Sizes.ThickestWall) || plan.Area >= StraightFill * shape.Length * shape.Width)
        {
            return ([PlanLine.Through(shape)], shape.Width);
        }

        // Each face is moved in by half the thickness. Of two opposite faces, the longer gives the line.
        var thickness = 2 * plan.Area / plan.Perimeter;
        var outline = plan.Simplified(Math.Min(Tolerances.Touch, thickness / 3));
        var lines = new List<PlanLine>();
        foreach (
            var (from, to) in outline.Edges().OrderByDescending(edge => Math.Round((edge.To - edge.From).Length, 4))
        )
        {
            var inward = (to - from).Unit().Left * (thickness / 2);
            var line = new PlanLine(from + inward, to + inward);
            var taken = lines
                .Where(other => Math.Abs(other.Axis.Cross(line.Axis)) < 0.5 && other.DistanceTo(line) < thickness)
                .Select(line.Beside);
            lines.AddRange(new Stretch(0, line.Length).Without(taken, 1.5 * thickness).ConvertAll(line.Part));
        }

        return lines.Count == 0 ? ([PlanLine.Through(shape)], thickness) : (lines, thickness);
    }
}
