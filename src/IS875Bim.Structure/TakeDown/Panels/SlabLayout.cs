using System.Collections.Concurrent;
using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Structure.Members;
using IS875Bim.Structure.TakeDown.Statics;
using IS875Bim.Survey;

namespace IS875Bim.Structure.TakeDown.Panels;

/// <summary>A way in which a slab loads one of its bearings.</summary>
internal readonly record struct Outlet(int Bearing, Spread Spread);

/// <summary>The outlets that resist a moment, each with its force for 1 kN·m along X and along Y.</summary>
internal sealed record Lever(IReadOnlyList<(int Outlet, Vec2 Force)> Arms, bool IsCantilever);

/// <summary>What a loaded area brings to one side of a support, by that side's outlet and lever.</summary>
internal readonly record struct Arrival(int Outlet, int Lever, Tributary Tributary, bool IsWhole);

/// <summary>
/// A slab's panels and tributary areas, and the levers that keep its moments. Moving a load to the nearest support
/// leaves a moment behind. That of a cantilever goes to its own support and to the next one back; that within a panel,
/// which is nil if the panel is symmetric, to the panel's own supports; and what is still left to all of them.
/// It holds shapes only, so one serves every typical floor.
/// </summary>
internal sealed class SlabLayout
{
    /// <summary>
    /// In m. Supports that spread no more than this make no lever, and a load that lies no further out is on the rim of a
    /// slab, and no cantilever.
    /// </summary>
    private const double LeastSpread = (Tolerances.SameSupport / 2) + Tolerances.Accuracy;

    /// <summary>Supports up to this many times as far back as the nearest hold a cantilever down with it.</summary>
    private const double SameRow = 1.25;

    /// <summary>In m: how far a load travels, in the mean, on a cantilever of 3.6 m and on a span of 12 m.</summary>
    private const double LongestOverhangArm = 1.8,
        LongestSpanArm = 3;

    /// <summary>
    /// The sine of 25°. A support lies behind a cantilever if it is no further aside, and runs across it.
    /// </summary>
    private const double Aside = 0.42;

    /// <summary>In m²: the most that one column of a flat slab is likely to carry, a bay of 13 m.</summary>
    private const double LargestBay = 170;

    private readonly SupportLine[] supports;
    private readonly List<Outlet> outlets = [];
    private readonly List<Lever> levers = [];
    private readonly List<Arrival[]> wholePanels = [];
    private readonly ConcurrentDictionary<ShapeKey, List<Arrival>> known = [];

    /// <param name="slab">The part of its plan that lies on no bed.</param>
    /// <param name="lines">Its supports.</param>
    /// <param name="spansOf">The direction that the settings give each of these panels, if any.</param>
    public SlabLayout(Region slab, SupportLine[] lines, Func<IReadOnlyList<Region>, Vec2?[]> spansOf)
    {
        supports = Array.ConvertAll(lines, line => line.JoinedTo(lines));
        var outlines = Array.TrueForAll(lines, line => line.IsBackSpan) ? [] : Panel.Cut(slab, supports);
        var spans = spansOf(outlines);
        Panels = [.. outlines.Select((outline, i) => Panel.Of(outline, slab, supports, spans[i]))];
        var everywhere = new List<(int Outlet, double Weight)>();
        foreach (var panel in Panels)
        {
            var arrivals = new Arrival[panel.Sides.Count];
            var own = panel
                .Sides.Select(side => (Outlet: Add(side.Catchment.Support, side.Whole.Spread), side.Whole.Area))
                .ToList();
            var spanning = Add(LeverOf([.. own.Where((_, i) => !panel.Sides[i].IsOverhang)], LeastSpread));
            foreach (var (i, side) in panel.Sides.Index())
            {
                arrivals[i] = new(own[i].Outlet, side.IsOverhang ? Add(BackSpanOf(side)) : spanning, side.Whole, true);
            }

            wholePanels.Add(arrivals);
            everywhere.AddRange(own);
        }

        Overall = LeverOf(everywhere, Math.Max(LeastSpread, slab.MinimumRectangle().Width / 10));
        Everywhere = [.. wholePanels.SelectMany(arrivals => arrivals)];
        ShareOnLongSpans =
            Panels.SelectMany(panel => panel.Sides).Where(IsLong).Sum(side => side.Whole.Area)
            / Math.Max(1e-9, slab.Area);
    }

    public IReadOnlyList<Panel> Panels { get; }

    public IReadOnlyList<Outlet> Outlets => outlets;

    public IReadOnlyList<Lever> Levers => levers;

    /// <summary>All its supports together.</summary>
    public Lever Overall { get; }

    /// <summary>What an even load on the whole slab brings to each support.</summary>
    public IReadOnlyList<Arrival> Everywhere { get; }

    /// <summary>The share of its area that is further from a support than a slab is likely to be.</summary>
    public double ShareOnLongSpans { get; }

