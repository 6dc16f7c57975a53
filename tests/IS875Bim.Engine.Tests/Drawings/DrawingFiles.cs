using IS875Bim.Engine.Tests.Drawings.Buildings;
using IS875Bim.Samples;

namespace IS875Bim.Engine.Tests.Drawings;

/// <summary>A drawing on disk: its models, its settings, and the part that each GlobalId draws.</summary>
internal sealed record DrawingFiles(List<string> Models, string Settings, Dictionary<string, Part> Parts)
{
    /// <summary>Writes NAME.ifc, NAME.is875.toml and perhaps NAME.structure.ifc.</summary>
    public static DrawingFiles Write(Drawing drawing, string folder, string name)
    {
        var stem = Path.Combine(Directory.CreateDirectory(folder).FullName, name);
        var files = new DrawingFiles([], $"{stem}.is875.toml", []);
        var site = $"[site]\nvb = 44\nterrain = 2\noccupancy = \"{drawing.Design.Occupancy}\"\n";
        File.WriteAllText(files.Settings, $"{site}\n[wind]\ncyclone_belt = false\n{drawing.Settings}");

        var architecture = drawing.Parts.Where(part => drawing.Federation != Federation.Divided || !IsStructure(part));
        files.Save(drawing, architecture, new SampleModel("Architecture"), $"{stem}.ifc");
        if (drawing.Federation != Federation.OneFile)
        {
            files.Save(
                drawing,
                drawing.Parts.Where(IsStructure),
                new SampleModel("Structure"),
                $"{stem}.structure.ifc"
            );
        }

        return files;
    }

    private static bool IsStructure(Part part) => part.IsFrame || part is { IsSlab: true, Stuff: Stuff.Concrete };

    private void Save(Drawing drawing, IEnumerable<Part> parts, SampleModel model, string path)
    {
        var storeys = drawing.Storeys.Select((level, i) => model.Storey($"Level {i}", level)).ToList();
        List<(Part Part, SampleElement Element)> fillings = [];
        foreach (var part in parts.OrderBy(part => part.Trade is not (Trade.Door or Trade.Window)))
        {
            var element = PartElements.Add(model, part, drawing);
            Parts[element.GlobalId] = part;
            if (part.Trade is Trade.Door or Trade.Window)
            {
                fillings.Add((part, element));
            }

            if (drawing.FiledByHead && part.Trade is Trade.Wall or Trade.Column)
            {
                element.On(storeys.MinBy(storey => Math.Abs(storey.Elevation - part.Box.Z.High))!);
            }

            CutOpenings(part, element, fillings);
        }

        Models.Add(model.Save(path, drawing.Options));
    }

    /// <summary>A door or window that several pieces of wall share fills the opening of the first.</summary>
    private static void CutOpenings(Part wall, SampleElement element, List<(Part Part, SampleElement Element)> fillings)
    {
        foreach (var opening in wall.Openings)
        {
            var width = opening[wall.Along];
            element.Hole(
                width.Low - wall.Box[wall.Along].Low,
                width.Size,
                opening.Z.Size,
                opening.Z.Low - wall.Box.Z.Low
            );
            var filling = fillings.FindIndex(filling => opening.Contains(filling.Part.Box.Centre));
            if (filling >= 0)
            {
                element.FilledBy(fillings[filling].Element);
                fillings.RemoveAt(filling);
            }
        }
    }
}
