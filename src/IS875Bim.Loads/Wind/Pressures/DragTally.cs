using IS875Bim.Geometry.Vectors;
using IS875Bim.Standard;

namespace IS875Bim.Loads.Wind.Pressures;

/// <summary>Along-wind forces by level, with their moment about the ground.</summary>
internal sealed class LevelForces(HeightBands bands)
{
    private readonly double[] forces = new double[bands.Levels.Count];
    private readonly double[] turning = new double[bands.Levels.Count];

    public double Total => forces.Sum();

    public double Moment { get; private set; }

    public double this[int level] => forces[level];

    /// <summary>The shear just below a level.</summary>
    public double ShearUnder(int level) => forces.Skip(level).Sum();

    /// <summary>The moment about a height above the ground.</summary>
    public double MomentAbout(double height) => Moment - (Total * height);

    public LevelForces Times(double factor)
    {
        var scaled = new LevelForces(bands) { Moment = factor * Moment };
        for (var level = 0; level < forces.Length; level++)
        {
            (scaled.forces[level], scaled.turning[level]) = (factor * forces[level], factor * turning[level]);
        }

        return scaled;
    }

    /// <summary>Adds a force that acts at a height, and at a distance to the left of the plan's centre.</summary>
    public void Add(double force, double height, double offset)
    {
        var level = bands.Slices[bands.SliceAt(height)].Level;
        forces[level] += force;
        turning[level] += force * offset;
        Moment += force * height;
    }

    /// <summary>How far to the left of the plan's centre a level's force acts.</summary>
    public double OffsetOf(int level) => Math.Abs(forces[level]) > 1e-9 ? turning[level] / forces[level] : 0;
}

/// <summary>What one wind does to a whole block, and the outline that the block shows to it.</summary>
internal sealed class DragTally(Heading heading, HeightBands bands)
{
    private readonly double[] solid = new double[bands.Slices.Count];
    private readonly double[] openDrag = new double[bands.Slices.Count];
    private readonly (double Least, double Most)[] extents =
    [
        .. bands.Slices.Select(_ => (double.PositiveInfinity, double.NegativeInfinity)),
    ];

    private readonly Box2[] frame = [.. bands.Slices.Select(_ => Box2.Empty)];

    public Heading Heading => heading;

    /// <summary>By the pressure coefficients.</summary>
    public LevelForces Forces { get; } = new(bands);

    /// <summary>Null until a roof is loaded.</summary>
    public double? Uplift { get; set; }

    /// <summary>The coefficients that were used, and the forces that belong to no element.</summary>
    public List<Figure> Working { get; } = [];

    /// <summary>Adds the force on a coefficient times an area, under the pressure of its band.</summary>
    public void Push(double dragArea, double height, double offset)
    {
        var band = bands.Slices[bands.SliceAt(height)].Band;
        Forces.Add(dragArea * heading.FramePressure(bands.Tops[band]).Value, height, offset);
    }

    /// <summary>
    /// The same for something that stands in the open, which a force coefficient of the building's body would miss.
    /// </summary>
    public void PushInTheOpen(double dragArea, double height, double offset)
    {
        Push(dragArea, height, offset);
        openDrag[bands.SliceAt(height)] += dragArea;
    }

    /// <summary>Adds to the frontal area of a slice.</summary>
    public void Face(int slice, double area, (double Least, double Most) across)
    {
        solid[slice] += area;
        extents[slice] = (Math.Min(extents[slice].Least, across.Least), Math.Max(extents[slice].Most, across.Most));
    }

    /// <summary>
    /// Takes a member that stands in the open, by its local box, into the plan of a slice once it is clad.
    /// </summary>
    public void Include(int slice, Box2 member) => frame[slice] = frame[slice].Including(member);

    /// <summary>In m. The breadth of a slice, were walls to run round its open members too.</summary>
    public double BreadthOnceClad(int slice)
    {
        var (least, most) = frame[slice].Size.X >= 0 ? heading.Across(frame[slice]) : extents[slice];
        return Math.Max(0, Math.Max(most, extents[slice].Most) - Math.Min(least, extents[slice].Least));
    }

    /// <summary>The area inside a slice's outline.</summary>
    public double Outline(int slice) =>
        Math.Max(0, extents[slice].Most - extents[slice].Least)
        * (bands.Slices[slice].Top - bands.Slices[slice].Bottom);

    /// <summary>Faces that stand one behind another count once.</summary>
    public double FrontalArea(int slice) => Math.Min(solid[slice], Outline(slice));

    public double OpenDrag(int slice) => openDrag[slice];

    /// <summary>
    /// The forces on a drag area (a coefficient times an area) for each slice, under a pressure at each height.
    /// </summary>
    public LevelForces Under(Func<int, double> dragArea, Func<double, double> pressure)
    {
        double[] pressures = [.. bands.Tops.Select(pressure)];
        var forces = new LevelForces(bands);
        foreach (var (i, slice) in bands.Slices.Index())
        {
            var offset = Outline(i) > 0 ? (extents[i].Least + extents[i].Most) / 2 : 0;
            forces.Add(dragArea(i) * pressures[slice.Band], slice.Middle, offset);
        }

        return forces;
    }

    /// <summary>The average breadth of the outline above a height.</summary>
    public double BreadthAbove(double height)
    {
        bool IsAbove(int slice) => bands.Slices[slice].Top > height + HeightBands.Tolerance && Outline(slice) > 0;
        var above = Enumerable.Range(0, solid.Length).Where(IsAbove).ToArray();
        return above.Length == 0
            ? heading.Breadth
            : above.Sum(Outline) / above.Sum(i => bands.Slices[i].Top - bands.Slices[i].Bottom);
    }
}
