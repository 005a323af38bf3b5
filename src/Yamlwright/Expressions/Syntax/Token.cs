namespace Yamlwright.Expressions;

internal enum TokenKind
{
    End,

    /// <summary><c>.name</c> or <c>."name"</c>; the text is the key.</summary>
    Field,
    Number,
    String,

    /// <summary>A built-in, a function, a keyword or <c>@format</c>.</summary>
    Name,

    /// <summary><c>$name</c>; the text has no dollar sign.</summary>
    Variable,

    /// <summary>An operator or a bracket.</summary>
    Sign,
}

/// <summary>
/// A stretch of a string: its text, or with a position the source of an expression inside <c>\( )</c>.
/// </summary>
internal sealed record StringPart(string Text, int? Position = null);

internal sealed record Token(TokenKind Kind, string Text, int Position)
{
    /// <summary>The letters after <c>*</c> or <c>=</c>, or the <c>?</c> after a field.</summary>
    public string Flags { get; init; } = "";

    /// <summary>The parts of a string that has an expression in it.</summary>
    public List<StringPart>? Parts { get; init; }

    /// <summary>Whether this is the given sign or keyword.</summary>
    public bool Is(string text) => Kind is TokenKind.Sign or TokenKind.Name && Text == text;

    public string Describe() =>
        Kind switch
        {
            TokenKind.End => "the end",
            TokenKind.Field => "." + Text,
            TokenKind.Variable => "$" + Text,
            TokenKind.String => "a string",
            _ => $"\"{Text}\"",
        };
}
