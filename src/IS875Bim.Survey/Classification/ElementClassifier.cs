using IS875Bim.Model;
using IS875Bim.Settings;

namespace IS875Bim.Survey.Classification;

/// <summary>The elements that may be building, and why the others are not.</summary>
/// <param name="Kept">In model order.</param>
/// <param name="LeftOut">By <see cref="Element.Index"/>; null for an element that is kept.</param>
/// <param name="Contacts">The search among those that are kept.</param>
/// <param name="Files">Which files are the structural engineer's.</param>
internal sealed record Classified(
    IReadOnlyList<ClassifiedElement> Kept,
    Exclusion?[] LeftOut,
    Contacts Contacts,
    FileParts Files
);

/// <summary>
/// Decides what each element is. It follows rules, and weighs no odds. The settings outvote where a body stands, and
/// that outvotes its name.
/// <list type="number">
/// <item>Each element is measured once (<see cref="BodyForm"/>), and what is not built is left out.</item>
/// <item>Its class and form are looked up in <see cref="KindTable"/>.</item>
/// <item>Rules of context follow: piles and the frame; footings and floors, which are known by those; then
/// copies.</item>
/// </list>
/// Paving and compound walls are told later, when the buildings have been found.
/// </summary>
internal static class ElementClassifier
{
    public static Classified Classify(BuildingModel model, GeometrySettings settings)
    {
        var forms = InParallel.Map(model.Elements, element => BodyForm.Measure(element.Body, element.Volume));
        BodyForm FormOf(Body body) => forms[body.Element.Index];

        var leftOut = LeftOut(model.Elements, forms, settings);
        var fillings = model.Elements.SelectMany(FillingsOf).ToHashSet();
        var kept = InParallel.Map([.. model.Elements.Where(element => leftOut[element.Index] is null)], element =>
            ByItself(element, forms[element.Index], settings, fillings.Contains((element.File, element.Id)))
        );
        foreach (var riser in Exclusions.Risers(kept))
        {
            leftOut[riser.Element.Index] = Exclusion.Riser;
        }

        kept = Array.FindAll(kept, one => leftOut[one.Element.Index] is null);
        var contacts = ContactsAmong(kept);
        var foundations = new Foundations(contacts, model);
        var frame = new FrameMembers(contacts, model.Elements.Select(element => element.Kind).ToHashSet());
        kept = Revised(kept, one => foundations.AsPile(one) ?? frame.Weigh(one));

        contacts = ContactsAmong(kept);
        foundations = new(contacts, model);
        var floors = new DisguisedFloors(contacts, FormOf);
        kept = Revised(kept, one => foundations.AsFooting(one) ?? floors.Weigh(one));

        var files = new FileParts(model, settings);
        var structure = kept.Select(one => one.Body).Where(body => body.IsStructure).ToList();
        var doubled = new Copies(new(structure), files, FormOf).Find(structure);
        kept = Array.ConvertAll(kept, one => doubled.TryGetValue(one.Element, out var twin) ? one.As(twin) : one);
        return new(kept, leftOut, ContactsAmong(kept), files);
    }

    /// <summary>
    /// Railings and proxies of no known kind are passed over: no rule asks for them, and their plans are slow.
    /// </summary>
    private static Contacts ContactsAmong(ClassifiedElement[] elements) =>
        new(
            elements
                .Where(one => one.Body.IsStructure || one.Role != EnvelopeRole.None || FrameMembers.MayBeFrame(one))
                .Select(one => one.Body)
        );

    private static IEnumerable<(int File, long Id)> FillingsOf(Element host) =>
        host.Openings.SelectMany(opening => opening.Fillings).Select(id => (host.File, id));

    /// <summary>
    /// Doors and windows go with their demolished walls. Solid blocks stay if the model has nothing else.
    /// </summary>
    private static Exclusion?[] LeftOut(IReadOnlyList<Element> elements, BodyForm[] forms, GeometrySettings settings)
    {
        var status = new StatusEvidence();
        var isDemolished = InParallel.Map(elements, element =>
            GivenKind(element, settings) is null && status.IsDemolished(element)
        );
        var hosts = elements.ToLookup(element => isDemolished[element.Index]);
        var gone = hosts[true].SelectMany(FillingsOf).Except(hosts[false].SelectMany(FillingsOf)).ToHashSet();
        var reasons = InParallel.Map(elements, element => Selector.MatchesAny(settings.Exclude, element)
                ? Exclusion.BySettings
            : GivenKind(element, settings) is not null ? null
            : isDemolished[element.Index] || gone.Contains((element.File, element.PartOf?.Id ?? element.Id))
                ? Exclusion.Demolished
            : Exclusions.ByItself(element, forms[element.Index], elements));
        return reasons.Contains(null)
            ? reasons
            : Array.ConvertAll(reasons, reason => reason == Exclusion.Mass ? null : reason);
    }

    private static ElementKind? GivenKind(Element element, GeometrySettings settings) =>
        settings
            .Kinds.Where(entry => Selector.Matches(entry.Key, element))
            .Select(entry => (ElementKind?)entry.Value)
            .LastOrDefault();

    private static ClassifiedElement ByItself(
        Element element,
        BodyForm form,
        GeometrySettings settings,
        bool fillsOpening
    )
    {
        var identity = ElementIdentity.Claimed(element);
        if (GivenKind(element, settings) is { } given)
        {
            identity = identity.As(given, "the settings say so") with { IsGiven = true };
        }
        else if (element.Kind == ElementKind.Other && fillsOpening)
        {
            var isDoor = form.Height.AtLeast(Sizes.LowestStorey) && !NameEvidence.Window.Describe(element);
            identity = identity.As(
                isDoor ? ElementKind.Door : ElementKind.Window,
                "it has no class, but fills an opening"
            );
        }
        else if (!element.Body.IsEmpty)
        {
            identity = KindTable.LookUp(element, form, identity);
        }

        return ClassifiedElement.WithRoles(element, form, identity);
    }

    private static ClassifiedElement[] Revised(
        ClassifiedElement[] elements,
        Func<ClassifiedElement, ElementIdentity?> rule
    ) =>
        InParallel.Map(elements, one =>
            !one.Identity.IsGiven && !one.Element.Body.IsEmpty && rule(one) is { } identity
                ? one.As(identity with { RunnerUp = null })
                : one
        );
}
