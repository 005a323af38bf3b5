using Yamlwright.Nodes;

namespace Yamlwright.Paths;

/// <summary>
/// Finds the nodes that an edit by path should change, creating them or making them the path's own as needed.
/// </summary>
internal sealed class PathEditor
{
    /// <summary>The rule of <c>yaml set</c>: an edit below an alias or a merged key changes that path alone.</summary>
    public static PathEditor Overriding { get; } = new();

    /// <summary>The same rule for a caller that holds nodes.</summary>
    public static PathEditor Assigning { get; } = new() { TakesNodes = true };

    /// <summary>Whether a loose value goes into the tree itself, and the node that it replaces keeps its value.</summary>
    public bool TakesNodes { get; init; }

    /// <summary>
    /// Edits below an alias or a merged key change the anchored node, and so every place that shares it.
    /// </summary>
    public bool EditsShared { get; init; }

    /// <summary>An index past the end of a sequence fills the gap with nulls, instead of being refused.</summary>
    public bool PadsSequences { get; init; }

    /// <summary>Sets each match to the value made for the node that is there. Returns how many there were.</summary>
    public int Set(YamlNode root, YamlPath path, Func<YamlNode, YamlNode> valueFor, bool create = true) =>
        Set(Find(root, path, create), valueFor);

    public int Set(List<PathMatch> matches, Func<YamlNode, YamlNode> valueFor)
    {
        foreach (PathMatch match in matches)
        {
            if (match.IsName)
            {
                RenameKey(match, valueFor(match.Node).Text);
                continue;
            }

            YamlNode value = valueFor(match.Node);
            bool isShared =
                match.Node.Kind == YamlNodeKind.Alias
                || match.Ancestry().Any(step => step.Parent is { } parent && step.Node.Parent != parent.Node);
            if (isShared && YamlNode.DeepEquals(match.Node, value))
                continue;

            // The node that the path starts from is the caller's way to the result, so it stays in its place.
            if (TakesNodes && match.Parent is not null)
                Own(match).ReplaceWith(value);
            else
                (EditsShared ? match.Node.Resolve() : Own(match)).SetValue(value);
        }

        return matches.Count;
    }

    public int Append(YamlNode root, YamlPath path, Func<YamlNode?, YamlNode> valueAfter, bool unique = false)
    {
        List<PathMatch> matches = Find(root, path, create: true);
        foreach (PathMatch match in matches)
        {
            if (match.Node.RendersLinesBelow && match.Node.Parent == match.Parent?.Node)
                match.Node.StartCollection(YamlNode.CreateSequence());
            if (!match.IsList && !match.Node.IsNull)
                throw match.Node.Error($"cannot append to {match.Path}, which is {match.Node.Describe()}");
            YamlNode value = valueAfter(match.Node.Count > 0 ? match.Node[^1] : null);
            YamlNode item = TakesNodes ? value : value.Copy();
            if (match.Node.IsNull)
                Own(match).Absorb(YamlNode.CreateSequence(item));
            else if (!unique || !match.Node.Items.Intersect([value, valueAfter(null)], Equality.Comparer).Any())
                OwnCollection(match).Add(item);
        }

        return matches.Count;
    }

    public int Remove(YamlNode root, YamlPath path) => Remove(Find(root, path, create: false));

    public int Remove(List<PathMatch> matches)
    {
        if (matches.Find(match => match.Parent is null) is { } root)
            throw root.Node.Error("the root of a document cannot be deleted", "set it to {} to empty the document");

        // Indexes hold only until the first removal, so every node is found first.
        foreach (YamlNode node in matches.Select(match => match.IsMergeSource ? match.Node : OwnEntry(match)).ToList())
        {
            YamlNode? list = node.Parent;
            node.Detach();
            if (list is { IsEmptyCollection: true, Key.IsMergeKey: true })
                list.Detach();
        }

        return matches.Count;
    }

    /// <summary>Removes an entry and any merged one that it overrides, so that the key is gone from the data.</summary>
    public void RemoveFromData(PathMatch match)
    {
        Remove([match]);
        if (match is { Key: { } key, Parent: { } parent } && OwnCollection(parent).Find(key.KeyText) is { } merged)
            Remove([new PathMatch(merged, parent, merged.Key)]);
    }

    public int Rename(YamlNode root, YamlPath path, string key)
    {
        List<PathMatch> matches = Find(root, path, create: false);
        matches.ForEach(match => RenameKey(match, key));
        return matches.Count;
    }