    public IReadOnlyList<Arrival> Under(Region loaded) => known.GetOrAdd(new ShapeKey().Add(loaded), _ => Find(loaded));

    private static bool IsLong(PanelSide side) =>
        side.Overhang is { } overhang ? !overhang.Length.AtMost(LongestOverhangArm)
        : side.Catchment.Support.Line.IsPoint
            ? side.Whole.Area > LargestBay || side.Whole.Arm.Length > 1.5 * LongestSpanArm
        : !side.Whole.Arm.Length.AtMost(LongestSpanArm);

    private List<Arrival> Find(Region loaded)
    {
        var arrivals = new List<Arrival>();
        foreach (var (panel, whole) in Panels.Zip(wholePanels))
        {
            var covered = panel.Outline.Intersect(loaded);
            if (covered.IsEmpty)
            {
                continue;
            }

            if (covered.Area >= (1 - 1e-5) * panel.Outline.Area)
            {
                arrivals.AddRange(whole);
                continue;
            }

            var parts = new Dictionary<Region, Region> { [panel.Outline] = covered };
            for (var i = 0; i < whole.Length; i++)
            {
                var side = panel.Sides[i];
                var part = parts.TryGetValue(side.Part, out var within)
                    ? within
                    : parts[side.Part] = covered.Intersect(side.Part);
                if (Tributary.Of(side.Catchment, part) is { } tributary)
                {
                    arrivals.Add(whole[i] with { Tributary = tributary, IsWhole = false });
                }
            }
        }

        return arrivals;
    }

    private int Add(SupportLine support, Spread spread)
    {
        outlets.Add(new(support.Bearing, spread));
        return outlets.Count - 1;
    }

    private int Add(Lever lever)
    {
        levers.Add(lever);
        return levers.Count - 1;
    }

    private Lever LeverOf(List<(int Outlet, double Weight)> among, double leastSpread)
    {
        var forces = Couple.Among(
            among.ConvertAll(each => (outlets[each.Outlet].Spread.Centroid, each.Weight)),
            leastSpread
        );
        return new([.. among.Select((each, i) => (each.Outlet, forces[i]))], IsCantilever: false);
    }

    /// <summary>The lever between a cantilever's own support and the first row of supports behind that.</summary>
    private Lever BackSpanOf(PanelSide side)
    {
        var (root, arm) = (side.Whole.Spread.Line, side.Overhang!.Value);
        var back = new PlanLine(side.Whole.Spread.Centroid, side.Whole.Spread.Centroid - arm);
        var behind = arm.Length < LeastSpread ? [] : Behind(root, back);
        if (behind.Count == 0)
        {
            return new([], IsCantilever: false);
        }

        var nearest = behind.Min(each => back.Along(each.Line.Middle));
        behind.RemoveAll(each => !back.Along(each.Line.Middle).AtMost(SameRow * nearest));
        var length = behind.Sum(each => Math.Max(each.Line.Length, LeastSpread));
        var among = new List<(int, double)>();
        foreach (var support in behind.Prepend(side.Catchment.Support with { Line = root }))
        {
            var ends = Couple.EndsOf(support.Line);
            var weight = among.Count == 0 ? 1 : Math.Max(support.Line.Length, LeastSpread) / length;
            among.AddRange(ends.Select(end => (Add(support, end), weight / ends.Length)));
        }

        return LeverOf(among, Math.Max(LeastSpread, nearest / 10)) with
        {
            IsCantilever = true,
        };
    }

    /// <summary>The parts of supports that lie straight behind a root, and the columns that lie roughly so.</summary>
    private List<SupportLine> Behind(PlanLine root, PlanLine back)
    {
        var sideways = new PlanLine(back.From, back.From + back.Axis.Left);
        var shadow = sideways.Beside(root);
        shadow = new(Math.Min(shadow.From, -Tolerances.SameSupport), Math.Max(shadow.To, Tolerances.SameSupport));
        var found = new List<SupportLine>();
        foreach (var support in supports)
        {
            var (line, beside) = (support.Line, sideways.Beside(support.Line));
            var within = beside.Within(shadow.From, shadow.To);
            if (line.IsPoint && shadow.GapTo(beside.From) <= Aside * back.Along(line.From))
            {
                found.Add(support);
            }
            else if (within.Length > Tolerances.Packing && beside.Length > Aside * line.Length)
            {
                var (start, pace) = (sideways.Along(line.From), sideways.Axis.Dot(line.Axis));
                found.Add(
                    support with
                    {
                        Line = line.Part(Stretch.Between((within.From - start) / pace, (within.To - start) / pace)),
                    }
                );
            }
        }

        return found.FindAll(support =>
            back.Along(support.Line.Middle) > Math.Max(2 * Tolerances.SameSupport, back.Length / 2)
        );
    }
}
