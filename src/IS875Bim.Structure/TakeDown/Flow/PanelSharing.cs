using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Structure.Members;
using IS875Bim.Structure.TakeDown.Panels;
using IS875Bim.Structure.TakeDown.Statics;
using IS875Bim.Survey;

namespace IS875Bim.Structure.TakeDown.Flow;

/// <summary>Shares the loads on a slab by its tributary areas, and keeps their moments by its levers.</summary>
internal sealed class PanelSharing
{
    /// <summary>
    /// In m: half the width that a line or point load is given, so that a border divides it like any area.
    /// </summary>
    private const double HalfWidth = 0.01;

    private readonly LoadPath slab;
    private readonly SlabLayout layout;
    private readonly Bearing[] beds;
    private readonly List<Parcel> leaving;
    private readonly Load[] onOutlets;
    private readonly Moment[] onLevers;
    private readonly Vec2 origin;

    /// <summary>The moment of what has come, less that of what has left.</summary>
    private Moment unbalanced;

    private PanelSharing(LoadPath slab, SlabLayout layout, List<Parcel> leaving)
    {
        (this.slab, this.layout, this.leaving, origin) = (slab, layout, leaving, slab.Body.Plan.Bounds.Centre);
        beds = [.. slab.Bearings.Where(bearing => bearing.Bed is not null)];
        (onOutlets, onLevers) = (new Load[layout.Outlets.Count], new Moment[layout.Levers.Count]);
    }

    public static void Share(LoadPath slab, SlabLayouts layouts, IEnumerable<Parcel> parcels, List<Parcel> leaving)
    {
        if (slab.Bearings is [{ Bed: not null } bed])
        {
            leaving.AddRange(parcels.Select(parcel => parcel.With(parcel.Load, bed)));
            return;
        }

        var sharing = new PanelSharing(slab, layouts.Of(slab), leaving);
        foreach (var parcel in parcels)
        {
            sharing.Add(parcel);
        }

        sharing.Finish();
    }

    private void Add(Parcel parcel)
    {
        var (spread, line) = (parcel.Spread, parcel.Spread.Line);
        unbalanced.Add(parcel.Load, spread.Centroid - origin);
        if (parcel.Area is { } area)
        {
            Add(area, parcel.Load);
        }
        else if (spread.IsPoint)
        {
            var along = slab.Body.Shape.Axis * HalfWidth;
            Add(new PlanLine(line.From - along, line.From + along).Strip(HalfWidth), parcel.Load);
        }

        // Two even halves have the force and the moment of a piece that varies.
        for (var i = 1; i < spread.Corners.Length; i++)
        {
            var (a, b) = (spread.Corners[i - 1], spread.Corners[i]);
            var (middle, force, tilt) = ((a.X + b.X) / 2, (b.X - a.X) * (a.Y + b.Y) / 2, (b.X - a.X) * (a.Y - b.Y) / 6);
            if (tilt == 0)
            {
                Add(line.Part(new(a.X, b.X)), parcel.Load.Times(force));
            }
            else
            {
                Add(line.Part(new(a.X, middle)), parcel.Load.Times((force / 2) + tilt));
                Add(line.Part(new(middle, b.X)), parcel.Load.Times((force / 2) - tilt));
            }
        }
    }

    private void Add(PlanLine line, in Load load) =>
        Add((line.Length < HalfWidth ? line.Extended(HalfWidth) : line).Strip(HalfWidth), load);

    /// <summary>What lies off the slab is carried with the rest, and its moment is made good at the end.</summary>
    private void Add(Region area, in Load load)
    {
        var arrivals = area == slab.Body.Plan ? layout.Everywhere : layout.Under(area);
        var onBeds = Array.ConvertAll(beds, bed => bed.Bed!.Intersect(area));
        var covered = arrivals.Sum(arrival => arrival.Tributary.Area) + onBeds.Sum(part => part.Area);
        if (covered < 1e-3 * area.Area || covered <= 0)
        {
            AddToNearest(area.Centroid, load);
            return;
        }

        foreach (var (outlet, lever, tributary, isWhole) in arrivals)
        {
            var share = tributary.Area / covered;
            onLevers[lever].Add(load, tributary.Arm * share);
            if (isWhole)
            {
                onOutlets[outlet].Add(load, share);
            }
            else
            {
                Pass(new(tributary.Spread, load.Times(share)) { Over = slab.Bearings[layout.Outlets[outlet].Bearing] });
            }
        }

        for (var i = 0; i < beds.Length; i++)
        {
            if (!onBeds[i].IsEmpty)
            {
                Pass(new(onBeds[i], load.Times(onBeds[i].Area / covered)) { Over = beds[i] });
            }
        }
    }

    private void AddToNearest(Vec2 point, in Load load)
    {
        var own = slab.Bearings.Where(bearing => !bearing.IsBackSpan).DefaultIfEmpty(slab.Bearings[0]).ToList();
        double Distance(Bearing bearing) => bearing.Bed?.DistanceTo(point) ?? bearing.Line.DistanceTo(point);
        var least = own.Min(Distance);
        var nearest = own.FindAll(bearing => Distance(bearing) <= least + 1e-4);
        foreach (var bearing in nearest)
        {
            var place = bearing.Bed is null ? bearing.Line.Nearest(point) : point;
            Pass(new(Spread.At(place), load.Times(1.0 / nearest.Count)) { Over = bearing });
        }
    }

    private void Pass(Parcel parcel)
    {
        unbalanced.Add(parcel.Load, origin - parcel.Spread.Centroid);
        leaving.Add(parcel);
    }

    private void Finish()
    {
        for (var i = 0; i < onLevers.Length; i++)
        {
            Apply(layout.Levers[i], onLevers[i]);
        }

        for (var i = 0; i < onOutlets.Length; i++)
        {
            unbalanced.Add(onOutlets[i], origin - layout.Outlets[i].Spread.Centroid);
        }

        // The soil under a part of it takes any moment.
        if (beds.Length == 0)
        {
            Apply(layout.Overall, unbalanced);
        }

        for (var i = 0; i < onOutlets.Length; i++)
        {
            if (!onOutlets[i].IsNil)
            {
                leaving.Add(
                    new(layout.Outlets[i].Spread, onOutlets[i]) { Over = slab.Bearings[layout.Outlets[i].Bearing] }
                );
            }
        }
    }

    private void Apply(Lever lever, in Moment moment)
    {
        foreach (var (outlet, perMetre) in lever.Arms)
        {
            var force = moment.Force(perMetre);
            onOutlets[outlet]
                .Add(lever.IsCantilever && force.Imposed < 0 ? force with { Relief = -force.Imposed } : force);
        }
    }
}
