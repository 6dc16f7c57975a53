using System.CommandLine;
using IS875Bim.Cli.Presentation;
using IS875Bim.Engine;
using IS875Bim.Engine.Progress;
using IS875Bim.Model;
using IS875Bim.Standard;

namespace IS875Bim.Cli.Commands;

/// <summary>
/// One run of a command: its arguments, where it prints and logs, and how a failure becomes a message and an exit code.
/// </summary>
internal sealed class Invocation(ParseResult arguments, CommonOptions common, Terminal terminal, Watcher watcher)
    : IDisposable
{
    public ParseResult Arguments => arguments;

    public Terminal Terminal => terminal;

    public CancellationToken Cancellation => watcher.Cancellation;

    public Watcher Watcher => watcher;

    public bool Json => arguments.GetValue(common.Json);

    public bool Verbose => arguments.GetValue(common.Verbose);

    /// <summary>Null unless a log was asked for, so that an ordinary run does not pay for one.</summary>
    public RunLog? Log { get; private set; }

    public ExitCode Run(Func<Invocation, ExitCode> command)
    {
        try
        {
            var file = arguments.GetValue(common.LogFile);
            Log =
                Verbose || file is not null
                    ? new(Verbose ? terminal.Error : null, file, string.Join(' ', arguments.Tokens))
                    : null;
            return command(this);
        }
        catch (Exception failure)
        {
            // No failure may reach the user as a stack trace.
            var code = CodeOf(failure);
            var message = failure is UsageException ? failure.Message : FailureMessage.Of(failure);
            Log?.Failure(message, code is null ? failure : null);
            terminal.Complain(message);
            return code ?? ExitCode.BadInput;
        }
    }

    public void Dispose() => Log?.Dispose();

    /// <summary>Null for a fault in is875 itself.</summary>
    private static ExitCode? CodeOf(Exception failure) =>
        failure switch
        {
            AggregateException { InnerException: { } inner } => CodeOf(inner),
            UsageException or SiteDataException or OutsideStandardException => ExitCode.Usage,
            InputException or IOException or UnauthorizedAccessException or OutOfMemoryException => ExitCode.BadInput,
            OperationCanceledException => ExitCode.Interrupted,
            _ => null,
        };
}
