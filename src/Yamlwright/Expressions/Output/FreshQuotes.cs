using Yamlwright.Text;
using Yamlwright.Writing;

namespace Yamlwright.Expressions;

/// <summary>
/// Gives the new strings of a computed value yq's quotes, as there is no file whose habits they could follow.
/// </summary>
internal static class FreshQuotes
{
    public static YamlNode Apply(YamlNode value)
    {
        var scratch = new ByteBuffer(0);
        foreach (YamlNode node in value.Descendants(part => part.IsChanged))
        {
            bool isFresh =
                node is
                {
                    Kind: YamlNodeKind.Scalar,
                    Style: YamlStyle.Any,
                    ValueKind: YamlValueKind.String,
                    Slot.Exists: false,
                    Tag: null
                };
            if (isFresh && Quoting.ChooseAsYq(node.Utf8Text(scratch), ScalarPlace.BlockValue) == YamlStyle.SingleQuoted)
                node.Become(YamlNode.CreateScalar(node.Text, YamlValueKind.String, YamlStyle.SingleQuoted));
        }

        return value;
    }
}
