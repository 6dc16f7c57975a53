using IS875Bim.Geometry.Regions;
using IS875Bim.Model;

namespace IS875Bim.Survey.Classification;

/// <summary>
/// Finds the piles and footings that are classed as something else. Revit exports pad footings as slabs, and Tekla
/// piles and their caps as beams and columns. Lengths are m.
/// </summary>
internal sealed class Foundations(Contacts contacts, BuildingModel model)
{
    /// <summary>A column below the plinth is no longer than this; a pile is.</summary>
    private const double ShortestPile = 4;

    /// <summary>Piles stand within this distance in plan of a column or wall that they carry.</summary>
    private const double PileReach = 8;

    /// <summary>A thinner pad needs its name to be told from a small slab.</summary>
    private const double ThinnestPad = 0.25;

    /// <summary>No footing is deeper, and no cap and pedestal together.</summary>
    private const double DeepestFooting = 2.5;

    /// <summary>A footing is wider than the beams and walls that are drawn with the same tools.</summary>
    private const double NarrowestFooting = 0.55;

    /// <summary>A wider strip with a wall on it is a veranda or a corridor.</summary>
    private const double WidestStrip = 1.5;

    /// <summary>A pad has this many times the plan of its column. A stub column has less.</summary>
    private const double LeastSpread = 2.5;

    /// <summary>A floor panel between columns has less than this share of each on it.</summary>
    private const double MostlyOn = 0.8;

    /// <summary>Length over width. What is longer is a ground beam or a strip, and no pad.</summary>
    private const double LongestPad = 4;

    /// <summary>A post under the building, of which only the top third is touched; else null.</summary>
    public ElementIdentity? AsPile(ClassifiedElement one)
    {
        var post = one.Body;
        if (!one.Form.IsPost || !(post.Role == StructuralRole.Column || post.Kind == ElementKind.Other))
        {
            return null;
        }

        var isNamed = one.Form.Height.AtLeast(ShortestPile / 2) && NameEvidence.Pile.Describe(one.Element);
        var isDeep =
            one.Form.Height.AtLeast(ShortestPile)
            && one.Element.Section?.Shape is not (SectionShape.I or SectionShape.Channel or SectionShape.Angle)
            && (post.Top - model.Datum).AtMost(Sizes.FloorBuildUp)
            && !model.Storeys.Any(storey => Math.Abs(storey.Level - post.Bottom) < Sizes.SameFloor);
        if (!isNamed && !(isDeep && HasBuildingOver(post)))
        {
            return null;
        }

        var isTouched = contacts
            .Near(
                post.Plan,
                Tolerances.Packing,
                new(post.Bottom - Tolerances.Packing, post.Top - (one.Form.Height / 3))
            )
            .Exists(other => other.Role == StructuralRole.Wall || other.Extent.Depth < ShortestPile / 2);
        return isTouched
            ? null
            : one.Identity.As(ElementKind.Pile, "it runs deep under the building, and nothing touches its foot");
    }

    /// <summary>
    /// A pad, strip or raft that no column, wall or beam carries, and that is over no floor; else null.
    /// </summary>
    public ElementIdentity? AsFooting(ClassifiedElement one)
    {
        var block = one.Body;
        var isSlab = one.Element.Kind == ElementKind.Slab;
        var mayBeFooting =
            block.Kind is ElementKind.Slab or ElementKind.Beam or ElementKind.Column or ElementKind.Wall
            || (block.Kind == ElementKind.Other && one.Element.IsProxy);
        var isWide = one.Form.Plan.Width.AtLeast(Math.Max(NarrowestFooting, one.Form.Height / 2));
        if (!mayBeFooting || !one.Form.Height.AtMost(DeepestFooting) || !(isWide || isSlab))
        {
            return null;
        }

        var isCalled = one.Element.PredefinedType == "BASESLAB" || NameEvidence.Footing.Describe(one.Element);
        if ((!isCalled && !one.Form.Height.AtLeast(ThinnestPad)) || contacts.Carrying(block).Any())
        {
            return null;
        }

        if (isCalled && isSlab && block.Plan.Area > Sizes.LargestLanding && IsOnPiles(block))
        {
            var raft = one.Identity.As(ElementKind.Footing, "it is a raft on piles, and a floor too");
            return raft with { Floor = FloorKind.Slab };
        }

        var isFooting = (isWide && IsPad(block, isCalled)) || IsStrip(block, isSlab);
        return isFooting && !contacts.IsWalkedOn(block) && !HasFloorBelow(block)
            ? one.Identity.As(ElementKind.Footing, "a column or wall stands on it, and it stands on the soil")
            : null;
    }

