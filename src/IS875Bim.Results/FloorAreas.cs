namespace IS875Bim.Results;

/// <summary>Where the plan of one floor went, in m².</summary>
/// <param name="Name">That of the storey at its level.</param>
/// <param name="Level">The top of its slab, or the mean height of a pitched roof.</param>
/// <param name="Loaded">Slab with an imposed load or a tank's water on it.</param>
/// <param name="Voids">Wells, shafts, courts and the like, which are meant to have no slab.</param>
/// <param name="Undrawn">What needs a slab, and has none in the model.</param>
/// <param name="Unloaded">Slab that has room for a load, and has none. It is nil in a sound result.</param>
internal sealed record FloorAreas(
    string Name,
    double Level,
    double Loaded,
    double Voids,
    double Undrawn,
    double Unloaded
)
{
    public double Area => Loaded + Voids + Undrawn + Unloaded;
}
