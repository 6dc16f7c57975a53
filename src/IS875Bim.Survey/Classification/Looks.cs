using IS875Bim.Model;

namespace IS875Bim.Survey.Classification;

/// <summary>
/// What a form looks like, in the terms that <see cref="KindTable"/> and the rules use. Lengths are m.
/// </summary>
internal static class Looks
{
    /// <summary>What is lower is a kerb, a sill or a step.</summary>
    private const double LowestWall = 0.6;

    /// <summary>A cupboard, a sign or a partition of cubicles is lower than a room.</summary>
    private const double RoomHeight = 2.2;

    /// <summary>No wall or slab of an ordinary building is thicker.</summary>
    private const double ThickestPanel = 0.6;

    /// <summary>A deck that rises and falls by more than the ribs of a double tee is a pitched roof.</summary>
    private const double DeepestRib = 0.7;

    /// <summary>In m². A smaller deck may be a table, a machine's base or the top of a duct.</summary>
    private const double SmallestFloor = 4;

    /// <summary>A narrower deck is a ledge, a coping or a wall's base; a narrower panel may be a beam.</summary>
    private const double NarrowestFloor = 0.9;

    /// <summary>Sheeting is of this gauge or less. The webs of girders are thicker.</summary>
    private const double ThickestSheet = 0.004;

    /// <summary>Sandwich panels are no thicker, nor are panes and the leaves of doors.</summary>
    private const double ThickestPane = 0.125;

    /// <summary>Sandwich panels are no thinner. Steel plates are.</summary>
    private const double ThinnestSandwich = 0.035;

    /// <summary>A band beam is as wide as a precast plank, but of a heavier gauge than this.</summary>
    private const double ThickestPlank = 0.2;

    /// <summary>What is thinner is a finish or a board, and does not span.</summary>
    private const double ThinnestSlab = 0.075;

    /// <summary>The least side of a concrete member. What is thinner may be a pipe, a stud or a brace.</summary>
    private const double ThinnestMember = 0.15;

    extension(BodyForm form)
    {
        /// <summary>On edge, as a wall or a door is, and not on its side.</summary>
        public bool Stands =>
            form.Normal.XY.Length > 2 * Math.Abs(form.Normal.Z) && form.Width.AtLeast(2 * form.Thickness);

        public bool Lies => form.Shape != FormShape.Block && !form.Stands && form.Attitude != Attitude.Upright;

        public bool IsPost =>
            form.Height.AtLeast(Math.Max(Sizes.ShortestColumn, 2 * form.Plan.Length))
            && form.Plan.Length.AtMost(BodyForm.WidestBar);

        /// <summary>Long, level or sloping, and no deeper than a girder.</summary>
        public bool IsBeam =>
            form.Width.AtMost(BodyForm.WidestBar)
            && form.Length.AtLeast(2 * form.Width)
            && form.Axis.XY.Length > Math.Abs(form.Axis.Z) / 2
            && form.Gauge > 0;

        /// <summary>A beam that is lower than any wall.</summary>
        public bool IsLintel => form.IsBeam && form.Height.AtMost(LowestWall);

        public bool IsStout => form.Thickness.AtLeast(ThinnestMember);

        public bool IsPanel =>
            form is { Stands: true, IsClosed: true }
            && form.Height.AtLeast(LowestWall)
            && form.Gauge.AtMost(ThickestPanel);

        /// <summary>A panel that is longer than any column.</summary>
        public bool IsWall => form.IsPanel && form.Plan.Length.AtLeast(BodyForm.WidestBar);

        /// <summary>A wall that is deeper than any beam.</summary>
        public bool IsDeepWall => form.IsWall && !form.Width.AtMost(BodyForm.WidestBar) && form.IsStout;

        public bool IsRoomWall =>
            form.IsWall
            && form.Height.AtLeast(RoomHeight)
            && form.Width.AtLeast(Math.Min(form.Plan.Length, RoomHeight));

