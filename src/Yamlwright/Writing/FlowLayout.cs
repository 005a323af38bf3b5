using Yamlwright.Layout;
using Yamlwright.Text;

namespace Yamlwright.Writing;

/// <summary>
/// The punctuation, spacing and comments of a parsed flow collection, shared out among its entries:
/// <code>[ Opening (Before entry BeforeComma , After)* Closing ]</code>
/// <c>After</c> is the rest of the entry's line and <c>Before</c> starts with the line break, so an entry's comments
/// stay with it when its neighbours change.
/// </summary>
internal sealed class FlowLayout
{
    private readonly RowRef collection;
    private readonly List<int> rows;
    private readonly Entry[] entries;

    public FlowLayout(RowRef collection)
    {
        this.collection = collection;
        rows = [.. collection.EntryRows()];
        entries = new Entry[rows.Count];
        (Opening, Range next) = SplitAtLineEnd(collection.Row.Start + 1, StartOf(0));
        for (int index = 0; index < entries.Length; index++)
        {
            int end = At(index).EntryValue.Row.End,
                comma = collection.Text.FindIndicator(',', end, StartOf(index + 1));
            Range before = next;
            (Range after, next) = SplitAtLineEnd(comma < 0 ? end : comma + 1, StartOf(index + 1));
            entries[index] = new Entry(before, end..Math.Max(end, comma), after);
            HasTrailingComma = comma >= 0;
        }

        Closing = next;
    }

    public Range Opening { get; }

    public Range Closing { get; }

    public bool HasTrailingComma { get; }

    public int Count => entries.Length;

    public bool IsOneALine => entries.Length > 0 && collection.Text[entries[^1].Before].HasBreak();

    public Entry this[int index] => entries[index];

    public RowRef At(int index) => new(collection.Document, rows[index]);

    public int IndexOf(RowRef slot) => slot.Document == collection.Document ? rows.BinarySearch(slot.Index) : -1;

    /// <summary>The white space that an entry gets at this position when it has none of its own that fits.</summary>
    public ReadOnlySpan<byte> DefaultBefore(bool isFirst, ReadOnlySpan<byte> oneLineSeparator)
    {
        ReadOnlySpan<byte> example = entries.Length == 0 ? default : collection.Text[entries[isFirst ? 0 : ^1].Before];
        if (!example.HasBreak())
            return isFirst || entries.Length > 1 ? example : oneLineSeparator;
        return example[(example.StartOfLine(example.Length) - (example.TrimEnd(" \t"u8).EndsWith("\r\n"u8) ? 2 : 1))..];
    }

    private int StartOf(int index) => index < rows.Count ? At(index).Row.EntryStart : collection.Row.End - 1;

    private (Range Line, Range Below) SplitAtLineEnd(int start, int end)
    {
        int lineEnd = collection.Text[..end].EndOfLine(start);
        return lineEnd < end ? (start..lineEnd, lineEnd..end) : (start..start, start..end);
    }

    public readonly record struct Entry(Range Before, Range BeforeComma, Range After);
}
