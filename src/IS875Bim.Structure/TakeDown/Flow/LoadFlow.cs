using IS875Bim.Model;
using IS875Bim.Standard.Imposed;
using IS875Bim.Structure.Members;
using IS875Bim.Structure.TakeDown.Panels;
using IS875Bim.Structure.TakeDown.Statics;
using IS875Bim.Survey;

namespace IS875Bim.Structure.TakeDown.Flow;

/// <summary>Passes loads from body to body. Every rule shares out the whole of a load, so none is lost.</summary>
internal sealed class LoadFlow(LoadPaths paths, OwnLoads own, SlabLayouts layouts)
{
    private readonly List<Parcel>?[] _arriving = new List<Parcel>?[paths.All.Count];

    /// <summary>Whether to keep <see cref="Outflow.ForFrame"/>, which takes much memory.</summary>
    public required bool IsForFrame { get; init; }

    /// <summary>In the order of the bodies.</summary>
    public Outflow[] Run()
    {
        var flows = new Outflow[_arriving.Length];
        foreach (var tier in paths.Tiers)
        {
            foreach (var (outflow, leaving) in InParallel.Map(tier, body => Pass(paths[body])))
            {
                flows[outflow.Body.Number] = outflow;
                _arriving[outflow.Body.Number] = null;
                foreach (var parcel in leaving)
                {
                    if (parcel.Over!.Support is { } support)
                    {
                        (_arriving[support.Number] ??= []).Add(parcel);
                    }
                }
            }
        }

        return flows;
    }

    private static Load Sum(IEnumerable<Parcel> parcels)
    {
        var sum = default(Load);
        foreach (var parcel in parcels)
        {
            sum.Add(parcel.Load);
        }

        return sum;
    }

    /// <summary>Part 2, 3.2.1 is for columns, walls and foundations, and 3.2.2 for beams.</summary>
    private static double? ImposedKept(Body body, in Load total, int spans)
    {
        double? reduced = body.Role switch
        {
            StructuralRole.Footing or StructuralRole.Column => total.ReducedForColumn,
            StructuralRole.Wall when body.IsBearingWall || total.Imposed > 0 => total.ReducedForColumn,
            StructuralRole.Beam when total.FloorArea > 0 && total.FromFloor > 0 => total.Imposed
                - (total.FromFloor * FloorReduction.ForBeam(total.FloorArea / spans).Value / 100),
            StructuralRole.Beam => total.Imposed,
            _ => null,
        };
        return reduced is not null && total.Imposed == 0 ? 1 : reduced / total.Imposed;
    }

    private static double FloorLoadIn(List<Parcel> arrived) =>
        arrived
            .Where(parcel =>
                parcel.From is { IsStair: true }
                || (parcel.From!.Role != StructuralRole.Wall && parcel.Load.Floors != 0)
            )
            .Sum(parcel => parcel.Load.Dead + parcel.Load.Imposed);

    /// <summary>
    /// What leaves a column or wall bears its reduction with it, and no beam below may reduce it again.
    /// </summary>
    private static Parcel Reduced(Parcel parcel, double kept)
    {
        var load = parcel.Load with { FromFloor = 0, FloorArea = 0, ReducedAbove = kept * parcel.Load.Imposed };
        var reduced = parcel.With(load, parcel.Over);
        reduced.From = parcel.From;
        reduced.IsFromFrame = parcel.IsFromFrame;
        return reduced;
    }

