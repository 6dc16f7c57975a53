using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Structure.TakeDown.Statics;
using IS875Bim.Survey;

namespace IS875Bim.Structure.TakeDown.Panels;

/// <summary>The part of a loaded area that one side or end of a support takes.</summary>
/// <param name="Area">In m².</param>
/// <param name="Centroid">Of that area.</param>
/// <param name="Spread">How an even load on it arrives on the support.</param>
internal sealed record Tributary(double Area, Vec2 Centroid, Spread Spread)
{
    /// <summary>In m: finer than a drawing, and coarser than rounding.</summary>
    private const double Grain = 1e-6;

    /// <summary>How far the load travels to the support, and which way it comes from.</summary>
    public Vec2 Arm => Centroid - Spread.Centroid;

    /// <summary>Null where the area has nothing in the catchment.</summary>
    public static Tributary? Of(Catchment catchment, Region loaded)
    {
        var (onto, origin) = (catchment.Onto, catchment.Onto.From);
        var (area, moment, widths) = (0.0, default(Vec2), new PolylineSum(Grain));
        foreach (var ring in Clipped(catchment, loaded))
        {
            for (var i = 0; i < ring.Length; i++)
            {
                var (a, b) = (ring[i], ring[(i + 1) % ring.Length]);
                var twice = (a - origin).Cross(b - origin);
                (area, moment) = (area + (twice / 2), moment + ((a + b - (origin * 2)) * (twice / 6)));
                if (!onto.IsPoint)
                {
                    // Going round anticlockwise, the far edges add to the width and the near ones take from it.
                    var sign = onto.Along(b) < onto.Along(a) ? 1 : -1;
                    widths.Add(new(onto.Along(a), sign * onto.Across(a)), new(onto.Along(b), sign * onto.Across(b)));
                }
            }
        }

        if (area < 1e-7)
        {
            return null;
        }

        var (centroid, corners) = (origin + (moment / area), Trimmed(widths.Take(1e-5)));
        var isSpread = corners.Count > 1 && !(corners[^1].X - corners[0].X).AtMost(Tolerances.Packing) && area > 1e-4;
        return new(area, centroid, isSpread ? Spread.Of(onto, corners) : Spread.At(onto.Nearest(centroid)));
    }

    /// <summary>
    /// The rings of an area within each cell. Those of a hole run clockwise, and so count against it.
    /// </summary>
    public static IEnumerable<Vec2[]> Clipped(Catchment catchment, Region loaded)
    {
        foreach (var cell in catchment.Cells)
        {
            var isNear = Box2.Around(cell).Overlaps(loaded.Bounds);
            for (var ring = 0; isNear && ring < loaded.Rings.Count; ring++)
            {
                var part = loaded.Rings[ring];
                for (var i = 0; i < cell.Length && part.Length > 0; i++)
                {
                    var edge = cell[(i + 1) % cell.Length] - cell[i];
                    part = edge.Length > Ring.Tolerance ? Ring.Clipped(part, cell[i], edge.Unit().Left) : part;
                }

                if (part.Length >= 3)
                {
                    yield return part;
                }
            }
        }
    }

    /// <summary>Without the stretches at its ends that carry nothing.</summary>
    private static List<Vec2> Trimmed(List<Vec2> corners)
    {
        var (first, last) = (corners.FindIndex(IsLoaded), corners.FindLastIndex(IsLoaded));
        return first < 0 ? [] : corners[Math.Max(0, first - 1)..Math.Min(corners.Count, last + 2)];

        static bool IsLoaded(Vec2 corner) => corner.Y > 10 * Grain;
    }
}
