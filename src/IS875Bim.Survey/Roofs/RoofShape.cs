using IS875Bim.Geometry.Indexing;
using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Settings;

namespace IS875Bim.Survey.Roofs;

/// <summary>The form of a roof. What covers four fifths of the plan names it, so dormers and porches do not.</summary>
internal sealed record RoofShape(RoofForm Form, double Slope, Vec2? Ridge, IReadOnlyList<RoofSpan> Spans)
{
    private const double Most = 0.8;

    /// <summary>Slopes that face within about 10° of each other face the same way.</summary>
    private const double SameWay = 0.985;

    /// <summary>One side of a sawtooth is at least this many times as wide as the other.</summary>
    private const double SawtoothRatio = 1.7;

    /// <summary>The share of a hipped roof's outline that is eaves. The rest may be dormers.</summary>
    private const double EavesShare = 0.88;

    public static RoofShape None { get; } = new(RoofForm.None, 0, null, []);

    public static RoofShape Of(IReadOnlyList<RoofSurface> surfaces, Rectangle plan)
    {
        var sloping = surfaces.Where(surface => surface.Plane.Slope >= Sizes.FlatSlope).ToList();
        var (area, slopingArea) = (PlanArea(surfaces), PlanArea(sloping));
        if (slopingArea <= (1 - Most) * area)
        {
            return new(RoofForm.Flat, MainSlope([.. surfaces.Except(sloping)]), null, []);
        }

        var ridge = RidgeOf(sloping, plan);
        var across = sloping.FindAll(surface => FallsAcross(surface, ridge));
        var bays = new RoofProfile(surfaces, plan.Centre, ridge).Bays;
        var arcs = bays.Where(bay => bay.IsArc).ToList();
        var spans = bays.Select(bay => bay.Span).ToList();
        if (arcs.Count > 0 && 2 * arcs.Count >= bays.Count && slopingArea >= 0.5 * area)
        {
            var springing = arcs.Max(arc => Math.Max(Math.Abs(arc.Runs[0].Angle), Math.Abs(arc.Runs[^1].Angle)));

            // A shell gives its own span, rise and slope, for a section of a dome need not pass through its crown.
            var shell = surfaces.Where(surface => surface.IsCurved).ToList();
            if (spans is [var only] && PlanArea(shell) > Most * area)
            {
                springing = shell.Max(part => part.Plane.Slope);
                var axes = plan with { Axis = ridge };
                var box = Box2.Around(
                    shell.SelectMany(part => part.Plan.Rings).SelectMany(ring => ring).Select(axes.Local)
                );
                spans =
                [
                    new(box.Min.Y, only.Ridge, box.Max.Y, shell.Max(part => part.Top) - shell.Min(part => part.Bottom)),
                ];
            }

            return new(RoofForm.Curved, springing, ridge, spans);
        }

        var form =
            slopingArea < (Most - 0.05) * area || bays.Count == 0 ? RoofForm.Mixed
            : FallsToAllSides(surfaces) ? RoofForm.Hipped
            : PlanArea(across) < (Most - 0.05) * slopingArea ? RoofForm.Mixed
            : FormOf(bays);
        return new(form, MainSlope(across.Count > 0 ? across : sloping), ridge, spans);
    }

    private static RoofForm FormOf(IReadOnlyList<RoofProfile.RoofBay> bays) =>
        bays.Count == 1
            ? bays[0].IsOneSided
                ? RoofForm.Monoslope
                : RoofForm.Pitched
            : bays.All(bay => bay.Rising > SawtoothRatio * bay.Falling)
            || bays.All(bay => bay.Falling > SawtoothRatio * bay.Rising)
                ? RoofForm.Sawtooth
                : bays.Count(bay => !bay.IsOneSided) >= 2
                    ? RoofForm.Multispan
                    : RoofForm.Mixed;

    private static double PlanArea(IEnumerable<RoofSurface> surfaces) => surfaces.Sum(surface => surface.Plan.Area);

    /// <summary>The slope that half of the plan reaches; the steeper of two that share it equally.</summary>
    private static double MainSlope(List<RoofSurface> surfaces)
    {
        var rest = PlanArea(surfaces).AtItsMost() / 2;
        return surfaces
            .OrderBy(surface => surface.Plane.Slope)
            .First(surface => (rest -= surface.Plan.Area) <= 0)
            .Plane.Slope;
    }

    /// <summary>
    /// The level direction of the slopes that cover the most plan; the building's length where two tie. A dome or a
    /// saddle has no such direction, and takes the building's length too.
    /// </summary>
    private static Vec2 RidgeOf(List<RoofSurface> sloping, Rectangle plan)
    {
        double AreaAcross(Vec2 ridge) => PlanArea(sloping.Where(surface => FallsAcross(surface, ridge)));
        var candidates = sloping
            .OrderByDescending(surface => surface.Plan.Area)
            .Take(40)
            .Select(surface => surface.Plane.Gradient.Unit().Left)
            .ToLookup(AreaAcross);
        var most = candidates.Max(alike => alike.Key);
        if (most < PlanArea(sloping) / 2 && sloping.Exists(surface => surface.IsCurved))
        {
            return plan.Axis;
        }

        var ridge = candidates
            .Where(alike => alike.Key > most * (1 - Accuracy.Share))
            .SelectMany(alike => alike)
            .MaxBy(direction => Math.Abs(direction.Dot(plan.Axis)));
        return ridge.Dot(plan.Axis + (plan.Axis.Left * 0.5)) < 0 ? -ridge : ridge;
    }

    private static bool FallsAcross(RoofSurface surface, Vec2 ridge) =>
        Math.Abs(surface.Plane.Gradient.Unit().Cross(ridge)) > SameWay;

    /// <summary>A hipped roof has no gable: it runs down to nearly all of its outline.</summary>
    private static bool FallsToAllSides(IReadOnlyList<RoofSurface> surfaces)
    {
        var outline = Region.UnionOf(surfaces.Select(surface => surface.Plan)).Closed(0.5).Filled();
        var index = new BoxIndex<RoofSurface>(surfaces, surface => surface.Plan.Bounds.Between(0, 0));
        var (eaves, met) = (0.0, 0.0);
        foreach (var (middle, inward, length) in outline.AlongEdges(spacing: 1))
        {
            var point = middle + (inward * Tolerances.Packing);
            var under = index
                .Query(new Box2(point, point).Between(0, 0))
                .FirstOrDefault(surface => surface.Plan.Contains(point));
            if (under is { Plane.Slope: >= Sizes.FlatSlope })
            {
                met += length;
                eaves += under.Plane.Gradient.Unit().Dot(inward) > 0.7 ? length : 0;
            }
        }

        var largest = surfaces.MaxBy(surface => surface.Plan.Area * surface.Plane.Slope)!.Plane.Gradient.Unit();
        var hasHip = surfaces.Any(surface =>
            surface.Plan.Area > 1
            && surface.Plane.Slope >= Sizes.FlatSlope
            && Math.Abs(surface.Plane.Gradient.Unit().Dot(largest)) < 0.8
        );
        return hasHip && eaves >= EavesShare * met;
    }
}
