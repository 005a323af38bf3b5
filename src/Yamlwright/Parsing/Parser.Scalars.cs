using System.Runtime.CompilerServices;
using Yamlwright.Text;
using static Yamlwright.Text.Characters;

namespace Yamlwright.Parsing;

// Plain and quoted scalars. The parser finds their ends and checks them; ScalarDecoder gives their values.
internal ref partial struct Parser
{
    /// <summary>Parses a plain scalar's first line, which is all that a key may have.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ParsePlain(int lead, in Properties properties, bool inFlow)
    {
        if (!char.IsAsciiLetterOrDigit((char)Current))
            CheckPlainStart(inFlow);
        ref Row row = ref AddRow(YamlNodeKind.Scalar, YamlStyle.Plain, lead, properties, position);
        row.End = position = EndOfPlainLine(position + 1, inFlow);
    }

    private readonly void CheckPlainStart(bool inFlow)
    {
        if (text[position..].StartsWith(ByteOrderMark))
            throw Error(position, "a byte-order mark may stand only at the start of a document");
        byte next = At(position + 1);
        bool isSafe = Current is (byte)'-' or (byte)'?' or (byte)':'
            ? !IsSeparator(next) && !(inFlow && IsFlowIndicator(next))
            : !IsIndicator(Current);
        if (!isSafe)
            throw Error(position, $"an unquoted value cannot start with '{(char)Current}'", "put the value in quotes");
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly int EndOfPlainLine(int offset, bool inFlow)
    {
        while (true)
        {
            offset = inFlow ? Scan.ToFlowPlainStop(text, offset) : Scan.ToBlockPlainStop(text, offset);
            bool isText = At(offset) switch
            {
                (byte)':' => inFlow ? !EndsFlowPlain(At(offset + 1)) : !IsSeparator(At(offset + 1)),
                (byte)'#' => !IsBlank(text[offset - 1]),
                _ => false,
            };
            if (!isText)
                break;
            offset++;
        }

        while (IsBlank(text[offset - 1]))
            offset--;
        return offset;
    }

    private void ContinueBlockPlain(ref Row row, int parentIndent)
    {
        while (indent > parentIndent && !crossedComment)
        {
            if (!AtIndicator(':'))
                row.End = position = EndOfPlainLine(position + 1, inFlow: false);
            row.Traits |= RowTraits.Encoded;
            if (!SkipToToken())
                throw Error(
                    position,
                    "a mapping cannot start here: this line continues the value above it",
                    "check the indentation, or quote the value"
                );
        }
    }

    private void ContinueFlowPlain(ref Row row, int parentIndent)
    {
        while (
            !crossedComment
            && indent != Boundary
            && !IsFlowIndicator(Current)
            && !(Current == ':' && EndsFlowPlain(At(position + 1)))
        )
        {
            row.End = position = EndOfPlainLine(position + 1, inFlow: true);
            row.Traits |= RowTraits.Encoded;
            if (!SkipInFlow(parentIndent))
                return;
        }
    }

    private void ParseQuoted(int parentIndent, int lead, in Properties properties)
    {
        byte quote = Current;
        ref Row row = ref AddRow(
            YamlNodeKind.Scalar,
            quote == '"' ? YamlStyle.DoubleQuoted : YamlStyle.SingleQuoted,
            lead,
            properties,
            position++
        );
        while (true)
        {
            position = Scan.ToQuotedStop(text, position);
            byte stop = Current;
            if (stop == quote && (quote == '"' || At(position + 1) != '\''))
                break;
            if (IsSeparator(stop))
                ContinueQuoted(row.Start, parentIndent);
            else if (stop == quote)
                position += 2;
            else if (stop == '\\' && quote == '"')
                SkipEscape();
            else
            {
                position++;
                continue;
            }

            row.Traits |= RowTraits.Encoded;
        }

        row.End = ++position;
    }

    private void ContinueQuoted(int start, int parentIndent)
    {
        StartLine(text.SkipBreak(position));
        if (position >= text.Length || (indent == Boundary && Current != ByteOrderMark[0]))
            throw Error(start, "this quote is never closed", Hints.ForUnclosed(text[start]));
        if (!IsBreak(Current) || TabInIndentation)
            CheckContinuationIndent(parentIndent);
    }

    private void SkipEscape()
    {
        if (IsBreak(At(position + 1)) || position + 1 == text.Length)
        {
            position++;
            return;
        }

        int length = ScalarDecoder.ReadEscape(text[position..], out _);
        if (length == 0)
            throw Error(position, "this is not a valid escape", @"write a backslash as \\, or use single quotes");
        position += length;
    }
}
