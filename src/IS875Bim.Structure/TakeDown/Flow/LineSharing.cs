using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;
using IS875Bim.Structure.Members;
using IS875Bim.Structure.TakeDown.Statics;
using IS875Bim.Survey;

namespace IS875Bim.Structure.TakeDown.Flow;

/// <summary>Shares the loads on a beam or wall, which may bend in plan.</summary>
internal static class LineSharing
{
    /// <summary>Returns how many spans it has.</summary>
    public static int Share(LoadPath path, IReadOnlyList<Parcel> parcels, List<Parcel> leaving)
    {
        var (body, bearings, _) = path;
        if (body.Lines is [var only])
        {
            var lever = Share(body, only, bearings, parcels, leaving);
            return body.Role == StructuralRole.Beam ? lever.SpansWithin(new(0, only.Length)) : 1;
        }

        foreach (var onLine in parcels.GroupBy(parcel => NearestLine(body, parcel.Spread.Centroid)))
        {
            var line = body.Lines[onLine.Key];
            var own = bearings.Where(bearing => NearestLine(body, bearing.Line.Middle) == onLine.Key).ToList();
            if (own.Count > 1 || own.Exists(bearing => !bearing.Line.IsPoint))
            {
                Share(body, line, own, onLine, leaving);
                continue;
            }

            foreach (var parcel in onLine)
            {
                ShareRoundBend(bearings, parcel, leaving);
            }
        }

        return Math.Max(1, bearings.Count - 1);
    }

    private static LeverSharing Share(
        Body body,
        PlanLine line,
        IEnumerable<Bearing> bearings,
        IEnumerable<Parcel> parcels,
        List<Parcel> leaving
    )
    {
        var lever = new LeverSharing(line, bearings, body.Role == StructuralRole.Wall);
        foreach (var parcel in parcels)
        {
            // A door or window is spread along its wall, as the wall's own weight is.
            var isInWall =
                body.Role == StructuralRole.Wall && parcel.From?.Kind is ElementKind.Door or ElementKind.Window;
            lever.Add(isInWall ? Spread.Through(line, parcel.Spread.Centroid) : parcel.Spread, parcel.Load);
        }

        lever.Deliver(leaving);
        return lever;
    }

    private static int NearestLine(Body body, Vec2 point) =>
        Enumerable.Range(0, body.Lines.Count).MinBy(i => Math.Round(body.Lines[i].DistanceTo(point), 4));

    /// <summary>By the lever rule between the nearest bearing and the nearest on the other side of the load.</summary>
    private static void ShareRoundBend(IReadOnlyList<Bearing> bearings, Parcel parcel, List<Parcel> leaving)
    {
        var point = parcel.Spread.Centroid;
        var byDistance = bearings
            .Select(bearing => (Bearing: bearing, Arm: bearing.Line.Nearest(point) - point))
            .OrderBy(each => each.Arm.Length)
            .ToList();
        var near = byDistance[0];
        var far = byDistance.Skip(1).FirstOrDefault(each => each.Arm.Dot(near.Arm) <= 0, near);
        var onward = near.Arm.Length / Math.Max(Ring.Tolerance, near.Arm.Length + far.Arm.Length);
        leaving.Add(new(Spread.At(point + near.Arm), parcel.Load.Times(1 - onward)) { Over = near.Bearing });
        leaving.Add(new(Spread.At(point + far.Arm), parcel.Load.Times(onward)) { Over = far.Bearing });
    }
}
