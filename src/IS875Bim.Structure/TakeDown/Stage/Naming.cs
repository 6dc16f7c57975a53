using IS875Bim.Structure.TakeDown.Flow;

namespace IS875Bim.Structure.TakeDown.Stage;

/// <summary>How the warnings of the take-down name what they are about.</summary>
internal static class Naming
{
    /// <summary>Such as "12 columns, such as 'C4'," or "1 column, 'C4',". The example is the most loaded.</summary>
    public static string Counted(IReadOnlyList<Outflow> flows, string noun)
    {
        var element = flows.MaxBy(flow => Math.Round(flow.Total, 2))!.Body.Element;
        var count = flows.DistinctBy(flow => flow.Body.Element).Count();
        var name = element.Name.Length == 0 ? FormattableString.Invariant($"#{element.Id}") : $"'{element.Name}'";
        return FormattableString.Invariant($"{count} {noun}{(count == 1 ? "," : "s, such as")} {name},");
    }

    /// <summary>In kN. A load that passes from one of the elements to another counts once.</summary>
    public static double LoadOf(IReadOnlyList<Outflow> flows)
    {
        var bodies = flows.Select(flow => flow.Body).ToHashSet();
        bool PassesOut(Outflow flow) =>
            flow.IsGrounded || !flow.Path.Bearings.Any(bearing => bodies.Contains(bearing.Support!));
        return flows.Where(PassesOut).Sum(flow => Math.Abs(flow.Total));
    }
}
