using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Structure.Members;
using IS875Bim.Structure.TakeDown.Statics;
using IS875Bim.Survey;

namespace IS875Bim.Structure.TakeDown.Flow;

/// <summary>Draws the load diagram of a beam from the parcels that have come on it.</summary>
internal sealed class Diagrams
{
    /// <summary>In m: diagrams are given to the millimetre.</summary>
    private const double Grain = 0.001;

    /// <summary>A corner that lies within this share of the peak of a straight line is left out.</summary>
    private const double Tolerance = 0.004;

    /// <summary>In kN and kN/m. Less is not shown.</summary>
    private const double Least = 0.005;

    private readonly LoadPath path;
    private readonly Body beam;
    private readonly List<(Parcel Parcel, double Start, double Pace)> spread = [];
    private readonly List<(Parcel Parcel, double Place)> points = [];
    private readonly PolylineSum sum = new(Grain);
    private readonly double span;

    private Diagrams(LoadPath path, IReadOnlyList<Parcel> arrived)
    {
        this.path = path;
        beam = path.Body;
        span = beam.Lines.Count == 1 ? path.Span.Length : beam.Run;
        foreach (var parcel in arrived)
        {
            var (line, start) = LineNear(parcel.Spread.Centroid);
            var pace = line.Axis.Dot(parcel.Spread.Line.Axis);
            if (parcel.Spread.IsPoint || Math.Abs(pace) < 0.5)
            {
                points.Add((parcel, Math.Clamp(start + line.Along(parcel.Spread.Centroid), 0, span)));
            }
            else
            {
                spread.Add((parcel, start + line.Along(parcel.Spread.Line.From), pace));
            }
        }
    }

    private delegate double Part(Parcel parcel);

    /// <param name="path">The beam and its bearings.</param>
    /// <param name="own">Its own weight, in kN/m.</param>
    /// <param name="parcels">All that lies on it but its own weight.</param>
    /// <param name="total">Their sum.</param>
    public static LoadDiagram Of(LoadPath path, double own, IReadOnlyList<Parcel> parcels, in Load total)
    {
        var diagrams = new Diagrams(path, parcels);
        var wind = total.Wind;
        var (up, down) = (WindIn(wind, lifting: true), WindIn(wind, lifting: false));
        var dead = diagrams.Polyline(parcel => parcel.Load.Dead, own) ?? [new(0, own), new(diagrams.span, own)];
        var supports = diagrams.Supports();
        var imposed = diagrams.Polyline(parcel => parcel.Load.Imposed) ?? [new(0, 0), new(diagrams.span, 0)];
        return new(diagrams.span, dead, imposed)
        {
            Start = path.Body.Lines.Count == 1 ? path.Span.From : path.Body.Lines[0].From,
            End = path.Body.Lines.Count == 1 ? path.Span.To : path.Body.Lines[^1].To,
            Supports = supports,
            Snow = total.Snow == 0 ? null : diagrams.Polyline(parcel => parcel.Load.Snow),
            WindUp = up is null ? null : diagrams.Polyline(up),
            WindDown = down is null ? null : diagrams.Polyline(down),
            Sources = new(
                own,
                diagrams.Polyline(parcel => parcel.IsFromFrame ? 0 : parcel.Load.Slabs),
                diagrams.Polyline(parcel => parcel.IsFromFrame ? 0 : parcel.Load.Finishes),
                diagrams.Polyline(parcel => parcel.IsFromFrame ? 0 : parcel.Load.Walls),
                diagrams.Polyline(parcel => parcel.IsFromFrame ? parcel.Load.Dead : 0)
            ),
            Points = diagrams.Points(supports, up, down),
        };
    }

    /// <summary>The downward wind in the case that lifts or presses most; null if none does.</summary>
    private static Part? WindIn(Vec3[]? wind, bool lifting)
    {
        if (wind is null)
        {
            return null;
        }

        var sign = lifting ? 1 : -1;
        var worst = Enumerable.Range(0, wind.Length).MaxBy(i => Math.Round(sign * wind[i].Z, 6));
        return sign * wind[worst].Z < Least ? null : parcel => -(parcel.Load.Wind?[worst].Z ?? 0);
    }

