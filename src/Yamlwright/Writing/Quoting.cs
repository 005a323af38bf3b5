using System.Buffers;
using System.Globalization;
using System.Text;
using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Writing;

/// <summary>Where a scalar stands, which decides the styles that can hold it.</summary>
internal enum ScalarPlace
{
    BlockValue,
    BlockKey,
    Flow,
}

/// <summary>Chooses and writes the quoting of strings, which are given as UTF-8.</summary>
internal static class Quoting
{
    private static readonly SearchValues<byte> Harmless = SearchValues.Create(
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789 !\"$%&'()*+-./;<=>@\\^_`|~"u8
    );

    /// <summary>The style for a string: the one it prefers if that can hold it here, else the least that can.</summary>
    public static YamlStyle Choose(ReadOnlySpan<byte> text, YamlStyle preferred, ScalarPlace place, bool yaml11 = false)
    {
        // Most strings are words, and one pass settles them.
        if (
            preferred == YamlStyle.Any
            && text.Length > 0
            && char.IsAsciiLetter((char)text[0])
            && text[^1] != ' '
            && !text.ContainsAnyExcept(Harmless)
        )
            return ScalarTypes.OfPlain(text, yaml11: true) == YamlValueKind.String
                ? YamlStyle.Plain
                : YamlStyle.DoubleQuoted;
        if (preferred == YamlStyle.DoubleQuoted || NeedsEscapes(text))
            return YamlStyle.DoubleQuoted;
        bool isBlock = preferred is YamlStyle.Literal or YamlStyle.Folded;
        if (isBlock || text.Contains((byte)'\n'))
        {
            if (place == ScalarPlace.BlockValue && text.ContainsAnyExcept(" \t\n"u8))
                return isBlock ? preferred : YamlStyle.Literal;
            return YamlStyle.DoubleQuoted;
        }

        if (preferred == YamlStyle.SingleQuoted)
            return preferred;

        // A string that was plain before stays so even if some other version of YAML would misread it.
        bool isMisread =
            preferred == YamlStyle.Plain
                ? ScalarTypes.OfPlain(text, yaml11) != YamlValueKind.String
                : ScalarTypes.IsAmbiguous(text);
        return !isMisread && CanBePlain(text, place) ? YamlStyle.Plain : YamlStyle.DoubleQuoted;
    }

    /// <summary>The style that yq gives a new string: single quotes where only the grammar asks for quotes.</summary>
    public static YamlStyle ChooseAsYq(ReadOnlySpan<byte> text, ScalarPlace place) =>
        Choose(text, YamlStyle.Any, place) is var style
        && (style != YamlStyle.DoubleQuoted || ScalarTypes.IsAmbiguous(text) || text.Contains((byte)'\t'))
            ? style
            : Choose(text, YamlStyle.SingleQuoted, place);

    /// <summary>Whether the grammar would read one line of printable text back whole if it stood unquoted.</summary>
    public static bool CanBePlain(ReadOnlySpan<byte> text, ScalarPlace place)
    {
        if (text.IsEmpty || text[0] == ' ' || text[^1] is (byte)' ' or (byte)':' || Characters.IsDocumentMarker(text))
            return false;
        if (
            Characters.IsIndicator(text[0])
            && (
                text is not [(byte)'-' or (byte)'?' or (byte)':', > (byte)' ', ..]
                || (place == ScalarPlace.Flow && text[0] != '-')
            )
        )
            return false;
        for (
            int offset = Scan.ToBlockPlainStop(text, 1);
            offset < text.Length;
            offset = Scan.ToBlockPlainStop(text, offset + 1)
        )
        {
            if (text[offset + (text[offset] == ':' ? 1 : -1)] == ' ')
                return false;
        }

        // Readers of YAML 1.1 end a plain scalar at a '?' in a flow collection.
        return !text.Contains((byte)'\t')
            && (place != ScalarPlace.Flow || !(text.ContainsAny("[]{}"u8) || text.ContainsAny(",?"u8)));
    }

    public static void WriteInline(
        ReadOnlySpan<byte> text,
        YamlStyle style,
        ByteBuffer output,
        TextEncoding encoding = default
    )
    {
        if (style == YamlStyle.Plain)
            output.Append(text);
        else if (style == YamlStyle.SingleQuoted)
            WriteSingleQuoted(text, output);
        else
            WriteDoubleQuoted(text, output, encoding);
    }

