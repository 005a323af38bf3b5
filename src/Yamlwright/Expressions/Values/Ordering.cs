using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Expressions;

/// <summary>The order of values: null, booleans, numbers, strings, sequences, mappings.</summary>
internal static class Ordering
{
    public static IComparer<YamlNode> Comparer { get; } = Comparer<YamlNode>.Create((left, right) => Compare(left, right));

    /// <summary>
    /// yq's <c>==</c>: scalars go by their text, so that the versions 1.1 and 1.10 differ. The right one may
    /// have wildcards.
    /// </summary>
    public static bool Matches(YamlNode? left, YamlNode? right)
    {
        if (left is null or { IsNull: true } || right is null or { IsNull: true })
            return left is null or { IsNull: true } && right is null or { IsNull: true };
        (left, right) = (left.Resolve(), right.Resolve());
        if (left.IsCollection || right.IsCollection)
            return Equality.Spelled.Equals(left, right);
        return Patterns.MatchesWildcard(TextOf(left), TextOf(right));
    }

    /// <summary>The order for <c>&lt;</c> and its kin, or null if one side is null and the other is not.</summary>
    public static int? CompareOperands(Context context, YamlNode? left, YamlNode? right)
    {
        if (left is null or { IsNull: true } || right is null or { IsNull: true })
            return Matches(left, right) ? 0 : null;
        if (Rank(left) != Rank(right))
            throw left.Error(
                $"cannot compare {left.Describe()} with {right.Describe()}",
                "to_number and to_string change a value's type"
            );
        return Moment.Find(context, left) is { } earlier && Moment.Find(context, right) is { } later
            ? (earlier.Time, earlier.Nanosecond).CompareTo((later.Time, later.Nanosecond))
            : Compare(left, right);
    }

    /// <summary>Sorts by lists of keys, keeping the order of equals.</summary>
    public static YamlNode[] Sort(Context context, YamlNode[] nodes, Func<YamlNode, YamlNode[]> keysOf)
    {
        YamlNode[][] keys = [.. nodes.Select(keysOf)];
        for (int column = 0; column < keys.Select(row => row.Length).DefaultIfEmpty().Max(); column++)
            ReadDates(context, [.. keys.Where(row => row.Length > column)], column);
        var order = Comparer<YamlNode[]>.Create((left, right) => CompareLists(left, right, depth: 0));
        return [.. nodes.Index().OrderBy(entry => keys[entry.Index], order).Select(entry => entry.Item)];
    }

    public static int Compare(YamlNode left, YamlNode right, int depth = 0) =>
        left.ValueKind switch
        {
            _ when Rank(left) != Rank(right) => Rank(left).CompareTo(Rank(right)),
            YamlValueKind.Null => 0,
            YamlValueKind.Boolean => left.BooleanValue.CompareTo(right.BooleanValue),
            YamlValueKind.Integer when right.ValueKind == YamlValueKind.Integer => left.IntegerValue.CompareTo(
                right.IntegerValue
            ),
            YamlValueKind.Integer or YamlValueKind.Float => left.FloatValue.CompareTo(right.FloatValue),
            YamlValueKind.String => CompareText(left.Text, right.Text),
            _ when YamlNode.DeepEquals(left, right) => 0,
            YamlValueKind.Mapping => CompareLists(KeysThenValues(left), KeysThenValues(right), depth + 1),
            _ => CompareLists(left.EffectiveChildren, right.EffectiveChildren, depth + 1),
        };

    /// <summary>Orders by code point, as UTF-8 does. UTF-16 would put an emoji before U+FF01.</summary>
    public static int CompareText(ReadOnlySpan<char> left, ReadOnlySpan<char> right)
    {
        static int Weight(char unit) => char.IsSurrogate(unit) ? unit + char.MaxValue : unit;
        int same = left.CommonPrefixLength(right);
        return same < left.Length && same < right.Length
            ? Weight(left[same]) - Weight(right[same])
            : left.Length - right.Length;
    }

    // As in jq, the sorted keys decide first, so the order in which they are written does not.
    private static YamlNode[] KeysThenValues(YamlNode mapping)
    {
        KeyValuePair<YamlNode, YamlNode>[] entries = [.. mapping.Entries.OrderBy(entry => entry.Key, Comparer)];
        return [YamlNode.CreateSequence(entries.Select(entry => entry.Key)), .. entries.Select(entry => entry.Value)];
    }

    // Whoever asks for YAML 1.1 wants its "yes" to be true.
    private static string TextOf(YamlNode scalar) =>
        scalar is { IsYaml11: true, ValueKind: YamlValueKind.Boolean or YamlValueKind.Integer }
            ? Canonical.Spelling(scalar)
            : scalar.Text;

    private static int Rank(YamlNode node) => (int)(node.IsNumber ? YamlValueKind.Integer : node.ValueKind);

    private static int CompareLists(ReadOnlySpan<YamlNode> left, ReadOnlySpan<YamlNode> right, int depth)
    {
        Limits.CheckDepth(depth);
        for (int index = 0; index < Math.Min(left.Length, right.Length); index++)
        {
            if (Compare(left[index], right[index], depth) is not 0 and int order)
                return order;
        }

        return left.Length.CompareTo(right.Length);
    }

    // Only a column whose strings are all dates is sorted as dates; a mixture has no consistent order.
    private static void ReadDates(Context context, YamlNode[][] rows, int column)
    {
        YamlNode[][] texts = [.. rows.Where(row => Scalars.IsString(row[column]))];
        if (!texts.All(row => Moment.Find(context, row[column]) is not null))
            return;
        foreach (YamlNode[] row in texts)
        {
            Moment moment = Moment.Find(context, row[column])!.Value;
            row[column] = (moment.Time.UtcTicks * 100m) + (moment.Nanosecond % 100);
        }
    }
}
