using System.Runtime.CompilerServices;
using IS875Bim.Geometry.Meshes;
using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;

namespace IS875Bim.Survey;

/// <summary>
/// One physical thing, however it was drawn: a slab in all its pieces, a wall from floor to floor and column to column,
/// a girder with its flanges. It is measured once, in its own axes, when first asked, and never changes.
/// </summary>
internal sealed class Body
{
    private StrongBox<Rectangle>? _shape;
    private BodyAxis? _axis;
    private Region? _plan;

    /// <summary>The body of one element, as it is drawn.</summary>
    public Body(Element element, ElementIdentity identity)
        : this([new BodyPart(element)], identity, null) { }

    /// <param name="parts">The one that gives it its name comes first.</param>
    /// <param name="identity">That of the first part.</param>
    /// <param name="plan">Null where it is the outline of its faces.</param>
    public Body(IReadOnlyList<BodyPart> parts, ElementIdentity identity, Region? plan)
    {
        Parts = parts;
        Identity = identity;
        Mesh = parts is [var only] ? only.Mesh : Mesh.Join(parts.Select(part => part.Mesh));
        _plan = plan is { IsEmpty: false } ? plan : null;
    }

    public IReadOnlyList<BodyPart> Parts { get; }

    /// <summary>The element that gives it its name. The settings never name only some of its elements.</summary>
    public Element Element => Parts[0].Element;

    public ElementIdentity Identity { get; }

    /// <summary>Its faces. They are open where it was cut from a longer element.</summary>
    public Mesh Mesh { get; }

    /// <summary>Its place in <see cref="Building.Bodies"/>.</summary>
    public int Number { get; private set; }

    /// <summary>True for a wall that floors, roofs and beams rest on by choice.</summary>
    public bool IsBearingWall { get; private set; }

    /// <summary>The part of a deck's plan that lies on the soil.</summary>
    public Region OnSoil { get; private set; } = Region.Empty;

    public ElementKind Kind => Identity.Kind;

    public StructuralRole Role => Identity.Role;

    public MaterialFamily Family => Identity.Family;

    /// <summary>Whether other bodies may rest on it.</summary>
    public bool IsStructure => Role is not (StructuralRole.Finish or StructuralRole.Fitting);

    public bool IsMember => Role is StructuralRole.Column or StructuralRole.Beam;

    public bool IsUpright => Role is StructuralRole.Column or StructuralRole.Wall;

    /// <summary>A column of the building, as against a pedestal, a post or the web of a truss.</summary>
    public bool IsColumn =>
        Role == StructuralRole.Column && Kind == ElementKind.Column && Extent.Depth.AtLeast(Sizes.ShortestColumn);

    /// <summary>A member that is no more than a cleat, a bearing pad, a skin of concrete or a plastic rail.</summary>
    public bool IsSlight =>
        !Math.Max(Extent.Depth, Shape.Length).AtLeast(Sizes.ShortestMember)
        || (
            Family is MaterialFamily.Concrete or MaterialFamily.Other
            && !Math.Min(Extent.Depth, Lines.Count > 1 ? Thickness : Shape.Width).AtLeast(Sizes.ThinnestMember)
        );

    public bool IsStair => Kind == ElementKind.Stair || Identity.IsLanding;

    /// <summary>
    /// A member that is built of plates along each other. Its first part, the web, stands for the whole.
    /// </summary>
    public bool IsBuiltUp =>
        IsMember && Parts.Count > 1 && Parts.Sum(LengthOf) > 1.5 * (Lines.Count == 0 ? Extent.Depth : Run);

    public bool IsShearWall => IsBearingWall && Family == MaterialFamily.Concrete;

    /// <summary>The box in the world's axes, for finding it. Nothing is measured by it but heights.</summary>
    public Box3 Bounds => Mesh.Bounds;

    public double Bottom => Mesh.Bounds.Min.Z;

    public double Top => Mesh.Bounds.Max.Z;

    public Extent Extent => new(Bottom, Top);

    /// <summary>The top of what is level, and the mean height of what slopes.</summary>
    public double Level => IsLevel ? Top : Parts.Average(part => part.Centroid.Z);

