using IS875Bim.Model;
using IS875Bim.Survey.Classification;

namespace IS875Bim.Survey.Checks;

/// <summary>
/// Tells the engineer what was left out, what was taken for something else, what was a close call, and what is still
/// unknown.
/// </summary>
internal static class ClassificationNotes
{
    /// <summary>Elements with less than this share of the volume of all cannot move a result.</summary>
    private const double TrivialShare = 0.01;

    public static List<Diagnostic> Of(
        BuildingModel model,
        IReadOnlyList<Placing> placings,
        IReadOnlyList<Exclusion?> leftOut
    )
    {
        var byReason = model.Elements.ToLookup(element => leftOut[element.Index]);
        var loaded = byReason[null].ToList();
        List<Diagnostic> notes =
        [
            .. byReason.Where(group => group.Key is not null).Select(group => LeftOut(group.Key!, group)),
        ];

        var unknown = Those(identity => identity is { Kind: ElementKind.Other, IsOfCrane: false })
            .FindAll(element => element.IsProxy);
        Tell(
            "proxies-unassessed",
            unknown,
            _ => $"Elements have no class and no form that we know. They are weighed, but get no wind or floor load.",
            Matter(unknown)
        );

        var reclassed = loaded.FindAll(element => IdentityOf(element).Kind != element.Kind);
        Tell("elements-reclassed", reclassed, largest =>
            $"Elements are not what their class says. {Taken(largest)}, because {IdentityOf(largest).Reason}."
        );

        var close = Those(identity => identity is { RunnerUp: not null, Role: not StructuralRole.Fitting });
        Tell("elements-close-call", close, largest =>
            $"{Taken(largest)}, but at nearly the same size it would be a {Noun(IdentityOf(largest).RunnerUp)}."
        );

        var casings = Those(identity => identity.Doubling == Doubling.Casing);
        Tell("column-casings", casings, _ =>
            $"Columns are drawn in the place of a structural column, which takes the load."
        );

        var differing = Those(identity => identity.Doubling == Doubling.Differs);
        Tell(
            "files-differ",
            differing,
            largest => $"Two files draw members at different sizes or places. Those of '{FileOfCore(largest)}' carry.",
            matters: true
        );

        var walls = Those(identity => identity.IsCompoundWall);
        Tell("compound-walls", walls, _ =>
            $"Compound or garden walls are weighed and take wind, but are no part of a building's size."
        );
        return notes;

        ElementIdentity IdentityOf(Element element) => placings[element.Index].Identity;

        string Taken(Element element) => $"{element} is taken as a {Noun(IdentityOf(element).Kind)}";

        string FileOfCore(Element element) => model.Files[IdentityOf(element).Core!.File].Name;

        List<Element> Those(Func<ElementIdentity, bool> which) => loaded.FindAll(element => which(IdentityOf(element)));

        bool Matter(List<Element> elements) => VolumeOf(elements) > TrivialShare * VolumeOf(loaded);

        void Tell(string code, List<Element> elements, Func<Element, FormattableString> facts, bool matters = false)
        {
            if (elements.MaxBy(element => Math.Round(element.Volume ?? 0, 4)) is { } largest)
            {
                notes.Add(Diagnostic.Raise(code, facts(largest)).About(elements).WarningIf(matters));
            }
        }
    }

    private static Diagnostic LeftOut(Exclusion exclusion, IEnumerable<Element> elements)
    {
        var note = Diagnostic
            .Raise("elements-left-out", $"Elements are left out, with no load: {exclusion.Reason}.")
            .About(elements)
            .WarningIf(exclusion.IsGuess) with
        {
            Cause = exclusion.Reason,
        };
        return exclusion == Exclusion.BySettings ? note with { Setting = "geometry.exclude", Advice = "" } : note;
    }

    private static string Noun(ElementKind? kind) =>
        kind == ElementKind.Other ? "fitting" : $"{kind}".ToLowerInvariant();

    private static double VolumeOf(List<Element> elements) => elements.Sum(element => element.Volume ?? 0);
}
