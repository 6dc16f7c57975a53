using System.Globalization;
using System.Text.RegularExpressions;
using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Survey;

namespace IS875Bim.Structure.Frame.Lines;

/// <summary>The elastic material that a member is given.</summary>
internal static partial class MaterialChoice
{
    /// <summary>In N/mm²: the usual grade of a building's frame, where none is named.</summary>
    public const double UsualGrade = 25;

    /// <summary>
    /// Stands for timber and for any material that is not known. Its modulus of 10,000 N/mm² is our assumption, and a
    /// warning says so.
    /// </summary>
    public static readonly BarMaterial Assumed = new("ASSUMED", BarFamily.Other, 10e6, 0.3, 0);

    public static BarMaterial Of(Body body, FrameSettings settings) =>
        body.Family switch
        {
            MaterialFamily.Concrete => BarMaterial.Concrete(
                settings.ConcreteGrade ?? NamedGrade(body.Element) ?? UsualGrade
            ),
            MaterialFamily.Steel => BarMaterial.Steel,
            _ => OfWeight(
                body.Element.Volume is > 0 and { } volume
                    ? Math.Round(body.Identity.BuildUp!.Layers.Sum(layer => layer.Weight) / volume)
                    : 0
            ),
        };

    /// <summary>The grade in a material's name, as in "RCC M30".</summary>
    public static double? NamedGrade(Element element) =>
        element.Layers.Select(layer => Grade().Match(layer.Material.Name)).FirstOrDefault(match => match.Success)
            is { } found
            ? double.Parse(found.Groups[1].ValueSpan, CultureInfo.InvariantCulture)
            : null;

    private static BarMaterial OfWeight(double unitWeight) =>
        Assumed with
        {
            Name = FormattableString.Invariant($"{Assumed.Name}{unitWeight:0}"),
            UnitWeight = unitWeight,
        };

    [GeneratedRegex(@"(?<![A-Za-z0-9])[Mm][ -]?([2-8][05]|15)(?![0-9])")]
    private static partial Regex Grade();
}
