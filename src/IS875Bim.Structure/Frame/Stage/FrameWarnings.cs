using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Structure.Frame.Lines;
using IS875Bim.Survey;
using static System.FormattableString;

namespace IS875Bim.Structure.Frame.Stage;

/// <summary>Says whether a frame stands and may be handed on, and what is wrong with it or assumed in it.</summary>
internal sealed class FrameWarnings(Building building, FrameSettings settings, SpaceFrame frame, FrameResult result)
{
    /// <summary>
    /// Of the load on the frame. Loose members that carry less are fittings: it is whole without them.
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

    private readonly FrameBalance _balance = result.Balance!;
    private readonly List<Mechanism> _free = [.. result.Mechanisms.Where(part => part.HeldBy is null)];
    private readonly List<Mechanism> _held = [.. result.Mechanisms.Where(part => part.HeldBy is not null)];
    private readonly Dictionary<(int, long), Element> _elements = building.Elements.ToDictionary(element =>
        (element.File, element.Id)
    );

    /// <summary>The take-down's warnings that columns, beams or floors are not drawn.</summary>
    public required IReadOnlyList<Diagnostic> Absences { get; init; }

    /// <summary>The supports above the plinth.</summary>
    public required IReadOnlyList<Joint> Aloft { get; init; }

    /// <summary>Where the model's zero is in the architect's world, in which places are given.</summary>
    public required Vec2 Origin { get; init; }

    private double LooseLoad => result.Loose.Sum(member => member.Load);

    private bool IsWhole => LooseLoad <= LooseShare * _balance.Load && _balance.SupportsInAir == 0;

    private bool Stands => _free.Count == 0 && IsWhole && Absences.Count == 0;

    private string Files =>
        Stands ? ""
        : settings.WriteAnyway ? " The analysis models are written as they are, because frame.write_anyway is set."
        : " No analysis model is written, unless frame.write_anyway is set; one from an earlier run is out of date.";

    public static FramedBuilding NoFrame(Building building, FormattableString reason, bool matters = false)
    {
        var verdict = $"{building.Name} has no frame to solve or to write as an analysis model: {Invariant(reason)}.";
        return new(new() { Verdict = verdict }, [Diagnostic.Raise("frame-none", $"{verdict}").WarningIf(matters)]);
    }

    public FramedBuilding Conclude()
    {
        List<Diagnostic> toMend = [.. Faults(), .. Stands ? Shortfalls() : [], .. Simplifications()];
        string[] heading = Stands ? [] : ["THIS FRAME DOES NOT STAND. Mend these first."];
        var concluded = result with
        {
            Verdict = Verdict(),
            Stands = Stands,
            HandedOn = Stands || settings.WriteAnyway ? frame : null,
            ToMend = [.. heading, .. Absences.Concat(toMend).Select(LineInFile)],
        };
        return new(concluded, [.. toMend, .. Remarks()]);
    }

    private static string LineInFile(Diagnostic fault) =>
        $"{fault.Message}{(fault.Example is null ? "" : $" See {fault.Example}.")} {fault.Advice}".TrimEnd();

    private static double Difference(FrameColumn column) =>
        Math.Abs(column.Dead + column.Imposed - column.TakeDownDead - column.TakeDownImposed);

    private string Verdict()
    {
        var state =
            Stands && _held.Count > 0 ? "stands, once some assumed pins are taken as held"
            : Stands ? "stands"
            : _free.Count > 0 ? "does not stand: part of it is a mechanism"
            : Absences.Count > 0 ? "is not whole: the model lacks part of the building's structure"
            : "is not whole";
        var loose = result.Loose.Count > 0 ? Invariant($" Loose members left out: {result.Loose.Count}.") : "";
        return Invariant($"The frame of {frame.Joints.Count} joints and {frame.Bars.Count} members {state}.{loose}");
    }

    /// <summary>A diagnostic of this frame, with the first of its elements as the example.</summary>
    private Diagnostic Raise(string code, FormattableString facts, IEnumerable<Element> elements, Vec3? place = null)
    {
        var subjects = elements.Distinct().ToList();
        var raised = Diagnostic.Raise(code, $"The frame of {building.Name} {Invariant(facts)}").About(subjects);
        if (place is not { } point)
        {
            return raised with { Example = subjects.FirstOrDefault()?.ToString() };
        }

        var plan = point.XY + Origin;
        var height = Invariant($"{point.Z - building.GroundLevel.Value:0.0} m above the ground");
        return raised with { Example = Invariant($"{subjects[0]} at x = {plan.X:0.0}, y = {plan.Y:0.0}, {height}") };
    }

    private Diagnostic OfMechanisms(string code, FormattableString facts, List<Mechanism> parts)
    {
        var largestFirst = parts.OrderByDescending(part => part.Members.Count).ToList();
        var members = largestFirst.SelectMany(part => part.Members);
        return Raise(code, facts, members.Select(member => frame.Bars[member - 1].Element!), largestFirst[0].At);
    }

