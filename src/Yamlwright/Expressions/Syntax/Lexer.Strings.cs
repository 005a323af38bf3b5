using System.Globalization;
using System.Text;
using Yamlwright.Text;

namespace Yamlwright.Expressions;

// Strings, their escapes and the expressions inside them.
internal sealed partial class Lexer
{
    private Token ReadString(int skip = 0)
    {
        int start = position += skip;
        List<StringPart> parts = [];
        var run = new StringBuilder();
        for (position++; Next != '"';)
        {
            if (position >= text.Length)
                throw script.Error(offset + start, "this string has no closing quote");
            if (Next != '\\')
                run.Append(text[position++]);
            else if (ReadInterpolation() is { } inner)
                parts.AddRange(new StringPart(Drain(run)), inner);
            else
                run.Append(ReadEscape());
        }

        position++;
        return Make(TokenKind.String, run.ToString()) with
        {
            Parts = parts.Count == 0 ? null : [.. parts, new StringPart(run.ToString())],
        };
    }

    private static string Drain(StringBuilder run)
    {
        string drained = run.ToString();
        run.Clear();
        return drained;
    }

    // An escape that means nothing keeps its backslash, so "\d" works in a regular expression.
    private string ReadEscape()
    {
        char letter = At(position + 1);
        position += 2;
        if (
            letter == 'u'
            && position + 4 <= text.Length
            && ushort.TryParse(
                text.AsSpan(position, 4),
                NumberStyles.AllowHexSpecifier,
                CultureInfo.InvariantCulture,
                out ushort unit
            )
        )
        {
            position += 4;
            return ((char)unit).ToString();
        }

        return "\"\\nrtbfva".IndexOf(letter) is >= 0 and int index
            ? "\"\\\n\r\t\b\f\v\a"[index..(index + 1)]
            : "\\" + letter;
    }

    private StringPart? ReadInterpolation()
    {
        int start = position + 2;
        if (
            At(position + 1) != '('
            || !script.Options.Interpolates
            || FindClosingBracket(start, nesting: 0) is not (>= 0 and int end)
        )
            return null;
        position = end + 1;
        string source = text[start..end];

        // jq writes quotes inside as they are; yq needs them escaped.
        bool isEscaped = source.IndexOf('"') is > 0 and int quote && source[quote - 1] == '\\';
        return new StringPart(
            isEscaped ? source.Replace("\\\"", "\"", StringComparison.Ordinal) : source,
            offset + start
        );
    }

    private int FindClosingBracket(int index, int nesting)
    {
        Limits.CheckDepth(nesting);
        for (int depth = 0; index >= 0 && index < text.Length; index += index < 0 ? 0 : 1)
        {
            if (text[index] == '\\')
                index++;
            else if (text[index] == '"')
                index = FindClosingQuote(index + 1, nesting);
            else if (text[index] == '(')
                depth++;
            else if (text[index] == ')' && depth-- == 0)
                return index;
        }

        return -1;
    }

    private int FindClosingQuote(int index, int nesting)
    {
        for (; index >= 0 && index < text.Length; index += index < 0 ? 0 : 1)
        {
            if (text[index] == '"')
                return index;
            if (text[index] == '\\')
                index = At(index + 1) == '(' ? FindClosingBracket(index + 2, nesting + 1) : index + 1;
        }

        return -1;
    }
}
