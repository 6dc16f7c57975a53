using System.IO.Compression;
using System.Text.Json.Nodes;
using IS875Bim.Samples;

namespace IS875Bim.Cli.Tests.Commands;

/// <summary>The load at stake in the hut's unknown walls is read from a first run, as the page reads it.</summary>
public class AcceptanceTests : CommandTest
{
    private const string Unknown = "material-unknown";

    /// <summary>The hut's other doubts, settled.</summary>
    private const string Settled = """
        [openings]
        reading = "all-walls"
        [[dead.finishes]]
        on = "roofs"
        load = 1

        """;

    [Fact]
    public void An_accepted_warning_lets_strict_pass_keeps_its_reason_and_moves_no_load()
    {
        var before = Strict("");
        var after = Strict(Entry(Unknown, Stake()));

        Assert.Equal((3, 0), (before.ExitCode, after.ExitCode));
        var warning = Assert.Single(Warnings(after));
        Assert.Equal((Unknown, "Seen on site"), ((string?)warning["code"], (string?)warning["accepted"]));
        Assert.All(["buildings", "elements", "rooms"], part =>
            Assert.True(JsonNode.DeepEquals(Results(before)[part], Results(after)[part]))
        );
        Assert.Empty(Notes(after, "acceptance-blanket"));
    }

    [Theory]
    [InlineData(0.5, false)]
    [InlineData(1.099, false)]
    [InlineData(1.101, true)]
    public void It_lapses_when_the_load_at_stake_has_grown_by_a_tenth(double growth, bool lapses)
    {
        var run = Strict(Entry(Unknown, Stake() / growth));

        Assert.Equal(lapses ? 3 : 0, run.ExitCode);
        Assert.Equal(lapses, Assert.Single(Warnings(run))["accepted"] is null);
        Assert.Equal(lapses, Notes(run, "acceptance-lapsed").Count == 1);
    }

    [Fact]
    public void Without_a_load_it_holds_and_is_reported_as_a_blanket_acceptance()
    {
        var run = Strict(Entry("Material_Unknown", load: null));

        Assert.Equal(0, run.ExitCode);
        Assert.Equal(Unknown, (string?)Assert.Single(Notes(run, "acceptance-blanket"))["cause"]);
    }

    [Theory]
    [InlineData("cause = \"zorb*\"")]
    [InlineData("on = [\"Spine\"]")]
    public void A_narrowed_entry_accepts_only_its_own_row(string narrowing)
    {
        var run = Strict(Entry(Unknown, load: null) + narrowing);

        Assert.Equal(3, run.ExitCode);
        Assert.Equal(
            [("Quuxite", null), ("Zorbex", "Seen on site")],
            Warnings(run).Select(warning => ((string?)warning["cause"], (string?)warning["accepted"]))
        );
    }

    [Theory]
    [InlineData("column-floating", "", "no open warning")]
    [InlineData(Unknown, "cause = \"Marble\"", "its cause")]
    [InlineData(Unknown, "on = [\"North\"]", "its elements")]
    public void An_entry_that_names_no_warning_says_so_on_the_terminal(string code, string narrowing, string why)
    {
        var settings = Scratch.Write("a.toml", Settled + Entry(code, load: 1000) + narrowing);

        var printed = Analyze(Save(HutWithUnknownWalls()), "--settings", settings).Output;

        Assert.Contains("acceptance-unused", printed, StringComparison.Ordinal);
        Assert.Matches(why.Replace(" ", @"\s+", StringComparison.Ordinal), printed);
    }

