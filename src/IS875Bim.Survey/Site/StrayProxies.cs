using IS875Bim.Geometry.Meshes;
using IS875Bim.Geometry.Regions;
using IS875Bim.Model;
using IS875Bim.Survey.Classification;

namespace IS875Bim.Survey.Site;

/// <summary>Tells the proxies that lie in the ground beside a building, or stand apart from it.</summary>
internal static class StrayProxies
{
    /// <summary>In m³. A smaller block in the ground is a step or a base.</summary>
    private const double SmallestEarth = 2;

    /// <summary>In m. A proxy further than this from every building is site furniture or a neighbour.</summary>
    private const double ProxyReach = 2;

    /// <summary>Why a proxy of no known kind is no part of the nearest building; else null.</summary>
    public static Exclusion? WhyLeftOut(ClassifiedElement proxy, Plot plot)
    {
        if (proxy is not { Kind: ElementKind.Other, Element: { PartOf: null, IsProxy: true } })
        {
            return null;
        }

        var isOutside = !plot.BuiltOn.DistanceTo(proxy.Form.Plan.Centre).AtMost(Tolerances.SameSupport);
        if (isOutside && proxy.Top < plot.Ground + Tolerances.SameSupport && proxy.Element.Volume > SmallestEarth)
        {
            return Exclusion.Earth;
        }

        return isOutside && proxy.Element.PlanHull().Offset(ProxyReach).Intersect(plot.BuiltOn).IsEmpty
            ? Exclusion.Apart
            : null;
    }
}
