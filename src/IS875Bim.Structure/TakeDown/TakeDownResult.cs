using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;
using IS875Bim.Structure.Members;
using IS875Bim.Survey;

namespace IS875Bim.Structure.TakeDown;

/// <summary>The take-down of one building. Its supports, and its storeys, each add up to the applied loads.</summary>
internal sealed record TakeDownResult(
    IReadOnlyDictionary<Element, CarriedLoad> Elements,
    IReadOnlyList<Support> Supports,
    IReadOnlyList<StoreyTotals> Storeys,
    IReadOnlyList<Diagnostic> Diagnostics
)
{
    public required LoadPaths Paths { get; init; }

    /// <summary>What must be true of its load paths.</summary>
    public IReadOnlyList<AccountLine> Account { get; init; } = [];

    /// <summary>Null for a building with nothing above its base.</summary>
    public required SeismicWeight? SeismicWeight { get; init; }

    /// <summary>From the lowest floor up. They are drawn up on first use.</summary>
    public required Lazy<IReadOnlyList<TakeDownPlan>> Plans { get; init; }

    /// <summary>For each member, bearing wall and footing. It is empty unless the settings ask for the frame.</summary>
    public required IReadOnlyDictionary<Body, FrameLoads> ForFrame { get; init; }
}

/// <summary>What a frame analysis needs to know of the loads on one body.</summary>
/// <param name="OwnWeight">In kN.</param>
/// <param name="Applied">All that lies on it, but for what comes by way of a beam, column or shear wall.</param>
/// <param name="Passed">What a beam, column or shear wall puts on its bearings.</param>
internal sealed record FrameLoads(
    double OwnWeight,
    IReadOnlyList<AppliedLoad> Applied,
    IReadOnlyList<PassedLoad> Passed
);

/// <summary>A load in kN that leaves an element by one of its bearings, at a point of the plan.</summary>
internal sealed record PassedLoad(Bearing Bearing, Vec2 At, double Dead, double Imposed);
