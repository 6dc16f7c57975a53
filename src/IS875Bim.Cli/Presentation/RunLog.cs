using System.Globalization;
using IS875Bim.Model;
using Serilog;
using Serilog.Core;
using Serilog.Events;

namespace IS875Bim.Cli.Presentation;

/// <summary>The log behind --verbose and --log-file.</summary>
internal sealed class RunLog : IDisposable
{
    private readonly Logger _log;

    public RunLog(TextWriter? screen, string? file, string commandLine)
    {
        var log = new LoggerConfiguration().MinimumLevel.Debug();
        if (screen is not null)
        {
            log.WriteTo.Sink(new ScreenSink(screen));
        }

        if (file is not null)
        {
            RequireWritable(file);
            log.WriteTo.File(
                file,
                outputTemplate: "{Timestamp:yyyy-MM-dd HH:mm:ss.fff} {Level:u3} {Message:l}{NewLine}{Exception}",
                formatProvider: CultureInfo.InvariantCulture
            );
        }

        _log = log.CreateLogger();
        _log.Information("is875 {CommandLine}", PlainText.OneLine(commandLine));
    }

    public void Stage(string stage, TimeSpan time) =>
        _log.Information("{Stage}: {Milliseconds:0} ms", PlainText.OneLine(stage), time.TotalMilliseconds);

    public void Diagnostics(IEnumerable<Diagnostic> diagnostics)
    {
        foreach (var diagnostic in diagnostics)
        {
            _log.Write(
                diagnostic.IsOpen ? LogEventLevel.Warning : LogEventLevel.Information,
                "{Code}: {Text}",
                diagnostic.Code,
                PlainText.OneLine(diagnostic.Message)
            );
        }
    }

    /// <summary>The cause's stack trace goes to the file only.</summary>
    public void Failure(string message, Exception? cause) => _log.Error(cause, "{Failure}", PlainText.OneLine(message));

    public void Dispose() => _log.Dispose();

    // Serilog keeps quiet about a file that it cannot open, and would add to a model as readily as to a log.
    private static void RequireWritable(string file)
    {
        if (
            string.IsNullOrWhiteSpace(file)
            || Path.GetExtension(file).ToUpperInvariant() is ".IFC" or ".IFCZIP" or ".TOML" or ".JSON" or ".RVT"
        )
        {
            throw new UsageException($"--log-file needs a name of its own, such as is875.log, not '{file}'.");
        }

        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(file)) ?? file);
            File.AppendAllText(file, "");
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"The log cannot be written to '{file}': {failure.Message}", failure);
        }
    }

    private sealed class ScreenSink(TextWriter screen) : ILogEventSink
    {
        private readonly Serilog.Formatting.Display.MessageTemplateTextFormatter _format = new(
            "{Timestamp:HH:mm:ss.fff} {Level:u3} {Message:l}{NewLine}",
            CultureInfo.InvariantCulture
        );

        public void Emit(LogEvent logEvent)
        {
            // An error is printed once, by the shell.
            if (logEvent.Level < LogEventLevel.Error)
            {
                using var line = new StringWriter(CultureInfo.InvariantCulture);
                _format.Format(logEvent, line);
                screen.WriteLine(PlainText.OneLine(line.ToString().TrimEnd()));
            }
        }
    }
}
