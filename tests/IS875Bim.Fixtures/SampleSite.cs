using System.Text;
using IS875Bim.Ifc;
using IS875Bim.Loads;
using IS875Bim.Model;
using IS875Bim.Samples;
using IS875Bim.Settings;
using IS875Bim.Standard.Imposed;
using IS875Bim.Survey;
using IS875Bim.Survey.Stage;
using static IS875Bim.Samples.Outlines;

namespace IS875Bim.Fixtures;

/// <summary>
/// A sample model, measured, as dwellings in open country with a basic wind speed of 50 m/s and the ground at level 0.
/// </summary>
internal sealed record SampleSite(LoadContext Context, Building Building)
{
    public static SampleSite Of(
        SampleModel sample,
        double? groundSnow = null,
        SampleOptions? options = null,
        DeadSettings? dead = null
    )
    {
        using var project = IfcProject.Open(
            new MemoryStream(Encoding.UTF8.GetBytes(sample.ToIfc(options))),
            "sample.ifc"
        );
        var settings = new ProjectSettings
        {
            Site = new()
            {
                Vb = 50,
                Terrain = 2,
                Occupancy = Occupancy.Dwelling,
                GroundSnow = groundSnow,
            },
            Geometry = new() { GroundLevel = 0 },
            Dead = dead ?? new(),
        };
        var survey = SurveyStage.Measure(project.Model, settings);
        return new(new(project.Model, survey, settings), Assert.Single(survey.Buildings));
    }

    public Element this[string name] => Building.Elements.First(element => element.Name == name);

    public LoadContext With(Func<ProjectSettings, ProjectSettings> change) =>
        Context with
        {
            Settings = change(Context.Settings),
        };

    /// <summary>10 × 6 m, with a cellar 3 m deep on a raft of 0.3 m, and one storey above.</summary>
    public static SampleModel Basement()
    {
        var model = new SampleModel();
        model.Storey("Cellar", -3);
        model.Storey("Ground", 0);
        model.Slab(Rect(0, 0, 10, 6), top: -3, thickness: 0.3).Named("Raft");
        model.Walls(Rect(0, 0, 10, 6), height: 5.85, bottom: -3)[0].Named("South wall");
        model.Slab(Rect(0.2, 0.2, 9.8, 5.8)).Named("Floor");
        model.Slab(Rect(0, 0, 10, 6), top: 3).Named("Roof");
        return model;
    }
}
