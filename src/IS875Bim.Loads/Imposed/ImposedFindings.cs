using IS875Bim.Geometry.Indexing;
using IS875Bim.Geometry.Regions;
using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Standard.Imposed;
using IS875Bim.Survey;

namespace IS875Bim.Loads.Imposed;

/// <summary>Reports what the imposed loads of one building rest on, one diagnostic for each cause.</summary>
internal sealed class ImposedFindings(LoadContext context, Building building, FloorLayout layout, ZoneLoading loads)
{
    /// <summary>In kN/m²: the least allowance for light partitions (Part 2, 3.1.2).</summary>
    private const double LeastPartitions = 1;

    /// <summary>Offices with less inner wall than this, in m per m² of floor, have not been divided yet.</summary>
    private const double OpenPlan = 0.05;

    private static readonly Cause Paving = Cause.Raise(
        "paving-not-loaded",
        $"Slabs on the ground outside the building get no imposed load."
    );

    private static readonly Cause Shapeless = Cause.Raise(
        "room-without-shape",
        $"Rooms that have no shape cannot be placed, so the floor under them is loaded as floor in no room."
    );

    private static readonly Cause Floorless = Cause.Raise(
        "room-without-floor",
        $"Rooms have no floor under them in the model, so their load is on no element."
    );

    private static readonly Cause Overlapping = Cause.Raise(
        "rooms-overlap",
        $"Rooms of different uses overlap, as the areas of an area plan do. The floor takes the heavier use."
    );

    private static readonly Cause LiftMachines = Cause.Raise(
        "lift-machine-room",
        $"Lift machine rooms are loaded as plant rooms, but Part 2, 3.1, note 9 asks for the lift maker's loads."
    );

    private static readonly Cause Undivided = Cause.Raise(
        "floor-undivided",
        $"Floors could not be cut into their rooms, and take the general load all over."
    );

    private static readonly Cause NoPartitions = Cause.Raise(
        "partitions-none",
        $"Office floors have no allowance for undrawn light partitions. Part 2, 3.1.2 asks for at least 1 kN/m²."
    );

    private readonly ImposedSettings _settings = context.Settings.Imposed;
    private readonly Findings _findings = new();

    public IReadOnlyList<Diagnostic> Of(List<(FloorZone Zone, UseLoad Loading)> loaded)
    {
        foreach (var (zone, loading) in loaded)
        {
            foreach (var cause in Causes(zone, loading))
            {
                Add(cause, zone, zone.Plan.Area * loading.Udl.Value);
            }
        }

        foreach (
            var zone in layout.Zones.Where(zone =>
                zone.Kind == ZoneKind.Paving && !_settings.Elements.Names(zone.Floor.Element, out _)
            )
        )
        {
            _findings.Add(Paving, zone.Floor.Element, null);
        }

        layout.Undivided.ForEach(floor => _findings.Add(Undivided, floor.Element, null));
        foreach (var room in layout.Rooms)
        {
            if (layout.Overlaps.Contested(room) is > 0 and var load)
            {
                _findings.Add(Overlapping, room.Space, load);
            }
        }

        NoteRoomsWithoutFloor(
            new(loaded.Select(one => one.Zone.Room).OfType<Space>(), ReferenceEqualityComparer.Instance)
        );
        NotePartitions([.. loaded.Where(one => IsOffice(one.Loading.Match)).Select(one => one.Zone)]);
        return _findings.Diagnostics;
    }

    private static bool IsOffice(RoomMatch? match) =>
        match?.Row?.Key.StartsWith("office.room", StringComparison.Ordinal) == true;

    private static Cause Unrecognised(FloorZone zone, FloorUse row) =>
        zone.Room is null
            ? Cause.Raise(
                "floor-use-assumed",
                $"Floor that lies in no recognised room is loaded as '{row.Description}'."
            )
            : Cause.Raise(
                "room-unknown",
                $"Rooms whose names do not tell their use are loaded as '{row.Description}'."
            );

    private void Add(Cause cause, FloorZone zone, double load)
    {
        if (zone.Room is null)
        {
            _findings.Add(cause, zone.Floor.Element, load);
        }
        else
        {
            _findings.Add(cause, zone.Room, load);
        }
    }

    private IEnumerable<Cause> Causes(FloorZone zone, UseLoad loading)
    {
        if (loading.Assumption is { } assumption)
        {
            yield return assumption;
        }

        if (loading.Match is not { Row: { } row } match || (zone.Kind == ZoneKind.Strip && !match.Assumed))
        {
            yield break;
        }

        if (match.Assumed)
        {
            yield return Unrecognised(zone, row) with
            {
                Assumed = row.Description,
            };
        }
        else if (match.Doubt is { } doubt && zone.Room is { } room)
        {
            var taken = $"The room '{room.Title}' is loaded as '{row.Description}'";
            var doubtful = Cause.Raise("room-doubtful", $"{taken}, which is doubtful: {doubt}.");
            yield return doubtful with
            {
                Name = room.Title,
                Assumed = row.Description,
            };
        }

        if (match.Use == RoomUses.LiftMachine && !(zone.Room is { } space && _settings.RoomLoads.Names(space, out _)))
        {
            yield return LiftMachines;
        }
        else if (row.IsMinimum && loading.Udl.Clause == row.Clause)
        {
            yield return Cause.Raise("load-to-be-calculated", $"Table 1 gives only a minimum for '{row.Description}'.");
        }

        if (match.Use == "office" && _settings.SeparateStorage is null && IsOffice(match))
        {
            var reason = row.Key == "office.room" ? "has a store" : "has no store";
            yield return Cause.Raise(
                "office-storage-assumed",
                $"Offices are loaded as '{row.Description}', because the building {reason}."
            );
        }
    }

    /// <summary>Partitions are surely still to come where hardly any are drawn.</summary>
    private void NotePartitions(List<FloorZone> offices)
    {
        if (offices.Count == 0 || _settings.PartitionWeight is not null)
        {
            return;
        }

        var drawn = building
            .Elements.Where(element =>
                context.Survey.KindOf(element) == ElementKind.Wall
                && !context.Survey.Placings[element.Index].Exterior.Value
            )
            .Sum(wall => wall.Bounds.Size.XY.Length);
        var isOpenPlan = drawn < OpenPlan * offices.Sum(zone => zone.Plan.Area);
        var cause = NoPartitions with { Severity = isOpenPlan ? Severity.Warning : Severity.Info };
        offices.ForEach(zone => _findings.Add(cause, zone.Floor.Element, LeastPartitions * zone.Plan.Area));
    }

    private void NoteRoomsWithoutFloor(HashSet<Space> loaded)
    {
        var floors = new BoxIndex<FloorZone>(layout.Zones, zone => zone.Bounds);
        foreach (
            var room in layout.Rooms.Where(room =>
                !loaded.Contains(room.Space)
                && room.Match.Use is not ("shaft" or "stair" or RoomUses.Roof or RoomUses.None)
            )
        )
        {
            if (room.Plan.IsEmpty)
            {
                _findings.Add(Shapeless, room.Space, null);
                continue;
            }

            var (point, level) = (room.Plan.InteriorPoint(), room.Space.Body.Bounds.Min.Z);
            var near = floors.Query(
                room.Plan.Bounds.Between(level - LoadedSurface.BuildUp, level + LoadedSurface.BuildUp)
            );
            if (!near.Any(zone => zone.Plan.Contains(point)))
            {
                _findings.Add(Floorless, room.Space, room.Plan.Area * loads.Of(room)?.Udl.Value);
            }
        }
    }
}
