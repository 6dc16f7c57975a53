using IS875Bim.Geometry.Regions;
using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Standard;
using IS875Bim.Standard.Wind;
using IS875Bim.Survey.Facades;
using IS875Bim.Survey.Site;

namespace IS875Bim.Survey.Openings;

/// <summary>Holds a building's openings against the internal-pressure clause.</summary>
internal sealed class OpeningRatios(
    Sides sides,
    IReadOnlyList<Level> levels,
    ProjectSettings settings,
    double? givenCpi
)
{
    /// <summary>Our reading of "one open side": this percentage of the side, or more, is open.</summary>
    public const double OpenSide = 80;

    /// <summary>
    /// In m². 7.3.2.1 gives no size for a "large opening"; ours is one of this area, such as a shutter.
    /// </summary>
    public const double LargeArea = 10;

    /// <summary>So is a smaller one that takes more than this percentage of its facade.</summary>
    public const double LargePercent = 20;

    public OpeningCheck Check(
        DetachedBuilding building,
        IReadOnlyList<Space> spaces,
        OuterWalls walls,
        IReadOnlyList<RoofSurface> roof
    )
    {
        var items = new OpeningList(sides, levels, settings.Openings).Of(walls);
        var rooftop = new RooftopWalls(
            building,
            spaces,
            [.. walls.Surfaces.Where(surface => IsGrossWall(surface.Kind))],
            items
        );
        var gross = rooftop.Cladding;
        var bySide = gross.ToLookup(surface => sides.Of(surface.Patch), surface => surface.Patch.Area);
        var (unsealed, ventilators) = (
            items.FindAll(item => !item.Sealed),
            new RoofVentilators(building, roof, walls.Surfaces, settings.Openings).Find()
        );
        var open = unsealed.FindAll(item => !item.Uncut);
        var facades = Facades(bySide, open);
        var large = Largest(unsealed, facades);
        var inRoof = ventilators.Where(ventilator => ventilator.Counted).Sum(ventilator => ventilator.Area);
        var readings = Readings(facades, inRoof, large is not null);
        var openSides = facades.FindAll(facade =>
            gross.Count > 0 && (facade.Percent.AtItsMost() >= OpenSide || facade.WallArea == 0)
        );

        // A door whose hole the exporter lost is a door all the same, so the class is found with it.
        var chosen = Array.Find(Readings(Facades(bySide, unsealed), inRoof, large is not null), reading =>
            reading.Reading == settings.Openings.Reading
        )!;
        var measured =
            openSides.Count > 0 || gross.Count == 0
                ? InternalPressure.WithOneOpenSide(settings.Site.Edition)
                : Coefficient(chosen.Percent, large is not null, settings.Site.Edition);
        var cpi = givenCpi is { } given ? Figure.Given("Cpi", given) : measured;
        return new()
        {
            WallArea = readings[0].WallArea,
            ParapetArea = gross
                .Where(surface => surface.Kind == WallSurfaceKind.Parapet)
                .Sum(surface => surface.Patch.Area),
            OpeningArea = readings[0].OpeningArea,
            Percent = readings[0].Percent,
            Cpi = cpi.Value,
            MeasuredCpi = measured.Value,
            CpiWorking = cpi,
            Reading = settings.Openings.Reading,
            Readings = readings,
            OpenSides = openSides.ConvertAll(facade => facade.Azimuth),
            Facades = facades,
            Storeys = ByStorey(gross.Select(surface => surface.Patch), open.SelectMany(item => item.Outline)),
            Items = items,
            RoofLights = RoofLights(roof),
            Ventilators = ventilators,
            Rooftop = rooftop.Enclosures,
            LargeOpening = large,
        };
    }

    /// <summary>Cpi for a percentage. One that a drawing cannot tell from a limit takes the class above it.</summary>
    public static Figure ClassOf(double percent, WindEdition edition = WindEdition.Of2015)
    {
        var asDrawn = InternalPressure.Coefficient(percent, edition);
        var safe = InternalPressure.Coefficient(Math.Min(100, percent.AtItsMost()), edition);
        return safe.Value > asDrawn.Value
            ? safe with
            {
                Inputs = asDrawn.Inputs,
                Note = "on the limit, so the higher class is taken",
            }
            : asDrawn;
    }

    public static double Percent(double opening, double wall) =>
        wall <= 0 ? 0 : Math.Min(100, Math.Round(100 * opening / wall, 3));

    private static bool IsGrossWall(WallSurfaceKind kind) =>
        kind is WallSurfaceKind.Wall or WallSurfaceKind.Filling or WallSurfaceKind.Hole or WallSurfaceKind.Parapet;

    private static Figure Coefficient(double percent, bool hasLargeOpening, WindEdition edition)
    {
        var byShare = ClassOf(percent, edition);
        var byOpening = InternalPressure.WithLargeOpening(edition) with { Inputs = byShare.Inputs };
        return hasLargeOpening && byOpening.Value > byShare.Value ? byOpening : byShare;
    }

    private static LargeOpening? Largest(List<WallOpening> openings, List<FacadeOpenings> facades)
    {
        double Share(WallOpening item) =>
            Percent(item.Area, facades.First(facade => facade.Azimuth == item.Azimuth).WallArea);
        var large = openings.Where(item =>
            item.Area.AtItsMost() >= LargeArea || Share(item).AtItsMost() > LargePercent
        );
        return large.MaxBy(item => Math.Round(item.Area, 3)) is { } most
            ? new(most.File, most.Id, most.GlobalId, most.Name, most.Area, Share(most))
            : null;
    }

    /// <summary>
    /// The ventilators in the roof belong to no facade, so they count in the reading of the worst one only where all
    /// the walls together are worse.
    /// </summary>
    private static ReadingResult[] Readings(List<FacadeOpenings> facades, double inRoof, bool hasLargeOpening)
    {
        var withOpenings = facades.FindAll(facade => facade.OpeningArea > 0);
        var worst = facades.MaxBy(facade => (facade.Percent, Math.Round(facade.WallArea, 2)))!;
        var (all, alone) = (
            Reading(OpeningReading.AllWalls, facades, inRoof, hasLargeOpening),
            Reading(OpeningReading.WorstFacade, [worst], 0, hasLargeOpening)
        );
        return
        [
            all,
            Reading(
                OpeningReading.WallsWithOpenings,
                withOpenings.Count > 0 ? withOpenings : facades,
                inRoof,
                hasLargeOpening
            ),
            alone.Percent >= all.Percent ? alone : all with { Reading = OpeningReading.WorstFacade },
        ];
    }

    private List<FacadeOpenings> Facades(ILookup<int, double> wallAreas, List<WallOpening> open) =>
        [.. Sides.All.Select(side => Facade(sides.Azimuth(side), wallAreas[side].Sum(), open))];

    private static FacadeOpenings Facade(double azimuth, double wallArea, List<WallOpening> open)
    {
        var area = open.Where(item => item.Azimuth == azimuth).Sum(item => item.Area);
        return new(azimuth, wallArea, area, Percent(area, wallArea));
    }

    private static ReadingResult Reading(
        OpeningReading reading,
        List<FacadeOpenings> facades,
        double inRoof,
        bool hasLargeOpening
    )
    {
        var (wall, opening) = (
            facades.Sum(facade => facade.WallArea),
            facades.Sum(facade => facade.OpeningArea) + inRoof
        );
        var percent = Percent(opening, wall);
        var margin = InternalPressure
            .ClassLimits.Skip(hasLargeOpening ? 1 : 0)
            .Where(limit => percent.AtItsMost() <= limit)
            .Select(limit => (double?)Math.Max(0, (wall * limit / 100) - opening))
            .FirstOrDefault();
        return new(
            reading,
            wall,
            opening,
            percent,
            Coefficient(percent, hasLargeOpening, WindEdition.Of2015).Value,
            margin
        );
    }

    private static List<RoofLight> RoofLights(IReadOnlyList<RoofSurface> roof) =>
        [
            .. roof.Where(surface => surface.Element.Kind is ElementKind.Window or ElementKind.Door)
                .GroupBy(surface => surface.Element)
                .Select(light => new RoofLight(
                    light.Key.File,
                    light.Key.Id,
                    light.Key.GlobalId,
                    light.Key.Name,
                    light.Sum(surface => surface.Area)
                )),
        ];

    private List<StoreyOpenings> ByStorey(IEnumerable<Patch> walls, IEnumerable<Patch> openings)
    {
        var (wall, opening) = (AreasByLevel(walls), AreasByLevel(openings));
        return
        [
            .. levels
                .Select((level, i) => new StoreyOpenings(level.Name, wall[i], opening[i], Percent(opening[i], wall[i])))
                .Where(storey => storey.WallArea > 0.01),
        ];
    }

    private double[] AreasByLevel(IEnumerable<Patch> patches)
    {
        var areas = new double[levels.Count];
        foreach (var patch in patches)
        {
            var rest = patch;
            for (var i = levels.Count - 1; i >= 0 && rest.Area > 0; i--)
            {
                var below = rest.Below(i > 0 ? levels[i].Z : double.NegativeInfinity);
                areas[i] += rest.Area - below.Area;
                rest = below;
            }
        }

        return areas;
    }
}
