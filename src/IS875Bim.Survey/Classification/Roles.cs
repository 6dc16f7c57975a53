using IS875Bim.Model;

namespace IS875Bim.Survey.Classification;

/// <summary>Tells from an element's kind and form how it passes load on, and what it can do for the envelope.</summary>
internal static class Roles
{
    /// <summary>In m. What is smaller every way is a cleat or a bracket; what is narrower covers nothing.</summary>
    private const double SmallestMember = 0.3;

    /// <summary>In m of plan. A column up to this long is a column however short it is, as a pedestal is.</summary>
    private const double LongestPedestal = 1.5;

    /// <summary>Run over rise. A column that leans further than this works as a beam.</summary>
    private const double FlattestColumn = 2;

    /// <summary>Rise over run. A beam or member that is steeper than this works as a post.</summary>
    private const double SteepestBeam = 3;

    /// <summary>In m². A smaller sheet is a gusset or a trim: it spans nothing and clads nothing.</summary>
    private const double SmallestSheet = 0.75;

    public static StructuralRole InStructure(Element element, BodyForm form, ElementIdentity identity)
    {
        var isCrane = identity is { IsOfCrane: true, Kind: ElementKind.Other };
        if (
            element.Body.IsEmpty
            || element.Class == "IfcCurtainWall"
            || identity.IsRailing
            || identity.InCurtainWall
            || isCrane
        )
        {
            return StructuralRole.Fitting;
        }

        var isDoubled = identity.Core is not null;
        return identity.Kind switch
        {
            ElementKind.Slab or ElementKind.Roof or ElementKind.Ramp or ElementKind.Stair => isDoubled
                ? StructuralRole.Finish
                : StructuralRole.Deck,
            _ when isDoubled => StructuralRole.Fitting,
            ElementKind.Footing or ElementKind.Pile => StructuralRole.Footing,
            ElementKind.Wall or ElementKind.Chimney => StructuralRole.Wall,
            ElementKind.Column or ElementKind.Beam or ElementKind.Member => OfMember(form, identity.Kind),
            ElementKind.Covering
            or ElementKind.Plate
            or ElementKind.Shading
            or ElementKind.Other when Spans(element, form) => StructuralRole.Finish,
            _ => StructuralRole.Fitting,
        };
    }

    public static EnvelopeRole InEnvelope(Element element, BodyForm form, ElementIdentity identity)
    {
        var covers = form.Lies && form.Plan.Width.AtLeast(SmallestMember);
        return identity.Kind switch
        {
            _ when element.Body.IsEmpty => EnvelopeRole.None,
            ElementKind.Wall when IsFence(element, identity) => EnvelopeRole.None,
            ElementKind.Wall or ElementKind.Column => EnvelopeRole.Upright,
            ElementKind.Beam => EnvelopeRole.Beam,
            ElementKind.Slab or ElementKind.Roof => EnvelopeRole.Cover,
            ElementKind.Door or ElementKind.Window => covers ? EnvelopeRole.Cover : EnvelopeRole.Filling,
            ElementKind.Member when identity.InCurtainWall && !covers => EnvelopeRole.Upright,
            ElementKind.Covering when identity.IsCeiling => EnvelopeRole.None,
            ElementKind.Shading or ElementKind.Plate or ElementKind.Covering when covers => EnvelopeRole.Cover,
            ElementKind.Plate or ElementKind.Covering when identity.InCurtainWall || Clads(element, form) =>
                EnvelopeRole.Upright,
            _ => EnvelopeRole.None,
        };
    }

    private static StructuralRole OfMember(BodyForm form, ElementKind kind)
    {
        var rise = form.Height;
        var run = form.Plan.Length;
        if (kind == ElementKind.Column && run.AtMost(Math.Max(LongestPedestal, FlattestColumn * rise)))
        {
            return StructuralRole.Column;
        }

        if (!Math.Max(rise, run).AtLeast(SmallestMember))
        {
            return StructuralRole.Fitting;
        }

        return rise.AtMost(SteepestBeam * run) ? StructuralRole.Beam : StructuralRole.Column;
    }

    private static bool Spans(Element element, BodyForm form) =>
        form.Plan.Width.AtLeast(BodyForm.NarrowestPlate)
        && form.Height.AtMost(FlattestColumn * form.Plan.Length)
        && element.Body.Footprint.Area >= SmallestSheet;

    private static bool Clads(Element element, BodyForm form) =>
        (form.Height.AtLeast(BodyForm.NarrowestPlate) && form.Height * form.Plan.Length >= SmallestSheet)
        || (form.IsPane && element.IsCalledOrMadeOf(NameEvidence.Cladding));

    /// <summary>Only a wall that stands where a fence does is taken for one by its name.</summary>
    private static bool IsFence(Element wall, ElementIdentity identity) =>
        identity is { IsCompoundWall: true, IsGiven: false } && NameEvidence.Fence.Describe(wall);
}
