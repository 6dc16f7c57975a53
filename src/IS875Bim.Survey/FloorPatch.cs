using IS875Bim.Geometry.Regions;

namespace IS875Bim.Survey;

/// <summary>What is built at a floor's level.</summary>
internal enum PatchDeck
{
    Slab,

    /// <summary>Beams, with no slab on them.</summary>
    Members,
    None,
}

/// <summary>What a part of a floor has over it.</summary>
internal enum Overhead
{
    Indoors,

    /// <summary>A floor or roof, but no walls round it.</summary>
    Cover,
    Sky,
}

/// <summary>A part of a floor's plan that is alike throughout.</summary>
/// <param name="Plan">It overlaps no other patch of its floor.</param>
/// <param name="Deck">What is built there.</param>
/// <param name="Over">What is over it.</param>
/// <param name="IsOnSoil">False where there is space under it.</param>
internal sealed record FloorPatch(Region Plan, PatchDeck Deck, Overhead Over, bool IsOnSoil)
{
    /// <summary>True where the building needs a slab, and the model has none.</summary>
    public bool IsUndrawn { get; init; }

    /// <summary>True where the building explains the lack of a slab, as a stair well or an atrium does.</summary>
    public bool IsVoid => Deck != PatchDeck.Slab && !IsUndrawn;
}
