using IS875Bim.Geometry.Indexing;
using IS875Bim.Geometry.Meshes;
using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Survey.Classification;

namespace IS875Bim.Survey.Facades;

/// <summary>A stretch of one vertical plane that has the indoors behind it and the outdoors in front.</summary>
/// <param name="Frame">Upright, looking outwards.</param>
/// <param name="Outline">The stretch, in the frame. Under a sloping roof it runs up past the roof.</param>
/// <param name="IsWallLine">
/// True where it rises from the walls of a room. Elsewhere it is where one roof meets another, and has no gaps or
/// parapets.
/// </param>
internal sealed record Facade(PlaneFrame Frame, Region Outline, bool IsWallLine)
{
    /// <summary>How far behind its plane a facade's elements may stand.</summary>
    public const double Depth = 0.6;

    /// <summary>The share of a wall above a slope that must have the sky in front of it.</summary>
    private const double OpenShare = 0.3;

    /// <summary>The share of its length that must have rooms behind it, for a facade to be a wall line.</summary>
    private const double WalledShare = 0.3;

    /// <summary>The cosine of 2°.</summary>
    private const double Parallel = 0.9995;

    /// <summary>The sides of the prisms, joined where they lie in one plane.</summary>
    public static IEnumerable<Facade> Round(IReadOnlyList<Prism> prisms)
    {
        var sides =
            from prism in prisms
            from edge in prism.Plan.Edges()
            where (edge.To - edge.From).Length >= Tolerances.Accuracy
            orderby Math.Round((edge.To - edge.From).Length, 3) descending
            select (edge.From, edge.To, prism.Bottom, prism.Top);
        var planes = new Dictionary<int, List<(PlaneFrame Frame, List<Region> Sides)>>();
        List<(PlaneFrame Frame, List<Region> Sides)> all = [];
        foreach (var (from, to, bottom, top) in sides)
        {
            var normal = -(to - from).Unit().Left;
            var degree = (int)Math.Round(Compass.Azimuth(normal, new(0, 1)));
            var plane = Enumerable
                .Range(degree + 359, 3)
                .SelectMany(key => planes.GetValueOrDefault(key % 360) ?? [])
                .FirstOrDefault(other =>
                    Math.Abs(other.Frame.Depth(from.At(0))) <= Tolerances.Accuracy
                    && Math.Abs(other.Frame.Depth(to.At(0))) <= Tolerances.Accuracy
                );
            if (plane.Sides is null)
            {
                all.Add(plane = (PlaneFrame.Upright(from, normal), []));
                planes.TryAdd(degree % 360, []);
                planes[degree % 360].Add(plane);
            }

            plane.Sides.Add(
                Region.Rectangle(new(plane.Frame.Project(from.At(bottom)), plane.Frame.Project(to.At(top))))
            );
        }

        return all.SelectMany(plane =>
            Region
                .UnionOf(plane.Sides)
                .Pieces()
                .Select(outline => new Facade(plane.Frame, outline, RisesFromWalls(plane.Frame, outline, prisms)))
        );
    }

    /// <summary>
    /// The walls that rise out of a roof slope: dormers, clerestories, sawtooth lights and the wall above a lean-to.
    /// The prisms hide these, since they reach the ridge.
    /// </summary>
    public static IEnumerable<Facade> AboveSlopes(
        IReadOnlyList<ClassifiedElement> elements,
        IReadOnlyList<Prism> prisms,
        BoxIndex<ClassifiedElement> index
    )
    {
        var slopes = new BoxIndex<CoverFace>(
            elements
                .Where(piece => piece.Role == EnvelopeRole.Cover)
                .SelectMany(piece => piece.Faces)
                .Where(face => !face.IsFlat),
            face => face.Bounds
        );
        List<Facade> found = [];
        foreach (
            var wall in elements.Where(piece =>
                (piece.IsWall || piece.Role == EnvelopeRole.Filling)
                && slopes.Query(piece.Bounds.Grown(0.3)).Any()
                && piece.IsStraight
            )
        )
        {
            foreach (var normal in new[] { wall.Plan.Axis.Left, -wall.Plan.Axis.Left })
            {
                var frame = PlaneFrame.Upright(wall.Plan.Centre + (normal * (wall.Plan.Width / 2)), normal);
                if (ExposedPart(wall, frame, prisms, index) is { IsEmpty: false } exposed)
                {
                    Add(found, new(frame, exposed, IsWallLine: false));
                }
            }
        }

        return found.SelectMany(facade =>
            facade.Outline.Closed(0.1).Pieces().Select(outline => facade with { Outline = outline })
        );
    }

