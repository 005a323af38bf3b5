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
        EqualityComparer<YamlNode>.Create((left, right) => AreEqual(left!, right!), Hash);

    /// <summary>Also tells apart floats that differ only in their spelling, as the versions 1.1 and 1.10 do.</summary>
    public static IEqualityComparer<YamlNode> Spelled { get; } =
        EqualityComparer<YamlNode>.Create((left, right) => AreEqual(left!, right!, bySpelling: true), Hash);

    /// <summary>
    /// A hash reads all of a node, while a comparison stops at the first difference and skips equal text. So among a
    /// few nodes it is faster to compare each.
    /// </summary>
    public static IEqualityComparer<YamlNode> ComparerAmong(int count) =>
        count <= MostComparedInTurn ? InTurn : Comparer;

    public static bool AreEqual(YamlNode left, YamlNode right, bool inOrder = false, bool bySpelling = false) =>
        new Equality(inOrder, bySpelling).Compare(left, right, depth: 0);

    /// <summary>
    /// Whether two unedited nodes are the same bytes under the same rules, which settles it without a walk.
    /// </summary>
    public static bool HaveSameText(YamlNode left, YamlNode right, bool evenIfLinked = false)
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

    public static bool HaveSameTag(YamlNode left, YamlNode right) =>
        (left.HasCustomTag ? left.Tag : null) == (right.HasCustomTag ? right.Tag : null);

    /// <summary>The entry of a mapping whose key is equal to another mapping's key.</summary>
    public static YamlNode? FindCounterpart(YamlNode mapping, YamlNode key)
    {
        YamlNode? value = mapping.Find(key.KeyText);
        if (value is not null && value.Key!.ValueKind == key.ValueKind && !key.Resolve().IsCollection)
            return value;

        // 1 and "1" are different keys with the same text; 0x1 and 1 are the same key with different texts.
        return value is null && key.ValueKind == YamlValueKind.String
            ? null
            : mapping.Entries.LastOrDefault(entry => AreEqual(entry.Key, key)).Value;
    }

    private static int Hash(YamlNode node)
    {
        Aliases.CheckExpansion(node);
        return Hash(node, depth: 0);
    }

    private static int Hash(YamlNode node, int depth)
    {
        if (!node.Resolve().IsCollection)
            return node.IsNumber
                ? node.FloatValue.GetHashCode()
                : Canonical.Spelling(node).GetHashCode(StringComparison.Ordinal);
        ReadOnlySpan<YamlNode> children = node.EffectiveChildren;
        int hash = children.Length;
        Limits.CheckDepth(depth);
        for (int index = 0; index < children.Length; index++)
        {
            hash =
                node.ValueKind == YamlValueKind.Sequence
                    ? HashCode.Combine(hash, Hash(children[index], depth + 1))
                    : hash + HashCode.Combine(Hash(children[index], depth + 1), Hash(children[++index], depth + 1));
        }

        return hash;
    }

    private static bool AreEqualScalars(YamlNode left, YamlNode right)
    {
        if (left.ValueKind != right.ValueKind)
            return left.IsNumber
                && right.IsNumber
                && left.FloatValue == right.FloatValue
                && Math.Abs(left.FloatValue) < (1L << 53);
        return left.ValueKind switch
        {
            YamlValueKind.Null => true,
            YamlValueKind.Boolean => left.BooleanValue == right.BooleanValue,
            YamlValueKind.Integer => left.IntegerValue == right.IntegerValue,
            YamlValueKind.Float => left.FloatValue.Equals(right.FloatValue),
            _ => left.Text == right.Text,
        };
    }

    private static bool AreSpelledApart(YamlNode left, YamlNode right) =>
        (left.ValueKind == YamlValueKind.Float || right.ValueKind == YamlValueKind.Float) && left.Text != right.Text;

    private bool Compare(YamlNode left, YamlNode right, int depth)
    {
        (left, right) = (left.Resolve(), right.Resolve());
        if (left == right || HaveSameText(left, right))
            return true;
        if (left.Kind != right.Kind || !HaveSameTag(left, right))
            return false;
        if (!left.IsCollection)
            return AreEqualScalars(left, right) && !(bySpelling && AreSpelledApart(left, right));
        Limits.CheckDepth(depth);
        if ((left.Anchor ?? right.Anchor) is null)
            return CompareChildren(left.EffectiveChildren, right, depth + 1);

        // A pair that is met again while it is being compared is a cycle, which the rest of the pair decides.
        verdicts ??= [];
        return verdicts.TryAdd((left, right), true)
            ? verdicts[(left, right)] = CompareChildren(left.EffectiveChildren, right, depth + 1)
            : verdicts[(left, right)];
    }

    private bool CompareChildren(ReadOnlySpan<YamlNode> children, YamlNode right, int depth)
    {
        ReadOnlySpan<YamlNode> others = right.EffectiveChildren;
        if (children.Length != others.Length)
            return false;
        bool byKey = right.Kind == YamlNodeKind.Mapping && !inOrder;
        for (int index = 0; index < children.Length; index++)
        {
            YamlNode? other = others[index];
            if (byKey)
            {
                other =
                    children[index].ValueKind == other.ValueKind && Compare(children[index], other, depth)
                        ? others[index + 1]
                        : FindCounterpart(right, children[index]);
                index++;
            }

            if (other is null || !Compare(children[index], other, depth))
                return false;
        }

        return true;
    }
}
