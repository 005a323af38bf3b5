namespace Yamlwright.Expressions;

/// <summary>Cuts an expression, or a part of it that starts at <paramref name="offset"/>, into tokens.</summary>
internal sealed partial class Lexer(Script script, string text, int offset)
{
    // As in yq a key runs up to one of these, so ".a-b" and ".+@id" are keys, and operators need spaces round them.
    private const string EndsOfKey = " \t\r\n;}{:[],|.()=!";

    private static readonly string[] Signs =
    [
        "...",
        "..",
        "//=",
        "//",
        "==",
        "!=",
        "<=",
        ">=",
        "|=",
        "+=",
        "-=",
        "*=",
        "/=",
        "%=",
        ".",
        "|",
        ",",
        ":",
        ";",
        "=",
        "<",
        ">",
        "+",
        "-",
        "*",
        "/",
        "%",
        "?",
        "~",
        "(",
        ")",
        "[",
        "]",
        "{",
        "}",
    ];

    private readonly List<Token> tokens = [];
    private int position;

    private char Next => At(position);

    public List<Token> Read()
    {
        while (SkipSpace())
        {
            int start = position;
            tokens.Add(ReadToken() with { Position = offset + start });
            if (tokens[^1] is { Kind: TokenKind.Name, Text: "env" or "strenv" or "envsubst" } && Next == '(')
                ReadBareArgument();
        }

        tokens.Add(new Token(TokenKind.End, "", offset + position));
        return tokens;
    }

    private static bool IsNameCharacter(char character) => char.IsAsciiLetterOrDigit(character) || character == '_';

    private static Token Make(TokenKind kind, string text) => new(kind, text, Position: 0);

    private char At(int index) => index < text.Length ? text[index] : '\0';

    private bool SkipSpace()
    {
        for (Take(char.IsWhiteSpace); Next == '#'; Take(char.IsWhiteSpace))
            Take(character => character != '\n');
        return position < text.Length;
    }

    private string Take(Func<char, bool> belongs, int skip = 0)
    {
        int start = position += skip;
        while (position < text.Length && belongs(text[position]))
            position++;
        return text[start..position];
    }

    private Token ReadToken() =>
        Next switch
        {
            '"' => ReadString(),
            '.' when At(position + 1) == '"' => ReadString(skip: 1) with { Kind = TokenKind.Field },
            '.' when position + 1 < text.Length && !EndsOfKey.Contains(text[position + 1]) => ReadField(),
            '$' => Make(TokenKind.Variable, Take(character => IsNameCharacter(character) || character == '-', skip: 1)),
            '@' => Make(TokenKind.Name, "@" + Take(IsNameCharacter, skip: 1)),
            >= '0' and <= '9' => ReadNumber(),
            _ when IsNameCharacter(Next) => Make(TokenKind.Name, Take(IsNameCharacter)),
            _ => ReadSign(),
        };

    private Token ReadField()
    {
        string key = Take(character => !EndsOfKey.Contains(character), skip: 1);
        return key is [_, .., '?'] ? Make(TokenKind.Field, key[..^1]) with { Flags = "?" } : Make(TokenKind.Field, key);
    }

    private Token ReadNumber()
    {
        int start = position;
        if (Next == '0' && At(position + 1) is 'x' or 'X' or 'o')
            Take(char.IsAsciiHexDigit, skip: 2);
        Take(char.IsAsciiDigit);
        if (Next == '.' && char.IsAsciiDigit(At(position + 1)))
            Take(char.IsAsciiDigit, skip: 1);
        int mark = At(position + 1) is '+' or '-' ? 2 : 1;
        if (Next is 'e' or 'E' && char.IsAsciiDigit(At(position + mark)))
            Take(char.IsAsciiDigit, skip: mark);
        if (Next == '.' && char.IsAsciiDigit(At(position + 1)))
            throw script.Error(
                offset + start,
                "this is not a number",
                "a version is a string, and needs double quotes"
            );
        return Make(TokenKind.Number, text[start..position]);
    }

    private Token ReadSign()
    {
        string sign = Array.Find(Signs, known => text.AsSpan(position).StartsWith(known, StringComparison.Ordinal))
            ?? throw script.Error(
                offset + position,
                $"unexpected character \"{Next}\"",
                Next == '\'' ? "strings take double quotes" : null
            );
        int end = position += sign.Length;
        string letters =
            sign is "*" or "*=" ? "+?dnc"
            : sign is "=" or "|=" ? "c"
            : "";
        string flags = Take(letters.Contains);

        // In "=contains(...)" the c is the start of a name.
        if (IsNameCharacter(Next))
            flags = flags.TrimEnd('d', 'n', 'c');
        position = end + flags.Length;
        return Make(TokenKind.Sign, sign) with { Flags = flags };
    }

    // env(HOME) names a variable of the environment, not a function.
    private void ReadBareArgument()
    {
        if (At(position + 1) is '$' or '.' or '"')
            return;
        tokens.Add(new Token(TokenKind.Sign, "(", offset + position));
        tokens.Add(
            new Token(TokenKind.String, Take(character => character != ')', skip: 1).Trim(), tokens[^1].Position + 1)
        );
    }
}
