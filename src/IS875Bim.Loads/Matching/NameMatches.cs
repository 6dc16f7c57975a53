using IS875Bim.Loads.Imposed;
using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Standard.Imposed;
using IS875Bim.Survey;

namespace IS875Bim.Loads.Matching;

/// <summary>
/// Lists a model's materials and rooms with their matches, doubtful ones first. It needs no site data.
/// </summary>
internal static class NameMatches
{
    /// <summary>The materials, and under dead.elements the types of the elements that name none.</summary>
    public static IReadOnlyList<NameMatch> Materials(BuildingModel model, SiteSurvey survey)
    {
        List<(string Setting, string Name, MatchedLayer Layer)> uses = [];
        foreach (var element in model.Elements)
        {
            // A door or window goes by its outline, whatever its materials are called.
            var isFilling = survey.KindOf(element) is ElementKind.Door or ElementKind.Window;
            var layers = (survey.IdentityOf(element).BuildUp?.Layers ?? [])
                .Where(layer => !isFilling || layer.Match.Origin != MatchOrigin.Default)
                .ToList();
            var named = element
                .Layers.Select(layer => layer.Material.Name)
                .Where(name => name.Trim().Length > 0)
                .ToList();
            foreach (
                var layer in layers.Where(layer => named.Contains(layer.Material)).DistinctBy(layer => layer.Material)
            )
            {
                uses.Add(("dead.materials", layer.Material, layer));
            }

            if (named.Count == 0 && !isFilling && layers.MaxBy(layer => layer.Weight) is { } heaviest)
            {
                uses.Add(("dead.elements", element.TypeName.Length > 0 ? element.TypeName : element.Class, heaviest));
            }
        }

        var byName = uses.GroupBy(use => (use.Setting, use.Name), use => use.Layer);
        return Sorted([.. byName.Select(layers => Line(layers.Key.Setting, layers.Key.Name, [.. layers]))]);
    }

    public static IReadOnlyList<NameMatch> Rooms(BuildingModel model, ProjectSettings settings)
    {
        var occupancy = settings.Site.Occupancy;
        var matcher = new RoomMatcher(settings.Imposed, occupancy ?? Occupancy.Dwelling, model.Spaces);
        return Sorted([
            .. from rooms in model.Spaces.GroupBy(space => space.Title)
            where rooms.Key.Length > 0
            let match = matcher.Match(rooms.First())
            let meaning = occupancy is null || match.Row is null ? "by the occupancy" : match.Row.Description
            select new NameMatch(
                "imposed.rooms",
                rooms.Key,
                match.Use,
                meaning,
                match.Assumed ? "not recognised" : match.Doubt,
                rooms.Count()
            ),
        ]);
    }

    /// <summary>
    /// A name may be matched in several ways, as its elements differ. The heaviest use speaks for it.
    /// </summary>
    private static NameMatch Line(string setting, string name, List<MatchedLayer> layers)
    {
        var match = layers.MaxBy(layer => layer.Weight)!.Match;
        var substance = match.Substance;
        var weight = substance.Density is { } density
            ? FormattableString.Invariant($"{density:0.##} kN/m³")
            : FormattableString.Invariant($"{substance.Rates[0].Upper.Value:0.###} {substance.Rates[0].Upper.Unit}");
        var doubt = match.Origin switch
        {
            MatchOrigin.Settings => null,
            _ when setting == "dead.elements" => "no material is named",
            MatchOrigin.Default or MatchOrigin.TypeName => "not recognised",
            _ => match.Doubt,
        };
        var key = Substances.Find(substance.Key) is null ? "concrete" : substance.Key;
        return new(setting, name, key, $"{substance.Name}, {weight}", doubt, layers.Count);
    }

    private static List<NameMatch> Sorted(List<NameMatch> lines) =>
        [
            .. lines
                .OrderBy(line => line.Doubt is null)
                .ThenByDescending(line => line.Count)
                .ThenBy(line => line.Name, StringComparer.Ordinal),
        ];
}
