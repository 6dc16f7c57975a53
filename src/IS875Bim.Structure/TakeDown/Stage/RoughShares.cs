using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Structure.TakeDown.Flow;
using IS875Bim.Survey;

namespace IS875Bim.Structure.TakeDown.Stage;

/// <summary>
/// A second route to the loads on the supports, which knows no load path.
/// <list type="number">
/// <item>The dead and imposed load of every body is dropped on to a grid over the plan.</item>
/// <item>Each cell goes to the nearest column or bearing wall of the lowest floor.</item>
/// <item>Each support is held against its share, alone and together with those that stand beside it.</item>
/// </list>
/// One-way floors and transfer beams take load past the nearest support, so only a gross difference fails.
/// </summary>
internal sealed class RoughShares
{
    /// <summary>The cells along the side of a square plan.</summary>
    private const int CellsAcross = 60;

    /// <summary>A support is far from its rough figure beyond this ratio, and this share of the load on all.</summary>
    private const double MostRatio = 3,
        LeastShare = 0.05;

    private static readonly AccountLine Near = new(
        "support-load-implausible",
        "Each support is near the weight that lies nearest to it"
    );

    private readonly Dictionary<(int X, int Y), double> _weights = [];
    private readonly double _cell;

    private RoughShares(Rectangle plan) =>
        _cell = Math.Max(Tolerances.Packing, Math.Sqrt(plan.Length * plan.Width) / CellsAcross);

    public static AccountLine Check(Building building, SurfaceLoads loads, List<Outflow> supports)
    {
        if (supports.Count < 2)
        {
            return Near.HasNothingToMeasure("Fewer than two columns or bearing walls stand on the ground.");
        }

        var grid = new RoughShares(building.Plan);
        foreach (var body in building.Bodies.Where(body => IsBorne(body, building.Soil)))
        {
            grid.Drop(body, body.Parts.Sum(part => part.Share * LoadOn(part, loads)));
        }

        var rough = grid.SharesOf(supports.ConvertAll(support => support.Body));
        var all = supports.Zip(rough, (flow, share) => new Compared(flow, share)).ToList();
        var significant = LeastShare * rough.Sum();
        var far = all.FindAll(one =>
            one.IsLifted || (one.Difference > significant && IsFar([one]) && IsFar(all.FindAll(one.IsBeside)))
        );
        var worst = (far.Count > 0 ? far : all).MaxBy(one => Math.Round(one.Difference, 1))!;
        var (flow, nearest) = worst;
        FormattableString found = $"{flow.Body} differs most: it carries {flow.Total:0} kN, for a rough {nearest:0}.";
        return far.Count == 0
            ? Near.Holds(found)
            : Near.Fails(found, far.Select(one => one.Flow.Body.Element), far.Sum(one => one.Difference));
    }

    private static bool IsFar(List<Compared> supports) =>
        supports.Sum(one => one.Flow.Total) / supports.Sum(one => one.Rough) is > MostRatio or < 1 / MostRatio;

    private static double LoadOn(BodyPart part, SurfaceLoads loads) =>
        (loads.Dead.GetValueOrDefault(part.Element)?.Weight ?? 0)
        + (loads.Imposed.GetValueOrDefault(part.Element)?.Total ?? 0);

    /// <summary>What stands on the soil loads no support, unless it is one.</summary>
    private static bool IsBorne(Body body, Soil soil) => PathAccount.Bears(body) || !soil.IsUnder(body);

    private void Drop(Body body, double load)
    {
        var places = PlacesOf(body);
        foreach (var place in places)
        {
            var cell = ((int)Math.Floor(place.X / _cell), (int)Math.Floor(place.Y / _cell));
            _weights[cell] = _weights.GetValueOrDefault(cell) + (load / places.Count);
        }
    }

    /// <summary>Points that are spread evenly over a body's plan, about a cell apart.</summary>
    private List<Vec2> PlacesOf(Body body)
    {
        if (!body.IsStructure && body.Role != StructuralRole.Finish)
        {
            return [body.Bounds.Plan.Centre];
        }

        var shape = body.Shape;
        List<Vec2> places =
        [
            .. from along in Steps(shape.Length)
            from across in Steps(shape.Width)
            select shape.Centre + (shape.Axis * along) + (shape.Axis.Left * across),
        ];
        return places.FindAll(body.Plan.Contains) is [_, ..] within ? within : [shape.Centre];
    }

    private IEnumerable<double> Steps(double length)
    {
        var count = (int)Math.Clamp(Math.Ceiling(length / _cell), 1, 4 * CellsAcross);
        return Enumerable.Range(0, count).Select(step => length * (((step + 0.5) / count) - 0.5));
    }

    private double[] SharesOf(List<Body> supports)
    {
        var shares = new double[supports.Count];
        foreach (var (cell, weight) in _weights)
        {
            var centre = new Vec2(cell.X + 0.5, cell.Y + 0.5) * _cell;
            shares[supports.Index().MinBy(support => support.Item.Plan.DistanceTo(centre)).Index] += weight;
        }

        return shares;
    }

    /// <summary>A support with its rough figure, in kN.</summary>
    private sealed record Compared(Outflow Flow, double Rough)
    {
        public double Difference => Math.Abs(Flow.Total - Rough);

        /// <summary>A long overhang can lift a support a little, but not by all that it should carry.</summary>
        public bool IsLifted => -Flow.Total > Rough;

        public bool IsBeside(Compared other) => Flow.Body.Plan.ComesWithin(other.Flow.Body.Plan, Sizes.ThickestWall);
    }
}
