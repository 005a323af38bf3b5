using Yamlwright.Nodes;
using Yamlwright.Text;
using Yamlwright.Writing;

namespace Yamlwright;

// To and from YAML text.
public sealed partial class YamlNode
{
    /// <summary>Parses one value into a loose node that keeps its text and comments.</summary>
    /// <exception cref="YamlSyntaxException">The text is not YAML.</exception>
    public static YamlNode Parse(string yaml)
    {
        ArgumentNullException.ThrowIfNull(yaml);
        return DocumentReader.ReadValue(yaml, name: null);
    }

    /// <summary>
    /// The node's YAML as it is written, moved to the left margin. Aliases of anchors outside it are expanded.
    /// </summary>
    public string ToYamlString()
    {
        var output = new ByteBuffer();
        NodeWriter.Write(this, output, DanglingAliases.Expand);
        return output.ToString();
    }

    /// <summary>A scalar's <see cref="Text"/>, or a collection's YAML.</summary>
    public override string ToString() => Resolve().IsCollection ? ToYamlString() : Text;
}
