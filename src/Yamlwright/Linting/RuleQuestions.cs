using Yamlwright.Layout;
using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Linting;

/// <summary>Questions about text and rows that several rules ask.</summary>
internal static class RuleQuestions
{
    /// <summary>The start of the next token from an offset in a gap, or the end of the text.</summary>
    public static int SkipTrivia(this ReadOnlySpan<byte> text, int offset)
    {
        while (offset < text.Length && (Characters.IsSeparator(text[offset]) || text[offset] == '#'))
            offset = text[offset] == '#' ? text.EndOfLine(offset) : offset + 1;
        return offset;
    }

    /// <summary>Whether a row is a key that is just a scalar, with a colon or a question mark.</summary>
    public static bool IsSimpleKey(this RowRef key) =>
        key is { IsKey: true, Row: { Kind: YamlNodeKind.Scalar, IsEmpty: false } }
        && !key.Row.Has(RowTraits.Properties)
        && (key.Row.Lead >= 0 || key.Next.Row.Lead >= 0);
}
