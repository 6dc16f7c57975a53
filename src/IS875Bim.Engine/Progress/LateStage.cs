namespace IS875Bim.Engine.Progress;

/// <summary>A stage that the loads on the surfaces do not need, and what the outputs lack without it.</summary>
internal sealed record LateStage(string Name, string Gives)
{
    public static LateStage TakeDown { get; } =
        new("take-down", "loads on members and supports, seismic weight, combinations, stability checks or frame");

    public static LateStage Combinations { get; } = new("combinations", "governing combinations or stability checks");

    public static LateStage Frame { get; } = new("frame", "frame or analysis model");

    public static LateStage Checks { get; } = new("checks", "complete set of sense checks");
}
