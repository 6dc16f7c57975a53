using IS875Bim.Geometry.Meshes;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Ifc.Step;
using IS875Bim.Model;

namespace IS875Bim.Ifc.Reading;

/// <summary>Makes one building model from the open files of a project.</summary>
internal static class ModelReader
{
    /// <summary>In m. A model nearer than this to the world's origin is not shifted.</summary>
    private const double Far = 1000;

    public static BuildingModel Read(
        IReadOnlyList<IfcFile> files,
        IProgress<(int Done, int Total)>? progress,
        CancellationToken cancellation
    )
    {
        var shaped = Shape(files, progress, cancellation);
        if (shaped.TrueForAll(file => file.Elements.Count == 0))
        {
            throw NothingToLoad(files);
        }

        var (structure, origin) = (new SpatialStructure(files), OriginOf(shaped));
        var (elements, copies) = Elements(shaped, structure, origin, cancellation);
        return new()
        {
            Files = [.. files.Select(file => file.Source)],
            ProjectName = files[0].Project is { } project
                ? (project[2].Text is { Length: > 0 } name ? name : project[5].Text)
                : "",
            ProjectGlobalId = files[0].Project?[0].Text ?? "",
            GridAxes = GridReader.Read(files, origin),
            Origin = origin,
            North = files.Select(file => file.North).FirstOrDefault(north => north is not null),
            Datum = structure.Datum ?? 0,
            Elements = elements,
            Copies = copies,
            Spaces = Spaces(shaped, structure, origin),
            Storeys = structure.Storeys,
            Facilities = structure.Facilities,
            Terrain = [.. shaped.SelectMany(file => file.Terrain).Select(body => Shifted(body.Mesh, origin))],
            Diagnostics = [.. files.SelectMany(file => file.Diagnostics()), .. ProjectDiagnostics(shaped, copies)],
        };
    }

    private static List<ShapedFile> Shape(
        IReadOnlyList<IfcFile> files,
        IProgress<(int Done, int Total)>? progress,
        CancellationToken cancellation
    )
    {
        var products = files.Select(ShapedFile.Products).ToList();
        var (done, total) = (0, products.Sum(list => list.Count));
        return [.. files.Select(file => ShapedFile.Shape(file, products[file.Index], ShapedOne, cancellation))];

        void ShapedOne()
        {
            if (Interlocked.Increment(ref done) is var count && (count % 256 == 0 || count == total))
            {
                progress?.Report((count, total));
            }
        }
    }

    private static InputException NothingToLoad(IReadOnlyList<IfcFile> files)
    {
        var names = string.Join(", ", files.Select(file => $"'{file.Step.Name}'"));
        return new(
            files
                .Select(file => file.Findings.Examples(ReadingFaults.ShapeFailed))
                .FirstOrDefault(examples => examples.Length > 0)
                is { } failed
                ? $"No building element in {names} could be shaped: {failed}. Export the model again."
                : $"There are no building elements with a body in {names}. Export the architectural or structural model, with its 3D geometry."
        );
    }

    /// <summary>
    /// The median of the elements' centres, to a whole 100 m, so that a stray object does not move it.
    /// </summary>
    private static Vec2 OriginOf(List<ShapedFile> files)
    {
        var centres = files.SelectMany(file => file.Elements).Select(body => body.Mesh.Bounds.Centre.XY).ToList();
        var median = new Vec2(
            Median(centres.ConvertAll(centre => centre.X)),
            Median(centres.ConvertAll(centre => centre.Y))
        );
        return median.Length < Far ? default : new(Math.Round(median.X / 100) * 100, Math.Round(median.Y / 100) * 100);

        static double Median(List<double> values)
        {
            values.Sort();
            return values[values.Count / 2];
        }
    }

