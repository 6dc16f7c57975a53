using System.Text.RegularExpressions;
using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Settings.Files;
using IS875Bim.Testing;

namespace IS875Bim.Engine.Tests.Warnings;

/// <summary>Holds the table of warning kinds against the source, the tests, the settings and the manual.</summary>
public partial class WarningTableTests
{
    /// <summary>Only a failure of the polygon library raises these, and no model is known that causes one.</summary>
    private static readonly string[] WithoutAModel = ["floor-undivided", "checks-not-run"];

    /// <summary>The source makes these from "stability-" and the name of the check.</summary>
    private static readonly string[] Composed = ["stability-overturning", "stability-flotation"];

    /// <summary>Words that only look like codes, and a sense check that warns by another code.</summary>
    private static readonly string[] NotCodes = ["take-down", "roof-no-access", "wind-speed-implausible"];

    private static readonly Dictionary<WarningTopic, string> Headings = new()
    {
        [WarningTopic.Model] = "The model as a whole",
        [WarningTopic.Reading] = "Reading the files",
        [WarningTopic.Elements] = "What the elements are",
        [WarningTopic.Envelope] = "Size, ground and envelope",
        [WarningTopic.Openings] = "Openings and internal pressure",
        [WarningTopic.Dead] = "Dead load",
        [WarningTopic.Imposed] = "Imposed load",
        [WarningTopic.Wind] = "Wind",
        [WarningTopic.Special] = "Snow, soil and temperature",
        [WarningTopic.Paths] = "Load paths and stability",
        [WarningTopic.Frame] = "The frame",
        [WarningTopic.Accepted] = "Acceptances",
    };

    private static IEnumerable<string> Codes => WarningKind.All.Select(kind => kind.Code);

    [Fact]
    public void Every_code_that_the_source_raises_is_in_the_table()
    {
        // Stages raise codes through helpers of their own, so every quoted word of this form counts, unless it is known
        // to be something else: a key in one of the stages' tables, or a choice of the settings.
        string[] stages = ["Ifc", "Settings", "Survey", "Loads", "Structure", "Results", "Engine", "Standard/Places"];
        var quoted = stages.SelectMany(stage => QuotedIn($"src/IS875Bim.{stage}"));
        var tableKeys = Directory
            .EnumerateFiles(Repository.PathOf("src"), "*.csv", SearchOption.AllDirectories)
            .SelectMany(File.ReadLines)
            .Select(line => line.Split(',')[0]);
        var choices = SettingKey.Under(typeof(ProjectSettings)).SelectMany(key => key.Key.Choices?.Split(", ") ?? []);

        AssertNone(quoted.Except(Codes).Except(tableKeys).Except(choices).Except(NotCodes), "Add to warning-kinds.csv");
    }

    [Fact]
    public void Every_code_in_the_table_is_in_the_source() =>
        AssertNone(Codes.Except(QuotedIn("src")).Except(Composed), "Delete from warning-kinds.csv");

    [Fact]
    public void Every_code_is_named_by_a_test() =>
        AssertNone(Codes.Except(QuotedIn("tests")).Except(WithoutAModel), "Raise in a test");

    [Fact]
    public void Every_kind_has_a_meaning_and_every_warning_a_remedy()
    {
        Assert.All(WarningKind.All, kind => Assert.EndsWith(".", kind.Meaning, StringComparison.Ordinal));
        Assert.All(WarningKind.All.Where(kind => kind.Level == Severity.Warning), kind => Assert.NotEmpty(kind.Remedy));
    }

    [Fact]
    public void The_table_names_only_settings_and_codes_that_exist()
    {
        var keys = SettingKey.Under(typeof(ProjectSettings)).Select(key => key.Path);

        AssertNone(WarningKind.All.SelectMany(kind => kind.Settings).Except(keys), "No such setting");
        AssertNone(WarningKind.All.SelectMany(kind => kind.SymptomOf).Except(Codes), "No such code");
    }

    [Fact]
    public void A_missing_member_is_listed_first_after_a_wrong_unit_or_axis()
    {
        string[] inOrder = ["up-axis-implausible", "scale-implausible", "floor-missing", "frame-missing", "span-long"];
        double[] loads = [1, 2, 4, 3, 5000];
        var raised = inOrder.Zip(loads, (code, load) => Diagnostic.Raise(code, $"Facts.") with { LoadAtStake = load });

        Assert.Equal(inOrder, Results.DiagnosticList.InOrder(raised.Reverse()).Select(warning => warning.Code));
        Assert.Equal(WarningKind.Find("floor-missing").Rank, WarningKind.Find("beams-missing").Rank);
        Assert.Equal(WarningKind.Find("floor-missing").Rank, WarningKind.Find("column-missing").Rank);
    }

    [Fact]
    public void The_manual_lists_every_code_with_its_meaning_and_remedy()
    {
        var sections = WarningKind
            .All.GroupBy(kind => kind.Topic)
            .OrderBy(topic => topic.Key)
            .Select(topic =>
                $"\n### {Headings[topic.Key]}\n\n"
                + "| Code | Usually | Meaning | Remedy | Setting |\n|---|---|---|---|---|\n"
                + string.Concat(topic.Select(Row))
            );
        var list = string.Concat(sections);
        var committed = GeneratedText.Committed(
            "docs/warnings.md",
            list,
            "<!-- Generated from warning-kinds.csv. To renew it, run the tests with IS875_UPDATE=1. -->\n"
        );

        Assert.True(list == committed, "docs/warnings.md is out of date. Run the tests with IS875_UPDATE=1.");
    }

    private static string Row(WarningKind kind)
    {
        var lead = WarningKind.All.First(other => other.Group == kind.Group);
        var joined = lead == kind ? "" : $" It is told together with `{lead.Code}`.";
        var level = kind.Level == Severity.Warning ? "warning" : "note";
        var remedy = kind.Remedy.Length > 0 ? kind.Remedy : "None is needed.";
        var settings = string.Join(", ", kind.Settings.Select(key => $"`{key}`"));
        return $"| `{kind.Code}` | {level} | {kind.Meaning}{joined} | {remedy} | {settings} |\n";
    }

    private static void AssertNone(IEnumerable<string> strays, string advice)
    {
        var listed = string.Join(", ", strays);
        Assert.True(listed.Length == 0, $"{advice}: {listed}");
    }

    /// <summary>This file names codes without raising them, so it is left out.</summary>
    private static IEnumerable<string> Sources(string folder) =>
        Directory
            .EnumerateFiles(Repository.PathOf(folder), "*.cs", SearchOption.AllDirectories)
            .Where(file => !file.Split(Path.DirectorySeparatorChar).Contains("obj"))
            .Where(file => Path.GetFileNameWithoutExtension(file) != nameof(WarningTableTests))
            .Select(File.ReadAllText);

    private static IEnumerable<string> QuotedIn(string folder) =>
        Sources(folder).SelectMany(text => QuotedCode().Matches(text)).Select(found => found.Groups[1].Value);

    [GeneratedRegex("\"([a-z]+(?:-[a-z0-9]+)+)\"")]
    private static partial Regex QuotedCode();
}
