using IS875Bim.Geometry.Vectors;
using IS875Bim.Survey;

namespace IS875Bim.Loads.Wind.Pressures;

/// <summary>
/// The wind on one block while it is being worked out: what the walls, the roof and the members all read and add to.
/// </summary>
internal sealed class WindWorksheet
{
    /// <summary>In m². A piece smaller than this is left by rounding.</summary>
    public const double Sliver = 1e-6;

    private readonly (Prism Prism, Box2 Extent)[] prisms;

    public WindWorksheet(WindSite site)
    {
        Site = site;
        var block = site.Block;
        var highest = block
            .Walls.Select(wall => wall.Patch.Region.Bounds.Max.Y)
            .Concat(block.Roof.Surfaces.Where(surface => !surface.Plan.IsEmpty).Select(surface => surface.Top))
            .Concat(block.ExposedMembers.Select(member => member.Bounds.Max.Z))
            .Append(site.Ground + site.Top)
            .Max();
        Bands = new(site, highest - site.Ground);
        Headings = Heading.All(site);
        Tallies = Array.ConvertAll(Headings, heading => new DragTally(heading, Bands));
        Elements = new(site);
        prisms = [.. block.Inside.Select(prism => (prism, ExtentOf(prism.Plan.Rings.SelectMany(ring => ring))))];
    }

    public WindSite Site { get; }

    public HeightBands Bands { get; }

    public Heading[] Headings { get; }

    /// <summary>One for each heading.</summary>
    public DragTally[] Tallies { get; }

    public ElementLoads Elements { get; }

    public Rectangle Plan => Site.Block.Plan;

    public double Cpi => Site.Building.Openings.Cpi;

    /// <summary>The tally of the wind that stands for one of the building's four directions.</summary>
    public DragTally TallyFor(double buildingFrom) =>
        Tallies.First(tally => tally.Heading.BuildingFrom == buildingFrom);

    /// <summary>
    /// The wind with the greatest pressure at a height, which stands for those between the four directions.
    /// </summary>
    public Heading Strongest(double height) => Headings.MaxBy(heading => heading.FramePressure(height).Value)!;

    public Vec2 LocalDirection(Vec2 direction) => new(direction.Dot(Plan.Axis), direction.Dot(Plan.Axis.Left));

    /// <summary>The local box round points of the model's plan.</summary>
    public Box2 ExtentOf(IEnumerable<Vec2> points) =>
        points.Aggregate(Box2.Empty, (box, point) => box.Including(Plan.Local(point)));

    /// <summary>The prism at a height of the model, or else the highest one below it.</summary>
    public Prism? PrismAt(double z) => Array.FindLast(prisms, entry => entry.Prism.Bottom <= z).Prism;

    /// <summary>
    /// The enclosed body between two heights of the model, as a wind sees it: x is to the left of the centre, and y is
    /// the height. Its walls already take the wind on whatever stands in front of it or behind it.
    /// </summary>
    public IEnumerable<Box2> BodySeenBy(Heading heading, double bottom, double top) =>
        from entry in prisms
        where Site.IsClad && entry.Prism.Top >= bottom && entry.Prism.Bottom <= top
        select heading.Elevation(entry.Extent.Between(entry.Prism.Bottom, entry.Prism.Top));
}
