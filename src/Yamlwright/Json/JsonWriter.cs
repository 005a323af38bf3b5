using System.Runtime.CompilerServices;
using Yamlwright.Nodes;
using Yamlwright.Parsing;
using Yamlwright.Text;
using Yamlwright.Writing;

namespace Yamlwright.Json;

/// <summary>
/// Writes data as JSON, keeping the order of keys and every digit. Subtrees that need no alias, merge key or edit
/// accounted for are written straight from their rows.
/// </summary>
/// <param name="output">Receives UTF-8.</param>
/// <param name="indent">Spaces a level, or 0 for one line.</param>
internal sealed partial class JsonWriter(ByteBuffer output, int indent)
{
    private const int ShortString = 16;

    private readonly ByteBuffer scratch = new();
    private List<Value>? spareList;
    private int depth;

    /// <summary>Is told of each integer that versions of YAML read differently.</summary>
    public Action<YamlDiagnostic>? Warn { get; init; }

    /// <summary>
    /// Writes infinities and not-a-number as strings, for text that people read, instead of refusing them.
    /// </summary>
    public bool QuotesInfinities { get; init; }

    /// <summary>A value on one line, for a message or a listing.</summary>
    public static string Compact(YamlNode node)
    {
        var text = new ByteBuffer();
        new JsonWriter(text, indent: 0) { QuotesInfinities = true }.Write(node);
        return text.ToString();
    }

    public static void WriteString(ReadOnlySpan<byte> text, ByteBuffer output)
    {
        if (text.Length < ShortString && TryWriteShort(text, output))
            return;
        output.Append('"');
        for (int stop = Scan.ToJsonEscape(text, 0); stop < text.Length; stop = Scan.ToJsonEscape(text, 0))
        {
            output.Append(text[..stop]);
            output.Append(Quoting.Escape(text[stop]));
            text = text[(stop + 1)..];
        }

        output.Append(text);
        output.Append('"');
    }

    public void Write(Value value)
    {
        Aliases.CheckExpansion(value);
        if (value.Origin.Exists)
            output.Expect(value.Origin.Content.Length);
        WriteValue(value);
    }

    // Most strings are shorter than a vector, and copying those a byte at a time beats a search and a copy.
    private static bool TryWriteShort(ReadOnlySpan<byte> text, ByteBuffer output)
    {
        Span<byte> room = output.Reserve(text.Length + 2);
        for (int index = 0; index < text.Length; index++)
        {
            if (text[index] is < (byte)' ' or (byte)'"' or (byte)'\\')
                return false;
            room[index + 1] = text[index];
        }

        room[0] = room[text.Length + 1] = (byte)'"';
        output.Length += text.Length + 2;
        return true;
    }

    private void WriteValue(Value value)
    {
        value = value.Resolve();
        if (IsLong(value))
            WriteLong(value);
        else if (value.IsPlainRows && value.Origin is var origin && !origin.Document.Source.HasStrayBytes)
            WriteRow(origin.Document, origin.Index);
        else if (value.IsCollection)
            WriteCollection(value);
        else if (value.ValueKind == YamlValueKind.String)
            WriteString(value.Utf8Text(scratch), output);
        else
            WriteLiteral(value);
    }

    private void WriteCollection(Value collection)
    {
        bool isMapping = collection.Kind == YamlNodeKind.Mapping,
            isEmpty = true;
        Limits.CheckDepth(++depth);
        output.Append(isMapping ? '{' : '[');
        List<Value>? merged = collection.IsIrregular ? MergeKeys.Flatten(collection, spareList) : null;
        spareList = merged is null ? spareList : null;
        Value.Walk children = merged is null ? collection.Children : new(merged);
        for (; children.MoveNext(); isEmpty = false)
            WriteEntry(TakeEntry(ref children, isMapping), isFirst: isEmpty);
        spareList = merged ?? spareList;
        Close(isMapping, isEmpty);
    }

    /// <summary>An item is an entry with no key.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Entry TakeEntry(ref Value.Walk children, bool isMapping)
    {
        Value first = children.Current;
        return isMapping && children.MoveNext() ? new Entry(first, children.Current) : new Entry(default, first);
    }

    private void WriteEntry(in Entry entry, bool isFirst)
    {
        StartEntry(isFirst);
        if (entry.Key.Exists)
            WriteKey(entry.Key.TryGetBytes(out ReadOnlySpan<byte> key) ? key : KeyBytes(entry.Key));
        WriteValue(entry.Value);
    }

    private static byte[] KeyBytes(Value key) => System.Text.Encoding.UTF8.GetBytes(key.KeyText);

    private void WriteRow(ParsedDocument document, int index)
    {
        Row[] rows = document.Rows;
        ref readonly Row row = ref rows[index];
        if (!row.IsCollection)
        {
            WriteScalarRow(document, index);
            return;
        }

        bool isMapping = row.Kind == YamlNodeKind.Mapping;
        depth++;
        output.Append(isMapping ? '{' : '[');
        for (int child = index + 1; child < index + row.Link; child += rows[child].Extent)
        {
            StartEntry(isFirst: child == index + 1);
            if (isMapping)
            {
                ref readonly Row key = ref rows[child];
                WriteKey(key.IsCollection ? KeyBytes(NodeAt(document, child)) : document.ValueOf(key, scratch));
                child += rows[child].Extent;
            }

            WriteRow(document, child);
        }

        Close(isMapping, isEmpty: row.Link == 1);
    }

    private void WriteScalarRow(ParsedDocument document, int index)
    {
        ref readonly Row row = ref document.Rows[index];
        ReadOnlySpan<byte> value = document.ValueOf(row, scratch);
        if (document.TypeOf(row) == YamlValueKind.String)
            WriteString(value, output);
        else if (JsonSyntax.IsLiteral(value) && !row.Has(RowTraits.Tag))
            output.Append(value);
        else
            WriteLiteral(NodeAt(document, index));
    }

    private static YamlNode NodeAt(ParsedDocument document, int index) =>
        new(new Layout.RowRef(document, index), owner: null);

    private void WriteLiteral(Value scalar)
    {
        string spelling = Canonical.Spelling(scalar);
        if (scalar.ValueKind == YamlValueKind.Float && spelling.Contains('n'))
            spelling = QuotesInfinities
                ? $"\"{spelling}\""
                : throw scalar.Node.Error(
                    $"JSON has no way to write {scalar.Text}",
                    "quote the value to make it a string"
                );
        if (Warn is not null && !scalar.IsYaml11 && Portability.OldOctal(scalar.Node) is { } octal)
            Warn(
                scalar.Node.Diagnose(
                    $"{scalar.Text} is read as {spelling}, but readers of YAML 1.1 see {octal}",
                    "quote it, or pass --yaml-version 1.1"
                )
            );
        output.Append(spelling);
    }

    private void WriteKey(ReadOnlySpan<byte> key)
    {
        WriteString(key, output);
        output.Append(':');
        if (indent > 0)
            output.Append(' ');
    }

    private void StartEntry(bool isFirst)
    {
        if (!isFirst)
            output.Append(',');
        if (indent > 0)
            NewLine();
    }

    private void Close(bool isMapping, bool isEmpty)
    {
        depth--;
        if (indent > 0 && !isEmpty)
            NewLine();
        output.Append(isMapping ? '}' : ']');
    }

    private void NewLine()
    {
        output.Append('\n');
        output.Repeat(' ', depth * indent);
    }
}
