using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Loads;
using IS875Bim.Loads.Dead;
using IS875Bim.Loads.Wind;
using IS875Bim.Model;
using IS875Bim.Standard.Combinations;
using IS875Bim.Structure.TakeDown;
using IS875Bim.Survey;

namespace IS875Bim.Structure.Combinations;

/// <summary>
/// The worst strength combination of one code for each effect on an element. The largest values of its loads are added,
/// wherever on the element each acts. Local wind coefficients are left out, and the imposed load is not reduced.
/// </summary>
internal sealed class GoverningLoads
{
    /// <summary>In kN. A smaller net uplift is not reported.</summary>
    private const double LeastUplift = 0.01;

    private readonly SiteSurvey _survey;
    private readonly BuildingLoads _loads;
    private readonly LoadCombination[] _lines;
    private readonly LoadCombination[] _linesWithSnow;
    private readonly Dictionary<Element, double> _stretch;

    /// <summary>Elements under equal loads share one result.</summary>
    private readonly Dictionary<(string Effect, Actions Actions), CombinedLoad> _known = [];

    public GoverningLoads(LoadContext context, Building building, BuildingLoads loads)
    {
        (_survey, _loads) = (context.Survey, loads);
        _linesWithSnow =
        [
            .. CombinationLists
                .WithSnow(context.Settings.Special.Combinations)
                .Where(line => line.State != LimitState.Serviceability && line.Terms.All(term => Knows(term.Load)))
                .Select(line => line.With(LoadKind.Crane, 0)),
        ];
        _lines = [.. _linesWithSnow.Where(line => !line.Has(LoadKind.Snow))];
        _stretch = building
            .Roof.Surfaces.GroupBy(surface => surface.Element)
            .ToDictionary(
                surfaces => surfaces.Key,
                surfaces => surfaces.Sum(surface => surface.Area) / surfaces.Sum(surface => surface.Plan.Area)
            );
    }

    /// <summary>
    /// Whether the model gives this load. It gives no crane loads, so their term is left out of a line.
    /// </summary>
    public static bool Knows(LoadKind load) =>
        load is LoadKind.Dead or LoadKind.Imposed or LoadKind.Snow or LoadKind.Wind or LoadKind.Crane;

    public IReadOnlyList<CombinedLoad> Of(Element element)
    {
        List<CombinedLoad> found = [];
        var dead = _loads.Dead.GetValueOrDefault(element);
        var (imposed, snow) = (
            _loads.Imposed.GetValueOrDefault(element)?.Udl,
            _loads.Snow.GetValueOrDefault(element)?.Max
        );
        var (down, up, across) = WindOn(_loads.Wind.GetValueOrDefault(element));
        if (
            dead is not null
            && (imposed ?? snow ?? down) is not null
            && PlanWeight(element, dead) is var (heaviest, lightest)
        )
        {
            found.Add(Worst("downward", "kN/m²", new(heaviest, imposed ?? 0, snow, Math.Max(0, down ?? 0))));
            if (up < 0 && Worst("uplift", "kN/m²", new(-lightest, 0, null, -up.Value)) is { Result.Value: > 0 } uplift)
            {
                found.Add(uplift);
            }
        }

        if (across > 0)
        {
            found.Add(Worst("wind", "kN/m²", new(0, 0, null, across.Value)));
        }

        var bears =
            _survey.KindOf(element)
            is ElementKind.Column
                or ElementKind.Wall
                or ElementKind.Beam
                or ElementKind.Footing
                or ElementKind.Pile;
        if ((bears || found.Count == 0) && _loads.Carried.TryGetValue(element, out var carried))
        {
            found.AddRange(Of(carried, "carried", "carried uplift"));
        }

        return found;
    }

    public IReadOnlyList<CombinedLoad> Of(Support support)
    {
        var carried = new CarriedLoad(support.Dead, support.Imposed, support.Snow)
        {
            ImposedRelief = support.ImposedRelief,
            ImposedUnderSnow = support.ImposedUnderSnow,
            LeastDead = support.LeastDead,
            Wind = support.Wind,
        };
        return [.. Of(carried, "downward", "uplift")];
    }

