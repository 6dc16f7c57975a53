namespace IS875Bim.Engine.Tests.Drawings.Buildings;

/// <summary>The dead load of a design, from its sizes and the unit weights of Part 1.</summary>
internal static class HandSum
{
    /// <summary>Corrugated galvanized sheet of 1 mm, in kN/m².</summary>
    private const double Sheeting = 0.084;

    /// <summary>In kN. No two parts of a design overlap, so their weights add up.</summary>
    public static double Dead(Design design) => design.Parts.Sum(Weight);

    private static double Weight(Part part)
    {
        var box = part.Box;
        if (part.Section is { } section)
        {
            var length = part.Trade == Trade.Brace ? BraceLength(part) : box[part.Along].Size;
            return section.Area * length * UnitWeight(part.Stuff);
        }

        if (part.Trade == Trade.Wall)
        {
            return WallArea(part) * WallWeightPerArea(part);
        }

        return part is { Stuff: Stuff.Sheeting, Pitch: { } pitch }
            ? box.PlanArea * pitch.Stretch * Sheeting
            : box.PlanArea * box.Z.Size * UnitWeight(part.Stuff);
    }

    private static double BraceLength(Part brace) =>
        double.Hypot(brace.Box.X.Size, brace.Pitch is { } pitch ? brace.Box.Y.Size * pitch.Stretch : brace.Box.Z.Size);

    private static double WallArea(Part wall)
    {
        var length = wall.Box[wall.Along];
        var gable = wall.Pitch is { } pitch ? (pitch.RiseAt(length.Low) + pitch.RiseAt(pitch.Ridge)) / 2 : 0;
        var openings = wall.Openings.Sum(opening => opening[wall.Along].Size * opening.Z.Size);
        return (length.Size * (wall.Box.Z.Size + gable)) - openings;
    }

    private static double WallWeightPerArea(Part wall)
    {
        if (wall.Stuff == Stuff.Sheeting)
        {
            return Sheeting;
        }

        var plaster = wall.IsPlastered ? 2 * Part.Coat : 0;
        var core = wall.Box[wall.Across].Size - plaster;
        return (core * UnitWeight(wall.Stuff)) + (plaster * UnitWeight(Stuff.Plaster));
    }

    /// <summary>In kN/m³. Concrete is from IS 456, 19.2.1.</summary>
    private static double UnitWeight(Stuff stuff) =>
        stuff switch
        {
            Stuff.Steel => 77,
            Stuff.Concrete => 25,
            Stuff.Brick => 18.85,
            Stuff.Plaster => 20.4,
            Stuff.Teak => 6.28,
            Stuff.Glass => 25.5,
            _ => 0,
        };
}
