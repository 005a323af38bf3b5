namespace Yamlwright.Paths;

/// <summary>
/// A node together with the way that a path took to it, which may have led through aliases and merge keys.
/// </summary>
internal sealed class PathMatch(YamlNode? node, PathMatch? parent = null, YamlNode? key = null, int index = -1)
{
    private YamlNode? node = node;

    /// <summary>
    /// The node as it is written, so possibly an alias. For a gathered list, a loose sequence of copies.
    /// </summary>
    public YamlNode Node => node ??= YamlNode.CreateSequence(Members!.Select(member => member.Node.Copy()));

    public PathMatch? Parent => parent;

    public YamlNode? Key => key;

    public int Index => index;

    /// <summary>The items of a list that a slice or a collector has gathered, each still in its own place.</summary>
    public IReadOnlyList<PathMatch>? Members { get; private init; }

    /// <summary>Whether the node is a mapping that its parent merges in with <c>&lt;&lt;</c>.</summary>
    public bool IsMergeSource { get; init; }

    /// <summary>Whether the node is the key or index of an entry, as <c>name()</c> gives it.</summary>
    public bool IsName { get; init; }

    public bool IsList => Members is not null || Node.ValueKind == YamlValueKind.Sequence;

    public bool IsMapping => Members is null && Node.ValueKind == YamlValueKind.Mapping;

    /// <summary>A set's members are its keys.</summary>
    public bool IsSet => IsMapping && Node.Resolve().Tag == "!!set";

    /// <summary>The path that leads here.</summary>
    public string Path =>
        PathText.Join(Ancestry().Reverse().Where(step => step.Parent is not null).Select(step => step.Step));

    private string Step =>
        IsMergeSource ? $"[&{Node.AliasName}]"
        : key is null ? PathText.Index(index)
        : PathText.Key(key.KeyText);

    /// <summary>The match of the path to where a node is written.</summary>
    public static PathMatch To(YamlNode node) =>
        node.Parent is null
            ? new PathMatch(node)
            : new PathMatch(node, To(node.Parent), node.IsKey ? node : node.Key, node.ItemIndex);

    /// <summary>Makes a list that stands in this match's place.</summary>
    public PathMatch Gather(IReadOnlyList<PathMatch> members) =>
        new(node: null, parent, key, index) { Members = members };

    public PathMatch Child(YamlNode childKey) => new(IsSet ? childKey : childKey.EntryValue, this, childKey);

    /// <summary>A list's items, a mapping's values or a set's members.</summary>
    public IReadOnlyList<PathMatch> Children()
    {
        if (Members is not null)
            return Members;
        ReadOnlySpan<YamlNode> nodes = Node.EffectiveChildren;
        bool isMapping = IsMapping,
            isSet = IsSet;
        var children = new PathMatch[isMapping ? nodes.Length / 2 : nodes.Length];
        for (int child = 0; child < children.Length; child++)
            children[child] = isMapping
                ? new PathMatch(nodes[(child * 2) + (isSet ? 0 : 1)], this, nodes[child * 2])
                : new PathMatch(nodes[child], this, index: child);

        // yamlpath lists a mapping's own keys before the merged ones.
        return isMapping && !Node.Resolve().IsPlainRows
            ? [.. children.OrderBy(child => child.Key!.Parent != Node.Resolve())]
            : children;
    }

    /// <summary>An item, counted from the end if the index is negative.</summary>
    public PathMatch? Item(int position)
    {
        int count = Members?.Count ?? Node.Count;
        position += position < 0 ? count : 0;
        return position < 0 || position >= count
            ? null
            : Members?[position] ?? new PathMatch(Node[position], this, index: position);
    }

    /// <summary>The matches that have a place in the document: this one, or the members of a gathered list.</summary>
    public IEnumerable<PathMatch> Placed() => Members?.SelectMany(member => member.Placed()) ?? [this];

    /// <summary>This match, its parent, and so on up to the start.</summary>
    public IEnumerable<PathMatch> Ancestry()
    {
        for (PathMatch? step = this; step is not null; step = step.Parent)
            yield return step;
    }
}