    /// <summary>
    /// The most that presses, with no imposed load on the cantilevers that relieve it; and any net uplift, with the
    /// least dead load and imposed load on those cantilevers alone.
    /// </summary>
    private IEnumerable<CombinedLoad> Of(CarriedLoad carried, string down, string up)
    {
        // Snow replaces only the imposed load of the roofs that it lies on: the floors below keep theirs.
        var relief = carried.ImposedRelief ?? 0;
        var imposed = (carried.Imposed ?? 0) + relief;
        var withSnow = carried.Snow > 0 ? imposed - (carried.ImposedUnderSnow ?? 0) + carried.Snow : null;
        yield return Worst(down, "kN", new(carried.Dead, imposed, withSnow, carried.Wind?.MaxDown ?? 0));

        var holding = Math.Min(carried.Dead, carried.LeastDead ?? carried.Dead);
        var lifting = new Actions(-holding, relief, null, carried.Wind?.MaxUplift ?? 0);
        Func<LoadKind, double> effect = lifting.Of;
        if (Array.Exists(_lines, line => line.Sum(effect) > LeastUplift))
        {
            yield return Worst(up, "kN", lifting);
        }
    }

    /// <summary>
    /// The extremes of the net pressure on the zones that face up, and the largest size of that on the others.
    /// </summary>
    private static (double? Down, double? Up, double? Across) WindOn(WindLoad? wind)
    {
        (double? down, double? up, double? across) = (null, null, null);
        foreach (var zone in wind?.Zones.Where(zone => !zone.IsLocal) ?? [])
        {
            var facesUp = zone.Outline is [var ring, ..] && FacesUp(ring);
            foreach (var pressure in zone.Cases.SelectMany(windCase => windCase.Pressure))
            {
                if (facesUp)
                {
                    (down, up) = (Math.Max(down ?? pressure, pressure), Math.Min(up ?? pressure, pressure));
                }
                else
                {
                    across = Math.Max(across ?? 0, Math.Abs(pressure));
                }
            }
        }

        return (down, up, across);
    }

    private static bool FacesUp(Vec3[] ring)
    {
        var normal = default(Vec3);
        for (var i = 2; i < ring.Length; i++)
        {
            normal += (ring[i - 1] - ring[0]).Cross(ring[i] - ring[0]);
        }

        return Math.Abs(normal.Z) > 0.1 * normal.Length;
    }

    /// <summary>
    /// The most dead load on a square metre of plan, and the least that presses at right angles on a square metre of
    /// its surface; null for a wall or member, whose weight is no load per area.
    /// </summary>
    private (double Heaviest, double Lightest)? PlanWeight(Element element, DeadLoad dead)
    {
        var kind = _survey.KindOf(element);
        if (
            kind
            is ElementKind.Wall
                or ElementKind.Beam
                or ElementKind.Column
                or ElementKind.Member
                or ElementKind.Railing
                or ElementKind.Chimney
        )
        {
            return null;
        }

        var (area, stretch) = dead.PerArea is null
            ? (element.Body.Footprint.Area, 1)
            : (_survey.IdentityOf(element).BuildUp!.Size.Area, _stretch.GetValueOrDefault(element, 1));
        if (area < 1e-6 || !double.IsFinite(stretch))
        {
            return null;
        }

        var own = Math.Max(
            0,
            (dead.PerArea ?? (dead.Weight / area)) - (dead.Superimposed.Sum(load => load.Force) / area)
        );
        var laid = dead
            .Superimposed.Select(load => load.Plan.InteriorPoint())
            .Select(point =>
                dead.Superimposed.Where(load => load.Plan.Contains(point)).Sum(load => load.Intensity.Value)
            );
        var cosine = 1 / _stretch.GetValueOrDefault(element, 1);
        return (
            (own * stretch) + laid.DefaultIfEmpty(0).Max(),
            Math.Min(own, dead.LeastWeight / area) * stretch * cosine * cosine
        );
    }

    private CombinedLoad Worst(string effect, string unit, Actions exact)
    {
        var actions = new Actions(
            Math.Round(exact.Dead, 4),
            Math.Round(exact.Imposed, 4),
            exact.Snow is { } snow ? Math.Round(snow, 4) : null,
            Math.Round(exact.Wind, 4)
        );
        if (!_known.TryGetValue((effect, actions), out var load))
        {
            Func<LoadKind, double> of = actions.Of;
            var worst = (actions.Snow is null ? _lines : _linesWithSnow).MaxBy(line => line.Sum(of))!;
            _known[(effect, actions)] = load = new(effect, worst.Name, worst.Combine(effect, unit, of));
        }

        return load;
    }

    /// <summary>The size of each load in the sense of the effect; negative where it relieves.</summary>
    private readonly record struct Actions(double Dead, double Imposed, double? Snow, double Wind)
    {
        public double Of(LoadKind load) =>
            load switch
            {
                LoadKind.Dead => Dead,
                LoadKind.Imposed => Imposed,
                LoadKind.Snow => Snow ?? 0,
                LoadKind.Wind => Wind,
                _ => 0,
            };
    }
}
