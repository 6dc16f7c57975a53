using System.Collections.Concurrent;
using System.Globalization;
using System.Text.Json;
using IS875Bim.Engine.Tests.Drawings.Buildings;
using IS875Bim.Engine.Tests.Drawings.Figures;
using IS875Bim.Testing;

namespace IS875Bim.Engine.Tests.Drawings;

/// <summary>
/// The loads follow the building, not the way it was drawn. IS875_DRAWINGS sets the number of drawings,
/// IS875_DRAWINGS_ALL=1 takes in the <see cref="KnownFailures"/>, and IS875_DRAWINGS_KEEP names a folder for the files
/// of each drawing that fails and of its plain one.
/// </summary>
public class DrawingTests
{
    private const int QuickShare = 24;
    private const int DifferencesShown = 8;

    private static readonly BuildingKind[] Kinds = Enum.GetValues<BuildingKind>();
    private static readonly ConcurrentDictionary<(BuildingKind, int), FigureSheet> PlainSheets = [];

    public static TheoryData<BuildingKind, int> Mixes
    {
        get
        {
            var count = Environment.GetEnvironmentVariable("IS875_DRAWINGS") is { Length: > 0 } text
                ? int.Parse(text, CultureInfo.InvariantCulture)
                : QuickShare;
            TheoryData<BuildingKind, int> mixes = [];
            for (var i = 0; i < count; i++)
            {
                mixes.Add(Kinds[i % Kinds.Length], i / Kinds.Length);
            }

            return mixes;
        }
    }

    [Theory]
    [MemberData(nameof(Mixes))]
    public void A_drawing_gives_the_loads_of_the_plain_one(BuildingKind kind, int seed)
    {
        var mix = Mix.Generate(kind, seed);
        if (Environment.GetEnvironmentVariable("IS875_DRAWINGS_ALL") != "1")
        {
            mix = mix.Without(habit => KnownFailures.Lists(habit, kind));
        }

        AssertSound(mix.Design);
        if (Differences(mix).Count > 0)
        {
            Assert.Fail(Report(mix, mix.Shrink(smaller => Differences(smaller).Count > 0)));
        }
    }

    /// <summary>
    /// The plain drawing must give the hand sums and every kind of figure, or agreeing with it means nothing.
    /// </summary>
    private static void AssertSound(Design design)
    {
        var plain = Plain(design);
        AssertNear(HandSum.Dead(design), plain["dead"]);
        AssertNear(design.Imposed, plain["imposed"]);
        AssertNear(HandSum.Dead(design), Sum("support at ", ", dead"));
        Assert.Equal(1, plain["buildings"]);
        Assert.Equal(0, plain["unsupported elements"]);

        // Part 3, 7.3.2.2: every design has openings of 5 to 20 %.
        Assert.Equal(0.5, plain["Cpi"]);
        Assert.True(Sum("storey force ", "") > 0, "There are no storey forces.");
        Assert.True(Sum("seismic weight ", "") > 0, "No floor has a seismic weight.");
        if (design.Kind != BuildingKind.School)
        {
            Assert.Equal(1, plain["frames that stand"]);
            Assert.True(Sum("reaction at ", ", dead, vertical") > 0, "The frame has no reactions.");
            Assert.True(Sum("", ", peak") > 0, "No beam has a diagram.");
        }

        double Sum(string start, string end) =>
            plain
                .Names.Where(name => name.StartsWith(start, StringComparison.Ordinal))
                .Where(name => name.EndsWith(end, StringComparison.Ordinal))
                .Sum(name => plain[name]);

        void AssertNear(double expected, double actual) =>
            Assert.Equal(expected, actual, Tolerance.Total.Room(expected, design.SmallLoad));
    }

    private static FigureSheet Plain(Design design) =>
        PlainSheets.GetOrAdd((design.Kind, design.Seed), _ => Analyze(new Drawing(design)));

    /// <summary>A fault that throws is a difference too, so that it shrinks like any other.</summary>
    private static List<string> Differences(Mix mix)
    {
        var drawing = mix.Drawing;
        try
        {
            return Plain(mix.Design).DifferencesIn(Analyze(drawing), mix.Design.SmallLoad);
        }
        catch (Exception fault)
        {
            return [fault.ToString()];
        }
    }

    private static FigureSheet Analyze(Drawing drawing)
    {
        using var folder = new ScratchFolder();
        var files = DrawingFiles.Write(drawing, folder.Root, "model");
        var options = new AnalysisOptions
        {
            SettingsFile = files.Settings,
            Frame = true,
            OutputFolder = folder.PathOf("out"),
            Formats = [OutputFormat.Json],
        };
        LoadAnalysis.Analyze(files.Models, options);

        using var json = JsonDocument.Parse(File.ReadAllText(folder.PathOf("out/results.json")));
        var results = new ResultsDocument(json.RootElement, drawing, files);
        var sheet = new FigureSheet();
        new BuildingFigures(results, sheet).Read();
        new BeamFigures(results, sheet).Read();
        return sheet;
    }

    private static string Report(Mix whole, Mix smallest)
    {
        var differences = Differences(smallest);
        List<string> lines =
        [
            $"{smallest}: {differences.Count} figures differ.",
            .. differences.Take(DifferencesShown),
        ];
        lines.Add($"It was shrunk from {string.Join(" + ", whole.Habits)}.");
        if (Environment.GetEnvironmentVariable("IS875_DRAWINGS_KEEP") is { Length: > 0 } folder)
        {
            var name = $"{smallest.Design.Kind}-{smallest.Seed}";
            DrawingFiles.Write(new Drawing(smallest.Design), folder, $"{name}-plain");
            var kept = DrawingFiles.Write(smallest.Drawing, folder, name);
            lines.Add($"is875 analyze {string.Join(' ', kept.Models)} --settings {kept.Settings} --frame");
        }

        return string.Join('\n', lines);
    }
}
