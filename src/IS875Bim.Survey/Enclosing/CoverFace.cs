using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Survey.Classification;

namespace IS875Bim.Survey.Enclosing;

/// <summary>One upward plane of a cover.</summary>
internal sealed class CoverFace
{
    /// <summary>A roof under this many degrees is flat.</summary>
    public const double FlatLimit = 3;

    public CoverFace(ClassifiedElement piece, Incline plane, Region plan)
    {
        (Owner, Plane, Plan) = (piece, plane, plan);
        (Bottom, Top) = (double.PositiveInfinity, double.NegativeInfinity);
        foreach (var point in plan.Rings.SelectMany(ring => ring))
        {
            var z = plane.HeightAt(point);
            (Bottom, Top) = (Math.Min(Bottom, z), Math.Max(Top, z));
        }

        IsFlat = plane.Slope < FlatLimit;
    }

    public ClassifiedElement Owner { get; }

    public Incline Plane { get; }

    public Region Plan { get; }

    public double Bottom { get; }

    public double Top { get; }

    public bool IsFlat { get; }

    public bool IsLevel => Top - Bottom < 1e-4;

    public Box3 Bounds => Plan.Bounds.Between(Bottom, Top);
}
