using IS875Bim.Samples;

namespace IS875Bim.Engine.Tests.Drawings.Buildings;

/// <summary>What a part really is, whatever a drawing calls it.</summary>
internal enum Trade
{
    Footing,
    Column,
    Beam,
    Brace,
    GroundSlab,
    Floor,
    Roof,
    Wall,
    Door,
    Window,
    Room,
}

/// <summary>The strongest comes first: where bodies overlap, it holds the volume.</summary>
internal enum Stuff
{
    Steel,
    Concrete,
    Brick,
    Plaster,
    Sheeting,
    Teak,
    Glass,
    Air,
}

/// <summary>A roof that rises from y = 0 to a ridge along X, and falls again.</summary>
internal sealed record Pitch(double Ridge, double Gradient)
{
    /// <summary>The length of the slope for each metre of plan.</summary>
    public double Stretch => double.Hypot(1, Gradient);

    public double RiseAt(double y) => Gradient * (Ridge - Math.Abs(y - Ridge));
}

/// <summary>A steel I-section, in metres.</summary>
internal sealed record RolledSection(double Width, double Depth, double Web, double Flange)
{
    public double Area => (2 * Width * Flange) + ((Depth - (2 * Flange)) * Web);

    public Xy[] Outline => Outlines.ISection(Width, Depth, Web, Flange);
}

/// <summary>One element of a drawing.</summary>
/// <param name="Trade">What it really is.</param>
/// <param name="Place">
/// Where it stands, such as "column B2" or "wall on line A". Its pieces and copies keep the place, and so do the
/// parts that it may be merged with, so results are matched by it.
/// </param>
/// <param name="Stuff">What it is made of.</param>
/// <param name="Box">Its extent, before any pitch lifts it.</param>
internal sealed record Part(Trade Trade, string Place, Stuff Stuff, Box Box)
{
    /// <summary>The thickness of each coat of plaster, in m.</summary>
    public const double Coat = 0.012;

    public string Name { get; init; } = Trade == Trade.GroundSlab ? "Ground slab" : Trade.ToString();

    /// <summary>Null for the class of its trade.</summary>
    public string? IfcClass { get; init; }

    /// <summary>The direction of a wall or a beam.</summary>
    public Axis Along { get; init; }

    public Axis Across => Along == Axis.X ? Axis.Y : Axis.X;

    /// <summary>Lifts the top of a wall, and the whole of anything else.</summary>
    public Pitch? Pitch { get; init; }

    /// <summary>Null for a solid.</summary>
    public RolledSection? Section { get; init; }

    /// <summary>Whether a wall's thickness includes a coat of plaster on each face.</summary>
    public bool IsPlastered { get; init; }

    public IReadOnlyList<Box> Openings { get; init; } = [];

    /// <summary>A balcony on the south edge of a slab, drawn in one outline with it.</summary>
    public Box? Balcony { get; init; }

    /// <summary>Null unless it is drawn as triangles; see <see cref="SampleElement.Meshed"/>.</summary>
    public int? MeshHalvings { get; init; }

    public bool IsSlab => Trade is Trade.GroundSlab or Trade.Floor or Trade.Roof;

    public bool IsFrame => Trade is Trade.Footing or Trade.Column or Trade.Beam or Trade.Brace;

    public Part With(Axis axis, Extent extent) => this with { Box = Box.With(axis, extent) };

    /// <summary>What it puts at a point. A steel section counts as its whole box.</summary>
    public Stuff StuffAt(Xyz point)
    {
        if (Balcony?.Contains(point) == true)
        {
            return Stuff;
        }

        var rise = Pitch?.RiseAt(point.Y) ?? 0;
        var height = Trade == Trade.Wall ? Box.Z with { High = Box.Z.High + rise } : Box.Z.Moved(rise);
        if (!Box.With(Axis.Z, height).Contains(point) || Openings.Any(opening => opening.Contains(point)))
        {
            return Stuff.Air;
        }

        var inCoat = IsPlastered && !Box[Across].Widened(-Coat).Surrounds(Across == Axis.X ? point.X : point.Y);
        return inCoat ? Stuff.Plaster : Stuff;
    }
}
