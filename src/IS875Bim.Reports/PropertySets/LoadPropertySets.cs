using IS875Bim.Model;
using IS875Bim.Results;
using IS875Bim.Settings;
using IS875Bim.Standard.Wind;
using IS875Bim.Survey;
using static System.FormattableString;

namespace IS875Bim.Reports.PropertySets;

/// <summary>The results as property sets on the buildings, rooms and elements of one file.</summary>
internal static class LoadPropertySets
{
    public static IEnumerable<Annotation> For(Outcome outcome, int file)
    {
        var edition = EditionRules.Of(outcome.Settings.Site.Edition).Document;
        var rooms = (outcome.Results.Rooms ?? [])
            .Where(room => room.File == file)
            .Select(room => new Annotation(file, room.Id, ElementSets.Of(room)));
        return OnBuildings(outcome, file, edition).Concat(rooms).Concat(OnElements(outcome, file, edition));
    }

    private static IEnumerable<Annotation> OnElements(Outcome outcome, int file, string edition)
    {
        var (sets, results) = (new ElementSets(edition), outcome.Results);
        var doubtfulWind = results
            .Diagnostics.Where(diagnostic =>
                diagnostic is { Severity: Severity.Warning, Kind.Load: LoadConcerned.Wind }
            )
            .SelectMany(diagnostic => diagnostic.Subjects)
            .ToHashSet();
        var own = results
            .Elements.Where(element => element.File == file)
            .Select(element => (element.Id, Loads: element));
        var copies = outcome
            .Model.Copies.Where(pair => pair.Copy.File == file)
            .Select(pair => (pair.Copy.Id, Loads: results.Elements[pair.Original.Index]));
        foreach (var (id, loads) in own.Concat(copies))
        {
            foreach (var set in sets.Of(loads, doubtfulWind.Contains(new(loads.File, loads.Id, loads.GlobalId))))
            {
                yield return new(file, id, set);
            }
        }
    }

    private static IEnumerable<Annotation> OnBuildings(Outcome outcome, int file, string edition)
    {
        var facilities = outcome.Model.Facilities.Where(facility => facility.File == file).ToList();
        var held = outcome
            .Survey.Buildings.Index()
            .ToLookup(building => Holder(building.Item, file, facilities), building => building.Index);
        foreach (var facility in facilities)
        {
            yield return new(file, facility.Id, Site(outcome.Results, edition));
            var isShared = held[facility].Count() > 1;
            foreach (var index in held[facility])
            {
                var (building, number) = (outcome.Results.Buildings[index], isShared ? Invariant($"_{index + 1}") : "");
                yield return new(file, facility.Id, Envelope("IS875_Envelope" + number, building, edition));
                foreach (var (i, block) in building.Blocks.Count > 1 ? building.Blocks.Index() : [])
                {
                    yield return new(
                        file,
                        facility.Id,
                        OfBlock(Invariant($"IS875_Block{number}_{i + 1}"), building, block, edition)
                    );
                }
            }
        }
    }

    /// <summary>The IfcBuilding of this file that stands for a measured building.</summary>
    private static Facility? Holder(Building building, int file, List<Facility> facilities) =>
        building.Facility?.File == file
            ? building.Facility
            : building
                .Elements.Select(element => element.Storey?.Facility)
                .FirstOrDefault(facility => facility?.File == file)
                ?? facilities.Find(facility => facility.GlobalId == building.Facility?.GlobalId)
                ?? facilities.FirstOrDefault();

    private static PropertySet Site(AnalysisResults results, string edition)
    {
        var site = results.Site ?? new();
        var source = results.Buildings.Select(building => building.Wind?.Working).FirstOrDefault() ?? [];
        return new SetBuilder("IS875_Site")
            .Add("Notice", EditionRules.Of(site.Edition).Caveat)
            .Add("City", site.City)
            .Add("Vb_m_per_s", site.Vb)
            .Add("TerrainCategory", site.Terrain)
            .Add("Occupancy", site.Occupancy is { } use ? Spelling.Of(use) : null)
            .Add("GroundSnow_kN_per_m2", site.GroundSnow)
            .Add("North_deg", results.North)
            .Citing(edition, source.Select(figure => figure.Clause).Where(clause => clause.Place.Length > 0));
    }

    private static PropertySet Envelope(string name, BuildingResult building, string edition) =>
        new SetBuilder(name)
            .Add("Building", building.Name)
            .Add("GroundLevel_m", building.GroundLevel)
            .Add("GroundSource", building.GroundSource)
            .Add("Length_m", building.Length)
            .Add("Width_m", building.Width)
            .Add("EavesHeight_m", building.EavesHeight)
            .Add("TopHeight_m", building.TopHeight)
            .Add("HeightToWidth", building.HeightToWidth)
            .Add("LengthToWidth", building.LengthToWidth)
            .Add("RoofForm", Spelling.Of(building.Roof.Form))
            .Add("RoofSlope_deg", building.Roof.Slope)
            .Add("WallArea_m2", building.Openings.WallArea)
            .Add("OpeningArea_m2", building.Openings.OpeningArea)
            .Add("OpeningPercent", building.Openings.Percent)
            .Add("Cpi", building.Openings.Cpi)
            .Add("MaxBaseShear_kN", building.Wind?.Directions.Max(direction => (double?)direction.BaseShear))
            .Add("MaxAcrossWindShear_kN", building.Wind?.Directions.Max(direction => direction.AcrossShear))
            .Add("TotalDead_kN", building.Totals?.Dead)
            .Add("TotalImposed_kN", building.Totals?.Imposed)
            .Add("TotalSnow_kN", building.Totals?.Snow)
            .Add("AssumedDead_kN", building.Totals?.AssumedDead)
            .Add("AssumedImposed_kN", building.Totals?.AssumedImposed)
            .Add("Assumed", building.Totals is { AssumedDead: > 0 } or { AssumedImposed: > 0 })
            .Add("Overridden", building.Measured is not null)
            .Citing(edition, [building.Openings.CpiWorking.Clause]);

    private static PropertySet OfBlock(string name, BuildingResult building, BlockResult block, string edition)
    {
        var directions = block.Wind?.Directions ?? [];
        var clauses = directions.SelectMany(direction => direction.Working).Select(figure => figure.Clause);
        return new SetBuilder(name)
            .Add("Building", building.Name)
            .Add("Block", block.Name)
            .Add("StandsOn", block.StandsOn is { } under ? building.Blocks[under].Name : null)
            .Add("Base_m", block.Base)
            .Add("TopHeight_m", block.Top)
            .Add("EavesHeight_m", block.EavesHeight)
            .Add("Length_m", block.Length)
            .Add("Width_m", block.Width)
            .Add("WindSensitive", block.Wind is { WindSensitive: true })
            .Add("MaxBaseShear_kN", directions.Max(direction => (double?)direction.BaseShear))
            .Add("MaxAcrossWindShear_kN", directions.Max(direction => direction.AcrossShear))
            .Add("MaxOverturningMoment_kNm", directions.Max(direction => (double?)direction.OverturningMoment))
            .Citing(edition, clauses.Where(clause => clause.Place.Length > 0));
    }
}
