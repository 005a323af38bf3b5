using Yamlwright.Nodes;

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
    /// Makes a loose copy that keeps its text and comments, and shares nothing that can change: an alias of an anchor
    /// outside it names a copy of that too. Copying an unedited subtree costs nothing until it is read.
    /// </summary>
    public YamlNode Clone() => Aliases.WithOwnTargets(Copy());

    /// <summary>A loose copy whose aliases still name the anchors that are outside it.</summary>
    internal YamlNode Copy()
    {
        if (!IsCollection || (!IsChanged && !Origin.Row.Has(Parsing.RowTraits.Linked)))
            return CopyShell(anchored: null).Unshadowed();
        var copier = new Copier();
        YamlNode copy = copier.Copy(this);
        copier.Finish();
        return copy.Unshadowed();
    }

    /// <summary>
    /// Copies a collection's layout, comments and properties round other children. Loose nodes are taken, and the rest
    /// are copied.
    /// </summary>
    internal YamlNode CopyWith(params ReadOnlySpan<Value> children)
    {
        var copy = new CollectionBuilder(EmptyCopy(children.Length));
        foreach (Value child in children)
            copy.Add(child);
        return copy.Finish();
    }

    /// <summary>Copies a collection's layout, comments and properties, with room for children.</summary>
    internal YamlNode EmptyCopy(int capacity)
    {
        YamlNode copy = CopyShell(anchored: null);
        copy.payload = new ChildList(copy, capacity);
        copy.MarkChanged();
        return copy;
    }

    internal YamlNode Unshadowed()
    {
        state &= ~NodeState.Shadowed;
        return this;
    }

    /// <summary>
    /// Copies the data without its layout, so that it is written in the style of wherever it lands.
    /// Comments are dropped, and so are quotes unless <paramref name="keepQuotes"/> is set.
    /// </summary>
    internal YamlNode WithoutLayout(bool keepQuotes = false)
    {
        YamlNode copy = Copy();
        foreach (YamlNode node in copy.DescendantsAndSelf())
            node.ForgetLayout(keepQuotes);
        return copy;
    }

    internal void ForgetLayout(bool keepQuotes)
    {
        ForgetOrigin();
        slotDocument = null;
        if (IsCollection || (!keepQuotes && style is YamlStyle.SingleQuoted or YamlStyle.DoubleQuoted))
            style = YamlStyle.Any;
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
        Descendants(value => value.MayHaveLinks)
            .Where(node => node.Kind == YamlNodeKind.Alias || node.Anchor is not null);

    /// <summary>As <see cref="DescendantsAndSelf()"/>, but no node is made for what <paramref name="enter"/> refuses.</summary>
    internal IEnumerable<YamlNode> Descendants(Func<Value, bool> enter)
    {
        var pending = new Stack<YamlNode>(enter(this) ? [this] : []);
        List<YamlNode> entered = [];
        while (pending.TryPop(out YamlNode? node))
        {
            yield return node;
            foreach (Value child in ((Value)node).Children)
            {
                if (enter(child))
                    entered.Add(child.Node);
            }

            for (int index = entered.Count - 1; index >= 0; index--)
                pending.Push(entered[index]);
            entered.Clear();
        }
    }

    /// <summary>
    /// Points an alias at another node, or has it written again because its target's name has changed.
    /// </summary>
    internal void Retarget(YamlNode target)
    {
        (payload, originDocument) = (target, null);
        MarkChanged();
    }

    /// <summary>Whether <see cref="CopyShell"/> is a whole copy, as all that is below it can be read from rows.</summary>
    internal bool IsShellEnough => !IsCollection || (!IsChanged && Anchors?.HasAnchorBelow(Origin) != true);

    /// <summary>Copies the node itself. A collection's children are left to be made from its rows.</summary>
    /// <param name="anchored">The anchored nodes that have been copied, which an alias then follows.</param>
    internal YamlNode CopyShell(Dictionary<YamlNode, YamlNode>? anchored) =>
        new(this)
        {
            payload = Kind switch
            {
                YamlNodeKind.Scalar => payload,
                YamlNodeKind.Alias => anchored?.GetValueOrDefault((YamlNode)payload!) ?? payload,
                _ => Anchors,
            },
        };
}
