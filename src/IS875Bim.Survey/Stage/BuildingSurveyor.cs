using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Survey.Blocks;
using IS875Bim.Survey.Bodies;
using IS875Bim.Survey.Checks;
using IS875Bim.Survey.Facades;
using IS875Bim.Survey.Floors;
using IS875Bim.Survey.Openings;
using IS875Bim.Survey.Roofs;
using IS875Bim.Survey.Site;

namespace IS875Bim.Survey.Stage;

/// <summary>A measured building, the elements that were measured to face the outside, and the doubts.</summary>
internal sealed record Surveyed(
    Building Building,
    IReadOnlySet<Element> Exterior,
    IReadOnlyList<Diagnostic> Diagnostics
);

/// <summary>Measures one building: ground, floors, bodies, walls, roof, heights and openings, in that order.</summary>
internal sealed class BuildingSurveyor(
    ProjectSettings settings,
    IReadOnlyList<Storey> storeys,
    GroundLevel grounds,
    Vec2 north
)
{
    /// <summary>A building with less than this share of its plan roofed has no roof.</summary>
    private const double LeastRoofed = 0.2;

    public Surveyed Measure(
        DetachedBuilding detached,
        int number,
        string name,
        Facility? facility,
        IReadOnlyList<Space> spaces
    )
    {
        var given = settings.Geometry.For(number);
        var found = grounds.Of(detached.Footprint, detached.Elements);
        var ground = given.GroundLevel ?? found.Z;
        var drawn = detached
            .Elements.Where(one => !one.Element.Body.IsEmpty)
            .Select(one => new Body(one.Element, one.Identity))
            .ToList();
        InParallel.Map(drawn, body => body.IsStructure && body.IsLevel && body.Plan.IsEmpty);
        var floors = FloorFinder.Find(drawn, spaces, StoreysOf(detached, spaces), ground);
        var levels = floors.Levels();
        var bodies = BodyFinder.Find(drawn, floors, spaces, ground, settings);
        var contacts = BodyFinder.StructureIn(bodies);
        var plan = Oriented(detached.Footprint.MinimumRectangle());

        var roofs = new RoofSurfaces(detached, ground, levels);
        var (measuredWalls, measuredRoof) = InParallel.Both(() => OuterWalls.Of(detached, ground), roofs.Find);
        var walls = measuredWalls.As(settings.Geometry, detached, ground);
        var surfaces = measuredRoof.FindAll(surface =>
            !Selector.MatchesAny(settings.Geometry.Interior, surface.Element)
        );
        var main = MainRoof(surfaces, detached);
        var unroofed = detached.Unroofed.IsEmpty
            ? 0
            : detached
                .Unroofed.Intersect(detached.Footprint)
                .Subtract(Region.UnionOf(surfaces.Select(surface => surface.Plan)))
                .Opened(0.5)
                .Area;
        var shape = main.Count == 0 ? RoofShape.None : RoofShape.Of(main, plan);
        var heights = Heights.Of(detached, shape.Form, main, surfaces, walls.Surfaces);
        var members = ExposedMembers.Of(detached, ground, measuredWalls.Surfaces);
        var openings = new OpeningRatios(new(plan, north), levels, settings, given.Cpi).Check(
            detached,
            spaces,
            walls,
            surfaces
        );
        var building = new Building
        {
            Name = name,
            Facility = facility,
            Enclosure = detached.Enclosure,
            Elements = [.. detached.Elements.Select(one => one.Element)],
            Spaces = spaces,
            Bodies = bodies,
            Floors = floors,
            Contacts = contacts,
            Soil = new(bodies, contacts, ground),
            GroundLevel = new(found.Z, given.GroundLevel),
            GroundSource = found.Source,
            OnSlope = found.Fall > 1,
            Plan = plan,
            Length = new(plan.Length, given.Length),
            Width = new(plan.Width, given.Width),
            EavesHeight = new(Math.Max(0, heights.Eaves - ground), given.Height),
            TopHeight = Math.Max(0, heights.Top - ground),
            Footprint = detached.Footprint,
            IsRound = Block.IsCircle(detached.Footprint, plan),
            Inside = detached.Inside,
            Walls = walls.Surfaces,
            Roof = new(
                new(shape.Form, given.RoofForm),
                shape.Slope,
                shape.Ridge,
                shape.Spans,
                Overhang(surfaces, detached),
                surfaces
            ),
            ExposedMembers = members.FindAll(member => !Selector.MatchesAny(settings.Geometry.Interior, member)),
            Openings = openings,
            OuterSurface = new OuterSurfaceMeter(detached, ground).Measure(walls, surfaces, openings),
            BareFloors = roofs.BareFloors,
        };
        building = building with { Floors = FloorPatches.AddTo(building) };
        building = building with { Blocks = BlockSurveyor.Of(building, detached, given) };
        var exterior = WithTheirParts(
            detached,
            [
                .. measuredWalls.Surfaces.Where(IsInTheAir).Select(wall => wall.Element),
                .. measuredRoof.Select(roof => roof.Element),
                .. members,
            ]
        );
        return new(
            building,
            exterior,
            [.. BuildingWarnings.Of(building, found, unroofed), .. LabelChecks.Of(building, exterior)]
        );
    }

    /// <summary>Those of the model's buildings that hold its elements and rooms.</summary>
    private List<Storey> StoreysOf(DetachedBuilding detached, IReadOnlyList<Space> spaces)
    {
        var used = detached.Elements.Select(one => one.Element.Storey).Concat(spaces.Select(space => space.Storey));
        var facilities = used.OfType<Storey>().Select(storey => storey.Facility).ToHashSet();
        return [.. storeys.Where(storey => facilities.Contains(storey.Facility))];
    }

    /// <summary>
    /// What covers the rooms under the sky. Where a storey without walls stands on them, its roof is the building's.
    /// Empty where there is none.
    /// </summary>
    private static List<RoofSurface> MainRoof(List<RoofSurface> surfaces, DetachedBuilding detached)
    {
        var open = surfaces.Where(surface => surface.OpenToSky).ToLookup(surface => surface.Kind);
        List<RoofSurface> main = [.. open[RoofSurfaceKind.Roof]];
        if (!CoversEnough(main))
        {
            main.AddRange(open[RoofSurfaceKind.Canopy]);
        }

        return CoversEnough(main) ? main : [];

        bool CoversEnough(List<RoofSurface> roof) =>
            roof.Sum(surface => surface.Plan.Intersect(detached.Footprint).Area)
            > LeastRoofed * detached.Footprint.Area;
    }

    private static bool IsInTheAir(WallSurface wall) => wall.Kind != WallSurfaceKind.Buried;

    /// <summary>When one part of a door or window is outside, all are.</summary>
    private static HashSet<Element> WithTheirParts(DetachedBuilding detached, HashSet<Element> exterior)
    {
        var fillings = detached
            .Elements.Where(one => one.Kind is ElementKind.Door or ElementKind.Window && one.Element.PartOf is not null)
            .GroupBy(Holes.IdOf, one => one.Element);
        exterior.UnionWith([.. fillings.Where(parts => parts.Any(exterior.Contains)).SelectMany(parts => parts)]);
        return exterior;
    }

    private static double Overhang(List<RoofSurface> surfaces, DetachedBuilding detached) =>
        surfaces
            .Where(surface => surface.Kind == RoofSurfaceKind.Overhang)
            .Select(surface =>
                (
                    surface.Plan,
                    Walls: Region.UnionOf(
                        detached
                            .Inside.Between(surface.Bottom - Sizes.FloorDepth, surface.Top - 0.05)
                            .Select(prism => prism.Plan)
                    )
                )
            )
            .SelectMany(part =>
                part.Plan.Edges()
                    .Where(edge => (edge.To - edge.From).Length > 1)
                    .Select(edge =>
                        (part.Walls.IsEmpty ? detached.Footprint : part.Walls).DistanceTo((edge.From + edge.To) / 2)
                    )
            )
            .DefaultIfEmpty()
            .Max();

    /// <summary>
    /// Of the two, or for a square four, directions that the length may take, the first clockwise from north.
    /// </summary>
    private Rectangle Oriented(Rectangle plan)
    {
        Vec2[] axes =
            plan.Length - plan.Width < 0.001
                ? [plan.Axis, -plan.Axis, plan.Axis.Left, -plan.Axis.Left]
                : [plan.Axis, -plan.Axis];
        return plan with { Axis = axes.MinBy(axis => (Compass.Azimuth(axis, north) + 359.5) % 360) };
    }
}
