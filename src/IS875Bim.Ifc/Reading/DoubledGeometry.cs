using IS875Bim.Ifc.Step;
using IS875Bim.Model;

namespace IS875Bim.Ifc.Reading;

/// <summary>Counts geometry once where a whole and its parts both have bodies.</summary>
internal static class DoubledGeometry
{
    /// <summary>In m: how far a part may stick out of its whole's box and still be inside it.</summary>
    private const double Slack = 0.02;

    /// <summary>
    /// Layers inside a whole are dropped, and lend it their materials. Real elements that fill a whole replace it.
    /// Parts that only add to it, such as a stair's railings, stand beside it.
    /// </summary>
    /// <returns>The layers that were dropped, by their whole.</returns>
    public static Dictionary<StepEntity, List<ShapedBody>> Remove(
        List<ShapedBody> bodies,
        Relations relations,
        ReadingFaults findings
    )
    {
        var wholes = bodies
            .Where(body => relations.Parts.First(body.Entity) is not null)
            .ToDictionary(body => body.Entity);
        var (dropped, layers) = (new HashSet<StepEntity>(), new Dictionary<StepEntity, List<ShapedBody>>());
        var families = bodies
            .Take(wholes.Count == 0 ? 0 : bodies.Count)
            .GroupBy(body =>
                relations
                    .Wholes(body.Entity)
                    .Select(wholes.GetValueOrDefault)
                    .FirstOrDefault(whole => whole is not null)
            );
        foreach (var family in families)
        {
            if (family.Key is not { } whole || dropped.Contains(whole.Entity))
            {
                continue;
            }

            var box = whole.Mesh.Bounds.Grown(Slack);
            var inside = family
                .Where(part =>
                    box.Including(part.Mesh.Bounds) == box && !AddsTo(part, whole) && !dropped.Contains(part.Entity)
                )
                .ToList();
            if (inside.Count > 0 && inside.TrueForAll(part => part.Entity.Type == "IFCBUILDINGELEMENTPART"))
            {
                layers[whole.Entity] = inside;
                dropped.UnionWith(inside.Select(part => part.Entity));
            }
            else if (inside.Count > 0 && inside.Sum(part => part.Volume) >= (whole.Volume ?? 0) / 2)
            {
                dropped.Add(whole.Entity);
            }
        }

        foreach (var entity in dropped)
        {
            findings.Add(ReadingFaults.CountedOnce, entity);
        }

        bodies.RemoveAll(body => dropped.Contains(body.Entity));
        return layers;
    }

    private static bool AddsTo(ShapedBody part, ShapedBody whole) =>
        ElementClasses.Find(part.Entity.Type)?.Kind is ElementKind.Railing or ElementKind.Door or ElementKind.Window
        && part.Entity.Type != whole.Entity.Type;
}
