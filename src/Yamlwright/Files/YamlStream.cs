using System.Collections.ObjectModel;
using Yamlwright.Nodes;
using Yamlwright.Text;
using Yamlwright.Writing;

namespace Yamlwright;

/// <summary>
/// The documents of one file. A file that is empty or holds only comments has one document, whose root is null.
/// Saving gives back the same bytes wherever nothing was changed, in the same encoding.
/// </summary>
public sealed partial class YamlStream : Collection<YamlDocument>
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
        var source = SourceText.FromString(yaml, name: null);
        options?.CheckProgress(source.Span.Length, file: null);
        return new YamlStream(DocumentReader.Read(source, options));
    }

    /// <summary>
    /// Makes a copy that is laid out afresh, as <c>yaml fmt</c> does. It keeps data, comments, quotes and anchors.
    /// </summary>
    public YamlStream Reformat(YamlLayoutOptions? options = null)
    {
        if (Count > 0 && this[0].Parsed.Conversion is not null)
            throw new YamlException("only YAML can be reformatted", "YamlFormat.Format lays other formats out afresh");
        options ??= new YamlLayoutOptions();
        var layout = new FormatOptions { Indent = options.Indent, SortsKeys = options.SortKeys };
        var text = new ByteBuffer();
        foreach (YamlDocument document in Reread(Encode()))
            DocumentFormatter.Store(document, layout, text, verify: true);
        return Reread(text);
    }

    /// <summary>The YAML text.</summary>
    public override string ToString() => (encoding.HasMark ? "\uFEFF" : "") + Join(new ByteBuffer(), verify: false);

    internal ByteBuffer Encode()
    {
        var text = new ByteBuffer();
        Encode(text, verify: true);
        return text;
    }

    /// <summary>Fills an empty buffer with what the file is to store.</summary>
    internal void Encode(ByteBuffer text, bool verify) => encoding.Store(Join(text, verify), 0);

    private YamlStream Reread(ByteBuffer stored)
    {
        Parsing.ParsedDocument? first = this.FirstOrDefault()?.Parsed;
        var options = new YamlReadOptions
        {
            Yaml11 = first?.Options.Yaml11 ?? false,
            FrontMatter = first?.Source.Surroundings is not null,
            Encoding = encoding.Stored,
        };
        return new YamlStream(
            DocumentReader.Read(new MemoryStream(stored.Span.ToArray()), first?.Source.Name, options)
        );
    }

    private ByteBuffer Join(ByteBuffer text, bool verify)
    {
        var joiner = new DocumentJoiner { Verifies = verify };
        IRewriter? file = Count > 0 ? this[0].Parsed.Conversion as IRewriter : null;
        if (file is not null && Count > 1)
            throw this[1].Root.Error($"a file in the format {this[0].Parsed.Format?.Name} holds only one document");
        file?.Rewrite(this[0].Root, text, isStored: verify);
        for (int index = 0; file is null && index < Count; index++)
            joiner.Write(this[index].Root, text, isLast: index == Count - 1);
        if (Count > 0 && this[0].Parsed.Source is { Surroundings: { } surroundings } source)
            surroundings.Wrap(text, 0, source.LineBreak);
        return text;
    }
}
