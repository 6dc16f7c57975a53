using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Loads.Wind;
using IS875Bim.Structure.TakeDown.Statics;

namespace IS875Bim.Structure.TakeDown.Flow;

/// <summary>
/// The wind on the faces of an element that look up or down, case by case: each direction with +Cpi and with -Cpi. A
/// zone with two coefficients for one wind, as a canopy has, gives its least to the first and its greatest to the
/// second. Local coefficients and oblique winds are for the element alone, and are left out.
/// </summary>
internal static class RoofWind
{
    /// <summary>A face whose unit normal has less than this upwards or downwards is a wall.</summary>
    private const double LeastUpward = 0.1;

    public static IEnumerable<Parcel> On(WindLoad? wind, IReadOnlyList<WindDirection> directions)
    {
        foreach (var zone in wind?.Zones ?? [])
        {
            if (zone.IsLocal || NormalOf(zone) is not { } normal)
            {
                continue;
            }

            var forces = new Vec3[2 * directions.Count];
            foreach (var (index, direction) in directions.Index())
            {
                var cases = zone.Cases.Where(each => Math.Abs(each.From - direction.From) < 0.01).ToList();
                if (cases.Count > 0)
                {
                    forces[2 * index] = normal * -cases.Min(each => each.Force[0]);
                    forces[(2 * index) + 1] = normal * -cases.Max(each => each.Force[1]);
                }
            }

            var plan = Region.FromRings(zone.Outline.Select(ring => Array.ConvertAll(ring, point => point.XY)));
            if (!plan.IsEmpty && Array.Exists(forces, force => force != default))
            {
                yield return new(plan, new() { Wind = forces });
            }
        }
    }

    /// <summary>The outward unit normal of a zone; null for one on a wall or member.</summary>
    private static Vec3? NormalOf(WindZone zone)
    {
        var normal = default(Vec3);
        foreach (var ring in zone.Outline)
        {
            for (var i = 2; i < ring.Length; i++)
            {
                normal += (ring[i - 1] - ring[0]).Cross(ring[i] - ring[0]);
            }
        }

        return Math.Abs(normal.Z) > LeastUpward * normal.Length ? normal.Unit() : null;
    }
}
