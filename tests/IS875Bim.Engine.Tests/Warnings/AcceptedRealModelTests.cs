using System.Text;
using System.Text.Json;
using IS875Bim.Engine.Files;
using IS875Bim.Reports.Json;
using IS875Bim.Results;
using IS875Bim.Settings.Files;
using IS875Bim.Testing;

namespace IS875Bim.Engine.Tests.Warnings;

public class AcceptedRealModelTests
{
    private const string Site = "site = { vb = 44, terrain = 2, occupancy = \"dwelling\" }\nframe.solve = true\n";

    [SkippableTheory]
    [MemberData(nameof(RealModelTests.Models), MemberType = typeof(RealModelTests))]
    public void With_each_code_accepted_no_warning_is_open_and_no_load_moves(string name)
    {
        var files = new ModelFiles([Repository.Shared($"ifc/models/{name}.ifc")]);
        var before = Analyse(files, Site);
        var warnings = before.Diagnostics.Where(diagnostic => diagnostic.IsOpen).ToList();
        var entries = warnings.Select(warning =>
            $"[[accepted]]\ncode = \"{warning.Code}\"\nreason = \"Seen\"\n"
            + (warning.LoadAtStake is { } load ? FormattableString.Invariant($"load = {Math.Abs(load):0.0}\n") : "")
        );

        var after = Analyse(files, Site + string.Concat(entries));

        Assert.Distinct(warnings.Select(warning => warning.Code));
        Assert.DoesNotContain(after.Diagnostics, diagnostic => diagnostic.IsOpen);
        Assert.Equal(warnings.Count, after.Diagnostics.Count(diagnostic => diagnostic.Accepted == "Seen"));
        Assert.True(WithoutDiagnostics(before).SequenceEqual(WithoutDiagnostics(after)), "The results have moved.");
    }

    private static AnalysisResults Analyse(ModelFiles files, string settings)
    {
        var read = SettingsFile.Parse(Encoding.UTF8.GetBytes(settings), "settings");
        return new Job(files, read, new() { Formats = [] }, new()).Analyze().Outcome.Results;
    }

    private static byte[] WithoutDiagnostics(AnalysisResults results) =>
        JsonSerializer.SerializeToUtf8Bytes(results with { Diagnostics = [] }, ResultsJson.Contract());
}
