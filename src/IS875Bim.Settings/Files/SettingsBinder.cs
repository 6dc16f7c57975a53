using System.Collections;
using System.Globalization;
using IS875Bim.Model;
using IS875Bim.Settings.Typing;
using IS875Bim.Standard;
using IS875Bim.Standard.Imposed;

namespace IS875Bim.Settings.Files;

/// <summary>Fills the settings records from a TOML tree, by their <see cref="SettingAttribute"/> properties.</summary>
internal static class SettingsBinder
{
    public static ProjectSettings Bind(TomlNode root) =>
        (ProjectSettings)Table(root, typeof(ProjectSettings), "") with
        {
            GivenKeys = [.. GivenKeys(root, typeof(ProjectSettings), "")],
        };

    /// <summary>The keys of one value in a table that has been bound, and in the plain tables under it.</summary>
    private static IEnumerable<string> GivenKeys(TomlNode node, Type type, string prefix)
    {
        var keys = SettingKey.Of(type);
        foreach (var (name, value) in (OrderedDictionary<string, TomlNode>)node.Value)
        {
            var key = keys.First(known => Spelling.Same(known.Name, name));
            if (key.IsList || key.IsDictionary)
            {
                continue;
            }

            var path = prefix + key.Name;
            foreach (var given in key.TableType is { } inner ? GivenKeys(value, inner, path + ".") : [path])
            {
                yield return given;
            }
        }
    }

    private static object Value(TomlNode node, Type type, SettingKey key, string path) =>
        type switch
        {
            _ when SettingKey.ItemOf(type) is { } item => List(node, item, key, path),
            _ when SettingKey.EntryOf(type) is { } entry => Dictionary(
                node,
                type.GenericTypeArguments,
                entry,
                key,
                path
            ),
            { IsEnum: true } => Choice(node, type, path),
            _ when type == typeof(string) => Text(node) is { Length: > 0 } text
                ? text
                : throw Wrong(node, path, "text in quotes"),
            _ when type == typeof(bool) => Flag(node) ?? throw Wrong(node, path, "true or false"),
            _ when type == typeof(double) => Number(node, key, path, isWhole: false),
            _ when type == typeof(int) => (object)(int)Number(node, key, path, isWhole: true),
            _ => Table(node, type, path),
        };

    private static object Table(TomlNode node, Type type, string path)
    {
        var (table, keys, prefix) = (
            Activator.CreateInstance(type)!,
            SettingKey.Of(type),
            path.Length == 0 ? "" : path + "."
        );
        Dictionary<string, TomlNode> given = [];
        foreach (var (name, value) in Entries(node, path, $"a table, under the heading [{path}]"))
        {
            var key = keys.FirstOrDefault(known => Spelling.Same(known.Name, name))
                ?? throw Unknown(name, value, prefix, keys);
            if (!given.TryAdd(key.Name, value))
            {
                throw TomlTree.Repeated(name, value.Line, given[key.Name]);
            }

            key.Property.SetValue(table, Value(value, key.Type, key, prefix + key.Name));
        }

        if (keys.FirstOrDefault(key => key.IsRequired && !given.ContainsKey(key.Name)) is { } missing)
        {
            throw new SettingsFault(node.Line, $"{path} needs the key '{missing.Name}': {missing.About.Description}");
        }

        return (table as Acceptance)?.Fault() is { } fault ? throw new SettingsFault(given["code"].Line, fault) : table;
    }

    /// <summary>One value stands for a list of one.</summary>
    private static Array List(TomlNode node, Type item, SettingKey key, string path)
    {
        var nodes = node.Value as List<TomlNode> ?? [node];
        var list = Array.CreateInstance(item, nodes.Count);
        for (var i = 0; i < nodes.Count; i++)
        {
            list.SetValue(Value(nodes[i], item, key, path), i);
        }

        return list;
    }

