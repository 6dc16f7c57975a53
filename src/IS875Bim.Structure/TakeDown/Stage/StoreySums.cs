using IS875Bim.Geometry.Regions;
using IS875Bim.Model;
using IS875Bim.Structure.Members;
using IS875Bim.Structure.TakeDown.Flow;
using IS875Bim.Survey;

namespace IS875Bim.Structure.TakeDown.Stage;

/// <summary>
/// Sums the applied loads by floor. A slab and the beams under it count at their own floor, and all else at the floor
/// that it stands on.
/// </summary>
internal static class StoreySums
{
    public static List<StoreyTotals> Of(Building building, SurfaceLoads loads)
    {
        var onFloor = building
            .Bodies.SelectMany(body => body.Parts, (body, part) => (Body: body, Part: part))
            .ToLookup(each => FloorOf(each.Body, building.Floors), each => each.Part);
        return
        [
            .. InParallel.Map([.. building.Floors.Index()], floor => Sum(floor.Item, [.. onFloor[floor.Index]], loads)),
        ];
    }

    private static StoreyTotals Sum(Floor floor, List<BodyPart> parts, SurfaceLoads loads)
    {
        var floorAreas = parts
            .Select(part => loads.Imposed.GetValueOrDefault(part.Element))
            .SelectMany(load => load is { IsRoof: false } ? load.Areas : []);
        return new(
            floor.Name,
            floor.Level,
            Region.UnionOf(floorAreas.Select(area => area.Plan)).Area,
            parts.Sum(part => part.Share * loads.Dead.GetValueOrDefault(part.Element)?.Weight ?? 0),
            parts.Sum(part => part.Share * loads.Imposed.GetValueOrDefault(part.Element)?.Total ?? 0),
            loads.Snow is { } snow
                ? parts.Sum(part => part.Share * snow.GetValueOrDefault(part.Element)?.Total ?? 0)
                : null
        );
    }

    private static int FloorOf(Body body, IReadOnlyList<Floor> floors) =>
        body.Role is StructuralRole.Beam or StructuralRole.Deck or StructuralRole.Finish && !body.IsStair
            ? floors.Nearest(body.Level)
            : floors.Under(body.Bottom);
}
