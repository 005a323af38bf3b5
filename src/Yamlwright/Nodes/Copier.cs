using Yamlwright.Text;

namespace Yamlwright.Nodes;

/// <summary>
/// Makes one copy, of a node or of several that stay together. Rows are shared, and only nodes are copied. Aliases
/// inside the copy follow the anchors that were copied with them; the others still name the original's.
/// </summary>
internal sealed class Copier
{
    private Dictionary<YamlNode, YamlNode>? anchored;

    /// <summary>The copied collections with aliases among their rows.</summary>
    private List<YamlNode>? linked;
    private Func<YamlNode, YamlNode>? copyChild;
    private int depth;

    public YamlNode Copy(YamlNode node)
    {
        YamlNode copy = node.CopyShell(anchored);
        if (node.Anchor is not null)
            (anchored ??= [])[node] = copy;
        if (!node.IsShellEnough)
        {
            Limits.CheckDepth(depth++);
            copy.List = node.List.CopyFor(copy, copyChild ??= Copy);
            depth--;
        }

        Note(copy);
        return copy;
    }

    /// <summary>Notes a collection of the copy whose rows may name the anchors that are copied.</summary>
    public void Note(YamlNode copy)
    {
        if (copy.Anchors is not null)
            (linked ??= []).Add(copy);
    }

    public void Finish()
    {
        if (anchored is null || linked is null)
            return;
        Dictionary<AnchorTable, AnchorTable> tables = [];
        foreach (YamlNode copy in linked)
        {
            if (!tables.TryGetValue(copy.Anchors!, out AnchorTable? table))
                tables[copy.Anchors!] = table = copy.Anchors!.Following(anchored);
            copy.Anchors = table;
        }
    }
}
