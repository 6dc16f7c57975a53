using IS875Bim.Geometry.Regions;
using IS875Bim.Survey;

namespace IS875Bim.Structure.Members;

/// <summary>How a body shares its load among its bearings.</summary>
internal enum Spanning
{
    /// <summary>As a stiff body: a column, flight, pile cap or tread.</summary>
    Rigid,

    /// <summary>By the lever rule along its line: a beam or wall.</summary>
    AlongLine,

    /// <summary>By tributary areas: a slab, roof or sheet.</summary>
    ByPanels,

    /// <summary>Equally, among its fixings.</summary>
    Hung,
}

/// <summary>What bears one body.</summary>
/// <param name="Body">The body.</param>
/// <param name="Bearings">Empty if nothing holds it.</param>
/// <param name="Spanning">How it shares its load among them.</param>
internal sealed record LoadPath(Body Body, IReadOnlyList<Bearing> Bearings, Spanning Spanning)
{
    /// <summary>An overhang needs supports behind it that are at least this share of it apart.</summary>
    public const double LeastBackSpan = 0.2;

    /// <summary>
    /// The centre line of a straight wall or beam. A beam's runs on to the centres of its end supports.
    /// </summary>
    public PlanLine Span { get; init; } = Body.Lines is [var first, ..] ? first : default;

    public IEnumerable<Body> Supports => Bearings.Select(bearing => bearing.Support).OfType<Body>().Distinct();

    public bool RestsOn(Body other) => Bearings.Any(bearing => bearing.Support == other);
}
