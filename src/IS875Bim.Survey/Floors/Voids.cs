using IS875Bim.Geometry.Regions;
using IS875Bim.Model;

namespace IS875Bim.Survey.Floors;

/// <summary>
/// Says whether a piece of a floor that has no slab is meant to have none. The first rule that fits decides.
/// <list type="number">
/// <item>On the soil, what is indoors is not drawn. The rest is a court, or a bay of plinth beams.</item>
/// <item>A stair well or a small shaft is a void.</item>
/// <item>Where doors or partitions stand, the piece is not drawn.</item>
/// <item>A piece that a room below passes through, or that a railing guards, is a void.</item>
/// <item>Where rooms stand, it is not drawn.</item>
/// <item>Bays of beams between other floors, or like them, are not drawn. A pergola and a hall's ties are voids.</item>
/// </list>
/// A hole with no sign of either kind is taken as meant.
/// </summary>
/// <param name="building">With its floors, but not yet their patches.</param>
/// <param name="index">The place of the floor.</param>
/// <param name="near">The bodies that come near its level.</param>
/// <param name="slabs">The plan of the slabs of each floor.</param>
internal sealed class Voids(Building building, int index, List<Body> near, Region[] slabs)
{
    /// <summary>In m²: the well of two lifts.</summary>
    private const double LargestShaft = 12;

    private readonly double _level = building.Floors[index].Level;

    /// <summary>The plans of the rooms that stand on the floor.</summary>
    public required List<Region> Rooms { get; init; }

    /// <summary>True where most of the floor has no slab.</summary>
    public required bool IsBare { get; init; }

    public static bool Covers(Region cover, Region piece) => cover.Intersect(piece).Area > piece.Area / 2;

    public static bool StandsAt(Body body, double level) =>
        Math.Abs(body.Bottom - level).AtMost(Sizes.FloorBuildUp) && (body.Top - level).AtLeast(Sizes.Headroom);

    public bool IsOnSoil(Region piece) => (index == 0 || building.Soil.Reaches(_level)) && SlabUnder(piece) is null;

    public Region UndrawnPart(FloorPatch patch, Region indoors)
    {
        if (patch.IsOnSoil)
        {
            return patch.Plan.Intersect(Region.UnionOf([indoors, .. Rooms]));
        }

        var stairs = building.Bodies.Where(body =>
            (body.IsStair || body.Kind == ElementKind.Ramp)
            && body.Extent.Meets(new(_level, _level), Sizes.LowestStorey)
        );
        var wells = Region.UnionOf(stairs.Select(stair => stair.Plan.ConvexHull()));
        var clear = patch.Plan.Subtract(wells).Opened(Sizes.Headroom / 2);
        var pieces = clear.Pieces().Where(piece => piece.Area > LargestShaft);
        return Region.UnionOf(pieces.Select(piece => UndrawnPart(piece, patch.Deck)));
    }

    private Region UndrawnPart(Region piece, PatchDeck deck)
    {
        var inner = piece.Offset(-Sizes.ThickestWall);
        var within = near.FindAll(body => inner.Contains(body.Shape.Centre));
        if (within.Exists(NeedsFloor))
        {
            return piece;
        }

        if (IsOpenToBelow(piece))
        {
            return Region.Empty;
        }

        var rooms = Region.UnionOf(Rooms).Intersect(piece);
        if (Covers(rooms, piece) || (deck == PatchDeck.Members && IsLikeAFloor(piece, within)))
        {
            return piece;
        }

        return rooms.Area > LargestShaft ? rooms : Region.Empty;
    }

    /// <summary>
    /// A door does, an inner wall or column that starts a storey, and an inner wall with none under it.
    /// </summary>
    private bool NeedsFloor(Body body) =>
        StandsAt(body, _level)
        && (
            body.Kind == ElementKind.Door
            || (body.IsUpright && StartsStorey(body))
            || (body.Role == StructuralRole.Wall && !IsOnWall(body))
        )
        && body.Element.Bounds.Min.Z.AtLeast(body.Bottom);

    /// <summary>Windows must go with it: the wall between two halls may be built in lifts too.</summary>
    private bool StartsStorey(Body upright) =>
        IsBare
        && upright.Extent.Depth.AtLeast(Sizes.LowestStorey)
        && building.Bodies.Any(body =>
            body.Kind == ElementKind.Window
            && body.Bottom.AtLeast(_level)
            && (body.Bottom - _level).AtMost(Sizes.Headroom)
        );

    private bool IsOnWall(Body wall) =>
        building
            .Contacts.Near(wall.Shape.Centre.At(wall.Bottom), Tolerances.Touch)
            .Any(other => other.Role == StructuralRole.Wall && other.Extent.StartsBelow(wall.Extent));

    private bool IsOpenToBelow(Region piece)
    {
        var tallRooms = building.Spaces.Where(room =>
            !room.Body.IsEmpty
            && (_level - room.Body.Bounds.Min.Z).AtLeast(Sizes.LowestStorey)
            && (room.Body.Bounds.Max.Z - _level).AtLeast(Sizes.Headroom)
        );
        var isGuarded = near.Exists(body =>
            body.Identity.IsRailing && body.Top > _level && body.Plan.ComesWithin(piece, Tolerances.SameSupport)
        );
        return (isGuarded && !IsBare) || Covers(Region.UnionOf(tallRooms.Select(room => room.Body.Footprint)), piece);
    }

    private bool IsLikeAFloor(Region bays, List<Body> within)
    {
        var higher = building.Floors.Index().Skip(index + 1).ToList();
        var hasRafters = within.Exists(body =>
            body is { Role: StructuralRole.Beam, IsLevel: false } && !(body.Top - _level).AtMost(Tolerances.Upright)
        );
        if (higher is [{ Item.IsPitched: true }, ..] || (hasRafters && higher.Count == 0))
        {
            return false;
        }

        // With no slab over it, it is a bare frame; or else a light well, or a pergola on a part of a terrace.
        var floorUnder = SlabUnder(bays);
        var slabsOver = higher.Count(floor => Covers(slabs[floor.Index], bays));
        if (slabsOver == 0)
        {
            return IsBare && (floorUnder is not > 0 || Covers(bays, slabs[floorUnder.Value]));
        }

        // A hall is one clear span from the ground to its roof.
        var isOverGround = floorUnder is not { } under || building.Soil.Reaches(building.Floors[under].Level);
        return !isOverGround || within.Exists(body => body.IsColumn) || (IsBare && higher.Count > 1);
    }

    /// <summary>The place of the nearest floor that has a slab under a piece.</summary>
    private int? SlabUnder(Region piece) =>
        Enumerable.Range(0, index).Reverse().Cast<int?>().FirstOrDefault(under => Covers(slabs[under!.Value], piece));
}
