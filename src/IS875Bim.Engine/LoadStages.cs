using IS875Bim.Engine.Progress;
using IS875Bim.Loads;
using IS875Bim.Loads.Dead;
using IS875Bim.Loads.Imposed;
using IS875Bim.Loads.Snow;
using IS875Bim.Loads.Special;
using IS875Bim.Loads.Wind;
using IS875Bim.Loads.Wind.Stage;
using IS875Bim.Model;
using IS875Bim.Results;
using IS875Bim.Results.Stage;
using IS875Bim.Structure.Combinations;
using IS875Bim.Structure.Combinations.Stage;
using IS875Bim.Structure.Frame;
using IS875Bim.Structure.Frame.Stage;
using IS875Bim.Structure.TakeDown;
using IS875Bim.Structure.TakeDown.Stage;

namespace IS875Bim.Engine;

/// <summary>
/// Runs every load stage on every building, side by side where they do not depend on each other, and adds their results
/// to the measurements.
/// </summary>
internal sealed class LoadStages(LoadContext context, Watcher watcher)
{
    private readonly StageGuard _guard = new(watcher);

    /// <param name="measure">Gives the measurements. The loads do not need them, so they are found meanwhile.</param>
    public AnalysisResults AddTo(Func<AnalysisResults> measure)
    {
        var aboutSettings = CheckSettings();
        var (loads, measured) = InParallel.Both(Run, measure);
        var loaded = WithLoads(measured, loads, aboutSettings);
        return watcher.Time("checks", () =>
            StageGuard.Checked(watcher, loaded, results => Review.OfLoads(context.Survey, results))
        );
    }

    private Diagnostic[] CheckSettings() =>
        [
            .. DeadStage.CheckSettings(context),
            .. ImposedStage.CheckSettings(context),
            .. WindStage.CheckSettings(context),
            .. TakeDownStage.CheckSettings(context),
            .. context.Settings.Frame.Solve ? FrameStage.CheckSettings(context) : [],
        ];

    private AnalysisResults WithLoads(AnalysisResults measured, Loaded[] loads, Diagnostic[] aboutSettings)
    {
        var site = context.Settings.Site;
        return measured with
        {
            Site = site with { Vb = loads.FirstOrDefault()?.Wind.Wind.Vb ?? site.Vb },
            Buildings = [.. measured.Buildings.Select((building, index) => loads[index].AddTo(building))],
            Elements =
            [
                .. measured.Elements.Select(
                    (result, index) =>
                        result.Building is { } building
                            ? loads[building].AddTo(result, context.Model.Elements[index])
                            : result
                ),
            ],
            Rooms = [.. loads.SelectMany(building => building.Imposed.Rooms)],
            Combinations = CombinationStage.Lists(context.Settings),
            Raised =
            [
                .. measured.Raised,
                .. aboutSettings,
                .. loads.SelectMany(building => building.Diagnostics),
                .. _guard.Faults,
            ],
        };
    }

    private Loaded[] Run()
    {
        var buildings = context.Survey.Buildings;
        var ((dead, snow, special), (imposed, wind)) = InParallel.Both(DeadSnowAndSpecial, ImposedAndWind);
        var carried = Guarded(LateStage.TakeDown, i =>
            TakeDownStage.Apply(
                context,
                buildings[i],
                new(dead[i].Elements, imposed[i].Elements, snow[i].Total is null ? null : snow[i].Elements)
                {
                    Wind = wind[i].Elements,
                    Directions = wind[i].Wind.Directions,
                }
            )
        );
        var combined = Guarded(LateStage.Combinations, i =>
            carried[i] is not { } takeDown
                ? null
                : CombinationStage.Apply(
                    context,
                    buildings[i],
                    new(
                        dead[i].Elements,
                        imposed[i].Elements,
                        wind[i].Elements,
                        snow[i].Elements,
                        takeDown.Elements,
                        wind[i].Wind.Directions,
                        special[i].Buoyancy
                    )
                    {
                        Supports = takeDown.Supports,
                    }
                )
        );
        var frames = context.Settings.Frame.Solve
            ? Guarded(LateStage.Frame, i =>
                carried[i] is { } takeDown ? FrameStage.Apply(context, buildings[i], takeDown, wind[i]) : null
            )
            : null;
        return
        [
            .. buildings.Select(
                (_, i) =>
                    new Loaded(dead[i], imposed[i], wind[i], snow[i], special[i], carried[i], combined[i])
                    {
                        Frame = frames?[i],
                    }
            ),
        ];
    }

