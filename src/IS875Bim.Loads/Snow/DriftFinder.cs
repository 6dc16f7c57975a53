using IS875Bim.Geometry.Regions;
using IS875Bim.Model;
using IS875Bim.Standard.Snow;
using IS875Bim.Survey;

namespace IS875Bim.Loads.Snow;

/// <summary>
/// A drift where it lies: its peak is along <paramref name="Front"/>, and it covers the pitches ahead that pass
/// <paramref name="LiesOn"/>.
/// </summary>
internal sealed record PlacedDrift(string Name, Front Front, Drift Drift, Func<Pitch, bool> LiesOn);

/// <summary>
/// Finds the valleys, steps and obstructions of a roof (Part 4, 4.2.2 and 4.2.4 to 4.2.6). Each is straight and is
/// treated as a cross-section, as the standard does, so no drift wraps round a corner.
/// </summary>
internal sealed class DriftFinder(Roofscape roofscape, double groundSnow)
{
    /// <summary>In degrees. No snow lies on a steeper slope (4.2.1).</summary>
    private const double SheddingSlope = 60;

    /// <summary>In degrees. Steeper slopes fill a valley even where a lower gutter parts them.</summary>
    private const double ValleySlope = 10;

    public const string Valley = "valley";
    public const string Step = "drift at a step";
    public const string Obstruction = "drift at an obstruction";

    /// <summary>A smaller difference of level, in m, holds no drift.</summary>
    private const double LeastHeight = 0.15;

    /// <summary>
    /// A higher surface that reaches back less far than this, in m, is the top of an obstruction and not a roof.
    /// </summary>
    private const double LeastRoof = 1;

    public List<PlacedDrift> Find(Building building, SiteSurvey survey)
    {
        var edges = roofscape.Pitches.SelectMany(pitch =>
            Fronts(pitch.Plan.Simplified(Tolerances.Accuracy)).SelectMany(edge => AtEdge(pitch, edge))
        );
        var walls = building
            .Walls.Where(wall => wall.Kind is WallSurfaceKind.Parapet or WallSurfaceKind.FreeStanding)
            .SelectMany(AtWall);
        var chimneys = building
            .Elements.Where(element => survey.KindOf(element) == ElementKind.Chimney && !element.Body.IsEmpty)
            .SelectMany(AtChimney);
        return [.. edges.Concat(walls).Concat(chimneys).Where(placed => placed.Drift.Peak.Value > placed.Drift.Tail)];
    }

    private static IEnumerable<Front> Fronts(Region plan) =>
        plan.Edges().Where(edge => (edge.To - edge.From).Length > Tolerances.Packing).Select(Front.Outward);

    private static Func<Pitch, bool> Between(Pitch lower, double top) =>
        pitch =>
            pitch.Slope < SheddingSlope
            && pitch.Top > lower.Bottom - LeastHeight
            && pitch.Bottom < top - (LeastHeight / 2);

    private IEnumerable<PlacedDrift> AtEdge(Pitch upper, Front edge)
    {
        foreach (var (next, front) in roofscape.Beside(edge).Where(beside => beside.Pitch != upper))
        {
            var gap = (front.Start - edge.Start).Dot(edge.Ahead);
            var behind = (front with { Start = front.PointAt(0, -gap) }).Reversed;
            var middle = behind.PointAt(front.Length / 2, 0);
            var level = upper.Plane.HeightAt(middle);
            var parted =
                gap > Tolerances.Accuracy
                && roofscape.Covers(front.PointAt(front.Length / 2, -gap / 2), between =>
                    between != next && between.Plane.HeightAt(middle) < level + LeastHeight
                );
            var drop = level - next.Plane.HeightAt(front.PointAt(front.Length / 2, 0));
            var bothRise = upper.Rises(behind.Ahead) && next.Rises(front.Ahead);
            var overlapInHeight =
                drop > -Math.Max(LeastHeight, upper.Top - level)
                && drop < Math.Max(LeastHeight, next.Top - next.Bottom);
            var isValley = bothRise && overlapInHeight && (!parted || upper.Slope > ValleySlope);
            if (isValley && roofscape.Run(behind, upper) is > 0 and var run)
            {
                // The gutter is shared: each side takes the half that is nearer to it.
                var bottom = behind with { Start = behind.PointAt(0, -gap / 2) };
                var drift = Drift.InValley(Math.Max(upper.Slope, next.Slope), run + (gap / 2));
                yield return new(Valley, bottom, drift with { Tail = RoofSnow.Balanced(upper.Slope).Value }, pitch =>
                    !pitch.Rises(front.Ahead) && pitch.Top > level - Sizes.SameFloor
                );
            }

            // The planes that stand for one shell may miss each other at their edges, but the shell has no step.
            var isOneShell = upper.Surfaces[0].IsCurved && upper.Surfaces[0].Element == next.Surfaces[0].Element;
            if (!parted && !isOneShell && AtStep(upper, behind, next, front) is { } step)
            {
                yield return step;
            }
        }
    }

