using IS875Bim.Geometry;
using IS875Bim.Geometry.Meshes;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Ifc.Shapes;
using IS875Bim.Ifc.Step;
using IS875Bim.Model;

namespace IS875Bim.Ifc.Reading;

/// <summary>A product's shape in world coordinates, net of its openings.</summary>
internal sealed record ShapedBody(
    StepEntity Entity,
    Mesh Mesh,
    double? Volume,
    IReadOnlyList<Opening> Openings,
    (Profile Profile, Transform Place)? Swept
)
{
    /// <summary>The representation items that it is made of, with their volumes.</summary>
    public IReadOnlyList<(StepEntity Item, double Volume)> Items { get; init; } = [];
}

/// <summary>Shapes products. What cannot be shaped becomes a finding. Safe for many threads.</summary>
internal sealed class BodyReader(ShapeLibrary library, Relations relations, ReadingFaults findings)
{
    /// <summary>In m³. Less than this encloses nothing.</summary>
    private const double NoVolume = 1e-12;

    private readonly OverlappingSolids overlapping = new(library.Solids);
    private long triangles;

    /// <summary>Null when the product has no body, or none that can be built.</summary>
    public ShapedBody? Read(StepEntity product)
    {
        try
        {
            return Shape(product);
        }
        catch (Exception fault) when (fault is EntityException or GeometryException)
        {
            findings.Add(ReadingFaults.ShapeFailed, product, fault.Message);
            return null;
        }
    }

    private static bool IsFilling(StepEntity product) =>
        ElementClasses.Find(product.Type)?.Kind is ElementKind.Door or ElementKind.Window;

    /// <summary>
    /// The pieces of the first representation that gives any. If none does, the first fault is thrown.
    /// </summary>
    private static (List<PlacedSolid> Pieces, StepEntity Representation) FirstUsable(
        ShapeScope scope,
        List<StepEntity> representations,
        bool rough
    )
    {
        Exception? first = null;
        foreach (var representation in representations)
        {
            try
            {
                if (Items.OfRepresentation(scope, representation, rough) is { Count: > 0 } pieces)
                {
                    return (pieces, representation);
                }
            }
            catch (Exception fault) when (fault is EntityException or GeometryException)
            {
                first ??= fault;
            }
        }

        throw first ?? representations[0].Fault("holds no solid or surface");
    }

    /// <summary>
    /// A second Body is most often the first again, and is passed over; one that fills other space is more of the
    /// element.
    /// </summary>
    private List<PlacedSolid> AllBodies(ShapeScope scope, List<StepEntity> representations, bool rough)
    {
        var (pieces, used) = FirstUsable(scope, representations, rough);
        foreach (var further in representations.Skip(representations.IndexOf(used) + 1).Where(Representations.IsBody))
        {
            if (Items.OfRepresentation(scope, further, rough) is [_, ..] more)
            {
                var (known, other) = (Joined(pieces, Transform.Identity), Joined(more, Transform.Identity));
                var repeats = rough ? OverlappingSolids.Meet(other, known) : overlapping.Repeats(known, other);
                pieces.AddRange(repeats ? [] : more);
            }
        }

        return pieces;
    }

    /// <summary>
    /// Doors and windows go by their outline, and the bars of a railing weigh too little to be worth cutting.
    /// </summary>
    private static bool IsWeighedByVolume(StepEntity product) =>
        ElementClasses.Find(product.Type)?.Kind
            is not (null or ElementKind.Door or ElementKind.Window or ElementKind.Railing);

    private static Mesh Checked(StepEntity product, Mesh mesh) =>
        mesh.Bounds.Centre.Length < Limits.Coordinate && mesh.Bounds.Size.Length < Limits.ElementSize
            ? mesh
            : throw product.Fault(
                $"is not finite, is over {Limits.ElementSize / 1000} km across, or is over {Limits.Coordinate / 1000} km from the origin"
            );

    /// <summary>
    /// Without the last digits, which differ between copies of one wall that stand in different places.
    /// </summary>
    private static Transform Rounded(Transform map)
    {
        static Vec3 Round(Vec3 v, int digits) =>
            new(Math.Round(v.X, digits) + 0.0, Math.Round(v.Y, digits) + 0.0, Math.Round(v.Z, digits) + 0.0);
        return new(Round(map.X, 14), Round(map.Y, 14), Round(map.Z, 14), Round(map.Origin, 9));
    }

    private static Mesh Joined(List<PlacedSolid> pieces, Transform place) =>
        pieces is [var only]
            ? only.Moved(place).Placed()
            : Mesh.Join([.. pieces.Select(piece => piece.Moved(place).Placed())]);

