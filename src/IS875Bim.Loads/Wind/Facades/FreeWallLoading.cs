using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Loads.Wind.Pressures;
using IS875Bim.Standard;
using IS875Bim.Standard.Wind;
using IS875Bim.Standard.Wind.Forces;
using IS875Bim.Survey;

namespace IS875Bim.Loads.Wind.Facades;

/// <summary>Loads parapets and free-standing walls by Table 26, on both faces.</summary>
internal sealed class FreeWallLoading(WindWorksheet worksheet)
{
    /// <summary>
    /// In m. A wall that starts higher than this, or stands nearer than this, is carried by the building.
    /// </summary>
    private const double Attached = 1.5;

    /// <summary>
    /// In m: the greatest height of Table 26. A parapet above it is no departure: the table is for the wall's own.
    /// </summary>
    private const double TallestHoarding = 15;

    /// <summary>In m. Shelter is judged this often along a wall.</summary>
    private const double StripWidth = 0.5;

    private readonly WindSite site = worksheet.Site;
    private readonly WallBands bands = new(worksheet);

    public void Load()
    {
        var walls = site
            .Block.Walls.Where(wall =>
                wall.Kind is WallSurfaceKind.Parapet or WallSurfaceKind.FreeStanding
                && wall.Patch.Area > WindWorksheet.Sliver
            )
            .ToList();
        var runs = Runs(walls).ConvertAll(run => (Walls: run, Table: TableFor(run)));
        AddToTotals([
            .. runs.SelectMany(run => run.Walls.SelectMany(InStrips).Select(strip => (strip, run.Table.Normal.Value))),
        ]);
        foreach (var (run, table) in runs)
        {
            var normal = worksheet.LocalDirection(run[0].Normal);
            var oblique = BothWays(normal, table.ObliqueWindward, "oblique wind");

            // The wall itself is checked for oblique wind (7.4.2.3), whose peak may come at either end.
            Effect[] onWall =
            [
                .. BothWays(normal, table.Normal, "both faces"),
                .. oblique.Select(effect => effect with { SkewFrom = (effect.Heading.From + 45) % 360 }),
            ];
            foreach (var wall in run)
            {
                foreach (var (patch, height) in bands.InBands(wall.Patch))
                {
                    worksheet.Elements.Add(wall.Element, patch.Rings, patch.Area, height, onWall);
                    worksheet.Elements.Add(wall.Element, patch.Rings, patch.Area, height, oblique, isLocal: true);
                }
            }
        }
    }

    /// <summary>Pieces in one plane that stand side by side, or on each other, are one wall.</summary>
    private static List<List<WallSurface>> Runs(List<WallSurface> walls)
    {
        List<List<WallSurface>> runs = [];
        foreach (var wall in walls.OrderBy(wall => wall.Patch.Region.Bounds.Min.Y))
        {
            var (frame, bounds) = (wall.Patch.Frame, wall.Patch.Region.Bounds);
            bool IsInLine(WallSurface other) =>
                other.Kind == wall.Kind
                && bounds.Min.Y.AtMost(other.Patch.Region.Bounds.Max.Y)
                && other.Normal.Dot(wall.Normal) > 0
                && Math.Abs(other.Patch.Frame.Depth(frame.PointAt(bounds.Min))).AtMost(Tolerances.Touch)
                && Math.Abs(other.Patch.Frame.Depth(frame.PointAt(bounds.Max))).AtMost(Tolerances.Touch);
            if (runs.Find(run => IsInLine(run[0]) || IsInLine(run[^1])) is { } run)
            {
                run.Add(wall);
            }
            else
            {
                runs.Add([wall]);
            }
        }

        return runs;
    }

    /// <summary>A wall may be sheltered for a part of its length, wherever its elements happen to end.</summary>
    private static IEnumerable<WallSurface> InStrips(WallSurface wall)
    {
        var bounds = wall.Patch.Region.Bounds;
        var count = (int)Math.Ceiling(bounds.Size.X / StripWidth);
        Vec2 Edge(int i, double z) => new(bounds.Min.X + (bounds.Size.X * i / count), z);
        return Enumerable
            .Range(0, count)
            .Select(i => wall.Patch.Region.Clip(new(Edge(i, bounds.Min.Y), Edge(i + 1, bounds.Max.Y))))
            .Where(strip => !strip.IsEmpty)
            .Select(strip => wall with { Patch = wall.Patch with { Region = strip } });
    }

