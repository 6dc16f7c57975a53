using IS875Bim.Geometry.Indexing;
using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;
using IS875Bim.Structure.Members;
using IS875Bim.Survey;

namespace IS875Bim.Structure.TakeDown.Panels;

/// <summary>One side or end of a support within a panel, with all the area that it takes.</summary>
/// <param name="Catchment">Its cells.</param>
/// <param name="Part">The part of the panel that they are cut to.</param>
/// <param name="Whole">What an even load on the panel brings to it.</param>
/// <param name="Overhang">For a cantilever, which way and how far its middle stands out; else null.</param>
internal sealed record PanelSide(Catchment Catchment, Region Part, Tributary Whole, Vec2? Overhang)
{
    public bool IsOverhang => Overhang is not null;
}

/// <summary>A piece of slab between the lines that support it.</summary>
internal sealed record Panel(Region Outline, SpanKind Kind, Vec2 Direction, IReadOnlyList<PanelSide> Sides)
{
    /// <summary>A panel over twice as long as wide spans one way (IS 456, 24.4).</summary>
    private const double OneWayRatio = 2;

    /// <summary>
    /// A panel is a strip if it fills this share of its rectangle, and this share of each long side is held.
    /// </summary>
    private const double MostOf = 0.8;

    /// <summary>
    /// The support across a panel is at most this many times as far from the centroid of a tributary area as its own
    /// is: five times for a triangle, and three for a strip.
    /// </summary>
    private const double AcrossPanel = 5;

    /// <summary>In m: half the width of the cut along a support.</summary>
    private const double HalfCut = 2e-5;

    /// <summary>The pieces of a slab between the centre lines of its supports, the largest first.</summary>
    public static List<Region> Cut(Region slab, SupportLine[] supports)
    {
        var lines = supports
            .Where(support => !support.IsBackSpan && !support.Line.IsPoint)
            .Select(support => support.Line)
            .ToList();
        var index = new BoxIndex<int>(Enumerable.Range(0, lines.Count), i => lines[i].Bounds.Between(0, 0));

        // A free end is cut on a little, so that a beam that stops at a column still parts the panels beside it.
        double Past(int own, Vec2 end) =>
            index
                .Query(new Box2(end, end).Grown(0.001).Between(0, 0))
                .Any(i => i != own && lines[i].DistanceTo(end) < 0.001)
                ? 0.002
                : SupportLine.LongestGap;

        var cuts = lines.Select(
            (line, i) => line.Part(new(-Past(i, line.From), line.Length + Past(i, line.To))).Strip(HalfCut)
        );
        return
        [
            .. slab.Subtract(Region.UnionOf(cuts))
                .Pieces()
                .Where(piece => piece.Area > 1e-5)
                .OrderByDescending(piece => Math.Round(piece.Area, 2)),
        ];
    }

    /// <param name="outline">One of the pieces of <see cref="Cut"/>.</param>
    /// <param name="slab">The plan of the whole slab.</param>
    /// <param name="all">The slab's supports.</param>
    /// <param name="span">The direction in which the settings make it span, if any.</param>
    public static Panel Of(Region outline, Region slab, SupportLine[] all, Vec2? span)
    {
        var shape = outline.MinimumRectangle();
        var round = Round(outline, all);
        var way = span ?? (!IsRing(outline, slab) && IsStrip(outline, shape, round) ? shape.Axis.Left : null);
        var across = round.FindAll(support =>
            !support.Line.IsPoint && Math.Abs(support.Line.Axis.Cross(way ?? default)) > 0.6
        );

        // A wall does not bend away from the end of a one-way panel as a beam does, so it keeps its triangle.
        var supports =
            across.Count > 0
                ? round.FindAll(support => across.Contains(support) || (support.IsWall && span is null))
                : round;
        var (catchments, sides) = (NearestCells.Of(outline, supports), new List<PanelSide>());
        var held = ColumnsHull(supports);
        foreach (var part in PartsOf(outline, held))
        {
            foreach (var catchment in catchments)
            {
                if (Tributary.Of(catchment, part) is { } whole)
                {
                    var isPastColumns =
                        catchment.Support.Line.IsPoint && !held.IsEmpty && !held.Contains(whole.Centroid);
                    var overhang =
                        isPastColumns ? whole.Centroid - held.NearestOnEdge(whole.Centroid)
                        : IsOverhang(whole, slab, supports) ? whole.Arm
                        : (Vec2?)null;
                    sides.Add(new(catchment, part, whole, overhang));
                }
            }
        }

        var main = sides.MaxBy(side => Math.Round(side.Whole.Area, 4));
        var kind = KindOf(sides, across.Count > 0 ? across : supports);
        var direction =
            across.Count > 0 ? way!.Value
            : kind is SpanKind.OneWay or SpanKind.Cantilever && main is { Catchment.Onto.IsPoint: false }
                ? main.Catchment.Onto.Axis.Left
            : shape.Axis.Left;
        return new(outline, kind, direction, sides);
    }

