using System.Text;
using System.Text.RegularExpressions;
using Yamlwright.Text;

namespace Yamlwright.Formats;

/// <summary>HCL's comments and strings, and the extent of its expressions.</summary>
internal sealed partial class HclScanner(Cursor cursor)
{
    public static bool IsNameCharacter(char letter) => char.IsLetterOrDigit(letter) || letter is '_' or '-';

    /// <summary>Whether the source of a string has a template. With its sign doubled, that is only text.</summary>
    public static bool HasTemplate(string source) => Template().IsMatch(source);

    /// <summary>Whether a text is one quoted string, with its templates closed, and nothing after it.</summary>
    public static bool IsOneString(string text)
    {
        var place = new Cursor(Text.SourceText.FromString(text, name: null));
        try
        {
            new HclScanner(place).ReadString(depth: 0);
            return place.AtEnd;
        }
        catch (YamlException)
        {
            return false;
        }
    }

    /// <summary>Skips blanks and comments, and line breaks too if asked. Returns the words of the comments.</summary>
    public string? SkipSpace(bool crossesLines)
    {
        for (string? comments = null; ;)
        {
            cursor.TakeWhile(letter => char.IsWhiteSpace(letter) && (crossesLines || letter != '\n'));
            if (cursor.Take("/*"))
                comments = Remarks.Join(comments, cursor.TakeUntil("*/", "comment").Trim());
            else if (cursor.Take("#") || cursor.Take("//"))
                comments = Remarks.Join(comments, Data.CommentWords(cursor.TakeWhile(letter => letter != '\n')));
            else
                return comments;
        }
    }

    /// <summary>
    /// Moves to the end of an expression: the first of <paramref name="ends"/> outside all brackets. Returns where its
    /// last token ends.
    /// </summary>
    public int SkipExpression(string ends, int depth)
    {
        Limits.CheckDepth(depth);
        int last = cursor.Position;
        for (
            SkipSpace(!ends.Contains('\n'));
            !cursor.AtEnd && !ends.Contains(cursor.Next) && cursor.Next is not (')' or ']' or '}');
            SkipSpace(!ends.Contains('\n'))
        )
        {
            if (cursor.Next == '"')
                ReadString(depth);
            else if (ReadHeredoc() is null && "([{".IndexOf(cursor.Text[cursor.Position++]) is >= 0 and int bracket)
                SkipToClosing(")]}"[bracket], depth);
            last = cursor.Position;
        }

        return last;
    }

    /// <summary>A quoted string's value. Its templates stay as they are written.</summary>
    public string ReadString(int depth)
    {
        int start = cursor.Position++;
        var text = new StringBuilder();
        while (!cursor.Take("\""))
        {
            int from = cursor.Position;
            if (cursor.AtEnd || cursor.Next == '\n')
                throw cursor.Error("this string has no closing quote", start);
            if (cursor.Take("\\"))
                text.Append(ReadEscape());
            else if (cursor.Take("$${") || cursor.Take("%%{"))
                text.Append(cursor.Text, from + 1, 2);
            else
                text.Append(
                    cursor.Text,
                    from,
                    (cursor.Take("${") || cursor.Take("%{") ? SkipToClosing('}', depth) : ++cursor.Position) - from
                );
        }

        return text.ToString();
    }

    /// <summary>Null if no heredoc comes next. The cursor stops after its closing word.</summary>
    public string? ReadHeredoc()
    {
        if (!cursor.Sees("<<"))
            return null;
        if (HeredocOpening().Match(cursor.Text, cursor.Position) is not { Success: true } opening)
            throw cursor.Error("a heredoc needs a word after its <<, and then a new line");
        List<string> lines = [];
        for (
            cursor.Position += opening.Length;
            cursor.TakeWhile(letter => letter != '\n') is var line && line.Trim() != opening.Groups[2].Value;
            lines.Add(line)
        )
        {
            if (!cursor.Take("\n"))
                throw cursor.Error($"this heredoc has no closing {opening.Groups[2].Value}", opening.Index);
        }

        int margin =
            opening.Groups[1].Value == ""
                ? 0
                : lines
                    .Where(line => line.Trim() != "")
                    .Select(line => line.Length - line.TrimStart().Length)
                    .DefaultIfEmpty()
                    .Min();
        return string.Concat(lines.Select(line => line[Math.Min(margin, line.Length)..] + "\n"));
    }

    private int SkipToClosing(char closing, int depth)
    {
        SkipExpression("", depth + 1);
        cursor.Expect(closing.ToString());
        return cursor.Position;
    }

    private string ReadEscape()
    {
        if (cursor.Take("u"))
            return ((char)cursor.TakeHex(4)).ToString();
        if (cursor.Take("U"))
            return (Rune.TryCreate(cursor.TakeHex(8), out Rune rune) ? rune : Rune.ReplacementChar).ToString();
        int index = "nrt\"\\".IndexOf(cursor.Next) is >= 0 and int found ? found : throw cursor.Unexpected("an escape");
        cursor.Position++;
        return "\n\r\t\"\\"[index..(index + 1)];
    }

    [GeneratedRegex(@"(?<!\$)\$\{|(?<!%)%\{")]
    private static partial Regex Template();

    [GeneratedRegex(@"\G<<(-?)(\w[\w-]*)[ \t]*\n")]
    private static partial Regex HeredocOpening();
}
