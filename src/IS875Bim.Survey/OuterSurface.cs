namespace IS875Bim.Survey;

/// <summary>
/// The surface between a building's rooms and the open air, above the ground, in m². The four parts should add up to
/// the whole. Parapets, overhangs and canopies have air on both sides, and are in none of them. All are zero where no
/// room is enclosed.
/// </summary>
/// <param name="Whole">Measured round the indoor volume, without regard to what stands there.</param>
/// <param name="Wall">The solid outer walls, with the edges of floors and roofs.</param>
/// <param name="Roof">What covers the rooms, along its slope, roof lights included.</param>
/// <param name="Openings">Doors, windows, louvres, holes and ventilators, sealed or not.</param>
/// <param name="Gaps">Where the model has no wall, or no roof.</param>
internal sealed record OuterSurface(double Whole, double Wall, double Roof, double Openings, double Gaps)
{
    /// <summary>Positive where surface was lost, and negative where some was counted twice.</summary>
    public double Unaccounted => Whole - Wall - Roof - Openings - Gaps;
}
