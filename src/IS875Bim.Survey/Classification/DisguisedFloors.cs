using IS875Bim.Model;

namespace IS875Bim.Survey.Classification;

/// <summary>
/// Finds the floors that are classed as coverings, plates, beams or footings: no slab lies near them.
/// </summary>
internal sealed class DisguisedFloors(Contacts contacts, Func<Body, BodyForm> formOf)
{
    /// <summary>Null where it stays what it is.</summary>
    public ElementIdentity? Weigh(ClassifiedElement one) =>
        one.Kind switch
        {
            ElementKind.Covering or ElementKind.Plate when !one.Identity.InCurtainWall => OfCovering(one),
            ElementKind.Beam when IsPlank(one.Body) && LiesBesideAPlank(one.Body) => one.Identity.As(
                ElementKind.Slab,
                "it is classed as a beam, but lies side by side with others, as planks do"
            ),
            ElementKind.Footing when IsRaft(one) && contacts.IsWalkedOn(one.Body) && !HasSlabNear(one.Body) =>
                one.Identity with
                {
                    Floor = FloorKind.Slab,
                    Reason = "its class says so; it is a floor too, since doors or stairs stand on it",
                },
            _ => null,
        };

    private static bool IsRaft(ClassifiedElement footing) =>
        footing.Form.Shape == FormShape.Plate && footing.Body.Plan.MeanWidth().AtLeast(BodyForm.WidestBar);

    private ElementIdentity? OfCovering(ClassifiedElement one)
    {
        var covering = one.Body;
        if (
            covering.Role != StructuralRole.Finish
            || one.Form is not { IsDeck: true, KindOfDeck: ElementKind.Slab }
            || HasSlabNear(covering)
        )
        {
            return null;
        }

        var identity = one.Identity;
        var isStoodOn =
            contacts.IsWalkedOn(covering)
            || contacts.StandingOn(covering).Any(wall => (wall.Top - covering.Top).AtLeast(Sizes.LowestStorey));

        // A balcony is held only along its edge.
        var isHeld =
            contacts.Carrying(covering).Any()
            || contacts.Near(covering, 0).Exists(other => other.Role is StructuralRole.Beam or StructuralRole.Deck);
        var isSlab = !one.Form.IsBoard && (one.Kind == ElementKind.Covering || one.Form.IsFloor);
        if (isSlab && (isStoodOn || (isHeld && !identity.IsCeiling && !identity.IsInsulation)))
        {
            const string Reason =
                "it is classed as a covering or plate, but is as thick as a slab and has none under it";
            return identity.As(ElementKind.Slab, Reason) with { IsCeiling = false };
        }

        var isFlooring = isStoodOn && one.Form.IsFloor && identity is { IsCeiling: false, Kind: ElementKind.Covering };
        return isFlooring ? identity with { Floor = FloorKind.Flooring } : null;
    }

    /// <summary>
    /// A finish lies over its slab by a build-up at most, and a ceiling hangs under it by less than headroom.
    /// </summary>
    private bool HasSlabNear(Body body)
    {
        var near = contacts.Between(body, body.Bottom - Sizes.FloorBuildUp, body.Top + Sizes.Headroom);
        return body.Plan.ShareUnder(near.Where(other => other.IsFloorOrRoof || IsPlank(other))) > ContactQuestions.Most;
    }

    private bool IsPlank(Body beam) =>
        beam.Kind == ElementKind.Beam && formOf(beam) is { IsDeck: true } form && form.Width.AtLeast(2 * form.Height);

    private bool LiesBesideAPlank(Body plank) =>
        contacts
            .Touching(plank)
            .Exists(contact =>
                contact.Kind == ContactKind.Beside
                && IsPlank(contact.Other)
                && contact.Other.Lines[0].IsParallelTo(plank.Lines[0])
            );
}
