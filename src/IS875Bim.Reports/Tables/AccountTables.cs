using IS875Bim.Results;
using IS875Bim.Structure;

namespace IS875Bim.Reports.Tables;

/// <summary>The layouts of a building's account.</summary>
internal static class AccountTables
{
    public const string Note =
        "What must be true of any building. A void is a well, shaft or court that is meant to have no slab.";

    public static Layout<FloorAreas> Floors { get; } =
        new Layout<FloorAreas>()
            .Text("Floor", floor => floor.Name)
            .Number("Level", "m", 2, floor => floor.Level)
            .Sum("Plan", "m²", 1, floor => floor.Area)
            .Sum("Loaded", "m²", 1, floor => floor.Loaded)
            .Sum("Voids", "m²", 1, floor => floor.Voids)
            .Sum("Not drawn", "m²", 1, floor => floor.Undrawn)
            .Sum("Slab with no load", "m²", 1, floor => floor.Unloaded);

    public static Layout<AccountLine> Lines { get; } =
        new Layout<AccountLine>()
            .Text("Must hold", line => line.Rule)
            .Text("Floor", line => line.Where)
            .Text("Found", line => line.Found)
            .Text("Result", line => line.Result switch
                {
                    AccountResult.Holds => "holds",
                    AccountResult.Fails => BuildingTables.Fails,
                    _ => "nothing to measure",
                });

    /// <summary>For the report: floors that are alike share a row, and a rule is printed once.</summary>
    public static Table Account(IEnumerable<AccountLine> account)
    {
        List<AccountLine> rows = [];
        AccountLine? first = null;
        foreach (var line in account)
        {
            var isSameRule = line.Rule == first?.Rule;
            if (isSameRule && line.Found == first!.Found && line.Result == first.Result)
            {
                rows[^1] = rows[^1] with { Where = $"{first.Where} to {line.Where}" };
                continue;
            }

            rows.Add(isSameRule ? line with { Rule = "" } : line);
            first = line;
        }

        return Lines.Table("The account", rows);
    }
}
