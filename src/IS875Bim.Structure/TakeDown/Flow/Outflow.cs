using System.Runtime.CompilerServices;
using IS875Bim.Model;
using IS875Bim.Structure.Members;
using IS875Bim.Structure.TakeDown.Statics;
using IS875Bim.Survey;

namespace IS875Bim.Structure.TakeDown.Flow;

/// <summary>What a body passes on, in kN, its own load included.</summary>
/// <param name="Path">The body and its bearings.</param>
/// <param name="Dead">All of the dead load.</param>
/// <param name="Imposed">Unreduced.</param>
/// <param name="Shares">The same by element, in the order of its parts.</param>
internal sealed record Outflow(LoadPath Path, double Dead, double Imposed, IReadOnlyList<ElementShare> Shares)
{
    public Body Body => Path.Body;

    public double Total => Dead + Imposed;

    /// <summary>
    /// The share of the imposed load that Part 2, 3.2 leaves; null for a body that the clause does not name.
    /// </summary>
    public double? ImposedKept { get; init; }

    /// <summary>The dead and imposed load that floors, roofs and beams put on a wall.</summary>
    public double FloorLoad { get; init; }

    /// <summary>The load diagram of each element that draws a length of a beam.</summary>
    public IReadOnlyList<(Element Element, LoadDiagram Line)> Diagrams { get; init; } = [];

    /// <summary>Null unless a frame is to be solved, and the body may be in it.</summary>
    public FrameLoads? ForFrame { get; init; }

    public bool IsGrounded => Shares.Any(share => share.Grounded is not null);
}

/// <summary>What one element has of a body's load.</summary>
/// <param name="Element">The element.</param>
/// <param name="Entering">Its own load there, and what other elements put on it.</param>
/// <param name="AtFoot">With what comes down from its own pieces above; null where nothing does.</param>
/// <param name="Grounded">What goes from it to the ground, or to nothing; null where nothing does.</param>
internal sealed record ElementShare(Element Element, Load Entering, StrongBox<Load>? AtFoot, StrongBox<Load>? Grounded);
