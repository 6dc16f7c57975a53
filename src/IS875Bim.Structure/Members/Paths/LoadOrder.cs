using IS875Bim.Survey;

namespace IS875Bim.Structure.Members.Paths;

/// <summary>
/// Puts the bodies in an order in which load only goes forward. They are settled from the ground up, each once all its
/// supports are. When none can be, the lowest that has some settled support gives up the others; one that has none rests
/// on the nearest settled structure, or is unsupported.
/// </summary>
internal sealed class LoadOrder
{
    /// <summary>In m: how far from a body that touches nothing its support may be.</summary>
    private const double AssumedReach = 1;

    /// <summary>How many corners of such a body look for a support.</summary>
    private const int MostCorners = 32;

    private readonly LoadPaths _paths;
    private readonly Fixings _fixings;
    private readonly ILookup<Body, Body> _carried;
    private readonly int[] _waiting;
    private readonly bool[] _isSettled;
    private readonly List<LoadPath> _order = [];
    private readonly PriorityQueue<Body, (bool, double, StructuralRole, int)> _partlyHeld = new();

    private LoadOrder(LoadPaths paths, Fixings fixings)
    {
        _paths = paths;
        _fixings = fixings;
        _isSettled = new bool[paths.All.Count];
        _waiting = [.. paths.All.Select(path => path.Supports.Count())];
        _carried = paths
            .All.SelectMany(path => path.Supports, (path, support) => (path.Body, Support: support))
            .ToLookup(pair => pair.Support, pair => pair.Body);
    }

    /// <summary>The paths without the bearings that close a loop, and with their tiers.</summary>
    public static LoadPaths WithoutLoops(LoadPaths paths, Fixings fixings)
    {
        var search = new LoadOrder(paths, fixings);
        search.SettleAll();

        var tierOf = new int[paths.All.Count];
        foreach (var path in Enumerable.Reverse(search._order))
        {
            foreach (var support in path.Supports)
            {
                tierOf[support.Number] = Math.Max(tierOf[support.Number], tierOf[path.Body.Number] + 1);
            }
        }

        var tiers = paths.All.GroupBy(path => tierOf[path.Body.Number], path => path.Body).OrderBy(tier => tier.Key);
        return paths.With(search._order, [.. tiers.Select(tier => tier.ToList())]);
    }

    private static (bool, double, StructuralRole, int) Rank(Body body) =>
        (!body.IsStructure, Math.Round(body.Bottom, 3), body.Role, body.Number);

    private void SettleAll()
    {
        foreach (var path in _paths.All.Where(path => path.Bearings.Count > 0 && !path.Supports.Any()))
        {
            Settle(path, isForcing: false);
        }

        var left = _paths.All.Where(path => !_isSettled[path.Body.Number]).OrderBy(path => Rank(path.Body)).ToList();
        foreach (var path in left.Where(path => path.Bearings.Count == 0 || path.Bearings.Any(IsSettled)))
        {
            _partlyHeld.Enqueue(path.Body, Rank(path.Body));
        }

        foreach (var lowest in left)
        {
            while (_partlyHeld.TryDequeue(out var body, out _))
            {
                Force(_paths[body]);
            }

            Force(lowest);
        }
    }

    private bool IsSettled(Bearing bearing) => bearing.Support is null || _isSettled[bearing.Support.Number];

    private void Force(LoadPath path)
    {
        if (_isSettled[path.Body.Number])
        {
            return;
        }

        var kept = path.Bearings.Where(IsSettled).ToList();
        if (kept.TrueForAll(bearing => bearing.IsBackSpan))
        {
            kept = path.Body.Role == StructuralRole.Fitting ? [] : Assumed(path.Body);
        }

        Settle(path with { Bearings = kept }, isForcing: true);
    }

    private List<Bearing> Assumed(Body body)
    {
        var corners = body.Mesh.Vertices;
        return
        [
            .. corners
                .Where((_, i) => i % ((corners.Length / MostCorners) + 1) == 0)
                .Select(corner => _fixings.Nearest(corner, AssumedReach, other => _isSettled[other.Number]))
                .OfType<Bearing>()
                .DistinctBy(bearing => (bearing.Support, bearing.Line.From))
                .Select(bearing => bearing.AsAssumed()),
        ];
    }

    /// <summary>Settles one body, and then all that were waiting only for that.</summary>
    private void Settle(LoadPath first, bool isForcing)
    {
        var next = _order.Count;
        Add(first);
        for (; next < _order.Count; next++)
        {
            foreach (var body in _carried[_order[next].Body])
            {
                if (--_waiting[body.Number] == 0)
                {
                    Add(_paths[body]);
                }
                else if (isForcing)
                {
                    _partlyHeld.Enqueue(body, Rank(body));
                }
            }
        }
    }

    private void Add(LoadPath path)
    {
        if (!_isSettled[path.Body.Number])
        {
            _isSettled[path.Body.Number] = true;
            _order.Add(path);
        }
    }
}
