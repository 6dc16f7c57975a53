using IS875Bim.Loads.Dead;
using IS875Bim.Model;
using IS875Bim.Survey;

namespace IS875Bim.Results.Checks;

/// <summary>Holds the dead load against what the model states, and against what such a building weighs.</summary>
internal static class WeightChecks
{
    private const string StoreyCode = "storey-weight-implausible";

    /// <summary>
    /// A body is unlike what is stated beyond this ratio. Beyond the second, the statement's unit is wrong.
    /// </summary>
    private const double Unlike = 1.5,
        WrongUnit = 8;

    /// <summary>The share of the dead load that may be in doubt, in per cent.</summary>
    private const double MostInDoubt = 2;

    /// <summary>In m. Storeys that are taller weigh more.</summary>
    private const double UsualStorey = 4;

    /// <summary>In m². A smaller storey is a stair head or a tank, and is nearly all wall.</summary>
    private const double Smallest = 40;

    /// <summary>In kN/m², from a bare sheeted roof to thick masonry under a concrete roof.</summary>
    private const double Lightest = 0.03,
        HeaviestLight = 12,
        LightestHeavy = 1,
        Heaviest = 35;

    /// <summary>A storey with the plan of its neighbours weighs the same as they do, within this ratio.</summary>
    private const double LikeNeighbours = 1.7;

    public static IEnumerable<CheckFinding> OfBodies(CheckedBuilding building)
    {
        var stated = building
            .OfKind(
                ElementKind.Wall,
                ElementKind.Slab,
                ElementKind.Roof,
                ElementKind.Beam,
                ElementKind.Column,
                ElementKind.Footing
            )
            .Where(element => element is { Volume: > 0, PartOf: null })
            .Select(element => (Element: element, Load: building.Of(element).Dead))
            .Select(one =>
                (
                    one.Element,
                    Weight: one.Load?.Weight ?? 0,
                    Ratio: one.Load is null ? null : StatedOverWeighed(one.Element, one.Load)
                )
            )
            .Where(one => one.Ratio is > 1 / WrongUnit and < WrongUnit)
            .ToList();
        if (stated.Count == 0 || building.Result.Totals is not { Dead: > 0 } totals)
        {
            yield break;
        }

        var unlike = stated.FindAll(one => one.Ratio is > Unlike or < 1 / Unlike);
        var doubt = unlike.Sum(one => one.Weight * Math.Abs(one.Ratio!.Value - 1));
        var check = new SenseCheck(
            "body-implausible",
            "The part of the dead load by which bodies differ from their layers or quantities",
            100 * doubt / totals.Dead,
            "%",
            null,
            MostInDoubt,
            "the layers and volumes that the model states",
            "bodies that are drawn twice, solid or too thick, or quantities that are stale"
        );
        yield return new(
            check,
            "The bodies are weighed. If they are wrong, give the weights in dead.element_area_weights."
        )
        {
            Elements = [.. unlike.OrderByDescending(one => Math.Round(one.Weight, 3)).Select(one => one.Element)],
            Setting = "dead.element_area_weights",
            LoadAtStake = doubt,
        };
    }

    public static IEnumerable<CheckFinding> OfStoreys(CheckedBuilding building)
    {
        var storeys = Storeys(building).FindAll(storey => storey.Area >= Smallest && storey.Weight > 0);
        const string Advice =
            "Look at that storey in the report's model, and leave out what is not building with geometry.exclude.";
        if (storeys.Count > 0)
        {
            var checks = storeys.ConvertAll(AgainstItsKind);
            yield return new(
                checks.Find(check => !check.Holds)
                    ?? checks.MaxBy(check => Math.Round(check.Value / check.High!.Value, 3))!,
                Advice
            )
            {
                Setting = "geometry.exclude",
            };
        }

        // The lowest and the highest storey differ from the rest in any building.
        var ratios = Enumerable
            .Range(1, Math.Max(0, storeys.Count - 3))
            .Where(i => storeys[i].IsLike(storeys[i - 1]) && storeys[i].IsLike(storeys[i + 1]))
            .Select(i =>
                (storeys[i].Name, Ratio: Ratio(storeys[i].PerArea, storeys[i - 1].PerArea, storeys[i + 1].PerArea))
            )
            .ToList();
        if (ratios.Count > 0)
        {
            var (name, ratio) = ratios.MaxBy(one => Math.Round(Math.Abs(Math.Log(one.Ratio)), 3));
            var check = new SenseCheck(
                StoreyCode,
                $"The dead load of '{name}' over that of the storey beside it",
                ratio,
                "",
                1 / LikeNeighbours,
                LikeNeighbours,
                "the storeys next to it",
                "elements that are doubled or missing there, or a transfer floor"
            );
            yield return new(check, Advice) { Setting = "geometry.exclude" };
        }
    }

