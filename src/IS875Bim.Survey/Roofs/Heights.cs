using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Survey.Site;

namespace IS875Bim.Survey.Roofs;

/// <summary>The levels of a building's eaves and top, in model coordinates.</summary>
internal sealed record Heights(double Eaves, double Top)
{
    /// <summary>In m. A stair head or lift room that is lower than this sets the top, but not h.</summary>
    private const double HeadroomHeight = 6;

    /// <summary>In m.</summary>
    private const double WidestChimney = 1.5;

    /// <summary>In m.</summary>
    private const double TallestParapet = 1.6;

    /// <summary>A parapet is level along this share of its length; a gable is not.</summary>
    private const double LevelShare = 0.7;

    /// <summary>A slope under this share of the largest at its ridge is a dormer or a hip.</summary>
    private const double MainSlopeShare = 0.3;

    /// <summary>The cosine of 25°.</summary>
    private const double SameWay = 0.9;

    /// <summary>A slope that runs on over less than this share of the main one is a porch roof.</summary>
    private const double LeanToShare = 0.1;

    public static Heights Of(
        DetachedBuilding detached,
        RoofForm form,
        IReadOnlyList<RoofSurface> main,
        IReadOnlyList<RoofSurface> all,
        IReadOnlyList<WallSurface> walls
    )
    {
        // A chimney in the facade is narrow and tall; a parapet is neither.
        var parapets = walls
            .Where(wall => wall.Kind == WallSurfaceKind.Parapet)
            .Select(wall => wall.Patch.Region)
            .Where(region => region.Bounds.Size.X >= WidestChimney || region.Bounds.Size.Y <= TallestParapet)
            .ToList();
        var roofTops = main.Concat(all.Where(surface => surface.Kind == RoofSurfaceKind.Overhang))
            .Where(surface =>
                surface.Element.Kind != ElementKind.Window
                && (surface.Plan.Area >= 1 || surface.IsCurved || form == RoofForm.Curved)
            )
            .Select(surface => surface.Top);
        var tops = roofTops.Concat(parapets.Select(region => region.Bounds.Max.Y));
        if (form == RoofForm.None)
        {
            var level =
                detached.Enclosure == Enclosure.Clad
                    ? detached.Inside[^1].Top
                    : detached
                        .Elements.Where(one => one.Kind != ElementKind.Railing)
                        .Select(one => one.Top)
                        .DefaultIfEmpty(detached.Elements.Max(one => one.Top))
                        .Max();
            return new(level, tops.Append(level).Max());
        }

        var eaves = EavesOf(main, form);
        var rim = parapets.FindAll(region => Math.Abs(region.Bounds.Min.Y - eaves) < 1 && IsLevelTopped(region));
        if (rim.Sum(region => region.Bounds.Size.X) >= 0.5 * Math.Sqrt(main.Max(surface => surface.Plan.Area)))
        {
            eaves = Math.Max(
                eaves,
                rim.Where(region => region.Bounds.Size.X >= 0.25 * rim.Max(other => other.Bounds.Size.X))
                    .Max(region => region.Bounds.Max.Y)
            );
        }

        return new(eaves, tops.Append(eaves).Max());
    }

    private static bool IsLevelTopped(Region region) =>
        region
            .Edges()
            .Where(edge => Math.Min(edge.From.Y, edge.To.Y) > region.Bounds.Max.Y - 0.01)
            .Sum(edge => (edge.To - edge.From).Length)
        >= LevelShare * region.Bounds.Size.X;

    private static double EavesOf(IReadOnlyList<RoofSurface> main, RoofForm form)
    {
        var faces = RoofSurface
            .ByPlane(main)
            .Select(parts =>
                (
                    Top: parts.Max(part => part.Top),
                    Bottom: parts.Min(part => part.Bottom),
                    Area: parts.Sum(part => part.Plan.Area),
                    parts[0].Plane,
                    parts[0].IsCurved
                )
            )
            .OrderByDescending(face => face.Top)
            .ToList();
        var upper = faces.FindAll(face => face.Top >= faces[0].Top - HeadroomHeight);
        var (needed, passed) = (
            Math.Min(StairHead.LargestPlan, StairHead.LargestShare * upper.Sum(face => face.Area)),
            0.0
        );
        var chief = upper.Find(face => (passed += face.Area) >= needed);
        if (chief.IsCurved)
        {
            // A vault, dome or shell springs from its lowest point.
            return faces
                .Where(face => face.IsCurved)
                .Aggregate(chief.Bottom, (foot, face) =>
                    face.Top >= foot - Tolerances.Touch ? Math.Min(foot, face.Bottom) : foot
                );
        }

        if (form != RoofForm.Curved && chief.Plane.Slope < Sizes.FlatSlope)
        {
            return chief.Top;
        }

        // Of slopes that share the ridge, the higher eaves give the safer h. A slope that goes on in another face is
        // followed down.
        var peers = faces.FindAll(face => Math.Abs(face.Top - chief.Top).AtMost(Tolerances.Touch));
        return peers
            .Where(face => face.Area >= MainSlopeShare * peers.Max(peer => peer.Area))
            .Max(face => Foot(face.Bottom, face.Plane));

        double Foot(double z, Incline plane)
        {
            var next = faces.FindAll(face =>
                face.Bottom < z - 0.001
                && face.Top.IsAbout(z)
                && (
                    form == RoofForm.Curved
                    || face.Plane.Gradient.Dot(plane.Gradient)
                        > SameWay * face.Plane.Gradient.Length * plane.Gradient.Length
                )
            );
            var below = next.Count == 0 ? default : next.MaxBy(face => face.Area);
            return below.Area < LeanToShare * chief.Area ? z : Foot(below.Bottom, below.Plane);
        }
    }
}
