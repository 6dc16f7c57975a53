using IS875Bim.Model;

namespace IS875Bim.Survey.Classification;

/// <summary>
/// Tells which uprights and bars are the frame, from what they hold and what is in them. Lengths are m.
/// </summary>
/// <param name="neighbours">All the model's elements.</param>
/// <param name="classes">The kinds that the model has classes for. A proxy is then less likely to be one.</param>
internal sealed class FrameEvidence(Neighbours neighbours, IReadOnlySet<ElementKind> classes)
{
    /// <summary>The least side of a concrete member. Proxies that are thinner may be pipes or trims.</summary>
    private const double ThinnestMember = 0.15;

    /// <summary>A proxy that is smaller than this across its plan may be a riser.</summary>
    private const double WidestRiser = 5;

    /// <summary>A stair head, a tank or a chimney stands no higher than this above the building near it.</summary>
    private const double TallestOnRoof = 6;

    /// <summary>A column without a class or a name: solid, as high as a room, and with something on its head.</summary>
    public ElementIdentity? AsColumn(ClassifiedElement proxy)
    {
        var isColumn =
            IsUnnamedProxy(proxy, ElementKind.Column)
            && proxy.Top - proxy.Bottom >= Proportions.RoomHeight
            && proxy.Element.IsPost()
            && proxy.Plan.Width >= ThinnestMember
            && neighbours
                .Between(proxy, proxy.Top - Neighbours.Contact, proxy.Top + Neighbours.Contact, Neighbours.Contact)
                .Any(other => Neighbours.IsFloorOrRoof(other) || other.Element.IsBar());
        return isColumn
            ? proxy.Identity.As(ElementKind.Column, "it has no class, but is a post with a floor or beam on it")
            : null;
    }

    /// <summary>A beam without a class or a name: a stout bar between two columns.</summary>
    public ElementIdentity? AsBeam(ClassifiedElement proxy)
    {
        var isBeam =
            IsUnnamedProxy(proxy, ElementKind.Beam)
            && proxy.Top - proxy.Bottom >= ThinnestMember
            && proxy.Element.IsBar()
            && proxy.Footprint.MeanWidth() >= ThinnestMember
            && neighbours
                .Between(proxy, proxy.Bottom - Neighbours.Contact, proxy.Top, Neighbours.Contact)
                .Count(other => other.Kind == ElementKind.Column && other.Bottom < proxy.Bottom) >= 2;
        return isBeam ? proxy.Identity.As(ElementKind.Beam, "it has no class, but is a bar between columns") : null;
    }

    /// <summary>Whether a slim proxy ends in the air, far above all that is broad or has a class.</summary>
    public bool IsRiser(ClassifiedElement proxy)
    {
        bool Reaches(double from, double to) => neighbours.Between(proxy, from, to, WidestRiser).Any(IsBuilding);

        return IsSlimProxy(proxy)
            && !Reaches(proxy.Top - TallestOnRoof, proxy.Top + TallestOnRoof)
            && !Reaches(proxy.Top, double.PositiveInfinity)
            && Reaches(double.NegativeInfinity, proxy.Top);

        static bool IsBuilding(ClassifiedElement other) => !IsSlimProxy(other);
    }

    private static bool IsSlimProxy(ClassifiedElement one) =>
        one.Element.Kind == ElementKind.Other
        && one.Element.IsProxy()
        && one.Kind is ElementKind.Other or ElementKind.Wall
        && (
            one.Bounds.Plan.Size.Length <= Math.Max(WidestRiser, (one.Top - one.Bottom) / 3)
            || NameEvidence.Services.Describe(one.Element)
        );

    private bool IsUnnamedProxy(ClassifiedElement one, ElementKind kind) =>
        one.Kind == ElementKind.Other
        && !classes.Contains(kind)
        && one.Element.IsProxy()
        && !NameEvidence.Services.Describe(one.Element);
}
