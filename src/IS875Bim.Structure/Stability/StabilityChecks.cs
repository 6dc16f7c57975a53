using IS875Bim.Geometry.Meshes;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Loads;
using IS875Bim.Loads.Wind;
using IS875Bim.Model;
using IS875Bim.Standard;
using IS875Bim.Standard.Combinations;
using IS875Bim.Structure.Combinations;
using IS875Bim.Survey;
using static System.FormattableString;
using SafetyFactors = IS875Bim.Standard.Combinations.Stability;

namespace IS875Bim.Structure.Stability;

/// <summary>
/// The building as one rigid body on its base, held down by what is modelled and tied to it, at the lower end of each
/// range of weight. Each check is made twice: with assumed materials as they are assumed, which gives the verdict, and
/// with them as light as they can be. Ground slabs, compound walls, cranes, anchors, piles, soil on the footings and
/// passive earth pressure are not counted.
/// </summary>
internal sealed class StabilityChecks(SiteSurvey survey, Building building, BuildingLoads loads, double? baseFriction)
{
    /// <summary>
    /// The share of the depth from the leeward edge at which roof uplift acts: that of a canopy, and more than any clad
    /// roof's.
    /// </summary>
    private const double UpliftLever = 0.7;

    private readonly List<Element> _loaded =
    [
        .. building.Elements.Where(element => loads.Imposed.ContainsKey(element) || loads.Snow.ContainsKey(element)),
    ];

    private readonly double _water = loads.Buoyancy?.Force.Value ?? 0;

    /// <summary>
    /// The checks; and, where no friction is given, the least coefficient that would keep the building from sliding.
    /// </summary>
    public (List<StabilityCheck> Checks, double? FrictionNeeded) Run()
    {
        var weighed = building.Elements.Where(IsOfBuilding).ToList();
        var groundSlabs = building.Bodies.Where(IsGroundSlab).ToList();
        var tied = weighed.Except(ElementsOf(groundSlabs)).ToList();
        var centres = tied.ConvertAll(element => element.Body.Centroid().XY);
        var feet = Feet(tied);
        var fair = new Ballast([.. centres.Zip(tied, (at, element) => (at, loads.Dead[element].FairWeight))], feet);
        var least = new Ballast([.. centres.Zip(tied, (at, element) => (at, loads.Dead[element].LeastWeight))], feet);

        // A ground slab that bearing walls stand on cannot hold it down, but does slide with it.
        var sliding = tied.Union(ElementsOf(groundSlabs.Where(CarriesBearingWall))).ToList();
        var directions = loads.Directions.Where(direction => direction.BaseShear > 1e-6).ToList();
        List<StabilityCheck> checks = [];
        foreach (var wind in directions)
        {
            Add(wind.From, Overturning(wind, fair), Overturning(wind, least), SafetyFactors.RequiredAgainstOverturning);
        }

        foreach (var wind in baseFriction is null ? [] : directions)
        {
            var friction = baseFriction!.Value;
            Add(
                wind.From,
                Sliding(wind, FairWeight(sliding), friction),
                Sliding(wind, LeastWeight(sliding), friction),
                SafetyFactors.RequiredAgainstSliding
            );
        }

        if (_water > 0)
        {
            // Water that lifts a slab lifts all that lies on it, tied or not.
            var asAssumed = SafetyFactors.Flotation(FairWeight(weighed), _water);
            var atLeast = SafetyFactors.Flotation(LeastWeight(weighed), _water);
            Add(null, asAssumed, atLeast, SafetyFactors.RequiredAgainstFlotation);
        }

        var frictionNeeded = baseFriction is null
            ? directions.Max(wind =>
                (double?)SafetyFactors.RequiredAgainstSliding / Sliding(wind, FairWeight(sliding), 1).Value
            )
            : null;
        return (checks, frictionNeeded);

        void Add(double? from, Figure ratio, Figure leastRatio, double required) =>
            checks.Add(
                new(ratio.Symbol, from, ratio, required, SafetyFactors.Holds(ratio, required))
                {
                    LeastRatio = Math.Round(leastRatio.Value, 2) < Math.Round(ratio.Value, 2) ? leastRatio.Value : null,
                }
            );
    }

    private static IEnumerable<Element> ElementsOf(IEnumerable<Body> bodies) =>
        bodies.SelectMany(body => body.Parts).Select(part => part.Element);

    private static double Uplift(WindDirection direction) => Math.Max(0, direction.RoofUplift ?? 0);

    private double FairWeight(List<Element> elements) => elements.Sum(element => loads.Dead[element].FairWeight);

    private double LeastWeight(List<Element> elements) => elements.Sum(element => loads.Dead[element].LeastWeight);

    /// <summary>A compound wall stands by itself, and a crane moves.</summary>
    private bool IsOfBuilding(Element element) =>
        survey.IdentityOf(element)
            is not (
                { IsCompoundWall: true }
                or { IsOfCrane: true, Kind: not (ElementKind.Beam or ElementKind.Member) }
            );

    /// <summary>
    /// A slab on the soil stays where it is when the frame lifts, and so does the finish on it. A basement's floor is
    /// tied to its walls.
    /// </summary>
    private bool IsGroundSlab(Body body) =>
        body.OnSoil.Area > body.Plan.Area / 2 && (building.GroundLevel.Value - body.Top).AtMost(Sizes.Headroom);

    private bool CarriesBearingWall(Body slab) =>
        building
            .Contacts.Touching(slab)
            .Exists(contact =>
                contact is { Kind: ContactKind.Under or ContactKind.Through, Other.IsBearingWall: true }
            );

