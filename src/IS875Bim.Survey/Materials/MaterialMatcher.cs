using System.Collections.Concurrent;
using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Standard;

namespace IS875Bim.Survey.Materials;

/// <summary>
/// Decides what the model's materials are: by the settings, then by their density, name and category. It remembers its
/// answers.
/// </summary>
internal sealed class MaterialMatcher(DeadSettings settings)
{
    private const double KilonewtonsPerKilogram = 0.00981;

    /// <summary>In kg/m³: foam and lead. A density outside them is in the wrong unit.</summary>
    private const double LeastDensity = 10,
        GreatestDensity = 12_000;

    /// <summary>In kN/m³. Timber is no heavier than the first, and only metal is heavier than the second.</summary>
    private const double HeaviestTimber = 11,
        HeaviestStone = 30;

    private readonly ConcurrentDictionary<Material, MaterialMatch?> _materials = [];
    private readonly ConcurrentDictionary<string, MaterialMatch?> _types = [];

    public static MaterialFamily Family(string name) =>
        (MaterialFamily?)Spelling.Parse(typeof(MaterialFamily), name)
        ?? throw new OutsideStandardException($"'{name}' is not one of concrete, steel, timber, masonry and other.");

    /// <summary>Null when nothing is known of the material.</summary>
    public MaterialMatch? Match(Material material) =>
        _materials.TryGetValue(material, out var match) ? match : _materials.GetOrAdd(material, Find);

    /// <summary>The match with the family that the settings give to this material, if they give one.</summary>
    public MaterialMatch WithGivenFamily(MaterialMatch match, string material) =>
        settings.Families.Names(material, out var family)
            ? match with
            {
                Substance = match.Substance with { Family = Family(family) },
                IsFamilyGiven = true,
            }
            : match;

    /// <summary>What the names of an element's type, section, self and whole suggest.</summary>
    public MaterialMatch? MatchType(Element element) =>
        OfType(element.TypeName)
        ?? OfType(element.Section?.Name)
        ?? OfType(element.Name)
        ?? OfType(element.PartOf?.TypeName)
        ?? OfType(element.PartOf?.Name);

    private static MaterialFamily FamilyByWeight(double unitWeight) =>
        unitWeight switch
        {
            < Substance.LightestSolid => MaterialFamily.Other,
            < HeaviestTimber => MaterialFamily.Timber,
            < Substances.LightestConcrete => MaterialFamily.Masonry,
            <= HeaviestStone => MaterialFamily.Concrete,
            _ => MaterialFamily.Steel,
        };

    private MaterialMatch? OfType(string? name)
    {
        // Revit ends each element's name with its own number.
        var stem = name?.TrimEnd('0', '1', '2', '3', '4', '5', '6', '7', '8', '9');
        return string.IsNullOrEmpty(stem) ? null : _types.GetOrAdd(stem, MaterialNames.OfType);
    }

    /// <summary>A weight that is given keeps the family of the name, else that of the density.</summary>
    private MaterialMatch? Find(Material material)
    {
        var named = MaterialNames.OfMaterial(material.Name) ?? MaterialNames.OfMaterial(material.Category);
        var match = settings.Materials.Names(material.Name, out var key)
            ? new(Substances.Named(key), MatchOrigin.Settings)
            : WithDensity(named, material.MassDensity);
        if (settings.UnitWeights.Names(material.Name, out var unitWeight))
        {
            var family = match?.Substance.Family ?? FamilyByWeight(unitWeight);
            return new(Substance.Given(unitWeight, Rate.PerVolume) with { Family = family }, MatchOrigin.Settings);
        }

        if (settings.AreaWeights.Names(material.Name, out var areaWeight))
        {
            var family = match?.Substance.Family ?? MaterialFamily.Other;
            return new(Substance.Given(areaWeight, Rate.PerArea) with { Family = family }, MatchOrigin.Settings);
        }

        return match;
    }

    /// <summary>
    /// A density counts when a building material could have it. It is passed over for a gap, a sheet or a stud layer,
    /// where it is that of the solid and not of the layer, and when it is far from what the name says, as exporters get
    /// its unit wrong.
    /// </summary>
    private static MaterialMatch? WithDensity(MaterialMatch? named, double? massDensity)
    {
        if (massDensity is not (>= LeastDensity and <= GreatestDensity and var density))
        {
            return named;
        }

        var weight = density * KilonewtonsPerKilogram;
        var figure = new Figure("γ", weight, Rate.PerVolume, Clause.Measured)
        {
            Formula = "0.00981 ρ",
            Inputs = [new("ρ", density, "kg/m³", Clause.Measured) { Note = "the model's MassDensity" }],
        };
        if (named is null)
        {
            var family = FamilyByWeight(weight);
            var like = family == MaterialFamily.Steel ? Substances.Named("steel") : new("", "", []) { Family = family };
            var unnamed = like with { Key = "density", Name = "The model's density", Rates = [new(figure, weight)] };
            var doubt = weight < Substance.LightestSolid ? "only its density is known, and that is low" : null;
            return new(unnamed, MatchOrigin.Density, doubt);
        }

        var substance = named.Substance;
        if (substance.Density is not (> 0 and var tabulated) || substance.AsMember.Length > 0 || weight <= tabulated)
        {
            return named;
        }

        if (weight > 3 * tabulated && weight > HeaviestStone)
        {
            return named with { Doubt = "its density in the model is far too high for its name" };
        }

        var least = tabulated * substance.Rates[0].Lower / substance.Rates[0].Upper.Value;
        var heavier = substance with
        {
            Name = substance.Name + ", at the model's density",
            Rates = [new(figure, least)],
        };
        return new(heavier, MatchOrigin.Density);
    }
}
