using IS875Bim.Geometry.Meshes;
using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Solids;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;

namespace IS875Bim.Survey.Bodies;

/// <summary>
/// Cuts bodies back to where they are built. A wall or column that is drawn through floors becomes one body for each
/// storey, and a wall that is drawn through columns one for each bay. Each piece gets the share of its element's weight
/// that lies in it, clear of the slabs and beams that run through it. A slab keeps its plan, but its weight lies between
/// the beams that are drawn through it.
/// </summary>
internal sealed class Cuts(IReadOnlyList<Floor> floors, Contacts contacts)
{
    private static readonly Stretch Endless = new(-1e9, 1e9);

    public List<Body> Apply(Body body) =>
        body switch
        {
            { Role: StructuralRole.Deck, IsLevel: true } => [ClearOfBeams(body)],
            { Role: StructuralRole.Wall } or { IsColumn: true } => Pieces(body),
            _ => [body],
        };

    /// <summary>The piece of a part that lies in a bay, with its volume; null where it has no faces there.</summary>
    private static Piece? Slice(Body body, BodyPart part, StoreyBay bay)
    {
        var line = body.Lines is [var only] ? only : PlanLine.Through(body.Shape);
        var start = line.From.Dot(line.Axis);
        var mesh = part
            .Mesh.Between(Vec3.UnitZ, bay.Heights)
            .Between(line.Axis.At(0), new(start + bay.Length.From, start + bay.Length.To));
        var run = line.BoxOf(mesh.Vertices.Select(vertex => vertex.XY)).Size.X;
        if (mesh.IsEmpty || mesh.Bounds.Size.Z.AtMost(0) || run.AtMost(0))
        {
            return null;
        }

        var (volume, centroid) = mesh.Bulk(line.Axis.Left.At(0));
        if (part.Element.Volume is not > 0)
        {
            return new(part.Element, mesh, mesh.Bounds.Centre, mesh.SurfaceArea(), bay);
        }

        return volume > 0 ? new(part.Element, mesh, centroid, volume, bay) : null;
    }

    private static Region PlanOf(Region whole, IEnumerable<Mesh> pieces) =>
        whole.Intersect(RegionShape.HullOf(pieces.SelectMany(mesh => mesh.Vertices).Select(vertex => vertex.XY)));

    private Body ClearOfBeams(Body slab)
    {
        var beams = contacts
            .Near(slab, 0)
            .FindAll(other =>
                other is { Role: StructuralRole.Beam, IsLevel: true }
                && other.Extent.SharedWith(slab.Extent) > slab.Extent.Depth / 2
            );
        if (beams.Count == 0)
        {
            return slab;
        }

        var taken = Region.UnionOf(beams.Select(beam => beam.Plan));
        BodyPart Cleared(BodyPart part) =>
            part.Plan.Subtract(taken) is var clear && clear.Area > part.Plan.Area / 2 && LosesMost(part, clear)
                ? new(part.Element) { ClearOfBeams = clear }
                : part;
        return new([.. slab.Parts.Select(Cleared)], slab.Identity, slab.Plan);

        // A slab whose own body is notched for its beams, or that a thin web passes through, loses little to them.
        bool LosesMost(BodyPart part, Region clear) =>
            clear.Area < part.Plan.Area && beams.TrueForAll(beam => beam.Family != MaterialFamily.Steel);
    }

    private List<Body> Pieces(Body upright)
    {
        var near = contacts.Near(upright, Tolerances.Touch);
        var storeys = StoreysOf(upright, near);
        List<StoreyBay> bays =
        [
            .. storeys.SelectMany(
                heights => BaysOf(upright, heights, near),
                (heights, length) => new StoreyBay(heights, length)
            ),
        ];
        if (bays is [{ Length: var whole }] && whole == Endless)
        {
            return [upright];
        }

        var pieces = upright
            .Parts.SelectMany(part => bays.Select(bay => Slice(upright, part, bay)))
            .OfType<Piece>()
            .ToList();
        if (storeys.Count > 1 && upright.Role == StructuralRole.Wall)
        {
            pieces = pieces.ConvertAll(piece => LessOverlaps(piece, upright, near));
        }

        var ofElement = pieces.ToLookup(piece => piece.Element, piece => piece.Size);
        if (upright.Parts.Any(part => !ofElement.Contains(part.Element)))
        {
            // Some of it lies wholly within a column, or has no shape to cut.
            return [upright];
        }

        return [.. pieces.GroupBy(piece => piece.StoreyBay).Select(bay => BodyOf([.. bay]))];

        Body BodyOf(List<Piece> inBay)
        {
            var plan = PlanOf(upright.Plan, inBay.Select(piece => piece.Mesh));
            BodyPart PartOf(Piece piece) =>
                new(piece.Element, piece.Mesh, inBay.Count == 1 ? plan : PlanOf(plan, [piece.Mesh]), piece.Centroid)
                {
                    Share = piece.Size / ofElement[piece.Element].Sum(),
                };
            return new(inBay.ConvertAll(PartOf), upright.Identity, plan);
        }
    }

