using IS875Bim.Geometry.Meshes;
using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;

namespace IS875Bim.Survey.Rooms;

/// <summary>A level upper face of a slab, roof, raft or floor finish.</summary>
internal sealed record FloorFace(Element Element, FloorKind Kind, Region Plan, double Level)
{
    /// <summary>In m². A smaller face is a kerb, the bottom of a recess or the edge of the room next door.</summary>
    public const double Smallest = 0.5;

    public Box3 Bounds => Plan.Bounds.Between(Level, Level);

    public static List<FloorFace> Of(Building building, SiteSurvey survey) =>
        [
            .. from element in building.Elements
            let kind = survey.IdentityOf(element).Floor
            where kind is not (FloorKind.None or FloorKind.Stair)
            from face in element.Body.UpwardFaces(Sizes.FlatSlope)
            where face.Plan.Area >= Smallest
            select new FloorFace(element, kind, face.Plan, face.Plane.HeightAt(face.Plan.Bounds.Centre)),
        ];
}
