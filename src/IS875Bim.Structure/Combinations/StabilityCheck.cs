using IS875Bim.Standard;

namespace IS875Bim.Structure.Combinations;

/// <summary>
/// A check of the whole building against overturning, sliding or flotation. The ratio takes the materials that are
/// assumed to be right.
/// </summary>
internal sealed record StabilityCheck(string Name, double? From, Figure Ratio, double Required, bool Holds)
{
    /// <summary>The ratio if what is assumed proves as light as it can be; null where nothing is assumed.</summary>
    public double? LeastRatio { get; init; }
}
