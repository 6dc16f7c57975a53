using IS875Bim.Model;
using IS875Bim.Settings;

namespace IS875Bim.Survey.Classification;

/// <summary>The elements that may be building, and why the others are not.</summary>
/// <param name="Kept">In model order.</param>
/// <param name="LeftOut">By <see cref="Element.Index"/>; null for an element that is kept.</param>
/// <param name="Files">Which files are the structural engineer's.</param>
internal sealed record Classified(IReadOnlyList<ClassifiedElement> Kept, Exclusion?[] LeftOut, FileParts Files);

/// <summary>
/// Decides what each element is. The settings have the last word. Otherwise the class and the name are claims, which
/// are weighed against the element's status, then its shape, then its neighbours. Whether it lies within a building is
/// asked later, of <see cref="SiteEvidence"/>.
/// </summary>
internal static class ElementClassifier
{
    public static Classified Classify(BuildingModel model, GeometrySettings settings)
    {
        var leftOut = Exclusions(model.Elements, settings);
        var fillings = model.Elements.SelectMany(FillingsOf).ToHashSet();
        var kept = InParallel.Map([.. model.Elements.Where(element => leftOut[element.Index] is null)], element =>
            ClassifiedElement.Of(element, ByItself(element, settings, fillings.Contains((element.File, element.Id))))
        );

        // Columns and piles first: beams and footings are known by them.
        var classes = model.Elements.Select(element => element.Kind).ToHashSet();
        var neighbours = new Neighbours(kept);
        var (foundations, frame) = (new FoundationEvidence(neighbours, model), new FrameEvidence(neighbours, classes));
        var risers = InParallel.Map(kept, one => !one.Identity.IsGiven && frame.IsRiser(one));
        foreach (var riser in kept.Where((_, i) => risers[i]))
        {
            leftOut[riser.Element.Index] = Exclusion.Riser;
        }

        var revised = Revised([.. kept.Where((_, i) => !risers[i])], one =>
            foundations.AsPile(one) ?? frame.AsColumn(one)
        );
        if (!revised.SequenceEqual(kept))
        {
            neighbours = new(revised);
            (foundations, frame) = (new(neighbours, model), new(neighbours, classes));
        }

        var floors = new FloorEvidence(neighbours);
        revised = Revised(revised, one => foundations.AsFooting(one) ?? floors.Weigh(one) ?? frame.AsBeam(one));

        var files = new FileParts(model, settings);
        var bodies = revised.Where(one => !one.Element.Body.IsEmpty).Select(one => new Body(one.Element, one.Identity));
        var structure = bodies.Where(body => body.IsStructure).ToList();
        var forms = InParallel.Map(structure, body => BodyForm.Measure(body.Mesh, body.Volume));
        var formOf = structure.Zip(forms).ToDictionary();
        var doubled = new Copies(new(structure), files, body => formOf[body]).Find(structure);
        revised = Array.ConvertAll(revised, one =>
            doubled.TryGetValue(one.Element, out var identity) ? ClassifiedElement.Of(one.Element, identity) : one
        );
        return new(revised, leftOut, files);
    }

    private static IEnumerable<(int File, long Id)> FillingsOf(Element host) =>
        host.Openings.SelectMany(opening => opening.Fillings).Select(id => (host.File, id));

    /// <summary>Solid blocks are kept when the model has nothing else. Doors and windows go with their walls.</summary>
    private static Exclusion?[] Exclusions(IReadOnlyList<Element> elements, GeometrySettings settings)
    {
        var status = new StatusEvidence();
        var reasons = InParallel.Map(elements, element => ExclusionOf(element, settings, status));
        foreach (var floor in TerrainEvidence.FloorsAmong(elements, reasons))
        {
            reasons[floor.Index] = null;
        }

        if (reasons.Contains(Exclusion.Demolished))
        {
            var hosts = elements.ToLookup(element => reasons[element.Index] == Exclusion.Demolished);
            var gone = hosts[true].SelectMany(FillingsOf).Except(hosts[false].SelectMany(FillingsOf)).ToHashSet();
            foreach (
                var filling in elements.Where(element =>
                    gone.Contains((element.File, element.PartOf?.Id ?? element.Id))
                )
            )
            {
                reasons[filling.Index] ??= GivenKind(filling, settings) is null ? Exclusion.Demolished : null;
            }
        }

        return reasons.Contains(null)
            ? reasons
            : Array.ConvertAll(reasons, reason => reason == Exclusion.Mass ? null : reason);
    }

    private static Exclusion? ExclusionOf(Element element, GeometrySettings settings, StatusEvidence status)
    {
        if (Selector.MatchesAny(settings.Exclude, element))
        {
            return Exclusion.BySettings;
        }

        if (GivenKind(element, settings) is not null)
        {
            return null;
        }

        if (status.IsDemolished(element))
        {
            return Exclusion.Demolished;
        }

        if (element.Kind is ElementKind.Other or ElementKind.Slab && NameEvidence.Terrain.Describe(element))
        {
            return Exclusion.Terrain;
        }

        return element.Kind == ElementKind.Other && element.Class != "IfcDiscreteAccessory"
            ? ProxyEvidence.ExclusionOf(element)
            : null;
    }

    private static ElementKind? GivenKind(Element element, GeometrySettings settings) =>
        settings.Kinds.Count == 0
            ? null
            : settings
                .Kinds.Where(entry => Selector.Matches(entry.Key, element))
                .Select(entry => (ElementKind?)entry.Value)
                .LastOrDefault();

    private static ElementIdentity ByItself(Element element, GeometrySettings settings, bool fillsOpening)
    {
        var claimed = ElementIdentity.Claimed(element);
        if (GivenKind(element, settings) is { } given)
        {
            return claimed.As(given, "the settings say so") with { IsGiven = true };
        }

        if (element.Body.IsEmpty)
        {
            return claimed;
        }

        return claimed.Kind == ElementKind.Other
            ? ProxyEvidence.Weigh(element, claimed, fillsOpening)
            : ShapeEvidence.Weigh(element, claimed);
    }

    private static ClassifiedElement[] Revised(
        ClassifiedElement[] elements,
        Func<ClassifiedElement, ElementIdentity?> weigh
    ) =>
        InParallel.Map(elements, one =>
            !one.Identity.IsGiven && !one.Element.Body.IsEmpty && weigh(one) is { } identity
                ? ClassifiedElement.Of(one.Element, identity)
                : one
        );
}
