using IS875Bim.Model;

namespace IS875Bim.Survey.Materials;

/// <summary>
/// Guesses a material that is not known, from the element and from the layers beside it. Where they leave a choice, it
/// takes the heavier. Every guess is marked as assumed.
/// </summary>
internal static class DefaultMaterial
{
    /// <summary>In m. A thinner wall, floor or roof is a metal sheet.</summary>
    private const double ThickestSheet = 0.005;

    /// <summary>In m. No concrete member is thinner, and no steel plate is twice as thick.</summary>
    private const double ThinnestConcrete = 0.03;

    /// <summary>In m: walls of half a brick, one, and one and a half, from bare to plastered on both faces.</summary>
    private static readonly (double Bare, double Plastered)[] BrickWalls = [(0.11, 0.145), (0.22, 0.265), (0.34, 0.38)];

    private static readonly Vocabulary<bool> ConcreteWalls = new([
        (true, "shear*|retaining*|basement|foundation|core wall|lift|elevator|tank|sump"),
    ]);

    /// <summary>For an element of one material.</summary>
    public static MaterialMatch For(SizedElement body)
    {
        var (element, identity, size) = body;
        var key = identity.Kind switch
        {
            ElementKind.Door => "door",
            ElementKind.Window => "window",
            ElementKind.Covering when identity.IsCeiling => "false-ceiling",
            ElementKind.Covering when identity.IsInsulation => "mineral-wool",
            ElementKind.Plate when identity.InCurtainWall => "glass",
            ElementKind.Member when identity.InCurtainWall => "aluminium",
            ElementKind.Covering => "concrete",
            ElementKind.Wall when IsBrickWall(element, size.Thickness) => "brick",
            ElementKind.Wall or ElementKind.Slab or ElementKind.Roof => size.Thickness < ThickestSheet
                ? "steel"
                : "concrete",
            ElementKind.Plate => size.Thickness > 2 * ThinnestConcrete ? "concrete" : "steel",
            ElementKind.Beam
            or ElementKind.Column
            or ElementKind.Member
            or ElementKind.Railing when size.Thickness is null => "steel",
            _ => size.Thickness < ThinnestConcrete ? "steel" : "concrete",
        };
        return new(Substances.Named(key), MatchOrigin.Default);
    }

    /// <summary>For one layer of a wall, floor or roof; null where its neighbours say nothing.</summary>
    /// <param name="body">The element.</param>
    /// <param name="layers">From face to face: the thickness in m of each, and its substance if that is known.</param>
    /// <param name="place">Which of them.</param>
    public static MaterialMatch? InBuildUp(SizedElement body, (double Thickness, Substance? Known)[] layers, int place)
    {
        var thickness = layers[place].Thickness;
        var before = layers[..place];
        var after = layers[(place + 1)..];
        var isWall = body.Kind == ElementKind.Wall;
        var isFramed = layers.Any(layer =>
            layer.Known is { AsMember: "timber", Family: MaterialFamily.Timber } or { Key: "metal-studs" }
        );
        var hasCore = isFramed || before.Concat(after).Any(IsCore);
        var key = thickness switch
        {
            // In a frame of studs or joists, what is thin is a board, and what is thick and hidden is a filling.
            < Substance.ThinnestSolid when isFramed => "plasterboard",
            _ when isFramed && before.Length > 0 && after.Length > 0 && isWall => "mineral-wool",
            < Substance.ThinnestSolid when hasCore => isWall ? "plaster" : "screed",

            // A wall's cavity lies between two thicker leaves, and those are masonry.
            _ when isWall && before.Any(IsCore) && after.Any(IsCore) => "mineral-wool",
            >= Substance.ThinnestSolid when isWall && (IsBrickWall(body.Element, thickness) || HasCavity()) => "brick",
            _ when !isWall && before.Concat(after).Any(layer => IsCore(layer) && layer.Known is not null) => "screed",
            _ => null,
        };
        return key is null ? null : new(Substances.Named(key), MatchOrigin.Default);

        bool IsCore((double Thickness, Substance? Known) other) =>
            other.Thickness > thickness && other.Thickness >= Substance.ThinnestSolid && other.Known?.CanCarry != false;

        bool HasCavity() =>
            layers.Count(layer => layer.Thickness >= Substance.ThinnestSolid) >= 3
            && !layers.Any(layer => layer.Known?.Family == MaterialFamily.Concrete);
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

    /// <summary>
    /// A wall as thick as brickwork is brick, unless it is called something that is built in concrete.
    /// </summary>
    private static bool IsBrickWall(Element wall, double? thickness)
    {
        var rounded = Math.Round(thickness ?? 0, 3);
        return BrickWalls.Any(brick => rounded >= brick.Bare && rounded <= brick.Plastered)
            && ConcreteWalls.Read($"{wall.PredefinedType} {wall.TypeName} {wall.Name}").Count == 0;
    }
}
