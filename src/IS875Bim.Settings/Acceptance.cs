using IS875Bim.Model;
using IS875Bim.Standard;

namespace IS875Bim.Settings;

/// <summary>A warning that the engineer has looked at, and signs for as it stands.</summary>
internal sealed record Acceptance
{
    [Setting("The code of the warning.", Example = "\"column-floating\"")]
    public required string Code { get; init; }

    [Setting("Why it can stand. The report prints this.", Example = "\"Transfer beam TB1 is designed for it\"")]
    public required string Reason { get; init; }

    [Setting(
        "The load at stake when you accepted it, in kN. The acceptance lapses when that has grown by a tenth. "
            + "Without it, this is a blanket acceptance.",
        Min = 0,
        Example = "420"
    )]
    public double? Load { get; init; }

    [Setting("Accepts it only for the material, room or building of this name.", Example = "\"Default Wall\"")]
    public string? Cause { get; init; }

    [Setting("Accepts it only while it concerns no other elements or rooms than these.", Example = "[\"C4\", \"C5\"]")]
    public IReadOnlyList<string> On { get; init; } = [];

    /// <summary>The kind that the code spells, in any letter case; null if there is none.</summary>
    public WarningKind? Kind => WarningKind.All.FirstOrDefault(kind => Spelling.Same(kind.Code, Code));

    public bool IsNarrowed => Cause is not null || On.Count > 0;

    /// <summary>What is wrong with its code; null if nothing is.</summary>
    public string? Fault() =>
        Kind switch
        {
            null => $"accepted.code is \"{PlainText.OneLine(Code)}\", but no warning has that code. Did you mean "
                + $"'{NearestNames.To(Code, WarningKind.All.Select(kind => kind.Code), 1)[0]}'?",
            { Basis: WarningBasis.Fault } => $"'{Kind.Code}' cannot be accepted, because results are missing.",
            _ => null,
        };
}
