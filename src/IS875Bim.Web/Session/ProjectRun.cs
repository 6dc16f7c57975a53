using IS875Bim.Engine;
using IS875Bim.Engine.Files;
using IS875Bim.Engine.Progress;
using IS875Bim.Ifc;
using IS875Bim.Model;
using IS875Bim.Reports;
using IS875Bim.Reports.Html.Viewer;
using IS875Bim.Results;
using IS875Bim.Settings;
using IS875Bim.Standard;

namespace IS875Bim.Web.Session;

/// <summary>A project's files, read once and held in memory for every run.</summary>
internal sealed record HeldModel(ModelFiles Files, IfcProject Project)
{
    public ViewParts Parts { get; } = new(Project.Model);

    public ElementSelectors Selectors { get; } = new(Project.Model);

    public static HeldModel Read(IEnumerable<string> paths, Watcher watcher)
    {
        var job = new Job(paths, new(), watcher, readsSettings: false);
        return new(job.Models, job.Open());
    }
}

/// <summary>A held model under one set of settings: measured, and loaded too if the site is known.</summary>
internal sealed class ProjectRun
{
    private readonly Lazy<ViewData> _view;

    private ProjectRun(HeldModel model, Outcome outcome)
    {
        (Model, Outcome) = (model, outcome);
        _view = new(() => new(outcome, ReportedBuilding.AllOf(outcome)));
    }

    public HeldModel Model { get; }

    public Outcome Outcome { get; }

    public bool IsLoaded { get; private init; }

    /// <summary>Why the settings, though they name a site, give no loads.</summary>
    public string? Fault { get; private init; }

    public ViewData View => _view.Value;

    /// <summary>The steps are those of <c>is875 analyze</c>, so the results are too.</summary>
    public static ProjectRun Of(HeldModel model, ProjectSettings settings, Watcher watcher)
    {
        var job = new Job(model.Files, settings, new(), watcher);
        Outcome measured;
        try
        {
            measured = job.Measure(model.Project);
        }
        catch (InputException failure)
        {
            // Materials are read while measuring. A slip in them must not shut the page on which it can be mended.
            var bare = new Job(model.Files, settings with { Dead = new() }, new(), watcher);
            return new(model, bare.Measure(model.Project)) { Fault = FailureMessage.Of(failure) };
        }

        if (settings.Site is { City: null, Vb: null } or { Terrain: null } or { Occupancy: null })
        {
            return new(model, measured);
        }

        try
        {
            JobSettings.RequireSiteData(settings.Site);
            return new(model, job.Load(measured)) { IsLoaded = true };
        }
        catch (Exception failure)
            when (failure.GetBaseException() is OutsideStandardException or SiteDataException or InputException)
        {
            return new(model, measured) { Fault = FailureMessage.Of(failure) };
        }
    }
}
