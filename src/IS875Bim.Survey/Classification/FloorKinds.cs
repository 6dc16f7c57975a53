using IS875Bim.Model;

namespace IS875Bim.Survey.Classification;

/// <summary>Tells in what way people and things may stand on the elements of a measured building.</summary>
internal sealed class FloorKinds(Building building)
{
    /// <summary>In m² of plan. A larger slab is a floor, whatever it is called.</summary>
    private const double LargestLandingOrPad = 25;

    /// <summary>In m. A small slab in the ground that is this thick is a base for something, and no floor.</summary>
    private const double ThinnestPad = 0.4;

    /// <summary>In m² of plan. A smaller footing is no room's floor.</summary>
    private const double SmallestRaft = 9;

    /// <summary>In m. A slab whose top is further than this below the ground is buried.</summary>
    private const double FlushWithGround = 0.05;

    private readonly HashSet<Element> _pitched =
    [
        .. building
            .Roof.Surfaces.Where(surface => surface.Plane.Slope >= Sizes.FlatSlope)
            .Select(surface => surface.Element),
    ];

    public FloorKind Of(Element element, ElementIdentity identity) =>
        identity.Kind switch
        {
            _ when identity.Floor != FloorKind.None => identity.Floor,
            ElementKind.Stair or ElementKind.Ramp when !identity.IsRailing && element.Class != "IfcMember" =>
                FloorKind.Stair,
            ElementKind.Slab or ElementKind.Roof when identity.IsRoof || _pitched.Contains(element) => FloorKind.Roof,
            ElementKind.Slab when IsDecking(element) => FloorKind.Decking,
            ElementKind.Slab => OfSlab(element, identity),
            ElementKind.Footing when PlanArea(element) > SmallestRaft && building.Spaces.Count > 0 => FloorKind.Raft,
            ElementKind.Covering when element.PredefinedType == "FLOORING" => FloorKind.Flooring,
            ElementKind.Plate when !identity.InCurtainWall && IsFloorPlate(element) => FloorKind.Plate,
            ElementKind.Beam when IsPlank(element) => FloorKind.Plank,
            _ => FloorKind.None,
        };

    private static double PlanArea(Element element) => element.PlanHull().Area;

    /// <summary>Of a sheet's gauge, and no deeper than the ribs of a deck.</summary>
    private static bool IsDecking(Element slab)
    {
        const double ThickestGauge = 0.005,
            ShallowestRib = 0.015,
            DeepestRib = 0.25;
        return slab.Bounds.Size.Z is > ShallowestRib and <= DeepestRib && slab.MeanThickness() < ThickestGauge;
    }

    /// <summary>Wider than twice its depth and than any beam, and more solid than a frame of bars.</summary>
    private static bool IsPlank(Element beam)
    {
        const double Deepest = 1,
            Narrowest = 0.55,
            LeastMeanThickness = 0.03;
        var size = beam.Bounds.Size;
        return size.Z < Deepest
            && Math.Min(size.X, size.Y) > Math.Max(Narrowest, 2 * size.Z)
            && beam.PlanRectangle() is var plan
            && plan.Width > Math.Max(Narrowest, 2 * size.Z)
            && beam.Volume > LeastMeanThickness * plan.Length * plan.Width;
    }

    /// <summary>Thin, level, large enough to stand on, and too high or too large to be a base plate.</summary>
    private bool IsFloorPlate(Element plate)
    {
        const double Thickest = 0.1,
            LeastArea = 1,
            HighestBasePlate = 0.5,
            LargestBasePlate = 4;
        return plate.Bounds.Size.Z < Thickest
            && PlanArea(plate) >= LeastArea
            && (
                plate.Bounds.Min.Z > building.GroundLevel.Value + HighestBasePlate
                || plate.Body.Footprint.Area > LargestBasePlate
            );
    }

    private FloorKind OfSlab(Element slab, ElementIdentity identity)
    {
        var isSmall = PlanArea(slab) < LargestLandingOrPad;
        var isCalledFooting = isSmall && (slab.PredefinedType == "BASESLAB" || NameEvidence.Footing.Describe(slab));
        var isCalledLanding = isSmall && !isCalledFooting && NameEvidence.Stair.AreIn($"{slab.TypeName} {slab.Name}");
        if (identity.IsLanding || slab.PartOf?.Class is "IfcStair" or "IfcRamp" || isCalledLanding)
        {
            return FloorKind.Stair;
        }

        var isBuried = slab.Bounds.Max.Z < building.GroundLevel.Value - FlushWithGround;
        var isPad = isCalledFooting || (isSmall && slab.Bounds.Size.Z >= ThinnestPad);
        return isBuried && isPad ? FloorKind.Raft : FloorKind.Slab;
    }
}