    /// <summary>
    /// Loads that abut may overlap or part by a hair. Corners that are so near together make one step.
    /// </summary>
    private static List<Vec2> WithoutSlivers(List<Vec2> corners)
    {
        bool IsInsideStep(int i) =>
            i > 0
            && i + 1 < corners.Count
            && corners[i + 1].X.IsAbout(corners[i].X)
            && corners[i - 1].X.IsAbout(corners[i].X);
        return [.. corners.Where((_, i) => !IsInsideStep(i))];
    }

    /// <summary>The straight lengths of a beam that bends are laid end to end.</summary>
    private (PlanLine Line, double Start) LineNear(Vec2 point)
    {
        if (beam.Lines.Count == 1)
        {
            return (path.Span, 0);
        }

        var nearest = Enumerable.Range(0, beam.Lines.Count).MinBy(i => beam.Lines[i].DistanceTo(point));
        return (beam.Lines[nearest], beam.Lines.Take(nearest).Sum(line => line.Length));
    }

    private List<double> Supports()
    {
        var places = new List<double>();
        foreach (var bearing in path.Bearings)
        {
            var (line, start) = LineNear(bearing.Line.Middle);
            var held = line.Beside(bearing.Line).Within(-Tolerances.Touch, line.Length + Tolerances.Touch);
            if (held.Length >= 0)
            {
                places.Add(Math.Round(Math.Clamp(start + held.From, 0, span), 3));
                places.Add(Math.Round(Math.Clamp(start + held.To, 0, span), 3));
            }
        }

        return [.. places.Distinct().Order()];
    }

    private List<Vec2>? Polyline(Part part, double uniform = 0)
    {
        var isLoaded = uniform != 0;
        foreach (var (parcel, start, pace) in spread)
        {
            var (force, corners) = (part(parcel), parcel.Spread.Corners);
            for (var i = 1; i < corners.Length && force != 0; i++)
            {
                AddWithin(Placed(corners[i - 1]), Placed(corners[i]));
                isLoaded = true;
            }

            Vec2 Placed(Vec2 corner) => new(start + (pace * corner.X), force * corner.Y / Math.Abs(pace));
        }

        if (!isLoaded)
        {
            return null;
        }

        // Even an empty stretch is drawn, so that every polyline runs from end to end.
        sum.Add(new(0, uniform + double.Epsilon), new(span, uniform + double.Epsilon));
        var polyline = WithoutSlivers(sum.Take(Tolerance));
        var isNil = polyline.Count == 0 || (uniform == 0 && Math.Abs(polyline.Peak()) < Least);
        return isNil ? null : polyline;
    }

    /// <summary>What lies past the centre of an end support is over that support, and is left out.</summary>
    private void AddWithin(Vec2 a, Vec2 b)
    {
        Vec2 At(double x) => new(x, double.Lerp(a.Y, b.Y, (x - a.X) / (b.X - a.X)));
        if (Stretch.Between(a.X, b.X).Within(0, span) is { Length: > 0 } within)
        {
            sum.Add(At(within.From), At(within.To));
        }
    }

    /// <summary>What a slab or wall puts straight over a support does not bend the beam, and is left out.</summary>
    private List<PointLoad>? Points(List<double> supports, Part? up, Part? down)
    {
        bool Bends((Parcel Parcel, double Place) point) =>
            point.Parcel.From is { } from
            && (
                from.IsMember || !supports.Exists(support => Math.Abs(support - point.Place) <= Tolerances.SameSupport)
            );

        List<PointLoad>? loads = null;
        foreach (
            var together in points
                .Where(Bends)
                .GroupBy(point => (Place: Math.Round(point.Place, 2), point.Parcel.From!.Element))
        )
        {
            double Sum(Part part) => together.Sum(point => part(point.Parcel));
            double? Shown(Part? part) =>
                part is not null && Sum(part) is var force && Math.Abs(force) >= Least ? force : null;
            var (dead, from) = (Sum(parcel => parcel.Load.Dead), together.Key.Element);
            var load = new PointLoad(
                together.First().Place,
                from.Name,
                from.Id,
                dead,
                Sum(parcel => parcel.Load.Imposed)
            )
            {
                Snow = Shown(parcel => parcel.Load.Snow),
                WindUp = Shown(up),
                WindDown = Shown(down),
            };
            if (Math.Abs(load.Dead) + Math.Abs(load.Imposed) >= Least || (load.Snow ?? load.WindUp) is not null)
            {
                (loads ??= []).Add(load);
            }
        }

        return loads?.OrderBy(load => load.At).ToList();
    }
}
