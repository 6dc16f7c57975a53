using IS875Bim.Geometry.Regions;
using IS875Bim.Model;

namespace IS875Bim.Survey.Floors;

/// <summary>
/// Finds a building's floors from what is built. The model's storeys lend their names and nothing else: they often lack
/// the roof, often include sill and lintel levels, and may be all one.
/// <list type="number">
/// <item>Slabs and roofs make floors. The largest set the levels, and the rest join them.</item>
/// <item>Landings, lofts and ledges between two floors make none.</item>
/// <item>Beams make a floor where no slab is near their level.</item>
/// <item>So do rooms, and walls that start at a level where doors, windows or inner walls show that people walk.</item>
/// <item>The ground is a floor, unless one lies near it or it is half way up a basement.</item>
/// </list>
/// </summary>
internal static class FloorFinder
{
    /// <summary>In m² of slab or room, or m of beam or wall. Less is a canopy, a landing or a tie.</summary>
    private const double SmallestFloor = 6;

    /// <summary>A level needs this share of the area of the floors round it to be a floor itself.</summary>
    private const double LeastShare = 0.1;

    /// <summary>With less than a storey between them, a level needs this share of the other's area.</summary>
    private const double LeastShareBeside = 0.25;

    /// <summary>From the lowest up.</summary>
    public static List<Floor> Find(
        IReadOnlyList<Body> bodies,
        IReadOnlyList<Space> rooms,
        IReadOnlyList<Storey> storeys,
        double ground
    )
    {
        var built = bodies.Where(body => !body.Identity.IsCompoundWall).ToList();
        var decks = built.Where(body => body is { Role: StructuralRole.Deck, IsStair: false });
        var levels = WithoutLandings(Gather(decks.Select(deck => Evidence.From(deck, deck.Plan.Area))));

        var beams = built.Where(body => body.Role == StructuralRole.Beam && body.Top > ground + Sizes.SameFloor);
        AddWhereNoneIsNear(levels, beams.Select(beam => Evidence.From(beam, beam.Shape.Length)));
        AddWhereNoneIsNear(levels, RoomFloors(rooms));
        AddWhereNoneIsNear(levels, FeetOfWalls(built));

        var lowest = built.Where(body => body.IsUpright).Min(body => (double?)body.Bottom) ?? ground;
        var foot = Math.Max(ground, lowest);
        var reach = levels.Exists(level => level.Z < foot) ? Sizes.LowestStorey : Sizes.HighestPlinth;
        if (!levels.Exists(level => Math.Abs(level.Z - foot).AtMost(reach)))
        {
            levels.Add(new(foot, 0));
        }

        levels.Sort((a, b) => a.Z.CompareTo(b.Z));
        return levels.ConvertAll(level => new Floor(NameOf(level, levels, storeys, ground), level.Z)
        {
            IsPitched = level.IsPitched,
        });
    }

    private static void AddWhereNoneIsNear(List<Evidence> levels, IEnumerable<Evidence> evidence)
    {
        bool IsNearAFloor(Evidence found) =>
            levels.Exists(level => Math.Abs(level.Z - found.Z).AtMost(Sizes.LowestStorey));
        levels.AddRange(WithoutLandings(Gather(evidence.Where(found => !IsNearAFloor(found)))));
    }

    /// <summary>All that is at one height counts together, so that it does not matter how it is divided.</summary>
    private static List<Evidence> Gather(IEnumerable<Evidence> evidence)
    {
        var heights = Join(evidence.OrderBy(found => found.Z), 0);
        var largestFirst = heights
            .OrderBy(height => height.Sloping > height.Size / 2)
            .ThenByDescending(height => Math.Round(height.Size, 1))
            .ThenBy(height => height.Z);
        return Join(largestFirst, Sizes.SameFloor).FindAll(level => level.Size >= SmallestFloor);
    }

    private static List<Evidence> Join(IEnumerable<Evidence> evidence, double within)
    {
        List<Evidence> levels = [];
        foreach (var found in evidence)
        {
            var index = levels.FindIndex(level => Math.Abs(level.Z - found.Z).AtMost(within));
            if (index < 0)
            {
                levels.Add(found);
            }
            else
            {
                levels[index] = levels[index] with
                {
                    Size = levels[index].Size + found.Size,
                    Sloping = levels[index].Sloping + found.Sloping,
                };
            }
        }

        return levels;
    }

