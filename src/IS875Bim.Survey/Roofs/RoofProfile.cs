using IS875Bim.Geometry.Vectors;
using IS875Bim.Survey.Classification;

namespace IS875Bim.Survey.Roofs;

/// <summary>A roof's cross-section at right angles to its ridge, divided into bays at its valleys and drops.</summary>
internal sealed class RoofProfile
{
    private const int Stations = 9;

    /// <summary>As a share of the widest. A narrower bay is a dormer or a lean-to.</summary>
    private const double NarrowestBay = 0.2;

    /// <summary>In m. A smaller step in a slope is a lap, and starts no bay.</summary>
    private const double LeastDrop = 0.3;

    /// <summary>
    /// Cuts the roof at several places along the ridge, and keeps the cut that meets most of the slopes that face
    /// across it.
    /// </summary>
    public RoofProfile(IReadOnlyList<RoofSurface> surfaces, Vec2 centre, Vec2 ridge)
    {
        var along = surfaces
            .SelectMany(surface => surface.Plan.Rings.SelectMany(ring => ring))
            .Select(point => (point - centre).Dot(ridge))
            .ToList();
        var (first, last) = (along.Min(), along.Max());
        var frame = PlaneFrame.Upright(centre, ridge);
        var cuts = Enumerable
            .Range(0, Stations)
            .Select(i => Cut(surfaces, frame, first + ((last - first) * (i + 0.503) / Stations)));
        var runs = cuts.MaxBy(cut =>
            (
                Math.Round(cut.Where(run => run.Slope != 0).Sum(run => run.To - run.From), 1),
                Math.Round(cut.Sum(run => run.To - run.From), 1),
                -cut.Count
            )
        )!;
        List<List<Run>> bays = [];
        foreach (var run in runs)
        {
            if (bays.Count == 0 || StartsBay(bays[^1], run))
            {
                bays.Add([]);
            }

            bays[^1].Add(run);
        }

        var widest = bays.Select(bay => bay[^1].To - bay[0].From).DefaultIfEmpty().Max();
        Bays =
        [
            .. bays.Where(bay => bay[^1].To - bay[0].From >= NarrowestBay * widest && bay.Exists(run => run.Slope != 0))
                .Select(bay => new RoofBay(bay)),
        ];
    }

    public IReadOnlyList<RoofBay> Bays { get; }

    private static List<Run> Cut(IReadOnlyList<RoofSurface> surfaces, PlaneFrame frame, double depth) =>
        [
            .. from surface in surfaces
            from run in PrismStack.Crossings(surface.Plan, frame, depth)
            where run.To - run.From > 0.02
            let start = frame.Origin.XY + (frame.Normal.XY * depth)
            orderby run.From
            select new Run(
                run.From,
                run.To,
                surface.Plane.HeightAt(start + (frame.U.XY * run.From)),
                surface.Plane.HeightAt(start + (frame.U.XY * run.To))
            ),
        ];

    /// <summary>A bay ends in a valley, or where a slope breaks off and starts again from its foot.</summary>
    private static bool StartsBay(List<Run> bay, Run next)
    {
        if (next.Slope == 0 || bay.FindLast(run => run.Slope != 0) is not { } last)
        {
            return false;
        }

        var step = next.StartHeight - last.EndHeight;
        return (last.Slope < 0 && next.Slope > 0)
            || (last.Slope > 0 && next.Slope > 0 && step < -LeastDrop)
            || (last.Slope < 0 && next.Slope < 0 && step > LeastDrop);
    }

    /// <summary>One straight stretch of the section.</summary>
    internal sealed record Run(double From, double To, double StartHeight, double EndHeight)
    {
        public double Angle => double.RadiansToDegrees(Math.Atan2(EndHeight - StartHeight, To - From));

        /// <summary>The angle, positive when rising; zero where the roof is flat.</summary>
        public double Slope => Math.Abs(Angle) < Sizes.FlatSlope ? 0 : Angle;
    }

    internal sealed record RoofBay(List<Run> Runs)
    {
        public double Rising => Runs.Where(run => run.Slope > 0).Sum(run => run.To - run.From);

        public double Falling => Runs.Where(run => run.Slope < 0).Sum(run => run.To - run.From);

        public bool IsOneSided => Math.Min(Rising, Falling) < 0.1 * Math.Max(Rising, Falling);

        /// <summary>Four or more small bends in the one sense make an arc; a mansard has three sharp ones.</summary>
        public bool IsArc
        {
            get
            {
                var bends = Runs.Zip(Runs.Skip(1))
                    .Where(pair => Math.Abs(pair.Second.StartHeight - pair.First.EndHeight) < 0.15)
                    .Select(pair => pair.First.Angle - pair.Second.Angle)
                    .Where(bend => Math.Abs(bend) is > 0.2 and < 31)
                    .ToList();
                return Math.Abs(bends.Sum(Math.Sign)) >= (IsOneSided ? 3 : 4);
            }
        }

        public RoofSpan Span
        {
            get
            {
                var points = Runs.SelectMany(run =>
                        new[] { new Vec2(run.From, run.StartHeight), new Vec2(run.To, run.EndHeight) }
                    )
                    .ToList();
                var top = points.Max(point => point.Y);
                return new(
                    Runs[0].From,
                    points.Where(point => point.Y > top - 0.001).Average(point => point.X),
                    Runs[^1].To,
                    top - points.Min(point => point.Y)
                );
            }
        }
    }
}
