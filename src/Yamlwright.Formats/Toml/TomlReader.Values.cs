using System.Globalization;
using Tomlyn.Parsing;
using Tomlyn.Syntax;
using Yamlwright.Text;

namespace Yamlwright.Formats;

// What follows an equals sign. Each method starts on its first token and stops on its last.
internal sealed partial class TomlReader
{
    private void ReadValue(int item, int depth)
    {
        Limits.CheckDepth(depth);
        comments.Claim(item);
        if (tokens.Kind == TokenKind.OpenBracket)
            ReadEntries(outline.Make(item, Shape.Sequence), TomlLexerMode.Value, TokenKind.CloseBracket, depth + 1);
        else if (tokens.Kind == TokenKind.OpenBrace)
            ReadEntries(outline.Make(item, Shape.Mapping), TomlLexerMode.Key, TokenKind.CloseBrace, depth + 1);
        else
            ReadScalar(item);
    }

    private void ReadEntries(int collection, TomlLexerMode mode, TokenKind closing, int depth)
    {
        bool isTable = closing == TokenKind.CloseBrace;
        if (isTable && isRoundTrip)
            outline.Hints[collection] = "inline";
        for (NextAcrossLines(mode); tokens.Kind != closing;)
        {
            if (isTable)
                ReadPair(collection, depth);
            else
                ReadItem(collection, depth);
            NextAcrossLines(mode);
            if (tokens.Kind == closing)
                break;
            tokens.Expect(TokenKind.Comma, isTable ? "\",\" or \"}\"" : "\",\" or \"]\"");
            NextAcrossLines(mode);
        }

        comments.Close(collection);
    }

    private void ReadItem(int array, int depth)
    {
        (int item, int start) = (Add(array, Outline.None, Shape.Plain, TomlForm.Value), tokens.Start);
        ReadValue(item, depth);
        outline.PlaceOf(item) = Place.OfItem(start, tokens.End);
    }

    private void ReadScalar(int item)
    {
        ReadOnlySpan<char> written = tokens.Written;
        if (
            tokens.Kind
            is TokenKind.String
                or TokenKind.StringMulti
                or TokenKind.StringLiteral
                or TokenKind.StringLiteralMulti
        )
            outline.Set(item, tokens.Decoded);
        else if (tokens.Kind is >= TokenKind.OffsetDateTimeByZ and <= TokenKind.LocalTime)
            SetDate(item, written);
        else
            outline.Set(item, Constant(written), Shape.Plain);
    }

    private void SetDate(int item, ReadOnlySpan<char> written)
    {
        // YAML has no timestamp for a time alone, nor for one without seconds or with a small z.
        bool isTimeAlone = tokens.Kind == TokenKind.LocalTime;
        if (isRoundTrip && (isTimeAlone || !TomlWriter.IsDate(written)))
            outline.Hints[item] = "date";
        outline.Set(item, written, isTimeAlone ? Shape.String : Shape.Plain);
    }

    private ReadOnlySpan<char> Constant(ReadOnlySpan<char> written) =>
        tokens.Kind switch
        {
            TokenKind.True or TokenKind.False => written,
            TokenKind.IntegerBinary => tokens.Integer.ToString(CultureInfo.InvariantCulture),
            TokenKind.Infinite or TokenKind.PositiveInfinite => ".inf",
            TokenKind.NegativeInfinite => "-.inf",
            TokenKind.Nan or TokenKind.PositiveNan or TokenKind.NegativeNan => ".nan",
            TokenKind.Integer or TokenKind.IntegerHexa or TokenKind.IntegerOctal or TokenKind.Float => written.Contains(
                '_'
            )
                ? written.ToString().Replace("_", "", StringComparison.Ordinal)
                : written,
            _ => throw tokens.Unexpected("a value"),
        };
}
