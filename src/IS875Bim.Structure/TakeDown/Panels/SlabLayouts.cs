using System.Collections.Concurrent;
using System.Globalization;
using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Structure.Members;
using IS875Bim.Structure.TakeDown.Statics;
using IS875Bim.Survey;

namespace IS875Bim.Structure.TakeDown.Panels;

/// <summary>The layouts of a building's slabs. Slabs of the same plan on the same lines share one.</summary>
internal sealed class SlabLayouts(TakeDownSettings settings, Vec2 north)
{
    private readonly ConcurrentDictionary<ShapeKey, Lazy<SlabLayout>> byShape = [];
    private readonly ConcurrentDictionary<Body, SlabLayout> bySlab = [];

    /// <summary>An entry of the settings names a slab, or with "/" and a number one panel of it.</summary>
    public static (string Slab, int? Panel) Parse(string entry)
    {
        var slash = entry.LastIndexOf('/');
        return
            slash > 0
            && int.TryParse(entry.AsSpan(slash + 1), NumberStyles.None, CultureInfo.InvariantCulture, out var panel)
            ? (entry[..slash].TrimEnd(), panel)
            : (entry, null);
    }

    /// <summary>The element of a slab that each panel lies in, and the panel's number among that element's.</summary>
    public static List<(Element Element, int Number)> Name(Body slab, IEnumerable<Region> panels)
    {
        var counts = new Dictionary<Element, int>();
        List<(Element, int)> names = [];
        foreach (var panel in panels)
        {
            var element = slab.Parts.Count == 1 ? slab.Element : slab.ElementAt(panel.InteriorPoint().At(slab.Top));
            counts[element] = counts.GetValueOrDefault(element) + 1;
            names.Add((element, counts[element]));
        }

        return names;
    }

    public SlabLayout Of(LoadPath slab) => bySlab.GetOrAdd(slab.Body, _ => Find(slab));

    private SlabLayout Find(LoadPath path)
    {
        var slab = path.Body;
        var plan = slab.Plan.Subtract(Region.UnionOf(path.Bearings.Select(bearing => bearing.Bed).OfType<Region>()));
        var lines = SupportLine.Of(path);
        if (slab.Parts.Any(part => SpansOf(part.Element).Count > 0))
        {
            return new(plan, lines, panels =>
                [.. Name(slab, panels).Select(name => SpanOf(name.Element, name.Number))]
            );
        }

        var key = new ShapeKey().Add(plan);
        foreach (var line in lines)
        {
            key.Add(line.Bearing).Add(line.Line.From).Add(line.Line.To).Add(line.IsBackSpan ? -1 : line.Reach);
            key.Add(line.IsWall ? 1 : 0);
        }

        return byShape.GetOrAdd(key, _ => new(() => new(plan, lines, panels => new Vec2?[panels.Count]))).Value;
    }

    private Vec2? SpanOf(Element slab, int panel) =>
        SpansOf(slab)
            .Where(span => (span.Panel ?? panel) == panel)
            .Select(span => (Vec2?)span.Direction)
            .FirstOrDefault();

    /// <summary>Those that name one panel come first.</summary>
    private List<(int? Panel, Vec2 Direction)> SpansOf(Element slab)
    {
        var spans = new List<(int? Panel, Vec2 Direction)>();
        foreach (var (entry, azimuth) in settings.SpanDirections)
        {
            var (name, panel) = Selector.Matches(entry, slab) ? (entry, null) : Parse(entry);
            var (sin, cos) = Math.SinCos(double.DegreesToRadians(azimuth));
            if (Selector.Matches(name, slab))
            {
                spans.Add((panel, (north * cos) - (north.Left * sin)));
            }
        }

        return [.. spans.OrderBy(span => span.Panel is null)];
    }
}
