using IS875Bim.Model;

namespace IS875Bim.Reports;

/// <summary>How the report, the workbook and the page tell of an acceptance.</summary>
internal static class AcceptanceWords
{
    /// <summary>The load by which it lapses, or that it has none. Null for a warning that is not accepted.</summary>
    public static string? Terms(Diagnostic warning) =>
        warning switch
        {
            { Accepted: null } => null,
            { AcceptedLoad: { } load } => $"Accepted at {Wording.Short(load, 1)} kN",
            _ => "Blanket acceptance",
        };

    /// <summary>The terms and the reason; or, for a warning that is open again, why it has lapsed.</summary>
    public static string? For(Diagnostic warning, IEnumerable<Diagnostic> all)
    {
        if (warning.Accepted is { } reason)
        {
            return $"{Terms(warning)}: {Wording.Line(reason)}";
        }

        return all.FirstOrDefault(note => note.Code == "acceptance-lapsed" && note.Cause == warning.Code)?.Message;
    }
}