    private (Outflow Outflow, List<Parcel> Leaving) Pass(LoadPath path)
    {
        var body = path.Body;
        var (starting, byPart) = own.StartingOn(path);
        var arrived = _arriving[body.Number] ?? [];
        List<Parcel> parcels = [.. starting, .. arrived];
        List<Parcel> leaving = [];
        var total = Sum(parcels);
        var spans = Share(path, parcels, leaving);

        var kept = ImposedKept(body, total, spans);
        if (kept is not null && body.Role != StructuralRole.Beam && total.Imposed != 0)
        {
            leaving = leaving.ConvertAll(parcel => Reduced(parcel, kept.Value));
        }

        // What nothing holds keeps its load, and stands in the list of supports.
        var grounded = path.Bearings.Count == 0 ? parcels : leaving.FindAll(parcel => parcel.Over!.Support is null);
        if (path.Bearings.Count == 0 && parcels.Count == 0)
        {
            grounded = [new(Spread.At(body.Bounds.Plan.Centre), total)];
        }

        var mayBeInFrame = body.IsMember || body.IsBearingWall || body.Role == StructuralRole.Footing;
        var laid = mayBeInFrame ? parcels.FindAll(parcel => !parcel.IsOwnWeight) : [];
        var outflow = new Outflow(
            path,
            total.Dead,
            total.Imposed,
            new ElementSharing(body).Share(byPart, arrived, grounded)
        )
        {
            ImposedKept = kept,
            FloorLoad = body.Role == StructuralRole.Wall ? FloorLoadIn(arrived) : 0,
            Diagrams = body.Role == StructuralRole.Beam ? DiagramsOf(path, laid, total) : [],
            ForFrame = IsForFrame && mayBeInFrame ? FrameLoading.For(body, own.WeightOf(body), laid, leaving) : null,
        };
        return (outflow, leaving);
    }

    /// <summary>A spliced beam is drawn length by length, so that each element has the diagram of its own.</summary>
    private List<(Element, LoadDiagram)> DiagramsOf(LoadPath path, List<Parcel> laid, Load total)
    {
        var beam = path.Body;
        var perMetre = own.WeightOf(beam) / (beam.Lines.Count == 1 ? path.Span.Length : beam.Run);
        if (beam.Parts.Count == 1 || beam.IsBuiltUp)
        {
            return [(beam.Element, Diagrams.Of(path, perMetre, laid, total))];
        }

        var lengths = beam.Parts.OrderBy(part => path.Span.Along(part.Centroid.XY)).ToList();
        double[] joints = [0, .. lengths.Skip(1).Select(part => path.Span.BoxOf(part.Plan).Min.X), path.Span.Length];
        List<(Element, LoadDiagram)> diagrams = [];
        foreach (var (i, part) in lengths.Index())
        {
            int LengthAt(Parcel parcel) =>
                joints[1..^1].Count(joint => joint <= path.Span.Along(parcel.Spread.Centroid));
            var length = path with { Span = path.Span.Part(new(joints[i], joints[i + 1])) };
            var onIt = laid.FindAll(parcel => !parcel.Spread.IsPoint || LengthAt(parcel) == i);
            diagrams.Add((part.Element, Diagrams.Of(length, perMetre, onIt, total)));
        }

        return diagrams;
    }

    /// <summary>What has come by way of the frame is kept apart from the rest. Returns the number of spans.</summary>
    private int Share(LoadPath path, List<Parcel> parcels, List<Parcel> leaving)
    {
        var isFrame = path.Body.IsMember || path.Body.IsShearWall;
        var isMixed = !isFrame && parcels.Exists(parcel => parcel.IsFromFrame);
        var spans = 1;
        foreach (var isFromFrame in isMixed ? (ReadOnlySpan<bool>)[false, true] : [isFrame])
        {
            var some = isMixed ? parcels.FindAll(parcel => parcel.IsFromFrame == isFromFrame) : parcels;
            var first = leaving.Count;
            if (some.Count > 0 && path.Bearings.Count > 0)
            {
                spans = ShareBy(path, some, leaving);
            }

            for (var i = first; i < leaving.Count; i++)
            {
                leaving[i].From = path.Body;
                leaving[i].IsFromFrame = isFromFrame;
            }
        }

        return spans;
    }

    private int ShareBy(LoadPath path, List<Parcel> parcels, List<Parcel> leaving)
    {
        switch (path.Spanning)
        {
            case Spanning.AlongLine:
                return LineSharing.Share(path, parcels, leaving);
            case Spanning.ByPanels:
                PanelSharing.Share(path, layouts, parcels, leaving);
                break;
            case Spanning.Rigid when path.Bearings is not [{ Line.IsPoint: true }]:
                RigidSharing.Share(path, parcels, leaving);
                break;
            default:
                var each = Sum(parcels).Times(1.0 / path.Bearings.Count);
                leaving.AddRange(
                    path.Bearings.Select(bearing => new Parcel(Spread.At(bearing.Line.From), each) { Over = bearing })
                );
                break;
        }

        return 1;
    }
}
