using IS875Bim.Geometry.Meshes;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Survey.Classification;

namespace IS875Bim.Survey.Enclosing;

/// <summary>Finds the planes that make the upper side of a slab or roof.</summary>
internal static class UpperFaces
{
    /// <summary>In degrees.</summary>
    private const double SteepestRoof = 80;

    /// <summary>In m. Of a profiled sheet or of tiles.</summary>
    private const double DeepestRib = 0.17;

    /// <summary>Fewer faces are the planes of a roof, and not ribs.</summary>
    private const double FewestRibFaces = 6;

    /// <summary>In m² of plan.</summary>
    private const double SmallestFace = 0.004;

    /// <summary>Corrugations, ribs and tiles make one face, in the plane that touches their crests.</summary>
    public static List<CoverFace> Find(ClassifiedElement cover)
    {
        var faces = cover.Element.Body.UpwardFaces(SteepestRoof);
        if (faces.Count >= FewestRibFaces)
        {
            var gradient =
                faces.Aggregate(default(Vec2), (sum, face) => sum + (face.Plane.Gradient * face.Plan.Area))
                / faces.Sum(face => face.Plan.Area);
            var main = faces.MinBy(face => (face.Plane.Gradient - gradient).Length).Plane.Gradient;
            gradient = (main - gradient).Length < 0.03 ? main : gradient;
            var heights = faces
                .SelectMany(face =>
                    face.Plan.Rings.SelectMany(ring => ring)
                        .Select(point => face.Plane.HeightAt(point) - gradient.Dot(point))
                )
                .ToList();
            if (heights.Max() - heights.Min() <= DeepestRib)
            {
                return [new(cover, new(new(0, 0, heights.Max()), gradient), ClassifiedElement.Outline(cover.Element))];
            }
        }

        return
        [
            .. faces
                .Where(face => face.Plan.Area > SmallestFace)
                .Select(face => new CoverFace(cover, face.Plane, face.Plan)),
        ];
    }
}
