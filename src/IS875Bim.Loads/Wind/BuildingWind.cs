using IS875Bim.Geometry.Vectors;
using IS875Bim.Standard;

namespace IS875Bim.Loads.Wind;

/// <summary>The wind on a whole building, or on one of its blocks. Forces are in kN and moments in kN·m.</summary>
internal sealed record BuildingWind
{
    public required double Vb { get; init; }

    /// <summary>
    /// What holds for every direction, in the order of the standard: Vb, k1, k3, k4, Kd, h/w, l/w, Cpi, the screening.
    /// </summary>
    public required IReadOnlyList<Figure> Working { get; init; }

    public required bool WindSensitive { get; init; }

    public required IReadOnlyList<WindDirection> Directions { get; init; }
}

internal enum ShearMethod
{
    Pressures,
    ForceCoefficient,
    GustFactor,
}

internal sealed record WindDirection
{
    public required double From { get; init; }

    public required double Theta { get; init; }

    /// <summary>The unit plan direction that the wind blows towards, in model coordinates.</summary>
    public required Vec2 Towards { get; init; }

    /// <summary>
    /// The governing shear at the foot: the sum of the storey forces, and the base shears of any blocks on top.
    /// </summary>
    public required double BaseShear { get; init; }

    /// <summary>
    /// For a building that lacks walls: the shear at the foot if walls ran round all of its frame. Nothing is loaded by
    /// it.
    /// </summary>
    public double? BaseShearOnceClad { get; init; }

    /// <summary>The method that gives the base shear and the storey forces.</summary>
    public ShearMethod Method { get; init; }

    /// <summary>Of the along-wind forces at the heights where they act, about the foot.</summary>
    public required double OverturningMoment { get; init; }

    /// <summary>The across-wind shear at the foot. It acts with the base shear, to either side (10.4).</summary>
    public double? AcrossShear { get; init; }

    /// <summary>The across-wind moment about the foot.</summary>
    public double? AcrossMoment { get; init; }

    /// <summary>The net upward force on the roof with the worse sign of Cpi; null without a roof.</summary>
    public double? RoofUplift { get; init; }

    /// <summary>pd at the top of each height band, from the ground up.</summary>
    public required IReadOnlyList<PressureBand> Profile { get; init; }

    /// <summary>From the ground up.</summary>
    public required IReadOnlyList<StoreyForce> Storeys { get; init; }

    /// <summary>
    /// The coefficients, friction, the other methods' base shears and the gust factor, each with its inputs.
    /// </summary>
    public required IReadOnlyList<Figure> Working { get; init; }

    /// <summary>
    /// The table's Cpe for the walls that face, flank and back the wind; null where no such table applies.
    /// </summary>
    public FacadeCoefficients? WallCpe { get; init; }
}

internal sealed record FacadeCoefficients(double Windward, double Side, double Leeward);

/// <summary>Heights are above the ground.</summary>
internal sealed record PressureBand(double Bottom, double Top, double K2, double Vz, double Pz, double Pd);

/// <summary>
/// The governing along-wind force at a floor or roof level, its point of action in plan, and the shear just below that
/// level. By the gust factor method each shear takes the G of its own level, and the forces are the steps between them.
/// </summary>
internal sealed record StoreyForce(string Name, double Height, double Force, double Shear, Vec2 At)
{
    /// <summary>By the pressure coefficients, with frictional drag.</summary>
    public double? PressureForce { get; init; }

    /// <summary>By the force coefficient, where there is one.</summary>
    public double? CfForce { get; init; }

    /// <summary>By the gust factor method with G for the foot, for a wind-sensitive building.</summary>
    public double? GustForce { get; init; }

    /// <summary>For a building that lacks walls: the force if walls ran round all of its frame.</summary>
    public double? ForceOnceClad { get; init; }

    /// <summary>G for the load effects at this level.</summary>
    public double? GustFactor { get; init; }

    /// <summary>The across-wind force, which acts together with the along-wind force, where Cfs is given.</summary>
    public double? AcrossForce { get; init; }

    /// <summary>The across-wind shear just below this level.</summary>
    public double? AcrossShear { get; init; }
}
