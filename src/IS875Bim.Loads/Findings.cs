using IS875Bim.Model;

namespace IS875Bim.Loads;

/// <summary>All of a <see cref="Diagnostic"/> but what it concerns. Its properties mean the same as there.</summary>
internal readonly record struct Cause(Severity Severity, string Code, string Message, string? Advice)
{
    public string? Setting { get; init; }

    /// <summary>The material or room that it is about.</summary>
    public string? Name { get; init; }

    public string? Assumed { get; init; }

    /// <summary>The facts alone, as for <see cref="Diagnostic.Raise"/>.</summary>
    public static Cause Raise(string code, FormattableString facts)
    {
        var raised = Diagnostic.Raise(code, facts);
        return new(raised.Severity, code, raised.Message, raised.Advice);
    }
}

/// <summary>Gathers the entities and the load that share each cause, so that a cause is reported once.</summary>
internal sealed class Findings
{
    private readonly OrderedDictionary<Cause, (List<Subject> Subjects, double? Load)> _causes = [];

    public IReadOnlyList<Diagnostic> Diagnostics =>
        [
            .. _causes.Select(entry => new Diagnostic(entry.Key.Severity, entry.Key.Code, entry.Key.Message)
            {
                Setting = entry.Key.Setting,
                Advice = entry.Key.Advice,
                Cause = entry.Key.Name,
                Assumed = entry.Key.Assumed,
                Subjects = [.. entry.Value.Subjects.Distinct()],
                LoadAtStake = entry.Value.Load,
            }),
        ];

    public void Add(Cause cause, Element element, double? load) =>
        Add(cause, new Subject(element.File, element.Id, element.GlobalId), load);

    public void Add(Cause cause, Space space, double? load) => Add(cause, space.Subject, load);

    public void Add(Cause cause) => _causes.TryAdd(cause, ([], null));

    private void Add(Cause cause, Subject subject, double? load)
    {
        var (subjects, sum) = _causes.TryGetValue(cause, out var known) ? known : ([], null);
        subjects.Add(subject);
        _causes[cause] = (subjects, load is null ? sum : (sum ?? 0) + load);
    }
}
