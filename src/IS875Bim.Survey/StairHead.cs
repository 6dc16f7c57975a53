namespace IS875Bim.Survey;

/// <summary>
/// How large a stair head, lift room, tank or hood on a roof may be. Within these limits it is no storey and no block,
/// and does not set h.
/// </summary>
internal static class StairHead
{
    /// <summary>In m². A plan this small holds a stair and a lift, and no rooms.</summary>
    public const double LargestPlan = 60;

    /// <summary>As a share of the roof.</summary>
    public const double LargestShare = 0.25;

    /// <summary>In m: a stair head with a lift room and a tank on it.</summary>
    public const double Tallest = 12;
}
