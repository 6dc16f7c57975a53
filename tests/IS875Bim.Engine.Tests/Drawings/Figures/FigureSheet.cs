namespace IS875Bim.Engine.Tests.Drawings.Figures;

/// <summary>Named figures of one run. A figure that is not there is zero.</summary>
internal sealed class FigureSheet
{
    private readonly Dictionary<string, double> values = [];
    private readonly Dictionary<string, Tolerance> tolerances = [];

    public IEnumerable<string> Names => values.Keys;

    public double this[string name] => values.GetValueOrDefault(name);

    /// <summary>Figures of one name add up, as the pieces of a wall do.</summary>
    public void Add(string name, double value, Tolerance tolerance)
    {
        values[name] = this[name] + value;
        tolerances[name] = tolerance;
    }

    /// <summary>The figures of another run that are beyond tolerance: by kind, and the worst of a kind first.</summary>
    public List<string> DifferencesIn(FigureSheet other, double smallLoad)
    {
        var differences =
            from name in Names.Union(other.Names)
            let tolerance = tolerances.GetValueOrDefault(name) ?? other.tolerances[name]
            let excess = Math.Abs(other[name] - this[name]) / tolerance.Room(this[name], smallLoad)
            where excess is not <= 1
            orderby Tolerance.All.IndexOf(tolerance), excess descending
            select FormattableString.Invariant($"{name}: {other[name]:0.###} for {this[name]:0.###}");
        return [.. differences];
    }
}