    /// <summary>
    /// To the neighbour that it is most like, so that one odd storey does not make its neighbours odd.
    /// </summary>
    private static double Ratio(double own, double below, double above) =>
        Math.Abs(Math.Log(own / below)) < Math.Abs(Math.Log(own / above)) ? own / below : own / above;

    /// <summary>By its layers, else by its exported volume; null where the model states neither.</summary>
    private static double? StatedOverWeighed(Element element, DeadLoad load)
    {
        var layers = element.Layers.Sum(layer => layer.Thickness ?? 0);
        var weighed = load.Layers.Take(element.Layers.Count).Sum(layer => layer.Thickness ?? 0);
        if (layers > 0 && weighed > 0)
        {
            // A body that is thinner on average may be ribbed, hollow or tapered.
            return Math.Min(1, layers / weighed);
        }

        return (element.Properties.Find("NetVolume") as double?) / element.Volume;
    }

    private static SenseCheck AgainstItsKind(StoreyWeight storey)
    {
        var most = (storey.IsHeavy ? Heaviest : HeaviestLight) * Math.Max(1, storey.Height / UsualStorey);
        return new(
            StoreyCode,
            $"The dead load of '{storey.Name}' per m² of floor",
            storey.PerArea,
            "kN/m²",
            storey.IsHeavy && storey.IsCovered ? LightestHeavy : Lightest,
            most,
            storey.IsHeavy ? "buildings of concrete and masonry" : "buildings of steel and timber",
            "massing, earth or duplicates that are weighed; hollow members drawn solid; or a wrong material"
        );
    }

    /// <summary>Footings and the lowest floor are in no storey. What stands on the roof is in the highest.</summary>
    private static List<StoreyWeight> Storeys(CheckedBuilding building)
    {
        var floors = building.Building.Floors;
        int StoreyOf(Body body) =>
            body.Role is StructuralRole.Beam or StructuralRole.Deck or StructuralRole.Finish
                ? floors.Nearest(body.Level) - 1
                : Math.Min(floors.Under(body.Bottom), floors.Count - 2);
        double WeightOf(Body body) => body.Parts.Sum(part => part.Share * building.Of(part.Element).Dead?.Weight ?? 0);

        var bodies = building.Building.Bodies.Where(body => body.Role != StructuralRole.Footing).ToLookup(StoreyOf);
        List<StoreyWeight> storeys = [];
        foreach (var (index, (floor, above)) in floors.Zip(floors.Skip(1)).Index())
        {
            var weight = bodies[index].Sum(WeightOf);
            var heavy = bodies[index].Where(body => body.Family is MaterialFamily.Concrete or MaterialFamily.Masonry);
            var covered = above.AreaWhere(patch => patch.Deck == PatchDeck.Slab);
            var area = Math.Max(covered, floor.AreaWhere(patch => patch.Over == Overhead.Indoors));
            storeys.Add(
                new(floor.Name, above.Level - floor.Level, area, weight)
                {
                    IsHeavy = heavy.Sum(WeightOf) > weight / 2,
                    IsCovered = covered > area / 2,
                }
            );
        }

        return storeys;
    }

    /// <summary>A storey's walls and columns with the floor or roof over them, in m, m² and kN.</summary>
    private sealed record StoreyWeight(string Name, double Height, double Area, double Weight)
    {
        public bool IsHeavy { get; init; }

        public bool IsCovered { get; init; }

        public double PerArea => Weight / Area;

        public bool IsLike(StoreyWeight other) =>
            Math.Abs(Math.Log(Area / other.Area)) < 0.3 && Math.Abs(Math.Log(Height / other.Height)) < 0.3;
    }
}
