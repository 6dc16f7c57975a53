using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;
using IS875Bim.Survey.Classification;
using IS875Bim.Survey.Enclosing;
using IS875Bim.Survey.Site;

namespace IS875Bim.Survey.Facades;

/// <summary>
/// The columns, beams, members and railings that stand mostly in the open, above the ground and clear of the facades.
/// </summary>
internal static class ExposedMembers
{
    /// <summary>In m above the ground. What is lower is a plinth beam or a pedestal.</summary>
    private const double LowestExposed = 0.3;

    /// <summary>In m. How far a beam's middle may lie above the rooms.</summary>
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
            where
                one.Top > ground + LowestExposed
                && !inFacade.Contains(one.Element)
                && one.Identity is { InCurtainWall: false, IsHidden: false }
            where
                IsOutside(
                    one.Bounds.Centre with
                    {
                        Z = (Math.Max(one.Bottom, ground) + one.Top) / 2,
                    },
                    one.Kind,
                    detached.Inside
                )
            select one.Element,
        ];
    }

    /// <summary>A beam's middle may lie just above the rooms that it covers.</summary>
    private static bool IsOutside(Vec3 middle, ElementKind kind, IReadOnlyList<Prism> inside) =>
        !inside
            .Between(middle.Z - (kind == ElementKind.Railing ? 0 : BeamDepth), middle.Z)
            .Any(prism => prism.Plan.DistanceTo(middle.XY) < 0.1);
}
