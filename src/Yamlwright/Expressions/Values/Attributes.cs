using Yamlwright.Nodes;
using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Expressions;

/// <summary>
/// What a node has besides its value. <c>.a | style</c> reads one, and <c>.a style = "double"</c> sets it.
/// </summary>
internal static class Attributes
{
    private static readonly (string Name, YamlStyle Style)[] Styles =
    [
        ("double", YamlStyle.DoubleQuoted),
        ("single", YamlStyle.SingleQuoted),
        ("literal", YamlStyle.Literal),
        ("folded", YamlStyle.Folded),
        ("flow", YamlStyle.Flow),
    ];

    public static Action<YamlNode, string>? FindSetter(string name) =>
        BuiltinTable.Normalise(name) switch
        {
            "style" => SetStyle,
            "tag" or "type" => SetTag,
            "anchor" => (node, anchor) => node.Anchor = node.Kind == YamlNodeKind.Alias ? null : anchor,
            "alias" => SetAlias,
            "linecomment" => Comments.SetLine,
            "headcomment" => Comments.SetHead,
            "footcomment" => Comments.SetFoot,
            "comments" => Comments.SetAll,
            _ => null,
        };

    public static string TagOf(Value node) =>
        node.Kind == YamlNodeKind.Alias ? ""
        : node.Tag is { } tag && !tag.StartsWith(Parsing.Tags.HintPrefix, StringComparison.Ordinal) ? tag
        : ImpliedTag(node);

    public static string StyleOf(Value node) =>
        Array.Find(Styles, entry => entry.Style == node.Style).Name ?? (node.Tag is null ? "" : "tagged");

    public static string KindOf(Value node) =>
        node.Kind switch
        {
            YamlNodeKind.Mapping => "map",
            YamlNodeKind.Sequence => "seq",
            YamlNodeKind.Alias => "alias",
            _ => "scalar",
        };

    private static string ImpliedTag(Value node) =>
        node.ValueKind switch
        {
            YamlValueKind.String => node.IsMergeKey ? "!!merge"
            : node.IsTimestamp ? "!!timestamp"
            : "!!str",
            YamlValueKind.Null => "!!null",
            YamlValueKind.Boolean => "!!bool",
            YamlValueKind.Integer => "!!int",
            YamlValueKind.Float => "!!float",
            YamlValueKind.Sequence => "!!seq",
            _ => "!!map",
        };

    private static void SetStyle(YamlNode node, string name)
    {
        YamlStyle style = Array.Find(Styles, entry => entry.Name == name).Style;
        if (style == YamlStyle.Any && name is not ("" or "tagged"))
            throw new YamlException(
                $"there is no style \"{name}\"",
                $"the nearest is \"{Spelling.Nearest(name, Styles.Select(entry => entry.Name))}\""
            );
        if (node.Kind == YamlNodeKind.Alias || node.IsMergeKey)
            return;
        if (name == "tagged")
            node.Tag = TagOf(node);
        if (node.IsCollection)
            node.Style = style == YamlStyle.Flow || node.IsEmptyCollection ? YamlStyle.Flow : YamlStyle.Block;
        else if (style is not (YamlStyle.Any or YamlStyle.Flow))
            node.Style = style;
        else if (node.Style != YamlStyle.Plain)
            node.Style = YamlStyle.Any;
    }

    // A standard tag is written only where the value's spelling does not say it.
    private static void SetTag(YamlNode node, string tag)
    {
        if (node.Kind == YamlNodeKind.Alias || TagOf(node) == tag)
            return;
        node.Tag = null;
        if (tag == "" || ImpliedTag(node) == tag)
            return;
        if (node.Kind == YamlNodeKind.Scalar && tag == "!!str")
            node.Become(YamlNode.CreateScalar(node.Text, YamlValueKind.String));
        else if (
            node is { Kind: YamlNodeKind.Scalar, Style: YamlStyle.Any }
            && YamlNode.CreatePlain(node.Text) is var plain
            && ImpliedTag(plain) == tag
        )
            node.Become(plain);
        else
            node.Tag =
                Tags.IsWellFormed(tag) || tag.Contains(':')
                    ? tag
                    : throw new YamlException($"\"{tag}\" is not a tag", "a tag starts with ! or !!");
    }

    private static void SetAlias(YamlNode node, string name)
    {
        if (name == "")
            return;
        YamlNode[] anchored = [.. Lineage.Ancestry(node)[^1].Links().Where(link => link.Anchor == name)];
        if (anchored.Length == 0)
            throw node.Error($"there is no anchor &{name} for an alias to name", "set the anchor first");
        node.SetValue(YamlNode.CreateAlias(anchored[^1]));
    }
}
