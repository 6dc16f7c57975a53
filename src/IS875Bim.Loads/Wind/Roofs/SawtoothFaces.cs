using IS875Bim.Geometry.Meshes;
using IS875Bim.Loads.Wind.Pressures;
using IS875Bim.Standard.Wind.Pressures;
using IS875Bim.Survey;

namespace IS875Bim.Loads.Wind.Roofs;

/// <summary>
/// The upright faces between the teeth of a sawtooth roof. The model has them as walls and windows, but they take Table
/// 17.
/// </summary>
internal sealed class SawtoothFaces(WindWorksheet worksheet)
{
    /// <summary>In m: how far a face may stand from its ridge.</summary>
    private const double Reach = 0.6;

    private readonly Dictionary<int, Effect[]> teeth = [];

    /// <summary>
    /// The effects of the four headings; null for any other wall, the outer face of the first tooth included.
    /// </summary>
    public Effect[]? On(WallSurface wall)
    {
        var (site, roof) = (worksheet.Site, worksheet.Site.Block.Roof);
        var across = (roof.RidgeDirection ?? worksheet.Plan.Axis).Left;
        var (facing, at) = (wall.Normal.Dot(across), (wall.Patch.Frame.Origin.XY - worksheet.Plan.Centre).Dot(across));
        var tooth = roof
            .Spans.OrderBy(span => -facing * span.Ridge)
            .ToList()
            .FindIndex(span => Math.Abs(span.Ridge - at) <= Reach);
        if (
            Math.Abs(facing) < UpperSurface.Tangent
            || tooth < 1
            || wall.Patch.Region.Bounds.Min.Y - site.Ground < site.Height - Reach
        )
        {
            return null;
        }

        return teeth.TryGetValue(tooth, out var known)
            ? known
            : teeth[tooth] = Array.ConvertAll(worksheet.Headings, heading =>
            {
                var onto = -wall.Normal.Dot(heading.Towards);
                var row = MultispanRoofs.Sawtooth(
                    roof.Spans.Count,
                    roof.Spans.Average(span => span.To - span.From),
                    site.Height,
                    onto > 0 ? 0 : 180,
                    site.Edition,
                    site.Nearest
                );
                return new Effect(
                    heading,
                    Math.Abs(onto) > 0.5 ? row.Spans[tooth].First : row.AlongRidges[0],
                    worksheet.Cpi
                );
            });
    }
}
