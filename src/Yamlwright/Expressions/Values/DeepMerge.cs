using Yamlwright.Combining;
using Yamlwright.Nodes;
using Yamlwright.Paths;

namespace Yamlwright.Expressions;

/// <summary>
/// The policy of yq's <c>*</c>. Its flags: <c>+</c> appends sequences, <c>d</c> merges them by index, <c>?</c> changes
/// only keys that exist, <c>n</c> only those that do not, and <c>c</c> replaces custom tags.
/// </summary>
internal sealed class DeepMerge(string flags) : TreeWalk
{
    private readonly bool takesTags = flags.Contains('c');
    private readonly bool onlyNew = flags.Contains('n');
    private readonly bool appends = flags.Contains('+');

    protected override CommentRule Comments => onlyNew ? CommentRule.Earlier : CommentRule.Later;

    protected override bool IsIdempotent => !appends;

    protected override bool BringsAsItIs => !flags.Contains('?');

    /// <summary>Whether the result is the right side as it stands, comments and all, as in <c>{} * $file</c>.</summary>
    public static bool CanStartFrom(YamlNode left, YamlNode right, string flags) =>
        left is { Kind: YamlNodeKind.Mapping, IsEmptyCollection: true, Tag: null, Slot.IsRoot: false }
        && !left.HasCommentOverrides
        && right is { Kind: YamlNodeKind.Mapping, Style: YamlStyle.Block }
        && !flags.Contains('?');

    /// <summary>A copy of an operand, with the comments of another that is a file of only comments.</summary>
    public static YamlNode CopyBeside(YamlNode operand, YamlNode nothing, bool isFirst)
    {
        YamlNode copy = operand.Copy();
        bool hasRoom = copy.IsCollection || copy.IsNull;
        if (!hasRoom || !OuterComments.IsDocument(nothing) || OuterComments.OfEmpty(nothing) is not { } comments)
            return copy;
        if (!isFirst || (copy.SpelledHead is null && (copy.IsEmptyCollection || copy.IsNull)))
            copy.AddAbove(comments);
        else
            copy.AddAfter(comments);
        return copy;
    }

    protected override Step Choose(PathMatch left, YamlNode right) =>
        right.Kind switch
        {
            YamlNodeKind.Mapping when left.IsMapping => Step.WalkEntries,
            YamlNodeKind.Sequence when left.IsList && (appends || flags.Contains('d')) => Step.WalkItems,
            _ => onlyNew && !left.Node.IsNull ? Step.Keep : Step.Replace,
        };

    protected override void Replace(PathMatch left, YamlNode right)
    {
        if (right.IsCollection && YamlNode.DeepEquals(left.Node, right))
            TakeInnerComments(left, right);
        Assigning.Set(left.Node, right, takesTags);
    }

    protected override void Enter(PathMatch left, YamlNode right)
    {
        if (left.Node.Kind == YamlNodeKind.Alias)
            Aliases.Inline(left.Node);
        if (takesTags || left.Node.Tag is null)
            left.Node.Tag = right.Tag;
    }

    protected override void Leave(PathMatch left, YamlNode right, Step taken)
    {
        if (left.Key is not null && !onlyNew && left.Node.Kind != YamlNodeKind.Alias)
            left.Node.Anchor ??= right.Anchor;
    }

    protected override Value.EntryWalk EntriesOf(Value right) => right.OwnEntries;

    protected override void WalkEntry(PathMatch left, YamlNode right, YamlNode key, CommentCarrier carrier)
    {
        if (!key.IsShadowed)
            base.WalkEntry(left, right, key, carrier);
    }

    protected override YamlNode? Find(YamlNode left, YamlNode key) =>
        key.IsMergeKey
            ? left.OwnEntries.LastOrDefault(entry => entry.Key.IsMergeKey).Value
            : left.FindOwnKey(key.KeyText)?.EntryValue;

    protected override (YamlNode Key, YamlNode Value)? Bring(PathMatch left, YamlNode key, YamlNode value)
    {
        if (flags.Contains('?'))
            return null;
        bool unflows = key.Parent!.Style == YamlStyle.Flow && left.Node.Style != YamlStyle.Flow;
        return (key.Copy(), unflows ? Unflowed(value) : value.Copy());
    }

    protected override void WalkItems(PathMatch left, YamlNode right, CommentCarrier carrier)
    {
        if (!appends)
            base.WalkItems(left, right, carrier);
        else if (!onlyNew)
            AppendAll(left, right, carrier);
    }

    // The mappings inside a flow mapping were flow by force, not by choice.
    private static YamlNode Unflowed(YamlNode value)
    {
        YamlNode copy = value.Copy();
        foreach (
            YamlNode mapping in copy.DescendantsAndSelf(node =>
                node is { Kind: YamlNodeKind.Mapping, IsEmptyCollection: false }
            )
        )
            mapping.Style = YamlStyle.Block;
        return copy;
    }
}