    public List<PathMatch> Find(YamlNode root, YamlPath path, bool create)
    {
        // Only a run of keys and indexes at the end says what to create.
        int firstCreatable = path.Segments.Count;
        while (create && firstCreatable > 0 && path.Segments[firstCreatable - 1] is KeySegment or IndexSegment)
            firstCreatable--;
        List<PathMatch> matches = [new PathMatch(root)];
        for (int index = 0; index < path.Segments.Count; index++)
        {
            var next = new List<PathMatch>();
            foreach (PathMatch match in matches)
            {
                int before = next.Count;
                next.AddRange(path.Segments[index].Apply(match, entersLists: true));
                if (next.Count == before && index >= firstCreatable && match.Members is null)
                    next.Add(Create(match, path.Segments[index]));
            }

            matches = next;
        }

        return [.. matches.SelectMany(match => match.Placed())];
    }

    /// <summary>The node that stands at the match's path and nowhere else.</summary>
    public YamlNode Own(PathMatch match)
    {
        if (match.Parent is null || match.IsMergeSource || (EditsShared && match.Node.Parent is not null))
            return match.Node;
        YamlNode parent = OwnCollection(match.Parent);
        if (match.Node.Parent == parent)
            return match.Node;

        // An earlier match of the same edit has replaced the parent, so this one is no longer anywhere.
        if (
            match.Key is null
                ? parent.Kind != YamlNodeKind.Sequence || match.Index >= parent.Count
                : parent.Kind != YamlNodeKind.Mapping
        )
            return match.Node.Copy();
        if (match.Key is null)
            return parent[match.Index];
        if (parent.FindOwnKey(match.Key.KeyText) is { } key)
            return key.EntryValue;
        YamlNode shared = match.Node.Resolve();
        YamlNode copy = shared is { Kind: YamlNodeKind.Mapping, Anchor: not null }
            ? YamlNode.CreateAlias(shared)
            : Aliases.CopyWithoutAnchors(shared).WithoutSlot();
        parent.AppendEntry(Aliases.CopyWithoutAnchors(match.Key).WithoutSlot(), copy);
        return copy;
    }

    public YamlNode OwnCollection(PathMatch match)
    {
        YamlNode node = Own(match);
        if (node.Kind != YamlNodeKind.Alias || match.IsMergeSource || EditsShared)
            return node.Resolve();
        if (node.ValueKind != YamlValueKind.Mapping || node.Resolve().Tag is not null)
        {
            Aliases.Inline(node);
            return node;
        }

        var overrides = YamlNode.CreateMapping();
        overrides.AppendEntry(YamlNode.CreateMergeKey(), YamlNode.CreateAlias(node.Resolve()));
        node.Become(overrides);
        return node;
    }

    /// <summary>
    /// Like <see cref="Own"/>, for an entry that is to go. No override can say that, so merge keys become copies.
    /// </summary>
    public YamlNode OwnEntry(PathMatch match)
    {
        if (match.Key is null || match.Parent is null || EditsShared)
            return Own(match);
        YamlNode parent = OwnCollection(match.Parent);
        if (match.Key.Parent != parent && parent.FindOwnKey(match.Key.KeyText) is null)
            MergeKeys.Inline(parent);
        return match.Key.Parent == parent ? match.Key.EntryValue : parent[match.Key.KeyText];
    }

    public void RenameKey(PathMatch match, string key)
    {
        if (match.Key is null)
            throw match.Node.Error($"{match.Path} has no key to rename");
        if (match.Key.KeyText == key)
            return;
        if (match.Parent!.Node.Find(key) is { } existing && !((Value)match.Key).IsTwinOf(existing.Key!))
            throw existing.Key!.Error($"cannot rename {match.Path}: the key \"{key}\" already exists");
        YamlNode entry = OwnEntry(match);
        (entry.Key ?? entry).SetValue(key);
    }

    private PathMatch Create(PathMatch parent, Segment segment)
    {
        int? index =
            segment is IndexSegment item ? item.Index
            : parent.IsList ? ((KeySegment)segment).AsIndex
            : null;
        if (parent.Node.IsNull || parent.Node.RendersLinesBelow)
            Own(parent).StartCollection(index is null ? YamlNode.CreateMapping() : YamlNode.CreateSequence());
        else if (index is null ? !parent.IsMapping : !parent.IsList)
            throw parent.Node.Error(
                $"cannot add {(index is null ? "a key" : "an item")} to {parent.Path}, which is {parent.Node.Describe()}"
            );
        YamlNode collection = OwnCollection(parent),
            blank = YamlNode.CreateScalar("", YamlValueKind.Null);
        var owned = new PathMatch(collection, parent.Parent, parent.Key, parent.Index)
        {
            IsMergeSource = parent.IsMergeSource,
        };
        if (index is null)
        {
            collection.Add(((KeySegment)segment).Key, blank);
            return owned.Child(new Entry(blank.Key, blank));
        }

        if (index < 0 || (index > collection.Count && (!PadsSequences || index > collection.Count + ushort.MaxValue)))
            throw collection.Error($"cannot add item {index} to {parent.Path}: the next index is {collection.Count}");
        while (collection.Count <= index)
            collection.Add(blank.Copy());
        return owned.Item(index.Value)!;
    }
}
