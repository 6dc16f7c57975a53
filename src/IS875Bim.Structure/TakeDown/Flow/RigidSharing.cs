using IS875Bim.Structure.Members;
using IS875Bim.Structure.TakeDown.Statics;
using IS875Bim.Survey;

namespace IS875Bim.Structure.TakeDown.Flow;

/// <summary>
/// Shares the loads on a stiff body, such as a flight or a pile cap: evenly over its bearings, with a couple for the
/// distance of the load from their centre.
/// </summary>
internal static class RigidSharing
{
    /// <summary>In m: the length of line that a point counts as.</summary>
    private const double PointWeight = 0.5;

    public static void Share(LoadPath path, IReadOnlyList<Parcel> parcels, List<Parcel> leaving)
    {
        var seats = (
            from bearing in path.Bearings
            from end in Couple.EndsOf(bearing.Line)
            select (Bearing: bearing, Spread: end, Weight: end.IsPoint ? PointWeight : bearing.Line.Length / 2)
        ).ToList();
        var places = seats.ConvertAll(seat => (seat.Spread.Centroid, seat.Weight));
        var (centre, weight) = (Couple.CentreOf(places), seats.Sum(seat => seat.Weight));
        var (total, moment) = (default(Load), default(Moment));
        foreach (var parcel in parcels)
        {
            total.Add(parcel.Load);
            if (seats.Count > 1)
            {
                moment.Add(parcel.Load, parcel.Spread.Centroid - centre);
            }
        }

        var forces = Couple.Among(
            places,
            Math.Max(Tolerances.WithAccuracy(Tolerances.Touch), (path.Body.Shape.Centre - centre).Length / 3)
        );
        foreach (var (seat, force) in seats.Zip(forces))
        {
            var load = total.Times(seat.Weight / weight);
            load.Add(moment.Force(force));
            leaving.Add(new(seat.Spread, load) { Over = seat.Bearing });
        }
    }
}