    /// <summary>
    /// A wall that stands on a roof or a balcony has no gap under it, so the table is read as for one on the ground.
    /// </summary>
    private HoardingCoefficients TableFor(List<WallSurface> run)
    {
        var bounds = run.Aggregate(Box2.Empty, (box, wall) => box.Including(wall.Patch.Region.Bounds));
        var (height, foot) = (WindSite.NotFlat(bounds.Size.Y), bounds.Min.Y - site.Ground);
        var length = Math.Max(height, run.Sum(wall => wall.Patch.Area) / height);
        var hasNoGap = site.IsClad || run[0].Kind == WallSurfaceKind.Parapet || foot.AtMost(Tolerances.Touch);
        var nearest = site.IsClad && foot + height > TallestHoarding ? new NearestRows() : site.Nearest;
        return Hoardings.Coefficients(length, height, hasNoGap ? 0 : Math.Max(foot, height / 4), site.Edition, nearest);
    }

    private Effect[] BothWays(Vec2 normal, Figure cf, string zone)
    {
        var side = Heading.SideOf(normal);
        return
        [
            new(worksheet.Headings[side], cf, null) { Zone = zone },
            new(worksheet.Headings[(side + 2) % 4], cf with { Value = -cf.Value }, null) { Zone = zone },
        ];
    }

    /// <summary>Of inner parapets that hide each other, the one with the greater coefficient counts.</summary>
    private void AddToTotals(List<(WallSurface Strip, double Cf)> strips)
    {
        var inner = new InnerParapets(
            worksheet,
            [.. strips.OrderBy(one => (one.Strip.Kind != WallSurfaceKind.Parapet, -one.Cf)).Select(one => one.Strip)]
        );
        strips.ForEach(one => AddToTotals(one.Strip, one.Cf, inner));
    }

    private void AddToTotals(WallSurface wall, double cf, InnerParapets inner)
    {
        var centre = wall.Patch.Frame.PointAt(wall.Patch.Region.Centroid);
        var isParapet = wall.Kind == WallSurfaceKind.Parapet && site.IsClad;
        var isOnTheGround = wall.Patch.Region.Bounds.Min.Y - site.Ground < Attached;
        var standsApart =
            site.IsClad && !isParapet && isOnTheGround && site.Block.Footprint.DistanceTo(centre.XY) > Attached;
        if (standsApart || site.Context.Survey.IdentityOf(wall.Element).IsCompoundWall)
        {
            return;
        }

        var slices = bands.InSlices(wall.Patch).ToList();
        foreach (var tally in worksheet.Tallies)
        {
            var (heading, facing) = (tally.Heading, -wall.Normal.Dot(tally.Heading.Towards));
            if (Math.Abs(facing) <= 1e-9)
            {
                continue;
            }

            var shown = Math.Abs(facing) * inner.ExposedShare(wall, heading);
            foreach (var slice in slices)
            {
                var (height, offset) = bands.PlaceOf(slice, heading);
                var area = shown * (isParapet ? slice.Patch.Area : AreaClearOfBody(slice.Patch, offset, heading));
                Action<double, double, double> push = isParapet ? tally.Push : tally.PushInTheOpen;
                push(cf * area, height, offset);
                if (!site.IsClad || (isParapet && (facing > 0 || inner.Holds(wall))))
                {
                    tally.Face(slice.Slice, area, heading.Across(slice.Extent));
                }
            }
        }
    }

    private double AreaClearOfBody(Patch strip, double offset, Heading heading) =>
        strip.Area
        - worksheet
            .BodySeenBy(heading, strip.Region.Bounds.Min.Y, strip.Region.Bounds.Max.Y)
            .Where(body => body.Min.X <= offset && offset <= body.Max.X)
            .Sum(body => strip.Above(body.Min.Y).Below(body.Max.Y).Area);
}
