using System.Runtime.CompilerServices;
using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Structure.TakeDown.Statics;
using IS875Bim.Survey;

namespace IS875Bim.Structure.TakeDown.Flow;

/// <summary>
/// Gives the load of a body back to the elements that draw it. Pieces that lie side by side share each load by where it
/// acts. Of courses and layers, each takes all that is over it. The web of a girder stands for the whole.
/// </summary>
internal sealed class ElementSharing(Body body)
{
    /// <summary>A load along a line is looked at in so many places between each two of its corners.</summary>
    private const int Places = 8;

    private readonly IReadOnlyList<BodyPart> _parts = body.Parts;
    private readonly bool _isBuiltUp = body.IsBuiltUp;

    /// <param name="own">The load that starts on each part.</param>
    /// <param name="arrived">What other bodies put on it.</param>
    /// <param name="grounded">What leaves for the ground.</param>
    public ElementShare[] Share(Load[] own, List<Parcel> arrived, List<Parcel> grounded)
    {
        var entering = WithWeightFromAbove(own);
        var fromItself = new StrongBox<Load>?[_parts.Count];
        foreach (var parcel in arrived)
        {
            foreach (var (place, share) in SharesOf(parcel, _ => true))
            {
                var element = _parts[place].Element;
                if (_parts[place].Share < 1 && parcel.From!.Parts.Any(part => part.Element == element))
                {
                    (fromItself[place] ??= new()).Value.Add(parcel.Load, share);
                }
                else
                {
                    entering[place].Add(parcel.Load, share);
                }
            }
        }

        var toGround = new StrongBox<Load>?[_parts.Count];
        var lowest = grounded.Count == 0 ? [] : _parts.Where(IsLowest).ToHashSet();
        foreach (var parcel in grounded)
        {
            var shares = SharesOf(parcel, lowest.Contains);
            var whole = shares.Sum(each => each.Share);
            shares.ForEach(each => (toGround[each.Place] ??= new()).Value.Add(parcel.Load, each.Share / whole));
        }

        return
        [
            .. _parts.Select(
                (part, place) =>
                {
                    fromItself[place]?.Value.Add(entering[place]);
                    return new ElementShare(part.Element, entering[place], fromItself[place], toGround[place]);
                }
            ),
        ];
    }

    private static double ShareOver(BodyPart upper, BodyPart lower) =>
        upper.Extent.Bottom.AtLeast(lower.Extent.Top)
        && !lower.Extent.Bottom.AtLeast(upper.Extent.Top)
        && upper.Plan.Area > 0
            ? upper.Plan.Intersect(lower.Plan).Area / upper.Plan.Area
            : 0;

    private static IEnumerable<(Vec2 Point, double Share)> PlacesOf(Spread spread)
    {
        if (spread.IsPoint)
        {
            yield return (spread.Centroid, 1);
        }

        for (var i = 1; i < spread.Corners.Length; i++)
        {
            var step = (spread.Corners[i] - spread.Corners[i - 1]) / Places;
            for (var k = 0; k < Places; k++)
            {
                var middle = spread.Corners[i - 1] + (step * (k + 0.5));
                yield return (spread.Line.PointAt(middle.X), middle.Y * step.X);
            }
        }
    }

    private bool IsLowest(BodyPart part) => _parts.Sum(other => ShareOver(part, other)) < 0.5;

    private Load[] WithWeightFromAbove(Load[] own)
    {
        var loads = new Load[own.Length];
        for (var place = 0; place < own.Length; place++)
        {
            for (var other = 0; other < own.Length; other++)
            {
                var isWhole = other == place || (_isBuiltUp && place == 0);
                if (
                    (
                        isWhole ? 1
                        : _isBuiltUp ? 0
                        : ShareOver(_parts[other], _parts[place])
                    )
                    is > 0
                        and var share
                )
                {
                    loads[place].Add(own[other], share);
                }
            }
        }

        return loads;
    }

    private List<(int Place, double Share)> SharesOf(Parcel parcel, Func<BodyPart, bool> mayTake)
    {
        if (_parts.Count == 1 || _isBuiltUp)
        {
            return [(0, 1)];
        }

        var takers = Enumerable.Range(0, _parts.Count).Where(place => mayTake(_parts[place])).ToList();
        if (parcel.Area is { } area)
        {
            var under = takers.ConvertAll(place =>
                (Place: place, Share: _parts[place].Plan.Intersect(area).Area / area.Area)
            );
            if (under.Exists(each => each.Share > 0))
            {
                return under.FindAll(each => each.Share > 0);
            }
        }

        var reach = parcel.Spread.Line.Bounds.Grown(Tolerances.SameSupport);
        var near = takers.FindAll(place => _parts[place].Plan.Bounds.Overlaps(reach));
        var shares = new Dictionary<int, double>();
        foreach (var (point, share) in PlacesOf(parcel.Spread))
        {
            var nearest = Nearest(near.Count > 0 ? near : takers, point);
            foreach (var place in nearest)
            {
                var extent = _parts[place].Extent;
                var beside = nearest.Count(other =>
                    other == place || !_parts[other].Extent.SharedWith(extent).AtMost(0)
                );
                shares[place] = shares.GetValueOrDefault(place) + (share / beside);
            }
        }

        return [.. shares.Select(each => (each.Key, each.Value))];
    }

    private List<int> Nearest(List<int> places, Vec2 point)
    {
        var distances = places.ConvertAll(place => _parts[place].Plan.DistanceTo(point));
        var least = distances.Min();
        return [.. places.Where((_, i) => distances[i] <= least + Ring.Tolerance)];
    }
}
