using IS875Bim.Model;

namespace IS875Bim.Survey.Classification;

/// <summary>
/// Tells which bars are the frame. A member or proxy of a frame's size is a column or beam when it touches two other
/// pieces of structure. Mullions and cranes are not, whatever their class.
/// </summary>
/// <param name="contacts">With the bars that <see cref="MayBeFrame"/> allows.</param>
/// <param name="classes">The kinds that the model has classes for. A proxy without a material is then not one.</param>
internal sealed class FrameMembers(Contacts contacts, IReadOnlySet<ElementKind> classes)
{
    /// <summary>In m. A steel section that is shallower is a handrail, a brace or a sag rod.</summary>
    private const double ShallowestSection = 0.1;

    /// <summary>A stout bar or stub; or a steel section that is level, and so no brace.</summary>
    public static bool MayBeFrame(ClassifiedElement one)
    {
        var form = one.Form;
        var isUnsaid = one.Kind == ElementKind.Member || (one.Kind == ElementKind.Other && one.Element.IsProxy);
        if (!isUnsaid || one.Identity.InCurtainWall || one.Identity.IsOfCrane || !(form.IsBeam || IsUpright(form)))
        {
            return false;
        }

        var isSteel = one.Element.IsMadeOf(MaterialFamily.Steel);
        var isSection = isSteel && form.IsBeam && IsLevel(form) && form.Width.AtLeast(ShallowestSection);
        var isSolid = isSteel || one.Kind == ElementKind.Member || 2 * form.Gauge > form.Thickness;
        return ((form.IsStout && isSolid) || isSection) && !NameEvidence.Services.Describe(one.Element);
    }

    /// <summary>Null where it stays what it is.</summary>
    public ElementIdentity? Weigh(ClassifiedElement one)
    {
        if (IsMullion(one))
        {
            return one.Identity with { InCurtainWall = true, Reason = "it is a mullion, and holds only its glazing" };
        }

        if (IsCrane(one))
        {
            return one.Identity.As(ElementKind.Other, "it is a part of a crane, and rides on the frame");
        }

        var kind = IsUpright(one.Form) ? ElementKind.Column : ElementKind.Beam;
        if (!MayBeFrame(one) || !(one.Kind == ElementKind.Member || MayCarry(one, kind)))
        {
            return null;
        }

        var touching = contacts
            .Near(one.Body, Tolerances.Packing)
            .FindAll(other => other.Kind is not (ElementKind.Door or ElementKind.Window));
        var isInFrame =
            kind == ElementKind.Column
                ? touching.Exists(other => other.Role != StructuralRole.Wall && IsAtHead(other, one.Body))
                : touching.Count >= 2 && touching.Count(other => IsDiagonalOf(other, one.Body)) < 2;
        return isInFrame
            ? one.Identity.As(kind, $"it has the form and the place of a {kind}".ToLowerInvariant())
            : null;
    }

    private static bool IsAtHead(Body other, Body post) =>
        other.Top.AtLeast(post.Top - Tolerances.Packing) && other.Bottom > post.Bottom + Tolerances.Packing;

    /// <summary>The chord of a truss stays a member: its diagonals lie within its plan.</summary>
    private static bool IsDiagonalOf(Body other, Body chord) =>
        other is { Kind: ElementKind.Member, Role: StructuralRole.Beam, IsLevel: false }
        && other.Plan.ShareUnder([chord]) > ContactQuestions.Most;

    private static bool IsUpright(BodyForm form) =>
        form.Plan.Length.AtMost(Math.Min(BodyForm.WidestBar, form.Height)) && !form.IsBeam;

    private static bool IsLevel(BodyForm form) => Math.Abs(form.Axis.Z * form.Length).AtMost(Tolerances.Packing);

    private bool MayCarry(ClassifiedElement proxy, ElementKind kind) =>
        proxy.Element.IsMadeOf(MaterialFamily.Concrete)
        || proxy.Element.IsMadeOf(MaterialFamily.Steel)
        || (!classes.Contains(kind) && (kind == ElementKind.Beam || proxy.Form.Height.AtLeast(Sizes.LowestStorey)));

    /// <summary>
    /// A light member that is called a mullion, is of aluminium, or has no material and holds upright glass.
    /// </summary>
    private bool IsMullion(ClassifiedElement one) =>
        one is { Kind: ElementKind.Member, Identity.InCurtainWall: false, Form.IsStout: false }
        && (
            one.Element.PredefinedType == "MULLION"
            || one.Element.IsCalledOrMadeOf(NameEvidence.Mullion)
            || (one.Element.Layers.Count == 0 && contacts.Near(one.Body, 0).Exists(IsGlazing))
        );

    private static bool IsGlazing(Body pane) =>
        pane is { Kind: ElementKind.Plate, Role: StructuralRole.Fitting }
        && pane.Element.IsCalledOrMadeOf(NameEvidence.Cladding);

    /// <summary>
    /// A girder that is named after a crane is its runway, unless it is called a bridge or only a crane.
    /// </summary>
    private bool IsCrane(ClassifiedElement one)
    {
        var element = one.Element;
        return one is { Identity.IsOfCrane: true, Kind: not ElementKind.Other }
            && !NameEvidence.Runway.Describe(element)
            && (NameEvidence.CraneBody.Describe(element) || !NameEvidence.Beam.Describe(element))
            && !contacts.Near(one.Body, Tolerances.Touch).Exists(other => other.Role == StructuralRole.Column);
    }
}
