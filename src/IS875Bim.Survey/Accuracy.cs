namespace IS875Bim.Survey;

/// <summary>How truly a drawing gives an area, or a ratio of two sizes.</summary>
internal static class Accuracy
{
    /// <summary>As a share: that of <see cref="Tolerances.Accuracy"/> in the height of a storey.</summary>
    public const double Share = 0.005;

    /// <summary>
    /// The most that a measure may really be. A step of the standard is held against this, so that a building which
    /// is drawn on the step takes its safe side, and keeps it when a wall moves by a millimetre.
    /// </summary>
    public static double AtItsMost(this double measure) => measure * (1 + Share);
}
