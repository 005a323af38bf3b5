using Yamlwright.Layout;
using Yamlwright.Parsing;
using Yamlwright.Text;

namespace Yamlwright.Writing;

/// <summary>
/// Lays a parsed document out afresh. It works on rows, not nodes, with a cursor that follows it through the source,
/// so that each comment between two tokens is met exactly once.
/// </summary>
internal sealed partial class Formatter
{
    private readonly ParsedDocument document;
    private readonly Row[] rows;
    private readonly FormatOptions options;
    private readonly LineWriter output;
    private readonly ByteBuffer buffer;
    private readonly ByteBuffer scratch = new();

    private Formatter(ParsedDocument document, FormatOptions options, ByteBuffer buffer)
    {
        (this.document, this.options, this.buffer, rows) = (document, options, buffer, document.Rows);
        output = new LineWriter(buffer, options.KeepsLineBreaks ? document.Source : null);
        cursor = document.Start;
    }

    public static void Format(ParsedDocument document, FormatOptions options, ByteBuffer output)
    {
        RefuseTemplate(document);
        new Formatter(document, options, output).WriteDocument();
    }

    /// <summary>Formats a node that may have been edited, by way of its text.</summary>
    public static void Format(
        YamlNode node,
        FormatOptions options,
        ByteBuffer output,
        DanglingAliases dangling = DanglingAliases.TakeOver
    )
    {
        if (node.Slot.IsRoot && node.IsUntouchedAt(node.Slot))
        {
            Format(node.Slot.Document, options, output);
            return;
        }

        RefuseTemplate(node.Slot.Document ?? node.Origin.Document);
        var text = new ByteBuffer();
        NodeWriter.Write(node, text, dangling);
        var reading = new YamlReadOptions
        {
            AllowsUnknownAliases = true,
            MimicsYq = true,
            Yaml11 = node.Slot.Document?.Yaml11 ?? false,
        };
        Format(Parser.Parse(text.ToSource(name: null), reading)[0], options, output);
    }

    private static void RefuseTemplate(ParsedDocument? document)
    {
        if (document?.Template is { HasOnlyValues: false, Actions: [var first, ..] })
            throw new YamlException(
                document.Source.Diagnose(
                    first.Start,
                    "a template is not laid out afresh, as that could change what it renders"
                )
            );
    }

    private void WriteDocument()
    {
        // Room that is never written costs no memory, but growing would hold the old bytes and the new at once.
        buffer.Reserve((int)Math.Min((document.End - document.Start) * 2L, Limits.DocumentBytes - buffer.Length));
        WritePrologue();
        if (!document.IsPlaceholder)
        {
            if (!document.HasStartMarker)
                WriteGap(rows[0].Head, column: 0);
            WriteValue(0, parentColumn: -1, isCompact: false);
        }

        WriteGap(document.ContentEnd, column: 0, isLast: true);
        if (document.EndMarker < 0)
            return;
        buffer.Append("..."u8);
        cursor += 3;
        WriteGap(document.End, column: 0, isLast: true);
    }

    private void WritePrologue()
    {
        ReadOnlySpan<byte> text = document.Text;
        int end =
            document.HasStartMarker ? rows[0].Lead
            : document.IsPlaceholder ? document.End
            : document.Start;
        for (int line = document.Start; line < end; line = text.NextLine(line))
        {
            int start = text[line..].StartsWith(Characters.ByteOrderMark) ? line + 3 : line;
            if (text[start..] is not [(byte)'%' or (byte)'-', ..])
                continue;
            WriteGap(start, column: 0);
            cursor = text[start] == '-' ? start + 3 : text.EndOfLine(start);
            buffer.Append(text[start..cursor].TrimBlanks());
        }
    }

    /// <summary>Writes a node after its colon, dash or marker, and leaves its last line open.</summary>
    private void WriteValue(int index, int parentColumn, bool isCompact)
    {
        ref readonly Row row = ref rows[index];
        if (row.Has(RowTraits.Properties))
            WriteProperties(row);
        if (IsBlock(row))
        {
            int column = ChildColumn(parentColumn, isCompact, row.Kind);
            WriteEntries(index, column, isCompact && !row.Has(RowTraits.Properties));
        }
        else if (!row.IsEmpty)
        {
            int column = ChildColumn(parentColumn, isCompact, YamlNodeKind.Scalar);
            if (index == 0 && document.Text[cursor..row.Start].HasBreak())
                StartLine(row.Start, column);
            else
                StartToken(row.Start, column);
            WriteLeaf(index, parentColumn, column, ScalarPlace.BlockValue);
        }
    }

    private int ChildColumn(int parentColumn, bool isCompact, YamlNodeKind kind)
    {
        if (parentColumn < 0)
            return 0;
        if (isCompact)
            return parentColumn + 2;
        if (kind == YamlNodeKind.Sequence && options.HasFlushDashes)
            return parentColumn;
        bool isFlush = kind == YamlNodeKind.Sequence && !options.IndentsSequences;
        return parentColumn + (isFlush ? Math.Max(0, options.Indent - 2) : options.Indent);
    }

