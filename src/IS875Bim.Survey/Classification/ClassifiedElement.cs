using System.Runtime.CompilerServices;
using IS875Bim.Geometry.Meshes;
using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;

namespace IS875Bim.Survey.Classification;

/// <summary>What an element can do for the envelope.</summary>
internal enum EnvelopeRole
{
    None,

    /// <summary>It can bound a room from the side: a wall, panel, cladding, column or mullion.</summary>
    Upright,

    /// <summary>A door or window in a wall.</summary>
    Filling,

    /// <summary>It can bound a room from above: a slab, roof, roof covering or roof light.</summary>
    Cover,

    Beam,
}

/// <summary>An element with its role, and the outlines that the geometry stage asks for again and again.</summary>
internal sealed class ClassifiedElement(Element element, BodyForm form, ElementIdentity identity, EnvelopeRole role)
{
    public const double ThickestWall = Sizes.ThickestWall;

    /// <summary>The share of its rectangle that a thick, straight wall fills.</summary>
    private const double StraightShare = 0.85;

    private Region? _footprint;
    private StrongBox<Rectangle>? _plan;
    private IReadOnlyList<CoverFace>? _faces;

    public Element Element => element;

    public BodyForm Form => form;

    public Body Body { get; } = new(element, identity);

    public ElementIdentity Identity => identity;

    public ElementKind Kind => identity.Kind;

    public EnvelopeRole Role => role;

    public Box3 Bounds => element.Bounds;

    public double Bottom { get; } = element.Bounds.Min.Z;

    public double Top { get; } = element.Bounds.Max.Z;

    /// <summary>A wall, panel or cladding, as against a post.</summary>
    public bool IsWall => role == EnvelopeRole.Upright && Kind is not (ElementKind.Column or ElementKind.Member);

    public Region Footprint =>
        _footprint ??=
            role == EnvelopeRole.Cover && Faces.Count == 1 && Faces[0].IsLevel ? Faces[0].Plan : Outline(element);

    public Rectangle Plan =>
        (
            _plan ??= new(Footprint.IsEmpty ? new(Bounds.Plan.Centre, new(1, 0), 0, 0) : Footprint.MinimumRectangle())
        ).Value;

    /// <summary>Whether it runs along one line in plan. A curved or cranked wall does not.</summary>
    public bool IsStraight =>
        Plan.Width <= ThickestWall
        || (Footprint.Area >= StraightShare * Plan.Length * Plan.Width && Plan.Length > 2 * Plan.Width);

    public IReadOnlyList<CoverFace> Faces =>
        _faces ?? LazyInitializer.EnsureInitialized(ref _faces, () => CoverFace.Find(this));

    /// <summary>An element of this identity, with the roles that follow from its kind and form.</summary>
    public static ClassifiedElement WithRoles(Element element, BodyForm form, ElementIdentity identity) =>
        new(
            element,
            form,
            identity with
            {
                Role = Roles.InStructure(element, form, identity),
            },
            Roles.InEnvelope(element, form, identity)
        );

    /// <summary>The same element, taken for something else.</summary>
    public ClassifiedElement As(ElementIdentity revised) => WithRoles(element, form, revised);

    /// <summary>The same element with more known of it. The outlines that were found are kept.</summary>
    public ClassifiedElement With(ElementIdentity known) =>
        new(element, form, known, role) { _footprint = _footprint, _plan = _plan };

    /// <summary>A vertical sheet has no area in plan, so it gets a hair's thickness.</summary>
    public static Region Outline(Element element)
    {
        var footprint = element.Body.Footprint;
        return element.Body.IsSheet && footprint.Area < 0.001 * footprint.Bounds.Size.Length + 1e-6
            ? Thickened(element.Body)
            : footprint;
    }

    private static Region Thickened(Mesh sheet)
    {
        List<Region> strips = [];
        for (var i = 0; i < sheet.Triangles.Length; i++)
        {
            var (from, to) = (
                sheet.Vertices[sheet.Triangles[i]].XY,
                sheet.Vertices[sheet.Triangles[i % 3 == 2 ? i - 2 : i + 1]].XY
            );
            if ((to - from).Length > 0.001)
            {
                var side = (to - from).Unit().Left * 0.002;
                strips.Add(Region.Of([from - side, to - side, to + side, from + side]));
            }
        }

        return Region.UnionOf(strips);
    }
}
