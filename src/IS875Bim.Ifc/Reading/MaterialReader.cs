using IS875Bim.Ifc.Shapes;
using IS875Bim.Ifc.Step;
using IS875Bim.Model;

namespace IS875Bim.Ifc.Reading;

/// <summary>Finds what an element is made of, and how much of each material, from whatever the file offers.</summary>
internal sealed class MaterialReader(
    StepFile file,
    Relations relations,
    Units units,
    PropertyReader properties,
    ShapeLibrary shapes
)
{
    /// <summary>How much of a body's volume must be traced to its materials for the shares to stand.</summary>
    private const double Traced = 0.95;

    private readonly MaterialDefinitions definitions = new(file, units, properties, shapes);
    private readonly ItemLabels labels = new(file);
    private readonly bool statesWidths = file.All("IFCPHYSICALCOMPLEXQUANTITY").Any();
    private readonly Lazy<ILookup<string, StepEntity>> layerSets = new(() =>
        file.Sorted("IFCMATERIALLAYERSET").ToLookup(set => set[1].Text)
    );

    /// <summary>
    /// The materials of a body: its own, else its type's, else those of the nearest of its wholes that has any.
    /// </summary>
    public IReadOnlyList<Layer> Read(ShapedBody body, IEnumerable<StepEntity> wholes)
    {
        foreach (var owner in wholes.Prepend(body.Entity))
        {
            var (own, type) = (Best(owner), relations.Type.First(owner));
            var typical = own is { LacksShares: false } || type is null ? null : Best(type.Value);
            if ((own ?? typical) is not { } found)
            {
                continue;
            }

            // Styles come before aspects, because Revit 2020 hands a wall's aspects to the wrong layers.
            return !found.LacksShares
                ? found.Layers
                : ByWidths(owner, found)
                    ?? ByItems(body, found, labels.Styles)
                    ?? ByItems(body, found, labels.Aspect)
                    ?? ByLayerSet(found, typical, type?[2].Text, owner[4].Text)
                    ?? Unshared(found);
        }

        return [];
    }

    /// <summary>The name of the profile in an element's material, which some exporters give only there.</summary>
    public string ProfileName(StepEntity element) =>
        relations
            .Material[element]
            .Concat(relations.Type.First(element) is { } type ? relations.Material[type] : [])
            .Select(MaterialDefinitions.Unwrapped)
            .Where(set => set.Type == "IFCMATERIALPROFILESET")
            .Select(set => set[2][0].AsEntity?[3].AsEntity?[1].Text)
            .FirstOrDefault()
        ?? "";

    /// <summary>
    /// The names on an element's solids with their shares of its volume: those of the styles, unless only the shape
    /// aspects tell the solids apart.
    /// </summary>
    public IReadOnlyList<Layer> Styles(IReadOnlyList<(StepEntity Item, double Volume)> items)
    {
        var styles = Named(items, labels.Styles);
        return styles.Length < 2 && Named(items, labels.Aspect) is var aspects && aspects.Length > styles.Length
            ? aspects
            : styles;
    }

    private static Layer[] Named(
        IReadOnlyList<(StepEntity Item, double Volume)> items,
        Func<StepEntity, IEnumerable<string>> namesOf
    )
    {
        if (!items.Any(item => namesOf(item.Item).Any()))
        {
            return [];
        }

        List<(Layer Layer, double? Amount)> named =
        [
            .. from item in items
            let name = namesOf(item.Item).FirstOrDefault(name => name.Trim().Length > 0)
            where name is not null
            group item.Volume by name into same
            select (new Layer(new(same.Key), null, null), (double?)same.Sum()),
        ];
        return named.Sum(part => part.Amount) >= Traced * items.Sum(item => item.Volume)
            ? Composition.Shared(named)
            : [];
    }

    /// <summary>
    /// Layers of one name take that name's widths in turn. One constituent that stands for several layers takes their
    /// sum, and one width serves all the layers of its name.
    /// </summary>
    private static double? WidthOf(string[] labels, int place, double[] widths)
    {
        var namesakes = labels.Count(label => label == labels[place]);
        if (widths.Length == namesakes)
        {
            return widths[labels.Take(place).Count(label => label == labels[place])];
        }

        return widths.Length > 0 && (namesakes == 1 || widths.Length == 1) ? widths.Sum() : null;
    }

    private static Layer[] Unshared(Composition found) =>
        Composition.Shared([.. found.Layers.Distinct().Select(layer => (layer, (double?)null))]);

    private Composition? Best(StepEntity owner) =>
        relations.Material[owner] switch
        {
            [] => null,
            [var only] => definitions.Read(only) is { Layers.Length: > 0 } composition ? composition : null,
            var several => several
                .Select(definitions.Read)
                .Where(found => found.Layers.Length > 0)
                .MaxBy(found => found.Layers[0].Thickness is not null),
        };

    /// <summary>
    /// Revit's Reference View writes layers as constituents, with each one's width in a quantity of the same name.
    /// </summary>
    private Layer[]? ByWidths(StepEntity owner, Composition found)
    {
        if (!statesWidths)
        {
            return null;
        }

        var stated = properties.LayerWidths(owner);
        var widths = found.Labels.Select((label, place) => WidthOf(found.Labels, place, [.. stated[label]])).ToArray();
        return Array.TrueForAll(widths, width => width is >= 0 and < Limits.ElementSize)
            ? Composition.Shared([
                .. found.Layers.Zip(widths, (layer, width) => (layer with { Thickness = width }, width)),
            ])
            : null;
    }

    /// <summary>
    /// By the volumes of the solids that bear each material's name. One name on all of them is only the colour of the
    /// finish.
    /// </summary>
    private Layer[]? ByItems(ShapedBody body, Composition found, Func<StepEntity, IEnumerable<string>> namesOf)
    {
        var volumes = new double[found.Layers.Length];
        foreach (var (item, volume) in body.Items)
        {
            if (namesOf(item).Select(PlaceOf).FirstOrDefault(place => place >= 0, -1) is >= 0 and var layer)
            {
                volumes[layer] += volume;
            }
        }

        List<(Layer, double?)> parts =
        [
            .. found.Layers.Zip(volumes, (layer, volume) => (layer, (double?)volume)).Where(part => part.Item2 > 0),
        ];
        return parts.Count > 1 && volumes.Sum() >= Traced * body.Items.Sum(item => item.Volume)
            ? Composition.Shared(parts)
            : null;

        int PlaceOf(string name) =>
            name.Length == 0 ? -1
            : Array.IndexOf(found.Labels, name) is >= 0 and var labelled ? labelled
            : Array.FindIndex(found.Layers, layer => layer.Material.Name == name);
    }

    /// <summary>
    /// Revit only lists the materials of a wall that is not a plain extrusion, but its type, or a plain wall of that
    /// type, has their layers.
    /// </summary>
    private Layer[]? ByLayerSet(Composition found, Composition? typical, params string?[] typeNames)
    {
        var materials = found.Layers.Select(layer => layer.Material.Name).ToHashSet();
        return typeNames
            .OfType<string>()
            .SelectMany(name => new[] { name, name[..Math.Max(0, name.LastIndexOf(':'))] })
            .SelectMany(name => name.Length > 0 ? layerSets.Value[name] : [])
            .Select(definitions.Read)
            .Prepend(typical)
            .FirstOrDefault(set =>
                set is { LacksShares: false } && materials.SetEquals(set.Layers.Select(layer => layer.Material.Name))
            )
            ?.Layers;
    }
}
