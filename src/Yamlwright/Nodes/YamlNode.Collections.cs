using System.Diagnostics.CodeAnalysis;
using Yamlwright.Layout;
using Yamlwright.Nodes;
using Yamlwright.Parsing;

namespace Yamlwright;

// Reading mappings and sequences.
public sealed partial class YamlNode
{
    /// <summary>The count of a sequence's items or a mapping's <see cref="Entries"/>; 0 for a scalar.</summary>
    public int Count =>
        Resolve() switch
        {
            { Kind: YamlNodeKind.Sequence } sequence => sequence.List.Count,
            { Kind: YamlNodeKind.Mapping } mapping => mapping.List.MayBeIrregular
                ? mapping.EffectiveChildren.Length / 2
                : mapping.List.Count / 2,
            _ => 0,
        };

    /// <summary>A sequence's items as they are now; none for other nodes.</summary>
    public IReadOnlyList<YamlNode> Items => ValueKind == YamlValueKind.Sequence ? Resolve().Children.ToArray() : [];

    /// <summary>
    /// A mapping's keys and values as they are now, with those that <c>&lt;&lt;</c> merges in; none for other nodes.
    /// </summary>
    public IReadOnlyList<KeyValuePair<YamlNode, YamlNode>> Entries =>
        ValueKind == YamlValueKind.Mapping ? Pair(EffectiveChildren) : [];

    /// <summary>The key of a value in a mapping; otherwise null.</summary>
    public YamlNode? Key =>
        Parent is { Kind: YamlNodeKind.Mapping } mapping && !IsKey ? mapping.List.Partner(this) : null;

    /// <summary>Whether this is a key of a mapping.</summary>
    public bool IsKey => Parent?.Kind == YamlNodeKind.Mapping && ChildIndex % 2 == 0;

    internal bool IsMergeKey => (state & NodeState.MergeKey) != 0;

    /// <summary>Whether a later key of the same mapping repeats this one.</summary>
    internal bool IsShadowed => (state & NodeState.Shadowed) != 0;

    /// <summary>The value that this key names.</summary>
    internal YamlNode EntryValue => Parent!.List.Partner(this);

    /// <summary>The text by which a path names this key.</summary>
    internal string KeyText => Resolve().IsCollection ? Canonical.FlowText(Resolve()) : Text;

    /// <summary>An item's index in its sequence.</summary>
    internal int ItemIndex
    {
        get
        {
            // Reading the children closes the holes that would put the index out.
            _ = Parent!.Children;
            return ChildIndex;
        }
    }

    /// <summary>The children as written: no alias is followed and no merge key applied.</summary>
    internal ReadOnlySpan<YamlNode> Children => IsCollection ? List.Span : [];

    /// <summary>
    /// The children of the data: an alias is followed, merge keys are applied and repeated keys dropped.
    /// </summary>
    internal ReadOnlySpan<YamlNode> EffectiveChildren =>
        Resolve() is var node && node.Kind == YamlNodeKind.Mapping && node.List.MayBeIrregular
            ? MergeKeys.Flatten(node)
            : node.Children;

    internal IReadOnlyList<KeyValuePair<YamlNode, YamlNode>> OwnEntries =>
        Kind == YamlNodeKind.Mapping ? Pair(Children) : [];

    /// <summary>Whether the collection has no children, found without making them.</summary>
    internal bool IsEmptyCollection =>
        IsCollection && (payload is ChildList list ? list.Count == 0 : Origin.Row.Link == 1);

    /// <summary>Whether no child has been made yet, so that none is edited, anchored or an alias.</summary>
    internal bool IsUnopened => payload is null;

    private ChildList List => payload as ChildList ?? CreateChildren();

    /// <summary>
    /// The value of a key in a mapping. Setting it replaces the value as <see cref="SetValue"/> does, or adds the key;
    /// a null becomes a mapping.
    /// </summary>
    /// <exception cref="YamlNotFoundException">There is no such key to get.</exception>
    [AllowNull]
    public YamlNode this[string key]
    {
        get =>
            Find(key)
            ?? throw new YamlNotFoundException(
                Diagnose($"there is no key \"{key}\" in {Describe()}", NearestKeyHint(key))
            );
        set
        {
            if (IsNull)
                Resolve().SetValue(CreateMapping());
            if (Require(YamlNodeKind.Mapping).FindOwnKey(key) is { } existing)
                existing.EntryValue.SetValue(value);
            else
                Add(key, value);
        }
    }

