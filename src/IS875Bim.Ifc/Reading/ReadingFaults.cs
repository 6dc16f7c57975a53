using IS875Bim.Ifc.Step;
using IS875Bim.Model;

namespace IS875Bim.Ifc.Reading;

/// <summary>Gathers what goes wrong in one file, from any thread, into one diagnostic for each cause.</summary>
internal sealed class ReadingFaults(StepFile file, int fileIndex)
{
    private const int Named = 3;

    private readonly List<(ReadingFault Cause, StepEntity Entity, string Detail)> found = [];

    public static ReadingFault ShapeFailed { get; } =
        new("shape-failed", "elements could not be shaped, and are left out of every measurement and load");

    public static ReadingFault BodyMissing { get; } =
        new("body-missing", "elements are written without a body, and so have no weight or load");

    public static ReadingFault ProxyEmpty { get; } =
        new(
            "body-missing",
            "unclassified objects are written without a body, as groups and markers are",
            IsHarmless: true
        );

    public static ReadingFault OpeningUnusable { get; } =
        new("opening-unusable", "openings are left uncut, so their hosts are measured and weighed without the hole");

    public static ReadingFault CutAway { get; } =
        new("element-cut-away", "elements are wholly removed by openings, and so have no weight or load");

    public static ReadingFault PanelKept { get; } =
        new("panel-voided", "panels are kept whole, though empty openings would remove all of them");

    public static ReadingFault ShellOpen { get; } =
        new("shell-not-closed", "elements have missing or doubled faces, so their volume and weight are approximate");

    public static ReadingFault SheetsBeside { get; } =
        new("faces-without-thickness", "elements are drawn partly as faces without thickness, which add no weight");

    public static ReadingFault SolidsOverlap { get; } =
        new("geometry-doubled", "elements are drawn as solids that overlap, whose common volume is counted once");

    public static ReadingFault CountedOnce { get; } =
        new("geometry-doubled", "elements are drawn both as a whole and in parts, and are counted once");

    public static ReadingFault StoreyUnplaced { get; } =
        new("storey-unplaced", "storeys are put at their stated Elevation, because their placement cannot be read");

    public static ReadingFault DuplicateId { get; } =
        new("global-id-repeated", "elements share a GlobalId. All are loaded, and are told apart by STEP number");

    public void Add(ReadingFault cause, StepEntity entity, string detail = "")
    {
        lock (found)
        {
            found.Add((cause, entity, detail));
        }
    }

    /// <summary>The first few entities of this cause, in words.</summary>
    public string Examples(ReadingFault cause) =>
        string.Join("; ", Of(cause).Take(Named).Select(entry => Describe(entry.Entity, entry.Detail)));

    public IEnumerable<Diagnostic> Diagnostics() =>
        found
            .Select(entry => entry.Cause)
            .Distinct()
            .OrderBy(cause => cause.Code + cause.Facts, StringComparer.Ordinal)
            .Select(Raise);

    private Diagnostic Raise(ReadingFault cause)
    {
        var raised = Diagnostic.Raise(cause.Code, $"In '{file.Name}', {cause.Facts}.") with
        {
            Subjects = Of(cause).ConvertAll(entry => new Subject(fileIndex, entry.Entity.Id, entry.Entity[0].Text)),
            Example = Examples(cause),
        };
        return cause.IsHarmless ? raised with { Severity = Severity.Info, Advice = "", ForArchitect = false } : raised;
    }

    private static string Describe(StepEntity entity, string detail)
    {
        var type = ElementClasses.Find(entity.Type)?.Name ?? entity.Type;
        var name = entity[2].Text.Length > 0 ? $" '{entity[2].Text}'" : "";
        return FormattableString.Invariant($"{type} #{entity.Id}{name}{(detail.Length > 0 ? $" ({detail})" : "")}");
    }

    private List<(ReadingFault Cause, StepEntity Entity, string Detail)> Of(ReadingFault cause) =>
        [
            .. found
                .Where(entry => entry.Cause == cause)
                .OrderBy(entry => entry.Entity.Id)
                .ThenBy(entry => entry.Detail, StringComparer.Ordinal)
                .DistinctBy(entry => entry.Entity),
        ];

    /// <summary>A code, and what is said of its entities. A harmless one is a note with no remedy.</summary>
    internal sealed record ReadingFault(string Code, string Facts, bool IsHarmless = false);
}
