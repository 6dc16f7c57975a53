using IS875Bim.Geometry.Indexing;
using IS875Bim.Structure.Frame.Joining;
using IS875Bim.Survey;

namespace IS875Bim.Structure.Frame.Lines;

/// <summary>A level concrete slab, and the level that the frame has at it.</summary>
/// <param name="Slab">The slab.</param>
/// <param name="Level">That of its floor. A landing, or the far half of a split level, keeps its own top.</param>
/// <param name="IsFloor">False for a landing, a chajja or a slab on the soil, which tie nothing together.</param>
internal sealed record FloorSlab(Body Slab, double Level, bool IsFloor);

/// <summary>A diaphragm with the plan area of its slabs.</summary>
internal sealed record TiedFloor(Diaphragm Diaphragm, double Area);

/// <summary>The slabs that give a frame's joints the levels of the building's floors, and tie those joints.</summary>
internal sealed class FloorSlabs(Building building, FrameParts parts)
{
    /// <summary>The least area over perimeter of a floor, in m: that of a strip 0.9 m wide.</summary>
    private const double LeastBreadth = 0.45;

    private readonly Dictionary<Body, FloorSlab> _slabs = building
        .Bodies.Where(body => body is { Role: StructuralRole.Deck, Family: MaterialFamily.Concrete, IsLevel: true })
        .ToDictionary(slab => slab, slab => Describe(slab, building.Floors));

    /// <summary>Whether two levels are of one floor, as a slab and its sunken part are.</summary>
    public static bool AreOneLevel(double level, double other) => Math.Abs(level - other).AtMost(Sizes.FloorBuildUp);

    /// <summary>The slabs near a member that touch what lies between two heights.</summary>
    public List<FloorSlab> Touching(Body member, Extent heights) =>
        [.. Among(parts.Near(member)).Where(slab => slab.Slab.Extent.Meets(heights, Tolerances.Touch))];

    /// <summary>Each floor ties the joints that lie in it. A support is never tied.</summary>
    public List<TiedFloor> Tie(BarLayout layout)
    {
        var together = CastTogether();
        var areas = _slabs.Values.Where(slab => slab.IsFloor).ToLookup(slab => together.Find(slab.Slab.Number));
        var reached =
            from joined in layout.Lines
            from slab in Among(parts.Near(joined.Line.Body))
            from stop in joined.Stops
            let joint = layout.Frame.Joints[stop.Junction]
            where slab.IsFloor && joint.Restraint is Restraint.None && Math.Abs(slab.Level - joint.At.Z) < 1e-5
            let gap = slab.Slab.Plan.DistanceTo(joint.At.XY)
            where gap.AtMost(joined.Line.Solid.Radius + Tolerances.SameSupport)
            group (Slab: slab, Gap: gap) by stop.Junction;
        return
        [
            .. from joint in reached
            let slab = joint.MinBy(near => near.Gap).Slab
            group joint.Key by (slab.Level, Part: together.Find(slab.Slab.Number)) into tied
            where tied.Count() > 2
            orderby tied.Key.Level, tied.Min()
            let area = areas[tied.Key.Part].Sum(slab => slab.Slab.Plan.Area)
            select new TiedFloor(new(tied.Key.Level, [.. tied.Order()]), area),
        ];
    }

    private static FloorSlab Describe(Body slab, IReadOnlyList<Floor> floors)
    {
        var floor = floors[floors.Nearest(slab.Top)];
        var level = !floor.IsPitched && AreOneLevel(floor.Level, slab.Top) ? floor.Level : slab.Top;
        var spans = slab.Plan.Area - slab.OnSoil.Area > slab.Plan.Area / 4;
        return new(slab, level, spans && !slab.IsStair && slab.Plan.Area >= LeastBreadth * slab.Plan.Perimeter);
    }

    private IEnumerable<FloorSlab> Among(IEnumerable<Body> bodies) =>
        bodies.Select(_slabs.GetValueOrDefault).OfType<FloorSlab>();

    /// <summary>
    /// Slabs are one floor if they touch, or are cast against one member. An expansion joint parts them.
    /// </summary>
    private DisjointSets CastTogether()
    {
        var together = new DisjointSets(building.Bodies.Count);
        var first = new Dictionary<(Body Touched, double Level), int>();
        foreach (var (slab, level, _) in _slabs.Values.Where(slab => slab.IsFloor))
        {
            var touched = building.Contacts.Near(slab, 0, Sizes.FloorBuildUp, Sizes.FloorBuildUp);
            foreach (
                var body in touched.Where(other => parts.Includes(other) || _slabs.ContainsKey(other)).Append(slab)
            )
            {
                first.TryAdd((body, level), slab.Number);
                together.Union(first[(body, level)], slab.Number);
            }
        }

        return together;
    }
}
