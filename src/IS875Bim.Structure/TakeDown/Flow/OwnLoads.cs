using System.Collections.Concurrent;
using IS875Bim.Geometry.Meshes;
using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Loads;
using IS875Bim.Model;
using IS875Bim.Standard.Imposed;
using IS875Bim.Structure.Members;
using IS875Bim.Structure.TakeDown.Statics;
using IS875Bim.Survey;

namespace IS875Bim.Structure.TakeDown.Flow;

/// <summary>The loads that start on each body of a building, as parcels.</summary>
internal sealed class OwnLoads(IReadOnlyList<Floor> floors, SurfaceLoads loads)
{
    /// <summary>In m. A narrower slab that is held along one edge is a chajja or a shelf, and no floor.</summary>
    private const double WidestLedge = 1.2;

    private readonly ConcurrentDictionary<ShapeKey, Region?> _unions = [];

    /// <summary>In kN: the dead load that is spread as the body is.</summary>
    public double WeightOf(Body body) => body.Parts.Sum(loads.WeightOf);

    /// <summary>The parcels, and their sum for each of its parts.</summary>
    public (List<Parcel> Parcels, Load[] ByPart) StartingOn(LoadPath path)
    {
        var body = path.Body;
        var byPart = body.Parts.Select(part => OwnWeight(path, part)).ToArray();
        var parcels = SpreadOverBody(path, byPart);
        parcels.ForEach(parcel => parcel.IsOwnWeight = true);

        List<(AreaLoad Area, Load Load)> areas = [];
        foreach (var (place, part) in body.Parts.Index())
        {
            foreach (var (area, load) in AreasOn(path, part.Element))
            {
                areas.Add((area, load.Times(part.Share)));
                byPart[place].Add(load, part.Share);
            }

            foreach (var wind in RoofWind.On(loads.Wind.GetValueOrDefault(part.Element), loads.Directions))
            {
                parcels.Add(wind.With(wind.Load.Times(part.Share), null));
                byPart[place].Add(wind.Load, part.Share);
            }
        }

        parcels.AddRange(Gathered(areas));
        return (body.Lines is [var line] ? parcels.ConvertAll(parcel => AlongLine(parcel, line)) : parcels, byPart);
    }

    /// <summary>What lies on the top of a beam or wall is a line load on it.</summary>
    private static Parcel AlongLine(Parcel parcel, PlanLine line)
    {
        if (parcel.Area is null)
        {
            return parcel;
        }

        var box = line.BoxOf(parcel.Area);
        var along = new Stretch(Math.Clamp(box.Min.X, 0, line.Length), Math.Clamp(box.Max.X, 0, line.Length));
        return new(Spread.Through(line.Part(along), parcel.Spread.Centroid), parcel.Load);
    }

    /// <summary>
    /// A slab's weight lies where each of its pieces does. That of a wall or beam is spread along all of it.
    /// </summary>
    private static List<Parcel> SpreadOverBody(LoadPath path, Load[] byPart)
    {
        var body = path.Body;
        var weighed = body
            .Parts.Zip(byPart, (part, load) => (Part: part, Load: load))
            .Where(each => each.Load.Dead > 0)
            .ToList();
        if (path.Spanning == Spanning.ByPanels)
        {
            Region PlanOf(BodyPart part) =>
                part.ClearOfBeams ?? (body.Parts.Count > 1 && !part.Plan.IsEmpty ? part.Plan : body.Plan);
            return weighed.ConvertAll(each => new Parcel(PlanOf(each.Part), each.Load));
        }

        if (weighed.Count == 0)
        {
            return [];
        }

        var whole = default(Load);
        var moment = default(Vec2);
        foreach (var (part, load) in weighed)
        {
            whole.Add(load);
            moment += (path.Spanning == Spanning.Hung ? body.Bounds.Plan.Centre : part.Centroid.XY) * load.Dead;
        }

        // Openings, gables and tapers move the weight off the middle.
        var centre = moment / whole.Dead;
        return body.Lines switch
        {
            [] => [new(Spread.At(centre), whole)],
            [var line] => [new(Spread.Through(line, centre), whole)],
            _ => [.. body.Lines.Select(line => new Parcel(Spread.Linear(line), whole.Times(line.Length / body.Run)))],
        };
    }

    private static Load Imposed(AreaLoad area, bool isRoof, ulong floor, Region snowed)
    {
        var (force, intensity) = (area.Force, area.Intensity.Value);
        var load =
            !area.Reducible ? new Load { NotReducible = force }
            : intensity >= FloorReduction.HeavyFloor ? new Load { Heavy = force, HeavyArea = area.Area }
            : new Load { Ordinary = force };
        var beamMayReduce = area.Reducible && !isRoof;
        return load with
        {
            FromFloor = beamMayReduce ? force : 0,
            FloorArea = beamMayReduce ? area.Area : 0,
            OnRoofs = isRoof ? force : 0,
            HalfSeismic = !isRoof && intensity > SeismicShare.HeaviestLightFloor ? force : 0,
            UnderSnow = intensity * area.Plan.Intersect(snowed).Area,
            Floors = force > 0 ? floor : 0,
        };
    }

