using IS875Bim.Geometry.Regions;
using IS875Bim.Loads;
using IS875Bim.Model;
using IS875Bim.Structure;
using IS875Bim.Survey;

namespace IS875Bim.Results.Checks;

/// <summary>
/// Holds the imposed loads against the patches of each floor: its plan is loaded, void or not drawn, and it is not
/// loaded as a roof where there is a floor over it. Slab that needs no load is left out of the plan: paving, strips
/// under walls, and what has no headroom. Before the loads are known, it tells only what is not drawn.
/// </summary>
internal sealed class FloorAccount
{
    private const string PlanRule = "A floor's plan = loaded + voids + not drawn";

    private static readonly AccountLine Loaded = new("floor-area-implausible", "Every slab has an imposed load");
    private static readonly AccountLine NotRoof = new("floor-loaded-as-roof", "No floor is loaded as a roof");

    private readonly CheckedBuilding _checked;

    public FloorAccount(CheckedBuilding building)
    {
        _checked = building;
        if (building.Result.Totals is null)
        {
            Lines = MissingFloors.Check(Floors, null) is { Result: AccountResult.Fails } missing ? [missing] : [];
            return;
        }

        var tallies = InParallel.Map(Floors, Tally);
        Areas = [.. tallies.Select(tally => tally.Areas)];
        Lines = [.. Areas.Select(PlanLine), UnloadedSlabs(tallies), FloorsAsRoofs(tallies)];
    }

    public IReadOnlyList<FloorAreas>? Areas { get; }

    public IReadOnlyList<AccountLine> Lines { get; }

    private IReadOnlyList<Floor> Floors => _checked.Building.Floors;

    /// <summary>The parts that are wide and large enough to be a floor.</summary>
    private static Region Sizeable(Region plan) =>
        plan.Area < Sizes.LargestLanding
            ? Region.Empty
            : Region.UnionOf(
                plan.Opened(Sizes.Headroom / 2).Pieces().Where(piece => piece.Area >= Sizes.LargestLanding)
            );

    private AccountLine PlanLine(FloorAreas areas, int index)
    {
        var unloaded = areas.Unloaded > 0 ? FormattableString.Invariant($" + {areas.Unloaded:0.0} with no load") : "";
        var line = new AccountLine(areas.Unloaded > 0 ? Loaded.Code : MissingFloors.Drawn.Code, PlanRule)
        {
            Where = areas.Name,
        }.Holds(
            $"{areas.Area:0.0} m² = {areas.Loaded:0.0} loaded + {areas.Voids:0.0} voids + {areas.Undrawn:0.0} not drawn{unloaded}"
        );
        return areas.Unloaded > 0 || Floors[index].MissingArea > 0 ? line with { Result = AccountResult.Fails } : line;
    }

    private static AccountLine UnloadedSlabs(FloorTally[] tallies)
    {
        var faulty = Array.FindAll(tallies, tally => !tally.Unloaded.IsEmpty);
        var floors = Array.ConvertAll(faulty, tally => tally.Floor);
        var area = faulty.Sum(tally => tally.Unloaded.Area);
        if (faulty.Length > 0)
        {
            return Loaded.Fails(
                $"{area:0} m² of slab on {floors.Names()} has no imposed load.",
                faulty.SelectMany(tally => DecksUnder(tally.Floor, tally.Unloaded)),
                null
            );
        }

        var loaded = tallies.Sum(tally => tally.Areas.Loaded);
        return loaded > 0 ? Loaded.Holds($"{loaded:0} m² is loaded.") : Loaded.HasNothingToMeasure("No slab is drawn.");
    }

    private static AccountLine FloorsAsRoofs(FloorTally[] tallies)
    {
        var faulty = Array.FindAll(tallies, tally => !tally.AsRoof.IsEmpty);
        var floors = Array.ConvertAll(faulty, tally => tally.Floor);
        var area = faulty.Sum(tally => tally.AsRoof.Area);
        return faulty.Length == 0
            ? NotRoof.Holds($"No roof load lies under a floor.")
            : NotRoof.Fails(
                $"{area:0} m² of {floors.Names()} is loaded as a roof, and has a floor over it.",
                faulty.SelectMany(tally => DecksUnder(tally.Floor, tally.AsRoof)),
                null
            );
    }

    private static IEnumerable<Element> DecksUnder(Floor floor, Region plan) =>
        floor
            .Decks.SelectMany(deck => deck.Parts)
            .Where(part => !part.Plan.Intersect(plan).IsEmpty)
            .Select(part => part.Element);

    private FloorTally Tally(Floor floor)
    {
        var elements = floor.Decks.SelectMany(deck => deck.Parts).Select(part => part.Element).ToHashSet();
        List<AreaLoad> loads = [.. elements.SelectMany(element => _checked.Of(element).Imposed?.Areas ?? [])];
        var tanks = _checked.Building.Fills.Where(fill => fill.Kind == FillKind.Water && elements.Contains(fill.Floor));
        var loaded = Region.UnionOf([.. loads.Select(load => load.Plan), .. tanks.Select(tank => tank.Plan)]);
        var suspended = Region.UnionOf(
            floor
                .Patches.Value.Where(patch => patch is { Deck: PatchDeck.Slab, IsOnSoil: false })
                .Select(patch => patch.Plan)
        );
        var unloaded = Sizeable(suspended.Subtract(loaded));
        var asRoof = Sizeable(Region.UnionOf(loads.Where(load => load.OnRoof).Select(load => load.Plan)));

        // Only what has a level slab over it, with headroom, is surely a floor.
        var over = Floors.Where(other => other.Level > floor.Level).SelectMany(other => other.Decks).ToList();
        var low = over.Where(deck => !(deck.Bottom - floor.Level).AtLeast(Sizes.LowestStorey));
        unloaded = unloaded.IsEmpty
            ? unloaded
            : Sizeable(unloaded.Subtract(Region.UnionOf(low.Select(deck => deck.Plan))));
        var slabs = over.Except(low).Where(deck => deck is { Role: StructuralRole.Deck, IsLevel: true });
        asRoof = asRoof.IsEmpty ? asRoof : Sizeable(asRoof.Intersect(Region.UnionOf(slabs.Select(deck => deck.Plan))));
        var areas = new FloorAreas(
            floor.Name,
            floor.Level,
            loaded.Area,
            floor.AreaWhere(patch => patch.IsVoid),
            floor.AreaWhere(patch => patch.IsUndrawn),
            unloaded.Area
        );
        return new(floor, areas, unloaded, asRoof);
    }

    /// <summary>A floor's areas, with the parts of its slabs that have no load, or a roof's load wrongly.</summary>
    private sealed record FloorTally(Floor Floor, FloorAreas Areas, Region Unloaded, Region AsRoof);
}
