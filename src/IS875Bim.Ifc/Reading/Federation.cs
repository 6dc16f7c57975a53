using IS875Bim.Geometry.Indexing;
using IS875Bim.Geometry.Meshes;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;

namespace IS875Bim.Ifc.Reading;

/// <summary>Finds the bodies that a later file of a project repeats.</summary>
internal static class Federation
{
    /// <summary>In m: how far the sides of two boxes may differ.</summary>
    private const double Slack = 0.02;

    /// <summary>The two bars of a cross-brace share a box, but do not reach the same corners of it.</summary>
    private static readonly Vec3[] Diagonals =
    [
        .. Enumerable.Range(0, 8).Select(i => new Vec3((i % 2) - 0.5, (i / 2 % 2) - 0.5, (i / 4) - 0.5)),
    ];

    /// <summary>
    /// The original of each copy. A copy has an earlier file's GlobalId and touches its body, since projects made from
    /// one template share ids; or it is of the same kind, in the same box, and of nearly the same volume.
    /// Structure that is drawn at another size or place is no copy: the survey decides which of the two carries.
    /// </summary>
    public static Dictionary<ShapedBody, ShapedBody> Originals<TKind>(
        IReadOnlyList<ShapedFile> files,
        Func<ShapedFile, List<ShapedBody>> bodiesOf,
        Func<IfcFile, ShapedBody, TKind> kindOf
    )
    {
        var (originals, kept) = (
            new Dictionary<ShapedBody, ShapedBody>(ReferenceEqualityComparer.Instance),
            new List<(ShapedBody Body, TKind Kind)>()
        );
        foreach (var file in files.Count > 1 ? files : [])
        {
            var earlier = new BoxIndex<(ShapedBody Body, TKind Kind)>([.. kept], known => known.Body.Mesh.Bounds);
            foreach (var body in bodiesOf(file).Where(body => !body.Mesh.IsEmpty))
            {
                var (kind, id, near) = (
                    kindOf(file.File, body),
                    body.Entity[0].Text,
                    earlier.Query(body.Mesh.Bounds.Grown(Slack))
                );
                var isStructure =
                    kind
                    is ElementKind.Column
                        or ElementKind.Beam
                        or ElementKind.Slab
                        or ElementKind.Wall
                        or ElementKind.Footing
                        or ElementKind.Pile;
                near = [.. near.Where(other => !isStructure || HasSameBox(body, other.Body))];
                var original = near.FirstOrDefault(other => id.Length > 0 && other.Body.Entity[0].Text == id).Body
                    ?? near.FirstOrDefault(other => Equals(other.Kind, kind) && Coincide(body, other.Body)).Body;
                if (original is null)
                {
                    kept.Add((body, kind));
                }
                else
                {
                    originals[body] = original;
                }
            }
        }

        return originals;
    }

    private static bool HasSameBox(ShapedBody a, ShapedBody b) =>
        (a.Mesh.Bounds.Size - b.Mesh.Bounds.Size).Length < Slack / 2
        && (a.Mesh.Bounds.Min - b.Mesh.Bounds.Min).Length < Slack;

    private static bool Coincide(ShapedBody a, ShapedBody b) =>
        (a.Mesh.Bounds.Min - b.Mesh.Bounds.Min).Length < 2 * Slack
        && (a.Mesh.Bounds.Max - b.Mesh.Bounds.Max).Length < 2 * Slack
        && Math.Abs((a.Volume ?? 0) - (b.Volume ?? 0)) <= 0.25 * Math.Max(a.Volume ?? 0, b.Volume ?? 0)
        && Diagonals.All(direction => Math.Abs(Reach(a.Mesh, direction) - Reach(b.Mesh, direction)) < 5 * Slack);

    private static double Reach(Mesh mesh, Vec3 direction) => mesh.Vertices.Max(vertex => vertex.Dot(direction));
}
