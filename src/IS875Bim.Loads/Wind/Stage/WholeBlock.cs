using IS875Bim.Loads.Wind.Pressures;
using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Standard;
using IS875Bim.Standard.Wind;
using IS875Bim.Standard.Wind.Dynamics;
using IS875Bim.Standard.Wind.Pressures;

namespace IS875Bim.Loads.Wind.Stage;

/// <summary>
/// Sets the three methods side by side for one wind on one block, and reports the storey forces that govern.
/// </summary>
/// <param name="worksheet">The block, with its surfaces loaded.</param>
/// <param name="walls">Null for a structure without walls.</param>
/// <param name="sway">The response of this block or of a tower on it; null where neither is wind-sensitive.</param>
internal sealed class WholeBlock(WindWorksheet worksheet, WallTable? walls, DynamicResponse? sway)
{
    private readonly WindSite site = worksheet.Site;
    private readonly ForceCoefficients coefficients = new(worksheet);

    private double Foot => site.Block.Base;

    public WindDirection Under(DragTally tally)
    {
        var heading = tally.Heading;
        var cf = coefficients.In(heading);
        tally.Working.Add(Shear("V pressures", tally.Forces, "Σ Cp A pd + F′", site.Cite("7.3.1", "6.2.1")));
        var byCf = cf is null ? null : ByForceCoefficient(tally, cf);
        var (method, statics) = StaticForces(tally, byCf);
        var gustFactors = sway?.GustFactors(heading.BuildingFrom);
        var byGust = gustFactors is null ? null : ByGustFactor(tally, cf ?? FromWallTable(heading), gustFactors(Foot));
        if (!site.CarriesBlocks && sway?.SheddingFrequency(tally) is { } shedding)
        {
            tally.Working.Add(shedding);
        }

        var onceClad = site.Building.LacksWalls ? OnceClad(tally, gustFactors?.Invoke(Foot)) : null;
        var forces = new BlockForces(tally.Forces, byCf, statics, byGust, sway?.AcrossWind(worksheet, tally), onceClad);
        var gustGoverns = byGust?.Total > statics.Total;
        if (byCf?.Total > Math.Max(statics.Total, byGust?.Total ?? 0) && method != ShearMethod.ForceCoefficient)
        {
            WarnOfLargerCf();
        }

        var storeys = Storeys(heading, forces, gustFactors);
        return new()
        {
            From = heading.From,
            Theta = heading.Theta,
            Towards = heading.Towards,
            BaseShear = storeys[0].Shear,
            BaseShearOnceClad = onceClad?.Total,
            Method = gustGoverns ? ShearMethod.GustFactor : method,
            OverturningMoment = Math.Max(
                statics.MomentAbout(Foot),
                byGust?.MomentAbout(Foot) ?? double.NegativeInfinity
            ),
            AcrossShear = forces.Across?.Total,
            AcrossMoment = forces.Across?.MomentAbout(Foot),
            RoofUplift = tally.Uplift,
            Profile = Profile(heading),
            Storeys = storeys,
            Working =
            [
                heading.FramePressure(site.Top),
                .. tally.Working.DistinctBy(figure => (figure.Symbol, figure.Value)),
            ],
            WallCpe = walls?.Summary(heading),
        };
    }

    private static Figure Shear(
        string symbol,
        LevelForces forces,
        string formula,
        Clause clause,
        params Figure[] inputs
    ) => new(symbol, forces.Total, "kN", clause) { Formula = formula, Inputs = inputs };

    private (ShearMethod, LevelForces) StaticForces(DragTally tally, LevelForces? byCf)
    {
        var takesCf =
            byCf is not null && (coefficients.IsLattice || site.Settings.Method == WindMethod.ForceCoefficient);
        var (method, forces) = takesCf ? (ShearMethod.ForceCoefficient, byCf!) : (ShearMethod.Pressures, tally.Forces);
        if (
            sway is null
            && site is { IsClad: true, Settings.StiffBuildingReduction: true, Rules.HasStiffBuildingFactor: true }
        )
        {
            var factor = DraftAlongWind.StiffBuildingFactor;
            forces = forces.Times(factor.Value);
            tally.Working.Add(Shear("V stiff building", forces, "Cdyn V", factor.Clause, factor));
        }

        return (method, forces);
    }

