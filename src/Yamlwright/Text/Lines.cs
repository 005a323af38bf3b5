namespace Yamlwright.Text;

/// <summary>Moves about the lines of UTF-8 text. A line ends in LF, CRLF or CR.</summary>
internal static class Lines
{
    private const int ShortIndent = 8;

    /// <summary>The start of the line that holds <paramref name="offset"/>, after any byte-order mark.</summary>
    public static int StartOfLine(this ReadOnlySpan<byte> text, int offset)
    {
        // Mostly only an indent lies between, and a search takes longer to start than that to pass.
        int start = offset;
        while (start > 0 && text[start - 1] == ' ' && offset - start < ShortIndent)
            start--;
        if (start > 0 && text[start - 1] != '\n')
            start = text[..start].LastIndexOfAny((byte)'\n', (byte)'\r') + 1;
        return text[start..offset].StartsWith(Characters.ByteOrderMark) ? start + 3 : start;
    }

    /// <summary>The offset of the break that ends the line, or of the end of the text.</summary>
    public static int EndOfLine(this ReadOnlySpan<byte> text, int offset)
    {
        int length = text[offset..].IndexOfAny((byte)'\n', (byte)'\r');
        return length < 0 ? text.Length : offset + length;
    }

    public static int NextLine(this ReadOnlySpan<byte> text, int offset) =>
        offset < text.Length && text[offset] == '\n' ? offset + 1 : text.SkipBreak(text.EndOfLine(offset));

    /// <summary>The start of the line above the one that starts at <paramref name="lineStart"/>.</summary>
    public static int PreviousLine(this ReadOnlySpan<byte> text, int lineStart) =>
        text.StartOfLine(lineStart - (text[..lineStart].EndsWith("\r\n"u8) ? 2 : 1));

    public static int SkipBreak(this ReadOnlySpan<byte> text, int offset) =>
        offset >= text.Length ? offset : offset + (text[offset..].StartsWith("\r\n"u8) ? 2 : 1);

    public static int SkipBlanks(this ReadOnlySpan<byte> text, int offset)
    {
        while (offset < text.Length && Characters.IsBlank(text[offset]))
            offset++;
        return offset;
    }

    public static int ColumnOf(this ReadOnlySpan<byte> text, int offset) => offset - text.StartOfLine(offset);

    public static int LeadingSpaces(this ReadOnlySpan<byte> line)
    {
        int count = line.IndexOfAnyExcept((byte)' ');
        return count < 0 ? line.Length : count;
    }

    /// <summary>Whether only white space stands before <paramref name="offset"/> on its line.</summary>
    public static bool IsFirstOnLine(this ReadOnlySpan<byte> text, int offset)
    {
        while (offset > 0 && Characters.IsBlank(text[offset - 1]))
            offset--;
        return offset == 0 || Characters.IsBreak(text[offset - 1]) || text[..offset].EndsInOpeningMark();
    }

    /// <summary>Whether the last line is a byte-order mark alone. Later in a line one is only a character.</summary>
    public static bool EndsInOpeningMark(this ReadOnlySpan<byte> text) =>
        text.EndsWith(Characters.ByteOrderMark) && (text.Length == 3 || text[..^3].EndsInBreak());

    public static bool IsBlankLine(this ReadOnlySpan<byte> text, int lineStart)
    {
        int first = text.SkipBlanks(lineStart);
        return first < text.Length && Characters.IsBreak(text[first]);
    }

    public static bool IsCommentLine(this ReadOnlySpan<byte> text, int lineStart)
    {
        int first = text.SkipBlanks(lineStart);
        return first < text.Length && text[first] == '#';
    }

    public static bool HasBreak(this ReadOnlySpan<byte> text) => text.ContainsAny((byte)'\n', (byte)'\r');

    public static bool EndsInBreak(this ReadOnlySpan<byte> text) => text.Length > 0 && Characters.IsBreak(text[^1]);

    public static ReadOnlySpan<byte> TrimBlanks(this ReadOnlySpan<byte> text) => text.Trim(" \t"u8);
}
