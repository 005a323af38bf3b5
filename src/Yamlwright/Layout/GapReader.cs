using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Layout;

internal enum GapTokenKind
{
    /// <summary>From a <c>#</c> to the end of its line.</summary>
    Comment,
    Break,

    /// <summary>One of <c>- ? : , [ ] { }</c>.</summary>
    Indicator,

    /// <summary>An anchor or a tag.</summary>
    Property,

    /// <summary><c>---</c> or <c>...</c>.</summary>
    Marker,

    /// <summary>From a <c>%</c> to its comment or the end of its line.</summary>
    Directive,
    ByteOrderMark,
}

internal readonly record struct GapToken(GapTokenKind Kind, int Start, int End);

/// <summary>
/// Reads the tokens of a gap: text that lies between scalars, and so has no rows. Only blanks stand between two
/// tokens. A gap may start anywhere but inside a token.
/// </summary>
internal ref struct GapReader(ReadOnlySpan<byte> text, int start, int end)
{
    private readonly ReadOnlySpan<byte> text = text[..end];

    public GapToken Current { get; private set; } = new(GapTokenKind.Break, start, start);

    public readonly GapReader GetEnumerator() => this;

    public bool MoveNext()
    {
        int first = text.SkipBlanks(Current.End);
        if (first >= text.Length)
            return false;
        (GapTokenKind kind, int after) = text[first] switch
        {
            (byte)'#' => (GapTokenKind.Comment, text.EndOfLine(first)),
            (byte)'\n' or (byte)'\r' => (GapTokenKind.Break, text.SkipBreak(first)),
            (byte)'&' or (byte)'!' => (GapTokenKind.Property, Tags.EndOfProperty(text, first)),
            (byte)'%' => (GapTokenKind.Directive, EndOfDirective(first)),
            _ when Characters.IsDocumentMarker(text[first..]) => (GapTokenKind.Marker, first + 3),
            _ when text[first..].StartsWith(Characters.ByteOrderMark) => (GapTokenKind.ByteOrderMark, first + 3),
            _ => (GapTokenKind.Indicator, first + 1),
        };
        Current = new GapToken(kind, first, after);
        return true;
    }

    private readonly int EndOfDirective(int first)
    {
        int lineEnd = text.EndOfLine(first),
            after = first + 1;
        while (after < lineEnd && !(text[after] == '#' && Characters.IsBlank(text[after - 1])))
            after++;
        return first + text[first..after].TrimBlanks().Length;
    }
}
