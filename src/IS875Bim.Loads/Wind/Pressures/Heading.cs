using IS875Bim.Geometry.Vectors;
using IS875Bim.Settings;
using IS875Bim.Standard;
using IS875Bim.Standard.Wind;
using IS875Bim.Survey;

namespace IS875Bim.Loads.Wind.Pressures;

/// <summary>
/// One of the four wind directions along a block's axes, with its speed and pressure at every height. "Local"
/// coordinates are those of the plan rectangle: from its centre, x along the length. The side of the block that this
/// wind strikes shares its index.
/// </summary>
internal sealed class Heading
{
    private static readonly Vec2[] Directions = [new(0, 1), new(-1, 0), new(0, -1), new(1, 0)];

    private readonly WindSite site;
    private readonly SiteRelief relief;
    private readonly TerrainChange[] upwind;
    private readonly Figure[] frameReductions;
    private readonly Dictionary<(double, SizeClass, double, double), double> elementPressures = [];
    private readonly Dictionary<double, Figure> framePressures = [];

    private Heading(WindSite site, int index)
    {
        (this.site, Index, Local) = (site, index, Directions[index]);
        var plan = site.Block.Plan;
        Towards = (plan.Axis * Local.X) + (plan.Axis.Left * Local.Y);
        From = AzimuthOf(-Towards);
        BuildingFrom = AzimuthOf(-NearestAxis(site.Building.Plan.Axis));
        var (own, opposite) = (EntryFor(From), EntryFor(From + 180));
        Category = own?.Terrain ?? site.Context.Settings.Site.Terrain!.Value;
        Settings = Resolved(own, opposite);
        relief = new(site, own, opposite);
        upwind = [.. Settings.Upwind.Select(change => new TerrainChange(change.Distance, change.Terrain))];
        frameReductions = site.FrameReductions(Theta);
    }

    public int Index { get; }

    /// <summary>The direction that it blows towards, in local coordinates.</summary>
    public Vec2 Local { get; }

    /// <summary>The same in model coordinates.</summary>
    public Vec2 Towards { get; }

    public double From { get; }

    /// <summary>
    /// The nearest of the building's four directions: the same, unless a tower is turned on its podium.
    /// </summary>
    public double BuildingFrom { get; }

    /// <summary>0 onto a long wall and 90 onto a short one.</summary>
    public int Theta => Index % 2 * 90;

    public int Category { get; }

    public int RoughestCategory => upwind.Select(change => change.Category).Append(Category).Max();

    public DirectionalSettings Settings { get; }

    public double Breadth => Theta == 0 ? site.Length : site.Width;

    public double Depth => Theta == 0 ? site.Width : site.Length;

    public double Interference => Settings.Interference ?? 1;

    public static Heading[] All(WindSite site) => [.. Enumerable.Range(0, 4).Select(index => new Heading(site, index))];

    /// <summary>
    /// The side that a face looks towards, from its outward normal in local coordinates. A face at 45° goes to the long
    /// side.
    /// </summary>
    public static int SideOf(Vec2 normal) =>
        Math.Abs(normal.Y) >= Math.Abs(normal.X) - 1e-6 ? (normal.Y < 0 ? 0 : 2) : (normal.X > 0 ? 1 : 3);

    /// <summary>The part of the local plan between two distances downwind of the centre.</summary>
    public Box2 Band(double from, double to)
    {
        var (low, high) = Local.X + Local.Y > 0 ? (from, to) : (-to, -from);
        return Theta == 0
            ? new(new(double.NegativeInfinity, low), new(double.PositiveInfinity, high))
            : new(new(low, double.NegativeInfinity), new(high, double.PositiveInfinity));
    }

    /// <summary>Where a local box starts and ends, as distances downwind of the centre.</summary>
    public (double Near, double Far) Along(Box2 box) => Extent(box, Local);

    /// <summary>The same, as distances to the left of the centre.</summary>
    public (double Least, double Most) Across(Box2 box) => Extent(box, Local.Left);

    /// <summary>A local box as this wind sees it: x is to the left of the centre, and y is the height.</summary>
    public Box2 Elevation(Box3 box) =>
        new(new(Across(box.Plan).Least, box.Min.Z), new(Across(box.Plan).Most, box.Max.Z));

    public double AzimuthOf(Vec2 direction) => Compass.Azimuth(direction, site.Context.Survey.North);

    public Figure Speed(double height, SizeClass size) =>
        DesignWind.Speed(
            site.Climate.Vb,
            Factors(height, (z, terrain) => Terrain.HeightFactor(z, terrain, site.Edition, size)),
            site.Edition
        );

    /// <summary>The speed that the edition's dynamic method works from: the hourly mean, or else the gust.</summary>
    public Figure DynamicSpeed(double height) =>
        site.Rules.HasHourlySpeed ? HourlySpeed(height) : Speed(height, site.Size);

