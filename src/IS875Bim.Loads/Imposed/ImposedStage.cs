using IS875Bim.Geometry.Indexing;
using IS875Bim.Geometry.Regions;
using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Standard;
using IS875Bim.Standard.Imposed;
using IS875Bim.Survey;

namespace IS875Bim.Loads.Imposed;

/// <summary>The imposed loads of one building.</summary>
internal sealed record ImposedResult(
    IReadOnlyDictionary<Element, ImposedLoad> Elements,
    IReadOnlyList<RoomLoad> Rooms,
    IReadOnlyList<Diagnostic> Diagnostics
)
{
    public double Total => Elements.Values.Sum(load => load.Total);

    /// <summary>The part of the total that rests on assumptions, in kN.</summary>
    public double AssumedTotal =>
        Elements.Values.SelectMany(load => load.Areas).Where(area => area.Assumed).Sum(area => area.Force);
}

/// <summary>
/// Applies Part 2 to a building: Table 1 to its floors, Table 2 to its roofs and Table 3 to its parapets.
/// </summary>
internal static class ImposedStage
{
    public static ImposedResult Apply(LoadContext context, Building building)
    {
        var (settings, occupancy) = (context.Settings.Imposed, context.Settings.Site.Occupancy!.Value);
        var matcher = new RoomMatcher(settings, occupancy, building.Spaces);
        var layout = new FloorLayout(context.Survey, building, matcher);
        var loads = new ZoneLoading(context, building, matcher, layout.Rooms);
        var loaded = Load(layout.Zones, loads, settings);
        var partitions = Partitions(settings);
        var elements = loaded
            .GroupBy(one => one.Zone.Floor.Element)
            .ToDictionary(group => group.Key, group => Gather([.. group], partitions, occupancy));
        foreach (var (element, load) in new Barriers(context, building, layout).Find())
        {
            var own = elements.GetValueOrDefault(element) ?? new() { Assumed = false, Areas = [] };
            elements[element] = own with { Checks = [.. own.Checks, load] };
        }

        var findings = new ImposedFindings(context, building, layout, loads).Of(loaded);
        return new(elements, Rooms(layout, loads, loaded), [.. findings, .. AskForCranes(context.Survey, building)]);
    }

    /// <summary>Warns of entries that name nothing in the model, and refuses a use that is not known.</summary>
    public static IReadOnlyList<Diagnostic> CheckSettings(LoadContext context)
    {
        var (settings, model) = (context.Settings.Imposed, context.Model);
        var matcher = SettingValue.Checked("imposed.general", () =>
            new RoomMatcher(settings, context.Settings.Site.Occupancy!.Value, [])
        );
        SettingValue.Checked("imposed.rooms", () => settings.Rooms.Values.Select(matcher.Given).ToList());
        SettingValue.Checked("imposed.elements", () => settings.Elements.Values.Select(matcher.Given).ToList());
        SettingValue.Checked("imposed.partition_weight", () => Partitions(settings));
        return
        [
            .. NamedEntries.Unused("imposed.rooms", settings.Rooms.Keys, model.Spaces, Selector.Matches),
            .. NamedEntries.Unused("imposed.room_loads", settings.RoomLoads.Keys, model.Spaces, Selector.Matches),
            .. NamedEntries.Unused("imposed.elements", settings.Elements.Keys, model.Elements, Selector.Matches),
            .. NamedEntries.Unused("imposed.barriers", settings.Barriers.Keys, model.Elements, Selector.Matches),
        ];
    }

    private static IEnumerable<Diagnostic> AskForCranes(SiteSurvey survey, Building building)
    {
        var parts = building.Elements.Where(element => survey.IdentityOf(element).IsOfCrane).ToList();
        if (parts.Count > 0)
        {
            yield return Diagnostic
                .Raise(
                    "crane-loads-missing",
                    $"A crane or gantry is drawn, but no result holds its wheel loads or surge (Part 2, 6.3)."
                )
                .About(parts);
        }
    }

    private static Figure? Partitions(ImposedSettings settings) =>
        settings.PartitionWeight is { } weight ? LightPartitions.Allowance(weight, settings.PartitionHeight) : null;

