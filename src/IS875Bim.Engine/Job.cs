using System.Text;
using IS875Bim.Engine.Files;
using IS875Bim.Engine.Progress;
using IS875Bim.Ifc;
using IS875Bim.Loads.Matching;
using IS875Bim.Model;
using IS875Bim.Reports;
using IS875Bim.Reports.Bcf;
using IS875Bim.Reports.Etabs;
using IS875Bim.Reports.Html;
using IS875Bim.Reports.Json;
using IS875Bim.Reports.Programs;
using IS875Bim.Reports.PropertySets;
using IS875Bim.Reports.Staad;
using IS875Bim.Reports.StructuralIfc;
using IS875Bim.Reports.Workbook;
using IS875Bim.Results;
using IS875Bim.Results.Stage;
using IS875Bim.Settings;
using IS875Bim.Settings.Files;
using IS875Bim.Survey;
using IS875Bim.Survey.Stage;

namespace IS875Bim.Engine;

/// <summary>
/// One project's way from its files to its results and outputs. Making a job checks the paths and reads the settings.
/// </summary>
internal sealed class Job
{
    private readonly AnalysisOptions _options;
    private readonly Watcher _watcher;

    public Job(IEnumerable<string> models, AnalysisOptions options, Watcher watcher, bool readsSettings = true)
    {
        (_options, _watcher) = (options, watcher);
        Models = new(models);
        SettingsFile = readsSettings ? options.SettingsFile ?? Models.SettingsPaths.FirstOrDefault(File.Exists) : null;
        Settings = JobSettings.Resolve(SettingsFile, options);
    }

    /// <summary>
    /// A job on settings that are already read. The caller holds the model, and runs the steps itself.
    /// </summary>
    public Job(ModelFiles models, ProjectSettings settings, AnalysisOptions options, Watcher watcher) =>
        (Models, Settings, _options, _watcher) = (models, settings, options, watcher);

    public ModelFiles Models { get; }

    public string? SettingsFile { get; }

    public ProjectSettings Settings { get; }

    /// <summary>The geometry stage alone.</summary>
    public Outcome Inspect()
    {
        using var project = Open();
        return Measure(project);
    }

    /// <summary>
    /// The whole job. An output that cannot be written is reported in its delivery, and costs no other.
    /// </summary>
    public (Outcome Outcome, IReadOnlyList<Delivery> Deliveries) Analyze()
    {
        JobSettings.RequireSiteData(Settings.Site);
        using var project = InParallel.While(PrepareWriters, Open);
        var (survey, model) = (Survey(project), project.Model);
        var outcome = Load(model, survey, () => Checked(model, survey));
        return (outcome, Write(project, outcome));
    }

    public IfcProject Open() =>
        _watcher.Time("read", () =>
            IfcProject.Open(Models.Paths, new ReadingProgress(_watcher), _watcher.Cancellation)
        );

    public Outcome Measure(IfcProject project)
    {
        var survey = Survey(project);
        return Ranked(project.Model, survey, Checked(project.Model, survey));
    }

    public Outcome Load(Outcome measured) => Load(measured.Model, measured.Survey, () => measured.Results);

    public IReadOnlyList<Delivery> Write(IfcProject project, Outcome outcome)
    {
        _watcher.OnProgress?.Invoke("Writing the outputs", null);
        var folder = _options.OutputFolder ?? Models.DefaultFolder;
        List<Output> outputs =
        [
            .. _options
                .Formats.Distinct()
                .SelectMany(format => Outputs(format, project, outcome))
                .Select(output => output with { Path = Models.Avoiding(Path.Combine(folder, output.Path)) }),
        ];
        return outputs.Count == 0 ? [] : new OutputFolder(folder, _watcher).Write(outputs);
    }

