using System.Diagnostics;
using IS875Bim.Geometry;
using IS875Bim.Model;

namespace IS875Bim.Engine.Progress;

/// <summary>
/// Whoever waits for a job: hears how far it is and how long each stage took, and may stop it. It is called from
/// several threads.
/// </summary>
internal sealed record Watcher
{
    public CancellationToken Cancellation { get; init; }

    /// <summary>Hears what is being done, and the part of it that is done, where that is known.</summary>
    public Action<string, double?>? OnProgress { get; init; }

    public Action<string, TimeSpan>? OnStageDone { get; init; }

    /// <summary>Hears of each late stage as it begins on a building. What it throws is a fault of that stage.</summary>
    public Action<LateStage, string>? OnLateStage { get; init; }

    /// <summary>Hears of a fault in the program that has cost a stage, and not the job.</summary>
    public Action<string, Exception>? OnFault { get; init; }

    public T Time<T>(string stage, Func<T> work)
    {
        Cancellation.ThrowIfCancellationRequested();
        var start = Stopwatch.GetTimestamp();
        try
        {
            var result = work();
            OnStageDone?.Invoke(stage, Stopwatch.GetElapsedTime(start));
            return result;
        }
        catch (GeometryException fault)
        {
            // What a stage can do without, it has caught and warned of. To go on here would lose an area unsaid.
            throw new InputException(
                $"The stage '{stage}' cannot go on. {fault.Message} Leave out the element there with geometry.exclude.",
                fault
            );
        }
    }
}
