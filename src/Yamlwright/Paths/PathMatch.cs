using Yamlwright.Nodes;

namespace Yamlwright.Paths;

/// <summary>
/// A value together with the way that a path took to it, which may have led through aliases and merge keys. It holds
/// nodes, so that it outlasts an edit, unless the path began at <see cref="ForReading"/>.
/// </summary>
internal sealed class PathMatch
{
    private readonly Value key;
    private Value value;

    public PathMatch(Value node, PathMatch? parent = null, Value key = default, int index = -1)
    {
        (Parent, Index, HoldsRows) = (parent, index, parent?.HoldsRows ?? false);
        (value, this.key) = HoldsRows ? (node, key) : ((Value)node.Node, (Value)key.Node);
    }

    /// <summary>As it is written, so possibly an alias. For a gathered list, a loose sequence of copies.</summary>
    public Value Value =>
        value.Exists ? value : value = YamlNode.CreateSequence(Members!.Select(member => member.Value.Copy()));

    public YamlNode Node => Value.Node;

    public PathMatch? Parent { get; }

    public YamlNode? Key => key.Node;

    /// <summary>The key, with no node made for it.</summary>
    public Value KeyValue => key;

    public int Index { get; }

    /// <summary>The items of a list that a slice or a collector has gathered, each still in its own place.</summary>
    public IReadOnlyList<PathMatch>? Members { get; private init; }

    /// <summary>Whether the node is a mapping that its parent merges in with <c>&lt;&lt;</c>.</summary>
    public bool IsMergeSource { get; init; }

    /// <summary>Whether a merge key brought the entry to its parent. Only a list of all children tells.</summary>
    public bool IsMerged { get; private init; }

    /// <summary>Whether the node is the key or index of an entry, as <c>name()</c> gives it.</summary>
    public bool IsName { get; init; }

    public bool IsList => Members is not null || Value.Resolve().Kind == YamlNodeKind.Sequence;

    public bool IsMapping => Members is null && Value.Resolve().Kind == YamlNodeKind.Mapping;

    public bool IsCollection => Members is not null || Value.Resolve().IsCollection;

    /// <summary>A set's members are its keys.</summary>
    public bool IsSet => IsMapping && Value.Resolve().Tag == "!!set";

    /// <summary>The path that leads here.</summary>
    public string Path =>
        PathText.Join(Ancestry().Reverse().Where(step => step.Parent is not null).Select(step => step.Step));

    private bool HoldsRows { get; init; }

    private string Step =>
        IsMergeSource ? $"[&{Node.AliasName}]"
        : !key.Exists ? PathText.Index(Index)
        : PathText.Key(key.KeyText);

    /// <summary>The start for a caller that edits nothing while it holds the matches. No nodes are made.</summary>
    public static PathMatch ForReading(YamlNode start) => new(start) { HoldsRows = true };

    /// <summary>The match of the path to where a node is written.</summary>
    public static PathMatch To(YamlNode node) =>
        node.Parent is null
            ? new PathMatch(node)
            : new PathMatch(node, To(node.Parent), node.IsKey ? node : node.Key, node.ItemIndex);

    /// <summary>Makes a list that stands in this match's place.</summary>
    public PathMatch Gather(IReadOnlyList<PathMatch> members) =>
        new(node: default, Parent, key, Index) { Members = members, HoldsRows = HoldsRows };

    public PathMatch Child(Entry entry) => new(IsSet ? entry.Key : entry.Value, this, entry.Key);

    /// <summary>A list's items, a mapping's values or a set's members.</summary>
    public IReadOnlyList<PathMatch> Children() => Members ?? [.. WalkChildren(null)];

    /// <summary>The same, one at a time if they are only read. No match is made for those that fail a test.</summary>
    public IEnumerable<PathMatch> EachChild(Func<Entry, bool>? test = null) =>
        Members?.Where(member => test?.Invoke(new Entry(member.key, member.Value)) != false) ?? Hold(WalkChildren(test));

