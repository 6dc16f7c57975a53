using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Structure.Members;
using IS875Bim.Survey;

namespace IS875Bim.Structure.Frame.Lines;

/// <summary>Which elements of a building may be in its frame, what each does there, and how it is held.</summary>
internal sealed class FrameParts
{
    /// <summary>The sine of 2°. A member that rises less is level.</summary>
    public const double LevelSlope = 0.035;

    /// <summary>In m. A shorter member is a cleat, a bearing pad or a part cast into concrete.</summary>
    private const double ShortestMember = 0.4;

    /// <summary>In m. Concrete that is thinner is a skin or a fillet, and no member.</summary>
    private const double ThinnestConcrete = 0.09;

    /// <summary>
    /// A sloping beam that is longer than this many times its depth, and that carries nothing, is a brace.
    /// </summary>
    private const double SlenderBrace = 25;

    /// <summary>The cosine of 75°.</summary>
    private const double Square = 0.26;

    private readonly FrameSettings _settings;
    private readonly double _ground;
    private readonly HashSet<Body> _candidates;
    private readonly ILookup<Body, Body> _restingOn;
    private readonly ILookup<Body, Member> _pieces;

    public FrameParts(LoadPaths paths, FrameSettings settings, double ground)
    {
        (_settings, _ground) = (settings, ground);
        Paths = paths;
        _candidates =
        [
            .. paths.InModelOrder.Where(part =>
                ((part.IsMember && part.Family is not MaterialFamily.Masonry && !IsFitting(part)) || part.IsShearWall)
                && !Selector.MatchesAny(settings.LeaveOut, part.Element)
            ),
        ];
        Members = [.. paths.Members.Where(member => member.Length > 0 && _candidates.Contains(member.Body))];
        Walls = [.. paths.InModelOrder.Where(part => part.IsShearWall && _candidates.Contains(part))];
        _restingOn = paths
            .All.SelectMany(path => path.Supports, (path, support) => (part: path.Body, support))
            .ToLookup(pair => pair.support, pair => pair.part);
        _pieces = Members.ToLookup(member => member.Body);
    }

    public LoadPaths Paths { get; }

    /// <summary>Beams and columns that are not of masonry.</summary>
    public IReadOnlyList<Member> Members { get; }

    /// <summary>Concrete walls that bear.</summary>
    public IReadOnlyList<Body> Walls { get; }

    public static bool IsLevel(Member member) => Math.Abs(member.End.Z - member.Start.Z) < LevelSlope * member.Length;

    public bool Includes(Body body) => _candidates.Contains(body);

    public IEnumerable<Body> RestingOn(Body body) => _restingOn[body];

    /// <summary>
    /// Concrete is columns and beams. Of the rest, a level member on rafters is a purlin, and a sloping one that
    /// carries neither purlins nor roof is a brace. A level secondary member is a purlin if it carries a surface, and
    /// else a tie.
    /// </summary>
    public BarRole RoleOf(Body member)
    {
        var isSecondary = member.Kind is ElementKind.Member;
        if (member.Role is StructuralRole.Column)
        {
            var isWebOfTruss =
                isSecondary && Paths[member].Bearings.All(bearing => bearing.Support?.Role is StructuralRole.Beam);
            return isWebOfTruss && member.Family is not MaterialFamily.Concrete ? BarRole.Brace : BarRole.Column;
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

        var isOnRafters =
            Paths[member].Bearings.Count > 0
            && Paths[member]
                .Bearings.Count(bearing => bearing.Support is { Role: StructuralRole.Beam } under && Slopes(under))
                > Paths[member].Bearings.Count / 2;
        return (isOnRafters || isSecondary, CarriesSurface(member)) switch
        {
            (false, _) => BarRole.Beam,
            (_, false) when !isOnRafters => BarRole.Brace,
            _ => BarRole.Purlin,
        };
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

    /// <summary>Too small to be a member, or formwork and insulation that are wholly in the ground.</summary>
    private bool IsFitting(Body member)
    {
        var height = member.Top - member.Bottom;
        var isThin =
            Math.Min(height, member.Lines.Count > 1 ? member.Thickness : member.Shape.Width) < ThinnestConcrete;
        return Math.Max(height, member.Shape.Length) < ShortestMember
            || member.Family switch
            {
                MaterialFamily.Concrete => isThin,
                MaterialFamily.Steel => false,
                _ => member.Top <= _ground,
            };
    }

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
