using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Structure.Members;

namespace IS875Bim.Structure.TakeDown.Statics;

/// <summary>
/// Resists a moment with forces that add up to nothing, as a pile group does: each grows with its distance from their
/// centre. Between two supports that is the lever rule.
/// </summary>
internal static class Couple
{
    /// <summary>
    /// The force at each place for 1 kN·m along X and along Y. Where the places spread less than so many m in a
    /// direction, they resist nothing in it: that moment stays in the support, as bending or torsion.
    /// </summary>
    public static Vec2[] Among(IReadOnlyList<(Vec2 Place, double Weight)> places, double leastSpread)
    {
        var (total, centre) = (places.Sum(each => each.Weight), CentreOf(places));
        var (xx, xy, yy) = (0.0, 0.0, 0.0);
        foreach (var (place, weight) in places)
        {
            var arm = place - centre;
            (xx, xy, yy) = (
                xx + (weight * arm.X * arm.X),
                xy + (weight * arm.X * arm.Y),
                yy + (weight * arm.Y * arm.Y)
            );
        }

        var (sin, cos) = Math.SinCos(Math.Atan2(2 * xy, xx - yy) / 2);
        var forces = new Vec2[places.Count];
        foreach (var axis in (ReadOnlySpan<Vec2>)[new(cos, sin), new(-sin, cos)])
        {
            var inertia = (xx * axis.X * axis.X) + (2 * xy * axis.X * axis.Y) + (yy * axis.Y * axis.Y);
            for (var i = 0; i < forces.Length && inertia > total * leastSpread * leastSpread; i++)
            {
                forces[i] += axis * (places[i].Weight * (places[i].Place - centre).Dot(axis) / inertia);
            }
        }

        return forces;
    }

    public static Vec2 CentreOf(IReadOnlyList<(Vec2 Place, double Weight)> places) =>
        places.Aggregate(default(Vec2), (sum, each) => sum + (each.Place * each.Weight))
        / places.Sum(each => each.Weight);

    /// <summary>A line can press harder at one end than at the other, so it counts as two triangles.</summary>
    public static Spread[] EndsOf(PlanLine line) =>
        line.IsPoint ? [Spread.At(line.From)] : [Spread.Linear(line, 2), Spread.Linear(line, 0)];
}
