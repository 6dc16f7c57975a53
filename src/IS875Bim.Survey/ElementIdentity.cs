using IS875Bim.Model;

namespace IS875Bim.Survey;

/// <summary>How an element passes load on. Of two at one height, the earlier role is the likelier support.</summary>
internal enum StructuralRole
{
    Footing,
    Column,
    Wall,
    Beam,

    /// <summary>A slab, roof, ramp or stair.</summary>
    Deck,

    /// <summary>A floor finish, ceiling or roof sheet. It spans like a deck, and holds no structure.</summary>
    Finish,

    /// <summary>A door, railing, panel or the like. It hangs on the nearest structure.</summary>
    Fitting,
}

/// <summary>In what way people and things may stand on an element.</summary>
internal enum FloorKind
{
    None,

    /// <summary>A floor slab, level or sloping.</summary>
    Slab,

    /// <summary>A roof. Its level parts may be floor; its slopes are loaded as the survey's roof surfaces.</summary>
    Roof,

    /// <summary>A flight, landing or ramp.</summary>
    Stair,

    /// <summary>A broad footing. It is floor only where a room stands on it.</summary>
    Raft,

    /// <summary>A level profiled sheet. The load stands over its ribs and its troughs alike.</summary>
    Decking,

    /// <summary>A floor finish.</summary>
    Flooring,

    /// <summary>A steel floor plate or grating.</summary>
    Plate,

    /// <summary>A precast plank drawn as a beam.</summary>
    Plank,
}

/// <summary>How an element stands to another that is drawn in its place, and carries.</summary>
internal enum Doubling
{
    None,
    Copy,

    /// <summary>An architectural column round a structural one.</summary>
    Casing,

    /// <summary>Another file draws it at another size, place or level.</summary>
    Differs,
}

/// <summary>
/// What the survey takes an element to be. It is decided once: later stages read this, and never the element's class
/// or name.
/// </summary>
/// <param name="Kind">Its job.</param>
/// <param name="Reason">The evidence, in words that follow "because".</param>
internal sealed record ElementIdentity(ElementKind Kind, string Reason)
{
    public StructuralRole Role { get; init; } = StructuralRole.Fitting;

    public FloorKind Floor { get; init; }

    /// <summary>Null for an element that is left out.</summary>
    public BuildUp? BuildUp { get; init; }

    /// <summary>The family of the layer that carries: the heaviest that is no finish.</summary>
    public MaterialFamily Family { get; init; }

    /// <summary>True where that layer's material is not known, and is our default.</summary>
    public bool IsFamilyAssumed { get; init; }

    public bool IsRoof { get; init; }

    public bool IsCeiling { get; init; }

    public bool IsInsulation { get; init; }

    /// <summary>True also for a railing that is a part of a stair.</summary>
    public bool IsRailing { get; init; }

    public bool IsLanding { get; init; }

    /// <summary>A crane, or a girder, rail or bracket that is named after one.</summary>
    public bool IsOfCrane { get; init; }

    /// <summary>One layer of a wall or slab that is exported layer by layer.</summary>
    public bool IsLayer { get; init; }

    /// <summary>A panel, mullion or door of a curtain wall.</summary>
    public bool InCurtainWall { get; init; }

    /// <summary>One part of a door or window that is exported in parts.</summary>
    public bool InDoorOrWindow { get; init; }

    /// <summary>
    /// A compound or garden wall. It has loads of its own, but neither loads nor steadies the building.
    /// </summary>
    public bool IsCompoundWall { get; init; }

    /// <summary>For an element that is drawn twice, the lowest of those that carry in its place.</summary>
    public Element? Core { get; init; }

    public Doubling Doubling { get; init; }

    /// <summary>True for a member whose wind another takes: a copy, or a column in its casing.</summary>
    public bool IsHidden { get; init; }

    /// <summary>
    /// What it would be taken for if it were a little larger or smaller; null where that is the same.
    /// </summary>
    public ElementKind? RunnerUp { get; init; }

    /// <summary>True where the settings give the kind. No evidence overrules that.</summary>
    public bool IsGiven { get; init; }

    /// <summary>What the model says of an element, before any evidence is weighed.</summary>
    public static ElementIdentity Claimed(Element element) =>
        new(
            element.Kind,
            element.Kind == ElementKind.Other ? "neither its class nor its shape says more" : "its class says so"
        )
        {
            IsRoof = element.Kind == ElementKind.Roof || element.PredefinedType == "ROOF",
            IsCeiling = element.PredefinedType == "CEILING",
            IsInsulation = element.PredefinedType == "INSULATION",
            IsRailing = element.Class == "IfcRailing",
            IsOfCrane = CraneNames.Name(element),
            IsLanding = element.PredefinedType == "LANDING",
            IsLayer = element.Class == "IfcBuildingElementPart",
            InCurtainWall =
                element.PartOf?.Class == "IfcCurtainWall"
                || (element.PartOf?.Class == "IfcWall" && element.Kind == ElementKind.Plate),
            InDoorOrWindow = element.PartOf?.Class is "IfcDoor" or "IfcWindow",
        };

    /// <summary>The same element, taken for something else.</summary>
    public ElementIdentity As(ElementKind kind, string reason) =>
        this with
        {
            Kind = kind,
            Reason = reason,
            IsRoof = kind == ElementKind.Roof,
        };
}
