using IS875Bim.Geometry.Indexing;
using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Structure.Members;
using IS875Bim.Structure.TakeDown.Flow;
using IS875Bim.Structure.TakeDown.Panels;
using IS875Bim.Survey;

namespace IS875Bim.Structure.TakeDown.Stage;

/// <summary>Draws up the plan of each floor. Typical floors share their outlines.</summary>
internal sealed class PlanDrafter(IReadOnlyList<Outflow> flows, SlabLayouts layouts, GridNames grid)
{
    /// <summary>In m. A narrower panel is the rim of a slab outside its edge beams, and is not drawn.</summary>
    private const double NarrowestPanel = 0.2;

    private readonly Dictionary<Panel, List<(int Bearing, Region Outline)>> areas = new(
        ReferenceEqualityComparer.Instance
    );

    /// <summary>A floor that has neither slab nor beam has no plan.</summary>
    public IReadOnlyList<TakeDownPlan> Of(IReadOnlyList<Floor> floors)
    {
        var inOrder = flows.OrderBy(flow => flow.Body.Element.Index).ToList();
        var lying = inOrder
            .Where(flow => flow.Body.Role is StructuralRole.Deck or StructuralRole.Beam)
            .ToLookup(flow => FloorOf(flow.Body, floors));
        var standing = inOrder
            .Where(flow => flow.Body.Role == StructuralRole.Wall && (!flow.Body.IsBearingWall || flow.Imposed == 0))
            .ToLookup(flow => floors.Under(flow.Body.Bottom));
        return
        [
            .. floors
                .Index()
                .Where(floor => lying.Contains(floor.Index))
                .Select(floor => PlanOf(floor.Item, [.. lying[floor.Index]], standing[floor.Index])),
        ];
    }

    /// <summary>A stair is drawn on the floor that it climbs to.</summary>
    private static int FloorOf(Body body, IReadOnlyList<Floor> floors) =>
        body.IsStair
            ? Math.Min(floors.Count - 1, floors.Count(floor => !(body.Top - floor.Level).AtMost(Tolerances.Upright)))
            : floors.Nearest(body.Level);

    private static PlanWall WallOf(Outflow wall, bool isUnder) =>
        new(wall.Body.Element, wall.Body.Plan, isUnder, wall.Dead / wall.Body.Run, wall.Imposed / wall.Body.Run);

    private TakeDownPlan PlanOf(Floor floor, List<Outflow> lying, IEnumerable<Outflow> standing)
    {
        var decks = lying.FindAll(flow => flow.Body.Role == StructuralRole.Deck);
        var holding = lying
            .SelectMany(flow => flow.Path.Supports)
            .Where(support => support.IsUpright)
            .Distinct()
            .OrderBy(support => support.Element.Index)
            .ToLookup(support => support.Role, support => flows[support.Number]);
        var under = holding[StructuralRole.Wall].ToList();
        var beams = lying.SelectMany(flow => flow.Diagrams);
        return new(
            floor.Name,
            floor.Level,
            [.. decks.SelectMany(deck => PanelsOf(deck.Path))],
            Region.UnionOf(decks.Select(deck => deck.Body.OnSoil)),
            [
                .. beams.Select(beam => new PlanBeam(
                    beam.Element,
                    beam.Element.Body.Footprint,
                    beam.Line.Start,
                    beam.Line.End
                )),
            ],
            [
                .. under.Select(wall => WallOf(wall, isUnder: true)),
                .. standing
                    .ExceptBy(under.Select(wall => wall.Body), wall => wall.Body)
                    .Select(wall => WallOf(wall, isUnder: false)),
            ],
            [.. holding[StructuralRole.Column].Select(ColumnOf)]
        );
    }

    private PlanColumn ColumnOf(Outflow flow)
    {
        var column = flow.Body;
        return new(
            column.Element,
            column.Plan,
            grid.Of(column, column.CentreAt(column.Bottom)),
            flow.Dead,
            flow.Imposed
        );
    }

    private List<PlanPanel> PanelsOf(LoadPath path)
    {
        var deck = path.Body;
        if (path.Bearings.All(bearing => bearing.Bed is not null))
        {
            return [];
        }

        if (path.Spanning != Spanning.ByPanels)
        {
            var edge = path.Bearings.MaxBy(bearing => bearing.Line.Length)!.Line;
            return
            [
                new(deck.Element, 1, deck.Plan, SpanKind.OneWay, edge.IsPoint ? deck.Shape.Axis : edge.Axis.Left, []),
            ];
        }

        var panels = layouts.Of(path).Panels;
        List<PlanPanel> drawn = [];
        foreach (var (panel, name) in panels.Zip(SlabLayouts.Name(deck, panels.Select(panel => panel.Outline))))
        {
            if (!(2 * panel.Outline.Area / panel.Outline.Perimeter).AtMost(NarrowestPanel))
            {
                var parts = AreasOf(panel)
                    .ConvertAll(area => new TributaryArea(path.Bearings[area.Bearing].Support?.Element, area.Outline));
                drawn.Add(new(name.Element, name.Number, panel.Outline, panel.Kind, panel.Direction, parts));
            }
        }

        return drawn;
    }

    private List<(int Bearing, Region Outline)> AreasOf(Panel panel)
    {
        if (!areas.TryGetValue(panel, out var found))
        {
            areas[panel] = found = [
                .. from side in panel.Sides
                group side by side.Catchment.Support.Bearing into sides
                let cells = sides
                    .SelectMany(side => side.Catchment.Cells)
                    .Distinct()
                    .Select(cell => Region.Of(cell).Offset(1e-4))
                select (sides.Key, Region.UnionOf(cells).Intersect(panel.Outline)),
            ];
        }

        return found;
    }
}
