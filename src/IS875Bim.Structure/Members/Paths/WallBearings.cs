using IS875Bim.Geometry.Regions;
using IS875Bim.Survey;

namespace IS875Bim.Structure.Members.Paths;

/// <summary>
/// What walls stand on. Each stretch of a wall takes the best that is under it: a footing, beam or bearing wall, else
/// the floor, else another wall, else the ground. It spans over what is left, or hangs where it has nothing to stand on.
/// </summary>
internal sealed class WallBearings(Contacts contacts, Soil soil)
{
    /// <summary>In m. A wall at the ground spans between footings that are no further apart than this.</summary>
    private const double LongestSpan = 8;

    /// <summary>In m. A wall looks through a floor this thick for a beam. What lies deeper is a lintel.</summary>
    private const double ThickestFloor = 0.5;

    /// <summary>In m. A longer stretch of wall that only crosses the walls under it lacks a floor or a beam.</summary>
    private const double LongestLintel = 6;

    public LoadPath Find(Body wall)
    {
        var near = contacts.Near(wall, Tolerances.BeamEnd, Tolerances.ThroughFloor, Tolerances.Touch);
        var bearings = wall.Lines.SelectMany(line => new WallLine(wall, line).Settle(near, soil));
        return new(wall, [.. bearings], Spanning.AlongLine);
    }

    /// <summary>One straight length of a wall, and the stretches of it that are held so far.</summary>
    private sealed class WallLine(Body wall, PlanLine line)
    {
        private readonly List<Bearing> _bearings = [];
        private readonly List<Stretch> _held = [];

        private List<Stretch> Free =>
            new Stretch(0, line.Length).Without(_held, Tolerances.WithAccuracy(Tolerances.Touch));

        /// <summary>Whether its middle lies between its bearings.</summary>
        private bool IsHeld =>
            _held.Exists(stretch => (stretch.From - (line.Length / 2)).AtMost(Tolerances.SameSupport))
            && _held.Exists(stretch => ((line.Length / 2) - stretch.To).AtMost(Tolerances.SameSupport));

        public List<Bearing> Settle(List<Body> near, Soil soil)
        {
            StandOn(near.Where(IsFirm), GapTo);
            StandOn(near.Where(other => other.Role == StructuralRole.Deck), _ => Tolerances.Upright);
            StandOn(near.Where(other => other.Role == StructuralRole.Wall), _ => Tolerances.Touch);
            if (_held.Count > 0 && Free.Count == 0)
            {
                return _bearings;
            }

            if (soil.IsUnder(wall))
            {
                Ground(isAssumed: false);
                return _bearings;
            }

            var lower = near.FindAll(other => other.Extent.StartsBelow(wall.Extent));
            var edges = near.FindAll(other => other.Role is StructuralRole.Beam or StructuralRole.Deck);
            FixAcross(lower.Where(other => IsFirm(other) || other.Role == StructuralRole.Column));
            if (!IsHeld)
            {
                HangAlong(edges.Where(other => !(wall.Top - other.Bottom).AtMost(Tolerances.Upright)));
            }

            if (!IsHeld && soil.LacksPlinth(wall))
            {
                Ground(isAssumed: true);
            }

            if (!IsHeld)
            {
                // A bulkhead hangs from the floor over it. A full-height wall holds that floor, and cannot.
                HangAlong(wall.IsBearingWall && wall.Extent.Depth.AtLeast(Sizes.LowestStorey) ? [] : edges);
                HangAlong(near.Where(other => other.Role == StructuralRole.Wall));
                FixAcross(near.Where(other => (other.Bottom - wall.Bottom).AtMost(Tolerances.Touch)));
            }

            return _bearings;
        }

        private static bool IsFirm(Body other) =>
            other.IsBearingWall || other.Role is StructuralRole.Footing or StructuralRole.Beam;

        /// <summary>Only a bearing wall is taken to run on down to a footing that is well under the floor.</summary>
        private double GapTo(Body support) =>
            support.IsBearingWall || (wall.IsBearingWall && support.Role == StructuralRole.Footing)
                ? Tolerances.ThroughFloor
                : ThickestFloor;

        /// <summary>
        /// The highest support takes a stretch. Within a packing's depth, one under the wall's centre is taken before a
        /// kerb or a strip of formwork at its side. A band beam is taken before the wall that it lies in.
        /// </summary>
        private void StandOn(IEnumerable<Body> supports, Func<Body, double> gap)
        {
            List<Candidate> candidates = [];
            foreach (var support in supports)
            {
                foreach (var stretch in Along(support, (wall.Thickness / 2) - Tolerances.Accuracy))
                {
                    var point = line.PointAt(stretch.Middle);
                    var own = wall.ExtentAt(point);
                    var theirs = support.ExtentAt(point);
                    if (
                        ColumnBearings.CanStandOn(own, theirs, gap(support))
                        || ColumnBearings.CanStandOn(wall.Extent, theirs, gap(support))
                    )
                    {
                        candidates.Add(new(support, stretch, Math.Min(theirs.Top, own.Bottom)));
                    }
                }
            }

            candidates = candidates.ConvertAll(candidate => BelowItsBand(candidate, candidates));
            while (candidates.Count > 0)
            {
                var top = candidates.Max(candidate => candidate.Top);
                var highest = candidates.FindAll(candidate => (top - candidate.Top).AtMost(Tolerances.Packing));
                var bestFirst = highest
                    .OrderBy(IsOffCentre)
                    .ThenByDescending(candidate => Math.Round(candidate.Top, 2))
                    .ThenByDescending(candidate => candidate.Support.Role == StructuralRole.Beam)
                    .ThenByDescending(candidate => Math.Round(candidate.Support.Thickness, 3));
                foreach (var best in bestFirst)
                {
                    Take(NeedsAFooting(best) ? null : best.Support, best.Stretch, best.Top);
                }

                candidates.RemoveAll(highest.Contains);
            }
        }

