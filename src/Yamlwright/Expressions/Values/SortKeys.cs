using System.Buffers.Binary;
using System.Runtime.InteropServices;
using Yamlwright.Nodes;

namespace Yamlwright.Expressions;

/// <summary>The keys by which each of some items is sorted: none, one or several for each.</summary>
internal sealed class SortKeys(Context context, int itemCount, bool outlastsEdits) : Sink
{
    private readonly List<Value> keys = new(itemCount);
    private readonly List<int> starts = new(itemCount + 1) { 0 };

    /// <summary>Whether each key goes by its text alone, as those of a mapping do.</summary>
    public bool AreNames { get; init; }

    public override void Add(Value value)
    {
        Count++;
        keys.Add(outlastsEdits ? value.Node : value);
    }

    /// <summary>Says that the keys so far were those of one item.</summary>
    public void EndItem() => starts.Add(keys.Count);

    public Span<Value> Of(int item) => CollectionsMarshal.AsSpan(keys)[starts[item]..starts[item + 1]];

    /// <summary>The items' numbers in order. Equals keep theirs.</summary>
    public int[] Order()
    {
        for (int column = 0; !AreNames && ReadDates(column);)
            column++;
        var ranks = new Rank[itemCount];
        for (int item = 0; item < itemCount; item++)
            ranks[item] = Rank.Of(Of(item), item, AreNames);
        Array.Sort(ranks);
        for (int start = 0, end; start < itemCount; start = end)
        {
            bool isSettled = true;
            for (end = start; end < itemCount && ranks[end].Ties(ranks[start]); end++)
                isSettled &= ranks[end].IsWhole;
            if (!isSettled && end - start > 1)
                ranks.AsSpan(start..end).Sort(CompareInFull);
        }

        return Array.ConvertAll(ranks, rank => rank.Item);
    }

    private int CompareInFull(Rank left, Rank right)
    {
        int order = AreNames
            ? Ordering.CompareText(Of(left.Item)[0], Of(right.Item)[0])
            : Ordering.CompareLists(Of(left.Item), Of(right.Item), depth: 0);
        return order != 0 ? order : left.Item - right.Item;
    }

    /// <summary>
    /// Turns a column whose strings are all dates into numbers; a mixture has no consistent order. Tells whether any
    /// item has that column.
    /// </summary>
    private bool ReadDates(int column)
    {
        List<(int Item, Moment Moment)> dates = [];
        bool hasColumn = false;
        for (int item = 0; item < itemCount; item++)
        {
            if (Of(item).Length <= column)
                continue;
            hasColumn = true;
            if (!Scalars.IsString(Of(item)[column]))
                continue;
            if (Moment.Find(context, Of(item)[column].Readable) is not { } moment)
                return true;
            dates.Add((item, moment));
        }

        foreach ((int item, Moment moment) in dates)
            Of(item)[column] = (YamlNode)((moment.Time.UtcTicks * 100m) + (moment.Nanosecond % 100));
        return hasColumn;
    }

    /// <summary>
    /// The start of an item's first key, as two numbers that order as it does. Sorting these touches no text.
    /// </summary>
    /// <param name="High">The key's type, then its first bytes.</param>
    /// <param name="Low">Its next bytes, or a number's value.</param>
    /// <param name="Item">The item.</param>
    /// <param name="IsWhole">Whether the numbers hold all of all its keys.</param>
    private readonly record struct Rank(ulong High, ulong Low, int Item, bool IsWhole) : IComparable<Rank>
    {
        private const long LargestExact = 1L << 53;

        public static Rank Of(ReadOnlySpan<Value> keys, int item, bool isName)
        {
            if (keys.IsEmpty)
                return new Rank(0, 0, item, IsWhole: true);
            Value key = keys[0].Resolve();
            YamlValueKind type = isName ? YamlValueKind.String : key.ValueKind;
            Span<byte> bytes = stackalloc byte[16];
            bytes.Clear();
            bytes[0] = (byte)(Ordering.RankOf(type) + 1);
            bool isWhole = type switch
            {
                YamlValueKind.Null => true,
                YamlValueKind.Boolean => WriteNumber(key.BooleanValue ? 1 : 0, bytes),
                YamlValueKind.Integer or YamlValueKind.Float => WriteNumber(key.FloatValue, bytes),
                YamlValueKind.String => WriteText(Ordering.Utf8Of(key), bytes[1..]),
                _ => false,
            };
            return new Rank(
                BinaryPrimitives.ReadUInt64BigEndian(bytes),
                BinaryPrimitives.ReadUInt64BigEndian(bytes[8..]),
                item,
                isWhole && keys.Length == 1
            );
        }

        public bool Ties(Rank other) => High == other.High && Low == other.Low;

        public int CompareTo(Rank other)
        {
            if (High != other.High)
                return High < other.High ? -1 : 1;
            return Low == other.Low ? Item - other.Item : Low.CompareTo(other.Low);
        }

        private static bool WriteText(ReadOnlySpan<byte> text, Span<byte> bytes)
        {
            text[..Math.Min(text.Length, bytes.Length)].CopyTo(bytes);
            return text.Length <= bytes.Length && !text.EndsWith((byte)0);
        }

        // With these bits flipped a double orders as an unsigned integer does. Adding zero makes -0 into 0.
        private static bool WriteNumber(double number, Span<byte> bytes)
        {
            long bits = BitConverter.DoubleToInt64Bits(number + 0.0);
            BinaryPrimitives.WriteInt64BigEndian(
                bytes[8..],
                double.IsNaN(number) ? 0 : bits ^ ((bits >> 63) | long.MinValue)
            );
            return Math.Abs(number) < LargestExact;
        }
    }
}
