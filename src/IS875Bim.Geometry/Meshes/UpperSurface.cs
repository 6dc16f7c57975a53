using IS875Bim.Geometry.Indexing;
using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;

namespace IS875Bim.Geometry.Meshes;

/// <summary>A plane face that looks up, or the plane that stands for one cell of a curved surface.</summary>
/// <param name="Plane">For a cell, the mean slope and height of its facets.</param>
/// <param name="Plan">Its outline in plan.</param>
/// <param name="Bottom">The height of its lowest point. A cell's lies a little off its plane.</param>
/// <param name="Top">Likewise of its highest point.</param>
internal sealed record UpperFace(Incline Plane, Region Plan, double Bottom, double Top)
{
    public static UpperFace InPlane(Incline plane, Region plan)
    {
        var heights = plan.Rings.SelectMany(ring => ring).Select(plane.HeightAt).DefaultIfEmpty().ToList();
        return new(plane, plan, heights.Min(), heights.Max());
    }
}

/// <summary>
/// One surface of the upper side of a mesh: a plane, or the facets of a curve. It is the same however finely the curve
/// is meshed, so a limit of area, width or slope is held against it, and never against a facet.
/// <list type="number">
/// <item>Planes that share a corner and bend little from each other are joined.</item>
/// <item>A group of a few is a roof of planes, and each stays a surface of its own.</item>
/// <item>A group of very many is laid out on a grid in its own axes, with one plane for each cell.</item>
/// </list>
/// A surface that winds over itself, as a helix does, keeps its facets.
/// </summary>
internal sealed record UpperSurface(IReadOnlyList<UpperFace> Faces)
{
    /// <summary>The cosine of 18°, the most that one facet of a curve turns from the next.</summary>
    public const double Tangent = 0.95;

    /// <summary>A low hipped roof with a wing or two has fewer planes than this.</summary>
    private const int FewestFacets = 12;

    /// <summary>Along each side of the grid. Even, so that a cell ends at the crown and at each quarter.</summary>
    private const int Cells = 16;

    /// <summary>In degrees. The foot of a dome or a barrel is all but upright.</summary>
    private const double Steepest = 89.9;

    /// <summary>In m. Exporters round their coordinates, so corners this near are one.</summary>
    private const double SameCorner = 0.002;

    public Region Plan => field ??= Region.UnionOf(Faces.Select(face => face.Plan));

    /// <summary>In degrees: half of its plan is less steep than this.</summary>
    public double Slope
    {
        get
        {
            var rest = Faces.Sum(face => face.Plan.Area) / 2;
            return Faces.OrderBy(face => face.Plane.Slope).First(face => (rest -= face.Plan.Area) <= 0).Plane.Slope;
        }
    }

    /// <summary>The surfaces of a mesh that look up and slope no more than this, in degrees.</summary>
    public static List<UpperSurface> Find(Mesh mesh, double steepest)
    {
        var planes = mesh.UpwardFaces(Steepest).Select(face => UpperFace.InPlane(face.Plane, face.Plan)).ToList();
        List<UpperSurface> surfaces = [];
        foreach (var group in planes.Count < FewestFacets ? [planes] : SmoothGroups(planes))
        {
            if (group.Count < FewestFacets)
            {
                surfaces.AddRange(group.Select(face => new UpperSurface([face])));
            }
            else
            {
                surfaces.Add(new(group.Count > Cells * Cells ? OnGrid(group) : group));
            }
        }

        return surfaces.FindAll(surface => surface.Slope <= steepest);
    }

    private static IEnumerable<List<UpperFace>> SmoothGroups(List<UpperFace> planes)
    {
        var corners = (
            from plane in planes.Index()
            from point in plane.Item.Plan.Rings.SelectMany(ring => ring)
            let at = point.At(plane.Item.Plane.HeightAt(point))
            select (Plane: plane.Index, Box: new Box3(at, at))
        ).ToList();
        var index = new BoxIndex<(int Plane, Box3 Box)>(corners, corner => corner.Box);
        var normals = planes.ConvertAll(face => face.Plane.Normal);
        var groups = new DisjointSets(planes.Count);
        foreach (var (plane, box) in corners)
        {
            foreach (var (other, _) in index.Query(box.Grown(SameCorner)))
            {
                if (normals[plane].Dot(normals[other]) > Tangent)
                {
                    groups.Union(plane, other);
                }
            }
        }

        return groups.Groups().Select(group => group.Select(plane => planes[plane]).ToList());
    }

    /// <summary>A plane that is larger than a cell stays as it is.</summary>
    private static List<UpperFace> OnGrid(List<UpperFace> facets)
    {
        var axes = RegionShape
            .HullOf(facets.SelectMany(facet => facet.Plan.Rings).SelectMany(ring => ring))
            .MinimumRectangle();
        var faces = facets.FindAll(facet => facet.Plan.Area * Cells * Cells > axes.Length * axes.Width);
        var index = new BoxIndex<UpperFace>(facets.Except(faces), facet => facet.Plan.Bounds.Between(0, 0));
        Vec2 Node(int i, int j) =>
            axes.PointAt(new(axes.Length * (((double)i / Cells) - 0.5), axes.Width * (((double)j / Cells) - 0.5)));
        for (var number = 0; number < Cells * Cells; number++)
        {
            var (i, j) = Math.DivRem(number, Cells);
            var cell = Region.Of([Node(i, j), Node(i + 1, j), Node(i + 1, j + 1), Node(i, j + 1)]);
            var pieces = index
                .Query(cell.Bounds.Between(0, 0))
                .Select(facet => UpperFace.InPlane(facet.Plane, facet.Plan.Intersect(cell)))
                .Where(piece => !piece.Plan.IsEmpty)
                .ToList();
            if (pieces.Sum(piece => piece.Plan.Area) > cell.Area + (SameCorner * cell.Perimeter))
            {
                return facets;
            }

            if (pieces.Count > 0)
            {
                faces.Add(Averaged(pieces, cell));
            }
        }

        return faces;
    }

    private static UpperFace Averaged(List<UpperFace> pieces, Region cell)
    {
        var area = pieces.Sum(piece => piece.Plan.Area);
        Vec3 centre = default;
        Vec2 gradient = default;
        foreach (var (plane, plan, _, _) in pieces)
        {
            centre += plan.Centroid.At(plane.HeightAt(plan.Centroid)) * (plan.Area / area);
            gradient += plane.Gradient * (plan.Area / area);
        }

        var isFull = area > cell.Area - (SameCorner * cell.Perimeter);
        return new(
            new(centre, gradient),
            isFull ? cell : Region.UnionOf(pieces.Select(piece => piece.Plan)).Closed(SameCorner),
            pieces.Min(piece => piece.Bottom),
            pieces.Max(piece => piece.Top)
        );
    }
}
