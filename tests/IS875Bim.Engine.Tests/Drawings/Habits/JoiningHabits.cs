using IS875Bim.Engine.Tests.Drawings.Buildings;

namespace IS875Bim.Engine.Tests.Drawings.Habits;

/// <summary>
/// Habits that merge parts, or run them into others. A part only grows into what is at least as strong.
/// </summary>
internal static class JoiningHabits
{
    public static Habit[] All =>
        [
            new("beams-continuous", (drawing, _) => Merge(drawing, Trade.Beam, part => part.Along)),
            new("columns-full-height", (drawing, _) => Merge(drawing, Trade.Column, _ => Axis.Z)),
            new("walls-full-length", (drawing, _) => Merge(drawing, Trade.Wall, part => part.Along)),
            new("walls-full-height", (drawing, _) => Merge(drawing, Trade.Wall, _ => Axis.Z)),
            new("beams-centre-to-centre", (drawing, _) => RunToGrid(drawing, Trade.Beam)),
            new("walls-centre-to-centre", (drawing, _) => RunToGrid(drawing, Trade.Wall)),
            new("beams-through-slabs", (drawing, _) => RaiseToFloor(drawing, Trade.Beam)),
            new("columns-through-slabs", (drawing, _) => RaiseToFloor(drawing, Trade.Column)),
            new("walls-through-slabs", (drawing, _) => RaiseToFloor(drawing, Trade.Wall)),
            new("ground-slab-laps-walls", (drawing, _) => LapGroundSlab(drawing)),
            new("slabs-stop-at-centres", (drawing, _) => TrimSlabs(drawing, inset: 0.115)),
            new("slabs-stop-at-faces", (drawing, _) => TrimSlabs(drawing, inset: 0.23)),
        ];

    /// <summary>Whether the design has something at least as strong as a part, all through a box.</summary>
    private static bool MayEnter(Design design, Part part, Box box)
    {
        var stronger = design.Parts.Where(other => other.Stuff <= part.Stuff && other.Section is null);
        var uniform = stronger.Where(other => !other.IsPlastered && other.Pitch is null);
        var solid = uniform.Where(other => !other.Openings.Any(box.Overlaps));
        return box.IsFilledBy(solid.Select(other => other.Box));
    }

    private static Drawing Merge(Drawing drawing, Trade trade, Func<Part, Axis> direction)
    {
        List<Part> merged = [];
        foreach (
            var part in drawing.Parts.Where(part => part.Trade == trade).OrderBy(part => part.Box[direction(part)].Low)
        )
        {
            var axis = direction(part);
            var before = merged.FindLastIndex(other => Continues(drawing.Design, other, part, axis));
            if (before < 0)
            {
                merged.Add(part);
                continue;
            }

            var whole = merged[before].With(axis, new(merged[before].Box[axis].Low, part.Box[axis].High));
            merged[before] = whole with { Openings = [.. whole.Openings, .. part.Openings] };
        }

        List<Part> parts = [.. drawing.Parts.Where(part => part.Trade != trade), .. merged];
        return parts.Count == drawing.Parts.Count ? drawing : drawing with { Parts = parts };
    }

    private static bool Continues(Design design, Part first, Part next, Axis axis)
    {
        var alike = first.Place == next.Place && first.IsPlastered == next.IsPlastered;
        var inLine = Enum.GetValues<Axis>().All(other => other == axis || first.Box[other].Matches(next.Box[other]));
        var straight = first.Pitch is null || axis == Axis.X;
        var gap = first.Box.With(axis, new(first.Box[axis].High, next.Box[axis].Low));
        return alike && inLine && straight && MayEnter(design, first, gap);
    }

    /// <summary>Moves each end out to the given place, if the part may enter what lies between.</summary>
    private static Part Grow(Design design, Part part, Axis axis, Extent wanted)
    {
        var extent = part.Box[axis];
        if (
            wanted.Low < extent.Low - Extent.Rounding
            && MayEnter(design, part, part.Box.With(axis, new(wanted.Low, extent.Low)))
        )
        {
            extent = extent with { Low = wanted.Low };
        }

        if (
            wanted.High > extent.High + Extent.Rounding
            && MayEnter(design, part, part.Box.With(axis, new(extent.High, wanted.High)))
        )
        {
            extent = extent with { High = wanted.High };
        }

        return part.With(axis, extent);
    }

    private static Drawing RunToGrid(Drawing drawing, Trade trade) =>
        drawing.Change(
            part => part.Trade == trade,
            part =>
            {
                var length = part.Box[part.Along];
                double Nearest(double end) => drawing.Design.Grid(part.Along).MinBy(line => Math.Abs(line - end));
                return Grow(drawing.Design, part, part.Along, new(Nearest(length.Low), Nearest(length.High)));
            }
        );

    private static Drawing RaiseToFloor(Drawing drawing, Trade trade) =>
        drawing.Change(
            part => part.Trade == trade,
            part =>
            {
                var floor = drawing.Design.Levels.MinBy(level => Math.Abs(level - part.Box.Z.High));
                return Grow(drawing.Design, part, Axis.Z, part.Box.Z with { High = floor });
            }
        );

    /// <summary>The slab runs 100 mm under the outer walls, into the tops of their footings.</summary>
    private static Drawing LapGroundSlab(Drawing drawing) =>
        drawing.Change(
            part => part.Trade == Trade.GroundSlab,
            slab =>
            {
                var longer = Grow(drawing.Design, slab, Axis.X, slab.Box.X.Widened(0.1));
                return Grow(drawing.Design, longer, Axis.Y, slab.Box.Y.Widened(0.1));
            }
        );

    /// <summary>The beams and columns rise to the floor, and make up the edge that the slab no longer draws.</summary>
    private static Drawing TrimSlabs(Drawing drawing, double inset)
    {
        var raised = RaiseToFloor(RaiseToFloor(drawing, Trade.Beam), Trade.Column);
        var frame = raised
            .Parts.Where(part => part is { IsFrame: true, Stuff: Stuff.Concrete })
            .Select(part => part.Box)
            .ToList();
        Box Trimmed(Box slab) => new(slab.X.Widened(-inset), slab.Y.Widened(-inset), slab.Z);
        var trimmed = raised.Change(
            part => part.Trade is Trade.Floor or Trade.Roof && part.Box.IsFilledBy([Trimmed(part.Box), .. frame]),
            slab => slab with { Box = Trimmed(slab.Box) }
        );
        return trimmed == raised ? drawing : trimmed;
    }
}
