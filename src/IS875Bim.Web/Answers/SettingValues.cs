using System.Collections;
using System.Text.Json.Nodes;
using IS875Bim.Settings;
using IS875Bim.Settings.Files;

namespace IS875Bim.Web.Answers;

/// <summary>The settings that are given or differ from their defaults, under the keys of the file.</summary>
internal static class SettingValues
{
    public static JsonObject Of(ProjectSettings settings) => ValuesIn(settings, "", settings.GivenKeys);

    private static JsonObject ValuesIn(object table, string prefix, IReadOnlyList<string> givenKeys)
    {
        var (values, defaults) = (new JsonObject(), Activator.CreateInstance(table.GetType()));
        foreach (var key in SettingKey.Of(table.GetType()))
        {
            var value = key.Property.GetValue(table);
            var isTable = key is { TableType: not null, IsList: false, IsDictionary: false } && value is not null;
            var node = isTable ? ValuesIn(value!, $"{prefix}{key.Name}.", givenKeys) : NodeOf(value);
            var isUsual =
                !isTable && !givenKeys.Contains(prefix + key.Name) && Equals(value, key.Property.GetValue(defaults));
            if (!isUsual && node is not (null or JsonArray { Count: 0 } or JsonObject { Count: 0 }))
            {
                values[key.Name] = node;
            }
        }

        return values;
    }

    public static JsonNode? NodeOf(object? value) =>
        value switch
        {
            null => null,
            string text => text,
            bool flag => flag,
            int whole => whole,
            double number => number,
            Enum choice => Spelling.Of(choice),
            IDictionary entries => new JsonObject(
                entries.Keys.Cast<string>().Select(name => KeyValuePair.Create(name, NodeOf(entries[name])))
            ),
            IEnumerable items => new JsonArray([.. items.Cast<object>().Select(NodeOf)]),
            _ => ValuesIn(value, "", []),
        };
}
