using IS875Bim.Geometry.Indexing;
using IS875Bim.Geometry.Regions;

namespace IS875Bim.Loads.Imposed;

/// <summary>
/// Shares the floor under walls among the zones beside it. Between two rooms, the heavier takes the strip.
/// </summary>
internal sealed class Strips(IEnumerable<(FloorZone Zone, UseLoad Loading)> loaded)
{
    private const double Reach = FloorLayout.StripReach;

    /// <summary>In m: the step that there may be between a strip and the floor beside it.</summary>
    private const double Step = 0.2;

    private readonly BoxIndex<(FloorZone Zone, UseLoad Loading)> _index = new(
        loaded.Where(one => one.Zone.Kind != ZoneKind.Stair),
        one => one.Zone.Bounds
    );

    /// <summary>Empty when nothing lies beside the strip.</summary>
    public List<(FloorZone Zone, UseLoad Loading)> Share(FloorZone strip)
    {
        var reach = strip.Plan.Offset(Reach);
        var near = _index
            .Query(reach.Bounds.Between(strip.Bounds.Min.Z - Step, strip.Bounds.Max.Z + Step))
            .Where(one => !one.Zone.Plan.Intersect(reach).IsEmpty)
            .ToList();
        var own = near.Where(one => ReferenceEquals(one.Zone.Floor, strip.Floor)).ToList();
        var groups = (own.Count > 0 ? own : near)
            .GroupBy(one =>
                (one.Loading.Udl.Value, IsRoof: one.Loading.Match is null, one.Loading.Match?.Row!.IsReducible)
            )
            .OrderByDescending(group => group.Key.Value)
            .ToList();
        List<(FloorZone, UseLoad)> shares = [];
        var rest = strip.Plan;
        foreach (var group in groups.TakeWhile(_ => rest.Area > LoadedSurface.Sliver))
        {
            var share =
                group == groups[^1]
                    ? rest
                    : rest.Intersect(Region.UnionOf(group.Select(one => one.Zone.Plan)).Offset(Reach));
            if (share.Area > LoadedSurface.Sliver)
            {
                shares.Add((strip with { Plan = share }, group.MaxBy(one => one.Zone.Plan.Area).Loading));
                rest = share == rest ? Region.Empty : rest.Subtract(share);
            }
        }

        return shares;
    }
}
