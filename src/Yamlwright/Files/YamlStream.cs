using System.Collections.ObjectModel;
using Yamlwright.Files;
using Yamlwright.Nodes;
using Yamlwright.Text;
using Yamlwright.Writing;

namespace Yamlwright;

/// <summary>
/// The documents of one file. A file that is empty or holds only comments has one document, whose root is null.
/// Saving gives back the same bytes wherever nothing was changed, in the same encoding.
/// </summary>
public sealed class YamlStream : Collection<YamlDocument>
{
    private readonly TextEncoding encoding;

    /// <summary>Makes a stream of these documents.</summary>
    public YamlStream(params IEnumerable<YamlDocument> documents)
        : base([.. documents]) =>
        encoding = this.Select(document => document.Parsed.Source.Encoding).FirstOrDefault(found => found != default);

    /// <summary>Parses a text.</summary>
    /// <exception cref="YamlException">The text is not YAML, or is past a limit.</exception>
    public static YamlStream Parse(string yaml, YamlReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(yaml);
        return new YamlStream(DocumentReader.Read(SourceText.FromString(yaml, name: null), options));
    }

    /// <summary>Reads a file.</summary>
    /// <exception cref="YamlException">The text is not YAML, or is past a limit.</exception>
    public static YamlStream Load(string path, YamlReadOptions? options = null)
    {
        using FileStream input = OpenRead(path);
        return new YamlStream(DocumentReader.Read(input, path, options ?? YamlReadOptions.Default));
    }

    /// <summary>Reads a stream to its end.</summary>
    /// <exception cref="YamlException">The text is not YAML, or is past a limit.</exception>
    public static YamlStream Load(Stream input, YamlReadOptions? options = null) => new(ReadDocuments(input, options));

    /// <summary>Reads documents as they are asked for, so that memory follows the largest and not the whole stream.</summary>
    public static IEnumerable<YamlDocument> ReadDocuments(Stream input, YamlReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(input);
        return DocumentReader.Read(input, (input as FileStream)?.Name, options ?? YamlReadOptions.Default);
    }

    /// <summary>
    /// Writes a file. The text is read back and compared with the data first, and the file is replaced in one step,
    /// keeping its mode, owner and links. A file that already holds this text is left alone.
    /// </summary>
    public void Save(string path) => FileEdit.WriteAll(path, Encode().Span);

    /// <summary>Writes to a stream, after reading the text back and comparing it with the data.</summary>
    public void Save(Stream output)
    {
        ArgumentNullException.ThrowIfNull(output);
        output.Write(Encode().Span);
    }

    /// <summary>The YAML text.</summary>
    public override string ToString() => (encoding.HasMark ? "\uFEFF" : "") + Join(new ByteBuffer(), verify: false);

    internal static FileStream OpenRead(string path) => new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);

    internal ByteBuffer Encode()
    {
        var text = new ByteBuffer();
        Encode(text, verify: true);
        return text;
    }

    /// <summary>Fills an empty buffer with what the file is to store.</summary>
    internal void Encode(ByteBuffer text, bool verify) => encoding.Store(Join(text, verify), 0);

    private ByteBuffer Join(ByteBuffer text, bool verify)
    {
        var joiner = new DocumentJoiner { Verifies = verify };
        for (int index = 0; index < Count; index++)
            joiner.Write(this[index].Root, text, isLast: index == Count - 1);
        if (Count > 0 && this[0].Parsed.Source is { Surroundings: { } surroundings } source)
            surroundings.Wrap(text, 0, source.LineBreak);
        return text;
    }
}

public sealed partial class YamlDocument
{
    /// <summary>Parses a text that holds one document.</summary>
    /// <exception cref="YamlException">The text is not YAML, or holds several documents.</exception>
    public static YamlDocument Parse(string yaml, YamlReadOptions? options = null) => Only(YamlStream.Parse(yaml, options));

    /// <summary>Reads a file that holds one document.</summary>
    /// <exception cref="YamlException">The text is not YAML, or holds several documents.</exception>
    public static YamlDocument Load(string path, YamlReadOptions? options = null) => Only(YamlStream.Load(path, options));

    /// <inheritdoc cref="YamlStream.Save(string)"/>
    public void Save(string path) => new YamlStream(this).Save(path);

    /// <summary>The YAML text.</summary>
    public override string ToString() => new YamlStream(this).ToString();

    // Taking the first of several would lose the others on saving.
    private static YamlDocument Only(YamlStream stream) =>
        stream.Count == 1 ? stream[0] : throw stream[1].Root.Error("expected one document, but found more", "use YamlStream for a file of several");
}
