using IS875Bim.Geometry.Vectors;
using IS875Bim.Standard;
using IS875Bim.Standard.Wind.Pressures;

namespace IS875Bim.Loads.Wind.Pressures;

/// <summary>The coefficients of a clad building's walls: Table 5, or Table 19 for a round plan.</summary>
internal sealed class WallTable
{
    private readonly WindWorksheet worksheet;
    private readonly Effect[][] sides = [];
    private readonly Effect[][] strips = [];
    private readonly FacadeCoefficients[] dragRows = [];
    private readonly Dictionary<Vec2, Effect[]> facets = [];

    public WallTable(WindWorksheet worksheet)
    {
        this.worksheet = worksheet;
        var site = worksheet.Site;
        if (site.Block.IsRound)
        {
            Array.ForEach(worksheet.Tallies, tally => tally.Working.AddRange(Around(0), Around(90), Around(180)));
            return;
        }

        var rows = Array.ConvertAll(worksheet.Headings, heading => site.WallRow(heading.Theta));
        sides =
        [
            .. Enumerable
                .Range(0, 4)
                .Select(side => Array.ConvertAll(worksheet.Headings, heading => OnSide(side, heading))),
        ];
        dragRows = Array.ConvertAll(worksheet.Headings, heading => site.DragRow(heading.Theta));
        strips = Array.ConvertAll(worksheet.Headings, heading =>
            new[] { new Effect(heading, rows[heading.Index].Local, worksheet.Cpi) }
        );
        foreach (var (tally, row) in worksheet.Tallies.Zip(rows))
        {
            tally.Working.AddRange(row.A, row.B, row.C, row.D, row.Local);
        }

        Effect OnSide(int side, Heading heading)
        {
            var row = rows[heading.Index];
            Figure[] fromWindward = heading.Theta == 0 ? [row.A, row.D, row.B, row.C] : [row.C, row.A, row.D, row.B];
            return new(heading, fromWindward[(side - heading.Index + 4) % 4], worksheet.Cpi);
        }
    }

    /// <summary>The effects on a face with this local normal. The first four are those of the four headings.</summary>
    public Effect[] On(Vec2 normal) =>
        sides.Length > 0 ? sides[Heading.SideOf(normal)]
        : facets.TryGetValue(normal, out var known) ? known
        : facets[normal] = OnFacet(normal);

    /// <summary>The effect on the strip at the edge that a wind reaches first.</summary>
    public Effect[] OnStrip(int heading) => strips[heading];

    /// <summary>
    /// The along-wind force on a face per unit of area and pressure. A skew face counts by its projection, as windward
    /// or leeward wall: the suction of a side wall would pull it against the wind.
    /// </summary>
    public double Drag(Vec2 normal, Heading heading)
    {
        var facing = -normal.Dot(heading.Local);
        if (dragRows.Length == 0)
        {
            return facing * On(normal)[heading.Index].Cp.Value;
        }

        return facing * (facing > 0 ? dragRows[heading.Index].Windward : dragRows[heading.Index].Leeward);
    }

    public FacadeCoefficients Summary(Heading heading) =>
        dragRows.Length > 0 ? dragRows[heading.Index] : new(Around(0).Value, Around(90).Value, Around(180).Value);

    /// <summary>
    /// A round wall meets wind from every side, so each facet also gets the winds that strike it square and that pass
    /// along it.
    /// </summary>
    private Effect[] OnFacet(Vec2 normal)
    {
        var (axis, strongest) = (worksheet.Plan.Axis, worksheet.Strongest(worksheet.Site.Top));
        var outward = (axis * normal.X) + (axis.Left * normal.Y);
        return
        [
            .. worksheet.Headings.Select(heading => new Effect(
                heading,
                Around(double.RadiansToDegrees(Math.Acos(Math.Clamp(-normal.Dot(heading.Local), -1, 1)))),
                worksheet.Cpi
            )),
            new(strongest, Around(0), worksheet.Cpi) { SkewFrom = strongest.AzimuthOf(outward) },
            new(strongest, Around(90), worksheet.Cpi) { SkewFrom = strongest.AzimuthOf(outward.Left) },
        ];
    }

    private Figure Around(double angle)
    {
        var site = worksheet.Site;
        var cpe = Cylinders.Periphery(site.Height, site.Width, angle, site.Edition, site.Nearest);
        return cpe with { Symbol = FormattableString.Invariant($"Cpe {angle:0}°") };
    }
}
