using IS875Bim.Model;

namespace IS875Bim.Survey.Checks;

/// <summary>
/// Holds what the model says of its elements against what was measured. The measurement is used either way.
/// </summary>
internal static class LabelChecks
{
    /// <summary>In m². An inner wall shows less than this where its end meets the facade.</summary>
    private const double LeastFacade = 2;

    /// <summary>Exporters differ by this share in how they count the joints of walls.</summary>
    private const double VolumeTolerance = 0.05;

    public static IEnumerable<Diagnostic> Of(Building building, IReadOnlySet<Element> exterior)
    {
        var buried = building
            .Walls.Where(surface => surface.Kind == WallSurfaceKind.Buried)
            .Select(surface => surface.Element)
            .ToHashSet();
        var facing = building
            .Walls.Where(surface => surface.Kind is WallSurfaceKind.Wall or WallSurfaceKind.Filling)
            .GroupBy(surface => surface.Element)
            .Where(surfaces => surfaces.Sum(surface => surface.Patch.Area) > LeastFacade)
            .Select(surfaces => surfaces.Key)
            .ToHashSet();
        var walls = building
            .Elements.Where(element => element.Kind == ElementKind.Wall && element.PartOf is null)
            .ToList();
        var mislabelled = walls.FindAll(wall =>
            wall.Properties.Find("IsExternal") is bool isExternal
            && (isExternal ? !exterior.Contains(wall) && !buried.Contains(wall) : facing.Contains(wall))
        );
        if (mislabelled.Count > 0)
        {
            yield return Diagnostic
                .Raise(
                    "external-flag-differs",
                    $"The IsExternal flag of walls of {building.Name} differs from where they stand, which was used."
                )
                .About(mislabelled);
        }

        var misquoted = walls.FindAll(wall =>
            wall is { Volume: > 0.01 and var volume }
            && wall.Properties.Find("NetVolume") is double quoted
            && Math.Abs(quoted - volume) > VolumeTolerance * volume
        );
        if (misquoted.Count > 0)
        {
            yield return Diagnostic
                .Raise(
                    "quantity-differs",
                    $"Walls of {building.Name} are over 5 % from their exported net volume. The shapes were used."
                )
                .About(misquoted);
        }
    }
}
