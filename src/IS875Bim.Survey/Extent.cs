namespace IS875Bim.Survey;

/// <summary>The lowest and highest levels of a body over one point of the plan.</summary>
internal readonly record struct Extent(double Bottom, double Top)
{
    public double Middle => (Bottom + Top) / 2;

    public double Depth => Top - Bottom;

    /// <summary>The height that the two have in common. It is negative where a gap lies between them.</summary>
    public double SharedWith(Extent other) => Math.Min(Top, other.Top) - Math.Max(Bottom, other.Bottom);

    public bool Meets(Extent other, double gap) => (-SharedWith(other)).AtMost(gap);

    /// <summary>Whether this starts clearly lower than another.</summary>
    public bool StartsBelow(Extent other) => (other.Bottom - Bottom).AtLeast(Tolerances.Packing);

    /// <summary>Whether this starts lower than another, and comes up to within a gap of its underside.</summary>
    public bool RisesTo(Extent other, double gap) => StartsBelow(other) && (other.Bottom - Top).AtMost(gap);
}
