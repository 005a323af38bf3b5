using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Layout;

/// <summary>
/// Which comments belong to which node. An entry owns the comment at the end of its line, and the comment lines
/// directly above it at its own indent. The comments that open a document are the document's. The rest are loose:
/// they stay where they are whatever happens to the entries round them.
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

    /// <summary>The loose lines between a block entry and its next sibling.</summary>
    public static ReadOnlySpan<byte> FootLines(this RowRef entry)
    {
        RowRef value = entry.EntryValue,
            next = value.Next;
        bool hasSibling =
            next.Index < entry.Document.RowCount
            && (entry.IsKey ? next.IsBlockKey : next.IsBlockItem)
            && next.EntryColumn == entry.EntryColumn;
        return hasSibling ? entry.Text[value.LinesEnd..Math.Max(value.LinesEnd, next.HeadStart())] : default;
    }

    /// <summary>Where a value's own lines start, after any that the frame round it keeps.</summary>
    public static int BodyStart(this RowRef value) =>
        value.Row.Style == YamlStyle.Block ? value.FirstChild.HeadStart()
        : value.Text.IsFirstOnLine(value.Row.Start) ? value.Text.StartOfLine(value.Row.Start)
        : value.Row.Start;

    /// <summary>The words of the comment lines in a text, without their <c>#</c> and the space after it.</summary>
    public static string? CommentText(ReadOnlySpan<byte> lines)
    {
        List<string>? found = null;
        for (int line = 0; line < lines.Length; line = lines.NextLine(line))
        {
            if (!lines.IsCommentLine(line))
                continue;
            ReadOnlySpan<byte> words = lines[(lines.SkipBlanks(line) + 1)..lines.EndOfLine(line)];
            (found ??= []).Add(StrayBytes.Decode(words.StartsWith((byte)' ') ? words[1..] : words));
        }

        return found is null ? null : string.Join('\n', found);
    }

    private static bool OpensDocument(ParsedDocument document, int comment)
    {
        ReadOnlySpan<byte> above = document.Text[Math.Max(document.Start, document.Rows[0].Lead)..comment];
        return !above.Contains((byte)'#');
    }
}
