using IS875Bim.Geometry.Indexing;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Structure.Frame.Joining;
using IS875Bim.Structure.Members;
using IS875Bim.Survey;

namespace IS875Bim.Structure.Frame.Lines;

/// <summary>A level concrete slab, and the level that the frame has at it.</summary>
/// <param name="Slab">The slab.</param>
/// <param name="Level">The top of the largest slab near its height.</param>
/// <param name="IsFloor">False for a landing, a chajja or a slab on the soil, which tie nothing together.</param>
internal sealed record FloorSlab(Body Slab, double Level, bool IsFloor);

/// <summary>A diaphragm with the plan area of its slabs.</summary>
internal sealed record TiedFloor(Diaphragm Diaphragm, double Area);

/// <summary>
/// The level concrete slabs of a building. They set the levels of its joints, and tie those joints together.
/// </summary>
internal sealed class Floors
{
    /// <summary>Slabs whose tops are within this, in m, are one floor. It takes in a sunken toilet.</summary>
    public const double OneLevel = 0.5;

    /// <summary>The least area over perimeter of a floor, in m: that of a strip 0.9 m wide.</summary>
    private const double LeastBreadth = 0.45;

    /// <summary>How far in plan a member's axis may be from a slab that holds it, in m.</summary>
    private const double Edge = 0.4;

    /// <summary>The thickest packing between a member and its slab, in m.</summary>
    private const double Packing = 0.06;

    private readonly List<FloorSlab> _slabs = [];
    private readonly BoxIndex<FloorSlab> _index;

    public Floors(IEnumerable<Body> bodies)
    {
        var levels = new List<double>();
        var slabs = bodies.Where(part =>
            part is { Role: StructuralRole.Deck, Family: MaterialFamily.Concrete, IsLevel: true }
        );
        foreach (var slab in slabs.OrderByDescending(slab => slab.Plan.Area))
        {
            var spans = slab.Plan.Area - slab.OnSoil.Area > slab.Plan.Area / 4;
            var isFloor = spans && !slab.IsStair && slab.Plan.Area >= LeastBreadth * slab.Plan.Perimeter;
            var near = levels.FindIndex(level => Math.Abs(level - slab.Top) <= OneLevel);
            _slabs.Add(new(slab, near < 0 ? slab.Top : levels[near], isFloor));
            if (near < 0 && isFloor)
            {
                levels.Add(slab.Top);
            }
        }

        _index = new(_slabs, slab => slab.Slab.Bounds);
    }

    /// <summary>The slabs at a point of the plan that touch what lies between two heights.</summary>
    public List<FloorSlab> Touching(Vec2 point, double bottom, double top) =>
        [
            .. _index
                .Query(new Box2(point, point).Grown(Edge).Between(bottom - Packing, top + Packing))
                .Where(slab => slab.Slab.Plan.DistanceTo(point) <= Edge)
                .OrderBy(slab => slab.Slab.Number),
        ];

    /// <summary>Each floor ties the joints on it. A support is never tied.</summary>
    public List<TiedFloor> Tie(SpaceFrame frame)
    {
        var floors = _slabs.FindAll(slab => slab.IsFloor);
        var numbers = floors.Index().ToDictionary(pair => pair.Item, pair => pair.Index);
        var together = new DisjointSets(floors.Count);
        foreach (var neighbours in floors.Select(Beside).Concat(frame.Bars.Select(bar => OnEitherSide(frame, bar))))
        {
            neighbours.ForEach(slab => together.Union(numbers[neighbours[0]], numbers[slab]));
        }

        var areas = floors.ToLookup(floor => together.Find(numbers[floor]), floor => floor.Slab.Plan.Area);
        return
        [
            .. from joint in frame.Joints.Index()
            where joint.Item.Restraint is Restraint.None
            let slab = FloorsAt(joint.Item.At).MinBy(slab => slab.Slab.Plan.DistanceTo(joint.Item.At.XY))
            where slab is not null
            group joint.Index by (slab.Level, Part: together.Find(numbers[slab])) into tied
            where tied.Count() > 2
            orderby tied.Key
            select new TiedFloor(new(tied.Key.Level, [.. tied]), areas[tied.Key.Part].Sum()),
        ];
    }

    /// <summary>
    /// Slabs are one floor if they touch, or are cast against one beam. An expansion joint parts them.
    /// </summary>
    private List<FloorSlab> Beside(FloorSlab floor) =>
        [
            .. _index
                .Query(
                    floor.Slab.Bounds.Plan.Grown(Meetings.Play).Between(floor.Level - OneLevel, floor.Level + OneLevel)
                )
                .Where(other => other.IsFloor && other.Level == floor.Level),
        ];

    private List<FloorSlab> OnEitherSide(SpaceFrame frame, Bar bar)
    {
        var middle = frame.Joints[bar.Start].At + (frame.SpanOf(bar) / 2);
        return FloorsAt(middle)
            .FindAll(slab => slab.Slab.Plan.DistanceTo(middle.XY) <= (bar.Section.Width / 2) + Meetings.Play);
    }

    private List<FloorSlab> FloorsAt(Vec3 point) =>
        Touching(point.XY, point.Z - OneLevel, point.Z + OneLevel)
            .FindAll(slab => slab.IsFloor && Math.Abs(slab.Level - point.Z) < 1e-5);
}