    /// <summary>
    /// It is cut at the top of each floor's slab or beam that touches it, well clear of its own ends.
    /// </summary>
    private List<Stretch> StoreysOf(Body upright, List<Body> near)
    {
        bool IsClearOfEnds(double z) => Math.Min(z - upright.Bottom, upright.Top - z).AtLeast(Sizes.SameFloor);
        List<double> levels = [Endless.From];
        foreach (var floor in floors.Where(floor => IsClearOfEnds(floor.Level)))
        {
            var tops = near.Where(other => other.Role is StructuralRole.Deck or StructuralRole.Beam)
                .Where(other => other.IsLevel && !other.IsStair)
                .Select(other => other.Top)
                .Where(top => IsClearOfEnds(top) && Math.Abs(top - floor.Level).AtMost(Sizes.FloorBuildUp))
                .ToList();
            if (tops.Count > 0)
            {
                levels.Add(tops.MinBy(top => Math.Abs(top - floor.Level)));
            }
        }

        levels.Add(Endless.To);
        return [.. levels.Zip(levels.Skip(1), (bottom, top) => new Stretch(bottom, top))];
    }

    /// <summary>The lengths of a straight wall between the columns that fill its thickness in one storey.</summary>
    private static List<Stretch> BaysOf(Body wall, Stretch heights, List<Body> near)
    {
        if (wall.Lines is not [var line])
        {
            return [Endless];
        }

        var storey = new Extent(Math.Max(wall.Bottom, heights.From), Math.Min(wall.Top, heights.To));
        List<Stretch> columns = [];
        foreach (var column in near.Where(other => other is { IsColumn: true, IsLevel: true, Plan.IsConvex: true }))
        {
            var box = line.BoxOf(column.Plan);
            var along = new Stretch(box.Min.X, box.Max.X).Within(0, line.Length);
            var across = new Stretch(box.Min.Y, box.Max.Y).Within(-wall.Thickness / 2, wall.Thickness / 2);
            var fillsIt = across.Length > wall.Thickness / 2 && column.Extent.SharedWith(storey) > storey.Depth / 2;
            if (fillsIt && !along.Length.AtMost(0))
            {
                columns.Add(along);
            }
        }

        var bays = new Stretch(0, line.Length).Without(columns, Math.Max(wall.Thickness, Tolerances.SameSupport));
        return columns.Count == 0 || bays.Count == 0 ? [Endless] : bays;
    }

    /// <summary>The slabs, beams and columns that a wall is drawn through are weighed, and the wall is not.</summary>
    private static Piece LessOverlaps(Piece piece, Body wall, List<Body> near)
    {
        var own = new UprightPrism(PlanOf(wall.Plan, [piece.Mesh]), piece.Mesh.Bounds.Min.Z, piece.Mesh.Bounds.Max.Z);
        var stronger = near.Where(other => other.Role != StructuralRole.Wall && other.IsLevel)
            .Select(other => new UprightPrism(other.Plan, other.Bottom, other.Top));
        var lost = piece.Element.Volume > 0 ? own.VolumeWithin(stronger) : 0;
        return piece with { Size = Math.Max(piece.Size - lost, piece.Size / 4) };
    }

    /// <summary>
    /// A storey of a wall or column between two heights, and a bay of that between two distances along it.
    /// </summary>
    private readonly record struct StoreyBay(Stretch Heights, Stretch Length);

    /// <summary>What an element has in one bay. Its size is its volume, or the area of a sheet.</summary>
    private sealed record Piece(Element Element, Mesh Mesh, Vec3 Centroid, double Size, StoreyBay StoreyBay);
}
