using IS875Bim.Survey;

namespace IS875Bim.Structure.Members;

/// <summary>
/// The load path of each body of a building. It never changes: each pass of the search gives a new set, and reads only
/// those before it. The take-down and the frame both start from the last.
/// </summary>
internal sealed class LoadPaths
{
    private readonly LoadPath[] _paths;

    /// <summary>Before any search: nothing holds any body.</summary>
    public LoadPaths(IEnumerable<Body> bodies)
        : this([.. bodies.Select(body => new LoadPath(body, [], Spanning.Rigid))]) { }

    private LoadPaths(LoadPath[] paths) => _paths = paths;

    /// <summary>In the order of the bodies.</summary>
    public IReadOnlyList<LoadPath> All => _paths;

    /// <summary>The bodies in tiers, such that each rests only on those of later tiers.</summary>
    public IReadOnlyList<IReadOnlyList<Body>> Tiers { get; private init; } = [];

    public LoadPath this[Body body] => _paths[body.Number];

    public LoadPaths With(IEnumerable<LoadPath> found, IReadOnlyList<IReadOnlyList<Body>>? tiers = null)
    {
        LoadPath[] paths = [.. _paths];
        foreach (var path in found)
        {
            paths[path.Body.Number] = path;
        }

        return new(paths) { Tiers = tiers ?? [] };
    }
}
