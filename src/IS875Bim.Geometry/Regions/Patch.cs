using IS875Bim.Geometry.Vectors;

namespace IS875Bim.Geometry.Regions;

/// <summary>A region of a plane in space.</summary>
internal sealed record Patch(PlaneFrame Frame, Region Region)
{
    public double Area => Region.Area;

    public IEnumerable<Vec3[]> Rings => Region.Rings.Select(ring => Array.ConvertAll(ring, Frame.PointAt));

    /// <summary>The part of an upright patch that lies above a height.</summary>
    public Patch Above(double z) =>
        Region.Bounds.Min.Y >= z ? this : new(Frame, Region.ClipToHalfPlane(new(0, z), new(0, 1)));

    /// <summary>The part of an upright patch that lies below a height.</summary>
    public Patch Below(double z) =>
        Region.Bounds.Max.Y <= z ? this
        : Region.Bounds.Min.Y >= z ? new(Frame, Region.Empty)
        : new(Frame, Region.ClipToHalfPlane(new(0, z), new(0, -1)));
}
