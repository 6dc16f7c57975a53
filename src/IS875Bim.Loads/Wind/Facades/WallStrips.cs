using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Loads.Wind.Pressures;
using IS875Bim.Standard.Wind.Pressures;
using IS875Bim.Survey;

namespace IS875Bim.Loads.Wind.Facades;

/// <summary>
/// Finds the local strips of walls: at the ends of the plan rectangle, and at the outer corners of wings and set-backs.
/// </summary>
internal sealed class WallStrips(WindWorksheet worksheet)
{
    /// <summary>The cosine of about 25°. An edge of the plan within that of a wall runs along it.</summary>
    private const double InLine = 0.9;

    /// <summary>The cosine of about 37°. A gentler bend is a curve, from which the flow does not separate.</summary>
    private const double SharpTurn = 0.8;

    /// <summary>A pilaster or a reveal shallower than this makes no corner.</summary>
    private const double Relief = 0.4;

    private readonly double width = Walls.LocalStripWidth(worksheet.Site.Width, worksheet.Site.Edition).Value;
    private readonly Dictionary<Prism, WallCorner[]> corners = new(ReferenceEqualityComparer.Instance);

    /// <summary>
    /// The parts of a patch that lie in a strip, each with the heading that reaches that strip first.
    /// </summary>
    public IEnumerable<(int Heading, Region Strip)> On(Patch patch)
    {
        var (frame, plan) = (patch.Frame, worksheet.Plan);
        var side = Heading.SideOf(worksheet.LocalDirection(frame.Normal.XY));
        var along = -worksheet.Headings[side].Towards.Left;
        var half = (side % 2 == 0 ? plan.Length : plan.Width) / 2;
        double Position(double fromCentre) =>
            (fromCentre - (frame.Origin.XY - plan.Centre).Dot(along)) / frame.U.XY.Dot(along);

        List<(double From, double To)> starts = [(double.NegativeInfinity, Position(width - half))],
            ends = [(Position(half - width), double.PositiveInfinity)];
        foreach (var corner in CornersAt(patch.Region.Bounds.Centre.Y))
        {
            if (Math.Abs(frame.Depth(corner.Point.At(0))) <= Relief)
            {
                var u = frame.Project(corner.Point.At(0)).X;
                if (corner.Leaving.Dot(frame.U.XY) > InLine)
                {
                    starts.Add((u - Relief, u + width));
                }
                else if (corner.Arriving.Dot(frame.U.XY) > InLine)
                {
                    ends.Add((u - width, u + Relief));
                }
            }
        }

        return [((side + 3) % 4, Within(patch.Region, starts)), ((side + 1) % 4, Within(patch.Region, ends))];
    }

    private static Region Within(Region region, List<(double From, double To)> stretches) =>
        Region.UnionOf(
            from stretch in stretches
            where stretch.To > region.Bounds.Min.X && stretch.From < region.Bounds.Max.X
            select region.Clip(
                new(new(stretch.From, double.NegativeInfinity), new(stretch.To, double.PositiveInfinity))
            )
        );

    private WallCorner[] CornersAt(double z)
    {
        if (worksheet.PrismAt(z) is not { } prism)
        {
            return [];
        }

        return corners.TryGetValue(prism, out var known)
            ? known
            : corners[prism] = [.. prism.Plan.Simplified(Relief).Rings.SelectMany(OuterCorners)];
    }

    private static IEnumerable<WallCorner> OuterCorners(Vec2[] ring)
    {
        foreach (var (i, point) in ring.Index())
        {
            var arriving = (point - ring[i == 0 ? ^1 : i - 1]).Unit();
            var leaving = (ring[(i + 1) % ring.Length] - point).Unit();
            if (arriving.Cross(leaving) > 0 && arriving.Dot(leaving) < SharpTurn)
            {
                yield return new(point, arriving, leaving);
            }
        }
    }

    private readonly record struct WallCorner(Vec2 Point, Vec2 Arriving, Vec2 Leaving);
}
