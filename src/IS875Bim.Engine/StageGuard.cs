using System.Collections.Concurrent;
using IS875Bim.Engine.Progress;
using IS875Bim.Model;
using IS875Bim.Results;
using IS875Bim.Standard;

namespace IS875Bim.Engine;

/// <summary>
/// Lets a fault in the program cost only its own stage, and turns it into a warning that says what is missing. Bad
/// input, a lack of memory and a request to stop still end the job.
/// </summary>
internal sealed class StageGuard(Watcher watcher)
{
    private readonly ConcurrentBag<Diagnostic> _faults = [];

    /// <summary>In an order that does not depend on the threads.</summary>
    public IEnumerable<Diagnostic> Faults => _faults.OrderBy(fault => fault.Message, StringComparer.Ordinal);

    /// <summary>The results with some sense checks, or else as they are, with the fault that the checks met.</summary>
    public static AnalysisResults Checked(
        Watcher watcher,
        AnalysisResults results,
        Func<AnalysisResults, AnalysisResults> check
    )
    {
        var guard = new StageGuard(watcher);
        return guard.Attempt(LateStage.Checks, "this model", () => check(results))
            ?? results with
            {
                Raised = [.. results.Raised, .. guard.Faults],
            };
    }

    /// <summary>Null if the work fails. <paramref name="subject"/> is the building that it is done on.</summary>
    public T? Attempt<T>(LateStage stage, string subject, Func<T?> work)
        where T : class
    {
        try
        {
            watcher.OnLateStage?.Invoke(stage, subject);
            return work();
        }
        catch (Exception failure) when (!EndsTheJob(failure))
        {
            watcher.OnFault?.Invoke(stage.Name, failure);
            var lack = $"The stage '{stage.Name}' failed, so the outputs have no {stage.Gives} for {subject}.";
            var cause = $"That is a fault in is875 itself ({failure.GetType().Name}: {failure.Message}).";
            _faults.Add(Diagnostic.Raise("stage-failed", $"{lack} {cause}") with { Cause = subject });
            return null;
        }
    }

    private static bool EndsTheJob(Exception failure) =>
        failure switch
        {
            AggregateException { InnerException: { } inner } => EndsTheJob(inner),
            InputException or SiteDataException or OutsideStandardException => true,
            OperationCanceledException or OutOfMemoryException => true,
            _ => false,
        };
}
