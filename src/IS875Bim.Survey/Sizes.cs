namespace IS875Bim.Survey;

/// <summary>The sizes of ordinary buildings that more than one rule rests on, in m unless they say otherwise.</summary>
internal static class Sizes
{
    /// <summary>No storey is lower, from floor to floor.</summary>
    public const double LowestStorey = 2;

    /// <summary>Nothing is put on a floor that has less height than this over it.</summary>
    public const double Headroom = 1.5;

    /// <summary>Slabs this near in height, such as sunken ones and chajjas, are of one floor.</summary>
    public const double SameFloor = 1;

    /// <summary>The deepest fill, finish or raised floor that lies on a slab.</summary>
    public const double FloorBuildUp = 0.6;

    /// <summary>From the top of a floor or flat roof down to the walls under it: a slab and its beam.</summary>
    public const double FloorDepth = 0.75;

    /// <summary>A ground floor stands on fill up to this far above the ground.</summary>
    public const double HighestPlinth = 1.25;

    /// <summary>What is shorter is a pedestal or a post.</summary>
    public const double ShortestColumn = 1.1;

    /// <summary>What is shorter is a cleat, a bearing pad or a part cast into concrete.</summary>
    public const double ShortestMember = 0.4;

    /// <summary>What is thinner, and neither steel nor timber, is a skin, a fillet or a rail.</summary>
    public const double ThinnestMember = 0.1;

    /// <summary>With its piers and nibs. What is thicker in plan is a wall that bends, or no wall.</summary>
    public const double ThickestWall = 0.7;

    /// <summary>Slabs and beams of ordinary buildings overhang no further.</summary>
    public const double LongestCantilever = 3;

    /// <summary>In m². A larger slab is a floor, and no landing or pad footing.</summary>
    public const double LargestLanding = 25;

    /// <summary>In m². A smaller area between walls is a niche, and a smaller hole in a roof a hatch.</summary>
    public const double SmallestRoom = 4;

    /// <summary>In m². Less wall or roof than this is a flashing, a coping or the end of a cross wall.</summary>
    public const double SmallestSurface = 0.2;

    /// <summary>In m². What is smaller is a chink, or is left by rounding.</summary>
    public const double Chink = 0.01;

    /// <summary>In degrees. A roof or floor that slopes less is flat.</summary>
    public const double FlatSlope = 3;
}