    private void WarnOfLargerCf() =>
        site.Diagnostics.Add(
            Diagnostic.Warning(
                "wind-cf-larger",
                $"The force coefficient gives {site.Title} a larger base shear than the pressure coefficients, which the storey forces follow. Choose the method."
            ) with
            {
                Setting = "wind.method",
            }
        );

    /// <summary>Null for an open structure, whose members carry their own coefficients.</summary>
    private Figure? FromWallTable(Heading heading)
    {
        if (walls?.Summary(heading) is not { } cpe)
        {
            return null;
        }

        var table = site.Cite("Table 5", "Table 4");
        site.Diagnostics.Add(
            Diagnostic.Warning(
                "wind-cf-assumed",
                $"The gust factor method takes Cf of {site.Building.Name} as windward minus leeward Cpe of {table}. {site.Cite("Fig. 4", "Fig. 4").Place} may give more, and the storey forces grow with it: read it at a/b and h/b."
            ) with
            {
                Setting = "wind.cf",
            }
        );
        return new("Cf", cpe.Windward - cpe.Leeward, "", table) { Formula = "windward Cpe - leeward Cpe" };
    }

    private LevelForces ByForceCoefficient(DragTally tally, Figure cf)
    {
        var forces = tally.Under(
            slice => DragArea(tally, slice, cf),
            height => tally.Heading.FramePressure(height).Value
        );
        tally.Working.Add(
            Shear("V force coefficient", forces, "Σ Cf Ae pd", site.Cite("7.4", "6.3"), cf, FrontalArea(tally))
        );
        return forces;
    }

    private LevelForces ByGustFactor(DragTally tally, Figure? cf, Figure gustFactor)
    {
        var heading = tally.Heading;
        var forces = InGusts(tally, slice => DragArea(tally, slice, cf), gustFactor);
        var formula = $"Σ Cf Ae 0.6 {heading.DynamicSpeed(site.Top).Symbol}² {gustFactor.Symbol} / 1000";
        Figure[] inputs = cf is null ? [gustFactor] : [cf, FrontalArea(tally), gustFactor];
        tally.Working.Add(gustFactor);
        tally.Working.Add(Shear("V gust factor", forces, formula, site.Cite("10.2", "8.3"), inputs));
        return forces;
    }

    private LevelForces InGusts(DragTally tally, Func<int, double> dragArea, Figure gustFactor) =>
        tally
            .Under(dragArea, height => DesignWind.Pressure(tally.Heading.DynamicSpeed(height), site.Edition).Value)
            .Times(tally.Heading.Interference * gustFactor.Value);

    /// <summary>
    /// Windward less leeward Cpe of Table 5 on the outline of the frame, a sloping roof's included; by the gust factor
    /// method where that gives more.
    /// </summary>
    private LevelForces OnceClad(DragTally tally, Figure? gustFactor)
    {
        var slices = worksheet.Bands.Slices;
        double Greatest(DragTally side) =>
            WindSite.NotFlat(Enumerable.Range(0, slices.Count).Max(side.BreadthOnceClad));
        var breadth = Greatest(tally);
        var depth = Greatest(worksheet.Tallies[(tally.Heading.Index + 1) % 4]);
        var theta = breadth >= depth ? 0 : 90;
        var row = Walls.External(
            Math.Max(breadth, depth),
            Math.Min(breadth, depth),
            site.Height,
            theta,
            site.Edition,
            new()
        );
        var (windward, leeward) = theta == 0 ? (row.A, row.B) : (row.C, row.D);
        double DragArea(int i) =>
            (windward.Value - leeward.Value) * tally.BreadthOnceClad(i) * (slices[i].Top - slices[i].Bottom);

        var forces = tally.Under(DragArea, height => tally.Heading.FramePressure(height).Value);
        var inGusts = gustFactor is null ? forces : InGusts(tally, DragArea, gustFactor);
        forces = inGusts.Total > forces.Total ? inGusts : forces;
        tally.Working.Add(
            Shear("V once clad", forces, "Σ (windward Cpe - leeward Cpe) A pd", windward.Clause, windward, leeward)
        );
        return forces;
    }

