using IS875Bim.Geometry.Meshes;
using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;

namespace IS875Bim.Survey.Classification;

/// <summary>An element seen square on to its broad face, as a sheet, plank or panel is.</summary>
/// <param name="Normal">Square to the broad face.</param>
/// <param name="Length">In m.</param>
/// <param name="Width">In m.</param>
/// <param name="Depth">In m, over the ribs.</param>
/// <param name="Gauge">In m: the thickness of a flat sheet of the same volume.</param>
internal readonly record struct BroadFace(Vec3 Normal, double Length, double Width, double Depth, double Gauge);

/// <summary>The measures of a body that tell what it is. None depends on how the model is turned in plan.</summary>
internal static class ElementShape
{
    /// <summary>In m. What is narrower in plan is a bar or an upright, and cannot lie.</summary>
    private const double NarrowestLying = 0.3;

    /// <summary>The share of its rectangle that a sheet or plank fills; a truss or a frame fills less.</summary>
    private const double FullFace = 0.75;

    /// <summary>How many of the largest triangles are tried as the broad face.</summary>
    private const int FacesTried = 12;

    /// <summary>Whether a thin element lies as a roof does, rather than stands.</summary>
    public static bool Lies(this Element element)
    {
        var size = element.Bounds.Size;
        if (Math.Min(size.X, size.Y) < NarrowestLying)
        {
            return false;
        }

        var (level, upright) = element.FaceAreas();
        return level > 0.5 * upright && element.PlanRectangle().Width >= NarrowestLying;
    }

    /// <summary>
    /// Whether a door or window is a roof light: its largest face looks up. A deep frame must not decide it.
    /// </summary>
    public static bool FacesUp(this Element element)
    {
        const double SineOfLeastTilt = 0.26,
            NarrowestRoofLight = 0.25;
        var largest = AreaVectors(element.Body).MaxBy(area => area.Length);
        return Math.Abs(largest.Z) > SineOfLeastTilt * largest.Length
            && element.PlanRectangle().Width > Math.Max(NarrowestRoofLight, element.Bounds.Size.Z / 4);
    }

    /// <summary>The areas in m² that its surface shows upwards and downwards, and sideways.</summary>
    public static (double Level, double Upright) FaceAreas(this Element element)
    {
        var (level, upright) = (0.0, 0.0);
        foreach (var area in AreaVectors(element.Body))
        {
            (level, upright) = (level + Math.Abs(area.Z), upright + area.XY.Length);
        }

        return (level, upright);
    }

    /// <summary>
    /// Whether it stands as a closed panel does, and not as a frame of bars that the wind blows through.
    /// </summary>
    public static bool FillsItsElevation(this Element element)
    {
        const double LeastShare = 0.6;
        var faces = element.Body.IsSheet ? 1 : 2;
        var plan = element.PlanRectangle();
        var (elevation, normal) = (plan.Length * element.Bounds.Size.Z, plan.Axis.Left);
        return AreaVectors(element.Body).Sum(area => Math.Abs(area.XY.Dot(normal))) >= LeastShare * faces * elevation;
    }

    /// <summary>Null where no face of it is broad and closed.</summary>
    public static BroadFace? BroadFace(this Element element)
    {
        var areas = AreaVectors(element.Body).Where(area => area.Length > 1e-9).ToList();
        if (areas.Count == 0)
        {
            return null;
        }

        var normal = areas
            .OrderByDescending(area => area.Length)
            .DistinctBy(area => Math.Round(Math.Abs(area.Unit().Dot(new(0.31, 0.57, 0.76))), 3))
            .Take(FacesTried)
            .Select(area => area.Unit())
            .MinBy(direction => Extent(element.Body, direction));
        var frame = PlaneFrame.Facing(element.Bounds.Centre, normal);
        if (RegionShape.HullOf(element.Body.Vertices.Select(frame.Project)) is not { IsEmpty: false } outline)
        {
            return null;
        }

        var faces = element.Body.IsSheet ? 1 : 2;
        var shown = areas.Sum(area => Math.Abs(area.Dot(normal))) / faces;
        var box = outline.MinimumRectangle();
        return shown < FullFace * outline.Area
            ? null
            : new(normal, box.Length, box.Width, Extent(element.Body, normal), (element.Volume ?? 0) / outline.Area);
    }

    private static double Extent(Mesh body, Vec3 direction)
    {
        var (low, high) = (double.PositiveInfinity, double.NegativeInfinity);
        foreach (var vertex in body.Vertices)
        {
            var along = vertex.Dot(direction);
            (low, high) = (Math.Min(low, along), Math.Max(high, along));
        }

        return high - low;
    }

    private static IEnumerable<Vec3> AreaVectors(Mesh body) =>
        Enumerable.Range(0, body.TriangleCount).Select(body.Triangle).Select(t => (t.B - t.A).Cross(t.C - t.A) / 2);
}
