using Yamlwright.Layout;
using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Writing;

/// <summary>Tells whether every alias, written as it is, would be read back as the data that it stands for.</summary>
internal sealed class AliasCheck(DanglingAliases dangling)
{
    private readonly Dictionary<string, YamlNode> defined = [];

    /// <summary>The last alias row that was sound. Most are like the one before them.</summary>
    private (AnchorTable? Table, int Target) lastSound;

    public static bool IsRenamed(YamlNode alias) =>
        alias.Origin.Exists && alias.Origin.Document.AliasNameOf(alias.Origin.Row) != alias.AliasName;

    public bool IsSound(Value value, int depth = 0)
    {
        if (value.IsRow)
            return AreRowsSound(value.Origin, value.Anchors);
        if (value.Kind == YamlNodeKind.Alias)
            return IsAliasSound(value.Node);
        if (value.Anchor is { } name)
            (defined[name], lastSound) = (value.Node, default);
        Limits.CheckDepth(depth);
        foreach (Value child in value.Children)
        {
            if (child.MayHaveLinks && !IsSound(child, depth + 1))
                return false;
        }

        return true;
    }

    // No row has an anchor, as those have nodes.
    private bool AreRowsSound(RowRef top, AnchorTable? table)
    {
        for (var each = top; each.Index < top.Next.Index; each = each with { Index = each.Index + 1 })
        {
            if (each.Row.Kind != YamlNodeKind.Alias || lastSound == (table, each.Row.Link))
                continue;
            if (!IsAliasSound(new YamlNode(each, owner: null, table)))
                return false;
            lastSound = (table, each.Row.Link);
        }

        return true;
    }

    private bool IsAliasSound(YamlNode alias)
    {
        if (IsRenamed(alias))
            return false;
        YamlNode target = alias.Resolve();
        if (!defined.TryGetValue(alias.AliasName, out YamlNode? anchored))
            return dangling == DanglingAliases.Keep;

        // A copy of the anchored node has the same text, and will do as well.
        return anchored == target
            || (Equality.HaveSameText(anchored, target, evenIfLinked: true) && Equality.AreEqual(anchored, target));
    }
}
