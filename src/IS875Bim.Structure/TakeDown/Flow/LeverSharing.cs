using IS875Bim.Geometry.Regions;
using IS875Bim.Structure.Members;
using IS875Bim.Structure.TakeDown.Statics;
using IS875Bim.Survey;

namespace IS875Bim.Structure.TakeDown.Flow;

/// <summary>
/// Shares the loads on a straight beam or wall. It is simply supported between neighbouring bearings. An overhang
/// presses the last bearing by more than its load and lifts the one before. Where it lies along a wall, a beam or the
/// ground, its load goes straight down, spread over a few metres.
/// </summary>
internal sealed class LeverSharing
{
    /// <summary>In m. A wall spreads what comes on it over about its own height.</summary>
    private const double LongestCell = 3;

    private readonly PlanLine line;
    private readonly bool isWall;

    /// <summary>The points and the short lengths at which it bears, in order.</summary>
    private readonly List<Seat> seats = [];

    public LeverSharing(PlanLine line, IEnumerable<Bearing> bearings, bool isWall)
    {
        (this.line, this.isWall) = (line, isWall);
        foreach (
            var (stretch, bearing) in bearings
                .Select(bearing => (line.Beside(bearing.Line), bearing))
                .OrderBy(each => each.Item1.From)
        )
        {
            var reached = seats.Count == 0 ? double.NegativeInfinity : seats[^1].Stretch.To;
            var free = stretch.Within(reached, double.PositiveInfinity);
            if (free.Length > Ring.Tolerance)
            {
                var cells = (int)Math.Ceiling(free.Length / Tolerances.WithAccuracy(LongestCell));
                double Border(int cell) => double.Lerp(free.From, free.To, (double)cell / cells);
                seats.AddRange(
                    Enumerable.Range(0, cells).Select(cell => new Seat(new(Border(cell), Border(cell + 1)), bearing))
                );
            }
            else if (seats is [.., { IsPoint: true } last] && (stretch.From - reached).AtMost(Tolerances.Packing))
            {
                last.Bearings.Add(bearing);
            }
            else if (stretch.From >= reached)
            {
                seats.Add(new(new(stretch.From, stretch.From), bearing));
            }
        }
    }

    /// <summary>How many of its spans lie along a stretch of the line; at least one.</summary>
    public int SpansWithin(Stretch stretch) =>
        Math.Max(
            1,
            seats
                .Zip(seats.Skip(1))
                .Count(span =>
                    span.Second.Stretch.From - span.First.Stretch.To > 1
                    && stretch.GapTo((span.First.Stretch.To + span.Second.Stretch.From) / 2) == 0
                )
        );

    public void Add(Spread spread, in Load load)
    {
        var covered = line.Beside(spread.Line);
        var (first, last) = (ZoneAt(covered.From), ZoneAt(covered.To));
        if (first == last || covered.Length < 1e-4)
        {
            var place = line.Along(spread.Centroid);
            Add(ZoneAt(place), place, load, 1);
            return;
        }

        for (var zone = first; zone <= last; zone++)
        {
            if (spread.Beside(line, StretchOf(zone)) is (not 0, _) part)
            {
                Add(zone, part.Place, load, part.Share);
            }
        }
    }

    public void Deliver(List<Parcel> leaving)
    {
        foreach (var seat in seats)
        {
            var (part, start, end) = (line.Part(seat.Stretch), seat.AtStart, seat.AtEnd);
            var tilt = start;
            tilt.Add(end, -1);
            if (seat.IsPoint)
            {
                foreach (var bearing in seat.Bearings)
                {
                    Pass(Spread.At(bearing.Line.Middle), start.Times(1.0 / seat.Bearings.Count), bearing);
                }
            }
            else if (tilt.IsNil)
            {
                start.Add(end);
                Pass(Spread.Linear(part), start, seat.Bearings[0]);
            }
            else
            {
                Pass(Spread.Linear(part, 2), start, seat.Bearings[0]);
                Pass(Spread.Linear(part, 0), end, seat.Bearings[0]);
            }
        }

        void Pass(Spread spread, in Load load, Bearing bearing)
        {
            if (!load.IsNil)
            {
                leaving.Add(new(spread, load) { Over = bearing });
            }
        }
    }

