using Autodesk.Revit.Attributes;
using Autodesk.Revit.DB;
using Autodesk.Revit.UI;
using IS875Bim.Revit.Engine;
using IS875Bim.Revit.Export;
using IS875Bim.Revit.Host;

namespace IS875Bim.Revit.Commands;

/// <summary>
/// Opens the project's settings file. If there is none, the engine first writes one that lists the project's materials
/// and rooms.
/// </summary>
[Transaction(TransactionMode.Manual)]
public sealed class SettingsCommand : ProjectCommand
{
    private protected override Result Run(Document document)
    {
        var files = new ProjectFiles(document);
        string[] choices = ["Share them: copy them to the team's folder", "Keep them to myself"];
        if (files.CanShareSettings && Dialog.Choose("You have settings, and the team has none.", choices) == 0)
        {
            files.ShareSettings();
        }

        var settings = files.ReachSettings();
        if (!File.Exists(settings))
        {
            var scope = new ExportScope(document);
            settings = WithProgress(progress => Create(scope, files, progress));
        }

        Desktop.OpenAsText(settings);
        return Result.Succeeded;
    }

    private static string Create(ExportScope scope, ProjectFiles files, Progress progress)
    {
        using var folder = new TemporaryFolder();
        var model = IfcExport.Write(scope, folder, files.Name, progress);
        progress.Stage("Listing the materials and rooms");
        Directory.CreateDirectory(Path.GetDirectoryName(files.Settings)!);
        using var engine = new EngineProcess("init", model, "--all", "--out", files.Settings);
        engine.Finish(progress);
        return files.Settings;
    }
}
