using System.Text.Json;
using IS875Bim.Model;
using IS875Bim.Settings.Files;

namespace IS875Bim.Web.Session;

/// <summary>One change to the settings, as the page asks for it: the Edit of Page/answers.d.ts.</summary>
/// <param name="Op">"set", "remove", "add" or "drop".</param>
/// <param name="Path">Keys, names, and places in lists.</param>
/// <param name="Value">What to set. None removes the key.</param>
/// <param name="Values">What to add to a list, or drop from it.</param>
/// <param name="Elements">Elements to name, in the table or the list at the path.</param>
internal sealed record SettingsEdit(
    string Op,
    JsonElement[] Path,
    JsonElement Value = default,
    JsonElement[]? Values = null,
    int[]? Elements = null
)
{
    public void ApplyTo(SettingsEditor editor, HeldModel? model)
    {
        string[] path = (Path, Op) is ([_, _, ..], _) or ([_], "add")
            ? [.. Path.Select(part => part.ToString().Trim())]
            : throw new JsonException();
        var elements = ElementsOf(model);
        string[] selectors = [.. model?.Selectors.Of(elements) ?? []];
        object[] items = [.. selectors, .. (Values ?? []).Select(Plain).OfType<object>()];
        switch (Op)
        {
            case "set" when Elements is not null:
                // An earlier decision on one of them alone would outrank this one on its type.
                editor.Set(path, [.. elements.Select(element => model!.Selectors.Of(element)).Except(selectors)], null);
                editor.Set(path, selectors, Plain(Value));
                break;
            case "set" or "remove":
                editor.Set(path[..^1], [path[^1]], Plain(Value));
                break;
            case "add":
                editor.Add(path, items);
                break;
            case "drop":
                editor.Drop(path, items.OfType<string>());
                break;
            default:
                throw new JsonException();
        }
    }

    private static object? Plain(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.String => value.GetString(),
            JsonValueKind.Number => value.GetDouble(),
            JsonValueKind.True or JsonValueKind.False => value.GetBoolean(),
            JsonValueKind.Array => value.EnumerateArray().Select(Plain).OfType<object>().ToList(),
            JsonValueKind.Object => value
                .EnumerateObject()
                .ToDictionary(entry => entry.Name, entry => Plain(entry.Value)),
            _ => null,
        };

    /// <summary>The numbers after those of the elements are rooms, which such a setting does not name.</summary>
    private HashSet<Element> ElementsOf(HeldModel? model) =>
        [
            .. (Elements ?? [])
                .Select(index => model?.Project.Model.Elements.ElementAtOrDefault(index))
                .OfType<Element>(),
        ];
}
