using System.Globalization;
using System.Text;
using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Paths;

/// <summary>Reads the stretch of a path's text from <paramref name="position"/> to <paramref name="end"/>.</summary>
internal sealed class PathParser(string text, int position, int end, int depth = 0)
{
    private const int DeepestNesting = 64;
    private const string OperatorStarts = "=^$%<>!~";

    private char separator;

    private char Current => position < end ? text[position] : '\0';

    public YamlPath Parse(char? forcedSeparator = null)
    {
        if (depth > DeepestNesting)
            throw Error(position, $"a path may nest {DeepestNesting} levels at most");
        int start = position;
        SkipSpaces();
        separator = forcedSeparator ?? (Current == '/' ? '/' : '.');
        var segments = new List<Segment>();
        for (int descent = -1; SkipSeparators() || descent >= 0;)
        {
            int at = position;
            Segment? segment = position < end ? ParseSegment() : null;
            if (segment is DescentSegment && descent >= 0)
                throw Error(at, "'**' cannot follow '**'");
            if (segment is not DescentSegment)
                segments.Add(descent >= 0 ? new DescentSegment(segment) : segment!);
            descent = segment is DescentSegment ? at : -1;
        }

        return new YamlPath(text[start..end], segments);
    }

    /// <summary>Reads an operator and its term, which run to the end. Also tells whether a '!' inverts them.</summary>
    public (SearchTerm Term, bool IsInverted) ParseComparison()
    {
        bool isInverted = Take("!");
        int start = position;
        SearchOperator method =
            Take("=~") ? SearchOperator.Regex
            : Take("==") || Take("=") ? SearchOperator.Equal
            : Take("<=") ? SearchOperator.LessOrEqual
            : Take(">=") ? SearchOperator.GreaterOrEqual
            : Take("<") ? SearchOperator.Less
            : Take(">") ? SearchOperator.Greater
            : Take("^") ? SearchOperator.StartsWith
            : Take("$") ? SearchOperator.EndsWith
            : Take("%") ? SearchOperator.Contains
            : throw Error(start, "expected one of = ^ $ % < > <= >= =~");
        SkipSpaces();
        string term = method == SearchOperator.Regex ? ReadRegex() : ReadText("]", out _);
        try
        {
            return (new SearchTerm(method, term), isInverted);
        }
        catch (YamlException error)
        {
            throw Error(start, error.Message);
        }
    }

    public void ExpectEnd()
    {
        SkipSpaces();
        if (position < end)
            throw Error(position, $"unexpected '{Current}'", "put a backslash before it to make it text");
    }

    private bool SkipSeparators()
    {
        while (Current == separator || Current == ' ')
            position++;
        return position < end;
    }

    private Segment ParseSegment()
    {
        if (Current == '(')
            return ParseCollector();
        if (Current == '[')
            return ParseBracket();
        if (Current is ']' or ')')
            throw Error(position, $"this '{Current}' closes nothing", "put a backslash before it to make it text");
        int start = position;
        string key = ReadText($"{separator}[]()", out bool isLiteral);
        return key switch
        {
            ['&', _, ..] when text[start] == '&' => new AnchorSegment(key[1..]),
            _ when isLiteral || !key.Contains('*') => new KeySegment(key, isQuoted: text[start] is '"' or '\''),
            "*" => new ChildrenSegment(),
            "**" => new DescentSegment(then: null),
            _ => new SearchSegment(
                attribute: null,
                ".",
                new SearchTerm(SearchOperator.Wildcard, key),
                isInverted: false
            ),
        };
    }

    private CollectorSegment ParseCollector()
    {
        YamlPath first = ParseParenthesised();
        var rest = new List<(char, YamlPath)>();
        for (SkipSpaces(); Current is '+' or '-' or '&' or '('; SkipSpaces())
        {
            char operation = Current;
            if (operation == '(')
                throw Error(position, "two collectors need '+', '-' or '&' between them");
            position++;
            SkipSpaces();
            rest.Add(
                (
                    operation,
                    Current == '(' ? ParseParenthesised() : throw Error(position, $"expected '(' after '{operation}'")
                )
            );
        }

        return new CollectorSegment(first, rest);
    }

    private YamlPath ParseParenthesised()
    {
        int start = position + 1,
            close = FindCloser(position);
        position = close + 1;
        return new PathParser(text, start, close, depth + 1).Parse();
    }

    private Segment ParseBracket()
    {
        int start = position + 1,
            close = FindCloser(position);
        position = close + 1;
        var inside = new PathParser(text, start, close, depth + 1);
        Segment segment = inside.ParseBracketContent();
        inside.ExpectEnd();
        return segment;
    }

    private Segment ParseBracketContent()
    {
        SkipSpaces();
        bool isInverted = Take("!");
        int start = position;
        while (position < end && !OperatorStarts.Contains(Current))
            position = SkipToken(position);
        if (position < end)
            return ParseSearch(start, isInverted);
        position = start;
        string content = text[start..end].Trim();
        if (content.EndsWith(')') && content.IndexOf('(') is > 0 and int open)
            return ParseKeyword(content[..open].Trim(), isInverted);
        return isInverted ? throw Error(start, "'!' needs a search or a keyword after it") : ParseSelector(content);
    }

