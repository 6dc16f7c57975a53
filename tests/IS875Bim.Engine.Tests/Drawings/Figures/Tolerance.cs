namespace IS875Bim.Engine.Tests.Drawings.Figures;

/// <summary>How far a figure may move: by a share of itself or by an amount, whichever is more.</summary>
/// <param name="Share">Of the plain drawing's figure.</param>
/// <param name="SmallLoads">The amount, in multiples of the design's small load.</param>
internal sealed record Tolerance(double Share, double SmallLoads)
{
    /// <summary>Counts, verdicts and Cpi are steps, and no design lies near the edge of one.</summary>
    public static Tolerance Exact { get; } = new(0, 0);

    /// <summary>A sum over the building depends on no choice of path, and a checker expects it within 1 %.</summary>
    public static Tolerance Total { get; } = new(0.01, 0.5);

    /// <summary>A storey's share also depends on the side to which the strip at each floor is counted.</summary>
    public static Tolerance Storey { get; } = new(0.02, 0.5);

    /// <summary>A member's load moves when a span is taken to a face or a centre. 3 % changes no section.</summary>
    public static Tolerance Member { get; } = new(0.03, 1);

    /// <summary>
    /// A peak, in kN/m, is read over an eighth of a span, so a shift of a few centimetres shows more.
    /// </summary>
    public static Tolerance Peak { get; } = new(0.05, 0.25);

    /// <summary>The widest in effect comes first, since it is the likeliest cause of the rest.</summary>
    public static List<Tolerance> All { get; } = [Exact, Total, Storey, Member, Peak];

    public double Room(double expected, double smallLoad) =>
        Math.Max(Math.Max(Share * Math.Abs(expected), SmallLoads * smallLoad), 1e-6);
}