    private static List<(FloorZone Zone, UseLoad Loading)> Load(
        IReadOnlyList<FloorZone> zones,
        ZoneLoading loads,
        ImposedSettings settings
    )
    {
        var byNeighbours = zones.ToLookup(zone =>
            zone.Kind == ZoneKind.Strip && !settings.Elements.Names(zone.Floor.Element, out _)
        );
        List<(FloorZone Zone, UseLoad Loading)> loaded = [.. byNeighbours[false].SelectMany(Alone)];
        var strips = new Strips(loaded);
        loaded.AddRange(
            byNeighbours[true].SelectMany(strip => strips.Share(strip) is [_, ..] shares ? shares : Alone(strip))
        );
        return loaded;

        List<(FloorZone Zone, UseLoad Loading)> Alone(FloorZone zone) =>
            loads.Of(zone) is { } loading ? [(zone, loading)] : [];
    }

    private static ImposedLoad Gather(
        List<(FloorZone Zone, UseLoad Loading)> zones,
        Figure? partitions,
        Occupancy occupancy
    )
    {
        var areas = zones.ConvertAll(one => new AreaLoad(
            NameOf(one.Zone, one.Loading),
            one.Zone.Plan,
            one.Loading.Udl,
            IsAssumed(one.Loading)
        )
        {
            Reducible = occupancy != Occupancy.Storage && one.Loading.Match?.Row!.IsReducible != false,
            OnRoof = one.Loading.Match is null,
        });
        var udl = areas.Max(area => area.Intensity.Value);
        if (partitions is not null && zones.FindAll(TakesPartitions) is [_, ..] indoors)
        {
            areas.Add(new("Light partitions", Region.UnionOf(indoors.Select(one => one.Zone.Plan)), partitions));
            udl = Math.Max(udl, indoors.Max(one => one.Loading.Udl.Value) + partitions.Value);
        }

        return new()
        {
            Udl = udl,
            Assumed = areas.Exists(area => area.Assumed),
            IsRoof = zones.TrueForAll(one => one.Loading.Match is null),
            Areas = areas,
            Checks =
            [
                .. zones
                    .SelectMany(one => one.Loading.Checks)
                    .GroupBy(check => check.Symbol)
                    .Select(like => like.MaxBy(check => check.Value)!),
            ],
        };
    }

    private static bool TakesPartitions((FloorZone Zone, UseLoad Loading) one) =>
        one.Zone.Kind != ZoneKind.Stair && one.Loading.Match is { IsBalcony: false, Use: not ("stair" or "garage") };

    private static bool IsAssumed(UseLoad loading) => loading.Assumption is not null || loading.Match?.Assumed == true;

    private static string NameOf(FloorZone zone, UseLoad loading) =>
        zone switch
        {
            { Room: { } room } => room.Title,
            _ when loading.Match is null || loading.Match.Given => loading.Name,
            { Kind: ZoneKind.Strip } => "Under walls",
            { Kind: ZoneKind.Stair } => "Stair or ramp",
            { Kind: ZoneKind.Balcony } => "Balcony",
            _ => "Floor in no room",
        };

    private static List<RoomLoad> Rooms(
        FloorLayout layout,
        ZoneLoading loads,
        List<(FloorZone Zone, UseLoad Loading)> loaded
    )
    {
        Dictionary<Space, UseLoad> applied = new(ReferenceEqualityComparer.Instance);
        foreach (
            var (zone, loading) in loaded.Where(one => one.Zone.Room is not null).OrderBy(one => one.Zone.Plan.Area)
        )
        {
            applied[zone.Room!] = loading;
        }

        var roofs = new BoxIndex<(FloorZone Zone, UseLoad Loading)>(
            loaded.Where(one => one.Zone.Kind == ZoneKind.Roof),
            one => one.Zone.Bounds
        );
        return
        [
            .. from room in layout.Rooms
            let space = room.Space
            let loading = RoofUnder(room) ?? applied.GetValueOrDefault(space) ?? loads.Of(room)
            where loading is not null
            select new RoomLoad(
                space.File,
                space.Id,
                space.GlobalId,
                space.Title,
                space.Storey?.Name ?? "",
                room.Plan.IsEmpty ? null : room.Plan.Area,
                loading.Name,
                loading.Udl,
                loading.Match?.Row!.Concentrated,
                IsAssumed(loading)
            ),
        ];

        UseLoad? RoofUnder(Room room)
        {
            if (!room.Match.YieldsToRoof || room.Plan.IsEmpty)
            {
                return null;
            }

            var level = room.Space.Body.Bounds.Min.Z;
            var near = roofs.Query(room.Plan.Bounds.Between(level - Sizes.FloorBuildUp, level + Sizes.FloorBuildUp));
            return near.FirstOrDefault(one => one.Zone.Plan.Intersect(room.Plan).Area > room.Plan.Area / 2).Loading;
        }
    }
}
