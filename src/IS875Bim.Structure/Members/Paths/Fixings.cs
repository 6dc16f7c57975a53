using IS875Bim.Geometry.Meshes;
using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;
using IS875Bim.Survey;

namespace IS875Bim.Structure.Members.Paths;

/// <summary>Hangs doors and windows in their walls, and all other fittings on the nearest structure.</summary>
internal sealed class Fixings(Building building)
{
    /// <summary>In m. A long fitting, such as a railing, is fixed about this often.</summary>
    private const double Spacing = 1.5;

    /// <summary>
    /// In m: how far a fitting may be from the structure before the ground is tried, and how far at all.
    /// </summary>
    private const double Near = 0.5,
        Far = 4;

    /// <summary>The bodies that have an opening for each door or window, by its file and STEP number.</summary>
    private readonly ILookup<(int File, long Id), Body> _hosts = (
        from body in building.Bodies
        where body.IsStructure
        from part in body.Parts
        from opening in part.Element.Openings
        from filling in opening.Fillings
        select (Filling: (part.Element.File, filling), Host: body)
    ).ToLookup(entry => entry.Filling, entry => entry.Host);

    public LoadPath Find(Body fitting) => new(fitting, BearingsOf(fitting), Spanning.Hung);

    /// <summary>A bearing on the structure that is nearest to a point, within a reach.</summary>
    public Bearing? Nearest(Vec3 point, double reach, Func<Body, bool> allowed) =>
        NearestOf(building.Contacts.Near(point, reach).Where(allowed), point, reach);

    /// <summary>
    /// What the point stands on is taken before what it stands beside. Of others that are equally near, the first is.
    /// </summary>
    private static Bearing? NearestOf(IEnumerable<Body> bodies, Vec3 point, double reach)
    {
        List<(Body Body, double Distance)> found = [];
        foreach (var body in bodies)
        {
            var extent = body.ExtentAt(point.XY);
            var distance = body.Plan.DistanceTo(point.XY) + new Stretch(extent.Bottom, extent.Top).GapTo(point.Z);
            var isBeside = !(extent.Top - point.Z).AtMost(Tolerances.SameSupport);
            found.Add((body, distance + (isBeside ? Tolerances.Touch : 0)));
        }

        var least = found.Count == 0 ? double.PositiveInfinity : found.Min(each => each.Distance);
        return found.Count > 0 && least.AtMost(reach)
            ? Bearing.At(found.First(each => each.Distance.IsAbout(least)).Body, point.XY, point.Z)
            : null;
    }

    /// <summary>The lowest points of a body, a spacing apart in plan.</summary>
    private static IEnumerable<Vec3> Feet(Body fitting)
    {
        const int MostSteps = 100;
        var hull = RegionShape.HullOf(fitting.Mesh.Vertices.Select(vertex => vertex.XY));
        var shape = hull.IsEmpty ? fitting.Shape : hull.MinimumRectangle();
        if (shape.Length.AtMost(Spacing))
        {
            return [shape.Centre.At(fitting.Bottom)];
        }

        var cells = new Dictionary<(int, int), Box3>();
        foreach (var facet in Facet.Of(fitting.Mesh))
        {
            var steps = (int)Math.Min(MostSteps, Math.Ceiling(2 * (facet.B - facet.A).XY.Length / Spacing)) + 1;
            for (var i = 0; i < steps; i++)
            {
                var point = facet.A + ((facet.B - facet.A) * ((i + 0.5) / steps));
                var local = shape.Local(point.XY);
                var cell = (CellOf(local.X, shape.Length), CellOf(local.Y, shape.Width));
                cells[cell] = cells.GetValueOrDefault(cell, Box3.Empty).Including(local.At(point.Z));
            }
        }

        return cells
            .OrderBy(cell => cell.Key)
            .Select(cell => shape.PointAt(cell.Value.Plan.Centre).At(cell.Value.Min.Z));
    }

    /// <summary>There is an odd number of cells, so that no border runs through the middle.</summary>
    private static int CellOf(double offset, double size)
    {
        var eachSide = Math.Floor(Tolerances.WithAccuracy(size) / Spacing / 2);
        return eachSide == 0
            ? 0
            : (int)Math.Clamp(Math.Round(offset / size * ((2 * eachSide) + 1)), -eachSide, eachSide);
    }

    private List<Bearing> BearingsOf(Body fitting)
    {
        var element = fitting.Element;
        var centre = fitting.Bounds.Centre;
        var hosts = _hosts[(element.File, element.Id)];
        hosts = !hosts.Any() && element.PartOf is { } whole ? _hosts[(whole.File, whole.Id)] : hosts;
        var host = NearestOf(hosts, centre, double.PositiveInfinity);

        // An exporter that bakes the hole into the wall leaves no link to it.
        if (fitting.Kind is ElementKind.Door or ElementKind.Window)
        {
            host ??= Nearest(centre, Tolerances.Packing, other => other.Role == StructuralRole.Wall);
        }

        if (fitting.Identity.Core is { } core && fitting.Kind == ElementKind.Column)
        {
            host ??= Nearest(core.Bounds.Centre, Near, other => other.Element == core);
        }

        return host is null ? [.. Feet(fitting).Select(FixingAt).OfType<Bearing>()] : [host];
    }

    private Bearing? FixingAt(Vec3 foot) =>
        Nearest(foot, Near, _ => true)
        ?? (building.Soil.Reaches(foot.Z) ? Bearing.At(null, foot.XY, foot.Z) : Nearest(foot, Far, _ => true));
}
