using Yamlwright.Text;

namespace Yamlwright.Nodes;

/// <summary>Expanding aliases, and refusing to where that would never end.</summary>
internal static class Aliases
{
    /// <summary>
    /// Throws unless following every alias below a node is finite and within the limits. Takes linear time.
    /// </summary>
    public static void CheckExpansion(Value node)
    {
        if (!(node.MadeNode?.HasLinks ?? node.MayHaveLinks))
            return;
        Parsing.ParsedDocument? document = node.Slot.Document;
        long? chosen = document?.Options.MaxExpandedNodes;
        if (
            Measure(node, sizes: [], depth: 0)
            <= (chosen ?? Math.Max(Limits.ExpandedNodes, Limits.ExpansionFactor * (document?.RowCount ?? 1)))
        )
            return;
        string limit = chosen is null
            ? $"{Limits.ExpandedNodes / 1_000_000} million nodes and {Limits.ExpansionFactor} times the document"
            : $"{chosen} nodes";
        throw new YamlLimitException(node.Node.Diagnose($"aliases expand to more than the limit of {limit}"));
    }

    public static YamlNode CopyWithoutAnchors(YamlNode node)
    {
        YamlNode copy = node.Copy();
        if (!node.HasLinks)
            return copy;

        // The copy's aliases go on naming the original anchors, which remain.
        foreach ((YamlNode original, YamlNode link) in node.Links().Zip(copy.Links()).ToArray())
        {
            if (link.Kind == YamlNodeKind.Alias)
                link.Retarget(original.Resolve());
            else
                link.Anchor = null;
        }

        return copy;
    }

    /// <summary>Gives a loose node its own copies of the anchored nodes outside it that its aliases name.</summary>
    public static YamlNode WithOwnTargets(YamlNode root)
    {
        if (!root.HasLinks)
            return root;
        Dictionary<YamlNode, YamlNode> copies = [];
        HashSet<YamlNode> owned = [root];
        var pending = new Stack<YamlNode>([root]);
        while (pending.TryPop(out YamlNode? part))
        {
            foreach (YamlNode alias in part.Links().Where(link => link.Kind == YamlNodeKind.Alias))
            {
                YamlNode target = alias.Resolve();
                if (owned.Contains(target.Root))
                    continue;
                if (!copies.TryGetValue(target, out YamlNode? copy))
                {
                    pending.Push(copies[target] = copy = target.Copy());
                    owned.Add(copy);
                }

                alias.Retarget(copy);
            }
        }

        return root;
    }

    /// <summary>Points the aliases of a tree at the nodes that have taken their targets' places.</summary>
    public static void Redirect(YamlNode root, Dictionary<YamlNode, YamlNode> successors)
    {
        foreach (YamlNode link in root.Links())
        {
            if (link.Kind == YamlNodeKind.Alias && successors.TryGetValue(link.Resolve(), out YamlNode? successor))
                link.Retarget(successor);
        }
    }

    /// <summary>Turns an alias into a copy of its target.</summary>
    public static void Inline(YamlNode alias) => alias.Become(CopyWithoutAnchors(alias.Resolve()));

    /// <summary>Removes every alias, anchor and merge key below a node, keeping the data.</summary>
    /// <param name="root">Where to start.</param>
    /// <param name="refusesFalseMerges">Whether a <c>&lt;&lt;</c> of what is no mapping is an error, or a plain key.</param>
    public static void Explode(YamlNode root, bool refusesFalseMerges = false)
    {
        CheckExpansion(root);
        Explode(root, refusesFalseMerges, depth: 0);
    }

    private static void Explode(YamlNode node, bool refusesFalseMerges, int depth)
    {
        Limits.CheckDepth(depth);
        if (node.Kind == YamlNodeKind.Alias)
            Inline(node);
        node.Anchor = null;
        if (HasMergeKey(node, refusesFalseMerges))
            MergeKeys.Inline(node);
        foreach (Value child in ((Value)node).Children)
        {
            if (!child.IsPlainRows)
                Explode(child.Node, refusesFalseMerges, depth + 1);
        }
    }

    private static bool HasMergeKey(Value mapping, bool refusesFalseMerges)
    {
        bool hasOne = false;
        foreach ((Value key, Value merged) in mapping.IsIrregular ? mapping.OwnEntries : default)
        {
            hasOne |= key.IsMergeKey;
            if (
                key.IsMergeKey
                && refusesFalseMerges
                && merged.Kind != YamlNodeKind.Scalar
                && !MergeKeys.IsMerge(key, merged)
            )
                throw key.Error("only mappings can be merged with <<");
        }

        return hasOne;
    }

    // A size of -1 marks a node whose measuring has begun and not ended.
    private static long Measure(Value written, Dictionary<YamlNode, long> sizes, int depth)
    {
        Value value = written.Resolve();
        if (!value.IsCollection || !value.MayHaveLinks)
            return value.IsCollection ? value.Origin.Row.Extent : 1;

        // Only a node can be met twice, as a row has no anchor.
        YamlNode? node = written.Kind == YamlNodeKind.Alias || value.Anchor is not null ? value.Node : null;
        if (node is not null && sizes.TryGetValue(node, out long known))
            return known >= 0
                ? known
                : throw written.Error($"the alias *{node.Anchor} is inside its own anchor, so the data has no end");
        Limits.CheckDepth(depth);
        if (node is not null)
            sizes[node] = -1;
        long size = 1;
        foreach (Value child in value.Children)
            size = Math.Min(size + Measure(child, sizes, depth + 1), long.MaxValue / 2);
        return node is null ? size : sizes[node] = size;
    }
}
