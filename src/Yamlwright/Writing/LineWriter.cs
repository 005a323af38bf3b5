using Yamlwright.Layout;
using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Writing;

/// <summary>
/// Joins copied and new lines. It moves copied lines sideways, gives foreign ones this document's line breaks, and
/// keeps a block scalar from swallowing the comments and empty lines that an edit has brought next to it.
/// </summary>
internal sealed class LineWriter(ByteBuffer buffer, SourceText? home)
{
    private readonly int start = buffer.Length;
    private readonly byte[] lineBreak = home is null ? [(byte)'\n'] : home.LineBreak.ToArray();

    private OpenScalar? open;
    private int openEnd;
    private int removedColumn = -1;
    private int removedAt = -1;
    private bool skipsBlankLine;
    private HashSet<(SourceText Source, int Start)>? spentLines;

    public ByteBuffer Buffer => buffer;

    public ReadOnlySpan<byte> LineBreak => lineBreak;

    public bool AtLineStart =>
        buffer.Length == start || buffer.Span is [.., (byte)'\n' or (byte)'\r'] || Written.EndsInOpeningMark();

    /// <summary>Whether the line being written would end the document, if nothing more were put on it.</summary>
    public bool LineIsMarker =>
        Written is [.., (byte)'\n' or (byte)'\r', _, _, _] && Characters.IsDocumentMarker(Written[^3..]);

    /// <summary>The indent of the line being written.</summary>
    public int CurrentIndent =>
        Written[Written.StartOfLine(Written.Length)..].IndexOfAnyExcept((byte)Padding) is >= 0 and int first
            ? first
            : Written.ColumnOf(Written.Length);

    /// <summary>What new lines are indented with. JSON may use tabs.</summary>
    public char Padding { get; set; } = ' ';

    /// <summary>The block scalar that the text so far ends in.</summary>
    public OpenScalar? Open => openEnd == buffer.Length ? open : null;

    /// <summary>New block scalars that would swallow what follows them, each with the indent that would not.</summary>
    public Dictionary<YamlNode, int> Clashes { get; } = [];

    private ReadOnlySpan<byte> Written => buffer.Span[start..];

    public void Write(char ascii) => buffer.Append(ascii);

    public void Write(ReadOnlySpan<char> text) => buffer.Append(text);

    public void NewLine() => WriteBreak(lineBreak);

    public void EndLine()
    {
        if (!AtLineStart)
            NewLine();
    }

    /// <summary>Starts a line at a column. After a dash the line has already been started.</summary>
    public void Indent(int column)
    {
        if (AtLineStart)
            buffer.Repeat(Padding, column);
    }

    /// <summary>
    /// Copies text that starts in the middle of a line, moving its later lines by <paramref name="shift"/>.
    /// </summary>
    public void Copy(SourceText from, ReadOnlySpan<byte> text, int shift = 0)
    {
        // A comment that stood straight after a quote would become part of an unquoted value.
        if (text.StartsWith((byte)'#') && !AtLineStart && !Characters.IsBlank(Written[^1]))
            buffer.Append(' ');
        int mark = buffer.Length;
        if (shift == 0 && from == home)
        {
            buffer.Append(text);
            return;
        }

        for (int end = text.EndOfLine(0); end < text.Length; end = text.EndOfLine(0))
        {
            buffer.Append(text[..end]);
            WriteBreak(from == home ? text[end..text.SkipBreak(end)] : lineBreak);
            text = Shift(text[text.SkipBreak(end)..], shift);
        }

        buffer.Append(text);
        if (from.HasStrayBytes && from != home)
            StrayBytes.Repair(buffer, mark);
    }

    /// <summary>
    /// Copies whole lines. If the line being written holds a dash, the first one that is not empty joins it.
    /// </summary>
    public void CopyLines(SourceText from, ReadOnlySpan<byte> lines, int shift = 0)
    {
        if (!AtLineStart)
            lines = lines.TrimStart(" \t\r\n"u8);
        if (lines.IsEmpty)
            return;
        Copy(from, AtLineStart ? Shift(lines, shift) : lines, shift);

        // A last line of spaces alone may have been moved to nothing, and is still a line.
        if (!lines.EndsInBreak())
            NewLine();
    }

    /// <summary>Copies the empty lines and comments that stand between entries.</summary>
    public void CopyGap(SourceText from, ReadOnlySpan<byte> gap, int shift = 0)
    {
        while (spentLines is not null && from.Span.Overlaps(gap, out int line) && spentLines.Remove((from, line)))
            gap = gap[gap.NextLine(0)..];
        if (skipsBlankLine && removedAt == buffer.Length && gap.IsBlankLine(0))
        {
            gap = gap[gap.NextLine(0)..];
            skipsBlankLine = false;
        }

        while (!gap.IsEmpty && Open is { } scalar)
        {
            int next = gap.NextLine(0);
            CopyAfterScalar(from, gap[..next], shift, scalar);
            gap = gap[next..];
        }

        CopyLines(from, gap, shift);
    }

