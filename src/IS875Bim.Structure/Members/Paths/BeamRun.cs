using IS875Bim.Geometry.Regions;
using IS875Bim.Survey;

namespace IS875Bim.Structure.Members.Paths;

/// <summary>Beams in one upright plane that act as one, with the line that they cover in plan.</summary>
internal sealed class BeamRun
{
    public BeamRun(List<Body> beams)
    {
        Beams = beams;
        var longest = beams.MaxBy(beam => Math.Round(beam.Shape.Length, 4))!;
        var axis = longest.Lines is [var line] ? line : PlanLine.Through(longest.Shape);
        var covered = beams.ConvertAll(beam =>
            beam == longest ? new Stretch(0, axis.Length) : axis.Beside(beam.Lines[0])
        );
        Line = axis.Part(new(covered.Min(stretch => stretch.From), covered.Max(stretch => stretch.To)));
    }

    public List<Body> Beams { get; }

    public PlanLine Line { get; }

    public double PlaceOf(Bearing bearing) => Line.Along(bearing.Line.From);

    public bool IsNearEnd(double place) => Math.Min(place, Line.Length - place).AtMost(BeamHolds.EndZone);

    /// <summary>From its first bearing to its last; null without any.</summary>
    public Stretch? HeldBy(List<Bearing> bearings) =>
        bearings.Count == 0
            ? null
            : new(
                bearings.Min(bearing => Line.Beside(bearing.Line).From),
                bearings.Max(bearing => Line.Beside(bearing.Line).To)
            );

    public double Overhang(List<Bearing> bearings) =>
        HeldBy(bearings) is { } held ? Math.Max(held.From, Line.Length - held.To) : double.PositiveInfinity;

    public bool IsStable(List<Bearing> bearings)
    {
        var shortest = Math.Min(Tolerances.WithAccuracy(Tolerances.SameSupport), Line.Length / 3);
        return HeldBy(bearings)?.Length >= Math.Max(shortest, LoadPath.LeastBackSpan * Overhang(bearings));
    }

    /// <summary>
    /// Of supports at one place, a column is taken before a beam, a deep beam before a brace, and a beam before masonry.
    /// Equal ones share the load.
    /// </summary>
    public List<Bearing> Surest(IEnumerable<Bearing> bearings)
    {
        List<Bearing> kept = [];
        foreach (var bearing in bearings.OrderBy(Rank))
        {
            if (!bearing.Line.IsPoint)
            {
                var taken = kept.Where(other => !other.Line.IsPoint).Select(other => Line.Beside(other.Line));
                var parts = Line.Beside(bearing.Line).Without(taken, Tolerances.WithAccuracy(Tolerances.Touch));
                kept.AddRange(parts.Select(part => bearing with { Line = Line.Part(part) }));
            }
            else if (!kept.Exists(other => Hides(other, bearing)))
            {
                kept.Add(bearing);
            }
        }

        return kept;
    }

    private static bool Hides(Bearing kept, Bearing other)
    {
        var isEqual = Rank(kept).Class == Rank(other).Class && Rank(kept).Measure.IsAbout(Rank(other).Measure);
        return kept.Line.DistanceTo(other.Line.From).AtMost(Tolerances.SameSupport)
            && (kept.Support == other.Support || !isEqual);
    }

    /// <summary>The lower the surer. Of two columns the lower one carries, and of two beams the deeper.</summary>
    private static (int Class, double Measure) Rank(Bearing bearing) =>
        bearing.Support switch
        {
            { Role: StructuralRole.Column } column => (0, Math.Round(column.Bottom, 3)),
            { Role: StructuralRole.Footing } => (1, 0),
            { IsShearWall: true } => (2, 0),
            { Role: StructuralRole.Beam } beam => (3, -Math.Round(beam.ExtentAt(bearing.Line.Middle).Depth, 3)),
            _ => (4, 0),
        };
}
