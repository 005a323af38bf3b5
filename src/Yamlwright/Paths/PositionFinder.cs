using Yamlwright.Layout;
using Yamlwright.Text;

namespace Yamlwright.Paths;

/// <summary>Finds the entry at a place in the text that a document was read from.</summary>
internal static class PositionFinder
{
    /// <summary>
    /// The value of the entry, or null if the line is not in this document. Lines and columns count from 1.
    /// </summary>
    public static YamlNode? Find(YamlDocument document, int line, int? column = null)
    {
        SourceText source = document.Parsed.Source;
        int start = source.OffsetOfLine(line);
        if (start < document.Parsed.Start || start >= document.Parsed.End)
            return null;
        int end = source.Span.EndOfLine(start);
        if (column is null)
            return DeepestStarting(document.Root, start, end).Node
                ?? Enclosing(document.Root, Math.Min(end, source.Span.SkipBlanks(start)));
        string before = string.Concat(
            StrayBytes.Decode(source.Span[start..end]).EnumerateRunes().Take(column.Value - 1)
        );
        return Enclosing(document.Root, Math.Min(end, start + System.Text.Encoding.UTF8.GetByteCount(before)));
    }

    // What an edit has brought in has no place in this text.
    private static IEnumerable<(RowRef Opener, YamlNode Value)> EntriesOf(YamlNode node) =>
        from value in node.Children.ToArray()
        where !value.IsKey
        let opener = (value.Key ?? value).Slot
        where
            opener.Document == node.Slot.Document
            && value.Slot.Document == node.Slot.Document
            && opener.Index > node.Slot.Index
        select (opener, value);

    private static (YamlNode? Node, int Depth) DeepestStarting(YamlNode node, int start, int end)
    {
        (YamlNode? Node, int Depth) best = default;
        foreach (
            (RowRef opener, YamlNode value) in EntriesOf(node)
                .TakeWhile(entry => entry.Opener.Row.EntryStart <= end)
                .Where(entry => entry.Value.Slot.Row.End >= start)
        )
        {
            (YamlNode? inner, int depth) = DeepestStarting(value, start, end);
            inner ??= opener.Row.EntryStart >= start ? value : null;
            best = inner is not null && depth + 1 > best.Depth ? (inner, depth + 1) : best;
        }

        return best;
    }

    private static YamlNode Enclosing(YamlNode node, int offset)
    {
        while (EntriesOf(node).LastOrDefault(entry => Covers(entry.Opener, offset)).Value is { } inner)
            node = inner;
        return node;
    }

    private static bool Covers(RowRef opener, int offset)
    {
        int end = opener.EntryValue.Row.End;
        return opener.IsBlockKey || opener.IsBlockItem
            ? offset <= opener.Text.EndOfLine(end) && offset >= opener.HeadStart()
            : offset >= opener.Row.EntryStart && offset < end + opener.EntryValue.Trailer().Length;
    }
}
