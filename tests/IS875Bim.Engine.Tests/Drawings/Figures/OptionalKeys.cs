using System.Text.Json;

namespace IS875Bim.Engine.Tests.Drawings.Figures;

/// <summary>Reads keys that the results leave out where they do not apply.</summary>
internal static class OptionalKeys
{
    /// <summary>Follows keys joined by dots; null if any is missing.</summary>
    public static JsonElement? Find(this JsonElement node, string path)
    {
        foreach (var key in path.Split('.'))
        {
            if (!node.TryGetProperty(key, out node))
            {
                return null;
            }
        }

        return node;
    }

    public static double Number(this JsonElement node, string path) => node.Find(path)?.GetDouble() ?? 0;

    public static string Text(this JsonElement node, string path) => node.Find(path)?.GetString() ?? "";

    public static bool Flag(this JsonElement node, string path) => node.Find(path)?.GetBoolean() ?? false;

    public static List<JsonElement> Items(this JsonElement node, string path) =>
        node.Find(path) is { } list ? [.. list.EnumerateArray()] : [];
}