    private static (List<Element> Elements, List<(Subject, Element)> Copies) Elements(
        List<ShapedFile> files,
        SpatialStructure structure,
        Vec2 origin,
        CancellationToken cancellation
    )
    {
        var originals = Federation.Originals(
            files,
            file => file.Elements,
            (file, body) =>
                ElementReader.KindOf(file, body.Entity) is var kind && kind == ElementKind.Roof
                    ? ElementKind.Slab
                    : kind
        );
        var (elements, copies, made) = (
            new List<Element>(),
            new List<(Subject, Element)>(),
            new Dictionary<ShapedBody, Element>(ReferenceEqualityComparer.Instance)
        );
        foreach (var (file, bodies, _, _, droppedLayers) in files)
        {
            var (reader, own, ids) = (
                new ElementReader(file, structure, droppedLayers),
                bodies.FindAll(body => !originals.ContainsKey(body)),
                new HashSet<string>()
            );
            foreach (
                var (body, element) in own.Zip(
                    InParallel.Map(
                        Enumerable.Range(0, own.Count).ToList(),
                        i => reader.Describe(Shifted(own[i], origin), elements.Count + i),
                        cancellation
                    )
                )
            )
            {
                elements.Add(made[body] = element);
                if (!ids.Add(element.GlobalId))
                {
                    file.Findings.Add(ReadingFaults.DuplicateId, body.Entity);
                }
            }

            copies.AddRange(
                bodies
                    .Where(originals.ContainsKey)
                    .Select(copy =>
                        (new Subject(file.Index, copy.Entity.Id, copy.Entity[0].Text), made[originals[copy]])
                    )
            );
        }

        return (elements, copies);
    }

    private static List<Space> Spaces(List<ShapedFile> files, SpatialStructure structure, Vec2 origin)
    {
        var copies = Federation.Originals(files, file => file.Spaces, (_, _) => 0);
        return
        [
            .. from file in files
            from body in file.Spaces
            where !copies.ContainsKey(body)
            select SpaceOf(file.File, body.Entity, structure.StoreyOf(body.Entity), Shifted(body.Mesh, origin)),
        ];
    }

    private static Space SpaceOf(IfcFile file, StepEntity space, Storey? storey, Mesh body)
    {
        var (relations, properties) = (file.Relations, file.Properties);
        var type = space[9].Name is "" or "NOTDEFINED" ? relations.Type.First(space)?[9].Name : space[9].Name;
        return new(
            file.Index,
            space.Id,
            space[0].Text,
            space[2].Text,
            space[7].Text,
            file.TypeNameOf(space),
            storey,
            body
        )
        {
            PredefinedType = type is null or "NOTDEFINED" ? "" : type,
            Groups =
            [
                .. relations
                    .Groups[space]
                    .Where(group => group.Type == "IFCGROUP")
                    .Select(group => $"{group[2].Text} {group[4].Text}"),
            ],

            Properties = properties.Read(space),
        };
    }

    private static IEnumerable<Diagnostic> ProjectDiagnostics(
        List<ShapedFile> files,
        List<(Subject Copy, Element Original)> copies
    )
    {
        foreach (var file in files.Where(file => file.Elements.Count == 0))
        {
            yield return Diagnostic.Raise(
                "file-without-elements",
                $"'{file.File.Step.Name}' has no building elements with a body."
            );
        }

        if (copies.Count > 0)
        {
            var note = Diagnostic.Raise(
                "elements-in-several-files",
                $"Elements stand in more than one file. Each is counted once, as the first file has it."
            );
            yield return note.About(copies.Select(copy => copy.Original).Distinct());
        }
    }

    private static ShapedBody Shifted(ShapedBody body, Vec2 origin) =>
        origin == default
            ? body
            : body with
            {
                Mesh = Shifted(body.Mesh, origin),
                Openings =
                [
                    .. body.Openings.Select(opening => opening with { Shape = Shifted(opening.Shape, origin) }),
                ],
            };

    private static Mesh Shifted(Mesh mesh, Vec2 origin) =>
        origin == default ? mesh : mesh.Transformed(Transform.Translation(-origin.At(0)));
}
