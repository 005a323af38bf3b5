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
        (Parsing.ParsedDocument parsed, YamlNode root) = (document.Parsed, document.Root);
        ConvertedPositionFinder? other = parsed.Conversion is { } file ? new(file, parsed) : null;
        SourceText source = parsed.Conversion?.Original ?? parsed.Source;
        int start = source.OffsetOfLine(line);
        if (start < parsed.Start || (other is null && start >= parsed.End))
            return null;
        int end = source.Span.EndOfLine(start);
        YamlNode Around(int offset) => other?.Enclosing(root, offset) ?? Enclosing(root, offset);
        if (column is null)
            return (other is null ? DeepestStarting(root, start, end).Node : other.Starting(root, start, end))
                ?? Around(Math.Min(end, source.Span.SkipBlanks(start)));
        string before = string.Concat(
            StrayBytes.Decode(source.Span[start..end]).EnumerateRunes().Take(column.Value - 1)
        );
        return Around(Math.Min(end, start + System.Text.Encoding.UTF8.GetByteCount(before)));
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
