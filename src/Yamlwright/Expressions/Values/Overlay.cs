using Yamlwright.Combining;
using Yamlwright.Paths;

namespace Yamlwright.Expressions;

/// <summary>The policy of <c>+</c> on two mappings or two sequences: it goes one level deep.</summary>
internal sealed class Overlay : TreeWalk
{
    protected override CommentRule Comments => CommentRule.Both;

    protected override bool BringsAsItIs => true;

    protected override Step Choose(PathMatch left, YamlNode right) =>
        left switch
        {
            { Parent: not null } => Step.Replace,
            { IsMapping: true } => Step.WalkEntries,
            _ => Step.WalkItems,
        };

    protected override void Replace(PathMatch left, YamlNode right) => left.Node.SetValue(right);

    protected override YamlNode? Find(YamlNode left, YamlNode key) => left.FindOwnKey(key.KeyText)?.EntryValue;

    protected override void WalkItems(PathMatch left, YamlNode right, CommentCarrier carrier) =>
        AppendAll(left, right, carrier);
}
