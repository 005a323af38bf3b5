using System.Numerics;
using System.Runtime.CompilerServices;
using Yamlwright.Layout;
using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Nodes;

/// <summary>
/// A node, or a row below one for which no node has been made. It reads the same either way, and reading allocates
/// nothing but the strings that are asked for. A row is good only until its tree is edited: to edit it, or to hold it
/// across an edit, take its <see cref="Node"/> first. The default value stands for "none".
/// </summary>
internal readonly partial struct Value
{
    /// <summary>The node; for a row, the list that has the row or an ancestor of it at <see cref="child"/>.</summary>
    private readonly object source;
    private readonly int child;
    private readonly int row;

    public Value(ChildList list, int child, int row) => (source, this.child, this.row) = (list, child, row);

    private Value(YamlNode node) => source = node;

    public bool Exists => source is not null;

    public bool IsRow => row > 0;

    /// <summary>The tree's own node, which is made now if need be, with its ancestors.</summary>
    public YamlNode Node => IsRow ? List.Make(child).MakeDescendant(row) : AsNode;

    /// <summary>The node, if this is not a row.</summary>
    public YamlNode? MadeNode => IsRow ? null : AsNode;

    /// <summary>The node itself, or for a row the nearest node above it that it was reached from.</summary>
    public YamlNode Holder => IsRow ? List.Owner : AsNode;

    /// <inheritdoc cref="YamlNode.Origin"/>
    public RowRef Origin => IsRow ? new RowRef(List.Document!, row) : AsNode.Origin;

    /// <inheritdoc cref="YamlNode.Slot"/>
    public RowRef Slot => IsRow ? new RowRef(List.Document!, row) : AsNode.Slot;

    /// <summary>What the aliases in a row name.</summary>
    public AnchorTable? Anchors => IsRow ? List.Anchors : AsNode.Anchors;

    public YamlNodeKind Kind => IsRow ? Row.Kind : AsNode.Kind;

    public YamlStyle Style => IsRow ? Row.Style : AsNode.Style;

    public YamlValueKind ValueKind =>
        !IsRow
            ? AsNode.ValueKind
            : Row.Kind switch
            {
                YamlNodeKind.Scalar => List.Document!.TypeOf(Row),
                YamlNodeKind.Mapping => YamlValueKind.Mapping,
                YamlNodeKind.Sequence => YamlValueKind.Sequence,
                _ => Resolve().ValueKind,
            };

    public bool IsCollection => Kind >= YamlNodeKind.Mapping;

    public bool IsNull => ValueKind == YamlValueKind.Null;

    public bool IsNumber => ValueKind is YamlValueKind.Integer or YamlValueKind.Float;

    public bool IsChanged => !IsRow && AsNode.IsChanged;

    /// <inheritdoc cref="YamlNode.IsPlainRows"/>
    public bool IsPlainRows => IsRow ? !Row.Has(RowTraits.Linked | RowTraits.Irregular) : AsNode.IsPlainRows;

    /// <summary>False only if there is surely no alias and no anchor in it. Takes no walk.</summary>
    public bool MayHaveLinks => IsChanged || Origin.Row.Has(RowTraits.Linked);

    public bool IsMergeKey => IsRow ? Row.Has(RowTraits.MergeKey) : AsNode.IsMergeKey;

    public bool IsShadowed => IsRow ? Row.Has(RowTraits.Shadowed) : AsNode.IsShadowed;

    public bool IsYaml11 => IsRow ? Resolve().Origin.Document?.Yaml11 ?? false : AsNode.IsYaml11;

    public bool IsTimestamp =>
        IsRow ? Row.Style == YamlStyle.Plain && ScalarTypes.IsTimestamp(Origin.Content) : AsNode.IsTimestamp;

    /// <summary>An anchored row always has its node.</summary>
    public string? Anchor => MadeNode?.Anchor;

    public string? Tag => IsRow ? (Row.Has(RowTraits.Tag) ? YamlNode.TagAt(Origin) : null) : AsNode.Tag;

    public bool HasCustomTag => Tag is { } tag && !tag.StartsWith("!!", StringComparison.Ordinal) && tag != "!";

    /// <inheritdoc cref="YamlNode.Text"/>
    public string Text => IsRow && Row.Kind == YamlNodeKind.Scalar ? List.Document!.StringOf(Row) : Readable.Text;

    /// <inheritdoc cref="YamlNode.KeyText"/>
    public string KeyText => Kind == YamlNodeKind.Scalar ? Text : Readable.KeyText;

    /// <summary>A scalar's value in UTF-8.</summary>
    public ReadOnlySpan<byte> Utf8 =>
        TryGetBytes(out ReadOnlySpan<byte> bytes) ? bytes : System.Text.Encoding.UTF8.GetBytes(Text);

    public bool BooleanValue =>
        TryGetBytes(out ReadOnlySpan<byte> bytes) && bytes is [(byte)'t' or (byte)'f', ..]
            ? bytes[0] == 't'
            : ScalarTypes.IsTrue(Text);

    public BigInteger IntegerValue => TryGetSmallInteger(out long small) ? small : Numbers.ParseInteger(Text, IsYaml11);

    public double FloatValue
    {
        get
        {
            if (ValueKind == YamlValueKind.Integer)
                return TryGetSmallInteger(out long small) ? small : (double)IntegerValue;
            return TryGetBytes(out ReadOnlySpan<byte> bytes) && Decimals.TryParse(bytes, out double simple)
                ? simple
                : Numbers.ParseFloat(Text, IsYaml11);
        }
    }

    private YamlNode AsNode => Unsafe.As<YamlNode>(source);

    private ChildList List => Unsafe.As<ChildList>(source);

    private ref readonly Row Row => ref List.Document!.Rows[row];

    /// <summary>A node that answers as this does, for the rare questions. The tree does not keep it.</summary>
    public YamlNode Readable => IsRow ? Copy() : AsNode;

    public static implicit operator Value(YamlNode? node) => new(node!);

    /// <summary>What an alias stands for; anything else stands for itself.</summary>
    public Value Resolve() =>
        !IsRow ? AsNode.Resolve()
        : Row.Kind == YamlNodeKind.Alias ? List.Anchors![Row.Link].Resolve()
        : this;

    /// <inheritdoc cref="YamlNode.Copy()"/>
    public YamlNode Copy() => IsRow ? new YamlNode(Origin, owner: null, List.Anchors).Unshadowed() : AsNode.Copy();

    /// <summary>A collection's layout, comments and properties round other children.</summary>
    public YamlNode CopyWith(ReadOnlySpan<Value> children) => Resolve().Readable.CopyWith(children);

    /// <summary>A collection's layout, comments and properties, with room for children.</summary>
    public YamlNode EmptyCopy(int capacity) => Resolve().Readable.EmptyCopy(capacity);

    /// <summary>As <see cref="Node"/>, but if an edit has moved the row since, the nearest node that is left.</summary>
    public YamlNode Locate()
    {
        if (!IsRow || !List.Holds(child, row))
            return Holder;
        YamlNode node = List.Make(child);
        while (
            node.Slot.Index != row && node is { IsCollection: true, List.IsAsParsed: true } && node.Origin == node.Slot
        )
            node = node.List.MakeHolderOf(row);
        return node;
    }

    /// <inheritdoc cref="YamlNode.IsUntouchedAt"/>
    public bool IsUntouchedAt(RowRef place) =>
        IsRow ? row == place.Index && List.Document == place.Document : AsNode.IsUntouchedAt(place);

    /// <summary>Whether two values are the same place of the same tree.</summary>
    public bool IsSameAs(Value other) => source == other.source && child == other.child && row == other.row;

    /// <summary>A scalar's value in UTF-8, if that is just its bytes in the source.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryGetBytes(out ReadOnlySpan<byte> bytes)
    {
        RowRef origin = Origin;
        bool isBare =
            origin.Exists
            && origin.Row.Kind == YamlNodeKind.Scalar
            && !origin.Row.Has(RowTraits.Encoded)
            && !origin.Document.Source.HasStrayBytes;
        bytes = isBare ? origin.Document.BareValueOf(origin.Row) : default;
        return isBare;
    }

    /// <inheritdoc cref="YamlNode.Utf8Text"/>
    public ReadOnlySpan<byte> Utf8Text(ByteBuffer scratch) =>
        TryGetBytes(out ReadOnlySpan<byte> bytes) ? bytes : Readable.Resolve().Utf8Text(scratch);

    /// <summary>Whether this is the <see cref="KeyText"/>. Mostly no string is made to find out.</summary>
    public bool HasText(string text)
    {
        if (!TryGetBytes(out ReadOnlySpan<byte> bytes))
            return KeyText == text;
        if (bytes.Length == text.Length)
            return System.Text.Ascii.Equals(bytes, text);
        return bytes.Length > text.Length && !System.Text.Ascii.IsValid(text) && KeyText == text;
    }

    /// <summary>Whether two values have the same <see cref="KeyText"/>.</summary>
    public bool HasTextOf(Value other) =>
        TryGetBytes(out ReadOnlySpan<byte> one) && other.TryGetBytes(out ReadOnlySpan<byte> two)
            ? one.SequenceEqual(two)
            : KeyText == other.KeyText;

    /// <summary>An integer's value, if it is plain decimal digits, and few enough that two can be added.</summary>
    public bool TryGetSmallInteger(out long value) =>
        TryGetBytes(out ReadOnlySpan<byte> bytes)
            ? Decimals.TryParseSmall(bytes, out value)
            : Decimals.TryParseSmall(Text.AsSpan(), out value);

    public string Describe() => Readable.Describe();

    public YamlException Error(string message, string? hint = null) => Readable.Error(message, hint);
}
