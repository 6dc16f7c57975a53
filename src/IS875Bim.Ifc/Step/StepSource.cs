using System.IO.Compression;
using System.Text;
using IS875Bim.Model;

namespace IS875Bim.Ifc.Step;

/// <summary>
/// Gets the STEP text out of a path: plain, zipped or saved as UTF-16. The content decides, not the extension.
/// </summary>
internal static class StepSource
{
    public static StepBytes Load(string path)
    {
        if (Directory.Exists(path))
        {
            throw new InputException($"'{path}' is a folder. Name the .ifc or .ifczip file in it.");
        }

        if (!File.Exists(path))
        {
            throw new InputException($"The file '{path}' does not exist. Check the path.");
        }

        try
        {
            using var file = new FileStream(
                path,
                FileMode.Open,
                FileAccess.Read,
                FileShare.ReadWrite | FileShare.Delete,
                bufferSize: 0
            );
            return file.CanSeek
                ? Load(file, Path.GetFileName(path))
                : throw new InputException($"'{path}' is a pipe or a device. Save the model as a file.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"The file '{path}' cannot be read: {error.Message}", error);
        }
    }

    public static StepBytes Load(Stream stream, string name)
    {
        Span<byte> head = stackalloc byte[4];
        head = head[..stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)];
        stream.Position = 0;
        var bytes = head is [(byte)'P', (byte)'K', < 9, < 9] ? Unzip(stream, name) : Read(stream, stream.Length, name);
        return bytes.From(0) switch
        {
            [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => ToUtf8(bytes, Encoding.Unicode),
            [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => ToUtf8(bytes, Encoding.BigEndianUnicode),
            _ => bytes,
        };
    }

    /// <summary>Says what a file is that does not begin as STEP text does.</summary>
    public static InputException NotIfc(ReadOnlySpan<byte> content, string name) =>
        new(
            content.TrimStart("\uFEFF \t\r\n"u8) switch
            {
                [] => $"'{name}' is empty. Export the model again.",
                [0xD0, 0xCF, 0x11, 0xE0, ..] =>
                    $"'{name}' is a Revit or other native file, not IFC. In Revit, use File > Export > IFC.",
                [(byte)'<', ..] =>
                    $"'{name}' is XML or a web page, and ifcXML is not read. Export the model as .ifc or .ifczip.",
                _ =>
                    $"'{name}' is not an IFC file: it does not begin with ISO-10303-21. Export the model as .ifc or .ifczip.",
            }
        );

    public static InputException TooLarge(string name) =>
        new(
            $"'{name}' holds more than the limit of {Limits.FileBytes >> 30} GB. "
                + "Export it in parts, or without furniture and services."
        );

    private static StepBytes Read(Stream stream, long length, string name) =>
        length is >= 0 and <= Limits.FileBytes ? StepBytes.Read(stream, length) : throw TooLarge(name);

    private static StepBytes Unzip(Stream stream, string name)
    {
        try
        {
            using var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
            var models = archive
                .Entries.Where(entry =>
                    entry.Name.EndsWith(".ifc", StringComparison.OrdinalIgnoreCase)
                    && !entry.Name.StartsWith("._", StringComparison.Ordinal)
                )
                .ToList();
            if (models is not [var model])
            {
                throw new InputException(
                    models.Count == 0
                        ? $"'{name}' is a zip with no .ifc file in it (ifcXML is not read). Export the model as .ifc or .ifczip."
                        : $"'{name}' holds {models.Count} .ifc files. Unzip it, and name the ones to use."
                );
            }

            if (model.Length > Math.Max(Limits.FreelyUnzippedBytes, Limits.ZipRatio * stream.Length))
            {
                throw new InputException(
                    $"'{name}' unzips to more than the limit of {Limits.ZipRatio} times its size. If it is a real model, unzip it first."
                );
            }

            // The checksum is ours to test: .NET unzips without it, and one changed digit is still a valid model.
            using var content = model.Open();
            var bytes = Read(content, model.Length, name);
            return bytes.Checksum() == model.Crc32 ? bytes : throw new InvalidDataException("The checksum is wrong.");
        }
        catch (Exception error) when (error is InvalidDataException or NotSupportedException)
        {
            throw new InputException(
                $"'{name}' is a damaged, incomplete or encrypted zip. Copy or export it again.",
                error
            );
        }
    }

    private static StepBytes ToUtf8(StepBytes bytes, Encoding encoding)
    {
        using var source = new MemoryStream();
        using var text = new MemoryStream();
        using (var decoder = Encoding.CreateTranscodingStream(source, encoding, Encoding.UTF8, leaveOpen: true))
        {
            bytes.CopyTo(source, 0, bytes.Length);
            source.Position = bytes.From(0)[0] >= 0xFE ? 2 : 0;
            decoder.CopyTo(text);
        }

        text.Position = 0;
        return StepBytes.Read(text, text.Length);
    }
}
