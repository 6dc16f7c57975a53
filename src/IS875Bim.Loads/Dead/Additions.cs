using IS875Bim.Geometry.Regions;
using IS875Bim.Loads.Imposed;
using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Standard;
using IS875Bim.Standard.Dead;
using IS875Bim.Survey;

namespace IS875Bim.Loads.Dead;

/// <summary>
/// A weight that lies on an element and is not drawn, with its least value in kN and the area that it lies on, unless
/// it lies on a wall.
/// </summary>
internal sealed record Addition(LayerWeight Layer, double Least, AreaLoad? Area);

/// <summary>
/// Places on one building the finishes and tanks of the settings, and the water and fills that it implies.
/// </summary>
internal sealed class Additions
{
    /// <summary>In m². A tank does not stand on a smaller piece of roof, such as a coping or a sunshade.</summary>
    private const double SmallestTankBase = 2;

    /// <summary>
    /// In m. A finish of at least this thickness, or of this weight in kN/m², on chosen floors is a fill.
    /// </summary>
    private const double ThinnestFill = 0.1,
        LightestFill = 2;

    private static readonly Vocabulary<bool> HungCeilings = new([
        (true, "false ceiling*|suspended ceiling*|hung ceiling*"),
    ]);

    private static readonly Cause NoFinishes = Cause.Raise(
        "finishes-none",
        $"The settings add no plaster, floor finish or waterproofing, so bare walls and slabs are too light."
    );

    private readonly List<(FillKind Kind, Region Plan, double Level)> _givenFills = [];
    private readonly LoadContext _context;
    private readonly Building _building;
    private readonly Lazy<FloorLayout> _layout;
    private readonly Dictionary<Element, List<Addition>> _placed = [];

    public Additions(LoadContext context, Building building, Findings findings)
    {
        (_context, _building) = (context, building);
        _layout = new(() =>
            new(
                context.Survey,
                building,
                new(context.Settings.Imposed, context.Settings.Site.Occupancy!.Value, building.Spaces)
            )
        );
        foreach (var finish in context.Settings.Dead.Finishes)
        {
            Lay(finish, null).ForEach(laid => Add(laid.Element, laid.Addition));
        }

        AddUsualFinishes(findings);

        foreach (var tank in context.Settings.Dead.Tanks)
        {
            Place(tank);
        }

        foreach (var fill in building.Fills.Where(fill => !IsGivenAlready(fill)))
        {
            if (FillWeights.Of(fill, context.Settings.Dead, findings) is { } addition)
            {
                Add(fill.Floor, addition);
            }
        }
    }

    public IReadOnlyList<Addition> On(Element element) => _placed.GetValueOrDefault(element) ?? [];

    /// <summary>A finish's weight per m². Refuses one that does not say enough, or says it twice.</summary>
    public static (string Name, Rate Rate) RateOf(FinishSettings finish)
    {
        if (finish.Load is null == finish.Material is null)
        {
            throw new OutsideStandardException(
                $"'{finish.Name}' needs either a load, or a material with its thickness."
            );
        }

        if (finish.On == FinishSurface.Walls && finish.Rooms.Count > 0)
        {
            throw new OutsideStandardException(
                $"'{finish.Name}' lies on walls, which are chosen by elements and not by rooms."
            );
        }

        var substance = finish.Load is { } load
            ? Substance.Given(load, Rate.PerArea)
            : Substances.Named(finish.Material!);
        return (substance.Name, substance.PerArea(finish.Thickness));
    }

    public static bool IsNamed(string pattern, Space room, RoomMatch match) =>
        Selector.Matches(pattern, room) || pattern.Equals(match.Use, StringComparison.OrdinalIgnoreCase);

    private static Figure OnPlan(Figure onSlope, double stretch) =>
        onSlope with
        {
            Symbol = "w on plan",
            Value = onSlope.Value * stretch,
            Formula = "w / cos α",
            Inputs = [onSlope],
        };

    /// <summary>
    /// A false ceiling can be taken down, so it holds nothing against the wind (Part 2, 3.1, note 9). Of what lies on
    /// ceilings, only plaster is part of the slab.
    /// </summary>
    private static bool IsFalseCeiling(FinishSettings finish)
    {
        var substance = finish.Material is { } key
            ? Substances.Named(key)
            : MaterialNames.OfMaterial(finish.Name)?.Substance;
        return substance?.Key is "false-ceiling" or "ceiling-tile"
            || HungCeilings.Read(finish.Name).Count > 0
            || (finish.On == FinishSurface.Ceilings && substance?.Is(Traits.Finish) != true);
    }

