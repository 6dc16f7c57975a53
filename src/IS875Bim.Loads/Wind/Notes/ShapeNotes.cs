using IS875Bim.Geometry.Vectors;
using IS875Bim.Loads.Wind.Pressures;
using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Standard.Wind;
using IS875Bim.Survey;
using static System.FormattableString;
using static IS875Bim.Model.Diagnostic;

namespace IS875Bim.Loads.Wind.Notes;

/// <summary>What a building's shape and its neighbours ask for, and the standard leaves to the engineer.</summary>
internal static class ShapeNotes
{
    /// <summary>In m. A building is tall from here, or where it is over 6 times as high as wide (4.13).</summary>
    private const double Tall = 50;

    private const double TallSlenderness = 6;

    /// <summary>In m. A building is low-rise under this (4.14).</summary>
    private const double LowRise = 20;

    /// <summary>
    /// In breadths of the neighbour. 8.2 lets interference be neglected beyond it; Fig. 8 is not in our copy.
    /// </summary>
    private const double Wake = 20;

    /// <summary>
    /// A plan that differs from its mirror image by more than this share, or stands this far off centre, is not
    /// symmetrical.
    /// </summary>
    private const double Asymmetry = 0.05;

    public static IEnumerable<Diagnostic> OfBuilding(Building building, WindClimate climate)
    {
        var blocks = building.Blocks;
        if (blocks.Count > 1)
        {
            var sizes = blocks.Select(block =>
                Invariant($"{block.Name}, {block.Length:0.#} × {block.Width:0.#} m up to {block.Top:0.#} m")
            );
            var each = $"each by the rows of its own plan: {string.Join("; ", sizes)}";
            yield return Raise("wind-blocks", $"{building.Name} is loaded as {blocks.Count} blocks, {each}.");
        }

        var isTall = building.TopHeight >= Tall || blocks.Any(block => block.Top > TallSlenderness * block.Width);
        if (
            building.Enclosure == Enclosure.Clad
            && isTall
            && blocks.Index().Any(block => !IsSymmetrical(block.Item) || !IsCentred(building, block.Index))
        )
        {
            var shape = Invariant($"{building.Name} is tall, {building.TopHeight:0} m, and not symmetrical");
            var rule = $"{WindClause.Of(climate.Edition, "1, note 2")} warns of torsion, but gives no method";
            yield return Raise("wind-torsion", $"{shape}. {rule}. The storey forces have no added eccentricity.");
        }
    }

    public static IEnumerable<Diagnostic> OfBlock(WindWorksheet worksheet, BuildingWind wind)
    {
        var site = worksheet.Site;
        if (site.Top > Terrain.GreatestHeight)
        {
            var height = Invariant($"{site.Title} is {site.Top:0} m high");
            yield return Raise("wind-outside-table", $"Table 2 stops at 500 m, and {height}. Its last row is used.");
        }

        foreach (var reading in site.Nearest.FirstOfEachInput)
        {
            yield return Raise("wind-outside-table", $"{site.Title}: {reading}");
        }

        var isSettled = worksheet.Headings.Any(heading => heading.Settings.Interference is not null);
        if (site.IsClad && !site.CarriesBlocks && !isSettled && Interfering(site, wind) is { } note)
        {
            yield return note;
        }
    }

    private static Diagnostic? Interfering(WindSite site, BuildingWind wind)
    {
        var neighbours =
            from building in site.Context.Survey.Buildings
            where building.Enclosure == Enclosure.Clad
            from entry in building.Blocks.Index()
            let block = entry.Item
            where !ReferenceEquals(block, site.Block) && block.Top > Math.Max(site.Top / 3, site.Block.Base)
            where building.Blocks.All(other => other.StandsOn != entry.Index)
            let distance = (block.Plan.Centre - site.Block.Plan.Centre).Length
            where distance < Wake * block.Length
            select (Title: block.TitleIn(building), block.Top, Distance: distance);
        if (site.Top < LowRise)
        {
            var rule =
                $"{WindClause.Of(site.Edition, "8.2")} allows up to 25 % more wind on them, which is not applied";
            var note = Raise("wind-interference", $"Low flat roofs stand close together in the model. {rule}.");
            return site.Block.Roof.Form.Value == RoofForm.Flat && neighbours.Any() ? note.WarningIf(false) : null;
        }

        if (neighbours.ToList() is not { Count: > 0 } all)
        {
            return null;
        }

        var nearest = all.MinBy(neighbour => neighbour.Distance);
        var most = Interference.OnTallBuilding(zone: 1, all.Max(neighbour => neighbour.Top) / site.Top, site.Edition);
        var others = all.Count > 1 ? Invariant($", and {all.Count - 1} more stand near") : "";
        var place = Invariant($"stands {nearest.Distance:0} m from {site.Title}, centre to centre{others}");
        var effect = Invariant($"Interference may add up to {100 * (most.Value - 1):0} % to its wind ({most.Clause})");
        var zone = $"It is not applied, and depends on the zone in {WindClause.Of(site.Edition, "Fig. 8").Place}";
        return Raise("wind-interference", $"{nearest.Title}, {nearest.Top:0} m high, {place}. {effect}. {zone}.") with
        {
            LoadAtStake = (most.Value - 1) * wind.Directions.Max(direction => direction.BaseShear),
        };
    }

    /// <summary>About both of its own axes.</summary>
    private static bool IsSymmetrical(Block block)
    {
        var plan = block.Footprint.Filled().Map(block.Plan.Local);
        Func<Vec2, Vec2>[] mirrors = [point => new(-point.X, point.Y), point => new(point.X, -point.Y)];
        return mirrors.All(mirror => plan.Subtract(plan.Map(mirror)).Area <= Asymmetry * plan.Area);
    }

    /// <summary>Whether the towers on a block, weighed by their bulk, stand about its middle.</summary>
    private static bool IsCentred(Building building, int index)
    {
        var (under, towers) = (
            building.Blocks[index],
            building.Blocks.Where(block => block.StandsOn == index).ToList()
        );
        static double Bulk(Block tower) => tower.Footprint.Area * (tower.Top - tower.Base);
        var bulk = towers.Sum(Bulk);
        var centre = towers.Aggregate(default(Vec2), (sum, tower) =>
            sum + (under.Plan.Local(tower.Plan.Centre) * (Bulk(tower) / bulk))
        );
        return Math.Abs(centre.X) <= Asymmetry * under.Plan.Length
            && Math.Abs(centre.Y) <= Asymmetry * under.Plan.Width;
    }
}
