using IS875Bim.Geometry;
using IS875Bim.Geometry.Indexing;
using IS875Bim.Geometry.Regions;
using IS875Bim.Geometry.Solids;
using IS875Bim.Model;
using IS875Bim.Survey;

namespace IS875Bim.Loads.Dead;

/// <summary>What an element loses to more structural ones.</summary>
/// <param name="VolumeLeft">In m³: what is left to weigh.</param>
/// <param name="HeightLost">In m: the mean height of a wall that lies within level slabs and beams.</param>
internal readonly record struct Overlap(double VolumeLeft, double HeightLost);

/// <summary>Weighs once the volume that elements have in common, for the more structural of them.</summary>
internal static class Overlaps
{
    /// <summary>Boxes that overlap by less than this, in metres, only touch.</summary>
    private const double Touching = 5e-4;

    /// <summary>Volumes that differ by less than this share of either are equal.</summary>
    private const double Rounding = 1e-5;

    /// <summary>From the most structural down. Other kinds lose volume only to their exact duplicates.</summary>
    private static readonly ElementKind[] Precedence =
    [
        ElementKind.Footing,
        ElementKind.Pile,
        ElementKind.Column,
        ElementKind.Beam,
        ElementKind.Slab,
        ElementKind.Roof,
        ElementKind.Wall,
    ];

    /// <summary>For each element that loses some volume.</summary>
    public static IReadOnlyDictionary<Element, Overlap> WeighedVolumes(LoadContext context, Building building)
    {
        var ranked = building
            .Elements.Where(element => element.Volume > 0 && !element.Body.IsEmpty)
            .Select(element => new Claim(element, context.Survey.KindOf(element)))
            .OrderBy(claim => claim.IsStructural ? Array.IndexOf(Precedence, claim.Kind) : Precedence.Length)
            // A casing yields to the column inside it, though it is the larger.
            .ThenBy(claim => context.Survey.IdentityOf(claim.Element).Core is not null)
            // Then a known material, and the heavier, whichever element is the larger.
            .ThenBy(claim => context.Survey.IdentityOf(claim.Element).IsFamilyAssumed)
            .ThenByDescending(claim =>
                Math.Round(context.Survey.IdentityOf(claim.Element).BuildUp!.Weight / claim.Volume, 2)
            )
            .ThenByDescending(claim => Math.Round(claim.Volume, 6))
            .ThenBy(claim => claim.Element.GlobalId, StringComparer.Ordinal)
            .ToList();
        var index = new BoxIndex<int>(Enumerable.Range(0, ranked.Count), rank => ranked[rank].Element.Bounds);
        var overlaps = InParallel.Map([.. ranked.Index()], entry =>
        {
            var (rank, claim) = entry;
            var before = index
                .Query(claim.Element.Bounds.Grown(-Touching))
                .TakeWhile(other => other < rank)
                .Select(other => ranked[other])
                .ToList();
            if (before.Exists(claim.Duplicates))
            {
                return new Overlap(0, 0);
            }

            var stronger = claim.IsStructural ? before.FindAll(claim.MayMeet) : [];
            var floors = claim.Kind == ElementKind.Wall ? stronger.FindAll(other => other.IsLevelFloor) : [];
            var heightLost = floors.Count > 0 ? CommonVolumeOfPrisms(claim, floors) / claim.Plan.Area : 0;
            return new Overlap(claim.Volume * Math.Max(0, ShareLeft(claim, stronger)), heightLost);
        });
        return ranked
            .Zip(overlaps)
            .Where(pair => pair.Second.VolumeLeft < (1 - Rounding) * pair.First.Volume)
            .ToDictionary(pair => pair.First.Element, pair => pair.Second);
    }

    private static double ShareLeft(Claim claim, List<Claim> stronger)
    {
        if (stronger.Count == 0)
        {
            return 1;
        }

        if (claim.IsUprightPrism && stronger.TrueForAll(other => other.IsUprightPrism))
        {
            return 1 - (CommonVolumeOfPrisms(claim, stronger) / claim.Volume);
        }

        var cutters = stronger.ConvertAll(other => other.Element.Body);
        try
        {
            return Booleans.VolumeLeft(claim.Element.Body, cutters) / claim.Element.Body.Volume();
        }
        catch (GeometryException)
        {
            // The element keeps all its weight, which is the safe side.
            return 1;
        }
    }

    private static double CommonVolumeOfPrisms(Claim claim, List<Claim> stronger)
    {
        var own = claim.Element.Bounds;
        var parts = stronger.ConvertAll(other =>
            (
                Plan: other.Plan.Intersect(claim.Plan),
                Bottom: Math.Max(own.Min.Z, other.Element.Bounds.Min.Z),
                Top: Math.Min(own.Max.Z, other.Element.Bounds.Max.Z)
            )
        );
        var levels = parts.SelectMany(part => new[] { part.Bottom, part.Top }).Distinct().Order().ToList();
        return levels.Zip(levels.Skip(1), VolumeBetween).Sum();

        double VolumeBetween(double low, double high)
        {
            var passing = parts.Where(part => part.Bottom <= low && part.Top >= high).Select(part => part.Plan);
            return high - low < Ring.Tolerance ? 0 : (high - low) * Region.UnionOf(passing).Area;
        }
    }

    /// <summary>An element's claim on the space that it fills.</summary>
    private sealed class Claim(Element element, ElementKind kind)
    {
        public Element Element => element;

        public ElementKind Kind => kind;

        public double Volume => element.Volume ?? 0;

        public bool IsStructural => Precedence.Contains(kind) && !element.Body.IsSheet;

        public Region Plan => element.Body.Footprint;

        public bool IsUprightPrism => Math.Abs((Plan.Area * element.Bounds.Size.Z) - Volume) <= Rounding * Volume;

        public bool IsLevelFloor => kind is ElementKind.Slab or ElementKind.Roof or ElementKind.Beam && IsUprightPrism;

        public bool MayMeet(Claim other) => other.IsStructural && Plan.Intersect(other.Plan).Area > 1e-5;

        public bool Duplicates(Claim other) =>
            (kind == other.Kind || other.IsStructural)
            && Math.Abs(Volume - other.Volume) <= Rounding * Volume
            && (element.Bounds.Min - other.Element.Bounds.Min).Length
                + (element.Bounds.Max - other.Element.Bounds.Max).Length
                <= Touching
            && element
                .Body.Vertices.Take(64)
                .All(corner => other.Element.Body.Vertices.Any(twin => (twin - corner).Length <= Touching));
    }
}
