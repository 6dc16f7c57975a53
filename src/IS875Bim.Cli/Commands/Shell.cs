using System.CommandLine;
using System.CommandLine.Help;
using IS875Bim.Cli.Presentation;
using IS875Bim.Engine.Progress;
using IS875Bim.Standard;

namespace IS875Bim.Cli.Commands;

/// <summary>The <c>is875</c> command line: from arguments to an exit code.</summary>
internal static class Shell
{
    // A file name may start with @, and a value with a hyphen.
    private static readonly ParserConfiguration Parsing = new()
    {
        EnablePosixBundling = false,
        ResponseFileTokenReplacer = null,
    };

    public static int Run(string[] args, Terminal terminal, CancellationToken cancellation = default) =>
        RunWatched(args, terminal, new() { Cancellation = cancellation });

    /// <summary>The commands add their own progress line and log to <paramref name="watcher"/>.</summary>
    public static int RunWatched(string[] args, Terminal terminal, Watcher watcher)
    {
        var common = new CommonOptions();
        var parsed = Root(common, withCalculators: args.Contains(CalcCommand.Name))
            .Parse(args.Length == 0 ? ["--help"] : TypedArguments.Mend(args), Parsing);
        if (parsed.Errors.Count > 0 || parsed.CommandResult.Command is not Verb verb || parsed.Action != verb.Action)
        {
            return Explain(parsed, terminal);
        }

        using var invocation = new Invocation(parsed, common, terminal, watcher);
        return (int)invocation.Run(verb.Run);
    }

    private static RootCommand Root(CommonOptions common, bool withCalculators)
    {
        var root = new RootCommand("Applies India's loading code IS 875 to every element of an IFC model.")
        {
            AnalyzeCommand.Create(),
            ServeCommand.Create(),
            InspectCommand.Create(),
            OpeningsCommand.Create(),
            InitCommand.Create(),
            DiffCommand.Create(),
            SiteCommand.Create(),
            CalcCommand.Create(withCalculators),
            common.Json,
            common.Verbose,
            common.LogFile,
        };
        root.Directives.Clear();
        var help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpWithExamples((HelpAction)help.Action!);
        return root;
    }

    /// <summary>Prints help, the version, or what is wrong with the arguments.</summary>
    private static int Explain(ParseResult parsed, Terminal terminal)
    {
        if (parsed.Errors.Count == 0)
        {
            return parsed.Invoke(new() { Output = terminal.Output, Error = terminal.Error });
        }

        var command = parsed.CommandResult.Command;
        var path =
            command is RootCommand
                ? ""
                : string.Concat(
                    command
                        .Parents.Where(parent => parent is not RootCommand)
                        .Append(command)
                        .Select(part => " " + part.Name)
                );
        terminal.Complain($"{UsageFault(parsed, command)} See 'is875{path} --help'.");
        return (int)ExitCode.Usage;
    }

    private static string UsageFault(ParseResult parsed, Command command)
    {
        if (parsed.UnmatchedTokens is not [var stray, ..])
        {
            return command.Subcommands.Count > 0 && parsed.Errors.Count == 1
                ? $"Name one of: {string.Join(", ", command.Subcommands.Select(verb => verb.Name))}."
                : string.Join(' ', parsed.Errors.Select(error => error.Message).Distinct());
        }

        if (stray.StartsWith("--", StringComparison.Ordinal))
        {
            return UnknownOption(stray, command);
        }

        if (command is RootCommand && Path.GetExtension(stray).StartsWith(".ifc", StringComparison.OrdinalIgnoreCase))
        {
            return $"Put a command before the model: 'is875 analyze {stray}', or 'is875 serve {stray}' for the page.";
        }

        var commands = command.Subcommands.Select(verb => verb.Name);
        return NearestNames.To(stray, commands, 1) is [var nearest]
            ? $"There is no command '{stray}'. Did you mean '{nearest}'?"
            : $"'{stray}' was not expected. Put a value that has spaces in quotes.";
    }

    public static string UnknownOption(string typed, Command command)
    {
        string[] options = [.. command.Options.Select(option => option.Name), .. CommonOptions.Names];
        return $"There is no option '{typed}' here. Did you mean '{NearestNames.To(typed, options, 1)[0]}'?";
    }
}
