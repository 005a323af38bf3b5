using System.Text.Json;
using Yamlwright.Parsing;
using Yamlwright.Text;
using Yamlwright.Writing;

namespace Yamlwright.Objects;

/// <summary>Writes JSON and its <see cref="Mark"/>s as block YAML, in one pass and without nodes.</summary>
internal ref struct BlockEmitter(ReadOnlySpan<byte> json, List<Mark> marks, ByteBuffer output, ByteBuffer scratch)
{
    private const int Step = 2;

    /// <summary>YAML allows a key without a question mark 1,024 characters.</summary>
    private const int LongestSimpleKey = 1000;

    private Utf8JsonReader reader = new(
        json,
        new JsonReaderOptions { MaxDepth = Limits.Depth + 2, CommentHandling = JsonCommentHandling.Skip }
    );

    private int nextMark;

    public void WriteDocument(bool isUntyped)
    {
        reader.Read();
        WriteValue(indent: 0, followsKey: false, isUntyped);
    }

    /// <param name="indent">The column of the value's entries or lines.</param>
    /// <param name="followsKey">Whether the line ends in a colon, and not in a dash and a space or in nothing.</param>
    /// <param name="isUntyped">Whether it will be read as an object, to which 2 is not 2.0.</param>
    private void WriteValue(int indent, bool followsKey, bool isUntyped)
    {
        Mark mark = TakeMark();
        bool needsSpace = followsKey;
        if (mark.Tag is not null)
        {
            output.Append(needsSpace ? " "u8 : default);
            output.Append(mark.Tag);
            needsSpace = true;
        }

        if (reader.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray)
        {
            WriteCollection(indent, needsSpace, mark.Traits);
            return;
        }

        if (needsSpace && !(mark.Style == YamlStyle.Plain && reader.ValueSpan.IsEmpty))
            output.Append(' ');
        if (reader.TokenType == JsonTokenType.String)
        {
            WriteString(Unescape(), mark.Style, indent);
            return;
        }

        output.Append(reader.ValueSpan);
        if (isUntyped && mark.Traits == MarkTraits.WholeFloat && !reader.ValueSpan.ContainsAny(".E"u8))
            output.Append(".0"u8);
        output.Append('\n');
    }

    private void WriteCollection(int indent, bool needsNewLine, MarkTraits traits)
    {
        Limits.CheckStack();
        bool isMapping = reader.TokenType == JsonTokenType.StartObject;
        if (!ReadEntry())
        {
            output.Append(needsNewLine ? " "u8 : default);
            output.Append(isMapping ? "{}\n"u8 : "[]\n"u8);
            return;
        }

        if (needsNewLine)
            output.Append('\n');
        int padding = needsNewLine ? indent : 0;
        do
        {
            output.Repeat(' ', padding);
            padding = indent;
            Mark key = isMapping ? TakeMark() : default;
            if (isMapping)
                WriteKey(key, indent, (traits & MarkTraits.TypedKeys) != 0);
            else
                output.Append("- "u8);
            WriteValue(indent + Step, followsKey: isMapping, ((traits | key.Traits) & MarkTraits.UntypedValues) != 0);
        } while (ReadEntry());
    }

    private bool ReadEntry() =>
        reader.Read() && reader.TokenType is not (JsonTokenType.EndObject or JsonTokenType.EndArray);

    private void WriteKey(Mark mark, int indent, bool isTyped)
    {
        ReadOnlySpan<byte> key = Unescape();
        int start = output.Length;
        if (mark.Tag is not null)
            output.Append(mark.Tag + " ");
        bool isPlain =
            mark.Style == YamlStyle.Plain
            || (
                isTyped
                && (
                    ScalarTypes.OfPlain(key, yaml11: false) is not (YamlValueKind.String or YamlValueKind.Null)
                    || ScalarTypes.IsTimestamp(key)
                )
            );
        Quoting.WriteInline(
            key,
            isPlain ? YamlStyle.Plain : Quoting.Choose(key, mark.Style, ScalarPlace.BlockKey),
            output
        );
        if (output.Length - start > LongestSimpleKey)
        {
            output.Replace(start, 0, "? "u8);
            output.Append('\n');
            output.Repeat(' ', indent);
        }

        output.Append(':');
        reader.Read();
    }

    private readonly void WriteString(ReadOnlySpan<byte> text, YamlStyle style, int indent)
    {
        if (style != YamlStyle.Plain)
            style = Quoting.Choose(text, style, ScalarPlace.BlockValue);
        bool isBlock = style is YamlStyle.Literal or YamlStyle.Folded;

        // Parsers disagree on what an indentation indicator counts from at the top of a document.
        if (isBlock && (indent > 0 || !Quoting.NeedsIndentIndicator(text)))
        {
            Quoting.WriteBlockHeader(text, style, Step, output);
            output.Append('\n');
            Quoting.WriteBlockLines(text, style, Math.Max(indent, Step), "\n"u8, output);
            return;
        }

        Quoting.WriteInline(text, isBlock ? YamlStyle.DoubleQuoted : style, output);
        output.Append('\n');
    }

    private readonly ReadOnlySpan<byte> Unescape()
    {
        if (!reader.ValueIsEscaped)
            return reader.ValueSpan;
        Span<byte> room = scratch.Reserve(reader.ValueSpan.Length);
        return room[..reader.CopyString(room)];
    }

    private Mark TakeMark()
    {
        Mark mark = default;
        while (nextMark < marks.Count && marks[nextMark].Offset <= reader.TokenStartIndex)
            mark = marks[nextMark++];
        return mark;
    }
}
