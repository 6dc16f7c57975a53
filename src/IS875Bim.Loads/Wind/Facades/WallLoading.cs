using IS875Bim.Geometry.Regions;
using IS875Bim.Loads.Wind.Pressures;
using IS875Bim.Loads.Wind.Roofs;
using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Survey;

namespace IS875Bim.Loads.Wind.Facades;

/// <summary>Loads the outer walls of a block's rooms, with their doors and windows.</summary>
internal sealed class WallLoading(WindWorksheet worksheet, WallTable table)
{
    /// <summary>The share of a wind's frontal area that walls must hide from each other to be worth a note.</summary>
    private const double NotableShelter = 0.05;

    private readonly WindSite site = worksheet.Site;
    private readonly WallBands bands = new(worksheet);
    private readonly FacingWalls facingWalls = new(worksheet);
    private readonly WallStrips? strips = worksheet.Site.Block.IsRound ? null : new(worksheet);
    private readonly double[] shelteredAreas = new double[4];

    public void Load()
    {
        var teeth = site.Block.Roof is { Form.Value: RoofForm.Sawtooth, Spans.Count: >= 2 }
            ? new SawtoothFaces(worksheet)
            : null;
        foreach (var wall in site.Block.Walls.Where(wall => HasRoomsBehind(wall.Kind)))
        {
            var tooth = teeth?.On(wall);
            AddToTotals(wall, tooth);
            if (wall.Kind != WallSurfaceKind.Hole)
            {
                AddToElement(wall, tooth ?? table.On(worksheet.LocalDirection(wall.Normal)));
            }
        }

        NoteShelter();
    }

    private static bool HasRoomsBehind(WallSurfaceKind kind) =>
        kind is WallSurfaceKind.Wall or WallSurfaceKind.Filling or WallSurfaceKind.Hole or WallSurfaceKind.RoofEdge;

    private void AddToElement(WallSurface wall, Effect[] effects)
    {
        var isSlab = site.Context.Survey.KindOf(wall.Element) is ElementKind.Slab or ElementKind.Roof;
        var isEdge = wall.Kind == WallSurfaceKind.RoofEdge || (wall.Kind == WallSurfaceKind.Wall && isSlab);
        foreach (var (patch, height) in bands.InBands(wall.Patch))
        {
            worksheet.Elements.Add(wall.Element, patch.Rings, patch.Area, height, effects, isEdge: isEdge);
            foreach (
                var (heading, strip) in strips?.On(patch).Where(found => found.Strip.Area > WindWorksheet.Sliver) ?? []
            )
            {
                var outline = new Patch(patch.Frame, strip).Rings;
                worksheet.Elements.Add(
                    wall.Element,
                    outline,
                    strip.Area,
                    height,
                    table.OnStrip(heading),
                    isLocal: true,
                    isEdge
                );
            }
        }
    }

    /// <param name="wall">The surface.</param>
    /// <param name="tooth">Its effects where it is the face of a sawtooth, whose table allows for those upwind.</param>
    private void AddToTotals(WallSurface wall, Effect[]? tooth)
    {
        var normal = worksheet.LocalDirection(wall.Normal);
        foreach (var slice in bands.InSlices(wall.Patch))
        {
            foreach (var tally in worksheet.Tallies)
            {
                var (heading, facing) = (tally.Heading, -normal.Dot(tally.Heading.Local));
                if (Math.Abs(facing) <= 1e-9)
                {
                    continue;
                }

                var drag = tooth is null ? table.Drag(normal, heading) : facing * tooth[heading.Index].Cp.Value;
                var area = slice.Patch.Area * (tooth is null ? facingWalls.ExposedShare(slice, heading) : 1);
                var (height, offset) = bands.PlaceOf(slice, heading);
                Action<double, double, double> push = site.IsClad ? tally.Push : tally.PushInTheOpen;
                push(drag * area, height, offset);
                if (facing > 0)
                {
                    tally.Face(slice.Slice, facing * area, heading.Across(slice.Extent));
                    shelteredAreas[heading.Index] += facing * (slice.Patch.Area - area);
                }
            }
        }
    }

    private void NoteShelter()
    {
        var height = site.Top - site.Block.Base;
        if (
            worksheet.Headings.Any(heading => shelteredAreas[heading.Index] > NotableShelter * heading.Breadth * height)
        )
        {
            site.Diagnostics.Add(
                Diagnostic.Info(
                    "wind-facing-walls",
                    $"In {site.Title}, up to {shelteredAreas.Max():0} m² of windward wall stands behind another across a court, shaft or light well. It is designed for the full pressure, but adds nothing to the storey forces."
                )
            );
        }
    }
}
