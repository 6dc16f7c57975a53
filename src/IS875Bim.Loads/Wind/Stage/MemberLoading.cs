using IS875Bim.Geometry.Indexing;
using IS875Bim.Geometry.Meshes;
using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Loads.Wind.Pressures;
using IS875Bim.Model;
using IS875Bim.Standard;
using IS875Bim.Standard.Wind;
using IS875Bim.Standard.Wind.Forces;
using IS875Bim.Survey;

namespace IS875Bim.Loads.Wind.Stage;

/// <summary>
/// Loads the members that stand in the open: an unclad frame, stilt columns, railings. Each takes the coefficient of an
/// endless member on the area that it shows to the wind, since its ends are joined to others. The storey forces take
/// each area once: what a member shares with a slab or a larger member that it touches, or with the rooms, is left out.
/// </summary>
internal sealed class MemberLoading(WindWorksheet worksheet)
{
    /// <summary>
    /// A member that starts within this many metres of the front of an unclad structure is in its windward frame.
    /// </summary>
    private const double FrameDepth = 1;

    private readonly WindSite site = worksheet.Site;
    private readonly Figure flatSided = Members.AnyFlatSided(worksheet.Site.Edition);
    private readonly Dictionary<(int Axis, double Cf, bool, bool), Effect[]> effects = [];

    public void Load()
    {
        var members = site
            .Block.ExposedMembers.Where(member =>
                !member.Body.IsEmpty && member.Bounds.Max.Z > site.Ground + HeightBands.Tolerance
            )
            .Select(member => (Element: member, Box: LocalBox(member)))
            .ToList();

        if (members.Count == 0)
        {
            return;
        }

        var slabs = Slabs().ToDictionary(slab => slab, LocalBox);
        Load(members, slabs, axis: 0);
        Load(members, slabs, axis: 1);
        if (!site.IsClad && site.Settings is { Shielding: null, LatticeTower: null })
        {
            site.Diagnostics.Add(
                Diagnostic.Info(
                    "wind-members-unshielded",
                    $"Every member in the open takes the full wind, with Cf = {flatSided.Value} unless it is round. 'is875 calc shielding' finds a factor for those behind the windward frame."
                ) with
                {
                    Setting = "wind.shielding",
                }
            );
        }
    }

    /// <summary>
    /// The faces that look towards the wind count an I-section's or a tube's inner faces too, and the hull fills a
    /// truss's gaps: the lesser is right for both.
    /// </summary>
    private static double FrontalArea(Mesh body, Vec2 towards)
    {
        var (faces, along) = (0.0, towards.At(0));
        for (var i = 0; i < body.TriangleCount; i++)
        {
            var (a, b, c) = body.Triangle(i);
            faces += Math.Abs((b - a).Cross(c - a).Dot(along)) / (body.IsSheet ? 2 : 4);
        }

        // A box hides none of its own faces.
        const int TrianglesOfABox = 12;
        if (body.TriangleCount <= TrianglesOfABox)
        {
            return faces;
        }

        var seenFromUpwind = body.Vertices.Select(vertex => new Vec2(vertex.XY.Dot(towards.Left), vertex.Z));
        return Math.Min(faces, RegionShape.HullOf(seenFromUpwind).Area);
    }

    /// <summary>
    /// In the two winds along one axis. A member is hidden by the slabs, and by those that rank before it.
    /// </summary>
    private void Load(List<(Element Element, Box3 Box)> members, Dictionary<Element, Box3> slabs, int axis)
    {
        var whole = members.Aggregate(Box2.Empty, (box, member) => box.Including(member.Box.Plan));
        var heading = worksheet.Headings[axis];
        var largestFirst = members
            .Select(member => new Seen(
                member.Element,
                member.Box,
                heading.Elevation(member.Box),
                FrontalArea(member.Element.Body, heading.Towards)
            ))
            .Where(member => member.Area > WindWorksheet.Sliver)
            .OrderByDescending(member => member.Area)
            .ToList();
        AddFloorEdges(slabs, new(members.Select(member => member.Box), box => box), axis);
        var screens = new BoxIndex<(int Rank, Box3 Box)>(
            [
                .. slabs.Values.Select(box => (-1, box)),
                .. largestFirst.Index().Where(one => one.Item.IsSquare).Select(one => (one.Index, one.Item.Box)),
            ],
            screen => screen.Box
        );
        foreach (var (rank, member) in largestFirst.Index())
        {
            var touching = member.IsSquare ? screens.Query(member.Box.Grown(Tolerances.Touch)) : [];
            var hidden = touching
                .Where(screen => screen.Rank < rank)
                .Select(screen => heading.Elevation(screen.Box))
                .Concat(worksheet.BodySeenBy(heading, member.Box.Min.Z, member.Box.Max.Z));
            var pair = EffectsOn(
                member.Element,
                axis,
                IsShielded(member.Box.Plan, whole, heading),
                IsShielded(member.Box.Plan, whole, worksheet.Headings[axis + 2])
            );
            AddToElement(member, pair);
            AddToTotals(member, member.Without(hidden), pair);
        }
    }

    private Box3 LocalBox(Element element) =>
        worksheet
            .ExtentOf(element.Body.Vertices.Select(vertex => vertex.XY))
            .Between(element.Bounds.Min.Z, element.Bounds.Max.Z);

    private IEnumerable<Element> Slabs() =>
        site
            .Building.Elements.Where(element =>
                site.Context.Survey.KindOf(element) is ElementKind.Slab or ElementKind.Roof
            )
            .Where(slab => slab.Bounds.Size.Z.AtMost(Sizes.FloorBuildUp));

