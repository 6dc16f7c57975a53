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
internal sealed class MemberLines(FrameParts parts, Floors floors, FrameSettings settings, double ground)
{
    /// <summary>The sine of half a degree. A column that leans less is upright.</summary>
    private const double Plumb = 0.009;

    /// <summary>How far below its slab a column may stop, in m, with a beam between them.</summary>
    private const double UnderBeam = 0.9;

    /// <summary>A foot that touches nothing is on the ground if it is no higher above it than a plinth, in m.</summary>
    private const double HighestPlinth = 2;

    /// <summary>A bearing that is longer than this, in m, is a wall that the beam lies along.</summary>
    private const double LongestSeat = 1;

    public CentreLine Of(Member member)
    {
        var (body, role) = (member.Body, parts.RoleOf(member.Body));
        var size = (
            Depth: Math.Max(member.AtStart.Depth, member.AtEnd.Depth),
            Width: Math.Max(member.AtStart.Width, member.AtEnd.Width)
        );
        var constant = member.IsTapered ? null : SectionChoice.Of(member, 0);
        var line = new CentreLine
        {
            Body = body,
            Role = role,
            Start = member.Start,
            End = member.End,
            Solid = new(member.Start, member.End, member.DepthDirection, size.Depth, size.Width),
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

        var (foot, head) = (line.Start, line.End);
        var slabs = floors.Touching(((foot + head) / 2).XY, foot.Z, head.Z + UnderBeam);
        var passed = slabs.FindAll(slab => slab.Slab.Bottom <= head.Z + Plumb);
        var reachesFloor = passed.Exists(slab => slab.Slab.Top > head.Z - Floors.OneLevel);
        var bottom = passed.Select(slab => slab.Slab.Bottom).Append(foot.Z).Min();
        var top = passed.Select(slab => slab.Slab.Top).Append(head.Z).Max();
        var held =
            reachesFloor || !parts.RestingOn(body).Any(other => other.Role is StructuralRole.Deck) ? passed : slabs;
        return line with
        {
            Solid = new(PointAt(bottom), PointAt(top), line.Solid.DepthAxis, line.Solid.Depth, line.Solid.Width),
            Floors = [.. held.Where(slab => slab.IsFloor).Select(slab => slab.Level).Distinct()],
            Supports = IsFounded(body, foot) ? [new(0, parts.FootOf(body), body.Element)] : [],
        };

        Vec3 PointAt(double z) => line.PointAt(line.DistanceAtHeight(z));
    }

    /// <summary>Whether its load reaches the ground without passing through the frame again.</summary>
    public bool IsFounded(Body upright, Vec3 foot) =>
        parts.Paths.Nearest(upright, foot.XY) is { } bearing
        && (!bearing.IsAssumed || foot.Z <= ground + HighestPlinth)
        && parts.Paths.Follow(bearing, foot.XY, parts.Includes) is null;

    private CentreLine AtItsFloor(CentreLine line, Body beam)
    {
        var middle = (line.Start + line.End) / 2;
        var half = line.Solid.SectionReach(Vec3.UnitZ);
        var (soffit, top) = (middle.Z - half, middle.Z + half);
        var slab = floors
            .Touching(middle.XY, soffit, top)
            .Where(slab => slab.IsFloor || slab.Slab.Bottom >= top - Floors.OneLevel)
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
            Vec2[] places = bearing.Line.Length <= LongestSeat ? [bearing.Line.Middle] : [plan.From, plan.To];
            foreach (
                var place in places.Where(place =>
                    bearing.Line.DistanceTo(place) <= LongestSeat && plan.DistanceTo(place) <= LongestSeat
                )
            )
            {
                var at = Math.Clamp(plan.Along(place) / plan.Length, 0, 1) * line.Length;
                yield return new(at, restraint, isOnGround ? beam.Element : bearing.Support!.Element);
            }
        }
    }
}