    [Theory]
    [InlineData("code = \"materal-unknown\"\nreason = \"r\"", "line 2", "Did you mean 'material-unknown'?")]
    [InlineData("reason = \"r\"", "line 1", "needs the key 'code'")]
    [InlineData("code = \"material-unknown\"", "line 1", "needs the key 'reason'")]
    [InlineData("code = \"material-unknown\"\nreason = \" \"", "line 3", "accepted.reason needs text")]
    [InlineData("code = \"material-unknown\"\nreason = \"r\"\nload = -1", "line 4", "0 or more")]
    [InlineData("code = \"stage-failed\"\nreason = \"r\"", "line 2", "cannot be accepted")]
    public void A_faulty_entry_is_refused_with_its_line(string entry, string line, string words) =>
        Analyze(Save(), "--settings", Scratch.Write("a.toml", "[[accepted]]\n" + entry)).AssertRefused(1, line, words);

    [Fact]
    public void The_report_and_the_workbook_list_it_and_the_architect_is_not_asked()
    {
        var settings = Scratch.Write("a.toml", Settled + Entry(Unknown, load: 900));

        Analyze(Save(HutWithUnknownWalls()), "--settings", settings, "--formats", "html,xlsx,bcf");

        var report = File.ReadAllText(Path.Combine(Out, "report.html"));
        Assert.Contains("Accepted at 900 kN: Seen on site", report, StringComparison.Ordinal);
        Assert.Contains("No warning is open. One warning is accepted", report, StringComparison.Ordinal);
        Assert.Contains("Seen on site", Unzipped("takeoff.xlsx"), StringComparison.Ordinal);
        Assert.Contains("Accepted at 900 kN", Unzipped("takeoff.xlsx"), StringComparison.Ordinal);
        Assert.DoesNotContain("Zorbex", Unzipped("issues.bcf"), StringComparison.Ordinal);
    }

    /// <summary>The hut is 3.6 / 96 = 3.75 % open, and its south wall alone 3.6 / 30 = 12 %.</summary>
    [Theory]
    [InlineData("", "warning")]
    [InlineData("[openings]\nsealed = []", "warning")]
    [InlineData("[openings]\nreading = \"all-walls\"", "info")]
    [InlineData("[geometry]\ncpi = 0.2", "info")]
    public void A_setting_that_is_given_its_default_settles_its_warning(string settings, string severity)
    {
        var results = Analyze(Save(), "--settings", Scratch.Write("a.toml", settings), "--json").Json;

        var reading = results["diagnostics"]!.AsArray().Single(one => (string?)one!["code"] == "cpi-stricter-reading");
        Assert.Equal(severity, (string?)reading!["severity"]);
        Assert.Equal(0.2, (double)results["buildings"]![0]!["openings"]!["cpi"]!);
    }

    private static SampleModel HutWithUnknownWalls()
    {
        var model = Hut();
        model.Wall((4, 0.2), (4, 5.8)).Named("Spine").Material("Zorbex");
        model.Wall((7, 0.2), (7, 4)).Named("Screen").Material("Quuxite");
        return model;
    }

    private static string Entry(string code, double? load) =>
        $"[[accepted]]\ncode = \"{code}\"\nreason = \"Seen on site\"\n"
        + (load is null ? "" : FormattableString.Invariant($"load = {load}\n"));

    private static JsonNode Results(Run run) => JsonNode.Parse(run.Output)!;

    private static List<JsonNode> Diagnostics(Run run) =>
        [.. Results(run)["diagnostics"]!.AsArray().OfType<JsonNode>()];

    private static List<JsonNode> Warnings(Run run) =>
        Diagnostics(run).FindAll(one => (string?)one["severity"] == "warning");

    private static List<JsonNode> Notes(Run run, string code) =>
        Diagnostics(run).FindAll(one => (string?)one["code"] == code);

    private double Stake() => (double)Assert.Single(Warnings(Strict("")))["loadAtStake"]!;

    private Run Strict(string entries)
    {
        var settings = Scratch.Write("a.toml", Settled + entries);
        return Analyze(Save(HutWithUnknownWalls()), "--settings", settings, "--strict", "--json");
    }

    private string Unzipped(string output)
    {
        using var zip = ZipFile.OpenRead(Path.Combine(Out, output));
        return string.Concat(zip.Entries.Select(entry => new StreamReader(entry.Open()).ReadToEnd()));
    }
}
