using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Survey;

namespace IS875Bim.Structure.Members.Paths;

/// <summary>What a contact can do for a beam.</summary>
internal enum HoldKind
{
    /// <summary>A column, footing, bearing wall or floor is under it.</summary>
    Upright,

    /// <summary>It passes over another beam.</summary>
    Over,

    /// <summary>It ends on the side of another beam, or crosses a deeper one.</summary>
    Framed,

    /// <summary>It meets another beam at a corner, or as an equal. Either may carry the other.</summary>
    Mutual,

    /// <summary>It runs on as another beam in the same upright plane: a splice, a ridge or a truss's joint.</summary>
    InLine,

    /// <summary>A wall that is not meant to bear is under it or round it.</summary>
    Partition,
}

/// <summary>A place at which a beam could rest on another body.</summary>
internal readonly record struct Hold(HoldKind Kind, Bearing Bearing)
{
    public Body Other => Bearing.Support!;

    /// <summary>Whether the other body surely carries the beam, once it is held itself.</summary>
    public bool IsSure => Kind is HoldKind.Upright or HoldKind.Over or HoldKind.Framed;
}

/// <summary>Says what each of a beam's contacts can do for it. Each hold lies on the beam's own centre line.</summary>
/// <param name="contacts">The building's.</param>
/// <param name="settled">The paths of the columns and walls, some of which stand on beams.</param>
internal sealed class BeamHolds(Contacts contacts, LoadPaths settled)
{
    /// <summary>In m. A hold this near the end of a beam is at its end.</summary>
    public const double EndZone = 0.4;

    /// <summary>In m. Beams in line are one if no more than a wide column lies between them.</summary>
    private const double WidestColumn = 1.2;

    /// <summary>In m. A shorter footing bears at its middle.</summary>
    private const double LongestPad = 3;

    /// <summary>A beam rests on none that is this share of its depth or less: that is a brace or a batten.</summary>
    private const double LeastDepthShare = 0.4;

    /// <summary>
    /// One that passes aslant under its span must be this many times as deep, as a hip is and bracing is not.
    /// </summary>
    private const double LeastSkewShare = 1.2;

    /// <summary>The sine of the angle, about 76°, under which two beams cross aslant.</summary>
    private const double SquareSine = 0.97;

    public static bool IsAtEnd(PlanLine line, double place) =>
        Math.Min(place, line.Length - place).AtMost(Math.Min(EndZone, line.Length / 4));

    public List<Hold> Find(Body beam)
    {
        var near = contacts.Near(beam, WidestColumn, Tolerances.Upright, Tolerances.Packing);
        var holds = near.SelectMany(other => beam.Lines.SelectMany(line => On(other, beam, line))).ToList();

        // A gap between beams in line is bridged only by what both of them rest on.
        holds.RemoveAll(hold => hold.Kind == HoldKind.InLine && !IsBridged(beam, hold, holds));

        // An upstand beam between columns holds the floor that it seems to lie on.
        if (holds.Count(hold => hold is { Kind: HoldKind.Upright, Other.Role: StructuralRole.Column }) >= 2)
        {
            holds.RemoveAll(hold => hold.Other.Role == StructuralRole.Deck);
        }

        return holds;
    }

    private static bool IsBridged(Body beam, Hold joint, List<Hold> holds)
    {
        var gap = beam.Lines[0].DistanceTo(joint.Other.Lines[0]);
        return gap.AtMost(Tolerances.BeamEnd + (beam.Thickness / 2))
            || holds.Exists(other =>
                (other.IsSure || other.Kind == HoldKind.Mutual)
                && other.Bearing.Line.DistanceTo(joint.Bearing.Line.From).AtMost(gap)
            );
    }

