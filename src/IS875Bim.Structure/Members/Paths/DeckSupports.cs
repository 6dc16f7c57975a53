using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Survey;

namespace IS875Bim.Structure.Members.Paths;

/// <summary>The lines and points that hold one slab, gathered so that no two lie on each other.</summary>
/// <param name="deck">The slab.</param>
/// <param name="settled">The paths of the columns, walls and beams. What stands on the slab cannot hold it.</param>
internal sealed class DeckSupports(Body deck, LoadPaths settled)
{
    /// <summary>In m. A beam or wall that meets a slab over this or less only touches it with its end.</summary>
    private const double ShortestLine = 0.2;

    /// <summary>In m: how often heights are compared along a support, where either slopes.</summary>
    private const double SlopeStep = 1;

    /// <summary>
    /// A slab may be drawn to the plaster of its wall, and stop short of the wall or beam that holds it.
    /// </summary>
    private static readonly double Reach = Tolerances.WithAccuracy(Tolerances.Packing);

    private readonly List<Bearing> _lines = [];
    private readonly List<Bearing> _points = [];

    public bool IsEmpty => _lines.Count + _points.Count == 0;

    /// <summary>
    /// A column gets its load by way of a beam or wall in its line, or of a girder under the slab's joists. Only where it
    /// has neither does the slab rest on it.
    /// </summary>
    public List<Bearing> Bearings
    {
        get
        {
            var joists =
                _points.Count == 0
                    ? []
                    : _lines
                        .Select(line => line.Support!)
                        .Where(support => support.Role == StructuralRole.Beam)
                        .Distinct();
            var girders = joists
                .SelectMany(joist => settled[joist].Supports)
                .Where(under => under.Role == StructuralRole.Beam);
            var underGirders = girders.Distinct().SelectMany(girder => settled[girder].Supports).ToHashSet();
            bool IsFramed(Bearing point) =>
                underGirders.Contains(point.Support!)
                || _lines.Exists(line => Passes(line, point.Support!, point.Line.From));
            return [.. _lines, .. _points.Where(point => !IsFramed(point))];
        }
    }

    /// <summary>How far a point of the plan lies outside the supports, taken together.</summary>
    public Func<Vec2, double> DistanceOutside()
    {
        var ends = _lines.Concat(_points).SelectMany(bearing => new[] { bearing.Line.From, bearing.Line.To }).ToList();
        if (ends.Count == 0)
        {
            return _ => double.PositiveInfinity;
        }

        if (RegionShape.HullOf(ends) is { IsEmpty: false } hull)
        {
            return hull.DistanceTo;
        }

        var first = ends.MaxBy(end => (end - ends[0]).Length);
        return new PlanLine(first, ends.MaxBy(end => (end - first).Length)).DistanceTo;
    }

    public double DistanceTo(Vec2 point) =>
        _lines.Concat(_points).Min(bearing => (double?)bearing.Line.DistanceTo(point)) ?? double.PositiveInfinity;

    /// <summary>Adds the stretches of beams or walls on which the slab lies. The earlier hide the later.</summary>
    public void AddLines(IEnumerable<Body> supports, Func<Extent, Extent, bool> holds)
    {
        foreach (var support in supports)
        {
            var isLevel = deck.IsLevel && support.IsLevel;
            if ((isLevel && !holds(deck.Extent, support.Extent)) || settled[support].RestsOn(deck))
            {
                continue;
            }

            foreach (var line in support.Lines.Count == 1 ? SpansOf(settled[support]) : support.Lines)
            {
                var under = line.Within(deck.Plan, (support.Thickness / 2) + Reach);
                foreach (var stretch in isLevel ? under : AtHeight(support, line, under, holds))
                {
                    Add(support, line.Part(stretch));
                }
            }
        }
    }

