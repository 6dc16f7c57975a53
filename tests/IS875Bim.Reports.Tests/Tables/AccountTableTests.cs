using IS875Bim.Reports.Tables;
using IS875Bim.Structure;

namespace IS875Bim.Reports.Tests.Tables;

public class AccountTableTests
{
    [Fact]
    public void Floors_that_are_alike_share_a_row_and_a_rule_is_printed_once()
    {
        var floor = new AccountLine("floor-missing", "Plan") { Found = "100" };
        AccountLine[] lines =
        [
            floor with
            {
                Where = "G",
                Found = "90",
                Result = AccountResult.Fails,
            },
            floor with
            {
                Where = "1",
            },
            floor with
            {
                Where = "2",
            },
            floor with
            {
                Where = "3",
            },
            new AccountLine("beams-missing", "Spans").HasNothingToMeasure("No slab"),
        ];

        var rows = AccountTables.Account(lines).Rows.Select(row => string.Join('|', row.Select(cell => cell.Text)));

        Assert.Equal(["Plan|G|90|FAILS", "|1 to 3|100|holds", "Spans||No slab|nothing to measure"], rows);
    }
}