    /// <summary>
    /// The edge of each floor that the open members carry, once however it is jointed. A roof's edge is loaded with the
    /// roof.
    /// </summary>
    private void AddFloorEdges(Dictionary<Element, Box3> slabs, BoxIndex<Box3> members, int axis)
    {
        var heading = worksheet.Headings[axis];
        var roofAreas = site.Block.Roof.Surfaces.ToLookup(surface => surface.Element, surface => surface.Plan.Area);
        var floors = slabs
            .Where(slab =>
                slab.Value.Min.Z > site.Ground + Sizes.HighestPlinth
                && members.Query(slab.Value.Grown(Tolerances.Touch)).Count > 0
            )
            .Where(slab => roofAreas[slab.Key].Sum() < slab.Key.Body.Footprint.Area / 2);
        var edges = Region.UnionOf(floors.Select(slab => Region.Rectangle(heading.Elevation(slab.Value))));
        var body = worksheet.BodySeenBy(heading, edges.Bounds.Min.Y, edges.Bounds.Max.Y);
        foreach (var edge in edges.Subtract(Region.UnionOf(body.Select(Region.Rectangle))).Pieces())
        {
            var (offset, height) = (edge.Centroid.X, edge.Centroid.Y - site.Ground);
            worksheet.Tallies[axis].PushInTheOpen(flatSided.Value * edge.Area, height, offset);
            worksheet.Tallies[axis + 2].PushInTheOpen(flatSided.Value * edge.Area, height, -offset);
        }
    }

    /// <summary>The member itself is designed for all of it that is out of doors.</summary>
    private void AddToElement(Seen member, Effect[] pair)
    {
        var (bottom, top) = (member.Box.Min.Z, member.Box.Max.Z);
        var indoors = site.Block.Inside.Around(worksheet.Plan.PointAt(member.Box.Centre.XY), bottom, top);
        var outdoors = member.Without(
            indoors.Select(prism => new Box2(
                new(member.Outline.Min.X, prism.Bottom),
                new(member.Outline.Max.X, prism.Top)
            ))
        );
        foreach (var (band, from, to) in worksheet.Bands.BandsBetween(bottom - site.Ground, top - site.Ground))
        {
            if (member.AreaIn(outdoors, from + site.Ground, to + site.Ground) is > WindWorksheet.Sliver and var area)
            {
                worksheet.Elements.Add(member.Element, [], area, worksheet.Bands.Tops[band], pair);
            }
        }
    }

    private void AddToTotals(Seen member, Region shown, Effect[] pair)
    {
        var extent = member.Box.Plan;
        foreach (
            var (slice, from, to) in worksheet.Bands.SlicesBetween(
                member.Box.Min.Z - site.Ground,
                member.Box.Max.Z - site.Ground
            )
        )
        {
            var area = member.AreaIn(shown, from + site.Ground, to + site.Ground);
            foreach (var effect in pair)
            {
                var tally = worksheet.Tallies[effect.Heading.Index];
                tally.PushInTheOpen(
                    effect.Cp.Value * area,
                    (from + to) / 2,
                    extent.Centre.Dot(effect.Heading.Local.Left)
                );
                tally.Include(slice, extent);
                if (!site.IsClad)
                {
                    tally.Face(slice, area, effect.Heading.Across(extent));
                }
            }
        }
    }

    private bool IsShielded(Box2 extent, Box2 whole, Heading heading) =>
        !site.IsClad
        && site.Settings.Shielding is not null
        && heading.Along(extent).Near > heading.Along(whole).Near + FrameDepth;

    private Effect[] EffectsOn(Element member, int axis, bool shielded, bool shieldedFromBehind)
    {
        // The subcritical coefficient holds at any speed: a lesser wind can give the greater force (7.4.3.1).
        var cf = member.Section is { IsRound: true }
            ? Members.Circular(diameter: 0.1, speed: 1, smooth: false, site.Edition)
            : flatSided;
        var key = (axis, cf.Value, shielded, shieldedFromBehind);
        return effects.TryGetValue(key, out var known)
            ? known
            : effects[key] = [Effect(axis, shielded), Effect(axis + 2, shieldedFromBehind)];

        Effect Effect(int heading, bool behind)
        {
            var coefficient = behind ? Shielded(cf) : cf;
            worksheet.Tallies[heading].Working.Add(coefficient);
            return new(worksheet.Headings[heading], coefficient, null) { Zone = behind ? "shielded member" : "member" };
        }
    }

    private Figure Shielded(Figure cf) =>
        DesignWind.Product(
            "Cf shielded",
            "",
            site.Cite("7.4.3.4", "6.3.3.4"),
            [Figure.Given("η", site.Settings.Shielding!.Value), cf]
        );

    /// <summary>A member as one wind sees it: its local box, that box's elevation, and its own area in m².</summary>
    private sealed record Seen(Element Element, Box3 Box, Box2 Outline, double Area)
    {
        /// <summary>The share of its box that a level or upright member fills. A brace or a truss fills less.</summary>
        private const double SquareFill = 0.9;

        public bool IsSquare => Fill >= SquareFill;

        private double Fill => Area / (Outline.Size.X * Outline.Size.Y);

        public Region Without(IEnumerable<Box2> hidden) =>
            hidden.Aggregate(Region.Rectangle(Outline), (rest, box) => rest.Subtract(Region.Rectangle(box)));

        /// <summary>Its own area in a part of its box, between two heights of the model.</summary>
        public double AreaIn(Region part, double bottom, double top) =>
            Fill * part.Clip(new(new(Outline.Min.X, bottom), new(Outline.Max.X, top))).Area;
    }
}
