using IS875Bim.Model;

namespace IS875Bim.Survey;

/// <summary>Tells a crane and its runway by their names. Their shapes are those of any other steelwork.</summary>
internal static class CraneNames
{
    private static readonly Vocabulary<bool> Words = new([
        (false, "tower crane*|mobile crane*|turmkran*|turmdrehkran*"),
        (true, "crane|cranes|eot|gantry|monorail|runway beam*|runway girder*"),
        (true, "kranbahn*|bruckenkran*|pont roulant|吊车"),
    ]);

    public static bool Name(Element element) =>
        element.Kind is ElementKind.Beam or ElementKind.Member or ElementKind.Other
        && Words.Read($"{element.Name} {element.TypeName} {element.PartOf?.Name}") is [true, ..];
}