    /// <summary>The entries keep the order of the file.</summary>
    private static IDictionary Dictionary(TomlNode node, Type[] types, Type entry, SettingKey key, string path)
    {
        var dictionary = NewDictionary(key.Type);
        Dictionary<string, TomlNode> given = new(StringComparer.Ordinal);
        foreach (var (name, value) in Entries(node, path, "names with their values, as in { \"name\" = value }"))
        {
            var typedName = Value(new(value.Line, name), types[0], key, $"each name in {path}");
            if (!given.TryAdd(typedName.ToString()!, value))
            {
                throw TomlTree.Repeated(name, value.Line, given[typedName.ToString()!]);
            }

            dictionary.Add(typedName, Value(value, entry, key, $"{path}.\"{name}\""));
        }

        return dictionary;
    }

    /// <summary>
    /// A native build cannot make a generic type while it runs, so each that a setting has is named here.
    /// </summary>
    private static IDictionary NewDictionary(Type type) =>
        new IDictionary[]
        {
            new Dictionary<string, string>(),
            new Dictionary<string, double>(),
            new Dictionary<string, BarrierUse>(),
            new Dictionary<string, ElementKind>(),
            new Dictionary<string, FilePart>(),
        }.First(type.IsInstanceOfType);

    private static OrderedDictionary<string, TomlNode> Entries(TomlNode node, string path, string wanted) =>
        node.Value as OrderedDictionary<string, TomlNode> ?? throw Wrong(node, path, wanted);

    private static string? Text(TomlNode node) =>
        node.Value is string or double ? Convert.ToString(node.Value, CultureInfo.InvariantCulture)!.Trim() : null;

    private static bool? Flag(TomlNode node) =>
        node.Value as bool?
        ?? Text(node)?.ToUpperInvariant() switch
        {
            "TRUE" or "YES" or "Y" or "ON" => true,
            "FALSE" or "NO" or "N" or "OFF" => false,
            _ => null,
        };

    private static Enum Choice(TomlNode node, Type type, string path)
    {
        var text = Text(node) ?? "";
        return TypedChoice.Read(type, text)
            ?? throw Wrong(
                node,
                path,
                $"one of {string.Join(", ", Spelling.Choices(type))}",
                TypedChoice.Advice(type, text)
            );
    }

    private static double Number(TomlNode node, SettingKey key, string path, bool isWhole)
    {
        var (text, about) = (Text(node) ?? "", key.About.Description);
        var number = isWhole ? TypedNumber.ReadWhole(text, about) : TypedNumber.Read(text, about);
        var wanted = $"{(isWhole ? "a whole number" : "a number")} {key.Range}".TrimEnd();
        return number is { } value && key.Allows(value)
            ? value
            : throw Wrong(node, path, wanted, TypedNumber.Advice(text, about));
    }

    private static SettingsFault Wrong(TomlNode node, string path, string wanted, string advice = "")
    {
        var found = node.Value switch
        {
            string text => $"\"{(text.Length > 60 ? text[..60] + "…" : text)}\"",
            bool flag => flag ? "true" : "false",
            double => Text(node),
            List<TomlNode> => "a list",
            _ => "a table",
        };
        return new(node.Line, $"{path} needs {wanted}, not {found}.{advice}");
    }

    /// <summary>A key that is spelt right is most likely under the wrong heading.</summary>
    private static SettingsFault Unknown(string name, TomlNode value, string prefix, IReadOnlyList<SettingKey> keys)
    {
        var elsewhere = SettingKey
            .Under(typeof(ProjectSettings))
            .FirstOrDefault(known => Spelling.Same(known.Key.Name, name))
            .Path;
        var advice =
            elsewhere is not null && elsewhere.LastIndexOf('.') is > 0 and var dot
                ? $"It belongs under the heading [{elsewhere[..dot]}], as {elsewhere}."
                : "Did you mean "
                    + $"'{elsewhere ?? NearestNames.To(name, keys.Select(key => key.Name), 1).FirstOrDefault()}'?";
        return new(value.Line, $"there is no setting '{prefix}{name}'. {advice}");
    }
}
