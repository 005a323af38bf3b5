using Yamlwright.Nodes;

namespace Yamlwright;

// Replacing a node's value while it keeps its identity and its place.
public sealed partial class YamlNode
{
    /// <summary>
    /// Replaces the value with a copy of another. The key, the comments, the anchor and a custom tag stay, a string
    /// keeps its quoting, and the parts of a collection that are the same keep their text. An alias is replaced, not
    /// followed. Setting the value that is already there changes nothing.
    /// </summary>
    public void SetValue(YamlNode? value)
    {
        value ??= CreateNull();
        if (value.StandsFor(this))
            return;
        if (IsKey && (value.KeyText != KeyText || value.ValueKind != ValueKind))
            ReplaceKey(value.Copy());
        else
            Absorb(value.Copy());
    }

    /// <summary>
    /// Does the work of <see cref="SetValue"/> with a node that nobody else holds, and uses that node up.
    /// </summary>
    internal void Absorb(YamlNode value)
    {
        if (value.StandsFor(this))
            return;
        OuterComments outer = OuterCommentsOf(value);
        if (value.IsChanged || !IsUntouchedAt(value.Origin))
        {
            string? tag = TagAfter(value);
            AbsorbContent(value);
            Tag = tag;
        }

        if (outer.IsEmpty)
            TakeCommentsOf(value);
        outer.PutRound(this, prefersTop: true);
    }

    /// <summary>
    /// Takes another node's kind, text, style and tag as they are, and uses that node up. The anchor stays.
    /// </summary>
    internal void Become(YamlNode value)
    {
        string? anchor = value.Kind == YamlNodeKind.Alias ? null : Anchor,
            tag = value.Tag;
        (payload as ChildList)?.HandTo(null);
        (value.payload as ChildList)?.HandTo(this);
        (Kind, style, scalarType, payload) = (value.Kind, value.style, value.scalarType, value.payload);
        (originDocument, originRow) = (value.originDocument, value.originRow);
        state =
            (state & (NodeState.Changed | NodeState.Shadowed))
            | (value.state & (NodeState.StyleChosen | NodeState.MergeKey));
        MarkChanged();
        if (details is not null || anchor != Anchor || tag != Tag)
            (Edit().Anchor, Edit().Tag) = (anchor ?? "", tag ?? "");
    }

    /// <summary>
    /// Whether this is a node, or an alias that leads to it. A node that became such an alias would have no value.
    /// </summary>
    private bool StandsFor(YamlNode target)
    {
        YamlNode node = this;
        while (node != target && node.Kind == YamlNodeKind.Alias)
            node = (YamlNode)node.payload!;
        return node == target;
    }

    private void ReplaceKey(YamlNode key)
    {
        YamlNode mapping = Parent!;
        mapping.RefuseClash(key, renamed: this);
        mapping.DropShadowed(this);
        Absorb(key);
        mapping.List.NoteChild(ChildIndex);
    }

    private static bool SuitsAnyString(string? tag) =>
        tag == "!!str"
        || tag?.StartsWith(Parsing.Tags.HintPrefix + Parsing.Tags.LastingHint, StringComparison.Ordinal) == true;

    private string? TagAfter(YamlNode value)
    {
        if (value.Kind == YamlNodeKind.Alias)
            return null;
        bool stillFits =
            HasCustomTag
            || (
                Kind == value.Kind
                && ValueKind == value.ValueKind
                && (IsCollection || SuitsAnyString(Tag) || ValueKind != YamlValueKind.String || Text == value.Text)
            );
        return value.Tag ?? (stillFits && value.details?.Tag is null ? Tag : null);
    }

    private void AbsorbContent(YamlNode value)
    {
        if (Kind != value.Kind)
            Become(value);
        else if (Kind == YamlNodeKind.Scalar)
            AbsorbScalar(value);
        else if (IsCollection)
            AbsorbCollection(value);
        else if (AliasName != value.AliasName || (Resolve() != value.Resolve() && !DeepEquals(this, value)))
            Become(value);
    }

    private void AbsorbScalar(YamlNode value)
    {
        bool isSame =
            ValueKind == value.ValueKind
            && ValueKind switch
            {
                YamlValueKind.Null => true,
                YamlValueKind.Boolean => BooleanValue == value.BooleanValue,
                _ => Text == value.Text && (!IsNumber || IsYaml11 == value.IsYaml11 || DeepEquals(this, value)),
            };
        if (isSame && (!value.IsStyleChosen || value.style == style))
            return;
        bool keepsStyle =
            !value.IsStyleChosen
            && ValueKind == YamlValueKind.String
            && value.ValueKind == YamlValueKind.String
            && style is not (YamlStyle.Any or YamlStyle.Plain)
            && style != value.style;
        if (keepsStyle)
        {
            value.ForgetOrigin();
            value.style = style;
        }

        Become(value);
    }

    private void AbsorbCollection(YamlNode value)
    {
        bool hasOwnText = value.originDocument is not null && value.Origin != Origin;
        if (style == YamlStyle.Block && value.Wraps(Origin))
            Become(value);
        else if (!hasOwnText || (style == YamlStyle.Flow && value.style != YamlStyle.Flow && !IsEmptyCollection))
            Reconciler.Reconcile(this, value);
        else if (HasLinks || value.HasLinks || !Equality.AreEqual(this, value, inOrder: true, bySpelling: true))
            Become(value);
        if (value.IsStyleChosen)
            Style = value.style;
    }

    /// <summary>Whether a child of a new collection is a copy of some text, with the comments inside it.</summary>
    private bool Wraps(Layout.RowRef text)
    {
        foreach (Value child in originDocument is null && text.Exists ? ((Value)this).Children : default)
        {
            if (child.Origin == text)
                return true;
        }

        return false;
    }

    /// <summary>Hands over the children, so that another node can take them without a copy.</summary>
    internal YamlNode[] SurrenderChildren()
    {
        YamlNode[] children = [.. Children];
        foreach (YamlNode child in children)
            child.owner = null;
        return children;
    }
}
