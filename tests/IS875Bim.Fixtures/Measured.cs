using IS875Bim.Ifc;
using IS875Bim.Model;
using IS875Bim.Samples;
using IS875Bim.Settings;
using IS875Bim.Survey;
using IS875Bim.Survey.Stage;
using IS875Bim.Testing;

namespace IS875Bim.Fixtures;

/// <summary>A model that has been written, read and put through the geometry stage.</summary>
internal sealed record Measured(BuildingModel Model, SiteSurvey Survey)
{
    public Building Building => Assert.Single(Survey.Buildings);

    public IEnumerable<string> Codes => Survey.Diagnostics.Select(diagnostic => diagnostic.Code);

    public static Measured Of(SampleModel sample, ProjectSettings? settings = null, SampleOptions? options = null)
    {
        using var folder = new ScratchFolder();
        return Of(sample.Save(folder.PathOf("sample.ifc"), options), settings);
    }

    /// <summary>Several files as one project. Each is named after its model.</summary>
    public static Measured Together(
        ProjectSettings? settings,
        params (SampleModel Model, SampleOptions? Options)[] files
    )
    {
        using var folder = new ScratchFolder();
        return Read(
            [.. files.Select(file => file.Model.Save(folder.PathOf($"{file.Model.Name}.ifc"), file.Options))],
            settings
        );
    }

    public static Measured Of(string path, ProjectSettings? settings = null) => Read([path], settings);

    private static Measured Read(string[] paths, ProjectSettings? settings)
    {
        using var project = IfcProject.Open(paths, null, CancellationToken.None);
        var survey = SurveyStage.Measure(project.Model, settings ?? new());
        return new(project.Model, survey);
    }

    /// <summary>
    /// A box 10 × 6 m with 3 m walls (96 m²) under a 150 mm slab. Its walls run anticlockwise from the south.
    /// </summary>
    public static (SampleModel Model, SampleElement[] Walls) Box()
    {
        var model = new SampleModel();
        return (model, Storey(model, Outlines.Rect(0, 0, 10, 6)));
    }

    /// <summary>Walls 3 m high with a 150 mm slab on top.</summary>
    public static SampleElement[] Storey(SampleModel model, Xy[] outline, double bottom = 0)
    {
        model.Slab(outline, bottom + 3.15);
        return model.Walls(outline, bottom: bottom);
    }

    public double WallArea(WallSurfaceKind kind) =>
        Building.Walls.Where(wall => wall.Kind == kind).Sum(wall => wall.Patch.Area);

    public double RoofPlan(RoofSurfaceKind kind) =>
        Building.Roof.Surfaces.Where(surface => surface.Kind == kind).Sum(surface => surface.Plan.Area);

    public Placing PlacingOf(SampleElement element) =>
        Survey.Placings[Model.Elements.Single(read => read.GlobalId == element.GlobalId).Index];

    public void AssertSize(double length, double width, double eaves, double top)
    {
        Assert.Equal(length, Building.Length.Value, 0.005);
        Assert.Equal(width, Building.Width.Value, 0.005);
        Assert.Equal(eaves, Building.EavesHeight.Value, 0.005);
        Assert.Equal(top, Building.TopHeight, 0.005);
    }

    public void AssertAreas(double wall, double openings)
    {
        Assert.Equal(wall, Building.Openings.WallArea, 0.05);
        Assert.Equal(openings, Building.Openings.OpeningArea, 0.01);
    }
}