    private static IEnumerable<Hold> OnBed(Body bed, Body beam, PlanLine line)
    {
        var isFooting = bed.Role == StructuralRole.Footing;
        bool IsUnder(Vec2 point)
        {
            var own = beam.ExtentAt(point);
            var theirs = bed.ExtentAt(point);
            var gap = own.Bottom - theirs.Top;
            return isFooting
                ? gap.AtMost(Tolerances.Upright) && (theirs.Bottom - own.Bottom).AtMost(Tolerances.Touch)
                : Math.Abs(gap).AtMost(Tolerances.Packing)
                    && !theirs.Bottom.AtLeast(own.Bottom)
                    && !theirs.Top.AtLeast(own.Middle);
        }

        if (beam.IsLevel && bed.IsLevel && !IsUnder(line.Middle))
        {
            yield break;
        }

        // A hollow or H-shaped pile has a cap plate over all of it.
        var isPad = isFooting && bed.Shape.Length.AtMost(LongestPad);
        var seat = isPad ? bed.Plan.ConvexHull() : bed.Plan;
        var reach = isFooting ? line.Extended(Tolerances.WithAccuracy(Tolerances.BeamEnd)) : line;
        var halfWidth = Math.Max(0, (beam.Thickness / 2) - Tolerances.Accuracy);
        foreach (var part in reach.Within(seat, halfWidth).Where(part => !part.Length.AtMost(0)).Select(reach.Part))
        {
            var centre = line.PointAt(line.Along(bed.Shape.Centre));
            PlanLine[] places =
                isPad ? [PlanLine.At(centre)]
                : IsUnder(part.From) && IsUnder(part.To) ? [part]
                : [PlanLine.At(part.From), PlanLine.At(part.To)];
            foreach (var place in places.Where(place => IsUnder(place.Middle)))
            {
                yield return new(HoldKind.Upright, new(bed, place, bed.ExtentAt(place.Middle).Top));
            }
        }
    }

    private static HoldKind? OnBeam(Extent own, Extent theirs, bool isSkew, bool atOwnEnd, bool atTheirEnd)
    {
        if (!own.Meets(theirs, Tolerances.Packing))
        {
            return null;
        }

        var depthShare = Math.Round(theirs.Depth / own.Depth, 2);
        var isStout = isSkew && !atOwnEnd ? depthShare >= LeastSkewShare : depthShare > LeastDepthShare;
        if (IsClearlyUnder(theirs, own))
        {
            return isStout ? HoldKind.Over
                : atOwnEnd ? HoldKind.Mutual
                : null;
        }

        if (IsClearlyUnder(own, theirs))
        {
            // It may hang from the other, as a monorail does.
            return HoldKind.Mutual;
        }

        var isCarried = !atTheirEnd && isStout && (atOwnEnd || !theirs.Depth.AtMost(own.Depth));
        return isCarried ? HoldKind.Framed : HoldKind.Mutual;
    }

    private static bool IsClearlyUnder(Extent lower, Extent upper) =>
        !lower.Top.AtLeast(upper.Middle) && !lower.Bottom.AtLeast(upper.Bottom);

    /// <summary>
    /// Bars in one upright plane meet at an end of one of them, if at all: at the end where they are nearer.
    /// </summary>
    private static Hold? Joint(Body beam, PlanLine line, Body other, Stretch shared)
    {
        double GapAt(Vec2 point) => -beam.ExtentAt(point).SharedWith(other.ExtentAt(point));
        var first = line.PointAt(Math.Clamp(shared.From, 0, line.Length));
        var last = line.PointAt(Math.Clamp(shared.To, 0, line.Length));
        var place = GapAt(first) <= GapAt(last) ? first : last;
        var z = Math.Min(beam.ExtentAt(place).Top, other.ExtentAt(place).Top);
        return GapAt(place).AtMost(Tolerances.BeamEnd) ? new(HoldKind.InLine, Bearing.At(other, place, z)) : null;
    }

    private IEnumerable<Hold> On(Body other, Body beam, PlanLine line) =>
        other.Role switch
        {
            StructuralRole.Column => OnColumn(other, beam, line) is { } hold ? [hold] : [],
            StructuralRole.Footing or StructuralRole.Deck => OnBed(other, beam, line),
            _ => other
                .Lines.Select(theirs =>
                    line.IsParallelTo(theirs)
                        ? Alongside(beam, line, other, theirs)
                        : Crossing(beam, line, other, theirs)
                )
                .OfType<Hold>(),
        };

