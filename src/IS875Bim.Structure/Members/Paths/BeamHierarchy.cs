using IS875Bim.Geometry.Indexing;
using IS875Bim.Geometry.Regions;
using IS875Bim.Model;
using IS875Bim.Survey;

namespace IS875Bim.Structure.Members.Paths;

/// <summary>
/// Settles which beam carries which, as they would be erected: first those that span between columns and walls, then
/// those that span between these, and so on. Beams in one upright plane that cannot stand alone act as one, which
/// makes a portal's rafters, a truss, a spliced girder or a cantilever with its back span. All that are ready are
/// settled at once, so the order of the file decides nothing.
/// </summary>
internal sealed class BeamHierarchy
{
    private readonly Dictionary<Body, List<Hold>> _holds;
    private readonly Dictionary<Body, LoadPath> _settled = [];
    private readonly LoadPaths _uprights;
    private readonly Soil _soil;
    private List<BeamRun> _pending;

    private BeamHierarchy(Body[] beams, Building building, LoadPaths uprights)
    {
        _soil = building.Soil;
        _uprights = uprights;
        _holds = beams.Zip(InParallel.Map(beams, new BeamHolds(building.Contacts, uprights).Find)).ToDictionary();
        _pending = [.. beams.Select(beam => new BeamRun([beam]))];
    }

    /// <summary>The ways in which a run may be held, the surest first.</summary>
    private enum Rule
    {
        BothEnds,
        Overhanging,
        UnderItsTip,
        AnyOverhang,
        OnSoilOrPartition,
        FixedToUpright,
        FixedToBeam,
    }

    public static IEnumerable<LoadPath> Settle(Body[] beams, Building building, LoadPaths uprights)
    {
        var hierarchy = new BeamHierarchy(beams, building, uprights);
        hierarchy.Erect([Rule.BothEnds]);
        hierarchy.JoinRuns();
        hierarchy.Erect(Enum.GetValues<Rule>());

        // What is left reaches no support by these rules. It keeps all its holds, and the order of loading picks.
        var left = hierarchy._pending.SelectMany(run => run.Beams);
        return hierarchy._settled.Values.Concat(
            left.Select(beam => new LoadPath(
                beam,
                hierarchy._holds[beam].ConvertAll(hold => hold.Bearing),
                Spanning.AlongLine
            ))
        );
    }

    private static bool Suffices(Rule rule, BeamRun run, List<Bearing> bearings) =>
        rule switch
        {
            Rule.BothEnds => run.Overhang(bearings).AtMost(Math.Min(BeamHolds.EndZone, run.Line.Length / 3)),
            Rule.Overhanging or Rule.UnderItsTip => run.IsStable(bearings)
                && run.Overhang(bearings).AtMost(Sizes.LongestCantilever),
            Rule.AnyOverhang => run.IsStable(bearings),
            Rule.FixedToUpright => bearings.Exists(bearing => bearing.Support!.Role != StructuralRole.Beam),
            _ => bearings.Count > 0,
        };

    /// <summary>Whether a run must wait for a beam under it that is not yet held itself.</summary>
    private static bool WaitsFor(Hold hold, Rule rule) =>
        rule switch
        {
            Rule.BothEnds or Rule.Overhanging => hold.Kind is HoldKind.Over or HoldKind.Framed,
            Rule.UnderItsTip => hold.Kind is HoldKind.Over,
            _ => false,
        };

    private static bool IsAtItsEnd(Hold joint) =>
        BeamHolds.IsAtEnd(joint.Other.Lines[0], joint.Other.Lines[0].Along(joint.Bearing.Line.From));

    /// <summary>
    /// Tries the surest rule first. Whenever one finds supports for a beam, starts again from the surest.
    /// </summary>
    private void Erect(Rule[] surestFirst)
    {
        var foundSupports = true;
        while (foundSupports && _pending.Count > 0)
        {
            foundSupports = surestFirst.Any(TryRule);
        }
    }

    private bool TryRule(Rule rule)
    {
        var found = InParallel.Map(_pending, run => BearingsBy(rule, run));
        List<BeamRun> left = [];
        foreach (var (run, bearings) in _pending.Zip(found))
        {
            if (bearings is null)
            {
                left.Add(run);
                continue;
            }

            foreach (var beam in run.Beams)
            {
                _settled[beam] = new(beam, bearings, Spanning.AlongLine) { Span = SpanOf(beam, bearings) };
            }
        }

        var tookSome = left.Count < _pending.Count;
        _pending = left;
        return tookSome;
    }

    private PlanLine SpanOf(Body beam, List<Bearing> bearings)
    {
        var line = beam.Lines[0];
        var span = new Stretch(0, line.Length);
        foreach (var bearing in bearings.Where(bearing => bearing.Line.IsPoint && beam.Lines.Count == 1))
        {
            if (_holds[beam].Exists(hold => hold.Other == bearing.Support && hold.Kind != HoldKind.InLine))
            {
                span = span.Including(line.Along(bearing.Line.From));
            }
        }

        return line.Part(span);
    }

