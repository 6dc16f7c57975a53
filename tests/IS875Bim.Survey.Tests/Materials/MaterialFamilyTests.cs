using System.Text;
using IS875Bim.Geometry.Solids;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;
using IS875Bim.Settings.Files;
using IS875Bim.Survey.Materials;

namespace IS875Bim.Survey.Tests.Materials;

public class MaterialFamilyTests
{
    [Theory]
    [InlineData("RCC M25", "", "Concrete")]
    [InlineData("RCC M25", "unit_weights = { 'RCC M25' = 25 }", "Concrete")]
    [InlineData("RCC M25", "materials = { 'RCC M25' = 'concrete-reinforced-2' }", "Concrete")]
    [InlineData("RCC M25", "materials = { 'RCC M25' = 'concrete-pumice-aggregate' }", "Masonry")]
    [InlineData("RCC M25", "element_line_weights = { IfcColumn = 2.25 }", "Concrete")]
    [InlineData("Granite", "unit_weights = { Granite = 25 }", "Masonry")]
    [InlineData("Xyzzy", "unit_weights = { Xyzzy = 25 }", "Concrete")]
    [InlineData("Xyzzy", "unit_weights = { Xyzzy = 78.5 }", "Steel")]
    [InlineData("Xyzzy", "materials = { Xyzzy = 'timber-teak' }", "Timber")]
    [InlineData("Xyzzy", "families = { Xyzzy = 'masonry' }", "Masonry")]
    [InlineData("Aluminium", "", "Other")]
    public void A_weight_in_the_settings_keeps_the_family(string material, string settings, string family)
    {
        var column = Identify(ElementKind.Column, new(0.3, 0.3, 3), settings, Solid(material));

        Assert.Equal(family, column.Family.ToString());
        Assert.False(column.IsFamilyAssumed);
    }

    [Fact]
    public void An_unknown_name_with_the_density_of_concrete_is_concrete()
    {
        var column = Identify(ElementKind.Column, new(0.3, 0.3, 3), "", new Layer(new("Xyzzy", "", 2500), null, 1));

        Assert.Equal(MaterialFamily.Concrete, column.Family);
        Assert.False(column.IsFamilyAssumed);
    }

    [Fact]
    public void A_wall_of_unknown_material_is_no_shear_wall()
    {
        var wall = Identify(ElementKind.Wall, new(4, 0.3, 3), "", Solid("Xyzzy"));

        Assert.Equal(MaterialFamily.Masonry, wall.Family);
        Assert.True(wall.IsFamilyAssumed);
    }

    [Fact]
    public void A_heavy_finish_does_not_give_its_family_to_the_floor_that_carries_it()
    {
        Layer[] layers = [new(new("Screed"), 0.1, 0.5), new(new("CLT"), 0.1, 0.5)];

        Assert.Equal(MaterialFamily.Timber, Identify(ElementKind.Slab, new(4, 4, 0.2), "", layers).Family);
    }

    [Theory]
    [InlineData("Grout", 0.02, true)]
    [InlineData("Steel", 0.02, false)]
    [InlineData("RCC", 0.2, false)]
    public void A_strip_of_grout_drawn_as_a_column_is_a_fitting(string material, double width, bool isFitting)
    {
        var post = Identify(ElementKind.Column, new(0.2, width, 3), "", Solid(material));

        Assert.Equal(isFitting ? StructuralRole.Fitting : StructuralRole.Column, post.Role);
    }

    [Fact]
    public void A_family_that_is_not_known_is_refused()
    {
        var refusal = Assert.Throws<InputException>(() =>
            Identify(ElementKind.Wall, new(4, 0.3, 3), "families = { Xyzzy = 'cheese' }")
        );

        Assert.Contains("dead.families", refusal.Message, StringComparison.Ordinal);
    }

    private static Layer Solid(string material) => new(new(material), null, 1);

    private static ElementIdentity Identify(ElementKind kind, Vec3 size, string settings, params Layer[] layers)
    {
        var element = new Element
        {
            Index = 0,
            Id = 1,
            Class = $"Ifc{kind}",
            Kind = kind,
            Body = Sweeps.Box(new(default, size)),
            Volume = size.X * size.Y * size.Z,
            Layers = layers,
        };
        var role = kind == ElementKind.Slab ? StructuralRole.Deck : Enum.Parse<StructuralRole>(kind.ToString());
        var dead = SettingsFile.Parse(Encoding.UTF8.GetBytes($"[dead]\n{settings}"), "test.toml").Dead;
        return new MaterialFinder(dead).AddTo(ElementIdentity.Claimed(element) with { Role = role }, element);
    }
}
