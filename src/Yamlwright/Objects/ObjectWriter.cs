using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Yamlwright.Json;
using Yamlwright.Nodes;
using Yamlwright.Text;

namespace Yamlwright.Objects;

/// <summary>
/// Makes YAML of objects: System.Text.Json writes them, converters leave <see cref="Mark"/>s beside the JSON, and
/// <see cref="BlockEmitter"/> lays out the two.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "The JSON writer holds only managed memory.")]
internal sealed class ObjectWriter
{
    [ThreadStatic]
    private static ObjectWriter? spare;

    [ThreadStatic]
    private static ObjectWriter? current;

    private readonly ArrayBufferWriter<byte> json = new();
    private readonly ByteBuffer yaml = new();
    private readonly ByteBuffer scratch = new();
    private readonly List<Mark> marks = [];
    private readonly Utf8JsonWriter writer;

    private ObjectWriter() =>
        writer = new Utf8JsonWriter(
            json,
            new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, MaxDepth = Limits.Depth + 2 }
        );

    private long Offset => writer.BytesCommitted + writer.BytesPending;

    public static string ToText<T>(IEnumerable<T> documents, JsonTypeInfo<T> typeInfo) =>
        Write(documents, typeInfo, static yaml => System.Text.Encoding.UTF8.GetString(yaml.Span));

    public static byte[] ToBytes<T>(IEnumerable<T> documents, JsonTypeInfo<T> typeInfo) =>
        Write(documents, typeInfo, static yaml => yaml.Span.ToArray());

    /// <summary>A node with no layout, so that it is written in the style of where it lands.</summary>
    public static YamlNode ToNode<T>(T value, JsonTypeInfo<T> typeInfo)
    {
        YamlNode root = YamlNode.Parse(ToText([value], typeInfo));
        foreach (YamlNode node in root.DescendantsAndSelf())
        {
            bool isString = node.ValueKind == YamlValueKind.String && !node.IsTimestamp;
            node.ForgetLayout(keepQuotes: false);
            if (isString)
                node.ForgetStyle();
        }

        return root;
    }

    /// <summary>Has the next string written without quotes. False if this JSON is not on its way to YAML.</summary>
    public static bool MarkPlain(Utf8JsonWriter writer) => Add(writer, tag: null, YamlStyle.Plain);

    public static void MarkWholeFloat(Utf8JsonWriter writer)
    {
        if (current?.writer == writer)
            MarkNext(MarkTraits.WholeFloat);
    }

    public static void MarkNext(MarkTraits traits) => current?.marks.Add(new Mark(current.Offset, Traits: traits));

    public static void WriteNode(Utf8JsonWriter writer, YamlNode? node)
    {
        node ??= YamlNode.CreateNull();
        Aliases.CheckExpansion(node);
        if (current?.writer == writer)
            WriteMarked(writer, node);
        else
            writer.WriteRawValue(JsonWriter.Compact(node));
    }

    public static void WriteKey(Utf8JsonWriter writer, Value key)
    {
        key = key.Resolve();
        if (!key.IsCollection)
            Add(writer, key.Tag, StyleOf(key));
        writer.WritePropertyName(key.IsCollection ? key.KeyText : TextOf(key));
    }

    private static TResult Write<T, TResult>(
        IEnumerable<T> documents,
        JsonTypeInfo<T> typeInfo,
        Func<ByteBuffer, TResult> take
    )
    {
        ArgumentNullException.ThrowIfNull(typeInfo);
        var contract = (JsonTypeInfo<T>)YamlContracts.ForWriting(typeInfo);

        // A converter may start another writing in the middle of this one.
        (ObjectWriter? outer, ObjectWriter own) = (current, spare ?? new ObjectWriter());
        (current, spare, own.yaml.Length) = (own, null, 0);
        try
        {
            foreach (T document in documents)
                own.WriteDocument(document, contract);
            return take(own.yaml);
        }
        finally
        {
            bool isSmall = Math.Max(own.yaml.Length, own.json.WrittenCount) <= ObjectReader.MostKeptBytes;
            (current, spare) = (outer, isSmall ? own : null);
        }
    }

    private static bool Add(Utf8JsonWriter writer, string? tag, YamlStyle style)
    {
        if (current is not { } own || own.writer != writer)
            return false;
        own.marks.Add(new Mark(own.Offset, tag, style));
        return true;
    }

    private static void WriteMarked(Utf8JsonWriter writer, Value written)
    {
        Limits.CheckStack();
        Value value = written.Resolve();
        Add(writer, value.Tag, value.IsCollection ? YamlStyle.Any : StyleOf(value));
        if (value.Kind == YamlNodeKind.Sequence)
        {
            writer.WriteStartArray();
            foreach (Value item in value.Children)
                WriteMarked(writer, item);
            writer.WriteEndArray();
        }
        else if (value.Kind == YamlNodeKind.Mapping)
        {
            writer.WriteStartObject();
            foreach (Entry entry in value.Entries)
            {
                WriteKey(writer, entry.Key);
                WriteMarked(writer, entry.Value);
            }

            writer.WriteEndObject();
        }
        else
        {
            writer.WriteStringValue(TextOf(value));
        }
    }

    private static YamlStyle StyleOf(Value scalar) =>
        scalar.ValueKind != YamlValueKind.String || scalar.IsTimestamp ? YamlStyle.Plain
        : scalar.Style == YamlStyle.Plain ? YamlStyle.Any
        : scalar.Style;

    private static string TextOf(Value scalar) =>
        scalar.IsYaml11 || (scalar.IsNull && !scalar.HasCustomTag) ? Canonical.Spelling(scalar) : scalar.Text;

    private void WriteDocument<T>(T value, JsonTypeInfo<T> contract)
    {
        writer.Reset();
        json.ResetWrittenCount();
        marks.Clear();
        JsonSerializer.Serialize(writer, value, contract);
        writer.Flush();
        yaml.Append(yaml.Length > 0 ? "---\n"u8 : default);
        new BlockEmitter(json.WrittenSpan, marks, yaml, scratch).WriteDocument(isUntyped: typeof(T) == typeof(object));
    }
}
