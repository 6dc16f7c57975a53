using IS875Bim.Model;
using IS875Bim.Settings;

namespace IS875Bim.Survey.Bodies;

/// <summary>
/// Turns the elements of a building into its bodies, so that two drawings of one building give the same structure.
/// <list type="number">
/// <item>The layers of a wall or slab, and the plates of a girder, are one body (<see cref="Assemblies"/>).</item>
/// <item>Slabs that touch in one plane are one plate (<see cref="Plates"/>).</item>
/// <item>Panels and courses in one plane are one wall (<see cref="WallPanels"/>).</item>
/// <item>The lengths of a spliced beam or column are one member (<see cref="Splices"/>).</item>
/// <item>Walls and columns are cut at the floors, and walls at the columns in them (<see cref="Cuts"/>).</item>
/// <item>The soil is found under slabs (<see cref="Soil"/>), and then which walls bear (<see cref="BearingWalls"/>).</item>
/// </list>
/// Bodies are numbered by their GlobalIds, so that no later choice can depend on the order of the file.
/// </summary>
internal static class BodyFinder
{
    /// <param name="drawn">A body for each element, as it is drawn.</param>
    /// <param name="floors">The building's floors.</param>
    /// <param name="rooms">Its rooms, which show a basement whose floor is not drawn.</param>
    /// <param name="ground">Its ground level.</param>
    /// <param name="settings">They may name an element apart from its neighbours.</param>
    public static Body[] Find(
        IReadOnlyList<Body> drawn,
        IReadOnlyList<Floor> floors,
        IReadOnlyList<Space> rooms,
        double ground,
        ProjectSettings settings
    )
    {
        var joiner = new Joiner(settings);
        var whole = Assemblies.Join(InOrder(drawn), joiner);
        var contacts = StructureIn(whole);
        var (plates, walls) = InParallel.Both(
            () => Plates.Join(whole.FindAll(body => body.Role == StructuralRole.Deck), contacts, joiner),
            () => WallPanels.Join(whole.FindAll(body => body.Role == StructuralRole.Wall), floors, contacts, joiner)
        );
        List<Body> joined =
        [
            .. whole.Where(body => !body.IsMember && body.Role is not (StructuralRole.Deck or StructuralRole.Wall)),
            .. new Splices(floors, contacts).Join(whole.FindAll(body => body.IsMember), joiner),
            .. plates,
            .. walls,
        ];

        var cuts = new Cuts(floors, contacts);
        var cut = InOrder(InParallel.Map(joined, cuts.Apply).SelectMany(pieces => pieces));
        Body[] bodies = [.. cut.Select((body, number) => body.With(number: number))];

        bodies = GroundSlabs.Mark(bodies, StructureIn(bodies), floors, rooms, ground, settings.TakeDown);
        contacts = StructureIn(bodies);
        return BearingWalls.Mark(bodies, contacts, new(bodies, contacts, ground), settings.TakeDown);
    }

    /// <summary>The search among those bodies that others may rest on.</summary>
    public static Contacts StructureIn(IEnumerable<Body> bodies) => new(bodies.Where(body => body.IsStructure));

    private static List<Body> InOrder(IEnumerable<Body> bodies) =>
        [.. bodies.OrderBy(body => body.Element.GlobalId, StringComparer.Ordinal)];
}
