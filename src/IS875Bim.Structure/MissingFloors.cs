using IS875Bim.Model;
using IS875Bim.Standard.Dead;
using IS875Bim.Standard.Imposed;
using IS875Bim.Survey;
using static System.FormattableString;

namespace IS875Bim.Structure;

/// <summary>
/// Tells of the floors that a building needs and its model lacks, with the load that they would bring.
/// </summary>
internal static class MissingFloors
{
    /// <summary>In m: the slab by which the weight of a missing floor is judged.</summary>
    private const double UsualSlab = 0.125;

    public static AccountLine Drawn { get; } = new("floor-missing", "Every floor is drawn");

    /// <param name="floors">Those of one building.</param>
    /// <param name="usualImposed">In kN/m², on floor that is in no room; null where the use is not known.</param>
    public static AccountLine Check(IReadOnlyList<Floor> floors, double? usualImposed)
    {
        InParallel.Map(floors, floor => floor.Patches.Value);
        var lacking = floors.Where(floor => floor.MissingArea > 0).ToList();
        if (lacking.Count == 0)
        {
            return OnSoil(floors.Sum(floor => floor.AreaWhere(patch => patch.IsUndrawn)));
        }

        var area = lacking.Sum(floor => floor.MissingArea);
        var facts = Invariant($"No slab is drawn on {area:0} m² of {lacking.Names()}.");
        if (usualImposed is not { } usual)
        {
            return Drawn.Fails($"{facts}", [], null);
        }

        var roof = floors[^1].AreaWhere(patch => patch is { IsUndrawn: true, Over: Overhead.Sky });
        var imposed = ((area - roof) * usual) + (roof * RoofLoads.Distributed(0, access: true).Value);
        var dead = area * UsualSlab * UnitWeights.ReinforcedConcrete.Value;
        var lack = Invariant($"The results lack about {imposed:0} kN of imposed load, and {dead:0} kN of dead load");
        return Drawn.Fails($"{facts} {lack} if the slab is {1000 * UsualSlab:0} mm of concrete.", [], dead + imposed);
    }

    /// <summary>A ground floor that is not drawn loads no footing, and is only a note.</summary>
    private static AccountLine OnSoil(double area)
    {
        if (area < Sizes.LargestLanding)
        {
            return Drawn.Holds($"No room, door, partition or bay of beams lacks its slab.");
        }

        var line = Drawn.Fails($"No ground slab is drawn under {area:0} m². It would lie on the soil.", [], null);
        return line with { Result = AccountResult.Holds, Warning = line.Warning!.WarningIf(false) };
    }
}
