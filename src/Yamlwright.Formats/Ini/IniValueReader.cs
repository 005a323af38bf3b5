using System.Text;

namespace Yamlwright.Formats;

/// <summary>Reads what follows the sign of an INI entry, and stops at its end, before any comment.</summary>
internal sealed class IniValueReader(Cursor cursor, IniDialect dialect, bool keepsQuotes)
{
    /// <summary>The rest of the cursor's line.</summary>
    public ReadOnlySpan<char> Line => LineAt(cursor.Position);

    /// <summary>Whether an indented line is an entry of its own, as in a file that is indented at random.</summary>
    public static bool LooksLikeEntry(ReadOnlySpan<char> line)
    {
        int end = 0;
        while (end < line.Length && (char.IsLetterOrDigit(line[end]) || line[end] is '_' or '-' or '.'))
            end++;
        return line is ['[', .., ']'] || (end > 0 && line[end..].TrimStart() is ['='] or ['=', not '=', ..]);
    }

    public int SkipBlanks()
    {
        int start = cursor.Position;
        while (IsBlank(cursor.Next))
            cursor.Position++;
        return cursor.Position - start;
    }

    /// <param name="indent">That of the key.</param>
    public (string Text, int Start, int End) Read(int indent)
    {
        int sign = cursor.Position;
        SkipBlanks();
        int start = cursor.Position;
        string text = dialect switch
        {
            IniDialect.Git => ReadAsGit(),
            IniDialect.Systemd => ReadAsSystemd(),
            _ => (dialect.HasQuotes() ? ReadQuoted() : null) ?? ReadLines(indent),
        };

        // An empty value stands after its sign and one space, and leaves a comment the space before it.
        if (cursor.Position == start)
            cursor.Position = start = Math.Min(sign + 1, cursor.Next is ';' or '#' && start > sign ? start - 1 : start);
        return (text, start, cursor.Position);
    }

    private static bool IsBlank(char letter) => letter != '\n' && char.IsWhiteSpace(letter);

    private ReadOnlySpan<char> LineAt(int offset)
    {
        ReadOnlySpan<char> rest = cursor.Text.AsSpan(offset);
        return rest.IndexOf('\n') is >= 0 and int length ? rest[..length] : rest;
    }

    private string? ReadQuoted()
    {
        if (cursor.Take("\"\"\""))
            return cursor.TakeUntil("\"\"\"", "value");
        if (cursor.Take("`"))
            return cursor.TakeUntil("`", "value");
        ReadOnlySpan<char> line = Line;
        if (
            line is not ['"' or '\'', ..]
            || line[1..].IndexOf(line[0]) is not (>= 0 and int length)
            || line[(length + 2)..].TrimStart(" \t") is not ([] or [';' or '#', ..])
        )
            return null;
        cursor.Position += length + 2;
        return (keepsQuotes ? line[..(length + 2)] : line.Slice(1, length)).ToString();
    }

    // Only a mark with a space on both sides starts a comment, so #fff and a;b are values.
    private string ReadBare()
    {
        ReadOnlySpan<char> line = Line;
        int length = dialect.HasQuotes() && line.IndexOfAny(';', '#') is >= 0 and int mark ? mark : line.Length;
        while (
            length < line.Length
            && !(line[length..] is [';' or '#', ' ', ..] && IsBlank(cursor.Text[cursor.Position + length - 1]))
        )
            length++;
        string text = line[..length].TrimEnd().ToString();
        cursor.Position += text.Length;
        return text;
    }

    /// <summary>A value goes on in the lines that are indented under its key, past comments and empty lines.</summary>
    private string ReadLines(int indent)
    {
        string first = ReadBare();
        StringBuilder? text = null;
        int emptyLines = 0;
        for (
            int start = cursor.Position + Line.Length + 1;
            start < cursor.Text.Length;
            start += LineAt(start).Length + 1
        )
        {
            ReadOnlySpan<char> line = LineAt(start),
                content = line.Trim();
            emptyLines += content.IsEmpty ? 1 : 0;
            if (content is [] or [';' or '#', ..])
                continue;
            bool mayBeEntry = dialect != IniDialect.Python && (first != "" || emptyLines > 0);
            if (line.Length - line.TrimStart().Length <= indent || (mayBeEntry && LooksLikeEntry(content)))
                break;
            text ??= new StringBuilder(first);
            text.Append('\n', text.Length == 0 ? 0 : emptyLines + 1).Append(content);
            (emptyLines, cursor.Position) = (0, start + line.TrimEnd().Length);
        }

        return text?.ToString() ?? first;
    }

    private string ReadAsSystemd()
    {
        var text = new StringBuilder(ReadBare());
        while (text is [.., '\\'] && cursor.Position + Line.Length + 1 < cursor.Text.Length)
        {
            do
            {
                cursor.TakeLine();
                SkipBlanks();
            } while (cursor.Next is ';' or '#');
            text.Length -= text is [.., ' ', _] ? 2 : 1;
            text.Append(' ').Append(ReadBare());
        }

        return text.ToString();
    }

    private string ReadAsGit()
    {
        var text = new StringBuilder();
        (int start, int end, int length, bool isQuoted) = (cursor.Position, cursor.Position, 0, false);
        while (!cursor.AtEnd && cursor.Next != '\n' && (isQuoted || cursor.Next is not (';' or '#')))
        {
            char letter = cursor.Text[cursor.Position++];
            if (letter == '"')
                isQuoted = !isQuoted;
            else if (letter != '\\')
                text.Append(isQuoted || !IsBlank(letter) || text.Length > 0 ? letter.ToString() : "");
            else if (!cursor.Take("\n"))
                text.Append(ReadGitEscape());
            if (isQuoted || !IsBlank(letter))
                (end, length) = (cursor.Position, text.Length);
        }

        cursor.Position = isQuoted ? throw cursor.Error("this value has no closing \"", start) : end;
        return text.ToString(0, length);
    }

    private char ReadGitEscape()
    {
        int index = "ntb\"\\".IndexOf(cursor.Next);
        cursor.Position += index < 0 ? throw cursor.Unexpected("n, t, b, \" or \\ after the backslash") : 1;
        return "\n\t\b\"\\"[index];
    }
}
