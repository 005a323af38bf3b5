using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Expressions;

/// <summary>The order of values: null, booleans, numbers, strings, sequences, mappings.</summary>
internal static class Ordering
{
    /// <summary>yq's <c>==</c>: scalars go by their text, and the right one may have wildcards.</summary>
    public static bool Matches(YamlNode? left, YamlNode? right)
    {
        if (left is null or { IsNull: true } || right is null or { IsNull: true })
            return left is null or { IsNull: true } && right is null or { IsNull: true };
        (left, right) = (left.Resolve(), right.Resolve());
        if (left.IsCollection || right.IsCollection)
            return Equality.AreEqual(left, right);
        if (Scalars.IsString(left) || Scalars.IsString(right))
            return Patterns.MatchesWildcard(left.Text, right.Text);
        return Rank(left) == Rank(right) && Compare(left, right) == 0;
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
            ? earlier.Time.CompareTo(later.Time)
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
            YamlValueKind.String => string.CompareOrdinal(left.Text, right.Text),
            _ when YamlNode.DeepEquals(left, right) => 0,
            _ => CompareLists(left.EffectiveChildren, right.EffectiveChildren, depth + 1),
        };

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
            row[column] = Moment.Find(context, row[column])!.Value.Time.UtcTicks;
    }
}
