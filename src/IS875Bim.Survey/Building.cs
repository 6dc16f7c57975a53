using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;

namespace IS875Bim.Survey;

internal enum Enclosure
{
    /// <summary>Walls enclose it.</summary>
    Clad,

    /// <summary>A roof with no walls.</summary>
    Canopy,

    /// <summary>An unclad or partly clad frame, or loose elements.</summary>
    Frame,
}

/// <summary>One detached building, as measured.</summary>
internal sealed record Building
{
    public required string Name { get; init; }

    public required Facility? Facility { get; init; }

    public required Enclosure Enclosure { get; init; }

    /// <summary>Every element whose load belongs to it, in model order.</summary>
    public required IReadOnlyList<Element> Elements { get; init; }

    public required IReadOnlyList<Space> Spaces { get; init; }

    /// <summary>The water and the fills that it is built to hold.</summary>
    public IReadOnlyList<ImpliedFill> Fills { get; init; } = [];

    /// <summary>What it is built of. Every element that has a shape is part of at least one.</summary>
    public required IReadOnlyList<Body> Bodies { get; init; }

    /// <summary>Its floors and roofs from the lowest up. Never empty.</summary>
    public required IReadOnlyList<Floor> Floors { get; init; }

    /// <summary>The search among those of its bodies that others may rest on.</summary>
    public required Contacts Contacts { get; init; }

    public required Soil Soil { get; init; }

    /// <summary>The names and heights of its level floors.</summary>
    public IReadOnlyList<Level> Levels => field ??= Floors.Levels();

    public required Derived<double> GroundLevel { get; init; }

    /// <summary>How the measured ground level was found, in words.</summary>
    public required string GroundSource { get; init; }

    /// <summary>Whether the model's terrain falls more than 1 m along its walls.</summary>
    public required bool OnSlope { get; init; }

    /// <summary>
    /// The smallest rectangle round the outer wall faces above ground; round the roof or frame where there are no
    /// walls.
    /// </summary>
    public required Rectangle Plan { get; init; }

    public required Derived<double> Length { get; init; }

    public required Derived<double> Width { get; init; }

    /// <summary>
    /// h: from the ground to the eaves (the lower eaves of a monoslope roof) or to the top of the parapet.
    /// </summary>
    public required Derived<double> EavesHeight { get; init; }

    /// <summary>From the ground to the ridge, roof or parapet.</summary>
    public required double TopHeight { get; init; }

    /// <summary>The plan within the outer wall faces above ground.</summary>
    public required Region Footprint { get; init; }

    public double FillRatio => Footprint.Area / (Plan.Length * Plan.Width);

    /// <summary>True for a circular plan.</summary>
    public required bool IsRound { get; init; }

    /// <summary>The enclosed volume as a stack of prisms, from the lowest up, basements included.</summary>
    public required IReadOnlyList<Prism> Inside { get; init; }

    /// <summary>The vertical surfaces that face the outside air or the soil. They do not overlap.</summary>
    public required IReadOnlyList<WallSurface> Walls { get; init; }

    public required Roof Roof { get; init; }

    /// <summary>Columns, beams, members and railings that stand in the open above ground.</summary>
    public required IReadOnlyList<Element> ExposedMembers { get; init; }

    public required OpeningCheck Openings { get; init; }

    public required OuterSurface OuterSurface { get; init; }

    /// <summary>The plan of those upper floors of a clad building that have no walls round them.</summary>
    public Region BareFloors { get; init; } = Region.Empty;

    /// <summary>True for a canopy or a frame, and where a quarter of a storey or more has no walls.</summary>
    public bool LacksWalls => Enclosure != Enclosure.Clad || BareFloors.Area > Footprint.Area / 4;

    /// <summary>Its podium and towers, each after the one that it stands on. A plain building is one block.</summary>
    public IReadOnlyList<Block> Blocks { get; init; } = [];

    /// <summary>Whether a point lies within the outer wall faces and under the roof's top.</summary>
    public bool Encloses(Vec3 point) =>
        Inside.Any(prism => point.Z >= prism.Bottom && point.Z < prism.Top && prism.Plan.Contains(point.XY));

    /// <summary>The floor that a point at this height stands on or above.</summary>
    public Level LevelAt(double z) => Levels.At(z);
}

internal sealed record Level(string Name, double Z);

internal sealed record Prism(double Bottom, double Top, Region Plan)
{
    /// <summary>The part that walls close in at its bottom. The rest has run on upwards from a lower room.</summary>
    public Region Walled { get; init; } = Plan;
}

internal static class LevelList
{
    /// <summary>The highest of these ascending levels that is not above z; the lowest where all are.</summary>
    public static Level At(this IReadOnlyList<Level> levels, double z) =>
        levels.LastOrDefault(level => level.Z <= z + 0.01) ?? levels[0];
}
