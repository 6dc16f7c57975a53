using System.Collections.Concurrent;
using IS875Bim.Model;
using IS875Bim.Standard;

namespace IS875Bim.Survey.Classification;

/// <summary>The words of element-words.csv. A name is only a hint: the form or the place must bear it out.</summary>
internal sealed class NameEvidence(string meaning)
{
    public static readonly NameEvidence Wall = new(nameof(Wall));
    public static readonly NameEvidence Column = new(nameof(Column));
    public static readonly NameEvidence Beam = new(nameof(Beam));
    public static readonly NameEvidence Slab = new(nameof(Slab));
    public static readonly NameEvidence Stair = new(nameof(Stair));
    public static readonly NameEvidence Railing = new(nameof(Railing));
    public static readonly NameEvidence Door = new(nameof(Door));
    public static readonly NameEvidence Window = new(nameof(Window));
    public static readonly NameEvidence Footing = new(nameof(Footing));
    public static readonly NameEvidence Pile = new(nameof(Pile));
    public static readonly NameEvidence Ceiling = new(nameof(Ceiling));
    public static readonly NameEvidence Louvre = new(nameof(Louvre));
    public static readonly NameEvidence Fence = new(nameof(Fence));
    public static readonly NameEvidence CompoundWall = new(nameof(CompoundWall));
    public static readonly NameEvidence Paving = new(nameof(Paving));
    public static readonly NameEvidence Terrain = new(nameof(Terrain));
    public static readonly NameEvidence Entourage = new(nameof(Entourage));
    public static readonly NameEvidence Services = new(nameof(Services));
    public static readonly NameEvidence Gone = new(nameof(Gone));
    public static readonly NameEvidence Negative = new(nameof(Negative));
    public static readonly NameEvidence GroundFloor = new(nameof(GroundFloor));
    public static readonly NameEvidence Basement = new(nameof(Basement));
    public static readonly NameEvidence NaturalGround = new(nameof(NaturalGround));
    public static readonly NameEvidence Mullion = new(nameof(Mullion));

    /// <summary>Sheets and panels that close a wall or a roof.</summary>
    public static readonly NameEvidence Cladding = new(nameof(Cladding));

    /// <summary>A column that is there for its looks.</summary>
    public static readonly NameEvidence Casing = new(nameof(Casing));

    /// <summary>Space that is asked for, and that nothing fills.</summary>
    public static readonly NameEvidence EmptySpace = new(nameof(EmptySpace));

    /// <summary>
    /// A way that people take, drawn as a ribbon on the floor or as the space that they pass through.
    /// </summary>
    public static readonly NameEvidence Route = new(nameof(Route));

    /// <summary>A room that may rightly have no roof.</summary>
    public static readonly NameEvidence Outdoors = new(nameof(Outdoors));

    /// <summary>Revit's property, which holds the phase in which the element goes, or "None".</summary>
    public static readonly NameEvidence DemolitionPhase = new(nameof(DemolitionPhase));

    /// <summary>The parts of a crane that travel.</summary>
    public static readonly NameEvidence CraneBody = new(nameof(CraneBody));

    /// <summary>What a crane runs on.</summary>
    public static readonly NameEvidence Runway = new(nameof(Runway));

    /// <summary>Keeps a long-running process from growing.</summary>
    private const int MostRemembered = 5000;

    private static readonly Dictionary<string, string> Terms = EmbeddedTable
        .Read("element-words.csv", row => (row["meaning"], row["terms"]), typeof(NameEvidence).Assembly)
        .ToDictionary();

    private readonly ConcurrentDictionary<string, bool> _known = new(StringComparer.Ordinal);
    private readonly Lazy<Vocabulary<bool>> _words = new(() => new([(true, Terms[meaning].Replace(' ', '|'))]));

    private long _remembered;

    public bool Describe(Element element) =>
        AreIn(element.Name) || AreIn(element.TypeName) || (element.PartOf is { } whole && AreIn(whole.Name));

    public bool AreIn(string text)
    {
        // Names repeat, but for the number that the exporter puts at the end.
        var stem = text.AsSpan().TrimEnd("0123456789");
        if (!_known.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(stem, out var found))
        {
            found = _words.Value.Read(text).Count > 0;
            if (Interlocked.Increment(ref _remembered) <= MostRemembered)
            {
                _known[stem.ToString()] = found;
            }
        }

        return found;
    }
}
