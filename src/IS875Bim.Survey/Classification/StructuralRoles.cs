using IS875Bim.Geometry.Regions;
using IS875Bim.Model;

namespace IS875Bim.Survey.Classification;

/// <summary>Tells how an element passes load on, from its kind and its shape.</summary>
internal static class StructuralRoles
{
    /// <summary>In m. What is smaller every way is a cleat or a bracket.</summary>
    private const double SmallestMember = 0.3;

    /// <summary>In m of plan. A column up to this long is a column however short it is, as a pedestal is.</summary>
    private const double LongestPedestal = 1.5;

    /// <summary>Run over rise. A column that leans further than this works as a beam.</summary>
    private const double FlattestColumn = 2;

    /// <summary>Rise over run. A beam or member that is steeper than this works as a post.</summary>
    private const double SteepestBeam = 3;

    /// <summary>In m² of plan. A smaller panel hangs on the nearest structure.</summary>
    private const double SmallestFinish = 1;

    /// <summary>In m. A narrower strip is a skirting, flashing or trim.</summary>
    private const double NarrowestFinish = 0.5;

    /// <summary>Rise over run. What is steeper stands, and does not lie.</summary>
    private const double SteepestFinish = 2;

    public static StructuralRole Of(Element element, ElementIdentity identity)
    {
        if (element.Body.IsEmpty || element.Class == "IfcCurtainWall" || identity.IsRailing || identity.InCurtainWall)
        {
            return StructuralRole.Fitting;
        }

        return identity.Kind switch
        {
            ElementKind.Slab
            or ElementKind.Roof
            or ElementKind.Ramp
            or ElementKind.Stair when identity.Core is not null => StructuralRole.Finish,
            _ when identity.Core is not null => StructuralRole.Fitting,
            ElementKind.Footing or ElementKind.Pile => StructuralRole.Footing,
            ElementKind.Wall or ElementKind.Chimney => StructuralRole.Wall,
            ElementKind.Column or ElementKind.Beam or ElementKind.Member => OfMember(element, identity.Kind),

            ElementKind.Slab or ElementKind.Roof or ElementKind.Ramp or ElementKind.Stair => StructuralRole.Deck,
            ElementKind.Covering or ElementKind.Plate or ElementKind.Shading or ElementKind.Other when Lies(element) =>
                StructuralRole.Finish,
            _ => StructuralRole.Fitting,
        };
    }

    /// <summary>Its run lies between two sizes of its box, which mostly settle it without the cost of a hull.</summary>
    private static StructuralRole OfMember(Element element, ElementKind kind)
    {
        var size = element.Bounds.Size;
        var ifShortest = OfMember(kind, size.Z, Math.Max(size.X, size.Y) / Math.Sqrt(2));
        return ifShortest == OfMember(kind, size.Z, size.XY.Length)
            ? ifShortest
            : OfMember(kind, size.Z, element.PlanRectangle().Length);
    }

    private static StructuralRole OfMember(ElementKind kind, double rise, double run)
    {
        if (kind == ElementKind.Column && run <= Math.Max(LongestPedestal, FlattestColumn * rise))
        {
            return StructuralRole.Column;
        }

        if (Math.Max(rise, run) < SmallestMember)
        {
            return StructuralRole.Fitting;
        }

        return rise > SteepestBeam * run ? StructuralRole.Column : StructuralRole.Beam;
    }

    private static bool Lies(Element element)
    {
        var size = element.Bounds.Size;
        return size.X * size.Y >= SmallestFinish
            && size.Z <= SteepestFinish * Math.Max(size.X, size.Y)
            && element.Body.Footprint is { Area: >= SmallestFinish } plan
            && plan.MinimumRectangle().Width >= NarrowestFinish;
    }
}