    /// <summary>The speed that sets the flow regime round a curved body, and the shedding of vortices.</summary>
    public Figure RegimeSpeed(double height) =>
        site.Rules.FlowIsJudgedByHourlySpeed ? HourlySpeed(height) : Speed(height, site.Size);

    /// <summary>pd for storey forces and totals.</summary>
    public Figure FramePressure(double height) =>
        framePressures.TryGetValue(height, out var known)
            ? known
            : framePressures[height] = Design(height, site.Size, frameReductions);

    /// <summary>pd on an element, in kN/m².</summary>
    public double ElementPressure(double height, SizeClass size, double kd, double ka) =>
        elementPressures.TryGetValue((height, size, kd, ka), out var known)
            ? known
            : elementPressures[(height, size, kd, ka)] = Design(
                height,
                size,
                [Figure.Given("Kd", kd), Figure.Given("Ka", ka)]
            ).Value;

    private static (double, double) Extent(Box2 box, Vec2 axis) =>
        (Math.Min(box.Min.Dot(axis), box.Max.Dot(axis)), Math.Max(box.Min.Dot(axis), box.Max.Dot(axis)));

    private static double Between(double azimuth, double other) => Math.Abs(Math.IEEERemainder(azimuth - other, 360));

    /// <summary>A tower at exactly 45° has all four of its winds turned the same way.</summary>
    private Vec2 NearestAxis(Vec2 axis) =>
        new[] { axis, axis.Left, -axis, -axis.Left }.MaxBy(other => other.Dot(Towards) + (1e-6 * other.Cross(Towards)));

    private WindFromSettings? EntryFor(double azimuth) =>
        site
            .Settings.Direction.Where(entry => Between(entry.From, azimuth) <= 45)
            .MinBy(entry => Between(entry.From, azimuth));

    /// <summary>
    /// The block's values win over this direction's, those over the opposite's, and those over the general ones.
    /// </summary>
    private DirectionalSettings Resolved(WindFromSettings? own, WindFromSettings? opposite)
    {
        var all = site.Settings;
        List<WindBlockSettings> Serving(double azimuth) =>
            [.. site.OwnSettings.Where(entry => entry.From is { } from && Between(from, azimuth) <= 45)];
        List<WindBlockSettings> general = [.. site.OwnSettings.Where(entry => entry.From is null)];
        List<WindBlockSettings> bothWays = [.. Serving(From), .. Serving(From + 180), .. general];
        static double? First(IEnumerable<WindBlockSettings> entries, Func<WindBlockSettings, double?> value) =>
            entries.Select(value).FirstOrDefault(given => given is not null);

        return new()
        {
            Upwind = own is { Upwind.Count: > 0 } ? own.Upwind : all.Upwind,
            Interference = First([.. Serving(From), .. general], entry => entry.Interference)
                ?? own?.Interference
                ?? all.Interference,
            Frequency = First(bothWays, entry => entry.Frequency)
                ?? own?.Frequency
                ?? opposite?.Frequency
                ?? all.Frequency,
            Cf = First(bothWays, entry => entry.Cf) ?? own?.Cf ?? opposite?.Cf ?? all.Cf,
            Cfs = First(bothWays, entry => entry.Cfs) ?? own?.Cfs ?? opposite?.Cfs ?? all.Cfs,
            GustFactor = First(bothWays, entry => entry.GustFactor)
                ?? own?.GustFactor
                ?? opposite?.GustFactor
                ?? all.GustFactor,
        };
    }

    private Figure HourlySpeed(double height) =>
        DesignWind.HourlySpeed(
            site.Climate.Vb,
            Factors(height, (z, terrain) => Terrain.HourlyFactor(z, terrain, site.Edition)),
            site.Edition
        );

    private Figure Design(double height, SizeClass size, Figure[] reductions)
    {
        var pz = DesignWind.Pressure(Speed(height, size), site.Edition);
        var pd = DesignWind.DesignPressure(site.Edition, pz, reductions);
        if (Settings.Interference is not { } factor)
        {
            return pd;
        }

        var clause = WindClause.Of(site.Edition, "8.1");
        return DesignWind.Product("pd with interference", pd.Unit, clause, [Figure.Given("IF", factor), pd]);
    }

    private Figure[] Factors(double height, Func<double, int, Figure> heightFactor)
    {
        var z = Math.Clamp(height, Terrain.LowestHeight, Terrain.GreatestHeight);
        return
        [
            site.Climate.K1,
            Terrain.AfterChanges(heightFactor, z, Category, upwind, site.Edition),
            relief.Factor(Math.Max(height, 0)),
            .. site.Climate.CoastalFactors,
        ];
    }
}
