using IS875Bim.Loads.Wind.Facades;
using IS875Bim.Loads.Wind.Notes;
using IS875Bim.Loads.Wind.Pressures;
using IS875Bim.Loads.Wind.Roofs;
using IS875Bim.Model;
using IS875Bim.Standard;
using IS875Bim.Survey;

namespace IS875Bim.Loads.Wind.Stage;

/// <summary>Applies Part 3 to one building, block by block, in the four directions along each block's axes.</summary>
internal static class WindStage
{
    public static WindResult Apply(LoadContext context, Building building)
    {
        var climate = new WindClimate(context.Settings);
        var blocks = new LoadedBlock[building.Blocks.Count];

        // From the top down: a tower comes after its podium in the list, and its wind passes through it.
        for (var i = blocks.Length - 1; i >= 0; i--)
        {
            var towers = blocks.Where((_, other) => building.Blocks[other].StandsOn == i).ToList();
            blocks[i] = Load(new(new WindSite(context, climate, building, i)), towers);
        }

        var winds = Array.ConvertAll(blocks, block => block.Wind);
        IEnumerable<Diagnostic> diagnostics =
        [
            .. SiteNotes.Of(climate, context.Settings),
            .. ShapeNotes.OfBuilding(building, climate),
            .. blocks.SelectMany(block => ShapeNotes.OfBlock(block.Worksheet, block.Wind)),
            .. blocks.SelectMany(block => block.Worksheet.Site.Diagnostics),
        ];
        var elements = ElementLoads.Together(blocks.Select(block => block.Worksheet.Elements));
        return new(
            elements,
            BlockSums.Of(building, winds),
            [.. diagnostics.DistinctBy(diagnostic => diagnostic.Message)]
        )
        {
            Blocks = winds,
        };
    }

    public static IEnumerable<Diagnostic> CheckSettings(LoadContext context) => IdleSettings.Of(context);

    private static LoadedBlock Load(WindWorksheet worksheet, List<LoadedBlock> towers)
    {
        var site = worksheet.Site;
        var walls = LoadSurfaces(worksheet);
        var own = new DynamicResponse(worksheet);
        var sway = towers.Select(tower => tower.Sway).OfType<DynamicResponse>().MaxBy(response => response.Height);
        if (sway is null && own.IsSensitive)
        {
            sway = own;
            site.Diagnostics.AddRange(own.Warnings());
        }

        var whole = new WholeBlock(worksheet, site.IsClad ? walls : null, sway);
        var wind = new BuildingWind
        {
            Vb = site.Climate.Vb.Value,
            Working =
            [
                .. Factors(worksheet),
                .. sway is null || sway == own ? own.Screening : sway.ScreeningForBlockUnder,
            ],
            WindSensitive = sway is not null,
            Directions = [.. worksheet.Tallies.OrderBy(tally => tally.Heading.BuildingFrom).Select(whole.Under)],
        };
        var carried = towers.ConvertAll(tower => (tower.Worksheet.Site.Block, tower.Wind));
        return new(worksheet, BlockSums.Carrying(site.Block, MeasuredInputs.Marked(wind), carried), sway);
    }

    /// <summary>Returns the walls' table; null for a structure without walls.</summary>
    private static WallTable? LoadSurfaces(WindWorksheet worksheet)
    {
        var friction = new Friction(worksheet);
        var walls = worksheet.Site.HasRooms ? new WallTable(worksheet) : null;
        if (walls is not null)
        {
            new WallLoading(worksheet, walls).Load();
        }

        new FreeWallLoading(worksheet).Load();
        foreach (var canopy in new RoofLoading(worksheet, walls).Load())
        {
            friction.OnCanopy(canopy);
        }

        new MemberLoading(worksheet).Load();
        if (worksheet.Site.IsClad && !worksheet.Site.Block.IsRound)
        {
            friction.OnBuilding();
        }

        return walls;
    }

    private static IEnumerable<Figure> Factors(WindWorksheet worksheet)
    {
        var (site, climate) = (worksheet.Site, worksheet.Site.Climate);
        var speeds = worksheet.Headings.Select(heading => heading.Speed(site.Top, site.Size));
        var k3 = speeds
            .Select(speed => speed.Inputs.First(factor => factor.Symbol == "k3"))
            .MaxBy(factor => factor.Value)!;
        var whose = site.Building.Blocks.Count > 1 ? site.Block.Name : null;
        Figure[] ratios =
        [
            new("h/w", site.Height / site.Width, "", Clause.Measured) { Note = whose },
            new("l/w", site.Length / site.Width, "", Clause.Measured) { Note = whose },
        ];
        return
        [
            climate.Vb,
            climate.K1,
            k3,
            .. climate.CoastalFactors,
            .. site.FrameReductions(theta: 0),
            .. site.HasRooms ? [.. ratios, site.Building.Openings.CpiWorking] : ratios,
        ];
    }

    /// <summary>A block's wind, with the response that it has or that it shares with a tower on it.</summary>
    private sealed record LoadedBlock(WindWorksheet Worksheet, BuildingWind Wind, DynamicResponse? Sway);
}
