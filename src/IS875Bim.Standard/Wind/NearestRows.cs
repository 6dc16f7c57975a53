namespace IS875Bim.Standard.Wind;

/// <summary>
/// Passed to a coefficient table, lets input outside it take the nearest row where it would be refused, and keeps a
/// sentence for each such reading so that the caller can warn of it. Not thread-safe.
/// </summary>
public sealed class NearestRows
{
    private readonly List<string> _readings = [];
    private readonly OrderedDictionary<string, string> _firstByInput = [];

    /// <summary>Each names the table, its range and the row that was taken. No sentence is repeated.</summary>
    public IReadOnlyList<string> Readings => _readings;

    /// <summary>One for each input of each table, since a faceted roof leaves the same table at many slopes.</summary>
    internal IEnumerable<string> FirstOfEachInput => _firstByInput.Values;

    internal void Add(string reading, string input)
    {
        _firstByInput.TryAdd(input, reading);
        if (!_readings.Contains(reading))
        {
            _readings.Add(reading);
        }
    }
}
