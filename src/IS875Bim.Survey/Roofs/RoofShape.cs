using IS875Bim.Geometry.Indexing;
using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Settings;
using IS875Bim.Survey.Enclosing;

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
        var sloping = surfaces.Where(surface => surface.Plane.Slope >= CoverFace.FlatLimit).ToList();
        var (area, slopingArea) = (PlanArea(surfaces), PlanArea(sloping));
        if (slopingArea <= (1 - Most) * area)
        {
            return new(RoofForm.Flat, MainSlope([.. surfaces.Except(sloping)]), null, []);
        }

        var ridge = RidgeOf(sloping, plan);
        var across = sloping.FindAll(surface => Math.Abs(surface.Plane.Gradient.Unit().Cross(ridge)) > SameWay);
        var bays = new RoofProfile(surfaces, plan.Centre, ridge).Bays;
        var arcs = bays.Where(bay => bay.IsArc).ToList();
        var spans = bays.Select(bay => bay.Span).ToList();
        if (arcs.Count > 0 && 2 * arcs.Count >= bays.Count && slopingArea >= 0.5 * area)
        {
            return new(
                RoofForm.Curved,
                arcs.Max(arc => Math.Max(Math.Abs(arc.Runs[0].Angle), Math.Abs(arc.Runs[^1].Angle))),
                ridge,
                spans
            );
        }

        var form =
            slopingArea < (Most - 0.05) * area || bays.Count == 0 ? RoofForm.Mixed
            : FallsToAllSides(surfaces) ? RoofForm.Hipped
            : PlanArea(across) < (Most - 0.05) * slopingArea ? RoofForm.Mixed
            : FormOf(bays);
        return new(form, MainSlope(across), ridge, spans);
    }

    private static RoofForm FormOf(IReadOnlyList<RoofProfile.Bay> bays) =>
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

    /// <summary>The slope that covers the most plan.</summary>
    private static double MainSlope(List<RoofSurface> surfaces) =>
        surfaces
            .GroupBy(surface => Math.Round(surface.Plane.Slope, 1))
            .MaxBy(group => (Math.Round(PlanArea(group), 2), group.Key))!
            .MaxBy(surface => surface.Plan.Area)!
            .Plane.Slope;

    /// <summary>
    /// The level direction of the slopes that cover the most plan; the building's length where two tie.
    /// </summary>
    private static Vec2 RidgeOf(List<RoofSurface> sloping, Rectangle plan)
    {
        var ridge = sloping
            .OrderByDescending(surface => surface.Plan.Area)
            .Take(40)
            .Select(surface => surface.Plane.Gradient.Unit().Left)
            .MaxBy(direction =>
                (
                    Math.Round(
                        PlanArea(
                            sloping.Where(surface => Math.Abs(surface.Plane.Gradient.Unit().Cross(direction)) > SameWay)
                        ),
                        2
                    ),
                    Math.Abs(direction.Dot(plan.Axis))
                )
            );
        return ridge.Dot(plan.Axis + (plan.Axis.Left * 0.5)) < 0 ? -ridge : ridge;
    }

    /// <summary>A hipped roof has no gable: it runs down to nearly all of its outline.</summary>
    private static bool FallsToAllSides(IReadOnlyList<RoofSurface> surfaces)
    {
        var outline = Region.UnionOf(surfaces.Select(surface => surface.Plan)).Closed(0.5).Filled();
        var index = new BoxIndex<RoofSurface>(surfaces, surface => surface.Plan.Bounds.Between(0, 0));
        var (eaves, met) = (0.0, 0.0);
        foreach (var (from, to) in outline.Edges())
        {
            var (inward, steps) = ((to - from).Unit().Left, (int)Math.Clamp((to - from).Length, 1, 12));
            for (var i = 0; i < steps; i++)
            {
                var point = from + ((to - from) * ((i + 0.5) / steps)) + (inward * 0.1);
                if (
                    index
                        .Query(new Box2(point, point).Between(0, 0))
                        .FirstOrDefault(surface => surface.Plan.Contains(point)) is
                    { Plane.Slope: >= CoverFace.FlatLimit } under
                )
                {
                    met += (to - from).Length / steps;
                    eaves += under.Plane.Gradient.Unit().Dot(inward) > 0.7 ? (to - from).Length / steps : 0;
                }
            }
        }

        var largest = surfaces.MaxBy(surface => surface.Plan.Area * surface.Plane.Slope)!.Plane.Gradient.Unit();
        var hasHip = surfaces.Any(surface =>
            surface.Plan.Area > 1
            && surface.Plane.Slope >= CoverFace.FlatLimit
            && Math.Abs(surface.Plane.Gradient.Unit().Dot(largest)) < 0.8
        );
        return hasHip && eaves >= EavesShare * met;
    }
}
