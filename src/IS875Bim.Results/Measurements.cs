using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;
using IS875Bim.Survey;

namespace IS875Bim.Results;

/// <summary>The results of the geometry stage alone: the document without its loads.</summary>
internal static class Measurements
{
    public static AnalysisResults Of(BuildingModel model, SiteSurvey survey) =>
        new()
        {
            Project = model.ProjectName,
            Files = model.Files,
            Origin = model.Origin,
            North = Compass.Azimuth(survey.North, new(0, 1)),
            Buildings = [.. survey.Buildings.Select(building => Of(building, survey.North))],
            Elements = [.. model.Elements.Select(element => Of(element, survey.Placings[element.Index]))],
            Raised = [.. model.Diagnostics, .. survey.Diagnostics],
            Diagnostics = [],
        };

    private static BuildingResult Of(Building building, Vec2 north) =>
        new()
        {
            Name = building.Name,
            GroundLevel = building.GroundLevel.Value,
            Length = building.Length.Value,
            Width = building.Width.Value,
            EavesHeight = building.EavesHeight.Value,
            TopHeight = building.TopHeight,
            Enclosure = building.Enclosure,
            GroundSource = building.GroundLevel.Given is null ? building.GroundSource : "given",
            Plan = building.Plan,
            PlanArea = building.Footprint.Area,
            FillRatio = double.IsFinite(building.FillRatio) ? building.FillRatio : 0,
            IsRound = building.IsRound,
            Levels = building.Levels,
            Measured = Replaced(building),
            Roof = new(building.Roof.Form.Value, building.Roof.Slope)
            {
                RidgeAzimuth = building.Roof.RidgeDirection is { } ridge ? Compass.Azimuth(ridge, north) % 180 : null,
                Overhang = building.Roof.Overhang,
                Spans = building.Roof.Spans,
                Planes = Planes(building, north),
            },
            Openings = building.Openings,
            Blocks = [.. building.Blocks.Select(BlockResult.Of)],
        };

    private static MeasuredValues? Replaced(Building building)
    {
        var measured = new MeasuredValues(
            Replaced(building.GroundLevel),
            Replaced(building.Length),
            Replaced(building.Width),
            Replaced(building.EavesHeight),
            Replaced(building.Roof.Form),
            building.Openings.Cpi == building.Openings.MeasuredCpi ? null : building.Openings.MeasuredCpi
        );
        return measured is (null, null, null, null, null, null) ? null : measured;
    }

    private static T? Replaced<T>(Derived<T> value)
        where T : struct => value.Given is null ? null : value.Measured;

    private static RoofPlane[] Planes(Building building, Vec2 north) =>
        [
            .. building
                .Roof.Surfaces.Where(surface => !surface.Plan.IsEmpty)
                .GroupBy(surface => new PlaneKey(
                    surface.Kind,
                    Math.Round(surface.Plane.Gradient.X, 3),
                    Math.Round(surface.Plane.Gradient.Y, 3),
                    Math.Round(surface.Plane.HeightAt(building.Plan.Centre), 2)
                ))
                .Select(group => new RoofPlane(
                    group.Key.Kind,
                    group.First().Plane.Slope,
                    group.Key is { RiseX: 0, RiseY: 0 } ? null : Compass.Azimuth(-group.First().Plane.Gradient, north),
                    group.Sum(surface => surface.Area),
                    group.Min(surface => surface.Bottom) - building.GroundLevel.Value,
                    group.Max(surface => surface.Top) - building.GroundLevel.Value
                ))
                .OrderByDescending(plane => Math.Round(plane.Area, 3)),
        ];

    private static ElementResult Of(Element element, Placing placing) =>
        new()
        {
            File = element.File,
            Id = element.Id,
            GlobalId = element.GlobalId,
            Type = element.Class,
            Name = element.Name,
            Tag = element.Tag.Length == 0 ? null : element.Tag,
            PartOf = element.PartOf?.GlobalId,
            Kind = placing.Kind,
            KindBecause = placing.Identity.Reason,
            ClassKind = placing.Kind == element.Kind ? null : element.Kind,
            Role = placing.Building is null ? null : placing.Identity.Role,
            Building = placing.Building,
            LeftOutBecause = placing.LeftOutBecause,
            Storey = element.Storey?.Name,
            Volume = element.Volume,
            Exterior = placing.Exterior.Value,
            MeasuredExterior = Replaced(placing.Exterior),
        };

    private sealed record PlaneKey(RoofSurfaceKind Kind, double RiseX, double RiseY, double Height);
}
