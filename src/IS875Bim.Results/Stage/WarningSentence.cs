using IS875Bim.Model;
using static System.FormattableString;

namespace IS875Bim.Results.Stage;

/// <summary>Finishes a message: after the facts come how many it concerns, how much load, and what to do.</summary>
internal sealed class WarningSentence(BuildingModel model, Stakes stakes)
{
    public Diagnostic Finish(Diagnostic diagnostic)
    {
        string?[] sentences = [diagnostic.Message, Extent(diagnostic), Load(diagnostic), diagnostic.Advice];
        return diagnostic with { Message = string.Join(' ', sentences.Where(text => text is { Length: > 0 })) };
    }

    private string? Extent(Diagnostic diagnostic)
    {
        if (diagnostic.Advice is null || diagnostic.Subjects is not [var first, ..])
        {
            return null;
        }

        // The example is the most loaded element, or else the first room.
        var element = stakes.ElementsIn(diagnostic).MaxBy(element => Math.Round(Stakes.OwnLoad(element), 3));
        var room = element is null ? model.Spaces.FirstOrDefault(room => room.Subject == first) : null;
        var name = element?.Name ?? room?.Title;
        var example = string.IsNullOrWhiteSpace(name) ? Invariant($"#{element?.Id ?? first.Id}") : $"'{name}'";
        var noun = room is null ? diagnostic.Kind.Noun : "room";
        var opening = diagnostic.HasRows ? "Together they concern" : "It concerns";
        return diagnostic.Subjects.Count == 1
            ? $"{opening} 1 {noun}: {diagnostic.Example ?? example}."
            : Invariant($"{opening} {diagnostic.Subjects.Count} {noun}s, such as {diagnostic.Example ?? example}.");
    }

    private string? Load(Diagnostic diagnostic)
    {
        if (diagnostic.LoadAtStake is not { } stake || diagnostic.Kind.Basis == WarningBasis.Root)
        {
            return null;
        }

        var load = Math.Abs(stake) < 10 ? Invariant($"{Math.Abs(stake):0.#}") : Invariant($"{Math.Abs(stake):0}");
        var whole = diagnostic.Kind.Load switch
        {
            LoadConcerned.Wind => "base shear",
            LoadConcerned.Snow => "snow load",
            LoadConcerned.Imposed => "imposed load",
            LoadConcerned.Gravity => "dead and imposed load",
            _ => "dead load",
        };
        return Math.Round(100 * stakes.Share(diagnostic)) switch
        {
            >= 100 => $"At stake is {load} kN.",
            0 => $"At stake is {load} kN, under 1 % of the {whole}.",
            var percent => Invariant($"At stake is {load} kN, {percent} % of the {whole}."),
        };
    }
}
