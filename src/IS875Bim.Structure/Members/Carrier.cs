using System.Runtime.CompilerServices;
using IS875Bim.Geometry.Meshes;
using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;
using IS875Bim.Survey;

namespace IS875Bim.Structure.Members;

/// <summary>The lowest and highest levels of a body over one point of the plan.</summary>
internal readonly record struct Extent(double Bottom, double Top)
{
    public double Middle => (Bottom + Top) / 2;

    public double Depth => Top - Bottom;

    public bool Meets(Extent other, double gap) => other.Top >= Bottom - gap && other.Bottom <= Top + gap;

    /// <summary>Whether this starts lower than another, and comes up to within a gap of its underside.</summary>
    public bool RisesTo(Extent other, double gap) => Bottom < other.Bottom - Reach.Lower && Top >= other.Bottom - gap;
}

/// <summary>How an element shares its load among its bearings.</summary>
internal enum Spanning
{
    /// <summary>As a stiff body: a column, flight, pile cap or tread.</summary>
    Rigid,

    /// <summary>By the lever rule along its line: a beam or wall.</summary>
    AlongLine,

    /// <summary>By tributary areas: a slab, roof or sheet.</summary>
    ByPanels,

    /// <summary>Equally, among its fixings.</summary>
    Hung,
}

/// <summary>
/// An element as a part of the structure. Its shape is fixed when it is made; what it rests on is settled while the
/// model is built, and never changes after.
/// </summary>
internal sealed class Carrier
{
    /// <summary>In m. A face that rises more than this, and is not upright, makes a body sloping.</summary>
    private const double LeastRise = 0.1;

    /// <summary>In m: the thickness that an upright sheet is given, so that it has a plan.</summary>
    private const double SheetThickness = 0.01;

    private readonly Vec2 foot;
    private readonly Vec2 head;
    private StrongBox<Rectangle>? shape;
    private Region? plan;

    public Carrier(Element element, ElementIdentity identity, int number)
    {
        (Element, Identity, Number) = (element, identity, number);
        (Bottom, Top) = (element.Bounds.Min.Z, element.Bounds.Max.Z);
        IsLevel = Role == StructuralRole.Fitting || !(Kind == ElementKind.Stair || HasSlopingFace(element.Body));
        if (Role is StructuralRole.Beam or StructuralRole.Wall)
        {
            (Lines, Thickness) = CentreLines.Of(Plan, Shape);
            Span = Lines[0];
            IsLevel |= Role == StructuralRole.Beam && IsEvenAlong(Span);
        }
        else if (Role == StructuralRole.Column)
        {
            (Foot, Head) = IsLevel ? (Plan, Plan) : (EndOfColumn(Bottom), EndOfColumn(Top));
            (foot, head) = (Foot.Centroid, Head.Centroid);
        }
    }

    public Element Element { get; }

    public ElementIdentity Identity { get; }

    /// <summary>Its place among the carriers of its building.</summary>
    public int Number { get; }

    public ElementKind Kind => Identity.Kind;

    public StructuralRole Role => Identity.Role;

    public MaterialFamily Family => Identity.Family;

    /// <summary>In kN: the dead load that is spread as its body is.</summary>
    public double OwnWeight { get; init; }

    public double Bottom { get; }

    public double Top { get; }

    /// <summary>True when its bounds give its top and bottom well enough everywhere.</summary>
    public bool IsLevel { get; }

    public bool IsStructure => Role <= StructuralRole.Deck;

    public bool IsMember => Role is StructuralRole.Column or StructuralRole.Beam;

    public bool IsStair => Kind == ElementKind.Stair || Identity.IsLanding;

    /// <summary>True for a wall that floors, roofs and beams rest on by choice.</summary>
    public bool IsBearingWall { get; set; }

    public bool IsShearWall => IsBearingWall && Family == MaterialFamily.Concrete;

    /// <summary>The part of a deck's plan that lies on the soil.</summary>
    public Region OnSoil { get; set; } = Region.Empty;

    /// <summary>What it rests on; empty if nothing holds it.</summary>
    public IReadOnlyList<Bearing> Bearings { get; set; } = [];

    public Spanning Spanning { get; set; }

    /// <summary>The centre lines of a wall or beam in plan: one, unless it bends.</summary>
    public IReadOnlyList<PlanLine> Lines { get; } = [];

    /// <summary>The centre line of a straight beam, run on to the centres of the supports at its ends.</summary>
    public PlanLine Span { get; set; }

    /// <summary>The width of a wall or beam in plan.</summary>
    public double Thickness { get; }

    /// <summary>The plan of a column at its lower end.</summary>
    public Region Foot { get; } = Region.Empty;

    public Region Head { get; } = Region.Empty;

    /// <summary>Never empty.</summary>
    public Region Plan =>
        plan ??= Element.Body.Footprint is { Area: > 1e-5 } footprint ? footprint : Round(Element.Body.Vertices);

    /// <summary>The least rectangle round its plan.</summary>
    public Rectangle Shape => (shape ??= new(Plan.MinimumRectangle())).Value;

