using IS875Bim.Model;

namespace IS875Bim.Survey.Classification;

/// <summary>Tells what an element can do for the envelope, from its kind and its shape.</summary>
internal static class EnvelopeRoles
{
    /// <summary>In m. Lower cladding is a skirting or a flashing.</summary>
    private const double LowestCladding = 0.45;

    /// <summary>In m² of elevation. A smaller plate is a gusset or a stiffener.</summary>
    private const double SmallestCladding = 0.75;

    public static EnvelopeRole Of(Element element, ElementIdentity identity) =>
        element.Body.IsEmpty
            ? EnvelopeRole.None
            : identity.Kind switch
            {
                ElementKind.Wall when IsFence(element, identity) => EnvelopeRole.None,
                ElementKind.Wall or ElementKind.Column => EnvelopeRole.Upright,
                ElementKind.Beam => EnvelopeRole.Beam,
                ElementKind.Slab or ElementKind.Roof => EnvelopeRole.Cover,
                ElementKind.Door or ElementKind.Window => element.FacesUp() ? EnvelopeRole.Cover : EnvelopeRole.Filling,
                ElementKind.Member when identity.InCurtainWall && !element.Lies() => EnvelopeRole.Upright,
                ElementKind.Covering when identity.IsCeiling => EnvelopeRole.None,
                ElementKind.Shading or ElementKind.Plate or ElementKind.Covering when element.Lies() =>
                    EnvelopeRole.Cover,
                ElementKind.Plate
                or ElementKind.Covering when identity.InCurtainWall || IsCladdingSized(element) || element.IsPane() =>
                    EnvelopeRole.Upright,
                _ => EnvelopeRole.None,
            };

    /// <summary>Only a wall that stands where a fence does is taken for one by its name.</summary>
    private static bool IsFence(Element wall, ElementIdentity identity) =>
        identity is { IsCompoundWall: true, IsGiven: false } && NameEvidence.Fence.Describe(wall);

    private static bool IsCladdingSized(Element element) =>
        element.Bounds.Size.Z >= LowestCladding
        && element.Bounds.Size.Z * element.Bounds.Plan.Size.Length >= SmallestCladding;
}