    private bool IsBlock(in Row row) =>
        row.IsCollection && row.Link > 1 && (row.Style == YamlStyle.Block || !(options.KeepsFlow || IsTemplate(row)));

    // To YAML {{ name }} is a mapping with a mapping for its key, but to its author it is a template.
    private bool IsTemplate(in Row row) => document.Text[row.Start..].StartsWith("{{"u8);

    private void WriteEntries(int collection, int column, bool isCompact)
    {
        bool isMapping = rows[collection].Kind == YamlNodeKind.Mapping;
        for (
            int index = collection + 1;
            index < collection + rows[collection].Link;
            index += rows[index].Extent, isCompact = false
        )
        {
            int start =
                isMapping || rows[collection].Style == YamlStyle.Block ? rows[index].EntryStart : rows[index].Head;
            if (isCompact && !HasComment(start))
                buffer.Append(' ');
            else
                StartLine(start, column);
            cursor = start;
            if (rows[collection].Style == YamlStyle.Block)
                NoteEntry(start, column);
            bool isExplicit = isMapping && !CanBeImplicitKey(index);
            if (isMapping)
                index = WriteKey(index, column, isExplicit);
            else
                buffer.Append('-');
            WriteValue(index, column, isCompact: !isMapping || isExplicit);
        }
    }

    private bool CanBeImplicitKey(int key)
    {
        ref readonly Row row = ref rows[key];
        bool isOneLine =
            (!row.Has(RowTraits.Encoded | RowTraits.Properties) && !row.IsCollection)
            || !document.Text[row.Head..row.End].HasBreak();
        isOneLine |= row is { IsCollection: true, Link: 1 } && !row.Has(RowTraits.Properties);
        isOneLine |=
            row.Style == YamlStyle.Plain
            && !row.Has(RowTraits.Properties)
            && NeedsQuotesNow(document.Text[row.Start..row.End], column: 1, ScalarPlace.BlockKey);
        return isOneLine
            && row.End - row.Head < 1000
            && row.Style != YamlStyle.Block
            && !row.IsBlockScalar
            && !StaysExplicit(key)
            && !(row.IsEmpty && !row.Has(RowTraits.Properties));
    }

    // The anchor, tag or comment that made a key explicit may be on its own line now, and a second run must agree with
    // the first.
    private bool StaysExplicit(int key) =>
        rows[key] is { Lead: >= 0 } row
        && (
            row.Has(RowTraits.Properties)
            || HasComment(row.Head)
            || (document.Text.TrailerAt(row.End).HasComment() && rows[key + row.Extent].Lead >= 0)
        );

    /// <summary>
    /// Whether a plain scalar that was safe where it stood would be read as a marker or a key in its new place.
    /// </summary>
    private static bool NeedsQuotesNow(ReadOnlySpan<byte> text, int column, ScalarPlace place) =>
        (column == 0 && Characters.IsDocumentMarker(text))
        || (text.EndsWith((byte)':') && (place != ScalarPlace.BlockKey || text.HasBreak()));

    /// <summary>Returns the value's row.</summary>
    private int WriteKey(int key, int column, bool isExplicit)
    {
        ref readonly Row row = ref rows[key];
        int value = key + row.Extent;
        if (isExplicit)
        {
            buffer.Append('?');
            WriteValue(key, column, isCompact: true);
            StartLine(Math.Max(cursor, rows[value].Lead), column);
        }
        else
        {
            buffer.Append(document.Text[row.Head..row.Start]);
            WriteLeaf(key, column, column, ScalarPlace.BlockKey);
            buffer.Append(row.Kind == YamlNodeKind.Alias || row.IsEmpty ? " "u8 : default);
        }

        buffer.Append(':');
        cursor = HasComment(rows[value].Lead) ? cursor : Math.Max(cursor, rows[value].Lead);
        return value;
    }

    private void WriteProperties(in Row row)
    {
        ReadOnlySpan<byte> text = document.Text;
        int first = Tags.EndOfProperty(text, row.Head),
            end = document.PropertiesEnd(row);
        HoldComments(row.Head);
        buffer.Append(output.AtLineStart ? default : " "u8);
        buffer.Append(text[row.Head..first]);
        cursor = first;
        if (end > first)
        {
            int second = text[..end].LastIndexOfAny(" \t\r\n"u8) + 1;
            HoldComments(second);
            buffer.Append(' ');
            buffer.Append(text[second..end]);
        }

        cursor = end;
    }

