using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Survey.Classification;

namespace IS875Bim.Survey.Checks;

/// <summary>
/// What the geometry stage says of the project as a whole: what the model does not say, and settings that name nothing.
/// </summary>
internal static class ProjectWarnings
{
    public static IEnumerable<Diagnostic> Of(BuildingModel model, ProjectSettings settings, int buildings)
    {
        if (model.North is null && settings.Geometry.North is null)
        {
            // North moves a load only where the settings tell one direction from another.
            var matters = settings.Wind.Direction.Count > 0;
            yield return Diagnostic
                .Raise("north-missing", $"The model does not say where north is, so its +Y axis is used.")
                .WarningIf(matters);
        }

        foreach (var unused in UnusedSettings(model, settings, buildings))
        {
            yield return unused;
        }
    }

    private static IEnumerable<Diagnostic> UnusedSettings(BuildingModel model, ProjectSettings settings, int buildings)
    {
        var (geometry, openings) = (settings.Geometry, settings.Openings);
        (string Key, IEnumerable<string> Patterns)[] lists =
        [
            ("geometry.exclude", geometry.Exclude),
            ("geometry.exterior", geometry.Exterior),
            ("geometry.interior", geometry.Interior),
            ("geometry.kinds", geometry.Kinds.Keys),
            ("openings.sealed", openings.Sealed),
            ("openings.open", openings.Open),
        ];
        var patterns =
            from list in lists
            from pattern in list.Patterns
            where
                !model.Elements.Any(element =>
                    Selector.Matches(pattern, element)
                    || (
                        list.Key == "openings.sealed"
                        && element.Openings.Any(opening => Selector.Matches(pattern, opening))
                    )
                )
            select Selector.Unused(list.Key, pattern);
        var files = geometry
            .Files.Keys.Where(pattern => !model.Files.Any(file => Selector.MatchesName(pattern, file.Name)))
            .Select(pattern => Selector.Unused("geometry.files", pattern));
        return patterns
            .Concat(files)
            .Concat(
                geometry
                    .Building.Where(one => one.Number > buildings)
                    .Select(one =>
                        Selector.Unused("geometry.building", FormattableString.Invariant($"number = {one.Number}"))
                    )
            );
    }
}
