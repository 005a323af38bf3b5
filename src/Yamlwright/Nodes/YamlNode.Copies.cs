using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright;

// Copying and comparing.
public sealed partial class YamlNode
{
    /// <summary>
    /// Whether two nodes hold the same data. Layout, comments, anchors and the order of keys do not count; aliases
    /// and merge keys are followed; numbers are compared by value.
    /// </summary>
    public static bool DeepEquals(YamlNode left, YamlNode right)
    {
        ArgumentNullException.ThrowIfNull(left);
        ArgumentNullException.ThrowIfNull(right);
        return Equality.AreEqual(left, right, inOrder: false);
    }

    /// <summary>
    /// Makes a loose copy that keeps its text and comments. Copying an unedited subtree costs nothing until it is read.
    /// </summary>
    public YamlNode Clone() => Copy();

    /// <summary>A loose copy whose aliases still name the anchors that are outside it.</summary>
    internal YamlNode Copy()
    {
        Dictionary<YamlNode, YamlNode>? anchors = null;
        YamlNode copy = Copy(ref anchors, depth: 0);
        copy.state &= ~NodeState.Shadowed;
        return copy;
    }

    /// <summary>Copies a collection's layout, comments and properties round copies of other children.</summary>
    internal YamlNode CopyWith(ReadOnlySpan<YamlNode> children)
    {
        Dictionary<YamlNode, YamlNode>? anchors = null;
        YamlNode copy = CopyShell();
        var list = new ChildList(Kind == YamlNodeKind.Mapping);
        foreach (YamlNode child in children)
        {
            YamlNode own = child.owner is null ? child : child.Copy(ref anchors, depth: 0);
            (own.owner, own.state) = (copy, own.state & ~NodeState.Shadowed);
            list.Insert(list.Count, own);
        }

        copy.payload = list;
        copy.MarkChanged();
        return copy;
    }

    /// <summary>
    /// Copies the data without its layout, so that it is written in the style of wherever it lands.
    /// Comments are dropped, and so are quotes unless <paramref name="keepQuotes"/> is set.
    /// </summary>
    internal YamlNode WithoutLayout(bool keepQuotes = false)
    {
        YamlNode copy = Copy();
        foreach (YamlNode node in copy.DescendantsAndSelf())
        {
            node.ForgetOrigin();
            node.slotDocument = null;
            if (node.IsCollection || (!keepQuotes && node.style is YamlStyle.SingleQuoted or YamlStyle.DoubleQuoted))
                node.style = YamlStyle.Any;
        }

        return copy;
    }

    /// <summary>Lets go of the comments and spacing that stood round this node where it was parsed.</summary>
    internal YamlNode WithoutSlot()
    {
        slotDocument = null;
        return this;
    }

    /// <summary>
    /// The nodes as written, keys too, in the order of the text. <paramref name="enter"/> prunes the walk.
    /// </summary>
    internal IEnumerable<YamlNode> DescendantsAndSelf(Func<YamlNode, bool>? enter)
    {
        var pending = new Stack<YamlNode>([this]);
        while (pending.TryPop(out YamlNode? node))
        {
            if (enter?.Invoke(node) == false)
                continue;
            yield return node;
            for (int index = node.Children.Length - 1; index >= 0; index--)
                pending.Push(node.Children[index]);
        }
    }

    /// <summary>The aliases and anchored nodes, in the order of the text.</summary>
    internal IEnumerable<YamlNode> Links() =>
        DescendantsAndSelf(node => node.IsChanged || node.Origin.Row.Has(Parsing.RowTraits.Linked))
            .Where(node => node.Kind == YamlNodeKind.Alias || node.Anchor is not null);

    /// <summary>
    /// Points an alias at another node, or has it written again because its target's name has changed.
    /// </summary>
    internal void Retarget(YamlNode target)
    {
        (payload, originDocument) = (target, null);
        MarkChanged();
    }

    private YamlNode CopyShell()
    {
        var copy = (YamlNode)MemberwiseClone();
        copy.owner = null;
        copy.details = details is null ? null : details with { };
        return copy;
    }

    // Aliases inside the copy follow the copied anchors; those of outside anchors still point outside.
    private YamlNode Copy(ref Dictionary<YamlNode, YamlNode>? anchors, int depth)
    {
        YamlNode copy = CopyShell();
        if (Kind == YamlNodeKind.Alias)
            copy.payload = anchors?.GetValueOrDefault((YamlNode)payload!) ?? payload;
        else if (Anchor is not null)
            (anchors ??= [])[this] = copy;
        if (!IsCollection)
            return copy;
        copy.payload = null;
        if (!IsChanged && !Origin.Row.Has(Parsing.RowTraits.Linked))
            return copy;
        Limits.CheckDepth(depth);
        ReadOnlySpan<YamlNode> children = Children;
        var copies = new YamlNode[children.Length];
        for (int index = 0; index < copies.Length; index++)
            (copies[index] = children[index].Copy(ref anchors, depth + 1)).owner = copy;
        copy.payload = new ChildList(Kind == YamlNodeKind.Mapping, copies) { MayBeIrregular = List.MayBeIrregular };
        return copy;
    }
}
