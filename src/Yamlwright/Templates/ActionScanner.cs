using System.Text;
using Yamlwright.Text;

namespace Yamlwright.Templates;

/// <summary>Finds the actions of a text, and tells of each what kind it is.</summary>
internal readonly ref struct ActionScanner(SourceText source, YamlTemplate language)
{
    private static readonly System.Buffers.SearchValues<byte> Marks = System.Buffers.SearchValues.Create("{}%\"'`"u8);
    private static readonly string[] CommonWords = ["", "if", "end", "include", "else", "with", "toYaml", "range"];

    private readonly ReadOnlySpan<byte> text = source.Span;
    private readonly bool isJinja = language == YamlTemplate.Jinja;

    /// <exception cref="YamlSyntaxException">An action is not closed.</exception>
    public List<TemplateAction> ScanAll()
    {
        List<TemplateAction> actions = new(text.Count("{{"u8));
        for (int start = NextOpening(0); start >= 0; start = NextOpening(actions[^1].End))
        {
            actions.Add(Scan(start));
            if (actions[^1] is { Word: "raw", Kind: ActionKind.Open } raw)
                actions.Add(EndOfRaw(raw));
        }

        return actions;
    }

    /// <summary>Just after the braces that close the action which starts at an offset, or -1.</summary>
    public int EndOf(int start)
    {
        ReadOnlySpan<byte> closing = text[start + 1] == '{' ? "}}"u8 : "%}"u8;
        if (text[start + 1] == '#')
            return After(start + 2, "#}"u8);
        int offset = start + 2;
        if (!isJinja && Inside(start, text.Length).StartsWith("/*"u8))
            offset = After(offset, "*/"u8);
        for (int depth = 0; offset >= 0 && offset < text.Length;)
        {
            if (text[offset..].IndexOfAny(Marks) is not (>= 0 and int plain))
                break;
            offset += plain;
            if (depth <= 0 && text[offset..].StartsWith(closing))
                return offset + 2;
            if (isJinja)
                depth += text[offset] switch
                {
                    (byte)'{' => 1,
                    (byte)'}' => -1,
                    _ => 0,
                };
            offset =
                text[offset] is (byte)'"' or (byte)'\'' || (text[offset] == '`' && !isJinja)
                    ? AfterString(offset)
                    : offset + 1;
        }

        return -1;
    }

    private int NextOpening(int from)
    {
        for (; text[from..].IndexOf((byte)'{') is >= 0 and int found; from += found + 1)
        {
            if (
                text[(from + found + 1)..] is [var next, ..]
                && (next == '{' || (isJinja && next is (byte)'%' or (byte)'#'))
            )
                return from + found;
        }

        return -1;
    }

    private int After(int from, ReadOnlySpan<byte> mark) =>
        text[from..].IndexOf(mark) is >= 0 and int found ? from + found + mark.Length : -1;

    private int AfterString(int quote)
    {
        for (int offset = quote + 1; offset < text.Length; offset++)
        {
            if (text[offset] == text[quote])
                return offset + 1;
            if (!isJinja && text[offset] == '\n' && text[quote] != '`')
                break;
            if (text[offset] == '\\' && text[quote] != '`')
                offset++;
        }

        return -1;
    }

    private ReadOnlySpan<byte> Inside(int start, int end) => text[(start + 2)..end].TrimStart("-+ \t\r\n"u8);

    private TemplateAction Scan(int start)
    {
        int end = EndOf(start);
        if (end < 0)
            throw source.Error(
                start,
                $"this action has no closing {(text[start + 1] == '{' ? '}' : (char)text[start + 1])}}}",
                "check its quotes too"
            );
        ReadOnlySpan<byte> inside = Inside(start, Math.Max(start + 2, end - 2));
        (ActionKind kind, string word) =
            !isJinja ? ClassifyGo(inside)
            : text[start + 1] == '%' ? ClassifyJinja(inside)
            : (text[start + 1] == '#' ? ActionKind.Silent : ActionKind.Output, "");
        return new TemplateAction(start, end, kind, word)
        {
            TrimsBefore = text[start + 2] == '-' && (isJinja || Characters.IsSeparator(text[start + 3])),
            TrimsAfter = text[end - 3] == '-',
        };
    }

    private TemplateAction EndOfRaw(TemplateAction raw)
    {
        for (int from = raw.End; (from = After(from, "{%"u8)) >= 0;)
        {
            if (Inside(from - 2, text.Length).StartsWith("endraw"u8))
                return Scan(from - 2);
        }

        throw source.Error(raw.Start, "this raw has no endraw");
    }

    private static string FirstWord(ReadOnlySpan<byte> inside)
    {
        int length = 0;
        while (
            length < inside.Length
            && (char.IsAsciiLetterOrDigit((char)inside[length]) || inside[length] is (byte)'_' or (byte)'$')
        )
            length++;
        foreach (string word in CommonWords)
        {
            if (word.Length == length && Ascii.Equals(inside[..length], word))
                return word;
        }

        return Encoding.ASCII.GetString(inside[..length]);
    }

    private static (ActionKind, string) ClassifyGo(ReadOnlySpan<byte> inside)
    {
        string word = FirstWord(inside);
        bool assigns =
            word is ['$', ..]
            && inside[word.Length..].TrimStart(" \t"u8) is [(byte)':', (byte)'=', ..] or [(byte)'=', ..];
        return (
            word switch
            {
                "if" or "range" or "with" or "block" or "define" => ActionKind.Open,
                "else" => ActionKind.Else,
                "end" => ActionKind.End,
                "break" or "continue" or "fail" => ActionKind.Silent,
                _ when assigns => ActionKind.Assignment,
                _ => inside.StartsWith("/*"u8) ? ActionKind.Silent : ActionKind.Output,
            },
            word
        );
    }

    private static (ActionKind, string) ClassifyJinja(ReadOnlySpan<byte> inside) =>
        FirstWord(inside) switch
        {
            "set" when inside.Contains((byte)'=') => (ActionKind.Assignment, FirstWord(inside[3..].TrimStart(" \t"u8))),
            (
                "if"
                or "for"
                or "macro"
                or "call"
                or "filter"
                or "block"
                or "with"
                or "raw"
                or "set"
                or "autoescape"
                or "trans"
                or "load_yaml"
                or "load_json"
                or "load_text"
            )
            and var word => (ActionKind.Open, word),
            ("elif" or "else") and var word => (ActionKind.Else, word),
            ['e', 'n', 'd', ..] word => (ActionKind.End, word),
            "include" => (ActionKind.Output, "include"),
            var word => (ActionKind.Silent, word),
        };
}
