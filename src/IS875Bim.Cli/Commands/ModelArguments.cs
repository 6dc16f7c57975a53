using System.CommandLine;
using IS875Bim.Cli.Calc;
using IS875Bim.Cli.Presentation;
using IS875Bim.Engine;
using IS875Bim.Results;
using IS875Bim.Standard.Imposed;
using IS875Bim.Standard.Wind;

namespace IS875Bim.Cli.Commands;

/// <summary>The models and the site data, which every command on a model takes.</summary>
internal sealed class ModelArguments
{
    private readonly Argument<string[]> _models = new("MODEL")
    {
        Description = "An .ifc or .ifczip file. Several files, or *.ifc, are one project.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<string?> _city = Text(
        "--city",
        "NAME",
        "The town. It sets the cyclone belt, and a city of Annex A of Part 3 also sets the wind speed."
    );
    private readonly Option<double?> _vb = Inputs.Optional<double?>(
        "--vb",
        "The basic wind speed in m/s, in place of a city's."
    );
    private readonly Option<int?> _terrain = Inputs.Optional<int?>(
        "--terrain",
        "1 open water or plain, 2 scattered obstructions, 3 towns and woods, 4 city centres."
    );
    private readonly Option<Occupancy?> _occupancy = Inputs.Optional<Occupancy?>(
        "--occupancy",
        "The use of the building"
    );
    private readonly Option<double?> _groundLevel = Inputs.Optional<double?>(
        "--ground-level",
        "In m, in the model's world coordinates. Without it, it is found from the model."
    );
    private readonly Option<double?> _groundSnow = Inputs.Optional<double?>(
        "--ground-snow",
        "The ground snow load in kN/m²."
    );
    private readonly Option<WindEdition?> _edition = Inputs.Optional<WindEdition?>(
        "--edition",
        "The edition of Part 3; 2015 by default. The IITK draft was never issued."
    );
    private readonly Option<string?> _settings = Text(
        "--settings",
        "FILE",
        "The settings; by default <model name>.is875.toml beside the model. Flags win over the file."
    );
    private readonly Option<bool> _strict = new("--strict")
    {
        Description = "Exit with code 3 if there is any warning.",
        Arity = ArgumentArity.Zero,
    };

    public ModelArguments() => ListChoicesInText(_occupancy, "USE");

    /// <summary>False for the command that writes the settings file.</summary>
    public bool ReadsSettings { get; init; } = true;

    public static Option<string?> Text(string name, string label, string description)
    {
        var option = Inputs.Optional<string?>(name, description);
        option.HelpName = label;
        return option;
    }

    /// <summary>A long list of choices beside the option's name would squeeze the whole help.</summary>
    public static void ListChoicesInText(Option option, string label) =>
        (option.Description, option.HelpName) = (
            $"{option.Description}: {option.HelpName!.Split(',')[0].Replace("|", ", ", StringComparison.Ordinal)}.",
            label
        );

    /// <summary>Gives the command these arguments and its own options.</summary>
    public Verb AddTo(Verb verb, params Option[] own)
    {
        verb.Add(_models);
        foreach (
            var option in (Option[])
                [
                    _city,
                    _vb,
                    _terrain,
                    _occupancy,
                    _groundLevel,
                    _groundSnow,
                    _edition,
                    .. own,
                    .. ReadsSettings ? [_settings, _strict] : Array.Empty<Option>(),
                ]
        )
        {
            verb.Add(option);
        }

        return verb;
    }

    public AnalysisOptions Options(ParseResult arguments) =>
        new()
        {
            City = arguments.GetValue(_city)?.Trim(),
            Vb = arguments.GetValue(_vb),
            Terrain = arguments.GetValue(_terrain),
            Occupancy = arguments.GetValue(_occupancy),
            GroundLevel = arguments.GetValue(_groundLevel),
            GroundSnow = arguments.GetValue(_groundSnow),
            Edition = arguments.GetValue(_edition),
            SettingsFile = ReadsSettings ? arguments.GetValue(_settings) : null,
        };

    /// <summary>Does some work on the models, showing its progress and logging its stages.</summary>
    public T Run<T>(Invocation invocation, AnalysisOptions options, Func<Job, T> work)
    {
        var models = invocation.Arguments.GetRequiredValue(_models);
        if (models.FirstOrDefault(model => model.StartsWith('-') && !File.Exists(model)) is { } stray)
        {
            throw new UsageException(Shell.UnknownOption(stray, invocation.Arguments.CommandResult.Command));
        }

        using var progress = new ProgressLine(
            invocation.Terminal.Error,
            inPlace: invocation.Terminal.ShowsProgress && !invocation.Verbose
        );
        var watcher = invocation.Watcher with
        {
            OnFault = (stage, failure) => invocation.Log?.Failure($"The stage '{stage}' failed.", failure),
            OnProgress = progress.Report,
            OnStageDone = invocation.Log is { } log ? log.Stage : null,
        };
        return work(new Job(Wildcards.Expand(models), options, watcher, ReadsSettings));
    }

    /// <summary>Logs the diagnostics, and fails if a stage has, or if a warning is open under --strict.</summary>
    public ExitCode Conclude(Invocation invocation, AnalysisResults results)
    {
        invocation.Log?.Diagnostics(results.Diagnostics);
        if (results.Fault is { } fault)
        {
            invocation.Terminal.Complain(fault.Message);
            return ExitCode.BadInput;
        }

        var warnings = results
            .Diagnostics.Where(diagnostic => diagnostic.IsOpen)
            .Select(diagnostic => diagnostic.Code)
            .Distinct()
            .ToList();
        if (warnings.Count == 0 || !invocation.Arguments.GetValue(_strict))
        {
            return ExitCode.Done;
        }

        invocation.Terminal.Complain(
            $"--strict allows no warning, and there are these: {string.Join(", ", warnings)}. "
                + "Settle them, or accept each with a reason under [[accepted]] in the settings."
        );
        return ExitCode.CheckFailed;
    }
}