    /// <summary>The children that are collections, in the order of the data.</summary>
    public IEnumerable<PathMatch> Collections() => Hold(WalkCollections());

    /// <summary>An item, counted from the end if the index is negative.</summary>
    public PathMatch? Item(int position)
    {
        position += position < 0 ? Members?.Count ?? Value.Count : 0;
        if (Members is not null)
            return Members.ElementAtOrDefault(position);
        return Value.Item(position) is { Exists: true } item ? new PathMatch(item, this, index: position) : null;
    }

    /// <summary>The matches that have a place in the document: this one, or the members of a gathered list.</summary>
    public IEnumerable<PathMatch> Placed() => Members?.SelectMany(member => member.Placed()) ?? [this];

    /// <summary>This match, its parent, and so on up to the start.</summary>
    public IEnumerable<PathMatch> Ancestry()
    {
        for (PathMatch? step = this; step is not null; step = step.Parent)
            yield return step;
    }

    // A walk over rows must be over before the caller can edit anything.
    private IEnumerable<PathMatch> Hold(IEnumerable<PathMatch> walk) => HoldsRows ? walk : [.. walk];

    private IEnumerable<PathMatch> WalkChildren(Func<Entry, bool>? test) =>
        IsMapping ? WalkEntries(test) : WalkItems(test);

    private IEnumerable<PathMatch> WalkItems(Func<Entry, bool>? test)
    {
        int position = 0;
        foreach (Value item in Value.EffectiveChildren)
        {
            if (test?.Invoke(new Entry(default, item)) != false)
                yield return new PathMatch(item, this, index: position);
            position++;
        }
    }

    // yamlpath lists a mapping's own keys before the merged ones.
    private IEnumerable<PathMatch> WalkEntries(Func<Entry, bool>? test)
    {
        Value mapping = Value.Resolve();
        bool isSet = IsSet;
        foreach (Entry entry in mapping.OwnEntries)
        {
            Entry child = isSet ? entry with { Value = entry.Key } : entry;
            if (IsData(entry) && test?.Invoke(child) != false)
                yield return new PathMatch(child.Value, this, child.Key);
        }

        foreach (Entry entry in mapping.IsIrregular ? MergedEntries(mapping) : [])
        {
            Entry child = isSet ? entry with { Value = entry.Key } : entry;
            if (test?.Invoke(child) != false)
                yield return new PathMatch(child.Value, this, child.Key) { IsMerged = true };
        }
    }

    private static bool IsData(Entry own) => !own.Key.IsShadowed && !MergeKeys.IsMerge(own.Key, own.Value);

    // The data has all of the mapping's own entries, in their order, with the merged ones between them.
    private static List<Entry> MergedEntries(Value mapping)
    {
        List<Entry> merged = [];
        Value.EntryWalk own = mapping.OwnEntries;
        Value NextOwnKey()
        {
            while (own.MoveNext())
            {
                if (IsData(own.Current))
                    return own.Current.Key;
            }

            return default;
        }

        Value next = NextOwnKey();
        foreach (Entry entry in mapping.Entries)
        {
            if (next.Exists && IsSameKey(next, entry.Key))
                next = NextOwnKey();
            else
                merged.Add(entry);
        }

        return merged;
    }

    // A row may get its node between two walks, and is then known only by its text.
    private static bool IsSameKey(Value one, Value other) =>
        one.IsRow || other.IsRow ? one.Origin == other.Origin : one.IsSameAs(other);

    private IEnumerable<PathMatch> WalkCollections()
    {
        bool isMapping = IsMapping;
        int position = 0;
        for (Value.Walk children = Value.EffectiveChildren; children.MoveNext(); position++)
        {
            Value childKey = isMapping ? children.Current : default;
            if ((!isMapping || children.MoveNext()) && children.Current.Resolve().IsCollection)
                yield return new PathMatch(children.Current, this, childKey, isMapping ? -1 : position);
        }
    }
}
