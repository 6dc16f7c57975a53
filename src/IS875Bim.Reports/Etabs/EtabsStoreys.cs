using IS875Bim.Reports.Programs;
using IS875Bim.Survey;

namespace IS875Bim.Reports.Etabs;

/// <summary>
/// The storeys of model.e2k, from the base up. ETABS gives a point no height of its own: it hangs from a storey. So the
/// base is the lowest joint, every diaphragm is a storey, and there is one at the highest joint.
/// </summary>
internal sealed class EtabsStoreys
{
    private readonly double[] _heights;

    public EtabsStoreys(ExportedFrame model)
    {
        var joints = model.Frame.Joints.Select(joint => joint.At.Z).ToList();
        var (lowest, highest) = (joints.Min(), joints.Max());
        var needed = model
            .Frame.Diaphragms.Select(floor => floor.Level)
            .Append(lowest)
            .Append(highest)
            .Distinct()
            .ToList();
        var others = model
            .Levels.Select(level => Math.Round(level.Height, ExportedFrame.Decimals))
            .Where(height => height > lowest && height < highest)
            .Where(height => needed.TrueForAll(other => !Math.Abs(other - height).AtMost(Sizes.FloorBuildUp)));
        _heights = [.. needed.Concat(others).Distinct().Order()];

        // Each of the building's levels lends its name to the nearest storey, as in etabs-wind.csv.
        var names = new string?[_heights.Length];
        names[0] = NamedLevel.Base;
        foreach (var level in model.Levels)
        {
            var (nearest, height) = _heights.Index().MinBy(pair => Math.Abs(pair.Item - level.Height));
            names[nearest] ??= Math.Abs(height - level.Height).AtMost(Sizes.FloorBuildUp) ? level.Name : null;
        }

        var taken = new HashSet<string>(model.Levels.Select(level => level.Name), StringComparer.OrdinalIgnoreCase);
        Levels =
        [
            .. _heights.Select(
                (height, i) => new NamedLevel(names[i] ?? NamedLevel.Unique(Wording.Short(height, 2), taken), height)
            ),
        ];
    }

    public IReadOnlyList<NamedLevel> Levels { get; }

    /// <summary>The storey that a point at this height hangs from: the lowest that is not below it.</summary>
    public int Above(double height) => Array.BinarySearch(_heights, height) is var at && at >= 0 ? at : ~at;
}