    private ShapedBody? Shape(StepEntity product)
    {
        var representations = Representations.Bodies(product);
        if (representations.Count == 0)
        {
            if (ElementClasses.Find(product.Type) is { } known && relations.Parts.First(product) is null)
            {
                // Exporters write an empty proxy for every group, marker and annotation.
                findings.Add(
                    known.Kind == ElementKind.Other ? ReadingFaults.ProxyEmpty : ReadingFaults.BodyMissing,
                    product
                );
            }

            return null;
        }

        var scope = new ShapeScope(library);
        var place = Placements.OfProduct(scope, product);
        var (openings, cutters) = Openings(product, place);
        var pieces = AllBodies(scope, representations, IsFilling(product) && cutters.Count == 0);
        var swept = SectionReader.Shared(pieces, place);
        if (IsWeighedByVolume(product) && overlapping.CutApart(pieces) is var apart && apart != pieces)
        {
            findings.Add(ReadingFaults.SolidsOverlap, product);
            pieces = apart;
        }

        if (cutters.Count > 0 && (pieces = Cut(product, pieces, cutters)).Count == 0)
        {
            findings.Add(ReadingFaults.CutAway, product);
            return null;
        }

        var mesh = Checked(product, Joined(pieces, place));
        if (Interlocked.Add(ref triangles, mesh.TriangleCount) > Limits.FileTriangles)
        {
            throw new InputException(
                $"'{product.File.Name}' expands beyond the limit of {Limits.FileTriangles} triangles. Export it in parts, or with less detail."
            );
        }

        NoteFlaws(product, pieces);
        return new(
            product,
            mesh,
            pieces.Sum(piece => piece.Volume) is > NoVolume and var volume ? volume : null,
            openings,
            swept
        )
        {
            Items = [.. pieces.SelectMany(piece => piece.Items)],
        };
    }

    /// <summary>Doors and windows are weighed by their outline, and rooms not at all.</summary>
    private void NoteFlaws(StepEntity product, List<PlacedSolid> pieces)
    {
        if (ElementClasses.Find(product.Type) is null || IsFilling(product))
        {
            return;
        }

        var solids = pieces.FindAll(piece => !piece.Mesh.IsSheet);
        if (solids.Count > 0 && solids.Count < pieces.Count)
        {
            findings.Add(ReadingFaults.SheetsBeside, product);
        }

        if (
            solids
                .Where(piece => piece.Profile is null)
                .Sum(piece => Closure.Of(piece.Mesh).Doubt * Math.Abs(piece.Place.Determinant))
            > 0.01 * solids.Sum(piece => piece.Volume)
        )
        {
            findings.Add(ReadingFaults.ShellOpen, product);
        }
    }

    /// <summary>
    /// The openings of a product and of its wholes, and those of them that are still to be cut, in the product's
    /// coordinates.
    /// </summary>
    private (List<Opening> All, List<Cutter> Cutters) Openings(StepEntity product, Transform place)
    {
        var (all, cutters) = (new List<Opening>(), new List<Cutter>());
        foreach (
            var opening in relations
                .Openings[product]
                .Concat(
                    IsFilling(product) ? [] : relations.Wholes(product).SelectMany(whole => relations.Openings[whole])
                )
        )
        {
            try
            {
                var scope = new ShapeScope(library);
                var world = opening[5].IsUnset
                    ? throw opening.Fault("has no placement")
                    : Placements.OfProduct(scope, opening);
                var shapes = Representations.Bodies(opening);
                var (pieces, representation) =
                    shapes.Count > 0 ? FirstUsable(scope, shapes, false) : throw opening.Fault("has no body");
                var fillings = relations.Fillings[opening];
                all.Add(
                    new(
                        opening.Id,
                        opening[0].Text,
                        opening[2].Text,
                        Checked(opening, Joined(pieces, world)),
                        [.. fillings.Select(filling => filling.Id)]
                    )
                );
                if (Representations.IsReference(representation) || fillings.Contains(product))
                {
                    continue;
                }

                var solids = pieces.FindAll(piece => !piece.Mesh.IsSheet) is { Count: > 0 } closed
                    ? closed
                    : throw opening.Fault("is not a closed solid");
                cutters.AddRange(
                    solids.Select(piece => new Cutter(opening, piece.Moved(Rounded(place.Inverse() * world)).Placed()))
                );
            }
            catch (Exception fault) when (fault is EntityException or GeometryException)
            {
                findings.Add(ReadingFaults.OpeningUnusable, opening, fault.Message);
            }
        }

        return (all, cutters);
    }

    private List<PlacedSolid> Cut(StepEntity product, List<PlacedSolid> pieces, List<Cutter> cutters)
    {
        var left = pieces
            .ConvertAll(piece => PlacedSolid.Of(Cut(Checked(product, piece.Placed()), cutters), piece.Source))
            .FindAll(piece => !piece.Mesh.IsEmpty);
        if (
            left.Count == 0
            && ElementClasses.Find(product.Type)?.Kind == ElementKind.Plate
            && cutters.TrueForAll(cutter => relations.Fillings.First(cutter.Opening) is null)
        )
        {
            findings.Add(ReadingFaults.PanelKept, product);
            return pieces;
        }

        return left;
    }

    /// <summary>Cuts all at once; if that fails, one at a time, so that one bad opening costs only itself.</summary>
    private Mesh Cut(Mesh host, List<Cutter> cutters)
    {
        var touching = cutters.FindAll(cutter => cutter.Mesh.Bounds.Overlaps(host.Bounds));
        try
        {
            return library.Solids.Subtract(host, touching.ConvertAll(cutter => cutter.Mesh));
        }
        catch (GeometryException) when (touching.Count is > 1 and <= 50)
        {
            return touching.Aggregate(host, (rest, cutter) => Cut(rest, [cutter]));
        }
        catch (GeometryException fault)
        {
            touching.ForEach(cutter => findings.Add(ReadingFaults.OpeningUnusable, cutter.Opening, fault.Message));
            return host;
        }
    }

    private sealed record Cutter(StepEntity Opening, Mesh Mesh);
}
