namespace IS875Bim.Cli.Tests.Commands;

public class InitTests : CommandTest
{
    private string SettingsPath => Scratch.PathOf("hut.is875.toml");

    [Fact]
    public void The_file_keeps_the_site_flags_and_changes_no_result()
    {
        var model = Save();
        var before = Analyze(model, "--json").Output;
        Assert.Equal(0, Run.Of(["init", model, .. Site]).ExitCode);
        Assert.Equal(before, Run.Of("analyze", model, "--json", "--out", Out, "--formats", "json").Output);
    }

    [Fact]
    public void Doubtful_names_come_first_and_an_entry_can_be_switched_on()
    {
        var model = Hut();
        model["North"].Material("Zz \"special\"");
        Run.Of("init", Save(model), "--all");
        var lines = File.ReadAllLines(SettingsPath);
        var first = Array.IndexOf(lines, "[dead.materials]") + 1;
        Assert.Matches("""^# "Zz \\"special\\"" = .*DOUBTFUL""", lines[first]);
        Assert.StartsWith(
            "# \"Bedroom\" = ",
            lines[Array.IndexOf(lines, "[imposed.rooms]") + 1],
            StringComparison.Ordinal
        );

        lines[first] = lines[first][2..];
        File.WriteAllLines(SettingsPath, lines);
        Assert.Equal(
            0,
            (double)
                Analyze(Save(model), "--json").Json["elements"]!
                    .AsArray()
                    .Count(element => (string?)element!["name"] == "North" && (bool)element["dead"]!["assumed"]!)
        );
    }

    [Fact]
    public void The_short_file_holds_the_site_the_finishes_and_only_the_doubtful_names()
    {
        var model = Hut();
        model["North"].Material("Xyzzy");
        Run.Of("init", Save(model), "--terrain", "3", "--ground-level", "0.25");
        var lines = File.ReadAllLines(SettingsPath);

        Assert.InRange(lines.Length, 10, 48);
        Assert.Contains("terrain = 3", lines);
        Assert.Contains("ground_level = 0.25", lines);
        Assert.Contains("# usual_finishes = true", lines);
        Assert.StartsWith(
            "# \"Xyzzy\" = ",
            Assert.Single(lines, line => line.StartsWith("# \"", StringComparison.Ordinal)),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void An_existing_file_is_never_overwritten()
    {
        File.WriteAllText(SettingsPath, "my own, and not even TOML");
        Run.Of("init", Save()).AssertRefused(1, "never overwrites");
        Assert.Equal("my own, and not even TOML", File.ReadAllText(SettingsPath));
    }

    [Fact]
    public void The_file_can_be_named()
    {
        var path = Scratch.PathOf("elsewhere/site.toml");
        Assert.Equal(path, (string?)Run.Of("init", Save(), "--out", path, "--json").Json["file"]);
        Assert.Equal((true, false), (File.Exists(path), File.Exists(SettingsPath)));
    }
}