    /// <summary>
    /// Writes a settings file for these models where none is yet, and returns the matches that it lists.
    /// </summary>
    public IReadOnlyList<NameMatch> WriteSettings(string path, bool allKeys)
    {
        if (Path.Exists(path))
        {
            throw new InputException(
                $"'{path}' is already there, and init never overwrites a file. Edit it, or name another with --out."
            );
        }

        JobSettings.RequireKnownCity(Settings.Site);
        using var project = Open();
        var survey = Survey(project);
        NameMatch[] matches =
        [
            .. NameMatches.Materials(project.Model, survey),
            .. NameMatches.Rooms(project.Model, Settings),
        ];
        var delivery = new OutputFolder(Path.GetDirectoryName(Path.GetFullPath(path))!, _watcher).Write(
            [new(path, Write)],
            replace: false
        )[0];
        return delivery.Failure is null ? matches : throw new InputException(delivery.Failure);

        void Write(Stream stream)
        {
            using var text = new StreamWriter(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false));
            var needed = allKeys ? null : NeededSettings.For(survey, Settings);
            new SettingsTemplate(text, matches, needed).Write(Settings);
        }
    }

    private AnalysisResults Checked(BuildingModel model, SiteSurvey survey) =>
        StageGuard.Checked(_watcher, Measurements.Of(model, survey), results =>
            Review.OfGeometry(model, survey, results)
        );

    private Outcome Ranked(BuildingModel model, SiteSurvey survey, AnalysisResults results) =>
        new(model, survey, Settings, new Ranking(model, Settings, results).Rank());

    /// <summary>A file is indexed on one core, and the other has time to work out the shape of results.json.</summary>
    private void PrepareWriters()
    {
        if (_options.Formats.Contains(OutputFormat.Json))
        {
            ResultsJson.Contract();
        }
    }

    private SiteSurvey Survey(IfcProject project)
    {
        _watcher.OnProgress?.Invoke("Measuring the buildings", null);
        return _watcher.Time("envelope", () => SurveyStage.Measure(project.Model, Settings));
    }

    private Outcome Load(BuildingModel model, SiteSurvey survey, Func<AnalysisResults> measurements)
    {
        _watcher.OnProgress?.Invoke("Applying the loads", null);
        return Ranked(model, survey, new LoadStages(new(model, survey, Settings), _watcher).AddTo(measurements));
    }

    // Each writer stands in a lambda of its own, so that its libraries load only if it runs.
    private IEnumerable<Output> Outputs(OutputFormat format, IfcProject project, Outcome outcome) =>
        format switch
        {
            OutputFormat.Ifc => Models
                .AnnotatedNames()
                .Select(
                    (name, file) =>
                        new Output(name, stream =>
                            project.WriteAnnotated(file, LoadPropertySets.For(outcome, file), stream)
                        )
                ),
            OutputFormat.Json => [new("results.json", stream => ResultsJson.Write(outcome, stream))],
            OutputFormat.Html => [new("report.html", stream => HtmlReport.Write(outcome, stream))],
            OutputFormat.Xlsx => [new("takeoff.xlsx", stream => TakeoffWorkbook.Write(outcome, stream))],
            OutputFormat.Csv => [new("takeoff.csv", stream => TakeoffCsv.Write(outcome, stream))],
            OutputFormat.Bcf => [new("issues.bcf", stream => BcfIssues.Write(outcome, stream))],
            OutputFormat.Staad => [new("loads.std", stream => StaadLoads.Write(outcome, stream))],
            OutputFormat.Etabs => [new("etabs-wind.csv", stream => EtabsWind.Write(outcome, stream))],
            OutputFormat.StaadModel => FrameFiles(outcome, "std", StaadModel.Write),
            OutputFormat.EtabsModel => FrameFiles(outcome, "e2k", EtabsModel.Write),
            OutputFormat.IfcStructural => FrameFiles(outcome, "structural.ifc", AnalysisView.Write),
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        };

    /// <summary>A file for each building whose frame is handed on, numbered where there are several.</summary>
    private static IEnumerable<Output> FrameFiles(
        Outcome outcome,
        string ending,
        Action<ExportedFrame, Stream> write
    ) =>
        from building in ReportedBuilding.AllOf(outcome)
        where building.Result.Frame?.HandedOn is not null
        let number = outcome.Results.Buildings.Count > 1 ? $"-{ProgramText.Whole(building.Number)}" : ""
        select new Output($"model{number}.{ending}", stream => write(ExportedFrame.Of(building)!, stream));

    private sealed class ReadingProgress(Watcher watcher) : IProgress<(int Done, int Total)>
    {
        public void Report((int Done, int Total) value) =>
            watcher.OnProgress?.Invoke("Reading the model", (double)value.Done / Math.Max(1, value.Total));
    }
}
