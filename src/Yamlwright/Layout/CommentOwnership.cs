using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Layout;

/// <summary>
/// Which comments belong to which node.
/// <list type="bullet">
/// <item>An entry owns the comment at the end of its line, and its head: the comment lines directly above it at its
/// own indent. These are removed and moved with it.</item>
/// <item>The comments that open a document are the document's.</item>
/// <item>Any other line is loose, and in the foot of the entry above it: of the innermost key that it is indented
/// under, else of the entry at whose level it stands, else of the document. A loose line keeps its place while its
/// collection is edited, and goes with its owner when the whole collection is merged or nested.</item>
/// </list>
/// </summary>
internal static class CommentOwnership
{
    /// <summary>
    /// Where an entry's text starts: its first comment line, its own line, or its first token after a dash.
    /// </summary>
    public static int HeadStart(this RowRef entry)
    {
        ReadOnlySpan<byte> text = entry.Text;
        int token = entry.Row.EntryStart;
        if (!text.IsFirstOnLine(token))
            return token;
        int ownLine = text.StartOfLine(token),
            start = ownLine;
        ref readonly Row previous = ref entry.Document.Rows[entry.Index - 1];
        int floor = previous.Extent > 1 ? entry.Document.Start : previous.End;
        while (
            start > floor
            && !text[..start].EndsWith(Characters.ByteOrderMark)
            && text.PreviousLine(start) is var above
            && above >= floor
            && text.IsCommentLine(above)
            && text.SkipBlanks(above) - above == token - ownLine
            && entry.Document.Template?.Around(above) is null
        )
        {
            start = above;
        }

        return entry.Index == 1 && start < ownLine && OpensDocument(entry.Document, start) ? ownLine : start;
    }

    /// <summary>The comment lines that an entry owns.</summary>
    public static ReadOnlySpan<byte> HeadLines(this RowRef entry) =>
        entry.Text.IsFirstOnLine(entry.Row.EntryStart)
            ? entry.Text[entry.HeadStart()..entry.Text.StartOfLine(entry.Row.EntryStart)]
            : default;

    /// <summary>
    /// The blanks and the comment that follow <paramref name="offset"/>, if nothing else does on that line.
    /// </summary>
    public static ReadOnlySpan<byte> TrailerAt(this ReadOnlySpan<byte> text, int offset)
    {
        int first = text.SkipBlanks(offset);
        return first == text.Length || text[first] is (byte)'#' or (byte)'\n' or (byte)'\r'
            ? text[offset..text.EndOfLine(first)]
            : default;
    }

    /// <summary>What follows a value on its line: for a block scalar, on its header's line.</summary>
    public static ReadOnlySpan<byte> Trailer(this RowRef value)
    {
        ref readonly Row row = ref value.Row;
        ReadOnlySpan<byte> text = value.Text;
        if (row.Style == YamlStyle.Block)
            return default;
        int end = row.IsBlockScalar ? row.Start + BlockHeader.Read(text, row.Start).Length : row.End;
        return text.TrailerAt(text[end..].StartsWith((byte)',') ? end + 1 : end);
    }

    /// <summary>What follows the colon or dash of a value that starts on a later line.</summary>
    public static ReadOnlySpan<byte> LeadTrailer(this RowRef value)
    {
        ref readonly Row row = ref value.Row;
        ReadOnlySpan<byte> text = value.Text;
        if (row.Lead < 0 || !text[row.Lead..row.Start].HasBreak())
            return default;
        int offset = row.Lead + 1;
        while (text[text.SkipBlanks(offset)] is (byte)'&' or (byte)'!')
            offset = Tags.EndOfProperty(text, text.SkipBlanks(offset));
        return text.TrailerAt(offset);
    }

    /// <summary>All the lines from the end of a block entry or a root to the next entry, at whatever level.</summary>
    public static Range LinesAfter(this RowRef owner)
    {
        RowRef value = owner.EntryValue,
            next = value.Next;
        int start = Math.Min(value.LinesEnd, owner.Document.End);
        return start..Math.Max(start, next.Index < owner.Document.RowCount ? next.HeadStart() : owner.Document.End);
    }

