using IS875Bim.Model;
using IS875Bim.Samples;
using IS875Bim.Standard.Imposed;
using IS875Bim.Testing;

namespace IS875Bim.Engine.Tests.Warnings;

/// <summary>The diagnostics of a whole run on a small model, in terrain 2.</summary>
internal sealed class WarnedModel
{
    private readonly IReadOnlyList<Diagnostic> _diagnostics;

    /// <param name="settings">The settings file. The wind speed is 44 m/s, unless this names a city.</param>
    /// <param name="occupancy">The use of the building.</param>
    /// <param name="files">The text of each IFC file.</param>
    public WarnedModel(string settings, Occupancy occupancy, params string[] files)
    {
        using var folder = new ScratchFolder();
        var options = new AnalysisOptions
        {
            SettingsFile = folder.Write("settings.toml", settings),
            Vb = settings.Contains("site.city", StringComparison.Ordinal) ? null : 44,
            Terrain = 2,
            Occupancy = occupancy,
            Formats = [],
        };
        var paths = files.Select((text, index) => folder.Write($"{(char)('a' + index)}.ifc", text)).ToList();
        _diagnostics = new Job(paths, options, new()).Analyze().Outcome.Results.Diagnostics;
    }

    public IReadOnlyList<Diagnostic> All => _diagnostics;

    public static WarnedModel Run(SampleModel model, string settings = "", Occupancy occupancy = Occupancy.Dwelling) =>
        new(settings, occupancy, model.ToIfc());

    public static WarnedModel RunFiles(params string[] files) => new("", Occupancy.Dwelling, files);

    /// <summary>Asserts that each code is a warning, or a row of one.</summary>
    public WarnedModel Warns(params string[] codes) => Has(codes, one => one.IsOpen || one.PartOf is not null);

    /// <summary>Asserts that each code is a note of its own.</summary>
    public WarnedModel Notes(params string[] codes) => Has(codes, one => !one.IsOpen && one.PartOf is null);

    /// <summary>Asserts that each code is there, as a warning or as a note.</summary>
    public WarnedModel Tells(params string[] codes) => Has(codes, _ => true);

    public WarnedModel DoesNotWarn(params string[] codes)
    {
        Assert.Empty(
            _diagnostics.Where(one => one.IsOpen || one.PartOf is not null).IntersectBy(codes, one => one.Code)
        );
        return this;
    }

    private WarnedModel Has(string[] codes, Func<Diagnostic, bool> isAsExpected)
    {
        var lacking = codes.Except(_diagnostics.Where(isAsExpected).Select(one => one.Code)).ToList();
        var found = _diagnostics.Select(one => (one.IsOpen ? "!" : "") + one.Code);
        Assert.True(lacking.Count == 0, $"Lacks {string.Join(' ', lacking)}. Has {string.Join(' ', found)}.");
        return this;
    }
}
