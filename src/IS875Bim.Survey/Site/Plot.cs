using IS875Bim.Geometry.Regions;

namespace IS875Bim.Survey.Site;

/// <summary>Where a building stands.</summary>
/// <param name="BuiltOn">The plan of its rooms, basements included; of its frame or roof where it has no walls.</param>
/// <param name="Ground">Its ground level.</param>
internal sealed record Plot(Region BuiltOn, double Ground);
