using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Settings;
using IS875Bim.Structure.Frame.Joining;
using IS875Bim.Structure.Members;
using IS875Bim.Survey;

namespace IS875Bim.Structure.Frame.Lines;

/// <summary>
/// The centre lines of columns and beams as an engineer draws them: columns from floor to floor, and a floor's beams at
/// the top of its slab, as deep as from there to their soffits.
/// </summary>
internal sealed class MemberLines(FrameParts parts, FloorSlabs floors, FrameSettings settings)
{
    /// <summary>The sine of half a degree. A column that leans less is upright.</summary>
    private const double Plumb = 0.009;

    /// <summary>A bearing that is longer than this, in m, is a wall that the beam lies along.</summary>
    private const double LongestSeat = 1;

    public CentreLine Draw(Member member)
    {
        var body = member.Body;
        var role = parts.RoleOf(body);
        var depth = Math.Max(member.AtStart.Depth, member.AtEnd.Depth);
        var width = Math.Max(member.AtStart.Width, member.AtEnd.Width);
        var constant = member.IsTapered ? null : SectionChoice.Of(member, 0);
        var line = new CentreLine
        {
            Body = body,
            Role = role,
            Start = member.Start,
            End = member.End,
            Solid = new(member.Start, member.End, member.DepthDirection, depth, width),
            SectionAt = share => constant ?? SectionChoice.Of(member, share),
            Material = MaterialChoice.Of(body, settings),
            IsTapered = member.IsTapered,
            IsPinned = parts.IsPinned(body, role),
        };
        if (role is BarRole.Column)
        {
            return Upright(line, body);
        }

        line = FrameParts.IsLevel(member) && role is not BarRole.Brace ? AtItsFloor(line, body) : line;
        return line with { Supports = [.. Seats(line, body)] };
    }

    /// <summary>A column or wall, run on through the slabs at its ends, with its floors and its foot.</summary>
    public CentreLine Upright(CentreLine line, Body body)
    {
        if (line.Along.XY.Length < Plumb)
        {
            var centre = ((line.Start + line.End) / 2).XY;
            var depth = line.Solid.DepthAxis.XY.Unit().At(0);
            line = line with
            {
                Start = centre.At(line.Start.Z),
                End = centre.At(line.End.Z),
                Solid = line.Solid with { DepthAxis = depth },
            };
        }

        var foot = line.Start;
        var head = line.End;
        var slabs = floors.Touching(body, new(foot.Z, head.Z + Sizes.SameFloor));
        var passed = slabs.FindAll(slab => slab.Slab.Bottom.AtMost(head.Z));
        var reachesFloor = passed.Exists(slab => (head.Z - slab.Slab.Top).AtMost(Sizes.FloorBuildUp));
        var bottom = passed.Select(slab => slab.Slab.Bottom).Append(foot.Z).Min();
        var top = passed.Select(slab => slab.Slab.Top).Append(head.Z).Max();
        var held =
            reachesFloor || !parts.RestingOn(body).Any(other => other.Role is StructuralRole.Deck) ? passed : slabs;
        return line with
        {
            Solid = new(PointAt(bottom), PointAt(top), line.Solid.DepthAxis, line.Solid.Depth, line.Solid.Width),
            Floors = [.. held.Where(slab => slab.IsFloor).Select(slab => slab.Level).Distinct()],
            Supports = IsFounded(body, foot) ? [new(0, parts.FootOf(body), body)] : [],
        };

        Vec3 PointAt(double z) => line.PointAt(line.DistanceAtHeight(z));
    }

    /// <summary>
    /// Whether its load reaches the ground without passing through the frame again. A foot that touches nothing is on
    /// the ground if no storey fits under it.
    /// </summary>
    private bool IsFounded(Body upright, Vec3 foot) =>
        parts
            .Paths.Nearest(upright, foot.XY)
            .Where(bearing => !bearing.IsAssumed || (foot.Z - parts.Ground).AtMost(Sizes.LowestStorey))
            .Any(bearing => parts.Paths.Follow(bearing, foot.XY, parts.Includes) is null);

    private CentreLine AtItsFloor(CentreLine line, Body beam)
    {
        var middle = (line.Start + line.End) / 2;
        var half = line.Solid.SectionReach(Vec3.UnitZ);
        var soffit = middle.Z - half;
        var top = middle.Z + half;
        var innerHalf = new PlanLine(line.PointAt(line.Length / 4).XY, line.PointAt(line.Length * 3 / 4).XY);
        var slab = floors
            .Touching(beam, new(soffit, top))
            .Where(slab => slab.IsFloor || (top - slab.Slab.Bottom).AtMost(Sizes.FloorBuildUp))
            .Where(slab => innerHalf.Within(slab.Slab.Plan, (line.Solid.Width / 2) + Tolerances.BeamEnd).Count > 0)
            .MaxBy(slab => (slab.IsFloor, slab.Slab.Top));
        var isConcrete = beam.Family is MaterialFamily.Concrete;
        if (slab is null && !isConcrete)
        {
            return line;
        }

        var level = slab?.Level ?? top;
        var reach = Math.Max(top, slab?.Slab.Top ?? top);
        var (start, end) = (line.Start.XY, line.End.XY);
        var across = line.Solid.SectionReach((end - start).Unit().Left.At(0)) * 2;
        var centre = (soffit + reach) / 2;
        var whole = BarSection.Rectangle(Math.Round(reach - soffit, 3), line.SectionAt(0).Width);
        var isCastWithSlab =
            isConcrete
            && !line.IsTapered
            && line.SectionAt(0).Shape is BarShape.Rectangle
            && line.Solid.DepthAxis.Z > 1 - Plumb;
        return line with
        {
            Start = start.At(level),
            End = end.At(level),
            Solid = new(start.At(centre), end.At(centre), Vec3.UnitZ, reach - soffit, across),
            DepthAxis = line.Solid.DepthAxis,
            SectionAt = isCastWithSlab ? _ => whole : line.SectionAt,
            IsAtLevel = true,
        };
    }

    /// <summary>
    /// Where a beam bears on a footing, or on masonry that goes down to the ground. One that lies along a wall or on
    /// the soil is taken to span, and is held there only at its ends.
    /// </summary>
    private IEnumerable<LineSupport> Seats(CentreLine line, Body beam)
    {
        var plan = new PlanLine(line.Start.XY, line.End.XY);
        foreach (var bearing in parts.Paths[beam].Bearings.Where(bearing => !bearing.IsAssumed && !plan.IsPoint))
        {
            var isCladding =
                bearing.Support is
                { Role: not StructuralRole.Footing, Family: MaterialFamily.Steel or MaterialFamily.Other };
            if (isCladding || parts.Paths.Follow(bearing, bearing.Line.Middle, parts.Includes) is not null)
            {
                continue;
            }

            var isOnGround = bearing.Support is null or { Role: StructuralRole.Footing };
            var restraint = isOnGround && !line.IsAtLevel ? Restraint.Pinned : Restraint.Vertical;
            Vec2[] places = bearing.Line.Length.AtMost(LongestSeat) ? [bearing.Line.Middle] : [plan.From, plan.To];
            double Reach(Vec2 place) => Math.Max(bearing.Line.DistanceTo(place), plan.DistanceTo(place));
            foreach (var place in places.Where(place => Reach(place).AtMost(LongestSeat)))
            {
                var at = Math.Clamp(plan.Along(place) / plan.Length, 0, 1) * line.Length;
                yield return new(at, restraint, isOnGround ? beam : bearing.Support!);
            }
        }
    }
}
