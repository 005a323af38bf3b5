using Yamlwright.Nodes;
using Yamlwright.Text;
using Yamlwright.Writing;

namespace Yamlwright.Codecs;

internal sealed class YamlCodec() : YamlFormat("yaml", "yml", "y")
{
    public static YamlCodec Instance { get; } = new();

    internal override bool IsYaml => true;

    /// <summary>The indents that YAML can be written with; yq takes any other for the nearest.</summary>
    public static int ClampIndent(int indent) => Math.Clamp(indent, 2, 9);

    internal override List<YamlDocument> Read(SourceText source, bool isRoundTrip) => DocumentReader.Read(source);

    internal override void Write(YamlNode node, ByteBuffer output, WriteSettings settings)
    {
        if (settings.UnwrapsScalars && !node.Resolve().IsCollection)
            output.AppendLine(node.Text);
        else if (settings.Indent is { } indent)
            Formatter.Format(
                node,
                new FormatOptions { Indent = ClampIndent(indent), KeepsFlow = true },
                output,
                DanglingAliases.Expand
            );
        else
            NodeWriter.Write(node, output, DanglingAliases.Expand, endLine: true);
    }
}
