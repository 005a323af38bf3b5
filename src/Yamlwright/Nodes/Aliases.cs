using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Nodes;

/// <summary>Expanding aliases, and refusing to where that would never end.</summary>
internal static class Aliases
{
    /// <summary>
    /// Throws unless following every alias below a node is finite and within the limits. Takes linear time.
    /// </summary>
    public static void CheckExpansion(YamlNode node)
    {
        if (!node.HasLinks)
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
        throw new YamlLimitException(node.Diagnose($"aliases expand to more than the limit of {limit}"));
    }

    public static YamlNode CopyWithoutAnchors(YamlNode node)
    {
        YamlNode copy = node.Copy();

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

    /// <summary>Turns an alias into a copy of its target.</summary>
    public static void Inline(YamlNode alias) => alias.Become(CopyWithoutAnchors(alias.Resolve()));

    /// <summary>Removes every alias, anchor and merge key below a node, keeping the data.</summary>
    public static void Explode(YamlNode root)
    {
        CheckExpansion(root);
        foreach (YamlNode node in root.DescendantsAndSelf(node => !node.IsPlainRows))
        {
            if (node.Kind == YamlNodeKind.Alias)
                Inline(node);
            node.Anchor = null;
            if (node.OwnEntries.Any(entry => entry.Key.IsMergeKey))
                MergeKeys.Inline(node);
        }
    }

    // A size of -1 marks a node whose measuring has begun and not ended.
    private static long Measure(YamlNode written, Dictionary<YamlNode, long> sizes, int depth)
    {
        YamlNode node = written.Resolve();
        if (!node.IsCollection || (!node.IsChanged && !node.Origin.Row.Has(RowTraits.Linked)))
            return node.IsCollection ? node.Origin.Row.Extent : 1;
        if (sizes.TryGetValue(node, out long size))
            return size >= 0
                ? size
                : throw written.Error($"the alias *{node.Anchor} is inside its own anchor, so the data has no end");
        Limits.CheckDepth(depth);
        (sizes[node], size) = (-1, 1);
        foreach (YamlNode child in node.Children)
            size = Math.Min(size + Measure(child, sizes, depth + 1), long.MaxValue / 2);
        return sizes[node] = size;
    }
}
