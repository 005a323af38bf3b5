using Yamlwright.Combining;
using Yamlwright.Merging;
using Yamlwright.Nodes;
using Yamlwright.Paths;

namespace Yamlwright.Cli.Compat.YamlPathTools;

/// <summary>
/// The policy of <c>yaml-merge</c>, where yamlpath differs from <c>yaml merge</c>: a collection cannot replace a value
/// of another shape, tags are the later side's, a mapping is changed through its alias, and a replaced anchor's
/// aliases keep the old value.
/// </summary>
internal sealed class YamlPathMerger(YamlMergeOptions options, YamlNode source) : Merger(options, source)
{
    protected override PathEditor Editor { get; } = new() { EditsShared = true };

    protected override bool TakesAnyShape => false;

    protected override void MergeTop(PathMatch left, YamlNode right)
    {
        if (left.IsList && right.ValueKind != YamlValueKind.Sequence)
            AddToList(left, right, right.ValueKind == YamlValueKind.Mapping ? null : YamlListMerge.Append);
        else
            base.MergeTop(left, right);
    }

    protected override Step ChooseForOtherShape(PathMatch left, YamlNode right) => throw Impossible(left, right);

    protected override bool TakesMergeSource(YamlNode left, YamlNode alias) => true;

    protected override bool TakesTagOf(YamlNode right) => true;

    // A key that the right only merges in changes nothing that the left has. One that the left only merges in is new.
    protected override void WalkEntry(PathMatch left, YamlNode right, YamlNode key, CommentCarrier carrier)
    {
        if (key.Parent == right.Resolve() || base.Find(left.Node, key) is null)
            base.WalkEntry(left, right, key, carrier);
    }

    protected override YamlNode? Find(YamlNode left, YamlNode key) =>
        base.Find(left, key) is { } value && value.Parent == left.Resolve() ? value : null;

    protected override void Replace(PathMatch left, YamlNode right)
    {
        YamlNode old = left.Node;
        if (old.Resolve().Anchor == right.Resolve().Anchor && YamlNode.DeepEquals(old, right))
        {
            TakeInnerComments(left, right);
        }
        else if (old is { Anchor: not null, Parent: { } parent })
        {
            YamlNode value = BringValue(right);
            parent.ReplaceChildren([.. parent.Children.ToArray().Select(child => child == old ? value : child)]);
        }
        else
        {
            Overwrite(left, right);
            if (old.Kind != YamlNodeKind.Alias)
                old.Tag = right.Tag;
        }
    }

    protected override void MergeLists(PathMatch left, Items later, YamlListMerge? rule)
    {
        if (later.Nodes.Count > 0)
            base.MergeLists(left, later, rule);
    }

    protected override void Unite(PathMatch left, Items later)
    {
        ILookup<YamlNode, YamlNode> scalars = later
            .Nodes.Where(item => item.Kind == YamlNodeKind.Scalar)
            .ToLookup(Comparable, Equality.Comparer);
        foreach (PathMatch item in left.Children().Where(item => item.Node.Kind == YamlNodeKind.Scalar))
        {
            if (scalars[Comparable(item.Node)].LastOrDefault() is { } same && same.Tag != item.Node.Tag)
                Editor.Own(item).Tag = same.Tag;
        }

        base.Unite(left, later);
    }

    // To yamlpath a scalar is the same item whatever its tag.
    protected override YamlNode Comparable(YamlNode item) =>
        item.Resolve() is { IsCollection: false, HasCustomTag: true } ? YamlNode.CreatePlain(item.Text) : item;

    protected override string? GuessKey(IReadOnlyList<YamlNode> records) => null;

    protected override string? IdentityOf(YamlNode record, string key) =>
        base.IdentityOf(record, key)
        ?? throw record.Error($"this record has no \"{key}\", by which the list is merged");
}
