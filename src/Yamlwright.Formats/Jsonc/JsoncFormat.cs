using Yamlwright.Codecs;
using Yamlwright.Text;

namespace Yamlwright.Formats;

/// <summary>JSON with comments and trailing commas, as editors and compilers keep their settings.</summary>
internal sealed class JsoncFormat() : YamlFormat("jsonc")
{
    internal override List<YamlDocument> Read(SourceText source, bool isRoundTrip) => new JsoncReader(source).Read();

    internal override void Write(YamlNode node, ByteBuffer output, WriteSettings settings) =>
        JsonCodec.Instance.Write(node, output, settings);

    internal override bool DropsLastBreak(int? indent) => indent == 0;
}
