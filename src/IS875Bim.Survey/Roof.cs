using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;
using IS875Bim.Settings;

namespace IS875Bim.Survey;

internal enum RoofSurfaceKind
{
    /// <summary>Open to the sky, within the outer wall faces.</summary>
    Roof,

    /// <summary>The part of a roof that runs on past the walls.</summary>
    Overhang,

    /// <summary>
    /// A roof with no room under it: a porch, a sunshade, or the whole roof of a structure without walls.
    /// </summary>
    Canopy,

    /// <summary>A floor outside the walls and above the ground, under the sky or under another floor.</summary>
    Balcony,
}

/// <summary>One element's share of a plane that faces up to the outside air.</summary>
/// <param name="Element">The topmost element there; a door, window or plate for a roof light.</param>
/// <param name="Kind">What lies under it.</param>
/// <param name="Plane">Its upper face.</param>
/// <param name="Plan">Its outline in plan.</param>
/// <param name="OpenToSky">False under a higher balcony or roof.</param>
internal sealed record RoofSurface(
    Element Element,
    RoofSurfaceKind Kind,
    Incline Plane,
    Region Plan,
    bool OpenToSky = true
)
{
    public double Area => Plan.Area * Plane.Stretch;

    /// <summary>True for a part of a vault, dome or shell.</summary>
    public bool IsCurved { get; init; }

    /// <summary>
    /// In m. How far the lowest and the highest point of a curved surface lie above those of its plane.
    /// </summary>
    public (double Bottom, double Top) OffPlane { get; init; }

    public double Top => Plan.Rings.SelectMany(ring => ring).Max(Plane.HeightAt) + OffPlane.Top;

    public double Bottom => Plan.Rings.SelectMany(ring => ring).Min(Plane.HeightAt) + OffPlane.Bottom;

    /// <summary>The surfaces of each plane, whichever sheets and slabs it is made of, with the largest first.</summary>
    public static List<List<RoofSurface>> ByPlane(IEnumerable<RoofSurface> surfaces)
    {
        List<List<RoofSurface>> planes = [];
        foreach (var surface in surfaces.OrderByDescending(surface => surface.Plan.Area))
        {
            var centre = surface.Plan.Centroid;
            var plane = planes.Find(others =>
                (others[0].Plane.Gradient - surface.Plane.Gradient).Length < Accuracy.Share
                && others[0].Plane.HeightAt(centre).IsAbout(surface.Plane.HeightAt(centre))
            );
            if (plane is null)
            {
                planes.Add(plane = []);
            }

            plane.Add(surface);
        }

        return planes;
    }
}

/// <summary>One bay of the roof's cross-section, from eaves or valley to valley or eaves.</summary>
/// <param name="From">
/// Where it starts, measured from the centre of the building's plan towards the left of the ridge direction.
/// </param>
/// <param name="Ridge">Where it is highest, measured likewise.</param>
/// <param name="To">Where it ends, measured likewise.</param>
/// <param name="Rise">From its lowest to its highest point.</param>
internal sealed record RoofSpan(double From, double Ridge, double To, double Rise);

/// <summary>A building's roof.</summary>
/// <param name="Form">The form of the main roof.</param>
/// <param name="Slope">The main slope in degrees; at the springing for a curved roof.</param>
/// <param name="RidgeDirection">
/// The unit plan direction of the main ridge, or of the eaves of a monoslope roof; null for a flat roof or none.
/// </param>
/// <param name="Spans">
/// The cross-section at right angles to the ridge, overhangs left out; empty where there is no ridge direction.
/// </param>
/// <param name="Overhang">How far the roof runs past the walls, in m, at the most.</param>
/// <param name="Surfaces">Every upward surface in the open above ground.</param>
internal sealed record Roof(
    Derived<RoofForm> Form,
    double Slope,
    Vec2? RidgeDirection,
    IReadOnlyList<RoofSpan> Spans,
    double Overhang,
    IReadOnlyList<RoofSurface> Surfaces
);
