using IS875Bim.Geometry.Indexing;
using IS875Bim.Geometry.Meshes;
using IS875Bim.Geometry.Regions;
using IS875Bim.Model;
using IS875Bim.Survey;

namespace IS875Bim.Loads.Imposed;

/// <summary>Finds the faces of a building that may take imposed load. They may still overlap.</summary>
internal static class SurfaceFinder
{
    /// <summary>Under this slope in degrees a face is flat.</summary>
    public const double Flat = 3;

    private const double SteepestWalk = 45;

    /// <summary>A stair is cut into bands of this height in m, so that flights above one another each count.</summary>
    private const double StairBand = 1;

    /// <summary>In m. A narrower face is a kerb, a rib or an edge.</summary>
    private const double NarrowestFloor = 0.1;

    /// <summary>In m. A narrower plate or plank is a flange.</summary>
    private const double NarrowestPlate = 0.4;

    private const double NarrowestPlank = 0.45;

    /// <summary>In m. A narrower footing is a strip under a wall.</summary>
    private const double NarrowestRaft = 1.5;

    /// <summary>In the order in which they claim shared area: by kind, concrete first, then the thickest.</summary>
    public static List<LoadedSurface> Find(SiteSurvey survey, Building building)
    {
        List<LoadedSurface> decks =
        [
            .. building.Elements.SelectMany(element => SurfacesOf(element, survey.IdentityOf(element).Floor)),
        ];
        decks.AddRange(FlushBeams(survey, building, decks));
        return
        [
            .. decks
                .OrderBy(deck => deck.Kind)
                .ThenByDescending(deck =>
                    survey.IdentityOf(deck.Element) is { Family: MaterialFamily.Concrete, IsFamilyAssumed: false }
                )
                .ThenByDescending(deck => Math.Round(deck.Element.MeanThickness(), 3))
                .ThenByDescending(deck => Math.Round(deck.Level, 3)),
            .. building
                .Roof.Surfaces.Where(surface => !surface.Plan.IsEmpty)
                .Select(surface => new LoadedSurface(surface.Element, SurfaceUse.Roofing, surface.Plane, surface.Plan)
                {
                    Surface = surface,
                }),
        ];
    }

    private static IEnumerable<LoadedSurface> SurfacesOf(Element element, FloorKind floor) =>
        floor switch
        {
            FloorKind.Slab => Faces(element, SurfaceUse.Slab, SteepestWalk, NarrowestFloor),
            FloorKind.Roof => Faces(element, SurfaceUse.Slab, Flat, NarrowestFloor),
            FloorKind.Decking =>
            [
                new(element, SurfaceUse.Slab, new(element.Bounds.Max, default), element.Body.Footprint),
            ],
            FloorKind.Stair => Bands(element),

            FloorKind.Raft => Faces(element, SurfaceUse.Footing, Flat, NarrowestRaft),
            FloorKind.Flooring => Faces(element, SurfaceUse.Infill, Flat, NarrowestFloor),
            FloorKind.Plate => Faces(element, SurfaceUse.Infill, Flat, NarrowestPlate),
            FloorKind.Plank => Faces(element, SurfaceUse.Infill, Flat, NarrowestPlank),
            _ => [],
        };

    /// <summary>The faces of the surfaces whose mean width, area over half the perimeter, is at least this.</summary>
    private static IEnumerable<LoadedSurface> Faces(
        Element element,
        SurfaceUse kind,
        double steepest,
        double narrowest
    ) =>
        UpperSurface
            .Find(element.Body, steepest)
            .Where(surface => 2 * surface.Plan.Area >= narrowest * surface.Plan.Perimeter)
            .SelectMany(surface => surface.Faces)
            .Where(face => face.Plane.Slope <= steepest)
            .Select(face => new LoadedSurface(element, kind, face.Plane, face.Plan));

    private static IEnumerable<LoadedSurface> Bands(Element stair) =>
        from face in stair.Body.UpwardFaces(SteepestWalk)
        let level = face.Plane.HeightAt(face.Plan.Bounds.Centre)
        group (face.Plan, Level: level) by Math.Floor((level - stair.Bounds.Min.Z) / StairBand) into band
        let plan = Region.UnionOf(band.Select(tread => tread.Plan))
        where plan.Area > 0.05
        select new LoadedSurface(
            stair,
            SurfaceUse.Stair,
            new(
                new(0, 0, band.Sum(tread => tread.Level * tread.Plan.Area) / band.Sum(tread => tread.Plan.Area)),
                default
            ),
            plan
        );

    /// <summary>
    /// Where slabs are drawn between their beams, the tops of the beams are floor too. A top is such where a slab at
    /// its level lies along it; one that only ends at a slab is a bare beam.
    /// </summary>
    private static List<LoadedSurface> FlushBeams(SiteSurvey survey, Building building, List<LoadedSurface> decks)
    {
        var slabs = new BoxIndex<LoadedSurface>(
            decks.Where(deck => deck.Kind == SurfaceUse.Slab && deck.Plane.Slope < Flat),
            deck => deck.Bounds
        );
        var planks = decks.Select(deck => deck.Element).ToHashSet();
        List<LoadedSurface> tops = [];
        foreach (var beam in building.Elements.Where(element => survey.KindOf(element) == ElementKind.Beam))
        {
            var level = beam.Bounds.Max.Z;
            var flush = slabs.Query(beam.Bounds.Plan.Between(level, level).Grown(Tolerances.Touch));
            if (flush.Count == 0 || planks.Contains(beam))
            {
                continue;
            }

            var floor = Region.UnionOf(flush.Select(slab => slab.Plan.Clip(beam.Bounds.Plan.Grown(1))));
            tops.AddRange(
                Faces(beam, SurfaceUse.Infill, Flat, NarrowestFloor)
                    .Where(top => level.AtMost(top.Level) && RunsAlong(top.Plan, floor))
            );
        }

        return tops;
    }

    /// <summary>
    /// Whether floor lies along a quarter of an outline or more, which is half of one side of a beam.
    /// </summary>
    private static bool RunsAlong(Region top, Region floor)
    {
        var border = top.Offset(Tolerances.Touch).Subtract(top);
        return border.Intersect(floor).Area >= border.Area / 4;
    }
}