    /// <summary>
    /// Adds the columns, footings and drop panels that reach up to it. Of two in one place the lower is taken.
    /// </summary>
    public void AddPoints(IEnumerable<Body> supports, double gap)
    {
        foreach (var support in supports.OrderBy(support => Math.Round(support.Bottom, 3)))
        {
            var centre = support.Role == StructuralRole.Column ? support.CentreAt(deck.Bottom) : support.Shape.Centre;
            var own = deck.ExtentAt(centre);
            var isTaken = _points.Exists(other => (other.Line.From - centre).Length.AtMost(Tolerances.Packing));
            if (!isTaken && support.Extent.RisesTo(own, gap) && !settled[support].RestsOn(deck))
            {
                _points.Add(Bearing.At(support, centre, Math.Min(own.Top, support.Top)));
            }
        }
    }

    /// <summary>Adds the edges that it shares with other slabs.</summary>
    public void AddEdges(IEnumerable<Body> neighbours)
    {
        foreach (var other in neighbours)
        {
            foreach (var line in other.Plan.Edges().Select(edge => new PlanLine(edge.From, edge.To)))
            {
                var shared = line.Within(deck.Plan, Reach);
                foreach (
                    var stretch in AtHeight(other, line, shared, (own, theirs) => own.Meets(theirs, Tolerances.Packing))
                )
                {
                    Add(other, line.Part(stretch));
                }
            }
        }
    }

    /// <summary>
    /// A beam that runs on over its supports holds the slab span by span, as separate beams would. The lever of a balcony
    /// on one span then stays in that bay.
    /// </summary>
    private static IEnumerable<PlanLine> SpansOf(LoadPath beam)
    {
        var line = beam.Span;
        List<double> ends = [0];
        var places = beam.Bearings.Where(bearing => bearing.Line.IsPoint && beam.Body.Role == StructuralRole.Beam);
        foreach (var place in places.Select(bearing => line.Along(bearing.Line.From)).Order())
        {
            if (!Math.Min(place - ends[^1], line.Length - place).AtMost(BeamHolds.EndZone))
            {
                ends.Add(place);
            }
        }

        ends.Add(line.Length);
        return ends.Zip(ends.Skip(1), (from, to) => line.Part(new(from, to)));
    }

    private static bool Passes(Bearing line, Body column, Vec2 centre) =>
        line.Line.DistanceTo(centre).AtMost(((column.Shape.Length + line.Support!.Thickness) / 2) + Tolerances.BeamEnd);

    private List<Stretch> AtHeight(Body support, PlanLine line, List<Stretch> under, Func<Extent, Extent, bool> holds)
    {
        const int MostSteps = 50;
        var found = new List<Stretch>();
        foreach (var stretch in under)
        {
            var steps = (int)Math.Clamp(Math.Ceiling((stretch.Length - Tolerances.Accuracy) / SlopeStep), 1, MostSteps);
            var length = stretch.Length / steps;
            for (var i = 0; i < steps; i++)
            {
                var step = new Stretch(stretch.From + (length * i), stretch.From + (length * (i + 1)));
                var point = line.PointAt(step.Middle);
                if (holds(deck.ExtentAt(point), support.ExtentAt(point)))
                {
                    found.Add(step);
                }
            }
        }

        return Stretch.Joined(found);
    }

    /// <summary>Two supports that only touch, as party walls do, both carry.</summary>
    private void Add(Body support, PlanLine line)
    {
        var near = line.Bounds.Grown(1);
        List<Stretch> hidden = [];
        foreach (var other in _lines)
        {
            var offset =
                Math.Max(Tolerances.Touch, (support.Thickness + other.Support!.Thickness) / 2) - Tolerances.Accuracy;
            if (near.Overlaps(other.Line.Bounds) && line.SharedWith(other.Line, offset) is { } shared)
            {
                hidden.Add(shared);
            }
        }

        var shortest = Math.Min(Tolerances.WithAccuracy(ShortestLine), deck.Shape.Width / 2);
        foreach (var part in new Stretch(0, line.Length).Without(hidden, shortest).Select(line.Part))
        {
            _lines.Add(new(support, part, Math.Min(deck.ExtentAt(part.Middle).Top, support.ExtentAt(part.Middle).Top)));
        }
    }
}
