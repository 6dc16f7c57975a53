using IS875Bim.Structure;
using IS875Bim.Structure.Frame;
using IS875Bim.Survey;
using static System.FormattableString;

namespace IS875Bim.Results.Checks;

/// <summary>The lines of the account on a building's outer surface, its frame and its files.</summary>
internal static class WholeAccount
{
    /// <summary>The share of the outer surface by which the two routes may differ, at eaves and corners.</summary>
    private const double MostUnaccounted = 0.1;

    public static AccountLine OuterSurface(Building building)
    {
        var line = new AccountLine("wall-area-implausible", "The outer surface = wall + roof + openings + gaps");
        var (whole, wall, roof, openings, gaps) = building.OuterSurface;
        if (whole == 0)
        {
            return building.Enclosure == Enclosure.Clad && building.TopHeight.AtLeast(Sizes.LowestStorey)
                ? line.Fails($"{building.Name} is taken as clad, but no room is enclosed above the ground.", [], null)
                : line.HasNothingToMeasure("No room is enclosed above the ground.");
        }

        var parts = Invariant($"{wall:0} wall + {roof:0} roof + {openings:0} openings + {gaps:0} gaps");
        var rest = building.OuterSurface.Unaccounted;
        return Math.Abs(rest) <= Math.Max(MostUnaccounted * whole, Sizes.LargestLanding)
            ? line.Holds($"{whole:0} m² against {whole - rest:0} = {parts}")
            : line.Fails($"The outer surface is {whole:0} m², but {parts} make {whole - rest:0}.", [], null);
    }

    /// <summary>The frame has raised its own warnings.</summary>
    public static AccountLine Frame(FrameResult? frame)
    {
        var line = new AccountLine(
            "frame-unbalanced",
            "The frame has the building's loads and mass, and stands on the ground"
        );
        if (frame?.Balance is not { } balance)
        {
            return line.HasNothingToMeasure(frame is null ? "No frame was asked for." : "No frame could be solved.");
        }

        string[] found =
        [
            Invariant($"It has {balance.Load:0} of {balance.TakeDownLoad:0} kN of load,"),
            Invariant($"{balance.Wind:0} of {balance.StoreyForces:0} kN of wind,"),
            Invariant($"and {balance.Mass:0} of {balance.SeismicWeight:0} kN of seismic weight."),
            Invariant($"Supports above the ground: {balance.SupportsOnMasonry + balance.SupportsInAir}."),
        ];
        var holds = balance is { CarriesLoad: true, CarriesWind: true, HasMass: true, IsOnGround: true };
        return line with
        {
            Found = string.Join(' ', found),
            Result = holds ? AccountResult.Holds : AccountResult.Fails,
        };
    }

    /// <summary>The survey has raised its warning.</summary>
    public static AccountLine Files(AnalysisResults results)
    {
        var line = new AccountLine("files-misaligned", "The files line up, and are not two revisions of one model");
        var faults = results.Raised.Where(fault => fault.Code == line.Code).Select(fault => fault.Message).ToList();
        return results.Files.Count < 2 ? line.HasNothingToMeasure("There is one file.")
            : faults.Count == 0 ? line.Holds($"None of {results.Files.Count} is out of place.")
            : line with { Found = string.Join(' ', faults), Result = AccountResult.Fails };
    }
}