    public Extent Extent => new(Bottom, Top);

    public override int GetHashCode() => Number;

    public override string ToString() => Element.ToString();

    public bool RestsOn(Carrier other) => Bearings.Any(bearing => bearing.Support == other);

    /// <summary>The centre of a column at a height. It may lean or taper.</summary>
    public Vec2 CentreAt(double z) =>
        IsLevel ? foot : foot + ((head - foot) * Math.Clamp((z - Bottom) / (Top - Bottom), 0, 1));

    /// <summary>The plan of a column at a height.</summary>
    public Region PlanAt(double z)
    {
        if (IsLevel)
        {
            return Plan;
        }

        var (end, centre) = z < Extent.Middle ? (Foot, foot) : (Head, head);
        var shift = CentreAt(z) - centre;
        return end.Map(point => point + shift);
    }

    /// <summary>Its heights over the point of its plan that is nearest to this one.</summary>
    public Extent ExtentAt(Vec2 point) =>
        IsLevel || Role == StructuralRole.Column ? Extent
        : Lines is [var line] ? ExtentAcross(line, line.Along(point))
        : ExtentOver(Plan.Contains(point) ? point : Plan.NearestOnEdge(point));

    /// <summary>The heights of its body in the upright cut at a distance along a line.</summary>
    public Extent ExtentAcross(PlanLine line, double distance)
    {
        var inset = Math.Min(Reach.Touch, line.Length / 4);
        var (origin, axis) = (line.PointAt(Math.Clamp(distance, inset, line.Length - inset)), line.Axis);
        var (body, bottom, top) = (Element.Body, double.PositiveInfinity, double.NegativeInfinity);
        for (var i = 0; i < body.Triangles.Length; i++)
        {
            var (a, b) = (body.Vertices[body.Triangles[i]], body.Vertices[body.Triangles[i % 3 == 2 ? i - 2 : i + 1]]);
            var (pastA, pastB) = ((a.XY - origin).Dot(axis), (b.XY - origin).Dot(axis));
            if (pastA > 0 != pastB > 0)
            {
                var z = a.Z + ((b.Z - a.Z) * pastA / (pastA - pastB));
                (bottom, top) = (Math.Min(bottom, z), Math.Max(top, z));
            }
        }

        return bottom <= top ? new(bottom, top) : Extent;
    }

    private static bool HasSlopingFace(Mesh body)
    {
        for (var i = 0; i < body.TriangleCount; i++)
        {
            var (a, b, c) = body.Triangle(i);
            var normal = (b - a).Cross(c - a);
            var rise = Math.Max(a.Z, Math.Max(b.Z, c.Z)) - Math.Min(a.Z, Math.Min(b.Z, c.Z));
            if (rise > LeastRise && Math.Abs(normal.Z) > 0.02 * normal.Length)
            {
                return true;
            }
        }

        return false;
    }

    private static Region Round(IEnumerable<Vec3> vertices) =>
        RegionShape.HullOf(
            vertices.SelectMany(vertex =>
                new[] { vertex.XY, vertex.XY + new Vec2(SheetThickness, 0), vertex.XY + new Vec2(0, SheetThickness) }
            )
        );

    /// <summary>
    /// The corners within a hand's breadth of the end, or within its width where the end is cut aslant.
    /// </summary>
    private Region EndOfColumn(double z)
    {
        var depth = Math.Min((Top - Bottom) / 3, Math.Max(LeastRise, Shape.Width));
        var corners = Array.FindAll(Element.Body.Vertices, vertex => Math.Abs(vertex.Z - z) <= depth);
        return RegionShape.HullOf(corners.Select(corner => corner.XY)) is { Area: > 1e-5 } end ? end : Round(corners);
    }

    /// <summary>A level purlin is tilted about its own axis, and still has one height all along.</summary>
    private bool IsEvenAlong(PlanLine line) =>
        Lines.Count == 1
        && ExtentAcross(line, 0).Depth > Extent.Depth - Reach.Touch
        && ExtentAcross(line, line.Length / 2).Depth > Extent.Depth - Reach.Touch
        && ExtentAcross(line, line.Length).Depth > Extent.Depth - Reach.Touch;

    private Extent ExtentOver(Vec2 point)
    {
        var (body, bottom, top) = (Element.Body, double.PositiveInfinity, double.NegativeInfinity);
        for (var i = 0; i < body.TriangleCount; i++)
        {
            var (a, b, c) = body.Triangle(i);
            var whole = (b - a).XY.Cross((c - a).XY);
            var (u, v) = ((point - a.XY).Cross((c - a).XY) / whole, (b - a).XY.Cross(point - a.XY) / whole);
            if (Math.Abs(whole) > 1e-7 && u >= -1e-3 && v >= -1e-3 && u + v <= 1 + 1e-3)
            {
                var z = a.Z + (u * (b.Z - a.Z)) + (v * (c.Z - a.Z));
                (bottom, top) = (Math.Min(bottom, z), Math.Max(top, z));
            }
        }

        return bottom <= top ? new(bottom, top) : Extent;
    }
}
