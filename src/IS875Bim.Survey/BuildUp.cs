namespace IS875Bim.Survey;

/// <summary>What an element is made of, layer by layer, and how much there is of each.</summary>
internal sealed record BuildUp(Dimensions Size, IReadOnlyList<MatchedLayer> Layers)
{
    /// <summary>In kN: what it weighs more than its body, where it is drawn thinner than its layers.</summary>
    public double Undrawn { get; init; }

    /// <summary>In kN, before overlaps are taken off.</summary>
    public double Weight => Layers.Sum(layer => layer.Weight);

    /// <summary>The heaviest layer that can carry; the heaviest of all where none can.</summary>
    public MatchedLayer Carrying => Layers.MaxBy(layer => (layer.Match.Substance.CanCarry, layer.Weight))!;
}

/// <summary>One material of an element.</summary>
/// <param name="Material">The model's name for it.</param>
/// <param name="Match">What it is taken to be.</param>
/// <param name="Thickness">In m, for a layer of a wall, floor or other panel.</param>
/// <param name="Quantity">In the m³, m² or m that the rate goes by, before overlaps are taken off.</param>
/// <param name="Rate">Its unit weight.</param>
internal sealed record MatchedLayer(string Material, MaterialMatch Match, double? Thickness, double Quantity, Rate Rate)
{
    /// <summary>True where the quantity rests on a guess, such as the thickness of a surface.</summary>
    public bool IsQuantityAssumed { get; init; }

    public bool Assumed => Match.Assumed || IsQuantityAssumed;

    public double Weight => Quantity * Rate.Upper.Value;

    /// <summary>In kN, at the lower end of its range, if all that is assumed of it is right.</summary>
    public double FairWeight => Quantity * Rate.Lower;

    /// <summary>In kN: what can be counted on against uplift, whatever it turns out to be.</summary>
    public double LeastWeight { get; init; } = Quantity * Rate.Lower;
}

/// <summary>How a layer's substance was decided, in the order in which the ways are tried.</summary>
internal enum MatchOrigin
{
    Settings,
    Density,
    Name,
    TypeName,

    /// <summary>By the name of a surface style or shape aspect.</summary>
    Style,
    Default,
}

/// <summary>A substance, how it was found, and why the engineer should look at it, if at all.</summary>
internal sealed record MaterialMatch(Substance Substance, MatchOrigin Origin, string? Doubt = null)
{
    /// <summary>The thickness in m that the name gives to a sheet, which is drawn thicker than it is.</summary>
    public double? Gauge { get; init; }

    /// <summary>True where the settings name its family, whatever its weight rests on.</summary>
    public bool IsFamilyGiven { get; init; }

    public bool Assumed =>
        Origin == MatchOrigin.Default || (Origin != MatchOrigin.Settings && Substance.Is(Traits.Guess));
}
