using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;
using IS875Bim.Survey;

namespace IS875Bim.Structure.Members.Paths;

/// <summary>
/// What stairs rest on. A flight spans along its slope, to what is at its foot and its head. A landing that cannot
/// stand by itself spans on with its flights, as one slab (IS 456, 33.1).
/// </summary>
internal sealed class StairBearings
{
    /// <summary>
    /// In m: how far the top of a support may lie under the end of a flight, past a riser and a floor.
    /// </summary>
    private const double DeepestSeat = Sizes.FloorBuildUp;

    private readonly Dictionary<Body, List<Bearing>> _ends;
    private readonly HashSet<Body> _landings;
    private readonly Building _building;
    private readonly LoadPaths _settled;

    public StairBearings(List<Body> flights, Building building, LoadPaths settled)
    {
        _building = building;
        _settled = settled;
        _ends = flights.Zip(InParallel.Map(flights, EndsOf)).ToDictionary();
        _landings =
        [
            .. _ends
                .Values.SelectMany(ends => ends.Select(end => end.Support))
                .OfType<Body>()
                .Where(slab => slab is { Role: StructuralRole.Deck, OnSoil.IsEmpty: true } && !IsFlight(slab))
                .Where(slab => slab.Plan.Area <= Sizes.LargestLanding),
        ];
    }

    /// <summary>A part of a stair that rises by no more than a few steps is a landing or a tread.</summary>
    public static bool IsFlight(Body deck) => deck.Kind == ElementKind.Stair && !deck.Extent.Depth.AtMost(DeepestSeat);

    public bool IsLanding(Body deck) => _landings.Contains(deck);

    /// <summary>The paths of the flights, and of the landings that span on with them.</summary>
    /// <param name="decks">With the landings' own bearings.</param>
    public IEnumerable<LoadPath> Settle(LoadPaths decks)
    {
        var loose = _landings.Where(landing => !StandsAlone(decks[landing])).ToHashSet();
        IEnumerable<Bearing> Through(Bearing end) =>
            end.Support is { } landing && loose.Contains(landing)
                ? decks[landing].Bearings.Select(bearing => Opposite(bearing, end))
                : [end];

        // What lies at the far ends of each landing's flights.
        var beyond = loose.ToDictionary(landing => landing, _ => new List<Bearing>());
        foreach (var ends in _ends.Values)
        {
            foreach (var end in ends.Where(end => loose.Contains(end.Support!)))
            {
                beyond[end.Support!].AddRange(ends.Where(other => other != end).SelectMany(Through));
            }
        }

        // A landing with no support of its own lies between the far ends of its flights.
        foreach (var (flight, ends) in _ends)
        {
            var bare = ends.Where(end => loose.Contains(end.Support!) && decks[end.Support!].Bearings.Count == 0);
            var bearings = ends.SelectMany(Through).Concat(bare.SelectMany(end => beyond[end.Support!]));
            yield return new(flight, [.. bearings.Distinct()], Spanning.Rigid);
        }

        foreach (var landing in loose)
        {
            var own = decks[landing].Bearings.Where(bearing => !bearing.IsBackSpan);
            yield return new(landing, [.. own, .. beyond[landing]], Spanning.Rigid);
        }
    }

    private static bool StandsAlone(LoadPath landing)
    {
        var own = landing.Bearings.Where(bearing => !bearing.IsBackSpan).ToList();
        var held = RegionShape.HullOf(own.SelectMany(bearing => new[] { bearing.Line.From, bearing.Line.To }));
        return own.Exists(bearing => bearing.Bed is not null)
            || held.DistanceTo(landing.Body.Plan.Centroid).AtMost(Tolerances.Packing);
    }

    /// <summary>The part of a landing's support that lies across from the end of a flight.</summary>
    private static Bearing Opposite(Bearing bearing, Bearing end) =>
        bearing.Line.SharedWith(end.Line, double.PositiveInfinity) is { } part && !part.Length.AtMost(0)
            ? bearing with
            {
                Line = bearing.Line.Part(part),
            }
            : bearing;

