using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Settings;
using IS875Bim.Structure.Frame.Joining;
using IS875Bim.Survey;

namespace IS875Bim.Structure.Frame.Lines;

/// <summary>
/// A concrete wall as a wide column on its centre, with stiff arms out to its ends wherever floors, beams or other
/// walls meet it. The arms of walls that meet at a corner are joined, so a lift core acts as one section.
/// </summary>
internal sealed class WallLines(FrameParts parts, MemberLines members, FrameSettings settings)
{
    /// <summary>A wall that is no longer than this, in m, is a column and needs no arms.</summary>
    private const double LongestColumn = 0.8;

    /// <summary>A wall with more than this share of its body left by its openings keeps its thickness.</summary>
    private const double NearlySolid = 0.9;

    /// <summary>How much stiffer an arm is in the wall's plane than the strip of wall that it stands for.</summary>
    private const double Stiffening = 100;

    /// <summary>The height of that strip, in m: a storey.</summary>
    private const double Strip = 3;

    /// <summary>How far below its level an arm takes in the beams that meet the wall, in m.</summary>
    private const double ArmReach = 0.3;

    /// <summary>
    /// A stiff and weightless level bar: of a wall, or from a beam to a column that stands on a slab beside it.
    /// </summary>
    public static CentreLine Arm(Body body, PlanLine line, double level, double thickness, BarMaterial material)
    {
        // Out of the wall's plane and in torsion it is only as stiff as the wall.
        var strip = BarSection.Rectangle(Strip, Math.Round(thickness, 3));
        var section = strip with
        {
            Shape = BarShape.General,
            Major = strip.Major * Stiffening,
            Area = strip.Area * Stiffening,
        };
        var centre = level - (ArmReach / 2);
        return new()
        {
            Body = body,
            Role = BarRole.Arm,
            Start = line.From.At(level),
            End = line.To.At(level),
            Solid = new(line.From.At(centre), line.To.At(centre), Vec3.UnitZ, ArmReach, thickness),
            SectionAt = _ => section,
            Material = new($"ARM{material.Name}", BarFamily.Other, material.Modulus, material.Poisson, 0),
            IsAtLevel = true,
        };
    }

    public IEnumerable<CentreLine> Draw(Body wall)
    {
        var material = MaterialChoice.Of(wall, settings);
        var gross = wall.Run * wall.Thickness * wall.Extent.Depth;
        var solid = Math.Clamp((wall.Volume ?? gross) / gross, 0.1, 1);
        var thickness = Math.Max(0.01, Math.Round(wall.Thickness * (solid > NearlySolid ? 1 : solid), 3));
        foreach (var line in wall.Lines.Where(line => !line.IsPoint))
        {
            var (foot, head) = (line.Middle.At(wall.Bottom), line.Middle.At(wall.Top));
            var section = BarSection.Rectangle(Math.Round(line.Length, 3), thickness);
            var hasArms = !line.Length.AtMost(LongestColumn);
            var pier = new CentreLine
            {
                Body = wall,
                Role = BarRole.Wall,
                Start = foot,
                End = head,
                Solid = new(foot, head, line.Axis.At(0), hasArms ? wall.Thickness : line.Length, wall.Thickness),
                SectionAt = _ => section,
                Material = material,
                HasArms = hasArms,
            };
            pier = members.Upright(pier, wall);
            yield return pier;
            foreach (var level in hasArms ? ArmLevels(wall, pier) : [])
            {
                yield return Arm(wall, line, level, wall.Thickness, material);
            }
        }
    }

    /// <summary>Its floors, its top, the beams on it, and its bottom unless that is on the ground.</summary>
    private List<double> ArmLevels(Body wall, CentreLine pier)
    {
        var beams = parts
            .RestingOn(wall)
            .Where(other => other is { Role: StructuralRole.Beam, IsLevel: true } && parts.Includes(other));
        var wanted = pier
            .Floors.Append(wall.Top)
            .Concat(beams.Select(beam => Math.Min(beam.Top, wall.Top)).Order())
            .Where(level => !(level - wall.Bottom).AtMost(Sizes.FloorBuildUp));
        var levels = new List<double>();
        if (pier.Supports.Count == 0)
        {
            levels.Add(pier.Floors.FirstOrDefault(level => FloorSlabs.AreOneLevel(level, wall.Bottom), wall.Bottom));
        }

        foreach (var level in wanted)
        {
            if (levels.TrueForAll(other => !Math.Abs(other - level).AtMost(ArmReach + settings.Gap)))
            {
                levels.Add(level);
            }
        }

        return levels;
    }
}
