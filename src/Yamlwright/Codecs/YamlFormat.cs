using Yamlwright.Codecs;
using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright;

/// <summary>A text format that YAML's data can be read from, written to, or both.</summary>
public abstract class YamlFormat
{
    internal YamlFormat(params string[] names) => Names = names;

    /// <summary>The name that <c>-p</c>, <c>-o</c> and <c>to_NAME</c> know it by.</summary>
    public string Name => Names[0];

    /// <summary>The formats that need no other package.</summary>
    internal static YamlFormat[] Standard { get; } =
    [YamlCodec.Instance, JsonCodec.Instance, new Base64Codec(), new Base32Codec(), new UriCodec()];

    /// <summary>
    /// Its name, then its other names. Those of more than one letter are extensions of its files too.
    /// </summary>
    internal IReadOnlyList<string> Names { get; }

    /// <summary>Whether what it writes is YAML, whose documents need <c>---</c> between them.</summary>
    internal virtual bool IsYaml => false;

    /// <summary>Whether its files may be long streams, which YAML's parser is to take a piece at a time.</summary>
    internal virtual bool MayBeStream => IsYaml;

    /// <summary>Converts a text in this format.</summary>
    /// <exception cref="YamlException">The text is not well formed, or the format cannot be read.</exception>
    public YamlStream Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return new YamlStream(FormatReader.Read(this, SourceText.FromString(text, name: null), isRoundTrip: false));
    }

    /// <summary>Converts a file in this format, in whatever encoding it was saved.</summary>
    /// <exception cref="YamlException">The text is not well formed, or the format cannot be read.</exception>
    public YamlStream Load(string path) => new(FormatReader.Read(this, ReadFile(path), isRoundTrip: false));

    /// <summary>Writes a node's data in this format.</summary>
    /// <exception cref="YamlException">The format cannot hold the data. The message names its path.</exception>
    public string Format(YamlNode node)
    {
        ArgumentNullException.ThrowIfNull(node);
        var output = new ByteBuffer();
        Write(node, output, new WriteSettings(UnwrapsScalars: this is not (JsonCodec or YamlCodec)));
        return output.ToString();
    }

    internal static SourceText ReadFile(string path)
    {
        using FileStream file = YamlStream.OpenRead(path);
        return new ChunkReader(file, path, YamlReadOptions.Default).ReadAll();
    }

    /// <param name="source">The text.</param>
    /// <param name="isRoundTrip">
    /// Whether the data will be written in this format again, so that hints of its layout are of use.
    /// </param>
    internal virtual List<YamlDocument> Read(SourceText source, bool isRoundTrip) =>
        throw new YamlException($"the format {Name} can be written but not read");

    /// <summary>The format that a text is in, where a file's name leaves more than one open.</summary>
    internal virtual YamlFormat Settle(SourceText source) => this;

    internal abstract void Write(YamlNode node, ByteBuffer output, WriteSettings settings);

    /// <summary>Whether a string that an expression encodes has no line break at its end.</summary>
    internal virtual bool DropsLastBreak(int? indent) => false;
}
