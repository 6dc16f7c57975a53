using IS875Bim.Geometry.Meshes;
using IS875Bim.Model;
using IS875Bim.Survey.Classification;
using IS875Bim.Survey.Site;

namespace IS875Bim.Survey.Facades;

/// <summary>
/// The columns, beams, members and railings that stand in the open above the ground: mostly so and clear of the
/// facades, or for the height of a storey, as a column does that runs up from stilts into the rooms.
/// </summary>
internal static class ExposedMembers
{
    /// <summary>In m above the ground. What is lower is a plinth beam or a pedestal.</summary>
    private const double LowestExposed = 0.3;

    /// <summary>In m. How far a beam's middle may lie above the rooms that it covers.</summary>
    private const double BeamDepth = 0.4;

    public static List<Element> Of(DetachedBuilding detached, double ground, IReadOnlyList<WallSurface> walls)
    {
        var inFacade = walls
            .Where(wall => wall.Kind is WallSurfaceKind.Wall or WallSurfaceKind.Parapet)
            .Select(wall => wall.Element)
            .ToHashSet();
        return
        [
            .. from one in detached.Elements
            where one.Kind is ElementKind.Column or ElementKind.Beam or ElementKind.Member or ElementKind.Railing
            where one.Identity is { InCurtainWall: false, IsHidden: false }
            where !one.Top.AtMost(ground + LowestExposed) && IsExposed(one)
            select one.Element,
        ];

        bool IsExposed(ClassifiedElement member)
        {
            var point = member.Element.Body.Centroid().XY;
            var foot = Math.Max(member.Bottom, ground);
            var middle = (foot + member.Top) / 2;
            var indoors = detached.Inside.Around(point, foot - BeamDepth, member.Top).ToList();
            var lowest = member.Kind == ElementKind.Railing ? middle : middle - BeamDepth;
            if (
                !inFacade.Contains(member.Element)
                && !indoors.Exists(prism => prism.Top > lowest && prism.Bottom <= middle)
            )
            {
                return true;
            }

            var heightIndoors = indoors.Sum(prism =>
                Math.Max(0, Math.Min(prism.Top, member.Top) - Math.Max(prism.Bottom, foot))
            );
            return indoors.Count > 0 && member.Top - foot - heightIndoors > Sizes.LowestStorey;
        }
    }
}