    /// <summary>What keeps it from standing, or nearly does.</summary>
    private IEnumerable<Diagnostic> Faults()
    {
        if (_free.Count > 0)
        {
            var effect = result.Cases.Count == 0 ? "It has no reactions" : "Its reactions mean little";
            yield return OfMechanisms(
                "frame-mechanism",
                $"can move with next to nothing to resist. {effect}.{Files}",
                _free
            );
        }

        if (result.Loose.OrderByDescending(member => member.Load).ToList() is [var heaviest, ..] loose)
        {
            yield return Raise(
                "frame-loose",
                $"leaves out members that reach no support. Their load is put on the nearest members.{Files}",
                loose.Select(member => _elements[(member.File, member.Element)]),
                (heaviest.Start + heaviest.End) / 2
            ) with
            {
                LoadAtStake = LooseLoad,
            };
        }

        if (_held.Count > 0)
        {
            var remedies = string.Join("; ", _held.Select(part => part.HeldBy).Distinct());
            yield return OfMechanisms(
                "frame-mechanism-held",
                $"is a mechanism with the pins that were assumed. To solve it, {remedies}.",
                _held
            );
        }

        if (Aloft is [var first, ..])
        {
            var inAir = _balance.SupportsInAir > 0;
            var where = inAir ? $"in mid-air.{Files}" : "above the ground, where masonry is taken to hold it.";
            var supported = Aloft.SelectMany(joint => joint.Supported).Select(body => body.Element);
            yield return Raise("frame-support-aloft", $"has supports {where}", supported, first.At)
                .WarningIf(inAir || Aloft.Any(joint => joint.Restraint > Restraint.Vertical));
        }

        var worst = _free.Count == 0 ? result.Cases.MaxBy(loads => loads.Displacement) : null;
        if (worst is not null && worst.Displacement > Math.Max(LeastSway, SwayShare * frame.Height))
        {
            var bar = frame.Bars.First(bar => bar.Start == worst.Joint - 1 || bar.End == worst.Joint - 1);
            yield return Raise(
                "frame-displacement",
                $"moves by {worst.Displacement:0.00} m under {worst.Name}, so a linear analysis means little.",
                [bar.Element!],
                frame.Joints[worst.Joint - 1].At
            );
        }
    }

    /// <summary>What the building has and its frame has not.</summary>
    private IEnumerable<Diagnostic> Shortfalls()
    {
        var (takeDown, load, storeys, wind, weight, mass) = _balance;
        string[] lacks =
        [
            _balance.CarriesLoad ? "" : Invariant($" It carries {load:0} kN, but {takeDown:0} kN in the take-down."),
            _balance.CarriesWind ? "" : Invariant($" It takes {wind:0} kN of storey forces of {storeys:0} kN."),
            _balance.HasMass ? "" : Invariant($" It has {mass:0} kN of a seismic weight of {weight:0} kN."),
        ];
        var facts = string.Concat(lacks);
        return facts.Length == 0 ? [] : [Raise("frame-unbalanced", $"does not have the building's loads.{facts}", [])];
    }

    /// <summary>What the engineer must put right in the analysis program.</summary>
    private IEnumerable<Diagnostic> Simplifications()
    {
        // A girder meets its column a little below the floor where joists lie between it and the slab.
        var bent = frame.Bars.Where(bar => bar.Role is not BarRole.Column).SelectMany(bar => bar.Ends).ToHashSet();
        var bare = frame.Diaphragms.SelectMany(floor => floor.Joints).Except(bent).ToHashSet();
        bool IsOverGirder(Bar bar) => bent.Contains(bar.Start) && frame.LengthOf(bar).AtMost(Tolerances.ThroughFloor);
        var columns = ElementsOf(bar => bar.Role is BarRole.Column && bare.Contains(bar.End) && !IsOverGirder(bar));
        if (columns.Count > 0)
        {
            yield return Raise(
                "frame-flat-slab",
                $"has no slabs, so columns that only a slab meets get no moment from it, and sway too far.",
                columns
            );
        }

        if (ElementsOf(bar => bar is { Material.Family: BarFamily.Other, Role: not BarRole.Arm }) is [_, ..] others)
        {
            var modulus = MaterialChoice.Assumed.Modulus / 1000;
            yield return Raise("frame-material", $"has members whose modulus is assumed as {modulus:0} N/mm².", others);
        }
    }

    /// <summary>What is told in the report, but not in the files.</summary>
    private IEnumerable<Diagnostic> Remarks()
    {
        if (Absences.Count > 0)
        {
            yield return Raise("frame-not-whole", $"is only partly drawn, so its reactions mean little.{Files}", []);
        }

        if (result.Moves.OrderByDescending(move => move.Distance).ToList() is [var longest, ..] moves)
        {
            var moved = moves.Select(move => _elements[(move.File, move.Element)]);
            yield return Raise(
                    "frame-moved",
                    $"moves ends of members by up to {longest.Distance:0.00} m.",
                    moved,
                    longest.To
                )
                .WarningIf(longest.Distance > FarMove);
        }

        var least = SmallColumn * _balance.Load / Math.Max(1, result.Columns.Count);
        var far = result.Columns.Where(column => Math.Abs(column.DifferencePercent ?? 0) > LargeDifferencePercent);
        if (
            Stands
            && far.Where(row => Difference(row) > least).OrderByDescending(Difference).ToList() is [var worst, ..] rows
        )
        {
            var own = worst.Dead + worst.Imposed;
            var theirs = worst.TakeDownDead + worst.TakeDownImposed;
            yield return Raise(
                "frame-differs",
                $"gives a support {own:0} kN where the take-down, which knows no stiffness, gives {theirs:0} kN.",
                rows.Select(row => _elements[(row.File, row.Element)])
            ) with
            {
                LoadAtStake = rows.Sum(Difference),
            };
        }

        var concrete = ElementsOf(bar => bar.Material.Family is BarFamily.Concrete && settings.ConcreteGrade is null);
        if (concrete.FindAll(element => MaterialChoice.NamedGrade(element) is null) is [_, ..] ungraded)
        {
            var grade = MaterialChoice.UsualGrade;
            yield return Raise("frame-grade-assumed", $"is taken as M{grade} where no grade is named.", ungraded);
        }
    }

    private List<Element> ElementsOf(Func<Bar, bool> which) =>
        [.. frame.Bars.Where(which).Select(bar => bar.Element!).Distinct()];
}
