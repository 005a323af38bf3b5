using Yamlwright.Codecs;
using Yamlwright.Text;

namespace Yamlwright.Formats;

/// <summary>TOML: a table is a mapping, and a date is a timestamp.</summary>
public sealed class TomlFormat() : YamlFormat("toml")
{
    internal override List<YamlDocument> Read(SourceText source, bool isRoundTrip) =>
        new TomlReader(source, isRoundTrip).Read();

    internal override void Write(YamlNode node, ByteBuffer output, WriteSettings settings)
    {
        if (!node.TryWriteScalar(output))
            new TomlWriter(output).Write(node);
    }
}
