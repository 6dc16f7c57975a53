using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;
using IS875Bim.Survey;

namespace IS875Bim.Structure.Members;

/// <summary>
/// A straight piece of a beam, column, purlin, brace or truss bar, on the centre line of its own body. A cranked or
/// curved element gives several, end to end. A column starts at its foot.
/// </summary>
/// <param name="Body">The element, with its role, family and bearings.</param>
/// <param name="Start">Where its centre line starts.</param>
/// <param name="End">Where its centre line ends.</param>
/// <param name="DepthDirection">The unit direction of the section's depth, square to the centre line.</param>
/// <param name="AtStart">The section at its start.</param>
/// <param name="AtEnd">The section at its end: the same one unless it tapers.</param>
internal sealed record Member(
    Body Body,
    Vec3 Start,
    Vec3 End,
    Vec3 DepthDirection,
    CrossSection AtStart,
    CrossSection AtEnd
)
{
    public double Length => (End - Start).Length;

    public bool IsTapered => AtStart != AtEnd;
}

/// <summary>A member's section, in m and m².</summary>
/// <param name="Shape">Its kind.</param>
/// <param name="Width">Across the depth.</param>
/// <param name="Depth">Along the member's depth direction.</param>
/// <param name="Area">Of its material.</param>
internal sealed record CrossSection(SectionShape Shape, double Width, double Depth, double Area)
{
    /// <summary>The stated profile's name; null for a section that was measured from the body.</summary>
    public string? Name { get; init; }

    /// <summary>Of the web, or of a tube's wall; null for a solid section.</summary>
    public double? WebThickness { get; init; }

    public double? FlangeThickness { get; init; }

    /// <summary>Its outline, with X across and Y along the depth. Of a tapered member, that near this end.</summary>
    public Region? Outline { get; init; }
}
