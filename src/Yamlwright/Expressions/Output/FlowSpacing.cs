using Yamlwright.Layout;

namespace Yamlwright.Expressions;

/// <summary>yq prints every flow collection as <c>[a, b]</c> or <c>{a: b}</c>, and scripts compare that text.</summary>
internal static class FlowSpacing
{
    /// <summary>
    /// Returns the node itself if it has no flow collection, else a copy with that spacing. One with comments is left
    /// alone.
    /// </summary>
    public static YamlNode Apply(YamlNode value)
    {
        if (!HasFlow(value))
            return value;
        YamlNode copy = value.Copy();
        foreach (
            YamlNode node in copy.DescendantsAndSelf(node =>
                node.IsCollection
                && (
                    node.Style != YamlStyle.Flow
                    || node.Origin is not { Exists: true } origin
                    || !origin.HoldsComment()
                )
            )
        )
        {
            if (node is { Style: YamlStyle.Flow, IsEmptyCollection: false, Origin: { Exists: true, Row.Link: > 1 } })
                node.ForgetOrigin();
        }

        return copy;
    }

    private static bool HasFlow(YamlNode value) =>
        value.IsCollection && (value.IsChanged || value.Origin.Content.ContainsAny((byte)'[', (byte)'{'));
}
