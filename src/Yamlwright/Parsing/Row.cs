namespace Yamlwright.Parsing;

/// <summary>
/// One parsed node. A document is a flat array of rows in the order of the text: a collection is followed by its
/// descendants, and a mapping's children alternate between key and value. All offsets are into the source bytes.
/// <code>
/// key:  &amp;anchor !tag "content"  # comment
///    ^  ^            ^        ^
///  Lead Head         Start    End
/// </code>
/// Comments and white space have no rows. They are whatever lies between the spans.
/// </summary>
internal struct Row
{
    public YamlNodeKind Kind;
    public YamlStyle Style;
    public RowTraits Traits;

    /// <summary>
    /// The <c>-</c>, <c>?</c> or <c>:</c> that introduces the node, or the last dash of <c>---</c>; -1 if none.
    /// </summary>
    public int Lead;

    /// <summary>The first of the anchor and the tag; the same as <see cref="Start"/> when there are none.</summary>
    public int Head;

    public int Start;
    public int End;

    /// <summary>
    /// A collection's count of rows, itself included; an alias's target row; a block scalar's indent.
    /// </summary>
    public int Link;

    public readonly bool IsCollection => Kind >= YamlNodeKind.Mapping;

    public readonly bool IsBlockScalar => Style is YamlStyle.Literal or YamlStyle.Folded;

    public readonly bool IsQuoted => Style is YamlStyle.SingleQuoted or YamlStyle.DoubleQuoted;

    public readonly bool IsEmpty => Start == End;

    /// <summary>How many rows to skip to reach the next sibling.</summary>
    public readonly int Extent => IsCollection ? Link : 1;

    /// <summary>Where the entry that this key or item opens starts.</summary>
    public readonly int EntryStart => Lead >= 0 ? Lead : Head;

    public readonly bool Has(RowTraits traits) => (Traits & traits) != 0;
}

[Flags]
internal enum RowTraits : ushort
{
    None = 0,
    Anchor = 1,
    Tag = 2,
    Properties = Anchor | Tag,

    /// <summary>The scalar's value is not just its bytes: it has escapes or several lines.</summary>
    Encoded = 4,

    /// <summary>The mapping is a single pair without braces inside a flow sequence.</summary>
    BarePair = 8,

    /// <summary>The node or a descendant is an alias or has an anchor.</summary>
    Linked = 16,

    /// <summary>
    /// The collection or a descendant has a merge key or a repeated key, so its rows are not its data.
    /// </summary>
    Irregular = 32,

    /// <summary>A later key of the same mapping is equal to this key.</summary>
    Shadowed = 64,

    /// <summary>The key is <c>&lt;&lt;</c>.</summary>
    MergeKey = 128,

    /// <summary>The node is a key of a mapping.</summary>
    Key = 256,

    /// <summary>The node is a key of a flow mapping.</summary>
    FlowKey = 512,
}
