using System.Text.Json;
using System.Text.Json.Serialization;
using Yamlwright.Objects;

namespace Yamlwright;

/// <summary>
/// Converts a type from and to a node, which has the tag and the spelling that JSON lacks. It is registered as any
/// <see cref="JsonConverter"/> is: in the options, or with <see cref="JsonConverterAttribute"/>.
/// </summary>
public abstract class YamlConverter<T> : JsonConverter<T>, ITakesNodes
{
    /// <summary>Makes a value of a node. What it throws is reported with the node's place.</summary>
    /// <param name="node">The document's own node, with any alias followed. It must not be changed.</param>
    /// <param name="options">For <see cref="YamlNode.Deserialize{T}(JsonSerializerOptions?)"/> of its parts.</param>
    public abstract T? Read(YamlNode node, JsonSerializerOptions options);

    /// <summary>Makes a node of a value. Its data, its tags and the quotes of its strings are written.</summary>
    public abstract YamlNode Write(T value, JsonSerializerOptions options);

    /// <inheritdoc/>
    public sealed override T? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        Read(ObjectReader.Take(ref reader).Node.Resolve(), options);

    /// <inheritdoc/>
    public sealed override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        ObjectWriter.WriteNode(writer, Write(value, options));

    /// <inheritdoc/>
    public sealed override T ReadAsPropertyName(
        ref Utf8JsonReader reader,
        Type typeToConvert,
        JsonSerializerOptions options
    ) => Read(ref reader, typeToConvert, options)!;

    /// <inheritdoc/>
    public sealed override void WriteAsPropertyName(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        ObjectWriter.WriteKey(writer, Write(value, options));
}
