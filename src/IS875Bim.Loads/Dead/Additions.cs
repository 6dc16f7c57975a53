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
    /// <summary>A face that is less than this much larger than its plan is level.</summary>
    private const double Level = 1.0001;

    /// <summary>In m. A floor less than this above the lowest one has no room under it, and so no ceiling.</summary>
    private const double LowestCeiling = 1.5;

    /// <summary>In m². A tank does not stand on a smaller piece of roof, such as a coping or a sunshade.</summary>
    private const double SmallestTankBase = 2;

    /// <summary>In m. Pieces of a roof within this of the highest are the same roof.</summary>
    private const double SameRoof = 0.1;

    /// <summary>
    /// In m. A finish of at least this thickness, or of this weight in kN/m², on chosen floors is a fill.
    /// </summary>
    private const double ThinnestFill = 0.1,
        LightestFill = 2;

    private static readonly Vocabulary<bool> HungCeilings = new([
        (true, "false ceiling*|suspended ceiling*|hung ceiling*"),
    ]);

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
            Place(finish);
        }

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
            && given.Level > fill.Level - LoadedSurface.BuildUp
            && given.Level < fill.Level + fill.Depth + LoadedSurface.BuildUp
            && given.Plan.Intersect(fill.Plan).Area > fill.Plan.Area / 2
        );

    private void Place(FinishSettings finish)
    {
        var (name, rate) = RateOf(finish);
        rate = IsFalseCeiling(finish) ? rate with { Lower = 0 } : rate;
        var isFill =
            finish.Rooms.Count + finish.Elements.Count > 0
            && finish.On == FinishSurface.Floors
            && (finish.Thickness >= ThinnestFill || finish.Load >= LightestFill);
        if (finish.On == FinishSurface.Walls)
        {
            foreach (var (element, area) in WallAreas(finish))
            {
                Add(element, new(Layer(area), area * rate.Lower, null));
            }

            return;
        }

        foreach (var zones in ZonesOf(finish).GroupBy(zone => zone.Floor))
        {
            var (plan, stretch) = (Region.UnionOf(zones.Select(zone => zone.Plan)), zones.Key.Plane.Stretch);
            var (area, onPlan) =
                stretch < Level ? (plan.Area, rate.Upper) : (plan.Area * stretch, OnPlan(rate.Upper, stretch));
            Add(zones.Key.Element, new(Layer(area), area * rate.Lower, new(finish.Name, plan, onPlan)));
            if (isFill)
            {
                _givenFills.Add((FillKind.SunkenSlab, plan, zones.Key.Level));
            }
        }

        LayerWeight Layer(double area) =>
            new(finish.Name, name, finish.Thickness, area, rate.Upper, area * rate.Upper.Value, false, false);
    }

    private IEnumerable<(Element Element, double Area)> WallAreas(FinishSettings finish)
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
            let element = layers.MaxBy(layer => layer.Volume ?? 0)!
            let size = _context.Survey.IdentityOf(element).BuildUp!.Size
            select (element, size.IsPanel ? size.Area * finish.Faces : size.SideArea);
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
                FinishSurface.Ceilings => zone.Floor.Level > lowest + LowestCeiling,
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
                && zone.Floor.Plane.Slope < SurfaceFinder.Flat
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
            .. flat.Where(zone => zone.Floor.Level > top - SameRoof).Select(zone => (zone.Floor.Element, zone.Plan)),
        ];
    }

    private void Add(Element element, Addition addition)
    {
        _placed.TryAdd(element, []);
        _placed[element].Add(addition);
    }
}
