using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Survey.Enclosing;
using IS875Bim.Survey.Facades;
using IS875Bim.Survey.Site;

namespace IS875Bim.Survey.Openings;

/// <summary>
/// Sets the surfaces that were found against the outside of the indoor volume. That is measured by a route of its own,
/// so that a lost or doubled wall shows: each side of each prism up to the roof over it, and each top that no other
/// prism stands on. Only what the prisms cannot tell is taken from the surfaces: dormer walls, and the gain of a slope.
/// </summary>
internal sealed class OuterSurfaceMeter(DetachedBuilding detached, double ground)
{
    /// <summary>In m. The height of a side is taken this often along it.</summary>
    private const double Spacing = 0.5;

    private readonly Covers _covers = new(detached.Elements);

    public OuterSurface Measure(OuterWalls walls, IReadOnlyList<RoofSurface> roof, OpeningCheck openings)
    {
        var (sides, tops, roofless) = (walls.AreaAboveSlopes, 0.0, 0.0);
        foreach (var prism in detached.Inside.Where(prism => prism.Top > ground))
        {
            sides += prism
                .Plan.AlongEdges(Spacing)
                .Sum(side => side.Length * HeightAt(side.Middle, side.Inward, prism));
            var top = prism.Plan.Subtract(detached.Inside.PlanAt(prism.Top + Tolerances.Accuracy));
            var lids = _covers.Within(top.Bounds.Between(prism.Bottom - Sizes.SameFloor, double.MaxValue));
            tops += top.Area;
            roofless += top.Subtract(Region.UnionOf(lids.Select(lid => lid.Plan))).Area;
        }

        var gainOfSlopes = roof.Where(part => part.Kind == RoofSurfaceKind.Roof)
            .Sum(part => part.Area - part.Plan.Area);
        var facades = walls
            .Surfaces.Where(wall =>
                wall.Kind is not (WallSurfaceKind.Parapet or WallSurfaceKind.FreeStanding or WallSurfaceKind.Buried)
            )
            .Sum(wall => wall.Patch.Area);
        var inWalls = openings.Items.ToLookup(item => item.Kind == OpeningKind.Gap, item => item.Area);
        var ventilators = openings
            .Ventilators.Where(ventilator => ventilator.Counted)
            .Sum(ventilator => ventilator.Area);
        return new(
            Whole: sides + tops + gainOfSlopes,
            Wall: facades - inWalls[false].Sum() - inWalls[true].Sum(),
            Roof: tops + gainOfSlopes - roofless - ventilators,
            Openings: inWalls[false].Sum() + ventilators,
            Gaps: inWalls[true].Sum() + roofless
        );
    }

    /// <summary>Under a slope a prism reaches the ridge, so its side ends where the roof crosses it.</summary>
    private double HeightAt(Vec2 point, Vec2 inward, Prism prism)
    {
        var roof = _covers.Below(
            point + (inward * Sizes.ThickestWall / 2),
            detached.Inside[^1].Top + Tolerances.Accuracy
        );
        var top = roof is { IsFlat: false } ? Math.Min(prism.Top, roof.Plane.HeightAt(point)) : prism.Top;
        return Math.Max(0, top - Math.Max(prism.Bottom, ground));
    }
}
