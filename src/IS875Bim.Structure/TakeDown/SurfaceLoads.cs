using IS875Bim.Loads.Dead;
using IS875Bim.Loads.Imposed;
using IS875Bim.Loads.Snow;
using IS875Bim.Loads.Wind;
using IS875Bim.Model;
using IS875Bim.Survey;

namespace IS875Bim.Structure.TakeDown;

/// <summary>The loads that the earlier stages put on the elements of one building.</summary>
/// <param name="Dead">By element.</param>
/// <param name="Imposed">By element.</param>
/// <param name="Snow">Null on a site without it.</param>
internal sealed record SurfaceLoads(
    IReadOnlyDictionary<Element, DeadLoad> Dead,
    IReadOnlyDictionary<Element, ImposedLoad> Imposed,
    IReadOnlyDictionary<Element, SnowLoad>? Snow
)
{
    public IReadOnlyDictionary<Element, WindLoad> Wind { get; init; } = new Dictionary<Element, WindLoad>();

    /// <summary>The winds that blow on the whole building.</summary>
    public IReadOnlyList<WindDirection> Directions { get; init; } = [];

    /// <summary>In kN: the dead load that is spread as the part's own body is, without what is laid on it.</summary>
    public double WeightOf(BodyPart part) =>
        Dead.GetValueOrDefault(part.Element) is { } dead
            ? part.Share * (dead.Weight - dead.Superimposed.Sum(area => area.Force))
            : 0;
}
