using IS875Bim.Geometry.Regions;
using IS875Bim.Structure.Members;
using IS875Bim.Survey;

namespace IS875Bim.Structure.TakeDown.Statics;

/// <summary>A load on its way down: at a point, along a line or even over an area.</summary>
internal sealed class Parcel
{
    private readonly Load load;

    public Parcel(Spread spread, in Load load) => (Spread, this.load) = (spread, load);

    public Parcel(Region area, in Load load) => (Area, Spread, this.load) = (area, Spread.At(area.Centroid), load);

    public ref readonly Load Load => ref load;

    /// <summary>For an area, its centroid: what is no slab takes it there.</summary>
    public Spread Spread { get; }

    public Region? Area { get; }

    /// <summary>
    /// The bearing by which it leaves one element for the next; null for a load that starts where it is.
    /// </summary>
    public Bearing? Over { get; init; }

    /// <summary>The element that it has just left.</summary>
    public Body? From { get; set; }

    /// <summary>
    /// Whether it has come by way of a beam, column or shear wall, which a frame analysis loads itself.
    /// </summary>
    public bool IsFromFrame { get; set; }

    public bool IsOwnWeight { get; set; }

    public Parcel With(in Load other, Bearing? over) =>
        Area is null ? new(Spread, other) { Over = over } : new(Area, other) { Over = over };
}
