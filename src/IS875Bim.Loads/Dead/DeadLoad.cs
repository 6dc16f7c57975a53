using System.Text.Json.Serialization;
using IS875Bim.Standard;

namespace IS875Bim.Loads.Dead;

/// <summary>An element's own dead load.</summary>
internal sealed record DeadLoad
{
    /// <summary>In kN: its layers and all that the settings add to it.</summary>
    public required double Weight { get; init; }

    /// <summary>In kN, with the lower end of each range: the weight that resists uplift.</summary>
    public required double LeastWeight { get; init; }

    /// <summary>In kN: the same, if the materials and thicknesses that are assumed are right.</summary>
    [JsonIgnore]
    public double FairWeight { get; init; }

    public required bool Assumed { get; init; }

    /// <summary>The volume that is weighed: its own, less what it shares with more structural elements.</summary>
    public double? WeighedVolume { get; init; }

    /// <summary>
    /// In kN/m, for a beam or column, or for a metre of a wall that has no openings or columns in it.
    /// </summary>
    public double? PerLength { get; init; }

    /// <summary>In kN/m², for a wall, slab or roof.</summary>
    public double? PerArea { get; init; }

    public required IReadOnlyList<LayerWeight> Layers { get; init; }

    /// <summary>
    /// The part of the weight that lies on known areas of its plan (finishes, fills, tanks). The rest is spread as its
    /// body is.
    /// </summary>
    public IReadOnlyList<AreaLoad> Superimposed { get; init; } = [];
}

/// <summary>
/// One layer: the model's name for it, the row that it was matched to, and quantity (m³ or m²) × unit weight = weight
/// (kN).
/// </summary>
internal sealed record LayerWeight(
    string Material,
    string MatchedTo,
    double? Thickness,
    double Quantity,
    Figure UnitWeight,
    double Weight,
    bool Assumed,
    bool Doubtful
);
