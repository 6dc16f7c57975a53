using IS875Bim.Geometry.Regions;
using IS875Bim.Loads;
using IS875Bim.Model;
using IS875Bim.Reports.Programs;
using IS875Bim.Results;
using static IS875Bim.Reports.Wording;

namespace IS875Bim.Reports.Staad;

/// <summary>The dead, imposed and snow cases: floor loads on the levels, and the rest in comments.</summary>
internal sealed class GravityCases(StaadText text, ReportedBuilding building)
{
    /// <summary>How far a bay's range goes past the faces of its beams to take in their centre lines, in m.</summary>
    private const double ToCentreLines = 0.15;

    /// <summary>And how much further a row's range goes, so that no beam is on its very edge.</summary>
    private const double Margin = 0.15;

    /// <summary>The share of its box that a rectangular bay fills, with the corners of columns cut out of it.</summary>
    private const double Rectangular = 0.93;

    private readonly IReadOnlyList<LoadedLevel> _levels = LoadedLevel.AllOf(building);

    /// <summary>
    /// Dead load has the first number, and the floors' imposed load, snow and the roofs' the next three.
    /// </summary>
    public CasesToCombine Write(int first)
    {
        if (building.Result.Totals is not { } totals)
        {
            return new();
        }

        WriteDead(first, totals.Dead);
        return new()
        {
            Dead = [first],
            FloorImposed = WriteAreaCase(first + 1, "Live", "IMPOSED", loads =>
                loads.Imposed is { IsRoof: false } on ? on.Areas : []
            ),
            Snow = WriteAreaCase(first + 2, "Snow", "SNOW", loads => loads.Snow?.Areas ?? []),
            RoofImposed = WriteAreaCase(first + 3, "Roof Live", "ROOF IMPOSED", loads =>
                loads.Imposed is { IsRoof: true } on ? on.Areas : []
            ),
        };
    }

    private static string Row(LoadedLevel level, double intensity, string ranges = "") =>
        $"YRANGE {Short(level.Bottom, 2)} {Short(level.Top, 2)} FLOAD {Short(-intensity)} {ranges} GY";

    private static string Ranges(Region plan, double margin, string x, string z)
    {
        var range = FloorRows.RangeOf(plan).Grown(margin);
        return $"{x} {Short(range.Min.X, 2)} {Short(range.Max.X, 2)} {z} {Short(range.Min.Y, 2)} {Short(range.Max.Y, 2)}";
    }

    private static IEnumerable<string> ByIntensity(IEnumerable<AreaLoad> areas) =>
        from area in areas
        group area.Area by Math.Round(area.Intensity.Value, 2) into equal
        orderby equal.Key descending
        select $"{Fixed(equal.Key, 2)} kN/m² on {Fixed(equal.Sum(), 1)} m²";

    private void WriteDead(int number, double total)
    {
        var loaded = _levels.Where(level => level.Dead > 0).ToList();
        text.Heading($"DEAD LOAD: {Fixed(total, 1)} kN in all");
        text.Comment(
            $"The rows apply {Fixed(loaded.Sum(level => level.Dead), 1)} kN, where beams close every panel: the slabs and "
                + "their finishes. SELFWEIGHT stands for the beams and columns of your model, so leave plates out of it."
        );
        text.Command($"LOAD {Fixed(number, 0)} LOADTYPE Dead TITLE DEAD");
        text.Command("SELFWEIGHT Y -1");
        foreach (var (index, level) in loaded.Index())
        {
            if (index == 0)
            {
                text.Command("FLOOR LOAD");
            }

            text.Comment($"Mean of {Fixed(level.Dead, 1)} kN on {Fixed(level.Area, 1)} m².");
            text.Command(Row(level, level.Dead / level.Area));
        }

        var rest = OffLevels().Where(loads => loads.Dead is { Weight: > 0 }).ToList();
        WriteList(
            "NOT APPLIED, unless SELFWEIGHT holds it:",
            rest.GroupBy(loads => loads.Kind)
                .OrderBy(kind => kind.Key)
                .Select(kind => $"{Words(kind.Key)}: {Fixed(kind.Sum(loads => loads.Dead!.Weight), 1)} kN")
        );
        WriteList(
            "Walls, to add as MEMBER LOAD (each wall is in takeoff.xlsx):",
            from loads in rest
            where loads is { Kind: ElementKind.Wall, Dead.PerLength: not null }
            group loads.Dead!.PerLength!.Value by loads.Storey ?? "no storey" into storey
            select $"{storey.Key}: {Fixed(storey.Min(), 1)} to {Fixed(storey.Max(), 1)} kN/m"
        );
    }

