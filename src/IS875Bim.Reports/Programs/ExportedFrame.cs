using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Structure.Frame;
using static IS875Bim.Reports.Wording;

namespace IS875Bim.Reports.Programs;

/// <summary>
/// A frame as every file for an analysis program gives it: in the building's own axes, with z = 0 at the ground, and
/// with the notes and combinations that go with it.
/// </summary>
internal sealed record ExportedFrame(string Title, SpaceFrame Frame)
{
    /// <summary>Coordinates go to a tenth of a millimetre, well within what the programs merge.</summary>
    public const int Decimals = 4;

    /// <summary>The sine of the lean up to which ETABS takes a bar as upright.</summary>
    private const double Upright = 1e-3;

    /// <summary>What the file opens with.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public IReadOnlyList<NamedLevel> Levels { get; init; } = [];

    public IReadOnlyList<CombinationLine> Combinations { get; init; } = [];

    /// <summary>Null unless the settings give all of it.</summary>
    public SeismicSettings? Seismic { get; init; }

    /// <summary>Where the origin is in the architect's world.</summary>
    public Vec3 Origin { get; init; }

    /// <summary>The direction of x in the architect's world.</summary>
    public Vec2 X { get; init; } = new(1, 0);

    /// <summary>Null for a building whose frame is not handed on.</summary>
    public static ExportedFrame? Of(ReportedBuilding building)
    {
        if (building.Result.Frame is not { HandedOn: { } frame } result)
        {
            return null;
        }

        var (outcome, ground) = (building.Outcome, building.Result.GroundLevel);
        var title = string.Join(", ", new[] { outcome.Results.Project, building.Result.Name }.Distinct());
        return new(title, InAxes(frame, building.Axes, ground))
        {
            Notes = [.. result.ToMend, .. NotesOn(building, result)],
            Levels = NamedLevel.AllOf(building),
            Combinations = CombinationLine.For(frame, outcome.Results.Combinations ?? []),
            Seismic = outcome.Settings.Seismic.IsGiven ? outcome.Settings.Seismic : null,
            Origin = (building.Axes.Corner + outcome.Model.Origin).At(ground),
            X = building.Axes.X,
        };
    }

    /// <summary>The way back to the architect's model.</summary>
    public static string Describe(Element element) =>
        $"{element.Class} #{Fixed(element.Id, 0)} {element.GlobalId} {element.Name}".TrimEnd();

    public bool IsUpright(Bar bar) => Frame.SpanOf(bar).Unit().XY.Length < Upright;

    /// <summary>
    /// How far a section is turned about its bar, in degrees from 0 up to 180 by the right-hand rule. At 0 its depth
    /// lies along x if the bar is upright, and else in the upright plane through the bar. STAAD and ETABS agree on
    /// this.
    /// </summary>
    public double TurnOf(Bar bar)
    {
        var along = Frame.SpanOf(bar).Unit();
        var across = along.Cross(IsUpright(bar) ? Vec3.UnitX : Vec3.UnitZ).Unit();
        var turn = Math.Atan2(bar.DepthAxis.Dot(across), bar.DepthAxis.Dot(across.Cross(along)));
        return (Math.Round(double.RadiansToDegrees(turn), 3) + 180) % 180;
    }

    private static IEnumerable<string> NotesOn(ReportedBuilding building, FrameResult result)
    {
        yield return $"Written by {Product}. The format has not been tried in STAAD or ETABS: check the totals given "
            + "with each load case against the program's own.";
        yield return EditionNote.Of(building.Outcome);
        yield return $"{building.Axes.Describe(building.Outcome.Model.Origin)} Heights are from the ground, at IFC z = "
            + $"{Fixed(building.Result.GroundLevel, 3)} m.";
        if (building.Result.SeismicWeight is { } seismic)
        {
            yield return $"The take-off's seismic weight is {Fixed(seismic.Total, 1)} kN. The mass here is all that "
                + "is on the frame, down to its supports, and nothing that stands on the ground beside it.";
        }

        if (result.SelfWeight is { } weight)
        {
            yield return $"The frame's own weight is left to the program. On centre lines it is "
                + $"{Fixed(weight.CentreLines, 1)} kN, with overlaps counted twice. The take-off has "
                + $"{Fixed(weight.TakeOff, 1)} kN. Slabs and masonry are loads, so add none as plates with weight.";
        }
    }

    private static SpaceFrame InAxes(SpaceFrame frame, AnalysisAxes axes, double ground)
    {
        return new(
            [.. frame.Joints.Select(joint => joint with { At = Point(joint.At) })],
            [.. frame.Bars.Select(bar => bar with { DepthAxis = Turned(bar.DepthAxis) })]
        )
        {
            Diaphragms = [.. frame.Diaphragms.Select(floor => floor with { Level = Rounded(floor.Level - ground) })],
            Cases = [.. frame.Cases.Select(TurnedCase)],
        };

        static double Rounded(double length) => Math.Round(length, Decimals) + 0.0;

        Vec3 Point(Vec3 model)
        {
            var plan = axes.Point(model.XY);
            return new(Rounded(plan.X), Rounded(plan.Y), Rounded(model.Z - ground));
        }

        Vec3 Turned(Vec3 vector) => axes.Direction(vector.XY).At(vector.Z);

        FrameLoadCase TurnedCase(FrameLoadCase loads) =>
            loads with
            {
                OnJoints = [.. loads.OnJoints.Select(load => load with { Force = Turned(load.Force) })],
                Points = [.. loads.Points.Select(load => load with { Force = Turned(load.Force) })],
                Lines =
                [
                    .. loads.Lines.Select(load => load with { AtFrom = Turned(load.AtFrom), AtTo = Turned(load.AtTo) }),
                ],
            };
    }
}
