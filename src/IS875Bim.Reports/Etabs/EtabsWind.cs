using IS875Bim.Geometry.Vectors;
using IS875Bim.Loads.Wind;
using IS875Bim.Reports.Programs;
using IS875Bim.Reports.Tables;
using IS875Bim.Results;
using IS875Bim.Survey;

namespace IS875Bim.Reports.Etabs;

/// <summary>
/// Writes etabs-wind.csv: a load pattern for each wind direction, and for each side of an across-wind force, with its
/// storey forces from the top down. The columns from Story to Y are those of the ETABS table of user wind loads, in its
/// order. That table has one row for a storey's diaphragm, and none for the base.
/// </summary>
internal static class EtabsWind
{
    private static readonly Layout<StoreyRow> Columns = new Layout<StoreyRow>()
        .Number("Building", "", 0, row => row.Building.Number)
        .Text("Load pattern", row => row.Pattern)
        .Text("Story", row => row.Level.Name)
        .Text("Diaphragm", row => row.Diaphragm)
        .Number("Fx", "kN", 2, row => row.Force.X)
        .Number("Fy", "kN", 2, row => row.Force.Y)
        .Number("Mz", "kN-m", 2, row => row.Moment)
        .Number("X", "m", 3, row => row.At.X)
        .Number("Y", "m", 3, row => row.At.Y)
        .Number("Height above ground", "m", 3, row => row.Level.Height)
        .Number("Wind from", "degrees", 0, row => row.From)
        .Text("Axes", row => row.Note is null ? null : row.Building.Axes.Describe(row.Building.Outcome.Model.Origin))
        .Text("Block", row => row.Block)
        .Text("Note", row => row.Note);

    public static void Write(Outcome outcome, Stream output)
    {
        var rows =
            from building in ReportedBuilding.AllOf(outcome)
            from direction in (building.Result.Wind?.Directions ?? []).Index()
            from side in SidesOf(direction.Item)
            from row in Pattern(building, direction.Index, side)
            select row;
        CsvTable.Write(Columns.Table("User wind loads", rows), output);
    }

    private static int[] SidesOf(WindDirection direction) => direction.AcrossShear > 0 ? [1, -1] : [0];

    private static string PatternName(Vec2 along, int side) =>
        (Math.Abs(along.X) > Math.Abs(along.Y) ? (along.X > 0 ? "WX+" : "WX-") : (along.Y > 0 ? "WY+" : "WY-"))
        + (
            side == 0 ? ""
            : side > 0 ? " left"
            : " right"
        );

    private static IEnumerable<StoreyRow> Pattern(ReportedBuilding building, int index, int side)
    {
        var (direction, levels) = (building.Result.Wind!.Directions[index], NamedLevel.AllOf(building));
        var forces = building
            .Result.Blocks.SelectMany(block => ForcesOn(building, block, index, side))
            .ToLookup(force => force.Height > 0);
        var pattern = PatternName(building.Axes.Direction(direction.Towards), side);
        var rows =
            from level in forces[true].GroupBy(force => levels.MinBy(level => Math.Abs(level.Height - force.Height))!)
            orderby level.Key.Height descending
            from floor in level.GroupBy(force => force.Floor).OrderBy(floor => PlanOrder(building, floor.Key)).Index()
            let at = floor.Item.First().At
            select new StoreyRow(building, pattern, level.Key, $"D{ProgramText.Whole(floor.Index + 1)}", direction.From)
            {
                Block = building.Result.Blocks.Count > 1 ? floor.Item.Key.Name : null,
                At = at,
                Force = Sum(floor.Item),
                Moment = floor.Item.Sum(force => (force.At - at).Cross(force.Force)),
            };
        var toBase = Sum(forces[false]);
        var note =
            $"The base takes Fx = {Wording.Fixed(toBase.X, 2)} kN and Fy = {Wording.Fixed(toBase.Y, 2)} kN more, which is in "
            + $"no row. {EditionNote.Of(building.Outcome)}";
        return rows.Select((row, i) => i == 0 ? row with { Note = note } : row);
    }

    /// <summary>As the diaphragms of one storey are numbered in model.e2k.</summary>
    private static (double, double) PlanOrder(ReportedBuilding building, BlockResult block) =>
        EtabsModel.DiaphragmOrder(building.Axes.Point(block.Plan.Centre));

    private static Vec2 Sum(IEnumerable<FloorForce> forces) =>
        forces.Aggregate(default(Vec2), (sum, force) => sum + force.Force);

    /// <summary>The force at the foot of a tower is on the roof of the block under it.</summary>
    private static IEnumerable<FloorForce> ForcesOn(ReportedBuilding building, BlockResult block, int index, int side)
    {
        var direction = block.Wind!.Directions[index];
        var along = building.Axes.Direction(direction.Towards);
        return direction.Storeys.Select(storey => new FloorForce(
            block.StandsOn is { } under && IsAtFoot(storey) ? building.Result.Blocks[under] : block,
            block.StandsOn is null && IsAtFoot(storey) && direction.Storeys.Count > 1 ? 0 : storey.Height,
            building.Axes.Point(storey.At),
            (along * storey.Force) + (along.Left * (side * (storey.AcrossForce ?? 0)))
        ));

        bool IsAtFoot(StoreyForce storey) => (storey.Height - block.Base).AtMost(Sizes.FloorBuildUp);
    }

    private sealed record FloorForce(BlockResult Floor, double Height, Vec2 At, Vec2 Force);

    private sealed record StoreyRow(
        ReportedBuilding Building,
        string Pattern,
        NamedLevel Level,
        string Diaphragm,
        double From
    )
    {
        public string? Block { get; init; }

        public Vec2 At { get; init; }

        public Vec2 Force { get; init; }

        public double Moment { get; init; }

        public string? Note { get; init; }
    }
}
