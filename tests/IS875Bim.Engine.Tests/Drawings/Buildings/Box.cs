using IS875Bim.Samples;

namespace IS875Bim.Engine.Tests.Drawings.Buildings;

internal enum Axis
{
    X,
    Y,
    Z,
}

/// <summary>A stretch of one axis, in metres.</summary>
internal readonly record struct Extent(double Low, double High)
{
    /// <summary>Lengths in m that differ by less than this differ only by rounding.</summary>
    public const double Rounding = 1e-6;

    public double Size => High - Low;

    public double Middle => (Low + High) / 2;

    public static Extent About(double middle, double size) => new(middle - (size / 2), middle + (size / 2));

    public Extent Widened(double eachSide) => new(Low - eachSide, High + eachSide);

    public Extent Moved(double by) => new(Low + by, High + by);

    public bool Surrounds(double place) => place > Low + Rounding && place < High - Rounding;

    public bool Overlaps(Extent other) => Math.Min(High, other.High) - Math.Max(Low, other.Low) > Rounding;

    public bool Matches(Extent other) => Math.Abs(Low - other.Low) + Math.Abs(High - other.High) < Rounding;

    /// <summary>The pieces between the cuts. A cut that misses is ignored.</summary>
    public IEnumerable<Extent> CutAt(IEnumerable<double> cuts)
    {
        double[] ends = [Low, .. cuts.Where(Surrounds).Distinct().Order(), High];
        return ends.Zip(ends.Skip(1), (low, high) => new Extent(low, high));
    }
}

/// <summary>A box in the building's own axes.</summary>
internal readonly record struct Box(Extent X, Extent Y, Extent Z)
{
    public Xyz Centre => new(X.Middle, Y.Middle, Z.Middle);

    public double PlanArea => X.Size * Y.Size;

    public Extent this[Axis axis] =>
        axis switch
        {
            Axis.X => X,
            Axis.Y => Y,
            _ => Z,
        };

    /// <summary>The box of a wall or beam that runs along X or Y.</summary>
    public static Box Running(Axis along, Extent length, Extent width, Extent height) =>
        along == Axis.X ? new(length, width, height) : new(width, length, height);

    public Box With(Axis axis, Extent extent) =>
        axis switch
        {
            Axis.X => this with { X = extent },
            Axis.Y => this with { Y = extent },
            _ => this with { Z = extent },
        };

    public Box Moved(Xyz by) => new(X.Moved(by.X), Y.Moved(by.Y), Z.Moved(by.Z));

    public bool Contains(Xyz point) => X.Surrounds(point.X) && Y.Surrounds(point.Y) && Z.Surrounds(point.Z);

    public bool Overlaps(Box other) => X.Overlaps(other.X) && Y.Overlaps(other.Y) && Z.Overlaps(other.Z);

    /// <summary>Whether the other boxes together fill this one.</summary>
    public bool IsFilledBy(IEnumerable<Box> boxes)
    {
        var near = boxes.Where(Overlaps).ToList();
        var whole = this;
        IEnumerable<Extent> Slices(Axis axis) =>
            whole[axis]
                .CutAt(near.SelectMany(box => new[] { box[axis].Low, box[axis].High }))
                .Where(slice => slice.Size > 4 * Extent.Rounding);

        var cells = from x in Slices(Axis.X) from y in Slices(Axis.Y) from z in Slices(Axis.Z) select new Box(x, y, z);
        return cells.All(cell => near.Any(box => box.Contains(cell.Centre)));
    }
}