    private void JoinRuns()
    {
        var beams = _pending.ConvertAll(run => run.Beams[0]);
        var places = beams.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        var sets = new DisjointSets(beams.Count);
        foreach (var (place, beam) in beams.Index())
        {
            foreach (var joint in _holds[beam].Where(hold => hold.Kind == HoldKind.InLine))
            {
                // Chords of a curve are each nearly in line with the next, but make no plane.
                if (
                    places.TryGetValue(joint.Other, out var other)
                    && beams[sets.Find(place)].Lines[0].IsParallelTo(beams[sets.Find(other)].Lines[0])
                )
                {
                    sets.Union(place, other);
                }
            }
        }

        _pending = [.. sets.Groups().Select(group => new BeamRun([.. group.Select(place => beams[place])]))];
    }

    /// <summary>The bearings of a run, if this rule can settle it.</summary>
    private List<Bearing>? BearingsBy(Rule rule, BeamRun run)
    {
        var all = HoldsOf(run);
        bool IsReady(Hold hold) => hold.Other.Role != StructuralRole.Beam || _settled.ContainsKey(hold.Other);
        if (all.Exists(hold => !IsReady(hold) && WaitsFor(hold, rule)))
        {
            return null;
        }

        var ready = all.FindAll(IsReady);
        var bearings = ready.Where(hold => hold.IsSure).Select(hold => hold.Bearing).ToList();
        var spare = ready
            .Where(hold => hold.Kind == HoldKind.Mutual || (hold.Kind == HoldKind.InLine && !IsAtItsEnd(hold)))
            .Select(hold => hold.Bearing)
            .ToList();

        // An end that nothing surer holds takes what it meets.
        var held = run.HeldBy(bearings);
        bool IsAtFreeEnd(double place) => run.IsNearEnd(place) && held?.GapTo(place).AtMost(BeamHolds.EndZone) != true;
        bearings.AddRange(spare.Where(bearing => IsAtFreeEnd(run.PlaceOf(bearing))));
        if (rule != Rule.BothEnds && !run.IsStable(bearings))
        {
            bearings.AddRange(BackSpans(run, ready, bearings));
        }

        if (rule is not (Rule.BothEnds or Rule.Overhanging) && !run.IsStable(bearings))
        {
            bearings.AddRange(spare);
        }

        if (rule == Rule.OnSoilOrPartition)
        {
            return OnSoilOrPartition(run, ready, bearings);
        }

        return Suffices(rule, run, bearings) ? run.Surest(bearings) : null;
    }

    /// <summary>Without those between its own beams, and without the posts that stand on them.</summary>
    private List<Hold> HoldsOf(BeamRun run)
    {
        if (run.Beams is [var only])
        {
            return _holds[only];
        }

        var own = run.Beams.ToHashSet();
        bool IsOwn(Body other) =>
            own.Contains(other)
            || (
                other.Role == StructuralRole.Column
                && _uprights[other].Bearings.Any(bearing => bearing.Support is { } under && own.Contains(under))
            );
        return [.. run.Beams.SelectMany(beam => _holds[beam]).Where(hold => !IsOwn(hold.Other))];
    }

    /// <summary>A cantilever is held by the supports of the beam that it runs on from.</summary>
    private List<Bearing> BackSpans(BeamRun run, List<Hold> ready, List<Bearing> own)
    {
        var held = run.HeldBy(own);
        return
        [
            .. ready
                .Where(joint => joint.Kind == HoldKind.InLine)
                .Where(joint => held?.GapTo(run.PlaceOf(joint.Bearing)).AtMost(Sizes.LongestCantilever) != false)
                .SelectMany(joint => _settled[joint.Other].Bearings)
                .Where(bearing => bearing.Support is not null)
                .Select(bearing => bearing with { Line = run.Line.Part(run.Line.Beside(bearing.Line)) }),
        ];
    }

    private List<Bearing>? OnSoilOrPartition(BeamRun run, List<Hold> ready, List<Bearing> bearings)
    {
        var lowest = run.Beams.MinBy(beam => beam.Bottom)!;
        if (_soil.IsUnder(lowest))
        {
            // A sloping member has only its lower end on the ground.
            var line = lowest.Lines[0];
            var lowerEnd = lowest.ExtentAt(line.From).Bottom < lowest.ExtentAt(line.To).Bottom ? line.From : line.To;
            return run.Surest([
                .. bearings,
                new(null, lowest.IsLevel ? run.Line : PlanLine.At(lowerEnd), lowest.Bottom),
            ]);
        }

        var partitions = ready.Where(hold => hold.Kind == HoldKind.Partition).Select(hold => hold.Bearing);
        List<Bearing> all = [.. bearings, .. partitions];
        return run.IsStable(all) ? run.Surest(all) : null;
    }
}
