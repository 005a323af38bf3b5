using System.Diagnostics.CodeAnalysis;
using Yamlwright.Nodes;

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
                ? mapping.Entries.Count
                : mapping.List.Count / 2,
            _ => 0,
        };

    /// <summary>A sequence's items as they are now; none for other nodes.</summary>
    public IReadOnlyList<YamlNode> Items =>
        ValueKind == YamlValueKind.Sequence ? Resolve().List.Snapshot.ItemsOf(Resolve()) : [];

    /// <summary>
    /// A mapping's keys and values as they are now, with those that <c>&lt;&lt;</c> merges in; none for other nodes.
    /// </summary>
    public IReadOnlyList<KeyValuePair<YamlNode, YamlNode>> Entries =>
        ValueKind == YamlValueKind.Mapping ? Resolve().List.Snapshot.EntriesOf(Resolve()) : [];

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

    /// <summary>The key of this value, or this key itself, with no node made for it.</summary>
    internal Value KeyOfEntry
    {
        get
        {
            Parent!.List.CloseHoles();
            return Parent.List[ChildIndex & ~1];
        }
    }

    /// <summary>The text by which a path names this key.</summary>
    internal string KeyText => Resolve().IsCollection ? Canonical.FlowText(Resolve()) : Text;

    /// <summary>An item's index in its sequence.</summary>
    internal int ItemIndex
    {
        get
        {
            Parent!.List.CloseHoles();
            return ChildIndex;
        }
    }

    /// <summary>The children as written: no alias is followed and no merge key applied.</summary>
    internal ReadOnlySpan<YamlNode> Children => IsCollection ? List.Span : [];

    internal IReadOnlyList<KeyValuePair<YamlNode, YamlNode>> OwnEntries =>
        Kind == YamlNodeKind.Mapping ? Pair(Children) : [];

    /// <summary>Whether the collection has no children, found without making them.</summary>
    internal bool IsEmptyCollection =>
        IsCollection && (payload is ChildList list ? list.Count == 0 : Origin.Row.Link == 1);

    internal ChildList List
    {
        get => payload as ChildList ?? Open();
        set => payload = value;
    }

    /// <summary>What the aliases among a collection's rows name.</summary>
    internal AnchorTable? Anchors
    {
        get => payload is ChildList list ? list.Anchors : payload as AnchorTable;
        set
        {
            if (payload is ChildList list)
                list.Anchors = value;
            else
                payload = value;
        }
    }

    /// <summary>An object that is another after a change of a collection's children or an alias's target.</summary>
    internal object? Stamp => IsCollection ? List.Snapshot : payload;

    /// <summary>
    /// The value of a key in a mapping. Setting it adds the key, or changes the text as <see cref="SetValue"/> would;
    /// a null becomes a mapping. A loose node that is set is then the node in the tree, and the one that it replaces
    /// is loose and keeps its value.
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
                existing.EntryValue.ReplaceWith(value);
            else
                Add(key, value);
        }
    }

    /// <summary>An item of a sequence. It is set as the value of a key is.</summary>
    /// <exception cref="YamlNotFoundException">There is no such item.</exception>
    [AllowNull]
    public YamlNode this[Index index]
    {
        get
        {
            int count = Require(YamlNodeKind.Sequence).List.Count;
            return ((Value)this).Item(index.GetOffset(count)).Node
                ?? throw new YamlNotFoundException(Diagnose($"there is no item {index} among {count}"));
        }
        set => this[index].ReplaceWith(value);
    }

    /// <summary>The value of a key, or null if this is not a mapping or has no such key.</summary>
    public YamlNode? Find(string key)
    {
        ArgumentNullException.ThrowIfNull(key);
        return ((Value)this).Find(key).Node;
    }

    /// <summary>
    /// This node and all that are written below it, keys too, in the order of the text. No alias is followed.
    /// </summary>
    public IEnumerable<YamlNode> DescendantsAndSelf() => DescendantsAndSelf(enter: null);

    internal YamlNode? FindOwnKey(string key) => ((Value)this).FindOwn(key).Key.Node;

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

    /// <summary>The node of a row at or below this one's, in a part of the tree that has not been edited.</summary>
    internal YamlNode MakeDescendant(int row)
    {
        YamlNode node = this;
        while (node.slotRow != row)
            node = node.List.MakeHolderOf(row);
        return node;
    }

    private ChildList Open()
    {
        object? unopened = payload;
        if (unopened is not ChildList)
            Interlocked.CompareExchange(ref payload, new ChildList(this, Origin, unopened as AnchorTable), unopened);
        return (ChildList)payload!;
    }
}