    private static bool IsLedge(LoadPath slab)
    {
        var own = slab.Bearings.Where(bearing => !bearing.IsBackSpan).ToList();
        return slab.Body.Shape.Width.AtMost(WidestLedge)
            && own.TrueForAll(bearing =>
                bearing.Bed is null && Math.Abs(own[0].Line.Across(bearing.Line.Middle)).AtMost(Tolerances.SameSupport)
            );
    }

    /// <summary>
    /// In the case that an office would put it in. What is laid on it is not counted on to hold it down.
    /// </summary>
    private Load OwnWeight(LoadPath path, BodyPart part)
    {
        var weight = loads.WeightOf(part);
        var least = part.Share * (loads.Dead.GetValueOrDefault(part.Element)?.LeastWeight ?? 0);
        var load = new Load { LeastDead = Math.Min(least, weight) };
        var isInWall = path.Bearings is [{ Support.Role: StructuralRole.Wall }, ..] || path.Body.Identity.InCurtainWall;
        return path.Body.Role switch
        {
            StructuralRole.Deck => load with { Slabs = weight },
            StructuralRole.Wall => load with { Walls = weight },
            StructuralRole.Fitting when isInWall => load with { Walls = weight },
            StructuralRole.Finish or StructuralRole.Fitting => load with { Finishes = weight },
            _ => load with { Frame = weight },
        };
    }

    private IEnumerable<(AreaLoad Area, Load Load)> AreasOn(LoadPath path, Element element)
    {
        foreach (var finish in loads.Dead.GetValueOrDefault(element)?.Superimposed ?? [])
        {
            yield return (finish, new() { Finishes = finish.Force });
        }

        var snow = loads.Snow?.GetValueOrDefault(element)?.Areas ?? [];
        foreach (var area in snow)
        {
            yield return (area, new() { Snow = area.Force });
        }

        if (loads.Imposed.GetValueOrDefault(element) is { Areas.Count: > 0 } imposed)
        {
            var snowed = Region.UnionOf(snow.Select(area => area.Plan));
            var floor = FloorBit(path);
            foreach (var area in imposed.Areas)
            {
                yield return (area, Imposed(area, imposed.IsRoof || area.OnRoof, floor, snowed));
            }
        }
    }

    /// <summary>
    /// Areas of one kind and intensity go as one, so that a floor of many rooms still covers each panel whole.
    /// </summary>
    private IEnumerable<Parcel> Gathered(List<(AreaLoad Area, Load Load)> areas)
    {
        var kinds = areas
            .Where(each => each.Area.Area > 0)
            .GroupBy(each => (each.Area.Intensity.Value, each.Area.Reducible, KindOf(each.Load)));
        foreach (var alike in kinds)
        {
            var total = default(Load);
            foreach (var each in alike)
            {
                total.Add(each.Load);
            }

            IEnumerable<Parcel> parcels = UnionOf([.. alike.Select(each => each.Area.Plan)]) is { } union
                ? [new(union, total)]
                : alike.Select(each => new Parcel(each.Area.Plan, each.Load));
            foreach (var parcel in parcels)
            {
                yield return parcel;
            }
        }

        static (bool, bool, bool, bool) KindOf(in Load load) =>
            (load.Finishes > 0, load.Snow > 0, load.OnRoofs > 0, load.UnderSnow > 0);
    }

    /// <summary>Null where they overlap.</summary>
    private Region? UnionOf(List<Region> plans) =>
        plans is [var only]
            ? only
            : _unions.GetOrAdd(plans.Aggregate(new ShapeKey(), (key, plan) => key.Add(plan)), _ =>
                Region.UnionOf(plans) is var union && union.Area >= (1 - 1e-4) * plans.Sum(plan => plan.Area)
                    ? union
                    : null
            );

    /// <summary>Floors 64 apart share a bit, which does no harm: the reduction stops growing at eleven.</summary>
    private ulong FloorBit(LoadPath path)
    {
        var slab = path.Body;
        var isFloor =
            slab.Role is StructuralRole.Deck or StructuralRole.Finish or StructuralRole.Fitting
            && !slab.IsStair
            && slab.Kind != ElementKind.Ramp
            && !IsLedge(path);
        return isFloor ? 1UL << (floors.Nearest(slab.Level) % 64) : 0;
    }
}
