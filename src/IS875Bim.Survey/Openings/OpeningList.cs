using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Survey.Classification;
using IS875Bim.Survey.Enclosing;
using IS875Bim.Survey.Facades;

namespace IS875Bim.Survey.Openings;

/// <summary>
/// Turns the holes that the facades found into one entry per opening and side, and applies the settings' sealed and
/// open lists.
/// </summary>
internal sealed class OpeningList(Sides sides, IReadOnlyList<Level> levels, OpeningSettings settings)
{
    public List<WallOpening> Of(OuterWalls walls)
    {
        var holes = walls
            .Holes.Select(
                (hole, i) =>
                    (
                        Hole: hole,
                        Key: hole.Owner.Role == EnvelopeRole.Filling
                            ? Holes.IdOf(hole.Owner)
                            : (hole.Owner.Element.File, hole.Void?.Id ?? -1 - i)
                    )
            )
            .GroupBy(entry => (entry.Key, Side: sides.Of(entry.Hole.Patch)), entry => entry.Hole)
            .Select(parts => Entry([.. parts], parts.Key.Side));
        var solid = walls.Surfaces.Where(surface => surface.Kind == WallSurfaceKind.Wall).ToLookup(IsOpenPanel);
        var panels = solid[true]
            .GroupBy(surface => (surface.Element, Side: sides.Of(surface.Patch)), surface => surface.Patch)
            .Select(parts => Entry(parts.Key.Element, OpeningKind.Panel, parts.Key.Side, [.. parts]));
        var sashes = solid[false]
            .Where(surface => (surface.Element.PartOf?.Class ?? surface.Element.Class) == "IfcCurtainWall")
            .GroupBy(surface =>
                (surface.Element.File, surface.Element.PartOf?.Id ?? surface.Element.Id, sides.Of(surface.Patch))
            )
            .Select(parts => AsWindow([.. parts]))
            .OfType<WallOpening>();
        return
        [
            .. holes
                .Concat(panels)
                .Concat(sashes)
                .OrderBy(item =>
                    (item.Azimuth, Math.Round(item.Outline[0].Region.Bounds.Min.Y, 2), item.File, item.Id)
                ),
        ];
    }

    private static WallOpening ForWhole(WallOpening entry, Whole? whole) =>
        whole is null ? entry : entry with { Id = whole.Id, GlobalId = whole.GlobalId, Name = whole.Name };

    private bool IsOpenPanel(WallSurface surface) =>
        Selector.MatchesAny(settings.Open, surface.Element) || NameEvidence.Louvre.Describe(surface.Element);

    /// <summary>
    /// What is drawn with the curtain wall tool is a window where it has a window's size, or is called one. Null for
    /// the glazing of a storey or more, which is fixed.
    /// </summary>
    private WallOpening? AsWindow(List<WallSurface> parts)
    {
        var pane = parts.MaxBy(part => part.Patch.Area)!;
        var entry = Entry(pane.Element, OpeningKind.Window, sides.Of(pane.Patch), parts.ConvertAll(part => part.Patch));
        var hasWindowSize = entry.Height < Band.GlazedWall && entry.Area < OpeningRatios.LargeArea;
        return hasWindowSize || NameEvidence.Window.Describe(pane.Element)
            ? ForWhole(entry, pane.Element.PartOf)
            : null;
    }

    private WallOpening Entry(List<Hole> parts, int side)
    {
        var (kind, owner, cut, _, isUncut) = parts[0];
        var entry = Entry(owner.Element, kind, side, parts.ConvertAll(part => part.Patch)) with
        {
            Uncut = isUncut && !Selector.MatchesAny(settings.Open, owner.Element),
        };
        if (cut is not null && settings.Sealed.Any(pattern => Selector.Matches(pattern, cut)))
        {
            entry = entry with { Sealed = true };
        }

        if (owner.Role != EnvelopeRole.Filling && cut is not null)
        {
            return entry with { Id = cut.Id, GlobalId = cut.GlobalId, Name = cut.Name };
        }

        return owner.Identity.InDoorOrWindow ? ForWhole(entry, owner.Element.PartOf) : entry;
    }

    private WallOpening Entry(Element element, OpeningKind kind, int side, List<Patch> outline)
    {
        var frame = outline.MaxBy(patch => patch.Area)!.Frame;
        var box = outline
            .SelectMany(patch => patch.Rings.SelectMany(ring => ring))
            .Aggregate(Box2.Empty, (all, point) => all.Including(frame.Project(point)));
        return new(
            element.File,
            element.Id,
            element.GlobalId,
            element.Name,
            kind,
            sides.Azimuth(side),
            levels.At(box.Centre.Y).Name,
            box.Size.X,
            box.Size.Y,
            outline.Sum(patch => patch.Area),
            Selector.MatchesAny(settings.Sealed, element),
            outline
        );
    }
}
