using System.Runtime.CompilerServices;
using static Yamlwright.Text.Characters;

namespace Yamlwright.Parsing;

// Flow nodes: everything that brackets, braces and quotes delimit.
internal ref partial struct Parser
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ParseInlineNode(int parentIndent, int lead, in Properties properties, bool inFlow)
    {
        switch (Current)
        {
            case (byte)'"' or (byte)'\'':
                ParseQuoted(parentIndent, lead, properties);
                break;
            case (byte)'[' or (byte)'{':
                ParseFlowCollection(parentIndent, lead, properties);
                break;
            case (byte)'*':
                ParseAlias(lead, properties);
                break;
            default:
                ParsePlain(lead, properties, inFlow);
                break;
        }
    }

    private void ParseFlowCollection(int parentIndent, int lead, in Properties properties)
    {
        bool isMapping = Current == '{';
        (int collection, int start, char closer) = (rowCount, position, isMapping ? '}' : ']');
        AddRow(isMapping ? YamlNodeKind.Mapping : YamlNodeKind.Sequence, YamlStyle.Flow, lead, properties, position);
        RowTraits outer = Open();
        KeyFilter keys = default;
        position++;
        SkipInFlow(parentIndent);
        while (Current != closer)
        {
            if (position >= text.Length || indent == Boundary)
                throw Error(start, $"this '{(char)text[start]}' is never closed", $"add the '{closer}'");
            int entry = rowCount;
            ParseFlowEntry(parentIndent, isMapping);
            if (isMapping)
                NoteKey(ref rows[entry], ref keys);
            SkipFlowComma(parentIndent, closer, start);
        }

        CloseMapping(collection, ++position, outer, keys);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SkipFlowComma(int parentIndent, char closer, int start)
    {
        if (Current == ',')
        {
            position++;
            SkipInFlow(parentIndent);
        }
        else if (Current != closer && indent != Boundary)
        {
            throw Error(
                position,
                $"expected ',' or '{closer}'",
                $"the '{(char)text[start]}' on line {source.PositionOf(start).Line} is still open"
            );
        }
    }

    private void ParseFlowEntry(int parentIndent, bool inMapping)
    {
        (int key, int firstLine, int start) = (rowCount, lineStart, position);
        bool isExplicit = AtIndicator('?');
        if (Current is (byte)',' or (byte)']' or (byte)'}')
            throw Error(position, $"expected a value, but found '{(char)Current}'");
        ParseFlowNode(parentIndent, isExplicit ? position++ : -1);

        // After a quoted or bracketed key the colon needs no space, as in JSON.
        bool hasColon =
            Current == ':' && (rows[key].IsQuoted || rows[key].IsCollection || EndsFlowPlain(At(position + 1)));
        if (inMapping)
        {
            ParseFlowValue(parentIndent, key, hasColon);
        }
        else if (hasColon || isExplicit)
        {
            if (!isExplicit)
                CheckImplicitKey(start, firstLine);
            ParseBarePair(parentIndent, key, hasColon);
        }
    }

    private void ParseBarePair(int parentIndent, int pair, bool hasColon)
    {
        InsertMapping(pair, YamlStyle.Flow, lead: -1, default);
        rows[pair].Traits |= RowTraits.BarePair;
        RowTraits outer = Open(rows[pair + 1].Traits);
        KeyFilter keys = default;
        NoteKey(ref rows[pair + 1], ref keys);
        int value = rowCount;
        ParseFlowValue(parentIndent, pair + 1, hasColon);
        Close(pair, rows[value].End, outer);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ParseFlowValue(int parentIndent, int key, bool hasColon)
    {
        rows[key].Traits |= RowTraits.FlowKey;
        if (hasColon)
            ParseFlowNode(parentIndent, position++);
        else
            AddEmpty(lead: -1, default, rows[key].End);
    }

    /// <summary>Parses a node, which may be empty, and moves to the token after it.</summary>
    private void ParseFlowNode(int parentIndent, int lead)
    {
        int afterLead = position;
        SkipInFlow(parentIndent);
        Properties properties = default;
        while (Current is (byte)'&' or (byte)'!')
        {
            properties = Combine(properties, ParseProperties(inFlow: true));
            SkipInFlow(parentIndent);
        }

        if (
            Current is (byte)',' or (byte)']' or (byte)'}'
            || indent == Boundary
            || (Current == ':' && EndsFlowPlain(At(position + 1)))
        )
        {
            AddEmpty(lead, properties, afterLead);
            return;
        }

        int node = rowCount;
        ParseInlineNode(parentIndent, lead, properties, inFlow: true);
        if (SkipInFlow(parentIndent) && rows[node] is { Kind: YamlNodeKind.Scalar, Style: YamlStyle.Plain })
            ContinueFlowPlain(ref rows[node], parentIndent);
    }

    /// <summary>Moves to the next token inside a flow collection, and tells whether that left the line.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool SkipInFlow(int parentIndent)
    {
        if (!SkipToToken())
        {
            // A collection that starts on the line of "---" has not reached a boundary.
            indent = Math.Max(indent, 0);
            return false;
        }

        if (indent != Boundary)
            CheckContinuationIndent(parentIndent);
        return true;
    }

    private readonly void CheckContinuationIndent(int parentIndent)
    {
        if (indent > parentIndent || !options.Strict)
            return;
        throw TabInIndentation
            ? TabError(lineStart + indent)
            : Error(
                position,
                "this line continues a value, so it must be indented further",
                "if it should not, a quote or bracket above it is not closed"
            );
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool EndsFlowPlain(byte next) => IsSeparator(next) || IsFlowIndicator(next);
}
