using Yamlwright.Codecs;
using Yamlwright.Text;

namespace Yamlwright.Formats;

/// <summary>
/// HCL, the language of Terraform: a block's type and labels are keys, and an expression is read as its text.
/// </summary>
public sealed class HclFormat() : YamlFormat("hcl", "tf", "tfvars", "h")
{
    /// <summary>The hint on the body of a block, as against a level of labels or an object.</summary>
    internal const string Block = "block";

    /// <summary>The hint on a string that is the source of an expression.</summary>
    internal const string Expression = "expression";

    /// <summary>The hint on a string that is the source between the quotes of a template.</summary>
    internal const string Template = Parsing.Tags.LastingHint + "template";

    /// <summary>The hint on the lines of a heredoc.</summary>
    internal const string Heredoc = Parsing.Tags.LastingHint + "heredoc";

    internal static bool AllowsBlocks(string? file) =>
        file?.EndsWith(".tfvars", StringComparison.OrdinalIgnoreCase) != true;

    internal override List<YamlDocument> Read(SourceText source, bool isRoundTrip) =>
        new HclReader(source, isRoundTrip).Read();

    internal override void Write(YamlNode node, ByteBuffer output, WriteSettings settings)
    {
        if (!node.TryWriteScalar(output))
            new HclWriter(output, AllowsBlocks(node.Start.File)).Write(node);
    }
}
