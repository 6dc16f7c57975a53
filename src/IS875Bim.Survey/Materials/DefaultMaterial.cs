using IS875Bim.Model;

namespace IS875Bim.Survey.Materials;

/// <summary>The heavy stand-in for an element whose material is not known.</summary>
internal static class DefaultMaterial
{
    /// <summary>No concrete member is thinner than this, in m.</summary>
    private const double ThinnestConcrete = 0.03;

    /// <summary>In m. A thinner wall, floor or roof is a metal sheet.</summary>
    private const double ThickestSheet = 0.005;

    /// <summary>In m. A thicker plate is a precast panel.</summary>
    private const double ThickestSteelPlate = 0.06;

    public static MaterialMatch For(ElementIdentity identity, Dimensions size)
    {
        var kind = identity.Kind;
        var thin = size.Thickness < ThinnestConcrete;
        var key = kind switch
        {
            ElementKind.Door => "door",
            ElementKind.Window => "window",
            ElementKind.Covering when identity.IsCeiling => "false-ceiling",
            ElementKind.Covering when identity.IsInsulation => "mineral-wool",
            ElementKind.Plate when identity.InCurtainWall => "glass",
            ElementKind.Member when identity.InCurtainWall => "aluminium",
            ElementKind.Covering => "concrete",
            ElementKind.Wall or ElementKind.Slab or ElementKind.Roof => size.Thickness < ThickestSheet
                ? "steel"
                : "concrete",
            ElementKind.Plate => size.Thickness > ThickestSteelPlate ? "concrete" : "steel",
            ElementKind.Beam
            or ElementKind.Column
            or ElementKind.Member
            or ElementKind.Railing when size.Thickness is null => "steel",
            _ => thin ? "steel" : "concrete",
        };
        return new(Substances.Named(key), MatchOrigin.Default);
    }

    /// <summary>
    /// The thickness in m of a surface that has no volume and no layers: the usual one of its kind, such as a brick
    /// wall or an RCC slab.
    /// </summary>
    public static double ThicknessOfSurface(ElementKind kind, Substance substance) =>
        Math.Min(
            substance.Limit,
            kind switch
            {
                _ when substance.Is(Traits.Metal) => 0.003,
                _ when substance.Is(Traits.Glass) => 0.012,
                ElementKind.Wall => 0.23,
                ElementKind.Slab or ElementKind.Roof or ElementKind.Stair or ElementKind.Ramp or ElementKind.Footing =>
                    0.15,
                _ => 0.05,
            }
        );
}
