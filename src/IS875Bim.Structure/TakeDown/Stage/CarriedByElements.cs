using IS875Bim.Model;
using IS875Bim.Structure.TakeDown.Flow;
using IS875Bim.Structure.TakeDown.Statics;
using IS875Bim.Survey;

namespace IS875Bim.Structure.TakeDown.Stage;

/// <summary>Gathers what each element carries and brings to the ground, from the bodies that it is part of.</summary>
internal sealed class CarriedByElements(IReadOnlyList<Outflow> flows, IReadOnlyList<Floor> floors, bool hasSnow)
{
    /// <summary>In kN. Less wind or relief is not reported.</summary>
    private const double LeastWind = 0.005,
        LeastRelief = 0.05;

    /// <summary>In model order, and the pieces of each from the lowest up.</summary>
    private readonly List<List<InBody>> _elements =
    [
        .. flows
            .SelectMany(flow => flow.Shares, (flow, share) => new InBody(flow, share))
            .OrderBy(piece => piece.Share.Element.Index)
            .ThenBy(piece => piece.Flow.Body.Bottom)
            .GroupBy(piece => piece.Share.Element, (_, pieces) => pieces.ToList()),
    ];

    public Dictionary<Element, CarriedLoad> Carried() =>
        _elements.Select(pieces => pieces[0].Share.Element).Zip(InParallel.Map(_elements, CarriedBy)).ToDictionary();

    public List<Support> Supports(GridNames grid) =>
        [
            .. _elements
                .Select(pieces => pieces.FindAll(piece => piece.Share.Grounded is not null))
                .Where(grounded => grounded.Count > 0)
                .Select(grounded => SupportOf(grounded, grid)),
        ];

    private static CarriedWind? WindOf(in Load load)
    {
        var up = load.Wind?.Max(force => force.Z) ?? 0;
        var down = -load.Wind?.Min(force => force.Z) ?? 0;
        return Math.Max(up, down) < LeastWind ? null : new(Math.Max(0, up), Math.Max(0, down));
    }

    private static double? ReliefOf(in Load load) => load.Relief < LeastRelief ? null : load.Relief;

    private static Load Sum(IEnumerable<Load> loads)
    {
        var sum = default(Load);
        foreach (var load in loads)
        {
            sum.Add(load);
        }

        return sum;
    }

    /// <summary>By their places in the list of elements; null for the ground alone.</summary>
    private static List<int>? SupportsOf(List<InBody> pieces)
    {
        var places = pieces
            .SelectMany(piece => piece.Flow.Path.Bearings)
            .Where(bearing => bearing is { IsBackSpan: false, Support: not null })
            .Select(bearing => bearing.Support!.ElementAt(bearing.Line.Middle.At(bearing.Z)).Index)
            .Where(place => place != pieces[0].Share.Element.Index)
            .Distinct()
            .Order()
            .ToList();
        return places.Count == 0 ? null : places;
    }

    private CarriedLoad CarriedBy(List<InBody> pieces)
    {
        var lowest = pieces[0].Flow;
        var body = lowest.Body;
        var total = Sum(pieces.Select(piece => piece.Share.Entering));
        var wind = WindOf(total);
        var relief = ReliefOf(total);
        var storeys =
            body.IsUpright && pieces.Exists(piece => piece.Flow.ImposedKept is not null) ? ByStorey(pieces) : null;
        var kept = storeys is [.., { Imposed: > 0 } foot] ? foot.ImposedReduced / foot.Imposed : lowest.ImposedKept;
        return new(total.Dead, total.Imposed, hasSnow ? total.Snow : null)
        {
            ImposedReduced = (storeys is null ? kept : kept ?? 1) * total.Imposed,
            ImposedUnderSnow = hasSnow ? total.UnderSnow : null,
            ImposedRelief = relief,
            LeastDead = wind is null && relief is null ? null : total.LeastDead,
            Wind = wind,
            ByStorey = storeys,
            RestsOn = body.IsStructure ? SupportsOf(pieces) : null,
            BearingWall =
                body.Role == StructuralRole.Wall ? pieces.Exists(piece => piece.Flow.Body.IsBearingWall) : null,
            PathAssumed = pieces.Exists(piece => piece.Flow.Path.Bearings.Any(bearing => bearing.IsAssumed))
                ? true
                : null,
            Line = lowest.Diagrams.FirstOrDefault(diagram => diagram.Element == pieces[0].Share.Element).Line,
        };
    }

    /// <summary>The load at the foot of each storey of a column or wall, from the top down.</summary>
    private List<StoreyLoad> ByStorey(List<InBody> pieces) =>
        [
            .. pieces
                .GroupBy(piece => floors.Under(piece.Flow.Body.Bottom))
                .Reverse()
                .Select(storey => new StoreyLoad(
                    floors[storey.Key].Name,
                    storey.Sum(piece => piece.AtFoot.Dead),
                    storey.Sum(piece => piece.AtFoot.Imposed),
                    storey.Sum(piece => piece.AtFoot.Imposed * (piece.Flow.ImposedKept ?? 1)),
                    hasSnow ? storey.Sum(piece => piece.AtFoot.Snow) : null
                )),
        ];

    /// <summary>A beam's reduction is for the beam alone, and does not reach its support.</summary>
    private Support SupportOf(List<InBody> grounded, GridNames grid)
    {
        var body = grounded[0].Flow.Body;
        var element = grounded[0].Share.Element;
        var load = Sum(grounded.Select(piece => piece.Share.Grounded!.Value));
        var reduced = grounded.Sum(piece =>
            piece.Share.Grounded!.Value.Imposed * (body.Role == StructuralRole.Beam ? 1 : piece.Flow.ImposedKept ?? 1)
        );
        var at = body.Role switch
        {
            StructuralRole.Column => body.CentreAt(body.Bottom),
            StructuralRole.Fitting => element.Bounds.Plan.Centre,
            _ => element.Body.Footprint.IsEmpty ? element.Bounds.Plan.Centre : element.Body.Footprint.Centroid,
        };
        return new(
            element.File,
            element.Id,
            element.GlobalId,
            element.Class,
            element.Name,
            at.At(element.Bounds.Min.Z),
            load.Dead,
            load.Imposed,
            reduced,
            hasSnow ? load.Snow : null,
            Unsupported: grounded.Exists(piece => piece.Flow.Path.Bearings.Count == 0)
        )
        {
            Grid = grid.Of(body, at),
            LeastDead = load.LeastDead,
            ImposedRelief = ReliefOf(load),
            ImposedUnderSnow = hasSnow ? load.UnderSnow : null,
            Wind = WindOf(load),
        };
    }

    /// <summary>An element's part in one body.</summary>
    private sealed record InBody(Outflow Flow, ElementShare Share)
    {
        public Load AtFoot => Share.AtFoot?.Value ?? Share.Entering;
    }
}
