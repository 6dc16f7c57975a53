using IS875Bim.Model;

namespace IS875Bim.Results.Stage;

/// <summary>
/// Measures what rests on a diagnostic. A stage says how many kN; only the results know how much that is of the whole,
/// and of the members under it.
/// </summary>
internal sealed class Stakes(AnalysisResults results)
{
    /// <summary>A load governs a member from this share of all that the member carries.</summary>
    private const double GoverningShare = 0.1;

    /// <summary>In kN. A smaller load governs no member, however lightly that is loaded.</summary>
    private const double LeastOnAMember = 3;

    /// <summary>In kN. A wall, a room or a fitting that weighs this much moves the load of the beam under it.</summary>
    private const double HeavyFitting = 10;

    private readonly Dictionary<(int, long), ElementResult> _elements = results
        .Elements.DistinctBy(element => (element.File, element.Id))
        .ToDictionary(element => (element.File, element.Id));

    public static double OwnLoad(ElementResult element) => (element.Dead?.Weight ?? 0) + (element.Imposed?.Total ?? 0);

    public List<ElementResult> ElementsIn(Diagnostic diagnostic) =>
        [
            .. diagnostic
                .Subjects.Select(subject => _elements.GetValueOrDefault((subject.File, subject.Id)))
                .OfType<ElementResult>(),
        ];

    /// <summary>With the load at stake, where it was raised before that could be known.</summary>
    public Diagnostic WithStake(Diagnostic diagnostic)
    {
        if (diagnostic.LoadAtStake is not null || results.Buildings.All(building => building.Totals is null))
        {
            return diagnostic;
        }

        double? stake = diagnostic.Kind.Basis switch
        {
            WarningBasis.Root => results
                .Buildings.Where(building => diagnostic.Cause is null || diagnostic.Cause == building.Name)
                .Sum(building => Total(building, LoadConcerned.Gravity)),
            WarningBasis.OwnWeight when ElementsIn(diagnostic) is [_, ..] own => own.Sum(element =>
                element.Dead?.Weight ?? 0
            ),
            _ => null,
        };
        return diagnostic with { LoadAtStake = stake };
    }

    /// <summary>Of the load that it concerns, in the buildings that it concerns. It is 1 if there is none.</summary>
    public double Share(Diagnostic diagnostic)
    {
        var concerned = ElementsIn(diagnostic).Select(element => element.Building).ToHashSet();
        concerned.Remove(null);
        var total = results
            .Buildings.Where((_, index) => concerned.Count == 0 || concerned.Contains(index))
            .Sum(building => Total(building, diagnostic.Kind.Load));
        return total > 0 ? Math.Abs(diagnostic.LoadAtStake ?? 0) / total : 1;
    }

    /// <summary>The stake is taken to lie on its elements in proportion to their own loads.</summary>
    public bool GovernsAMember(Diagnostic diagnostic)
    {
        var stake = Math.Abs(diagnostic.LoadAtStake ?? 0);
        var elements = ElementsIn(diagnostic);
        var own = elements.Sum(OwnLoad);
        return own > 0
            ? elements.Exists(element => stake * OwnLoad(element) / own >= LeastThatGoverns(element))
            : stake >= HeavyFitting * Math.Max(1, diagnostic.Subjects.Count);
    }

    private static double LeastThatGoverns(ElementResult element)
    {
        var isMember =
            element.Kind
            is ElementKind.Beam
                or ElementKind.Column
                or ElementKind.Slab
                or ElementKind.Roof
                or ElementKind.Footing
                or ElementKind.Pile;
        var carried = element.Carried is { } load ? load.Dead + (load.Imposed ?? 0) : OwnLoad(element);
        return isMember ? Math.Max(LeastOnAMember, GoverningShare * carried) : HeavyFitting;
    }

    private static double Total(BuildingResult building, LoadConcerned load) =>
        load switch
        {
            LoadConcerned.Wind => building.Wind?.Directions.Max(direction => (double?)direction.BaseShear),
            LoadConcerned.Snow => building.Totals?.Snow,
            LoadConcerned.Imposed => building.Totals?.Imposed,
            LoadConcerned.Gravity => building.Totals?.Dead + building.Totals?.Imposed,
            _ => building.Totals?.Dead,
        } ?? 0;
}
