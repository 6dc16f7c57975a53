using IS875Bim.Geometry.Indexing;
using IS875Bim.Geometry.Regions;
using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Survey.Classification;
using IS875Bim.Survey.Materials;

namespace IS875Bim.Survey.Site;

/// <summary>Finds the buildings of a model, and gives each element to one of them or leaves it out.</summary>
internal sealed class SitePlan
{
    private readonly ProjectSettings _settings;
    private readonly Paving _paving;
    private readonly CompoundWalls _compoundWalls;
    private readonly Neighbourhood _neighbourhood;

    public SitePlan(BuildingModel model, ProjectSettings settings, Classified classified)
    {
        _settings = settings;
        LeftOut = [.. classified.LeftOut];
        var ground = model.Elements.Where(element => LeftOut[element.Index] == Exclusion.Terrain);
        var terrain = new GroundSurface(model.Terrain.Concat(ground.Select(element => element.Body)));
        var rooms = new BoxIndex<Space>(model.Spaces.Where(space => !space.Body.IsEmpty), space => space.Body.Bounds);
        Grounds = new(model, terrain);
        _compoundWalls = new(classified.Contacts, terrain);
        _paving = new(classified.Contacts, terrain, rooms, _compoundWalls);

        var found = Find(classified.Kept);
        Share(classified.Kept, found);
        Buildings = found.FindAll(building => building.Elements.Count > 0);
        _neighbourhood = new(Buildings);
    }

    /// <summary>Largest plan first.</summary>
    public List<DetachedBuilding> Buildings { get; }

    /// <summary>By <see cref="Element.Index"/>; null for an element that a building has.</summary>
    public Exclusion?[] LeftOut { get; }

    public GroundLevel Grounds { get; }

    /// <summary>A room without a shape goes with its storey's elements.</summary>
    public DetachedBuilding BuildingOf(Space space) =>
        !space.Body.IsEmpty
            ? _neighbourhood.Nearest(space.Body.Bounds.Plan)
            : Buildings.Find(building => building.Elements.Exists(one => one.Element.Storey == space.Storey))
                ?? Buildings[0];

    private List<DetachedBuilding> Find(IReadOnlyList<ClassifiedElement> elements)
    {
        var buildings = InParallel
            .Map(Cluster.Of(elements), cluster =>
                DetachedBuilding.In(WithoutSiteWorks(cluster), Grounds, _settings.Geometry.GroundLevel)
            )
            .SelectMany(found => found)
            .OrderByDescending(building => Math.Round(building.Footprint.Area, 1))
            .ThenByDescending(building =>
                building.Inside.Count == 0 ? 0 : Math.Round(building.Inside[^1].Top - building.Ground, 2)
            )
            .ToList();
        if (buildings.Count > 0)
        {
            return buildings;
        }

        var shaped = elements.Where(one => !one.Element.Body.IsEmpty).ToList();
        var classed = shaped.FindAll(one => one.Kind != ElementKind.Other);
        return shaped.Count > 0
            ? [DetachedBuilding.OfLoose(classed.Count > 0 ? classed : shaped)]
            : throw new InputException(
                "No building element is left to measure: all are terrain, planting, demolished, or excluded in the "
                    + "settings. Check geometry.exclude and geometry.kinds."
            );
    }

    /// <summary>
    /// Buildings are looked for without these, so that a drive is no canopy and a side passage no room.
    /// </summary>
    private Cluster WithoutSiteWorks(Cluster cluster)
    {
        var ground = _settings.Geometry.GroundLevel ?? Grounds.Of(cluster.Plan, cluster.Elements).Z;
        var highestCover = cluster.Elements.Max(one => one.Role == EnvelopeRole.Cover ? one.Top : double.MinValue);
        var rest = cluster.Elements.FindAll(one =>
            one.Identity.IsGiven
            || !(_paving.MayBeDrive(one, ground) || _compoundWalls.MayBeOne(one.Body, ground, highestCover))
        );
        return rest.Count == 0 ? cluster : cluster with { Elements = rest };
    }

    private void Share(IReadOnlyList<ClassifiedElement> elements, List<DetachedBuilding> buildings)
    {
        var neighbourhood = new Neighbourhood(buildings);
        var plots = buildings.ToDictionary(
            building => building,
            building => building.Plot(),
            (IEqualityComparer<DetachedBuilding>)ReferenceEqualityComparer.Instance
        );
        var materials = new MaterialFinder(_settings.Dead);
        var verdicts = InParallel.Map(elements, one =>
        {
            var building = neighbourhood.Nearest(one.Bounds.Plan);
            var exclusion = ExclusionOf(one, plots[building]);
            var placed = _compoundWalls.IsOne(one.Body, plots[building]) ? AsCompoundWall(one) : one;
            var made = exclusion is null ? placed.With(materials.AddTo(placed.Identity, placed.Element)) : placed;
            return (Building: building, Exclusion: exclusion, Element: made);
        });
        foreach (var (one, verdict) in elements.Zip(verdicts))
        {
            LeftOut[one.Element.Index] = verdict.Exclusion;
            if (verdict.Exclusion is null)
            {
                verdict.Building.Elements.Add(verdict.Element);
            }
        }
    }

    private Exclusion? ExclusionOf(ClassifiedElement one, Plot plot)
    {
        if (one.Identity.IsGiven || one.Element.Body.IsEmpty || IsLoadedBySettings(one.Element))
        {
            return null;
        }

        return _paving.IsPaving(one, plot) ? Exclusion.Paving : StrayProxies.WhyLeftOut(one, plot);
    }

    private static ClassifiedElement AsCompoundWall(ClassifiedElement wall) =>
        wall.As(
            wall.Identity with
            {
                IsCompoundWall = true,
                Reason = "it is a compound or garden wall: it stands on the ground outside, and holds nothing up",
            }
        );

    /// <summary>Paving that the engineer gives a use is wanted in the results.</summary>
    private bool IsLoadedBySettings(Element element) =>
        _settings.Imposed.Elements.Keys.Any(pattern => Selector.Matches(pattern, element));
}
