using IS875Bim.Standard.Wind;
using IS875Bim.Standard.Wind.Dynamics;
using IS875Bim.Standard.Wind.Forces;
using IS875Bim.Standard.Wind.Pressures;

namespace IS875Bim.Standard.Tests.Wind;

/// <summary>The draft prints no example, so the values are read from its tables or worked from its formulas.</summary>
public class DraftTests
{
    private const WindEdition Draft = WindEdition.IitkDraft;

    /// <summary>Vb = 44 in category 2 at 100 m: Vh = 54.56, Ih = 0.131, v = 37.41, gR = 3.814.</summary>
    private static readonly Oscillator Tower = new(
        Draft,
        Figure.Given("Vz", 54.56),
        2,
        100,
        30,
        Figure.Given("f", 0.4),
        Figure.Given("β", 0.02)
    );

    [SkippableFact]
    public void Heights_turbulence_and_fetch_agree_with_the_scan()
    {
        int[] categories = [1, 2, 3, 4];
        foreach (var row in SecondCopy.OfDraft("Table 2:", 14, 5))
        {
            SecondCopy.Same(row[1..], categories.Select(terrain => Terrain.HeightFactor(row[0], terrain, Draft)));
        }

        foreach (var row in SecondCopy.OfDraft("Table 31 :", 14, 5))
        {
            SecondCopy.Same(
                row[1..],
                categories.Select(terrain => Terrain.TurbulenceIntensity(row[0], terrain, Draft))
            );
        }

        // The first row of five numbers counts the columns.
        foreach (var row in SecondCopy.OfDraft("Table 3:", 9, 5)[1..])
        {
            SecondCopy.Same(row[1..], categories.Select(terrain => Terrain.DevelopedHeight(row[0], terrain, Draft)));
        }
    }

    [Theory]
    [InlineData(WindEdition.Of2015, 0.7)]
    [InlineData(WindEdition.Of1987, 1)]
    [InlineData(Draft, 0.576)]
    public void Only_2015_has_a_floor_on_the_pressure(WindEdition edition, double share)
    {
        Figure[] factors = [Figure.Given("Kd", 0.9), Figure.Given("Ka", 0.8), Figure.Given("Kc", 0.8)];
        Assert.Equal(share, DesignWind.DesignPressure(edition, Figure.Given("pz", 1), factors).Value, 9);
    }

    [Fact]
    public void No_amendment_applies_to_its_speeds() =>
        Assert.Equal(47, City.Find("Delhi").BasicWindSpeed(Draft).Value);

    [Fact]
    public void A_local_coefficient_keeps_kd() =>
        Assert.Equal(0.9, DesignWind.DirectionalityFactorOf(Draft, inCycloneBelt: false, localCoefficient: true).Value);

    [Theory]
    [InlineData(0.74, 0.8)]
    [InlineData(0.75, 1)]
    public void One_surface_with_three_quarters_of_the_effect_rules_out_kc(double share, double kc) =>
        Assert.Equal(kc, DesignWind.StoreyCombinationFactor(Draft, share).Value);

    [Theory]
    [InlineData(0.2, 1)]
    [InlineData(1.25, 1.125)]
    [InlineData(4, 1.25)]
    [InlineData(10, 1.1)]
    [InlineData(15, 1.05)]
    public void Low_roofs_interfere_by_its_figure_8(double spacing, double factor) =>
        Assert.Equal(factor, Interference.OnLowRoof(10 * spacing, 10, Draft).Value, 9);

    [Fact]
    public void Its_other_cells_differ_from_2015_as_printed()
    {
        Assert.Equal(1.6, Interference.OnTallBuilding(1, 1, Draft).Value);
        Assert.Equal(0.02, WindSensitivity.Damping(Construction.Prestressed, Draft).Value);
        Assert.Equal(0.15 * 40 / 10, VortexShedding.Frequency(Figure.Given("Vz", 40), 10, false, Draft).Value);
        Assert.Equal(0.9, CircularSections.Wire(WireSurface.FineStranded, 0.02, 30, Draft).Value);
        SecondCopy.Same([-0.5], CombinedRoofs.Combined(1.7, 1, 1, -0.5, Draft).B);
        SecondCopy.Same([+0.7], CombinedRoofs.Combined(1.71, 1, 1, -0.5, Draft).B);
        SecondCopy.Same([-0.7], CurvedRoofs.External(2, 10, elevated: true, edition: Draft).WindwardQuarter);
        Assert.Equal(0.9, Grandstands.Coefficients(8, 10, 22, 45, Draft).Roof[1].Value);
        Assert.Throws<OutsideStandardException>(() => FreeRoofs.Coefficients(FreeRoofShape.Pitched30, false, 0, Draft));
    }

    [Theory]
    [InlineData(0.5, 1.2)]
    [InlineData(6, 1.3)]
    [InlineData(20, 1.5)]
    public void A_section_has_three_columns(double slenderness, double cf) =>
        Assert.Equal(cf, CladSections.Coefficient(PlanShape.Hexagon, 10 * slenderness, 10, 40, Draft).Value, 9);

    [Fact]
    public void A_multispan_roof_starts_as_table_6_and_has_two_cases_after_it()
    {
        var roof = MultispanRoofs.Pitched(6, 12, 6, 10, Draft);
        SecondCopy.Same([-1.2, -0.4], roof.Spans[0].First, roof.Spans[0].Second);
        SecondCopy.Same([-0.5, +0.3], roof.Spans[3].First, roof.Spans[3].SecondCase!);
        Assert.Equal(-0.8 - (0.05 * 3), roof.AlongRidges[0].Value, 9);
    }

    [Fact]
    public void A_sawtooth_span_takes_the_worst_surface_and_says_so()
    {
        NearestRows readings = new();
        var roof = MultispanRoofs.Sawtooth(4, 8, 4, 0, Draft, readings);
        SecondCopy.Same([-0.9, -0.5, -0.5, -0.4], roof.Spans.Select(span => span.Second));
        Assert.Contains("worst", Assert.Single(readings.Readings), StringComparison.Ordinal);
    }

    /// <summary>S = 0.0830 and E = 0.0592; Bs is 0.3550 at the base and 0.4807 half way up.</summary>
    [Theory]
    [InlineData(0, 0.90628)]
    [InlineData(50, 0.96140)]
    public void Cdyn_follows_9_1(double level, double cdyn) =>
        Assert.Equal(cdyn, Tower.AlongWind()!.GustFactor(level).Value, 4);

    [Fact]
    public void The_along_wind_acceleration_comes_from_the_base_moment() =>
        Assert.Equal(0.07748, ((DraftAlongWind)Tower.AlongWind()!).Acceleration(300_000, 300_000).Value, 4);

    /// <summary>By the printed forms of 10.2.2, 10.2.1 and 10.2.4, with Cfs = 0.003 and m0 = 300 t/m.</summary>
    [Theory]
    [InlineData(0.5, 348_190, 61.552, 0.29016)]
    [InlineData(1.5, 316_537, 39.169, 0.36929)]
    public void The_across_wind_load_follows_the_mode_shape(double k, double moment, double halfWay, double peak)
    {
        var response = Tower.AcrossWind(0.003, k)!;
        Assert.Equal(moment, response.BaseMoment().Value, 1.0);
        Assert.Equal(halfWay, response.LoadAt(50).Value, 0.001);
        Assert.Equal(peak, response.Acceleration(300_000).Value, 0.00001);
    }
}
