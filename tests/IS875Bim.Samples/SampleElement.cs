namespace IS875Bim.Samples;

/// <summary>A storey of a sample model.</summary>
public sealed record SampleStorey(string Name, double Elevation);

/// <summary>
/// An element or a space of a sample model. Each method changes it and returns it, so that calls chain.
/// </summary>
public sealed class SampleElement
{
    private readonly SampleModel model;

    internal SampleElement(SampleModel model, string ifcClass, string name, string globalId, SampleShape[] shapes) =>
        (this.model, Class, Name, GlobalId, Shapes) = (model, ifcClass, name, globalId, shapes);

    public string Class { get; private set; }

    public string Name { get; private set; }

    /// <summary>The same under every <see cref="SampleOptions"/>.</summary>
    public string GlobalId { get; private set; }

    /// <summary>The door, window or opening that was last put into this element.</summary>
    public SampleElement LastInsert => Voids[^1].Filling ?? Voids[^1].Opening;

    internal SampleShape[] Shapes { get; }

    internal string? TypeName { get; private set; }

    internal string? PredefinedType { get; private set; }

    internal string? LongName { get; private set; }

    internal string? Tag { get; private set; }

    internal SampleElement? Whole { get; private set; }

    internal SampleStorey? Storey { get; private set; }

    /// <summary>One material is a single layer of no thickness.</summary>
    internal (string Material, double Thickness)[] Layering { get; private set; } = [];

    internal List<(string Set, string Name, object Value)> Properties { get; } = [];

    internal List<(SampleElement Opening, SampleElement? Filling)> Voids { get; } = [];

    /// <summary>Set for walls only.</summary>
    internal WallElevation? Elevation { get; set; }

    /// <summary>Null unless the body is written as triangles.</summary>
    internal int? MeshHalvings { get; private set; }

    public SampleElement Named(string name) => Set(() => Name = name);

    public SampleElement LongNamed(string longName) => Set(() => LongName = longName);

    /// <summary>Writes it as another class, such as "IfcBuildingElementProxy".</summary>
    public SampleElement As(string ifcClass) => Set(() => Class = ifcClass);

    /// <summary>Sets the ObjectType.</summary>
    public SampleElement Typed(string typeName) => Set(() => TypeName = typeName);

    /// <summary>Sets the PredefinedType, such as "ROOF", where the schema has one.</summary>
    public SampleElement Predefined(string type) => Set(() => PredefinedType = type);

    public SampleElement Tagged(string tag) => Set(() => Tag = tag);

    public SampleElement WithGlobalId(string globalId) => Set(() => GlobalId = globalId);

    /// <summary>Gives it one material; null leaves it without any.</summary>
    public SampleElement Material(string? name) => Set(() => Layering = name is null ? [] : [(name, 0)]);

    public SampleElement Layers(params (string Material, double Thickness)[] layers) => Set(() => Layering = layers);

    /// <summary>Adds a text, number or Boolean property.</summary>
    public SampleElement Property(string set, string name, object value) =>
        Set(() => Properties.Add((set, name, value)));

    public SampleElement PartOf(SampleElement whole) => Set(() => Whole = whole);

    /// <summary>
    /// Puts it on a storey. By default it is on the highest storey that is no more than 0.3 m above its underside.
    /// </summary>
    public SampleElement On(SampleStorey storey) => Set(() => Storey = storey);

    /// <summary>
    /// Cuts a door into a wall, <paramref name="at"/> metres from the wall's start to the near jamb. The leaf is 40 mm
    /// of teak.
    /// </summary>
    public SampleElement Door(
        double at,
        double width = 1,
        double height = 2.1,
        string name = "Door",
        string? material = "Teak wood",
        double thickness = 0.04
    ) => Insert(Outlines.Rect(at, 0, at + width, height), ("IfcDoor", name, material, thickness));

    /// <summary>
    /// Cuts a window into a wall. The sill is measured from the wall's base. The pane is 6 mm of glass.
    /// </summary>
    public SampleElement Window(
        double at,
        double width = 1.5,
        double height = 1.2,
        double sill = 0.9,
        string name = "Window",
        string? material = "Glass"
    ) => Insert(Outlines.Rect(at, sill, at + width, sill + height), ("IfcWindow", name, material, 0.006));

    /// <summary>Cuts a hole into a wall and leaves it empty.</summary>
    public SampleElement Hole(double at, double width, double height, double sill = 0) =>
        Insert(Outlines.Rect(at, sill, at + width, sill + height), null);

    /// <summary>Puts an element into the opening that was last cut.</summary>
    public SampleElement FilledBy(SampleElement filling) => Set(() => Voids[^1] = (Voids[^1].Opening, filling));

    /// <summary>Writes the body as triangles. Each halving of their edges makes four triangles of one.</summary>
    public SampleElement Meshed(int halvings = 0) => Set(() => MeshHalvings = halvings);

    /// <summary>
    /// Voids any element with an opening of any shape, which <paramref name="filling"/> may fill. Such openings are
    /// never baked.
    /// </summary>
    public SampleElement Cut(SampleShape shape, SampleElement? filling = null) =>
        Set(() => Voids.Add((model.Opening(shape), filling)));

    private SampleElement Insert(Xy[] outline, (string Class, string Name, string? Material, double Thickness)? filling)
    {
        var wall = Elevation ?? throw new InvalidOperationException($"{Name} is not a wall: use {nameof(Cut)}.");
        var opening = model.Opening(wall.Through(outline, wall.Thickness + 0.1));
        wall.Holes.Add(opening, outline);
        Voids.Add(
            (
                opening,
                filling is { } f
                    ? model.Add(f.Class, f.Name, wall.Through(outline, f.Thickness)).Material(f.Material)
                    : null
            )
        );
        return this;
    }

    private SampleElement Set(Action change)
    {
        change();
        return this;
    }
}
