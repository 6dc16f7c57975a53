using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Standard;
using IS875Bim.Standard.Wind;

namespace IS875Bim.Loads.Wind.Pressures;

/// <summary>A coefficient that one wind puts on a surface.</summary>
/// <param name="Heading">The wind whose pressure it takes.</param>
/// <param name="Cp">Its symbol, less a leading "Cpe" or "Cp", names the zone.</param>
/// <param name="Cpi">The size of the internal coefficient; null with wind on both faces.</param>
internal sealed record Effect(Heading Heading, Figure Cp, double? Cpi)
{
    public string Zone { get; init; } = Cp.Notation is ("Cpe" or "Cp", { } name) ? name : Cp.Symbol;

    /// <summary>The azimuth of a wind between the four directions, which loads elements but enters no total.</summary>
    public double? SkewFrom { get; init; }
}

/// <summary>Gathers the zones of a building's elements and works out their pressures.</summary>
internal sealed class ElementLoads(WindSite site)
{
    private readonly Dictionary<Element, (List<WindZone> Zones, double Ka, SizeClass Size)> elements = [];

    // A facade repeats the same window many times, and the copies share one list of cases.
    private readonly Dictionary<
        (Effect[], double Area, double Height, SizeClass, double Kd, double Ka),
        WindCase[]
    > shared = [];

    public void Add(
        Element element,
        IEnumerable<Vec3[]> outline,
        double area,
        double height,
        Effect[] effects,
        bool isLocal = false,
        bool isEdge = false
    )
    {
        if (!elements.TryGetValue(element, out var known))
        {
            var own =
                site.Size == SizeClass.A
                    ? site.Size
                    : site.SizeOf(Math.Max(element.Bounds.Size.Z, element.Body.Footprint.MinimumRectangle().Length));
            elements[element] = known = ([], AreaFactor(element), own < site.Size ? own : site.Size);
        }

        var size = isLocal ? SizeClass.A : known.Size;
        var kd = isLocal && !site.Rules.LocalPressureTakesKd ? 1 : site.Kd.Value;
        var ka = isLocal && !site.Rules.LocalPressureTakesKa ? 1 : known.Ka;
        var key = (effects, Math.Round(area, 9), height, size, kd, ka);
        if (!shared.TryGetValue(key, out var cases))
        {
            shared[key] = cases = Array.ConvertAll(effects, effect =>
                CaseOf(effect, area, effect.Heading.ElementPressure(height, size, kd, ka))
            );
        }

        known.Zones.Add(new([.. outline], area, height, isLocal, cases) { IsEdge = isEdge });
    }

    /// <summary>The loads of all the blocks of a building. One element may have zones in several.</summary>
    public static Dictionary<Element, WindLoad> Together(IEnumerable<ElementLoads> blocks) =>
        blocks
            .SelectMany(block => block.elements)
            .GroupBy(entry => entry.Key, entry => entry.Value.Zones)
            .OrderBy(parts => parts.Key.Index)
            .ToDictionary(parts => parts.Key, parts => Summary([.. parts.SelectMany(zones => zones)]));

    private static WindCase CaseOf(Effect effect, double area, double pd)
    {
        var withPressure = (effect.Cp.Value - (effect.Cpi ?? 0)) * pd;
        var withSuction = (effect.Cp.Value + (effect.Cpi ?? 0)) * pd;
        return new(
            effect.SkewFrom ?? effect.Heading.BuildingFrom,
            effect.Zone,
            pd,
            effect.Cp.Value,
            effect.Cpi,
            [withPressure, withSuction],
            [withPressure * area, withSuction * area],
            effect.Cp.Clause
        );
    }

    private static WindLoad Summary(List<WindZone> zones)
    {
        var faces = zones.FindAll(zone => !zone.IsEdge) is { Count: > 0 } others ? others : zones;
        var (overall, local) = (Range(faces, isLocal: false), Range(faces, isLocal: true));
        return new()
        {
            MaxPressure = overall.Most > 1e-9 ? overall.Most : null,
            MaxSuction = overall.Least < -1e-9 ? overall.Least : null,
            LocalSuction = local.Least < 0 ? Math.Min(local.Least, overall.Least) : null,
            LocalPressure = local.Most > overall.Most ? local.Most : null,
            Zones = [.. zones.OrderBy(zone => zone.IsLocal)],
        };
    }

    private static (double Least, double Most) Range(List<WindZone> zones, bool isLocal)
    {
        var (least, most) = (0.0, 0.0);
        foreach (var each in zones.Where(zone => zone.IsLocal == isLocal).SelectMany(zone => zone.Cases))
        {
            (least, most) = (Math.Min(least, each.Pressure[0]), Math.Max(most, each.Pressure[1]));
        }

        return (least, most);
    }

    /// <summary>Where several entries name an element, the smallest area is the safe one.</summary>
    private double AreaFactor(Element element)
    {
        var named = site.Settings.TributaryAreas.Where(entry => Selector.Matches(entry.Key, element));
        return named.Min(entry => (double?)entry.Value) is { } area ? DesignWind.AreaAveragingFactor(area).Value : 1;
    }
}