    /// <summary>
    /// Whether the settings put a fill or a tank on its floor, or on its lid, so that it is not weighed twice.
    /// </summary>
    private bool IsGivenAlready(ImpliedFill fill) =>
        _givenFills.Exists(given =>
            given.Kind == fill.Kind
            && given.Level > fill.Level - Sizes.FloorBuildUp
            && given.Level < fill.Level + fill.Depth + Sizes.FloorBuildUp
            && given.Plan.Intersect(fill.Plan).Area > fill.Plan.Area / 2
        );

    /// <summary>
    /// Where the settings say nothing of finishes, the usual ones are weighed only to say what is at stake.
    /// </summary>
    private void AddUsualFinishes(Findings findings)
    {
        var settings = _context.Settings.Dead;
        if (settings is { UsualFinishes: false } or { UsualFinishes: null, Finishes.Count: > 0 })
        {
            return;
        }

        var usual = new UsualFinishes(_context.Survey, _building);
        var laid = UsualFinishes.All.SelectMany(finish => Lay(finish, usual)).ToList();
        if (settings.UsualFinishes == true)
        {
            laid.ForEach(one => Add(one.Element, one.Addition));
            return;
        }

        // It is only a note where the model draws more finishes than it lacks.
        var drawn = _building.Elements.Sum(usual.DrawnOn);
        var isWarning = laid.Sum(one => one.Addition.Layer.Weight) > drawn;
        var cause = isWarning ? NoFinishes : NoFinishes with { Severity = Severity.Info };
        laid.ForEach(one => findings.Add(cause, one.Element, one.Addition.Layer.Weight));
    }

    /// <summary>A finish on each element that it lies on; a usual one only on what is bare.</summary>
    private List<(Element Element, Addition Addition)> Lay(FinishSettings finish, UsualFinishes? usual)
    {
        var (name, rate) = RateOf(finish);
        rate = IsFalseCeiling(finish) ? rate with { Lower = 0 } : rate;
        List<(Element, Addition)> laid = [];
        if (finish.On == FinishSurface.Walls)
        {
            foreach (var wall in WallsOf(finish))
            {
                var size = _context.Survey.IdentityOf(wall).BuildUp!.Size;
                var area = usual?.BareArea(wall) ?? (size.IsPanel ? size.Area * finish.Faces : size.SideArea);
                if (area > LoadedSurface.Sliver)
                {
                    laid.Add((wall, new(Layer(area), area * rate.Lower, null)));
                }
            }

            return laid;
        }

        var isFill =
            finish.Rooms.Count + finish.Elements.Count > 0
            && finish.On == FinishSurface.Floors
            && (finish.Thickness >= ThinnestFill || finish.Load >= LightestFill);
        foreach (var zones in ZonesOf(finish).GroupBy(zone => zone.Floor))
        {
            var floor = zones.Key;
            var plan = Region.UnionOf(zones.Select(zone => usual?.BarePart(zone, finish.On) ?? zone.Plan));
            var area = plan.Area * floor.Plane.Stretch;
            var onPlan = area - plan.Area < LoadedSurface.Sliver ? rate.Upper : OnPlan(rate.Upper, floor.Plane.Stretch);
            if (area > LoadedSurface.Sliver)
            {
                laid.Add((floor.Element, new(Layer(area), area * rate.Lower, new(finish.Name, plan, onPlan))));
            }

            if (isFill)
            {
                _givenFills.Add((FillKind.SunkenSlab, plan, floor.Level));
            }
        }

        return laid;

        LayerWeight Layer(double area) =>
            new(finish.Name, name, finish.Thickness, area, rate.Upper, area * rate.Upper.Value, false, false);
    }

    private IEnumerable<Element> WallsOf(FinishSettings finish)
    {
        var chosen = _building.Elements.Where(element =>
            finish.Elements.Count > 0
                ? Selector.MatchesAny(finish.Elements, element)
                : _context.Survey.KindOf(element) == ElementKind.Wall
        );

        // A wall whose layers are elements of their own is plastered once, on its bulkiest layer.
        return from element in chosen
            group element by _context.Survey.IdentityOf(element).IsLayer
                ? element.PartOf ?? (object)element
                : element into layers
            select layers.MaxBy(layer => layer.Volume ?? 0)!;
    }

