using IS875Bim.Loads.Wind;
using IS875Bim.Results;
using IS875Bim.Standard;
using IS875Bim.Structure.Combinations;
using IS875Bim.Structure.TakeDown;
using IS875Bim.Survey;

namespace IS875Bim.Reports.Tables;

/// <summary>The layouts of the results that belong to one building.</summary>
internal static class BuildingTables
{
    /// <summary>The result of a check that does not hold. The report sets it off.</summary>
    public const string Fails = "FAILS";

    public static Layout<Figure> Working { get; } =
        new Layout<Figure>()
            .Text("Figure", FigureWords.Symbol)
            .Text("Formula or inputs", FigureWords.Working)
            .Number("Value", "", null, figure => figure.Value)
            .Text("Unit", figure => figure.Unit)
            .Text("Source", FigureWords.Source)
            .Text("Note", figure => figure.Note);

    public static Layout<StoreyTotals> Storeys { get; } =
        new Layout<StoreyTotals>()
            .Text("Storey", storey => storey.Name)
            .Number("Level", "m", 2, storey => storey.Level)
            .Sum("Floor area", "m²", 1, storey => storey.FloorArea)
            .Sum("Dead", "kN", 1, storey => storey.Dead)
            .Sum("Imposed", "kN", 1, storey => storey.Imposed)
            .Sum("Snow", "kN", 1, storey => storey.Snow);

    public static Layout<ReadingResult> Readings { get; } =
        new Layout<ReadingResult>()
            .Text("Reading of the clause", reading => Wording.Capital(Wording.Words(reading.Reading)))
            .Number("Gross wall", "m²", 1, reading => reading.WallArea)
            .Number("Openings", "m²", 1, reading => reading.OpeningArea)
            .Number("Share", "%", 1, reading => reading.Percent)
            .Number("±Cpi", "", 1, reading => reading.Cpi)
            .Number("Margin", "m²", 1, reading => reading.Margin);

    public static Layout<WallOpening> Openings { get; } =
        new Layout<WallOpening>()
            .Number("Id", "", 0, opening => opening.Id)
            .Text("GlobalId", opening => opening.GlobalId)
            .Text("Name", opening => opening.Name)
            .Text("Kind", opening => Wording.Words(opening.Kind))
            .Text("Storey", opening => opening.Storey)
            .Number("Looks towards", "°", 0, opening => opening.Azimuth)
            .Number("Width", "m", 2, opening => opening.Width)
            .Number("Height", "m", 2, opening => opening.Height)
            .Sum("Open area", "m²", 2, opening => opening.Sealed || opening.Uncut ? null : opening.Area)
            .Sum("Area with no hole in its wall", "m²", 2, opening =>
                opening is { Uncut: true, Sealed: false } ? opening.Area : null
            )
            .Sum("Sealed area", "m²", 2, opening => opening.Sealed ? opening.Area : null);

    public static Layout<PressureBand> Profile { get; } =
        new Layout<PressureBand>()
            .Number("From height", "m", 2, band => band.Bottom)
            .Number("To height", "m", 2, band => band.Top)
            .Number("k2", "", 3, band => band.K2)
            .Number("Vz", "m/s", 2, band => band.Vz)
            .Number("pz", "kN/m²", 3, band => band.Pz)
            .Number("pd", "kN/m²", 3, band => band.Pd);

    public static Layout<(WindDirection Direction, StoreyForce Storey)> StoreyForces { get; } =
        new Layout<(WindDirection Direction, StoreyForce Storey)>()
            .Number("From", "°", 0, row => row.Direction.From)
            .Text("Level", row => row.Storey.Name)
            .Number("Height", "m", 2, row => row.Storey.Height)
            .Number("Force", "kN", 1, row => row.Storey.Force)
            .Number("Shear", "kN", 1, row => row.Storey.Shear)
            .Number("By gust factor", "kN", 1, row => row.Storey.GustForce)
            .Number("Across-wind force", "kN", 1, row => row.Storey.AcrossForce)
            .Number("Across-wind shear", "kN", 1, row => row.Storey.AcrossShear)
            .Number("Force once clad", "kN", 1, row => row.Storey.ForceOnceClad);

    public static Layout<StabilityCheck> Stability { get; } =
        new Layout<StabilityCheck>()
            .Text("Check", check => Wording.Capital(check.Name))
            .Text("Wind from", check => check.From is { } from ? Wording.Bearing(from) : null)
            .Text("Formula and numbers", check => FigureWords.WorkingAndNote(check.Ratio))
            .Number("Ratio", "", 2, check => check.Ratio.Value)
            .Number("If lighter than assumed", "", 2, check => check.LeastRatio)
            .Number("Required", "", 2, check => check.Required)
            .Text("Result", check => check.Holds ? "holds" : Fails)
            .Text("Clause", check => check.Ratio.Clause.ToString());

    /// <summary>The likely causes are given only for a check that fails.</summary>
    public static Layout<SenseCheck> Checks { get; } =
        new Layout<SenseCheck>()
            .Text("Figure", check => check.Name)
            .Number("Value", "", null, check => check.Value)
            .Number("Least", "", null, check => check.Low)
            .Number("Most", "", null, check => check.High)
            .Text("Unit", check => check.Unit)
            .Text("Held against", check => check.Against)
            .Text("Result", check => check.Holds ? "holds" : Fails)
            .Text("Likely causes", check => check.Holds ? null : check.LikelyCauses);

    /// <summary>The figures with all that lies behind them, inputs first, each once.</summary>
    public static IEnumerable<Figure> Unfolded(IEnumerable<Figure> figures) =>
        figures.SelectMany(figure => figure.Working()).DistinctBy(figure => figure.ToString());
}
