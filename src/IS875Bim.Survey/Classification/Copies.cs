using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;

namespace IS875Bim.Survey.Classification;

/// <summary>
/// Finds what is drawn twice. An element is doubled when others of its role, whose claim is no worse, fill most of its
/// length along the same line. It then carries nothing, and only what lies outside them is weighed.
/// <list type="number">
/// <item>The structural file's claim is the best, whether its member is the larger or the smaller.</item>
/// <item>Then comes the mark LoadBearing, and last a name that says casing or pipe.</item>
/// <item>Else the inner of two columns carries, and the outer of two beams or footings.</item>
/// <item>Of equals, pieces carry before the whole, and the GlobalId decides between exact copies.</item>
/// </list>
/// Slabs and walls are doubled only by the structural file's, and only where those differ: equal ones join as one body.
/// </summary>
internal sealed class Copies(Contacts contacts, FileParts files, Func<Body, BodyForm> formOf)
{
    /// <summary>The share of its length or face that is filled. Members may stop at slabs and at each other.</summary>
    private const double LeastFilled = 0.7;

    /// <summary>
    /// The share of the smaller section that lies in the other. The legs of an L-shaped column share less.
    /// </summary>
    private const double LeastInside = 0.75;

    /// <summary>A steel column has this share of the section of its casing. Bars and bolts have less.</summary>
    private const double SmallestCore = 0.06;

    /// <summary>The same for beams and footings. A packer in a web, or a pad in a raft, has less.</summary>
    private const double SmallestTwin = 0.25;

    /// <summary>The new identities of the doubled bodies, and of the columns that casings hide.</summary>
    public Dictionary<Element, ElementIdentity> Find(IReadOnlyList<Body> bodies)
    {
        var rivals = bodies.Zip(InParallel.Map(bodies, RivalsOf)).Where(entry => entry.Second.Count > 0);
        var weakestFirst = rivals
            .OrderByDescending(entry => Math.Round(formOf(entry.First).Length, 1))
            .ThenByDescending(entry => entry.First.Element.GlobalId, StringComparer.Ordinal);
        Dictionary<Body, List<Rival>> doubled = [];
        foreach (var (body, all) in weakestFirst)
        {
            var standing = all.FindAll(rival => rival.HasBetterClaim || !doubled.ContainsKey(rival.Body));
            if (standing.Count > 0 && IsFilled(body, standing))
            {
                doubled[body] = standing;
            }
        }

        Dictionary<Element, ElementIdentity> revised = [];
        foreach (var (body, cores) in doubled)
        {
            var identity = AsDoubled(body, cores, CoreOf(body, doubled));
            revised[body.Element] = identity;
            foreach (var core in cores.Where(core => !identity.IsHidden && !doubled.ContainsKey(core.Body)))
            {
                revised[core.Body.Element] = core.Body.Identity with { IsHidden = true };
            }
        }

        return revised;
    }

    /// <summary>The lowest body in its place that is not doubled itself.</summary>
    private static Body CoreOf(Body body, Dictionary<Body, List<Rival>> doubled)
    {
        HashSet<Body> passed = [];
        while (doubled.TryGetValue(body, out var cores) && passed.Add(body))
        {
            body = cores.Select(core => core.Body).MinBy(core => (core.Bottom, core.Element.GlobalId))!;
        }

        return body;
    }

    private static ElementIdentity AsDoubled(Body body, List<Rival> cores, Body core)
    {
        var doubling =
            cores.TrueForAll(rival => rival.IsAlike) ? Doubling.Copy
            : core.Element.File != body.Element.File ? Doubling.Differs
            : body.Role == StructuralRole.Column ? Doubling.Casing
            : Doubling.Copy;
        var isRoundItsCore = doubling == Doubling.Casing && body.Shape.Width > core.Shape.Width;
        var noun = body.Kind.ToString().ToLowerInvariant();
        return body.Identity with
        {
            Core = core.Element,
            Doubling = doubling,
            IsHidden = !isRoundItsCore,
            Reason = $"{body.Identity.Reason}; it carries nothing, since a structural {noun} stands in its place",
        };
    }

    /// <summary>
    /// Equals must leave no gap longer than a joint: a copy of one span must not remove a whole beam.
    /// </summary>
    private bool IsFilled(Body body, List<Rival> rivals)
    {
        if (body.Role is StructuralRole.Deck or StructuralRole.Wall)
        {
            var filled = Region.UnionOf(rivals.Select(rival => rival.Face)).Area;
            return filled >= LeastFilled * FaceOf(body, body).Area && !rivals.TrueForAll(rival => rival.IsAlike);
        }

        var own = BodyForm.Reach(body.Mesh, AxisOf(body));
        var gaps = own.Without(rivals.Select(rival => rival.Along), 0);
        return gaps.Sum(gap => gap.Length) <= (1 - LeastFilled) * own.Length
            && (
                rivals.TrueForAll(rival => rival.HasBetterClaim)
                || gaps.TrueForAll(gap => gap.Length.AtMost(Tolerances.ThroughFloor))
            );
    }