    /// <summary>An item of a sequence. Setting it replaces the value as <see cref="SetValue"/> does.</summary>
    /// <exception cref="YamlNotFoundException">There is no such item.</exception>
    [AllowNull]
    public YamlNode this[Index index]
    {
        get
        {
            ReadOnlySpan<YamlNode> items = Require(YamlNodeKind.Sequence).Children;
            int offset = index.GetOffset(items.Length);
            return (uint)offset < (uint)items.Length
                ? items[offset]
                : throw new YamlNotFoundException(Diagnose($"there is no item {index} among {items.Length}"));
        }
        set => this[index].SetValue(value);
    }

    /// <summary>The value of a key, or null if this is not a mapping or has no such key.</summary>
    public YamlNode? Find(string key)
    {
        ArgumentNullException.ThrowIfNull(key);
        YamlNode mapping = Resolve();
        if (mapping.Kind != YamlNodeKind.Mapping)
            return null;
        return (
            mapping.List.FindKey(key) ?? (mapping.List.MayBeIrregular ? MergeKeys.FindMerged(mapping, key) : null)
        )?.EntryValue;
    }

    /// <summary>
    /// This node and all that are written below it, keys too, in the order of the text. No alias is followed.
    /// </summary>
    public IEnumerable<YamlNode> DescendantsAndSelf() => DescendantsAndSelf(enter: null);

    internal YamlNode? FindOwnKey(string key) => Kind == YamlNodeKind.Mapping ? List.FindKey(key) : null;

    /// <summary>
    /// A child of an unopened collection that the collection does not keep: a walk over a large document then needs
    /// no memory for it. It reads as the real child does, and must not be edited.
    /// </summary>
    /// <param name="previous">The last child given, or null for the first.</param>
    /// <param name="step">1 for every child, 2 for a mapping's values.</param>
    internal YamlNode? GlanceAfter(YamlNode? previous, int step)
    {
        Row[] rows = originDocument!.Rows;
        int row = previous is null ? originRow + 1 : previous.originRow + rows[previous.originRow].Extent;
        if (row >= originRow + rows[originRow].Link)
            return null;
        return new YamlNode(new RowRef(originDocument, step == 1 ? row : row + rows[row].Extent), this)
        {
            ChildIndex = (previous?.ChildIndex ?? -1) + step,
        };
    }

    /// <summary>
    /// A stand-in for this node, as <see cref="GlanceAfter"/> gives. The nodes that are made below it go when it goes.
    /// </summary>
    internal YamlNode Glance() =>
        IsUnopened && IsPlainRows ? new YamlNode(Origin, owner) { ChildIndex = ChildIndex } : this;

    internal string? NearestKeyHint(string key) =>
        Yamlwright.Text.Spelling.Nearest(key, Entries.Select(entry => entry.Key.KeyText)) is { } nearest
            ? $"the nearest key is \"{nearest}\""
            : null;

    private static KeyValuePair<YamlNode, YamlNode>[] Pair(ReadOnlySpan<YamlNode> children)
    {
        var entries = new KeyValuePair<YamlNode, YamlNode>[children.Length / 2];
        for (int index = 0; index < entries.Length; index++)
            entries[index] = new(children[index * 2], children[(index * 2) + 1]);
        return entries;
    }

    private YamlNode Require(YamlNodeKind kind) =>
        Resolve() is var node && node.Kind == kind
            ? node
            : throw Error($"expected a {kind.ToString().ToLowerInvariant()}, but found {Describe()}");

    private ChildList CreateChildren()
    {
        Row[] rows = originDocument!.Rows;
        int end = originRow + rows[originRow].Link,
            count = 0;
        for (int row = originRow + 1; row < end; row += rows[row].Extent)
            count++;
        var children = new YamlNode[count];
        RowTraits traits = RowTraits.None;
        for (int index = 0, row = originRow + 1; index < count; row += rows[row].Extent, index++)
        {
            children[index] = new YamlNode(new RowRef(originDocument, row), this) { ChildIndex = index };
            traits |= rows[row].Traits;
        }

        var list = new ChildList(Kind == YamlNodeKind.Mapping, children)
        {
            MayBeIrregular = (traits & (RowTraits.MergeKey | RowTraits.Shadowed)) != 0,
        };
        return (ChildList?)Interlocked.CompareExchange(ref payload, list, null) ?? list;
    }
}
