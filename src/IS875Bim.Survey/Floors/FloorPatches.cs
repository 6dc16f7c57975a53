using IS875Bim.Geometry.Regions;
using IS875Bim.Model;
using IS875Bim.Survey.Enclosing;

namespace IS875Bim.Survey.Floors;

/// <summary>
/// Divides the plan of each floor into patches.
/// <list type="number">
/// <item>The plan is all that should be floor or roof: the slabs with their holes filled, the closed bays of the level
/// beams, the rooms that stand on the floor, and what its walls enclose.</item>
/// <item>The slabs are divided by what is over and under them.</item>
/// <item>Each piece with no slab is a void, or is not drawn (<see cref="Voids"/>).</item>
/// </list>
/// A gap no wider than a wall is left out of the plan: a slab often stops at the inner face of its walls.
/// </summary>
internal sealed class FloorPatches
{
    /// <summary>In m. What is shallower is a girt, a tie or a batten, and holds no floor.</summary>
    private const double ShallowestBeam = 0.15;

    private readonly Building _building;
    private readonly ILookup<int, Body> _decks;
    private readonly Lazy<Region[]> _slabs;
    private readonly Lazy<Region[]> _covers;

    private FloorPatches(Building building)
    {
        _building = building;
        _decks = building.Bodies.Where(IsDeck).ToLookup(deck => building.Floors.Nearest(deck.Level));
        _slabs = new(() => InParallel.Map([.. building.Floors.Index()], floor => _decks[floor.Index].Plan()));
        _covers = new(CoversOfEachFloor);
    }

    public static List<Floor> AddTo(Building building)
    {
        var patches = new FloorPatches(building);
        return
        [
            .. building.Floors.Select(
                (floor, index) =>
                    floor with
                    {
                        Decks = [.. patches._decks[index]],
                        Patches = new(() => patches.Divide(index)),
                    }
            ),
        ];
    }

    private static bool IsDeck(Body body) =>
        body switch
        {
            { IsStair: true } or { Identity.IsCeiling: true } => false,
            { Role: StructuralRole.Footing } => Soil.IsRaft(body),
            _ => body.Role is StructuralRole.Deck or StructuralRole.Finish || body.Identity.Floor != FloorKind.None,
        };

    private static IEnumerable<FloorPatch> ByOverhead(FloorPatch patch, Region indoors, Region cover)
    {
        var outdoors = patch.Plan.Subtract(indoors);
        yield return patch with
        {
            Plan = patch.Plan.Intersect(indoors),
            Over = Overhead.Indoors,
        };
        yield return patch with
        {
            Plan = outdoors.Intersect(cover),
            Over = Overhead.Cover,
        };
        yield return patch with
        {
            Plan = outdoors.Subtract(cover),
            Over = Overhead.Sky,
        };
    }

    private Region[] CoversOfEachFloor()
    {
        var covers = new Region[_building.Floors.Count];
        covers[^1] = Region.Empty;
        for (var index = covers.Length - 2; index >= 0; index--)
        {
            covers[index] = covers[index + 1].Union(_slabs.Value[index + 1]);
        }

        return covers;
    }

    private List<FloorPatch> Divide(int index)
    {
        var floor = _building.Floors[index];
        var slabs = _slabs.Value[index];
        var indoors = floor.IsPitched ? Region.Empty : _building.Inside.PlanAt(floor.Level + Sizes.Headroom);
        var onSoil = Region.UnionOf(
            _decks[index].Select(deck => deck.Role == StructuralRole.Footing ? deck.Plan : deck.OnSoil)
        );
        List<FloorPatch> patches =
        [
            new(onSoil, PatchDeck.Slab, Overhead.Sky, IsOnSoil: true),
            new(slabs.Subtract(onSoil), PatchDeck.Slab, Overhead.Sky, IsOnSoil: false),
            .. floor.IsPitched ? [] : Bare(index, indoors),
        ];
        var divided = patches.SelectMany(patch => ByOverhead(patch, indoors, _covers.Value[index]));
        return [.. divided.Where(patch => !patch.Plan.IsEmpty)];
    }

    private IEnumerable<FloorPatch> Bare(int index, Region indoors)
    {
        var level = _building.Floors[index].Level;
        var near = _building
            .Bodies.Where(body =>
                body.Extent.Meets(new(level, level), Sizes.SameFloor) && !body.Identity.IsCompoundWall
            )
            .ToList();
        var rooms = _building
            .Spaces.Where(room => !room.Body.IsEmpty && _building.Floors.Nearest(room.Body.Bounds.Min.Z) == index)
            .Where(room => Math.Abs(room.Body.Bounds.Min.Z - level).AtMost(Sizes.SameFloor))
            .Select(room => room.Body.Footprint)
            .ToList();
        var walls = near.Where(body => body.IsUpright && Voids.StandsAt(body, level));
        var walled = RegionShape.HullOf(walls.SelectMany(wall => wall.Plan.Rings).SelectMany(ring => ring));
        var bays = Bays(near, level);
        var slabs = _slabs.Value[index];
        var plan = Region.UnionOf([slabs.Filled(), bays, indoors.Intersect(walled), .. rooms]);

        // A split level, or a roof that rises from the eaves, stands in for this floor's slab.
        var others = near.Where(body => IsDeck(body) && _building.Floors.Nearest(body.Level) != index);
        var bare = plan.Subtract(slabs).Subtract(others.Plan()).Opened(Sizes.ThickestWall / 2);
        var voids = new Voids(_building, index, near, _slabs.Value) { Rooms = rooms, IsBare = bare.Area > slabs.Area };
        foreach (var piece in bare.Pieces())
        {
            var deck = Voids.Covers(bays, piece) ? PatchDeck.Members : PatchDeck.None;
            var patch = new FloorPatch(piece, deck, Overhead.Sky, voids.IsOnSoil(piece));
            var undrawn = voids.UndrawnPart(patch, indoors);
            yield return patch with
            {
                Plan = undrawn,
                IsUndrawn = true,
            };
            yield return patch with
            {
                Plan = piece.Subtract(undrawn),
            };
        }
    }

    /// <summary>What the level beams close in. The columns close the gaps between their ends.</summary>
    private static Region Bays(List<Body> near, double level)
    {
        var beams = near.FindAll(body =>
            body is { Role: StructuralRole.Beam, IsLevel: true }
            && Math.Abs(body.Top - level).AtMost(Sizes.SameFloor)
            && body.Extent.Depth.AtLeast(ShallowestBeam)
        );
        var strips = beams.SelectMany(
            beam => beam.Lines,
            (beam, line) => line.Extended(Tolerances.SameSupport).Strip(Math.Max(Tolerances.Touch, beam.Thickness / 2))
        );
        var columns = near.Where(body => beams.Count > 0 && body.IsColumn).Select(column => column.PlanAt(level));
        return Region.UnionOf(strips.Concat(columns)).Filled();
    }
}
