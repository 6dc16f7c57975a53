using IS875Bim.Geometry.Indexing;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Model;
using IS875Bim.Settings;
using IS875Bim.Survey.Classification;

namespace IS875Bim.Survey.Checks;

/// <summary>
/// Checks that the files of a project line up, and that no two are revisions of one model.
/// <list type="number">
/// <item>Two files of one part, most of whose elements stand in both, are revisions.</item>
/// <item>A structural file's columns should stand at the architect's columns, or else at the ends of walls. It is out
/// of place when many do not, and a shift or turn (<see cref="PlanMove"/>) mends most of those.</item>
/// <item>Its slabs should lie at the architect's floors, and it should come near to the architect's file at all.</item>
/// </list>
/// Files of one part that stand apart are taken as separate buildings. A shift by one whole storey is not seen.
/// </summary>
internal sealed class FileAlignment(BuildingModel model, FileParts parts)
{
    /// <summary>In m. A wall that stops at a column's face ends this near to its centre.</summary>
    private const double WallEndReach = 0.45;

    public IEnumerable<Diagnostic> Check()
    {
        var files = parts.Contents.Select(file => file.Key).Order().ToList();
        var architects = files.FindAll(file => parts.PartOf(file) == FilePart.Architecture);
        var reference = architects.SelectMany(file => parts.Contents[file]).ToList();
        foreach (var file in files)
        {
            var earlier = files.FindIndex(other => other < file && AreRevisions(file, other));
            var isChecked = parts.PartOf(file) == FilePart.Structure && architects.Count > 0;
            if (earlier >= 0)
            {
                var facts = $"is another revision of '{NameOf(files[earlier])}', so what was changed counts twice";
                yield return Raise(file, facts) with
                {
                    Advice = "Give only the latest revision.",
                };
            }
            else if (isChecked && Misplacement([.. parts.Contents[file]], reference) is { } how)
            {
                yield return Raise(file, $"does not line up with '{NameOf(architects[0])}': {how}");
            }
        }
    }

    /// <summary>How a structural file is out of place, in words; null where it is not.</summary>
    private static string? Misplacement(List<Element> structure, List<Element> reference)
    {
        var columns = ColumnCentres(structure);
        var theirs = ColumnCentres(reference);
        var move = PlanMove.Find(columns, theirs, Tolerances.BeamEnd);
        if (move is null && PlanMove.None.Misses(columns, theirs, Tolerances.BeamEnd) > columns.Count / 2)
        {
            move = PlanMove.Find(columns, [.. theirs, .. WallEnds(reference)], WallEndReach);
        }

        List<FormattableString> faults = [];
        if (move is { Degrees: not 0 })
        {
            faults.Add($"is turned by {Math.Abs(move.Degrees):0.#}°");
        }

        if (move is not null && !move.Distance.AtMost(Tolerances.BeamEnd))
        {
            faults.Add($"lies {move.Distance:0.0#} m out of place in plan");
        }

        if (Lift(structure, reference) is { } lift)
        {
            faults.Add($"lies {Math.Abs(lift):0.0#} m too {(lift > 0 ? "high" : "low")}");
        }

        var others = new BoxIndex<Element>(reference, element => element.Bounds);
        if (faults.Count == 0 && !structure.Exists(IsNearOthers))
        {
            faults.Add($"lies wholly apart, {(CentreOf(structure) - CentreOf(reference)).Length:0.0} m away");
        }

        return faults.Count == 0 ? null : $"it {string.Join(" and ", faults.Select(FormattableString.Invariant))}";

        bool IsNearOthers(Element element) => others.Query(element.Bounds.Grown(Sizes.LowestStorey)).Count > 0;
    }

    /// <summary>
    /// How far its slabs lie above the architect's floors, where most miss those and a lift mends that.
    /// </summary>
    private static double? Lift(List<Element> structure, List<Element> reference)
    {
        var levels = Distinct(structure.Where(IsFloor).Select(slab => slab.Bounds.Max.Z));
        var feet = reference.Where(wall => wall.Kind == ElementKind.Wall).Select(wall => wall.Bounds.Min.Z);
        var floors = Distinct(reference.Where(IsFloor).Select(slab => slab.Bounds.Max.Z).Concat(feet));
        int Misses(double lift) =>
            levels.Count(level => !floors.Exists(floor => Math.Abs(level - lift - floor).AtMost(Tolerances.BeamEnd)));

        if (levels.Count < 2 || floors.Count == 0 || 2 * Misses(0) <= levels.Count)
        {
            return null;
        }

        var lifts = levels.SelectMany(level => floors.Select(floor => level - floor));
        var best = lifts.MinBy(lift => (Misses(lift), Math.Abs(lift)));
        return PlanMove.Mends(Misses(0), Misses(best)) ? best : null;

        static List<double> Distinct(IEnumerable<double> heights) => [.. heights.DistinctBy(z => Math.Round(z, 1))];

        static bool IsFloor(Element slab) =>
            slab.Kind is ElementKind.Slab or ElementKind.Roof && slab.PlanHull().Area > Sizes.LargestLanding / 2;
    }

    private static Vec3 CentreOf(List<Element> elements) =>
        elements.Aggregate(Box3.Empty, (box, element) => box.Including(element.Bounds)).Centre;

    private static List<Vec2> ColumnCentres(List<Element> elements) =>
        Places(elements.Where(one => one.Kind == ElementKind.Column).Select(column => column.PlanRectangle().Centre));

    private static List<Vec2> WallEnds(List<Element> elements) =>
        Places(
            from wall in elements
            where wall.Kind == ElementKind.Wall
            let plan = wall.PlanRectangle()
            from end in new[] { -plan.Length / 2, plan.Length / 2 }
            select plan.PointAt(new(end, 0))
        );

    /// <summary>Each place once, though it recurs on every floor.</summary>
    private static List<Vec2> Places(IEnumerable<Vec2> points) =>
        [.. points.DistinctBy(point => (Math.Round(point.X, 1), Math.Round(point.Y, 1))).OrderBy(at => (at.X, at.Y))];

    /// <summary>Exact copies of a whole file are counted once, and do no harm.</summary>
    private bool AreRevisions(int file, int other)
    {
        var own = parts.Contents[file].ToList();
        var theirs = parts.Contents[other].ToHashSet();
        if (parts.PartOf(file) != parts.PartOf(other) || theirs.SetEquals(own))
        {
            return false;
        }

        var ids = theirs.Select(element => element.GlobalId).ToHashSet();
        var index = new BoxIndex<Element>(theirs, element => element.Bounds);
        bool StandsInBoth(Element element) =>
            (element.GlobalId.Length > 0 && ids.Contains(element.GlobalId) && index.Query(element.Bounds).Count > 0)
            || index.Query(element.Bounds).Any(twin => twin.Kind == element.Kind && IsInPlaceOf(twin, element));
        return 2 * own.Count(StandsInBoth) > Math.Max(own.Count, theirs.Count);

        static bool IsInPlaceOf(Element twin, Element element) =>
            (twin.Bounds.Min - element.Bounds.Min).Length.AtMost(Tolerances.SameSupport)
            && (twin.Bounds.Max - element.Bounds.Max).Length.AtMost(Tolerances.SameSupport);
    }

    private Diagnostic Raise(int file, string facts) =>
        Diagnostic.Raise("files-misaligned", $"'{NameOf(file)}' {facts}.") with
        {
            Cause = NameOf(file),
        };

    private string NameOf(int file) => model.Files[file].Name;
}
