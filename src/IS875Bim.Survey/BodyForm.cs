using IS875Bim.Geometry.Meshes;
using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;

namespace IS875Bim.Survey;

internal enum FormShape
{
    Block,
    Bar,
    Plate,
}

/// <summary>How a plate's face or a bar's axis lies. A block is level.</summary>
internal enum Attitude
{
    Level,
    Sloping,
    Upright,
}

/// <summary>
/// What a body is like, whatever it is called. Sizes are in m and in its own axes, so that neither turning the model
/// nor meshing it more finely changes them.
/// <list type="number">
/// <item>Of the directions that its faces look in, the one in which it is thinnest gives its thickness.</item>
/// <item>The least rectangle round what is seen from there gives its length and width.</item>
/// <item>What bends in plan is measured along its bends, and a folded roof over its plan.</item>
/// </list>
/// A heap of things, such as a tree or a machine, comes out as a block or as a plate that is not closed.
/// </summary>
internal sealed record BodyForm
{
    /// <summary>No column is wider and no beam deeper.</summary>
    public const double WidestBar = 1.2;

    /// <summary>A narrower strip cannot be told from a cold-formed purlin.</summary>
    public const double NarrowestPlate = 0.45;

    /// <summary>A long body that is this many times as wide as it is thick is a plate, and no bar.</summary>
    private const double PlateRatio = 4;

    /// <summary>The share of its outline that a face fills, with its openings. A frame of bars fills less.</summary>
    private const double ClosedShare = 0.6;

    /// <summary>In degrees. No roof or rafter is steeper.</summary>
    private const double SteepestSlope = 70;

    /// <summary>Only this many directions are gathered, so that a statue is measured quickly.</summary>
    private const int MostDirections = 24;

    /// <summary>
    /// What has more facets and is not flat is a tree or a machine, and its plan is too slow to find.
    /// </summary>
    private const int MostFacets = 20_000;

    public FormShape Shape =>
        Width.AtMost(WidestBar) && Length.AtLeast(2 * Width) && !IsBroad ? FormShape.Bar
        : Width.AtLeast(2 * Thickness) ? FormShape.Plate
        : FormShape.Block;

    public Attitude Attitude =>
        Slope < Sizes.FlatSlope ? Attitude.Level
        : Slope < SteepestSlope ? Attitude.Sloping
        : Attitude.Upright;

    public double Length { get; private init; }

    public double Width { get; private init; }

    /// <summary>Overall, with its ribs.</summary>
    public double Thickness { get; private init; }

    /// <summary>The thickness of a flat sheet of the same face and volume; zero where it encloses nothing.</summary>
    public double Gauge { get; private init; }

    /// <summary>In m², of its broad face.</summary>
    public double Area { get; private init; }

    /// <summary>False for a frame of bars, which the wind blows through.</summary>
    public bool IsClosed { get; private init; }

    /// <summary>The unit direction of its length.</summary>
    public Vec3 Axis { get; private init; } = Vec3.UnitX;

    /// <summary>The unit direction of its thickness.</summary>
    public Vec3 Normal { get; private init; } = Vec3.UnitZ;

    /// <summary>From its lowest point to its highest.</summary>
    public double Height { get; private init; }

    /// <summary>The least rectangle round its plan.</summary>
    public Rectangle Plan { get; private init; }

    /// <summary>In degrees from the level: of a bar's axis, or of a plate's face.</summary>
    public double Slope =>
        Shape switch
        {
            FormShape.Bar => double.RadiansToDegrees(Math.Atan2(Math.Abs(Axis.Z), Axis.XY.Length)),
            FormShape.Plate => double.RadiansToDegrees(Math.Atan2(Normal.XY.Length, Math.Abs(Normal.Z))),
            _ => 0,
        };

    private bool IsBroad => Width.AtLeast(NarrowestPlate) && Width > PlateRatio * Thickness + Tolerances.Accuracy;

    /// <param name="mesh">Its faces.</param>
    /// <param name="volume">In m³; null for a sheet that encloses nothing.</param>
    public static BodyForm Measure(Mesh mesh, double? volume)
    {
        var faces = Facet.Of(mesh).Select(facet => facet.AreaVector).Where(area => area.Length > 1e-10).ToList();
        if (faces.Count == 0)
        {
            return new();
        }

        var flat = MeasureFlat(mesh, faces, volume ?? 0);
        var isFlat = flat.Shape == FormShape.Bar || (flat.Shape == FormShape.Plate && flat.IsClosed);
        return isFlat || faces.Count > MostFacets
            ? flat
            : flat.AlongBends(mesh, faces, volume) ?? flat.OverPlan(mesh, faces, volume) ?? flat;
    }

    /// <summary>The same form at another size.</summary>
    public BodyForm Scaled(double factor) =>
        this with
        {
            Length = factor * Length,
            Width = factor * Width,
            Thickness = factor * Thickness,
            Gauge = factor * Gauge,
            Area = factor * factor * Area,
            Height = factor * Height,
            Plan = Plan with { Length = factor * Plan.Length, Width = factor * Plan.Width },
        };