    private IEnumerable<FloorZone> ZonesOf(FinishSettings finish)
    {
        var layout = _layout.Value;
        HashSet<Space> rooms = new(
            layout
                .Rooms.Where(room => finish.Rooms.Any(pattern => IsNamed(pattern, room.Space, room.Match)))
                .Select(room => room.Space),
            ReferenceEqualityComparer.Instance
        );
        var floors = layout
            .Zones.Where(zone => zone.Kind is not (ZoneKind.Roof or ZoneKind.Strip))
            .Select(zone => zone.Floor.Element)
            .ToHashSet();
        var roofs = layout
            .Zones.Where(zone => zone.Kind == ZoneKind.Roof)
            .Select(zone => zone.Floor.Element)
            .ToHashSet();
        var lowest = layout
            .Zones.Where(zone => zone.Kind is ZoneKind.Room or ZoneKind.Open)
            .Select(zone => zone.Floor.Level)
            .Append(_building.GroundLevel.Value)
            .Min();
        return layout.Zones.Where(zone => IsOnChosenElement(zone) && IsInChosenRoom(zone) && IsChosenSurface(zone));

        bool IsOnChosenElement(FloorZone zone) =>
            finish.Elements.Count == 0
                ? zone.Kind != ZoneKind.Paving
                : Selector.MatchesAny(finish.Elements, zone.Floor.Element);

        bool IsInChosenRoom(FloorZone zone) =>
            finish.Rooms.Count == 0 || (zone.Room is { } room && rooms.Contains(room));

        bool IsChosenSurface(FloorZone zone) =>
            finish.On switch
            {
                FinishSurface.Ceilings => zone.Floor.Level > lowest + Sizes.Headroom,
                FinishSurface.Roofs => IsRoof(zone),
                _ => !IsRoof(zone),
            };

        // The strip under a parapet belongs to the roof, unless its slab is also a floor.
        bool IsRoof(FloorZone zone) =>
            zone.Kind == ZoneKind.Roof
            || (
                zone.Kind == ZoneKind.Strip
                && roofs.Contains(zone.Floor.Element)
                && !floors.Contains(zone.Floor.Element)
            );
    }

    /// <summary>
    /// The tank is spread over the tops of all the elements that it stands on. Empty, it still resists uplift.
    /// </summary>
    private void Place(TankSettings tank)
    {
        var tops = BaseOf(tank);
        var (area, water) = (tops.Sum(top => top.Plan.Area), UnitWeights.Named("water").Upper);
        var intensity = new Figure(
            "w",
            ((tank.Litres / 1000 * water.Value) + tank.EmptyWeight) / area,
            Rate.PerArea,
            water.Clause
        )
        {
            Formula = "(γ V + W) / A",
            Inputs =
            [
                water,
                Figure.Given("V", tank.Litres / 1000, "m³"),
                Figure.Given("W", tank.EmptyWeight, "kN"),
                new("A", area, "m²", Clause.Measured),
            ],
        };
        foreach (var (element, plan) in tops.Where(top => !top.Plan.IsEmpty))
        {
            var full = new LayerWeight(
                tank.Name,
                "Water",
                null,
                plan.Area,
                intensity,
                plan.Area * intensity.Value,
                false,
                false
            );
            Add(element, new(full, tank.EmptyWeight * plan.Area / area, new(tank.Name, plan, intensity)));
            _givenFills.Add((FillKind.Water, plan, element.Bounds.Max.Z));
        }
    }

    private List<(Element Element, Region Plan)> BaseOf(TankSettings tank)
    {
        if (tank.On.Count == 0)
        {
            return ReferenceEquals(_building, _context.Survey.Buildings[0]) ? HighestFlatRoof(tank) : [];
        }

        var named = _building.Elements.Where(element => Selector.MatchesAny(tank.On, element));
        return [.. named.Select(element => (element, element.Body.Footprint))];
    }

    private List<(Element Element, Region Plan)> HighestFlatRoof(TankSettings tank)
    {
        var flat = _layout
            .Value.Zones.Where(zone =>
                zone.Kind == ZoneKind.Roof
                && zone.Floor.Plane.Slope < Sizes.FlatSlope
                && zone.Plan.Area >= SmallestTankBase
            )
            .ToList();
        var top =
            flat.Count > 0
                ? flat.Max(zone => zone.Floor.Level)
                : throw new InputException(
                    $"In the setting dead.tanks: '{tank.Name}' needs 'on', because the building has no flat roof."
                );
        return
        [
            .. flat.Where(zone => zone.Floor.Level > top - Tolerances.Touch)
                .Select(zone => (zone.Floor.Element, zone.Plan)),
        ];
    }

    private void Add(Element element, Addition addition)
    {
        _placed.TryAdd(element, []);
        _placed[element].Add(addition);
    }
}
