using IS875Bim.Model;
using IS875Bim.Survey.Classification;

namespace IS875Bim.Survey.Checks;

/// <summary>
/// Tells the engineer what was left out, what was taken for something else, and what is still unknown.
/// </summary>
internal static class ClassificationNotes
{
    /// <summary>Elements with less than this share of the volume of all cannot move a result.</summary>
    private const double TrivialShare = 0.01;

    public static IEnumerable<Diagnostic> Of(
        BuildingModel model,
        IReadOnlyList<Placing> placings,
        IReadOnlyList<Exclusion?> leftOut
    )
    {
        var loaded = model.Elements.Where(element => leftOut[element.Index] is null).ToList();
        ElementIdentity IdentityOf(Element element) => placings[element.Index].Identity;

        foreach (
            var group in model
                .Elements.Where(element => leftOut[element.Index] is not null)
                .GroupBy(element => leftOut[element.Index]!)
        )
        {
            yield return LeftOut([.. group], group.Key);
        }

        if (
            loaded.FindAll(element => IdentityOf(element).Kind == ElementKind.Other && element.IsProxy())
            is [_, ..] unknown
        )
        {
            yield return Unknown(unknown, VolumeOf(unknown) > TrivialShare * VolumeOf(loaded));
        }

        if (loaded.FindAll(element => IdentityOf(element).Kind != element.Kind) is [_, ..] reclassed)
        {
            var example = Largest(reclassed);
            var kind = IdentityOf(example).Kind.ToString().ToLowerInvariant();
            yield return Note(
                "elements-reclassed",
                reclassed,
                Message.Of(
                    $"{Count(reclassed)} taken as something other than the class says. For example,",
                    $"{example} is a {kind}, because {IdentityOf(example).Reason}."
                )
            );
        }

        if (loaded.FindAll(element => IdentityOf(element).Doubling == Doubling.Casing) is [_, ..] casings)
        {
            yield return Note(
                "column-casings",
                casings,
                Message.Of(
                    $"{Count(casings)} drawn round a structural column, such as",
                    $"{casings[0]}. The inner column takes the load."
                )
            );
        }

        if (loaded.FindAll(element => IdentityOf(element).Doubling == Doubling.Differs) is [_, ..] differing)
        {
            var used = model.Files[IdentityOf(differing[0]).Core!.File].Name;
            yield return Diagnostic
                .Raise("files-differ", $"Two files draw members at different sizes or places. Those of '{used}' carry.")
                .About(differing);
        }

        if (loaded.FindAll(element => IdentityOf(element).IsCompoundWall) is [_, ..] walls)
        {
            var note = Note(
                "compound-walls",
                walls,
                Message.Of(
                    $"{Count(walls)} taken as compound or garden wall, such as {Largest(walls)}: weighed,",
                    $"and loaded by the wind, but no part of a building's size."
                )
            );
            yield return note with
            {
                Setting = "geometry.exclude",
                ForArchitect = false,
            };
        }
    }

    private static Diagnostic LeftOut(List<Element> elements, Exclusion exclusion)
    {
        var advice = exclusion == Exclusion.BySettings ? "" : " If any is part of the building, give its kind.";
        return Note(
            "elements-left-out",
            elements,
            $"{Count(elements)} left out, with no load, such as {Largest(elements)}: {exclusion.Reason}.{advice}"
        ) with
        {
            Setting = exclusion == Exclusion.BySettings ? "geometry.exclude" : "geometry.kinds",
            Severity = exclusion.IsGuess ? Severity.Warning : Severity.Info,
            ForArchitect = false,
        };
    }

    private static Diagnostic Unknown(List<Element> proxies, bool matter) =>
        Note(
            "proxies-unassessed",
            proxies,
            Message.Of(
                $"{Count(proxies)} of no class, and of no shape that we know, such as {Largest(proxies)}:",
                $"weighed, but without wind or floor load. Give the kind, or exclude what is not built."
            )
        ) with
        {
            Severity = matter ? Severity.Warning : Severity.Info,
        };

    private static Diagnostic Note(string code, List<Element> elements, FormattableString message) =>
        Diagnostic.Info(code, message).About(elements) with
        {
            Setting = "geometry.kinds",
            ForArchitect = true,
        };

    private static string Count(List<Element> elements) =>
        elements.Count == 1 ? "1 element is" : FormattableString.Invariant($"{elements.Count} elements are");

    private static Element Largest(List<Element> elements) =>
        elements.MaxBy(element => Math.Round(element.Volume ?? 0, 4))!;

    private static double VolumeOf(List<Element> elements) => elements.Sum(element => element.Volume ?? 0);
}
