using Yamlwright.Layout;
using Yamlwright.Parsing;

namespace Yamlwright.Nodes;

/// <summary>
/// The nodes of a tree's anchored rows. They alone are made when a document is read, so that an alias that is first
/// read after an edit still finds the node that it named, wherever that is by then.
/// </summary>
/// <param name="rows">The rows that have an anchor, in order.</param>
/// <param name="nodes">The node of each in the tree that was parsed.</param>
/// <param name="copies">In a copy of a part of that tree, what stands for some of those nodes.</param>
internal sealed class AnchorTable(int[] rows, YamlNode[] nodes, Dictionary<YamlNode, YamlNode>? copies = null)
{
    /// <summary>The node that the aliases of an anchored row name.</summary>
    public YamlNode this[int row]
    {
        get
        {
            YamlNode node = nodes[rows.AsSpan().BinarySearch(row)];
            return copies?.GetValueOrDefault(node) ?? node;
        }
    }

    /// <summary>Makes the root of a parsed document, and the paths to its anchors.</summary>
    public static YamlNode MakeRoot(ParsedDocument document, YamlDocument owner)
    {
        var top = new RowRef(document, 0);
        if (!top.Row.Has(RowTraits.Linked))
            return new YamlNode(top, owner);
        int[] anchored = FindAnchors(document);
        var nodes = new YamlNode[anchored.Length];
        var root = new YamlNode(top, owner, new AnchorTable(anchored, nodes));
        for (int index = 0; index < nodes.Length; index++)
            nodes[index] = root.MakeDescendant(anchored[index]);
        return root;
    }

    public bool HasAnchorBelow(RowRef collection)
    {
        int found = rows.AsSpan().BinarySearch(collection.Index + 1),
            next = found < 0 ? ~found : found;
        return next < rows.Length && rows[next] < collection.Next.Index;
    }

    /// <summary>The table for a copy, in which some anchored nodes have been copied too.</summary>
    public AnchorTable Following(Dictionary<YamlNode, YamlNode> copied)
    {
        if (copies is null)
            return new AnchorTable(rows, nodes, copied);

        // One flat table, so that a copy of a copy does not keep every earlier one alive.
        var latest = new Dictionary<YamlNode, YamlNode>(copied);
        foreach ((YamlNode parsed, YamlNode current) in copies)
            latest[parsed] = latest.Remove(current, out YamlNode? copy) ? copy : current;
        return new AnchorTable(rows, nodes, latest);
    }

    private static int[] FindAnchors(ParsedDocument document)
    {
        List<int> found = [];
        Row[] all = document.Rows;
        for (
            int row = 0, end = document.RowCount;
            row < end;
            row += all[row].Has(RowTraits.Linked) ? 1 : all[row].Extent
        )
        {
            if (all[row].Has(RowTraits.Anchor))
                found.Add(row);
        }

        return [.. found];
    }
}