    /// <summary>Returns the case's number, or none if no row applies any of it.</summary>
    private int[] WriteAreaCase(
        int number,
        string type,
        string title,
        Func<ElementResult, IReadOnlyList<AreaLoad>> areasOf
    )
    {
        var total = building.Elements.SelectMany(element => areasOf(element.Loads)).Sum(area => area.Force);
        if (total <= 0)
        {
            return [];
        }

        var levels = (
            from level in _levels
            let areas = level
                .Elements.SelectMany(areasOf)
                .Select(area => area with { Plan = area.Plan.Map(building.Axes.Point) })
            where areas.Any()
            select (Level: level, Rows: FloorRows.Of(areas, level.Area, () => BaysOf(level)))
        ).ToList();
        var applied = levels.Sum(each =>
            (each.Rows.Throughout * each.Level.Area) + each.Rows.OnBays.Sum(bay => bay.Force)
        );
        text.Heading($"{title} LOAD: {Fixed(total, 1)} kN in all");
        text.Comment($"The rows apply {Fixed(applied, 1)} kN, where beams close every panel.");
        if (applied > 0)
        {
            text.Command($"LOAD {Fixed(number, 0)} LOADTYPE {type} TITLE {title}");
            text.Command("FLOOR LOAD");
        }

        levels.ForEach(each => WriteLevel(each.Level, each.Rows));
        WriteList(
            "NOT APPLIED, on the plan of sloping roofs, stairs, landings and ramps:",
            ByIntensity(OffLevels().SelectMany(areasOf))
        );
        return applied > 0 ? [number] : [];
    }

    private void WriteLevel(LoadedLevel level, FloorRows rows)
    {
        if (rows.Throughout > 0)
        {
            text.Command(Row(level, rows.Throughout));
        }

        foreach (var bay in rows.OnBays)
        {
            text.Command(Row(level, bay.Intensity, Ranges(bay.Plan, Margin, "XRANGE", "ZRANGE")));
        }

        WriteList(
            $"NOT APPLIED at Y = {Short(level.Height, 2)} m, as it fills no whole bay. Add as MEMBER LOAD:",
            from patch in rows.Left
            select $"{Fixed(patch.Force, 1)} kN: {Fixed(patch.Intensity, 2)} kN/m² on {Fixed(patch.Plan.Area, 1)} m², within {Ranges(patch.Plan, 0, "X", "Z")}"
        );
    }

    /// <summary>The rectangles that the level's beams and columns close, out to their centre lines.</summary>
    private List<Region> BaysOf(LoadedLevel level)
    {
        var (bottom, top) = (level.Bottom + building.Result.GroundLevel, level.Height + building.Result.GroundLevel);
        var frame =
            from body in building.Shape.Bodies
            where body.IsMember && body.Top > bottom && body.Bottom < top - Margin
            select body.Plan.Map(building.Axes.Point);
        return
        [
            .. from hole in Region.UnionOf(frame).Closed(Margin / 2).Holes()
            where hole.Area >= Rectangular * hole.Bounds.Size.X * hole.Bounds.Size.Y
            orderby Math.Round(hole.Bounds.Min.Y, 1), hole.Bounds.Min.X
            select Region.Rectangle(hole.Bounds.Grown(ToCentreLines)),
        ];
    }

    private IEnumerable<ElementResult> OffLevels() =>
        building
            .Elements.Select(element => element.Loads)
            .Except<ElementResult>(_levels.SelectMany(level => level.Elements), ReferenceEqualityComparer.Instance);

    private void WriteList(string heading, IEnumerable<string> lines)
    {
        var list = lines.ToList();
        foreach (var line in list.Count == 0 ? [] : list.Prepend(heading))
        {
            text.Comment(line);
        }
    }
}
