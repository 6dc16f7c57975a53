using IS875Bim.Geometry.Vectors;
using IS875Bim.Loads.Wind;
using IS875Bim.Model;
using IS875Bim.Structure.Frame.Joining;
using IS875Bim.Structure.Frame.Lines;
using IS875Bim.Survey;
using static System.FormattableString;

namespace IS875Bim.Structure.Frame.Loading;

/// <summary>A block's wind, and where in plan its joints may be.</summary>
internal sealed record BlockWind(BuildingWind Wind, Rectangle Plan, double PlanArea);

/// <summary>
/// The wind cases: each direction with each sign of Cpi, and with each side for an across-wind force. Storey forces go
/// on the floors that are diaphragms. Above the highest of those, as in a shed, each wall's pressure goes to the
/// nearest bars. Whatever the governing method adds to that goes on the top of the frame, so the base shear is the
/// design one.
/// </summary>
internal sealed class WindLoading
{
    /// <summary>A floor with less than this share of its block's plan is a mezzanine or a stair head.</summary>
    private const double LeastFloor = 0.3;

    /// <summary>How far outside a block's walls a joint may be and still be that block's, in m.</summary>
    private const double BlockMargin = 1;

    private readonly BarLayout _layout;
    private readonly BuildingWind _wind;
    private readonly double _ground;
    private readonly double _cpi;

    public WindLoading(BarLayout layout, BuildingWind wind, double ground, double cpi)
    {
        (_layout, _wind, _ground, _cpi) = (layout, wind, ground, cpi);
        Loads =
        [
            .. from direction in wind.Directions
            from sign in new[] { 1, -1 }
            let sides = direction.Storeys.Any(storey => storey.AcrossForce > 0) ? 2 : 1
            select Enumerable.Range(0, sides).Select(_ => new CaseLoads(layout)).ToArray(),
        ];
    }

    /// <summary>
    /// Direction d is at 2d with +Cpi and 2d + 1 with -Cpi: one case, or one for the left and one for the right.
    /// </summary>
    public IReadOnlyList<CaseLoads[]> Loads { get; }

    public IEnumerable<FrameLoadCase> Cases =>
        from pair in Loads.Index()
        from side in pair.Item.Index()
        let azimuth = Math.Round(DirectionOf(pair.Index).From) % 360
        let cpi = pair.Index % 2 == 0 ? _cpi : -_cpi
        let hand = pair.Item.Length == 1 ? ""
        : side.Index == 0 ? " left"
        : " right"
        let across = hand.Length == 0 ? "" : $", across-wind force to its{hand}"
        select side.Item.ToCase(
            Invariant($"Wind {azimuth:0} Cpi {(pair.Index % 2 == 0 ? "" : "-")}{_cpi:0.0#}{hand}"),
            Invariant($"Wind from {azimuth:0}°, Cpi {cpi:+0.0#;-0.0#}{across}"),
            FrameLoadKind.Wind
        );

    /// <summary>
    /// Of the wind that the frame takes least of: the storey forces above the plinth, and its own force.
    /// </summary>
    public (double StoreyForces, double OnFrame) LeastTaken() =>
        Loads
            .Select((sides, index) => (Direction: DirectionOf(index), sides[0].Total))
            .Select(wind => (Due: AbovePlinth(wind.Direction), Taken: wind.Total.XY.Dot(wind.Direction.Towards)))
            .DefaultIfEmpty()
            .MinBy(wind => wind.Taken - wind.Due);

    /// <summary>Adds the wind on the walls. That on the roofs must be in <see cref="Loads"/> already.</summary>
    public void AddWalls(
        IReadOnlyList<BlockWind> blocks,
        IReadOnlyList<TiedFloor> tied,
        IReadOnlyDictionary<Element, WindLoad> elements,
        NearestBars nearest
    )
    {
        var frame = _layout.Frame;
        var floors = blocks.Select(block => FloorsOf(block, tied)).ToList();
        var highest = floors.SelectMany(levels => levels).MaxBy(floor => floor.Level);
        if (highest is null || !(frame.Joints.Max(joint => joint.At.Z) - highest.Level).AtMost(Sizes.Headroom))
        {
            new WallPressures(frame, nearest, _wind, highest?.Level ?? double.NegativeInfinity).AddTo(Loads, elements);
        }

        var top = highest?.Joints ?? ColumnHeads();
        var onSurfaces = Loads.Select((sides, index) => sides[0].Total.XY.Dot(DirectionOf(index).Towards)).ToList();
        foreach (var (index, sides) in Loads.Index())
        {
            // The storey forces already hold what was put on the surfaces. Pressures that give more are kept whole,
            // and under both signs of Cpi, which pushes nothing sideways.
            var towards = DirectionOf(index).Towards;
            var least = highest is null ? onSurfaces.Slice(index / 2 * 2, 2).Max() : double.NegativeInfinity;
            foreach (var (side, loads) in sides.Index())
            {
                var acrossSign = sides.Length == 1 ? 0 : 1 - (2 * side);
                var left = default(Vec2);
                foreach (var (block, levels) in blocks.Zip(floors))
                {
                    left += AddStoreys(loads, block.Wind.Directions[index / 2], levels, acrossSign);
                }

                var along = Math.Max(least, left.Dot(towards)) - onSurfaces[index];
                Spread(loads, top, (towards * along) + (towards.Left * left.Dot(towards.Left)), null);
            }
        }
    }