    /// <summary>
    /// The corners of what stands on or in the ground, and of what nothing holds: the supports that the model lacks
    /// will stand under that.
    /// </summary>
    private List<Vec2> Feet(List<Element> tied)
    {
        var lowest = tied.Select(element => element.Bounds.Min.Z).DefaultIfEmpty(0).Min();
        var reach = Math.Max(building.GroundLevel.Value, lowest) + Tolerances.Upright;
        var supports = loads.Supports.Select(support => (support.File, support.Id)).ToHashSet();
        List<Vec2> feet = [];
        foreach (var element in tied)
        {
            var isSupport = supports.Contains((element.File, element.Id));
            var highestFoot = isSupport ? Math.Max(reach, element.Bounds.Min.Z + Tolerances.Upright) : reach;
            feet.AddRange(element.Body.Vertices.Where(corner => corner.Z <= highestFoot).Select(corner => corner.XY));
        }

        return feet;
    }

    /// <summary>
    /// About the leeward edge. An across-wind load acts at the same time, to either side (Part 3, 10.4). A rigid base
    /// tips about one edge, so each side edge is tried under that load, and the worst of the three is the check.
    /// </summary>
    private Figure Overturning(WindDirection direction, Ballast on)
    {
        var (towards, uplift) = (direction.Towards, Uplift(direction));
        var along = AboutEdge(towards, direction.OverturningMoment, direction.BaseShear, uplift, on);
        if (direction is not { AcrossMoment: { } moment, AcrossShear: { } shear })
        {
            return along;
        }

        var across = new[] { towards.Left, -towards.Left }
            .Select(side => AboutEdge(side, moment, shear, uplift, on))
            .MinBy(ratio => ratio.Value)!;
        return across.Value < along.Value
            ? across with
            {
                Note = Invariant($"about a side edge, under the across-wind load; {along.Value:0.00} along the wind"),
            }
            : along with
            {
                Note = Invariant($"along the wind; {across.Value:0.00} under the across-wind load"),
            };
    }

    /// <summary>
    /// About the edge of the plan that a force pushes towards, or of the feet where they stand inside it, at the level
    /// of the lowest floor. What stands on feet of its own beyond that edge neither restores nor tips.
    /// </summary>
    private Figure AboutEdge(Vec2 towards, double moment, double shear, double uplift, Ballast on)
    {
        var plan = building.Plan;
        var depthInPlan =
            (plan.Length * Math.Abs(plan.Axis.Dot(towards))) + (plan.Width * Math.Abs(plan.Axis.Left.Dot(towards)));
        var half = depthInPlan / 2;
        var lastFoot = on.Feet.Select(Ahead).DefaultIfEmpty(half).Max();
        var pivot = Math.Min(half, lastFoot);
        var restoring = on.Weights.Sum(part => part.Weight * Math.Max(0, pivot - Ahead(part.At)));
        var tipping = on.Weights.Sum(part => part.Weight * Math.Max(0, Ahead(part.At) - lastFoot));
        tipping += _water * Math.Max(0, pivot - Ahead(loads.Buoyancy?.At ?? plan.Centre));

        var belowGround = Math.Max(0, building.GroundLevel.Value - building.Levels[0].Z);
        var upliftLever = Math.Max(0, pivot - half + (UpliftLever * depthInPlan));
        var wind = moment + (shear * belowGround) + (uplift * upliftLever);
        var beyondEdge = _loaded.Sum(element => LoadBeyond(element, plan.Centre + (towards * lastFoot), towards));
        return SafetyFactors.Overturning(restoring, tipping, Math.Max(1e-6, wind + beyondEdge));

        double Ahead(Vec2 point) => (point - plan.Centre).Dot(towards);
    }

    /// <summary>
    /// The moment of what stands or lies on an element beyond an edge, as on a balcony or a canopy on one row of
    /// columns. Imposed load never restores (Part 5, 8.1, note 4), and snow takes its place where it is heavier (note
    /// 1).
    /// </summary>
    private double LoadBeyond(Element element, Vec2 edge, Vec2 outwards)
    {
        double MomentOf(IReadOnlyList<AreaLoad>? areas) =>
            (areas ?? []).Sum(area =>
            {
                var beyond = area.Plan.ClipToHalfPlane(edge, outwards);
                return beyond.IsEmpty ? 0 : area.Intensity.Value * beyond.Area * (beyond.Centroid - edge).Dot(outwards);
            });

        return Math.Max(
            MomentOf(loads.Imposed.GetValueOrDefault(element)?.Areas),
            MomentOf(loads.Snow.GetValueOrDefault(element)?.Areas)
        );
    }

    /// <summary>Under the resultant of the along-wind and the across-wind shear.</summary>
    private Figure Sliding(WindDirection direction, double weight, double friction)
    {
        var horizontal = double.Hypot(direction.BaseShear, direction.AcrossShear ?? 0);
        var ratio = SafetyFactors.Sliding(weight, Uplift(direction) + _water, horizontal, friction);
        return direction.AcrossShear is { } across
            ? ratio with
            {
                Note = Invariant(
                    $"H is the resultant of {direction.BaseShear:0.0} kN along the wind and {across:0.0} kN across it"
                ),
            }
            : ratio;
    }

    /// <summary>The weights in kN that hold the building down, and the points that it stands on.</summary>
    private sealed record Ballast(List<(Vec2 At, double Weight)> Weights, List<Vec2> Feet);
}