    /// <summary>Writes a comment as lines of their own, for an owner at a column.</summary>
    public void WriteComment(Comment? comment, int column)
    {
        foreach (Comment.Line line in comment?.Lines ?? [])
        {
            OpenScalar? scalar = Open;
            if (!line.IsEmpty)
            {
                int indent = Math.Max(0, column + line.Indent);
                Indent(indent >= scalar?.Indent ? Math.Min(indent, column) : indent);
                Write(line.Text);
                NewLine();
            }
            else if (AtLineStart && scalar is not { KeepsEmptyLines: true })
            {
                NewLine();
                openEnd = scalar is null ? openEnd : buffer.Length;
            }
        }
    }

    /// <summary>Has the next copy of a gap leave out these lines of it, which are written or replaced.</summary>
    public void Spend(SourceText from, Range lines)
    {
        for (int line = lines.Start.Value; line < lines.End.Value; line = from.Span.NextLine(line))
            (spentLines ??= []).Add((from, line));
    }

    /// <summary>Notes that an entry at this column has been left out here.</summary>
    public void NoteRemoval(int column, bool leavesOneBlankLine = true)
    {
        ReadOnlySpan<byte> text = Written;
        (removedColumn, removedAt) = (column, buffer.Length);
        skipsBlankLine =
            leavesOneBlankLine
            && text.EndsInBreak()
            && text.IsBlankLine(text.PreviousLine(text.Length))
            && Open is not { KeepsEmptyLines: true };
    }

    public void NoteScalar(OpenScalar scalar) => (open, openEnd) = (scalar, buffer.Length);

    /// <summary>Notes the block scalar, if any, that a node's copied text has ended in.</summary>
    public void NoteCopied(RowRef node, int shift)
    {
        if (node.FinalBlockScalar is not { Exists: true } last)
            return;
        var header = BlockHeader.Read(last.Text, last.Row.Start);
        int indent = header.Indent == 0 && BlockScalarText.HasNoText(last) ? LeastIndent(last) : last.Row.Link;
        NoteScalar(new OpenScalar(indent + shift, header.Chomping, Fresh: null));
    }

    /// <summary>The first column that is further in than the collection that holds a node.</summary>
    private static int LeastIndent(RowRef node)
    {
        RowRef parent = node with { Index = node.Index - 1 };
        while (parent.Index >= 0 && parent.Next.Index <= node.Index)
            parent = parent with { Index = parent.Index - 1 };
        return parent.Index < 0 ? 0 : parent.FirstChild.EntryColumn + 1;
    }

    private void WriteBreak(ReadOnlySpan<byte> characters)
    {
        // Straight after a lone CR, an LF would join it, and the empty line between them would be lost.
        if (characters[0] == '\n' && Written.EndsWith((byte)'\r'))
            buffer.Append('\r');
        buffer.Append(characters);
    }

    private ReadOnlySpan<byte> Shift(ReadOnlySpan<byte> line, int shift)
    {
        if (line.IsEmpty || Characters.IsBreak(line[0]))
            return line;
        buffer.Repeat(' ', shift);
        if (shift >= 0)
            return line;
        int cut = line[..Math.Min(-shift, line.Length)].LeadingSpaces();
        bool wouldEndDocument =
            Characters.IsDocumentMarker(line[cut..]) || line[cut..].StartsWith(Characters.ByteOrderMark);
        return line[(cut > 0 && wouldEndDocument ? cut - 1 : cut)..];
    }

    private void CopyAfterScalar(SourceText from, ReadOnlySpan<byte> line, int shift, OpenScalar scalar)
    {
        ReadOnlySpan<byte> content = line[..line.EndOfLine(0)],
            words = content.TrimStart(" \t"u8);
        int indent = content.IsEmpty ? 0 : Math.Max(0, content.LeadingSpaces() + shift);
        bool hasTab = content[content.LeadingSpaces()..].StartsWith((byte)'\t');
        bool isSwallowed = words.IsEmpty
            ? scalar.KeepsEmptyLines || indent > scalar.Indent
            : indent >= scalar.Indent && !Characters.IsDocumentMarker(content);
        if (!isSwallowed && !hasTab)
            CopyLines(from, line, shift);
        else if (scalar.Fresh is { } node)
            Clashes[node] = Math.Max(
                Clashes.GetValueOrDefault(node),
                hasTab || scalar.IsUnbounded || (words.IsEmpty && scalar.KeepsEmptyLines) ? int.MaxValue : indent + 1
            );
        else if (words.IsEmpty)
            buffer.Append(scalar.KeepsEmptyLines ? default : LineBreak);
        else if (removedAt != buffer.Length || indent <= removedColumn)
            CopyLines(from, line.TrimStart(" \t"u8), Math.Max(0, Math.Min(scalar.Indent - 1, removedColumn)));

        // A comment that is left out above stood inside the removed entry. One that is written closes the scalar.
        if (words.IsEmpty)
            (openEnd, removedAt) = (buffer.Length, removedAt == openEnd ? buffer.Length : removedAt);
    }

    /// <summary>
    /// A block scalar that has just been written. <paramref name="Fresh"/> is its node, unless it was copied.
    /// </summary>
    public sealed record OpenScalar(int Indent, char Chomping, YamlNode? Fresh)
    {
        /// <summary>Whether no text sets its indent, so that moving it further in would not help.</summary>
        public bool IsUnbounded { get; init; }

        public bool KeepsEmptyLines => Chomping == '+';
    }
}
