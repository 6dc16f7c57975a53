using IS875Bim.Standard;
using IS875Bim.Standard.Dead;
using IS875Bim.Survey;

namespace IS875Bim.Cli.Calc.Dead;

internal static class DeadCalculators
{
    public static IEnumerable<Calculator> All() => [Material(), Layer()];

    private static Calculator Material()
    {
        var search = Inputs.Required<string>(
            "--search",
            "Words of a material's name, or a name as a model would give it."
        );
        return new(
            "material",
            "Searches the unit weights of Part 1, and shows how a model's name would be matched.",
            "--search brick",
            [search],
            given =>
            {
                var text = given.GetRequiredValue(search);
                var (rows, match) = (UnitWeights.Search(text), MaterialNames.OfMaterial(text));
                if (rows.Count == 0 && match is null)
                {
                    var names = Substances.Keys.Union(UnitWeights.All.Select(row => row.Key));
                    var nearest = string.Join(", ", NearestNames.To(text, names));
                    throw new OutsideStandardException(
                        $"No material of Part 1 is called '{text}'. The nearest are {nearest}."
                    );
                }

                return [.. match is null ? [] : Matched(match), new("materials", rows.Select(Line).ToList(), [])];
            }
        );
    }

    private static Calculator Layer()
    {
        var material = Inputs.Required<string>("--material", "A key from 'calc material'.");
        var thickness = Inputs.Optional<double?>("--thickness", "In m; not needed for a sheet that goes by area.");
        return new(
            "layer-weight",
            "The weight of a layer in kN/m², at both ends of its range (Part 1).",
            "--material brick --thickness 0.23",
            [material, thickness],
            given =>
            {
                var (substance, depth) = (
                    Substances.Named(given.GetRequiredValue(material)),
                    given.GetValue(thickness)
                );
                var rate = substance.PerArea(depth is { } metres ? Guard.Positive(metres, name: "thickness") : null);
                return
                [
                    new("material", substance.Name, []),
                    new("weight", rate.Upper),
                    new("leastWeight", rate.Lower, []),
                ];
            }
        );
    }

    private static Answer[] Matched(MaterialMatch match) =>
        [
            new("matchedKey", match.Substance.Key, []),
            new("matchedTo", match.Substance.Name, []),
            new("unitWeight", match.Substance.Rates[0].Upper),
            new("doubtful", match.Doubt is not null, []),
        ];

    private static IReadOnlyList<Answer> Line(UnitWeight row) =>
        [
            new("key", row.Key, []),
            new("least", row.Lower.Value, []),
            new("most", row.Upper.Value, []),
            new("unit", row.Upper.Unit, []),
            new("source", row.Clause.Place, []),
            new("name", row.Name, []),
            .. row.Thickness is { } thickness ? [new Answer("thickness", thickness, [])] : Array.Empty<Answer>(),
            .. row.FrictionAngle is { } angle ? [new Answer("frictionAngle", angle, [])] : Array.Empty<Answer>(),
            .. row.Departure is { } departure ? [new Answer("departure", departure, [])] : Array.Empty<Answer>(),
        ];
}
