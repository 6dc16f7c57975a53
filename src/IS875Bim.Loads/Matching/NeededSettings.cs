using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Standard.Imposed;
using IS875Bim.Survey;

namespace IS875Bim.Loads.Matching;

/// <summary>The keys of the settings that a model is sure to be asked for. It needs no site data.</summary>
internal static class NeededSettings
{
    public static HashSet<string> For(SiteSurvey survey, ProjectSettings settings)
    {
        HashSet<string> keys = ["site.terrain", "site.occupancy", "dead.usual_finishes"];
        if (settings.Site.Vb is null)
        {
            keys.Add("site.city");
        }

        if (survey.Buildings.Any(building => building.Spaces.Count == 0))
        {
            keys.Add("imposed.general");
        }

        if (settings.Site.Occupancy == Occupancy.Storage)
        {
            keys.Add("imposed.storage_height");
        }

        if (settings.Site.Occupancy == Occupancy.Office)
        {
            keys.Add("imposed.partition_weight");
        }

        var warnings = survey.Diagnostics.Where(diagnostic => diagnostic.Severity == Severity.Warning);
        keys.UnionWith(warnings.Select(warning => warning.Setting).OfType<string>());
        return keys;
    }
}
