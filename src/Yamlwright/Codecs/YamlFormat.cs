using Yamlwright.Codecs;
using Yamlwright.Nodes;
using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright;

/// <summary>A text format that YAML's data can be read from, written to, or both.</summary>
public abstract partial class YamlFormat
{
    /// <summary>The formats that need no other package.</summary>
    internal static YamlFormat[] Standard { get; } =
    [YamlCodec.Instance, JsonCodec.Instance, new Base64Codec(), new Base32Codec(), new UriCodec()];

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

    internal abstract void Write(YamlNode node, ByteBuffer output, WriteSettings settings);

    /// <summary>Whether a string that an expression encodes has no line break at its end.</summary>
    internal virtual bool DropsLastBreak(int? indent) => false;
}
