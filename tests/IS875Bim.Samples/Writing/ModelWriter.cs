using System.Globalization;
using static IS875Bim.Samples.Writing.StepFile;

namespace IS875Bim.Samples.Writing;

/// <summary>Writes one sample model once: its spatial structure, its products and the relations between them.</summary>
internal sealed class ModelWriter
{
    private readonly StepFile file = new();
    private readonly Dictionary<SampleElement, string> products = [];
    private readonly Dictionary<SampleStorey, (string Reference, string Placement)> storeys = [];
    private readonly SampleModel model;
    private readonly SampleOptions options;
    private readonly ShapeWriter shapes;
    private readonly string owner,
        context,
        bodyContext;
    private int identities;

    public ModelWriter(SampleModel model, SampleOptions options)
    {
        (this.model, this.options) = (model, options);
        shapes = new ShapeWriter(file, options);
        owner = ProjectWriter.Owner(file);
        context = ProjectWriter.Context(
            file,
            shapes,
            (options.Mirror ? -model.TrueNorth : model.TrueNorth) - options.Turn
        );
        bodyContext = file.Add(
            "IfcGeometricRepresentationSubContext",
            "'Body'",
            "'Model'",
            "*",
            "*",
            "*",
            "*",
            context,
            "$",
            ".MODEL_VIEW.",
            "$"
        );
    }

    private bool Old => options.Schema == SampleSchema.Ifc2X3;

    public string Write()
    {
        WriteSpatialStructure();
        foreach (var element in model.Elements)
        {
            products[element] = Product(element, StoreyOf(element));
        }

        foreach (var element in model.Elements)
        {
            WriteOpenings(element);
            WriteProperties(element);
        }

        WriteContainment();
        WriteMaterials();
        var schema = options.Schema switch
        {
            SampleSchema.Ifc2X3 => "IFC2X3",
            SampleSchema.Ifc4X3 => "IFC4X3_ADD2",
            _ => "IFC4",
        };
        return file.ToText(model.Name, schema, options.ShuffleSeed);
    }

    private void WriteSpatialStructure()
    {
        var project = Root(
            "IfcProject",
            model.Name,
            "$",
            "$",
            "$",
            List([context]),
            ProjectWriter.Units(file, options.Unit)
        );
        var onSite = shapes.Placement("$", options.Move, options.Turn);
        var ground = shapes.Body(bodyContext, model.Ground is null ? [] : [model.Ground], 0);
        var site = Root("IfcSite", "Site", "$", onSite, ground, "$", ".ELEMENT.", "$", "$", "$", "$", "$");
        var inBuilding = shapes.Placement(onSite, default);
        var building = Root("IfcBuilding", model.Name, "$", inBuilding, "$", "$", ".ELEMENT.", "$", "$", "$");
        foreach (
            var storey in model
                .Storeys.DefaultIfEmpty(new SampleStorey("Ground floor", 0))
                .OrderBy(storey => storey.Elevation)
        )
        {
            var placement = shapes.Placement(inBuilding, (0, 0, storey.Elevation));
            storeys[storey] = (
                Root(
                    "IfcBuildingStorey",
                    storey.Name,
                    "$",
                    placement,
                    "$",
                    "$",
                    ".ELEMENT.",
                    shapes.Length(storey.Elevation)
                ),
                placement
            );
        }

        Root("IfcRelAggregates", null, project, List([site]));
        Root("IfcRelAggregates", null, site, List([building]));
        Root("IfcRelAggregates", null, building, List(storeys.Values.Select(storey => storey.Reference)));
    }

    private SampleStorey StoreyOf(SampleElement element)
    {
        if (element.Storey is not null)
        {
            return element.Storey;
        }

        var body =
            element.Shapes.Length > 0
                ? element.Shapes
                : model.Elements.Where(part => part.Whole == element).SelectMany(part => part.Shapes);
        var bottom = body.Select(shape => shape.Bottom).DefaultIfEmpty().Min();
        return storeys.Keys.LastOrDefault(storey => storey.Elevation <= bottom + 0.301) ?? storeys.Keys.First();
    }