    private Hold? OnColumn(Body column, Body beam, PlanLine line)
    {
        var own = beam.ExtentAt(column.CentreAt(beam.Extent.Middle));
        var box = line.BoxOf(column.PlanAt(own.Bottom));
        var pastEnd = Math.Max(box.Min.X - line.Length, -box.Max.X);
        var aside = Math.Max(box.Min.Y, -box.Max.Y) - (beam.Thickness / 2);
        var isFounded = settled[column].Bearings is [{ Support: null or { Role: StructuralRole.Footing } }];
        var holds =
            column.Extent.RisesTo(own, Tolerances.Upright)
            || (isFounded && !column.Extent.SharedWith(own).AtMost(Tolerances.Touch));
        if (
            !holds
            || !pastEnd.AtMost(Tolerances.BeamEnd)
            || !aside.AtMost(Tolerances.Touch)
            || settled[column].RestsOn(beam)
        )
        {
            return null;
        }

        var point = line.PointAt(line.Along(column.CentreAt(own.Bottom)));
        return new(HoldKind.Upright, Bearing.At(column, point, Math.Min(own.Top, column.Top)));
    }

    private Hold? Crossing(Body beam, PlanLine line, Body other, PlanLine theirLine)
    {
        // Members that meet at a flatter angle than this sine, about 17°, reach no further for it.
        const double LeastSine = 0.3;
        var place = line.Crossing(theirLine);
        var theirPlace = theirLine.Crossing(line);
        var sine = Math.Max(LeastSine, Math.Abs(line.Axis.Cross(theirLine.Axis)));
        var pastOwnEnd = new Stretch(0, line.Length).GapTo(place) - (other.Thickness / 2 / sine);
        var pastTheirEnd = new Stretch(0, theirLine.Length).GapTo(theirPlace) - (beam.Thickness / 2 / sine);
        if (!Math.Max(pastOwnEnd, pastTheirEnd).AtMost(Tolerances.BeamEnd))
        {
            return null;
        }

        var point = line.PointAt(place);
        var own = beam.ExtentAt(point);
        var theirs = other.ExtentAt(point);
        var kind =
            other.Role == StructuralRole.Wall
                ? OnWall(beam, own, other, theirs)
                : OnBeam(own, theirs, sine < SquareSine, IsAtEnd(line, place), IsAtEnd(theirLine, theirPlace));
        return kind is null ? null : new(kind.Value, Bearing.At(other, point, Math.Min(own.Top, theirs.Top)));
    }

    private HoldKind? OnWall(Body beam, Extent own, Body wall, Extent theirs)
    {
        var gap = wall.IsBearingWall ? Tolerances.Upright : Tolerances.Touch;
        if (!theirs.RisesTo(own, gap) || settled[wall].RestsOn(beam))
        {
            return null;
        }

        return wall.IsBearingWall ? HoldKind.Upright : HoldKind.Partition;
    }

    private Hold? Alongside(Body beam, PlanLine line, Body other, PlanLine theirLine)
    {
        var shared = line.Beside(theirLine).Within(0, line.Length);
        var middle = line.PointAt(shared.Middle);
        var lap = ((beam.Thickness + other.Thickness) / 2) - Math.Abs(theirLine.Across(middle));
        if (lap.AtMost(0))
        {
            return null;
        }

        var own = beam.ExtentAt(middle);
        var theirs = other.ExtentAt(middle);
        var z = Math.Min(own.Top, theirs.Top);
        if (other.Role == StructuralRole.Wall)
        {
            var place = shared.Length.AtMost(Tolerances.SameSupport) ? PlanLine.At(middle) : line.Part(shared);
            var kind = (-shared.Length).AtMost(Tolerances.BeamEnd) ? OnWall(beam, own, other, theirs) : null;
            return kind is null ? null : new(kind.Value, new(other, place, z));
        }

        if (!shared.Length.AtMost(EndZone) && beam.IsLevel && other.IsLevel)
        {
            var liesOn = IsClearlyUnder(theirs, own) && theirs.RisesTo(own, Tolerances.Touch);
            return liesOn && theirs.Depth.AtLeast(own.Depth)
                ? new(HoldKind.Over, new(other, line.Part(shared), z))
                : null;
        }

        return beam.Lines.Count == 1 && other.Lines.Count == 1 ? Joint(beam, line, other, shared) : null;
    }
}
