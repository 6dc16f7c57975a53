using IS875Bim.Geometry.Indexing;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Survey;

namespace IS875Bim.Structure.Frame.Loading;

/// <summary>Finds the bar that would take a load at a point: the nearest that is not a brace.</summary>
internal sealed class NearestBars
{
    /// <summary>Where the search starts, in m: about half a bay.</summary>
    private const double FirstReach = 2;

    private readonly SpaceFrame _frame;
    private readonly BoxIndex<int> _index;

    public NearestBars(SpaceFrame frame)
    {
        _frame = frame;
        var all = Enumerable.Range(0, frame.Bars.Count).ToList();
        var carrying = all.FindAll(bar => frame.Bars[bar].Role is not BarRole.Brace);
        _index = new(carrying.Count > 0 ? carrying : all, bar =>
            Box3.Empty.Including(frame.Joints[frame.Bars[bar].Start].At).Including(frame.Joints[frame.Bars[bar].End].At)
        );
    }

    /// <summary>The bar, and the distance along it. Bars that are equally near share the load.</summary>
    public List<(int Bar, double At, double Share)> To(Vec3 point)
    {
        for (var reach = FirstReach; double.IsFinite(reach); reach *= 2)
        {
            var found = _index.Query(new Box3(point, point).Grown(reach)).Select(bar => Measure(bar, point)).ToList();
            if (found.Min(place => (double?)place.Distance) is { } least && least.AtMost(reach / 2))
            {
                var nearest = found.FindAll(place => place.Distance.IsAbout(least));
                return nearest.ConvertAll(place => (place.Bar, place.At, 1.0 / nearest.Count));
            }
        }

        throw new ArgumentException($"No bar is near {point}.", nameof(point));
    }

    private (double Distance, int Bar, double At) Measure(int index, Vec3 point)
    {
        var bar = _frame.Bars[index];
        var (along, offset) = (_frame.SpanOf(bar).Unit(), point - _frame.Joints[bar.Start].At);
        var at = Math.Clamp(offset.Dot(along), 0, _frame.LengthOf(bar));
        return ((offset - (along * at)).Length, index, at);
    }
}
