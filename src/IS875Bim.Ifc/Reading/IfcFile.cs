using IS875Bim.Geometry;
using IS875Bim.Geometry.Vectors;
using IS875Bim.Ifc.Shapes;
using IS875Bim.Ifc.Step;
using IS875Bim.Model;

namespace IS875Bim.Ifc.Reading;

/// <summary>One open file of a project, with the readers that serve it.</summary>
internal sealed class IfcFile
{
    public IfcFile(StepFile step, int index)
    {
        (Step, Index) = (step, index);
        Schema = step.Header("FILE_SCHEMA")[0][0].Text.ToUpperInvariant();
        Project = step.Sorted("IFCPROJECT") is [var first, ..] ? first : null;
        if (Project is null && !Schema.StartsWith("IFC", StringComparison.Ordinal))
        {
            throw new InputException(
                $"'{step.Name}' is a STEP file, but not IFC: its schema is '{Schema}'. Export the model as IFC2X3 or IFC4."
            );
        }

        if (Schema.StartsWith("IFC1", StringComparison.Ordinal) || Schema.StartsWith("IFC20", StringComparison.Ordinal))
        {
            throw new InputException(
                $"'{step.Name}' uses the schema {Schema}, which is older than IFC2X. Export the model as IFC2X3 or IFC4."
            );
        }

        Units = new(step, Project);
        Relations = new(step);
        Findings = new(step, index);
        Properties = new(Relations, Units);
        Shapes = new(Units.Length, Units.Angle);
        Materials = new(step, Relations, Units, Properties, Shapes);
        foreach (var grid in step.All("IFCGRID"))
        {
            foreach (var axis in grid[7].Entities().Concat(grid[8].Entities()).Concat(grid[9].Entities()))
            {
                Shapes.Grids.TryAdd(axis.Row, grid);
            }
        }
    }

    public StepFile Step { get; }

    public int Index { get; }

    public string Schema { get; }

    public StepEntity? Project { get; }

    public Units Units { get; }

    public Relations Relations { get; }

    public ReadingFaults Findings { get; }

    public PropertyReader Properties { get; }

    public MaterialReader Materials { get; }

    public ShapeLibrary Shapes { get; }

    public SourceFile Source
    {
        get
        {
            var header = Step.Header("FILE_NAME");
            var application = Project?[1].AsEntity?[1].AsEntity?[2].Text;
            return new(
                Step.Name,
                Schema,
                new[] { application, header[5].Text, header[4].Text }.FirstOrDefault(name =>
                    !string.IsNullOrWhiteSpace(name)
                ) ?? ""
            );
        }
    }

    /// <summary>
    /// From the map conversion, else from TrueNorth. Some files state the same angle in both, so they are never added.
    /// </summary>
    public Vec2? North
    {
        get
        {
            var mapped = Step.Sorted("IFCMAPCONVERSION", "IFCMAPCONVERSIONSCALED").Select(map => Unit(map[6], map[5]));
            var stated = Step.Sorted("IFCGEOMETRICREPRESENTATIONCONTEXT")
                .OrderBy(context => context[2].AsNumber != 3)
                .Select(context => context[5].AsEntity?[0] is { } ratios ? Unit(ratios[0], ratios[1]) : null);
            return mapped.Concat(stated).FirstOrDefault(direction => direction is not null);

            static Vec2? Unit(StepValue x, StepValue y) =>
                new Vec2(x.AsNumber ?? 0, y.AsNumber ?? 0) is { Length: > 1e-9 and < 1e100 } vector
                    ? vector.Unit()
                    : null;
        }
    }

    /// <summary>The world height of a product's placement; null when it has none that can be read.</summary>
    public double? LevelOf(StepEntity product)
    {
        try
        {
            return
                !product[5].IsUnset
                && Placements.OfProduct(new(Shapes), product).Origin.Z is var level
                && Math.Abs(level) < Limits.Coordinate
                ? level
                : null;
        }
        catch (Exception fault) when (fault is EntityException or GeometryException)
        {
            return null;
        }
    }

    /// <summary>The name of a product's type, else its ObjectType.</summary>
    public string TypeNameOf(StepEntity product) =>
        Relations.Type.First(product)?[2].Text is { Length: > 0 } name ? name : product[4].Text;

    /// <summary>What the engineer should know about the file as a whole, and then about its entities.</summary>
    public IEnumerable<Diagnostic> Diagnostics()
    {
        if (!Units.StatesLength)
        {
            yield return Diagnostic.Raise(
                "unit-missing",
                $"'{Step.Name}' states no length unit, so it is read in metres."
            );
        }

        if (Step.Unreadable.Count + Step.Superseded is > 0 and var damaged)
        {
            var where =
                Step.Unreadable.Count > 0
                    ? FormattableString.Invariant($" (the first at byte {Step.Unreadable[0]})")
                    : "";
            var records = FormattableString.Invariant(
                $"{damaged} records that are malformed{where} or repeat a STEP number"
            );
            yield return Diagnostic.Raise(
                "records-unreadable",
                $"'{Step.Name}' has {records}. What they held is missing."
            );
        }

        var plant = ElementClasses
            .HeavyPlant.SelectMany(known => Step.Sorted(known.Type).Select(entity => (known.Words, Entity: entity)))
            .ToList();
        if (plant.Count > 0)
        {
            var counts = string.Join(
                ", ",
                plant
                    .CountBy(item => item.Words)
                    .Select(count => FormattableString.Invariant($"{count.Key} ({count.Value})"))
            );
            var note = Diagnostic.Raise(
                "plant-not-weighed",
                $"'{Step.Name}' holds equipment that is not weighed: {counts}."
            );
            yield return note with
            {
                Subjects = plant.ConvertAll(item => new Subject(Index, item.Entity.Id, item.Entity[0].Text)),
                Example = plant[0].Entity[2].Text is { Length: > 0 } name ? $"'{name}'" : null,
            };
        }

        foreach (var finding in Findings.Diagnostics())
        {
            yield return finding;
        }
    }
}
