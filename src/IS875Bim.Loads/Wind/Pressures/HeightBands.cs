using IS875Bim.Standard.Wind;
using IS875Bim.Survey;

namespace IS875Bim.Loads.Wind.Pressures;

/// <summary>A stretch of height that lies in one band of pressure and sends its force to one level.</summary>
/// <param name="Bottom">Above the ground.</param>
/// <param name="Top">Likewise.</param>
/// <param name="Band">Its place in <see cref="HeightBands.Tops"/>.</param>
/// <param name="Level">Its place in <see cref="HeightBands.Levels"/>.</param>
internal readonly record struct Slice(double Bottom, double Top, int Band, int Level)
{
    public double Middle => (Bottom + Top) / 2;
}

/// <summary>
/// How a block's height is divided. Pressure bands end at 10 m, at each floor above that, and at the top. Each level
/// takes the force from half way to the level below up to half way to the level above. All heights are above the
/// ground.
/// </summary>
internal sealed class HeightBands
{
    /// <summary>Heights nearer than this are one height.</summary>
    public const double Tolerance = 1e-4;

    /// <summary>In m. A taller band would overstate the pressure at its foot, so it is cut.</summary>
    private const double TallestBand = 6;

    /// <summary>In m. Such cuts fall on multiples of this, as a hand calculation would have them.</summary>
    private const double CutSpacing = 5;

    /// <summary>In m. Eaves higher than this above the last floor are a roof level, not its parapet.</summary>
    private const double TallestParapet = 1.8;

    private readonly double[] tops;
    private readonly double[] sliceTops;

    /// <param name="site">The block.</param>
    /// <param name="top">The height of the highest thing that takes wind.</param>
    public HeightBands(WindSite site, double top)
    {
        Levels = LevelsOf(site);
        var firstTop = Math.Min(Terrain.LowestHeight, site.Top);
        double[] marks = [.. Levels.Select(level => level.Z), site.Top, Terrain.LowestHeight];
        tops = BandTops(Array.FindAll(marks, z => z >= firstTop), top);
        double[] halfways = [.. Levels.Zip(Levels.Skip(1), (below, above) => (below.Z + above.Z) / 2)];
        sliceTops = Spaced(tops.Concat(halfways.Where(z => z < top)));
        Slices = [.. sliceTops.Prepend(0).Zip(sliceTops, SliceBetween)];

        Slice SliceBetween(double from, double to)
        {
            var middle = (from + to) / 2;
            return new(from, to, IndexIn(tops, middle), halfways.Count(halfway => halfway < middle));
        }
    }

    /// <summary>The block's foot, the floors above it and the roof. Their Z is the height above the ground.</summary>
    public IReadOnlyList<Level> Levels { get; }

    public IReadOnlyList<double> Tops => tops;

    public IReadOnlyList<Slice> Slices { get; }

    public int SliceAt(double height) => IndexIn(sliceTops, height);

    /// <summary>The bands that lie between two heights, each with the limits to cut at.</summary>
    public IEnumerable<(int Index, double From, double To)> BandsBetween(double bottom, double top) =>
        Between(tops, bottom, top);

    public IEnumerable<(int Index, double From, double To)> SlicesBetween(double bottom, double top) =>
        Between(sliceTops, bottom, top);

    private static IEnumerable<(int, double, double)> Between(double[] limits, double bottom, double top)
    {
        var first = IndexIn(limits, bottom + Tolerance);
        var last = Math.Max(first, IndexIn(limits, top - Tolerance));
        for (var i = first; i <= last && top > Tolerance; i++)
        {
            yield return (i, i == first ? Math.Max(bottom, 0) : limits[i - 1], i == last ? top : limits[i]);
        }
    }

    private static int IndexIn(double[] limits, double height)
    {
        var found = Array.BinarySearch(limits, height);
        return Math.Min(found < 0 ? ~found : found, limits.Length - 1);
    }

    private static List<Level> LevelsOf(WindSite site)
    {
        List<Level> floors = [.. site.Building.Levels.Select(level => level with { Z = level.Z - site.Ground })];
        var foot = site.Block.Base;
        var footName = floors.FindLast(level => Math.Abs(level.Z - foot) <= Tolerances.SameSupport)?.Name
            ?? (foot > 0 ? "Foot" : "Ground");
        List<Level> levels =
        [
            new(footName, foot),
            .. floors.Where(level =>
                level.Z > foot + Tolerances.SameSupport && level.Z <= site.Top + Tolerances.SameSupport
            ),
        ];
        var eaves = Math.Min(
            site.CarriesBlocks || foot > 0 ? site.Height : site.Building.EavesHeight.Measured,
            site.Top
        );
        if (eaves > levels[^1].Z + TallestParapet)
        {
            levels.Add(new("Roof", eaves));
        }

        return levels;
    }

    private static double[] BandTops(double[] marks, double top)
    {
        List<double> limits = [];
        foreach (var mark in Spaced(marks.Where(z => z < top).Append(top)))
        {
            while (limits.Count > 0 && mark - limits[^1] > TallestBand)
            {
                limits.Add(CutSpacing * (Math.Floor((limits[^1] + 1) / CutSpacing) + 1));
            }

            limits.Add(mark);
        }

        return Spaced(limits);
    }

    /// <summary>In order, and of two heights that nearly coincide the higher.</summary>
    private static double[] Spaced(IEnumerable<double> heights)
    {
        double[] sorted = [.. heights.Order()];
        return [.. sorted.Where((z, i) => i == sorted.Length - 1 || sorted[i + 1] - z > 2 * Tolerance)];
    }
}