    /// <summary>
    /// The part of <see cref="LinesAfter"/> that a block entry or a root owns. Keys inside it own what comes before.
    /// </summary>
    public static Range FootRange(this RowRef owner)
    {
        Range gap = owner.LinesAfter();
        if (!owner.Text[gap].HasComment())
            return gap;
        RowRef next = owner.EntryValue.Next;
        int outer = (next.Index < owner.Document.RowCount ? next : next with { Index = 0 }).OwnerColumn;
        int start = EndOfInnerFeet(owner.EntryValue, gap, outer);
        if (owner.IsRoot || owner.HasNextSibling())
            return start..gap.End;
        return start..(owner.IsKey && owner.EntryColumn > outer ? EndOfIndented(owner, gap, owner.EntryColumn) : start);
    }

    public static bool HasNextSibling(this RowRef blockEntry) =>
        blockEntry.EntryValue.Next is var next
        && next.Index < blockEntry.Document.RowCount
        && (blockEntry.IsKey ? next.IsBlockKey : next.IsBlockItem)
        && next.EntryColumn == blockEntry.EntryColumn;

    /// <summary>The lines between a colon, dash or marker and the value's own lines.</summary>
    public static ReadOnlySpan<byte> LinesBefore(this RowRef value)
    {
        if (value.Row.Lead < 0)
            return default;
        int first = value.Text.NextLine(value.Row.Lead);
        return value.Text[first..Math.Max(first, value.BodyStart())];
    }

    /// <summary>
    /// The comments above an entry of a flow collection, at any indent. The first also owns the one by the bracket.
    /// </summary>
    public static ReadOnlySpan<byte> FlowHeadLines(this RowRef entry)
    {
        ref readonly Row previous = ref entry.Document.Rows[entry.Index - 1];
        int end = entry.Row.EntryStart;
        if (previous.Extent > 1)
            return entry.Text[Math.Min(previous.Start + 1, end)..end];
        int start = Math.Min(previous.End, end);
        foreach (GapToken token in new GapReader(entry.Text, start, end))
            start = token.Kind == GapTokenKind.Indicator && entry.Text[token.Start] != ',' ? token.End : start;
        return entry.Text[entry.Text[..end].NextLine(start)..end];
    }

    /// <summary>The lines between the last entry of a flow collection and its bracket.</summary>
    public static ReadOnlySpan<byte> FlowFootLines(this RowRef entry)
    {
        RowRef value = entry.EntryValue;
        ReadOnlySpan<byte> text = entry.Text;
        int end = value.Next.Index < entry.Document.RowCount ? value.Next.Row.EntryStart : entry.Document.End;
        foreach (GapToken token in new GapReader(text, value.Row.End, end))
        {
            if (text[token.Start] is (byte)']' or (byte)'}')
                return text[text[..token.Start].NextLine(value.Row.End)..token.Start];
        }

        return default;
    }

    /// <summary>Where a value's own lines start, after any that the frame round it keeps.</summary>
    public static int BodyStart(this RowRef value) =>
        value.Row.Style == YamlStyle.Block ? value.FirstChild.HeadStart()
        : value.Text.IsFirstOnLine(value.Row.Start) ? value.Text.StartOfLine(value.Row.Start)
        : value.Row.Start;

    private static int EndOfInnerFeet(RowRef value, Range gap, int outer)
    {
        for (; value.Row.Style == YamlStyle.Block; value = value.LastEntry.EntryValue)
        {
            if (value.Row.Kind == YamlNodeKind.Mapping && value.FirstChild.EntryColumn > outer)
                return EndOfIndented(value, gap, value.FirstChild.EntryColumn);
        }

        return gap.Start.Value;
    }

    /// <summary>The end of the comment lines that open a gap and stand in at least as far as a column.</summary>
    private static int EndOfIndented(RowRef near, Range gap, int column)
    {
        ReadOnlySpan<byte> text = near.Text[..gap.End];
        int end = gap.Start.Value;
        for (int line = end; line < text.Length; line = text.NextLine(line))
        {
            if (text.IsCommentLine(line) && text.SkipBlanks(line) - line >= column)
                end = text.NextLine(line);
            else if (!text.IsBlankLine(line))
                break;
        }

        return end;
    }

    private static bool OpensDocument(ParsedDocument document, int comment)
    {
        int start = Math.Max(document.Start, document.Rows[0].Lead);
        return !document.Text[start..Math.Max(start, comment)].HasComment();
    }
}
