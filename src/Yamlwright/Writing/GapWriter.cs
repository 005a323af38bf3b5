using Yamlwright.Layout;
using Yamlwright.Text;

namespace Yamlwright.Writing;

/// <summary>
/// Puts back the loose lines between the entries of an edited block collection. A gap keeps its position among the
/// entries that remain, whatever their new order, and a new entry comes before the gap that it lands in.
/// </summary>
internal sealed class GapWriter
{
    private readonly LineWriter output;
    private readonly RowRef collection;
    private readonly List<int> originals;
    private readonly YamlNode?[] kept;
    private readonly int column;
    private readonly int shift;
    private readonly bool isReordered;
    private int next;

    public GapWriter(LineWriter output, YamlNode node, int column)
    {
        (this.output, this.column, collection) = (output, column, node.Origin);
        originals = collection.EntryRows();
        kept = new YamlNode?[originals.Count];
        shift = column - collection.Text.ColumnOf(collection.Row.Start);
        ReadOnlySpan<YamlNode> children = node.Children;
        for (int index = 0, latest = -1; index < children.Length; index += node.Kind == YamlNodeKind.Mapping ? 2 : 1)
        {
            if (OriginalIndex(children[index]) is not (>= 0 and int original) || kept[original] is not null)
                continue;
            kept[original] = children[index];
            isReordered |= original < latest;
            latest = original;
        }
    }

    /// <summary>Writes the gaps that stand before the entry that a key or item opens.</summary>
    public void Before(YamlNode opener)
    {
        if (OriginalIndex(opener) is not (>= 0 and int original) || kept[original] != opener)
            return;
        while (kept[next] is null)
            WriteNextGap();
        WriteNextGap();
    }

    /// <summary>Comments indented under an entry are about that entry, so they follow it to a new position.</summary>
    public void After(YamlNode opener)
    {
        if (isReordered && OriginalIndex(opener) is >= 0 and int original && kept[original] == opener)
            output.CopyGap(collection.Document.Source, GapAfter(original)[..IndentedLength(original)], shift);
    }

    public void Finish()
    {
        bool isAnyKept = kept.Any(opener => opener is not null);
        for (; next < originals.Count; next++)
        {
            if (isAnyKept || (next > 0 && GapAfter(next - 1).Contains((byte)'#')))
                WriteGap(next);
        }
    }

    private void WriteNextGap() => WriteGap(next++);

    private void WriteGap(int before)
    {
        if (before > 0)
        {
            int moved = isReordered && kept[before - 1] is not null ? IndentedLength(before - 1) : 0;
            output.CopyGap(collection.Document.Source, GapAfter(before - 1)[moved..], shift);
        }

        if (kept[before] is null)
            output.NoteRemoval(column);
    }

    private int OriginalIndex(YamlNode opener) =>
        opener.Slot.Document == collection.Document ? originals.BinarySearch(opener.Slot.Index) : -1;

    private ReadOnlySpan<byte> GapAfter(int original)
    {
        if (original + 1 == originals.Count)
            return default;
        int start = new RowRef(collection.Document, originals[original]).EntryValue.LinesEnd;
        ReadOnlySpan<byte> gap = collection.Text[
            start..new RowRef(collection.Document, originals[original + 1]).HeadStart()
        ];
        return kept[original]?.Overrides?.FootComment is not null && gap.Contains((byte)'#') ? default : gap;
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
