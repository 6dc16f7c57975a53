namespace IS875Bim.Survey.Bodies;

/// <summary>
/// Joins the panels and courses of one wall: straight walls of one make and thickness that touch in one plane. A step in
/// the top or the foot parts two walls, and so does a floor, since a wall's weight is spread evenly along it.
/// Plaster, lining or a half-brick leaf that is drawn as a wall of its own then joins the wall that it lies along. Two
/// walls that could each bear, such as party walls, stay two.
/// </summary>
internal static class WallPanels
{
    /// <summary>A leaf and its wall each cover at least this share of the other's length and height.</summary>
    private const double LeastCovered = 0.7;

    public static List<Body> Join(List<Body> drawn, IReadOnlyList<Floor> floors, Contacts contacts, Joiner joiner)
    {
        var walls = joiner.Join(drawn, wall =>
            wall.Lines.Count > 1
                ? []
                : contacts.Near(wall, Tolerances.Touch).Where(other => IsPartOfOneWall(wall, other, floors, contacts))
        );
        var beside = new Contacts(walls);
        return joiner.Join(walls, leaf =>
            leaf.Lines.Count > 1 || BearingWalls.IsThick(leaf)
                ? []
                : beside.Near(leaf, 0).Where(wall => IsLeafOf(wall, leaf))
        );
    }

    private static bool IsLeafOf(Body wall, Body leaf) =>
        wall.Lines is [var line]
        && line.SharedWith(leaf.Lines[0], Sizes.ThickestWall)?.Length >= LeastCovered * Math.Max(wall.Run, leaf.Run)
        && wall.Extent.SharedWith(leaf.Extent) >= LeastCovered * Math.Max(wall.Extent.Depth, leaf.Extent.Depth)
        && Math.Abs(wall.Bottom - leaf.Bottom).AtMost(Tolerances.Touch)
        && (leaf.Top - wall.Top).AtMost(Tolerances.Touch);

    private static bool IsPartOfOneWall(Body wall, Body other, IReadOnlyList<Floor> floors, Contacts contacts)
    {
        if (!IsInPlaneWith(wall, other) || !IsOfOneMake(wall, other))
        {
            return false;
        }

        if (wall.Extent.SharedWith(other.Extent).AtMost(0))
        {
            var joint = Math.Max(wall.Bottom, other.Bottom);
            var shared = wall.Lines[0].Beside(other.Lines[0]).Within(0, wall.Run).Length;
            var isAtFloor = floors.Any(floor => Math.Abs(floor.Level - joint).AtMost(Tolerances.Upright));
            return !isAtFloor && shared > Math.Min(wall.Run, other.Run) / 2;
        }

        var isFootEven = Math.Abs(wall.Bottom - other.Bottom).AtMost(Tolerances.Touch);
        return TopsMeet(wall, other)
            && (isFootEven || IsOverAnOpening(wall.Bottom > other.Bottom ? wall : other, contacts));
    }

    /// <summary>A panel that stands on a floor, a footing or another wall is not.</summary>
    private static bool IsOverAnOpening(Body panel, Contacts contacts) =>
        !contacts
            .Near(panel.Shape.Centre.At(panel.Bottom), Tolerances.Touch)
            .Any(under => under != panel && under.Role != StructuralRole.Beam && under.Bottom < panel.Bottom);

    private static bool IsInPlaneWith(Body wall, Body other) =>
        other is { Role: StructuralRole.Wall, Lines: [var next] }
        && other.Thickness.IsAbout(wall.Thickness)
        && wall.Lines[0].Across(next.From).IsAbout(0)
        && wall.Lines[0].Across(next.To).IsAbout(0);

    private static bool IsOfOneMake(Body wall, Body other) =>
        wall.Kind == other.Kind
        && wall.Family == other.Family
        && wall.Identity.IsCompoundWall == other.Identity.IsCompoundWall
        && BearingWalls.IsMarked(wall) == BearingWalls.IsMarked(other)
        && wall.Element.Layers.Select(layer => layer.Material.Name)
            .SequenceEqual(other.Element.Layers.Select(layer => layer.Material.Name));

    /// <summary>The tops are compared at the joint, since a gable's slopes.</summary>
    private static bool TopsMeet(Body wall, Body other)
    {
        var line = wall.Lines[0];
        var joint = line.PointAt(line.Beside(other.Lines[0]).Within(0, line.Length).Middle);
        var step = Math.Abs(wall.ExtentAt(joint).Top - other.ExtentAt(joint).Top);
        return step.AtMost(wall.IsLevel && other.IsLevel ? Tolerances.Packing : Tolerances.SameSupport);
    }
}
