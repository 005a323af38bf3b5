using Yamlwright.Layout;
using Yamlwright.Text;

namespace Yamlwright.Writing;

// The comments and empty lines between tokens.
internal sealed partial class Formatter
{
    /// <summary>
    /// The end of the source that has been accounted for. Up to the next node there is only punctuation and comments.
    /// </summary>
    private int cursor;

    /// <summary>Comments that were met in the middle of the line being written, and wait for its end.</summary>
    private readonly ByteBuffer held = new();

    /// <summary>The latest entry at each level: where it starts in the source, and its new column.</summary>
    private readonly List<(int Start, int Column)> levels = [];

    /// <summary>The spaces that the first held comment had before it, and its column if it was lined up with another.</summary>
    private (int Spaces, int Column) heldSpacing;

    private bool hasWrittenLine;
    private int blankLineEnd = -1;

    // A comment takes a blank, a '#' and a line break, so the usual ": " and ", " need no search.
    private bool HasComment(int end) =>
        end > cursor
        && (end - cursor > 2 || document.Text[cursor] is not ((byte)':' or (byte)','))
        && document.Text[cursor..end].HasComment();

    private void StartLine(int token, int column)
    {
        if (
            token > cursor
            && token - cursor <= 2
            && held.Length == 0
            && hasWrittenLine
            && document.Text[token - 1] == ' '
        )
            output.EndLine();
        else
            WriteGap(token, column);
        buffer.Repeat(' ', column);
    }

    /// <summary>Continues the line with a value, or starts a new one for it where comment lines come first.</summary>
    private void StartToken(int token, int column)
    {
        if (HasComment(token) && document.Text[cursor..token] is var gap && gap[gap.EndOfLine(0)..].HasComment())
        {
            StartLine(token, column);
            return;
        }

        HoldComments(token);
        buffer.Append(output.AtLineStart ? default : " "u8);
    }

    private void HoldComments(int end)
    {
        ReadOnlySpan<byte> text = document.Text;
        for (; HasComment(end); cursor = text.EndOfLine(cursor))
        {
            cursor += text[cursor..].IndexOfComment();
            NoteSpacing(cursor);
            HoldComment(text[cursor..text.EndOfLine(cursor)]);
        }
    }

    private static int WidthBefore(ReadOnlySpan<byte> text, int offset) =>
        StrayBytes.Decode(text[text.StartOfLine(offset)..offset]).Length;

    private void NoteSpacing(int comment)
    {
        if (!options.KeepsCommentColumns || held.Length > 0)
            return;
        ReadOnlySpan<byte> text = document.Text;
        (int line, int column) = (text.StartOfLine(comment), WidthBefore(text, comment));
        bool HasCommentThere(int other) =>
            StrayBytes.Decode(document.Text[other..document.Text.EndOfLine(other)]) is var words
            && column > 0
            && words.Length > column
            && words.AsSpan(column - 1).StartsWith(" #")
            && !document.Text.IsCommentLine(other);
        bool isLinedUp = (line > 0 && HasCommentThere(text.PreviousLine(line))) || HasCommentThere(text.NextLine(line));
        heldSpacing = (comment - text[..comment].TrimEnd(" \t"u8).Length, isLinedUp ? column : 0);
    }

    private void HoldComment(ReadOnlySpan<byte> comment)
    {
        held.Append(comment.TrimBlanks().IsEmpty ? default : " "u8);
        held.Append(comment.TrimBlanks());
    }

    private void EndLine()
    {
        if (held.Length > 0 && options.KeepsCommentColumns && !output.AtLineStart)
            buffer.Repeat(
                ' ',
                (
                    heldSpacing.Column > 0
                        ? heldSpacing.Column - WidthBefore(buffer.Span, buffer.Length)
                        : heldSpacing.Spaces
                ) - 1
            );
        if (held.Length > 0)
            buffer.Append(output.AtLineStart ? held.Span[1..] : held.Span);
        held.Length = 0;
        hasWrittenLine |= !output.AtLineStart;
        output.EndLine();
    }

    /// <summary>
    /// Ends the line with its comment, then writes the comment lines and empty lines before <paramref name="end"/>.
    /// </summary>
    private void WriteGap(int end, int column, bool isLast = false)
    {
        ReadOnlySpan<byte> text = document.Text[..end];
        int line =
            cursor == document.Start && !hasWrittenLine && output.AtLineStart
                ? cursor
                : text.NextLine(Math.Min(cursor, end));
        HoldComments(line);
        EndLine();
        (bool isSpaced, bool isMarked) = (false, false);
        for (; line < end; line = text.NextLine(line))
        {
            ReadOnlySpan<byte> content = text[line..text.EndOfLine(line)];
            isSpaced |= text.IsBlankLine(line);
            isMarked |= content.StartsWith(Characters.ByteOrderMark);
            if (content.IndexOfComment() is not (>= 0 and int hash))
                continue;
            WriteBlankLine(ref isSpaced);

            // A byte-order mark inside a stream is what gives these lines to the next document.
            if (isMarked)
                buffer.Append(Characters.ByteOrderMark);
            else
                output.Indent(CommentColumn(hash, end, column, isLast));
            isMarked = false;
            buffer.Append(content[hash..].TrimBlanks());
            EndLine();
        }

        isSpaced &= !isLast;
        WriteBlankLine(ref isSpaced);
        cursor = Math.Max(cursor, end);
    }

    private void NoteEntry(int start, int column)
    {
        while (levels.Count > 0 && levels[^1].Column >= column)
            levels.RemoveAt(levels.Count - 1);
        levels.Add((start, column));
    }

    // A comment that stands further in than the next entry is about what came before. It moves with the innermost
    // entry that it is indented under, and keeps its distance from that.
    private int CommentColumn(int sourceColumn, int nextToken, int column, bool isLast)
    {
        (int from, int to) = (isLast ? 0 : document.Text.ColumnOf(nextToken), column);
        foreach ((int start, int moved) in sourceColumn > from ? levels : [])
        {
            if (document.Text.ColumnOf(start) is var old && old > from && old <= sourceColumn && moved >= column)
                (from, to) = (old, moved);
        }

        int wanted = to + Math.Max(0, sourceColumn - from);
        return output.Open is { } scalar && wanted >= scalar.Indent ? Math.Min(to, scalar.Indent - 1) : wanted;
    }

    private void WriteBlankLine(ref bool isWanted)
    {
        LineWriter.OpenScalar? open = output.Open;
        if (
            isWanted
            && hasWrittenLine
            && blankLineEnd != buffer.Length
            && options.KeepsBlankLines
            && open is not { KeepsEmptyLines: true }
        )
        {
            output.NewLine();
            blankLineEnd = buffer.Length;
            if (open is not null)
                output.NoteScalar(open);
        }

        isWanted = false;
    }
}
