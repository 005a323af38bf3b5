using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Expressions;

/// <summary>The order of values: null, booleans, numbers, strings, sequences, mappings.</summary>
internal static class Ordering
{
    public static IComparer<YamlNode> Comparer { get; } =
        Comparer<YamlNode>.Create((left, right) => Compare(left, right));

    /// <summary>
    /// yq's <c>==</c>: scalars go by their text, so that the versions 1.1 and 1.10 differ. The right one may have
    /// wildcards. An absent value counts as null.
    /// </summary>
    public static bool Matches(Value left, Value right)
    {
        if (IsNothing(left) || IsNothing(right))
            return IsNothing(left) && IsNothing(right);
        (left, right) = (left.Resolve(), right.Resolve());
        if (left.IsCollection || right.IsCollection)
            return Equality.AreEqual(left, right, bySpelling: true);
        string wanted = TextOf(right);
        return wanted.AsSpan().ContainsAny('*', '?') || left.IsYaml11
            ? Patterns.MatchesWildcard(TextOf(left), wanted)
            : left.HasText(wanted);
    }

    /// <summary>The order for <c>&lt;</c> and its kin, or null if one side is null and the other is not.</summary>
    public static int? CompareOperands(Context context, Value left, Value right)
    {
        if (IsNothing(left) || IsNothing(right))
            return Matches(left, right) ? 0 : null;
        if (RankOf(left.ValueKind) != RankOf(right.ValueKind))
            throw left.Error(
                $"cannot compare {left.Describe()} with {right.Describe()}",
                "to_number and to_string change a value's type"
            );
        return Scalars.IsString(left)
            && Moment.Find(context, right.Readable) is { } later
            && Moment.Find(context, left.Readable) is { } earlier
            ? (earlier.Time, earlier.Nanosecond).CompareTo((later.Time, later.Nanosecond))
            : Compare(left, right);
    }

    public static int Compare(Value left, Value right, int depth = 0)
    {
        (left, right) = (left.Resolve(), right.Resolve());
        (YamlValueKind type, YamlValueKind other) = (left.ValueKind, right.ValueKind);
        return type switch
        {
            _ when RankOf(type) != RankOf(other) => RankOf(type).CompareTo(RankOf(other)),
            YamlValueKind.Null => 0,
            YamlValueKind.Boolean => left.BooleanValue.CompareTo(right.BooleanValue),
            YamlValueKind.Integer when other == type => left.IntegerValue.CompareTo(right.IntegerValue),
            YamlValueKind.Integer or YamlValueKind.Float => left.FloatValue.CompareTo(right.FloatValue),
            YamlValueKind.String => CompareText(left, right),
            _ when Equality.AreEqual(left, right) => 0,
            YamlValueKind.Mapping => CompareMappings(left, right, depth + 1),
            _ => CompareLists(left.Children.ToArray(), right.Children.ToArray(), depth + 1),
        };
    }

    /// <summary>Orders by code point, as UTF-8 does. UTF-16 would put an emoji before U+FF01.</summary>
    public static int CompareText(Value left, Value right) => Utf8Of(left).SequenceCompareTo(Utf8Of(right));

    public static int RankOf(YamlValueKind type) => (int)(type == YamlValueKind.Float ? YamlValueKind.Integer : type);

    public static int CompareLists(ReadOnlySpan<Value> left, ReadOnlySpan<Value> right, int depth)
    {
        Limits.CheckDepth(depth);
        for (int index = 0; index < Math.Min(left.Length, right.Length); index++)
        {
            if (Compare(left[index], right[index], depth) is not 0 and int order)
                return order;
        }

        return left.Length.CompareTo(right.Length);
    }

    private static bool IsNothing(Value value) => !value.Exists || value.IsNull;

    private static ReadOnlySpan<byte> Utf8Of(Value key) =>
        key.TryGetBytes(out ReadOnlySpan<byte> bytes) ? bytes : System.Text.Encoding.UTF8.GetBytes(key.KeyText);

    // Whoever asks for YAML 1.1 wants its "yes" to be true.
    private static string TextOf(Value scalar) =>
        scalar is { IsYaml11: true, ValueKind: YamlValueKind.Boolean or YamlValueKind.Integer }
            ? Canonical.Spelling(scalar)
            : scalar.Text;

    // As in jq, the sorted keys decide first, so the order in which they are written does not.
    private static int CompareMappings(Value left, Value right, int depth)
    {
        Entry[] Sorted(Value mapping) =>
            [.. Entries.Of(mapping).Order(Comparer<Entry>.Create((one, other) => Compare(one.Key, other.Key, depth)))];
        int CompareParts(Entry[] ours, Entry[] theirs, Converter<Entry, Value> part) =>
            CompareLists(Array.ConvertAll(ours, part), Array.ConvertAll(theirs, part), depth);
        (Entry[] ours, Entry[] theirs) = (Sorted(left), Sorted(right));
        return CompareParts(ours, theirs, entry => entry.Key) is not 0 and int order
            ? order
            : CompareParts(ours, theirs, entry => entry.Value);
    }
}
