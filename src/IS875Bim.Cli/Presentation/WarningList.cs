using IS875Bim.Model;
using IS875Bim.Results;

namespace IS875Bim.Cli.Presentation;

/// <summary>
/// The warnings on a terminal. Each says what and where, what it does to the result, and what to do, so none is cut
/// short of its end.
/// </summary>
internal static class WarningList
{
    /// <summary>In characters: eight lines of a terminal. Only a list of names makes a message longer.</summary>
    private const int LongestMessage = 800;

    public static void Print(AnalysisResults results, Page page)
    {
        var diagnostics = results.Diagnostics.Where(diagnostic => diagnostic.PartOf is null).ToList();
        if (diagnostics.Count == 0)
        {
            return;
        }

        var open = diagnostics.FindAll(diagnostic => diagnostic.IsOpen);
        var notes = diagnostics.FindAll(diagnostic => diagnostic.Severity is Severity.Info);
        var counts = $"{Summary.Count(open.Count, "warning")} and {Summary.Count(notes.Count, "note")}";
        page.Heading($"{counts} (--verbose prints them all)");
        page.Facts(open.Select(warning => (warning.Code, Text(warning))), alarming: true);

        var accepted = diagnostics.FindAll(warning => warning.Accepted is not null);
        var remarks = notes.FindAll(note => note.Kind.Topic == WarningTopic.Accepted);
        if (accepted.Count + remarks.Count > 0)
        {
            page.Heading($"{Summary.Count(accepted.Count, "warning")} accepted");
            page.Facts([
                .. accepted.Select(warning => (warning.Code, WithBothEnds(warning.Accepted!))),
                .. remarks.Select(note => (note.Code, note.Message)),
            ]);
        }
    }

    private static string Text(Diagnostic warning) =>
        WithBothEnds(warning.Message) + (warning.Setting is { } setting ? $" Setting: {setting}." : "");

    /// <summary>The remedy stands last, so it is the middle of a long message that gives way.</summary>
    private static string WithBothEnds(string message)
    {
        const int Half = LongestMessage / 2;
        if (message.Length <= LongestMessage)
        {
            return message;
        }

        var tail = message.IndexOf(' ', message.Length - Half);
        return Summary.Shorten(message, Half) + (tail < 0 ? "" : message[tail..]);
    }
}
