namespace IS875Bim.Structure.Frame;

/// <summary>What is on a frame beside what should be on it, in kN, and how it is held.</summary>
/// <param name="TakeDownLoad">The dead and imposed load that its members bring to the ground in the take-down.</param>
/// <param name="Load">The dead and imposed load of its cases.</param>
/// <param name="StoreyForces">Those above the plinth, of the wind that the frame takes least of.</param>
/// <param name="Wind">Its force from that wind. A shed takes the ground's share too.</param>
/// <param name="SeismicWeight">As it is reported for the building.</param>
/// <param name="Mass">The seismic share of its cases. It goes down to the supports, so it may be more.</param>
internal sealed record FrameBalance(
    double TakeDownLoad,
    double Load,
    double StoreyForces,
    double Wind,
    double SeismicWeight,
    double Mass
)
{
    /// <summary>Where masonry shares a load with the frame, the two methods part it a little differently.</summary>
    private const double Leeway = 0.05;

    /// <summary>
    /// The walls of the lowest storey may stand on the ground, though half of them is seismic weight.
    /// </summary>
    private const double MassLeeway = 0.15;

    /// <summary>Supports above the plinth that stand for masonry, or for a slab on masonry.</summary>
    public int SupportsOnMasonry { get; init; }

    /// <summary>Supports above the plinth with nothing built under them.</summary>
    public int SupportsInAir { get; init; }

    public bool CarriesLoad => Math.Abs(Load - TakeDownLoad) <= Leeway * TakeDownLoad;

    public bool CarriesWind => Wind >= (1 - Leeway) * StoreyForces;

    public bool HasMass => Mass >= (1 - MassLeeway) * SeismicWeight;

    public bool IsOnGround => SupportsOnMasonry + SupportsInAir == 0;
}
