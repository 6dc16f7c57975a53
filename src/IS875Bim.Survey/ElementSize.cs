using IS875Bim.Geometry.Meshes;
using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;

namespace IS875Bim.Survey;

/// <summary>Single sizes of an element, for those that do not need its whole <see cref="BodyForm"/>.</summary>
internal static class ElementSize
{
    /// <summary>The thickness in m of a slab or sheet, level or sloping; zero where it encloses nothing.</summary>
    public static double MeanThickness(this Element element) =>
        Math.Min(element.Bounds.Size.Z, element.Volume is { } volume ? 2 * volume / element.Body.SurfaceArea() : 0);

    /// <summary>The least rectangle round its plan.</summary>
    public static Rectangle PlanRectangle(this Element element) => element.Body.PlanRectangle();

    public static Rectangle PlanRectangle(this Mesh mesh) =>
        RegionShape.HullOf(mesh.Vertices.Select(vertex => vertex.XY)) is { IsEmpty: false } hull
            ? hull.MinimumRectangle()
            : new(mesh.Bounds.Plan.Centre, new(1, 0), mesh.Bounds.Plan.Size.Length, 0);

    public static Region PlanHull(this Element element) =>
        RegionShape.HullOf(element.Body.Vertices.Select(vertex => vertex.XY));

    /// <summary>In m. Near the width of a long strip, straight or not; half the side of a square.</summary>
    public static double MeanWidth(this Region plan) => plan.IsEmpty ? 0 : 2 * plan.Area / plan.Perimeter;
}
