using IS875Bim.Loads.Matching;
using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Web.Session;

namespace IS875Bim.Web.Answers;

/// <summary>A material or a room name of the model, what it is taken to mean, and where it is in the 3D view.</summary>
internal sealed record NameAnswer(string Setting, string Name, string Meaning, string? Doubt, int Count, int[] Elements)
{
    public static string NameOf(Space room) => (room.LongName.Length > 0 ? room.LongName : room.Name).Trim();

    public static string TypeOf(Element element) => element.TypeName.Length > 0 ? element.TypeName : element.Class;

    public static NameAnswer[] Materials(ProjectRun run)
    {
        var model = run.Outcome.Model;
        var byMaterial = model
            .Elements.SelectMany(element => element.Layers, (element, layer) => (layer.Material.Name, element.Index))
            .ToLookup(use => use.Name, use => use.Index);
        var byType = model.Elements.ToLookup(TypeOf, element => element.Index);
        return
        [
            .. NameMatches
                .Materials(model, run.Outcome.Survey)
                .Select(match => Of(match, (match.Setting == "dead.materials" ? byMaterial : byType)[match.Name])),
        ];
    }

    public static NameAnswer[] Rooms(ProjectRun run)
    {
        var model = run.Outcome.Model;
        var byName = model
            .Spaces.Index()
            .ToLookup(room => NameOf(room.Item), room => model.Elements.Count + room.Index);
        return
        [
            .. NameMatches.Rooms(model, run.Outcome.Settings).Select(match => Of(match, byName[match.Name.Trim()])),
        ];
    }

    private static NameAnswer Of(NameMatch match, IEnumerable<int> parts) =>
        new(match.Setting, match.Name.Trim(), match.Meaning, match.Doubt, match.Count, [.. parts.Distinct()]);
}
