using IS875Bim.Model;
using IS875Bim.Survey;

namespace IS875Bim.Structure.Members.Paths;

/// <summary>
/// Finds what bears each body of a building, in the order of erection: footings, columns and walls, the beams on them,
/// the slabs on those, and the flights and fittings. Last, any loop is broken. It knows no stiffness: where two bodies
/// could each carry the other, the rules say which does.
/// </summary>
internal static class PathFinder
{
    public static LoadPaths Find(Building building)
    {
        var byRole = building.Bodies.ToLookup(body => body.Role);
        var columns = new ColumnBearings(building.Contacts, building.Soil);
        var walls = new WallBearings(building.Contacts, building.Soil);
        var fixings = new Fixings(building);

        var paths = new LoadPaths(building.Bodies).With([
            .. Each(StructuralRole.Footing, columns.OfFooting),
            .. Each(StructuralRole.Column, columns.OfColumn),
            .. Each(StructuralRole.Wall, walls.Find),
            .. Each(StructuralRole.Fitting, fixings.Find),
        ]);
        paths = paths.With(BeamHierarchy.Settle([.. byRole[StructuralRole.Beam]], building, paths));
        paths = DeckBearings.AddTo(paths, [.. byRole[StructuralRole.Deck], .. byRole[StructuralRole.Finish]], building);
        return LoadOrder.WithoutLoops(paths, fixings);

        LoadPath[] Each(StructuralRole role, Func<Body, LoadPath> find) => InParallel.Map([.. byRole[role]], find);
    }
}
