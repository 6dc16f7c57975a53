using IS875Bim.Model;
using IS875Bim.Results;

namespace IS875Bim.Engine;

/// <summary>The whole job of <c>is875 analyze</c>, for use from other programs.</summary>
public static class LoadAnalysis
{
    /// <summary>
    /// Reads a project, applies IS 875 to every element and writes the outputs. The models are never changed.
    /// </summary>
    /// <param name="models">The paths of one or more .ifc or .ifczip files, which are one project.</param>
    /// <param name="options">The site, the use and the outputs.</param>
    /// <param name="cancellation">Stops the job and leaves earlier outputs as they were.</param>
    /// <returns>The key figures. All the rest is in <c>results.json</c>.</returns>
    /// <exception cref="ArgumentException">
    /// Site data is missing or outside the standard. No model has been read.
    /// </exception>
    /// <exception cref="IOException">
    /// A model or the settings file cannot be used, or an output cannot be written or lacks the results of a stage
    /// that failed. The message is fit to show to a user.
    /// </exception>
    /// <example>
    /// <code>
    /// var options = new AnalysisOptions { City = "Nagpur", Terrain = 2, Occupancy = Occupancy.Industrial, OutputFolder
    /// = "out" }; var summary = LoadAnalysis.Analyze(["shed.ifc"], options);
    /// Console.WriteLine(summary.Buildings[0].BaseShear);
    /// </code>
    /// </example>
    public static AnalysisSummary Analyze(
        IReadOnlyList<string> models,
        AnalysisOptions options,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(models);
        ArgumentNullException.ThrowIfNull(options);
        try
        {
            var (outcome, deliveries) = new Job(models, options, new() { Cancellation = cancellation }).Analyze();
            var failures = deliveries.Select(delivery => delivery.Failure).Prepend(outcome.Results.Fault?.Message);
            return string.Join(' ', failures.OfType<string>()) is { Length: > 0 } failure
                ? throw new IOException(failure)
                : new(
                    [.. outcome.Results.Buildings.Select(Summarize)],
                    [
                        .. outcome
                            .Results.Diagnostics.Where(warning => warning.IsOpen)
                            .Select(warning => warning.Message),
                    ],
                    [.. deliveries.Select(delivery => delivery.Path)]
                );
        }
        catch (InputException failure)
        {
            throw new IOException(failure.Message, failure);
        }
    }

    private static BuildingSummary Summarize(BuildingResult building) =>
        new()
        {
            Name = building.Name,
            Length = building.Length,
            Width = building.Width,
            EavesHeight = building.EavesHeight,
            OpeningPercent = building.Openings.Percent,
            Cpi = building.Openings.Cpi,
            BaseShear = building.Wind!.Directions.Max(direction => direction.BaseShear),
            Dead = building.Totals!.Dead,
            Imposed = building.Totals.Imposed,
            Snow = building.Totals.Snow,
        };
}
