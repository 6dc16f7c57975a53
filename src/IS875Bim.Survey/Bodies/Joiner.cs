using IS875Bim.Geometry.Indexing;
using IS875Bim.Geometry.Regions;
using IS875Bim.Model;
using IS875Bim.Settings;

namespace IS875Bim.Survey.Bodies;

/// <summary>Makes one body of several. Those that the settings treat differently stay apart.</summary>
internal sealed class Joiner(ProjectSettings settings)
{
    private readonly IReadOnlyList<string>[] _lists =
    [
        settings.TakeDown.BearingWalls,
        settings.TakeDown.NonBearingWalls,
        settings.TakeDown.SuspendedSlabs,
        settings.TakeDown.GroundSlabs,
        settings.Frame.LeaveOut,
        settings.Frame.FixedFeet,
        settings.Frame.PinnedFeet,
        settings.Frame.PinnedMembers,
        settings.Frame.RigidMembers,
    ];

    /// <summary>Joins each body with its partners, and they with theirs.</summary>
    public List<Body> Join(List<Body> bodies, Func<Body, IEnumerable<Body>> partnersOf)
    {
        var places = bodies.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        var partners = InParallel.Map(bodies, body => partnersOf(body).Where(places.ContainsKey).ToList());
        var sets = new DisjointSets(bodies.Count);
        foreach (var (place, body) in bodies.Index())
        {
            foreach (var partner in partners[place].Where(partner => AreNamedAlike(body, partner)))
            {
                sets.Union(place, places[partner]);
            }
        }

        return [.. InParallel.Map(sets.Groups(), group => AsOne([.. group.Select(place => bodies[place])]))];
    }

    /// <summary>The largest that is structure names the whole; of a wall or column, the largest at its foot.</summary>
    private static Body AsOne(List<Body> bodies)
    {
        if (bodies is [var only])
        {
            return only;
        }

        var largestFirst = bodies
            .OrderByDescending(body => body.IsStructure)
            .ThenBy(body => body.IsUpright && bodies.Exists(other => other.Top.AtMost(body.Bottom)))
            .ThenByDescending(body => Math.Round(body.Element.Volume ?? 0, 4))
            .ToList();
        var plan = Region.UnionOf(bodies.Select(body => body.Plan)).Closed(Tolerances.Accuracy);
        return new([.. largestFirst.SelectMany(body => body.Parts)], largestFirst[0].Identity, plan);
    }

    private bool AreNamedAlike(Body body, Body other) =>
        Array.TrueForAll(_lists, list =>
            Selector.MatchesAny(list, body.Element) == Selector.MatchesAny(list, other.Element)
        );
}
