using IS875Bim.Geometry.Regions;

namespace IS875Bim.Survey.Bodies;

/// <summary>
/// Joins the parts that an exporter made of one thing: the layers of a wall or slab, and the web and flanges of a
/// welded girder. Only parts of one whole in the model are joined, and only where they lie along each other.
/// </summary>
internal static class Assemblies
{
    /// <summary>
    /// A flange or a layer runs along at least this share of its partner. A stiffener or a cleat does not.
    /// </summary>
    private const double LeastLength = 0.7;

    public static List<Body> Join(List<Body> bodies, Joiner joiner)
    {
        var parts = bodies.FindAll(body => body.Element.PartOf is not null);
        var contacts = new Contacts(parts);
        return [.. bodies.Where(body => body.Element.PartOf is null), .. joiner.Join(parts, PartnersOf)];

        IEnumerable<Body> PartnersOf(Body body)
        {
            if (body.Identity.IsLayer && body.Role is StructuralRole.Wall or StructuralRole.Deck)
            {
                // A cavity may lie between two layers.
                return Siblings(body, Tolerances.BeamEnd).Where(other => IsLayerOf(body, other));
            }

            return body.IsMember && body.Family == MaterialFamily.Steel
                ? Siblings(body, 0).Where(other => IsFlangeOf(body, other))
                : [];
        }

        IEnumerable<Body> Siblings(Body body, double gap) =>
            contacts.Near(body, gap).Where(other => other.Element.PartOf == body.Element.PartOf);
    }

    private static bool IsLayerOf(Body layer, Body other) => other.Identity.IsLayer && other.Role == layer.Role;

    /// <summary>A flat bar that is thinner than any section, and runs along the web from end to end.</summary>
    private static bool IsFlangeOf(Body web, Body plate)
    {
        if (plate.Family != MaterialFamily.Steel || !plate.Element.MeanThickness().AtMost(Tolerances.Touch))
        {
            return false;
        }

        if (web.Role == StructuralRole.Column)
        {
            var isAlongside = plate.Extent.SharedWith(web.Extent) >= LeastLength * web.Extent.Depth;
            return isAlongside && plate.Plan.IsConvex && plate.Shape.Length.AtMost(Sizes.ThickestWall);
        }

        var run = PlanLine.Through(plate.Shape);
        var shared = web.Lines[0].SharedWith(run, Tolerances.Touch);
        var depth = BodyAxis.ExtentAcross(plate.Mesh, run, run.Length / 2).Depth;
        return shared?.Length >= LeastLength * Math.Max(web.Run, run.Length) && depth.AtMost(Tolerances.Packing);
    }
}
