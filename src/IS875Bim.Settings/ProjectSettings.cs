namespace IS875Bim.Settings;

/// <summary>All that the engineer decides. Each property is a table of the settings file.</summary>
internal sealed record ProjectSettings
{
    [Setting("Where the building stands and what it is used for.")]
    public SiteSettings Site { get; init; } = new();

    [Setting("Values that replace the measured ones.")]
    public GeometrySettings Geometry { get; init; } = new();

    [Setting("Openings and internal pressure.")]
    public OpeningSettings Openings { get; init; } = new();

    [Setting("Dead loads (Part 1).")]
    public DeadSettings Dead { get; init; } = new();

    [Setting("Imposed loads (Part 2).")]
    public ImposedSettings Imposed { get; init; } = new();

    [Setting("Wind loads (Part 3).")]
    public WindSettings Wind { get; init; } = new();

    [Setting("Snow loads (Part 4).")]
    public SnowSettings Snow { get; init; } = new();

    [Setting("Soil, water and temperature (Part 5).")]
    public SpecialSettings Special { get; init; } = new();

    [Setting("How loads are carried to the ground.")]
    public TakeDownSettings TakeDown { get; init; } = new();

    [Setting("The space frame of --frame, and of the models for analysis programs.")]
    public FrameSettings Frame { get; init; } = new();

    [Setting("Passed on to STAAD's IS 1893 definition in model.std. Give all four keys, or none.")]
    public SeismicSettings Seismic { get; init; } = new();

    [Setting("The numbering of loads.std.")]
    public StaadSettings Staad { get; init; } = new();

    [Setting("Warnings that you accept as they stand. Accepting moves no load, and lets --strict pass.")]
    public IReadOnlyList<Acceptance> Accepted { get; init; } = [];

    /// <summary>
    /// The keys of one value that the file gives, such as "openings.reading". One that is given its default is a
    /// decision too.
    /// </summary>
    public IReadOnlyList<string> GivenKeys { get; init; } = [];
}
