using IS875Bim.Geometry;
using IS875Bim.Loads.Imposed;
using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Structure.TakeDown.Flow;
using IS875Bim.Structure.TakeDown.Panels;
using IS875Bim.Survey;

namespace IS875Bim.Structure.TakeDown.Stage;

/// <summary>
/// The lines of the account that concern load paths. Each starts from where the bodies stand, and asks whether the
/// take-down gave them the job that bodies in such a place must have.
/// </summary>
internal sealed class PathAccount(Building building, IReadOnlyList<Outflow> flows)
{
    /// <summary>A deck may pass over this share of its members: ties, and beams along a one-way span.</summary>
    private const double MostIdle = 0.6;

    private static readonly AccountLine Carrying = new(
        "members-bypassed",
        "Every member under a loaded deck carries some of it"
    );

    private static readonly AccountLine Continuous = new("column-missing", "No column skips a storey");

    private static readonly AccountLine Supporting = new(
        "supports-missing",
        "Every column and bearing wall of the lowest floor is a support"
    );

    private static readonly AccountLine Apart = new("supports-doubled", "No two supports share a place");

    public static List<AccountLine> Draw(
        ProjectSettings settings,
        Building building,
        SurfaceLoads loads,
        IReadOnlyList<Outflow> flows,
        SlabLayouts layouts
    )
    {
        var account = new PathAccount(building, flows);
        var usual = new RoomMatcher(settings.Imposed, settings.Site.Occupancy!.Value, []).General.UsualLoad;
        try
        {
            var lowest = flows.Where(account.IsLowest).ToList();
            return
            [
                MissingFloors.Check(building.Floors, usual),
                SlabSpans.Check(flows, layouts),
                account.MembersUnderDecks(),
                account.ColumnsThroughStoreys(),
                account.LowestAsSupports(lowest),
                account.SupportsApart(lowest),
                RoughShares.Check(building, loads, lowest),
            ];
        }
        catch (GeometryException)
        {
            var line = new AccountLine("checks-not-run", "The floors and load paths can be checked");
            return [line.Fails($"The shapes of {building.Name} defeat the account.", [], null)];
        }
    }

    /// <summary>A post of a storey's height is a column, whatever its class.</summary>
    public static bool Bears(Body body) =>
        body.IsColumn
        || body.IsBearingWall
        || (body.Role == StructuralRole.Column && body.Extent.Depth.AtLeast(Sizes.LowestStorey));

    private static IEnumerable<Element> ElementsOf(IEnumerable<Body> bodies) => bodies.Select(body => body.Element);

    private bool IsLowest(Outflow flow) =>
        Bears(flow.Body)
        && !flow.Path.Supports.Any(Bears)
        && !flow.Body.Identity.IsCompoundWall
        && (flow.IsGrounded || building.Soil.IsUnder(flow.Body));

    private AccountLine MembersUnderDecks()
    {
        var decks = flows
            .Where(flow =>
                flow is { Body: { Role: StructuralRole.Deck, IsStair: false, OnSoil.IsEmpty: true }, Imposed: > 0 }
            )
            .ToList();
        var members = InParallel.Map(decks, deck => MembersUnder(deck.Body));
        List<Body> bypassed = [];
        var load = 0.0;
        foreach (var (deck, under) in decks.Zip(members))
        {
            var idle = under.FindAll(member => flows[member.Number].Imposed == 0);
            var share = idle.Sum(member => member.Run) / under.Sum(member => member.Run);
            if (idle.Count > 1 && share > MostIdle)
            {
                bypassed.AddRange(idle);
                load += share * deck.Total;
            }
        }

        var all = members.SelectMany(under => under).Distinct().ToList();
        var loaded = all.Count(member => flows[member.Number].Imposed != 0);
        return all.Count == 0 ? Carrying.HasNothingToMeasure("No beam or joist lies under a loaded deck.")
            : bypassed.Count == 0
                ? Carrying.Holds($"{loaded} of {all.Count} take imposed load, and no deck passes over most of its own.")
            : Carrying.Fails($"Beams or joists take none of the deck that lies on them.", ElementsOf(bypassed), load);
    }

