using IS875Bim.Loads.Wind;
using IS875Bim.Reports.Html.Document;
using IS875Bim.Reports.Tables;
using IS875Bim.Standard;

namespace IS875Bim.Reports.Html.Sections;

/// <summary>
/// A wind calculation line by line. Each step stands once; directions with equal results share a column.
/// </summary>
internal sealed class WindSteps(BuildingWind wind)
{
    /// <summary>The order of the standard. Any other step comes just before the one that it is an input of.</summary>
    private static readonly string[] PressureOrder = ["Vb", "k1", "k2", "k3", "k4", "Vz", "pz", "Kd", "Ka", "Kc"];

    /// <summary>From the basic speed to the design pressure at the top.</summary>
    public ShownTable Pressure(string title, IReadOnlyList<Figure> stated) =>
        Table(title, direction => Except(PressureSteps(direction), stated));

    /// <summary>The steps that do not depend on the height.</summary>
    public IReadOnlyList<Figure> SiteFactors() =>
        [
            .. wind
                .Directions.SelectMany(PressureSteps)
                .Where(figure => figure.Symbol is not ("k2" or "Vz" or "pz" or "pd")),
        ];

    /// <summary>
    /// The proportions, Cpi, and whether the building responds dynamically. The block's name is in the heading, and not
    /// repeated.
    /// </summary>
    public ShownTable Screening(string title, string? block) =>
        Table(title, direction =>
            Except(Unfolded(wind.Working), PressureSteps(direction))
                .Select(step => step.Note == block ? step with { Note = null } : step)
        );

    /// <summary>
    /// The base shear by each method, with the gust factor and the across-wind response where they apply.
    /// </summary>
    public ShownTable Forces(string title) => Table(title, ForceSteps);

    /// <summary>The lines of <see cref="Forces"/> for one direction.</summary>
    public IEnumerable<Figure> ForceSteps(WindDirection direction)
    {
        var results = direction.Working.Where(figure => !figure.IsCoefficient);
        var steps = results.SelectMany(
            result => Unfolded([result]),
            (result, step) => FigureWords.Within(step, result)
        );
        return Except(steps, Earlier(direction));
    }

    /// <summary>Each coefficient with the arguments that it was looked up by.</summary>
    public IEnumerable<Figure> Coefficients() =>
        wind
            .Directions.SelectMany(direction => direction.Working.Where(figure => figure.IsCoefficient))
            .DistinctBy(figure => figure + FigureWords.Working(figure));

    /// <summary>
    /// Every figure behind these that is worth a line. A size that a formula merely takes shows in its numbers.
    /// </summary>
    private static IEnumerable<Figure> Unfolded(IEnumerable<Figure> figures)
    {
        var all = BuildingTables.Unfolded(figures).ToList();
        var sizes = all.SelectMany(figure =>
            figure.Inputs.Where(input =>
                input is { Inputs.Count: 0, Note: null, Unit: not "" } && input.Clause == figure.Clause
            )
        );
        return Except(all.Where(figure => !FigureWords.IsPlainInput(figure) && !IsMeasuredSize(figure)), sizes);
    }

    private static bool IsMeasuredSize(Figure figure) =>
        figure.Clause == Clause.Measured && figure.Unit is "m" or "storeys";

    private static IEnumerable<Figure> Except(IEnumerable<Figure> figures, IEnumerable<Figure> stated) =>
        figures.ExceptBy(stated.Select(figure => figure.ToString()), figure => figure.ToString());

    /// <summary>The steps by their symbols. A symbol that comes twice, as for two heights, is two steps.</summary>
    private static Dictionary<(string Symbol, int Turn), Figure> Keyed(IEnumerable<Figure> figures)
    {
        Dictionary<(string, int), Figure> steps = [];
        foreach (var figure in figures)
        {
            var turn = Enumerable.Range(0, steps.Count + 1).First(turn => !steps.ContainsKey((figure.Symbol, turn)));
            steps.Add((figure.Symbol, turn), figure);
        }

        return steps;
    }

    private static IEnumerable<Figure> PressureSteps(WindDirection direction)
    {
        var pressures = direction.Working.Where(figure => figure.Symbol == "pd").ToList();
        var known = Unfolded(pressures).Where(figure => PressureOrder.Contains(figure.Symbol));
        return Unfolded([.. known.OrderBy(figure => Array.IndexOf(PressureOrder, figure.Symbol)), .. pressures]);
    }

    private IEnumerable<Figure> Earlier(WindDirection direction) =>
        [.. PressureSteps(direction), .. Unfolded(wind.Working)];

    private ShownTable Table(string title, Func<WindDirection, IEnumerable<Figure>> stepsOf)
    {
        var steps = wind.Directions.ToDictionary(direction => direction.From, direction => Keyed(stepsOf(direction)));
        var columns = LikeDirections.Of(wind, direction => steps[direction.From].Values.Select(figure => figure.Value));

        // The direction with the most steps sets their order, and lends its numbers.
        var fullestFirst = columns.OrderByDescending(column => steps[column.First.From].Count).ToList();
        var keys = fullestFirst.SelectMany(column => steps[column.First.From].Keys).Distinct().ToList();
        Figure Shown((string, int) key) =>
            fullestFirst
                .Select(column => steps[column.First.From].GetValueOrDefault(key))
                .First(figure => figure is not null)!;

        var layout = new Layout<(string, int)>()
            .Text("Step", key => FigureWords.WindTitle(Shown(key)))
            .Text("Formula and numbers", key => FigureWords.WorkingAndNote(Shown(key)));
        foreach (var column in columns)
        {
            layout = layout.Number(columns.Count == 1 ? "Result" : column.Heading, "", null, key =>
                steps[column.First.From].GetValueOrDefault(key)?.Value
            );
        }

        layout = layout.Text("Unit", key => Shown(key).Unit).Text("Clause", key => FigureWords.Source(Shown(key)));
        var hasNumbers = keys.Any(key => Shown(key).Inputs.Count > 0);
        return ShownTable.Of(
            layout.Table(title, keys),
            note: columns.Count > 1 && hasNumbers
                ? $"The numbers are those for wind from {fullestFirst[0].Names}."
                : null
        );
    }
}
