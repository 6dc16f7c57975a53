namespace IS875Bim.Survey;

/// <summary>
/// How far apart bodies may be drawn, in m, and still meet. Lengths are held against these, and against
/// <see cref="Sizes"/>, by <see cref="AtMost"/> alone.
/// </summary>
internal static class Tolerances
{
    /// <summary>
    /// The accuracy of a drawing. Two elements that are each 5 mm out along both axes are this far out of place, and
    /// an expansion joint is wider.
    /// </summary>
    public const double Accuracy = 0.015;

    /// <summary>Between faces that are meant to touch.</summary>
    public const double Touch = 0.05;

    /// <summary>Between a support and what lies on it: a packing, a cleat or a screed that is not drawn.</summary>
    public const double Packing = 0.1;

    /// <summary>A beam's end stops this short of its support, to leave room for a connection.</summary>
    public const double BeamEnd = 0.15;

    /// <summary>Half the widest gap between walls, or between the sheets of a roof, that still closes.</summary>
    public const double Joint = 0.15;

    /// <summary>Supports that are this near each other act as one.</summary>
    public const double SameSupport = 0.3;

    /// <summary>A wall or column stops this short of a floor, at a ceiling or under a beam that is not drawn.</summary>
    public const double Upright = 0.35;

    /// <summary>A wall or column stands on the one under it through a floor and its beam.</summary>
    public const double ThroughFloor = 1.2;

    /// <summary>
    /// Whether a length keeps to a limit. One that is over it by less than a drawing's accuracy does: modellers type
    /// the same round figures as we do, and a millimetre must not decide a load.
    /// </summary>
    public static bool AtMost(this double length, double limit) => length <= WithAccuracy(limit);

    public static bool AtLeast(this double length, double limit) => limit.AtMost(length);

    /// <summary>Whether two lengths or levels are the same, as far as a drawing can tell.</summary>
    public static bool IsAbout(this double length, double other) => Math.Abs(length - other).AtMost(0);

    /// <summary>The greatest length that keeps to a limit, for a search that must reach it.</summary>
    public static double WithAccuracy(double limit) => limit + Accuracy;
}