    private bool HasBuildingOver(Body pile) =>
        contacts
            .Near(pile.Plan, PileReach, new(pile.Top, pile.Top + DeepestFooting))
            .Exists(other =>
                other.IsUpright
                && other.Bottom > pile.Top - DeepestFooting
                && other.Extent.Depth.AtLeast(Sizes.LowestStorey)
            );

    private bool IsOnPiles(Body slab) =>
        contacts.Near(slab, 0, Tolerances.Packing, 0).Exists(other => other.Kind == ElementKind.Pile);

    /// <summary>A named pad may be a combined footing of twice the area, and its pedestal may be left out.</summary>
    private bool IsPad(Body block, bool isCalled)
    {
        var area = block.Plan.Area;
        if (area > (isCalled ? 2 : 1) * Sizes.LargestLanding || block.Plan.MeanWidth() < block.Shape.Width / 3)
        {
            return false;
        }

        // Walls and columns round the edge of a slab make a room of it, or a lift pit.
        var standing = contacts.StandingOn(block, isCalled ? DeepestFooting : Tolerances.Upright).ToList();
        var corners = standing.SelectMany(other => other.Plan.Intersect(block.Plan).Rings).SelectMany(ring => ring);
        var isRoom =
            standing.Count > 2 && RegionShape.HullOf(corners).Area > Math.Max(WidestStrip * WidestStrip, area / 2);

        var onIt = standing.FindAll(other =>
            other.Plan.Intersect(block.Plan).Area > Math.Min(MostlyOn * other.Plan.Area, area / 10)
        );
        return !isRoom && onIt.Exists(other => isCalled || SpreadsTheLoadOf(other, block));
    }

    /// <summary>A pedestal spreads the load too, but it has a pad under it.</summary>
    private bool SpreadsTheLoadOf(Body column, Body block) =>
        column.Role == StructuralRole.Column
        && block.Shape.Length <= LongestPad * block.Shape.Width
        && block.Plan.Area >= LeastSpread * column.Plan.ConvexHull().Area
        && (
            block.Kind == ElementKind.Slab
            || !contacts
                .Between(block, block.Bottom - Tolerances.Packing, block.Bottom)
                .Where(pad => pad.Kind is ElementKind.Footing or ElementKind.Slab)
                .Any(pad => pad.Extent.Depth.AtLeast(ThinnestPad) && block.Overlaps(pad))
        );

    /// <summary>
    /// Walls run along most of a strip. It is wider than they are, unless it is classed as a slab and stands on
    /// nothing.
    /// </summary>
    private bool IsStrip(Body block, bool isSlab)
    {
        var width = block.Plan.MeanWidth();
        if (
            block.Kind == ElementKind.Beam
            || !width.AtMost(WidestStrip)
            || block.Plan.Perimeter < 2 * LongestPad * width
        )
        {
            return false;
        }

        var walls = contacts.StandingOn(block).Where(wall => wall.Role == StructuralRole.Wall).ToList();
        var alongIt = Region.UnionOf(walls.Select(wall => wall.Plan.Intersect(block.Plan)));
        var isSpread = alongIt.Area < ContactQuestions.Most * block.Plan.Area && block.Extent.Depth.AtMost(2 * width);
        return alongIt.Perimeter > ContactQuestions.Most * block.Plan.Perimeter
            && (isSpread || (isSlab && StandsOnNothing()));

        bool StandsOnNothing() =>
            !contacts
                .Between(block, block.Bottom - Tolerances.Upright, block.Bottom)
                .Any(other => other.Extent.StartsBelow(block.Extent) && block.Overlaps(other));
    }

    /// <summary>Blinding, or the lower step of a stepped footing, is no floor.</summary>
    private bool HasFloorBelow(Body block) =>
        contacts
            .Between(block, double.NegativeInfinity, block.Bottom)
            .Where(other => other.IsFloorOrRoof && (other.Top - block.Bottom).AtMost(Tolerances.Packing))
            .Any(other =>
                other.Top < block.Bottom - DeepestFooting
                || (other.Plan.Area > Math.Max(Sizes.LargestLanding, 2 * block.Plan.Area) && block.Overlaps(other))
            );
}
