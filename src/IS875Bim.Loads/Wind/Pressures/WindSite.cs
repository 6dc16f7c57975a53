using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Standard;
using IS875Bim.Standard.Wind;
using IS875Bim.Standard.Wind.Pressures;
using IS875Bim.Survey;

namespace IS875Bim.Loads.Wind.Pressures;

/// <summary>What holds for one block in every wind direction. It also gathers the warnings of the run.</summary>
internal sealed class WindSite
{
    public WindSite(LoadContext context, WindClimate climate, Building building, int block)
    {
        (Context, Climate, Building, Block) = (context, climate, building, building.Blocks[block]);
        CarriesBlocks = building.Blocks.Any(other => other.StandsOn == block);
        OwnSettings = [.. Settings.Block.Where(entry => IsNamed(Block, entry))];
        Kd = Settings.Kd is { } kd
            ? Figure.Given("Kd", kd)
            : DesignWind.DirectionalityFactorOf(Edition, climate.InCycloneBelt, Block.IsRound);
        Size = SizeOf(Math.Max(Length, Top));
    }

    public LoadContext Context { get; }

    public WindClimate Climate { get; }

    public Building Building { get; }

    public Block Block { get; }

    /// <summary>True for a podium, or a lower tier of a tower.</summary>
    public bool CarriesBlocks { get; }

    public string Title => Block.TitleIn(Building);

    public WindSettings Settings => Context.Settings.Wind;

    /// <summary>The entries of the settings that name this block.</summary>
    public IReadOnlyList<WindBlockSettings> OwnSettings { get; }

    public WindEdition Edition => Climate.Edition;

    public EditionRules Rules => Climate.Rules;

    public Figure Kd { get; }

    public SizeClass Size { get; }

    /// <summary>The readings of tables beyond their range.</summary>
    public NearestRows Nearest { get; } = new();

    public List<Diagnostic> Diagnostics { get; } = [];

    public bool IsClad => Building.Enclosure == Enclosure.Clad;

    /// <summary>True also for a frame of which only a core or a wing is clad.</summary>
    public bool HasRooms => IsClad || Block.Walls.Any(wall => wall.Kind == WallSurfaceKind.Wall);

    /// <summary>The model's z of the ground.</summary>
    public double Ground => Building.GroundLevel.Value;

    public double Length => NotFlat(Math.Max(Block.Length, Block.Width));

    public double Width => NotFlat(Math.Min(Block.Length, Block.Width));

    /// <summary>h of the tables: from the ground, wherever the block starts.</summary>
    public double Height => NotFlat(Block.EavesHeight);

    public double Top => NotFlat(Block.Top);

    public static bool IsNamed(Block block, WindBlockSettings entry) =>
        string.Equals(block.Name, entry.Name.Trim(), StringComparison.OrdinalIgnoreCase);

    /// <summary>A sheet or a slab on the ground has no extent one way, and the tables divide by it.</summary>
    public static double NotFlat(double size) => Math.Max(size, 0.01);

    /// <summary>
    /// Kd, Ka, Kc and the low-building cut, as they apply to storey forces and totals at θ = 0 or 90.
    /// </summary>
    public Figure[] FrameReductions(int theta)
    {
        if (!Rules.HasReductions)
        {
            return [];
        }

        var ka = Settings.FrameArea is { } area
            ? DesignWind.AreaAveragingFactor(area, Edition)
            : new("Ka", 1, "", WindClause.Of(Edition, "7.2.2")) { Note = "no tributary area is given" };
        var kc =
            Settings.CombinationFactor && IsClad
                ? DesignWind.StoreyCombinationFactor(Edition, WindwardShare(theta))
                : new("Kc", 1, "", WindClause.Of(Edition, "7.3.3.13")) { Note = "not taken" };
        var isLow = Settings.LowBuildingReduction && Building.TopHeight < Terrain.LowestHeight;
        return isLow ? [Kd, ka, kc, DesignWind.LowBuildingFactorOf(Edition)] : [Kd, ka, kc];
    }

    /// <summary>The size class for a greatest dimension. An edition without classes has class A alone.</summary>
    public SizeClass SizeOf(double greatestDimension) =>
        Rules.HasSizeClasses ? Terrain.SizeClassOf(greatestDimension) : SizeClass.A;

    public Clause Cite(string in2015, string in1987) => WindClause.Of(Edition, in2015, in1987);

    /// <summary>The share of the storey forces that the more heavily loaded of the two walls gives.</summary>
    private double WindwardShare(int theta)
    {
        var row = Walls.External(Length, Width, Height, theta, Edition, new NearestRows());
        var (windward, leeward) = theta == 0 ? (row.A.Value, -row.B.Value) : (row.C.Value, -row.D.Value);
        return Math.Max(windward, leeward) / (windward + leeward);
    }
}
