using System.Globalization;
using System.Text;
using Yamlwright.Text;

namespace Yamlwright.Parsing;

/// <summary>Turns the text of a scalar that the parser has accepted into its value.</summary>
internal static class ScalarDecoder
{
    public static void Decode(ReadOnlySpan<byte> text, in Row row, ByteBuffer value)
    {
        if (row.IsBlockScalar)
            DecodeBlock(text, row, value);
        else
            DecodeFlow(
                row.IsQuoted ? text[(row.Start + 1)..(row.End - 1)] : text[row.Start..row.End],
                row.Style,
                value
            );
    }

    /// <summary>Decodes a plain or quoted scalar of a template, whose actions stay as they are written.</summary>
    public static void DecodeRound(Templates.Template template, in Row row, ByteBuffer value)
    {
        ReadOnlySpan<byte> text = template.Source.Span;
        (int start, int end) = row.IsQuoted ? (row.Start + 1, row.End - 1) : (row.Start, row.End);
        foreach (Templates.TemplateAction action in template.Between(start, end))
        {
            int from = Math.Max(start, action.Start);
            DecodeFlow(text[start..from], row.Style, value);
            value.Append(text[from..(start = Math.Min(end, action.End))]);
        }

        DecodeFlow(text[start..end], row.Style, value);
    }

    /// <summary>
    /// Reads the escape that <paramref name="text"/> starts with. Returns its length, or 0 if it is not valid.
    /// </summary>
    public static int ReadEscape(ReadOnlySpan<byte> text, out Rune rune)
    {
        int digits = (char)text[1] switch
        {
            'x' => 2,
            'u' => 4,
            'U' => 8,
            _ => 0,
        };
        int code = digits > 0 ? ReadHexadecimal(text[2..], digits) : NamedEscape((char)text[1]);
        int length = 2 + digits;
        if (digits == 4 && code is >= 0xD800 and <= 0xDFFF)
        {
            // JSON spells a character beyond U+FFFF as two escapes, and lets half of such a pair stand alone.
            int low = text[length..].StartsWith("\\u"u8) ? ReadHexadecimal(text[(length + 2)..], 4) : -1;
            bool isPair = low > 0 && char.IsSurrogatePair((char)code, (char)low);
            (code, length) = isPair
                ? (char.ConvertToUtf32((char)code, (char)low), 12)
                : (Rune.ReplacementChar.Value, length);
        }

        return Rune.TryCreate(code, out rune) ? length : 0;
    }

    private static int ReadHexadecimal(ReadOnlySpan<byte> text, int digits) =>
        text.Length >= digits
        && int.TryParse(text[..digits], NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out int code)
            ? code
            : -1;

    private static int NamedEscape(char letter) =>
        letter switch
        {
            '0' => 0,
            'a' => '\a',
            'b' => '\b',
            't' => '\t',
            'n' => '\n',
            'v' => '\v',
            'f' => '\f',
            'r' => '\r',
            'e' => 0x1B,
            'N' => 0x85,
            '_' => 0xA0,
            'L' => 0x2028,
            'P' => 0x2029,
            ' ' or '\t' or '"' or '/' or '\\' => letter,
            _ => -1,
        };

    private static void DecodeFlow(ReadOnlySpan<byte> content, YamlStyle style, ByteBuffer value)
    {
        byte special = style switch
        {
            YamlStyle.DoubleQuoted => (byte)'\\',
            YamlStyle.SingleQuoted => (byte)'\'',
            _ => (byte)'\n',
        };
        while (content.IndexOfAny(special, (byte)'\n', (byte)'\r') is >= 0 and int stop)
        {
            bool isBreak = Characters.IsBreak(content[stop]);
            value.Append(isBreak ? content[..stop].TrimEnd(" \t"u8) : content[..stop]);
            content = content[stop..];
            if (isBreak || content is [(byte)'\\', (byte)'\n' or (byte)'\r', ..])
            {
                content = Fold(content[(isBreak ? 0 : 1)..], joinWithSpace: isBreak, value);
            }
            else if (content is [(byte)'\\', _, ..] && ReadEscape(content, out Rune rune) is > 0 and int length)
            {
                value.Append(rune);
                content = content[length..];
            }
            else
            {
                // Besides '', this is an escape that an action of a template cuts short, which stays as it is written.
                value.Append((char)special);
                content = content[(content.StartsWith("''"u8) ? 2 : 1)..];
            }
        }

        value.Append(content);
    }

    private static ReadOnlySpan<byte> Fold(ReadOnlySpan<byte> content, bool joinWithSpace, ByteBuffer value)
    {
        int breaks = 0;
        for (; !content.IsEmpty && Characters.IsBreak(content[0]); breaks++)
            content = content[content.SkipBlanks(content.SkipBreak(0))..];
        if (breaks == 1 && joinWithSpace)
            value.Append(' ');
        value.Repeat('\n', breaks - 1);
        return content;
    }

    private static void DecodeBlock(ReadOnlySpan<byte> text, in Row row, ByteBuffer value)
    {
        bool hasText = false,
            previousFolds = false;
        int breaks = 0;
        for (int end = text.EndOfLine(row.Start); end < row.End;)
        {
            int start = text.SkipBreak(end);
            end = Scan.ToBreak(text, start);

            // Only a template's line of actions can have less than the scalar's indent.
            ReadOnlySpan<byte> line = text[start..end];
            line = line[line[..Math.Min(line.Length, row.Link)].LeadingSpaces()..];
            if (!line.IsEmpty)
            {
                bool folds = row.Style == YamlStyle.Folded && !Characters.IsBlank(line[0]);
                if (folds && previousFolds && breaks-- == 1)
                    value.Append(' ');
                value.Repeat('\n', breaks);
                value.Append(line);
                (hasText, previousFolds, breaks) = (true, folds, 0);
            }

            breaks++;
        }

        char chomping = BlockHeader.Read(text, row.Start).Chomping;
        if (chomping != '-' && !LacksFinalBreak(text, row))
            value.Repeat(
                '\n',
                chomping == '+' ? breaks
                    : hasText ? 1
                    : 0
            );
    }

    /// <summary>
    /// Whether a block scalar's last line of text runs into the end of the file, so that its value has no last line
    /// break.
    /// </summary>
    public static bool LacksFinalBreak(ReadOnlySpan<byte> text, in Row row) =>
        row.End == text.Length && text[text.StartOfLine(row.End)..].ContainsAnyExcept((byte)' ');
}
