using System.CommandLine;
using System.Text.Json;
using System.Text.Json.Serialization;
using IS875Bim.Cli.Presentation;
using IS875Bim.Settings;
using static System.FormattableString;

namespace IS875Bim.Cli.Commands;

/// <summary><c>is875 init</c>: writes a settings file for a model.</summary>
internal static class InitCommand
{
    public static Verb Create()
    {
        var models = new ModelArguments { ReadsSettings = false };
        var file = ModelArguments.Text(
            "--out",
            "FILE",
            "The file to write, or its folder; by default <model name>.is875.toml beside the model, where analyze "
                + "finds it."
        );
        file.Aliases.Add("--settings");
        var all = new Option<bool>("--all") { Description = "Write every key, and every material and room." };
        return models.AddTo(
            new(
                "init",
                "Write a settings file with the keys that this model needs, and its doubtful materials and rooms.",
                ["init house.ifc --city Pune --terrain 2 --occupancy dwelling", "init house.ifc --out site.toml"],
                invocation =>
                    Run(invocation, models, invocation.Arguments.GetValue(file), invocation.Arguments.GetValue(all))
            ),
            file,
            all
        );
    }

    private static ExitCode Run(Invocation invocation, ModelArguments models, string? wanted, bool allKeys)
    {
        var written = models.Run(invocation, models.Options(invocation.Arguments), job =>
        {
            var usual = job.Models.SettingsPaths.First();
            var path =
                Directory.Exists(wanted) || Path.EndsInDirectorySeparator(wanted ?? "")
                    ? Path.Combine(wanted!, Path.GetFileName(usual))
                    : wanted ?? usual;
            return new WrittenSettings(path, job.WriteSettings(path, allKeys));
        });
        if (invocation.Json)
        {
            JsonSerializer.Serialize(
                invocation.Terminal.Bytes,
                written,
                WrittenSettingsContext.Default.WrittenSettings
            );
            invocation.Terminal.Output.WriteLine();
            return ExitCode.Done;
        }

        var page = new Page(invocation.Terminal);
        page.Title($"Written to {written.File}");
        page.Facts(written.Matches.GroupBy(match => match.Setting).Select(Counts));
        var flag = wanted is null ? "" : " with --settings";
        page.Line($"Check [site] and the doubtful matches, then run 'is875 analyze'{flag}.");
        return ExitCode.Done;
    }

    private static (string Table, string Counts) Counts(IGrouping<string, NameMatch> table)
    {
        var doubtful = table.Count(match => match.Doubt is not null);
        return ($"[{table.Key}]", Invariant($"{Summary.Count(table.Count(), "name")}, {doubtful} doubtful"));
    }
}

internal sealed record WrittenSettings(string File, IReadOnlyList<NameMatch> Matches);

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    WriteIndented = true,
    NewLine = "\n"
)]
[JsonSerializable(typeof(WrittenSettings))]
internal sealed partial class WrittenSettingsContext : JsonSerializerContext;