    private Figure FrontalArea(DragTally tally)
    {
        var area = Enumerable.Range(0, worksheet.Bands.Slices.Count).Sum(slice => FrontalArea(tally, slice));
        return new("Ae", area, "m²", Clause.Measured);
    }

    private double FrontalArea(DragTally tally, int slice) =>
        coefficients.IsLattice ? site.Settings.Solidity!.Value * tally.Outline(slice) : tally.FrontalArea(slice);

    private double DragArea(DragTally tally, int slice, Figure? cf) =>
        cf is null
            ? tally.OpenDrag(slice)
            : (cf.Value * FrontalArea(tally, slice)) + (site.IsClad ? tally.OpenDrag(slice) : 0);

    private List<PressureBand> Profile(Heading heading)
    {
        List<PressureBand> bands = [];
        foreach (var top in worksheet.Bands.Tops.Where(top => top > Foot + HeightBands.Tolerance))
        {
            var speed = heading.Speed(top, site.Size);
            var k2 = speed.Inputs.First(factor => factor.Symbol == "k2").Value;
            var (pz, pd) = (DesignWind.Pressure(speed).Value, heading.FramePressure(top).Value);
            bands.Add(new(bands.Count == 0 ? Foot : bands[^1].Top, top, k2, speed.Value, pz, pd));
        }

        return bands;
    }

    /// <summary>
    /// The shear at a level is the larger of the static one and the one with that level's G (10.2). The forces are the
    /// steps between the shears, so that an analysis which applies them finds each.
    /// </summary>
    private StoreyForce[] Storeys(Heading heading, BlockForces forces, Func<double, Figure>? gustFactors)
    {
        var levels = worksheet.Bands.Levels;
        double[]? factors = gustFactors is null ? null : [.. levels.Select(level => gustFactors(level.Z).Value)];
        var storeys = new StoreyForce[levels.Count];
        var shearAbove = 0.0;
        for (var i = storeys.Length - 1; i >= 0; i--)
        {
            var (statics, gust) = (forces.Static.ShearUnder(i), forces.Gust?.ShearUnder(i) * factors?[i] / factors?[0]);
            var (shear, governing) = gust > statics ? (gust.Value, forces.Gust!) : (statics, forces.Static);
            var offset = Math.Clamp(governing.OffsetOf(i), -heading.Breadth / 2, heading.Breadth / 2);
            var at = worksheet.Plan.Centre + (heading.Towards.Left * offset);
            storeys[i] = new(levels[i].Name, levels[i].Z, shear - shearAbove, shear, at)
            {
                PressureForce = forces.Pressures[i],
                CfForce = forces.ForceCoefficient?[i],
                GustForce = forces.Gust?[i],
                GustFactor = factors?[i],
                ForceOnceClad = forces.OnceClad?[i],
                AcrossForce = forces.Across?[i],
                AcrossShear = forces.Across?.ShearUnder(i),
            };
            shearAbove = shear;
        }

        return storeys;
    }

    /// <summary>The forces by each method; the static ones are the chosen of the first two.</summary>
    private sealed record BlockForces(
        LevelForces Pressures,
        LevelForces? ForceCoefficient,
        LevelForces Static,
        LevelForces? Gust,
        LevelForces? Across,
        LevelForces? OnceClad
    );
}
