using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Yamlwright.Files;
using Yamlwright.Objects;

namespace Yamlwright;

// From objects to YAML.
public static partial class YamlSerializer
{
    /// <summary>Writes an object as a document in block style.</summary>
    public static string Serialize<T>(T value, JsonTypeInfo<T> typeInfo) => ObjectWriter.ToText([value], typeInfo);

    /// <inheritdoc cref="Serialize{T}(T, JsonTypeInfo{T})"/>
    [RequiresUnreferencedCode(YamlContracts.NeedsReflection)]
    [RequiresDynamicCode(YamlContracts.NeedsReflection)]
    public static string Serialize<T>(T value, JsonSerializerOptions? options = null) =>
        Serialize(value, YamlContracts.Reflect<T>(options));

    /// <summary>Writes an object to a stream in UTF-8, and leaves it open.</summary>
    public static void Serialize<T>(Stream output, T value, JsonTypeInfo<T> typeInfo) =>
        SerializeAll(output, [value], typeInfo);

    /// <inheritdoc cref="Serialize{T}(Stream, T, JsonTypeInfo{T})"/>
    [RequiresUnreferencedCode(YamlContracts.NeedsReflection)]
    [RequiresDynamicCode(YamlContracts.NeedsReflection)]
    public static void Serialize<T>(Stream output, T value, JsonSerializerOptions? options = null) =>
        Serialize(output, value, YamlContracts.Reflect<T>(options));

    /// <summary>Writes an object to a stream in UTF-8, and leaves it open.</summary>
    public static Task SerializeAsync<T>(
        Stream output,
        T value,
        JsonTypeInfo<T> typeInfo,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(output);
        return output.WriteAsync(ObjectWriter.ToBytes([value], typeInfo), cancellationToken).AsTask();
    }

    /// <inheritdoc cref="SerializeAsync{T}(Stream, T, JsonTypeInfo{T}, CancellationToken)"/>
    [RequiresUnreferencedCode(YamlContracts.NeedsReflection)]
    [RequiresDynamicCode(YamlContracts.NeedsReflection)]
    public static Task SerializeAsync<T>(
        Stream output,
        T value,
        JsonSerializerOptions? options = null,
        CancellationToken cancellationToken = default
    ) => SerializeAsync(output, value, YamlContracts.Reflect<T>(options), cancellationToken);

    /// <summary>
    /// Replaces a file in one step with an object's YAML. To keep the comments and layout that the file has, load it
    /// and use <c>Update</c> instead.
    /// </summary>
    /// <exception cref="IOException">The file cannot be written. It is as it was.</exception>
    public static void SerializeFile<T>(string path, T value, JsonTypeInfo<T> typeInfo) =>
        FileEdit.WriteAll(path, ObjectWriter.ToBytes([value], typeInfo));

    /// <inheritdoc cref="SerializeFile{T}(string, T, JsonTypeInfo{T})"/>
    [RequiresUnreferencedCode(YamlContracts.NeedsReflection)]
    [RequiresDynamicCode(YamlContracts.NeedsReflection)]
    public static void SerializeFile<T>(string path, T value, JsonSerializerOptions? options = null) =>
        SerializeFile(path, value, YamlContracts.Reflect<T>(options));

    /// <summary>Writes each object as a document.</summary>
    public static string SerializeAll<T>(IEnumerable<T> values, JsonTypeInfo<T> typeInfo)
    {
        ArgumentNullException.ThrowIfNull(values);
        return ObjectWriter.ToText(values, typeInfo);
    }

    /// <inheritdoc cref="SerializeAll{T}(IEnumerable{T}, JsonTypeInfo{T})"/>
    [RequiresUnreferencedCode(YamlContracts.NeedsReflection)]
    [RequiresDynamicCode(YamlContracts.NeedsReflection)]
    public static string SerializeAll<T>(IEnumerable<T> values, JsonSerializerOptions? options = null) =>
        SerializeAll(values, YamlContracts.Reflect<T>(options));

    /// <summary>Writes each object as a document to a stream in UTF-8, and leaves it open.</summary>
    public static void SerializeAll<T>(Stream output, IEnumerable<T> values, JsonTypeInfo<T> typeInfo)
    {
        ArgumentNullException.ThrowIfNull(output);
        ArgumentNullException.ThrowIfNull(values);
        output.Write(ObjectWriter.ToBytes(values, typeInfo));
    }

    /// <inheritdoc cref="SerializeAll{T}(Stream, IEnumerable{T}, JsonTypeInfo{T})"/>
    [RequiresUnreferencedCode(YamlContracts.NeedsReflection)]
    [RequiresDynamicCode(YamlContracts.NeedsReflection)]
    public static void SerializeAll<T>(Stream output, IEnumerable<T> values, JsonSerializerOptions? options = null) =>
        SerializeAll(output, values, YamlContracts.Reflect<T>(options));
}
