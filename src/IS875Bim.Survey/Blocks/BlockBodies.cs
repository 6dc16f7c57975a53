using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;

namespace IS875Bim.Survey.Blocks;

/// <summary>
/// Shares a building's indoor volume among its blocks. A surface or a member then goes to the block whose volume is
/// nearest, which gives a tower its balconies and a podium its parapets.
/// </summary>
internal sealed class BlockBodies
{
    private readonly IReadOnlyList<BlockFoot> feet;
    private readonly double[] cuts;
    private readonly List<(int Block, Prism Prism)> prisms = [];

    public BlockBodies(Building building, IReadOnlyList<BlockFoot> feet)
    {
        this.feet = feet;
        cuts = [.. feet.Skip(1).Select(foot => foot.Z).Distinct().Order()];
        foreach (var prism in building.Inside)
        {
            var shares = prism.Plan.Pieces().GroupBy(piece => BlockUnder(piece, prism.Bottom));
            prisms.AddRange(shares.Select(pieces => (pieces.Key, prism with { Plan = Region.UnionOf(pieces) })));
        }

        Walls = building
            .Walls.SelectMany(CutAtFeet)
            .ToLookup(wall => NearestTo(wall.Patch.Frame.PointAt(wall.Patch.Region.Centroid)));
        Roofs = building.Roof.Surfaces.SelectMany(ByBlock).ToLookup(part => part.Block, part => part.Surface);
        Members = building.ExposedMembers.ToLookup(member => NearestTo(member.Bounds.Centre));
    }

    public ILookup<int, WallSurface> Walls { get; }

    public ILookup<int, RoofSurface> Roofs { get; }

    public ILookup<int, Element> Members { get; }

    public List<Prism> Inside(int block) =>
        [.. prisms.Where(entry => entry.Block == block).Select(entry => entry.Prism)];

    private int BlockUnder(Region piece, double z)
    {
        bool Carries(BlockFoot foot) => foot.Z.AtMost(z) && foot.Footprint.Intersect(piece).Area > piece.Area / 2;
        return Enumerable.Range(1, feet.Count - 1).LastOrDefault(index => Carries(feet[index]));
    }

    private int NearestTo(Vec3 point)
    {
        var (nearest, least) = (0, double.PositiveInfinity);
        foreach (var (block, prism) in prisms.OrderBy(entry => Gap(entry.Prism)))
        {
            if (Gap(prism) >= least)
            {
                break;
            }

            var distance = double.Hypot(
                Gap(prism),
                prism.Plan.Contains(point.XY) ? 0 : prism.Plan.DistanceTo(point.XY)
            );
            (nearest, least) = distance < least ? (block, distance) : (nearest, least);
        }

        return nearest;

        double Gap(Prism prism) => Math.Max(0, Math.Max(prism.Bottom - point.Z, point.Z - prism.Top));
    }

    /// <summary>A wall that runs up from a podium into a flush tower is part of each.</summary>
    private IEnumerable<WallSurface> CutAtFeet(WallSurface wall)
    {
        var bounds = wall.Patch.Region.Bounds;
        double[] limits =
        [
            bounds.Min.Y,
            .. cuts.Where(z => !z.AtMost(bounds.Min.Y) && !z.AtLeast(bounds.Max.Y)),
            bounds.Max.Y,
        ];
        return limits
            .Zip(limits.Skip(1), (bottom, top) => wall.Patch.Above(bottom).Below(top))
            .SelectMany(part => part.Region.Pieces())
            .Select(part => wall with { Patch = wall.Patch with { Region = part } });
    }

    /// <summary>One slab may roof two towers.</summary>
    private IEnumerable<(int Block, RoofSurface Surface)> ByBlock(RoofSurface surface) =>
        surface
            .Plan.Pieces()
            .GroupBy(piece => NearestTo(piece.InteriorPoint().At(surface.Bottom - Tolerances.Packing)))
            .Select(pieces => (pieces.Key, surface with { Plan = Region.UnionOf(pieces) }));
}