    /// <summary>Writes <c>|</c> or <c>&gt;</c> with the indicators that the text needs.</summary>
    public static void WriteBlockHeader(
        ReadOnlySpan<byte> text,
        YamlStyle style,
        int indentFromParent,
        ByteBuffer output
    )
    {
        output.Append(style == YamlStyle.Literal ? '|' : '>');
        if (NeedsIndentIndicator(text))
            output.Append((char)('0' + indentFromParent));
        output.Append(
            !text.EndsWith((byte)'\n') ? "-"u8
            : text.EndsWith("\n\n"u8) ? "+"u8
            : default
        );
    }

    public static bool NeedsIndentIndicator(ReadOnlySpan<byte> text) =>
        text.TrimStart((byte)'\n') is [(byte)' ' or (byte)'\t', ..];

    public static void WriteBlockLines(
        ReadOnlySpan<byte> text,
        YamlStyle style,
        int indent,
        ReadOnlySpan<byte> lineBreak,
        ByteBuffer output
    )
    {
        bool previousFolds = false;
        text = text.EndsWith((byte)'\n') ? text[..^1] : text;
        foreach (Range range in text.Split((byte)'\n'))
        {
            ReadOnlySpan<byte> line = text[range];
            if (!line.IsEmpty)
            {
                // Folding takes one line break from between two lines of text, so one more is written.
                bool folds = style == YamlStyle.Folded && !Characters.IsBlank(line[0]);
                output.Append(folds && previousFolds ? lineBreak : default);
                output.Repeat(' ', indent);
                output.Append(line);
                previousFolds = folds;
            }

            output.Append(lineBreak);
        }
    }

    private static bool NeedsEscapes(ReadOnlySpan<byte> text)
    {
        while (text.IndexOfAnyExceptInRange((byte)' ', (byte)'~') is >= 0 and int found)
        {
            Rune.DecodeFromUtf8(text[found..], out Rune rune, out int length);
            if (rune.Value is not ('\n' or '\t') && !IsPrintable(rune))
                return true;
            text = text[(found + length)..];
        }

        return false;
    }

    // U+0085, U+2028 and U+2029 are line breaks to readers of YAML 1.1.
    private static bool IsPrintable(Rune rune) =>
        rune.Value is (>= ' ' and <= '~') or (>= 0xA0 and not (0x2028 or 0x2029 or 0xFEFF or 0xFFFE or 0xFFFF));

    private static void WriteSingleQuoted(ReadOnlySpan<byte> text, ByteBuffer output)
    {
        output.Append('\'');
        foreach (Range part in text.Split((byte)'\''))
        {
            output.Append(part.Start.Value > 0 ? "''"u8 : default);
            output.Append(text[part]);
        }

        output.Append('\'');
    }

    // The escapes are those that JSON has too, so the same text serves an edit to a JSON file.
    private static void WriteDoubleQuoted(ReadOnlySpan<byte> text, ByteBuffer output, TextEncoding encoding)
    {
        output.Append('"');
        while (!text.IsEmpty)
        {
            int run =
                text[..Scan.ToJsonEscape(text, 0)] is var head
                && head.IndexOfAnyExceptInRange((byte)' ', (byte)'~') is >= 0 and int found
                    ? found
                    : head.Length;
            output.Append(text[..run]);
            text = text[run..];
            for (; text is [< (byte)' ' or > (byte)'~' or (byte)'"' or (byte)'\\', ..]; text = text[run..])
            {
                bool isStray = Rune.DecodeFromUtf8(text, out Rune rune, out run) != OperationStatus.Done;
                if (
                    isStray
                    || (
                        !rune.IsAscii
                        && IsPrintable(rune)
                        && (!encoding.IsCodePage || encoding.CanStore(rune.ToString()))
                    )
                )
                    output.Append(text[..run]);
                else
                    output.Append(Escape(rune.Value));
            }
        }

        output.Append('"');
    }

    public static string Escape(int character) =>
        character switch
        {
            '"' => "\\\"",
            '\\' => @"\\",
            '\n' => @"\n",
            '\r' => @"\r",
            '\t' => @"\t",
            '\b' => @"\b",
            '\f' => @"\f",
            <= 0xFFFF => @"\u" + character.ToString("x4", CultureInfo.InvariantCulture),
            _ => @"\U" + character.ToString("x8", CultureInfo.InvariantCulture),
        };
}
