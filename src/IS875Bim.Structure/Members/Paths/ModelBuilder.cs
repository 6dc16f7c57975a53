using IS875Bim.Geometry.Indexing;
using IS875Bim.Loads;
using IS875Bim.Loads.Dead;
using IS875Bim.Model;
using IS875Bim.Survey;

namespace IS875Bim.Structure.Members.Paths;

/// <summary>
/// Derives a building's structural model from its bodies. Each step needs those before it: the soil and the bearing
/// walls, then the columns and walls, the beams on them, the slabs on those, and last the flights and fittings.
/// </summary>
internal static class ModelBuilder
{
    public static StructuralModel Build(
        LoadContext context,
        Building building,
        IReadOnlyDictionary<Element, DeadLoad> dead
    )
    {
        var elements = building.Elements.Where(element => !element.Body.IsEmpty).Index().ToList();
        var carriers = InParallel.Map(elements, entry =>
            CarrierOf(
                entry.Item,
                context.Survey.IdentityOf(entry.Item),
                entry.Index,
                dead.GetValueOrDefault(entry.Item)
            )
        );
        var structure = new BoxIndex<Carrier>(carriers.Where(part => part.IsStructure), part => part.Element.Bounds);
        var soil = new Soil(building, carriers, structure);
        soil.MarkSlabs(context.Settings.TakeDown);
        BearingWalls.Mark(carriers, structure, soil, context.Settings.TakeDown);

        var (uprights, walls) = (new ColumnBearings(structure, soil), new WallBearings(structure, soil));
        Settle(StructuralRole.Footing, uprights.OfFooting);
        Settle(StructuralRole.Column, uprights.OfColumn);
        Settle(StructuralRole.Wall, walls.Of);
        BeamHierarchy.Settle(With(StructuralRole.Beam), new(structure), soil);
        new DeckBearings(structure, soil).Settle([.. With(StructuralRole.Deck), .. With(StructuralRole.Finish)]);

        var fixings = new Fixings(carriers, structure, soil);
        Settle(StructuralRole.Fitting, fixings.Of);
        var tiers = LoadOrder.Of(carriers, fixings);
        Array.ForEach(carriers, carrier => carrier.Spanning = SpanningOf(carrier));
        return new(carriers, tiers);

        Carrier[] With(StructuralRole role) => Array.FindAll(carriers, carrier => carrier.Role == role);

        void Settle(StructuralRole role, Func<Carrier, List<Bearing>> bearings) =>
            InParallel.Map(With(role), carrier => carrier.Bearings = bearings(carrier));
    }

    private static Carrier CarrierOf(Element element, ElementIdentity identity, int number, DeadLoad? dead) =>
        new(element, identity, number)
        {
            OwnWeight = dead is null ? 0 : dead.Weight - dead.Superimposed.Sum(area => area.Force),
        };

    private static Spanning SpanningOf(Carrier carrier) =>
        carrier.Role switch
        {
            StructuralRole.Fitting => Spanning.Hung,
            StructuralRole.Beam or StructuralRole.Wall => Spanning.AlongLine,
            _ => carrier.Spanning,
        };
}