    private (DeadResult[], SnowResult[], SpecialResult[]) DeadSnowAndSpecial()
    {
        var buildings = context.Survey.Buildings;
        var volumes = Stage("overlaps", i => Overlaps.WeighedVolumes(context, buildings[i]));
        return (
            Stage("dead", i => DeadStage.Apply(context, buildings[i], volumes[i])),
            Stage("snow", i => SnowStage.Apply(context, buildings[i])),
            Stage("special", i => SpecialStage.Apply(context, buildings[i]))
        );
    }

    private (ImposedResult[], WindResult[]) ImposedAndWind() =>
        InParallel.Both(
            () => Stage("imposed", i => ImposedStage.Apply(context, context.Survey.Buildings[i])),
            () => Stage("wind", i => WindStage.Apply(context, context.Survey.Buildings[i]))
        );

    private T[] Stage<T>(string name, Func<int, T> onBuilding) =>
        watcher.Time(name, () =>
            InParallel.Map([.. Enumerable.Range(0, context.Survey.Buildings.Count)], onBuilding, watcher.Cancellation)
        );

    private T?[] Guarded<T>(LateStage stage, Func<int, T?> onBuilding)
        where T : class =>
        Stage(stage.Name, i => _guard.Attempt(stage, context.Survey.Buildings[i].Name, () => onBuilding(i)));

    /// <summary>What the stages found for one building. A late stage that has failed has no result.</summary>
    private sealed record Loaded(
        DeadResult Dead,
        ImposedResult Imposed,
        WindResult Wind,
        SnowResult Snow,
        SpecialResult Special,
        TakeDownResult? TakeDown,
        CombinedResult? Combined
    )
    {
        public FramedBuilding? Frame { get; init; }

        public IEnumerable<Diagnostic> Diagnostics =>
            [
                .. Wind.Diagnostics,
                .. Dead.Diagnostics,
                .. Imposed.Diagnostics,
                .. Snow.Diagnostics,
                .. Special.Diagnostics,
                .. TakeDown?.Diagnostics ?? [],
                .. Combined?.Diagnostics ?? [],
                .. Frame?.Diagnostics ?? [],
            ];

        public BuildingResult AddTo(BuildingResult building) =>
            building with
            {
                Wind = Wind.Wind,
                Blocks = [.. building.Blocks.Zip(Wind.Blocks, (block, wind) => block with { Wind = wind })],
                Totals = new(Dead.Total, Imposed.Total, Snow.Total, Dead.AssumedTotal, Imposed.AssumedTotal),
                Account = TakeDown?.Account ?? [],
                Storeys = TakeDown?.Storeys,
                Supports = Combined?.Supports ?? TakeDown?.Supports,
                SeismicWeight = TakeDown?.SeismicWeight,
                Plans = TakeDown?.Plans,
                Stability = Combined?.Stability,
                Frame = Frame?.Result,
                Special = Special.Building.Count == 0 ? null : Special.Building,
            };

        public ElementResult AddTo(ElementResult result, Element element) =>
            result with
            {
                Dead = Dead.Elements.GetValueOrDefault(element),
                Imposed = Imposed.Elements.GetValueOrDefault(element),
                Wind = Wind.Elements.GetValueOrDefault(element),
                Snow = Snow.Elements.GetValueOrDefault(element),
                Special = Special.Elements.GetValueOrDefault(element),
                Carried = TakeDown?.Elements.GetValueOrDefault(element),
                Governing = Combined?.Elements.GetValueOrDefault(element),
            };
    }
}
