using System.Text.Json.Nodes;
using IS875Bim.Engine.Progress;
using IS875Bim.Model;
using IS875Bim.Samples;
using IS875Bim.Testing;

namespace IS875Bim.Cli.Tests.Commands;

/// <summary>A fault in the program is played by a watcher that throws inside the stage.</summary>
public class StageFaultTests : CommandTest
{
    private const string AllFormats = "ifc,json,html,xlsx,csv,bcf,staad,etabs,staad-model";

    private static readonly string[] WithoutFrame =
    [
        "etabs-wind.csv",
        "issues.bcf",
        "loads.std",
        "report.html",
        "results.json",
        "shed.is875.ifc",
        "takeoff.csv",
        "takeoff.xlsx",
    ];

    [Theory]
    [InlineData("take-down", "supports stability frame seismicWeight")]
    [InlineData("combinations", "stability")]
    [InlineData("frame", "frame")]
    [InlineData("checks", "")]
    public void A_fault_costs_only_its_own_stage_and_the_outputs_say_so(string stage, string lost)
    {
        var sound = AnalyzeShed(new(), "json", "--out", Scratch.PathOf("sound")).Json;
        var log = Scratch.PathOf("run.log");

        var run = AnalyzeShed(
            Failing(stage, new InvalidCastException("Boom.")),
            AllFormats,
            "--out",
            Out,
            "--log-file",
            log
        );

        Assert.Equal(1, run.ExitCode);
        var complaint = Assert.Single(run.Error.Split('\n'), line =>
            line.StartsWith("error:", StringComparison.Ordinal)
        );
        Assert.Contains($"The stage '{stage}' failed, so the outputs have no ", complaint, StringComparison.Ordinal);
        Assert.Contains("   at ", File.ReadAllText(log), StringComparison.Ordinal);
        Assert.Equal(WithoutFrame, Written().Except(["model.std"]));
        Assert.Equal(!lost.Contains("frame", StringComparison.Ordinal), Written().Contains("model.std"));
        Assert.Contains("INCOMPLETE", File.ReadAllText(Path.Combine(Out, "report.html")), StringComparison.Ordinal);

        var results = JsonNode.Parse(File.ReadAllText(Path.Combine(Out, "results.json")))!;
        var building = results["buildings"]![0]!;
        Assert.Equal("stage-failed", (string?)results["diagnostics"]![0]!["code"]);
        string[] parts = ["supports", "stability", "frame", "seismicWeight"];
        Assert.Equal(lost, string.Join(' ', parts.Where(part => building[part] is null)));
        Assert.True(JsonNode.DeepEquals(sound["buildings"]![0]!["totals"], building["totals"]));
        Assert.Equal(SurfaceLoads(sound), SurfaceLoads(results));
    }

    [Fact]
    public void A_fault_in_one_building_leaves_the_other_whole()
    {
        var model = Hut();
        model.Slab(Outlines.Rect(50, 0, 54, 4), top: 3.15).Material("RCC");
        foreach (var (x, y) in new[] { (50.2, 0.2), (53.8, 0.2), (50.2, 3.8), (53.8, 3.8) })
        {
            model.Column((x, y));
        }

        var path = Save(model);
        var first = (string?)Analyze(path, "--json").Json["buildings"]![0]!["name"];
        var watcher = new Watcher
        {
            OnLateStage = (_, building) =>
            {
                if (building == first)
                {
                    throw new InvalidCastException();
                }
            },
        };

        var run = Run.Watched(watcher, ["analyze", path, .. Site, "--out", Out, "--json"]);

        var buildings = JsonNode.Parse(run.Output)!["buildings"]!.AsArray();
        Assert.Equal(1, run.ExitCode);
        Assert.Equal([null, 4], buildings.Select(building => building!["supports"]?.AsArray().Count));
    }

    [Fact]
    public void Bad_input_that_a_late_stage_finds_still_ends_the_job()
    {
        var run = AnalyzeShed(Failing("frame", new InputException("A bad setting.")), "json", "--out", Out);

        Assert.Equal((1, ""), (run.ExitCode, run.Output));
        Assert.Contains("error: A bad setting.", run.Error, StringComparison.Ordinal);
        Assert.False(Directory.Exists(Out));
    }

    private static Watcher Failing(string name, Exception fault) =>
        new()
        {
            OnLateStage = (stage, _) =>
            {
                if (stage.Name == name)
                {
                    throw fault;
                }
            },
        };

    private static Run AnalyzeShed(Watcher watcher, string formats, params string[] more) =>
        Run.Watched(
            watcher,
            ["analyze", Repository.PathOf("models/shed.ifc"), "--frame", "--json", "--formats", formats, .. more]
        );

    private static List<(double?, double?, double?)> SurfaceLoads(JsonNode results) =>
        [
            .. results["elements"]!
                .AsArray()
                .Select(element =>
                    (
                        (double?)element!["dead"]?["weight"],
                        (double?)element["imposed"]?["udl"],
                        (double?)element["wind"]?["maxSuction"]
                    )
                ),
        ];
}
