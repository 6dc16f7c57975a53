using IS875Bim.Engine.Tests.Drawings.Buildings;
using IS875Bim.Samples;

namespace IS875Bim.Engine.Tests.Drawings;

internal enum Federation
{
    OneFile,

    /// <summary>The frame and the concrete slabs are in the structural file alone.</summary>
    Divided,

    /// <summary>The structural file repeats the frame and the concrete slabs.</summary>
    Repeated,
}

/// <summary>One way to draw a design. As it is made, it is the plain drawing.</summary>
internal sealed record Drawing(Design Design)
{
    public IReadOnlyList<Part> Parts { get; init; } = Design.Parts;

    public IReadOnlyList<double> Storeys { get; init; } = Design.Levels;

    /// <summary>Whether walls and columns belong to the storey at their heads, not that at their feet.</summary>
    public bool FiledByHead { get; init; }

    public Federation Federation { get; init; }

    public SampleOptions Options { get; init; } = new();

    public string ConcreteName { get; init; } = "RCC M25";

    public string SteelName { get; init; } = "Structural steel";

    /// <summary>Sections of the settings file, beside the site.</summary>
    public string Settings { get; init; } = "";

    /// <summary>Draws some parts another way. If none changes, it is the same drawing.</summary>
    public Drawing Redraw(Func<Part, bool> which, Func<Part, IEnumerable<Part>> how)
    {
        List<Part> parts = [.. Parts.SelectMany(part => which(part) ? how(part) : [part])];
        return parts.SequenceEqual(Parts) ? this : this with { Parts = parts };
    }

    public Drawing Change(Func<Part, bool> which, Func<Part, Part> how) => Redraw(which, part => [how(part)]);

    /// <summary>A point of the world's plan, in the design's own axes.</summary>
    public Xy InDesign(Xy world)
    {
        var (sin, cos) = double.SinCosPi(Options.Turn / 180);
        var east = world.X - Options.Move.X;
        var north = world.Y - Options.Move.Y;
        var x = (cos * east) + (sin * north);
        return new(Options.Mirror ? -x : x, (cos * north) - (sin * east));
    }
}