    /// <summary>The box round a window of a frame, between two depths.</summary>
    public static Box3 Reach(PlaneFrame frame, Box2 window, double from, double to)
    {
        var (low, high) = (frame.PointAt(window.Min), frame.PointAt(window.Max));
        return Box3
            .Empty.Including(low + (frame.Normal * from))
            .Including(low + (frame.Normal * to))
            .Including(high + (frame.Normal * from))
            .Including(high + (frame.Normal * to));
    }

    private static bool RisesFromWalls(PlaneFrame frame, Region outline, IReadOnlyList<Prism> prisms)
    {
        var box = outline.Bounds;
        return prisms
            .Between(box.Min.Y - Sizes.FloorDepth, box.Max.Y + 0.001)
            .Any(prism => Length(prism.Walled, -0.3) - Length(prism.Walled, Depth) > WalledShare * box.Size.X);

        double Length(Region plan, double depth) =>
            PrismStack
                .Crossings(plan, frame, depth)
                .Sum(run => Math.Max(0, Math.Min(run.To, box.Max.X) - Math.Max(run.From, box.Min.X)));
    }

    private static Region ExposedPart(
        ClassifiedElement wall,
        PlaneFrame frame,
        IReadOnlyList<Prism> prisms,
        BoxIndex<ClassifiedElement> index
    )
    {
        var window = new Box2(new(-wall.Plan.Length / 2, wall.Bottom), new(wall.Plan.Length / 2, wall.Top));
        var hidden = Region.UnionOf(prisms.Cut(frame, 0.1, window).Select(Region.Rectangle)).Clip(window);
        if (hidden.IsEmpty)
        {
            return hidden;
        }

        var beyondEaves = Tolerances.WithAccuracy(Sizes.LongestCantilever);
        var sky = new Box2(window.Min - new Vec2(0, 3), new(window.Max.X, prisms[^1].Top + 1));
        var roofs = index
            .Query(Reach(frame, sky, -1, beyondEaves))
            .Where(piece => piece.Role == EnvelopeRole.Cover)
            .ToList();
        var foot = Cut(roofs.Where(roof => roof.Faces.Any(face => !face.IsFlat)), 0.03);
        var exposed = hidden
            .Intersect(Shadows.Above(foot, sky.Max.Y))
            .Subtract(foot)
            .Intersect(Shadows.Below(Cut(roofs, -wall.Plan.Width - 0.1), window.Min.Y));
        if (exposed.Area < Sizes.SmallestSurface)
        {
            return Region.Empty;
        }

        // There must be open sky a metre out, or past the deepest eaves. Otherwise this is a partition between two
        // layers of roof.
        var sheltered = Shadows
            .Below(Cut(roofs, 1), window.Min.Y)
            .Intersect(Shadows.Below(Cut(roofs, beyondEaves), window.Min.Y));
        exposed = exposed.Intersect(
            wall.Element.Body.Silhouette(frame, double.NegativeInfinity, double.PositiveInfinity).ConvexHull()
        );
        return Region.UnionOf(
            exposed
                .Pieces()
                .Where(piece => piece.Subtract(sheltered).Area > OpenShare * piece.Area && !piece.Opened(0.1).IsEmpty)
        );

        Region Cut(IEnumerable<ClassifiedElement> covers, double depth) =>
            Region.UnionOf(covers.Select(cover => cover.Element.Body.Silhouette(frame, depth, depth + 0.001)));
    }

    /// <summary>Leaves of one wall make one facade, in the plane of the outermost.</summary>
    private static void Add(List<Facade> found, Facade facade)
    {
        var at = found.FindIndex(other =>
            other.Frame.Normal.Dot(facade.Frame.Normal) > Parallel
            && Math.Abs(other.Frame.Depth(facade.Frame.Origin)) < Depth
        );
        if (at < 0)
        {
            found.Add(facade);
            return;
        }

        var (outer, inner) = found[at].Frame.Depth(facade.Frame.Origin) > 0 ? (facade, found[at]) : (found[at], facade);
        found[at] = outer with
        {
            Outline = outer.Outline.Union(inner.Outline.Map(point => outer.Frame.Project(inner.Frame.PointAt(point)))),
        };
    }
}
