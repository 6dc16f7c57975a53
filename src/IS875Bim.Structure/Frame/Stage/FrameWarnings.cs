using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Structure.Frame.Lines;
using IS875Bim.Structure.Frame.Solving;
using IS875Bim.Structure.Members;
using IS875Bim.Survey;
using static System.FormattableString;

namespace IS875Bim.Structure.Frame.Stage;

/// <summary>Says whether a frame stands and may be handed on, and what is wrong with it or assumed in it.</summary>
internal sealed class FrameWarnings(
    Building building,
    FrameSettings settings,
    StandingFrame standing,
    FrameResult result,
    IReadOnlyDictionary<Element, Body> bodies
)
{
    /// <summary>
    /// Of the load on the frame. Loose members that carry less are fittings: the frame is whole without them.
    /// </summary>
    private const double LooseShare = 0.01;

    /// <summary>
    /// Continuity moves up to a quarter of a column's load to or from its neighbours. More needs a look.
    /// </summary>
    private const double LargeDifferencePercent = 30;

    /// <summary>A difference of less than this share of the mean column's load is too small to matter.</summary>
    private const double SmallColumn = 0.15;

    /// <summary>Of the frame's height: ten times the usual limit on sway in wind.</summary>
    private const double SwayShare = 1.0 / 50;

    /// <summary>The least displacement that is warned of, in m, however low the frame.</summary>
    private const double LeastSway = 0.2;

    /// <summary>In m. A member that is taken further than this is no longer where the architect drew it.</summary>
    private const double FarMove = 0.75;

    private readonly SpaceFrame _frame = standing.Frame;
    private readonly Dictionary<(int, long), Element> _elements = bodies.Keys.ToDictionary(element =>
        (element.File, element.Id)
    );
    private readonly double _load = -standing
        .Frame.Cases.Where(loads => loads.IsDead || loads.IsImposed)
        .Sum(loads => loads.Total.Z);

    /// <summary>The take-down's warning that part of the frame is not drawn, if it gave one.</summary>
    public Diagnostic? Missing { get; init; }

    /// <summary>Where the model's zero is in the architect's world, in which places are given.</summary>
    public Vec2 Origin { get; init; }

    private bool IsWhole => result.Loose.Sum(member => member.Load) <= LooseShare * _load;

    private bool Stands => standing.Stands && IsWhole && Missing is null;

    private string Files =>
        settings.WriteAnyway
            ? "The analysis models are written as they are, because frame.write_anyway is set."
            : "No analysis model is written, unless frame.write_anyway is set; one from an earlier run is out of date.";

    public static FramedBuilding NoFrame(Building building, string reason, bool floats)
    {
        var verdict = $"{building.Name} has no frame to solve or to write as an analysis model: {reason}.";
        return new(new() { Verdict = verdict }, [Diagnostic.Raise("frame-none", $"{verdict}").WarningIf(floats)]);
    }

    public FramedBuilding Conclude()
    {
        var toMend = new[] { Mechanisms(), Loose(), Held(), Sway(), FlatSlabs(), Unknown() }
            .OfType<Diagnostic>()
            .ToList();
        string?[] firstLines = [Stands ? null : "THIS FRAME DOES NOT STAND. Mend these first.", Missing?.Message];
        var concluded = result with
        {
            Verdict = Verdict(),
            Stands = Stands,
            HandedOn = Stands || settings.WriteAnyway ? _frame : null,
            ToMend = [.. firstLines.Concat(toMend.Select(each => each.Message)).OfType<string>()],
        };
        return new(
            concluded,
            [.. toMend, .. new[] { Withheld(), Moves(), Differences(), Assumptions() }.OfType<Diagnostic>()]
        );
    }

    private static string Count(int count, string noun) => Invariant($"{count} {noun}{(count == 1 ? "" : "s")}");

    private string Place(Vec3 point) =>
        Invariant(
            $"x = {point.X + Origin.X:0.0}, y = {point.Y + Origin.Y:0.0}, {point.Z - building.GroundLevel.Value:0.0} m above the ground"
        );

    private string Verdict()
    {
        var size = $"The frame of {Count(_frame.Joints.Count, "joint")} and {Count(_frame.Bars.Count, "member")}";
        var (free, held) = (
            result.Mechanisms.Count(each => each.HeldBy is null),
            result.Mechanisms.Count(each => each.HeldBy is not null)
        );
        var state = Stands
            ? held > 0
                ? "stands, once some assumed pins are taken as held"
                : "stands"
            : free > 0
                ? $"does not stand: it has {Count(free, "mechanism")}"
                : Missing is null
                    ? "is not whole"
                    : "is not whole: part of the building has no frame in the model";
        return $"{size} {state}.{(result.Loose.Count > 0 ? $" It leaves out {Count(result.Loose.Count, "loose member")}." : "")}";
    }

    private List<Element> ElementsOf(IEnumerable<Mechanism> mechanisms) =>
        [.. mechanisms.SelectMany(each => each.Members).Select(member => _frame.Bars[member - 1].Element!).Distinct()];

    private Diagnostic? Mechanisms()
    {
        var free = result
            .Mechanisms.Where(each => each.HeldBy is null)
            .OrderByDescending(each => each.Members.Count)
            .ToList();
        if (free.Count == 0)
        {
            return null;
        }

        var elements = ElementsOf(free);
        var effect =
            standing.Cases.Count == 0 ? "It has no reactions." : "It moves by metres, so its reactions mean little.";
        var message =
            $"The frame of {building.Name} has {Count(free.Count, "mechanism")}: {Count(elements.Count, "member")} can "
            + $"move with next to nothing to resist, such as {elements[0]} at {Place(free[0].At)}. {effect} {Files} Add the "
            + "missing bracing or supports to the model, or use frame.fixed_feet, frame.rigid_members or frame.leave_out.";
        return new Diagnostic(Severity.Warning, "frame-mechanism", message) { Setting = "frame.rigid_members" }.About(
            elements
        );
    }

    private Diagnostic? Loose()
    {
        if (result.Loose.MaxBy(member => member.Load) is not { } heaviest)
        {
            return null;
        }

        var load = result.Loose.Sum(member => member.Load);
        var message =
            $"The frame of {building.Name} has {Count(result.Loose.Count, "loose member")}, joined to nothing that "
            + $"reaches a support, such as {_elements[(heaviest.File, heaviest.Element)]} at {Place((heaviest.Start + heaviest.End) / 2)}. "
            + Invariant(
                $"They are left out, and their {load:0.0} kN is put on the nearest members. {(IsWhole ? "" : Files + " ")}"
            )
            + "Join them in the model, widen frame.gap, or name them in frame.leave_out.";
        var warning = new Diagnostic(Severity.Warning, "frame-loose", message)
        {
            Setting = "frame.gap",
            ForArchitect = true,
        };
        return warning.About(result.Loose.Select(member => _elements[(member.File, member.Element)]));
    }

    private Diagnostic? Withheld()
    {
        var message =
            $"The frame of {building.Name} is only partly drawn, so its reactions cannot be trusted. {Files} "
            + "Add the structural model as a second file.";
        return Missing is null
            ? null
            : new(Severity.Warning, "frame-not-whole", message) { Setting = "frame.write_anyway" };
    }

    private Diagnostic? Held()
    {
        var held = result
            .Mechanisms.Where(each => each.HeldBy is not null)
            .OrderByDescending(each => each.Members.Count)
            .ToList();
        if (held.Count == 0)
        {
            return null;
        }

        var remedies = held.GroupBy(each => each.HeldBy)
            .Select(alike =>
                $"{alike.Key} ({Count(alike.Count(), "place")}, such as {ElementsOf(alike)[0]} at {Place(alike.First().At)})"
            );
        var message =
            $"With the pins that were assumed, the frame of {building.Name} is a mechanism, most likely because its "
            + $"bracing is not drawn. To solve it, {string.Join("; ", remedies)}. The reactions and the analysis models rest on "
            + "this. Add the bracing, or design those joints for their moments and name them in frame.fixed_feet or frame.rigid_members.";
        return new Diagnostic(Severity.Warning, "frame-mechanism-held", message)
        {
            Setting = "frame.hold_assumed_pins",
        }.About(ElementsOf(held));
    }

    private Diagnostic? Sway()
    {
        if (
            !standing.Stands
            || result.Cases.MaxBy(each => each.Displacement) is not { } worst
            || worst.Displacement <= Math.Max(LeastSway, SwayShare * _frame.Height)
        )
        {
            return null;
        }

        var element = _frame.Bars.First(bar => bar.Start == worst.Joint - 1 || bar.End == worst.Joint - 1).Element!;
        var message =
            Invariant(
                $"The frame of {building.Name} moves by {worst.Displacement:0.00} m under {worst.Name}, at {element}, "
            )
            + $"{Place(_frame.Joints[worst.Joint - 1].At)}. That is far beyond any limit, and a linear analysis means little there. "
            + "Bracing, posts or walls are missing from the model, or its sections are too small.";
        return new Diagnostic(Severity.Warning, "frame-displacement", message).About(element);
    }

    /// <summary>Columns that a floor holds in plan, but that no beam meets there.</summary>
    private Diagnostic? FlatSlabs()
    {
        var bent = _frame
            .Bars.Where(bar => bar.Role is not BarRole.Column)
            .SelectMany(bar => new[] { bar.Start, bar.End });
        var bare = _frame.Diaphragms.SelectMany(floor => floor.Joints).Except(bent).ToHashSet();
        var columns = _frame
            .Bars.Where(bar => bar.Role is BarRole.Column && bare.Contains(bar.End))
            .Select(bar => bar.Element!)
            .Distinct()
            .ToList();
        if (columns.Count == 0)
        {
            return null;
        }

        var message =
            $"In {building.Name}, slabs rest straight on {Count(columns.Count, "column")}, such as {columns[0]}. The frame "
            + "has no slabs, so those columns get their loads but no moment from the floor: the sway is too large and the "
            + "wind's share in them is wrong. Model those slabs as plates in the analysis program.";
        return new Diagnostic(Severity.Warning, "frame-flat-slab", message).About(columns);
    }

    private Diagnostic? Unknown()
    {
        var others = _frame
            .Bars.Where(bar => bar is { Material.Family: BarFamily.Other, Role: not BarRole.Arm })
            .ToList();
        var elements = others.Select(bar => bar.Element!).Distinct().ToList();
        if (elements.Count == 0)
        {
            return null;
        }

        var message =
            $"The frame of {building.Name} has {Count(elements.Count, "member")} of neither concrete nor steel, such as "
            + Invariant(
                $"{elements[0]}. Their modulus is assumed as {others[0].Material.Modulus / 1000:0} N/mm², which sets how far "
            )
            + "they move and how they share load. Give the real one in the analysis program.";
        return new Diagnostic(Severity.Warning, "frame-material", message).About(elements);
    }

    private Diagnostic? Moves()
    {
        if (result.Moves.MaxBy(move => move.Distance) is not { } longest)
        {
            return null;
        }

        var message =
            $"To join the frame of {building.Name}, {Count(result.Moves.Count, "end")} of members had to cross a gap or "
            + Invariant(
                $"leave their bodies, the furthest by {longest.Distance:0.00} m: {_elements[(longest.File, longest.Element)]} at "
            )
            + $"{Place(longest.To)}. Their eccentricity is not in the frame. The 3D view marks them: check those joints.";
        var note = new Diagnostic(longest.Distance > FarMove ? Severity.Warning : Severity.Info, "frame-moved", message)
        {
            Setting = "frame.gap",
        };
        return note.About(result.Moves.Select(move => _elements[(move.File, move.Element)]).Distinct());
    }

    private Diagnostic? Differences()
    {
        static double Gap(FrameColumn column) =>
            Math.Abs(column.Dead + column.Imposed - (column.TakeDownDead + column.TakeDownImposed));

        var least = SmallColumn * _load / Math.Max(1, result.Columns.Count);
        var far = result
            .Columns.Where(column =>
                Math.Abs(column.DifferencePercent ?? 0) > LargeDifferencePercent && Gap(column) > least
            )
            .ToList();
        if (!Stands || far.MaxBy(Gap) is not { } worst)
        {
            return null;
        }

        var message =
            Invariant($"In {building.Name}, the frame and the take-down differ by over {LargeDifferencePercent} % at ")
            + $"{Count(far.Count, "support")}, such as {_elements[(worst.File, worst.Element)]}: "
            + Invariant(
                $"{worst.Dead + worst.Imposed:0} kN against {worst.TakeDownDead + worst.TakeDownImposed:0} kN. Stiff walls, "
            )
            + "transfer beams, plinth beams and the shortening of tall columns move load that a take-down cannot follow. "
            + "Size those footings for the larger figure, and check how the members above them are joined.";
        var warning = new Diagnostic(Severity.Warning, "frame-differs", message) { LoadAtStake = far.Sum(Gap) };
        return warning.About(far.Select(column => _elements[(column.File, column.Element)]));
    }

    private Diagnostic? Assumptions()
    {
        var concrete = _frame
            .Bars.Where(bar => bar.Material.Family is BarFamily.Concrete)
            .Select(bar => bar.Element!)
            .Distinct();
        var ungraded = concrete
            .Where(element => settings.ConcreteGrade is null && MaterialChoice.NamedGrade(bodies[element]) is null)
            .ToList();
        if (ungraded.Count == 0)
        {
            return null;
        }

        var message =
            $"The model names no grade for {Count(ungraded.Count, "concrete member")} of {building.Name}, such as "
            + Invariant(
                $"{ungraded[0]}. M{MaterialChoice.UsualGrade} is assumed, which sets their stiffness. Give frame.concrete_grade."
            );
        return new Diagnostic(Severity.Info, "frame-grade-assumed", message) { Setting = "frame.concrete_grade" }.About(
            ungraded
        );
    }
}