    private List<Rival> RivalsOf(Body body)
    {
        var isPlate = body.Role is StructuralRole.Deck or StructuralRole.Wall;
        if (!body.IsStructure || (isPlate && (files.Contents.Count == 0 || files.IsEngineers(body.Element))))
        {
            return [];
        }

        var others = contacts.Near(body, 0).Where(other => other.Role == body.Role && other.IsStair == body.IsStair);
        return [.. others.Select(other => isPlate ? InPlane(body, other) : InLine(body, other)).OfType<Rival>()];
    }

    private Rival? InLine(Body body, Body other)
    {
        var axis = AxisOf(body);
        var own = BodyForm.Reach(body.Mesh, axis);
        var along = BodyForm.Reach(other.Mesh, axis).Within(own.From, own.To);
        var isParallel = axis.Cross(AxisOf(other)).Length < Math.Sin(double.DegreesToRadians(Sizes.FlatSlope));
        var isAcrossFiles = files.IsEngineers(body.Element) != files.IsEngineers(other.Element);
        var isOfOneKind = body.Kind == other.Kind || (isAcrossFiles && body.IsMember);
        if (!isParallel || !isOfOneKind || along.Length.AtMost(0))
        {
            return null;
        }

        var section = SectionOf(body, body);
        var theirs = SectionOf(other, body);
        var smaller = Math.Min(section.Area, theirs.Area);
        var larger = Math.Max(section.Area, theirs.Area);
        var common = section.Intersect(theirs).Area;

        // Two offices seldom draw a member on one centre, or the same way round.
        var inside = isAcrossFiles ? 0.5 : LeastInside;
        var isColumn = body.Role == StructuralRole.Column;
        if (smaller <= (isColumn ? SmallestCore : SmallestTwin) * larger || common < inside * smaller)
        {
            return null;
        }

        var isSameSize = ((larger - smaller) / section.Perimeter * 4).AtMost(0);
        var bySize = isSameSize ? 0 : (theirs.Area < section.Area == isColumn ? 1 : -1);
        var byClaim = ClaimOf(other).CompareTo(ClaimOf(body));
        var lead = byClaim != 0 ? byClaim : bySize;
        var isAlike = isSameSize && ((smaller - common) / section.Perimeter * 4).AtMost(0);
        return lead < 0 ? null : new(other, lead > 0, isAlike) { Along = along };
    }

    private Rival? InPlane(Body body, Body other)
    {
        if (!files.IsEngineers(other.Element))
        {
            return null;
        }

        var face = FaceOf(body, body).Intersect(FaceOf(other, body));
        if (face.IsEmpty)
        {
            return null;
        }

        var own = ThicknessOf(body, body, face);
        var theirs = ThicknessOf(other, body, face);
        var common = own.Within(theirs.From, theirs.To).Length;
        var isAlike = own.From.IsAbout(theirs.From) && own.To.IsAbout(theirs.To);
        return common < Math.Min(own.Length, theirs.Length) / 3 ? null : new(other, true, isAlike) { Face = face };
    }

    /// <summary>The plan of a deck; the elevation of a straight wall, if it runs along the one that is seen.</summary>
    private static Region FaceOf(Body plate, Body seen)
    {
        if (plate.Role == StructuralRole.Deck)
        {
            return plate.Plan;
        }

        if (seen.Lines is not [var line] || plate.Lines is not [var own] || !line.IsParallelTo(own))
        {
            return Region.Empty;
        }

        var beside = line.Beside(own);
        return Region.Rectangle(new(new(beside.From, plate.Bottom), new(beside.To, plate.Top)));
    }

    /// <summary>Where the two faces of a deck or wall lie, measured square to the one that is seen.</summary>
    private static Stretch ThicknessOf(Body plate, Body seen, Region face)
    {
        if (plate.Role == StructuralRole.Wall)
        {
            return BodyForm.Reach(plate.Mesh, seen.Lines[0].Axis.Left.At(0));
        }

        var extent = plate.ExtentAt(face.InteriorPoint());
        return new(extent.Bottom, extent.Top);
    }

    private Vec3 AxisOf(Body body) =>
        body.Role == StructuralRole.Footing || (body.Role == StructuralRole.Column && body.IsLevel)
            ? Vec3.UnitZ
            : formOf(body).Axis;

    /// <summary>The outline of a member, seen along another. A hollow casing counts as solid.</summary>
    private Region SectionOf(Body member, Body along)
    {
        var frame = PlaneFrame.Facing(along.Bounds.Centre, AxisOf(along));
        return member.Role == StructuralRole.Footing
            ? member.Plan
            : RegionShape.HullOf(member.Mesh.Vertices.Select(frame.Project));
    }

    private (bool IsEngineers, int Mark) ClaimOf(Body body)
    {
        var element = body.Element;
        var mark =
            body.Identity.IsGiven ? 2
            : element.Properties.Find("LoadBearing") is true ? 1
            : NameEvidence.Casing.Describe(element) || NameEvidence.Services.Describe(element) ? -1
            : 0;
        return (files.IsEngineers(element), mark);
    }

    /// <summary>
    /// Another body in the same place, with the stretch of a member or the face of a plate that it fills.
    /// </summary>
    private sealed record Rival(Body Body, bool HasBetterClaim, bool IsAlike)
    {
        public Stretch Along { get; init; }

        public Region Face { get; init; } = Region.Empty;
    }
}
