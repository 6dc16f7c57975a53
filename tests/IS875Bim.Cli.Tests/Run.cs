using System.CommandLine.Parsing;
using System.Text;
using System.Text.Json.Nodes;
using IS875Bim.Cli.Commands;
using IS875Bim.Cli.Presentation;
using IS875Bim.Engine.Progress;

namespace IS875Bim.Cli.Tests;

/// <summary>One run of <c>is875</c> inside the test's process.</summary>
internal sealed record Run(int ExitCode, string Output, string Error)
{
    /// <summary>Standard output as JSON, from a run that must have succeeded.</summary>
    public JsonNode Json =>
        ExitCode == 0 ? JsonNode.Parse(Output)! : throw new InvalidOperationException($"Exit code {ExitCode}: {Error}");

    public static Run Line(string commandLine) => Of([.. CommandLineParser.SplitCommandLine(commandLine)]);

    public static Run Of(params string[] args) => Watched(new(), args);

    public static Run Watched(Watcher watcher, params string[] args)
    {
        using var output = new MemoryStream();
        using var error = new StringWriter();
        var code = Shell.RunWatched(args, new Terminal(output, TextWriter.Synchronized(error)), watcher);
        return new(code, Encoding.UTF8.GetString(output.ToArray()), error.ToString());
    }

    /// <summary>Asserts that the run printed nothing but one line of error, with these words in it.</summary>
    public void AssertRefused(int exitCode, params string[] words)
    {
        Assert.Equal((exitCode, ""), (ExitCode, Output));
        var line = Assert.Single(Error.Split('\n', StringSplitOptions.RemoveEmptyEntries));
        Assert.StartsWith("error: ", line, StringComparison.Ordinal);
        Assert.DoesNotContain("Exception", line, StringComparison.Ordinal);
        Assert.All(words, word => Assert.Contains(word, line, StringComparison.Ordinal));
    }
}
