using IS875Bim.Geometry.Regions;
using IS875Bim.Model;
using IS875Bim.Results;
using IS875Bim.Survey;

namespace IS875Bim.Reports.Staad;

/// <summary>The level slabs, roofs and finishes of one floor: what one row of a floor load stands for.</summary>
/// <param name="Height">Of its highest slab, above the ground.</param>
/// <param name="Elements">What it is made of.</param>
internal sealed record LoadedLevel(double Height, IReadOnlyList<ElementResult> Elements)
{
    /// <summary>
    /// In m. A row's range is deep enough for sunken slabs, and for beams drawn at their centre lines.
    /// </summary>
    private const double Depth = 0.7;

    /// <summary>The lower end of the range that holds its beams.</summary>
    public double Bottom => Height - Depth;

    /// <summary>The upper end. The ranges of a building do not overlap.</summary>
    public double Top { get; private init; } = Height + Tolerances.Touch;

    public double Area { get; } = AreaOf(Elements);

    public double Dead => Elements.Sum(loads => loads.Dead?.Weight ?? 0);

    /// <summary>From the top down. A landing between two floors is on neither.</summary>
    public static IReadOnlyList<LoadedLevel> AllOf(ReportedBuilding building)
    {
        var floors = building.Shape.Floors;
        var sloping = building
            .Shape.Roof.Surfaces.Where(surface => surface.Plane.Slope >= Sizes.FlatSlope)
            .Select(surface => surface.Element)
            .ToHashSet();
        var levels =
            from body in building.Shape.Bodies
            where Lies(body) && !sloping.Contains(body.Element)
            let floor = floors[floors.Nearest(body.Top)]
            where Math.Abs(body.Top - floor.Level).AtMost(Depth)
            group body by floor into onFloor
            orderby onFloor.Key.Level descending
            let elements = onFloor.SelectMany(body => body.Parts, (_, part) => part.Element.Index).Distinct().Order()
            select new LoadedLevel(
                onFloor.Max(body => body.Top) - building.Result.GroundLevel,
                [.. elements.Select(index => building.Outcome.Results.Elements[index])]
            );
        List<LoadedLevel> loaded = [];
        foreach (var level in levels.Where(level => level.Area > 0))
        {
            var ceiling = loaded is [.., var above] ? above.Bottom - Tolerances.Accuracy : level.Top;
            loaded.Add(level with { Top = Math.Min(level.Top, ceiling) });
        }

        return loaded;
    }

    private static bool Lies(Body body) =>
        body.Kind is ElementKind.Slab or ElementKind.Roof or ElementKind.Covering
        && body.Extent.Depth.AtMost(Math.Min(Sizes.SameFloor, body.Shape.Width));

    /// <summary>The plan of the imposed load, which counts a slab and the finish on it once.</summary>
    private static double AreaOf(IEnumerable<ElementResult> members) =>
        Region.UnionOf(members.SelectMany(loads => loads.Imposed?.Areas ?? [], (_, area) => area.Plan)).Area;
}