    private string Product(SampleElement element, SampleStorey storey)
    {
        var body = options.BakeOpenings && element.Elevation is { } wall ? wall.Baked() : element.Shapes;
        if (element.MeshHalvings is { } halvings)
        {
            body = [.. body.Select(shape => Meshing.Triangulate(shape, halvings))];
        }

        return file.Add(
            ProductAttributes.ClassOf(element, options.Schema),
            [
                Text(element.GlobalId),
                owner,
                Text(element.Name),
                "$",
                Text(element.TypeName),
                shapes.Placement(storeys[storey].Placement, default),
                shapes.Body(bodyContext, body, storey.Elevation),
                .. ProductAttributes.Trailing(element, options.Schema),
            ]
        );
    }

    private void WriteOpenings(SampleElement host)
    {
        foreach (
            var (opening, filling) in host.Voids.Where(v =>
                !(options.BakeOpenings && host.Elevation?.Holes.ContainsKey(v.Opening) == true)
            )
        )
        {
            var reference = Product(opening, StoreyOf(host));
            Root("IfcRelVoidsElement", null, products[host], reference);
            if (filling is not null && products.TryGetValue(filling, out var filler))
            {
                Root("IfcRelFillsElement", null, reference, filler);
            }
        }
    }

    private void WriteProperties(SampleElement element)
    {
        static string Value(object value) =>
            value switch
            {
                bool flag => flag ? "IFCBOOLEAN(.T.)" : "IFCBOOLEAN(.F.)",
                string text => $"IFCLABEL({Text(text)})",
                _ => $"IFCREAL({Real(Convert.ToDouble(value, CultureInfo.InvariantCulture))})",
            };

        foreach (var set in element.Properties.GroupBy(property => property.Set))
        {
            var values = set.Select(property =>
                file.Share("IfcPropertySingleValue", Text(property.Name), "$", Value(property.Value), "$")
            );
            Root(
                "IfcRelDefinesByProperties",
                null,
                List([products[element]]),
                Root("IfcPropertySet", set.Key, List(values))
            );
        }
    }

    private void WriteContainment()
    {
        foreach (
            var parts in model.Elements.Where(element => element.Whole is not null).GroupBy(element => element.Whole!)
        )
        {
            Root("IfcRelAggregates", null, products[parts.Key], References(parts));
        }

        foreach (
            var group in model
                .Elements.Where(element => element.Whole is null)
                .GroupBy(element => (Storey: StoreyOf(element), Rooms: element.Class == "IfcSpace"))
        )
        {
            var (storey, members) = (storeys[group.Key.Storey].Reference, References(group));
            Root(
                group.Key.Rooms ? "IfcRelAggregates" : "IfcRelContainedInSpatialStructure",
                null,
                group.Key.Rooms ? [storey, members] : [members, storey]
            );
        }
    }

    private void WriteMaterials()
    {
        string Material(string name) => file.Share("IfcMaterial", Old ? [Text(name)] : [Text(name), "$", "$"]);
        string Layer((string Material, double Thickness) layer) =>
            file.Add(
                "IfcMaterialLayer",
                [
                    Material(layer.Material),
                    shapes.Length(layer.Thickness),
                    model.AirGaps.Contains(layer.Material) ? ".T." : "$",
                    .. Enumerable.Repeat("$", Old ? 0 : 4),
                ]
            );

        foreach (
            var group in model
                .Elements.Where(element => element.Layering.Length > 0)
                .GroupBy(element => string.Concat(element.Layering))
        )
        {
            var layers = group.First().Layering;
            var material = layers is [(var name, 0)]
                ? Material(name)
                : file.Add("IfcMaterialLayerSet", [List(layers.Select(Layer)), .. Enumerable.Repeat("$", Old ? 1 : 2)]);
            Root("IfcRelAssociatesMaterial", null, References(group), material);
        }

        foreach (var (name, density) in model.Densities)
        {
            string Property() =>
                file.Add(
                    "IfcPropertySingleValue",
                    "'MassDensity'",
                    "$",
                    $"IFCMASSDENSITYMEASURE({Real(density)})",
                    "$"
                );
            file.Add(
                Old ? "IfcGeneralMaterialProperties" : "IfcMaterialProperties",
                Old
                    ? [Material(name), "$", "$", Real(density)]
                    : ["'Pset_MaterialCommon'", "$", List([Property()]), Material(name)]
            );
        }
    }

    private string References(IEnumerable<SampleElement> elements) =>
        List(elements.Select(element => products[element]));

    private string Root(string type, string? name, params string[] attributes) =>
        file.Add(
            type,
            [
                Text(GlobalId(FormattableString.Invariant($"{model.Name}/root/{identities++}"))),
                owner,
                Text(name),
                "$",
                .. attributes,
            ]
        );
}