    /// <summary>
    /// The height of a gable varies along it, and the drift does not simply grow with it: the worst of its ends and
    /// middle is taken.
    /// </summary>
    private PlacedDrift? AtStep(Pitch upper, Front behind, Pitch lower, Front front)
    {
        var stations = new[] { 0, 0.5, 1 }
            .Select(share =>
                (
                    Top: upper.Plane.HeightAt(behind.PointAt((1 - share) * front.Length, 0)),
                    Foot: lower.Plane.HeightAt(front.PointAt(share * front.Length, 0))
                )
            )
            .Select(station =>
                (Top: Math.Min(station.Top, upper.Top), Foot: Math.Clamp(station.Foot, lower.Bottom, lower.Top))
            )
            .Where(station => station.Top - station.Foot >= LeastHeight)
            .ToList();
        if (stations.Count == 0)
        {
            return null;
        }

        var (top, foot) = (stations.Max(station => station.Top), stations.Min(station => station.Foot));
        var heights = stations.Select(station => Math.Round(station.Top - station.Foot, 3)).ToList();
        var isRoof =
            upper.Slope >= Sizes.FlatSlope
            || roofscape.Covers(behind.PointAt(front.Length / 2, LeastRoof), pitch => pitch.Top > foot + LeastHeight);
        if (!isRoof)
        {
            return new(Obstruction, front, Drift.AtObstruction(groundSnow, heights.Max()), Between(lower, top));
        }

        var upperLength = Length(roofscape.Reach(behind, pitch => pitch.Top > foot + LeastHeight));
        var lowerLength = Length(roofscape.Reach(front, pitch => pitch.Bottom < top));
        var (slope, sliding) = upper.Rises(behind.Ahead)
            ? (upper.Slope, Length(roofscape.Run(behind, upper)))
            : (0, upperLength);
        var worst = heights
            .Select(height => Drift.AtStep(groundSnow, height, upperLength, lowerLength, slope, sliding))
            .MaxBy(drift => (drift.Peak.Value, drift.Length.Value))!;
        return new(Step, front, worst, Between(lower, top));

        static double Length(double measured) => Math.Max(0.01, Math.Round(measured, 3));
    }

    private IEnumerable<PlacedDrift> AtWall(WallSurface wall)
    {
        var (frame, extent) = (wall.Patch.Frame, wall.Patch.Region.Bounds);
        var face = new Front(frame.PointAt(extent.Min).XY, wall.Normal, extent.Size.X);
        return new[] { face, face.Reversed }.SelectMany(side => AtObstruction(side, extent.Min.Y, extent.Max.Y));
    }

    private IEnumerable<PlacedDrift> AtChimney(Element chimney) =>
        Fronts(RegionShape.HullOf(chimney.Body.Vertices.Select(vertex => vertex.XY)))
            .SelectMany(side => AtObstruction(side, chimney.Bounds.Min.Z, chimney.Bounds.Max.Z));

    /// <summary>Only a roof that the obstruction stands on is drifted here. One far below it lies at a step.</summary>
    private IEnumerable<PlacedDrift> AtObstruction(Front face, double bottom, double top) =>
        from beside in roofscape.Beside(face)
        let foot = Math.Max(
            beside.Pitch.Bottom,
            new[] { 0, beside.Front.Length }.Min(along => beside.Pitch.Plane.HeightAt(beside.Front.PointAt(along, 0)))
        )
        where top - foot >= LeastHeight && beside.Pitch.Top > bottom - Sizes.SameFloor
        select new PlacedDrift(
            Obstruction,
            beside.Front,
            Drift.AtObstruction(groundSnow, Math.Round(top - foot, 3)),
            Between(beside.Pitch, top)
        );
}