    private WindDirection DirectionOf(int loads) => _wind.Directions[loads / 2];

    private List<Diaphragm> FloorsOf(BlockWind block, IReadOnlyList<TiedFloor> tied) =>
        [
            .. from floor in tied
            from joint in floor.Diaphragm.Joints.Select(joint => (Number: joint, floor.Area, floor.Diaphragm))
            where IsWithin(block.Plan, _layout.Frame.Joints[joint.Number].At.XY)
            group joint by joint.Diaphragm.Level into level
            where
                level.DistinctBy(joint => joint.Diaphragm.Joints[0]).Sum(joint => joint.Area)
                >= LeastFloor * block.PlanArea
            orderby level.Key
            select new Diaphragm(level.Key, [.. level.Select(joint => joint.Number)]),
        ];

    private static double AbovePlinth(WindDirection direction) =>
        direction.Storeys.Where(storey => !storey.Height.AtMost(Sizes.HighestPlinth)).Sum(storey => storey.Force);

    private static bool IsWithin(Rectangle plan, Vec2 point) =>
        Math.Abs((point - plan.Centre).Dot(plan.Axis)) <= (plan.Length / 2) + BlockMargin
        && Math.Abs((point - plan.Centre).Dot(plan.Axis.Left)) <= (plan.Width / 2) + BlockMargin;

    /// <summary>
    /// A force between two floors is shared by the lever rule, and below the lowest floor the ground takes its share.
    /// Returns the sum of the forces that had no floor to go on.
    /// </summary>
    private Vec2 AddStoreys(CaseLoads loads, WindDirection direction, List<Diaphragm> floors, int acrossSign)
    {
        var left = default(Vec2);
        foreach (var storey in direction.Storeys)
        {
            var force =
                (direction.Towards * storey.Force)
                + (direction.Towards.Left * (acrossSign * (storey.AcrossForce ?? 0)));
            var z = _ground + storey.Height;
            var next = floors.FindIndex(floor => floor.Level > z || FloorSlabs.AreOneLevel(floor.Level, z));
            if (floors.Count == 0)
            {
                left += force;
            }
            else if (next < 0 || FloorSlabs.AreOneLevel(floors[next].Level, z))
            {
                Spread(loads, floors[next < 0 ? ^1 : next].Joints, force, storey.At);
            }
            else
            {
                var below = next == 0 ? Math.Min(z, _ground) : floors[next - 1].Level;
                var share = (z - below) / (floors[next].Level - below);
                Spread(loads, floors[next].Joints, force * share, storey.At);
                Spread(loads, next == 0 ? [] : floors[next - 1].Joints, force * (1 - share), storey.At);
            }
        }

        return left;
    }

    /// <summary>Equal forces on some joints, with the couple that moves their resultant to a point.</summary>
    private void Spread(CaseLoads loads, IReadOnlyList<int> joints, Vec2 force, Vec2? at)
    {
        var places = joints.Select(joint => _layout.Frame.Joints[joint].At.XY).ToList();
        var centre = places.Aggregate(default(Vec2), (sum, place) => sum + (place / places.Count));
        var polar = places.Sum(place => (place - centre).Dot(place - centre));
        var turn = at is { } point && polar > 0 ? (point - centre).Cross(force) / polar : 0;
        foreach (var (joint, place) in joints.Zip(places))
        {
            loads.OnJoint(joint, ((force / joints.Count) + ((place - centre).Left * turn)).At(0));
        }
    }

    /// <summary>The tops of the columns and walls; or every free joint of a frame that has none.</summary>
    private List<int> ColumnHeads()
    {
        var frame = _layout.Frame;
        var uprights = frame.Bars.Where(bar => bar.Role is BarRole.Column or BarRole.Wall).ToList();
        var shared = frame.Bars.Except(uprights).SelectMany(bar => bar.Ends);
        var heads = uprights.Select(bar => bar.End).Except(uprights.Select(bar => bar.Start)).ToList();
        var tied = heads.Intersect(shared).ToList();
        return tied.Count > 0 ? tied
            : heads.Count > 0 ? heads
            : [.. Enumerable.Range(0, frame.Joints.Count)];
    }
}
