using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace Yamlwright.Formats;

/// <summary>Tomlyn's tokens, one at a time, without the blanks and comments between them.</summary>
internal sealed class TomlTokens(Cursor cursor, Action<string> takeComment)
{
    private readonly TomlLexer lexer = TomlLexer.Create(cursor.Text, new TomlLexerOptions { DecodeScalars = true });

    public TokenKind Kind { get; private set; }

    public int Start { get; private set; }

    public int End { get; private set; }

    public ReadOnlySpan<char> Written => cursor.Text.AsSpan(Start..End);

    /// <summary>The value of a string.</summary>
    public ReadOnlySpan<char> Decoded => Kind == TokenKind.StringLiteral ? Written[1..^1] : lexer.Current.StringValue;

    public long Integer => (long)lexer.Current.Data;

    /// <summary>Moves to the next token. The mode tells <c>1.5</c> and <c>[[</c> in a value from those in a key.</summary>
    public void Next(TomlLexerMode mode)
    {
        do
        {
            Advance(mode);
            if (Kind == TokenKind.Comment)
                takeComment(Data.CommentWords(Written[1..].ToString()));
        } while (Kind is TokenKind.Whitespaces or TokenKind.Comment);
    }

    public void Expect(TokenKind kind, string wanted)
    {
        if (Kind != kind)
            throw Unexpected(wanted);
    }

    public YamlSyntaxException Unexpected(string wanted)
    {
        cursor.Position = Start;
        return cursor.Unexpected(wanted);
    }

    private void Advance(TomlLexerMode mode)
    {
        lexer.Mode = mode;
        try
        {
            Kind = lexer.MoveNext() ? lexer.Current.Kind : TokenKind.Eof;
        }
        catch (ArgumentOutOfRangeException)
        {
            // Tomlyn fails so while it words its message about such an escape.
            throw cursor.Error("a string after this has an escape that is not valid", End);
        }

        if (lexer.HasErrors && lexer.Errors.First() is var error)
            throw cursor.Error(error.Message, error.Span.Start.Offset);
        int length = cursor.Text.Length;
        (Start, End) =
            Kind == TokenKind.Eof
                ? (length, length)
                : (lexer.Current.Start.Offset, Math.Min(length, lexer.Current.End.Offset + 1));
    }
}
