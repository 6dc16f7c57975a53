using System.Globalization;
using static IS875Bim.Samples.Writing.StepFile;

namespace IS875Bim.Samples.Writing;

/// <summary>Writes points, placements and bodies in the file's length unit.</summary>
internal sealed class ShapeWriter(StepFile file, SampleOptions options)
{
    public string Length(double metres) =>
        Real(
            metres
                / options.Unit switch
                {
                    SampleUnit.Millimetre => 0.001,
                    SampleUnit.Foot => 0.3048,
                    _ => 1,
                }
        );

    public string Axes(Xyz origin, Xyz z, Xyz x) =>
        file.Share("IfcAxis2Placement3D", Point(origin), Direction(z), Direction(x));

    public string Placement(string parent, Xyz origin, double turn = 0) =>
        file.Add(
            "IfcLocalPlacement",
            parent,
            Axes(origin, Xyz.Up, (double.CosPi(turn / 180), double.SinPi(turn / 180), 0))
        );

    /// <summary>The representation of a product that is placed at the given level.</summary>
    public string Body(string context, SampleShape[] shapes, double level)
    {
        if (shapes.Length == 0)
        {
            return "$";
        }

        if (options.Schema != SampleSchema.Ifc2X3 && shapes.All(shape => shape is Facets { IsMesh: true }))
        {
            var meshes = shapes.Select(shape => (Facets)(options.Mirror ? shape.Mirrored() : shape));
            return Representation(context, "'Tessellation'", meshes.Select(mesh => FaceSet(mesh, (0, 0, level))));
        }

        // The items of one representation must be of one kind.
        var swept = shapes.All(shape => shape is Extrusion);
        var open = shapes.Any(shape => shape is Facets { Closed: false });
        var items = shapes
            .Select(shape => options.Mirror ? shape.Mirrored() : shape)
            .Select(shape =>
                swept
                    ? Solid(((Extrusion)shape).RightHanded(), (0, 0, level))
                    : Shell(shape as Facets ?? ((Extrusion)shape).Faceted(), open, (0, 0, level))
            );
        var faceted = open ? "'SurfaceModel'" : "'Brep'";
        return Representation(context, swept ? "'SweptSolid'" : faceted, items);
    }

    private string Representation(string context, string kind, IEnumerable<string> items)
    {
        var body = file.Add("IfcShapeRepresentation", context, "'Body'", kind, List(items));
        return file.Add("IfcProductDefinitionShape", "$", "$", List([body]));
    }

    private string FaceSet(Facets mesh, Xyz origin)
    {
        OrderedDictionary<string, int> numbers = [];
        string Number(Xyz point)
        {
            var coordinates = Coordinates(point - origin);
            numbers.TryAdd(coordinates, numbers.Count + 1);
            return numbers[coordinates].ToString(CultureInfo.InvariantCulture);
        }

        var triangles = List(mesh.Faces.Select(face => List(face[0].Select(Number))));
        var points =
            options.Schema == SampleSchema.Ifc4X3
                ? file.Add("IfcCartesianPointList3D", List(numbers.Keys), "$")
                : file.Add("IfcCartesianPointList3D", List(numbers.Keys));
        return file.Add("IfcTriangulatedFaceSet", points, "$", mesh.Closed ? ".T." : ".F.", triangles, "$");
    }

    private string Solid(Extrusion solid, Xyz origin)
    {
        var normal = solid.U.Cross(solid.V);
        var along = new Xyz(solid.Along.Dot(solid.U), solid.Along.Dot(solid.V), solid.Along.Dot(normal));
        return file.Add(
            "IfcExtrudedAreaSolid",
            Profile(solid),
            Axes(solid.Origin - origin, normal, solid.U),
            Direction(along.Unit),
            Length(along.Length)
        );
    }

    private string Profile(Extrusion solid)
    {
        var (outline, name) = (solid.Rings[0], Text(solid.SectionName));
        if (solid.Rings.Length > 1)
        {
            return file.Share(
                "IfcArbitraryProfileDefWithVoids",
                ".AREA.",
                name,
                Polyline(outline),
                List(solid.Rings.Skip(1).Select(Polyline))
            );
        }

        var (x0, y0, x1, y1) = (
            outline.Min(p => p.X),
            outline.Min(p => p.Y),
            outline.Max(p => p.X),
            outline.Max(p => p.Y)
        );
        return outline.ToHashSet().SetEquals(Outlines.Rect(x0, y0, x1, y1))
            ? file.Share(
                "IfcRectangleProfileDef",
                ".AREA.",
                name,
                file.Share("IfcAxis2Placement2D", Point(new Xy((x0 + x1) / 2, (y0 + y1) / 2)), "$"),
                Length(x1 - x0),
                Length(y1 - y0)
            )
            : file.Share("IfcArbitraryClosedProfileDef", ".AREA.", name, Polyline(outline));
    }

    private string Shell(Facets facets, bool open, Xyz origin)
    {
        string Bound(Xyz[] loop, int index) =>
            file.Add(
                index == 0 ? "IfcFaceOuterBound" : "IfcFaceBound",
                file.Add("IfcPolyLoop", List(loop.Select(p => Point(p - origin)))),
                ".T."
            );

        var shell = file.Add(
            facets.Closed ? "IfcClosedShell" : "IfcOpenShell",
            List(facets.Faces.Select(face => file.Add("IfcFace", List(face.Select(Bound)))))
        );
        return open ? file.Add("IfcShellBasedSurfaceModel", List([shell])) : file.Add("IfcFacetedBrep", shell);
    }

    private string Polyline(Xy[] ring) => file.Share("IfcPolyline", List(ring.Append(ring[0]).Select(Point)));

    private string Point(Xy p) => file.Share("IfcCartesianPoint", List([Length(p.X), Length(p.Y)]));

    private string Point(Xyz p) => file.Share("IfcCartesianPoint", Coordinates(p));

    private string Coordinates(Xyz p) => List([Length(p.X), Length(p.Y), Length(p.Z)]);

    private string Direction(Xyz d) => file.Share("IfcDirection", List([Real(d.X), Real(d.Y), Real(d.Z)]));
}
