using System.Globalization;
using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using IS875Bim.Model;
using IS875Bim.Results;
using IS875Bim.Standard.Wind;

namespace IS875Bim.Reports.Bcf;

/// <summary>Writes issues.bcf (BCF 2.1): a topic for each warning that a change to the model would remove.</summary>
internal static class BcfIssues
{
    private const int LongestTitle = 100;

    /// <summary>The format needs a date on each topic. It is today's, and nothing else differs between runs.</summary>
    public static void Write(Outcome outcome, Stream output)
    {
        var date = DateTime.UtcNow.ToString("yyyy-MM-dd'T00:00:00Z'", CultureInfo.InvariantCulture);
        var (viewpoints, caveat) = (new Viewpoints(outcome), EditionRules.Of(outcome.Settings.Site.Edition).Caveat);
        using var zip = new MemoryStream();
        using (var archive = new ZipArchive(zip, ZipArchiveMode.Create, leaveOpen: true))
        {
            Add(
                archive,
                "bcf.version",
                new("Version", new XAttribute("VersionId", "2.1"), new XElement("DetailedVersion", "2.1"))
            );
            foreach (var (index, (key, warning)) in Warnings(outcome).Index())
            {
                var topic = StableGuid(key);

                // A viewpoint must never change once it is made, so a new selection or camera is a new viewpoint.
                var content = viewpoints.Showing(Guid.Empty, warning.Subjects).ToString(SaveOptions.DisableFormatting);
                var view = StableGuid($"{topic} {content}");
                var link = new XElement(
                    "Viewpoints",
                    new XAttribute("Guid", view),
                    new XElement("Viewpoint", "viewpoint.bcfv")
                );
                archive.CreateEntry($"{topic}/");
                Add(
                    archive,
                    $"{topic}/markup.bcf",
                    new("Markup", Header(outcome.Results.Files), Topic(topic, index + 1, warning, date, caveat), link)
                );
                Add(archive, $"{topic}/viewpoint.bcfv", viewpoints.Showing(view, warning.Subjects));
            }
        }

        UndatedZip.Copy(zip, output);
    }

    /// <summary>
    /// One for each code and cause. Its key holds nothing that mending an element or renaming the project would change,
    /// so that a second import updates the topic and keeps its comments.
    /// </summary>
    private static IEnumerable<(string Key, Diagnostic Warning)> Warnings(Outcome outcome)
    {
        var project = outcome.Model.ProjectGlobalId is { Length: > 0 } id ? id : outcome.Results.Project;
        var fixable = outcome.Results.Diagnostics.Where(diagnostic =>
            diagnostic is { ForArchitect: true, IsOpen: true }
        );
        return DiagnosticList
            .InOrder(fixable)
            .GroupBy(warning => $"{project} {warning.Code} {warning.Cause}")
            .Select(same => (same.Key, Joined([.. same])));
    }

    private static Diagnostic Joined(List<Diagnostic> same) =>
        DiagnosticList.Sum(same[0], same) with
        {
            Message = string.Join(" ", same.Select(warning => warning.Message)),
        };

    private static XElement? Header(IReadOnlyList<SourceFile> files) =>
        files.Count == 0
            ? null
            : new(
                "Header",
                files.Select(file => new XElement("File", new XElement("Filename", Wording.Line(file.Name))))
            );

    private static XElement Topic(Guid guid, int index, Diagnostic warning, string date, string? caveat) =>
        new(
            "Topic",
            new XAttribute("Guid", guid),
            new XAttribute("TopicType", "Issue"),
            new XAttribute("TopicStatus", "Open"),
            new XElement("Title", Wording.Clipped(warning.Message, LongestTitle)),
            new XElement("Index", index),
            new XElement("Labels", warning.Code),
            new XElement("CreationDate", date),
            new XElement("CreationAuthor", "IS875Bim"),
            new XElement("Description", Description(warning, caveat))
        );

    private static string Description(Diagnostic warning, string? caveat)
    {
        string?[] sentences =
        [
            Wording.Line(warning.Message),
            warning.Subjects.Count > Viewpoints.MostComponents
                ? $"The viewpoint selects the first {Wording.Fixed(Viewpoints.MostComponents, 0)} elements."
                : null,
            caveat,
        ];
        return string.Join(" ", sentences.OfType<string>());
    }

    /// <summary>A name-based UUID of version 8.</summary>
    private static Guid StableGuid(string key)
    {
        var bytes = SHA256.HashData(Encoding.UTF8.GetBytes(key)).AsSpan(0, 16);
        bytes[6] = (byte)((bytes[6] & 0x0F) | 0x80);
        bytes[8] = (byte)((bytes[8] & 0x3F) | 0x80);
        return new(bytes, bigEndian: true);
    }

    private static void Add(ZipArchive archive, string name, XElement root)
    {
        using var writer = XmlWriter.Create(
            archive.CreateEntry(name).Open(),
            new()
            {
                Encoding = new UTF8Encoding(false),
                Indent = true,
                NewLineChars = "\n",
                CloseOutput = true,
            }
        );
        root.Save(writer);
    }
}
