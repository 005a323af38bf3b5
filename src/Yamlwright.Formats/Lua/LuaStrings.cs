using System.Globalization;
using System.Text;
using Yamlwright.Text;

namespace Yamlwright.Formats;

/// <summary>Lua's quoted and long strings, both ways.</summary>
internal static class LuaStrings
{
    private const string EscapeLetters = "abfnrtv\\\"'\n";
    private const string Escaped = "\a\b\f\n\r\t\v\\\"'\n";

    public static bool IsNameCharacter(char letter) => char.IsAsciiLetterOrDigit(letter) || letter == '_';

    /// <summary>The count of equal signs in the <c>[==[</c> that comes next, or -1.</summary>
    public static int LongBracketLevel(Cursor cursor) =>
        cursor.Rest is ['[', .. var rest] && rest.IndexOfAnyExcept('=') is >= 0 and int level && rest[level] == '['
            ? level
            : -1;

    /// <summary>Null if no string comes next.</summary>
    public static string? Read(Cursor cursor)
    {
        if (LongBracketLevel(cursor) is not (>= 0 and int level))
            return cursor.Next is '"' or '\'' ? ReadQuoted(cursor) : null;
        cursor.Position += level + 2;
        cursor.Take("\n");
        return cursor.TakeUntil($"]{new string('=', level)}]", "string");
    }

    public static string Quote(string text, YamlStyle style)
    {
        if (
            style is YamlStyle.Literal or YamlStyle.Folded
            && !text.Any(letter => char.IsControl(letter) && letter is not ('\n' or '\t'))
        )
        {
            string level = "";
            while ((text + "]").Contains($"]{level}]", StringComparison.Ordinal))
                level += "=";
            return $"[{level}[\n{text}]{level}]";
        }

        char quote = style == YamlStyle.SingleQuoted ? '\'' : '"';
        string Escape(char letter) =>
            letter != quote && letter != '\\' && letter is >= ' ' and not '\x7F' ? letter.ToString()
            : Escaped.IndexOf(letter) is >= 0 and int index ? $"\\{EscapeLetters[index]}"
            : $"\\{(int)letter:D3}";
        return $"{quote}{string.Concat(text.Select(Escape))}{quote}";
    }

    // Escapes give bytes, which only together are characters.
    private static string ReadQuoted(Cursor cursor)
    {
        int start = cursor.Position++;
        char quote = cursor.Text[start];
        var bytes = new ByteBuffer(16);
        while (true)
        {
            bytes.Append(cursor.TakeWhile(letter => letter != quote && letter is not ('\\' or '\n')));
            if (cursor.Take(quote.ToString()))
                return StrayBytes.Decode(bytes.Span);
            if (!cursor.Take("\\"))
                throw cursor.Error("this string has no closing quote", start);
            ReadEscape(cursor, bytes);
        }
    }

    private static void ReadEscape(Cursor cursor, ByteBuffer bytes)
    {
        int end = cursor.Position + 3;
        if (cursor.Take("z"))
            cursor.TakeWhile(char.IsWhiteSpace);
        else if (cursor.Take("x"))
            bytes.Append((char)cursor.TakeHex(2));
        else if (cursor.Take("u{"))
            bytes.Append(
                int.TryParse(cursor.TakeUntil("}", "escape"), NumberStyles.AllowHexSpecifier, null, out int code)
                && Rune.IsValid(code)
                    ? new Rune(code)
                    : throw cursor.Error("this escape is no character")
            );
        else if (
            EscapeLetters.IndexOf(cursor.Next) is >= 0 and int index
            && cursor.Take(EscapeLetters[index..(index + 1)])
        )
            bytes.Append(Escaped[index]);
        else
            bytes.Append(
                byte.TryParse(
                    cursor.TakeWhile(digit => char.IsAsciiDigit(digit) && cursor.Position < end),
                    out byte value
                )
                    ? (char)value
                    : throw cursor.Unexpected("an escape")
            );
    }
}
