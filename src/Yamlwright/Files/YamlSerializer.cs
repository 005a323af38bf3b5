using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Yamlwright.Objects;

namespace Yamlwright;

/// <summary>
/// Reads and writes a program's own types, with the options, attributes and contracts of System.Text.Json and the
/// rules of YAML. The overloads that take a contract are safe for trimming and Native AOT.
/// </summary>
public static partial class YamlSerializer
{
    /// <summary>
    /// What is used without options: keys are written in camel case and read in any case. Copy it to change it.
    /// </summary>
    public static JsonSerializerOptions DefaultOptions
    {
        [RequiresUnreferencedCode(YamlContracts.NeedsReflection)]
        [RequiresDynamicCode(YamlContracts.NeedsReflection)]
        get
        {
            YamlContracts.Defaults.MakeReadOnly(populateMissingResolver: true);
            return YamlContracts.Defaults;
        }
    }

    /// <summary>Makes an object of a text that holds one document. An empty one gives null.</summary>
    /// <exception cref="YamlException">The text is not YAML, or a value does not suit its type.</exception>
    public static T? Deserialize<T>(string yaml, JsonTypeInfo<T> typeInfo) =>
        YamlDocument.Parse(yaml).Root.Deserialize(typeInfo);

    /// <inheritdoc cref="Deserialize{T}(string, JsonTypeInfo{T})"/>
    [RequiresUnreferencedCode(YamlContracts.NeedsReflection)]
    [RequiresDynamicCode(YamlContracts.NeedsReflection)]
    public static T? Deserialize<T>(string yaml, JsonSerializerOptions? options = null) =>
        Deserialize(yaml, YamlContracts.Reflect<T>(options));

    /// <inheritdoc cref="Deserialize{T}(string, JsonTypeInfo{T})"/>
    [RequiresUnreferencedCode(YamlContracts.NeedsReflection)]
    [RequiresDynamicCode(YamlContracts.NeedsReflection)]
    public static object? Deserialize(string yaml, Type type, JsonSerializerOptions? options = null) =>
        ObjectReader.Read(YamlDocument.Parse(yaml).Root, YamlContracts.Reflect(type, options));

    /// <summary>Makes an object of a stream that holds one document, and leaves it open.</summary>
    /// <exception cref="YamlException">The text is not YAML, or a value does not suit its type.</exception>
    public static T? Deserialize<T>(Stream input, JsonTypeInfo<T> typeInfo) =>
        YamlDocument.Load(input).Root.Deserialize(typeInfo);

    /// <inheritdoc cref="Deserialize{T}(Stream, JsonTypeInfo{T})"/>
    [RequiresUnreferencedCode(YamlContracts.NeedsReflection)]
    [RequiresDynamicCode(YamlContracts.NeedsReflection)]
    public static T? Deserialize<T>(Stream input, JsonSerializerOptions? options = null) =>
        Deserialize(input, YamlContracts.Reflect<T>(options));

    /// <summary>Makes an object of a stream that holds one document, and leaves it open.</summary>
    /// <exception cref="YamlException">The text is not YAML, or a value does not suit its type.</exception>
    public static async Task<T?> DeserializeAsync<T>(
        Stream input,
        JsonTypeInfo<T> typeInfo,
        CancellationToken cancellationToken = default
    )
    {
        YamlDocument document = await YamlDocument
            .LoadAsync(input, options: null, cancellationToken)
            .ConfigureAwait(false);
        return document.Root.Deserialize(typeInfo);
    }

    /// <inheritdoc cref="DeserializeAsync{T}(Stream, JsonTypeInfo{T}, CancellationToken)"/>
    [RequiresUnreferencedCode(YamlContracts.NeedsReflection)]
    [RequiresDynamicCode(YamlContracts.NeedsReflection)]
    public static Task<T?> DeserializeAsync<T>(
        Stream input,
        JsonSerializerOptions? options = null,
        CancellationToken cancellationToken = default
    ) => DeserializeAsync(input, YamlContracts.Reflect<T>(options), cancellationToken);

    /// <summary>Makes an object of a file that holds one document. Errors name the file.</summary>
    /// <exception cref="YamlException">The text is not YAML, or a value does not suit its type.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static T? DeserializeFile<T>(string path, JsonTypeInfo<T> typeInfo) =>
        YamlDocument.Load(path).Root.Deserialize(typeInfo);

    /// <inheritdoc cref="DeserializeFile{T}(string, JsonTypeInfo{T})"/>
    [RequiresUnreferencedCode(YamlContracts.NeedsReflection)]
    [RequiresDynamicCode(YamlContracts.NeedsReflection)]
    public static T? DeserializeFile<T>(string path, JsonSerializerOptions? options = null) =>
        DeserializeFile(path, YamlContracts.Reflect<T>(options));

    /// <summary>Makes an object of each document of a text, but for the empty ones.</summary>
    /// <exception cref="YamlException">The text is not YAML, or a value does not suit its type.</exception>
    public static IEnumerable<T?> DeserializeAll<T>(string yaml, JsonTypeInfo<T> typeInfo) =>
        DeserializeEach(YamlStream.Parse(yaml), typeInfo);

    /// <inheritdoc cref="DeserializeAll{T}(string, JsonTypeInfo{T})"/>
    [RequiresUnreferencedCode(YamlContracts.NeedsReflection)]
    [RequiresDynamicCode(YamlContracts.NeedsReflection)]
    public static IEnumerable<T?> DeserializeAll<T>(string yaml, JsonSerializerOptions? options = null) =>
        DeserializeAll(yaml, YamlContracts.Reflect<T>(options));

    /// <summary>Reads documents as they are asked for, and makes an object of each that is not empty.</summary>
    /// <exception cref="YamlException">The text is not YAML, or a value does not suit its type.</exception>
    public static IEnumerable<T?> DeserializeAll<T>(Stream input, JsonTypeInfo<T> typeInfo) =>
        DeserializeEach(YamlStream.ReadDocuments(input), typeInfo);

    /// <inheritdoc cref="DeserializeAll{T}(Stream, JsonTypeInfo{T})"/>
    [RequiresUnreferencedCode(YamlContracts.NeedsReflection)]
    [RequiresDynamicCode(YamlContracts.NeedsReflection)]
    public static IEnumerable<T?> DeserializeAll<T>(Stream input, JsonSerializerOptions? options = null) =>
        DeserializeAll(input, YamlContracts.Reflect<T>(options));

    private static IEnumerable<T?> DeserializeEach<T>(IEnumerable<YamlDocument> documents, JsonTypeInfo<T> typeInfo)
    {
        ArgumentNullException.ThrowIfNull(typeInfo);
        return documents
            .Where(document => document.Root is not { IsNull: true, Text: "", Tag: null })
            .Select(document => document.Root.Deserialize(typeInfo));
    }
}
