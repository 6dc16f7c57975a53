using IS875Bim.Geometry.Regions;
using IS875Bim.Model;
using IS875Bim.Structure;
using IS875Bim.Survey;
using static System.FormattableString;

namespace IS875Bim.Results.Checks;

/// <summary>
/// Holds the imposed loads against the patches of one floor: its plan is loaded, void or not drawn, and it is not
/// loaded as a roof where there is a floor over it. Slab that needs no load is left out of the plan: paving, strips
/// under walls, and what has no headroom.
/// </summary>
internal sealed class FloorAccount
{
    private static readonly AccountLine Loaded = new("floor-area-implausible", "Every slab is loaded, and only once");
    private static readonly AccountLine NotRoof = new("floor-loaded-as-roof", "No floor is loaded as a roof");

    private readonly Floor _floor;
    private readonly Region _unloaded;
    private readonly Region _doubled;
    private readonly Region _asRoof;

    public FloorAccount(CheckedBuilding building, Floor floor)
    {
        _floor = floor;
        var elements = floor.Decks.SelectMany(deck => deck.Parts).Select(part => part.Element).ToHashSet();
        var loads = elements.Select(element => building.Of(element).Imposed?.Areas ?? []).ToList();
        var plans = loads.ConvertAll(areas => Region.UnionOf(areas.Select(area => area.Plan)));
        var tanks = building.Building.Fills.Where(fill => fill.Kind == FillKind.Water && elements.Contains(fill.Floor));
        var loaded = Region.UnionOf([.. plans, .. tanks.Select(tank => tank.Plan)]);
        var suspended = floor.Patches.Value.Where(patch => patch is { Deck: PatchDeck.Slab, IsOnSoil: false });
        var roof = loads.SelectMany(areas => areas).Where(area => area.OnRoof);

        var over = building.Building.Floors.Where(other => other.Level > floor.Level).SelectMany(other => other.Decks);
        bool IsLow(Body deck) => !(deck.Bottom - floor.Level).AtLeast(Sizes.LowestStorey);
        bool IsFloorOver(Body deck) => deck is { Role: StructuralRole.Deck, IsLevel: true } && !IsLow(deck);
        var bare = Sizeable(Region.UnionOf(suspended.Select(patch => patch.Plan)).Subtract(loaded));
        var asRoof = Sizeable(Region.UnionOf(roof.Select(area => area.Plan)));
        _unloaded = bare.IsEmpty ? bare : Sizeable(bare.Subtract(over.Where(IsLow).Plan()));
        _asRoof = asRoof.IsEmpty ? asRoof : Sizeable(asRoof.Intersect(over.Where(IsFloorOver).Plan()));

        // A loft or an attic may lie over a part of its floor, but not over most of it.
        var onFloors = plans.Where((_, index) => !loads[index].Any(area => area.OnRoof)).Sum(plan => plan.Area);
        _doubled = onFloors - loaded.Area > loaded.Area / 2 ? Sizeable(loaded) : Region.Empty;
        var voids = floor.AreaWhere(patch => patch.IsVoid);
        Areas = new(
            floor.Name,
            floor.Level,
            loaded.Area,
            voids,
            floor.AreaWhere(patch => patch.IsUndrawn),
            _unloaded.Area
        );
    }

    public FloorAreas Areas { get; }

    public static IEnumerable<AccountLine> Lines(IReadOnlyList<FloorAccount> floors)
    {
        var loaded = floors.Sum(floor => floor.Areas.Loaded);
        return
        [
            .. floors.Select(floor => floor.PlanLine()),
            Fault(Loaded, floors, floor => floor._unloaded, "has no imposed load")
                ?? Fault(Loaded, floors, floor => floor._doubled, "is loaded twice")
                ?? (
                    loaded > 0
                        ? Loaded.Holds($"{loaded:0} m² is loaded.")
                        : Loaded.HasNothingToMeasure("No slab is drawn.")
                ),
            Fault(NotRoof, floors, floor => floor._asRoof, "is loaded as a roof, and has a floor over it")
                ?? NotRoof.Holds($"No roof load lies under a floor."),
        ];
    }

    /// <summary>The parts that are wide and large enough to be a floor.</summary>
    private static Region Sizeable(Region plan)
    {
        var wide = plan.Area < Sizes.LargestLanding ? Region.Empty : plan.Opened(Sizes.Headroom / 2);
        return Region.UnionOf(wide.Pieces().Where(piece => piece.Area >= Sizes.LargestLanding));
    }

    private static AccountLine? Fault(
        AccountLine line,
        IReadOnlyList<FloorAccount> floors,
        Func<FloorAccount, Region> wrongPart,
        string what
    )
    {
        var faulty = floors.Where(floor => !wrongPart(floor).IsEmpty).ToList();
        if (faulty.Count == 0)
        {
            return null;
        }

        var area = faulty.Sum(floor => wrongPart(floor).Area);
        var names = faulty.ConvertAll(floor => floor._floor).Names();
        return line.Fails(
            $"{area:0} m² of {names} {what}.",
            faulty.SelectMany(floor => floor.Under(wrongPart(floor))),
            null
        );
    }

    private IEnumerable<Element> Under(Region plan) =>
        _floor.Decks.Where(deck => !deck.Plan.Intersect(plan).IsEmpty).Select(deck => deck.Element);

    private AccountLine PlanLine()
    {
        var (name, _, loaded, voids, undrawn, unloaded) = Areas;
        var sum = Invariant($"{Areas.Area:0.0} m² = {loaded:0.0} loaded + {voids:0.0} voids + {undrawn:0.0} not drawn");
        return new(unloaded > 0 ? Loaded.Code : MissingFloors.Drawn.Code, "A floor's plan = loaded + voids + not drawn")
        {
            Where = name,
            Found = unloaded > 0 ? Invariant($"{sum} + {unloaded:0.0} with no load") : sum,
            Result = unloaded > 0 || _floor.MissingArea > 0 ? AccountResult.Fails : AccountResult.Holds,
        };
    }
}
