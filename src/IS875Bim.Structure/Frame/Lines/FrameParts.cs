using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Structure.Frame.Joining;
using IS875Bim.Structure.Members;
using IS875Bim.Survey;

namespace IS875Bim.Structure.Frame.Lines;

/// <summary>Which bodies of a building may be in its frame, what each does there, and how it is held.</summary>
internal sealed class FrameParts
{
    /// <summary>
    /// A beam that is longer than this many times its depth, and that carries nothing, is a brace.
    /// </summary>
    private const double SlenderBrace = 25;

    /// <summary>The cosine of 75°.</summary>
    private const double Square = 0.26;

    private readonly FrameSettings _settings;
    private readonly Dictionary<Body, List<Body>> _near;
    private readonly ILookup<Body, Body> _restingOn;
    private readonly ILookup<Body, Member> _pieces;

    public FrameParts(Building building, LoadPaths paths, FrameSettings settings)
    {
        _settings = settings;
        Paths = paths;
        Ground = building.GroundLevel.Value;
        var bodies = building.Bodies.Where(MayBeInFrame).ToList();
        var across = settings.Gap + Tolerances.BeamEnd;
        var near = InParallel.Map(bodies, body =>
            building.Contacts.Near(body, across, Tolerances.ThroughFloor, Tolerances.ThroughFloor)
        );
        _near = bodies.Zip(near).ToDictionary();
        var members = InParallel.Map(bodies.FindAll(body => body.IsMember), MemberMeasure.Of);
        Members = [.. members.SelectMany(pieces => pieces).Where(member => member.Length > 0)];
        Walls = bodies.FindAll(body => body.IsShearWall);
        _restingOn = paths
            .All.SelectMany(path => path.Supports, (path, support) => (path.Body, Support: support))
            .ToLookup(pair => pair.Support, pair => pair.Body);
        _pieces = Members.ToLookup(member => member.Body);
    }

    public double Ground { get; }

    public LoadPaths Paths { get; }

    /// <summary>Beams and columns that are not of masonry.</summary>
    public IReadOnlyList<Member> Members { get; }

    /// <summary>Concrete walls that bear.</summary>
    public IReadOnlyList<Body> Walls { get; }

    public static bool IsLevel(Member member) =>
        Math.Abs(member.End.Z - member.Start.Z) < CentreLine.LevelSlope * member.Length;

    public bool Includes(Body body) => _near.ContainsKey(body);

    /// <summary>What comes near a member or wall of the frame, through a floor if need be.</summary>
    public List<Body> Near(Body body) => _near[body];

    /// <summary>Whether the take-down rests one body on another, without guessing.</summary>
    public bool RestsOn(Body body, Body other) =>
        Paths[body].Bearings.Any(bearing => bearing.Support == other && bearing.Rule is BearingRule.Touches);

    public IEnumerable<Body> RestingOn(Body body) => _restingOn[body];

    /// <summary>
    /// Concrete is columns and beams. Of the rest, a level member on rafters or trusses is a purlin, and so is a
    /// slender one that carries nothing, such as a side rail or an eaves strut. One that slopes and carries nothing is
    /// a brace, and so is a level secondary member with no surface on it.
    /// </summary>
    public BarRole RoleOf(Body member)
    {
        var isSecondary = member.Kind is ElementKind.Member;
        if (member.Role is StructuralRole.Column)
        {
            return IsPostOfTruss(member) ? BarRole.Brace : BarRole.Column;
        }

        if (member.Family is MaterialFamily.Concrete)
        {
            return BarRole.Beam;
        }

        if (Slopes(member))
        {
            var carriesPurlins = _restingOn[member].Count(other => IsPurlinOf(member, other)) > 1;
            return (isSecondary || IsSlender(member)) && !carriesPurlins && !CarriesSurface(member)
                ? BarRole.Brace
                : BarRole.Beam;
        }

        var bearings = Paths[member].Bearings;
        var isOnRafters =
            bearings.Count(bearing => bearing.Support is { } under && (Slopes(under) || IsPostOfTruss(under)))
            > bearings.Count / 2;
        if (isOnRafters || (isSecondary && CarriesSurface(member)))
        {
            return BarRole.Purlin;
        }

        if (isSecondary)
        {
            return BarRole.Brace;
        }

        var carriesBeams = _restingOn[member].Any(other => other.IsMember && other.IsLevel);
        return IsSlender(member) && !carriesBeams && !CarriesSurface(member) ? BarRole.Purlin : BarRole.Beam;
    }

    /// <summary>
    /// A slender secondary member that carries purlins is the top chord of a truss, and no portal's rafter.
    /// </summary>
    public bool IsPinned(Body member, BarRole role)
    {
        var isChord =
            role is BarRole.Beam
            && member is { Kind: ElementKind.Member, Family: not MaterialFamily.Concrete }
            && IsSlender(member);
        return (
                role is BarRole.Purlin or BarRole.Brace
                || isChord
                || Selector.MatchesAny(_settings.PinnedMembers, member.Element)
            ) && !Selector.MatchesAny(_settings.RigidMembers, member.Element);
    }

    public Restraint FootOf(Body upright) =>
        Selector.MatchesAny(_settings.FixedFeet, upright.Element)
        || (upright.Family is MaterialFamily.Concrete && !Selector.MatchesAny(_settings.PinnedFeet, upright.Element))
            ? Restraint.Fixed
            : Restraint.Pinned;

    /// <summary>Masonry is only a load. So are formwork and insulation, which lie wholly in the ground.</summary>
    private bool MayBeInFrame(Body body)
    {
        var mayCarry =
            body.Family is MaterialFamily.Concrete or MaterialFamily.Steel
            || (body.Family is not MaterialFamily.Masonry && !body.Top.AtMost(Ground));
        var isMember = body.IsMember && mayCarry && !body.IsSlight;
        return (isMember || body.IsShearWall) && !Selector.MatchesAny(_settings.LeaveOut, body.Element);
    }

    private bool IsPostOfTruss(Body body) =>
        body is { Role: StructuralRole.Column, Kind: ElementKind.Member, Family: not MaterialFamily.Concrete }
        && Paths[body].Bearings.All(bearing => bearing.Support?.Role is StructuralRole.Beam);

    private bool IsSlender(Body member) =>
        _pieces[member].All(piece => piece.Length > SlenderBrace * piece.AtStart.Depth);

    /// <summary>Level, and square to the rafter in plan. A roof brace passes under purlins too, but aslant.</summary>
    private bool IsPurlinOf(Body rafter, Body other) =>
        other.Role is StructuralRole.Beam
        && !Slopes(other)
        && Math.Abs(other.Lines[0].Axis.Dot(rafter.Lines[0].Axis)) < Square;

    private bool Slopes(Body member) => member.Role is StructuralRole.Beam && !_pieces[member].All(IsLevel);

    private bool CarriesSurface(Body member) =>
        _restingOn[member]
            .Any(other => other.Role is StructuralRole.Deck or StructuralRole.Finish or StructuralRole.Wall);
}
