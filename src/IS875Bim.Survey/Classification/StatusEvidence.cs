using System.Collections.Concurrent;
using IS875Bim.Model;

namespace IS875Bim.Survey.Classification;

/// <summary>Whether an element's status says that the finished building does not have it.</summary>
internal sealed class StatusEvidence
{
    /// <summary>Parts of the names of IFC's Status and of Archicad's Renovation Status, in its languages.</summary>
    private static readonly string[] StatusNames = ["status", "renov", "rénov", "umbau"];

    /// <summary>For each name of a property that has been met, whether it tells of the status.</summary>
    private readonly ConcurrentDictionary<string, bool> _tells = [];

    public bool IsDemolished(Element element) =>
        element
            .Properties.Named(name => _tells.GetOrAdd(name, static name => IsStatus(name) || IsPhase(name)))
            .Any(SaysDemolished);

    private static bool SaysDemolished(Property property)
    {
        if (property.Value is not (string or true))
        {
            return false;
        }

        var value = property.Value as string ?? "yes";
        return (IsStatus(property.Name) ? NameEvidence.Gone.AreIn(value) : value.Any(char.IsLetter))
            && !NameEvidence.Negative.AreIn(value);
    }

    private static bool IsStatus(string name) =>
        Array.Exists(StatusNames, part => name.Contains(part, StringComparison.OrdinalIgnoreCase));

    private static bool IsPhase(string name) =>
        (
            name.Contains("ase", StringComparison.OrdinalIgnoreCase)
            || name.Equals("Demolished", StringComparison.OrdinalIgnoreCase)
        ) && NameEvidence.DemolitionPhase.AreIn(name);
}
