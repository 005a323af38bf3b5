using Yamlwright.Layout;
using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Nodes;

/// <summary>
/// Compares the data of nodes. Safe on alias bombs and cycles: each pair of anchored nodes is compared once.
/// </summary>
internal struct Equality(bool inOrder, bool bySpelling = false)
{
    private const int MostComparedInTurn = 16;

    private static readonly IEqualityComparer<YamlNode> InTurn = EqualityComparer<YamlNode>.Create(
        (left, right) => AreEqual(left!, right!),
        _ => 0
    );

    private Dictionary<(YamlNode, YamlNode), bool>? verdicts;

    public static IEqualityComparer<YamlNode> Comparer { get; } =
        EqualityComparer<YamlNode>.Create((left, right) => AreEqual(left!, right!), node => Hash(node));

    /// <summary>Also tells apart floats that differ only in their spelling, as the versions 1.1 and 1.10 do.</summary>
    public static IEqualityComparer<YamlNode> Spelled { get; } =
        EqualityComparer<YamlNode>.Create(
            (left, right) => AreEqual(left!, right!, bySpelling: true),
            node => Hash(node)
        );

    /// <summary>
    /// A hash reads all of a node, while a comparison stops at the first difference and skips equal text. So among a
    /// few nodes it is faster to compare each.
    /// </summary>
    public static IEqualityComparer<YamlNode> ComparerAmong(int count) =>
        count <= MostComparedInTurn ? InTurn : Comparer;

    public static bool AreEqual(Value left, Value right, bool inOrder = false, bool bySpelling = false) =>
        new Equality(inOrder, bySpelling).Compare(left, right, depth: 0);

    /// <summary>
    /// Whether two unedited nodes are the same bytes under the same rules, which settles it without a walk.
    /// </summary>
    public static bool HaveSameText(Value left, Value right, bool evenIfLinked = false)
    {
        if (left.IsChanged || right.IsChanged)
            return false;
        (RowRef one, RowRef other) = (left.Origin, right.Origin);
        ref readonly Row row = ref one.Row;
        return row.End - row.Head == other.Row.End - other.Row.Head
            && row.Link == other.Row.Link
            && row.Style == other.Row.Style
            && (evenIfLinked || !row.Has(RowTraits.Linked))
            && one.Document.Yaml11 == other.Document.Yaml11
            && (
                one.Document == other.Document || (one.Document.TagHandles is null && other.Document.TagHandles is null)
            )
            && one.Text[row.Head..row.End].SequenceEqual(other.Text[other.Row.Head..other.Row.End])
            && (row.Style != YamlStyle.Block || one.Text.ColumnOf(row.Start) == other.Text.ColumnOf(other.Row.Start))
            && one.EndsInCutOffScalar == other.EndsInCutOffScalar;
    }

    public static bool HaveSameTag(Value left, Value right) =>
        (left.HasCustomTag ? left.Tag : null) == (right.HasCustomTag ? right.Tag : null);

    /// <summary>The value in a mapping whose key is equal to another mapping's key.</summary>
    public static YamlNode? FindCounterpart(YamlNode mapping, YamlNode key) => FindEntryLike(mapping, key).Value.Node;

    /// <summary>The entry of a mapping whose key is equal to another mapping's key.</summary>
    public static Entry FindEntryLike(Value mapping, Value key)
    {
        Entry found = mapping.FindEntry(key.KeyText);
        if (found.Exists && found.Key.ValueKind == key.ValueKind && !key.Resolve().IsCollection)
            return found;

        // 1 and "1" are different keys with the same text; 0x1 and 1 are the same key with different texts.
        if (!found.Exists && key.ValueKind == YamlValueKind.String)
            return default;
        found = default;
        foreach (Entry entry in mapping.Entries)
            found = AreEqual(entry.Key, key) ? entry : found;
        return found;
    }

    /// <summary>A hash that equal data shares.</summary>
    public static int Hash(Value value)
    {
        Aliases.CheckExpansion(value);
        return Hash(value, depth: 0);
    }

    private static int Hash(Value value, int depth)
    {
        value = value.Resolve();
        if (!value.IsCollection)
            return HashScalar(value);
        Limits.CheckDepth(depth);
        int hash = (int)value.Kind;
        foreach (Value item in value.Kind == YamlNodeKind.Sequence ? value.Children : default)
            hash = HashCode.Combine(hash, Hash(item, depth + 1));
        foreach (Entry entry in value.Entries)
            hash += HashCode.Combine(Hash(entry.Key, depth + 1), Hash(entry.Value, depth + 1));
        return hash;
    }

    private static int HashScalar(Value scalar)
    {
        switch (scalar.ValueKind)
        {
            case YamlValueKind.Null:
                return 0;
            case YamlValueKind.Boolean:
                return scalar.BooleanValue ? 1 : 2;
            case YamlValueKind.String:
                var hash = new HashCode();
                hash.AddBytes(scalar.Utf8);
                return hash.ToHashCode();
            default:
                return scalar.FloatValue.GetHashCode();
        }
    }

    private static bool AreEqualScalars(Value left, Value right)
    {
        YamlValueKind type = left.ValueKind;
        if (type != right.ValueKind)
            return left.IsNumber
                && right.IsNumber
                && left.FloatValue == right.FloatValue
                && Math.Abs(left.FloatValue) < (1L << 53);
        return type switch
        {
            YamlValueKind.Null => true,
            YamlValueKind.Boolean => left.BooleanValue == right.BooleanValue,
            YamlValueKind.Integer => left.IntegerValue == right.IntegerValue,
            YamlValueKind.Float => left.FloatValue.Equals(right.FloatValue),
            _ => left.HasTextOf(right),
        };
    }

    private static bool AreSpelledApart(Value left, Value right) =>
        (left.ValueKind == YamlValueKind.Float || right.ValueKind == YamlValueKind.Float) && !left.HasTextOf(right);

    private bool Compare(Value left, Value right, int depth)
    {
        (left, right) = (left.Resolve(), right.Resolve());
        if (left.IsSameAs(right) || HaveSameText(left, right))
            return true;
        if (left.Kind != right.Kind || !HaveSameTag(left, right))
            return false;
        if (!left.IsCollection)
            return AreEqualScalars(left, right) && !(bySpelling && AreSpelledApart(left, right));
        Limits.CheckDepth(depth);
        if ((left.Anchor ?? right.Anchor) is null)
            return CompareChildren(left, right, depth + 1);

        // A pair that is met again while it is being compared is a cycle, which the rest of the pair decides.
        (YamlNode, YamlNode) pair = (left.Node, right.Node);
        verdicts ??= [];
        return verdicts.TryAdd(pair, true) ? verdicts[pair] = CompareChildren(left, right, depth + 1) : verdicts[pair];
    }

    private bool CompareChildren(Value left, Value right, int depth)
    {
        Value.Walk ours = left.EffectiveChildren,
            theirs = right.EffectiveChildren;
        bool byKey = right.Kind == YamlNodeKind.Mapping && !inOrder;
        while (ours.MoveNext())
        {
            if (!theirs.MoveNext())
                return false;
            Value other = theirs.Current;
            if (byKey)
            {
                Value key = ours.Current;
                bool isInStep =
                    HaveSameText(key, other) || (key.ValueKind == other.ValueKind && Compare(key, other, depth));
                _ = ours.MoveNext() && theirs.MoveNext();
                other = isInStep ? theirs.Current : FindEntryLike(right, key).Value;
            }

            if (!other.Exists || !Compare(ours.Current, other, depth))
                return false;
        }

        return !theirs.MoveNext();
    }
}
