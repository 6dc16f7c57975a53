using IS875Bim.Model;
using IS875Bim.Settings;

namespace IS875Bim.Survey.Classification;

/// <summary>
/// Tells the structural files of a project from the architect's. Unless the settings say, a file is structural when it
/// holds little but structure.
/// </summary>
internal sealed class FileParts
{
    /// <summary>A structural file may have this share of other things, such as a few brick walls.</summary>
    private const double MostArchitecture = 0.1;

    private readonly FilePart[] _parts;
    private readonly HashSet<Element> _structural;

    public FileParts(BuildingModel model, GeometrySettings settings)
    {
        var files = model.Files.Count > 1 ? model.Files : [];
        Contents = model
            .Elements.Select(element => (element.File, Element: element))
            .Concat(model.Copies.Select(pair => (pair.Copy.File, Element: pair.Original)))
            .Where(entry => files.Count > 0 && !entry.Element.Body.IsEmpty)
            .ToLookup(entry => entry.File, entry => entry.Element);
        _parts = [.. files.Select((file, number) => GivenPart(file, settings) ?? PartByContents(Contents[number]))];
        _structural = [.. Contents.Where(file => _parts[file.Key] == FilePart.Structure).SelectMany(file => file)];
    }

    /// <summary>The elements of each of several files, with those that were first read from another.</summary>
    public ILookup<int, Element> Contents { get; }

    public FilePart PartOf(int file) => _parts[file];

    public bool IsEngineers(Element element) => _structural.Contains(element);

    private static FilePart? GivenPart(SourceFile file, GeometrySettings settings) =>
        settings
            .Files.Where(entry => Selector.MatchesName(entry.Key, file.Name))
            .Select(entry => (FilePart?)entry.Value)
            .LastOrDefault();

    private static FilePart PartByContents(IEnumerable<Element> elements)
    {
        var classed = elements.Where(element => element.Kind != ElementKind.Other).ToList();
        var hasFrame = classed.Exists(element =>
            element.Kind is ElementKind.Column or ElementKind.Beam or ElementKind.Footing or ElementKind.Pile
        );
        return hasFrame && classed.Count(IsArchitecture) <= MostArchitecture * classed.Count
            ? FilePart.Structure
            : FilePart.Architecture;
    }

    private static bool IsArchitecture(Element element) =>
        element.Kind switch
        {
            ElementKind.Door or ElementKind.Window or ElementKind.Covering or ElementKind.Railing => true,
            ElementKind.Wall => element.Properties.Find("LoadBearing") is not true
                && !element.IsMadeOf(MaterialFamily.Concrete),
            _ => element.PartOf?.Class == "IfcCurtainWall",
        };
}
