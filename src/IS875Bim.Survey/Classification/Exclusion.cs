namespace IS875Bim.Survey.Classification;

/// <summary>Why an element is no part of any building, and gets no load.</summary>
/// <param name="Reason">In words that fit one element or many.</param>
/// <param name="IsGuess">True where only the shape says so, so that the engineer should look.</param>
internal sealed record Exclusion(string Reason, bool IsGuess = false)
{
    public static Exclusion BySettings { get; } = new("excluded in the settings");

    public static Exclusion Demolished { get; } = new("marked as demolished or temporary");

    public static Exclusion EmptySpace { get; } = new("a provision for a void or for working space");

    public static Exclusion Route { get; } = new("escape routes or paths of travel without a class or a material");

    public static Exclusion Terrain { get; } = new("terrain");

    public static Exclusion Entourage { get; } = new("planting, furniture or entourage");

    public static Exclusion Services { get; } = new("ducts, pipes or risers without a class or a material");

    public static Exclusion Paving { get; } = new("paving, roads or steps on the ground outside the building");

    public static Exclusion Apart { get; } = new("they have no class and stand apart from every building");

    public static Exclusion Mass { get; } =
        new("they are solid blocks without a class, taken for massing, zones or neighbours", IsGuess: true);

    public static Exclusion Earth { get; } =
        new("they have no class and lie in the ground beside the building, as earth or paving does", IsGuess: true);

    public static Exclusion Riser { get; } =
        new("they have no class and rise far above the building, as service risers do", IsGuess: true);
}
