using IS875Bim.Model;

namespace IS875Bim.Settings.Files;

/// <summary>
/// Writes the settings file of <c>is875 init</c>. Keys are explained and commented out, so that it changes nothing
/// until it is edited.
/// </summary>
/// <param name="text">Where it goes.</param>
/// <param name="matches">The model's materials and rooms, doubtful ones first.</param>
/// <param name="needed">The keys to write beside the doubtful names and the given values; null for all.</param>
internal sealed class SettingsTemplate(
    TextWriter text,
    IEnumerable<NameMatch> matches,
    IReadOnlyCollection<string>? needed = null
)
{
    private const int Width = 110;

    /// <summary>A short file lists so many names of each table.</summary>
    private const int MostNames = 12;

    private readonly ILookup<string, NameMatch> _matches = matches
        .Where(match => needed is null || match.Doubt is not null)
        .ToLookup(match => match.Setting);

    /// <param name="given">The values that differ from the defaults are written as live keys.</param>
    public void Write(ProjectSettings given)
    {
        Explain(
            "Settings for is875. Lines that start with ## explain. To use a line that starts with a single #, "
                + "remove the # and change the value. "
                + "Name an element or a room by its name, type name, IFC class, GlobalId or \"#\" and STEP number; "
                + "* and ? are wildcards."
                + (
                    needed is null
                        ? ""
                        : " These are the keys that this model needs; 'is875 init --all' writes them all."
                )
        );
        var tables = SettingKey.Of(typeof(ProjectSettings));
        WriteTable(tables[0].Name, tables[0], tables[0].Property.GetValue(given));
        foreach (
            var (path, key) in SettingKey.Under(typeof(ProjectSettings)).Where(known => _matches.Contains(known.Path))
        )
        {
            WriteMatches(path, key);
        }

        foreach (var table in tables.Skip(1))
        {
            WriteTable(table.Name, table, table.Property.GetValue(given));
        }
    }

    /// <summary>A table that does something by merely being there has its heading commented out too.</summary>
    private void WriteTable(string path, SettingKey table, object? given)
    {
        var type = table.TableType!;
        var defaults = Activator.CreateInstance(type)!;
        given = type.IsInstanceOfType(given) ? given : null;
        var keys = SettingKey.Of(type).Where(key => !_matches.Contains($"{path}.{key.Name}")).ToList();
        var written = keys.FindAll(key =>
            key.TableType is null && (needed is null || needed.Contains($"{path}.{key.Name}") || IsChanged(key))
        );
        if (needed is null || written.Count > 0)
        {
            var heading =
                table.IsList ? $"[[{path}]]"
                : table.IsDictionary ? $"[{path}.\"name\"]"
                : $"[{path}]";
            StartTable(table.About.Description, given is null ? $"# {heading}" : heading);
        }

        foreach (var key in written)
        {
            SpaceOut();
            Explain(key.Choices is { } choices ? $"{key.About.Description} One of: {choices}." : key.About.Description);
            text.WriteLine(
                IsChanged(key)
                    ? $"{key.Name} = {Value(key, given!)}"
                    : $"# {key.Name} = {key.About.Example ?? Value(key, defaults)}"
            );
        }

        foreach (var key in keys.Where(key => key.TableType is not null))
        {
            WriteTable($"{path}.{key.Name}", key, given is null ? null : key.Property.GetValue(given));
        }

        bool IsChanged(SettingKey key) => given is not null && Value(key, given) != Value(key, defaults);

        static string? Value(SettingKey key, object settings) => TomlText.Of(key.Property.GetValue(settings));
    }

    private void WriteMatches(string path, SettingKey key)
    {
        var all = _matches[path].ToList();
        var listed = needed is null ? all : [.. all.Take(MostNames)];
        var which =
            needed is null ? "this model's, as they are matched now, with the doubtful ones first"
            : listed.Count == all.Count ? "the doubtful ones, as they are matched now"
            : FormattableString.Invariant($"the commonest of {all.Count} doubtful ones, as they are matched now");
        StartTable($"{key.About.Description} Below are {which}.", $"[{path}]");
        foreach (var entry in listed)
        {
            var doubt = entry.Doubt is null ? "" : $"DOUBTFUL, {entry.Doubt}: ";
            var remark = FormattableString.Invariant($"{doubt}{entry.Meaning} ({entry.Count} in the model)");
            text.WriteLine(
                $"# {TomlText.Quote(entry.Name)} = {TomlText.Quote(entry.Value)}  ## {PlainText.OneLine(remark)}"
            );
        }
    }

    private void StartTable(string description, string heading)
    {
        text.WriteLine();
        SpaceOut();
        Explain(description);
        text.WriteLine(heading);
    }

    /// <summary>Only the long file needs blank lines between its keys.</summary>
    private void SpaceOut() => text.Write(needed is null ? text.NewLine : "");

    private void Explain(string sentences)
    {
        var line = "##";
        foreach (var word in sentences.Split(' '))
        {
            if (line.Length + word.Length >= Width)
            {
                text.WriteLine(line);
                line = "##";
            }

            line += " " + word;
        }

        text.WriteLine(line);
    }
}