    /// <summary>
    /// Supports that are nearer together cannot hold an overhang down, and the last takes its moment.
    /// </summary>
    private static bool IsBackSpan(double span, double arm) =>
        !span.AtMost(Tolerances.Packing) && span.AtLeast(LoadPath.LeastBackSpan * arm);

    /// <summary>Zone 2n is the span before seat n, and zone 2n + 1 is that seat.</summary>
    private int ZoneAt(double place)
    {
        var (low, high) = (0, seats.Count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = seats[middle].Stretch.To < place ? (middle + 1, high) : (low, middle);
        }

        return low < seats.Count && seats[low].Stretch.From <= place ? (2 * low) + 1 : 2 * low;
    }

    private Stretch StretchOf(int zone) =>
        zone % 2 == 1
            ? seats[zone / 2].Stretch
            : new(
                zone == 0 ? double.NegativeInfinity : seats[(zone / 2) - 1].Stretch.To,
                zone == 2 * seats.Count ? double.PositiveInfinity : seats[zone / 2].Stretch.From
            );

    private void Add(int zone, double place, in Load load, double share)
    {
        if (zone % 2 == 1)
        {
            seats[zone / 2].Add(place, load, share);
        }
        else if (zone == 0 || zone == 2 * seats.Count)
        {
            AddOverhang(zone == 0, place, load.Times(share));
        }
        else
        {
            var span = StretchOf(zone);
            var onward = span.Length > 0 ? (place - span.From) / span.Length : 0.5;
            seats[(zone / 2) - 1].Add(span.From, load, share * (1 - onward));
            seats[zone / 2].Add(span.To, load, share * onward);
        }
    }

    private void AddOverhang(bool isAtStart, double place, in Load load)
    {
        var (near, inward) = (isAtStart ? 0 : seats.Count - 1, isAtStart ? 1 : -1);
        var edge = isAtStart ? seats[near].Stretch.From : seats[near].Stretch.To;
        var arm = Math.Abs(place - edge);
        if (seats[near].Stretch.Length.AtLeast(arm) && !seats[near].Stretch.Length.AtMost(Tolerances.SameSupport))
        {
            seats[near].Add(place, load, 1);
            return;
        }

        var root = seats[near].Stretch.Middle;
        for (var far = near + inward; far >= 0 && far < seats.Count; far += inward)
        {
            // A wall cannot hold down the wall that stands on it.
            var back = seats[far].Stretch.Middle;
            var canHold = !isWall || seats[far].Bearings[0].Support?.Role != StructuralRole.Wall;
            if (canHold && IsBackSpan(Math.Abs(back - root), arm))
            {
                // The rim of a slab past a column's centre is no cantilever, and its relief is not worth showing.
                var lift = (place - root) / (back - root);
                seats[far].Add(back, arm.AtMost(Tolerances.SameSupport) ? load.Times(lift) : load.Levered(lift), 1);
                seats[near].Add(root, load, 1 - lift);
                return;
            }
        }

        seats[near].Add(root, load, 1);
    }

    /// <summary>A point, or a length that takes two triangles of load and so keeps the place of what it gets.</summary>
    private sealed class Seat(Stretch stretch, Bearing bearing)
    {
        private Load atStart;
        private Load atEnd;

        public Stretch Stretch => stretch;

        public bool IsPoint => stretch.Length == 0;

        public List<Bearing> Bearings { get; } = [bearing];

        public Load AtStart => atStart;

        public Load AtEnd => atEnd;

        public void Add(double place, in Load load, double share)
        {
            var onward = IsPoint ? 0 : (3 * (place - stretch.From) / stretch.Length) - 1;
            atStart.Add(load, share * (1 - onward));
            atEnd.Add(load, share * onward);
        }
    }
}