    private Segment ParseSelector(string content)
    {
        int start = position;
        string first = Current == '"' ? ReadJsonString() : ReadText(":", out _);
        if (Take(":"))
            return new SliceSegment(first, ReadText(":", out _));
        return content switch
        {
            "*" => new ChildrenSegment(),
            ['"' or '\'', ..] => new KeySegment(first, isQuoted: true),
            ['&', _, ..] => new AnchorSegment(first[1..]),
            _ when int.TryParse(content, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int index) =>
                new IndexSegment(index),
            _ => throw Error(
                start,
                "expected an index, a slice, a quoted key, a search or '*'",
                content.Length == 0 ? "[*] is every item" : $"a key is written [\"{content}\"]"
            ),
        };
    }

    private SearchSegment ParseSearch(int start, bool isInverted)
    {
        if (position == start)
            throw Error(start, "a search needs a key before its operator", "'.' stands for the key or item itself");
        YamlPath? attribute =
            text[start..position].Trim() == "." ? null : new PathParser(text, start, position, depth + 1).Parse();
        string attributeText = new PathParser(text, start, position).ReadText("", out _);
        (SearchTerm term, bool isNegated) = ParseComparison();
        return new SearchSegment(attribute, attributeText, term, isInverted != isNegated);
    }

    private KeywordSegment ParseKeyword(string name, bool isInverted)
    {
        int start = position;
        if (!KeywordSegment.Names.Contains(name))
            throw Error(
                start,
                $"there is no keyword {name}",
                $"the nearest is {Spelling.Nearest(name, KeywordSegment.Names)}"
            );
        position = text.IndexOf('(', start) + 1;
        string argument = ReadText(",)", out _);
        if (!Take(")"))
            throw Error(position, $"{name}() takes one argument at most");
        var segment = new KeywordSegment(name, argument.Length == 0 ? null : argument, isInverted);
        return segment.Fault is { } fault ? throw Error(start, fault) : segment;
    }

    /// <summary>
    /// Reads up to a stop, undoing quotes and escapes. A <c>*</c> under either makes the text literal.
    /// </summary>
    private string ReadText(string stops, out bool isLiteral)
    {
        var result = new StringBuilder();
        int kept = 0;
        isLiteral = false;
        for (SkipSpaces(); position < end && !stops.Contains(Current);)
        {
            int next = Current is '\\' or '"' or '\'' ? SkipToken(position) : position + 1;
            bool isProtected = next > position + 1;
            string piece =
                !isProtected ? text[position..next]
                : Current == '\\' ? text[(position + 1)..next]
                : Unescape(text[(position + 1)..(next - 1)]);
            isLiteral |= isProtected && (piece.Contains('*') || piece.Length == 0);
            result.Append(piece);
            kept = isProtected || Current != ' ' ? result.Length : kept;
            position = next;
        }

        return result.ToString(0, kept);
    }

    private static string Unescape(string quoted)
    {
        var result = new StringBuilder();
        for (int index = 0; index < quoted.Length; index++)
            result.Append(quoted[index] == '\\' ? quoted[++index] : quoted[index]);
        return result.ToString();
    }

    private string ReadJsonString()
    {
        int start = position;
        position = SkipToken(start);
        try
        {
            ParsedDocument parsed = Parser.Parse(
                SourceText.FromString(text[start..position], name: null),
                YamlReadOptions.Default
            )[0];
            return parsed.StringOf(parsed.Rows[0]);
        }
        catch (YamlSyntaxException)
        {
            return Unescape(text[(start + 1)..(position - 1)]);
        }
    }

    private string ReadRegex()
    {
        int start = position;
        position = EndOfRegex(start);
        return text[(start + 1)..(position - 1)];
    }

    // The first character is the delimiter, so that a pattern never needs one escaped.
    private int EndOfRegex(int start) =>
        start < end && text.IndexOf(text[start], start + 1, end - start - 1) is >= 0 and int close
            ? close + 1
            : throw Error(
                start,
                "a regular expression needs the same delimiter on both sides",
                "as in [name =~ /^web/]"
            );

    private int FindCloser(int open)
    {
        var closers = new Stack<char>();
        for (int index = open; index < end;)
        {
            if (text[index] is '[' or '(')
                closers.Push(text[index] == '[' ? ']' : ')');
            else if (text[index] == closers.Peek() && closers.Pop() is var _ && closers.Count == 0)
                return index;
            index = text[index] is '[' or '(' ? index + 1 : SkipToken(index);
        }

        throw Error(open, $"this '{text[open]}' is never closed");
    }

    /// <summary>The index after one character, escape, quotation, bracketed group or regular expression.</summary>
    private int SkipToken(int index)
    {
        switch (text[index])
        {
            case '\\':
                return index + 1 < end ? index + 2 : throw Error(index, "a backslash needs a character after it");
            case '[' or '(':
                return FindCloser(index) + 1;
            case '=' when index + 1 < end && text[index + 1] == '~':
                return EndOfRegex(end - text.AsSpan((index + 2)..end).TrimStart(' ').Length);
            case '"' or '\'':
                int close = index + 1;
                while (close < end && text[close] != text[index])
                    close += text[close] == '\\' ? 2 : 1;
                return close < end
                    ? close + 1
                    : throw Error(index, "this quote is never closed", "put a backslash before it to make it text");
            default:
                return index + 1;
        }
    }

    private bool Take(string token)
    {
        SkipSpaces();
        bool isThere = text.AsSpan(position..end).StartsWith(token, StringComparison.Ordinal);
        position += isThere ? token.Length : 0;
        return isThere;
    }

    private void SkipSpaces()
    {
        while (Current == ' ')
            position++;
    }

    private YamlQueryException Error(int index, string message, string? hint = null) =>
        new(text, index, "bad path: " + message, hint);
}