        /// <summary>A wall that is drawn up through its band beam really ends under it.</summary>
        private static Candidate BelowItsBand(Candidate under, List<Candidate> all)
        {
            var bands = all.Where(band =>
                under.Support.Role == StructuralRole.Wall
                && band.Support.Role == StructuralRole.Beam
                && under.Support.Extent.StartsBelow(band.Support.Extent)
            );
            return under with { Top = bands.Select(band => band.Top).Append(under.Top).Min() };
        }

        private bool IsOffCentre(Candidate candidate) =>
            !candidate.Support.Plan.DistanceTo(line.PointAt(candidate.Stretch.Middle)).AtMost(0);

        /// <summary>
        /// A slab on the soil carries partitions, but no bearing wall, nor a wall that only laps its edge.
        /// </summary>
        private bool NeedsAFooting(Candidate candidate) =>
            !candidate.Support.OnSoil.IsEmpty
            && candidate.Support.OnSoil.DistanceTo(line.PointAt(candidate.Stretch.Middle)).AtMost(wall.Thickness / 2)
            && (wall.IsBearingWall || IsOffCentre(candidate));

        /// <summary>Cladding and parapets are fixed to the edges of what they pass, the lowest first.</summary>
        private void HangAlong(IEnumerable<Body> supports)
        {
            foreach (var support in supports.OrderBy(support => Math.Round(support.Top, 3)))
            {
                foreach (
                    var stretch in Along(support, Tolerances.WithAccuracy((wall.Thickness / 2) + Tolerances.BeamEnd))
                )
                {
                    var theirs = support.ExtentAt(line.PointAt(stretch.Middle));
                    if (theirs.Meets(wall.Extent, Tolerances.Touch))
                    {
                        Take(support, stretch, theirs.Top);
                    }
                }
            }
        }

        /// <summary>
        /// Fixes what is still free to the columns, beams and walls that cross it or that it ends on.
        /// </summary>
        private void FixAcross(IEnumerable<Body> supports)
        {
            var free = Free;
            var lacksFloor = !wall.IsShearWall && free.Exists(stretch => !stretch.Length.AtMost(LongestLintel));
            foreach (var support in supports)
            {
                var places =
                    support.Role == StructuralRole.Column
                        ? [line.Along(support.CentreAt(wall.Bottom))]
                        : support.Lines.Where(other => !line.IsParallelTo(other)).Select(line.Crossing);
                foreach (var place in places)
                {
                    var point = line.PointAt(Math.Clamp(place, 0, line.Length));
                    var theirs = support.ExtentAt(point);
                    if (
                        free.Exists(stretch => stretch.GapTo(line.Along(point)).AtMost(Tolerances.Touch))
                        && support.Plan.DistanceTo(point).AtMost((wall.Thickness / 2) + Tolerances.BeamEnd)
                        && theirs.Meets(wall.Extent, Tolerances.Upright)
                        && !_bearings.Exists(bearing => bearing.Support == support)
                    )
                    {
                        var fixing = Bearing.At(support, line.PointAt(place), Math.Min(theirs.Top, wall.Bottom));
                        _bearings.Add(fixing.AsAssumed(lacksFloor && support.Role == StructuralRole.Wall));
                        _held.Add(new(place, place));
                    }
                }
            }
        }

        private void Ground(bool isAssumed)
        {
            var free = _held.Count == 0 ? [new(0, line.Length)] : Free;
            foreach (var stretch in free)
            {
                var isBetweenBearings = stretch.From > 0 && stretch.To < line.Length;
                var canSpan = stretch.Length.AtMost(isBetweenBearings ? LongestSpan : Tolerances.ThroughFloor);
                if (_held.Count == 0 || !canSpan)
                {
                    _bearings.Add(new Bearing(null, line.Part(stretch), wall.Bottom).AsAssumed(isAssumed));
                }
            }

            _held.AddRange(free);
        }

        /// <summary>The stretches along which a support comes within this of the wall's centre line.</summary>
        private List<Stretch> Along(Body support, double halfWidth)
        {
            var stretches = support.Lines.Count == 0 ? line.Within(support.Plan, Math.Max(0, halfWidth)) : [];
            for (var i = 0; i < support.Lines.Count; i++)
            {
                if (line.SharedWith(support.Lines[i], halfWidth + (support.Thickness / 2)) is { } shared)
                {
                    stretches.Add(shared);
                }
            }

            return stretches;
        }

        private void Take(Body? support, Stretch stretch, double z)
        {
            var shortest = Math.Min(Tolerances.WithAccuracy(Tolerances.Touch), line.Length / 2);
            foreach (var part in stretch.Without(_held, shortest))
            {
                _bearings.Add(new(support, line.Part(part), z));
                _held.Add(part);
            }
        }

        private sealed record Candidate(Body Support, Stretch Stretch, double Top);
    }
}
