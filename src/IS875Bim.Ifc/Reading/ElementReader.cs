using System.Collections.Concurrent;
using IS875Bim.Ifc.Step;
using IS875Bim.Model;

namespace IS875Bim.Ifc.Reading;

/// <summary>Describes the shaped elements of one file: names, kind, storey, whole, materials and properties.</summary>
internal sealed class ElementReader(
    IfcFile file,
    SpatialStructure structure,
    Dictionary<StepEntity, List<ShapedBody>> droppedLayers
)
{
    private readonly ConcurrentDictionary<int, Whole> wholes = new();

    public static ElementKind KindOf(IfcFile file, StepEntity element) =>
        KindOf(file, element, file.Relations.Wholes(element));

    public Element Describe(ShapedBody body, int index)
    {
        var (entity, around) = (body.Entity, file.Relations.Wholes(body.Entity));
        var kind = KindOf(file, entity, around);
        StepEntity[] owners = [entity, .. around];
        var (properties, materials, items) = (file.Properties, file.Materials, body.Items);
        return new()
        {
            Index = index,
            File = file.Index,
            Id = entity.Id,
            GlobalId = entity[0].Text,
            Class = ClassOf(entity).Name,
            Kind = kind,
            Name = entity[2].Text,
            TypeName = file.TypeNameOf(entity),
            Tag = entity[entity.Type == "IFCPROXY" ? 8 : 7].Text,
            PredefinedType = PredefinedTypeOf(file, entity),
            PartOf = around is [var whole, ..] ? wholes.GetOrAdd(whole.Row, _ => DescribeWhole(whole)) : null,
            Storey = structure.StoreyOf(entity),
            Body = body.Mesh,
            Volume = body.Volume,
            Openings = body.Openings,
            Layers = LayersOf(body, around),
            Styles = new(() => materials.Styles(items)),
            Section = kind switch
            {
                ElementKind.Beam or ElementKind.Column or ElementKind.Member or ElementKind.Pile => SectionOf(body),
                ElementKind.Other => RolledSectionOf(body),
                _ => null,
            },
            Properties = properties.Read(owners),
        };
    }

    private static ElementClass ClassOf(StepEntity element) => ElementClasses.Find(element.Type)!;

    private static ElementKind KindOf(IfcFile file, StepEntity element, List<StepEntity> around) =>
        around.Aggregate(OwnKind(file, element), (kind, whole) => ElementClasses.Within(kind, OwnKind(file, whole)));

    private static ElementKind OwnKind(IfcFile file, StepEntity element) =>
        ClassOf(element).Kind is var kind && kind == ElementKind.Slab && PredefinedTypeOf(file, element) == "ROOF"
            ? ElementKind.Roof
            : kind;

    private static string PredefinedTypeOf(IfcFile file, StepEntity element)
    {
        // These values belong to attributes that older schemas have in the same place.
        static string? Meant(string? name) =>
            name is null or "" or "NOTDEFINED" or "ELEMENT" or "COMPLEX" or "PARTIAL" or "PRODUCT" ? null : name;
        return Meant(element[ClassOf(element).PredefinedType].Name)
            ?? (
                file.Relations.Type.First(element) is { } type && type.Type.EndsWith("TYPE", StringComparison.Ordinal)
                    ? Meant(type[9].Name)
                    : null
            )
            ?? "";
    }

    private Whole DescribeWhole(StepEntity whole) =>
        new(file.Index, whole.Id, whole[0].Text, ClassOf(whole).Name, whole[2].Text, file.TypeNameOf(whole));

    private Section? SectionOf(ShapedBody body)
    {
        var section = body.Swept is var (profile, place) ? SectionReader.Describe(profile, place) : null;
        return section is { Name: "" } ? section with { Name = file.Materials.ProfileName(body.Entity) } : section;
    }

    /// <summary>A proxy that is swept from an open section, which fills under half its box, may be a member.</summary>
    private Section? RolledSectionOf(ShapedBody body)
    {
        var section = SectionOf(body);
        var isRolled = section is { IsHollow: false } && section.Area < section.Width * section.Depth / 2;
        return isRolled ? section : null;
    }

    private IReadOnlyList<Layer> LayersOf(ShapedBody body, List<StepEntity> around)
    {
        var own = file.Materials.Read(body, around);
        if (own is not [{ Thickness: not null }, _, ..] && droppedLayers.TryGetValue(body.Entity, out var parts))
        {
            var materials = parts.ConvertAll(part => (Layers: file.Materials.Read(part, []), part.Volume));
            if (materials.TrueForAll(part => part.Layers.Count == 1 && part.Volume > 0))
            {
                return Composition.Shared([
                    .. materials
                        .GroupBy(part => part.Layers[0].Material)
                        .Select(same => (new Layer(same.Key, null, null), same.Sum(part => part.Volume))),
                ]);
            }
        }

        return own;
    }
}