    /// <summary>The beams whose middle is in a deck, or touches it from below.</summary>
    private List<Body> MembersUnder(Body deck) =>
        building
            .Contacts.Near(deck, 0, Tolerances.Touch, 0)
            .FindAll(beam =>
                beam.Role == StructuralRole.Beam
                && beam.Run.AtLeast(Sizes.LowestStorey)
                && beam.Shape.Centre is var middle
                && deck.Plan.Contains(middle)
                && beam.ExtentAt(middle).Meets(deck.ExtentAt(middle), Tolerances.Touch)
                && !beam.ExtentAt(middle).Bottom.AtLeast(deck.ExtentAt(middle).Top)
            );

    private AccountLine ColumnsThroughStoreys()
    {
        var upper = flows.Where(flow => flow.Body.IsColumn && !building.Soil.Reaches(flow.Body.Bottom)).ToList();
        var overGaps = upper.FindAll(flow => !flow.Path.Supports.Any(Bears) && HasGapUnder(flow.Body));
        if (overGaps is [var first, ..])
        {
            var floor = building.Floors[building.Floors.Under(first.Body.Bottom)];
            return Continuous.Fails(
                $"A column stands on '{floor.Name}', and another lower down in the same line, with none between them.",
                ElementsOf(overGaps.Select(flow => flow.Body)),
                overGaps.Sum(flow => flow.Total)
            );
        }

        return upper.Count == 0
            ? Continuous.HasNothingToMeasure("No column stands on an upper floor.")
            : Continuous.Holds($"None of {upper.Count} upper columns has a gap in its line.");
    }

    /// <summary>Whether the next thing that could bear it is a column, at least a storey down.</summary>
    private bool HasGapUnder(Body column)
    {
        var under = building.Contacts.Near(column.Foot, 0, new(double.NegativeInfinity, column.Bottom));
        var next = under
            .Where(other => Bears(other) && other.Extent.StartsBelow(column.Extent))
            .MaxBy(other => other.Top);
        return next is { IsColumn: true }
            && next.Extent.Depth.AtLeast(Sizes.LowestStorey)
            && (column.Bottom - next.Top).AtLeast(Sizes.LowestStorey);
    }

    /// <summary>One on a footing, a plinth beam or a slab on the soil reaches the ground by way of that.</summary>
    private AccountLine LowestAsSupports(List<Outflow> lowest)
    {
        if (lowest.Count == 0)
        {
            var slabs = building
                .Floors.SelectMany(floor => floor.Decks)
                .Where(deck => !building.Soil.Reaches(deck.Bottom));
            return slabs.Any()
                ? Supporting.Fails($"No column or bearing wall stands on the ground.", ElementsOf(slabs), null)
                : Supporting.HasNothingToMeasure("Nothing needs a column or a bearing wall.");
        }

        var lost = lowest.FindAll(flow =>
            !flow.IsGrounded && flow.Path.Supports.All(under => under.Role == StructuralRole.Deck)
        );
        return lost.Count == 0
            ? Supporting.Holds($"All {lowest.Count} reach the ground, a footing or a plinth beam.")
            : Supporting.Fails(
                $"Columns or bearing walls pass their load to a ground slab, and are not listed as supports.",
                ElementsOf(lost.Select(flow => flow.Body)),
                lost.Sum(flow => flow.Total)
            );
    }

    private AccountLine SupportsApart(List<Outflow> lowest)
    {
        var bodies = lowest.Select(flow => flow.Body).ToHashSet();
        var doubled = lowest.FindAll(flow =>
            building.Contacts.Near(flow.Body, 0).Exists(other => bodies.Contains(other) && SharePlace(flow.Body, other))
        );
        return lowest.Count == 0 ? Apart.HasNothingToMeasure("No column or bearing wall stands on the ground.")
            : doubled.Count == 0 ? Apart.Holds($"Each of {lowest.Count} stands by itself.")
            : Apart.Fails(
                $"Columns or bearing walls stand in one another, and share the load of one.",
                ElementsOf(doubled.Select(flow => flow.Body)),
                doubled.Sum(flow => flow.Total) / 2
            );
    }

    private static bool SharePlace(Body body, Body other) =>
        body.Role == other.Role
        && body.Extent.SharedWith(other.Extent).AtLeast(Sizes.ShortestColumn)
        && body.Plan.Intersect(other.Plan).Area > Math.Max(body.Plan.Area, other.Plan.Area) / 2;
}
