using IS875Bim.Geometry.Indexing;
using IS875Bim.Geometry.Meshes;
using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;
using IS875Bim.Survey.Classification;

namespace IS875Bim.Survey.Facades;

/// <summary>An element as a facade sees it.</summary>
/// <param name="Owner">The element.</param>
/// <param name="Outline">Its silhouette in the facade's frame.</param>
/// <param name="Front">How far its nearest point lies in front of the facade's plane; never above zero.</param>
/// <param name="RunsAlong">Whether it runs along the facade, rather than into it.</param>
internal sealed record Silhouette(ClassifiedElement Owner, Region Outline, double Front, bool RunsAlong)
{
    /// <summary>In m. What rises further is a rafter or a brace.</summary>
    private const double DeepestBeam = 1.2;

    /// <summary>In m. A door or window that is deeper, for its width, stands across the facade.</summary>
    private const double DeepestFrame = 0.45;

    /// <summary>The sine of 3°.</summary>
    private const double SineOfParallel = 0.05;

    /// <summary>The cosine of 2.5°.</summary>
    private const double CosineOfSquare = 0.999;

    public Box3 Bounds => Outline.Bounds.Between(0, 0);

    /// <summary>
    /// Whether it can be wall area in its own right: a wall along the facade, or a post, cross wall or beam flush with
    /// it.
    /// </summary>
    public bool IsWallArea =>
        (Owner.IsWall && RunsAlong)
        || (
            Front > -Tolerances.Joint
            && (
                Owner.Role == EnvelopeRole.Upright
                || (Owner.Role == EnvelopeRole.Beam && RunsAlong && Owner.Bounds.Size.Z < DeepestBeam)
            )
        );

    /// <summary>
    /// The elements within a facade's depth, in the order in which they claim area: the outermost first.
    /// </summary>
    public static List<Silhouette> In(PlaneFrame frame, Box2 window, BoxIndex<ClassifiedElement> index) =>
        [
            .. InParallel
                .Map(index.Query(Facade.Reach(frame, window, -Facade.Depth, Tolerances.Touch)), one => Of(one, frame))
                .OfType<Silhouette>()
                .Where(showing => showing.Outline.Bounds.Overlaps(window))
                .OrderBy(showing =>
                    (
                        !showing.IsWallArea,
                        -Math.Round(showing.Front, 2),
                        Rank(showing.Owner),
                        !showing.RunsAlong,
                        -Math.Round(showing.Outline.Area, 1)
                    )
                )
                .ThenBy(showing => showing.Owner.Element.GlobalId, StringComparer.Ordinal),
        ];

    private static Silhouette? Of(ClassifiedElement one, PlaneFrame frame)
    {
        var (back, front, normal) = (double.PositiveInfinity, double.NegativeInfinity, frame.Normal);
        foreach (var vertex in one.Element.Body.Vertices)
        {
            var depth = (vertex - frame.Origin).Dot(normal);
            (back, front) = (Math.Min(back, depth), Math.Max(front, depth));
        }

        if (front < -Facade.Depth || back > Tolerances.Touch)
        {
            return null;
        }

        if (one.Role == EnvelopeRole.Filling)
        {
            var outline = RegionShape.HullOf(one.Element.Body.Vertices.Select(frame.Project));
            return new(
                one,
                outline,
                Math.Min(front, 0),
                front - back < Math.Max(DeepestFrame, 0.6 * outline.Bounds.Size.X)
            );
        }

        // A wall that runs along the facade shows whole, so that one that leans is not cut short.
        // One that runs square into it shows just its end, so that a gable does not show its slope.
        var isParallel =
            one.Role != EnvelopeRole.Cover && one.IsStraight && Math.Abs(one.Plan.Axis.Dot(normal.XY)) < SineOfParallel;
        var isEndOn =
            one.IsWall && front > -0.01 && one.IsStraight && Math.Abs(one.Plan.Axis.Dot(normal.XY)) > CosineOfSquare;
        var silhouette = isParallel
            ? one.Element.Body.Silhouette(frame, double.NegativeInfinity, double.PositiveInfinity)
            : one.Element.Body.Silhouette(
                frame,
                isEndOn ? Math.Min(front, 0) - 0.002 : -Facade.Depth,
                Tolerances.Touch
            );
        var runsAlong = isParallel || (one.IsWall && (!one.IsStraight || Math.Abs(one.Plan.Axis.Dot(normal.XY)) < 0.5));
        return silhouette.IsEmpty ? null : new(one, silhouette, Math.Min(front, 0), runsAlong);
    }

    /// <summary>
    /// Where faces are flush, cladding hides the frame and the frame hides infill that runs through it.
    /// </summary>
    private static int Rank(ClassifiedElement one) =>
        one.Kind switch
        {
            ElementKind.Covering or ElementKind.Plate => 0,
            ElementKind.Wall => 1,
            ElementKind.Column => 2,
            _ => 3,
        };
}
