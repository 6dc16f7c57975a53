using System.Globalization;
using System.Text.RegularExpressions;
using IS875Bim.Model;

namespace IS875Bim.Survey.Materials;

/// <summary>Thicknesses that stand in names and nowhere else in the model.</summary>
internal static partial class StatedThickness
{
    /// <summary>
    /// The one thickness in m in a name such as "GI sheet 0.63 mm"; null when there is none, or several.
    /// </summary>
    public static double? InName(string name) =>
        Millimetres().Matches(name) is [var only] && Metres(only.Groups[1].Value) is > 0 and var thickness
            ? thickness
            : null;

    /// <summary>
    /// Layers for materials that are listed without shares, from a type name such as "102Bwk-75Ins-100Blk-12P". Null
    /// unless the name has a number for each material, and they add up to the thickness of the body.
    /// </summary>
    public static IReadOnlyList<Layer>? SharedByTypeName(Element element, Dimensions size)
    {
        if (element.Layers is not [{ Share: null }, _, ..] || size is not { IsPanel: true, Thickness: { } whole })
        {
            return null;
        }

        var thicknesses = NumberBeforeWord()
            .Matches(element.TypeName)
            .Select(match => Metres(match.Groups[1].Value))
            .ToList();
        var sum = thicknesses.Sum();
        return thicknesses.Count == element.Layers.Count && Math.Abs(sum - whole) < 0.03 * whole
            ?
            [
                .. element.Layers.Zip(thicknesses, (layer, thickness) =>
                    layer with
                    {
                        Thickness = thickness,
                        Share = thickness / sum,
                    }
                ),
            ]
            : null;
    }

    private static double Metres(string millimetres) =>
        double.Parse(millimetres.Replace(',', '.'), CultureInfo.InvariantCulture) / 1000;

    [GeneratedRegex("(?<![0-9.,])([0-9]{1,3}(?:[.,][0-9]{1,3})?) ?(?:mm|MM)")]
    private static partial Regex Millimetres();

    [GeneratedRegex("(?<![0-9.,])([0-9]{1,3}(?:[.,][0-9]{1,3})?) ?[A-Za-z]")]
    private static partial Regex NumberBeforeWord();
}