    /// <summary>
    /// The supports that border it; for a scrap at a corner, or a piece that touches none, the nearest.
    /// </summary>
    private static List<SupportLine> Round(Region outline, SupportLine[] all)
    {
        var bordering = all.Where(support => support.Borders(outline)).ToList();
        if (bordering.Count > 0)
        {
            return bordering;
        }

        var (middle, own) = (outline.Centroid, Array.FindAll(all, support => !support.IsBackSpan));
        var reach = own.Min(support => support.Line.DistanceTo(middle)) + outline.Perimeter;
        return [.. own.Where(support => support.Line.DistanceTo(middle) <= reach)];
    }

    /// <summary>
    /// The rim or balcony all round a slab has the shape of the whole, and spans outwards on every side.
    /// </summary>
    private static bool IsRing(Region outline, Region slab) =>
        outline.Rings.Count > 1 && outline.Holes().Any(hole => hole.Intersect(slab).Area > hole.Area / 2);

    private static bool IsStrip(Region outline, Rectangle shape, List<SupportLine> supports)
    {
        var middle = PlanLine.Through(shape);
        double HeldOn(int side) =>
            supports
                .Where(support => !support.Line.IsPoint && side * middle.Across(support.Line.Middle) > shape.Width / 4)
                .Sum(support => middle.SharedWith(support.Line, double.PositiveInfinity)?.Length ?? 0);

        return !(shape.Length / OneWayRatio).AtMost(shape.Width)
            && outline.Filled().Area >= MostOf * shape.Length * shape.Width
            && Math.Min(HeldOn(1), HeldOn(-1)).AtLeast(MostOf * shape.Length);
    }

    /// <summary>The outline round the supports of a panel that rests on columns; else empty.</summary>
    private static Region ColumnsHull(List<SupportLine> supports) =>
        supports.Exists(support => support.Line.IsPoint)
            ? RegionShape.HullOf(supports.SelectMany(support => new[] { support.Line.From, support.Line.To }))
            : Region.Empty;

    /// <summary>What lies past each outer row of columns is a cantilever, and is kept apart from the spans.</summary>
    private static List<Region> PartsOf(Region outline, Region held)
    {
        if (held.IsEmpty)
        {
            return [outline];
        }

        var (outside, depth) = (outline.Subtract(held), outline.Bounds.Size.Length);
        var bands = held.Edges()
            .Select(edge => (edge.From, edge.To, Outward: (edge.From - edge.To).Unit().Left * depth))
            .Select(edge => Region.Of([edge.From, edge.From + edge.Outward, edge.To + edge.Outward, edge.To]))
            .ToList();
        return
        [
            outline.Intersect(held),
            .. bands.Select(outside.Intersect),
            .. outside.Subtract(Region.UnionOf(bands)).Pieces(),
        ];
    }

    private static bool IsOverhang(Tributary side, Region slab, List<SupportLine> supports)
    {
        var reach = side.Arm.Length;
        if (reach < 0.001 || slab.Contains(side.Centroid + (side.Arm * 1.3) + (side.Arm.Unit() * Tolerances.Packing)))
        {
            return false;
        }

        var outward = new PlanLine(side.Centroid, side.Centroid + side.Arm);
        return !supports.Exists(support =>
            Beyond(support.Line, outward)?.DistanceTo(side.Centroid) / AcrossPanel <= Tolerances.WithAccuracy(reach)
        );
    }

    /// <summary>The part of a line that lies past the start of another, in that one's direction.</summary>
    private static PlanLine? Beyond(PlanLine line, PlanLine outward)
    {
        var (from, to) = (outward.Along(line.From), outward.Along(line.To));
        var crossing = line.PointAt(line.Length * from / (from - to));
        return from < 0 && to < 0 ? null : new(from < 0 ? crossing : line.From, to < 0 ? crossing : line.To);
    }

    private static SpanKind KindOf(List<PanelSide> sides, List<SupportLine> supports)
    {
        double AreaOf(Func<PanelSide, bool> which) => sides.Where(which).Sum(side => side.Whole.Area);
        var half = AreaOf(_ => true) / 2;
        return AreaOf(side => side.IsOverhang) > half ? SpanKind.Cantilever
            : AreaOf(side => side.Catchment.Support.Line.IsPoint) > half / 2 ? SpanKind.FlatSlab
            : supports.TrueForAll(support => support.Line.IsParallelTo(supports[0].Line)) ? SpanKind.OneWay
            : SpanKind.TwoWay;
    }
}
