using Yamlwright.Codecs;
using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Formats;

/// <summary>A <c>.env</c> file: one mapping of variables, in which every value is a string.</summary>
public sealed class DotenvFormat() : YamlFormat("dotenv", "env")
{
    internal override List<YamlDocument> Read(SourceText source, bool isRoundTrip) =>
        new DotenvReader(source, keepsComments: isRoundTrip).Read();

    internal override void Write(YamlNode node, ByteBuffer output, WriteSettings settings)
    {
        if (node.TryWriteScalar(output))
            return;
        if (!node.IsMapping())
            throw node.CannotHold("dotenv", "a sequence");
        foreach ((YamlNode key, YamlNode value) in node.Entries)
        {
            output.AppendComment(key.HeadComment, "# ");
            output.Append($"{DotenvWords.Name(key)}={DotenvWords.Spell(key.KeyText, (Value)value)}");
            output.EndLine(value, " # ");
        }

        output.AppendComment(node.Overrides?.FootComment, "# ");
    }
}
