using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Survey.Checks;
using IS875Bim.Survey.Classification;
using IS875Bim.Survey.Rooms;
using IS875Bim.Survey.Site;

namespace IS875Bim.Survey.Stage;

/// <summary>
/// The survey: decides what each element is, finds the buildings and measures each. It trusts shapes, not labels.
/// </summary>
internal static class SurveyStage
{
    public static SiteSurvey Measure(BuildingModel read, ProjectSettings settings)
    {
        var (rooms, classified) = InParallel.Both(
            () => RoomFinder.Find(read, settings.Imposed),
            () => ElementClassifier.Classify(read, settings.Geometry)
        );
        var model = read with { Spaces = rooms.Rooms };
        var north = NorthOf(model, settings.Geometry);
        var site = new SitePlan(model, settings, classified);
        var spaces = model.Spaces.ToLookup(site.BuildingOf);
        var surveyor = new BuildingSurveyor(settings, model.Storeys, site.Grounds, north);
        var names = Names(site.Buildings, model);
        var surveyed = InParallel.Map([.. site.Buildings.Index()], entry =>
        {
            var (i, building) = entry;
            return surveyor.Measure(building, i + 1, names[i].Name, names[i].Facility, [.. spaces[building]]);
        });
        var placings = Placings(model, settings, site, surveyed);
        SiteSurvey survey = new(
            [.. surveyed.Select(one => one.Building)],
            placings,
            north,
            [
                .. surveyed.SelectMany(one => one.Diagnostics),
                .. ClassificationNotes.Of(model, placings, site.LeftOut),
                .. new FileAlignment(model, classified.Files).Check(),
                .. ProjectWarnings.Of(model, settings, site.Buildings.Count),
                .. rooms.Diagnostics,
            ]
        );
        return ImpliedFills.AddTo(survey);
    }

    private static Vec2 NorthOf(BuildingModel model, GeometrySettings settings) =>
        settings.North is { } degrees
            ? new(Math.Sin(double.DegreesToRadians(degrees)), Math.Cos(double.DegreesToRadians(degrees)))
            : model.North ?? new Vec2(0, 1);

    /// <summary>The model's name for each building, numbered where that does not tell them apart.</summary>
    private static List<(string Name, Facility? Facility)> Names(List<DetachedBuilding> buildings, BuildingModel model)
    {
        var facilities = buildings.ConvertAll(building =>
            building
                .Elements.Select(one => one.Element.Storey?.Facility)
                .OfType<Facility>()
                .CountBy(facility => facility)
                .OrderByDescending(count => count.Value)
                .Select(count => count.Key)
                .Concat(model.Facilities)
                .FirstOrDefault()
        );
        var names = facilities.ConvertAll(facility =>
            string.IsNullOrWhiteSpace(facility?.Name) ? "Building" : facility.Name.Trim()
        );
        var uses = names.CountBy(name => name).ToDictionary();
        return
        [
            .. names.Select(
                (name, i) => (uses[name] > 1 ? FormattableString.Invariant($"{name} ({i + 1})") : name, facilities[i])
            ),
        ];
    }

    private static Placing[] Placings(BuildingModel model, ProjectSettings settings, SitePlan site, Surveyed[] surveyed)
    {
        var placings = new Placing[model.Elements.Count];
        foreach (var element in model.Elements.Where(element => site.LeftOut[element.Index] is not null))
        {
            var reason = site.LeftOut[element.Index]!.Reason;
            placings[element.Index] = new(ElementIdentity.Claimed(element), null, new(false), reason);
        }

        foreach (var (i, building) in site.Buildings.Index())
        {
            var floors = new FloorKinds(surveyed[i].Building);
            foreach (var one in building.Elements)
            {
                bool? given =
                    Selector.MatchesAny(settings.Geometry.Interior, one.Element) ? false
                    : Selector.MatchesAny(settings.Geometry.Exterior, one.Element) ? true
                    : null;
                var identity = one.Identity with { Floor = floors.Of(one.Element, one.Identity) };
                placings[one.Element.Index] = new(identity, i, new(surveyed[i].Exterior.Contains(one.Element), given));
            }
        }

        return placings;
    }
}
