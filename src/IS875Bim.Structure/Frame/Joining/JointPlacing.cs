using IS875Bim.Geometry.Vectors;

namespace IS875Bim.Structure.Frame.Joining;

/// <summary>
/// Gives each junction its place. Columns go first, from the lowest up, and then beams, purlins and braces, each after
/// the members that its ends rest on. A member follows the joints that are already placed, and its others stay in line
/// with those. So columns stay upright and beams straight, and the lightest members move most.
/// </summary>
internal sealed class JointPlacing
{
    /// <summary>How many members deep the search for what an end rests on may go.</summary>
    private const int DeepestChain = 200;

    private readonly IReadOnlyList<CentreLine> _lines;
    private readonly Stations _stations;
    private readonly Vec3?[] _places;
    private readonly bool[] _visited;

    private JointPlacing(IReadOnlyList<CentreLine> lines, Stations stations)
    {
        (_lines, _stations) = (lines, stations);
        _places = new Vec3?[stations.Junctions.Count];
        _visited = new bool[lines.Count];
    }

    public static Vec3[] Of(IReadOnlyList<CentreLine> lines, Stations stations)
    {
        var placing = new JointPlacing(lines, stations);
        var order = Enumerable
            .Range(0, lines.Count)
            .OrderBy(i => lines[i].IsUpright ? 0 : lines[i].Rank)
            .ThenBy(i => lines[i].IsUpright ? Math.Round(lines[i].Start.Z, 1) : -Math.Round(lines[i].Solid.Depth, 2))
            .ThenBy(i => lines[i].Rank);
        foreach (var line in order)
        {
            placing.Place(line, 0);
        }

        return [.. placing._places.Select(place => place!.Value)];
    }

    /// <summary>
    /// The shift at a distance: between those of the joints on either side, or else that of the nearest.
    /// </summary>
    private static Vec3 ShiftAt(double at, List<(double At, Vec3 Shift)> known)
    {
        var next = known.FindIndex(joint => joint.At >= at);
        if (known.Count == 0 || next <= 0)
        {
            return known.Count == 0 ? default : known[next < 0 ? ^1 : 0].Shift;
        }

        var (before, after) = (known[next - 1], known[next]);
        return before.Shift + ((after.Shift - before.Shift) * ((at - before.At) / (after.At - before.At)));
    }

    private void Place(int index, int depth)
    {
        if (_visited[index])
        {
            return;
        }

        _visited[index] = true;
        var (line, stops) = (_lines[index], _stations.Stops[index]);
        foreach (var host in depth < DeepestChain ? Hosts(index) : [])
        {
            Place(host, depth + 1);
        }

        var known = (
            from stop in stops
            where _places[stop.Junction] is not null
            let shift = _places[stop.Junction]!.Value - line.PointAt(stop.At)
            select (
                stop.At,
                Shift: line.IsUpright ? shift with { Z = 0 } : shift - (line.Along * shift.Dot(line.Along))
            )
        ).ToList();
        if (line.Role is BarRole.Beam && Math.Abs(line.Along.Z) > CentreLine.LevelSlope)
        {
            // A rafter keeps the height of an end that it places, so the two at a ridge agree whichever goes first.
            var aside = line.Along.XY.Unit().Left.At(0);
            var ends = new[] { stops[0], stops[^1] }.Where(end => _places[end.Junction] is null);
            var kept = ends.Select(end => (end.At, Shift: aside * ShiftAt(end.At, known).Dot(aside))).ToList();
            known = [.. known.Concat(kept).OrderBy(joint => joint.At)];
        }

        foreach (var stop in stops.Where(stop => _places[stop.Junction] is null))
        {
            var place =
                line.Role is BarRole.Arm
                    ? AmidArms(stop.Junction).At(line.Start.Z)
                    : line.PointAt(stop.At) + ShiftAt(stop.At, known);
            _places[stop.Junction] =
                line.IsUpright && LevelOf(stop.Junction) is { } level ? place with { Z = level } : place;
        }
    }

    /// <summary>
    /// The members that run through the ends of this one: for an upright, the beam that it floats on.
    /// </summary>
    private IEnumerable<int> Hosts(int index)
    {
        var (line, stops) = (_lines[index], _stations.Stops[index]);
        foreach (var end in line.IsUpright ? [stops[0]] : new[] { stops[0], stops[^1] })
        {
            var stations = _stations.Junctions[end.Junction];
            if (_places[end.Junction] is not null || stations.Any(station => station.Support is not null))
            {
                continue;
            }

            foreach (var other in stations.Select(station => station.Line).Distinct())
            {
                var (first, last) = (_stations.Stops[other][0], _stations.Stops[other][^1]);
                var runsThrough = first.Junction != end.Junction && last.Junction != end.Junction;
                if (runsThrough && (line.IsUpright || _lines[other].Rank <= line.Rank))
                {
                    yield return other;
                }
            }
        }
    }

    /// <summary>Walls have equal claims to a joint, so that of two walls back to back lies between them.</summary>
    private Vec2 AmidArms(int junction)
    {
        var onArms = _stations.Junctions[junction].Where(station => _lines[station.Line].Role is BarRole.Arm);
        var points = onArms.Select(station => _lines[station.Line].PointAt(station.At)).ToList();
        return new(points.Average(point => point.X), points.Average(point => point.Y));
    }

    /// <summary>A floor's own level wins over that of a beam which only lies near it.</summary>
    private double? LevelOf(int junction) =>
        _stations
            .Junctions[junction]
            .Where(station => station.Level is not null)
            .MaxBy(station => (station.Meets is null, station.Level))
            ?.Level;
}