    private void WriteLeaf(int index, int parentColumn, int column, ScalarPlace place)
    {
        ref readonly Row row = ref rows[index];
        ReadOnlySpan<byte> content = document.Text[row.Start..row.End];
        if (row.IsBlockScalar)
            WriteBlockScalar(new RowRef(document, index), parentColumn, column);
        else if (row.IsQuoted && options.Requotes && !row.Has(RowTraits.Tag))
            Requote(row, parentColumn, column, place);
        else if (row is { IsCollection: true, Link: 1 })
            buffer.Append(row.Kind == YamlNodeKind.Mapping ? "{}"u8 : "[]"u8);
        else if (row.Style == YamlStyle.Plain && NeedsQuotesNow(content, column, place))
            Quoting.WriteInline(document.ValueOf(row, scratch), YamlStyle.DoubleQuoted, buffer);
        else if (row.IsCollection && options.KeepsFlowLines)
            WriteShifted(row, parentColumn);
        else if (row.IsCollection || row.Has(RowTraits.Encoded))
            WriteRelined(content, Math.Max(column, options.Indent));
        else if (options.CompletesExponents && document.TypeOf(row) == YamlValueKind.Float)
            buffer.Append(Numbers.CompleteExponent(document.StringOf(row)));
        else
            buffer.Append(content);
        cursor = row is { IsCollection: true, Link: 1 } ? row.Start : row.End;
    }

    private void WriteShifted(in Row flow, int parentColumn)
    {
        ReadOnlySpan<byte> text = document.Text[..flow.End];
        int shift =
            buffer.Span[buffer.Span.StartOfLine(buffer.Length)..].LeadingSpaces()
            - text[text.StartOfLine(flow.Start)..].LeadingSpaces();
        buffer.Append(text[flow.Start..text.EndOfLine(flow.Start)]);
        for (int line = text.NextLine(flow.Start); line < text.Length; line = text.NextLine(line))
        {
            // Only a closing bracket may stand at the column of the key.
            int first = text.SkipBlanks(line),
                least = parentColumn + (text[first] is (byte)']' or (byte)'}' ? 0 : 1);
            output.NewLine();
            output.Indent(text.IsBlankLine(line) ? 0 : Math.Max(Math.Max(0, least), first - line + shift));
            buffer.Append(text[first..text.EndOfLine(line)]);
        }
    }

    private void WriteRelined(ReadOnlySpan<byte> content, int column)
    {
        for (int end = content.EndOfLine(0); end < content.Length; end = content.EndOfLine(0))
        {
            buffer.Append(content[..end]);
            output.NewLine();
            content = content[content.SkipBlanks(content.SkipBreak(end))..];
            output.Indent(content.IsBlankLine(0) ? 0 : column);
        }

        buffer.Append(content);
    }

    private void Requote(in Row row, int parentColumn, int column, ScalarPlace place)
    {
        ReadOnlySpan<byte> value = document.ValueOf(row, scratch);
        YamlStyle style =
            options.KeepsQuotedLetters && value is [var letter] && "yYnN"u8.Contains(letter) ? row.Style
            : options.QuotesAsYq ? Quoting.ChooseAsYq(value, place)
            : Quoting.Choose(value, YamlStyle.Any, place);
        if (style != YamlStyle.Literal)
        {
            Quoting.WriteInline(value, style, buffer);
            return;
        }

        int indent = parentColumn < 0 ? options.Indent : column;
        Quoting.WriteBlockHeader(value, style, indent - Math.Max(parentColumn, 0), buffer);
        output.NewLine();
        Quoting.WriteBlockLines(value, style, indent, output.LineBreak, buffer);
        output.NoteScalar(new LineWriter.OpenScalar(indent, value.EndsWith("\n\n"u8) ? '+' : '\0', Fresh: null));
    }

    private void WriteBlockScalar(RowRef scalar, int parentColumn, int column)
    {
        (int header, int indent) = (buffer.Length, parentColumn < 0 ? options.Indent : column);
        BlockScalarText.WriteHeader(scalar, indent - Math.Max(parentColumn, 0), buffer);
        if (scalar.EndsInCutOffScalar)
            BlockScalarText.StripFinalBreak(buffer, header);
        NoteSpacing(document.Text.EndOfLine(scalar.Row.Start) - scalar.Trailer().TrimStart(" \t"u8).Length);
        HoldComment(scalar.Trailer());
        EndLine();
        ReadOnlySpan<byte> value = document.ValueOf(scalar.Row, scratch);
        if (value.ContainsAnyExcept((byte)'\n'))
        {
            BlockScalarText.WriteLines(scalar, indent, output);
            return;
        }

        // With no text to set its indent, it would take any line that stands further in than its parent.
        for (int line = 0; line < value.Length; line++)
            output.NewLine();
        output.NoteScalar(
            new LineWriter.OpenScalar(
                Math.Max(parentColumn, 0) + 1,
                BlockHeader.Read(buffer.Span, header).Chomping,
                Fresh: null
            )
        );
    }
}
