using Yamlwright.Files;
using Yamlwright.Text;
using Yamlwright.Writing;

namespace Yamlwright.Expressions;

/// <summary>
/// Writes each document to a file of its own, inside one folder. Every name is checked before any file is written.
/// </summary>
internal sealed class StreamSplitter(string folder, FileNamer namer, bool overwrites)
{
    private readonly List<(string Path, byte[] Text)> files = [];

    public void Add(YamlDocument document)
    {
        if (document.Root is { IsNull: true, Text: "", HeadComment: null, FootComment: null })
            return;
        byte[] text = TextOf(document);
        string name = namer.Next(document.Root, "yaml", needsOwnExtension: true)!,
            path = Path.Join(folder, name);
        if (FileNamer.Leaves(name) || PassesLink(name))
            throw document.Root.Error($"the name \"{name}\" leads outside {folder}");
        if (SystemPaths.IsFolder(path) || (SystemPaths.IsFile(path) && !overwrites))
            throw new IOException($"{path} exists already; --force replaces a file");
        files.Add((path, text));
    }

    public void Write()
    {
        foreach ((string path, byte[] text) in files)
        {
            SystemPaths.CreateFolderOf(path);
            FileEdit.WriteAll(path, text);
        }
    }

    // The marker that parted a document from the one before it has nothing left to do.
    private static byte[] TextOf(YamlDocument document)
    {
        var text = new ByteBuffer();
        NodeWriter.Write(document.Root, text, endLine: true);
        Range marker =
            document.Index > 0 && !document.Parsed.HasDirectives ? ResultJoiner.FindMarker(text.Span) : default;
        text.Replace(marker.Start.Value, marker.End.Value - marker.Start.Value, default);
        NodeWriter.Verify(document.Root, text.Span);
        TextEncoding encoding = document.Parsed.Source.Encoding;
        (encoding with { HasMark = encoding.HasMark || encoding is { Stored: not null, IsCodePage: false } }).Store(
            text,
            0
        );
        return text.Span.ToArray();
    }

    private bool PassesLink(string name)
    {
        for (string? part = name; !string.IsNullOrEmpty(part); part = Path.GetDirectoryName(part))
        {
            if (new FileInfo(SystemPaths.Resolve(Path.Join(folder, part))).LinkTarget is not null)
                return true;
        }

        return false;
    }
}
