using Yamlwright.Nodes;

namespace Yamlwright;

// Adding, removing and moving children. Every front end's edits come down to these and to SetValue.
public sealed partial class YamlNode
{
    /// <summary>Adds an item to the end of a sequence. A node that is already part of a tree is copied.</summary>
    public void Add(YamlNode? item) => Insert(Require(YamlNodeKind.Sequence).List.Count, item);

    /// <summary>Adds an entry to the end of a mapping. Nodes that are already part of a tree are copied.</summary>
    /// <exception cref="YamlException">The mapping already has the key.</exception>
    public void Add(YamlNode key, YamlNode? value)
    {
        ArgumentNullException.ThrowIfNull(key);
        YamlNode mapping = Require(YamlNodeKind.Mapping);
        mapping.RefuseClash(key);
        mapping.InsertEntry(mapping.List.Count / 2, key, value ?? CreateNull());
    }

    /// <summary>Puts an item into a sequence before the one at <paramref name="index"/>.</summary>
    public void Insert(int index, YamlNode? item)
    {
        YamlNode sequence = Require(YamlNodeKind.Sequence);
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)index, (uint)sequence.List.Count, nameof(index));
        sequence.List.Insert(index, sequence.Adopt(item));
    }

    /// <summary>
    /// Takes this item, or the entry of this key or value, out of its parent, with the comments that it owns.
    /// </summary>
    public void Detach()
    {
        if (Parent is not { } parent)
            return;
        if (parent.Kind == YamlNodeKind.Sequence)
        {
            parent.Release(ChildIndex);
            return;
        }

        // Only an irregular mapping has to read the key, so elsewhere no node is made for it.
        YamlNode? key = parent.List.MayBeIrregular ? Key ?? this : null;
        int entry = ChildIndex & ~1;
        parent.Release(entry);
        parent.Release(entry + 1);
        if (key is { IsShadowed: false })
            parent.DropShadowed(key);
    }

    /// <summary>Changes the key of this value where it stands.</summary>
    /// <exception cref="YamlException">The node has no key, or the mapping already has the new one.</exception>
    public void Rename(string key) =>
        (Key ?? throw Error("only a value in a mapping has a key to rename")).SetValue(key);

    /// <summary>
    /// Adds an entry without looking for its key. <paramref name="index"/> counts entries as they are written.
    /// </summary>
    internal void InsertEntry(int index, YamlNode key, YamlNode value)
    {
        (key, value) = (Adopt(key), Adopt(value));
        key.state &= ~NodeState.Shadowed;
        List.Insert(index * 2, key);
        List.Insert((index * 2) + 1, value);
    }

    internal void AppendEntry(YamlNode key, YamlNode value) => InsertEntry(List.Count / 2, key, value);

    internal static YamlNode CreateMergeKey()
    {
        YamlNode key = CreateScalar("<<", YamlValueKind.String, YamlStyle.Plain);
        key.state |= NodeState.MergeKey;
        return key;
    }

    /// <summary>Adds a child to the end. A mapping takes a key and then its value.</summary>
    internal void AppendChild(Value child)
    {
        MarkChanged();
        if (!List.TryAppendRow(child))
            List.Insert(List.Count, Adopt(child.MadeNode ?? child.Copy()).Unshadowed());
    }

    /// <summary>
    /// Makes these the children. Present children keep their identity, and nothing changes if the list is the same.
    /// </summary>
    internal void ReplaceChildren(IReadOnlyList<YamlNode> children) =>
        ReplaceChildren(children.Select(child => (Value)child).ToArray().AsSpan());

    /// <inheritdoc cref="ReplaceChildren(IReadOnlyList{YamlNode})"/>
    internal void ReplaceChildren(Span<Value> children)
    {
        if (HasChildren(children))
            return;
        ChildList old = List;
        old.HandTo(null);
        payload = old.EmptyLike(this, children.Length);
        foreach (Value child in children)
        {
            // A repeated key stays what it is, so it needs its node.
            if (!List.TryAppendRow(child))
                List.Insert(
                    List.Count,
                    Adopt(child.MadeNode ?? new YamlNode(child.Origin, owner: null, child.Anchors))
                );
        }

        MarkChanged();
    }

    /// <summary>Orders a mapping's entries by key. Each takes its comments along.</summary>
    internal void SortKeys(Comparison<Value> order)
    {
        Value[] children = ((Value)this).Children.ToArray();
        Reorder([
            .. Enumerable
                .Range(0, children.Length / 2)
                .OrderBy(entry => children[entry * 2], Comparer<Value>.Create(order)),
        ]);
    }

    /// <summary>Puts a mapping's entries in the order of these numbers. Each takes its comments along.</summary>
    internal void Reorder(int[] entries)
    {
        Value[] old = ((Value)this).Children.ToArray(),
            sorted = new Value[old.Length];
        for (int entry = 0; entry < entries.Length; entry++)
            old.AsSpan(entries[entry] * 2, 2).CopyTo(sorted.AsSpan(entry * 2));
        ReplaceChildren(sorted.AsSpan());
    }

    private bool HasChildren(ReadOnlySpan<Value> children)
    {
        if (List.Count != children.Length)
            return false;
        int index = 0;
        foreach (Value child in ((Value)this).Children)
        {
            if (!child.IsSameAs(children[index++]))
                return false;
        }

        return true;
    }

    private YamlNode Adopt(YamlNode? child)
    {
        child ??= CreateNull();
        child = child.owner is not null || (child.IsCollection && child == Root) ? child.Copy() : child;
        child.owner = this;
        MarkChanged();
        return child;
    }

    private void Release(int child)
    {
        List.Made[child]?.owner = null;
        List.Remove(child);
        MarkChanged();
    }

    private void RefuseClash(YamlNode key, YamlNode? renamed = null)
    {
        YamlNode? existing =
            key.ValueKind is YamlValueKind.Null or YamlValueKind.Boolean
                ? OwnEntries.FirstOrDefault(entry => DeepEquals(entry.Key, key)).Key
            : key.IsMergeKey ? null
            : FindOwnKey(key.KeyText);
        if (existing?.ValueKind == key.ValueKind && (renamed is null || !((Value)renamed).IsTwinOf(existing)))
            throw existing.Error($"the mapping already has the key \"{key.KeyText}\"");
    }

    // An earlier repeat of a key would come back to life when the later one is removed or renamed.
    private void DropShadowed(YamlNode key)
    {
        if (!List.MayBeIrregular)
            return;
        List<YamlNode> earlier = [];
        foreach (Entry entry in ((Value)this).OwnEntries)
        {
            if (entry.Key.IsShadowed && entry.Key.HasTextOf(key))
                earlier.Add(entry.Key.Node);
        }

        earlier.ForEach(repeat => repeat.Detach());
    }
}
