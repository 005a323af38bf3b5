using Yamlwright.Codecs;
using Yamlwright.Text;

namespace Yamlwright.Formats;

/// <summary>
/// Java properties: the dots of a key are levels, a number among them is an index, and every value is a string.
/// </summary>
public sealed class PropertiesFormat() : YamlFormat("props", "properties", "p")
{
    /// <summary>What is written between a key and its value.</summary>
    public string Separator { get; init; } = " = ";

    /// <summary>Whether an index is written <c>a[0]</c> instead of <c>a.0</c>.</summary>
    public bool UsesBrackets { get; init; }

    internal override List<YamlDocument> Read(SourceText source, bool isRoundTrip) =>
        new PropertiesReader(this, source, isRoundTrip).Read();

    internal override void Write(YamlNode node, ByteBuffer output, WriteSettings settings)
    {
        if (node.TryWriteScalar(output))
            return;
        if (node.Slot.IsRoot)
            output.AppendComment(node.HeadComment, "# ");
        new PropertiesWriter(this, output, settings).Write(node);
        if (node.Slot.IsRoot)
            output.AppendComment(node.CommentsAfter?.Words, "# ");
    }
}
