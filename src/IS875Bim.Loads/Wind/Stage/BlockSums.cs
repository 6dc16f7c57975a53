using IS875Bim.Geometry.Vectors;
using IS875Bim.Standard;
using IS875Bim.Survey;

namespace IS875Bim.Loads.Wind.Stage;

/// <summary>
/// Takes the wind of towers down through the blocks under them, and adds all the blocks up for the building. A tower
/// that is turned on its podium adds in full to the building's nearest direction, since the wind may come from between.
/// </summary>
internal static class BlockSums
{
    /// <summary>A block's own wind, with the shears and moments of the blocks that stand on it.</summary>
    public static BuildingWind Carrying(
        Block block,
        BuildingWind own,
        IReadOnlyList<(Block Block, BuildingWind Wind)> towers
    ) =>
        towers.Count == 0
            ? own
            : own with
            {
                Directions =
                [
                    .. own.Directions.Select(
                        (direction, i) =>
                            Carrying(
                                block,
                                direction,
                                [.. towers.Select(tower => (tower.Block, tower.Wind.Directions[i]))]
                            )
                    ),
                ],
            };

    /// <summary>
    /// The building's wind from that of its blocks. The table rows and the screening are the tallest's.
    /// </summary>
    public static BuildingWind Of(Building building, IReadOnlyList<BuildingWind> blocks)
    {
        if (blocks.Count == 1)
        {
            return blocks[0];
        }

        var tallest = building.Blocks.Index().MaxBy(block => block.Item.Top).Index;
        return blocks[tallest] with
        {
            WindSensitive = blocks.Any(block => block.WindSensitive),
            Directions =
            [
                .. Enumerable
                    .Range(0, 4)
                    .Select(i => Of(building, [.. blocks.Select(block => block.Directions[i])], tallest)),
            ],
        };
    }

    private static WindDirection Carrying(
        Block block,
        WindDirection own,
        List<(Block Block, WindDirection Wind)> towers
    )
    {
        StoreyForce Loaded(StoreyForce storey)
        {
            var above = towers.FindAll(tower => tower.Block.Base > storey.Height - Sizes.FloorBuildUp);
            return storey with
            {
                Shear = storey.Shear + above.Sum(tower => tower.Wind.BaseShear),
                AcrossShear = SumOfAny([storey.AcrossShear, .. above.Select(tower => tower.Wind.AcrossShear)]),
            };
        }

        double Lever(Block tower) => tower.Base - block.Base;
        var storeys = own.Storeys.Select(Loaded).ToList();
        var clause = own.Working.First(figure => figure.Symbol == "V pressures").Clause;
        var shears = towers.Select(tower => new Figure($"V {tower.Block.Name}", tower.Wind.BaseShear, "kN", clause)
        {
            Title = $"Shear from {tower.Block.Name}",
        });
        return own with
        {
            BaseShear = storeys[0].Shear,
            BaseShearOnceClad = own.BaseShearOnceClad + towers.Sum(tower => tower.Wind.BaseShearOnceClad),
            OverturningMoment =
                own.OverturningMoment
                + towers.Sum(tower => tower.Wind.OverturningMoment + (tower.Wind.BaseShear * Lever(tower.Block))),
            AcrossShear = storeys[0].AcrossShear,
            AcrossMoment = SumOfAny([
                own.AcrossMoment,
                .. towers.Select(tower => tower.Wind.AcrossMoment + (tower.Wind.AcrossShear * Lever(tower.Block))),
            ]),
            Storeys = storeys,
            Working = [.. own.Working, Total([new("V own", own.BaseShear, "kN", clause), .. shears], clause)],
        };
    }

    private static WindDirection Of(Building building, List<WindDirection> blocks, int tallest)
    {
        var clause = blocks[0].Working[^1].Clause;
        var shares = blocks.Select(
            (block, i) =>
                new Figure($"F {building.Blocks[i].Name}", block.Storeys.Sum(storey => storey.Force), "kN", clause)
        );
        return blocks[0] with
        {
            Method = blocks[tallest].Method,
            RoofUplift = SumOfAny(blocks.Select(block => block.RoofUplift)),
            Profile = Profile(blocks),
            Storeys = Storeys(blocks),
            Working = [blocks[tallest].Working[0], Total([.. shares], clause)],
            WallCpe = blocks[tallest].WallCpe,
        };
    }

    private static Figure Total(Figure[] parts, Clause clause) =>
        new("V", parts.Sum(part => part.Value), "kN", clause)
        {
            Formula = string.Join(" + ", parts.Select(part => part.Symbol)),
            Inputs = parts,
        };

    private static List<PressureBand> Profile(List<WindDirection> blocks)
    {
        List<PressureBand> bands = [];
        foreach (
            var same in blocks
                .SelectMany(block => block.Profile)
                .GroupBy(band => Math.Round(band.Top, 2))
                .OrderBy(same => same.Key)
        )
        {
            bands.Add(same.MaxBy(band => band.Pd)! with { Bottom = bands.Count == 0 ? 0 : bands[^1].Top });
        }

        return bands;
    }

    private static List<StoreyForce> Storeys(List<WindDirection> blocks)
    {
        List<List<StoreyForce>> levels = [];
        foreach (var storey in blocks.SelectMany(block => block.Storeys).OrderByDescending(storey => storey.Height))
        {
            if (levels.Count == 0 || storey.Height < levels[^1][0].Height - Sizes.FloorBuildUp)
            {
                levels.Add([]);
            }

            levels[^1].Add(storey);
        }

        List<StoreyForce> storeys = [];
        levels.ForEach(level => storeys.Add(Together(level, storeys.LastOrDefault())));
        storeys.Reverse();
        return storeys;
    }

    private static StoreyForce Together(List<StoreyForce> parts, StoreyForce? above)
    {
        var (force, size) = (parts.Sum(part => part.Force), parts.Sum(part => Math.Abs(part.Force)));
        var at =
            size > 0
                ? parts.Aggregate(default(Vec2), (sum, part) => sum + (part.At * (Math.Abs(part.Force) / size)))
                : parts[0].At;
        var across = SumOfAny(parts.Select(part => part.AcrossForce));
        return new(parts[^1].Name, parts[^1].Height, force, force + (above?.Shear ?? 0), at)
        {
            PressureForce = SumOfAll(parts.Select(part => part.PressureForce)),
            CfForce = SumOfAll(parts.Select(part => part.CfForce)),
            GustForce = SumOfAll(parts.Select(part => part.GustForce)),
            ForceOnceClad = SumOfAll(parts.Select(part => part.ForceOnceClad)),
            GustFactor = parts.Max(part => part.GustFactor),
            AcrossForce = across,
            AcrossShear = SumOfAny([across, above?.AcrossShear]),
        };
    }

    /// <summary>For a load that only some blocks have.</summary>
    private static double? SumOfAny(IEnumerable<double?> values) =>
        values.Aggregate(default(double?), (sum, value) => value is null ? sum : (sum ?? 0) + value);

    /// <summary>For the result of a method, which would mislead with a block left out.</summary>
    private static double? SumOfAll(IEnumerable<double?> values) => values.Aggregate((sum, value) => sum + value);
}
