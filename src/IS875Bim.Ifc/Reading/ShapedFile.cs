using IS875Bim.Geometry.Meshes;
using IS875Bim.Ifc.Step;
using IS875Bim.Model;

namespace IS875Bim.Ifc.Reading;

/// <summary>The bodies of one file, in world coordinates.</summary>
/// <param name="File">Where they come from.</param>
/// <param name="Elements">By STEP number.</param>
/// <param name="Spaces">Every space; its mesh is empty when it has no shape.</param>
/// <param name="Terrain">The sites and the ground.</param>
/// <param name="DroppedLayers">The parts that repeat their whole's body, by the whole.</param>
internal sealed record ShapedFile(
    IfcFile File,
    List<ShapedBody> Elements,
    List<ShapedBody> Spaces,
    List<ShapedBody> Terrain,
    Dictionary<StepEntity, List<ShapedBody>> DroppedLayers
)
{
    /// <summary>The products of a file that are to be shaped, by STEP number.</summary>
    public static List<StepEntity> Products(IfcFile file) =>
        file
            .Step.Sorted(
                file.Step.Types.Where(type =>
                    type == "IFCSPACE" || MayBeGround(type) || ElementClasses.Find(type) is not null
                )
            )
            .FindAll(product =>
                product.Type switch
                {
                    "IFCGEOGRAPHICELEMENT" => IsTerrain(file, product),
                    "IFCGEOTECHNICALSTRATUM" => product[8].Name is not ("WATER" or "VOID"),
                    "IFCBUILDINGELEMENTPART" => file.Relations.Whole.First(product)
                        is not { Type: "IFCFURNITURE" or "IFCFURNISHINGELEMENT" or "IFCSYSTEMFURNITUREELEMENT" },
                    _ => true,
                }
            );

    public static ShapedFile Shape(
        IfcFile file,
        List<StepEntity> products,
        Action shapedOne,
        CancellationToken cancellation
    )
    {
        var reader = new BodyReader(file.Shapes, file.Relations, file.Findings);
        var bodies = InParallel
            .Map(
                products,
                product =>
                {
                    var body = reader.Read(product);
                    shapedOne();
                    return body
                        ?? (
                            product.Type == "IFCSPACE"
                                ? new(product, SpaceOutline.Extruded(file, product), null, [], null)
                                : null
                        );
                },
                cancellation
            )
            .OfType<ShapedBody>()
            .ToList();
        file.Shapes.Clear();

        var elements = bodies.FindAll(body => ElementClasses.Find(body.Entity.Type) is not null);
        var layers = DoubledGeometry.Remove(elements, file.Relations, file.Findings);
        return new(
            file,
            elements,
            bodies.FindAll(body => body.Entity.Type == "IFCSPACE"),
            bodies.FindAll(body => MayBeGround(body.Entity.Type)),
            layers
        );
    }

    private static bool MayBeGround(string type) =>
        type
            is "IFCSITE"
                or "IFCGEOGRAPHICELEMENT"
                or "IFCGEOTECHNICALSTRATUM"
                or "IFCSOLIDSTRATUM"
                or "IFCGEOMODEL"
                or "IFCGEOSLICE"
                or "IFCEARTHWORKSFILL"
                or "IFCEARTHWORKSELEMENT"
                or "IFCREINFORCEDSOIL";

    private static bool IsTerrain(IfcFile file, StepEntity element)
    {
        var words =
            $"{element[8].Name} {file.Relations.Type.First(element)?[9].Name} {element[2].Text} {file.TypeNameOf(element)}";
        return words.Contains("terrain", StringComparison.OrdinalIgnoreCase)
            || words.Contains("topo", StringComparison.OrdinalIgnoreCase);
    }
}
