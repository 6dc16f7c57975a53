using System.Text.Json;
using IS875Bim.Engine.Tests.Drawings.Buildings;
using IS875Bim.Samples;

namespace IS875Bim.Engine.Tests.Drawings.Figures;

/// <summary>
/// Lays the diagrams of all the beams on one line end to end, and reads them between the grid lines. So a continuous
/// beam, its spans and their pieces give the same figures: a span's totals, the load on its first half, and its peak.
/// </summary>
internal sealed class BeamFigures(ResultsDocument results, FigureSheet sheet)
{
    /// <summary>
    /// The peak is the heaviest of so many strips of a span, so that a sliver of the diagram is no peak.
    /// </summary>
    private const int Strips = 8;

    /// <summary>A point load within this of a grid line, in m, stands over the column and bends no beam.</summary>
    private const double OverColumn = 0.4;

    private static readonly string[] Loads = ["dead", "imposed"];

    public void Read()
    {
        var lines =
            from element in results.Root.Items("elements")
            let part = results.PartDrawnBy(element)
            where part?.Trade == Trade.Beam && element.Find("carried.line") is not null
            group element by (part.Place, part.Along);
        foreach (var line in lines)
        {
            var grid = results.Drawing.Design.Grid(line.Key.Along);
            foreach (var (index, span) in new Extent(grid[0], grid[^1]).CutAt(grid).Index())
            {
                ReadSpan($"{line.Key.Place}, span {index + 1}", [.. line], line.Key.Along, span);
            }
        }
    }

    /// <summary>The area of a diagram, whose corners are a place and an intensity, over a stretch.</summary>
    private static double Area(List<Xy> corners, Extent stretch)
    {
        var area = 0.0;
        foreach (var (a, b) in corners.Zip(corners.Skip(1)))
        {
            var low = Math.Max(Math.Min(a.X, b.X), stretch.Low);
            var high = Math.Min(Math.Max(a.X, b.X), stretch.High);
            if (high > low)
            {
                area += (high - low) * double.Lerp(a.Y, b.Y, (((low + high) / 2) - a.X) / (b.X - a.X));
            }
        }

        return area;
    }

    private void ReadSpan(string name, List<JsonElement> beams, Axis along, Extent span)
    {
        var width = span.Size / Strips;
        var strips = new double[Strips];
        foreach (var load in Loads)
        {
            var diagrams = beams.Select(beam => Diagram(beam, load, along)).ToList();
            double Spread(Extent stretch) => diagrams.Sum(diagram => Area(diagram, stretch));
            sheet.Add($"{name}, {load}", Spread(span) + PointLoads(beams, load, along, span), Tolerance.Member);
            for (var i = 0; i < Strips; i++)
            {
                strips[i] += Spread(new Extent(span.Low, span.Low + width).Moved(i * width));
            }
        }

        sheet.Add($"{name}, first half", strips.Take(Strips / 2).Sum(), Tolerance.Member);
        sheet.Add($"{name}, peak", strips.Max() / width, Tolerance.Peak);
    }

    private List<Xy> Diagram(JsonElement beam, string load, Axis along) =>
        [
            .. beam.Items($"carried.line.{load}")
                .Select(corner => new Xy(Place(beam, along, corner[0].GetDouble()), corner[1].GetDouble())),
        ];

    /// <summary>What one piece of the line puts on another is already in the diagrams.</summary>
    private double PointLoads(List<JsonElement> beams, string load, Axis along, Extent span)
    {
        var pieces = beams.Select(beam => beam.Number("id")).ToHashSet();
        var loads =
            from beam in beams
            from point in beam.Items("carried.line.points")
            where !pieces.Contains(point.Number("id"))
            where span.Widened(-OverColumn).Surrounds(Place(beam, along, point.Number("at")))
            select point.Number(load);
        return loads.Sum();
    }

    /// <summary>Turns a distance from the start of a beam into a coordinate of the design.</summary>
    private double Place(JsonElement beam, Axis along, double distance)
    {
        double End(string key)
        {
            var point = beam.Items($"carried.line.{key}");
            var inDesign = results.InDesign(point[0].GetDouble(), point[1].GetDouble());
            return along == Axis.X ? inDesign.X : inDesign.Y;
        }

        return double.Lerp(End("start"), End("end"), distance / beam.Number("carried.line.span"));
    }
}
