using Yamlwright.Layout;
using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Writing;

/// <summary>
/// Puts back the loose lines between the entries of an edited block collection. A gap keeps its position among the
/// entries that remain, whatever their new order, and a new entry comes before the gap that it lands in. Entries are
/// named by their present number; an "original" is the number that one had when it was parsed.
/// </summary>
internal sealed class GapWriter
{
    private const int IsNew = -1;

    private readonly LineWriter output;
    private readonly RowRef collection;
    private readonly int[] originalRows;
    private readonly int[] originalOf;
    private readonly bool[] isKept;
    private readonly int column;
    private readonly int shift;
    private readonly bool isReordered;

    /// <summary>Whether it is known that every entry starts where the one before it ends.</summary>
    private readonly bool hasNoGaps;
    private int next;

    public GapWriter(LineWriter output, Value node, int column)
    {
        (this.output, this.column, collection) = (output, column, node.Origin);
        originalRows = collection.EntryRows();
        isKept = new bool[originalRows.Length];
        shift = column - collection.Text.ColumnOf(collection.Row.Start);
        int width = node.Kind == YamlNodeKind.Mapping ? 2 : 1;
        Value.Walk children = node.Children;
        originalOf = new int[children.Count() / width];
        for (int entry = 0, latest = -1; children.MoveNext(); entry++)
        {
            int original = originalOf[entry] = Claim(children.Current, likely: latest + 1);
            isReordered |= original != IsNew && original < latest;
            latest = original == IsNew ? latest : original;
            _ = width == 2 && children.MoveNext();
        }

        // One pass in the order of the text is far cheaper than a look at each gap in the new order.
        hasNoGaps = isReordered && Enumerable.Range(0, originalRows.Length).All(original => GapAfter(original).IsEmpty);
    }

    /// <summary>Whether an entry follows the one before it as in the source, so that one copy takes both.</summary>
    public bool Continues(int entry, RowRef previous, RowRef slot) =>
        originalOf[entry] == IsNew && originalOf[entry - 1] == IsNew
            ? previous.EntryValue.Next == slot && AreTouching(previous, slot)
            : !isReordered && originalOf[entry] > 0 && originalOf[entry - 1] == originalOf[entry] - 1;

    /// <summary>Counts the gap before an entry as written, since it is copied with the entries round it.</summary>
    public void Skip(int entry) => next += originalOf[entry] == IsNew ? 0 : 1;

    /// <summary>Writes the gaps that stand before an entry.</summary>
    public void Before(int entry)
    {
        if (originalOf[entry] == IsNew)
            return;
        while (!isKept[next])
            WriteGap(next++);
        WriteGap(next++);
    }

    /// <summary>Comments indented under an entry are about that entry, so they follow it to a new position.</summary>
    public void After(int entry)
    {
        if (isReordered && originalOf[entry] is not IsNew and int original)
            output.CopyGap(collection.Document.Source, GapAfter(original)[..IndentedLength(original)], shift);
    }

    public void Finish()
    {
        bool isAnyKept = next > 0;
        for (; next < originalRows.Length; next++)
        {
            if (isAnyKept || (next > 0 && GapAfter(next - 1).HasComment()))
                WriteGap(next);
        }
    }

    private static bool AreTouching(RowRef previous, RowRef slot) =>
        slot.Row.EntryStart - previous.EntryValue.LinesEnd == previous.EntryColumn
        && slot.Text[previous.EntryValue.LinesEnd..slot.Row.EntryStart].IndexOfAnyExcept((byte)' ') < 0;

    /// <summary>The original that a key or an item is, unless an earlier copy of it has been taken for that.</summary>
    private int Claim(Value opener, int likely)
    {
        RowRef slot = opener.Slot;
        if (slot.Document != collection.Document)
            return IsNew;
        int original =
            likely < originalRows.Length && originalRows[likely] == slot.Index
                ? likely
                : originalRows.AsSpan().BinarySearch(slot.Index);
        if (original < 0 || isKept[original])
            return IsNew;
        isKept[original] = true;
        return original;
    }

    private void WriteGap(int before)
    {
        if (before > 0)
        {
            int moved = isReordered && isKept[before - 1] ? IndentedLength(before - 1) : 0;
            output.CopyGap(collection.Document.Source, GapAfter(before - 1)[moved..], shift);
        }

        if (!isKept[before])
            output.NoteRemoval(column);
    }

    private ReadOnlySpan<byte> GapAfter(int original)
    {
        if (hasNoGaps || original + 1 == originalRows.Length)
            return default;
        int start = new RowRef(collection.Document, originalRows[original]).EntryValue.LinesEnd;
        return collection.Text[start..new RowRef(collection.Document, originalRows[original + 1]).HeadStart()];
    }

    private int IndentedLength(int original)
    {
        ReadOnlySpan<byte> gap = GapAfter(original);
        int length = 0;
        while (gap.IsCommentLine(length) && gap[length..].LeadingSpaces() > column - shift)
            length = gap.NextLine(length);
        return length;
    }
}
