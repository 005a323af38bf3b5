using System.Buffers;
using System.Text;
using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Schema.Values;

/// <summary>
/// Values as JSON Schema sees them. Unlike in <see cref="Equality"/>, tags do not count, every key is a string, and
/// numbers are compared exactly.
/// </summary>
internal static class JsonData
{
    private const int MostComparedInTurn = 8;

    public static ReadOnlySpan<byte> NameOf(Value key) =>
        key.TryGetBytes(out ReadOnlySpan<byte> bytes) ? bytes : Encoding.UTF8.GetBytes(key.KeyText);

    public static bool IsTrue(Value flag) =>
        flag.Exists && flag.ValueKind == YamlValueKind.Boolean && flag.Resolve().BooleanValue;

    /// <summary>Null if there is no value, or it is no string.</summary>
    public static string? TextOf(Value value) =>
        value.Exists && value.ValueKind == YamlValueKind.String ? value.Resolve().Text : null;

    public static int CountCodePoints(Value text)
    {
        int count = 0;
        foreach (byte unit in text.Utf8)
            count += (unit & 0xC0) == 0x80 ? 0 : 1;
        return count;
    }

    public static bool AreEqual(Value left, Value right, int depth = 0)
    {
        (left, right) = (left.Resolve(), right.Resolve());
        YamlValueKind kind = left.ValueKind;
        if (kind is YamlValueKind.Integer or YamlValueKind.Float)
            return right.IsNumber && ExactNumber.Of(left) == ExactNumber.Of(right);
        return kind == right.ValueKind
            && kind switch
            {
                YamlValueKind.Null => true,
                YamlValueKind.Boolean => left.BooleanValue == right.BooleanValue,
                YamlValueKind.String => left.HasTextOf(right),
                _ => left.Count == right.Count && HaveEqualChildren(left, right, depth + 1),
            };
    }

    /// <summary>Whether an item repeats an earlier one.</summary>
    /// <param name="sequence">The items.</param>
    /// <param name="keys">If there are any, only the values of these keys of each item count.</param>
    /// <param name="all">Gets every repeat, if it is given.</param>
    public static bool HasRepeats(Value sequence, string[] keys, List<(int Earlier, int Later)>? all = null)
    {
        int count = sequence.Children.Count();
        if (count <= MostComparedInTurn && all is null)
            return HasRepeatsAmongFew(sequence, keys);
        Value[] items = ArrayPool<Value>.Shared.Rent(count);
        long[] order = ArrayPool<long>.Shared.Rent(count);
        int index = 0;
        foreach (Value item in sequence.Children)
            (items[index], order[index]) = (item, ((long)HashIdentity(item, keys) << 32) | (uint)index++);
        bool hasOne = FindRepeats(items, order.AsSpan(0, count), keys, all);
        ArrayPool<long>.Shared.Return(order);
        ArrayPool<Value>.Shared.Return(items, clearArray: true);
        return hasOne;
    }

    // Each number of the order is an item's hash above its index.
    private static bool FindRepeats(Value[] items, Span<long> order, string[] keys, List<(int, int)>? all)
    {
        order.Sort();
        for (int later = 1, first = 0; later < order.Length; later++)
        {
            first = order[later] >> 32 == order[first] >> 32 ? first : later;
            for (int earlier = first; earlier < later; earlier++)
            {
                if (!HaveSameIdentity(items[(int)order[earlier]], items[(int)order[later]], keys))
                    continue;
                if (all is null)
                    return true;
                all.Add(((int)order[earlier], (int)order[later]));
                break;
            }
        }

        return all?.Count > 0;
    }

    private static bool HasRepeatsAmongFew(Value sequence, string[] keys)
    {
        for (Value.Walk items = sequence.Children; items.MoveNext();)
        {
            for (Value.Walk later = items; later.MoveNext();)
            {
                if (HaveSameIdentity(items.Current, later.Current, keys))
                    return true;
            }
        }

        return false;
    }

    private static bool HaveSameIdentity(Value left, Value right, string[] keys)
    {
        foreach (string key in keys)
        {
            (Value one, Value other) = (left.Find(key), right.Find(key));
            if (one.Exists != other.Exists || (one.Exists && !AreEqual(one, other)))
                return false;
        }

        return keys.Length > 0 || AreEqual(left, right);
    }

    private static int HashIdentity(Value item, string[] keys)
    {
        int hash = keys.Length == 0 ? Hash(item, depth: 0) : 0;
        foreach (string key in keys)
            hash = HashCode.Combine(hash, item.Find(key) is { Exists: true } part ? Hash(part, depth: 0) : 0);
        return hash;
    }

    private static bool HaveEqualChildren(Value left, Value right, int depth)
    {
        Limits.CheckDepth(depth - 1);
        Value.Walk ours = left.EffectiveChildren,
            theirs = right.EffectiveChildren;
        while (ours.MoveNext() && theirs.MoveNext())
        {
            Value other = theirs.Current;
            if (left.Kind == YamlNodeKind.Mapping)
            {
                Value key = ours.Current;
                _ = ours.MoveNext() && theirs.MoveNext();
                other = key.HasTextOf(other) ? theirs.Current : right.Find(key.KeyText);
            }

            if (!other.Exists || !AreEqual(ours.Current, other, depth))
                return false;
        }

        return true;
    }

    private static int Hash(Value value, int depth)
    {
        value = value.Resolve();
        if (!value.IsCollection)
            return value.ValueKind switch
            {
                YamlValueKind.Null => 0,
                YamlValueKind.Boolean => value.BooleanValue ? 1 : 2,
                YamlValueKind.String => Hash(value.Utf8),
                _ => ExactNumber.Of(value).GetHashCode(),
            };
        Limits.CheckDepth(depth);
        int hash = (int)value.Kind;
        foreach (Value item in value.Kind == YamlNodeKind.Sequence ? value.Children : default)
            hash = HashCode.Combine(hash, Hash(item, depth + 1));
        foreach (Entry entry in value.Entries)
            hash += HashCode.Combine(Hash(NameOf(entry.Key)), Hash(entry.Value, depth + 1));
        return hash;
    }

    private static int Hash(ReadOnlySpan<byte> text)
    {
        var hash = new HashCode();
        hash.AddBytes(text);
        return hash.ToHashCode();
    }
}
