using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Survey;

namespace IS875Bim.Loads.Wind.Roofs;

/// <summary>
/// The strips of one width along a roof's eaves, gables, ridges and hips, found from its real outline.
/// </summary>
internal sealed class RoofEdges
{
    /// <summary>A cosine. An edge that looks within about 70° of uphill is a ridge or a hip.</summary>
    private const double FacesUphill = 0.3;

    /// <summary>A cosine. An edge that looks within about 37° of downhill is an eaves.</summary>
    private const double FacesDownhill = 0.8;

    /// <summary>In m. Sheets and slabs that are nearer than twice this have no edge between them.</summary>
    private const double Joint = 0.03;

    /// <summary>In m². A smaller hole is a chimney or a shaft, and a larger one a courtyard.</summary>
    private const double Shaft = 9;

    private readonly double width;
    private readonly Edge[] outline;
    private readonly Dictionary<RoofSurface, Edge[]> ridges = new(ReferenceEqualityComparer.Instance);

    public RoofEdges(RoofTier tier, double width)
    {
        this.width = width;
        outline = [.. EdgesOf(tier.Facets)];
        var sloping = tier.Facets.Where(facet => facet.Slope > 0).ToLookup(facet => facet.Surface);
        foreach (var plane in RoofSurface.ByPlane(sloping.Select(facet => facet.Key)))
        {
            var facets = plane.SelectMany(surface => sloping[surface]).ToList();
            Edge[] upper =
            [
                .. EdgesOf(facets).Where(edge => edge.Outward.Dot(facets[0].Gradient.Unit()) > FacesUphill),
            ];
            facets.ForEach(facet => ridges[facet.Surface] = upper);
        }
    }

    public Region Rim(RoofFacet facet) => Within(facet, outline);

    /// <summary>The outer edges that a facet falls towards.</summary>
    public Region Eaves(RoofFacet facet) => Within(facet, outline.Where(edge => IsEaves(edge, facet)));

    /// <summary>Every other outer edge; all of them on a flat roof.</summary>
    public Region Gables(RoofFacet facet) => Within(facet, outline.Where(edge => !IsEaves(edge, facet)));

    public Region Ridges(RoofFacet facet) => Within(facet, ridges.GetValueOrDefault(facet.Surface, []));

    private static bool IsEaves(Edge edge, RoofFacet facet) =>
        facet.Slope > 0 && edge.Outward.Dot(facet.Gradient.Unit()) < -FacesDownhill;

    private static Region Within(RoofFacet facet, IEnumerable<Edge> edges) =>
        facet.Plan.Intersect(
            Region.UnionOf(edges.Select(edge => edge.Strip).Where(strip => strip.Bounds.Overlaps(facet.Plan.Bounds)))
        );

    private IEnumerable<Edge> EdgesOf(IEnumerable<RoofFacet> facets)
    {
        var whole = Region.UnionOf(facets.Select(facet => facet.Plan)).Closed(Joint);
        foreach (var ring in whole.Rings.Where(ring => Ring.SignedArea(ring) is > 0 or < -Shaft))
        {
            for (var i = 0; i < ring.Length; i++)
            {
                var (from, to) = (ring[i], ring[(i + 1) % ring.Length]);
                if ((to - from).Length > 2 * Joint)
                {
                    // The strip runs on past the ends, so that it reaches a slanting neighbour and the sheet's own
                    // corner.
                    var (along, inward) = ((to - from).Unit(), (to - from).Unit().Left);
                    var (start, end) = (from - (along * Joint), to + (along * Joint));
                    yield return new(
                        -inward,
                        Region.Of([
                            start - (inward * Joint),
                            end - (inward * Joint),
                            end + (inward * width),
                            start + (inward * width),
                        ])
                    );
                }
            }
        }
    }

    private sealed record Edge(Vec2 Outward, Region Strip);
}