        /// <summary>A column of an ordinary building is shorter in plan, or thicker than a seventh of that.</summary>
        public bool IsShearWall =>
            form.IsRoomWall && form.Plan.Length.AtLeast(Math.Max(Sizes.LowestStorey, 7 * form.Plan.Width));

        public bool IsDeck =>
            form is { Lies: true, IsClosed: true }
            && form.Width.AtLeast(Math.Max(BodyForm.NarrowestPlate, 2 * form.Gauge))
            && form.Gauge.AtMost(ThickestPanel);

        public bool IsSlab => form is { IsDeck: true, Gauge: > 0 };

        /// <summary>A surface of no thickness may be a marking, so it must be twice the size.</summary>
        public bool IsFloor
        {
            get
            {
                var factor = form.Gauge > 0 ? 1 : 2;
                return form.IsDeck
                    && form.Area >= factor * SmallestFloor
                    && form.Width.AtLeast(factor * NarrowestFloor);
            }
        }

        public bool IsPlank =>
            form is { IsDeck: true, Shape: FormShape.Plate, Gauge: <= ThickestPlank }
            && form.Width.AtLeast(NarrowestFloor)
            && form.Length.AtLeast(Sizes.LowestStorey);

        public bool IsBoard => form.Gauge < ThinnestSlab - 1e-6;

        public bool IsPane => form is { Width: > 2 * ThickestPane, IsClosed: true, Thickness: <= ThickestPane };

        /// <summary>A door or window with its frame. A trim alone is not closed.</summary>
        public bool IsLeaf => form is { Stands: true, IsClosed: true, Gauge: <= ThickestPane };

        public bool IsSheet =>
            form is { Shape: FormShape.Plate, IsClosed: true, Gauge: <= ThickestSheet }
            && form.Width.AtLeast(BodyForm.NarrowestPlate)
            && form.Length.AtLeast(BodyForm.WidestBar);

        public bool IsSandwich =>
            form is { IsPane: true, Gauge: >= ThinnestSandwich }
            && form.Width.AtLeast(NarrowestFloor)
            && form.Length.AtLeast(BodyForm.WidestBar);

        public bool IsDecking => form.Lies && (form.IsSheet || form.IsSandwich);

        public bool IsFascia => form is { Stands: true, Thickness: <= ThickestPane };

        /// <summary>A piece of a wall's sheeting, which its windows may leave neither closed nor high.</summary>
        public bool IsSheeting => form.IsFascia && form.Width.AtLeast(BodyForm.NarrowestPlate);

        /// <summary>Higher than a step, and a frame of bars or a thin panel.</summary>
        public bool IsOpenwork => form.Height.AtLeast(LowestWall) && (!form.IsClosed || form.IsBoard);

        /// <summary>It rises by more than a step, and is wide enough to walk on.</summary>
        public bool IsFlight =>
            !form.Stands && form.Height.AtLeast(LowestWall) && form.Plan.Width.AtLeast(BodyForm.NarrowestPlate);

        public ElementKind KindOfDeck =>
            form.Height.AtMost(DeepestRib) && !(form.IsSheet && form.Attitude == Attitude.Sloping)
                ? ElementKind.Slab
                : ElementKind.Roof;
    }

    extension(Element element)
    {
        /// <summary>A bolt or an accessory has a class, though not one that says what it holds.</summary>
        public bool IsProxy =>
            element.Class.EndsWith("Proxy", StringComparison.Ordinal)
            || element.Class is "IfcGeographicElement" or "IfcCivilElement";

        /// <summary>Whether its name or the name of one of its materials has one of these words.</summary>
        public bool IsCalledOrMadeOf(NameEvidence words) =>
            words.Describe(element) || element.Layers.Any(layer => words.AreIn(layer.Material.Name));

        public bool IsMadeOf(MaterialFamily family) =>
            element.Layers.Any(layer => MaterialNames.OfMaterial(layer.Material.Name)?.Substance.Family == family);
    }
}