    /// <summary>In m³, as drawn; null for a sheet that encloses nothing.</summary>
    public double? Volume => Element.Volume is null ? null : Parts.Sum(part => part.Share * part.Element.Volume);

    /// <summary>Never empty: an upright sheet gets a hair's thickness.</summary>
    public Region Plan => _plan ??= Mesh.Footprint is { Area: > 1e-5 } plan ? plan : BodyAxis.Round(Mesh.Vertices);

    /// <summary>The least rectangle round its plan.</summary>
    public Rectangle Shape => (_shape ??= new(Plan.MinimumRectangle())).Value;

    /// <summary>True when <see cref="Extent"/> gives its top and bottom well enough everywhere.</summary>
    public bool IsLevel => Axis.IsLevel;

    /// <summary>The centre lines of a wall or beam in plan: one, unless it bends.</summary>
    public IReadOnlyList<PlanLine> Lines => Axis.Lines;

    /// <summary>The length of a wall or beam in plan, round its bends.</summary>
    public double Run => Lines.Sum(line => line.Length);

    /// <summary>The width of a wall or beam in plan.</summary>
    public double Thickness => Axis.Thickness;

    /// <summary>The plan of a column at its lower end.</summary>
    public Region Foot => Axis.Foot;

    public Region Head => Axis.Head;

    private BodyAxis Axis => _axis ??= new(Mesh, Identity, () => Plan, () => Shape);

    public override int GetHashCode() => HashCode.Combine(Element.Index, Number);

    public override string ToString() => Element.ToString();

    /// <summary>The same body, with what the survey has since found of its place in the building.</summary>
    public Body With(int? number = null, Region? onSoil = null, bool? isBearingWall = null)
    {
        var copy = (Body)MemberwiseClone();
        copy.Number = number ?? Number;
        copy.OnSoil = onSoil ?? OnSoil;
        copy.IsBearingWall = isBearingWall ?? IsBearingWall;
        return copy;
    }

    private double LengthOf(BodyPart part) => Lines.Count == 0 ? part.Extent.Depth : Lines[0].BoxOf(part.Plan).Size.X;

    /// <summary>The element that draws it at a point, or nearest to that.</summary>
    public Element ElementAt(Vec3 point) =>
        Parts.Count == 1 ? Element : Parts.MinBy(part => part.DistanceTo(point))!.Element;

    /// <summary>The centre of a column at a height. It may lean or taper.</summary>
    public Vec2 CentreAt(double z) =>
        IsLevel
            ? Axis.FootCentre
            : Axis.FootCentre + ((Axis.HeadCentre - Axis.FootCentre) * Math.Clamp((z - Bottom) / Extent.Depth, 0, 1));

    /// <summary>The plan of a column at a height.</summary>
    public Region PlanAt(double z)
    {
        if (IsLevel)
        {
            return Plan;
        }

        var isNearFoot = z < Extent.Middle;
        var shift = CentreAt(z) - (isNearFoot ? Axis.FootCentre : Axis.HeadCentre);
        return (isNearFoot ? Foot : Head).Map(point => point + shift);
    }

    /// <summary>Its heights over the point of its plan that is nearest to this one.</summary>
    public Extent ExtentAt(Vec2 point)
    {
        if (IsLevel || Role == StructuralRole.Column)
        {
            return Extent;
        }

        if (Lines is [var line])
        {
            return BodyAxis.ExtentAcross(Mesh, line, line.Along(point));
        }

        // The point may lie in the hairline between two pieces.
        var reach = Plan.DistanceTo(point) + (2 * Tolerances.Accuracy);
        Stretch? heights = null;
        foreach (var part in Parts.Where(part => part.Mesh.Bounds.Plan.Grown(reach).Contains(point)))
        {
            var plan = Parts.Count == 1 ? Plan : part.Plan;
            if (
                plan.DistanceTo(point) <= reach
                && part.Mesh.HeightsOver(plan.Contains(point) ? point : plan.NearestOnEdge(point)) is { } own
            )
            {
                heights = own.Including(heights?.From ?? own.From).Including(heights?.To ?? own.To);
            }
        }

        return heights is { } found ? new(found.From, found.To) : Extent;
    }
}