    /// <summary>The stretch that a body takes up along a unit direction.</summary>
    public static Stretch Reach(Mesh mesh, Vec3 direction)
    {
        var reach = new Stretch(double.PositiveInfinity, double.NegativeInfinity);
        foreach (var vertex in mesh.Vertices)
        {
            reach = reach.Including(vertex.Dot(direction));
        }

        return reach;
    }

    private static BodyForm MeasureFlat(Mesh mesh, List<Vec3> faces, double volume)
    {
        var normal = Directions(faces).MinBy(direction => Math.Round(Reach(mesh, direction).Length, 4));
        var frame = PlaneFrame.Facing(mesh.Bounds.Centre, normal);
        var outline = RegionShape.HullOf(mesh.Vertices.Select(frame.Project));
        if (outline.IsEmpty)
        {
            return new();
        }

        var face = outline.MinimumRectangle();
        var area = Math.Min(outline.Area, faces.Sum(facet => Math.Abs(facet.Dot(normal))) / Sides(mesh));
        return new()
        {
            Length = face.Length,
            Width = face.Width,
            Thickness = Reach(mesh, normal).Length,
            Gauge = volume / Math.Max(area, 1e-9),
            Area = area,
            IsClosed = area >= ClosedShare * outline.Area,
            Axis = (frame.U * face.Axis.X) + (frame.V * face.Axis.Y),
            Normal = normal,
            Height = mesh.Bounds.Size.Z,
            Plan = mesh.PlanRectangle(),
        };
    }

    /// <summary>
    /// The vertical, the directions of its largest facets, and the mean direction of all. A corrugated sheet has no
    /// facet that lies in its plane, so only the mean finds that.
    /// </summary>
    private static List<Vec3> Directions(List<Vec3> faces)
    {
        List<Vec3> directions = [Vec3.UnitZ];
        var largestFirst = faces.OrderByDescending(face => face.Length).ToList();
        foreach (var direction in largestFirst.Select(face => face.Unit()))
        {
            if (directions.Count < MostDirections && !directions.Exists(known => known.Cross(direction).Length < 1e-3))
            {
                directions.Add(direction);
            }
        }

        var mean = largestFirst[0];
        for (var pass = 0; pass < 2; pass++)
        {
            var towards = mean;
            mean = faces.Aggregate(default(Vec3), (sum, face) => sum + (face * Math.Sign(face.Dot(towards))));
        }

        return [.. directions, mean.Unit()];
    }

    private static int Sides(Mesh mesh) => mesh.IsSheet ? 1 : 2;

    /// <summary>A wall, beam or balcony that turns corners, laid out straight. Null if it fills its plan.</summary>
    private BodyForm? AlongBends(Mesh mesh, List<Vec3> faces, double? volume)
    {
        var plan = mesh.Footprint;
        if (plan.Area >= ClosedShare * Plan.Length * Plan.Width)
        {
            return null;
        }

        var side = faces.Sum(face => face.XY.Length) / Sides(mesh);
        var run = plan.IsEmpty ? side / Math.Max(Height, Tolerances.Accuracy) : plan.Perimeter / 2;
        var breadth = plan.MeanWidth();
        var meanHeight = plan.IsEmpty || volume is null ? Height : volume.Value / plan.Area;
        var depth = meanHeight > Height / 2 ? Height : meanHeight;
        var stands = depth > breadth;
        var area = stands ? Math.Min(side, run * depth) : plan.Area;
        var width = Math.Max(depth, breadth);
        return this with
        {
            Length = Math.Max(run, width),
            Width = Math.Min(run, width),
            Thickness = Math.Min(depth, breadth),
            Gauge = (volume ?? 0) / Math.Max(area, 1e-9),
            Area = area,
            IsClosed = area >= ClosedShare * run * width,
            Axis = run < depth ? Vec3.UnitZ : Plan.Axis.At(0),
            Normal = stands ? Plan.Axis.Left.At(0) : Vec3.UnitZ,
        };
    }

    /// <summary>A folded or curved roof: one thin layer over its plan. Null for anything else.</summary>
    private BodyForm? OverPlan(Mesh mesh, List<Vec3> faces, double? volume)
    {
        // More level face than a top and an underside, by this factor, means shelves or a heap of things.
        const double MostLayers = 1.25;

        var area = mesh.Footprint.Area;
        var level = faces.Sum(face => Math.Abs(face.Z));
        var upright = faces.Sum(face => face.XY.Length);
        var gauge = (volume ?? 0) / Math.Max(area, 1e-9);
        if (upright > 2 * level || level > MostLayers * Sides(mesh) * area || gauge > Height / 2)
        {
            return null;
        }

        return this with
        {
            Length = Plan.Length,
            Width = Plan.Width,
            Thickness = gauge,
            Gauge = gauge,
            Area = area,
            IsClosed = true,
            Axis = Plan.Axis.At(0),
            Normal = (Plan.Axis.Left * upright).At(level).Unit(),
        };
    }
}
