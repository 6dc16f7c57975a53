using System.Text.Json.Serialization;
using IS875Bim.Model;

namespace IS875Bim.Structure;

internal enum AccountResult
{
    Holds,
    Fails,

    /// <summary>The building has nothing of the kind, and needs nothing.</summary>
    NothingToMeasure,
}

/// <summary>One line of the account: what must be true of any building, and what was found in this one.</summary>
/// <param name="Code">That of the warning that it raises when it fails.</param>
/// <param name="Rule">What must hold.</param>
internal sealed record AccountLine(string Code, string Rule)
{
    /// <summary>The floors that it is about; null for the whole building.</summary>
    public string? Where { get; init; }

    /// <summary>In words, with the figures.</summary>
    public string Found { get; init; } = "";

    public AccountResult Result { get; init; }

    [JsonIgnore]
    public Diagnostic? Warning { get; init; }

    public AccountLine Holds(FormattableString found) => this with { Found = FormattableString.Invariant(found) };

    public AccountLine HasNothingToMeasure(string why) =>
        this with
        {
            Found = why,
            Result = AccountResult.NothingToMeasure,
        };

    /// <param name="found">The facts, which the warning tells too.</param>
    /// <param name="elements">What it concerns.</param>
    /// <param name="loadAtStake">In kN.</param>
    public AccountLine Fails(FormattableString found, IEnumerable<Element> elements, double? loadAtStake) =>
        Holds(found) with
        {
            Result = AccountResult.Fails,
            Warning = Diagnostic.Raise(Code, found).About(elements.Distinct()) with { LoadAtStake = loadAtStake },
        };
}
