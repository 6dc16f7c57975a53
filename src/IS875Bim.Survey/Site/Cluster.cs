using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;
using IS875Bim.Survey.Classification;

namespace IS875Bim.Survey.Site;

/// <summary>
/// Pieces that stand together in plan. No building spans two clusters, so each is measured on its own.
/// </summary>
/// <param name="Axes">Those of the model's largest element, so that turning the model changes nothing.</param>
/// <param name="Bounds">The box round its elements, in those axes.</param>
/// <param name="Elements">In model order.</param>
internal sealed record Cluster(Rectangle Axes, Box2 Bounds, List<ClassifiedElement> Elements)
{
    /// <summary>In m. Pieces this near to each other stand together.</summary>
    private const double Reach = 1.0;

    public Region Plan => Region.Rectangle(Bounds).Map(Axes.PointAt);

    /// <summary>Proxies join no cluster: a tree must not tie two buildings together.</summary>
    public static List<Cluster> Of(IEnumerable<ClassifiedElement> elements)
    {
        var pieces = elements.Where(one => one.Kind != ElementKind.Other && !one.Element.Body.IsEmpty).ToList();
        var axes = pieces.MaxBy(one => one.Element.Volume ?? 0)?.Element.PlanRectangle() ?? default;
        var clusters = pieces.ConvertAll(one => new Cluster(
            axes,
            Box2.Around(one.Element.Body.Vertices.Select(vertex => axes.Local(vertex.XY))),
            [one]
        ));
        for (var before = int.MaxValue; clusters.Count < before; )
        {
            before = clusters.Count;
            clusters = Merge(clusters);
        }

        clusters.ForEach(cluster => cluster.Elements.Sort((a, b) => a.Element.Index - b.Element.Index));
        return clusters;
    }

    /// <summary>
    /// Neighbours in the file are mostly neighbours on the site, so the latest cluster is tried first.
    /// </summary>
    private static List<Cluster> Merge(List<Cluster> clusters)
    {
        List<Cluster> merged = [];
        foreach (var cluster in clusters)
        {
            var reach = cluster.Bounds.Grown(Reach);
            var at = merged.FindLastIndex(other => other.Bounds.Overlaps(reach));
            if (at < 0)
            {
                merged.Add(cluster);
            }
            else
            {
                merged[at].Elements.AddRange(cluster.Elements);
                merged[at] = merged[at] with { Bounds = merged[at].Bounds.Including(cluster.Bounds) };
            }
        }

        return merged;
    }
}