    private static List<Evidence> WithoutLandings(List<Evidence> levels) =>
        levels.FindAll(level =>
        {
            var muchLarger = levels.FindAll(other => LeastShare * other.Size > level.Size);
            var isBetween =
                muchLarger.Exists(other => other.Z < level.Z) && muchLarger.Exists(other => other.Z > level.Z);
            var isBeside = levels.Exists(other =>
                (level.IsPitched && other.IsPitched ? 1 : LeastShareBeside) * other.Size > level.Size
                && !Math.Abs(other.Z - level.Z).AtLeast(Sizes.LowestStorey)
            );
            return !isBetween && !isBeside;
        });

    private static IEnumerable<Evidence> RoomFloors(IReadOnlyList<Space> rooms) =>
        rooms
            .Where(room => !room.Body.IsEmpty)
            .Select(room => new Evidence(room.Body.Bounds.Min.Z, room.Body.Footprint.Area));

    /// <summary>
    /// Outer walls alone prove nothing: a hall's may be drawn in two lifts, and sheeting starts on a dado.
    /// </summary>
    private static IEnumerable<Evidence> FeetOfWalls(List<Body> bodies)
    {
        var walls = bodies.FindAll(body =>
            body.Role == StructuralRole.Wall && body.Extent.Depth.AtLeast(Sizes.LowestStorey)
        );
        var doors = bodies.FindAll(body => body.Kind == ElementKind.Door);
        var windows = bodies.FindAll(body => body.Kind == ElementKind.Window);
        foreach (var foot in Gather(walls.Select(wall => new Evidence(wall.Bottom, wall.Run))))
        {
            bool StandsHere(Body body) => Math.Abs(body.Bottom - foot.Z).AtMost(Tolerances.Upright);
            bool HasSillAbove(Body window) => window.Bottom > foot.Z && window.Bottom < foot.Z + Sizes.Headroom;
            if (doors.Exists(StandsHere) || windows.Exists(HasSillAbove) || HasInnerWall(walls.FindAll(StandsHere)))
            {
                yield return foot;
            }
        }
    }

    private static bool HasInnerWall(List<Body> walls)
    {
        var outline = RegionShape.HullOf(walls.SelectMany(wall => wall.Plan.Rings).SelectMany(ring => ring));
        var inner = outline.Offset(-Sizes.Headroom);
        return walls.Exists(wall => wall.IsLevel && inner.Contains(wall.Shape.Centre));
    }

    private static string NameOf(Evidence level, List<Evidence> levels, IReadOnlyList<Storey> storeys, double ground)
    {
        var named = storeys.Where(storey => storey.Name.Length > 0).ToList();
        var nearest = named.MinBy(storey => Math.Round(Math.Abs(storey.Level - level.Z), 2));
        if (nearest is not null && Math.Abs(nearest.Level - level.Z).AtMost(Sizes.SameFloor))
        {
            var isNearerToAnother = levels.Exists(other =>
                Math.Abs(nearest.Level - other.Z) < Math.Abs(nearest.Level - level.Z)
            );
            if (!isNearerToAnother)
            {
                return nearest.Name;
            }
        }

        if (Math.Abs(level.Z - ground).AtMost(Tolerances.Upright))
        {
            return "Ground";
        }

        return level == levels[^1] ? "Roof" : FormattableString.Invariant($"Level {level.Z:0.00}");
    }

    /// <summary>So much slab, beam, room or wall at one height, of which so much slopes.</summary>
    private readonly record struct Evidence(double Z, double Size, double Sloping = 0)
    {
        /// <summary>The level strips along the crown of a vault are no floor.</summary>
        public bool IsPitched => Size - Sloping < LeastShareBeside * Size;

        /// <summary>A flat roof is laid to falls, and is still level.</summary>
        public static Evidence From(Body body, double size)
        {
            var rise = body.Extent.Depth - body.ExtentAt(body.Shape.Centre).Depth;
            var run = body.Role == StructuralRole.Beam ? body.Shape.Length : body.Shape.Width;
            var slopes = !body.IsLevel && double.RadiansToDegrees(Math.Atan2(rise, run)) >= Sizes.FlatSlope;
            return new(body.Level, size, slopes ? size : 0);
        }
    }
}
