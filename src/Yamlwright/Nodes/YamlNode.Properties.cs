using Yamlwright.Nodes;
using Yamlwright.Parsing;

namespace Yamlwright;

// Anchors, tags and styles.
public sealed partial class YamlNode
{
    /// <summary>The anchor's name, without its <c>&amp;</c>. Aliases follow a change of name.</summary>
    public string? Anchor
    {
        get => details?.Anchor is { } set ? NullIfEmpty(set) : originDocument?.AnchorOf(Origin.Row);
        set
        {
            if (NullIfEmpty(value) == Anchor)
                return;
            if (!string.IsNullOrEmpty(value) && (Kind == YamlNodeKind.Alias || !Tags.IsAnchorName(value)))
                throw Error(
                    Kind == YamlNodeKind.Alias
                        ? "an alias cannot have an anchor"
                        : $"\"{value}\" cannot be an anchor's name",
                    "a name has no spaces, commas or brackets"
                );
            Edit().Anchor = value ?? "";
        }
    }

    /// <summary>
    /// The explicit tag, such as <c>!Ref</c> or <c>!!set</c>, spelled so that it needs no <c>%TAG</c> line.
    /// </summary>
    public string? Tag
    {
        get => details?.Tag is { } set ? NullIfEmpty(set) : TagAt(Origin);
        set
        {
            string? tag = string.IsNullOrEmpty(value)
                ? null
                : Tags.Shorten(Tags.IsWellFormed(value) ? Tags.Expand(value, handles: null) : value);
            if (tag == Tag)
                return;
            if (Kind == YamlNodeKind.Alias)
                throw Error("an alias cannot have a tag");
            if (Kind == YamlNodeKind.Scalar)
                scalarType = TypeUnder(tag);
            Edit().Tag = tag ?? "";
        }
    }

    /// <summary>
    /// How the node is written. A style that cannot hold the value in its place gives way to one that can.
    /// Quoting a number, a boolean or null makes it a string.
    /// </summary>
    public YamlStyle Style
    {
        get => style;
        set
        {
            bool suitsCollections = value is YamlStyle.Block or YamlStyle.Flow;
            if (Kind == YamlNodeKind.Alias || (value != YamlStyle.Any && suitsCollections != IsCollection))
                throw Error($"{(Kind == YamlNodeKind.Alias ? "an alias" : Describe())} cannot have the style {value}");
            state |= NodeState.StyleChosen;
            if (value == style)
                return;
            if (!IsCollection)
                RestyleScalar(value);
            style = value;
            MarkChanged();
        }
    }

    internal bool IsStyleChosen => (state & NodeState.StyleChosen) != 0;

    /// <summary>Whether the tag is not the one that the node's text was parsed under.</summary>
    internal bool IsRetagged => details?.Tag is not null && Tag != TagAt(Origin);

    internal bool HasCustomTag => ((Value)this).HasCustomTag;

    /// <summary>The name after an alias's <c>*</c>.</summary>
    internal string AliasName => Resolve().Anchor ?? originDocument?.AliasNameOf(Origin.Row) ?? "alias";

    internal static string? TagAt(Layout.RowRef origin) =>
        origin.Document?.TagOf(origin.Row) is { } written ? Tags.Shorten(origin.Document.ExpandTag(written)) : null;

    private static string? NullIfEmpty(string? text) => text is "" ? null : text;

    private void RestyleScalar(YamlStyle value)
    {
        bool becomesString = value is not (YamlStyle.Any or YamlStyle.Plain) && (Tag is null || HasCustomTag);
        ForgetOrigin();
        scalarType = becomesString ? YamlValueKind.String : scalarType;
    }

    private YamlValueKind TypeUnder(string? tag)
    {
        if (tag is not null && ScalarTypes.OfTag(Tags.Expand(tag, handles: null), Text, IsYaml11) is { } forced)
            return forced;
        return style == YamlStyle.Any ? ValueKind
            : style == YamlStyle.Plain ? ScalarTypes.OfPlain(Text, IsYaml11)
            : YamlValueKind.String;
    }

    private NodeDetails Edit()
    {
        MarkChanged();
        return details ??= new NodeDetails();
    }

    /// <summary>Takes what is still read from the source into the node itself, and lets go of the source.</summary>
    internal void ForgetOrigin()
    {
        if (originDocument is null)
            return;
        if (Kind == YamlNodeKind.Scalar)
            (payload, scalarType) = (IsYaml11 ? Canonical.Spelling(this) : Text, ValueKind);
        else if (IsCollection)
            _ = List;
        if (Origin.Row.Has(RowTraits.Properties))
            (Edit().Anchor, Edit().Tag) = (Anchor ?? "", Tag ?? "");
        originDocument = null;
        MarkChanged();
    }
}