    /// <summary>The level edges at its foot and head. A winding stair in one piece has a point for each.</summary>
    private static (PlanLine Foot, PlanLine Head, bool IsStraight) EdgesOf(Body flight)
    {
        var shape = flight.Shape;
        var band = Math.Min(DeepestSeat, flight.Extent.Depth / 4);
        Vec2 MiddleNear(double z) =>
            Box2.Around(
                flight
                    .Mesh.Vertices.Where(vertex => Math.Abs(vertex.Z - z).AtMost(band))
                    .Select(vertex => shape.Local(vertex.XY))
            ).Centre;

        var foot = MiddleNear(flight.Bottom);
        var head = MiddleNear(flight.Top);
        var climb = head - foot;
        var half = new Vec2(shape.Length, shape.Width) / 2;
        var isLengthwise = Math.Abs(climb.X) / half.X >= Math.Abs(climb.Y) / half.Y;
        var up = isLengthwise ? new Vec2(Math.CopySign(half.X, climb.X), 0) : new(0, Math.CopySign(half.Y, climb.Y));
        var side = isLengthwise ? new Vec2(0, half.Y) : new(half.X, 0);
        var isStraight = climb.Dot(up) >= up.Dot(up) && Math.Abs(climb.Dot(side)) <= side.Dot(side) / 2;
        PlanLine Edge(Vec2 middle) => new(shape.PointAt(middle - side), shape.PointAt(middle + side));
        return isStraight
            ? (Edge(-up), Edge(up), true)
            : (PlanLine.At(shape.PointAt(foot)), PlanLine.At(shape.PointAt(head)), false);
    }

    /// <summary>
    /// A beam or bearing wall along an end is taken before the slab that it carries, and then the nearest. Equals
    /// share.
    /// </summary>
    private static List<Bearing> SupportsAt(PlanLine edge, double z, List<Body> near)
    {
        double Across(Body other) => other.Plan.DistanceTo(edge.Middle);
        double Step(Body other) => Math.Abs(other.ExtentAt(edge.Middle).Top - z);
        bool CanCarry(Body other)
        {
            var extent = other.ExtentAt(edge.Middle);
            var isAtHeight =
                other.Role == StructuralRole.Wall
                    ? other.IsBearingWall && extent.StartsBelow(new(z, z))
                    : other.Role != StructuralRole.Column && (extent.Bottom - z).AtMost(Tolerances.Upright);
            return isAtHeight
                && (z - extent.Top).AtMost(DeepestSeat)
                && (other.Lines.Count == 0 || edge.IsPoint || other.Lines.Any(edge.IsParallelTo))
                && Across(other).AtMost(edge.IsPoint ? Tolerances.ThroughFloor : Tolerances.Upright);
        }

        var surest = near.Where(CanCarry)
            .GroupBy(other => (IsFlight(other), other.Lines.Count == 0))
            .MinBy(rank => rank.Key);
        var nearest = Least(Least([.. surest ?? Enumerable.Empty<Body>()], Across), Step);
        return nearest.ConvertAll(support => new Bearing(
            support,
            support.Lines is [var line] ? new(line.Nearest(edge.From), line.Nearest(edge.To)) : edge,
            z
        ));
    }

    private static List<Body> Least(List<Body> bodies, Func<Body, double> distance) =>
        bodies.FindAll(body => distance(body).IsAbout(bodies.Min(distance)));

    private List<Bearing> EndsOf(Body flight)
    {
        var near = _building.Contacts.Near(flight, DeepestSeat);
        var (foot, head, isStraight) = EdgesOf(flight);
        var onGround = new Bearing(null, foot, flight.Bottom);
        var atFoot = SupportsAt(foot, flight.Bottom, near);
        if (atFoot.Count == 0 && _building.Soil.Reaches(flight.Bottom))
        {
            atFoot.Add(onGround);
        }

        var atHead = SupportsAt(head, flight.Top, near);
        List<Bearing> bearings = [.. atFoot, .. atHead];
        if (!isStraight || atFoot.Count == 0 || atHead.Count == 0)
        {
            // Its landing is a part of it, or an end is free: the walls and beams round it help to hold it.
            var sides = new DeckSupports(flight, _settled);
            sides.AddLines(
                near.Where(other => other.IsBearingWall || other.Role == StructuralRole.Beam),
                (own, other) => own.Meets(other, Tolerances.Packing)
            );
            bearings.AddRange(sides.Bearings);
        }

        // Steps in a garden lie on ground that may be higher than the building's.
        return bearings.Count == 0 && _building.Soil.LacksPlinth(flight) ? [onGround.AsAssumed()] : bearings;
    }
}
