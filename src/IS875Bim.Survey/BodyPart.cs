using IS875Bim.Geometry.Meshes;
using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;

namespace IS875Bim.Survey;

/// <summary>What one element draws of a body: all of the element, unless that is cut at a floor or a column.</summary>
internal sealed class BodyPart
{
    private readonly Region? _plan;
    private readonly Vec3? _centroid;

    public BodyPart(Element element)
    {
        Element = element;
        Mesh = element.Body;
    }

    /// <param name="element">The element that was cut.</param>
    /// <param name="mesh">The faces of the piece, open where it was cut.</param>
    /// <param name="plan">The plan of the piece.</param>
    /// <param name="centroid">The centre of its volume.</param>
    public BodyPart(Element element, Mesh mesh, Region plan, Vec3 centroid)
    {
        Element = element;
        Mesh = mesh;
        _plan = plan;
        _centroid = centroid;
    }

    public Element Element { get; }

    public Mesh Mesh { get; }

    /// <summary>The share of the element's weight that lies in it.</summary>
    public double Share { get; init; } = 1;

    /// <summary>Where the weight of a slab lies, if beams that run through it take some of its plan.</summary>
    public Region? ClearOfBeams { get; init; }

    public Region Plan => _plan ?? Mesh.Footprint;

    public Vec3 Centroid => _centroid ?? Mesh.Centroid();

    public Extent Extent => new(Mesh.Bounds.Min.Z, Mesh.Bounds.Max.Z);

    /// <summary>How far a point lies from it, across the plan and then up or down.</summary>
    public double DistanceTo(Vec3 point)
    {
        var across = Plan.IsEmpty ? (Mesh.Bounds.Plan.Centre - point.XY).Length : Plan.DistanceTo(point.XY);
        return across + new Stretch(Extent.Bottom, Extent.Top).GapTo(point.Z);
    }
}
