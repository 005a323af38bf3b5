using System.Runtime.CompilerServices;
using Yamlwright.Text;

namespace Yamlwright.Parsing;

// Block nodes: the sequences and mappings that indentation lays out.
internal ref partial struct Parser
{
    private const int LongestImplicitKey = 1024;

    private enum Place
    {
        BareDocument,
        AfterMarker,

        /// <summary>After <c>key:</c>.</summary>
        Value,

        /// <summary>After <c>-</c>. A collection may start on the same line.</summary>
        Item,

        /// <summary>After <c>?</c> or its <c>:</c>. A collection may start on the same line.</summary>
        Explicit,
    }

    private readonly bool TabInIndentation => position != lineStart + indent;

    private void ParseBlockNode(int parentIndent, int lead, Place place)
    {
        int afterLead = position;
        bool onOwnLine = SkipToToken() || place == Place.BareDocument;

        // Properties on a line of their own are the node's. On the content's line they may be its first key's.
        Properties above = default;
        while (!onOwnLine || indent > parentIndent)
        {
            int start = position;
            Properties beside = Current is (byte)'&' or (byte)'!' ? ParseProperties(inFlow: false) : default;
            if (!beside.Any || !AtLineEnd())
            {
                bool mayOpen = onOwnLine
                    ? start == lineStart + indent
                    : place >= Place.Item && !text[afterLead..start].Contains((byte)'\t');
                ParseBlockContent(parentIndent, lead, above, beside, mayOpen ? start - lineStart : -1);
                return;
            }

            above = Combine(above, beside);
            onOwnLine = SkipToToken();
        }

        if (indent == parentIndent && place is Place.Value or Place.Explicit && AtIndicator('-') && !TabInIndentation)
            ParseBlockSequence(indent, lead, above);
        else
            AddEmpty(lead, above, afterLead);
    }

    // The column is where a collection that starts here would be, or -1 if none may start here.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ParseBlockContent(int parentIndent, int lead, in Properties above, in Properties beside, int column)
    {
        if (Current is (byte)'|' or (byte)'>')
        {
            ParseBlockScalar(parentIndent, lead, Combine(above, beside));
            return;
        }

        if (AtIndicator('-') || AtIndicator('?'))
        {
            ParseIndicatedCollection(lead, above, beside.Any ? -1 : column);
            return;
        }

        int node = rowCount;
        if (ParsePossibleKey(parentIndent, beside))
        {
            if (column < 0)
                throw MisplacedCollection(rows[node].Head, position, "a mapping cannot start here", Hints.ColonInValue);
            InsertMapping(node, YamlStyle.Block, lead, above);
            ParseBlockMapping(node, column, hasFirstKey: true);
            return;
        }

        rows[node].Lead = lead;
        if (above.Any)
            AttachProperties(ref rows[node], Combine(above, beside));
        FinishLine();
        if (indent > parentIndent && rows[node] is { Kind: YamlNodeKind.Scalar, Style: YamlStyle.Plain })
            ContinueBlockPlain(ref rows[node], parentIndent);
    }

    private void ParseIndicatedCollection(int lead, in Properties properties, int column)
    {
        if (column < 0)
            throw MisplacedCollection(
                position,
                position,
                "a block collection cannot start here",
                "start it on a line of its own, or quote the value"
            );
        if (Current == '-')
        {
            ParseBlockSequence(column, lead, properties);
            return;
        }

        AddRow(YamlNodeKind.Mapping, YamlStyle.Block, lead, properties, position);
        ParseBlockMapping(rowCount - 1, column, hasFirstKey: false);
    }

    /// <summary>Parses a node that needs no indentation, and tells whether a colon after it makes it a key.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool ParsePossibleKey(int parentIndent, in Properties properties)
    {
        (int firstLine, int start) = (lineStart, position);
        if (AtIndicator(':'))
            AddEmpty(lead: -1, properties, position);
        else
            ParseInlineNode(parentIndent, lead: -1, properties, inFlow: false);
        SkipBlanks();
        if (!AtIndicator(':'))
            return false;
        if (lineStart != firstLine || position - start > LongestImplicitKey)
            CheckImplicitKey(start, firstLine);
        return true;
    }

    private readonly void CheckImplicitKey(int start, int firstLine)
    {
        if (lineStart != firstLine)
            throw Error(start, "a key must be on one line with its ':'", Hints.ForUnclosed(text[start]));
        if (options.Strict && StrayBytes.Decode(text[start..position]).EnumerateRunes().Count() > LongestImplicitKey)
            throw Error(start, $"a key of more than {LongestImplicitKey} characters needs '? ' before it");
    }

    private void ParseBlockSequence(int column, int lead, in Properties properties)
    {
        int sequence = rowCount;
        AddRow(YamlNodeKind.Sequence, YamlStyle.Block, lead, properties, position);
        RowTraits outer = Open();
        var entries = new Entries(column, position);
        do ParseBlockItem(ref entries);
        while (MoveToEntry(ref entries, isMapping: false));
        Close(sequence, entries.End, outer);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ParseBlockItem(ref Entries entries)
    {
        int item = rowCount;
        ParseBlockNode(entries.Column, position++, Place.Item);
        entries.End = rows[item].End;
    }

    private void ParseBlockMapping(int mapping, int column, bool hasFirstKey)
    {
        RowTraits outer = Open(hasFirstKey ? rows[mapping + 1].Traits : RowTraits.None);
        var entries = new Entries(column, position);
        do
        {
            ParseBlockEntry(ref entries, hasFirstKey ? mapping + 1 : rowCount, hasFirstKey);
            hasFirstKey = false;
        } while (MoveToEntry(ref entries, isMapping: true));
        CloseMapping(mapping, entries.End, outer, entries.Keys);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ParseBlockEntry(ref Entries entries, int key, bool hasKey)
    {
        int value;
        if (!hasKey && AtIndicator('?'))
        {
            value = ParseExplicitEntry(entries.Column);
        }
        else
        {
            if (!hasKey)
                ParseImplicitKey(entries.Column);
            value = rowCount;
            ParseBlockNode(entries.Column, position++, Place.Value);
        }

        NoteKey(ref rows[key], ref entries.Keys);
        entries.End = rows[value].End;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ParseImplicitKey(int column)
    {
        int start = position;
        if (AtIndicator('-'))
            throw Error(start, "expected a key, but found a sequence item", "check the indentation");
        Properties properties = Current is (byte)'&' or (byte)'!' ? ParseProperties(inFlow: false) : default;
        if ((properties.Any && AtLineEnd()) || !ParsePossibleKey(column, properties))
            throw Error(start, "expected a key followed by ': '", Hints.ForMissingColon(text, start));
    }

    /// <summary>Returns the value's row.</summary>
    private int ParseExplicitEntry(int column)
    {
        int key = rowCount;
        ParseBlockNode(column, position++, Place.Explicit);
        int value = rowCount;
        if (ContinuesAt(column) && AtIndicator(':'))
            ParseBlockNode(column, position++, Place.Explicit);
        else
            AddEmpty(lead: -1, default, rows[key].End);
        return value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool ContinuesAt(int column)
    {
        if (indent < column)
            return false;
        if (position != lineStart + column)
            throw BadIndentation();
        return true;
    }

    private readonly YamlSyntaxException BadIndentation() =>
        TabInIndentation
            ? TabError(lineStart + indent)
            : Error(
                position,
                "bad indentation: this line does not line up with the entries above it",
                Hints.ForTrailingText(text, rows[rowCount - 1])
            );

    private readonly YamlSyntaxException MisplacedCollection(int start, int fault, string message, string hint)
    {
        ReadOnlySpan<byte> before = text[lineStart..start];
        return before.Contains((byte)'\t') && before.IndexOfAnyExcept(" \t-?:"u8) < 0
            ? TabError(lineStart + before.IndexOf((byte)'\t'))
            : Error(fault, message, hint);
    }

    private readonly YamlSyntaxException TabError(int offset) =>
        Error(offset, "a tab cannot indent YAML", "replace the tab with spaces");
}
