using IS875Bim.Geometry.Vectors;
using IS875Bim.Structure.TakeDown.Statics;
using IS875Bim.Survey;

namespace IS875Bim.Structure.TakeDown.Flow;

/// <summary>Turns what the take-down brings to a body into the loads that a frame analysis needs.</summary>
internal static class FrameLoading
{
    public static FrameLoads For(Body body, double ownWeight, List<Parcel> laid, List<Parcel> leaving) =>
        new(
            ownWeight,
            [.. laid.Where(parcel => !parcel.IsFromFrame).SelectMany(parcel => Applied(parcel, body))],
            body.IsMember || body.IsShearWall ? [.. leaving.SelectMany(AtEnds)] : []
        );

    /// <summary>A load along a line is shared between the ends of that line, by the lever rule.</summary>
    private static PassedLoad[] AtEnds(Parcel parcel)
    {
        var (line, dead, imposed) = (parcel.Spread.Line, parcel.Load.Dead, parcel.Load.Imposed);
        PassedLoad Share(Vec2 at, double share) => new(parcel.Over!, at, share * dead, share * imposed);

        if (line.IsPoint)
        {
            return [Share(line.From, 1)];
        }

        var far = line.Along(parcel.Spread.Centroid) / line.Length;
        return [Share(line.From, 1 - far), Share(line.To, far)];
    }

    private static IEnumerable<AppliedLoad> Applied(Parcel parcel, Body body)
    {
        var (line, corners) = (parcel.Spread.Line, parcel.Spread.Corners);
        Vec3 At(double distance)
        {
            var point = line.PointAt(distance);
            var isOnSlope = body is { Role: StructuralRole.Beam, IsLevel: false };
            return point.At(isOnSlope ? body.ExtentAt(point).Top : parcel.Over?.Z ?? body.Top);
        }

        if (parcel.Spread.IsPoint)
        {
            yield return Applied(At(0), At(0), 1, parcel.Load);
        }

        for (var i = 1; i < corners.Length; i++)
        {
            var (a, b) = (corners[i - 1], corners[i]);
            if ((b.X - a.X) * (a.Y + b.Y) / 2 is > 1e-12 and var share)
            {
                yield return Applied(At(a.X), At(b.X), 2 * a.Y / (a.Y + b.Y), parcel.Load.Times(share));
            }
        }
    }

    private static AppliedLoad Applied(Vec3 from, Vec3 to, double startWeight, in Load load)
    {
        var light = load.Imposed - load.OnRoofs - load.HalfSeismic;
        double[] gravity =
        [
            load.Slabs + load.Frame,
            load.Finishes,
            load.Walls,
            light,
            load.HalfSeismic,
            load.OnRoofs,
            load.Snow,
        ];
        return new(from, to, startWeight, gravity, load.Wind);
    }
}
