using System.Globalization;
using System.Text.Json;
using IS875Bim.Engine.Tests.Drawings.Buildings;

namespace IS875Bim.Engine.Tests.Drawings.Figures;

/// <summary>Reads the totals, storeys, supports and frame, and names each by its position in the design.</summary>
internal sealed class BuildingFigures(ResultsDocument results, FigureSheet sheet)
{
    /// <summary>A height within this of a floor is that floor, in m: more than a slab, and less than a sill.</summary>
    private const double FloorReach = 0.3;

    private readonly Design design = results.Drawing.Design;

    public void Read()
    {
        foreach (var building in results.Root.Items("buildings"))
        {
            sheet.Add("buildings", 1, Tolerance.Exact);
            sheet.Add("Cpi", building.Number("openings.cpi"), Tolerance.Exact);
            ReadWeights(building);
            ReadWind(building);
            ReadSupports(building);
            ReadFrame(building);
            ReadReactions(building);
        }
    }

    private static int Nearest(double[] lines, double place) =>
        lines.Index().MinBy(line => Math.Abs(line.Item - place)).Index;

    private void ReadWeights(JsonElement building)
    {
        sheet.Add("dead", building.Number("totals.dead"), Tolerance.Total);
        sheet.Add("imposed", building.Number("totals.imposed"), Tolerance.Total);
        sheet.Add("seismic weight", building.Number("seismicWeight.total"), Tolerance.Total);
        foreach (var floor in building.Items("seismicWeight.floors"))
        {
            sheet.Add($"seismic weight {LevelName(floor.Number("level"))}", floor.Number("weight"), Tolerance.Storey);
        }
    }

    private void ReadWind(JsonElement building)
    {
        foreach (var direction in building.Items("wind.directions"))
        {
            var wind = $"wind from {results.InDesign(direction.Number("from"))}";
            sheet.Add($"base shear, {wind}", direction.Number("baseShear"), Tolerance.Total);
            sheet.Add($"roof uplift, {wind}", direction.Number("roofUplift"), Tolerance.Storey);
            foreach (var storey in direction.Items("storeys"))
            {
                var level = LevelName(building.Number("groundLevel") + storey.Number("height"));
                sheet.Add($"storey force {level}, {wind}", storey.Number("force"), Tolerance.Storey);
            }
        }
    }

    private void ReadSupports(JsonElement building)
    {
        foreach (var support in building.Items("supports"))
        {
            var place = results.PartDrawnBy(support)?.Place ?? "nothing drawn";
            sheet.Add("unsupported elements", support.Flag("unsupported") ? 1 : 0, Tolerance.Exact);
            sheet.Add($"support at {place}, dead", support.Number("dead"), Tolerance.Member);
            sheet.Add($"support at {place}, imposed", support.Number("imposed"), Tolerance.Member);
        }
    }

    private void ReadFrame(JsonElement building)
    {
        sheet.Add("frames that stand", building.Flag("frame.stands") ? 1 : 0, Tolerance.Exact);
        foreach (var loadCase in building.Items("frame.cases"))
        {
            AddForce($"load on the frame, {CaseName(loadCase.Text("name"))}", [loadCase], Tolerance.Storey);
        }
    }

    private void ReadReactions(JsonElement building)
    {
        var columns = building.Items("frame.joints").ToDictionary(joint => joint.Number("id"), NearestColumn);
        var groups = building
            .Items("frame.reactions")
            .GroupBy(reaction => $"reaction at {columns[reaction.Number("joint")]}, {CaseName(reaction.Text("case"))}");
        foreach (var group in groups)
        {
            AddForce(group.Key, [.. group], Tolerance.Member);
        }
    }

    /// <summary>The horizontal part is taken by its size, which does not turn with the drawing.</summary>
    private void AddForce(string name, List<JsonElement> forces, Tolerance tolerance)
    {
        double Sum(string key) => forces.Sum(force => force.Number(key));
        sheet.Add($"{name}, vertical", Sum("fz"), tolerance);
        sheet.Add($"{name}, horizontal", double.Hypot(Sum("fx"), Sum("fy")), tolerance);
    }

    private string NearestColumn(JsonElement joint)
    {
        var at = results.InDesign(joint.Number("x"), joint.Number("y"));
        return Design.ColumnPlace(Nearest(design.GridX, at.X), Nearest(design.GridY, at.Y));
    }

    private string LevelName(double z)
    {
        var nearest = Nearest(design.Levels, z);
        return Math.Abs(design.Levels[nearest] - z) < FloorReach
            ? $"at level {nearest}"
            : $"above level {design.Levels.Count(level => level < z) - 1}";
    }

    /// <summary>Only the sign of Cpi names a case, so that a change of its size is told once.</summary>
    private string CaseName(string name)
    {
        if (name.Split(' ') is not ["wind", var azimuth, "cpi", var cpi])
        {
            return name;
        }

        var from = results.InDesign(double.Parse(azimuth, CultureInfo.InvariantCulture));
        return $"wind from {from} with {(cpi.StartsWith('-') ? "suction" : "pressure")} inside";
    }
}
