using IS875Bim.Geometry.Vectors;
using IS875Bim.Loads;
using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Structure.Members;
using IS875Bim.Structure.Members.Paths;
using IS875Bim.Structure.TakeDown.Flow;
using IS875Bim.Structure.TakeDown.Panels;
using IS875Bim.Structure.TakeDown.Statics;
using IS875Bim.Survey;

namespace IS875Bim.Structure.TakeDown.Stage;

/// <summary>
/// Carries a building's loads to the ground by tributary areas and statics. It knows no stiffness, and is no frame
/// analysis.
/// </summary>
internal static class TakeDownStage
{
    public static TakeDownResult Apply(LoadContext context, Building building, SurfaceLoads loads)
    {
        var paths = PathFinder.Find(building);
        var own = new OwnLoads(building.Floors, loads);
        var layouts = new SlabLayouts(context.Settings.TakeDown, context.Survey.North);
        var grid = new GridNames(context.Model.GridAxes);
        var (flows, (storeys, seismic)) = InParallel.Both(
            new LoadFlow(paths, own, layouts) { IsForFrame = context.Settings.Frame.Solve }.Run,
            () => (StoreySums.Of(building, loads), SeismicWeights.Of(building, paths, loads))
        );
        var (account, warnings) = InParallel.Both(
            () => PathAccount.Draw(context.Settings, building, loads, flows, layouts),
            () => MissingFrame.Find(flows, layouts, building).Concat(PathWarnings.Find(flows, layouts)).ToList()
        );
        var elements = new CarriedByElements(flows, building.Floors, loads.Snow is not null);
        var faults = account.Select(line => line.Warning).OfType<Diagnostic>();
        return new(elements.Carried(), elements.Supports(grid), storeys, [.. warnings, .. faults])
        {
            Account = account,
            Paths = paths,
            SeismicWeight = seismic,
            Plans = new(() => new PlanDrafter(flows, layouts, grid).Of(building.Floors)),
            ForFrame = flows
                .Where(flow => flow.ForFrame is not null)
                .ToDictionary(flow => flow.Body, flow => flow.ForFrame!),
        };
    }

    /// <summary>A warning for each entry of the settings that names nothing.</summary>
    public static IReadOnlyList<Diagnostic> CheckSettings(LoadContext context)
    {
        var settings = context.Settings.TakeDown;
        return
        [
            .. Unused("bearing_walls", settings.BearingWalls),
            .. Unused("non_bearing_walls", settings.NonBearingWalls),
            .. Unused("suspended_slabs", settings.SuspendedSlabs),
            .. Unused("ground_slabs", settings.GroundSlabs),
            .. Unused(
                "span_directions",
                settings.SpanDirections.Keys.Where(entry => !Names(SlabLayouts.Parse(entry).Slab))
            ),
        ];

        bool Names(string pattern) => context.Model.Elements.Any(element => Selector.Matches(pattern, element));

        IEnumerable<Diagnostic> Unused(string key, IEnumerable<string> patterns) =>
            patterns.Where(pattern => !Names(pattern)).Select(pattern => Selector.Unused("take_down." + key, pattern));
    }
}
