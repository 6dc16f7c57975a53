using IS875Bim.Geometry.Indexing;
using IS875Bim.Geometry.Meshes;
using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Survey.Classification;
using IS875Bim.Survey.Enclosing;
using IS875Bim.Survey.Site;

namespace IS875Bim.Survey.Openings;

/// <summary>
/// Finds where a roof is open over the rooms, which is part of the open area (7.3.2.1, note).
/// <list type="number">
/// <item>A small roof that stands a little clear of the main one is a hood, and may hide a hole.</item>
/// <item>A hole's throat is what lies over rooms, and is closed neither by an element nor by a flue's walls.</item>
/// <item>Under a hood, or under an object that the air passes through, it is a ventilator.</item>
/// </list>
/// Its area is the narrower of the throat and the gap under the hood. A small bare hole is listed, but not counted.
/// </summary>
internal sealed class RoofVentilators(
    DetachedBuilding building,
    IReadOnlyList<RoofSurface> surfaces,
    IReadOnlyList<WallSurface> walls,
    OpeningSettings settings
)
{
    /// <summary>In m. A roof may stop this far inside the outer wall faces, or short of the edge of a hood.</summary>
    private const double Margin = 0.5;

    /// <summary>The share of its edge along which a hood is open. One sheet of it has others on three sides.</summary>
    private const double OpenShare = 0.25;

    private readonly Covers _covers = new(building.Elements);
    private readonly BoxIndex<ClassifiedElement> _elements = new(building.Elements, element => element.Bounds);

    public List<RoofVentilator> Find()
    {
        var roof = surfaces.Where(surface => surface.Kind == RoofSurfaceKind.Roof).ToList();
        if (roof.Count == 0)
        {
            return [];
        }

        var largest = StairHead.LargestShare * roof.Sum(surface => surface.Plan.Area);
        var areas = roof.ToLookup(surface => surface.Element, surface => surface.Plan.Area);
        var hoods = building
            .Elements.Where(one =>
                areas.Contains(one.Element) && areas[one.Element].Sum() < largest && StandsClear(one)
            )
            .Select(one => one.Element)
            .ToHashSet();
        roof.RemoveAll(surface => hoods.Contains(surface.Element));
        var unroofed = building.Footprint.Offset(-Margin).Subtract(Region.UnionOf(roof.Select(part => part.Plan)));
        return [.. unroofed.Opened(Tolerances.Touch).Pieces().Select(hole => In(hole, roof)).OfType<RoofVentilator>()];
    }

    /// <summary>The lowest point of a cover's sheet or slab, without any posts that are drawn with it.</summary>
    private static double Underside(ClassifiedElement cover) =>
        cover.Faces.Count == 0
            ? cover.Bottom
            : Math.Max(
                cover.Bottom,
                cover.Faces.Min(face => face.Bottom) - ((cover.Element.Volume ?? 0) / cover.Footprint.Area)
            );

    /// <summary>Whether at some height above a level its sides leave the air a way through, as a cowl's do.</summary>
    private static bool IsOpenSided(Element element, double level)
    {
        const int Cuts = 8;
        for (var i = 1; i < Cuts && element.Bounds.Max.Z > level + Tolerances.Packing; i++)
        {
            var cut = element.Body.Section(PlaneFrame.Level(level + ((element.Bounds.Max.Z - level) * i / Cuts)));
            if (cut.IsEmpty || cut.Closed(Tolerances.Accuracy).Filled().Area < cut.ConvexHull().Area / 2)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// Whether the roof beside a cover lies a little below it, with no facade in the gap between the two.
    /// </summary>
    private bool StandsClear(ClassifiedElement hood)
    {
        var plan = hood.Footprint;
        var underside = Underside(hood);
        bool IsOpenAt(Vec2 point) =>
            underside - _covers.Below(point, hood.Top + Sizes.Headroom)?.Plane.HeightAt(point) is { } gap
            && !gap.AtMost(Tolerances.Packing)
            && gap.AtMost(Sizes.Headroom);
        var open = plan.AlongEdges(Margin)
            .Where(stretch => IsOpenAt(stretch.Middle - (stretch.Inward * Tolerances.Touch)))
            .Sum(stretch => stretch.Length);
        if (open <= OpenShare * plan.Perimeter)
        {
            return false;
        }

        var (around, inTheGap) = (plan.Offset(Margin), underside - Tolerances.Packing);
        var closed = walls
            .Select(wall => wall.Patch)
            .Where(patch => patch.Region.Bounds.Min.Y < inTheGap && patch.Region.Bounds.Max.Y > inTheGap)
            .Where(patch => around.Contains(patch.Frame.PointAt(patch.Region.Centroid).XY))
            .Sum(patch => patch.Region.Bounds.Size.X);
        return closed < OpenShare * plan.Perimeter;
    }

    private RoofVentilator? In(Region hole, List<RoofSurface> roof)
    {
        var around = hole.Offset(Tolerances.Packing);
        var rim = roof.ConvertAll(surface => surface with { Plan = surface.Plan.Intersect(around) });
        rim.RemoveAll(surface => surface.Plan.IsEmpty);
        if (rim.Count == 0)
        {
            return null;
        }

        var (low, high) = (rim.Min(surface => surface.Bottom), rim.Max(surface => surface.Top));
        var near = _elements
            .Query(around.Bounds.Between(low - Margin, high + Sizes.Headroom))
            .Where(element => !element.Footprint.Intersect(around).IsEmpty)
            .ToList();
        bool IsHood(ClassifiedElement element) =>
            element.Role == EnvelopeRole.Cover
                ? Underside(element) > low && StandsClear(element)
                : element.Kind == ElementKind.Other && IsOpenSided(element.Element, high);
        var hoods = near.FindAll(IsHood);
        var closing = near.Except(hoods).Where(element => element.Bottom < high + Tolerances.Touch).ToList();
        var throat = hole.Intersect(building.Inside.PlanAt(low - Margin))
            .Subtract(Region.UnionOf(closing.Select(element => element.Footprint)))
            .Opened(Tolerances.Touch);
        if (Region.UnionOf(hoods.Select(hood => hood.Footprint)).Intersect(throat).Area < throat.Area / 2)
        {
            hoods.Clear();
        }

        var owner = hoods.MaxBy(hood => Math.Round(hood.Footprint.Area, 1))?.Element ?? rim[0].Element;
        if (
            throat.IsEmpty
            || (hoods.Count == 0 && throat.Area > Sizes.SmallestRoom)
            || IsFlue(throat, closing)
            || Selector.MatchesAny(settings.Sealed, owner)
        )
        {
            return null;
        }

        var area = Math.Min(throat.Area, GapUnder(hoods.FindAll(hood => hood.Role == EnvelopeRole.Cover), low));
        return new(owner.File, owner.Id, owner.GlobalId, owner.Name, area) { Counted = hoods.Count > 0 };
    }

    /// <summary>The open area round the edge of a hood; no limit where there is none.</summary>
    private static double GapUnder(List<ClassifiedElement> hood, double rim) =>
        hood.Count == 0
            ? double.PositiveInfinity
            : Region.UnionOf(hood.Select(part => part.Footprint)).Closed(Tolerances.Accuracy).Perimeter
                * (hood.Min(Underside) - rim);

    /// <summary>Walls round most of a hole part it from the rooms' air.</summary>
    private static bool IsFlue(Region throat, List<ClassifiedElement> near)
    {
        var border = throat.Offset(Tolerances.Packing).Subtract(throat);
        var lining = Region.UnionOf(near.Where(element => element.IsWall).Select(element => element.Footprint));
        return border.Intersect(lining).Area > border.Area / 2;
    }
}
